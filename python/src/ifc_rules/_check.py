"""Runs the binary."""

import functools
import importlib.metadata
import json
import os
import subprocess
from collections.abc import Iterable, Mapping
from typing import cast

from ifc_rules._report import Report

AnyPath = str | os.PathLike[str]
OneOrMore = AnyPath | Iterable[AnyPath]


class CheckError(Exception):
    """There is no report: the check ran out of time, or was killed."""


class UsageError(CheckError):
    """An argument is wrong, or a pack or IDS file cannot be loaded."""


@functools.cache
def binary() -> str:
    """The binary that came with this module, whatever the PATH holds."""
    for file in importlib.metadata.files("ifc-rules") or []:
        if file.name in ("ifc-rules", "ifc-rules.exe"):
            return os.fspath(file.locate())
    raise CheckError("the ifc-rules binary is missing; install the package again")


def each(values: OneOrMore) -> list[str]:
    return [os.fspath(value) for value in ([values] if isinstance(values, str | os.PathLike) else values)]


def run(options: Iterable[str], models: OneOrMore, timeout: float | None = None, subcommand: str = "check") -> bytes:
    """What `ifc-rules check`, or another subcommand, writes to standard output."""
    paths = [os.path.join(".", model) if model == "-" else model for model in each(models)]
    # With `=` and after `--`, no name can be taken for an option.
    command = [binary(), subcommand, "--end-with-input", *options, "--", *paths]
    # The system closes this pipe however our process ends, and the check then ends too.
    lifeline, held = os.pipe()
    try:
        done = subprocess.run(command, stdin=lifeline, capture_output=True, timeout=timeout, check=False)
    except subprocess.TimeoutExpired:
        raise CheckError(f"the {subcommand} did not finish within {timeout:g} seconds") from None
    finally:
        os.close(lifeline)
        os.close(held)
    if done.returncode in (0, 1, 2) and done.stdout:
        return done.stdout
    message = done.stderr.decode(errors="replace").strip()
    if done.returncode == 2:
        raise UsageError(message.removeprefix("error: "))
    raise CheckError(f"ifc-rules ended with status {done.returncode}, perhaps for lack of memory. {message}".strip())


def check(
    path: OneOrMore,
    *,
    rules: OneOrMore = (),
    ids: OneOrMore = (),
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    materials: AnyPath | None = None,
    strict: bool = False,
    max_findings: int | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
    lang: str | None = None,
    outputs: Mapping[str, AnyPath] | None = None,
) -> Report:
    """Check one or more models, or folders of them. The arguments are those of `ifc-rules check`.

    A model that fails, or cannot be read, is no exception: its `status` in the report says so.
    `timeout` is in seconds. `outputs` names a file for each further format, as in `{"html": "report.html"}`.
    """
    lists = {"rules": rules, "ids": ids, "select": select, "ignore": ignore}
    singles = {
        "materials": materials and os.fspath(materials),
        "max-findings": max_findings,
        "jobs": jobs,
        "lang": lang,
    }
    options = [f"--{name}={value}" for name, values in lists.items() for value in each(values)]
    options += [f"--{name}={value}" for name, value in singles.items() if value is not None]
    if strict:
        options.append("--strict")
    for kind, file in (outputs or {}).items():
        options += [f"--format={kind}", f"--output={os.path.abspath(file)}"]
    return cast(Report, json.loads(run([*options, "--format=json", "--output=-"], path, timeout)))
