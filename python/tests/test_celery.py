"""Real workers against a real redis-server, which each test starts on loopback."""

import json
import os
import signal
import socket
import subprocess
import sys
import time

import ifc_rules
import pytest
import redis
from celery import Celery
from ifc_rules.celery import Settings, register

COMMAND = [sys.executable, "-m", "ifc_rules.celery"]


def wait_until(holds):
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Farm:
    def __init__(self, root):
        with socket.socket() as free:
            free.bind(("127.0.0.1", 0))
            self.port = free.getsockname()[1]
        self.root, self.processes, self.workers = root, [], 0
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.flags = ["--broker", self.url, "--root", root]
        self.redis = redis.Redis("127.0.0.1", self.port)
        self.server = self.start(["redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""])
        wait_until(lambda: listens(self.port))

    def start(self, command, **options):
        self.processes.append(subprocess.Popen(command, start_new_session=True, cwd=self.root, **options))
        return self.processes[-1]

    def worker(self, *flags):
        worker = self.start([*COMMAND, "worker", *self.flags, "--concurrency", "1", *flags])
        self.workers += 1
        wait_until(lambda: sum(client["cmd"] == "brpop" for client in self.redis.client_list()) >= self.workers)
        return worker

    def submit(self):
        command = [*COMMAND, "submit", *self.flags, self.root / "models", "--output", self.root / "report.json"]
        return self.start(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)

    def report(self, submission):
        _, errors = submission.communicate(timeout=300)
        assert (self.root / "report.json").exists(), errors
        return json.loads((self.root / "report.json").read_text())

    def sent(self):
        return self.redis.info("commandstats").get("cmdstat_lpush", {"calls": 0})["calls"]

    def kill(self, process):
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()


@pytest.fixture
def farm(tmp_path):
    (tmp_path / "root").mkdir()
    farm = Farm(tmp_path / "root")
    yield farm
    for process in farm.processes:
        farm.kill(process)


def write_models(farm, samples, count):
    house = (samples / "house.ifc").read_text()
    for number in range(count):
        path = farm.root / "models" / f"part {number % 3}" / f"{number}.ifc"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(house.replace("Front door", f"Door {number}").replace("2yh$E", "2yh$" + "EF"[number % 2]))
    return farm.root / "models"


def test_two_workers_give_the_report_of_a_local_check(farm, samples):
    models, pack = write_models(farm, samples, 200), samples / "client" / "pack.yaml"
    for _ in range(2):
        farm.worker("--rules", pack)
    submission = farm.submit()
    assert farm.report(submission) == ifc_rules.check(models, rules=pack)
    assert submission.returncode == 1


def test_each_model_has_one_result_although_a_worker_is_killed(farm, samples):
    models = write_models(farm, samples, 60)
    victim, _ = (farm.worker("--rules", "materials", "--time-limit", "5") for _ in range(2))
    submission = farm.submit()

    def is_checking():
        return subprocess.run(["pgrep", "-x", "-s", str(victim.pid), "ifc-rules"], capture_output=True).stdout

    def holds_a_task():
        """Freezes the victim in the middle of a check."""
        os.killpg(victim.pid, signal.SIGSTOP)
        if is_checking():
            return True
        os.killpg(victim.pid, signal.SIGCONT)
        return False

    wait_until(holds_a_task)
    farm.kill(victim)
    assert farm.report(submission) == ifc_rules.check(models, rules="materials")
    assert farm.redis.info("commandstats")["cmdstat_rpush"]["calls"] >= 1, "the lost task was handed out again"


def test_an_unreadable_model_is_reported_once_and_not_retried(farm, samples):
    (write_models(farm, samples, 1) / "letter.ifc").write_text("Dear all,")
    farm.worker("--select", "MAT000")
    submission = farm.submit()
    assert [model["status"] for model in farm.report(submission)["models"]] == ["unreadable", "passed"]
    assert (submission.returncode, farm.sent()) == (2, 2)


def test_a_link_out_of_the_root_is_not_opened(farm, samples):
    (write_models(farm, samples, 1) / "link.ifc").symlink_to(samples / "house.ifc")
    farm.worker("--select", "MAT000")
    link = farm.report(farm.submit())["models"][0]
    assert link["status"] == "undecided"
    assert link["read_problems"][0]["message"] == "models/link.ifc lies outside the worker's root"


def test_workers_with_different_packs_are_an_error(farm, samples):
    write_models(farm, samples, 40)
    farm.worker("--rules", "standard")
    farm.worker("--rules", "materials")
    submission = farm.submit()
    assert "the workers have different packs" in submission.communicate(timeout=120)[1]
    assert (submission.returncode, (farm.root / "report.json").exists()) == (2, False)


@pytest.mark.parametrize("sent_first", [False, True])
def test_a_broker_that_is_down_is_named(farm, samples, sent_first):
    write_models(farm, samples, 1)
    if sent_first:
        submission = farm.submit()
        wait_until(farm.sent)
        farm.kill(farm.server)
    else:
        farm.kill(farm.server)
        submission = farm.submit()
    assert f"error: the broker at 127.0.0.1:{farm.port} cannot be reached" in submission.communicate(timeout=120)[1]
    assert submission.returncode == 2


def test_a_service_registers_the_task_in_its_own_app(samples):
    task = register(Celery("service", broker="memory://"), Settings(samples / "client", select=["MAT000"]))
    assert task.acks_late and task.time_limit and task.serializer == "json"
    assert task("features/pass-cli001-ground_floor.ifc")["models"][0]["status"] == "passed"
    for path in ("../house.ifc", str(samples / "house.ifc"), "features"):
        with pytest.raises(ifc_rules.CheckError, match="outside the worker's root|not a file"):
            task(path)
