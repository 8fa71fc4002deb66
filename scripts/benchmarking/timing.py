"""Runs commands in turn, and takes each one's median time and peak memory."""

import os
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path


@dataclass(frozen=True)
class Contender:
    command: Sequence[str | Path]
    folder: Path
    # Neither of these is timed. `lacking` says what is wrong with the output, if anything is.
    prepare: Callable[[], object]
    lacking: Callable[[], str | None]
    environment: dict[str, str] = field(default_factory=dict)
    is_slow: bool = False


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: float
    given_up: bool = False

    def __str__(self) -> str:
        if self.given_up:
            return f"over {self.seconds:.0f} s"
        return f"{self.seconds:.{2 if self.seconds < 10 else 1}f} s, {self.megabytes:.0f} MB"


Row = dict[str, Timing]


@dataclass(frozen=True)
class Bench:
    sylvan: str
    forrest: Path | None
    shared: Path
    scratch: Path
    runs: int
    enough: float
    patience: float

    def race(self, contenders: dict[str, Contender], repeats: int = 1) -> Row:
        taken: dict[str, list[Timing]] = {name: [] for name in contenders}
        for _ in range(self.runs * repeats):
            for name, contender in contenders.items():
                has_had_enough = contender.is_slow and sum(it.seconds for it in taken[name]) > self.enough
                if not has_had_enough and not any(it.given_up for it in taken[name]):
                    taken[name].append(self.once(name, contender))
        return {
            name: runs[-1]
            if runs[-1].given_up
            else Timing(statistics.median(it.seconds for it in runs), max(it.megabytes for it in runs))
            for name, runs in taken.items()
        }

    def once(self, name: str, contender: Contender) -> Timing:
        contender.prepare()
        with tempfile.TemporaryFile() as said:
            environment, start = {**os.environ, **contender.environment}, time.perf_counter()
            child = subprocess.Popen(
                contender.command,
                cwd=contender.folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=said,
                stderr=said,
                start_new_session=True,
            )
            watchdog = threading.Timer(self.patience, os.killpg, [child.pid, signal.SIGKILL])
            watchdog.start()
            try:
                _, status, usage = os.wait4(child.pid, 0)
                seconds = time.perf_counter() - start
            except KeyboardInterrupt:
                os.killpg(child.pid, signal.SIGKILL)
                raise
            finally:
                watchdog.cancel()
            child.returncode = os.waitstatus_to_exitcode(status)
            if seconds < self.patience and (fault := contender.lacking()):
                said.seek(0)
                sys.exit(f"{said.read()[-1500:].decode(errors='replace')}\n{name} in {contender.folder.name}: {fault}")
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Timing(seconds, megabytes, seconds >= self.patience)

    def cold(self, project: Path, lacking: Callable[[Path], str | None], *flags: str | Path) -> Contender:
        """A build with no output and no cache to start from."""
        return from_nothing([self.sylvan, "build", "--out", "build/site", *flags], project, lacking, {})

    def cold_forrest(self, project: Path, lacking: Callable[[Path], str | None]) -> dict[str, Contender]:
        if self.forrest is None:
            return {}
        command = [str(self.forrest / "bin/forrest"), "-Dforrest.validate=false", "-Dforrest.validate.sitemap=false"]
        command.append(f"-Dproject.site-dir={project / 'build/site'}")
        environment = {"FORREST_HOME": str(self.forrest)}
        if java := shutil.which("java"):
            environment["JAVA_HOME"] = os.environ.get("JAVA_HOME", str(Path(java).resolve().parent.parent))
        return {"Forrest": replace(from_nothing(command, project, lacking, environment), is_slow=True)}


def from_nothing(
    command: Sequence[str | Path], project: Path, lacking: Callable[[Path], str | None], environment: dict[str, str]
) -> Contender:
    """The command writes to build/site, and keeps nothing outside build."""
    build = project / "build"
    return Contender(
        command, project, lambda: shutil.rmtree(build, ignore_errors=True), lambda: lacking(build / "site"), environment
    )


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_head(*cells: str) -> None:
    print_row(*cells)
    print("|---" * len(cells) + "|")


def ratio(row: Row, slow: str, fast: str, digits: int = 0) -> str:
    if slow not in row or fast not in row:
        return ""
    return f"{'over ' * row[slow].given_up}{row[slow].seconds / row[fast].seconds:.{digits}f}×"
