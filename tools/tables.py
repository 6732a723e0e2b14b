"""What the generators share: each writes its tables or, with --check, compares them with the committed ones."""

import argparse
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def parser(description: str | None) -> argparse.ArgumentParser:
    made = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    made.add_argument("--check", action="store_true", help="write nothing, and exit with 1 if a table would change")
    return made


def text_of(lines: Iterable[str]) -> str:
    return "".join(f"{line}\n" for line in lines)


def deliver(tables: Mapping[Path, str], check: bool) -> None:
    if not tables:
        sys.exit("error: the input gives no table")
    stale = [path for path, text in tables.items() if not path.exists() or path.read_text("utf-8") != text]
    if check and stale:
        sys.exit(f"stale: {', '.join(str(path.relative_to(ROOT)) for path in stale)}")
    for path in stale:
        path.write_text(tables[path], encoding="utf-8", newline="\n")
