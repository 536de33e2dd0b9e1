"""Tables and exported notebooks, typeset by a real TeX and read back from the PDF."""

import json
import os
import re
import shutil
import subprocess
import sys
import unicodedata

import nbformat
import pytest
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from runner.cells import execute, java_blocks
from runner.saved import METADATA
from support import LAB_SETTINGS, NET, PLOT, ROOT

PROGRAMS = ("pdflatex", "xelatex", "pdftotext")
# The column and the page of IEEE's and APS's journals are this wide, or a little wider.
COLUMN_POINTS, PAGE_POINTS = 245, 505
DOCUMENT = r"""\documentclass[twocolumn]{article}
\usepackage{lmodern}
%s
\pagestyle{empty}
\begin{document}
\setbox0\hbox{\input{table}\unskip}\typeout{WIDTH \the\wd0}\noindent\box0
\end{document}
"""
SIMULATED = f"{NET}.vary(USERS, range(8, 12)).simulate().metrics()"
INTERVAL = '"sojourn_us", "sojourn_low_us", "sojourn_high_us"'


@pytest.fixture(autouse=True, scope="module")
def tex():
    if missing := [program for program in PROGRAMS if not shutil.which(program)]:
        reason = f"the tests of typesetting need {', '.join(missing)}; .ci/run names the packages"
        (pytest.fail if os.environ.get("QCS_REQUIRE_TEX") else pytest.skip)(reason)


def text_of(pdf):
    run = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, check=True)
    return unicodedata.normalize("NFC", run.stdout.decode())


def typeset(latex, folder):
    """The table's width in points and its text, from a document with just what it says it needs."""
    needs = "\n".join(line for line in latex.splitlines() if line.startswith("% Needs"))
    preamble = re.findall(r"\\usepackage\S+", needs)
    if "\\setmainfont" in needs:
        preamble.append(r"\setmainfont{DejaVu Serif}")
    (folder / "table.tex").write_text(latex)
    (folder / "paper.tex").write_text(DOCUMENT % "\n".join(preamble))
    engine = "xelatex" if "xelatex" in needs else "pdflatex"
    command = [engine, "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = (folder / "paper.log").read_text(errors="replace")
    assert run.returncode == 0 and "Missing character" not in log, log[-2000:]
    return float(re.search(r"WIDTH ([\d.]+)pt", log)[1]), text_of(folder / "paper.pdf")


def latex_of(kernel, table):
    return kernel.run(f"System.out.print(latex({table}));").printed


def test_the_tables_of_the_manual_fit_a_column(tmp_path):
    tables = []
    for page in sorted(ROOT.glob("docs/*.md")):
        cells = java_blocks(page)
        if writing := [index for index, cell in enumerate(cells) if '.tex"' in cell.source]:
            folder = tmp_path / page.stem
            folder.mkdir()
            assert execute(cells[: writing[-1] + 1], folder) == []
            tables += folder.glob("*.tex")
    assert len(tables) >= 2
    for table in tables:
        latex = table.read_text()
        width, text = typeset(latex, tmp_path)
        assert width <= COLUMN_POINTS, table.name
        rows = re.sub(r"\\makebox\[.*?\]\[l\]\{", "", latex[latex.index("\\midrule") :])
        assert [n for n in re.findall(r"\d+(?:\.\d+)?", rows) if n not in text] == []


@pytest.mark.parametrize(
    ("columns", "most"),
    [
        (f'"users", "load", "wait_us", {INTERVAL}', COLUMN_POINTS),
        (f'"users", "load", "service_us", "wait_us", {INTERVAL}, "method"', COLUMN_POINTS),
        (
            f'"users", "strategy", "window", "p", "load", "wait_us", {INTERVAL}, "status"',
            PAGE_POINTS,
        ),
    ],
)
def test_a_table_fits_where_it_says(kernel, tmp_path, columns, most):
    latex = latex_of(kernel, f"{SIMULATED}.selectColumns({columns})")
    width, text = typeset(latex, tmp_path)
    assert most / 2 < width <= most
    assert ("table*" in latex) == (most == PAGE_POINTS)
    assert "∞" in text and "low end" not in text


@pytest.mark.parametrize(
    "names",
    [
        ["a--b", "c---d", "e,,f", "50%&#${}"],
        ["Dąbrowa", "Þórshöfn", "Győr", "Łódź", "Český", "Tromsø", "a--b", "x<<y>>z|", "~^_\\"],
        ["it's", "``a''", '"b"', "!`c?`", "«d»", "[e]", "*f"],
        ["Αθήνα", "Київ", "Dąbrowa", "a--b", "``a''", '"b"'],
    ],
)
def test_names_typeset_as_they_are(kernel, tmp_path, names):
    column = f'StringColumn.create("name", {", ".join(map(json.dumps, names))})'
    _, text = typeset(latex_of(kernel, f"Table.create({column})"), tmp_path)
    assert ["".join(line.split()) for line in text.strip().splitlines() if line] == ["name", *names]


def test_every_letter_that_is_left_to_pdflatex_is_known_to_it(kernel, tmp_path):
    code = (
        "IntStream.range(0xA0, 0x2200).mapToObj(Character::toString).filter(one ->"
        " qcs.work.Tex.beyondPdfLatex(qcs.work.Tex.escape(one)).isEmpty())"
        '.collect(Collectors.joining(" "))'
    )
    latex = latex_of(kernel, f'Table.create(StringColumn.create("all", {code}))')
    assert "xelatex" not in latex and len(latex) > 600
    typeset(latex, tmp_path)


@pytest.fixture(scope="module")
def notebook():
    cells = [
        new_markdown_cell("A rate λ₀ of 10⁻⁴, with ρ ≈ 1 and w = ∞."),
        new_code_cell('check("true at k = √n", true); check("false in Αθήνα", false);'),
        new_code_cell('check("idle", false, () -> true)'),
        new_code_cell(
            f'interact(slider("u", 2, 9), u -> {{ check("live", u < 3); return {PLOT}; }})'
        ),
        new_code_cell('Table.create(StringColumn.create("town", "Dąbrowa", "Κόρινθος", "a--b"))'),
        new_code_cell(SIMULATED),
    ]
    client = NotebookClient(new_notebook(cells=cells, metadata=METADATA), store_widget_state=False)
    return client.execute()


@pytest.mark.parametrize("settings", [{}, LAB_SETTINGS], ids=["any Jupyter", "kernel/qcs lab"])
def test_a_notebook_exported_to_pdf_shows_which_claims_held(notebook, tmp_path, settings):
    nbformat.write(notebook, tmp_path / "export.ipynb")
    command = [sys.executable, "-m", "nbconvert", "--to=pdf", "--PDFExporter.latex_count=1"]
    subprocess.run([*command, "export.ipynb"], cwd=tmp_path, env=os.environ | settings, check=True)
    text = text_of(tmp_path / "export.pdf")
    lines = [" ".join(line.split()) for line in text.splitlines()]
    assert any(line.startswith("✓ Holds: true at k") for line in lines), text
    assert {"× Fails: false in Αθήνα", "× Fails: live", "Dąbrowa", "Κόρινθος", "a--b"} <= set(lines)
    assert "– Does not apply to these values: idle" in lines
    if settings:
        assert "A rate λ₀ of 10⁻⁴, with ρ ≈ 1 and w = ∞." in lines and 'k = √n", true' in text

    # The page is 612 points wide, with margins of 72.
    boxes = subprocess.check_output(["pdftotext", "-bbox", tmp_path / "export.pdf", "-"], text=True)
    assert max(map(float, re.findall(r'xMax="([\d.]+)"', boxes))) <= 612 - 72 + 1
