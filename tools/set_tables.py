#!/usr/bin/env python3
"""Write rules/resources/*/property_sets.csv and quantity_sets.csv.

RESOURCES is the folder features/resources of buildingSMART/ifc-gherkin-rules, which lists the sets
that each release of IFC defines. Where its IFC4 table gives a property no type or no values, the
same property of IFC4X3 fills the gap.
"""

import ast
import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tables import ROOT, deliver, parser

TABLES = ROOT / "rules" / "resources"
HOLDERS = {"TYPEDRIVENONLY": "types", "OCCURRENCEDRIVEN": "occurrences", "PERFORMANCEDRIVEN": "occurrences"}

Row = dict[str, str]
# (set, member, the member's entity) -> the type or the values that it allows
Allowed = dict[tuple[str, str, str], list[str]]


def literal(text: str) -> Any:
    """Some names in the IFC2X3 table lack one quote or both."""
    quoted = re.sub(r"'[^']*'|None\b|([A-Za-z]\w*)'?", lambda found: repr(found[1]) if found[1] else found[0], text)
    return ast.literal_eval(quoted or "[]")


def read(path: Path) -> list[Row]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def members(row: Row) -> Allowed:
    found: Allowed = {}
    for member in literal(row["property_definitions"]):
        entity, data = member["property_type"], member.get("data_type") or {}
        allowed: list[str] = []
        if entity == "IfcPropertySingleValue" and str(data.get("instance")).startswith("Ifc"):
            allowed = [data["instance"]]
        elif entity == "IfcPropertyEnumeratedValue":
            allowed = data.get("values") or []
        found[row["Name"], member["property_name"].strip(), entity or ""] = [text.strip() for text in allowed]
    return found


def lines(row: Row, later: Allowed) -> Iterator[list[str]]:
    entities = [entity.strip() for entity in literal(row["applicable_entities"]) if entity]
    if predefined := re.search(r"\.PredefinedType=([^,|]+)", row["applicable_type_value"]):
        entities = [f"{entity}/{predefined[1].strip()}" for entity in entities]
    yield [row["Name"], HOLDERS.get(row.get("template_type", "").partition("_")[2], ""), "|".join(entities)]
    for (name, member, entity), allowed in members(row).items():
        filled = allowed or later.get((name, member, entity), [])
        yield ["", "", "", member, entity.removeprefix("Ifc"), "|".join(filled)]


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("resources", type=Path, metavar="RESOURCES")
    args = arguments.parse_args()
    # The largest that Windows takes.
    csv.field_size_limit(2**31 - 1)
    newest = read(args.resources / "IFC4X3" / "pset_definitions.csv")
    later = {key: allowed for row in newest for key, allowed in members(row).items()}
    tables = {}
    for source in sorted(args.resources.glob("*/*_definitions.csv")):
        schema, text = source.parent.name, io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(["set", "on", "applies to", "member", "entity", "allowed"])
        for row in read(source):
            writer.writerows(lines(row, later if schema == "IFC4" else {}))
        name = "property_sets.csv" if source.name.startswith("pset") else "quantity_sets.csv"
        tables[TABLES / schema / name] = text.getvalue()
    deliver(tables, args.check)


if __name__ == "__main__":
    main()
