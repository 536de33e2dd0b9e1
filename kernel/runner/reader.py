"""Does to a notebook what its text and its controls invite a reader to do."""

import json
from collections.abc import Iterator
from copy import deepcopy

from nbformat.v4 import new_code_cell

from runner import untruths
from runner.cells import CROSS, Cell, Kernel, tags
from runner.experiments import Change, Experiment, ExperimentError, Move, Run, Step, experiments

PARAMETERS = "parameters"


class Reader:
    def __init__(self, kernel: Kernel, cells: list[Cell], *, has_figure: bool = False) -> None:
        """Takes the cells after they have run in that kernel, and leaves them as they are."""
        self._kernel = kernel
        self._has_figure = has_figure
        self._experiments = list(experiments(cells))
        self._saved = [cell for cell in cells if cell.cell_type == "code"]
        self._ran = [cell.source for cell in self._saved]

    def try_everything(self) -> list[str]:
        problems = untruths.idle_claims(self._saved) + untruths.clipped_points(self._saved)
        for move in ends_of_controls(self._saved):
            found = self._take([move])
            problems += [f"With {move.control} at {move.value}: {each}" for each in found]
        # Those that change no code go first, as they need no cell to be run again.
        for experiment in sorted(self._experiments, key=Experiment.changes_code):
            problems += [f"Try it: {experiment.text}\n{each}" for each in self._try(experiment)]
        return problems

    def _try(self, experiment: Experiment) -> list[str]:
        try:
            problems = self._take(experiment.steps())
        except ExperimentError as error:
            return [str(error)]
        if not experiment.foretells_a_cross():
            return problems
        others = [problem for problem in problems if not problem.startswith(CROSS)]
        return others if others != problems else [*others, "It foretells a cross, but none came."]

    def _take(self, steps: list[Step]) -> list[str]:
        cells = deepcopy(self._saved)
        moved: dict[str, str] = {}
        problems: list[str] = []
        for step, following in zip(steps, [*steps[1:], None], strict=True):
            added = []
            match step:
                case Change(old, new):
                    cell = _cell_with(old, cells)
                    cell.source = cell.source.replace(old, new)
                case Move(control, value):
                    moved[control] = value
                    added = [moving(moved)]
                    added[0].source += " show(figure);" if self._has_figure else ""
                case Run(code):
                    added = [new_code_cell(code)]
            if not _belong_together(step, following):
                due = self._outdated(cells) + added
                problems += self._kernel.run(due)
                problems += untruths.clipped_points(due) + untruths.stale_titles(self._saved, due)
                if self._has_figure and isinstance(step, Move):
                    problems += untruths.stale_figure(added)
                if _parameters(cells) != _parameters(self._saved):
                    problems += untruths.false_ticks(self._saved, due)
                elif isinstance(step, Move):
                    problems += untruths.false_ticks(self._saved, added)
        return list(dict.fromkeys(problems))

    def _outdated(self, cells: list[Cell]) -> list[Cell]:
        """The cells from the first that the kernel last ran with other code."""
        before, self._ran = self._ran, [cell.source for cell in cells]
        changed = [index for index, source in enumerate(before) if source != self._ran[index]]
        return cells[changed[0] :] if changed else []


def ends_of_controls(cells: list[Cell]) -> Iterator[Move]:
    """Both ends of each slider, and each value of a choice."""
    for cell in cells:
        for output in cell.get("outputs", []):
            for control in output.get("metadata", {}).get("qcs_controls", []):
                yield from (Move(control["name"], value) for value in control["ends"])


def moving(values: dict[str, str]) -> Cell:
    """A cell that shows the newest panel with these controls, at these values."""
    pairs = ", ".join(json.dumps(text) for pair in values.items() for text in pair)
    cell: Cell = new_code_cell(f"qcs.kernel.widget.Stills.showAt(Map.of({pairs}));")
    return cell


def _belong_together(step: Step, following: Step | None) -> bool:
    """Whether a reader takes both steps before looking at the result."""
    if isinstance(step, Move) and isinstance(following, Move):
        return step.control != following.control
    return isinstance(step, Change) and isinstance(following, Change)


def _parameters(cells: list[Cell]) -> list[str]:
    return [cell.source for cell in cells if PARAMETERS in tags(cell)]


def _cell_with(code: str, cells: list[Cell]) -> Cell:
    having = [cell for cell in cells if code in cell.source]
    having = [cell for cell in having if PARAMETERS in tags(cell)] or having
    count = sum(cell.source.count(code) for cell in having)
    if count != 1:
        raise ExperimentError(f"`{code}` must stand once in the code, but stands {count} times.")
    return having[0]
