"""Notebooks as they are committed: with outputs, and with nothing that changes from run to run."""

import difflib
import re
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from runner.cells import tags

METADATA = {
    "kernelspec": {"display_name": "Java (QCS)", "language": "java", "name": "qcs"},
    "language_info": {
        "codemirror_mode": "java",
        "file_extension": ".jshell",
        "mimetype": "text/x-java-source",
        "name": "Java",
        "pygments_lexer": "java",
    },
}
DIFF_LINES = 12
IMAGE = re.compile(r'src="data:image/[^"]*"')


def write(notebook: NotebookNode, path: Path) -> None:
    notebook.metadata = nbformat.from_dict(METADATA)
    for cell in notebook.cells:
        cell.metadata.pop("execution", None)
        if "hide-input" in tags(cell):
            cell.metadata["jupyter"] = {"source_hidden": True}
    nbformat.write(notebook, path)


def texts(notebook: NotebookNode) -> list[str]:
    """The lines of the outputs. Pixels depend on the system, so they do not count."""
    parts = []
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            parts += [output.get("text"), output.get("evalue")]
            parts += [data.get("text/plain"), data.get("text/html")]
    return [line for part in parts if part for line in IMAGE.sub("", part).splitlines()]


def staleness(committed: list[str], fresh: list[str], name: str) -> list[str]:
    if committed == fresh:
        return []
    difference = difflib.unified_diff(committed, fresh, "saved", "now", n=0, lineterm="")
    shown = [line[:200] for line in difference][:DIFF_LINES]
    return ["\n".join([f"Stale outputs; run kernel/qcs reproduce --refresh {name}", *shown])]
