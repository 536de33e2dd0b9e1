"""Sliders, through the widget protocol."""

import os

import nbformat
import pytest
from selenium.webdriver import Keys

from live_kernel import LiveKernel
from support import HOURS_OF_WORK, MARKUP, MARKUP_LITERAL, NET, PLOT, ROOT, Page, our_threads

VIEW = "application/vnd.jupyter.widget-view+json"


def parts(run):
    """The sliders, and the widget that they redraw."""
    return run.widgets("IntSliderModel", "FloatSliderModel"), run.widgets("HTMLModel")[0]


def open_widgets(kernel):
    return kernel.reply_to(kernel.client.comm_info("jupyter.widget"))["comms"].keys()


def test_each_slider_gives_its_own_type(kernel):
    sliders, picture = parts(
        kernel.run(
            'interact(slider("a", 2, 15).startAt(3), slider("b", 0.1, 0.9, 0.1),'
            ' slider("c", 0, 100, 25), (a, b, c) -> "<" + a + " " + b + " " + c + ">")'
        )
    )
    assert "<3 0.5 50>" in Page(picture["data"]["state"]["value"]).text
    for slider, value, expected in [
        (0, 15, "<15 0.5 50>"),
        (1, 0.30000000000000004, "<15 0.3 50>"),
        (2, 1e9, "<15 0.3 100>"),
    ]:
        kernel.move(sliders[slider], value)
        assert expected in Page(kernel.redrawn(picture)).text


def test_a_typed_value_is_taken_as_it_is_within_the_ends(kernel):
    run = kernel.run('interact(slider("a", 0.0, 1000, 10).startAt(277.08), a -> "at " + a + ";")')
    (slider,), picture = parts(run)
    (box,) = run.widgets("FloatTextModel")
    assert (slider["data"]["state"]["value"], box["data"]["state"]["value"]) == (280, 277.08)
    kernel.move(box, 412.5)
    assert kernel.redrawn(slider) == 410
    assert "at 412.5;" in kernel.redrawn(picture)
    # A browser may report where the handle went, which must not undo what was typed.
    kernel.move(slider, 410)
    kernel.move(box, 5000)
    assert "at 1000.0;" in kernel.redrawn(picture)
    kernel.move(slider, 20)
    assert kernel.redrawn(box) == 20


def test_values_are_typed_into_each_kind_of_slider_in_a_browser(tab):
    tab.run(
        "typed.ipynb",
        'interact(slider("a", 0.0, 1000, 10).startAt(277.08), slider("b", 0, 100, 25),'
        ' slider("c", 1, 9), (a, b, c) -> "at " + a + " " + b + " " + c + ";")',
    )
    tab.find(".qcs-panel input")
    boxes = tab.visible(".qcs-panel input, .qcs-panel .widget-readout")
    assert [box.get_attribute("value") or box.text for box in boxes] == ["277.08", "50", "5"]
    for box, typed in zip(boxes, ["28.537", "12", "8"], strict=True):
        box.click()
        box.send_keys(Keys.CONTROL, "a")
        box.send_keys(typed, Keys.ENTER)
    tab.wait(lambda: "at 28.537 12 8;" in tab.find(".qcs-panel").text)
    tab.drag(80)
    tab.wait(lambda: float(boxes[0].get_attribute("value")) % 10 == 0)


def run_as_far_as_the_panel(kernel, name, old="", new=""):
    (path,) = ROOT.glob(f"notebooks/{name}*.ipynb")
    for cell in nbformat.read(path, as_version=4).cells:
        if cell.cell_type == "code":
            run = kernel.run(cell.source.replace(old, new))
            if "interact(" in cell.source:
                return run
    raise AssertionError(f"{name} has no panel")


