"""Sends the models of a folder to the workers, and joins their reports."""

import itertools
import os
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import redis
from celery import Celery
from kombu.exceptions import OperationalError

from ifc_rules import CheckError, ModelReport, Report
from ifc_rules.celery._task import TASK_NAME

EXTENSIONS = (".ifc", ".ifczip", ".ifc.gz")
# The queue is first in, first out, so only the oldest tasks can have finished.
POLLED = 1000


class SubmitError(CheckError):
    """There can be no one report for the folder."""


def submit(app: Celery, folder: Path, root: Path, progress: Callable[[int, int], None] | None = None) -> Report:
    """The report that `check(folder)` would give. `root` is where this machine has the workers' root.

    `progress` is told how many models are done, and how many there are.
    """
    if not folder.resolve().is_relative_to(root.resolve()):
        raise SubmitError(f"{folder} lies outside the root {root}")
    models = _models_in(folder)
    prefix = folder.resolve().relative_to(root.resolve())
    results: dict[Path, Report | str] = {}
    first: Report | None = None
    try:
        for model, result in _gather(app, {model: (prefix / model.relative_to(folder)).as_posix() for model in models}):
            if not isinstance(result, str):
                first = first or result
                _expect_same_rules(first, result)
            results[model] = result
            if progress:
                progress(len(results), len(models))
    except (OperationalError, redis.ConnectionError, redis.TimeoutError) as error:
        raise SubmitError(f"the broker at {app.connection().host} cannot be reached: {error}") from error
    if first is None:
        raise SubmitError(f"no model could be checked: {results[models[0]]}")
    return _joined(first, {model: results[model] for model in models})


def _models_in(folder: Path) -> list[Path]:
    def refuse(error: OSError) -> None:
        raise SubmitError(f"{error.filename}: cannot be read: {error.strerror}")

    models: list[Path] = []
    for parent, folders, files in os.walk(folder, onerror=refuse, followlinks=True):
        above = {path.resolve() for path in (Path(parent), *Path(parent).parents)}
        folders[:] = [name for name in folders if name[0] != "." and Path(parent, name).resolve() not in above]
        models += [Path(parent, name) for name in files if name[0] != "." and name.lower().endswith(EXTENSIONS)]
    if not models:
        raise SubmitError(f"{folder}: the folder holds no IFC file")
    return sorted(models)


def _gather(app: Celery, paths: dict[Path, str]) -> Iterator[tuple[Path, Report | str]]:
    """Each model once, with its report or the reason why its task failed."""
    with app.connection_for_write() as connection:
        connection.ensure_connection(max_retries=1, interval_start=0.5)
    pending: dict[Path, Any] = {model: app.send_task(TASK_NAME, [path]) for model, path in paths.items()}
    while pending:
        done = [model for model, task in itertools.islice(pending.items(), POLLED) if task.ready()]
        for model in done:
            task = pending.pop(model)
            yield model, task.result if task.successful() else str(task.result)
            task.forget()
        if not done:
            time.sleep(0.2)


def _expect_same_rules(first: Report, other: Report) -> None:
    def rules(report: Report) -> str:
        packs = ", ".join(f"{pack['name']} {pack['digest']}" for pack in report["packs"])
        return f"ifc-rules {report['tool_version']} with {packs}"

    if rules(first) != rules(other):
        raise SubmitError(f"the workers have different packs: one has {rules(first)}, another {rules(other)}")


def _joined(first: Report, results: dict[Path, Report | str]) -> Report:
    checked = [result for result in results.values() if not isinstance(result, str) and result["models"][0]["rules"]]
    if len({tuple(rule["code"] for rule in report["models"][0]["rules"]) for report in checked}) > 1:
        raise SubmitError("the workers select different rules from their packs")
    # A waiver is unused only if no model had a use for it.
    unused = checked[0]["unused_waivers"] if checked else []
    joined = first.copy()
    joined["unused_waivers"] = [waiver for waiver in unused if all(waiver in one["unused_waivers"] for one in checked)]
    joined["models"] = [_model(str(model), result) for model, result in results.items()]
    return joined


def _model(path: str, result: Report | str) -> ModelReport:
    if isinstance(result, str):
        return {
            "path": path,
            "schema": None,
            "status": "undecided",
            "read_problems": [{"line": None, "column": None, "message": result, "loses_data": True}],
            "rules": [],
        }
    model = result["models"][0].copy()
    model["path"] = path
    return model
