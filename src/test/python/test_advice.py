"""A slip gets one line of advice above the compiler's own. Against the real kernel."""

import re

import pytest

from live_kernel import LiveKernel
from support import NET, ROOT

PYTHON_HABITS = [
    ("plot(t).x('users')", 'write "users"'),
    ("plot(t).y('p')", 'write "p"'),
    ("count = 3", "write var count = 3;"),
    ("mean * 2", "mean is not defined"),
    ("y = 3", "write var y = 3;"),
    ("y = 3\nz = 4", "semicolon: y = 3;"),
    ("a, b = 1, 2", "one variable at a time"),
    ("print(net)", "show(net)"),
    ("# it's a comment\n1 + 1", "//"),
    ("var five = 5; # five", "//"),
    ("net.load", "write net.load()"),
    ("net.load * 2", "write net.load()"),
    ("t.rowCount", "write t.rowCount()"),
    ("net.users = 5", "net = net.users(5);"),
    ("2.0 ^ 3", "Math.pow(2.0, 3)"),
    ("1 + net.load() ** 2", "Math.pow(net.load(), 2)"),
    ("var yes = True;", "true"),
    ("net == None", "null"),
    ("net is None", "=="),
    ("len(t)", "t.rowCount()"),
    ("len(range(1, 3))", "range(1, 3).length "),
    ("len(names)", "names.size()"),
    ("sqrt(2)", "Math.sqrt(2)"),
    ("math.sqrt(2)", "Math"),
    ("str(3)", "String.valueOf(3)"),
    ("int(2.5)", "(int) x"),
    ("for i in range(5):\n    print(i)", "for (int i = 0; i < 5; i++)"),
    ("for k in range(2, 9, 3): show(k)", "for (int k = 2; k < 9; k += 3)"),
    ("for (name in names) { show(name); }", "for (var name : names)"),
    ("for (i = 0; i < 3; i++) {}", "var i = 0;"),
    ("[i * i for i in range(5)]", "comprehension"),
    ("var xs = [1, 2, 3];", "List.of(1, 2, 3)"),
    ("net.vary(USERS, [2, 3])", "list the values: 2, 3"),
    ('var d = {"a": 1};', "Map.of"),
    ("names[0]", "get(i)"),
    ("names[1:]", "subList"),
    ('names.append("c")', "add"),
    ("star(users=10, distance=7.5, repeaters=0)", "star(users, distance, repeaters)"),
    ("import numpy as np", "help()"),
    ("import math", "help()"),
    ("from math import sqrt", "help()"),
    ("np.linspace(0, 1, 5)", "range(0, 1, 0.1)"),
    ("np.random.rand(3)", "Python's libraries"),
    ("%matplotlib inline", "plot(table)"),
    ("!pip install numpy", "%maven"),
    ("def square(x):\n    return x * x", "double square(double x) {"),
    ('net.vary(USERS, 2).column("c", lambda s: s.load())', "(s) -> "),
    ("var f = x -> 2 * x;", "DoubleUnaryOperator"),
    ("if net.load() < 1:\n    show(1)", "if (condition) {"),
    ("if (net.load() < 1):\n    show(1)", "if (condition) {"),
    ("1 if true else 2", "? a : b"),
    ("net.load() < 1 and net.users() > 2", "&&"),
    ("if (false or true) { show(1); }", "||"),
    ("not true", "!"),
    ("0 < net.load() < 1", "a < x && x < b"),
    ('f"load {net.load()}"', ".formatted(x)"),
    ('"%.2f" % net.load()', ".formatted(x)"),
    ('t["load"]', 't.column("load")'),
    ("t.sojourn_us", 't.column("sojourn_us")'),
    ("t.head()", "t.first(5)"),
    ("t.plot()", "plot(t)"),
    ('t.doubleColumn("load") * 2', "multiply"),
    ("var one = 1;\nnet?", "help(x)"),
]
PUNCTUATION = [
    ("plot(t).x(“users”)", "straight double quotes"),
    ("1 \N{MINUS SIGN} 2", "minus sign"),
    ("star(10, 7.5, 0", "Add a ) to close star("),
    ("var open = star(10, 7.5, 0;", "Add a ) to close star("),
    ("star(10, 7.5, 0))", "Remove a )"),
    ("for (int i = 0; i < 2; i++) { show(i);", "Add a }"),
    ('plot(t).x("users)', 'A " is missing'),
    ("var a = 1\nvar b = 2", "semicolon: var a = 1;"),
    ("show(1)\nshow(2)", "semicolon: show(1);"),
    ("net.simulation().requests(10000000000)", "10000000000L"),
]
NAMES = [
    ("net.meanSojurn()", "mean meanSojourn "),
    ("net.mean_sojourn()", "mean meanSojourn "),
    ("net.getLoad()", "mean load "),
    ("net.station(3).load()", "mean stations "),
    ("strar(10, 7.5, 0)", "mean star "),
    ("Star(10, 7.5, 0)", "mean star "),
    ("new Star(10, 7.5, 0)", "write star(users, distance, repeaters)"),
    ("nte.load()", "mean net "),
    ("net.vary(USER, 2, 3)", "mean USERS "),
    ("net.vary(users, 2, 3)", "mean USERS "),
    ('net.vary("users", 2, 3)', "Write USERS, without quotes"),
    ("Strategy.PARALEL", "mean PARALLEL "),
    ("t.rowCont()", "mean rowCount "),
    ("Strng text = null;", "mean String "),
    ("plot(t).x(users)", 'write "users"'),
    ("stations(3)", "x.stations(…)"),
    ("net.xyzzy()", "help(net)"),
    ("neverDeclared + 1", "run the cell that declares it"),
    ('sweep.column("c", model -> modle.load())', "mean model "),
    ('sweep.column("c", s -> s.laod())', "mean load "),
]
TYPES = [
    ("star(10.0, 7.5, 0)", "users is a whole number: write 10, not 10.0."),
    ("net.stations(2.5)", "cannot be 2.5"),
    ("net.users(net.load() * 10)", "(int) Math.round(net.load() * 10)"),
    ("net.simulation().requests(1e6)", "write 1_000_000, not 1e6"),
    ("net.simulation().requests(1e10)", "write 10_000_000_000L"),
    ("int many = 1e3;", "write 1000,"),
    ("t.first(3.0)", "write 3,"),
    ("range(0.1, 0.9)", "needs a step"),
    ('net.users("10")', "write 10."),
    ("star(10, 7.5)", "star(int users, double distance, int repeaters)"),
    ("sweep.first(3)", "sweep.metrics().first(3)"),
    ('sweep.doubleColumn("load")', 'sweep.metrics().doubleColumn("load")'),
    ('sweep.column("load")', 'sweep.metrics().column("load")'),
    ("sweep.head()", "sweep.metrics().first(5)"),
    ("sweep.stations(3)", "before vary"),
    ("Table whole = sweep;", ".metrics()"),
    ("queueLength(sweep)", "queueLength(model.simulation().trace(20))"),
    ("timeline(net.simulation())", "timeline(model.simulation().trace(20))"),
    ("t.metrics()", "a table already"),
    ("net.simulation().meanWait()", ".run().meanWait()"),
    ("net.simulate().meanWait() * 2", ".value()"),
    ("net.load().value()", "plain double"),
    ('net = "star"', "var net = "),
    ("queue(0.5, 5, 3)", "service is a law: write exponential(5) for random times"),
    ("net.patience(10)", "or deterministic(10)"),
]
COLUMNS = [
    ('t.column("sojourn")', 'mean "sojourn_us"? The columns are users, distance_km, '),
    ('sweep.metrics().doubleColumn("lod").max()', 'mean "load"? The columns are users, '),
    ('t.selectColumns("users", "p").column("load")', "The columns are users, p."),
    ('t.sortOn("xyzzy")', "The columns are users, "),
    ('for (Row row : t) { row.getDouble("lod"); }', "The columns are users, "),
    ('t.doubleColumn("users")', 'intColumn("users"), or numberColumn'),
    ('sweep.metrics().doubleColumn("status")', 'stringColumn("status"). The columns are users (i'),
    ('t.row(0).getDouble("users")', 'getInt("users")'),
]


