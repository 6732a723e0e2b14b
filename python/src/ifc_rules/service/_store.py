"""Writes rows through the Service's Django models."""

import importlib
import os
import sys
from pathlib import Path
from typing import Any

from ifc_rules import CheckError
from ifc_rules.service._rows import Row


def _data_model(checkout: Path) -> Any:
    """The module by which the Service's runner sets up Django, loaded as it is there, for the same database."""
    os.chdir(checkout)
    sys.path.insert(0, str(checkout))
    try:
        return importlib.import_module("validation_results")
    except ImportError as error:
        raise CheckError(f"{checkout}: the Service's data model cannot be loaded: {error}") from error


def store(rows: list[Row], task_id: int, checkout: Path) -> None:
    """Stores all of the rows or none, with the instances that they name."""
    tables = _data_model(checkout)
    from django.db import Error, transaction

    try:
        with transaction.atomic():
            _insert(tables, rows, task_id)
    except Error as error:
        raise CheckError(f"the outcomes of task {task_id} cannot be stored: {error}") from error


def _insert(tables: Any, rows: list[Row], task_id: int) -> None:
    task = tables.ValidationTask.objects.filter(id=task_id).first()
    if task is None or task.request.model_id is None:
        raise CheckError(f"the database has no task {task_id} with a model")
    batch = int(os.environ.get("DJANGO_DB_BULK_CREATE_BATCH_SIZE", "1000"))
    model, instances = task.request.model_id, tables.ModelInstance.objects
    numbers = sorted({row.inst for row in rows if row.inst is not None})
    # The model's other tasks run meanwhile, and may name the same instances.
    named = [tables.ModelInstance(model_id=model, stepfile_id=number) for number in numbers]
    instances.bulk_create(named, batch_size=batch, ignore_conflicts=True)
    keys = dict(instances.filter(model_id=model).values_list("stepfile_id", "id"))
    outcomes = [
        tables.ValidationOutcomeDjango(
            validation_task_id=task_id,
            instance_id=None if row.inst is None else keys[row.inst],
            feature=row.feature,
            feature_version=row.feature_version,
            severity=row.severity,
            outcome_code=row.outcome_code,
            expected=None if row.expected is None else {"value": row.expected},
            observed=None if row.observed is None else {"value": row.observed},
        )
        for row in rows
    ]
    tables.ValidationOutcomeDjango.objects.bulk_create(outcomes, batch_size=batch)