def test_what_is_saved_is_what_the_controls_show(tmp_path):
    with LiveKernel(cwd=tmp_path) as kernel:
        run = run_as_far_as_the_panel(kernel, "fig04")
        (window,) = run.widgets("DropdownModel")
        data = {"method": "update", "state": {"index": 3}, "buffer_paths": []}
        kernel.send("comm_msg", {"comm_id": window["comm_id"], "data": data})
        kernel.redrawn(parts(run)[1])
        kernel.run('figure.save("moved.svg")')
        saved = (tmp_path / "moved.svg").read_text()
        assert "w = 10" in saved and "w = 8" not in saved

        # With a window of 8, one station can never deliver 10 packets: the curve lies at 0.
        run = run_as_far_as_the_panel(kernel, "fig03", "request(7, 10)", "request(7, 8)")
        (packets, *_), picture = parts(run)
        assert "✓ Sequential grows" in Page(picture["data"]["state"]["value"]).text
        kernel.move(packets, 10)
        assert "these values: Sequential grows" in Page(kernel.redrawn(picture)).text


def test_a_fast_drag_skips_stale_values(kernel):
    kernel.run("var drawn = new CopyOnWriteArrayList<Integer>(); var dragged = new Semaphore(1);")
    (slider,), picture = parts(
        kernel.run(
            'interact(slider("x", 0, 100).startAt(0), x -> { dragged.acquireUninterruptibly();'
            ' drawn.add(x); return "at " + x + "."; })'
        )
    )
    for value in range(1, 101):
        kernel.move(slider, value)
    kernel.start("dragged.release(1000)")
    while "at 100." not in kernel.redrawn(picture):
        pass
    assert int(kernel.run("drawn.size()").text) < 20


def test_a_slow_drawing_shows_progress_and_gives_way(kernel):
    run = kernel.run(f'interact(slider("x", 1, 3), x -> x == 1 ? {HOURS_OF_WORK} : "at " + x)')
    (slider,), picture = parts(run)
    kernel.move(slider, 1)
    while "<progress" not in kernel.redrawn(run.widgets("HTMLModel")[1]):
        pass
    kernel.move(slider, 3)
    assert "at 3" in kernel.redrawn(picture)
    kernel.move(slider, 1)
    kernel.until(lambda message: "<progress" in str(message["content"]))
    kernel.manager.interrupt_kernel()
    assert "Interrupted" in kernel.redrawn(picture)
    assert our_threads(kernel) == []


def test_a_failure_shows_in_place_and_the_slider_lives_on(kernel):
    (slider,), picture = parts(kernel.run(f'interact(slider("users", 1, 15), u -> {NET}.users(u))'))
    kernel.move(slider, 1)
    assert "but was 1" in kernel.redrawn(picture)
    kernel.move(slider, "not a number")
    kernel.move(slider, 10)
    assert "2132" in kernel.redrawn(picture)


def test_explore_redraws_a_chart_and_a_table(kernel):
    sliders, picture = parts(kernel.run(f"explore({NET})"))
    first = picture["data"]["state"]["value"]
    assert "2132" in first and "img" in Page(first).tags
    for slider in sliders:
        state = slider["data"]["state"]
        for value in (state["min"], state["max"], state["value"]):
            kernel.move(slider, value)
            page = Page(kernel.redrawn(picture))
            assert "sojourn_us" in page.text
            assert ("img" in page.tags) != ("No chart" in page.text)


def test_explore_draws_no_empty_axes(kernel):
    hopeless = kernel.run("explore(star(5, 1, 0).rate(1))")
    assert "neither strategy serves even two users" in hopeless.text
    assert not hopeless.shown("image/png")


def test_a_reloaded_page_gets_the_current_state(kernel):
    (slider,), picture = parts(kernel.run('interact(slider("x", 1, 9), x -> "at " + x)'))
    kernel.move(slider, 8)
    kernel.redrawn(picture)
    control = {"comm_id": "reloaded", "target_name": "jupyter.widget.control", "data": {}}
    kernel.send("comm_open", control)
    asked = kernel.send("comm_msg", {"comm_id": "reloaded", "data": {"method": "request_states"}})
    states = kernel.finish(asked).of("comm_msg")[-1]["data"]["states"]
    assert states[slider["comm_id"]]["state"]["value"] == 8
    assert "at 8" in states[picture["comm_id"]]["state"]["value"]


