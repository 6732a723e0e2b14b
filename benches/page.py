#!/usr/bin/env python3
"""Time how long an HTML report takes to open and to filter in headless Chromium.

usage: page.py REPORT.html

Each time runs until the result is painted, and the best of three counts. Needs `pip install playwright`.
"""

import sys
import time
from collections.abc import Callable
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests" / "readers"))
from browser import chromium  # noqa: E402

PAINTED = "new Promise(done => requestAnimationFrame(() => setTimeout(done)))"


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    best: dict[str, tuple[float, str]] = {}
    with chromium() as browser:
        page = browser.new_page()
        actions: dict[str, Callable[[], object]] = {
            "open": lambda: page.goto(Path(sys.argv[1]).resolve().as_uri()),
            "search": lambda: page.locator("[name=search]").first.fill("a"),
            "filter by class": lambda: page.locator("[name=entity]").first.select_option(index=1),
        }
        for _ in range(3):
            page.goto("about:blank")
            for name, action in actions.items():
                start = time.perf_counter()
                action()
                page.evaluate(PAINTED)
                result = (time.perf_counter() - start, page.get_by_role("status").first.inner_text())
                best[name] = min(result, best.get(name, result))
    for name, (seconds, shown) in best.items():
        print(f"{name:16} {seconds:.2f} s  {shown}")


if __name__ == "__main__":
    main()
