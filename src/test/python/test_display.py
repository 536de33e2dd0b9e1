"""Values display themselves."""

import os
import re

import pytest

from live_kernel import LiveKernel
from support import HOURS_OF_WORK, MARKUP, MARKUP_LITERAL, NET, PLOT, Page, our_threads, png_size


def test_a_star_is_a_card_with_plain_text_beside_it(kernel):
    run = kernel.run(NET)
    for form in (Page(run.html).text, run.text):
        assert "sojourn_us" in form and "2132" in form and "0.749" in form


def test_a_wide_row_is_folded_into_inputs_and_results(kernel):
    run = kernel.run("star(10, 7.5, 0).stations(12)")
    starts = [line.split()[0] for line in run.text.splitlines()]
    assert starts.index("users") < starts.index("load")
    assert "unlimited" in run.text


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (f"{NET}.vary(USERS, 10, 30)", "overloaded"),
        ("window(7, 8, 0.7, 1)", "variance"),
        ("queue(0.5, exponential(1), 1)", "M/M/1"),
        (f"{NET}.simulate()", "sojourn_high_us"),
        ('Table.create("mine", StringColumn.create("word", "one"))', "mine"),
        ('DoubleColumn.create("x", 1.25)', "1.25"),
        ('Table.create("empty")', "0 rows"),
    ],
)
def test_other_tabular_values(kernel, cell, expected):
    assert expected in Page(kernel.run(cell).html).text


def test_a_range_shows_its_values(kernel):
    assert kernel.run("range(0.2, 0.5, 0.1)").text == "[0.2, 0.3, 0.4, 0.5]"


def test_the_advice_under_a_long_table_shows_its_next_rows(kernel):
    run = kernel.run('var many = Table.create("", IntColumn.indexColumn("i", 2_000_000, 1)); many')
    assert len(run.html) < 30_000
    assert "2,000,000 rows" in run.text
    assert Page(run.html).runs[1:-1] == [
        *map(str, range(1, 996)),
        "…",
        *map(str, range(1_999_996, 2_000_001)),
    ]
    following = kernel.run("many." + re.search(r"inRange\(.*?\)", run.text)[0])
    assert Page(following.html).runs[1:-1] == [str(row) for row in range(996, 1996)]


def test_text_of_several_lines_is_shown_as_it_is(kernel):
    literal = r'"\\toprule\n  a & $b$ \\\\\n<c>"'
    for cell in (literal, f"show({literal})"):
        (output,) = kernel.run(cell).of("execute_result", "display_data")
        assert output["data"] == {"text/plain": "\\toprule\n  a & $b$ \\\\\n<c>"}


def test_the_notes_of_a_cell_are_folded_under_its_result(kernel):
    loop = 'for (int i = 0; i < 1000; i++) qcs.work.Notes.say("note " + i);'
    result, notes = kernel.run(f"{loop} 7").shown("text/plain")
    assert result == "7"
    assert notes.splitlines() == ["note 0", "note 1", "note 2", "note 3", "… and 996 more notes."]
    workers = 'qcs.work.Workers.map(9, 2, i -> { qcs.work.Notes.say("same"); return i; }).size()'
    assert kernel.run(workers).shown("text/plain") == ["9", "same"]
    assert kernel.run("8").text == "8"


def percentages(kernel, cell, enough):
    """What the cell's bar shows, until there is enough of it. Then the cell is interrupted."""
    request, texts = kernel.start(cell), []

    def is_enough(message):
        if message["msg_type"] in ("display_data", "update_display_data"):
            texts.append(message["content"]["data"]["text/plain"])
        return enough(texts)

    try:
        kernel.until(is_enough)
    finally:
        kernel.manager.interrupt_kernel()
        kernel.finish(request)
    return [int(percent) for percent in re.findall(r"(\d+)%", " ".join(texts))]


def test_hours_of_work_show_no_zero_percent(kernel):
    assert 0 not in percentages(kernel, HOURS_OF_WORK, lambda texts: len(texts) == 2)


def test_the_bar_of_a_sweep_moves_before_its_first_point_ends(kernel):
    job = """s -> { try (var job = qcs.work.Progress.start("inner")) {
        for (int i = 0; ; i++) { job.reached(i % 7 / 8.0); LockSupport.parkNanos(90_000_000); }
    } }"""
    kernel.run("import java.util.concurrent.locks.LockSupport;")
    cell = f'{NET}.vary(USERS, 2, 3).column("slow", {job}).metrics()'
    shown = percentages(kernel, cell, lambda texts: sum("%" in text for text in texts) == 4)
    assert shown == sorted(shown) and shown[0] > 0


