"""Run buildingSMART's rules on a model, and store the outcomes as the Validation Service's check_gherkin.py does."""

import argparse
import dataclasses
import json
import os
import sys
from pathlib import Path

from ifc_rules import CheckError
from ifc_rules.service._rows import RULE_TYPES, rows
from ifc_rules.service._store import store

VARIABLE = "IFC_RULES_GHERKIN"
# From the Service's backend folder, in which its workers run.
IN_SERVICE = "apps/ifc_validation/checks/ifc_gherkin_rules"


def _parser() -> argparse.ArgumentParser:
    epilog = f"${VARIABLE} names the checkout of ifc-gherkin-rules, unless that is {IN_SERVICE}."
    parser = argparse.ArgumentParser(prog="python -m ifc_rules.service", description=__doc__, epilog=epilog)
    parser.add_argument("--file-name", "-f", type=Path, required=True, metavar="MODEL")
    parser.add_argument("--task-id", "-t", type=int, metavar="N", help="without it, the rows are only printed")
    parser.add_argument("--rule-type", "-r", choices=RULE_TYPES, default="ALL")
    parser.add_argument("--max-outcomes", "-m", type=int, default=0, metavar="N", help="for each step; 0 means all")
    parser.add_argument("--verbose", "-v", action="store_true", help="print the rows")
    parser.add_argument("--purepythonparser", "-p", action="store_true", help="pass over damage after the header")
    return parser


def main() -> int:
    args = _parser().parse_args()
    checkout = Path(os.environ.get(VARIABLE) or IN_SERVICE).absolute()
    try:
        if not (checkout / "features").is_dir():
            raise CheckError(f"{checkout} is no checkout of ifc-gherkin-rules; name one in {VARIABLE}")
        found = rows(args.file_name, checkout / "features", args.rule_type, args.max_outcomes, args.purepythonparser)
        if args.verbose or args.task_id is None:
            print("\n".join(json.dumps(dataclasses.asdict(row)) for row in found))
        if args.task_id is not None:
            store(found, args.task_id, checkout)
    except (CheckError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    # A model that fails is a task that has succeeded.
    return 0


if __name__ == "__main__":
    sys.exit(main())
