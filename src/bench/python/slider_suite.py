"""From a slider's message to the new picture, against ipywidgets with Matplotlib at its best.

The peer keeps one figure, changes its line and saves it into an image widget. Both kernels are
driven through jupyter_client, and take turns. Each draws a line of 200 points, with a grid and axis
titles, as a PNG of the same pixels. The first moves are not counted.

Then each figure notebook gets a new kernel, and its panel takes turns with the same peer. Last,
Figure 5's slider for `holding` takes turns with its other sliders. Name notebooks (fig03 fig07), or
that case (holding), to time only those.
"""

import re
import struct
import sys
import time
from base64 import b64decode
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from queue import Empty
from statistics import median

from live_figures import NOTEBOOKS, LiveFigure, open_panel
from live_kernel import LiveKernel, Message, Run
from report import print_header, print_row

WARM_UP, MOVES, FIGURE_MOVES, HOLDING_MOVES = 10, 50, 20, 150
WITH_A_SAMPLED_PANEL = ("fig07", "fig10")
WIDTH, HEIGHT = 640, 400

OUR_CHART = f"""
interact(slider("scv", 0, 10, 0.1), scv ->
    plot(tabulate("load", range(0.004, 0.8, 0.004), "wait", x -> (1 + scv) / 2 * x / (1 - x)))
        .x("load").y("wait").size({WIDTH}, {HEIGHT}))
"""
EXPLORE = "explore(star(10, 7.5, 0).stations(12).sequential().request(7, 8))"

PEER = f"""
import io, ipywidgets, numpy
from matplotlib.figure import Figure
x = numpy.linspace(0.004, 0.8, 200)
def wait(scv):
    return (1 + scv) / 2 * x / (1 - x)
figure = Figure(figsize=({WIDTH} / 100, {HEIGHT} / 100), dpi=200)
axes = figure.subplots()
axes.plot(x, wait(0))
axes.set(xlabel="Load ρ", ylabel="Mean wait")
axes.grid()
slider, image = ipywidgets.FloatSlider(max=10), ipywidgets.Image()
def redraw(change):
    axes.lines[0].set_ydata(wait(change.new))
    axes.relim()
    axes.autoscale_view()
    png = io.BytesIO()
    figure.savefig(png, format="png", pil_kwargs={{"compress_level": 1}})
    image.value = png.getvalue()
slider.observe(redraw, "value")
"""


def picture_in(message: Message) -> bytes | None:
    """A PNG in a binary buffer, in a display, or in an HTML widget."""
    data = message["content"].get("data", {})
    if message["buffers"]:
        return bytes(message["buffers"][0])
    if "image/png" in data:
        return b64decode(data["image/png"])
    inline = re.search('base64,([^"]*)', str(data.get("state", {}).get("value", "")))
    return b64decode(inline[1]) if inline else None


@dataclass
class Subject:
    kernel: LiveKernel
    opened: Run
    move: Callable[[int], tuple[int, float]] = lambda turn: (0, (1 + turn) / 10)
    seconds: list[float] = field(default_factory=list)
    pixels: tuple[int, ...] = ()

    def time_a_move(self, turn: int) -> None:
        index, value = self.move(turn)
        slider = self.opened.widgets("IntSliderModel", "FloatSliderModel")[index]
        start = time.perf_counter()
        self.kernel.move(slider, value)
        last = self.kernel.until(lambda message: picture_in(message) is not None).messages[-1]
        if turn >= WARM_UP:
            self.seconds.append(time.perf_counter() - start)
        self.pixels = struct.unpack(">II", (picture_in(last) or b"")[16:24])
        # The still follows the live picture. It must not count as the next move's.
        with suppress(Empty):
            while True:
                self.kernel.client.get_iopub_msg(0.05)


def explore_move(turn: int) -> tuple[int, float]:
    """Users, stations and distance in turn; no distance comes twice, so its laws are not cached."""
    step = turn // 3
    return [(0, 2 + step % 12), (1, 1 + step % 12), (2, 2 + step / 4)][turn % 3]


def time_charts(peer: Subject) -> None:
    with LiveKernel() as java:
        chart = Subject(java, java.run(OUR_CHART))
        explore = Subject(java, java.run(EXPLORE), explore_move)
        for turn in range(WARM_UP + MOVES):
            for subject in (chart, peer, explore):
                subject.time_a_move(turn)
    if not chart.pixels == peer.pixels == (2 * WIDTH, 2 * HEIGHT):
        raise AssertionError(f"unequal pictures: {chart.pixels}, {peer.pixels}")
    print_row("A 200-point chart", chart.seconds, peer.seconds, 0.5)
    print_row("`explore`", explore.seconds, peer.seconds, 1)


def time_figure(notebook: Path, peer: Subject) -> LiveFigure:
    with LiveKernel(cwd=str(notebook.parent)) as java:
        figure = open_panel(java, notebook)
        for turn, move in enumerate(islice(figure.moves(), WARM_UP + FIGURE_MOVES)):
            figure.time_a_move(*move)
            peer.time_a_move(turn)
    return figure


def time_figures(notebooks: list[Path], peer: Subject) -> None:
    results = []
    for notebook in notebooks:
        peer.seconds = []
        figure = time_figure(notebook, peer)
        name = f"Figure {int(notebook.name[3:5])}"
        seconds = figure.complete_seconds[WARM_UP:]
        if notebook.name.startswith(WITH_A_SAMPLED_PANEL):
            print_row(f"{name}, with its sampled panel", seconds, peer.seconds, None)
            seconds = figure.first_seconds[WARM_UP:]
        print_row(name, seconds, peer.seconds, None)
        results.append((name, seconds, peer.seconds))
    results.sort(key=lambda result: median(result[1]) / median(result[2]))
    # Of two in the middle, the slower.
    name, ours, theirs = results[len(results) // 2]
    print_row(f"The median figure ({name})", ours, theirs, 1)
    name, ours, theirs = results[-1]
    print_row(f"The slowest figure ({name})", ours, theirs, 5)


def time_holding() -> None:
    notebook = next(path for path in NOTEBOOKS if path.name.startswith("fig05"))
    with LiveKernel(cwd=str(notebook.parent)) as java:
        figure = open_panel(java, notebook)
        moves = list(islice(figure.moves(), WARM_UP + HOLDING_MOVES))
        for move in moves:
            figure.time_a_move(*move)
    holding: list[float] = []
    others: list[float] = []
    for (control, _), seconds in list(zip(moves, figure.complete_seconds, strict=True))[WARM_UP:]:
        is_holding = control["data"]["state"]["description"].startswith("holding")
        (holding if is_holding else others).append(seconds)
    print_row("Figure 5's `holding`, against its other sliders", holding, others, 1)


def main() -> None:
    names = tuple(sys.argv[1:])
    print_header()
    if notebooks := [path for path in NOTEBOOKS if path.name.startswith(names or "fig")]:
        with LiveKernel("python3") as python:
            peer = Subject(python, python.run(PEER))
            if not names:
                time_charts(peer)
            time_figures(notebooks, peer)
    if not names or "holding" in names:
        time_holding()


if __name__ == "__main__":
    main()
