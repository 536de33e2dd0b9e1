"""The kernel's start up to its first table, against stock IJava's up to `1 + 1`.

Each start is a new process, launched through jupyter_client on the same JDK. The two take turns,
after one uncounted round that fills the disk cache.
"""

from cold_start import seconds_to_answer, stock_seconds
from report import print_header, print_row

ROUNDS = 9
FIRST_TABLE = "star(10, 7.5, 0).stations(12).sequential().request(7, 8)"


def main() -> None:
    rounds = [
        (seconds_to_answer("qcs", FIRST_TABLE, "2132"), stock_seconds()) for _ in range(1 + ROUNDS)
    ]
    ours, stock = zip(*rounds[1:], strict=True)
    print_header()
    print_row(
        f"Start to the first table, against IJava's `1 + 1`; median of {ROUNDS}", ours, stock, 1.3
    )


if __name__ == "__main__":
    main()
