"""What only a browser shows."""

import shutil

import pytest

from support import MARKUP, MARKUP_LITERAL, NET, PLOT, ROOT


def test_a_slider_redraws_survives_a_reload_and_leaves_a_still(tab):
    tab.run("slider.ipynb", f'interact(slider("top", 3000, 9000), top -> {PLOT}.yRange(0, top))')
    first = tab.picture()
    assert len(tab.visible(".jp-OutputArea img")) == 1, "the still must hide behind the sliders"
    tab.drag(80)
    tab.wait(lambda: tab.picture() != first)
    value = tab.find(".widget-readout").text
    assert int(value) > 6000
    tab.save("slider.ipynb", "model_id")

    tab.driver.refresh()
    assert tab.find(".widget-readout").text == value
    reloaded = tab.picture()
    assert reloaded != first
    tab.drag(-160)
    tab.wait(lambda: tab.picture() != reloaded)

    shutil.copy(tab.folder / "slider.ipynb", tab.folder / "copy.ipynb")
    tab.open("copy.ipynb")
    assert tab.find(".jp-OutputArea img").get_attribute("src") == reloaded[0]
    tab.wait(lambda: "model not found" in tab.find(".jp-OutputArea").get_attribute("textContent"))
    assert not tab.visible(".noUi-handle")
    assert tab.find(".jp-OutputArea").text == (
        f'A still at top = {value}. If nothing responds, choose "Run All Cells" in the Run menu.'
    )


def test_text_stays_text_while_mathjax_is_at_work(tab):
    text = MARKUP_LITERAL
    table = f"Table.create({text}, StringColumn.create({text}, {text}))"
    tab.run(
        "text.ipynb",
        f"{table}",
        f"check({text}, true)",
        f"interact(slider({text}, 1, 9), x -> {table})",
        'display("<p>$z$</p>", "text/html"); {}',
    )
    tab.find(".qcs-panel table")
    tab.find("mjx-container")
    outputs = [output.text for output in tab.visible(".jp-OutputArea")]
    assert [output.count(MARKUP) for output in outputs] == [3, 1, 4, 0]
    assert len(tab.visible("mjx-container")) == 1


def is_uncovered(tab, element):
    """Whether the middle of the element is what the reader sees at that place."""
    script = """
    const box = arguments[0].getBoundingClientRect();
    return arguments[0].contains(
        document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
    """
    return tab.driver.execute_script(script, element)


def test_a_table_scrolls_to_its_last_cell_under_its_header(tab, tmp_path):
    tab.resize(1024, 900)
    tab.new("scroll.ipynb", f"{NET}.vary(USERS, range(2, 501)).metrics()")
    tab.run_all()
    scroller = tab.find(".jp-OutputArea div:has(> table)")
    header = tab.find(".jp-OutputArea tr:first-child")
    last_name, last_cell = (
        tab.find(f".jp-OutputArea tr:{row}-child td:last-child") for row in ("first", "last")
    )
    assert tab.find(".jp-OutputArea tr:last-child td").text == "501"
    for theme in ("Light", "Dark"):
        # A change of theme lays the page out again, and a browser may then move the scroll bars.
        tab.theme(theme)
        tab.driver.execute_script("arguments[0].scrollTo(0, 0)", scroller)
        assert not is_uncovered(tab, last_cell) and not is_uncovered(tab, last_name)
        tab.driver.execute_script("arguments[0].scrollTo(1e6, 1e6)", scroller)
        assert is_uncovered(tab, last_cell) and is_uncovered(tab, last_name)
        page = tab.find(".jp-Notebook").value_of_css_property("background-color")
        assert header.value_of_css_property("background-color") == page
        tab.screenshot(tmp_path / f"scrolled-{theme}.png")


def test_cards_and_figures_fit_a_narrow_window(tab):
    tab.resize(1024, 4000)
    cells = [NET, f"{NET}.simulate()", "queue(0.8, exponential(2), 2).capacity(6)"]
    cells += [f"{NET}.draw()", f"{PLOT}.size(1400, 400)", f"explore({NET})"]
    tab.new("narrow.ipynb", *cells)
    tab.run_all()
    tab.wait(lambda: len(tab.visible(".jp-OutputArea img")) == 3)
    assert tab.visible("#filebrowser"), "the list of files takes its part of the window"
    too_wide = """
    return [...document.querySelectorAll(".jp-OutputArea-output, .jp-OutputArea-output *")]
        .filter(element => element.getBoundingClientRect().right
            > element.closest(".jp-OutputArea").getBoundingClientRect().right + 1)
        .map(element => element.outerHTML.slice(0, 80));
    """
    assert tab.driver.execute_script(too_wide) == []
    wide = tab.visible(".jp-OutputArea img")[1].size
    assert wide["width"] / wide["height"] == pytest.approx(1400 / 400, rel=0.02)


def test_the_first_screen_is_start_here_with_our_kernel_and_no_error(tab, tmp_path):
    shutil.copy(ROOT / "notebooks/start-here.ipynb", tab.folder)
    (tab.folder / "page.md").write_text("# A heading")
    tab.driver.get(f"{tab.lab.address}/?token={tab.lab.token}")
    tab.wait_for_kernel("start-here.ipynb")
    introduction = tab.find(".jp-RenderedMarkdown").text
    assert "help()" in introduction and "Shift+Tab" in introduction
    assert not tab.visible(".jp-Dialog, .Toastify__toast")
    assert '"output_type": "error"' not in (tab.folder / "start-here.ipynb").read_text()
    for theme in ("Dark", "Light"):
        tab.theme(theme)
        assert not tab.visible("[data-mime-type='application/vnd.jupyter.stderr']")
        tab.screenshot(tmp_path / f"first-{theme}.png")

    tab.command("launcher:create")
    tab.find(".jp-LauncherCard")
    offered = {card.text for card in tab.visible(".jp-LauncherCard-label")}
    assert {name for name in offered if "Java" in name} == {"Java (QCS)"}
    tab.command("docmanager:open", {"path": "page.md"})
    assert tab.find(".jp-MarkdownViewer h1").text.startswith("A heading")
