#!/usr/bin/env python3
"""Show that time and memory grow in step with the model, on shapes that invite quadratic work.

usage: shapes.py [--only WORD] [--scale FRACTION]

Each shape is written at a tenth of its size and in full, and checked with the standard and materials packs.
Rooms that stand side by side go through the take-off, the coordination pack and the cookbook.
Linear work gives ratios of about 10, or less while start-up still counts.
"""

import argparse
import math
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from compare import BINARY, PROJECT, Measure, measure

Records = Iterator[str]

HEAD = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [ReferenceView]'),'2;1');
FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('IFC4X3_ADD2'));
ENDSEC;
DATA;
#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#2,$);
#4=IFCPROJECT('0000000000000000000004',$,'Project',$,$,$,$,(#3),$);
#5=IFCBUILDINGSTOREY('0000000000000000000005',$,'Level 1',$,$,$,$,$,$,$);
#6=IFCMATERIAL('Brick',$,'brick');
#7=IFCLOCALPLACEMENT($,#2);
"""
FIRST = 100


def rooted(number: int, entity: str, rest: str) -> str:
    return f"#{number}={entity}('{number:022}',$,{rest});"


def wall(number: int, rest: str = "$,$,$,$") -> str:
    return rooted(number, "IFCWALL", f"'Wall',$,$,{rest}")


def listed(numbers: range) -> str:
    return f"({','.join(f'#{number}' for number in numbers)})"


def shown(product: str, labels: str, item: int) -> Records:
    yield f"#10=IFCSHAPEREPRESENTATION(#3,{labels},(#{item}));"
    yield "#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#10));"
    yield product


def one_relationship(size: int) -> Records:
    walls = range(FIRST, FIRST + size)
    yield from map(wall, walls)
    yield rooted(10, "IFCRELCONTAINEDINSPATIALSTRUCTURE", f"$,$,{listed(walls)},#5")
    yield rooted(11, "IFCRELASSOCIATESMATERIAL", f"$,$,{listed(walls)},#6")
    yield "#12=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);"
    yield rooted(13, "IFCPROPERTYSET", "'Pset_WallCommon',$,(#12)")
    yield rooted(14, "IFCRELDEFINESBYPROPERTIES", f"$,$,{listed(walls)},#13")


def one_face_set(size: int) -> Records:
    """A torus, so that every edge has two faces."""
    side = math.isqrt(size // 2)
    cells = [(row, column) for row in range(side) for column in range(side)]

    def point(row: int, column: int) -> str:
        around, across = math.tau * row / side, math.tau * column / side
        radius = 100 + 30 * math.cos(across)
        return f"({radius * math.cos(around):.4f},{radius * math.sin(around):.4f},{30 * math.sin(across):.4f})"

    def triangles(row: int, column: int) -> str:
        a, b, c, d = ((row + i) % side * side + (column + j) % side + 1 for i, j in ((0, 0), (1, 0), (1, 1), (0, 1)))
        return f"({a},{b},{c}),({a},{c},{d})"

    yield f"#13=IFCCARTESIANPOINTLIST3D(({','.join(point(*cell) for cell in cells)}),$);"
    yield f"#14=IFCTRIANGULATEDFACESET(#13,$,.T.,({','.join(triangles(*cell) for cell in cells)}),$);"
    yield from shown(wall(12, "#7,#11,$,$"), "'Body','Tessellation'", 14)


def one_boundary(size: int) -> Records:
    for step in range(size):
        angle, radius = math.tau * step / size, 1000 + step % 2 * 0.05
        yield f"#{FIRST + step}=IFCCARTESIANPOINT(({radius * math.cos(angle):.6f},{radius * math.sin(angle):.6f}));"
    yield f"#13=IFCPOLYLINE({listed(range(FIRST, FIRST + size))[:-1]},#{FIRST}));"
    yield "#14=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#13);#15=IFCDIRECTION((0.,0.,1.));"
    yield "#16=IFCEXTRUDEDAREASOLID(#14,$,#15,3.);"
    yield from shown(wall(12, "#7,#11,$,$"), "'Body','SweptSolid'", 16)


def aggregation_chain(size: int) -> Records:
    for number in range(FIRST, FIRST + 3 * size, 3):
        yield rooted(number, "IFCELEMENTASSEMBLY", f"'Part',$,$,#{number + 1},$,$,$,$")
        yield f"#{number + 1}=IFCLOCALPLACEMENT(#{number - 2 if number > FIRST else 7},#2);"
        if number > FIRST:
            yield rooted(number + 2, "IFCRELAGGREGATES", f"$,$,#{number - 3},(#{number})")
    yield rooted(10, "IFCRELCONTAINEDINSPATIALSTRUCTURE", f"$,$,(#{FIRST}),#5")


def one_alignment(size: int) -> Records:
    yield "#13=IFCDIRECTION((1.,0.));#14=IFCVECTOR(#13,1.);#15=IFCCARTESIANPOINT((0.,0.));#16=IFCLINE(#15,#14);"
    for step in range(size):
        number, last = FIRST + 5 * step, step == size - 1
        length, joint = ("0.", "DISCONTINUOUS") if last else ("10.", "CONTSAMEGRADIENT")
        yield f"#{number}=IFCCARTESIANPOINT(({10 * step}.,0.));#{number + 1}=IFCAXIS2PLACEMENT2D(#{number},#13);"
        span = f"IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE({length})"
        yield f"#{number + 2}=IFCCURVESEGMENT(.{joint}.,#{number + 1},{span},#16);"
        yield f"#{number + 3}=IFCALIGNMENTHORIZONTALSEGMENT($,$,#{number},0.,0.,0.,{length},$,.LINE.);"
        yield rooted(number + 4, "IFCALIGNMENTSEGMENT", f"$,$,$,$,$,#{number + 3}")
    yield f"#17=IFCCOMPOSITECURVE({listed(range(FIRST + 2, FIRST + 5 * size, 5))},.F.);"
    yield from shown(rooted(12, "IFCALIGNMENT", "'Road',$,$,#7,#11,$"), "'Axis','Curve2D'", 17)
    yield rooted(18, "IFCALIGNMENTHORIZONTAL", "$,$,$,$,$")
    yield rooted(19, "IFCRELNESTS", "$,$,#12,(#18)")
    yield rooted(20, "IFCRELNESTS", f"$,$,#18,{listed(range(FIRST + 4, FIRST + 5 * size, 5))}")


def every_element_fails(size: int) -> Records:
    for number in range(FIRST, FIRST + 3 * size, 3):
        yield wall(number, "$,$,$,.USERDEFINED.")
        yield rooted(number + 1, "IFCPROPERTYSET", "'Pset_WallCommon',$,(#12)")
        yield rooted(number + 2, "IFCRELDEFINESBYPROPERTIES", f"$,$,(#{number}),#{number + 1}")
    yield "#12=IFCPROPERTYSINGLEVALUE('External',$,IFCBOOLEAN(.T.),$);"


def rooms_side_by_side(size: int) -> Records:
    """No two are alike, so no mesh is shared. In each, a pipe runs through a beam, and a wall has an opening."""
    yield "#13=IFCDIRECTION((0.,0.,1.));#14=IFCMATERIALLAYER(#6,0.2,$,$,$,$,$);#15=IFCMATERIALLAYERSET((#14),$,$);"
    side, walls = math.isqrt(size) + 1, range(FIRST, FIRST + 60 * size, 60)
    for room, first in enumerate(walls):
        blocks = {
            "IFCWALL": ((0, 0, 0), (5, 0.2, 3)),
            "IFCOPENINGELEMENT": ((1, 0, 0.5), (1, 0.4, 2)),
            "IFCSLAB": ((0, 2, -0.2), (5, 4, 0.2)),
            "IFCBEAM": ((0, 2, 2.5), (5, 0.3, 0.5)),
            "IFCPIPESEGMENT": ((0, 2, 2.6), (0.2, 2, 0.2)),
            "IFCSPACE": ((0, 2, 0), (5, 3.8, 2.5)),
        }
        for number, (entity, ((x, y, z), (length, width, height))) in zip(
            range(first, first + 60, 10), blocks.items(), strict=True
        ):
            point, axes, placement, profile, solid, body, shape = range(number + 1, number + 8)
            yield f"#{point}=IFCCARTESIANPOINT(({x + room % side * 6:.1f},{y + room // side * 5:.1f},{z:.1f}));"
            yield f"#{axes}=IFCAXIS2PLACEMENT3D(#{point},$,$);#{placement}=IFCLOCALPLACEMENT($,#{axes});"
            yield f"#{profile}=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{length + room * 1e-5:.5f},{width});"
            yield f"#{solid}=IFCEXTRUDEDAREASOLID(#{profile},$,#13,{height:.1f});"
            yield f"#{body}=IFCSHAPEREPRESENTATION(#3,'Body','SweptSolid',(#{solid}));"
            yield f"#{shape}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}));"
            rest = "'Office',$,$,$" if entity == "IFCSPACE" else "$,$"
            yield rooted(number, entity, f"'Room {room}',$,$,#{placement},#{shape},{rest}")
        yield rooted(first + 9, "IFCRELVOIDSELEMENT", f"$,$,#{first},#{first + 10}")
    yield rooted(10, "IFCRELCONTAINEDINSPATIALSTRUCTURE", f"$,$,{listed(walls)},#5")
    yield rooted(11, "IFCRELASSOCIATESMATERIAL", f"$,$,{listed(walls)},#15")
    yield rooted(12, "IFCRELAGGREGATES", f"$,$,#5,{listed(range(FIRST + 50, walls.stop, 60))}")


BOTH_PACKS = ("check", "--rules", "standard", "--rules", "materials")
ON_ROOMS = {
    "takeoff": ("takeoff",),
    "coordination": ("check", "--rules", "coordination"),
    "cookbook": ("check", "--rules", str(PROJECT / "samples" / "cookbook")),
}

SHAPES: dict[str, tuple[Callable[[int], Records], int]] = {
    "members of one relationship": (one_relationship, 1_000_000),
    "faces of one face set": (one_face_set, 1_000_000),
    "points of one boundary": (one_boundary, 1_000_000),
    "levels of one aggregation chain": (aggregation_chain, 100_000),
    "segments of one alignment": (one_alignment, 10_000),
    "elements that all fail": (every_element_fails, 200_000),
}


def write(path: Path, records: Callable[[int], Records], size: int) -> Path:
    with path.open("w") as file:
        file.write(HEAD)
        file.writelines(f"{record}\n" for record in records(size))
        file.write("ENDSEC;\nEND-ISO-10303-21;\n")
    return path


def write_apart(path: Path, records: Callable[[int], Records], size: int) -> Path:
    """A child's peak memory starts at its parent's, so the parent must stay small."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(write, path, records, size).result()


