"""Real workers against a real redis-server, which each test starts on loopback."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
import zipfile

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
        options = ["--bind", "127.0.0.1", "--port", str(self.port), "--save", "", "--logfile", "redis.log"]
        self.server = self.start(["redis-server", *options])
        wait_until(lambda: listens(self.port))

    def start(self, command, **options):
        # A shell's background job ignores Ctrl-C, and so would its children.
        options["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
        self.processes.append(subprocess.Popen(command, start_new_session=True, cwd=self.root, **options))
        return self.processes[-1]

    def worker(self, *flags):
        worker = self.start([*COMMAND, "worker", *self.flags, "--concurrency", "1", *flags])
        self.workers += 1
        wait_until(lambda: sum(client["cmd"] == "brpop" for client in self.redis.client_list()) >= self.workers)
        return worker

    def submit(self, *flags):
        command = [*COMMAND, "submit", *self.flags, self.root / "models", "--output", self.root / "report.json"]
        return self.start([*command, *flags], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)

    def report(self, submission):
        _, errors = submission.communicate(timeout=300)
        assert (self.root / "report.json").exists(), errors
        return json.loads((self.root / "report.json").read_text())

    def sent(self):
        return self.redis.info("commandstats").get("cmdstat_lpush", {"calls": 0})["calls"]

    def waiting(self):
        return self.redis.llen("ifc-rules")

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
    with zipfile.ZipFile(models / "both.ifczip", "w") as archive:
        for name in ("a.ifc", "b.ifc"):
            archive.write(samples / "house.ifc", name)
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


def test_tasks_are_sent_again_when_the_queue_is_lost(farm, samples):
    models = write_models(farm, samples, 3)
    submission = farm.submit()
    wait_until(lambda: farm.waiting() == 3)
    farm.redis.flushall()
    farm.worker("--select", "MAT000")
    assert farm.report(submission) == ifc_rules.check(models, select="MAT000")
    assert farm.sent() == 6


def test_a_queue_that_is_lost_again_and_again_is_an_error(farm, samples):
    write_models(farm, samples, 1)
    submission = farm.submit()
    wait_until(lambda: farm.redis.flushall() and submission.poll() is not None)
    assert (submission.returncode, farm.sent()) == (2, 3)
    assert "the broker lost its task or result 3 times" in submission.communicate()[1]


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_submission_takes_back_its_own_tasks_only(farm, samples, ending):
    write_models(farm, samples, 5)
    submissions = [farm.submit(), farm.submit()]
    wait_until(lambda: farm.waiting() == 10)
    submissions[0].send_signal(ending)
    assert (submissions[0].wait(60), farm.waiting()) == (130, 5)
    farm.worker("--select", "MAT000")
    assert (len(farm.report(submissions[1])["models"]), farm.sent()) == (5, 10)


def write_walls(farm, count, steps):
    walls = "".join(f"#{number}=IFCWALL('',$,'{number:0200}',$,$,$,$,$,$);\n" for number in range(1, count + 1))
    (farm.root / "models").mkdir()
    header = "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;"
    (farm.root / "models" / "walls.ifc").write_text(f"{header}DATA;{walls}ENDSEC;END-ISO-10303-21;")
    (farm.root / "rule.feature").write_text(f"Feature: TST001 - Walls\nScenario: s\nGiven an .IfcWall.\n{steps}\n")


def test_the_checker_ends_with_the_pool_s_process_that_started_it(farm):
    takes_minutes = "Then [count of all .IfcWall. where Name is not Name of the element] must be at least 1"
    write_walls(farm, 60_000, takes_minutes)
    worker, _ = farm.worker("--rules", "rule.feature"), farm.submit()

    def running():
        """The checkers, each with its parent. One that has ended may wait to be collected."""
        table = subprocess.check_output(["ps", "-o", "comm=,stat=,pid=,ppid=", "-s", str(worker.pid)], text=True)
        rows = [line.split() for line in table.splitlines()]
        return {row[2]: int(row[3]) for row in rows if row[0] == "ifc-rules" and row[1][0] != "Z"}

    wait_until(running)
    [(checker, parent)] = running().items()
    os.kill(parent, signal.SIGKILL)
    wait_until(lambda: checker not in running())


def test_a_result_larger_than_redis_lets_a_subscriber_have_arrives(farm):
    write_walls(farm, 45_000, "Then .Name. ^is^ 'Wall'")
    farm.worker("--rules", "rule.feature")
    assert len(farm.report(farm.submit())["models"][0]["rules"][0]["findings"]) == 45_000
    assert (farm.root / "report.json").stat().st_size > 38_000_000
    assert "output buffer limits" not in (farm.root / "redis.log").read_text()


def test_each_model_gets_a_report_in_each_format(farm, samples):
    models, reports = write_models(farm, samples, 2), farm.root / "report"
    (models / "link.ifc").symlink_to(samples / "house.ifc")
    reports.mkdir()
    (reports / "link.ifc.html").write_text("of an earlier run")
    farm.worker("--rules", "materials")
    joint = farm.report(farm.submit("--format", "html", "--format", "bcf"))
    assert "files" not in joint and len(joint["models"]) == 3
    names = sorted(path.name for path in reports.rglob("*.*"))
    assert names == ["0.ifc.bcf", "0.ifc.html", "1.ifc.bcf", "1.ifc.html"]
    ifc_rules.check(models / "part 1" / "1.ifc", rules="materials", outputs={"html": farm.root / "local.html"})
    assert (reports / "part 1" / "1.ifc.html").read_bytes() == (farm.root / "local.html").read_bytes()
    assert "bcf.version" in zipfile.ZipFile(reports / "part 0" / "0.ifc.bcf").namelist()


def test_a_service_registers_the_task_in_its_own_app(samples):
    task = register(Celery("service", broker="memory://"), Settings(samples / "client", select=["MAT000"]))
    assert task.acks_late and task.time_limit and task.serializer == "json"
    assert task("features/pass-cli001-ground_floor.ifc")["models"][0]["status"] == "passed"
    for path in ("../house.ifc", str(samples / "house.ifc"), "features"):
        with pytest.raises(ifc_rules.CheckError, match="outside the worker's root|not a file"):
            task(path)
    with pytest.raises(ifc_rules.CheckError, match="is no format"):
        task("features/pass-cli001-ground_floor.ifc", ["../html"])
