"""The figure that a notebook keeps in the variable `figure`: its files, and what they must pass."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from nbformat.v4 import new_code_cell

from runner.cells import Cell
from runner.proofs import Proof

# A column and a page of a two-column journal, in cm, and the usual size of a figure's text there.
WIDTHS = (8.6, 17.8)
POINTS = 8


@dataclass(frozen=True)
class FigureFiles:
    folder: Path
    name: str

    @classmethod
    def of(cls, notebook: Path, folder: Path) -> Self | None:
        """The paper's notebooks are named figNN, and every notebook in beyond/ is a study."""
        if paper := re.match(r"fig\d\d", notebook.name):
            return cls(folder, paper[0])
        if notebook.parent.name == "beyond":
            return cls(folder, "study" + notebook.stem.partition("-")[0])
        return None

    def as_on_screen(self, extension: str) -> Path:
        return self.folder / f"{self.name}.{extension}"

    def on_paper(self, width: float, extension: str) -> Path:
        return self.folder / f"{self.name}-{width}cm.{extension}"

    def saving(self) -> Cell:
        """Removes the files, and gives a cell that saves them again and shows the figure."""
        figures = {self.as_on_screen(kind): "figure" for kind in ("png", "svg", "pdf")}
        for width in WIDTHS:
            for kind in ("svg", "pdf"):
                figures[self.on_paper(width, kind)] = f"figure.width({width}).fontSize({POINTS})"
        for file in figures:
            file.unlink(missing_ok=True)
        saves = [f"{figure}.save({json.dumps(str(file))});" for file, figure in figures.items()]
        cell: Cell = new_code_cell("\n".join(["{", *saves, "show(figure);", "}"]))
        return cell

    def problems(self, saving: Cell) -> list[str]:
        """What keeps the files from being submitted, once that cell has run."""
        shown = [output.get("metadata", {}).get("qcs_figure") for output in saving.outputs]
        titles = [title for facts in shown if facts for title in facts["titles"]]
        return [
            f"At {width} cm: {problem}"
            for width in WIDTHS
            for problem in Proof.read(self.on_paper(width, "svg")).problems(titles)
        ]
