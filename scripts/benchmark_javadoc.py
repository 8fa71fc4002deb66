#!/usr/bin/env python3
"""Time the javadoc plugin and the javadoc tool, in turn, on java.util and java.time.

    scripts/benchmark_javadoc.py [--runs N] target/release/sylvan

It needs the Debian packages openjdk-17-jdk-headless and openjdk-17-source.
"""

import argparse
import shutil
import statistics
import subprocess
import tempfile
import time
import zipfile
from pathlib import Path

PACKAGES = ("java.base/java/util/", "java.base/java/time/")
XDOCS = "src/documentation/content/xdocs"
PROJECT = {
    "forrest.properties": "project.required.plugins=org.apache.forrest.plugin.input.javadoc\n"
    "javadoc.source-roots=java.base\n",
    "src/documentation/skinconf.xml": "<skinconfig><disable-pdf-link>true</disable-pdf-link></skinconfig>",
    f"{XDOCS}/index.xml": "<document><header><title>JDK</title></header><body/></document>",
}


def seconds(command: list[str], project: Path) -> float:
    """The time of one run from nothing. A failed page or a broken link stops the benchmark."""
    shutil.rmtree(project / "build", ignore_errors=True)
    start = time.monotonic()
    result = subprocess.run(command, cwd=project, capture_output=True, text=True, check=False)
    if result.returncode:
        raise SystemExit(f"{command[0]} failed:\n{result.stderr[-2000:]}")
    return time.monotonic() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--runs", type=int, default=3, metavar="N")
    parser.add_argument("--jdk", type=Path, default=next(Path("/usr/lib/jvm").glob("java-17-openjdk-*"), None))
    parser.add_argument("sylvan", type=Path)
    args = parser.parse_args()
    if not args.jdk or not (args.jdk / "lib/src.zip").exists():
        parser.error("there is no JDK with lib/src.zip; install one, or name it with --jdk")

    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(args.jdk / "lib/src.zip") as sources:
        project = Path(scratch)
        names = [name for name in sources.namelist() if name.startswith(PACKAGES)]
        sources.extractall(project, names)
        (project / XDOCS).mkdir(parents=True)
        for name, text in PROJECT.items():
            (project / name).write_text(text)
        files = [name for name in names if name.endswith(".java")]
        tool = [str(args.jdk / "bin/javadoc"), "-quiet", "-Xdoclint:none", "-d", "build"]
        tool += ["--patch-module", "java.base=java.base", *files]
        plugin = [str(args.sylvan.resolve()), "build"]
        runs = [(seconds(tool, project), seconds(plugin, project)) for _ in range(args.runs)]
        pages = sum(1 for _ in project.glob("build/site/**/*.html"))
    theirs, ours = (statistics.median(times) for times in zip(*runs, strict=True))
    print(f"{len(files)} files: javadoc {theirs:.1f} s; sylvan {ours:.1f} s for {pages} pages; {theirs / ours:.1f}×")


if __name__ == "__main__":
    main()