@pytest.fixture(scope="module")
def kernel(tmp_path_factory):
    """A kernel of its own: what is unknown must not have been declared by another test."""
    with LiveKernel(cwd=tmp_path_factory.mktemp("advice")) as own:
        own.run(f"var net = {NET}; var sweep = net.vary(USERS, 2, 3); var t = sweep.metrics();")
        own.run('var names = List.of("a", "b"); int jobs = 30, seconds = 60;')
        yield own


def lines(kernel, cell):
    return re.sub(r"\x1b\[[\d;]*m", "", kernel.attempt(cell).error).splitlines() or [""]


@pytest.mark.parametrize(("cell", "advice"), PYTHON_HABITS + PUNCTUATION + NAMES + TYPES + COLUMNS)
def test_a_slip_gets_advice_above_javas_own_words(kernel, cell, advice):
    first, *javas = lines(kernel, cell)
    assert advice in first and not first.startswith("|")
    assert javas


def test_the_compilers_words_stay_and_no_colour_is_used(kernel):
    (error,) = kernel.attempt("net.laod()").of("error")
    text = "\n".join(error["traceback"])
    assert error["evalue"] == "Did you mean load in place of laod?"
    assert "cannot find symbol" in text
    assert set(re.findall(r"\x1b\[([\d;]*)m", text)) <= {"0", "1", "1;4"}


@pytest.mark.parametrize(
    "cell",
    [
        "char letter = 'a'; int[] xs = {1}; xs[0] = letter > 0 ? xs[0] : net.laod();",
        'show("# it\'s [a] ** b and c"); /* def f(x): */ net.laod() // f"x"',
        "for (var name : names) {\n  if (name.isEmpty())\n    net.laod();\n}",
        "switch (1) {\n  case 1:\n    net.laod();\n  default:\n}",
        "try (Reader in = null) { BinaryOperator<Double> or = (a, b) -> net.laod(); }",
    ],
)
def test_java_that_looks_like_python_is_not_blamed(kernel, cell):
    assert lines(kernel, cell)[0] == "Did you mean load in place of laod?"


