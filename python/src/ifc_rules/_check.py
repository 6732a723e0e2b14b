"""Runs the binary."""

import functools
import importlib.metadata
import json
import os
import subprocess
from collections.abc import Iterable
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


def _each(values: OneOrMore) -> list[str]:
    return [os.fspath(value) for value in ([values] if isinstance(values, str | os.PathLike) else values)]


def check(
    path: OneOrMore,
    *,
    rules: OneOrMore = (),
    ids: OneOrMore = (),
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    max_findings: int | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
) -> Report:
    """Check one or more models, or folders of them. The arguments are those of `ifc-rules check`.

    A model that fails, or cannot be read, is no exception: its `status` in the report says so.
    `timeout` is in seconds.
    """
    lists = {"rules": rules, "ids": ids, "select": select, "ignore": ignore}
    numbers = {"max-findings": max_findings, "jobs": jobs}
    # With `=` and after `--`, no name can be taken for an option.
    options = [f"--{name}={value}" for name, values in lists.items() for value in _each(values)]
    options += [f"--{name}={value}" for name, value in numbers.items() if value is not None]
    models = [os.path.join(".", model) if model == "-" else model for model in _each(path)]
    command = [binary(), "check", "--format=json", *options, "--", *models]
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=timeout, check=False)
    except subprocess.TimeoutExpired:
        raise CheckError(f"the check did not finish within {timeout:g} seconds") from None
    if done.returncode in (0, 1, 2) and done.stdout:
        return cast(Report, json.loads(done.stdout))
    message = done.stderr.decode(errors="replace").strip()
    if done.returncode == 2:
        raise UsageError(message.removeprefix("error: "))
    raise CheckError(f"ifc-rules ended with status {done.returncode}, perhaps for lack of memory. {message}".strip())
