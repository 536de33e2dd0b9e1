"""Running cells in one session of the kernel."""

import re
import textwrap
from collections.abc import Iterator
from pathlib import Path

from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_notebook

type Cell = NotebookNode

CELL_SECONDS = 600
MUST_FAIL = "raises-exception"
TAGS_OF_MARK = {"": [], "error": [MUST_FAIL], "wrong": ["wrong"]}
JAVA_BLOCK = re.compile(r"^ *```java\b(.*?)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
ANSI_STYLE = re.compile(r"\x1b\[[0-9;]*m")


def java_blocks(page: Path) -> list[Cell]:
    """The Java blocks of a Markdown page, but for those that are marked `skip`."""
    cells = []
    for fence, code in JAVA_BLOCK.findall(page.read_text(encoding="utf-8")):
        mark = fence.strip()
        if mark in TAGS_OF_MARK:
            metadata = {"tags": TAGS_OF_MARK[mark]}
            cells.append(new_code_cell(textwrap.dedent(code).strip(), metadata=metadata))
        elif mark != "skip":
            raise SystemExit(f"{page}: a java block is marked skip, error or wrong, not {mark}")
    return cells


def execute(cells: list[Cell], folder: Path) -> list[str]:
    """Fills in the cells' outputs, and gives the failed cells and claims."""
    code = [cell for cell in cells if cell.cell_type == "code"]
    if not code:
        return []
    for cell in code:
        cell.update(outputs=[], execution_count=None)
    notebook = new_notebook()
    notebook.cells = code
    try:
        NotebookClient(
            notebook,
            kernel_name="qcs",
            timeout=CELL_SECONDS,
            record_timing=False,
            coalesce_streams=True,
            resources={"metadata": {"path": str(folder)}},
        ).execute()
    except CellExecutionError as failure:
        failed = [cell for cell in code if _errors(cell)]
        return [f"{failed[-1].source}\n{_errors(failed[-1])}" if failed else str(failure)]
    except (CellTimeoutError, DeadKernelError) as failure:
        return [str(failure)]
    return [f"✗ {claim}" for claim, verdict in verdicts(code) if verdict == "fails"] + [
        f"{cell.source}\nThis was meant to be refused, but ran."
        for cell in code
        if MUST_FAIL in tags(cell) and not _errors(cell)
    ]


def verdicts(cells: list[Cell]) -> Iterator[tuple[str, str]]:
    """Each claim or exercise that the cells showed, with the kernel's verdict on it."""
    for cell in cells:
        for output in cell.get("outputs", []):
            if judged := output.get("metadata", {}).get("qcs"):
                yield judged["subject"], judged["verdict"]


def tags(cell: Cell) -> list[str]:
    return list(cell.metadata.get("tags", []))


def _errors(cell: Cell) -> str:
    lines = [line for output in cell.outputs for line in output.get("traceback", [])]
    return ANSI_STYLE.sub("", "\n".join(lines))
