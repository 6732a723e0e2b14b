"""Every format is taken by its schema or by another's reader, and tells what the JSON report tells.

The public models and the SARIF and BCF schemas are used where ../shared has them.
"""

import csv
import functools
import json
import subprocess
import zipfile
from collections import Counter
from pathlib import Path
from typing import Any

import jsonschema
import junitparser
import openpyxl
import pytest
import xmlschema
from bcf import bcfxml
from support import BINARY, ROOT, SAMPLES, SHARED, check, hostile_model, model

Json = dict[str, Any]

PUBLIC_MODELS = sorted((SHARED / "corpus" / "models").glob("*.ifc"))
RULES = ["--rules", "standard", "--rules", "materials", "--ids", str(SAMPLES / "house.ids")]
OUTPUTS = ["r.txt", "r.json", "r.xml", "r.sarif", "r.csv", "r.xlsx", "r.outcomes.json", "2.1.bcf"]

PACK = """format_version: 1
include: [materials]
features: [undecided.feature]
waivers:
  - {rule: MAT501, global_id: 1wpEOh$bwQWY8$oyHa5_fq, reason: By the supplier}
  - {rule: MAT501, global_id: gone, reason: Demolished}
"""


@pytest.fixture(
    scope="module", params=["trouble", *(pytest.param(path, id=f"public-{path.stem}") for path in PUBLIC_MODELS)]
)
def run(request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A folder with one run's reports in every format."""
    folder = tmp_path_factory.mktemp("run")
    arguments = trouble(folder) if request.param == "trouble" else [str(request.param), *RULES]
    check(folder, *arguments, *(f"--output={name}" for name in OUTPUTS))
    check(folder, *arguments, "--output=3.0.bcf", "--bcf-version=3.0")
    return folder


def trouble(folder: Path) -> list[str]:
    """Hostile, damaged and missing models, with an undecided rule, waivers and a baseline."""
    (folder / "hostile é.ifc").write_text(hostile_model())
    (folder / "damaged.ifc").write_text(model("#1=IFCWALL('a',$,$,$,$,$,$,$,$);\n#2=IFCWALL(;"))
    (folder / "pack.yaml").write_text(PACK)
    (folder / "undecided.feature").write_text("Feature: TST001 - Song\nScenario: A\nGiven an .IfcWall.\nThen it sings")
    house = (SAMPLES / "house.ifc").read_text()
    (folder / "house.ifc").write_text(house.replace("'concrete'", "'mud'"))
    check(folder, "house.ifc", *RULES, "--output=old.json")
    (folder / "house.ifc").write_text(house)
    models = ["house.ifc", "hostile é.ifc", "damaged.ifc", "missing.ifc"]
    return [*models, *RULES, "--rules=pack.yaml", "--baseline=old.json"]


def load(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))


def rules(run: Path) -> list[Json]:
    return [rule for checked in load(run / "r.json")["models"] for rule in checked["rules"]]


def findings(run: Path) -> list[tuple[str, Json]]:
    return [(rule["code"], finding) for rule in rules(run) for finding in rule["findings"]]


def closed(schema: Any) -> Any:
    """The schema lets later releases add fields, but must describe all that this one writes."""
    if not isinstance(schema, dict):
        return schema
    strict = {key: closed(value) for key, value in schema.items()}
    return strict | {"additionalProperties": False} if "properties" in schema else strict


def test_json(run: Path) -> None:
    jsonschema.validate(load(run / "r.json"), closed(load(ROOT / "docs" / "report.schema.json")))


def test_text(run: Path) -> None:
    text = (run / "r.txt").read_text(encoding="utf-8")
    # The text has the first issues, and counts the rest.
    for issue in load(run / "r.json")["issues"][:1]:
        assert issue["code"] in text
    for rule in rules(run):
        assert rule["status"] != "undecided" or f"undecided {rule['code']} " in text


def test_junit(run: Path) -> None:
    suites = list(junitparser.JUnitXml.fromfile(str(run / "r.xml")))
    for suite, checked in zip(suites, load(run / "r.json")["models"], strict=True):
        results = {case.name.split()[0]: [type(result) for result in case.result] for case in suite}
        assert suite.tests == len(results)
        assert suite.failures == sum(junitparser.Failure in kinds for kinds in results.values())
        for rule in checked["rules"]:
            is_new = rule["baseline"] is None or rule["baseline"]["new_count"] > 0
            assert (results[rule["code"]] == [junitparser.Failure]) == (rule["status"] == "error" and is_new)
            assert (results[rule["code"]] == [junitparser.Error]) == (rule["status"] == "undecided")


