"""The kernel's start up to its first table, against stock IJava's up to `1 + 1`.

Each start is a new process, launched through jupyter_client on the same JDK. The two take turns,
after one uncounted round that fills the disk cache. Then both run the same declarations, in turns.
"""

import random
import subprocess
import time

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
}


def seconds_to_run(kernel: LiveKernel, cell: str) -> float:
    # IJava looks for a request every 50 ms, so a fixed pause would always meet the same phase.
    time.sleep(random.uniform(0.05, 0.1))
    start = time.perf_counter()
    kernel.run(cell)
    return time.perf_counter() - start


def compare_declarations() -> None:
    with LiveKernel("qcs") as qcs, LiveKernel("java", stderr=subprocess.DEVNULL) as ijava:
        for measure, form in DECLARATIONS.items():
            cells = [form.format(i=i, other=i if i % 2 else '"a"') for i in range(WARM_UP + CELLS)]
            times = [(seconds_to_run(qcs, cell), seconds_to_run(ijava, cell)) for cell in cells]
            ours, stock = zip(*times[WARM_UP:], strict=True)
            print_row(f"{measure}; median of {CELLS}", ours, stock, 1.5)


def compare_starts() -> None:
    rounds = [
        (seconds_to_answer("qcs", FIRST_TABLE, "2132"), stock_seconds()) for _ in range(1 + ROUNDS)
    ]
    ours, stock = zip(*rounds[1:], strict=True)
    print_row(
        f"Start to the first table, against IJava's `1 + 1`; median of {ROUNDS}", ours, stock, 1.3
    )


if __name__ == "__main__":
    print_header()
    compare_starts()
    compare_declarations()