@pytest.mark.parametrize("cell_id", ["edited each time", None])
def test_reruns_leave_nothing_behind(kernel, cell_id):
    (other,), other_picture = parts(kernel.run('interact(slider("o", 1, 9), o -> "o=" + o)', "o"))
    kernel.run('void panel(int n) { interact(slider("x", 1, 9), x -> n * x); }')
    counts = []
    for rerun in range(10):
        (slider,), _ = parts(kernel.run(f"panel({rerun if cell_id else 1})", cell_id))
        kernel.move(slider, 2)
        counts.append(len(open_widgets(kernel)))
    assert len(set(counts)) == 1
    assert our_threads(kernel) == []
    kernel.move(other, 7)
    assert "o=7" in kernel.redrawn(other_picture)


def test_two_panels_of_one_cell_both_live(kernel):
    run = kernel.run('for (int i = 0; i < 2; i++) interact(slider("x", 1, 9), x -> x);', "both")
    assert len(run.shown(VIEW)) == 2
    assert {widget["comm_id"] for widget in run.of("comm_open")} <= open_widgets(kernel)


def test_text_stays_text(kernel):
    run = kernel.run(f"interact(slider({MARKUP_LITERAL}, 1, 9), x -> {MARKUP_LITERAL})")
    (slider,), picture = parts(run)
    assert Page(slider["data"]["state"]["description"]).text == MARKUP
    assert MARKUP in Page(picture["data"]["state"]["value"]).text


def test_a_script_gets_a_still_and_no_widget():
    with LiveKernel(env={**os.environ, "QCS_BATCH": "1"}) as batch:
        run = batch.run(f'interact(slider("top", 1, 9), top -> {PLOT})')
        assert run.shown("image/png") and "top = 5" in run.text
        assert not run.of("comm_open") and not run.shown(VIEW)
        assert "by zero" in batch.attempt('interact(slider("x", 0, 1), x -> 1 / x)').error


def test_what_a_function_prints_and_claims_follows_its_controls(kernel):
    run = kernel.run(
        'interact(choice("w", 7, UNLIMITED), w -> { System.out.println("printed " + (w == 7));'
        ' check("tight", w == 7, () -> true); return "drawn"; })'
    )
    (options,) = run.widgets("DropdownModel")
    assert options["data"]["state"]["_options_labels"] == ["7", "UNLIMITED"]
    assert "printed true\ndrawn\n✓ tight" in run.text
    data = {"method": "update", "state": {"index": 1}, "buffer_paths": []}
    kernel.send("comm_msg", {"comm_id": options["comm_id"], "data": data})
    moved = Page(kernel.redrawn(parts(run)[1])).text
    assert "printed false" in moved and "Does not apply" in moved


def test_a_preview_stands_until_the_drawing_is_complete(kernel):
    kernel.run("var complete = new Semaphore(1);")
    (slider,), picture = parts(
        kernel.run(
            'interact(slider("x", 1, 9), x -> { preview("quick " + x);'
            ' complete.acquireUninterruptibly(); return "whole " + x; })'
        )
    )
    kernel.move(slider, 8)
    early = kernel.redrawn(picture)
    assert "quick 8" in early and "Pending" in early
    kernel.start("complete.release()")
    late = kernel.redrawn(picture)
    assert "whole 8" in late and "Pending" not in late


def test_without_a_style_sheet_a_panel_shows_its_picture_once(kernel):
    run = kernel.run(f'interact(slider("x", 1, 9), x -> {PLOT})')
    assert len(run.shown("image/png")) == 1
    copy = parts(run)[1]["data"]["state"]["value"]
    assert 'style="display:none"' in copy.partition(">")[0]


def test_a_box_marks_what_is_typed_and_an_answer_names_javas_slip(kernel):
    run = kernel.run('var third = exercise("Third", 1.0 / 3, "Divide."); third.ask()')
    (box,), reply = run.widgets("TextModel"), parts(run)[1]
    for typed, expected in [("3", "Hint: Divide."), ("1/3", "is right"), ("", "waiting")]:
        kernel.move(box, typed)
        assert expected in Page(kernel.redrawn(reply)).text
    assert "drops the remainder" in kernel.run("third.answer(1 / 3)").text
    assert "is right" in kernel.run('third.answer("33%")').text
