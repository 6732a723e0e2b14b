"""Check models on many machines: start a worker on each, then submit a folder on their shared storage."""

import argparse
import json
import os
import signal
import sys
import tempfile
from collections import Counter
from pathlib import Path

from tqdm import tqdm

from ifc_rules import CheckError
from ifc_rules.celery import Settings, make_app, submit
from ifc_rules.celery._task import ENDINGS


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m ifc_rules.celery", description=__doc__)
    commands = parser.add_subparsers(required=True)
    worker = commands.add_parser("worker", help="check the models that are submitted")
    sender = commands.add_parser("submit", help="send a folder of models, and write one JSON report")
    for command, run in ((worker, _work), (sender, _submit)):
        command.set_defaults(run=run)
        for name, meaning in (("broker", "the URL of Redis"), ("root", "where this machine has the shared storage")):
            variable = f"IFC_RULES_{name.upper()}"
            default = os.environ.get(variable)
            command.add_argument(f"--{name}", default=default, required=not default, help=f"{meaning}, or ${variable}")
    for name, value in (("rules", "PACK"), ("ids", "FILE"), ("select", "CODES"), ("ignore", "CODES")):
        worker.add_argument(f"--{name}", action="append", default=[], metavar=value, help="as for `ifc-rules check`")
    worker.add_argument("--max-findings", type=int, metavar="N", help="as for `ifc-rules check`")
    worker.add_argument("--time-limit", type=float, default=Settings.time_limit, metavar="SECONDS", help="for a model")
    worker.add_argument("--concurrency", type=int, default=os.cpu_count() or 1, metavar="N", help="models at a time")
    sender.add_argument("folder", type=Path)
    sender.add_argument("--output", "-o", type=Path, required=True, metavar="REPORT.json")
    sender.add_argument(
        "--format", action="append", default=[], choices=ENDINGS, help="also a report of each model; may be repeated"
    )
    sender.add_argument(
        "--reports", type=Path, metavar="FOLDER", help="for those [default: REPORT, beside REPORT.json]"
    )
    sender.add_argument("--deny-warnings", action="store_true", help="exit with 1 on warnings too")
    return parser


def _work(args: argparse.Namespace) -> int:
    root = Path(args.root)
    if not root.is_dir():
        raise CheckError(f"{root}: the root is not a folder")
    chosen = (args.rules, args.ids, args.select, args.ignore)
    settings = Settings(root, *chosen, max_findings=args.max_findings, time_limit=args.time_limit)
    # A pack that cannot be loaded should stop the worker, and not fail each model.
    settings.check(Path(os.devnull))
    options = [f"--concurrency={args.concurrency}", f"--hostname=ifc-rules-{os.getpid()}@%h", "--loglevel=WARNING"]
    make_app(args.broker, settings).worker_main(["worker", "--without-gossip", "--without-mingle", *options])
    return 0


def _submit(args: argparse.Namespace) -> int:
    if args.output.suffix.lower() != ".json":
        raise CheckError(f"{args.output}: the joint report is JSON, so its name must end in .json; see --format")
    # A scheduler's way of ending us must take the tasks back, as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    reports = args.reports or args.output.with_suffix("")
    # Making the scratch folder first shows an unwritable place before the work and not after it.
    with tempfile.TemporaryDirectory(dir=args.output.parent, prefix=".") as scratch, tqdm(unit=" models") as bar:

        def progress(done: int, total: int) -> None:
            bar.total = total
            bar.update(done - bar.n)

        app = make_app(args.broker)
        report = submit(app, args.folder, Path(args.root), progress, formats=args.format, reports=reports)
        whole = Path(scratch, "report.json")
        with whole.open("w", encoding="utf-8") as file:
            json.dump(report, file)
        whole.replace(args.output)
    counts = Counter(model["status"] for model in report["models"])
    print(", ".join(f"{count} {status}" for status, count in sorted(counts.items())))
    if counts["unreadable"] or counts["undecided"]:
        return 2
    return 1 if counts["error"] or (args.deny_warnings and counts["warning"]) else 0


def main() -> int:
    args = _parser().parse_args()
    try:
        return int(args.run(args))
    except (CheckError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
