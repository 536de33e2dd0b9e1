"""A benchmark's results, as a Markdown table."""

from collections.abc import Sequence
from statistics import median


def print_header() -> None:
    print("| Measure | Ours | Peer | Ratio | Target | Result |\n|---|---|---|---|---|---|")


def print_row(
    measure: str, ours: Sequence[float], peer: Sequence[float], most: float | None
) -> None:
    """Compares the medians of two samples of seconds; `most` is the highest ratio allowed."""
    ratio = median(ours) / median(peer)
    verdict = "none | " if most is None else f"≤ {most} | {'met' if ratio <= most else 'missed'}"
    print(
        f"| {measure} | {_spread(ours)} | {_spread(peer)} | {ratio:.2f} | {verdict} |", flush=True
    )


def _spread(seconds: Sequence[float]) -> str:
    least, middle, most = (1000 * summary(seconds) for summary in (min, median, max))
    return f"{middle:.0f} ms ({least:.0f} to {most:.0f})"