def test_sarif(run: Path) -> None:
    log = load(run / "r.sarif")
    if SHARED.exists():
        jsonschema.validate(log, load(SHARED / "spec" / "sarif-schema-2.1.0.json"))
    places = [
        (result["ruleId"], result["locations"][0]["physicalLocation"]["region"]["startLine"])
        for result in log["runs"][0]["results"]
        if "partialFingerprints" in result and "suppressions" not in result
    ]
    assert places == [(code, finding["line"] or 1) for code, finding in findings(run)]


def test_csv(run: Path) -> None:
    with open(run / "r.csv", encoding="utf-8-sig", newline="") as sheet:
        rows = list(csv.DictReader(sheet, strict=True))
    assert not any(cell is None or cell.startswith(("=", "+", "-", "@")) for row in rows for cell in row.values())
    listed = [(row["rule"], row["instance"]) for row in rows if row["status"] in ("error", "warning")]
    assert listed == [(code, str(finding["instance"] or "")) for code, finding in findings(run)]


def test_xlsx(run: Path) -> None:
    book = openpyxl.load_workbook(run / "r.xlsx")
    assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)
    assert all(sheet.freeze_panes == "A2" and sheet.auto_filter.ref for sheet in book)
    listed = [(row[2], row[4]) for row in book["Findings"].values if row[1] in ("error", "warning")]
    assert listed == [(code, finding["instance"]) for code, finding in findings(run)]
    issues = {row[10]: row[4] for row in list(book["Issues"].values)[1:]}
    assert issues == Counter(finding["issue"] for _, finding in findings(run))
    counts = [row[7] for row in list(book["Summary"].values)[1:] if row[2]]
    assert sorted(counts) == sorted(rule["finding_count"] for rule in rules(run))


@pytest.mark.parametrize("command", ["materials", "takeoff"])
def test_a_list_as_a_workbook_has_the_rows_of_its_csv(tmp_path: Path, command: str) -> None:
    (tmp_path / "m.ifc").write_text((SAMPLES / "house.ifc").read_text().replace("'Oak'", "'=Oak'"))
    for name in ("l.csv", "l.xlsx"):
        subprocess.run([BINARY, command, "m.ifc", "-o", name], cwd=tmp_path, check=True)
    rows = list(csv.reader((tmp_path / "l.csv").read_text(encoding="utf-8").splitlines()))
    cells = list(openpyxl.load_workbook(tmp_path / "l.xlsx").worksheets[0])
    assert len(cells) == len(rows) > 5 and "=Oak" in [
        cell.value for row in cells for cell in row if cell.data_type == "s"
    ]
    numbers = [
        (cell.value, text)
        for row, texts in zip(cells, rows, strict=True)
        for cell, text in zip(row, texts, strict=True)
        if cell.data_type == "n"
    ]
    assert all(value == (float(text) if text else None) for value, text in numbers) and any(own for own, _ in numbers)


def test_outcomes(run: Path) -> None:
    rows = [row for row in load(run / "r.outcomes.json") if row["feature"]]
    failed = {row["feature"].split()[0] for row in rows if row["severity"] > 2}
    assert failed == {rule["code"] for rule in rules(run) if rule["status"] not in ("passed", "not_applicable")}
    assert [row["inst"] for row in rows if row["inst"]] == [f["instance"] for _, f in findings(run) if f["instance"]]


@functools.cache
def bcf_schema(version: str, name: str) -> xmlschema.XMLSchema:
    return xmlschema.XMLSchema(SHARED / "spec" / f"bcf-{version}" / f"{name}.xsd")


@pytest.mark.parametrize("version", ["2.1", "3.0"])
def test_bcf(run: Path, version: str) -> None:
    if SHARED.exists():
        schemas = {".version": "version", ".xml": "extensions", ".bcf": "markup", ".bcfv": "visinfo"}
        with zipfile.ZipFile(run / f"{version}.bcf") as archive:
            for name in (own for own in archive.namelist() if not own.endswith(".png")):
                bcf_schema(version, schemas[Path(name).suffix]).validate(archive.read(name).decode())
    project = bcfxml.load(run / f"{version}.bcf")
    assert project.version.version_id == version
    selected: dict[str, set[str]] = {}
    for topic in project.topics.values():
        chosen = selected.setdefault(topic.topic.title.split()[0], set())
        assert topic.viewpoints
        for viewpoint in topic.viewpoints.values():
            assert viewpoint.snapshot.startswith(b"\x89PNG")
            chosen.update(viewpoint.get_selected_guids() or [])
    for code, finding in findings(run):
        owners = {product["global_id"] for product in finding["products"]}
        assert {owner for owner in owners if owner and len(owner) == 22} <= selected[code]