def check(binary: Path, path: Path, arguments: tuple[str, ...] = BOTH_PACKS) -> Measure:
    command = (str(binary), *arguments, str(path), "--format", "json")
    runs = [run for _ in range(3) if (run := measure(command))]
    if len(runs) < 3:
        raise SystemExit(f"no verdict on {path}")
    return min(runs, key=lambda run: run.seconds)


def row(name: str, size: int, small: Measure, large: Measure) -> str:
    ratios = f"{large.seconds / small.seconds:.1f} | {large.megabytes / small.megabytes:.1f}"
    return f"| {size:,} {name} | {large.seconds:.2f} | {large.megabytes:.0f} | {ratios} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--bin", type=Path, default=BINARY)
    parser.add_argument("--only", default="")
    parser.add_argument("--scale", type=float, default=1)
    parser.add_argument("--keep", type=Path, help="write the models to this folder, and leave them there")
    args = parser.parse_args()
    if args.keep:
        args.keep.mkdir(parents=True, exist_ok=True)
    print("| shape | seconds | MB | time / a tenth's | memory / a tenth's |\n" + "|---" * 5 + "|")
    with tempfile.TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch)
        for name, (records, full) in SHAPES.items():
            if args.only in name:
                size = int(full * args.scale)
                paths = (write_apart(folder / f"{records.__name__}-{n}.ifc", records, n) for n in (size // 10, size))
                print(row(name, size, *(check(args.bin, path) for path in paths)), flush=True)
        for name, arguments in ON_ROOMS.items():
            if args.only in f"rooms, {name}":
                size = int(10_000 * args.scale)
                rooms = (write_apart(folder / f"rooms-{n}.ifc", rooms_side_by_side, n) for n in (size // 10, size))
                print(row(f"rooms, {name}", size, *(check(args.bin, path, arguments) for path in rooms)), flush=True)
        if args.only in "models in one folder":
            size = int(1000 * args.scale)
            folders = {count: folder / f"models-{count}" for count in (size // 10, size)}
            for count, models in folders.items():
                models.mkdir(exist_ok=True)
                for number in range(count):
                    write(models / f"{number}.ifc", one_relationship, 2000)
            print(row("models in one folder", size, *(check(args.bin, models) for models in folders.values())))


if __name__ == "__main__":
    main()
