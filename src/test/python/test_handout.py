"""`kernel/qcs handout`, on the course and on a teacher's own notebook."""

from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from runner import handout, withheld
from runner.project import Project

COURSE = Project(Path(__file__).resolve().parents[3])


def verdicts(run):
    marks = [output["metadata"].get("qcs") for output in run.of("display_data")]
    return [mark["verdict"] for mark in marks if mark]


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
    (written,) = handout.write(handout.find(COURSE, [str(own)]), tmp_path / "out")
    text = written.read_text()
    assert "4242" not in text and "secret" not in text and "solutions" not in text
    for kept in ("Think.", "Kleinrock.", "`a[0](b)`", "int given = 2;", "![](plan.png) Other"):
        assert kept in text
    files = {path.name for path in written.parent.rglob("*.*")}
    assert files == {"mine.ipynb", "plan.png", "calls.csv"}
    assert own.read_bytes() == before


def test_a_handout_still_checks_answers(own, tmp_path, kernel):
    cells = code_of(*handout.write([own], tmp_path / "out"))
    too_early = kernel.attempt(cells[2]).error
    assert "Run All Cells" in too_early and "half" not in too_early
    shown = [verdict for cell in cells for verdict in verdicts(kernel.run(cell))]
    assert shown == ["unanswered"] * 3
    assert verdicts(kernel.run("sum.answer(4242); sum.answer(42)")) == ["right", "wrong"]
    for answer, verdict in [("8485", "right"), ("8484", "wrong")]:
        assert verdicts(kernel.run(cells[4].replace("answer()", f"answer({answer})"))) == [verdict]


def test_the_course_is_handed_out_whole(tmp_path):
    written = handout.write(handout.find(COURSE, ["lessons/"]), tmp_path)
    assert len(written) >= 14
    assert (tmp_path / "data" / "made-up-log.csv").is_file()
    for path in written:
        text = path.read_text()
        assert "runSealed(" in text
        assert "exercise(" not in text and "solutions/" not in text and "output_type" not in text
    assert "](02-littles-law.ipynb)" in written[0].read_text()
    assert [path.name for path in handout.find(COURSE, ["01"])] == ["01-load.ipynb"]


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
