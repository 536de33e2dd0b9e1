"""Running cells in one session of the kernel."""

import os
import re
import signal
import textwrap
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any, ClassVar, Self, cast

from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_notebook

type Cell = NotebookNode

CELL_SECONDS = 600
CROSS = "✗"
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


class Kernel:
    """A session whose variables last from one call of `run` to the next."""

    _running: ClassVar[set[int]] = set()

    def __init__(self, folder: Path) -> None:
        self._client = NotebookClient(
            new_notebook(),
            kernel_name="qcs",
            timeout=CELL_SECONDS,
            record_timing=False,
            coalesce_streams=True,
            shutdown_kernel="immediate",
            resources={"metadata": {"path": str(folder)}},
        )
        self._closing = ExitStack()

    def __enter__(self) -> Self:
        self._closing.enter_context(self._client.setup_kernel())
        process = cast(Any, self._client.km).provisioner.pid
        self._running.add(process)
        self._closing.callback(self._running.discard, process)
        return self

    def __exit__(self, *failure: object) -> None:
        self._closing.close()

    @classmethod
    def stop_all(cls) -> None:
        """Ctrl+C reaches neither the kernels nor the threads that wait for them."""
        for process in list(cls._running):
            with suppress(ProcessLookupError):
                os.kill(process, signal.SIGKILL)

    def run(self, cells: list[Cell]) -> list[str]:
        """Fills in the cells' outputs, and gives the failed cells and claims."""
        code = [cell for cell in cells if cell.cell_type == "code"]
        for cell in code:
            cell.update(outputs=[], execution_count=None)
        self._client.nb.cells = code
        self._client.reset_execution_trackers()
        for index, cell in enumerate(code):
            try:
                self._client.execute_cell(cell, index, execution_count=index + 1)
            except CellExecutionError as failure:
                return [f"{cell.source}\n{_errors(cell) or failure}"]
            except (CellTimeoutError, DeadKernelError) as failure:
                return [str(failure)]
        return [f"{CROSS} {claim}" for claim, verdict in verdicts(code) if verdict == "fails"] + [
            f"{cell.source}\nThis was meant to be refused, but ran."
            for cell in code
            if MUST_FAIL in tags(cell) and not _errors(cell)
        ]


def execute(cells: list[Cell], folder: Path) -> list[str]:
    """As `Kernel.run`, in a session of their own."""
    if not any(cell.cell_type == "code" for cell in cells):
        return []
    with Kernel(folder) as kernel:
        return kernel.run(cells)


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
