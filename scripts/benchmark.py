#!/usr/bin/env python3
"""Time cold builds of the shared sites and of generated ones, and print a Markdown table.

    scripts/benchmark.py [--forrest COMMAND] [--runs N] target/release/sylvan ../shared

COMMAND is a working `forrest` launcher. It is run once in each site, in turn with sylvan.
"""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SIZES = (100, 1000)


def measure(command: list[str], project: Path) -> tuple[float, float]:
    """The seconds and the peak megabytes of one build from nothing."""
    shutil.rmtree(project / "build", ignore_errors=True)
    start = time.monotonic()
    quiet = subprocess.DEVNULL
    child = subprocess.Popen(command, cwd=project, stdin=quiet, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(child.pid, 0)
    seconds = time.monotonic() - start
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in (0, 1) or not count(project, "html"):
        sys.exit(f"{command[0]} built no site in {project.name}")
    return seconds, usage.ru_maxrss / 1024


def count(project: Path, suffix: str) -> int:
    return sum(1 for _ in (project / "build" / "site").rglob(f"*.{suffix}"))


def report(project: Path, args: argparse.Namespace) -> float:
    """Prints one row, and returns sylvan's median time."""
    runs = [measure([str(args.sylvan.resolve()), "build"], project) for _ in range(args.runs)]
    seconds, megabytes = statistics.median(each for each, _ in runs), max(each for _, each in runs)
    row = f"| {project.name} | {count(project, 'html')} | {count(project, 'pdf')} | {seconds:.2f} | {megabytes:.0f} |"
    if args.forrest:
        theirs, _ = measure([args.forrest], project)
        row += f" {theirs:.1f} | {theirs / seconds:.0f}× |"
    print(row, flush=True)
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--forrest", metavar="COMMAND")
    parser.add_argument("--runs", type=int, default=5, metavar="N")
    parser.add_argument("--only", metavar="REGEX", default="^(?!plugin-)", help="the shared sites to build")
    parser.add_argument("sylvan", type=Path)
    parser.add_argument("shared", type=Path)
    args = parser.parse_args()

    columns = ["Site", "Pages", "PDFs", "Seconds", "Peak MB"] + ["Forrest's seconds", "Ratio"] * bool(args.forrest)
    print("| " + " | ".join(columns) + " |\n" + "|---" * len(columns) + "|")
    with tempfile.TemporaryDirectory() as scratch:
        for source in sorted(args.shared.glob("sites/*/project")):
            if re.search(args.only, source.parent.name):
                project = Path(shutil.copytree(source, Path(scratch, source.parent.name)))
                subprocess.run(["chmod", "-R", "u+w", project], check=True)
                report(project, args)
        times = []
        for size in SIZES:
            project = Path(scratch, f"generated-{size}")
            subprocess.run([sys.executable, args.shared / "tools/make_site.py", str(size), project], check=True)
            times.append(report(project, args))
    print(f"\n{SIZES[1]} pages take {times[1] / times[0]:.1f} times as long as {SIZES[0]}.")


if __name__ == "__main__":
    main()
