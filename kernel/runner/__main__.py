"""The command behind `kernel/qcs reproduce`."""

import argparse
import os
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from runner.cells import Kernel
from runner.project import Project

AT_ONCE = 2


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
    parser.add_argument(
        "--try-it",
        action="store_true",
        help='also do what each "Try it" says, and move each control to its ends; --check does too',
    )
    options = parser.parse_args()

    project = Project(Path(__file__).resolve().parents[2])
    names = options.names or ["notebooks/"]
    if unknown := [name for name in options.names if not project.find([name])]:
        parser.error("no notebook or page has a name that starts with " + ", ".join(unknown))

    os.environ["QCS_BATCH"] = "1"
    paths = project.find(names)

    def run(path: Path) -> tuple[list[str], float]:
        start = time.monotonic()
        try_it = options.try_it or options.check
        problems = project.run(path, refresh=options.refresh, check=options.check, try_it=try_it)
        return problems, time.monotonic() - start

    failures = 0
    with ThreadPoolExecutor(AT_ONCE) as pool:
        try:
            for path, (problems, seconds) in zip(paths, pool.map(run, paths), strict=True):
                verdict = "FAILED" if problems else "ok"
                print(path.relative_to(project.root), verdict, f"({seconds:.0f} s)", flush=True)
                for problem in problems:
                    print("    " + problem.replace("\n", "\n    "), flush=True)
                failures += bool(problems)
        except KeyboardInterrupt:
            pool.shutdown(wait=False, cancel_futures=True)
            Kernel.stop_all()
            return 128 + signal.SIGINT
    print(f"{len(paths) - failures} passed, {failures} failed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
