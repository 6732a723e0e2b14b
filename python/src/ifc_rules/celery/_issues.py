"""Joins the issues of several reports, with the ids and the order that one run of the binary gives them."""

from collections import Counter
from pathlib import PurePath

from ifc_rules._report import Issue, ModelReport, Report

PRIORITIES = ("reading", "requirement", "modelling", "exporter")
# As in src/report/issues/mod.rs.
ERROR_WEIGHT = 3
OWN_FINDING_WEIGHT = 20


def join_issues(reports: list[Report], models: list[ModelReport]) -> list[Issue]:
    """Renames the issues in `reports` and in their findings. `models` are all those of the joint report."""
    names = Counter(PurePath(model["path"]).name for model in models)
    positions = {model["path"]: position for position, model in enumerate(models)}
    issues: list[Issue] = []
    for report in reports:
        ids: dict[str, str] = {}
        for issue in report["issues"]:
            name = PurePath(issue["model"]).name
            suffix = "" if len(models) == 1 else "@" + (name if names[name] == 1 else issue["model"])
            ids[issue["id"]] = issue["id"].partition("@")[0] + suffix
            issue["id"] = ids[issue["id"]]
            issues.append(issue)
        for finding in (one for model in report["models"] for rule in model["rules"] for one in rule["findings"]):
            if finding["issue"] is not None:
                finding["issue"] = ids[finding["issue"]]
    return sorted(issues, key=lambda one: (PRIORITIES.index(one["priority"]), -_weight(one), positions[one["model"]]))


def _weight(issue: Issue) -> int:
    elements = max(issue["element_count"], 1)
    with_own_finding = min(elements, issue["finding_count"])
    extent = with_own_finding * OWN_FINDING_WEIGHT + elements - with_own_finding
    return extent * (ERROR_WEIGHT if issue["severity"] == "error" else 1)
