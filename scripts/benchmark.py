#!/usr/bin/env python3
"""Time sylvan, Forrest and Hugo in turn on the same sites, and print Markdown tables.

    scripts/benchmark.py [--forrest DIR] [--clones DIR] [SYLVAN [SHARED]]

Without SYLVAN, a release build is made. Hugo and xsltproc are looked for on PATH. What is absent is
named and left out. A site that comes out incomplete stops the run.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PARTS = ("real", "generated", "editing")


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    option = parser.add_argument
    option("--forrest", type=Path, metavar="DIR", help="a working Forrest installation, or its launcher")
    option("--clones", type=Path, metavar="DIR", help="holds clones of the sites that have code of their own")
    option("--runs", type=int, default=5, metavar="N", help="of each command [5]")
    option("--enough", type=float, default=30, metavar="SECONDS", help="after which Forrest is not run again [30]")
    option("--patience", type=float, default=150, metavar="SECONDS", help="after which a run is given up [150]")
    option("--only", metavar="REGEX", default="^(?!plugin-|dropin-)", help="the shared sites to build")
    option("--part", choices=PARTS, action="append", help="measure only this; may be repeated")
    option("--chart", type=Path, metavar="FILE", help="draw the cold builds as SVG")
    option("sylvan", type=Path, nargs="?")
    option("shared", type=Path, nargs="?", default=ROOT.parent / "shared")
    return parser.parse_args()


def forrest_home(given: Path | None) -> Path | None:
    if given is None:
        print("Forrest is left out: name an installation with --forrest DIR.\n")
        return None
    path = Path(shutil.which(given) or given).resolve()
    home = path.parent.parent if path.is_file() else path
    if not (home / "bin/forrest").is_file():
        sys.exit(f"{given} is no Forrest installation: it has no bin/forrest")
    return home


def find(program: str) -> str | None:
    if (path := shutil.which(program)) is None:
        print(f"{program} is left out: it is not on PATH. Debian's package is `{program}`.\n")
    return path


def main() -> None:
    args = arguments()
    if not (args.shared / "tools/make_site.py").is_file():
        sys.exit(f"{args.shared} is not the shared material: it has no tools/make_site.py")
    sys.dont_write_bytecode = True
    sys.path += [str(args.shared.resolve() / "tools"), str(ROOT / ".ci")]
    from benchmarking import chart, editing, generated, real
    from benchmarking.timing import Bench

    forrest, hugo, xsltproc = forrest_home(args.forrest), find("hugo"), find("xsltproc")
    if args.sylvan is None:
        subprocess.run([ROOT / "scripts/setup"], check=True)
        subprocess.run(["cargo", "build", "--release", "--locked", "--target-dir", "target"], cwd=ROOT, check=True)
    sylvan = str((args.sylvan or ROOT / "target/release/sylvan").resolve())
    parts, rows = args.part or PARTS, {}
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(sylvan, forrest, args.shared.resolve(), Path(scratch), args.runs, args.enough, args.patience)
        if "real" in parts:
            rows.update(real.report(bench, args.only, args.clones))
        if "generated" in parts:
            rows.update(generated.report(bench, hugo))
        if "editing" in parts:
            editing.report(bench, xsltproc)
    if args.chart and rows:
        args.chart.write_text(chart.draw(rows), encoding="utf-8")


if __name__ == "__main__":
    main()
