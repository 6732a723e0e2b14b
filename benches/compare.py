#!/usr/bin/env python3
"""Time ifc-rules beside its peers on any models, and print the ratios as Markdown.

usage: compare.py MODEL... [--rules PACK] [--ids FILE]... [--validate] [--shapes] [--runs N] [--only WORD]

Every figure is a whole process, from start to exit. The contestants take turns, so that a busy
machine slows them alike, and each one's best run counts. Needs `pip install ifcopenshell`, and
`ifctester ifcfast` for --ids, and `pytest` for --validate.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
BINARY = PROJECT / "target" / "release" / "ifc-rules"

# Both only validate, where ifc-rules also words and writes every finding.
IDS_PEERS = {
    "ifctester": (
        "import ifcopenshell; from ifctester import ids; "
        "model = ifcopenshell.open(sys.argv[1]); ids.open(sys.argv[2]).validate(model)"
    ),
    "ifcfast": "import ifcfast; report = ifcfast.validate_ids(sys.argv[2], sys.argv[1])",
}

# What `python -m ifcopenshell.validate --rules` does, without printing.
VALIDATE = "from ifcopenshell import validate as v; v.validate(sys.argv[1], v.json_logger(), express_rules=True)"

# Meshes with their openings cut, as a take-off needs them, and no measuring.
MESHING = (
    "from ifcopenshell import geom; import ifcopenshell; model = ifcopenshell.open(sys.argv[1]); "
    "shapes = geom.iterate(geom.settings(), model, os.cpu_count(), exclude=['IfcOpeningElement']); "
    "count = sum(1 for _ in shapes)"
)

COOKBOOK_ON_SHAPES = "REQ034,REQ035,REQ036,REQ038"

REPORTS = ["json", "junit", "sarif", "html", "bcf", "csv", "xlsx", "outcomes"]

Command = tuple[str, ...]


@dataclass(frozen=True)
class Measure:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Race:
    name: str
    ours: Command
    peer_name: str
    peer: Command


def measure(command: Command) -> Measure | None:
    """None if the command fails. ifc-rules exits with 1 when it has findings, which is no failure."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    fine = (0, 1) if command[1] == "check" else (0,)
    unit = 1 if sys.platform == "darwin" else 1024
    return Measure(seconds, usage.ru_maxrss * unit / 1e6) if process.returncode in fine else None


def best_of(commands: list[Command], runs: int) -> dict[Command, Measure]:
    """A command that fails is left out, and one that takes over 20 seconds runs once."""
    best: dict[Command, Measure] = {}
    for run in range(runs):
        for command in dict.fromkeys(commands):
            if run > 0 and (command not in best or best[command].seconds > 20):
                continue
            if (result := measure(command)) and (command not in best or result.seconds < best[command].seconds):
                best[command] = result
    return best


def python(code: str, *arguments: str) -> Command:
    # Leaving at once spares the peers the time that Python takes to free a model.
    return (sys.executable, "-c", f"import os, sys; {code}; os._exit(0)", *arguments)


def earlier_report(check: Command, scratch: Path) -> str:
    path = str(scratch / "earlier.json")
    measure((*check, "--output", path))
    return path


def races(model: str, args: argparse.Namespace, scratch: Path) -> Iterator[Race]:
    def check(*flags: str) -> Command:
        return (str(args.bin), "check", model, "--format", "json", *flags)

    opening = python("import ifcopenshell; model = ifcopenshell.open(sys.argv[1])", model)
    if os.path.getsize(model) < 100_000:
        yield Race("standard pack", check(), "import ifcopenshell", python("import ifcopenshell"))
        return
    yield Race("standard pack", check(), "ifcopenshell.open", opening)
    yield Race("standard pack", check(), "reading the bytes", ("cat", model))
    for codes in args.select or ["MAT000", "SYN,SCH"]:
        yield Race(f"--select {codes}", check("--select", codes), "ifcopenshell.open", opening)
    if args.shapes:
        takeoff = (str(args.bin), "takeoff", model, "--format", "json")
        yield Race("shapes: takeoff", takeoff, "ifcopenshell.geom", python(MESHING, model))
        yield Race(
            "shapes: coordination", check("--rules", "coordination"), "ifcopenshell.geom", python(MESHING, model)
        )
    if args.validate:
        yield Race("--select SYN,SCH", check("--select", "SYN,SCH"), "ifcopenshell.validate", python(VALIDATE, model))
    yield Race("--jobs 2", check("--jobs", "2"), "--jobs 1", check("--jobs", "1"))
    bare = (str(args.bin), "check", model, "--max-findings", "0")
    for report in REPORTS:
        writing = (str(args.bin), "check", model, "--format", report, "--output", str(scratch / report))
        yield Race(f"report: {report}", (*writing, "--no-pictures"), "no findings listed", bare)
        if report == "html":
            yield Race("report: html with pictures", writing, "ifcopenshell.open", opening)
    yield Race("--baseline", check("--baseline", earlier_report(check(), scratch)), "standard pack", check())
    for ids in args.ids or []:
        for peer, code in IDS_PEERS.items():
            yield Race(f"--ids {Path(ids).name}", check("--ids", ids), peer, python(code, model, ids))
    if args.rules:
        yield Race("--rules PACK", check("--rules", args.rules), "standard pack", check())
    cookbook = check("--rules", str(PROJECT / "samples" / "cookbook"), "--ignore", COOKBOOK_ON_SHAPES)
    yield Race("cookbook", cookbook, "ifcopenshell.open", opening)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("models", nargs="+")
    parser.add_argument("--bin", type=Path, default=BINARY)
    parser.add_argument("--rules", help="another pack, to time against the standard one")
    parser.add_argument("--ids", action="append", help="an IDS file, to time against ifctester and ifcfast")
    parser.add_argument("--select", action="append", help="rule codes to time on their own")
    parser.add_argument("--validate", action="store_true", help="time ifcopenshell.validate, at seconds a megabyte")
    parser.add_argument("--shapes", action="store_true", help="time the take-off against ifcopenshell.geom")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--only", default="", help="run only the rows whose name has this word")
    args = parser.parse_args()
    print("| model | ifc-rules | seconds | memory / file | against | seconds | time ratio |\n" + "|---" * 7 + "|")
    for model in args.models:
        with tempfile.TemporaryDirectory() as scratch:
            chosen = [race for race in races(model, args, Path(scratch)) if args.only in race.name]
            best = best_of([command for race in chosen for command in (race.ours, race.peer)], args.runs)
        for race in chosen:
            ours, peer = best.get(race.ours), best.get(race.peer)
            size = os.path.getsize(model) / 1e6
            left = f"{ours.seconds:.3f} | {f'{ours.megabytes / size:.2f}' if size > 1 else ''}" if ours else "failed |"
            right = f"{peer.seconds:.3f}" if peer else "failed"
            ratio = f"{ours.seconds / peer.seconds:.3f}" if ours and peer else ""
            print(f"| {Path(model).name} | {race.name} | {left} | {race.peer_name} | {right} | {ratio} |", flush=True)


if __name__ == "__main__":
    main()
