"""What a handout keeps from students: outputs, solutions and expected values."""

import base64
import re
import zlib
from collections.abc import Callable, Iterator
from copy import deepcopy
from itertools import count
from textwrap import shorten
from typing import NamedTuple

import nbformat
from nbformat import NotebookNode

from runner.cells import Cell, tags
from runner.saved import METADATA

# qcs.kernel.exercise.SealedCell describes the seal, and reads it.
SEAL_VERSION = 1
TEXT_OR_COMMENT = re.compile(
    r'""".*?"""|"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])\'|//[^\n]*|/\*.*?\*/', re.DOTALL
)
EXERCISE = re.compile(r"\bexercise\s*\(")
ANSWER = re.compile(r"\.\s*(answer|require)\s*\(")
EMPTY_ANSWER = re.compile(ANSWER.pattern + r"\s*\)(?:\s*;)?")
CODE_IN_PROSE = re.compile(r"(```.*?```|`[^`\n]+`|\$\$.*?\$\$|\$[^$\n]+\$)", re.DOTALL)
SOLUTIONS_LINK = re.compile(r"\[[^\[\]]*\]\((?:[^)\s]*/)?solutions(?:/[^)\s]*)?\)(?: · )?")
FOLDED_SOLUTION = re.compile(
    r"<details[^>]*>\s*<summary(?:(?!</summary>).)*(?:solution|answer).*?</details>",
    re.DOTALL | re.IGNORECASE,
)
HEADING = re.compile(r"(#+) +(.*)")
SOLUTION_TITLE = re.compile(r"(?:worked )?(?:solution|answer)s?(?: (?:to|of|for) .*|[\W\d]*)")


class Section(NamedTuple):
    """Solutions, which last until the next heading that is not below their own."""

    depth: int
    reason: str


class HandoutError(Exception):
    """The handouts cannot be made as they were asked for."""


def for_students(lesson: NotebookNode) -> tuple[NotebookNode, list[str]]:
    """A copy with no outputs, no solutions and no answers filled in; and what it leaves out."""
    handout = deepcopy(lesson)
    # The state of the widgets, which is saved here, holds what was typed into their boxes.
    handout.metadata = nbformat.from_dict(METADATA)
    kept, omissions = [], []
    section: Section | None = None
    for number, cell in enumerate(handout.cells, 1):
        if "BEGIN SOLUTION" in cell.source or "BEGIN HIDDEN TESTS" in cell.source:
            raise HandoutError(f"cell {number} is for nbgrader: use its generate_assignment")
        left_out = []
        if {"solution", "solutions"} & set(tags(cell)):
            left_out, cell.source = [(cell.source, "has the tag solution")], ""
        elif cell.cell_type == "markdown":
            cell.source, left_out, section = _without_solution_sections(cell.source, section)
        elif section:
            left_out, cell.source = [(cell.source, section.reason)], ""
        cell.metadata.pop("execution", None)
        if cell.cell_type == "code":
            cell.update(outputs=[], execution_count=None, source=_unanswered(cell.source))
        else:
            left_out += [(text, "is folded") for text in FOLDED_SOLUTION.findall(cell.source)]
            cell.source = SOLUTIONS_LINK.sub("", FOLDED_SOLUTION.sub("", cell.source)).strip()
        omissions += [f'cell {number}: "{shorten(text, 60)}" {why}' for text, why in left_out]
        if cell.source or (cell.cell_type == "code" and not left_out):
            kept.append(cell)
    handout.cells = kept
    return handout, omissions


def seal_answers(handout: NotebookNode) -> None:
    """Seals each cell that defines an exercise, or that its author has folded."""
    names = (f"question{number}" for number in count(1))
    for cell in handout.cells:
        if cell.cell_type != "code" or "runSealed(" in cell.source:
            continue
        if _is_folded(cell) or EXERCISE.search(_code_alone(cell.source)):
            # The call that a student fills in must stay open.
            hidden, calls = _apart_from_answers(cell.source, names)
            cell.source = f'// Run this cell.\nrunSealed("{seal(hidden)}");{calls}'
            cell.metadata["jupyter"] = {"source_hidden": not calls}


def seal(code: str) -> str:
    return f"{SEAL_VERSION}:{base64.b64encode(zlib.compress(code.encode(), 9)).decode()}"


def outside_code(markdown: str, change: Callable[[str], str]) -> str:
    """Changes the prose, and leaves its code and formulas alone."""
    parts = CODE_IN_PROSE.split(markdown)
    parts[::2] = map(change, parts[::2])
    return "".join(parts)


def _is_folded(cell: Cell) -> bool:
    return "hide-input" in tags(cell) or bool(cell.metadata.get("jupyter", {}).get("source_hidden"))


def _without_solution_sections(
    markdown: str, section: Section | None
) -> tuple[str, list[tuple[str, str]], Section | None]:
    """The text that stays, what goes and why, and the section of solutions that is still open."""
    kept: list[str] = []
    dropped: dict[Section, list[str]] = {}
    fenced = False
    for line in markdown.splitlines():
        fenced ^= line.lstrip().startswith("```")
        heading = None if fenced else HEADING.match(line)
        if heading and not (section and section.depth < len(heading[1])):
            is_solution = SOLUTION_TITLE.fullmatch(heading[2].lower())
            section = Section(len(heading[1]), f'is under "{line}"') if is_solution else None
        (dropped.setdefault(section, []) if section else kept).append(line)
    left_out = [(" ".join(lines), where.reason) for where, lines in dropped.items()]
    return "\n".join(kept), left_out, section


def _code_alone(source: str) -> str:
    """The source with blanks for its strings and comments."""
    return TEXT_OR_COMMENT.sub(lambda text: " " * len(text[0]), source)


def _unanswered(source: str) -> str:
    """Leaves empty quotes in the brackets of each answer(…) and require(…)."""
    code = _code_alone(source)
    for call in reversed(list(ANSWER.finditer(code))):
        depth = 1
        for end in range(call.end(), len(code)):
            depth += {"(": 1, ")": -1}.get(code[end], 0)
            if not depth:
                source = source[: call.end()] + '""' + source[end:]
                code = _code_alone(source)
                break
    return source


def _apart_from_answers(source: str, names: Iterator[str]) -> tuple[str, str]:
    """Takes out each call that is to be filled in. An exercise with no name is given one."""
    calls = ""
    while call := EMPTY_ANSWER.search(code := _code_alone(source)):
        start = _statement_start(code, call.start())
        exercise = source[start : call.start()].strip()
        name = exercise if exercise.isidentifier() else next(names)
        definition = "" if name == exercise else f"var {name} = {exercise};"
        source = source[:start] + definition + source[call.end() :]
        calls += f'\n{name}.{call[1]}("");'
    return source, calls


def _statement_start(code: str, end: int) -> int:
    start = depth = 0
    for index, character in enumerate(code[:end]):
        depth += (character in "([{") - (character in ")]}")
        if not depth and character in ";}":
            start = index + 1
    if depth:
        raise HandoutError(
            "an answer(…) inside a block cannot stay open: give it a cell of its own"
        )
    return end - len(code[start:end].lstrip())
