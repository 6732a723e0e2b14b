"""From the report in the format `outcomes` to the rows that the Service's own runner would write."""

import json
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ifc_rules._check import CheckError, run

RULE_TYPES = ("CRITICAL", "IMPLEMENTER_AGREEMENT", "INFORMAL_PROPOSITION", "INDUSTRY_PRACTICE", "ALL")
EXECUTED, PASSED = 1, 2
# The Service shows no outcome that lacks a feature.
READING = "SYN000 - The model can be read whole"
BLANK = "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;ENDSEC;END-ISO-10303-21;"


@dataclass(frozen=True)
class Row:
    feature: str
    feature_version: int | None
    severity: int
    outcome_code: str
    inst: int | None
    expected: str | None
    observed: str | None


def rows(model: Path, features: Path, rule_type: str, most: int, header_only: bool) -> list[Row]:
    """A row for each finding, and one for each rule without any. `most` counts for each step, and 0 means all."""
    # A file that is not there is a fault of the task, and says nothing about a model.
    model.open("rb").close()
    options = [f"--rules={features}", f"--rule-type={rule_type}", f"--max-outcomes={max(most, 0)}", "--count-by-step"]

    def outcomes(path: Path) -> list[Row]:
        # The Service's users see these texts, and need not learn where its files are.
        hidden = {str(path): path.name, str(features): features.name}
        listed = json.loads(run([*options, "--format=outcomes"], path))
        if len({outcome["model"] for outcome in listed}) > 1:
            raise CheckError(f"{path.name} holds several models, and the Service's rows are about one")
        return [_row(outcome, hidden) for outcome in listed]

    found = outcomes(model)
    of_rules = [row for row in found if row.feature != READING]
    if not of_rules:
        # An unreadable model fails each rule, which the Service needs in order to skip its later stages.
        with tempfile.TemporaryDirectory() as scratch:
            blank = Path(scratch, "blank.ifc")
            blank.write_text(BLANK)
            names = {row.feature: row.feature_version for row in outcomes(blank)}
        return [replace(found[0], feature=feature, feature_version=version) for feature, version in names.items()]
    # The Service's own stages list what was lost. One row keeps this stage from passing on the rest.
    loss = found[:1] if found[0].feature == READING and not header_only else []
    return loss + list(dict.fromkeys(of_rules))


def _row(outcome: dict[str, Any], hidden: dict[str, str]) -> Row:
    severity, code = outcome["severity"], outcome["outcome_code"]
    # The runner never says "passed", and gives a warning the code of an error.
    if severity == PASSED:
        severity, code = EXECUTED, "X00040"
    elif code == "W00030":
        code = "E00020"
    feature, version = (outcome["feature"], outcome["feature_version"]) if outcome["feature"] else (READING, 1)
    expected, observed = (side and _text(side["value"], hidden) for side in (outcome["expected"], outcome["observed"]))
    return Row(feature, version, severity, code, outcome["inst"], expected, observed)


def _text(text: str, hidden: dict[str, str]) -> str:
    for path, name in hidden.items():
        text = text.replace(path, name)
    # PostgreSQL stores no NUL in JSON.
    return text.replace("\0", "\N{REPLACEMENT CHARACTER}")
