"""The command behind `kernel/qcs handout`."""

import argparse
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote

import nbformat
from nbformat import NotebookNode

from runner import withheld
from runner.handed_out import write_unless_changed
from runner.project import Project
from runner.withheld import HandoutError

LINK = re.compile(r"(?<!!)\[([^\[\]]*)\]\(([^)\s#:]+)(?:#[^)\s]*)?\)")
FILE_NAME = re.compile(r"""\]\(([^)\s#]+)|"([^"\n]+)\"""")


@dataclass
class Report:
    """The handouts that were written, each with what it leaves out; and the files that were not."""

    written: dict[Path, list[str]] = field(default_factory=dict)
    kept: list[Path] = field(default_factory=list)


def find(project: Project, names: list[str]) -> list[Path]:
    """A name is a notebook's file, a folder of notebooks, or the start of a name in the project."""
    lessons: list[Path] = []
    for name in names:
        path = Path(name)
        if path.is_file():
            found = [path]
        else:
            in_project = [each for each in project.find([name]) if each.suffix == ".ipynb"]
            in_course = [each for each in in_project if each.parent.name == "lessons"]
            found = sorted(path.glob("*.ipynb")) or in_course or in_project
        if not found:
            raise HandoutError(f"{name} is no notebook, and no lesson's name starts with it")
        lessons += [each.resolve() for each in found]
    return list(dict.fromkeys(lessons))


def write(lessons: list[Path], folder: Path) -> Report:
    """Writes the handouts side by side, with the pictures and data files that they name."""
    targets = [folder / lesson.name for lesson in lessons]
    for lesson, target in zip(lessons, targets, strict=True):
        if targets.count(target) > 1:
            raise HandoutError(f"two notebooks are called {lesson.name}; give each its own --to")
        if target.exists() and target.samefile(lesson):
            raise HandoutError(f"its handout would replace {lesson}; give another folder to --to")
    files: dict[Path, bytes] = {}
    handouts = [_for_students(lesson) for lesson in lessons]
    for lesson, (handout, _) in zip(lessons, handouts, strict=True):
        for name in _named_files(handout, lesson.parent):
            files[folder / name] = (lesson.parent / name).read_bytes()
    for (handout, _), target in zip(handouts, targets, strict=True):
        for cell in handout.cells:
            if cell.cell_type == "markdown":
                cell.source = _without_dead_links(cell.source, folder, [*targets, *files])
        withheld.seal_answers(handout)
        files[target] = (nbformat.writes(handout) + "\n").encode()
    kept = write_unless_changed(folder, files)
    written = zip(targets, handouts, strict=True)
    return Report({target: left for target, (_, left) in written if target not in kept}, kept)


def _for_students(lesson: Path) -> tuple[NotebookNode, list[str]]:
    notebook = _read(lesson)
    try:
        return withheld.for_students(notebook)
    except HandoutError as failure:
        raise HandoutError(f"in {lesson}, {failure}") from failure


def _read(lesson: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = nbformat.reads(lesson.read_text("utf-8-sig"), as_version=4)
        nbformat.validate(notebook)
    except (ValueError, AttributeError, TypeError, nbformat.ValidationError) as failure:
        reason = str(failure).partition("\n")[0]
        raise HandoutError(f"{lesson} is not a notebook: {reason}") from failure
    return notebook


def _named_files(handout: NotebookNode, source: Path) -> Iterator[Path]:
    """Notebooks and pages stay behind, since they may hold answers."""
    for cell in handout.cells:
        for linked, quoted in FILE_NAME.findall(cell.source):
            name = Path(unquote(linked) or quoted)
            beside = not name.is_absolute() and not {"..", "solutions"} & set(name.parts)
            if beside and name.suffix not in (".ipynb", ".md") and _is_file(source / name):
                yield name


def _is_file(path: Path) -> bool:
    """Any string of the code is tried, and some are too long for a name."""
    try:
        return path.is_file()
    except OSError:
        return False


def _without_dead_links(text: str, folder: Path, handouts: list[Path]) -> str:
    def kept(link: re.Match[str]) -> str:
        target = folder / unquote(link[2])
        return link[0] if target in handouts or _is_file(target) else link[1]

    return withheld.outside_code(text, lambda prose: LINK.sub(kept, prose))


def main() -> int:
    project = Project(Path(__file__).resolve().parents[2])
    parser = argparse.ArgumentParser(
        prog="kernel/qcs handout",
        description="Writes lessons with no outputs, no solutions and no answer that can be read.",
    )
    parser.add_argument(
        "names",
        nargs="+",
        metavar="NAME",
        help="the start of a lesson's name (01, lessons/), or a notebook or folder of your own",
    )
    parser.add_argument(
        "--to",
        type=Path,
        default=project.root / "target" / "handouts",
        metavar="FOLDER",
        help="where to write them (default: target/handouts/)",
    )
    options = parser.parse_args()
    try:
        report = write(find(project, options.names), options.to)
    except (HandoutError, OSError) as failure:
        parser.error(str(failure))
    for handout, omissions in report.written.items():
        print(handout, *omissions, sep="\n    Left out, ")
    for file in report.kept:
        print(
            f"Not written: {file} has changed since it was handed out, or is no handout."
            " Move it away, or give another folder to --to.",
            file=sys.stderr,
        )
    return 1 if report.kept else 0


if __name__ == "__main__":
    sys.exit(main())
