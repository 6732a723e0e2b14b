#!/usr/bin/env python3
"""Write src/schema/drafts/*.txt: how each draft or withdrawn release differs from its nearest official one.

The declarations come from the Ifc4*-schema.cpp files of IfcOpenShell 0.8 (commit 75483edb2), since no build on PyPI
has the release candidates. They state no string widths and no uniqueness, so those are the official release's.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from tables import ROOT, deliver, parser, text_of

SCHEMA = ROOT / "src" / "schema"
DRAFTS = {
    "IFC4": ["IFC4X1", "IFC4X2"],
    "IFC4X3_ADD2": ["IFC4X3_RC1", "IFC4X3_RC2", "IFC4X3_RC3", "IFC4X3_RC4", "IFC4X3", "IFC4X3_TC1", "IFC4X3_ADD1"],
}

# The lines of each declaration, by its name, in the form of src/schema/tables.
Table = dict[str, list[str]]


def official(identifier: str) -> Table:
    text = (SCHEMA / "tables" / f"{identifier}.txt").read_text()
    return {block.split()[1]: block.splitlines() for block in re.findall(r"^\w.*(?:\n .*)*", text, re.M)}


def bounds(kind: str, low: str, high: str) -> str:
    if kind == "array":
        low = high = str(int(high) - int(low) + 1)
    return f"{kind}:{low}:{'?' if high == '-1' else high}"


def type_words(source: str) -> str:
    aggregates = [bounds(*found) for found in re.findall(r"::(\w+)_type, (\d+), (-?\d+)", source)]
    return " ".join(aggregates + re.findall(r"(?:simple_type::|named_type\()(\w+?)(?:_type)?\)", source))


def in_words(source: str) -> str:
    """The source with names in place of the indices into its two arrays."""
    strings = re.findall(r'"([^"]*)"s', source)
    source = re.sub(r"strings\[(\d+)\]", lambda found: strings[int(found[1])], source)
    names = dict(re.findall(r"_types\[(\d+)\] = new \w+\((\w+)", source))
    return re.sub(r"(?:\(entity\*\) ?)?\w+_types\[(\d+)\]", lambda found: names.get(found[1], ""), source)


def described(path: Path) -> Table:
    source = in_words(path.read_text())
    table: Table = {}
    for name, rest in re.findall(r"new type_declaration\((\w+), \d+, (.*)", source):
        table[name] = [f"type {name} {type_words(rest)}"]
    for kind, name, members in re.findall(r"new (enum|select)\w+\((\w+), \d+, \{(.*)\}", source):
        table[name] = [f"{kind} {name} {members.replace(',', ' ')}"]
    parents = {}
    for name, abstract, parent in re.findall(r"new entity\((\w+), (\w+), \d+, (Ifc\w+)?", source):
        table[name] = [f"{'abstract' if abstract == 'true' else 'entity'} {name} {parent}".rstrip()]
        parents[name] = parent
    own: dict[str, list[str]] = {}
    declared = re.findall(r"\((\w+)\)->set_attributes\(\{(.*)\}, \{(.*)\}", source)
    for name, attributes, _ in declared:
        found = re.findall(r"new attribute\((\w+), (.*?), (true|false)\)", attributes)
        own[name] = [attribute for attribute, _, _ in found]
        table[name] += [f" {'optional' if o == 'true' else 'required'} {a} {type_words(t)}" for a, t, o in found]

    def inherited(name: str) -> list[str]:
        return inherited(parents[name]) + own[name] if name else []

    for name, _, flags in declared:
        derived = zip(inherited(name), re.findall(r"\w+", flags), strict=True)
        table[name] += [f" derived {attribute}" for attribute, flag in derived if flag == "true"]
    inverse = r"attribute\((\w+), \w+::(\w+)_type, (-?\d+), (-?\d+), \((\w+)\), \((\w+)\)->attributes\(\)\[(\d+)"
    for name, inverses in re.findall(r"\((\w+)\)->set_inverse_attributes(.*)", source):
        for field, kind, low, high, entity, holder, place in re.findall(inverse, inverses):
            # A subtype lists the inverses that it inherits too.
            if not any(line.startswith(f" inverse {field} ") for line in lineage(table, parents, name)):
                route = f"{entity} {own[holder][int(place)]}"
                shape = f"set:1:1 {route} single" if kind == "unspecified" else f"{bounds(kind, low, high)} {route}"
                table[name].append(f" inverse {field} {shape}")
    return table


def lineage(table: Table, parents: dict[str, str], name: str) -> list[str]:
    return table[name] + lineage(table, parents, parents[name]) if name else []


def with_constraints(lines: list[str], constrained: list[str]) -> list[str]:
    """A draft's declaration with the widths and the uniqueness of the official one."""
    stricter = {re.sub(r":unique| [<=]\d+$", "", line): line for line in constrained}
    return [stricter.get(line, line) for line in lines] + [line for line in constrained if line.startswith(" unique")]


def unordered(lines: list[str]) -> list[str]:
    return sorted(lines[0].split()) if lines and lines[0].startswith(("enum", "select")) else lines


def differences(draft: Table, base: Table) -> Iterator[str]:
    yield from (f"without {name}" for name in sorted(base.keys() - draft.keys()))
    for name in sorted(draft):
        lines = with_constraints(draft[name], base.get(name, []))
        if unordered(lines) != unordered(base.get(name, [])):
            yield from lines


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("folder", type=Path, metavar="IFCOPENSHELL/src/ifcparse")
    args = arguments.parse_args()
    folder, tables = args.folder, {}
    for release, drafts in DRAFTS.items():
        base = official(release)
        # The official release, read in the same way, proves the reading.
        if stray := list(differences(described(folder / f"{release.capitalize()}-schema.cpp"), base)):
            sys.exit(f"{release} differs from its table: {stray}")
        for draft in drafts:
            lines = differences(described(folder / f"{draft.capitalize()}-schema.cpp"), base)
            title = f"# {draft}, where it differs from {release}. Written by tools/draft_tables.py."
            tables[SCHEMA / "drafts" / f"{draft}.txt"] = text_of([title, *lines])
    deliver(tables, args.check)


if __name__ == "__main__":
    main()
