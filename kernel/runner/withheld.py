"""What a handout keeps from students: outputs, solutions and expected values."""

import base64
import re
import zlib
from collections.abc import Callable
from copy import deepcopy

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
ANSWER = re.compile(r"\.\s*answer\s*\(")
CODE_IN_PROSE = re.compile(r"(```.*?```|`[^`\n]+`|\$\$.*?\$\$|\$[^$\n]+\$)", re.DOTALL)
SOLUTIONS_LINK = re.compile(r"\[[^\[\]]*\]\((?:[^)\s]*/)?solutions(?:/[^)\s]*)?\)(?: · )?")
FOLDED_SOLUTION = re.compile(
    r"<details[^>]*>\s*<summary(?:(?!</summary>).)*(?:solution|answer).*?</details>",
    re.DOTALL | re.IGNORECASE,
)
HEADING = re.compile(r"(#+) +(.*)")
SOLUTION_TITLE = re.compile(r"(?:worked )?(?:solution|answer)s?(?: (?:to|of|for) .*|[\W\d]*)")


def for_students(lesson: NotebookNode) -> NotebookNode:
    """A copy with no outputs, no solutions and no answers filled in."""
    handout = deepcopy(lesson)
    # The state of the widgets, which is saved here, holds what was typed into their boxes.
    handout.metadata = nbformat.from_dict(METADATA)
    cells = [cell for cell in handout.cells if not {"solution", "solutions"} & set(tags(cell))]
    handout.cells = _without_solution_sections(cells)
    for cell in handout.cells:
        cell.metadata.pop("execution", None)
        if cell.cell_type == "code":
            cell.update(outputs=[], execution_count=None, source=_unanswered(cell.source))
        else:
            cell.source = SOLUTIONS_LINK.sub("", FOLDED_SOLUTION.sub("", cell.source)).strip()
    handout.cells = [cell for cell in handout.cells if cell.source or cell.cell_type == "code"]
    return handout


def seal_answers(handout: NotebookNode) -> None:
    """Seals each cell that defines an exercise, or that its author has folded."""
    for cell in handout.cells:
        if cell.cell_type != "code" or "runSealed(" in cell.source:
            continue
        if _is_folded(cell) or EXERCISE.search(_code_alone(cell.source)):
            # The call that a student fills in must stay open.
            hidden, calls = _apart_from_answers(cell.source)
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


def _without_solution_sections(cells: list[Cell]) -> list[Cell]:
    """Such a section lasts until the next heading that is not below its own."""
    kept = []
    depth = 0
    for cell in cells:
        if cell.cell_type == "markdown":
            lines, fenced = [], False
            for line in cell.source.splitlines():
                fenced ^= line.lstrip().startswith("```")
                heading = None if fenced else HEADING.match(line)
                if heading and not 0 < depth < len(heading[1]):
                    depth = len(heading[1]) if SOLUTION_TITLE.fullmatch(heading[2].lower()) else 0
                if not depth:
                    lines.append(line)
            cell.source = "\n".join(lines)
        if cell.cell_type == "markdown" or not depth:
            kept.append(cell)
    return kept


def _code_alone(source: str) -> str:
    """The source with blanks for its strings and comments."""
    return TEXT_OR_COMMENT.sub(lambda text: " " * len(text[0]), source)


def _unanswered(source: str) -> str:
    """Empties the brackets of each answer(…)."""
    code = _code_alone(source)
    for call in reversed(list(ANSWER.finditer(code))):
        depth = 1
        for end in range(call.end(), len(code)):
            depth += {"(": 1, ")": -1}.get(code[end], 0)
            if not depth:
                source, code = (text[: call.end()] + text[end:] for text in (source, code))
                break
    return source


def _apart_from_answers(source: str) -> tuple[str, str]:
    """Takes out each `name.answer()`. An exercise with no name gets a box instead."""
    code = _code_alone(source)
    calls = ""
    for call in reversed(list(re.finditer(r"(\w*)\s*\.\s*answer\s*\(\)(\s*;)?", code))):
        calls = f"\n{call[1]}.answer();{calls}" if call[1] else calls
        source = source[: call.start()] + (";" if call[1] else ".ask();") + source[call.end() :]
    return source, calls
