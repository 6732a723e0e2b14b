"""Checks IFC building models against Gherkin rules and IDS files, by running the `ifc-rules` binary."""

from ifc_rules._check import CheckError, UsageError, check
from ifc_rules._query import QueryGroup, QueryResult, QueryRow, query
from ifc_rules._report import Finding, Issue, ModelReport, Report, RuleReport

__all__ = [
    "CheckError",
    "Finding",
    "Issue",
    "ModelReport",
    "QueryGroup",
    "QueryResult",
    "QueryRow",
    "Report",
    "RuleReport",
    "UsageError",
    "check",
    "query",
]
