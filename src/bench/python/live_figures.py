"""The panels of the figure notebooks, moved as a reader moves them."""

import random
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import nbformat

from live_kernel import LiveKernel, Message, Run

NOTEBOOKS = sorted((Path(__file__).resolve().parents[3] / "notebooks").glob("fig*.ipynb"))
CONTROLS = ("IntSliderModel", "FloatSliderModel", "DropdownModel")
PENDING = "qcs-pending"


@dataclass
class LiveFigure:
    """A notebook's panel, and the seconds that each move took."""

    kernel: LiveKernel
    opened: Run
    first_seconds: list[float] = field(default_factory=list)
    complete_seconds: list[float] = field(default_factory=list)

    def moves(self) -> Iterator[tuple[Message, float]]:
        """One control at a time, anywhere on its scale, and never to a setting seen before."""
        controls = self.opened.widgets(*CONTROLS)
        setting = tuple(_state(control)[_key(control)] for control in controls)
        seen = {setting}
        chance = random.Random(1)
        while True:
            index = chance.randrange(len(controls))
            value = chance.choice(_values(controls[index]))
            moved = (*setting[:index], value, *setting[index + 1 :])
            if moved not in seen:
                seen.add(setting := moved)
                yield controls[index], value

    def time_a_move(self, control: Message, value: float) -> None:
        drawing = self.opened.widgets("HTMLModel")[0]
        data = {"method": "update", "state": {_key(control): value}, "buffer_paths": []}
        start = time.perf_counter()
        self.kernel.send("comm_msg", {"comm_id": control["comm_id"], "data": data})
        page = self.kernel.redrawn(drawing)
        self.first_seconds.append(time.perf_counter() - start)
        while PENDING in page:
            page = self.kernel.redrawn(drawing)
        self.complete_seconds.append(time.perf_counter() - start)
        if "image/png" not in page:
            raise AssertionError(f"no figure, but: {page}")
        # The still follows the drawing, and must not count as the next move's time.
        self.kernel.until(lambda message: message["msg_type"] == "update_display_data")
        self.kernel.run("")


def open_panel(kernel: LiveKernel, notebook: Path) -> LiveFigure:
    """Runs the notebook as far as its panel."""
    for cell in nbformat.read(notebook, as_version=4).cells:
        if cell.cell_type == "code" and (run := kernel.run(cell.source)).widgets(*CONTROLS):
            return LiveFigure(kernel, run)
    raise AssertionError(f"{notebook.name} has no control")


def _state(control: Message) -> Message:
    return dict(control["data"]["state"])


def _key(control: Message) -> str:
    return "index" if "index" in _state(control) else "value"


def _values(control: Message) -> list[float]:
    state = _state(control)
    if "index" in state:
        return list(range(len(state["_options_labels"])))
    steps = round((state["max"] - state["min"]) / state["step"])
    return [round(state["min"] + step * state["step"], 9) for step in range(steps + 1)]
