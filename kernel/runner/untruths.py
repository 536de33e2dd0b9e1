"""What a notebook shows that is not so, or no longer so after a change."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from runner.cells import Cell, verdicts

STRING = re.compile(r'"((?:[^"\\\n]|\\.)*)"')
NUMBER = re.compile(r"(?<![\w/.,])\d+(?:[.,]\d+)*(?![\w%]|[.,]\d)")


@dataclass(frozen=True)
class Figure:
    description: str
    pixels: str
    titles: str
    points_outside: int


def clipped_points(cells: list[Cell]) -> list[str]:
    return [
        f"Cut off: {figure.points_outside} outside the axes of: {figure.description}"
        for figure in _figures(cells)
        if figure.points_outside
    ]


def idle_claims(cells: list[Cell]) -> list[str]:
    """In a notebook as saved, a claim that does not apply is one that is never checked."""
    return [
        f"Never checked, as it does not apply: {claim}"
        for claim, verdict in verdicts(cells)
        if verdict == "inapplicable"
    ]


def stale_titles(before: list[Cell], after: list[Cell]) -> list[str]:
    """The titles that keep a number which is typed in the code, over a picture that changed."""
    pictures = {figure.pixels for figure in _figures(before)}
    titles = "\n".join(figure.titles for figure in _figures(before))
    code = "\n".join(cell.source for cell in before if cell.cell_type == "code")
    typed = {
        words
        for words in STRING.findall(code)
        if NUMBER.search(words) and re.search(r"[^\W\d]", words) and words in titles
    }
    return [
        f'Stale title: "{words}" is typed in, and the figure changed'
        for figure in _figures(after)
        for words in sorted(typed)
        if figure.pixels not in pictures and words in figure.titles
    ]


def stale_figure(cells: list[Cell]) -> list[str]:
    """Takes cells that drew a panel and then showed the variable `figure`."""
    pictures = [figure.pixels for figure in _figures(cells)]
    if not pictures or pictures[-1] in pictures[:-1]:
        return []
    return ["The variable `figure` is not what the controls show: assign it in their function"]


def false_ticks(before: list[Cell], after: list[Cell]) -> list[str]:
    """The claims that quote values, and keep their words and their tick under other parameters."""
    ticked = {claim for claim, verdict in verdicts(before) if verdict == "holds"}
    return [
        f"False tick: its numbers are those of other parameters: {claim}"
        for claim, verdict in verdicts(after)
        if verdict == "holds" and claim in ticked and set(NUMBER.findall(claim)) - {"0", "1"}
    ]


def _figures(cells: list[Cell]) -> Iterator[Figure]:
    for cell in cells:
        for output in cell.get("outputs", []):
            if facts := output.get("metadata", {}).get("qcs_figure"):
                text, pixels = output.data["text/plain"], output.data["image/png"]
                yield Figure(text, pixels, "\n".join(facts["titles"]), facts["outside"])
