"""The adapter for buildingSMART's Validation Service.

The tests of its database need Django, and IFC_RULES_GHERKIN naming a checkout of ifc-gherkin-rules with its submodule.
"""

import json
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

NAMES = """@implementer-agreement @version3
Feature: TST001 - Walls are named
  Scenario: Names
    Given an .IfcWall.
    Then .Name. ^is^ 'Wall'
  @E00110
  Scenario: Tags
    Given an .IfcWall.
    Then .Tag. ^is^ 'T'
"""
FEATURES = {
    "TST001": NAMES,
    "TST002": "@critical @version1\nFeature: TST002 - Schema\nScenario: s\nGiven an IFC model\n"
    "Then the Schema Identifier of the model must be 'IFC4'\n",
    "TST003": "@industry-practice @version1\nFeature: TST003 - Sites\nScenario: s\nGiven an IFC model\n"
    "Then there must be at least 1 instance(s) of .IfcSite.\n",
    "TST004": "@informal-proposition @version1\nFeature: TST004 - Doors\nScenario: s\nGiven an .IfcDoor.\n"
    "Then .Name. ^is^ 'Door'\n",
}
WALLS = "".join(f"#{number}=IFCWALL('',$,'a\\X\\00',$,$,$,$,'b',$);" for number in (1, 2, 3))
# The tables come straight from the models, since the published migrations lack one of their own.
FIRST_TASK = """
import validation_results
from django.conf import settings
from django.core.management import call_command
from ifc_validation_models import models

settings.MIGRATION_MODULES = dict.fromkeys(["auth", "contenttypes", "ifc_validation_models"])
call_command("migrate", run_syncdb=True)
user = models.User.objects.create(username="SYSTEM")
models.set_user_context(user)
request = models.ValidationRequest.objects.create(size=1, model=models.Model.objects.create(size=1, uploaded_by=user))
models.ValidationTask.objects.create(request=request)
"""


def adapter(checkout, *arguments):
    command, environment = [sys.executable, "-m", "ifc_rules.service"], {"IFC_RULES_GHERKIN": str(checkout)}
    return subprocess.run([*command, *arguments], env=os.environ | environment, capture_output=True, text=True)


def write_model(folder, records, schema="IFC4"):
    text = f"ISO-10303-21;HEADER;FILE_SCHEMA(('{schema}'));ENDSEC;DATA;{records}ENDSEC;END-ISO-10303-21;"
    (folder / "model.ifc").write_text(text)
    return folder / "model.ifc"


@pytest.fixture
def rows(tmp_path):
    (tmp_path / "features").mkdir()
    for code, text in FEATURES.items():
        (tmp_path / "features" / f"{code}.feature").write_text(text)

    def of(records, *flags, schema="IFC4", keys=("severity", "outcome_code", "inst")):
        done = adapter(tmp_path, "--file-name", write_model(tmp_path, records, schema), *flags)
        assert done.returncode == 0, done.stderr
        return [(row["feature"][:6], *(row[key] for key in keys)) for row in map(json.loads, done.stdout.splitlines())]

    return of


def test_a_rule_without_findings_has_one_row_and_a_warning_has_the_code_of_an_error(rows):
    assert rows("") == [
        ("TST001", 0, "N00010", None),
        ("TST002", 1, "X00040", None),
        ("TST003", 3, "E00020", None),
        ("TST004", 0, "N00010", None),
    ]


def test_the_limit_counts_for_each_step(rows):
    limited = rows(WALLS, "--rule-type", "IMPLEMENTER_AGREEMENT", "--max-outcomes", "2")
    assert sorted(limited) == [("TST001", 4, code, inst) for code in ("E00020", "E00110") for inst in (1, 2)]
    unlimited = rows(WALLS, "-r", "IMPLEMENTER_AGREEMENT", "-m", "0", keys=("feature_version", "observed"))
    assert len(unlimited) == 6 and all(version == 3 and "\0" not in observed for _, version, observed in unlimited)


def test_a_lost_record_is_an_error_unless_only_the_header_counts(rows):
    assert rows("#1=(;\n#2=(;", "-r", "CRITICAL") == [("SYN000", 4, "E00001", None), ("TST002", 1, "X00040", None)]
    assert rows("#1=(;", "-r", "CRITICAL", "--purepythonparser") == [("TST002", 1, "X00040", None)]


def test_an_unreadable_model_fails_each_rule(rows):
    [(code, severity, observed)] = rows("", "-r", "CRITICAL", "-p", schema="STEP", keys=("severity", "observed"))
    assert (code, severity) == ("TST002", 4) and observed.startswith("model.ifc:1:") and "'STEP' is unknown" in observed


def test_a_fault_of_the_task_exits_with_1_and_says_why(rows, tmp_path):
    model = write_model(tmp_path, "")
    for checkout, arguments, cause in [
        (tmp_path, ["-f", tmp_path / "missing.ifc"], "missing.ifc"),
        (tmp_path / "features", ["-f", model], "no checkout of ifc-gherkin-rules"),
        (tmp_path, ["-f", model, "-t", "1"], "data model cannot be loaded"),
    ]:
        done = adapter(checkout, *arguments)
        assert done.returncode == 1 and cause in done.stderr and "Traceback" not in done.stderr


@pytest.fixture
def checkout(tmp_path):
    """A copy with a SQLite database of its own, which has task 1."""
    if not os.environ.get("IFC_RULES_GHERKIN"):
        pytest.skip("IFC_RULES_GHERKIN names no checkout of ifc-gherkin-rules")
    # Deep enough that the script, which looks for the Service above itself, finds nothing.
    copy = tmp_path / "a" / "b" / "c" / "rules"
    shutil.copytree(os.environ["IFC_RULES_GHERKIN"], copy, ignore=shutil.ignore_patterns(".*", "test", "*.sqlite3"))
    environment = os.environ | {"MEDIA_ROOT": str(tmp_path)}
    subprocess.run([sys.executable, "-c", FIRST_TASK], cwd=copy, env=environment, check=True)
    return copy


def stored(checkout: Path):
    query = """SELECT feature, feature_version, severity, outcome_code, stepfile_id, observed
               FROM ifc_validation_outcome LEFT JOIN ifc_model_instance AS instance ON instance.id = instance_id
               WHERE validation_task_id = 1 ORDER BY ifc_validation_outcome.id"""
    with closing(sqlite3.connect(checkout / "worker_db.sqlite3")) as database:
        return [(*row[:-1], row[-1] and json.loads(row[-1])["value"]) for row in database.execute(query)]


def test_the_rows_go_through_the_service_s_data_model(checkout, tmp_path):
    model, printed = write_model(tmp_path, WALLS), []
    for kind in ("CRITICAL", "IMPLEMENTER_AGREEMENT", "INFORMAL_PROPOSITION", "INDUSTRY_PRACTICE", "ALL"):
        done = adapter(checkout, "--file-name", model, "--task-id", "1", "--rule-type", kind, "-m", "10", "-v")
        assert done.returncode == 0, done.stderr
        printed += map(json.loads, done.stdout.splitlines())
    keys = ("feature", "feature_version", "severity", "outcome_code", "inst", "observed")
    rows = stored(checkout)
    assert rows == [tuple(row[key] for key in keys) for row in printed]
    assert rows[0][0].startswith("IFC101 - ") and rows[0][2:4] == (1, "X00040")
    assert {row[4] for row in rows if row[0].startswith("PJS003") and row[2] == 4} == {1, 2, 3}
    unknown = adapter(checkout, "--file-name", model, "--task-id", "2")
    assert unknown.returncode == 1 and "no task 2" in unknown.stderr and stored(checkout) == rows
