#!/usr/bin/env python3
"""Write src/schema/tables/*.txt, the compact form of the three IFC schemas.

Entities, attributes, inverses and types come from PyPI's ifcopenshell. It leaves out widths and
uniqueness, which come from buildingSMART's EXPRESS files: see reference_schemas in their
repository IFC4.3.x-development for IFC2X3_TC1.exp and IFC4_ADD2_TC1.exp. Each file given
makes the table of its schema.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ifcopenshell import ifcopenshell_wrapper
from tables import ROOT, deliver, parser, text_of

TABLES = ROOT / "src" / "schema" / "tables"


@dataclass
class Constraints:
    """What only the EXPRESS text says."""

    widths: dict[str, str] = field(default_factory=dict)
    # (entity, attribute) -> the width of a type without a name
    own_widths: dict[tuple[str, str], str] = field(default_factory=dict)
    keys: dict[str, list[list[str]]] = field(default_factory=dict)
    # (entity, attribute) -> how many aggregates deep the UNIQUE one lies
    distinct: dict[tuple[str, str], int] = field(default_factory=dict)


def read_constraints(text: str) -> Constraints:
    found = Constraints()
    for name, width, fixed in re.findall(r"TYPE (\w+) = STRING\((\d+)\)( FIXED)?", text):
        found.widths[name] = ("=" if fixed else "<") + width
    for name, body in re.findall(r"^ENTITY (\w+)(.*?)^END_ENTITY", text, re.S | re.M):
        found.keys[name] = [key.split(", ") for key in re.findall(r"\bUR\d+ : ([\w, ]+);", body)]
        for attribute, width in re.findall(r"(\w+) : .*\b(?:BINARY|STRING)\((\d+)\);", body):
            found.own_widths[name, attribute] = f" <{width}"
        for attribute, before in re.findall(r"(\w+) : (.*) OF UNIQUE ", body):
            found.distinct[name, attribute] = before.count(" OF ")
    return found


def bounds(aggregate: Any) -> str:
    low, high = aggregate.bound1(), aggregate.bound2()
    kind = aggregate.type_of_aggregation_string()
    if not kind:
        return "set:1:1"
    if kind == "array":
        low = high = high - low + 1
    return f"{kind}:{low}:{'?' if high < 0 else high}"


def type_words(kind: Any, distinct_at: int = -1) -> str:
    if aggregate := kind.as_aggregation_type():
        mark = ":unique" if distinct_at == 0 else ""
        return f"{bounds(aggregate)}{mark} {type_words(aggregate.type_of_element(), distinct_at - 1)}"
    if named := kind.as_named_type():
        return str(named.declared_type().name())
    return str(kind.as_simple_type().declared_type())


def entity_lines(entity: Any, constraints: Constraints) -> Iterator[str]:
    """An entity and then its subtypes, so that a type with its subtypes is one run of lines."""
    name, parent = entity.name(), entity.supertype()
    yield f"{'abstract' if entity.is_abstract() else 'entity'} {name} {parent.name() if parent else ''}".rstrip()
    for attribute in entity.attributes():
        kind = type_words(attribute.type_of_attribute(), constraints.distinct.get((name, attribute.name()), -1))
        kind += constraints.own_widths.get((name, attribute.name()), "")
        yield f" {'optional' if attribute.optional() else 'required'} {attribute.name()} {kind}"
    names = [attribute.name() for attribute in entity.all_attributes()]
    yield from (f" derived {n}" for n, derived in zip(names, entity.derived(), strict=True) if derived)
    for inverse in entity.inverse_attributes():
        source = f"{inverse.entity_reference().name()} {inverse.attribute_reference().name()}"
        single = "" if inverse.type_of_aggregation_string() else " single"
        yield f" inverse {inverse.name()} {bounds(inverse)} {source}{single}"
    yield from (f" unique {' '.join(key)}" for key in constraints.keys.get(name, []))
    for subtype in sorted(entity.subtypes(), key=lambda e: e.name()):
        yield from entity_lines(subtype, constraints)


def schema_lines(identifier: str, constraints: Constraints) -> Iterator[str]:
    yield f"# {identifier}, as buildingSMART defines it. Written by tools/schema_tables.py."
    declarations: list[Any] = sorted(
        ifcopenshell_wrapper.schema_by_name(identifier).declarations(), key=lambda d: d.name()
    )
    for declaration in declarations:
        name = declaration.name()
        if defined := declaration.as_type_declaration():
            yield f"type {name} {type_words(defined.declared_type())} {constraints.widths.get(name, '')}".rstrip()
        elif enumeration := declaration.as_enumeration_type():
            yield f"enum {name} {' '.join(enumeration.enumeration_items())}"
        elif select := declaration.as_select_type():
            yield f"select {name} {' '.join(member.name() for member in select.select_list())}"
    for declaration in declarations:
        if (entity := declaration.as_entity()) and not entity.supertype():
            yield from entity_lines(entity, constraints)


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("files", type=Path, nargs="+", metavar="SCHEMA.exp")
    args, tables = arguments.parse_args(), {}
    for path in args.files:
        text = path.read_text("utf-8")
        named = re.search(r"^SCHEMA (IFC2X3|IFC4|IFC4X3_ADD2)(?:_ADD2_TC1|_TC1)?;", text, re.M)
        if not named:
            sys.exit(f"error: {path} is none of the schemas IFC2X3, IFC4 and IFC4X3_ADD2")
        tables[TABLES / f"{named[1]}.txt"] = text_of(schema_lines(named[1], read_constraints(text)))
    deliver(tables, args.check)


if __name__ == "__main__":
    main()
