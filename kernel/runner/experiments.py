"""Reads the experiments that a notebook's text invites. docs/reproduction.md has the wording."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from runner.cells import CROSS, Cell

SECTION = re.compile(r"^#+ Try it\b.*?$(.*?)(?=^#|\Z)", re.MULTILINE | re.DOTALL | re.IGNORECASE)
BULLET = re.compile(r"^(?:[-*]|\d+\.) +(.*(?:\n +\S.*)*)", re.MULTILINE)
INVITATION = re.compile(r"(?:^|(?<=[.?!] ))Try .*", re.MULTILINE)
STEP = re.compile(
    r"\b(?:change|and) `(?P<old>[^`]+)` to `(?P<new>[^`]+)`"
    r"|\b(?:move|set|and) \*\*(?P<control>[^*]+)\*\* to "
    r"(?:\*\*(?P<label>[^*]+)\*\*|(?P<number>-?\d+(?:\.\d+)?))"
    r"|\b(?:run|try) `(?P<code>[^`]+)`",
    re.IGNORECASE,
)
WORDING = "change `old` to `new`, move **control** to 6, or run `code`"


class ExperimentError(Exception):
    """The text asks for something that cannot be done as it is worded."""


@dataclass(frozen=True)
class Change:
    old: str
    new: str


@dataclass(frozen=True)
class Move:
    control: str
    value: str


@dataclass(frozen=True)
class Run:
    code: str


type Step = Change | Move | Run


@dataclass(frozen=True)
class Experiment:
    text: str

    def steps(self) -> list[Step]:
        steps = [_step(match) for match in STEP.finditer(self.text)]
        if not steps:
            raise ExperimentError(f"It has no step to take. Write: {WORDING}.")
        if stray := re.search("`[^`]+`", STEP.sub("", self.text)):
            raise ExperimentError(f"{stray[0]} is part of no step. Write: {WORDING}.")
        return steps

    def changes_code(self) -> bool:
        return any(match["old"] for match in STEP.finditer(self.text))

    def foretells_a_cross(self) -> bool:
        return CROSS in self.text


def experiments(cells: list[Cell]) -> Iterator[Experiment]:
    """The bullets under "Try it", and every other sentence that starts with "Try"."""
    text = "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
    for section in SECTION.findall(text):
        for bullet in BULLET.findall(section) or [section]:
            yield Experiment(" ".join(bullet.split()))
    prose = SECTION.sub(lambda section: _beside_bullets(section[1]), text)
    yield from map(Experiment, INVITATION.findall(prose))


def _beside_bullets(section: str) -> str:
    return BULLET.sub("", section) if BULLET.search(section) else ""


def _step(match: re.Match[str]) -> Step:
    if match["old"]:
        return Change(match["old"], match["new"])
    if match["control"]:
        return Move(match["control"], match["label"] or match["number"])
    return Run(match["code"])
