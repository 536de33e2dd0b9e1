"""The runner does what a notebook's "Try it" says, and fails if the notebook is then untrue."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from runner.experiments import Change, Experiment, ExperimentError, Move, Run, experiments
from runner.project import Project

LINE = 'plot(tabulate("x", range(0, 3), "y", x -> slope * x))'


@pytest.fixture
def problems(tmp_path, monkeypatch):
    """What the runner finds in a notebook with a slope of 2, these cells and these experiments."""
    monkeypatch.setenv("QCS_BATCH", "1")
    path = tmp_path / "notebooks" / "line.ipynb"
    path.parent.mkdir()

    def run(code, *bullets):
        cells = [
            new_code_cell("int slope = 2;", metadata={"tags": ["parameters"]}),
            *map(new_code_cell, code),
            new_markdown_cell("## Try it\n\n" + "".join(f"- {each}\n" for each in bullets)),
        ]
        nbformat.write(new_notebook(cells=cells), path)
        return Project(tmp_path).run(path, try_it=True)

    return run


def test_experiments_are_bullets_and_sentences_that_start_with_try():
    text = "A fact. Try `f(1)`.\n\n## Try it\n\n- Run `a`.\n- Run\n  `b`.\n\n## More\n\n- Not this."
    found = [each.text for each in experiments([new_markdown_cell(text)])]
    assert found == ["Run `a`.", "Run `b`.", "Try `f(1)`."]


def test_steps_are_read_in_order():
    text = "Change `a` to `b`, move **k** to 7.5 and **order** to **lifo**. Then run `f()`."
    steps = [Change("a", "b"), Move("k", "7.5"), Move("order", "lifo"), Run("f()")]
    assert Experiment(text).steps() == steps


@pytest.mark.parametrize("text", ["Use a longer window.", "Run `f()` with `w = 6`."])
def test_an_experiment_that_cannot_be_followed_is_refused(text):
    with pytest.raises(ExperimentError):
        Experiment(text).steps()


def test_a_notebook_that_follows_its_parameters_passes(problems):
    code = [
        f'{LINE}.yAtLeast(0, 6).title("Slope " + slope)',
        'check("The line ends at 6", slope == 2, () -> 3 * slope == 6);',
        'interact(slider("x", 0, 3), x -> { check("It is never negative", slope * x >= 0);'
        " return x; });",
    ]
    bullets = ["Change `slope = 2` to `slope = 5`, and move **x** to 3.", "Run `1 / (slope - 5)`."]
    assert problems(code, *bullets) == []


def test_each_untruth_is_found(problems):
    code = [
        f'{LINE}.yRange(0, 6).title("Slope 2")',
        'check("The line ends at 6", 3 * 2 == 6); check("It rises", slope > 0);',
        'check("It falls", slope < 0, () -> true);',
        'interact(slider("x", 0, 4), x -> 12 / x);',
    ]
    found = problems(
        code,
        "Change `slope = 2` to `slope = 5`.",
        "Change `slope = 2` to `slope = 0`.",
        "Change `slope = 3` to `slope = 4`.",
        "Move **x** to 9.",
        "Run `missing()`.",
        "Run `slope` to see a ✗.",
    )
    for experiment, untruth in [
        ("Never checked", "It falls"),
        ("With x at 0", "by zero"),
        ("`slope = 5`", "Cut off"),
        ("`slope = 5`", 'Stale title: "Slope 2"'),
        ("`slope = 5`", "False tick"),
        ("`slope = 0`", "✗ It rises"),
        ("`slope = 4`", "stands 0 times"),
        ("**x** to 9", "but was"),
        ("`missing()`", "missing"),
        ("to see a ✗", "none came"),
    ]:
        assert any(experiment in each and untruth in each for each in found), (untruth, found)
