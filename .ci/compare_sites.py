"""Run the shared site checks, and hold their failures equal to the lists of known differences.

A difference that is not listed fails, and so does a listed one that is gone: the lists only shrink.
"""

import argparse
import json
import re
import sys
from pathlib import Path

from check_sites import SITES, check

LISTS = Path(__file__).resolve().parent.parent / "conformance" / "known-differences"
EXACT_LIST = "forrest-home.tsv"


def known_differences(exact: bool) -> set[tuple[str, str]]:
    """The site and file of each line that applies to this kind of comparison."""
    files = [path for path in LISTS.glob("*.tsv") if (path.name == EXACT_LIST) == exact]
    lines = [line for path in files for line in path.read_text(encoding="utf-8").splitlines()]
    rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
    return {(site, name) for site, name, _reason in rows}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clones", type=Path, metavar="DIR")
    parser.add_argument("--forrest-home", type=Path, metavar="DIR")
    parser.add_argument("--only", metavar="REGEX", default="")
    parser.add_argument("sylvan")
    parser.set_defaults(skip=None)
    args = parser.parse_args()

    known = known_differences(bool(args.forrest_home))
    passed = failed = excused = 0
    for manifest in sorted(SITES.glob("*/site.json")):
        folder = manifest.parent
        if not re.search(args.only, folder.name) or not (args.clones or (folder / "project").is_dir()):
            continue
        results = check(folder, json.loads(manifest.read_text(encoding="utf-8")), args)
        listed = {name for site, name in known if site == folder.name}
        for name in sorted(results.keys() | listed):
            fault = results.get(name)
            if bool(fault) != (name in listed):
                print(f"  {name}: {fault or 'no longer differs; take it off the list'}")
                failed += 1
            elif fault:
                excused += 1
            else:
                passed += 1
    print(f"{passed} passed, {failed} failed, {excused} skipped")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
