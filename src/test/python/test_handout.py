"""`kernel/qcs handout`, on the course and on a teacher's own notebook."""

from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from runner import handout, withheld
from runner.project import Project
from support import verdicts

COURSE = Project(Path(__file__).resolve().parents[3])


def code_of(path):
    return [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]


@pytest.fixture
def own(tmp_path):
    """Each 4242, and each "secret", would give an answer away."""
    cells = [
        new_markdown_cell(
            "# Mine\n![](plan.png) [Key](solutions/mine.md) · [Other](other.ipynb) `a[0](b)`\n"
            "<details><summary>Show the answer</summary>4242</details>\n"
            "<details><summary>A hint</summary>Think.</details>"
        ),
        new_code_cell('var handedFile = "data/calls.csv"; int given = 2;'),
        new_code_cell("int half = 4242 / 2;", metadata={"tags": ["hide-input"]}),
        new_code_cell('// It is 4242.\nvar sum = exercise("Sum (µs)", given * half, "Add.");'),
        new_code_cell(
            'sum.answer((4242) + ")".length() - 1)',
            outputs=[new_output("stream", text="4242 is right.")],
        ),
        new_code_cell('var odd = exercise("Odd", x -> x % 4242 == 1, "No.");\nodd.answer(4242+1)'),
        new_code_cell('exercise("Word", "secret", "Guess.").answer("secret")'),
        new_code_cell("4242", metadata={"tags": ["solution"]}),
        new_markdown_cell("## Solutions\n4242\n### 1\nsecret"),
        new_code_cell("4242 + 0"),
        new_markdown_cell("4242\n## Further reading\nKleinrock."),
    ]
    folder = tmp_path / "my course"
    for name in ("plan.png", "data/calls.csv", "solutions/mine.md", "other.ipynb"):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text("")
    notebook = new_notebook(cells=cells, metadata={"widgets": {"typed": "4242"}})
    for index, cell in enumerate(notebook.cells):
        cell.id = f"cell-{index}"
    nbformat.write(notebook, folder / "mine.ipynb")
    return folder / "mine.ipynb"


def test_a_teachers_notebook_gives_nothing_away_and_keeps_the_rest(own, tmp_path):
    before = own.read_bytes()
    (written,) = handout.write(handout.find(COURSE, [str(own)]), tmp_path / "out").written
    text = written.read_text()
    assert "4242" not in text and "secret" not in text and "solutions" not in text
    for kept in ("Think.", "Kleinrock.", "`a[0](b)`", "int given = 2;", "![](plan.png) Other"):
        assert kept in text
    files = {path.name for path in written.parent.rglob("*.*")}
    assert files == {"mine.ipynb", "plan.png", "calls.csv", ".handed-out.json"}
    assert own.read_bytes() == before


def test_a_handout_still_checks_answers(own, tmp_path, kernel):
    cells = code_of(*handout.write([own], tmp_path / "out").written)
    too_early = kernel.attempt(cells[2]).error
    assert "Run All Cells" in too_early and "half" not in too_early
    shown = [verdict for cell in cells for verdict in verdicts(kernel.run(cell))]
    assert shown == ["unanswered"] * 3
    assert verdicts(kernel.run("sum.answer(4242); sum.answer(42)")) == ["right", "wrong"]
    for answer, verdict in [("8485", "right"), ("8484", "wrong")]:
        assert verdicts(kernel.run(cells[4].replace('""', answer))) == [verdict]
    assert verdicts(kernel.run(cells[5].replace('""', '"secret"'))) == ["right"]


def test_the_course_is_handed_out_whole(tmp_path):
    written = list(handout.write(handout.find(COURSE, ["lessons/"]), tmp_path).written)
    assert len(written) >= 15
    assert (tmp_path / "data" / "made-up-log.csv").is_file()
    for path in written:
        text = path.read_text()
        assert "runSealed(" in text and text.count('.answer(\\"\\")') == 4
        assert "exercise(" not in text and "solutions/" not in text and "output_type" not in text
    assert "](02-littles-law.ipynb)" in written[0].read_text()
    assert [path.name for path in handout.find(COURSE, ["01"])] == ["01-load.ipynb"]


