"""A result follows the latest definitions, or fails and says why. The values are worked by hand."""

import re

import pytest

from live_kernel import LiveKernel
from support import NET

AGAIN = "Run the cell with that code again"


@pytest.fixture(scope="module")
def kernel():
    """A kernel of its own, since these tests hide our words."""
    with LiveKernel() as own:
        own.run(f"var net = {NET};")
        yield own


def error(kernel, cell):
    return re.sub(r"\x1b\[[\d;]*m", "", kernel.attempt(cell).error)


def test_a_lambda_follows_a_whole_number_that_becomes_a_decimal(kernel):
    kernel.run("var p0 = 1; var mine = net.loss((L, n) -> p0);")
    kernel.run("var p0 = 0.8;")
    assert kernel.run("mine.successProbability()").text == "0.8"
    kernel.run('var p0 = "high";')
    assert re.search(f"p0 has changed.*String is no double. {AGAIN}", error(kernel, "mine"))


def test_a_column_follows_a_method_with_another_result_type(kernel):
    kernel.run("int price(Star s) { return 100; }")
    kernel.run('var priced = net.vary(USERS, 2, 3).column("price", s -> price(s));')
    kernel.run("double price(Star s) { return 2.5; }")
    assert kernel.run('priced.metrics().numberColumn("price").sum()').text == "5.0"
    kernel.run("void price(Star s) {}")
    assert "price has changed" in error(kernel, "priced.metrics()")


def test_a_corrected_parameter_replaces_the_method(kernel):
    kernel.run("double f(int x) { return x / 4; } double viaMethod() { return f(10); }")
    kernel.run("DoubleSupplier viaLambda = () -> f(10);")
    said = kernel.run("double f(double x) { return x / 4; }").printed
    assert said.startswith("f(double) replaces f(int).")
    calls = "List.of(f(10), viaMethod(), viaLambda.getAsDouble())"
    assert kernel.run(calls).text == "[2.5, 2.5, 2.5]"


def test_a_recursive_method_is_corrected_too(kernel):
    kernel.run("int fact(int n) { return n < 2 ? 1 : n * fact(n - 1); }")
    kernel.run("long fact(long n) { return n < 2 ? 1 : n * fact(n - 1); }")
    assert kernel.run("fact(20)").text == "2432902008176640000"


def test_overloads_that_are_meant_stay(kernel):
    both = 'String g(int x) { return "whole"; } String g(double x) { return "decimal"; }'
    for cell in (both, both, 'String g(int x) { return "count"; }'):
        assert not kernel.run(cell).printed
    said = kernel.run("String g(String x) { return x; }").printed
    assert "g(int) stays beside g(String)" in said
    assert kernel.run('g(1) + g(1.0) + g("!")').text == "countdecimal!"
    kernel.run("int h(int x) { return 2 * x; }")
    assert "h(int) stays" in kernel.run("int h(double x) { return h((int) x); }").printed
    kernel.run("IntSupplier viaBoth = () -> h(3.5);")
    assert kernel.run("viaBoth.getAsInt()").text == "6"
    kernel.run("int h(int x) { return 3 * x; }")
    assert kernel.run("viaBoth.getAsInt()").text == "9"


def test_a_method_takes_a_decimal_where_it_is_a_whole_number(kernel):
    kernel.run("var k = 12; int built() { return net.stations(k).stations(); }")
    kernel.run('var sizes = net.vary(USERS, 2).column("built", s -> built());')
    kernel.run("var k = 24.0;")
    assert kernel.run("built()").text == "24"
    assert kernel.run('sizes.metrics().numberColumn("built").sum()').text == "24.0"
    kernel.run("var k = 24.5;")
    for cell in ("built()", "sizes.metrics()"):
        assert re.search(f"k has changed.*24.5 is no int. {AGAIN}", error(kernel, cell))
    kernel.run("var k = 6;")
    assert kernel.run("built()").text == "6"


