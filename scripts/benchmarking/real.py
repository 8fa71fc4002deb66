"""Cold builds of the real sites in the shared material."""

import json
import re
import shutil
import statistics
import subprocess
from functools import partial
from pathlib import Path

from check_sites import check_out, find_clone
from compare_site import compare
from compare_sites import known_differences

from .timing import Bench, Row, print_head, print_row, ratio

ON_FORREST = "--forrest-home"


def sources(bench: Bench, folder: Path, clones: Path | None) -> Path | None:
    project, site = bench.scratch / folder.name, json.loads((folder / "site.json").read_text(encoding="utf-8"))
    if (folder / "project").is_dir():
        shutil.copytree(folder / "project", project, dirs_exist_ok=True)
        subprocess.run(["chmod", "-R", "u+w", project], check=True)
    elif clones and (clone := find_clone(clones, site["commit"])):
        check_out(clone, site, project)
    else:
        return None
    return project


def differs(folder: Path, exact: bool, out: Path) -> str | None:
    """The comparison that CI makes: every page's text and links, and every PDF."""
    known = known_differences(exact)
    faults = compare(folder / "reference", out, exact, None).items()
    return next((f"{name}: {fault}" for name, fault in faults if fault and (folder.name, name) not in known), None)


def lacks_pages(folder: Path, out: Path) -> str | None:
    wanted = (folder / "reference/FILES").read_text(encoding="utf-8").splitlines()
    return next((f"no {it}" for it in wanted if it.endswith((".html", ".pdf")) and not (out / it).is_file()), None)


def report(bench: Bench, only: str, clones: Path | None) -> dict[str, Row]:
    rows, absent = {}, []
    print_head("Site", "Pages, PDFs", "Forrest", "sylvan", "Ratio", f"With `{ON_FORREST}`", "Ratio")
    for folder in sorted(it.parent for it in bench.shared.glob("sites/*/site.json") if re.search(only, it.parent.name)):
        if (project := sources(bench, folder, clones)) is None:
            absent.append(folder.name)
            continue
        contenders = bench.cold_forrest(project, partial(lacks_pages, folder))
        if bench.forrest:
            contenders[ON_FORREST] = bench.cold(project, partial(differs, folder, True), ON_FORREST, bench.forrest)
        contenders["sylvan"] = bench.cold(project, partial(differs, folder, False))
        row = rows[folder.name] = bench.race(contenders)
        made = ", ".join(str(len(list((project / "build/site").rglob(it)))) for it in ("*.html", "*.pdf"))
        ours = [it for name in ("sylvan", ON_FORREST) for it in (row.get(name, ""), ratio(row, "Forrest", name))]
        print_row(folder.name, made, row.get("Forrest", ""), *ours)
    if bench.forrest and rows:
        own, theirs = (
            statistics.geometric_mean(row["Forrest"].seconds / row[name].seconds for row in rows.values())
            for name in ("sylvan", ON_FORREST)
        )
        print_row("Geometric mean", "", "", "", f"{own:.0f}×", "", f"{theirs:.0f}×")
    if absent:
        print(f"\nLeft out, for want of a clone under --clones: {', '.join(absent)}.")
    print()
    return rows
