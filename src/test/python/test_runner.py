"""`kernel/qcs reproduce` fails when it should, tried on small projects of its own."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook

from runner.project import Project
from support import NET, PLOT


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.setenv("QCS_BATCH", "1")
    return Project(tmp_path / "a project")


def write(project, name, *cells):
    path = project.root / name
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix == ".md":
        path.write_text("".join(f"Text.\n\n```{block}\n```\n" for block in cells))
    else:
        nbformat.write(new_notebook(cells=[new_code_cell(cell) for cell in cells]), path)
    return path


def test_names_choose_notebooks_and_pages(project):
    figure = write(project, "notebooks/fig03-users.ipynb")
    lesson = write(project, "notebooks/lessons/01-load.ipynb")
    page = write(project, "docs/tutorial.md")
    write(project, "notebooks/.ipynb_checkpoints/fig03-users-checkpoint.ipynb")
    assert project.find(["notebooks/"]) == [figure, lesson]
    assert project.find(["fig"]) == [figure]
    assert project.find(["lessons"]) == project.find(["01"]) == [lesson]
    assert project.find(["docs/"]) == [page]


def test_a_figure_is_saved_and_refreshing_repeats_exactly(project):
    path = write(
        project,
        "notebooks/fig03-users.ipynb",
        f"var figure = {PLOT}; figure",
        f'figure.save("litter.png"); System.out.println("µs"); {NET}.simulate()',
        f'interact(slider("u", 2, 9), u -> List.of(figure, {NET}.users(u))); check("holds", true)',
    )
    assert project.run(path, refresh=True) == []
    first = path.read_bytes()
    figures = sorted(file.name for file in (project.root / "target/figures").iterdir())
    on_paper = [f"fig03-{cm}cm.{kind}" for cm in (17.8, 8.6) for kind in ("pdf", "svg")]
    assert figures == [*on_paper, "fig03.pdf", "fig03.png", "fig03.svg"]
    assert list(path.parent.iterdir()) == [path]
    assert (project.root / "docs/images/fig03.png").read_bytes().startswith(b"\x89PNG")

    path.write_bytes(first.replace("✓ holds".encode(), "✓ held".encode()))
    (problem,) = project.run(path, check=True)
    assert "Stale" in problem and "held" in problem
    assert (project.root / "target/notebooks" / path.name).read_bytes() == first


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (f'var figure = {PLOT}.title("word ".repeat(150));', "At 8.6 cm: The data get only"),
        (
            f'var figure = {PLOT}; interact(slider("t", 1, 2), t -> figure.title("t = " + t))',
            "`figure` is not what the controls show",
        ),
    ],
)
def test_any_study_must_have_a_figure_that_fits_and_follows_its_controls(project, cell, expected):
    problems = project.run(write(project, "notebooks/beyond/13-new.ipynb", cell), try_it=True)
    assert expected in problems[0]
    assert (project.root / "target/figures/study13-8.6cm.pdf").exists()


@pytest.mark.parametrize(
    ("cell", "expected"),
    [('check("pigs fly", false)', "✗ pigs fly"), ("star(1, 1, 0)", "but was 1")],
)
def test_a_failed_claim_or_cell_fails_and_is_not_saved(project, cell, expected):
    path = write(project, "notebooks/broken.ipynb", cell)
    before = path.read_bytes()
    (problem,) = project.run(path, refresh=True)
    assert expected in problem
    assert path.read_bytes() == before


def test_each_exercise_must_accept_its_solution_and_reject_a_wrong_answer(project):
    lesson = write(
        project,
        "notebooks/lessons/01.ipynb",
        'var good = exercise("good", 4, "h"); var lax = exercise("lax", x -> true, "h");'
        'var off = exercise("off", 4, "h");',
        "good.answer(); lax.answer(); off.answer()",
    )
    write(
        project,
        "notebooks/lessons/solutions/01.md",
        "java\ngood.answer(4); lax.answer(4); off.answer(5)",
        "java wrong\ngood.answer(3); lax.answer(3); off.answer(3)",
    )
    lax, off = project.run(lesson)
    assert '"lax"' in lax and "rejects" in lax
    assert '"off"' in off and "accepts" in off


def test_a_page_runs_in_one_session_and_heeds_its_marks(project):
    page = write(
        project,
        "docs/page.md",
        "java\nvar x = 1;",
        "java skip\nnot Java",
        "sh\nnot Java",
        "java error\nstar(x, 1, 0)",
        "java error\nstar(x + 1, 1, 0)",
    )
    (problem,) = project.run(page)
    assert problem.startswith("star(x + 1, 1, 0)") and "meant to be refused" in problem