@pytest.mark.parametrize(
    "chart",
    [PLOT, 'QuickChart.getChart("t", "x", "y", "s", new double[] {1, 2}, new double[] {3, 4})'],
)
def test_a_chart_is_a_png_of_twice_its_size(kernel, chart):
    (result,) = kernel.run(chart).of("execute_result")
    size = result["metadata"]["image/png"]
    assert png_size(result["data"]["image/png"]) == (2 * size["width"], 2 * size["height"])
    assert result["data"]["text/plain"]


def test_show_displays_each_value_and_returns_nothing(kernel):
    run = kernel.run(f'show({NET}, {PLOT}, "words", 7, null)')
    assert len(run.of("display_data")) == 5
    assert not run.of("execute_result")
    assert run.shown("text/plain")[2:] == ["words", "7", "null"]


def test_a_cross_does_not_stop_the_cell(kernel):
    run = kernel.run('check("yes", true); check("no", false); 3')
    assert run.shown("text/plain") == ["✓ yes", "✗ no", "3"]


def test_a_slow_value_shows_its_inputs_and_its_work_stops(kernel):
    slow = "s -> { while (true) { qcs.work.Cancellation.check(); } }"
    run = kernel.run(f'{NET}.vary(USERS, 2, 3).column("slow", {slow})')
    assert "metrics()" in run.text
    assert our_threads(kernel) == []


def test_text_stays_text(kernel):
    text = MARKUP_LITERAL
    for cell, times in [
        (f"Table.create({text}, StringColumn.create({text}, {text}))", 3),
        (f"check({text}, true)", 1),
        (f"exercise({text}, 1, {text}).answer(2)", 2),
    ]:
        page = Page(kernel.run(cell).html)
        assert page.text.count(MARKUP) == times
        assert not any(run.count("$") > 1 or "\\(" in run for run in page.runs)


def test_an_exercise_gives_its_hint_only_for_a_wrong_answer(kernel):
    kernel.run(
        'var wait = exercise("Wait", 4.0, "divide"); var way = exercise("Way", "up", "look")'
    )
    for answer, verdict in [
        ("wait.answer()", "unanswered"),
        ("wait.answer(4.03)", "right"),
        ("wait.answer(4.05)", "wrong"),
        ("wait.answer(Double.NaN)", "wrong"),
        ('wait.answer("four")', "unanswered"),
        ('way.answer(" UP ")', "right"),
        ("way.answer(1)", "wrong"),
        ('exercise("Odd", x -> x % 2 == 1, "no").answer(3)', "right"),
    ]:
        (shown,) = kernel.run(answer).of("display_data")
        assert shown["metadata"]["qcs"]["verdict"] == verdict, answer
        assert ("Hint" in shown["data"]["text/plain"]) == (verdict == "wrong")


LOCAL_CELLS = [
    f"{NET}.vary(STRATEGY, SEQUENTIAL, PARALLEL).vary(USERS, range(2, 14))",
    PLOT,
    f"{NET}.success(70.5)",
    'exercise("µ", 1234.5, "İı").answer(1234.5)',
    'interact(slider("ρ", 0.5, 1500.5, 0.5), x -> x)',
]


def outcomes(kernel):
    runs = [kernel.attempt(cell) for cell in LOCAL_CELLS]
    return [(run.text, run.html, run.error, run.shown("image/png")) for run in runs]


def test_outputs_are_the_same_in_any_locale(kernel):
    expected = outcomes(kernel)
    options = "-Duser.language=tr -Duser.country=TR -Dfile.encoding=US-ASCII"
    with LiveKernel(env={**os.environ, "_JAVA_OPTIONS": options, "LC_ALL": "C"}) as local:
        assert local.run("java.nio.charset.Charset.defaultCharset()").text == "US-ASCII"
        assert local.run('String.format("%.1f", 0.5)').text == "0.5"
        # The kernel starts in the root locale; our output must not rely on that.
        for locale in ("tr-TR", "ar-EG", "de-DE"):
            local.run(f'Locale.setDefault(Locale.forLanguageTag("{locale}"))')
            assert outcomes(local) == expected, locale
