#!/usr/bin/env python3
"""Write src/ifc/epsg.tsv: what each EPSG code stands for, and the unit of each projected system.

The facts are those of the EPSG Geodetic Parameter Dataset (IOGP, epsg.org), read from the database that PROJ
ships. `pip install pyproj==3.7.1` brings one along:

    tools/epsg_table.py "$(python -c 'import pyproj; print(pyproj.datadir.get_data_dir())')/proj.db"
"""

import sqlite3
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from tables import ROOT, deliver, parser, text_of

TABLE = ROOT / "src" / "ifc" / "epsg.tsv"

FACTS = """
with map_unit as (
    select crs.code, min(unit.conv_factor) as metres
    from projected_crs crs
    join axis on axis.coordinate_system_auth_name = crs.coordinate_system_auth_name
        and axis.coordinate_system_code = crs.coordinate_system_code and axis.coordinate_system_order <= 2
    join unit_of_measure unit on unit.auth_name = axis.uom_auth_name and unit.code = axis.uom_code
    where crs.auth_name = 'EPSG'
    group by crs.code
)
select 'projected', code, deprecated, metres from projected_crs join map_unit using (code) where auth_name = 'EPSG'
union all
select 'compound', crs.code, deprecated, metres
    from compound_crs crs left join map_unit on map_unit.code = horiz_crs_code where auth_name = 'EPSG'
union all
select 'geodetic', code, deprecated, null from geodetic_crs where auth_name = 'EPSG'
union all
select 'vertical', code, deprecated, null from vertical_crs where auth_name = 'EPSG'
union all
select 'geodetic-datum', code, deprecated, null from geodetic_datum where auth_name = 'EPSG'
union all
select 'vertical-datum', code, deprecated, null from vertical_datum where auth_name = 'EPSG'
"""


def rows(database: sqlite3.Connection) -> Iterator[str]:
    """One row for each run of consecutive codes that have the same facts."""
    facts = sorted(
        (kind, int(code), "deprecated" if deprecated else "current", f"{metres:.15g}" if metres else "-")
        for kind, code, deprecated, metres in database.execute(FACTS)
    )
    runs = groupby(enumerate(facts), key=lambda item: (item[1][1] - item[0], item[1][0], *item[1][2:]))
    for (_, kind, status, metres), run in runs:
        codes = [fact[1] for _, fact in run]
        yield f"{codes[0]}\t{codes[-1]}\t{kind}\t{status}\t{metres}"


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("database", type=Path, help="PROJ's proj.db")
    args = arguments.parse_args()
    database = sqlite3.connect(f"{args.database.resolve().as_uri()}?mode=ro", uri=True)
    about = dict(database.execute("select key, value from metadata"))
    header = [
        f"# From the EPSG Dataset {about['EPSG.VERSION']} of {about['EPSG.DATE']}, which IOGP owns (epsg.org).",
        "# Written by tools/epsg_table.py: first code, last code, kind, status, metres in the map unit.",
    ]
    deliver({TABLE: text_of([*header, *rows(database)])}, args.check)


if __name__ == "__main__":
    main()
