"""A ready app for `celery --app ifc_rules.celery.app worker`, set up from the environment."""

import os
from pathlib import Path

from ifc_rules.celery import Settings, make_app


def _required(name: str) -> str:
    if value := os.environ.get(name):
        return value
    raise SystemExit(f"error: the environment variable {name} is not set")


def _paths(name: str) -> list[str]:
    return [path for path in os.environ.get(name, "").split(os.pathsep) if path]


app = make_app(
    _required("IFC_RULES_BROKER"),
    Settings(Path(_required("IFC_RULES_ROOT")), rules=_paths("IFC_RULES_RULES"), ids=_paths("IFC_RULES_IDS")),
)
