"""Checks on many machines, with Celery. Needs the extra `ifc-rules[celery]`."""

try:
    import celery  # noqa: F401
except ImportError as error:
    raise ImportError("this needs Celery: pip install 'ifc-rules[celery]'") from error

from ifc_rules.celery._submit import SubmitError, submit
from ifc_rules.celery._task import TASK_NAME, Settings, make_app, register

__all__ = ["TASK_NAME", "Settings", "SubmitError", "make_app", "register", "submit"]
