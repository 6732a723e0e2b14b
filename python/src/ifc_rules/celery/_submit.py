"""Sends the models of a folder to the workers, and joins their reports."""

import base64
import os
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path

from celery import Celery

from ifc_rules import CheckError, ModelReport, Report
from ifc_rules.celery._batch import BROKER_ERRORS, Batch
from ifc_rules.celery._issues import join_issues
from ifc_rules.celery._task import ENDINGS, expect_formats

EXTENSIONS = (".ifc", ".ifczip", ".ifc.gz", ".ifc.bz2")


class SubmitError(CheckError):
    """There can be no one report for the folder."""


def submit(
    app: Celery,
    folder: Path,
    root: Path,
    progress: Callable[[int, int], None] | None = None,
    *,
    formats: Sequence[str] = (),
    reports: Path = Path("reports"),
) -> Report:
    """The report that `check(folder)` would give. `root` is where this machine has the workers' root.

    `progress` is told how many models are done, and how many there are. Each model also gets a report of its own in
    each of `formats`, under `reports`. Whatever ends the call early takes its waiting tasks out of the queue.
    """
    if not folder.resolve().is_relative_to(root.resolve()):
        raise SubmitError(f"{folder} lies outside the root {root}")
    expect_formats(formats)
    models = _models_in(folder)
    if formats:
        reports.mkdir(parents=True, exist_ok=True)
    prefix = folder.resolve().relative_to(root.resolve())
    paths = {(prefix / model.relative_to(folder)).as_posix(): model for model in models}
    results: dict[Path, Report | str] = {}
    first: Report | None = None
    try:
        with Batch(app, list(formats)) as batch:
            for path, result in batch.results(list(paths)):
                files = {}
                if not isinstance(result, str):
                    files, first = result.pop("files", {}), first or result
                    _expect_same_rules(first, result)
                    for checked in result["models"]:
                        checked["path"] = str(paths[path]) + checked["path"].removeprefix(path)
                    for issue in result["issues"]:
                        issue["model"] = str(paths[path]) + issue["model"].removeprefix(path)
                for kind in formats:
                    _save(files.get(kind), reports / f"{paths[path].relative_to(folder)}.{ENDINGS[kind]}")
                results[paths[path]] = result
                if progress:
                    progress(len(results), len(models))
    except BROKER_ERRORS as error:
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


def _save(packed: str | None, file: Path) -> None:
    """A model without a result must not keep the report of an earlier run."""
    if packed is None:
        file.unlink(missing_ok=True)
        return
    file.parent.mkdir(parents=True, exist_ok=True)
    partial = file.with_name(f".{file.name}")
    partial.write_bytes(zlib.decompress(base64.b64decode(packed)))
    partial.replace(file)


def _expect_same_rules(first: Report, other: Report) -> None:
    def rules(report: Report) -> str:
        packs = ", ".join(f"{pack['name']} {pack['digest']}" for pack in report["packs"])
        return f"ifc-rules {report['tool_version']} with {packs}"

    if rules(first) != rules(other):
        raise SubmitError(f"the workers have different packs: one has {rules(first)}, another {rules(other)}")


def _joined(first: Report, results: dict[Path, Report | str]) -> Report:
    reports = [result for result in results.values() if not isinstance(result, str)]
    checked = [report for report in reports if any(model["rules"] for model in report["models"])]
    models = [model for report in checked for model in report["models"] if model["rules"]]
    if len({tuple(rule["code"] for rule in model["rules"]) for model in models}) > 1:
        raise SubmitError("the workers select different rules from their packs")
    # A waiver is unused only if no model had a use for it.
    unused = checked[0]["unused_waivers"] if checked else []
    joined = first.copy()
    joined["unused_waivers"] = [waiver for waiver in unused if all(waiver in one["unused_waivers"] for one in checked)]
    joined["models"] = [model for file, result in results.items() for model in _models(str(file), result)]
    joined["issues"] = join_issues(reports, joined["models"])
    return joined


def _models(path: str, result: Report | str) -> list[ModelReport]:
    """Those of one file, which may be an archive of several."""
    if not isinstance(result, str):
        return result["models"]
    unchecked: ModelReport = {
        "path": path,
        "schema": None,
        "status": "undecided",
        "read_problems": [{"line": None, "column": None, "message": result, "loses_data": True}],
        "rules": [],
    }
    return [unchecked]
