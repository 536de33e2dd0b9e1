"""The command behind `kernel/qcs reproduce`."""

import argparse
import os
import sys
import time
from pathlib import Path

from runner.project import Project


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="kernel/qcs reproduce",
        description="Runs notebooks into target/notebooks/, and saves figures in target/figures/.",
    )
    parser.add_argument(
        "names",
        nargs="*",
        metavar="NAME",
        help="the start of a name or path: fig03, lessons/; README or docs/ for the manual",
    )
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--refresh", action="store_true", help="write the outputs into notebooks/")
    mode.add_argument("--check", action="store_true", help="fail if saved text outputs are stale")
    options = parser.parse_args()

    project = Project(Path(__file__).resolve().parents[2])
    names = options.names or ["notebooks/"]
    if unknown := [name for name in options.names if not project.find([name])]:
        parser.error("no notebook or page has a name that starts with " + ", ".join(unknown))

    os.environ["QCS_BATCH"] = "1"
    paths = project.find(names)
    failures = 0
    for path in paths:
        print(path.relative_to(project.root), end=" ", flush=True)
        start = time.monotonic()
        problems = project.run(path, refresh=options.refresh, check=options.check)
        print("FAILED" if problems else "ok", f"({time.monotonic() - start:.0f} s)", flush=True)
        for problem in problems:
            print("    " + problem.replace("\n", "\n    "), flush=True)
        failures += bool(problems)
    print(f"{len(paths) - failures} passed, {failures} failed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
