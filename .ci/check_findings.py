#!/usr/bin/env python3
"""Holds what `sylvan check` finds on the real sites against what Forrest made of them.

A link that it calls broken was broken for Forrest, an anchor that it misses is not in Forrest's page,
and a page that it calls unlinked is not in Forrest's site. It may call nothing else an error.
"""

import argparse
import html
import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any
from urllib.parse import unquote

SITES = Path(__file__).parent / "../../shared/sites"


def is_true(finding: dict[str, Any], site: Path) -> bool:
    quoted = re.findall("`([^`]*)`", finding["message"])
    match finding["code"]:
        case "broken-link" | "missing-image":
            broken = json.loads((site / "site.json").read_text())["broken"]
            return any(quoted[0] in (uri, uri + "index.html", uri.split("error:")[-1]) for uri in broken)
        case "missing-anchor":
            page = (site / "reference" / quoted[0]).read_text(errors="replace")
            anchors = {unquote(html.unescape(name)) for name in re.findall('(?:id|name)="([^"]*)"', page)}
            return quoted[1].removeprefix("#") not in anchors
        case "unlinked-page":
            return quoted[0] not in (site / "reference/FILES").read_text().splitlines()
        case _:
            return bool(finding["severity"] == "warning")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sylvan")
    sylvan = parser.parse_args().sylvan
    true = false = 0
    for project in sorted(SITES.glob("*/project")):
        run = subprocess.run([sylvan, "check", "--json", project], stdout=subprocess.PIPE)
        for finding in json.loads(run.stdout)["findings"]:
            if is_true(finding, project.parent):
                true += 1
            else:
                false += 1
                print(f"{project.parent.name}: false alarm: {finding}")
    print(f"sylvan check: {true} findings hold, {false} do not")
    return 0 if true and not false else 1


if __name__ == "__main__":
    sys.exit(main())
