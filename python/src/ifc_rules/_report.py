"""The JSON report, as typed dictionaries. A later release may add keys."""

from typing import Any, Literal, TypedDict


class Product(TypedDict):
    instance: int
    entity: str
    global_id: str | None
    name: str | None


class _Other(Product):
    model: str
    at: list[float] | None


class _OfClause(TypedDict, total=False):
    clause: str


class _OfPair(TypedDict, total=False):
    other: _Other


class Finding(_OfClause, _OfPair):
    instance: int | None
    entity: str | None
    global_id: str | None
    name: str | None
    line: int | None
    column: int | None
    message: str
    kind: str
    digest: int
    expected: str | None
    observed: str | None
    storey: str | None
    products: list[Product]
    more_products: int | None
    waiver: str | None
    new: bool | None
    issue: str | None
    scenario: str


class RuleReport(TypedDict):
    code: str
    title: str
    status: Literal["passed", "warning", "error", "not_applicable", "undecided"]
    severity: Literal["warning", "error"]
    reason: str | None
    remarks: list[str]
    why: str | None
    fix: str | None
    fixed_by: Literal["modeller", "exporter"] | None
    checked: int
    left_out: int
    failed: int
    finding_count: int
    findings: list[Finding]
    waived_count: int
    waived: list[Finding]
    baseline: dict[str, Any] | None


class ReadProblem(TypedDict):
    line: int | None
    column: int | None
    message: str
    loses_data: bool


class ModelReport(TypedDict):
    path: str
    schema: str | None
    status: Literal["passed", "warning", "undecided", "error", "unreadable"]
    read_problems: list[ReadProblem]
    rules: list[RuleReport]


class Issue(TypedDict):
    id: str
    code: str
    title: str
    fixed_by: Literal["modeller", "exporter"] | None
    finding_count: int
    model: str
    severity: Literal["warning", "error"]
    priority: Literal["reading", "requirement", "modelling", "exporter"]
    element_count: int


class Pack(TypedDict):
    name: str
    version: str | None
    digest: str


class Waiver(_OfClause):
    rule: str
    global_id: str
    reason: str


class Report(TypedDict):
    format_version: int
    tool_version: str
    packs: list[Pack]
    models: list[ModelReport]
    issues: list[Issue]
    unused_waivers: list[Waiver]
    warnings: list[str]
