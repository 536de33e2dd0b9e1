"""Times a kernel's start. As a program, it prints the seconds that stock IJava takes.

Other benchmarks use those seconds as a unit of time on this machine. It is no peer of theirs.
"""

import subprocess
import time

from live_kernel import LiveKernel


def seconds_to_answer(
    kernel_name: str, cell: str, expected: str, kernels: str | None = None
) -> float:
    """From launching a new process until the answer to its first cell has arrived."""
    start = time.perf_counter()
    # IJava's log would bury the report.
    with LiveKernel(kernel_name, kernels, stderr=subprocess.DEVNULL) as kernel:
        answer = kernel.run(cell).text
        seconds = time.perf_counter() - start
    if expected not in answer:
        raise AssertionError(f"{cell} gave {answer}")
    return seconds


def stock_seconds() -> float:
    return seconds_to_answer("java", "1 + 1", "2")


if __name__ == "__main__":
    print(stock_seconds())
