"""What only a browser shows."""

import shutil

from support import MARKUP, MARKUP_LITERAL, PLOT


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
    assert tab.find(".jp-OutputArea img").get_attribute("src") == first[0]
    assert not tab.visible(".noUi-handle")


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
