#!/usr/bin/env python3
"""Show that hard shapes end within the mesher's limits, under a cap on memory and processor time.

usage: solids.py [--only WORD] [--megabytes N] [--seconds N]

Each shape must get the volume that arithmetic gives it, or be refused where it is past a limit.
"""

import argparse
import json
import math
import os
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from compare import BINARY
from shapes import FIRST, Records, one_face_set, rooted, shown, wall, write_apart

SLAB = """#13=IFCDIRECTION((0.,0.,1.));#14=IFCCARTESIANPOINT((50.,50.));#15=IFCAXIS2PLACEMENT2D(#14,$);
#16=IFCRECTANGLEPROFILEDEF(.AREA.,$,#15,100.,100.);#17=IFCEXTRUDEDAREASOLID(#16,$,#13,1.);
#18=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.25);"""
HOLE = math.pi * 0.25**2


def cylinder(number: int, step: int) -> Records:
    """The next of a grid of holes through the slab, as `number`. It takes the two numbers after that too."""
    yield f"#{number + 1}=IFCCARTESIANPOINT(({step % 99 + 1}.,{step // 99 + 1}.,0.));"
    yield f"#{number + 2}=IFCAXIS2PLACEMENT3D(#{number + 1},$,$);"
    yield f"#{number}=IFCEXTRUDEDAREASOLID(#18,#{number + 2},#13,1.);"


def openings(size: int) -> Records:
    yield SLAB
    yield from shown(wall(12, "#7,#11,$,$"), "'Body','SweptSolid'", 17)
    for step, number in enumerate(range(FIRST, FIRST + 10 * size, 10)):
        yield from cylinder(number, step)
        yield f"#{number + 3}=IFCSHAPEREPRESENTATION(#3,'Body','SweptSolid',(#{number}));"
        yield f"#{number + 4}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{number + 3}));"
        yield rooted(number + 5, "IFCOPENINGELEMENT", f"$,$,$,#7,#{number + 4},$,$")
        yield rooted(number + 6, "IFCRELVOIDSELEMENT", f"$,$,#12,#{number + 5}")


def chain(operators: tuple[str, ...], size: int) -> Records:
    """A union adds a cylinder that is in the slab already."""
    yield SLAB
    last = 17
    for step, number in enumerate(range(FIRST, FIRST + 10 * size, 10)):
        yield from cylinder(number, step)
        yield f"#{number + 3}=IFCBOOLEANRESULT(.{operators[step % len(operators)]}.,#{last},#{number});"
        last = number + 3
    yield from shown(wall(12, "#7,#11,$,$"), "'Body','CSG'", last)


def doubling(size: int) -> Records:
    """Each level uses the one below it twice."""
    yield SLAB
    for number in range(FIRST, FIRST + size):
        below = number - 1 if number > FIRST else 17
        yield f"#{number}=IFCBOOLEANRESULT(.UNION.,#{below},#{below});"
    yield from shown(wall(12, "#7,#11,$,$"), "'Body','CSG'", FIRST + size - 1)


def cut_face_set(size: int) -> Records:
    """The upper half of the torus is cut away."""
    yield from one_face_set(size)
    yield "#20=IFCCARTESIANPOINT((-200.,-200.,0.));#21=IFCAXIS2PLACEMENT3D(#20,$,$);#22=IFCBLOCK(#21,400.,400.,50.);"
    yield "#23=IFCSHAPEREPRESENTATION(#3,'Body','CSG',(#22));#24=IFCPRODUCTDEFINITIONSHAPE($,$,(#23));"
    yield rooted(25, "IFCOPENINGELEMENT", "$,$,$,#7,#24,$,$")
    yield rooted(26, "IFCRELVOIDSELEMENT", "$,$,#12,#25")


TORUS = 2 * math.pi**2 * 100 * 30**2

# The records, their size, and the volume. None is for a shape that must be refused.
SOLIDS: dict[str, tuple[Callable[[int], Records], int, float | None]] = {
    "round openings in a slab": (openings, 2000, 1e4 - 2000 * HOLE),
    "differences in a chain": (partial(chain, ("DIFFERENCE",)), 2000, 1e4 - 2000 * HOLE),
    "differences and unions by turns": (partial(chain, ("DIFFERENCE", "UNION")), 200, 1e4 - 100 * HOLE),
    "of those, past the limit": (partial(chain, ("DIFFERENCE", "UNION")), 9000, None),
    "levels of booleans that double, past the limit": (doubling, 40, None),
    "faces of one face set": (one_face_set, 1_000_000, TORUS),
    "faces, cut in half": (cut_face_set, 1_000_000, TORUS / 2),
}


def take_off(binary: Path, model: Path, megabytes: int, seconds: int) -> tuple[float | None, float, float]:
    """The volume, the processor seconds and the peak megabytes."""

    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_DATA, (megabytes * 10**6,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (seconds,) * 2)

    report = model.with_suffix(".json")
    command = (binary, "takeoff", model, "--format", "json", "--jobs", "2", "-o", report)
    _, status, usage = os.wait4(subprocess.Popen(command, preexec_fn=cap).pid, 0)
    if status != 0:
        sys.exit(f"{model.name} ran into a cap")
    volume = json.loads(report.read_text())["elements"][0]["measured_volume"]
    return volume, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--bin", type=Path, default=BINARY)
    parser.add_argument("--only", default="")
    parser.add_argument("--megabytes", type=int, default=1500)
    parser.add_argument("--seconds", type=int, default=30)
    args = parser.parse_args()
    print("| shape | volume / arithmetic | processor seconds | MB |\n" + "|---" * 4 + "|")
    with tempfile.TemporaryDirectory() as scratch:
        for name, (records, size, expected) in SOLIDS.items():
            if args.only not in name:
                continue
            model = write_apart(Path(scratch) / "solid.ifc", records, size)
            volume, seconds, megabytes = take_off(args.bin, model, args.megabytes, args.seconds)
            outcome = f"{volume / expected:.4f}" if volume and expected else "refused" if volume is None else volume
            print(f"| {size:,} {name} | {outcome} | {seconds:.1f} | {megabytes:.0f} |", flush=True)
            if not (volume is None if expected is None else volume and abs(volume / expected - 1) < 1e-3):
                sys.exit(f"{name}: the volume should be {expected}")


if __name__ == "__main__":
    main()