def test_listing_the_columns_repeats_no_effect(kernel):
    kernel.run("int calls = 0; Table counted() { calls++; return t; }")
    assert "columnNames()" in lines(kernel, 'counted().column("lod")')[0]
    assert kernel.run("calls").text == "1"


@pytest.mark.parametrize(
    ("cell", "value", "warning"),
    [
        ("2 ^ 3", "1", "Math.pow(2, 3)"),
        ("net.users() ^ 2", "8", "Math.pow(net.users(), 2)"),
        ("10 ^ -3", "-9", "Math.pow(10, -3)"),
        ("1 / 2", "0", "1.0 / 2"),
        ("7 // 2;", "7", "floorDiv"),
    ],
)
def test_valid_java_that_misleads_keeps_its_meaning_and_warns(kernel, cell, value, warning):
    said, result = kernel.run(cell).shown("text/plain")
    assert warning in said and result == value


@pytest.mark.parametrize(
    ("cell", "warning"),
    [
        ("var perHour = 1 / 10_000;", "Write 1.0 / 10000"),
        ("queue(jobs / seconds, exponential(1), 1)", "Write (double) jobs / seconds"),
        ("double each = 100 * (jobs / seconds) + 1;", "jobs / seconds drops"),
        ("jobs / seconds * 0.5", "jobs / seconds drops"),
        ("(double) (jobs / seconds)", "jobs / seconds drops"),
        ("Math.ceil(jobs / seconds)", "jobs / seconds drops"),
        ("new double[] {jobs / seconds}", "jobs / seconds drops"),
        ("jobs / seconds < 0.5", "jobs / seconds drops"),
        ("double share(int part, int all) { return part / all; }", "part / all drops"),
        ("net.loss((km, n) -> n / seconds).users()", "n / seconds drops"),
        ("var total = 0; total += 0.5;", "as total holds whole numbers"),
        ('names.get(0) == "a"', 'Write names.get(0).equals("a")'),
        ('t.column("status").get(0) != "stable"', ".equals("),
        ("for (int k = 1; k < 3; k++) net.stations(k);", "net.stations(k) changes nothing"),
        ("net.stations(3);\nnet.load()", "net.stations(3) changes nothing"),
        ("List.of(1, 2).forEach(k -> net.stations(k))", "net.stations(k) changes nothing"),
    ],
)
def test_the_types_show_what_the_text_does_not(kernel, cell, warning):
    (said,) = kernel.run(cell).of("display_data")
    assert warning in said["data"]["text/plain"]


@pytest.mark.parametrize(
    "cell",
    [
        "var middle = new double[jobs / 2]; middle[jobs / 4] = 1; net.stations(jobs / 2)",
        "double pairs = 1e-4 * (jobs * (jobs - 1) / 2);",
        "double fit = Math.floor(jobs / 4) + (double) jobs / seconds + 10_000 / 4;",
        "var soFar = 0.0; soFar += 1; var steps = 0; steps += 2;",
        'names.get(0) == null || names.get(0).equals("a") || jobs == names.size()',
        "var more = net.stations(3); more = more.users(4); more.stations(5);",
        'var chart = net.draw(); chart.save("unused.svg"); net.load(); t.copy(); 1',
        "0xF0 ^ 12",
        "5 ^ 1",
        "true ^ false",
        "6 / 2",
        "1.0 / 2",
        "3.0 * 1 / 2",
        "1e-3 / 2",
        '"2 ^ 3 and 1/2"',
        "net.users() // 10",
        'true ? "a" : "b?"',
    ],
)
def test_plain_java_gets_no_warning(kernel, cell):
    assert not kernel.run(cell).of("display_data")


def test_none_of_our_notebooks_draws_a_warning(kernel):
    """Their saved outputs are held to a new run by `kernel/qcs test`."""
    (warning,) = kernel.run("1 / 2").of("display_data")
    assert "qcs_warning" in warning["metadata"]
    for notebook in (ROOT / "notebooks").rglob("*.ipynb"):
        assert not re.search('qcs_warning|"name": "stderr"', notebook.read_text()), notebook


def test_a_power_of_a_decimal_gets_advice_only_once(kernel):
    assert not kernel.attempt("net.load() ^ 2").of("display_data")


def test_tablesaws_summaries_need_no_import(kernel):
    cell = 't.summarize("users", mean).by("status").numberColumn(1).get(0)'
    assert kernel.run(cell).text == "2.5"


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        ("new double[][] {{1, 0.5}, {3, 4}}", "[[1, 0.5],\n [3, 4]]"),
        ('new String[][] {{"a"}, null}', "[[a],\n null]"),
        ("new long[] {7}", "[7]"),
    ],
)
def test_an_array_shows_its_values(kernel, cell, shown):
    assert kernel.run(cell).text == shown


def test_a_heat_map_takes_a_sweep(kernel):
    cell = 'heatmap(sweep.vary(STATIONS, 6, 12)).x("users").y("stations").value("load")'
    assert kernel.run(cell).shown("image/png")
