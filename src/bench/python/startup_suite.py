"""The kernel's start up to its first table, against stock IJava's up to `1 + 1`.

As they are installed, only our kernel starts with a class archive. So IJava is also timed at its
best: with an archive of its own, and the options that our JVM has.

Each start is a new process, launched through jupyter_client on the same JDK. The three take turns,
after one uncounted round that fills the disk cache. Then all run the same declarations, in turns.
"""

import json
import random
import subprocess
import tempfile
import time
from pathlib import Path

from jupyter_client.kernelspec import KernelSpecManager

from cold_start import seconds_to_answer, stock_seconds
from live_kernel import LiveKernel
from report import print_header, print_row

ROUNDS = 9
FIRST_TABLE = "star(10, 7.5, 0).stations(12).sequential().request(7, 8)"
WARM_UP, CELLS = 10, 30
DECLARATIONS = {
    "Declare a variable": "var fresh{i} = List.of({i});",
    "Declare it again": "var same = List.of({i});",
    "Declare it again, with another type": "var changing = List.of({other});",
    "Declare one whose types are checked for a warning": "double share{i} = {i} / 7.0;",
}


def seconds_to_run(kernel: LiveKernel, cell: str) -> float:
    # IJava looks for a request every 50 ms, so a fixed pause would always meet the same phase.
    time.sleep(random.uniform(0.05, 0.1))
    start = time.perf_counter()
    kernel.run(cell)
    return time.perf_counter() - start


def install_tuned_ijava(kernels: Path) -> None:
    """Writes the kernel "tuned", and runs it once to make its archive."""
    specs = KernelSpecManager()
    stock, ours = specs.get_kernel_spec("java"), specs.get_kernel_spec("qcs")
    options = [word for word in ours.argv if word.startswith("-XX:") and "Archive" not in word]

    archive = kernels / "classes.jsa"
    (kernels / "tuned").mkdir()

    def write_spec(archive_option: str) -> None:
        argv = [ours.argv[0], *options, f"-XX:{archive_option}={archive}", *stock.argv[1:]]
        (kernels / "tuned/kernel.json").write_text(json.dumps(stock.to_dict() | {"argv": argv}))

    write_spec("ArchiveClassesAtExit")
    quiet = subprocess.DEVNULL
    with LiveKernel("tuned", str(kernels), stdout=quiet, stderr=quiet) as kernel:
        kernel.run("var two = 1 + 1; two")
        kernel.start("System.exit(0);")
        while kernel.manager.is_alive():
            time.sleep(0.1)
    if not archive.exists():
        raise AssertionError("IJava left no class archive")
    write_spec("SharedArchiveFile")


def print_rows(measure: str, rounds: list[list[float]], most: float) -> None:
    ours, stock, tuned = zip(*rounds, strict=True)
    print_row(f"{measure}; median of {len(rounds)}; stock IJava", ours, stock, most)
    print_row("The same; IJava with a class archive and our options", ours, tuned, None)


def compare_declarations(kernels: str) -> None:
    with (
        LiveKernel("qcs") as qcs,
        LiveKernel("java", stderr=subprocess.DEVNULL) as stock,
        LiveKernel("tuned", kernels, stderr=subprocess.DEVNULL) as tuned,
    ):
        for measure, form in DECLARATIONS.items():
            cells = [form.format(i=i, other=i if i % 2 else '"a"') for i in range(WARM_UP + CELLS)]
            times = [[seconds_to_run(each, cell) for each in (qcs, stock, tuned)] for cell in cells]
            print_rows(measure, times[WARM_UP:], 1.5)


def compare_starts(kernels: str) -> None:
    rounds = [
        [
            seconds_to_answer("qcs", FIRST_TABLE, "2132"),
            stock_seconds(),
            seconds_to_answer("tuned", "1 + 1", "2", kernels),
        ]
        for _ in range(1 + ROUNDS)
    ]
    print_rows("Start to the first table, against `1 + 1`", rounds[1:], 1.3)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        install_tuned_ijava(Path(folder))
        print_header()
        compare_starts(folder)
        compare_declarations(folder)
