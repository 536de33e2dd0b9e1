"""Tab, Shift+Tab and help, against the real kernel. In a cell's text, ▮ is the cursor."""

import html
import re

import pytest

from live_kernel import LiveKernel
from support import NET, Page

# A chart meets its columns only when it is drawn.
TRY_EXAMPLE = """
interface Action { void run() throws Exception; }
void example(int number, Action code) {
  try { code.run(); } catch (Exception e) { System.out.println("#" + number + " " + e); }
}
void example(int number, java.util.concurrent.Callable<Object> code) {
  example(number, () -> { if (code.call() instanceof Figure chart) show(chart); });
}
"""


@pytest.fixture(scope="module")
def kernel(tmp_path_factory):
    """A kernel of its own, so that the examples meet a new notebook."""
    with LiveKernel(cwd=tmp_path_factory.mktemp("help")) as own:
        yield own


@pytest.fixture(scope="module")
def helped(kernel):
    kernel.run(f"var myNet = {NET}; var myTable = myNet.metrics();")
    kernel.run("record Pair(int left, int right) {} var myPair = new Pair(1, 2);")
    return kernel


def inspect(kernel, cell):
    reply = kernel.reply_to(kernel.client.inspect(cell.replace("▮", ""), cell.index("▮")))
    assert reply["status"] == "ok"
    return reply["data"]["text/plain"] if reply["found"] else ""


def complete(kernel, cell):
    return kernel.reply_to(kernel.client.complete(cell.replace("▮", ""), cell.index("▮")))


def test_every_example_runs(kernel):
    pages = kernel.run(
        "qcs.kernel.help.Vocabulary.types().forEach(type -> help(type));"
        "qcs.kernel.help.Vocabulary.globals().forEach(word -> help(word.name()));"
    ).html
    blocks = re.findall(r"<pre[^>]*>(.*?)</pre>", pages, re.DOTALL)
    examples = {html.unescape(re.sub(r"</?span>", "", block)) for block in blocks}
    assert len(examples) > 100
    # Compiling a cell costs more than most examples do, so the single expressions share one.
    expressions = sorted(code for code in examples if ";" not in code)
    kernel.run(TRY_EXAMPLE)
    calls = "".join(f"example({i}, () -> {code}\n);\n" for i, code in enumerate(expressions))
    printed = "".join(part["text"] for part in kernel.run(f"{{\n{calls}}}").of("stream"))
    failed = {expressions[int(i)]: why for i, why in re.findall(r"(?m)^#(\d+) (.*)", printed)}
    for code in sorted(examples - set(expressions)):
        if error := kernel.attempt(code).error:
            failed[code] = error
    assert not failed, "\n\n".join(f"{code}\n{error}" for code, error in failed.items())


def test_shift_tab_works_anywhere_in_a_word_and_its_brackets(helped):
    call = "star(10, 7.5, 0)"
    for cursor in range(len(call) + 1):
        text = inspect(helped, call[:cursor] + "▮" + call[cursor:])
        assert text.startswith("star(int users, double distance, int repeaters) → Star"), cursor
    assert re.search(r"distance: .*km", text) and "Example: star(" in text


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("sta▮r", "star(int users"),
        ("star(10, ▮", "star(int users"),
        ("myNet.stat▮ions(3)", "by default"),
        ("myNet.vary(▮", "vary(Parameter parameter, int... values) → Sweep<Star>"),
        ("myNet.simulation().se▮ed(1)", "seed(long seed) → Simulation"),
        ("myNet.vary(US▮ERS, 2)", "USERS → Parameter"),
        ("UNLIM▮ITED", "window"),
        ("Strategy.PARA▮LLEL", "m = k"),
        ("myNet\n  .users(3) // (\n  .dist▮ance(2)", "distance(double"),
        ('plot(myTable).x("us▮ers (")', "x(String"),
        ("queue(1, exponential(▮1), 2)", "exponential(double mean)"),
        ("queue(1, exponential(1), ▮2)", "queue(double arrivalRate"),
        ("queue((1 + ▮2), exponential(1), 2)", "queue(double arrivalRate"),
        ("queue(myN▮et.load(), ", "Star myNet"),
        ('myNet.vary(USERS, 2).column("c", s -> s.lo▮ad())', "load() → double"),
        ('myNet.vary(USERS, 2).column("c", Star::lo▮ad)', "load() → double"),
        ("var unrun = queue(1, exponential(1), 2);\nunrun.capa▮city(3)", "capacity(int"),
        ("import java.time.*;\nint f() { return 1; }\nmyNet.us▮ers(f())", "users(int"),
        ("double f(Star s) { return s.meanW▮ait(); }", "meanWait() → double"),
        ("var myNet = myNet.us▮ers(3);", "users(int"),
        ("2 * myNet.lo▮ad()", "load() → double"),
        ("my▮Net", "meanSojourn"),
        ("var fre▮sh = star(2, 1, 0);", "Star fresh"),
        ("sh▮ow(1)", "show(Object... values)"),
        ("myTable.fir▮st(3)", "Table.first(int"),
        ("Math.pow(2, ▮", "Math.pow(double"),
        ('"😀".length(); st▮ar', "star(int users"),
    ],
)
def test_shift_tab_finds_the_word(helped, cell, expected):
    assert expected in inspect(helped, cell)