def test_so_do_several_methods_of_the_same_shape(kernel):
    kernel.run("var m = 2;")
    for name in ("one", "two", "six"):
        kernel.run(f"int {name}() {{ return net.batch(m).batch(); }}")
    kernel.run("var m = 3.0;")
    assert kernel.run("one() + two() + six()").text == "9"


def test_code_that_divides_whole_numbers_refuses_a_decimal(kernel):
    kernel.run("var n = 13; IntSupplier half = () -> n / 2;")
    kernel.run("var n = 13.0;")
    assert "divides whole numbers" in error(kernel, "half.getAsInt()")


def test_code_that_multiplies_ints_refuses_a_long(kernel):
    kernel.run("var side = 100_000; DoubleSupplier area = () -> side * side;")
    kernel.run("var side = 100_000L;")
    assert re.search(f"side has changed.*overflow. {AGAIN}", error(kernel, "area.getAsDouble()"))


def test_a_method_that_does_not_compile_says_why(kernel):
    kernel.run("int later() { return 1; }")
    kernel.run("int later() { return notYet; }")
    assert "notYet" in error(kernel, "later()")
    shown = error(kernel, 'net.vary(USERS, 2).column("c", s -> later())')
    assert "later uses a name that is not defined" in shown
    assert error(kernel, "int notYet = 1 / 0;") and "notYet" in error(kernel, "later()")
    kernel.run("var size = 3; class Plan { Star go() { return net.stations(size); } }")
    kernel.run("var size = 2.5;")
    assert "stations is a whole number" in error(kernel, "new Plan().go()")


def test_a_lambda_refuses_a_class_that_was_defined_again(kernel):
    kernel.run("class Tariff { static int of() { return 1; } }")
    kernel.run("IntSupplier tariff = () -> Tariff.of();")
    kernel.run("class Tariff { static int of() { return 2; } }")
    assert "Tariff has changed" in error(kernel, "tariff.getAsInt()")


def test_a_list_of_another_type_gets_advice(kernel):
    kernel.run("var xs = List.of(1); IntSupplier head = () -> xs.get(0);")
    kernel.run('var xs = List.of("a");')
    assert "run the cell with that code again" in error(kernel, "head.getAsInt()")


def test_a_sliders_lambda_assigns_the_latest_variable(kernel):
    kernel.run("Figure figure; var moved = 0;")
    drawn = "figure = star(u, 1, 0).draw(); moved = u; return u;"
    run = kernel.run(f'interact(slider("u", 2, 9), u -> {{ {drawn} }})')
    kernel.run("var moved = 0.5;")
    kernel.move(run.widgets("IntSliderModel")[0], 7)
    kernel.redrawn(run.widgets("HTMLModel")[0])
    same = "figure.toString().equals(star(7, 1, 0).draw().toString())"
    assert kernel.run(f'moved + " " + {same}').text == "7.0 true"


@pytest.mark.parametrize(
    ("declaration", "ours", "use"),
    [
        (
            "double range(double a, double b) { return b - a; }",
            "qcs.Qcs.range",
            "{}(2, 11).length == 10",
        ),
        ("var USERS = 10;", "qcs.Qcs.USERS", "net.vary({}, 2, 3).metrics().rowCount() == 2"),
        ("record Star(int points) {}", "qcs.Star", "net instanceof {}"),
        ("void check(int x) {}", "qcs.kernel.Notebook.check", '{}("It runs", true); true'),
    ],
)
def test_a_name_that_hides_ours_is_named_with_a_way_back(kernel, declaration, ours, use):
    assert f"hides the {ours.split('.')[-1]} of QCS. Write {ours} " in kernel.run(declaration).text
    assert kernel.run(use.format(ours)).text.endswith("true")


def test_a_name_of_another_kind_hides_nothing(kernel):
    assert not kernel.run("var star = 1; var queue = 2; int PARALLEL() { return 3; }").text
