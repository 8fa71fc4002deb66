#!/usr/bin/env python3
"""Send mixed requests to `sylvan serve` while its files change, and check each answer and its memory.

    scripts/soak.py [--requests N] [--connections N] target/release/sylvan

It makes a project in a temporary folder, and starts its own server on a free loopback port. Each file
carries a number that grows with every edit. An answer is right if its numbers are no lower than those
saved before the request was sent, and no higher than those saved when the answer came. Memory is level
if the last tenth of the run takes at most a tenth more than the sixth did. Needs Linux.
"""

import argparse
import asyncio
import json
import random
import re
import statistics
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from pathlib import Path

PAGES = 60
EDIT_EVERY = 25
PATIENCE = 120
BROWSER = {"Accept": "text/html"}
XDOCS = "src/documentation/content/xdocs"
SITEMAP = """<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
  <map:match pattern="echo.txt">
    <map:generate src="skinconf.xml"/>
    <map:transform src="echo.xsl">
      <map:parameter name="said" value="{properties:project.soak} {request-param:word}"/>
    </map:transform>
    <map:serialize type="text"/>
  </map:match>
  <map:match pattern="cycle*"><map:generate src="cocoon:/cycle{1}x"/><map:serialize/></map:match>
</map:pipeline></map:pipelines></map:sitemap>"""
ECHO = """<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="said"/><xsl:template match="/">MARK <xsl:value-of select="$said"/></xsl:template>
</xsl:stylesheet>"""
DOCUMENT = """<!DOCTYPE document PUBLIC "-//APACHE//DTD Documentation V2.0//EN" "document-v20.dtd">
<document><header><title>Trees</title></header><body><p>MARK</p>{}</body></document>""".format(
    '<section><title>Oak</title><p>See <a href="site:page0">the first page</a>.</p></section>' * 5
)
MENU = "".join(f'<page{n} label="Page {n}" href="page{n}.html"/>' for n in range(PAGES))


class WrongAnswer(Exception):
    pass


def expect(holds: object, what: str) -> None:
    if not holds:
        raise WrongAnswer(what)


@dataclass
class File:
    """`MARK` in the text stands for the file's name and number."""

    name: str
    path: Path
    text: str
    number: int = 0

    def content(self, number: int) -> str:
        return self.text.replace("MARK", f"({self.name} {number:08})")

    def save(self) -> None:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        draft = self.path.with_name(".draft")
        draft.write_text(self.content(self.number))
        draft.replace(self.path)

    def edit(self) -> None:
        self.number += 1
        self.save()

    def check(self, body: str, least: int) -> int:
        found = [int(number) for number in re.findall(rf"\({self.name} (\d{{8}})\)", body)]
        is_right = found and all(least <= number <= self.number for number in found)
        expect(is_right, f"{self.name} is {found}, not from {least} to {self.number}")
        return found[0]


class Fickle(File):
    """A document that is in turn well, malformed and gone."""

    STATUSES = (200, 500, 404)

    def content(self, number: int) -> str:
        return super().content(number) + "<" * (number % 3 == 1)

    def save(self) -> None:
        if self.number % 3 == 2:
            self.path.unlink()
        else:
            super().save()


class Project:
    def __init__(self, root: Path) -> None:
        xdocs, own = root / XDOCS, root / "src/documentation"
        plugins = "project.required.plugins=org.apache.forrest.plugin.output.pdf"
        self.pages = [File(f"page{n}", xdocs / f"page{n}.xml", DOCUMENT) for n in range(PAGES)]
        self.menu = File("menu", xdocs / "site.xml", f'<site><all label="MARK">{MENU}</all></site>')
        self.stylesheet = File("stylesheet", own / "echo.xsl", ECHO)
        self.properties = File("property", root / "forrest.properties", f"project.soak=MARK\n{plugins}\n")
        self.raw = File("raw", own / "content/raw.bin", "MARK" * 4000)
        self.fickle = Fickle("fickle", xdocs / "fickle.xml", DOCUMENT)
        self.shared = [self.menu, self.stylesheet, self.raw, self.fickle]
        for file in [*self.pages, *self.shared, self.properties]:
            file.save()
        (own / "sitemap.xmap").write_text(SITEMAP)
        (own / "skinconf.xml").write_text("<skinconfig><project-name>Soak</project-name></skinconfig>")


@dataclass
class Response:
    status: int
    headers: dict[str, str]
    body: str


