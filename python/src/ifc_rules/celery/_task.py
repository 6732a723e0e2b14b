"""The task, and an app that is set up for it."""

import base64
import json
import tempfile
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from celery import Celery

from ifc_rules import CheckError, Report, check

TASK_NAME = "ifc_rules.check"
# Beyond the time limit of the check itself: the time to start it and to store its result.
GRACE_SECONDS = 10
# Redis takes no value of more than 512 MiB.
LARGEST_RESULT = 500_000_000
# The formats, each with the ending of its file.
ENDINGS = {
    "text": "txt",
    "json": "json",
    "junit": "xml",
    "sarif": "sarif",
    "html": "html",
    "bcf": "bcf",
    "csv": "csv",
    "outcomes": "outcomes.json",
    "xlsx": "xlsx",
}


@dataclass(frozen=True)
class Settings:
    """What a worker may open, and what it checks. A message can change none of it."""

    root: Path
    rules: Sequence[str] = ()
    ids: Sequence[str] = ()
    select: Sequence[str] = ()
    ignore: Sequence[str] = ()
    max_findings: int | None = None
    # One thread for each check suits a worker that runs a check on each core.
    jobs: int = 1
    time_limit: float = 600

    def check(self, model: Path, outputs: Mapping[str, Path] | None = None) -> Report:
        return check(
            model,
            rules=self.rules,
            ids=self.ids,
            select=self.select,
            ignore=self.ignore,
            max_findings=self.max_findings,
            jobs=self.jobs,
            timeout=self.time_limit,
            outputs=outputs,
        )


def _under(root: Path, path: str) -> Path:
    """Links are followed first. A folder is refused, since links inside it would not be."""
    model = (root / path).resolve()
    if not model.is_relative_to(root.resolve()):
        raise CheckError(f"{path} lies outside the worker's root")
    if model.exists() and not model.is_file():
        raise CheckError(f"{path} is not a file")
    return model


def expect_formats(formats: Sequence[str]) -> None:
    for kind in formats:
        if kind not in ENDINGS:
            raise CheckError(f"'{kind}' is no format; there are {', '.join(ENDINGS)}")


def register(app: Celery, settings: Settings) -> Any:
    """Add the task to an app, and return it.

    It takes the path of one model, relative to the root, and returns its report. Given formats too, it adds
    `files`: the report in each of them, packed by zlib and in base64. It keeps nothing, so running it twice does no
    harm. An unreadable model is a report like any other, and is not retried.
    """

    def check_model(path: str, formats: Sequence[str] = ()) -> dict[str, Any]:
        expect_formats(formats)
        with tempfile.TemporaryDirectory() as scratch:
            outputs = {kind: Path(scratch, kind) for kind in formats}
            file = _under(settings.root, path)
            report = settings.check(file, outputs)
            files = {kind: base64.b64encode(zlib.compress(own.read_bytes())).decode() for kind, own in outputs.items()}
        for model in report["models"]:
            # A model in an archive of several has its own name after the file's.
            model["path"] = path + model["path"].removeprefix(str(file))
        for issue in report["issues"]:
            issue["model"] = path + issue["model"].removeprefix(str(file))
        result = {**report, "files": files} if files else {**report}
        if len(json.dumps(result)) > LARGEST_RESULT:
            raise CheckError(f"the report is larger than {LARGEST_RESULT // 10**6} MB; give the worker --max-findings")
        return result

    return app.task(
        check_model,
        name=TASK_NAME,
        shared=False,
        serializer="json",
        acks_late=True,
        reject_on_worker_lost=True,
        time_limit=settings.time_limit + GRACE_SECONDS,
        throws=(CheckError,),
    )


def make_app(broker: str, settings: Settings | None = None) -> Celery:
    """An app that keeps messages and results in Redis. With settings, it can be a worker."""
    app = Celery("ifc_rules", broker=broker, backend=broker)
    app.conf.update(
        accept_content=["json"],
        result_accept_content=["json"],
        task_serializer="json",
        result_serializer="json",
        task_default_queue="ifc-rules",
        worker_prefetch_multiplier=1,
        broker_connection_retry_on_startup=True,
        result_backend_transport_options={"retry_policy": {"max_retries": 2}},
    )
    if settings:
        register(app, settings)
        # Redis hands out a message again when it has not been acknowledged for this long.
        app.conf.broker_transport_options = {"visibility_timeout": settings.time_limit + 2 * GRACE_SECONDS}
    return app