def test_no_lesson_keeps_an_answer_in_a_box():
    for lesson in handout.find(COURSE, ["lessons/"]):
        assert ".ask()" not in lesson.read_text()


def test_a_file_that_was_worked_in_is_never_overwritten(own, tmp_path, monkeypatch, capsys):
    out = tmp_path / "out"
    monkeypatch.setattr("sys.argv", ["handout", str(own), "--to", str(out)])
    assert handout.main() == 0
    own.write_text(own.read_text().replace("Kleinrock", "Erlang"))
    assert handout.main() == 0
    assert "Erlang" in (out / "mine.ipynb").read_text(), "an untouched handout follows its lesson"

    worked = {out / "mine.ipynb": "my answers", out / "data/calls.csv": "my data"}
    for file, text in worked.items():
        file.write_text(text)
    for _ in ("with the record", "without it, as after an earlier release"):
        assert handout.main() == 1
        assert {file: file.read_text() for file in worked} == worked
        assert capsys.readouterr().err.count("has changed since it was handed out") == 2
        (out / ".handed-out.json").unlink()


def test_what_is_left_out_is_listed(own, tmp_path):
    quiz = ["## Quiz\n**1.** Why?", "### Answer", "**2.** How long?"]
    cells = [*map(new_markdown_cell, quiz), new_code_cell("var mine = 0;")]
    nbformat.write(new_notebook(cells=cells), tmp_path / "quiz.ipynb")
    report = handout.write([tmp_path / "quiz.ipynb", own], tmp_path / "out")
    of_quiz, of_own = report.written.values()
    assert of_quiz[1:] == [
        'cell 3: "**2.** How long?" is under "### Answer"',
        'cell 4: "var mine = 0;" is under "### Answer"',
    ]
    assert [line.split(":")[0] for line in of_own] == [f"cell {n}" for n in (1, 8, 9, 10, 11)]


def test_an_assignment_for_nbgrader_is_refused(tmp_path):
    with pytest.raises(handout.HandoutError, match="generate_assignment"):
        handout.write(handout.find(COURSE, ["assignment/"]), tmp_path)


def test_a_handout_of_the_first_release_still_checks_answers(kernel):
    """The fixture is the sealed cells of lesson 10, as 17efb22 handed them out."""
    cells = (COURSE.root / "src/test/resources/sealed-by-17efb22.txt").read_text()
    for cell in cells.split("\n\n"):
        assert kernel.run(cell).widgets("TextModel")
    kernel.run("int fewest = 101;")
    answers = 'ex1.answer(430); ex2.answer("7.5%"); ex3.answer(0.888); ex4.answer("107 agents");'
    assert verdicts(kernel.run(answers + "ex4.answer(101)")) == ["right"] * 4 + ["wrong"]


def test_a_seal_of_version_1_is_written_as_the_kernel_reads_it(kernel):
    assert withheld.seal("1 + 1").startswith("1:")
    for seal in (withheld.seal("1 + 1"), "1:eNozVNBWMAQAAmwAzg=="):
        assert kernel.run(f'runSealed("{seal}")').text == "2"


@pytest.mark.parametrize("content", [b"", b"[]", b"{}", b'{"nbformat": 4}', b"\xff\xfe"])
def test_a_file_that_is_no_notebook_is_named(tmp_path, content):
    (tmp_path / "broken.ipynb").write_bytes(content)
    with pytest.raises(handout.HandoutError, match=r"broken\.ipynb is not a notebook"):
        handout.write([tmp_path / "broken.ipynb"], tmp_path / "out")


def test_a_handout_never_replaces_its_lesson(own):
    with pytest.raises(handout.HandoutError, match="would replace"):
        handout.write([own], own.parent)
    with pytest.raises(handout.HandoutError, match="no lesson's name"):
        handout.find(COURSE, ["nothing"])