@dataclass
class Client:
    """One connection. A method for each kind of request sends it, and checks the answer."""

    project: Project
    chance: random.Random
    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter

    async def send(
        self, line: str, status: int | None, headers: dict[str, str] | None = None, body: str = ""
    ) -> Response:
        sent = {"Host": "localhost", "Content-Length": str(len(body)), **(headers or {})}
        lines = [f"{line} HTTP/1.1", *(f"{name}: {value}" for name, value in sent.items()), "", body]
        self.writer.write("\r\n".join(lines).encode())
        first, *rest = (await self.reader.readuntil(b"\r\n\r\n")).decode().strip().split("\r\n")
        given = dict(each.split(": ", 1) for each in rest)
        length = 0 if line.startswith("HEAD") else int(given.get("content-length", 0))
        response = Response(int(first.split()[1]), given, (await self.reader.readexactly(length)).decode("latin-1"))
        expect(status in (None, response.status), f"{line}: {response.status}, not {status}: {response.body[:300]}")
        return response

    async def fresh(self, target: str, files: list[File], headers: dict[str, str] | None = None) -> str:
        """The body of an answer that shows these files."""
        before = [file.number for file in files]
        body = (await self.send(f"GET {target}", 200, headers)).body
        for file, least in zip(files, before, strict=True):
            file.check(body, least)
        return body

    async def page(self) -> None:
        page = self.chance.choice(self.project.pages)
        body = await self.fresh(f"/{page.name}.html", [page, self.project.menu])
        expect(body.rstrip().endswith("</html>") and "/_sylvan/" not in body, "a page is cut, or has the script")

    async def tab(self) -> None:
        page = self.chance.choice(self.project.pages)
        body = await self.fresh(f"/{page.name}.html", [page, self.project.menu], BROWSER)
        script = re.search(r'data-run="(\w+)" data-at="(\d+)"', body)
        if not script:
            raise WrongAnswer("a browser's page lacks the script")
        question: dict[str, object] = {
            "run": script[1],
            "at": int(script[2]),
            "page": f"/{page.name}.html",
            "resources": [],
            "hold": False,
        }
        word = (await self.send("POST /_sylvan/wait", 200, body=json.dumps(question))).body
        expect(word in ("later", "reload"), f"a tab is told {word}")

    async def source(self) -> None:
        page = self.chance.choice(self.project.pages)
        await self.fresh(f"/{page.name}.xml", [page])

    async def echo(self) -> None:
        word = f"w{self.chance.getrandbits(64)}"
        body = await self.fresh(f"/echo.txt?word={word}", [self.project.stylesheet, self.project.properties])
        expect(body.endswith(word), f"another request's parameter is in {body}")

    async def raw(self) -> None:
        raw = self.project.raw
        least, whole = raw.number, await self.send("GET /raw.bin", 200)
        number = raw.check(whole.body[:100], least)
        expect(whole.body == raw.content(number), "a raw file is garbled")
        tag, start, is_old = whole.headers["etag"], self.chance.randrange(1000), number < raw.number
        again = await self.send("GET /raw.bin", None, {"If-None-Match": tag})
        expect(again.status == 200 if is_old else again.status == 304 or number < raw.number, "an ETag misleads")
        part = await self.send("GET /raw.bin", None, {"If-Range": tag, "Range": f"bytes={start}-{start + 99}"})
        is_part = part.status == 206 and part.body == whole.body[start : start + 100]
        expect(is_part or (part.status == 200 and number < raw.number), "a range is wrong")

    async def head(self) -> None:
        length = (await self.send("HEAD /raw.bin", 200)).headers["content-length"]
        expect(int(length) == len(self.project.raw.content(0)), f"HEAD gives the length {length}")

    async def fickle(self) -> None:
        file = self.project.fickle
        least, response = file.number, await self.send("GET /fickle.html", None)
        possible = {Fickle.STATUSES[number % 3] for number in range(least, file.number + 1)}
        expect(response.status in possible, f"fickle.html gives {response.status}, not one of {possible}")
        if response.status == 200:
            file.check(response.body, least)

    async def missing(self) -> None:
        await self.send(f"GET /gone{self.chance.getrandbits(64)}.html", 404, BROWSER)

    async def refused(self) -> None:
        await self.send("GET /page0.html", 403, {"Host": "example.org"})
        await self.send("GET /%2e%2e/forrest.properties", 400)

    async def limit(self) -> None:
        await self.send("GET /cycle", 500)

    async def diagram(self) -> None:
        page = self.chance.choice(self.project.pages)
        await self.fresh(f"/_sylvan/?uri={page.name}.html&step=1", [page, self.project.menu])

    async def pdf(self) -> None:
        body = (await self.send(f"GET /{self.chance.choice(self.project.pages).name}.pdf", 200)).body
        expect(body.startswith("%PDF") and body.rstrip().endswith("%%EOF"), "a PDF is cut")