@pytest.mark.parametrize("cell", ["▮", "nothing▮Here", "1 + ▮", ")))▮", "// star▮", '"star▮'])
def test_shift_tab_finds_nothing_where_nothing_is(helped, cell):
    assert inspect(helped, cell) == ""


def test_the_form_that_fits_the_arguments_comes_first(helped):
    assert inspect(helped, "range(0, 1, ▮0.1)").startswith("range(double")
    assert inspect(helped, "range(0, ▮1)").startswith("range(int")


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("slid▮", {"slider("}),
        ("myNet.▮", {"load()", "vary(", "metrics()", "stations("}),
        ("myNet.meanS▮()", {"meanSojourn()", "meanService()"}),
        ("myNet.vary(US▮", {"USERS"}),
        ("▮", {"star(", "help(", "myNet"}),
        ('myNet.vary(USERS, 2).column("c", s -> s.lo▮', {"load()"}),
        ("var unrun = myNet.queue();\nunr▮", {"unrun"}),
        ("1 + myNet.▮", {"load()"}),
        ("myTable.▮", {"rowCount()"}),
        ("myPair.▮", {"left()"}),
        ("ArrayLi▮", {"ArrayList"}),
    ],
)
def test_tab_lists_our_words_and_none_of_objects(helped, cell, expected):
    reply = complete(helped, cell)
    assert expected <= set(reply["matches"])
    assert not [word for word in reply["matches"] if re.match(r"wait\(|notify|getClass|\$", word)]
    kinds = {each["type"] for each in reply["metadata"]["_jupyter_types_experimental"]}
    assert kinds <= {"function", "instance", "class", "module"}


def test_tab_replaces_what_was_typed_and_keeps_the_signature_apart(helped):
    reply = complete(helped, "1 + slid▮")
    (details,) = reply["metadata"]["_jupyter_types_experimental"]
    assert (reply["cursor_start"], reply["cursor_end"]) == (4, 8)
    assert "slider(String name, int min, int max)" in details["signature"]


@pytest.mark.parametrize("cell", ['"sta▮', "// sta▮", "7.▮"])
def test_tab_offers_nothing_in_text_or_a_number(helped, cell):
    assert complete(helped, cell)["matches"] == []


def test_help_lists_every_global_word_under_its_topic(helped):
    overview = helped.run("help()")
    names = helped.run(
        "qcs.kernel.help.Vocabulary.globals().stream().map(word -> word.name()).toList()"
    ).text
    for name in re.findall(r"\w+", names):
        assert re.search(rf"\b{name}\b", " ".join(Page(overview.html).runs)), name
    assert re.search(r"Stars[^\n:]*:  star\(users, distance, repeaters\)", overview.text)


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("help(myNet)", ["stations(int", "vary(", "km", "Example: ", "explore("]),
        ("help(myNet.simulate())", ["meanSojourn() → Estimate"]),
        ("help(myTable)", ["sojourn_us", "rowCount", "plot("]),
        ("help(allPhotonic())", ["LossModel", "success("]),
        ("help(USERS)", ["USERS → Parameter"]),
        ("help(Star)", ["stations(int"]),
        ("help(star)", ["star(int users"]),
        ("help(myNet.load)", ["load() → double"]),
        ('help("meanSojourn")', ["meanSojourn() → double", "meanSojourn() → Estimate"]),
        ('help("quue")', ["Did you mean queue?"]),
        ("help(null)", ["null"]),
        ("help(myPair)", ["left"]),
        ("myNet?", ["stations(int"]),
        ("?star", ["star(int users"]),
        ("myNet.vary??", ["vary(Parameter"]),
        ("UNLIMITED?", ["window"]),
        ("?", ["star(users"]),
    ],
)
def test_help_on_a_value_or_a_word(helped, cell, expected):
    text = helped.run(cell).text
    assert all(part in text for part in expected), text


@pytest.mark.parametrize(
    ("meaning", "word"),
    [
        ("latency", "meanSojourn"),
        ("Response times", "meanSojourn"),
        ("percentile", "sojournQuantile"),
        ("95th percentile", "sojournQuantile"),
        ("SLA", "waitWithin"),
        ("average speed of answer", "meanWait"),
        ("Pollaczek", "meanWait"),
        ("occupancy", "load"),
        ("service level", "waitWithin"),
        ("Erlang C", "waitProbability"),
        ("speed of light", "lightSpeed"),
        ("utilization", "load"),
    ],
)
def test_help_finds_a_word_by_its_meaning(helped, meaning, word):
    found = re.findall(r"<summary[^>]*><code>(\w+)", helped.run(f'help("{meaning}")').html)
    assert found[0] == word


def test_tab_finds_a_word_by_its_middle(helped):
    found = complete(helped, "myNet.wait▮")["matches"]
    assert found.index("waitWithin(") < found.index("meanWait()")


def test_a_function_that_is_read_once_says_so(helped):
    assert "read once" in helped.run('help("Star.demand")').text
