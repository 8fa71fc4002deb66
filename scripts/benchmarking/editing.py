"""What an author waits for: threads, a rebuild, the preview after a save, and one `get`."""

import http.client
import itertools
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from make_site import path_of

from .generated import generate, lacks_content
from .real import sources
from .timing import Bench, Contender, print_head, print_row, ratio

PAGES = 1_000
EDITED = path_of(PAGES // 2)
IDENTITY = """<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform">
<template match="@*|node()"><copy><apply-templates select="@*|node()"/></copy></template></stylesheet>"""


class Editor:
    """Adds a new paragraph to one page at each call."""

    def __init__(self, project: Path) -> None:
        self.file = project / f"src/documentation/content/xdocs/{EDITED}.xml"
        self.original, self.numbers, self.mark = self.file.read_text(encoding="utf-8"), itertools.count(), ""

    def edit(self) -> None:
        self.mark = f"edit{next(self.numbers)}mark"
        self.file.write_text(self.original.replace("</body>", f"<p>{self.mark}</p></body>"), encoding="utf-8")


def lacks(mark: Callable[[], str], file: Path) -> str | None:
    return None if file.is_file() and mark().encode() in file.read_bytes() else f"{file.name} lacks `{mark()}`"


def save_to_serve(bench: Bench, project: Path, editor: Editor) -> list[float]:
    """For each save, the seconds until the server has answered with the new text."""
    command = [bench.sylvan, "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=project, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            ports = (found[1] for line in server.stdout or [] if (found := re.search(r"127\.0\.0\.1:(\d+)", line)))
            connection = http.client.HTTPConnection("127.0.0.1", int(next(ports)), timeout=bench.patience)

            def page() -> bytes:
                connection.request("GET", f"/{EDITED}.html")
                return connection.getresponse().read()

            page()
            taken = []
            for _ in range(4 * bench.runs):
                time.sleep(0.2)
                start = time.perf_counter()
                editor.edit()
                while editor.mark.encode() not in page():
                    if time.perf_counter() - start > 10:
                        sys.exit("the server has not seen an edit in 10 s")
                taken.append(time.perf_counter() - start)
            return taken
        finally:
            server.terminate()


def report_get(bench: Bench, xsltproc: str) -> None:
    if (project := sources(bench, bench.shared / "sites/zookeeper", None)) is None:
        sys.exit("the shared material has no zookeeper/project")
    (project / "identity.xsl").write_text(IDENTITY, encoding="utf-8")
    source, out = "src/documentation/content/xdocs/index.xml", project / "answer"

    def contender(*command: str) -> Contender:
        def lacking() -> str | None:
            out.write_bytes(subprocess.run(command, cwd=project, capture_output=True).stdout)
            return lacks(lambda: "ZooKeeper", out)

        return Contender(command, project, lambda: None, lacking)

    ours = contender(bench.sylvan, "get", "index.html")
    row = bench.race({"get": ours, "xsltproc": contender(xsltproc, "--nonet", "--novalid", "identity.xsl", source)}, 8)
    times = (f"{row[name].seconds * 1000:.1f} ms" for name in row)
    print_row("`sylvan get index.html` on zookeeper, against xsltproc", *times, ratio(row, "get", "xsltproc", 1))


def report(bench: Bench, xsltproc: str | None) -> None:
    project, lacking = generate(bench, PAGES), partial(lacks_content, PAGES)
    editor, out = Editor(project), project / "build/site"

    def lacks_edit() -> str | None:
        return lacks(lambda: editor.mark, out / f"{EDITED}.html") or lacking(out)

    row = bench.race(
        {
            "one": bench.cold(project, lacking, "--jobs", "1"),
            "two": bench.cold(project, lacking, "--jobs", "2"),
            "rebuild": Contender([bench.sylvan, "build", "--jobs", "2"], project, editor.edit, lacks_edit),
        },
        2,
    )
    one, two, rebuild = (f"{it.seconds:.2f} s" for it in row.values())
    print_head("Measure", "Time", "Against", "Ratio")
    print_row(f"One thread against two, {PAGES:,} pages", one, two, ratio(row, "one", "two", 2))
    print_row("A cold build against a rebuild after one edit", two, rebuild, ratio(row, "two", "rebuild"))
    if xsltproc:
        report_get(bench, xsltproc)
    taken = [it * 1000 for it in save_to_serve(bench, project, editor)]
    print(
        f"\nFrom saving one of {PAGES:,} pages to `serve` having sent the new one: "
        f"{statistics.median(taken):.0f} ms, and {max(taken):.0f} ms at worst in {len(taken)} saves."
    )
