"""Shows that each exercise of a lesson accepts its worked solution and rejects a wrong answer."""

from pathlib import Path

from runner.cells import Cell, java_blocks, tags, verdicts


def solutions_of(lesson: Path) -> list[Cell]:
    page = lesson.parent / "solutions" / f"{lesson.stem}.md"
    return java_blocks(page) if page.exists() else []


def problems(lesson: list[Cell], solutions: list[Cell]) -> list[str]:
    """Takes the cells after they have run."""
    posed = {title for title, verdict in verdicts(lesson) if verdict == "unanswered"}
    worked = set(verdicts([cell for cell in solutions if "wrong" not in tags(cell)]))
    slips = set(verdicts([cell for cell in solutions if "wrong" in tags(cell)]))
    solved = {title for title, verdict in worked | slips if verdict in ("right", "wrong")}
    found = []
    for title in sorted(posed | solved):
        if (title, "right") not in worked or (title, "wrong") in worked:
            found.append(f'"{title}" needs a worked solution that it accepts, in solutions/')
        if (title, "wrong") not in slips or (title, "right") in slips:
            found.append(f'"{title}" needs a block "java wrong" that it rejects, in solutions/')
    return found
