#!/usr/bin/env python3
"""Write rules/resources/measure_units.csv: the type of unit that each measure is given in.

The facts are those of the IFC4X3 schema, which names a type of unit after its measure, with a few exceptions.
"""

import re

from tables import ROOT, deliver, parser, text_of

EXCEPTIONS = {"ThermalConductivity": "ThermalConductance", "SectionalAreaIntegral": "SectionAreaIntegral"}


def main() -> None:
    check = parser(__doc__).parse_args().check
    schema = (ROOT / "src" / "schema" / "tables" / "IFC4X3_ADD2.txt").read_text("utf-8")
    units = " ".join(re.findall(r"^enum Ifc(?:Derived)?UnitEnum (.*)", schema, re.M)).split()
    lines = ["measure_type,unit_type"]
    for measure, quantity in re.findall(r"^type (Ifc(?:Positive|NonNegative)?(\w+)Measure) ", schema, re.M):
        if (unit := f"{EXCEPTIONS.get(quantity, quantity).upper()}UNIT") in units:
            lines.append(f"{measure},{unit}")
    deliver({ROOT / "rules" / "resources" / "measure_units.csv": text_of(lines)}, check)


if __name__ == "__main__":
    main()
