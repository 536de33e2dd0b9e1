"""The proofreading of saved figures finds each fault, and finds none in figures made at random."""

import json
import random
import re

import pytest

from runner.proofs import Proof
from support import NET

TABLE = f"{NET}.vary(STRATEGY, SEQUENTIAL, PARALLEL).vary(WINDOW, 8, 10).vary(USERS, range(2, 13))"
CHART = 'plot(stars).x("users").y("sojourn_us").by("strategy", "window")'
WORDS = ["a", "load", "L_{crit}", "x^{2}", "Dąbrowa", "= 7.5 km", "quantum,", "communication:"]


@pytest.fixture(scope="module")
def save(kernel, tmp_path_factory):
    """Saves a figure, and gives the file with the kernel's refusal, if there was one."""
    file = tmp_path_factory.mktemp("proofs") / "figure.svg"
    kernel.run(f"var stars = {TABLE}.metrics();")
    return lambda code: (file, kernel.attempt(f"{{ {code}.save({json.dumps(str(file))}); }}").error)


def problems(file, titles=()):
    return "\n".join(Proof.read(file).problems(list(titles)))


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("", ""),
        (".fontSize(6)", "Too small"),
        ('.legend("none")', "Missing from the legend"),
        ('.title("and 3 more")', "Cut"),
        ('.title("word ".repeat(150))', "The data get only"),
        (".size(200, 600)", "Taller than a page"),
    ],
)
def test_a_faulty_figure_is_found(save, change, expected):
    file, _ = save(f"{CHART}.width(8.6).fontSize(8){change}")
    found = problems(file, ["Users u"])
    assert expected in found and bool(found) == bool(expected)


def test_cut_overlapping_and_missing_text_is_found(save):
    file, _ = save(f"{CHART}.width(8.6)")
    svg = file.read_text()
    assert problems(file, ["w = 7"]) == 'Missing: "w = 7"'
    file.write_text(re.sub(r'viewBox="0 0 (\d+) (\d+)"', r'viewBox="8 0 \1 \2"', svg))
    assert problems(file) == 'Cut: "Mean sojourn time (µs)"'
    # Laying the y axis's title flat puts it over the numbers of that axis.
    file.write_text(re.sub(r"matrix\(0,-([\d.]+),[\d.]+,0,", r"matrix(\1,0,0,\1,", svg))
    assert "Overlapping" in problems(file)


def random_figure(chance, depth=0):
    def text():
        return json.dumps(" ".join(chance.choices(WORDS, k=chance.choice([0, 1, 3, 12]))))

    if depth < 2 and chance.random() < 0.5 - 0.3 * depth:
        parts = ", ".join(random_figure(chance, depth + 1) for _ in range(chance.randint(2, 4)))
        return f"panels({chance.randint(1, 3)}, {parts})" + chance.choice(["", ".lettered()"])
    axes = [
        CHART + chance.choice(["", ".logY()", ".bars()", '.facet("window")', '.x("status")']),
        CHART + '.facet("strategy", "window").y("load")',
        'heatmap(stars).x("users").y("strategy").value("wait_us").facet("window")',
        f"heatmap({NET}.vary(USERS, range(2, 15)).vary(STATIONS, range(1, 12)).compare())",
    ]
    drawings = [
        f"{NET}.users({chance.randint(2, 20)}).repeaters({chance.randint(0, 4)}).draw()",
        f"{NET}.batch({chance.choice([1, 4, 12])}).drawQueue()",
        f"{chance.choice(['ring', 'line'])}({chance.randint(3, 9)}, 1, 2).draw()",
        f"timeline({NET}.simulation().trace(20))",
        "markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 2, -2}}).draw()",
    ]
    figure = chance.choice(
        [f"{chance.choice(axes)}.xLabel({text()}).yLabel({text()})", chance.choice(drawings)]
    )
    place = chance.choice(["top", "top", "top", "bottom", "right"])
    return f'{figure}.title({text()}).legend("{place}")'


@pytest.mark.parametrize("seed", range(30))
def test_any_figure_is_whole_or_is_refused_with_a_width_that_will_do(save, seed):
    chance = random.Random(seed)
    figure = random_figure(chance)
    file, refusal = save(f"{figure}.width({chance.choice([5, 8.6, 8.6, 12, 17.8])})")
    if refusal:
        enough = re.search(r"width must be about ([\d.]+) cm", refusal)
        assert enough, refusal
        assert save(f"{figure}.width({enough[1]})")[1] == ""
    assert list(Proof.read(file).text_problems()) == [], figure
