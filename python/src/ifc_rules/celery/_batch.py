"""The tasks of one submission, from sending them to their results."""

import contextlib
import itertools
import json
import time
import uuid
from collections import Counter
from collections.abc import Iterator
from typing import Any

import redis
from celery import Celery, states
from celery.result import denied_join_result
from kombu.exceptions import OperationalError

from ifc_rules.celery._task import TASK_NAME

BROKER_ERRORS = (OperationalError, redis.ConnectionError, redis.TimeoutError)
# The queue is first in, first out, so only the oldest tasks can have finished.
POLLED = 1000
# Seconds without a result before the broker is asked what it still holds.
PATIENCE = 3
MOST_SENDINGS = 3


class Batch:
    """Leaving its `with` block takes back what has not finished."""

    def __init__(self, app: Celery, formats: list[str]) -> None:
        self.app, self.formats = app, formats
        self.connection = app.connection_for_write()
        # Paths by the ids of their tasks, the oldest first.
        self.pending: dict[str, str] = {}
        self.sendings: Counter[str] = Counter()

    def __enter__(self) -> "Batch":
        self.connection.ensure_connection(max_retries=1, interval_start=0.5)
        return self

    def __exit__(self, *_: object) -> None:
        with contextlib.suppress(*BROKER_ERRORS), self.connection:
            self._withdraw()

    def results(self, paths: list[str]) -> Iterator[tuple[str, Any]]:
        """Each path once, with its task's result, or else the text of why there is none."""
        for path in paths:
            self._send(str(uuid.uuid4()), path)
        latest, suspects = time.monotonic(), set[str]()
        while self.pending:
            for result in self._finished(list(itertools.islice(self.pending, POLLED))):
                yield result
                latest = time.monotonic()
            if time.monotonic() - latest > PATIENCE:
                missing = self._missing()
                yield from self._finished(missing)
                # For a moment, a task that a worker takes is nowhere. So only one that is missed twice is lost.
                lost = [task for task in missing if task in suspects and task in self.pending]
                yield from self._send_again(lost)
                latest, suspects = time.monotonic(), set(missing).difference(lost)
            elif self.pending:
                time.sleep(0.2)

    def _send(self, task: str, path: str) -> None:
        self.pending[task] = path
        self.sendings[task] += 1
        # This keeps Celery from subscribing to the result. Redis drops a subscriber that is 32 MB behind.
        with denied_join_result():
            self.app.send_task(TASK_NAME, [path, self.formats] if self.formats else [path], task_id=task)

    def _send_again(self, tasks: list[str]) -> Iterator[tuple[str, str]]:
        for task in tasks:
            path = self.pending.pop(task)
            if self.sendings[task] < MOST_SENDINGS:
                self._send(task, path)
            else:
                yield path, f"the broker lost its task or result {MOST_SENDINGS} times"

    def _finished(self, tasks: list[str]) -> Iterator[tuple[str, Any]]:
        for task in tasks:
            meta = self.app.backend.get_task_meta(task, cache=False)
            if meta["status"] in states.READY_STATES:
                self.app.backend.forget(task)
                result = meta["result"]
                yield self.pending.pop(task), result if meta["status"] == states.SUCCESS else str(result)

    def _redis(self) -> "tuple[redis.Redis, str, str] | None":
        """A client with the keys of the queue and of the messages that workers hold; None for another broker."""
        if self.connection.transport.driver_type != "redis":
            return None
        channel, queue = self.connection.default_channel, self.app.amqp.router.route({}, TASK_NAME)["queue"].name
        prefix = channel.global_keyprefix
        return redis.Redis(connection_pool=channel.pool), prefix + queue, prefix + channel.unacked_key

    def _missing(self) -> list[str]:
        """The pending tasks that neither wait nor run."""
        if not (broker := self._redis()):
            return []
        client, queue, taken = broker
        at_once = client.pipeline()
        at_once.lrange(queue, 0, -1)
        at_once.hvals(taken)
        waiting, running = at_once.execute()
        held = {_task_of(json.loads(message)) for message in waiting}
        held |= {_task_of(json.loads(delivery)[0]) for delivery in running}
        return [task for task in self.pending if task not in held]

    def _withdraw(self) -> None:
        if not self.pending:
            return
        if not (broker := self._redis()):
            self.app.control.revoke(list(self.pending))
            return
        client, queue, _ = broker
        removals = client.pipeline(transaction=False)
        waiting: Any = client.lrange(queue, 0, -1)
        for message in waiting:
            if _task_of(json.loads(message)) in self.pending:
                removals.lrem(queue, 1, message)
        removals.execute()
        for task in itertools.islice(self.pending, POLLED):
            self.app.backend.forget(task)


def _task_of(message: dict[str, Any]) -> Any:
    return message.get("headers", {}).get("id")
