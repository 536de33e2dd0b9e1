"""An exported notebook shows each figure, table and still picture once and whole."""

import os
import re
import time

import pytest
from nbclient import NotebookClient
from nbconvert import HTMLExporter, LatexExporter
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from runner.saved import METADATA
from support import NET, PLOT, Page

PROSE = "# A title\n\nSome *prose*, $\\rho < 1$.\n\n| Left | Right |\n|---|---|\n| 1 | 2 |"
CELLS = [
    PLOT,
    'Table.create("", IntColumn.indexColumn("long_column", 500, 70001))',
    NET,
    f'interact(slider("top", 3000, 9000), top -> List.of({PLOT}.yRange(0, top),'
    f' {NET}.draw(), Table.create("", IntColumn.create("still_column", 80001, 80002))))',
    'check("a claim", true); qcs.work.Notes.say("a note");',
]
PICTURES = 3
WORDS = ["long_column", "critical_users", "still_column", "a claim", "a note"]
NUMBERS = [*range(70001, 70501), 80001, 80002]


@pytest.fixture(scope="module", params=["by a reader", "by a script"])
def notebook(request):
    cells = [new_markdown_cell(PROSE), *map(new_code_cell, CELLS)]
    batch = {"QCS_BATCH": "1"} if request.param == "by a script" else {}
    # JupyterLab saves no state of widgets, unless it is told to.
    client = NotebookClient(new_notebook(cells=cells, metadata=METADATA), store_widget_state=False)
    return client.execute(env=os.environ | batch)


def assert_once_and_whole(text, pictures):
    assert pictures == PICTURES
    assert {word: text.count(word) for word in WORDS} == dict.fromkeys(WORDS, 1)
    assert [int(number) for number in re.findall(r"\b[78]0\d{3}\b", text)] == NUMBERS


def outputs_of(html):
    """The exported page without its head and its code."""
    body = html[html.index("<main>") :]
    return Page(re.sub(r'(?s)<div class="highlight hl-java">.*?</pre>', "", body))


def tags_shown_as_text(page):
    return set(re.findall(r"</?([a-z]+\d?)\b[^<>]*>", page.text))


@pytest.mark.parametrize("template", ["lab", "classic"])
def test_html(notebook, template):
    html, _ = HTMLExporter(template_name=template).from_notebook_node(notebook)
    page = outputs_of(html)
    assert_once_and_whole(" ".join(page.runs), page.tags.count("img"))
    assert "style" not in page.tags, "no output may bring or need a style sheet"


def test_html_through_nbconverts_own_sanitiser(notebook):
    code = new_notebook(cells=notebook.cells[1:], metadata=notebook.metadata)
    html, _ = HTMLExporter(sanitize_html=True).from_notebook_node(code)
    page = outputs_of(html)
    assert_once_and_whole(" ".join(page.runs), page.tags.count("img"))
    # It adds a <tbody> to any table, and then refuses its own tag.
    assert tags_shown_as_text(page) <= {"tbody"}


def test_latex(notebook):
    latex, resources = LatexExporter(exclude_input=True).from_notebook_node(notebook)
    body = latex[latex.index("\\begin{document}") :]
    assert len(resources["outputs"]) == PICTURES
    assert_once_and_whole(body.replace("\\_", "_"), body.count("\\adjustimage"))
    assert "{}70500 \\\\" in body and "{}80002 \\\\" in body, "a table is a table, not a listing"


def test_the_export_of_jupyterlabs_menu_is_whole_and_has_no_script(tab, tmp_path):
    script = 'display("<p onclick=\\"go()\\">words</p><script>go()</script>", "text/html"); {}'
    tab.new("export.ipynb", new_markdown_cell(PROSE), *CELLS, script)
    tab.run_all()
    tab.save("export.ipynb", '"image/png"')
    # The address that the menu opens, with "Sanitize HTML output" ticked as it is at first.
    address = f"/nbconvert/html/export.ipynb?sanitize_html=true&token={tab.lab.token}"
    html = tab.lab.get(address).decode()
    page = outputs_of(html)
    assert_once_and_whole(" ".join(page.runs), page.tags.count("img"))
    assert tags_shown_as_text(page) == {"script"}
    assert "<p>words</p>" in html and "<script>go" not in html
    assert {"h1", "em", "th"} <= set(page.tags)

    # The page's own scripts would fetch libraries from the web.
    offline = re.sub(r"(?s)<script.*?</script>|<link[^>]*>", "", html)
    (tmp_path / "export.html").write_text(offline)
    tab.resize(1024, 3600)
    tab.driver.get((tmp_path / "export.html").as_uri())
    assert len(tab.visible("img")) == PICTURES
    tab.screenshot(tmp_path / "export.png")


def wait_until_it_moves(tab, picture):
    """Loading alone could make two looks, and one that is frozen changes as it starts again."""
    seen = set()
    for _ in range(30):
        seen.add(picture.screenshot_as_png)
        if len(seen) == 4:
            return
        time.sleep(0.1)
    pytest.fail("the animation stands still")


def test_an_animation_plays_with_no_kernel_and_pauses_unless_sanitised(tab, tmp_path):
    tab.run("moving.ipynb", "queue(2.4, exponential(1), 3).animate(20)")
    wait_until_it_moves(tab, tab.find(".jp-OutputArea-output svg"))
    tab.save("moving.ipynb", "image/svg+xml")
    for sanitised in ("true", "false"):
        address = f"/nbconvert/html/moving.ipynb?sanitize_html={sanitised}&token={tab.lab.token}"
        html = tab.lab.get(address).decode()
        (tmp_path / "moving.html").write_text(re.sub(r"(?s)<script.*?</script>", "", html))
        tab.driver.get((tmp_path / "moving.html").as_uri())
        picture = tab.find("main svg" if sanitised == "false" else "main img")
        wait_until_it_moves(tab, picture)
    tab.find("main button").click()
    assert tab.find("main button").text == "Play"
    clock = "return arguments[0].getCurrentTime()"
    paused_at = tab.driver.execute_script(clock, picture)
    time.sleep(0.2)
    assert tab.driver.execute_script(clock, picture) == paused_at > 0
