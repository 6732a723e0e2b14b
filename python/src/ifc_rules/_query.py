"""Asks models for the values that rules see."""

import json
import os
from collections.abc import Iterable
from typing import Any, TypedDict, cast

from ifc_rules._check import AnyPath, OneOrMore, each, run


class QueryRow(TypedDict):
    model: str
    instance: int
    entity: str
    global_id: str | None
    name: str | None
    values: list[Any]


class QueryGroup(TypedDict):
    keys: list[Any]
    count: int
    totals: list[Any]
    missing: list[int]


class _ValueCount(TypedDict):
    value: Any
    count: int


class _OverviewRow(TypedDict):
    kind: str
    value: str
    count: int
    distinct: int
    commonest: list[_ValueCount]


class QueryResult(TypedDict):
    format_version: int
    models: list[str]
    show: list[str]
    units: list[str | None]
    by: list[str]
    rows: list[QueryRow]
    groups: list[QueryGroup]
    total: QueryGroup | None
    overview: list[_OverviewRow]
    left_out: int
    remarks: list[str]
    problems: list[str]


def query(
    path: OneOrMore,
    classes: str | Iterable[str] = (),
    *,
    where: str | Iterable[str] = (),
    show: str | Iterable[str] = (),
    by: str | Iterable[str] = (),
    resources: AnyPath | None = None,
    materials: AnyPath | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
    lang: str | None = None,
) -> QueryResult:
    """Query one or more models, or folders of them. The arguments are those of `ifc-rules query`.

    A mistake in the query raises `UsageError`. A model that cannot be read is among the result's `problems`.
    `timeout` is in seconds.
    """
    lists = {"class": classes, "where": where, "show": show, "by": by}
    paths = {"resources": resources and os.fspath(resources), "materials": materials and os.fspath(materials)}
    singles = {**paths, "jobs": jobs, "lang": lang}
    options = [f"--{name}={value}" for name, values in lists.items() for value in each(values)]
    options += [f"--{name}={value}" for name, value in singles.items() if value is not None]
    return cast(QueryResult, json.loads(run([*options, "--format=json"], path, timeout, subcommand="query")))
