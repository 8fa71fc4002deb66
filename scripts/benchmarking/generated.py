"""Cold builds of generated sites of three sizes, against Hugo and Forrest."""

import re
import subprocess
import sys
from functools import partial
from pathlib import Path

from make_site import PART_SIZE, path_of

from .timing import Bench, Contender, Row, from_nothing, print_head, print_row, ratio

SIZES = (100, 1_000, 10_000)


def generate(bench: Bench, pages: int, *flags: str) -> Path:
    project = bench.scratch / f"generated-{pages}{''.join(flags)}"
    if not project.exists():
        subprocess.run([sys.executable, bench.shared / "tools/make_site.py", *flags, str(pages), project], check=True)
    return project


def lacks_content(pages: int, out: Path) -> str | None:
    """Each page is to have its code, its five links, a table of contents and a whole menu."""
    for page in range(pages):
        file = out / f"{path_of(page)}.html"
        text = file.read_text(encoding="utf-8") if file.is_file() else ""
        links = re.findall(r'<a [^>]*href="[^"]*page\d+\.html"[^>]*>\s*(see also|Page)', text)
        if f"run({page});" not in text or links.count("see also") != 5 or text.count("Topic 4") < 2:
            return f"{file.name} lacks content"
        if links.count("Page") < PART_SIZE - 1:
            return f"{file.name} lacks its menu"
    return None


def contenders(bench: Bench, pages: int, hugo: str | None) -> dict[str, Contender]:
    project, lacking = generate(bench, pages), partial(lacks_content, pages)
    found = {"sylvan": bench.cold(project, lacking)}
    if hugo:
        command = [hugo, "--quiet", "--destination", "build/site"]
        found["Hugo"] = from_nothing(command, generate(bench, pages, "--hugo"), lacking, {})
    return found | bench.cold_forrest(project, lacking)


def report(bench: Bench, hugo: str | None) -> dict[str, Row]:
    # The sizes are compared too, so they take turns like the programs: a machine's speed drifts.
    sizes = {f"{pages:,}": contenders(bench, pages, hugo) for pages in SIZES}
    taken = bench.race({f"{name} {size}": it for size, each in sizes.items() for name, it in each.items()})
    rows = {size: {name: taken[f"{name} {size}"] for name in each} for size, each in sizes.items()}
    print_head("Pages", "Forrest", "Hugo", "sylvan", "Forrest ÷ sylvan", "sylvan ÷ Hugo")
    for size, row in rows.items():
        times = (row.get(name, "") for name in ("Forrest", "Hugo", "sylvan"))
        print_row(size, *times, ratio(row, "Forrest", "sylvan"), ratio(row, "sylvan", "Hugo", 2))
    *_, middle, largest = (row["sylvan"].seconds for row in rows.values())
    print(f"\n{SIZES[-1]:,} pages take {largest / middle:.1f} times as long as {SIZES[-2]:,}.\n")
    return {f"{size} pages": row for size, row in rows.items()}