# Each kind, how often it is chosen, and how many requests it sends.
KINDS: list[tuple[Callable[[Client], Awaitable[None]], float, int]] = [
    (Client.page, 30, 1),
    (Client.tab, 10, 2),
    (Client.source, 10, 1),
    (Client.echo, 10, 1),
    (Client.raw, 5, 3),
    (Client.head, 5, 1),
    (Client.fickle, 10, 1),
    (Client.missing, 15, 1),
    (Client.refused, 1, 2),
    (Client.limit, 1, 1),
    (Client.diagram, 0.5, 1),
    (Client.pdf, 0.5, 1),
]


class Soak:
    def __init__(self, project: Project, pid: int, port: int, total: int) -> None:
        self.project, self.pid, self.port, self.total = project, pid, port, total
        self.sent, self.edits = 0, 0
        self.wrong: Counter[str] = Counter()
        self.memory: list[list[float]] = [[] for _ in range(10)]

    def megabytes(self, field: str) -> float:
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(status.split(f"{field}:")[1].split()[0]) / 1024

    def edit(self, chance: random.Random) -> None:
        tenth = min(9, self.sent * 10 // self.total)
        self.memory[tenth].append(self.megabytes("VmRSS"))
        # New properties empty the cache, which later on would hide its growth.
        shared = self.project.shared + [self.project.properties] * (tenth == 0)
        chance.choice(chance.choice([self.project.pages, shared])).edit()
        self.edits += 1

    async def connection(self, seed: int) -> None:
        client = Client(self.project, random.Random(seed), *await asyncio.open_connection("127.0.0.1", self.port))
        while self.sent < self.total:
            ((kind, _, requests),) = client.chance.choices(KINDS, [weight for _, weight, _ in KINDS])
            self.sent += requests
            if self.sent > self.edits * EDIT_EVERY:
                self.edit(client.chance)
            try:
                await asyncio.wait_for(kind(client), PATIENCE)
            except WrongAnswer as wrong:
                self.wrong[f"{kind.__name__}: {wrong}"] += 1
        client.writer.close()

    def report(self, connections: int, seconds: float) -> bool:
        levels = [statistics.median(tenth) for tenth in self.memory]
        is_level = levels[9] <= levels[5] * 1.1
        print(f"{self.sent} requests on {connections} connections in {seconds:.0f} s, with {self.edits} edits")
        print(f"Wrong answers: {self.wrong.total()}")
        for wrong, times in self.wrong.most_common(10):
            print(f"  {times} × {wrong}")
        print("MB in each tenth:", *(f"{level:.0f}" for level in levels), "(level)" if is_level else "(GROWING)")
        print(f"MB at most: {self.megabytes('VmHWM'):.0f}")
        return is_level and not self.wrong


async def run(sylvan: Path, root: Path, requests: int, connections: int) -> bool:
    project, log = Project(root / "project"), root / "log"
    with log.open("w") as stream:
        server = await asyncio.create_subprocess_exec(sylvan, "serve", "--port", "0", root / "project", stderr=stream)
    try:
        while not (address := re.search(r"Serving at http://127\.0\.0\.1:(\d+)/", log.read_text())):
            if server.returncode is not None:
                sys.exit(f"the server did not start:\n{log.read_text()}")
            await asyncio.sleep(0.05)
        soak, began = Soak(project, server.pid, int(address[1]), requests), time.monotonic()
        await asyncio.gather(*(soak.connection(seed) for seed in range(connections)))
    except (OSError, EOFError, asyncio.TimeoutError) as error:
        sys.exit(f"the server stopped answering ({error!r}). Its last words:\n{log.read_text()[-2000:]}")
    else:
        return soak.report(connections, time.monotonic() - began)
    finally:
        if server.returncode is None:
            server.kill()
        await server.wait()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--requests", type=int, default=100_000, metavar="N")
    parser.add_argument("--connections", type=int, default=64, metavar="N")
    parser.add_argument("sylvan", type=Path)
    args = parser.parse_args()
    if args.requests < 20 * EDIT_EVERY or args.connections < 1:
        parser.error(f"it takes at least {20 * EDIT_EVERY} requests and one connection")
    with tempfile.TemporaryDirectory() as root:
        is_well = asyncio.run(run(args.sylvan.resolve(), Path(root), args.requests, args.connections))
    sys.exit(0 if is_well else 1)


if __name__ == "__main__":
    main()
