"""Which notebooks and pages a checkout has, and where their results go."""

import filecmp
import shutil
import tempfile
import threading
from dataclasses import dataclass
from pathlib import Path

import nbformat

from runner import exercises, saved
from runner.cells import Kernel, execute, java_blocks
from runner.figures import FigureFiles
from runner.reader import Reader

COPYING = threading.Lock()


@dataclass(frozen=True)
class Project:
    root: Path

    def find(self, names: list[str]) -> list[Path]:
        """The notebooks and pages that have a name or a path that starts with one of these."""
        notebooks = self.root / "notebooks"
        found = [
            path
            for path in sorted(notebooks.rglob("*.ipynb"))
            if ".ipynb_checkpoints" not in path.parts
            and any(_starts(path, base, names) for base in (self.root, notebooks, path.parent))
        ]
        pages = [*self.root.glob("README.md"), *sorted(self.root.glob("docs/*.md"))]
        return found + [page for page in pages if _starts(page, self.root, names)]

    def run(
        self, path: Path, *, refresh: bool = False, check: bool = False, try_it: bool = False
    ) -> list[str]:
        """Runs a notebook or a page, and gives what went wrong."""
        if path.suffix == ".md":
            with tempfile.TemporaryDirectory() as scratch:
                return execute(java_blocks(path), Path(scratch))
        notebook = nbformat.read(path, as_version=4)
        before = saved.texts(notebook)
        copy = self._copy_with_data(path)
        solutions = exercises.solutions_of(path)
        figure = FigureFiles.of(path, self.root / "target" / "figures")
        saving = [figure.saving()] if figure else []
        with Kernel(copy.parent) as kernel:
            problems = kernel.run([*notebook.cells, *saving, *solutions])
            problems = problems or exercises.problems(notebook.cells, solutions)
            if figure and not problems:
                problems = figure.problems(saving[0])
            if try_it and not problems:
                problems = Reader(kernel, notebook.cells, has_figure=bool(figure)).try_everything()
        saved.write(notebook, copy)
        if refresh and not problems:
            shutil.copyfile(copy, path)
            if figure and figure.name.startswith("fig"):
                gallery = self.root / "docs" / "images"
                gallery.mkdir(parents=True, exist_ok=True)
                shutil.copy(figure.as_on_screen("png"), gallery)
        if check and not problems:
            return saved.staleness(before, saved.texts(notebook), path.stem)
        return problems

    def _copy_with_data(self, notebook: Path) -> Path:
        """Where the notebook runs: among copies of the data files, so that it litters nothing."""
        source, target = self.root / "notebooks", self.root / "target" / "notebooks"
        ignored = shutil.ignore_patterns("*.ipynb", ".ipynb_checkpoints")
        with COPYING:
            shutil.copytree(
                source, target, ignore=ignored, copy_function=_copy_if_changed, dirs_exist_ok=True
            )
        return target / notebook.relative_to(source)


def _starts(path: Path, base: Path, names: list[str]) -> bool:
    return path.relative_to(base).as_posix().startswith(tuple(names))


def _copy_if_changed(source: str, target: str) -> None:
    """Another notebook may be reading the copy."""
    if not (Path(target).exists() and filecmp.cmp(source, target)):
        shutil.copy2(source, target)
