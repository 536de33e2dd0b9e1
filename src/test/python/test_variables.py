"""A variable keeps its value until the user assigns it. The expected values are Python's habits."""

import os
import random
import re

import pytest

from support import NET

FAILS = None

# Each story is cells to run in turn. A pair also has the text to expect, or FAILS.
STORIES = {
    "a result outlives an edit of its star": [
        f"var net = {NET};",
        "var t = net.meanSojourn(); var table = net.vary(USERS, 2, 3).metrics();",
        f"var net = {NET.replace('10', '9')};",
        ('Math.round(t) + " " + table.rowCount() + " " + (net.meanSojourn() < t)', "2132 2 true"),
    ],
    "a declaration that fails changes nothing": [
        f"var net = {NET};",
        ("var net = net.users(-1);", FAILS),
        ("var net = net.userz(3);", FAILS),
        ('String net = "" + 1 / 0;', FAILS),
        ("Nothing net = null;", FAILS),
        ("Math.round(net.meanSojourn())", "2132"),
    ],
    "a first declaration that fails declares nothing": [
        ("int never = 1 / 0;", FAILS),
        ("never", FAILS),
        ("int never = never + 1;", FAILS),
        ("never", FAILS),
    ],
    "a declaration reads the earlier value": [
        f"Star n = {NET};",
        "Star n = n.stations(24);",
        (f"n.meanSojourn() == {NET}.stations(24).meanSojourn()", "true"),
        "var n = Math.round(n.stations(12).meanSojourn());",
        ("n", "2132"),
    ],
    "the type changes": [
        "var x = 3; var twice = x + x; var size = Integer.bitCount(x);",
        'var x = "ab";',
        ('x + " " + (twice + 1) + " " + size', "ab 7 2"),
    ],
    "generic types": [
        'var xs = List.of(1, 2); var first = xs.get(0); var named = Map.of("k", xs);',
        'var xs = xs.stream().map(i -> "#" + i).toList();',
        ('xs.get(1).length() + " " + (first + named.get("k").get(1))', "2 3"),
    ],
    "arrays, and several variables at once": [
        "int one = 1, row[] = {one, 2}; var copy = row;",
        "int row[] = {row[1], 5}, one = row[0] + one;",
        ("int one = 7, row[] = {1 / 0};", FAILS),
        ("Arrays.toString(row) + Arrays.toString(copy) + one", "[2, 5][1, 2]7"),
    ],
    "a lambda reads the latest variables and methods": [
        "int k = 2; int scale(int i) { return k * i; } IntUnaryOperator f = i -> scale(i) + k;",
        "var before = f.applyAsInt(1);",
        "int k = 10; int scale(int i) { return -k * i; }",
        ('before + " " + f.applyAsInt(3)', "4 -20"),
        "IntUnaryOperator f = i -> i < 2 ? 1 : i * f.applyAsInt(i - 1);",
        ('before + " " + f.applyAsInt(4)', "4 24"),
    ],
    "a method is defined again": [
        "int source() { return 1; } var got = source();",
        'String source() { return "two"; }',
        ("String source() { return 3; }", FAILS),
        ("(got + 1) + source()", "2two"),
    ],
    "a record is defined again": [
        "record Spot(int x) {} var spot = new Spot(1); var spots = List.of(spot);",
        "record Spot(int x) {}",
        ("spot.equals(new Spot(1))", "true"),
        "record Spot(int x, int y) {}",
        ('spot.x() + " " + spots + " " + new Spot(2, 3).y()', "1 [Spot[x=1]] 3"),
        "var spot = new Spot(spot.x(), 4);",
        ('"" + spot', "Spot[x=1, y=4]"),
    ],
    "a class is defined again": [
        "class Tally { int n; int next() { return ++n; } } Tally tally = new Tally();",
        "tally.next(); Tally[] tallies = {tally};",
        "class Tally { int n; int next() { return n += 10; } }",
        ('tally.next() + " " + tallies[0].n + " " + new Tally().next()', "2 2 10"),
    ],
    "a class outlives an edit of a method that it calls": [
        "int rule() { return 1; } record Ruled() { int get() { return rule(); } }",
        "var ruled = new Ruled();",
        "int rule() { return 2; }",
        ('Ruled same = ruled; same.get() + " " + same.equals(new Ruled())', "2 true"),
    ],
    "running a class again resets its static fields": [
        "class Counter { static int n = 1; } Counter.n++;",
        ("class Counter { static int n = 1; } Counter.n", "1"),
    ],
    "anonymous and intersection types": [
        "var seed = 1; var thing = new Object() { int n = seed; };",
        'var mixed = List.of(seed, "b"); var either = seed > 0 ? seed : "b";',
        "var seed = 2.5;",
        "var thing = new Object() { int m = 5; }; var kept = thing;",
        "var thing = new Object() { int m = kept.m + 1; };",
        ('"" + thing.m + kept.m + mixed + either', "65[1, b]1"),
    ],
    "modifiers, comments and text that looks like code": [
        'final String s = "int s = 1;"; /* int s; */ static long big = 1;',
        "final String /* s */ s = s + ';'; // s\n@Deprecated long big = big << 40;",
        ("s + big", "int s = 1;;1099511627776"),
    ],
    "a declaration without a value": ["int bare = 4;", "int bare;", ("bare", "4")],
    "eval and magics share the variables": [
        'var inner = 1; eval("var inner = inner + 1; var outer = 5;");',
        "%classpath .\nvar inner = inner * outer;",
        ("inner", "10"),
    ],
}


@pytest.mark.parametrize("story", STORIES)
def test_story(kernel, story):
    for step in STORIES[story]:
        if isinstance(step, str):
            kernel.run(step)
        elif step[1] is FAILS:
            assert kernel.attempt(step[0]).error, step[0]
        else:
            assert kernel.run(step[0]).text == step[1], step[0]


def test_an_interrupted_declaration_changes_nothing(kernel):
    kernel.run(f'var net = {NET}; int spin() {{ System.out.println("go"); while (true) {{}} }}')
    request = kernel.start("var net = net.users(spin());")
    kernel.until(lambda message: message["msg_type"] == "stream")
    kernel.manager.interrupt_kernel()
    assert "interrupted" in kernel.finish(request).error
    assert kernel.run("Math.round(net.meanSojourn())").text == "2132"


def test_a_lost_value_is_named_and_never_read_as_zero(kernel):
    kernel.run('String gone = "text";')
    assert "gone lost its value" in kernel.run("double gone;").printed
    assert "gone lost its value" in kernel.attempt("gone + 1").error
    assert kernel.run("gone = 2; gone + 1").text == "3.0"


def test_variables_of_an_earlier_class_are_named(kernel):
    kernel.run("record Old(int x) {} var old = new Old(1);")
    assert "The earlier Old stays in old" in kernel.run("record Old(long x) {}").printed


# Every type holds one int: how to make a value from it, and how to read it back.
TYPES = {
    "int": ("{}", "{}"),
    "double": ("(double) ({})", "(int) {}"),
    "String": ('"" + ({})', "Integer.parseInt({})"),
    "int[]": ("new int[] {{{}}}", "{}[0]"),
    "List<Integer>": ("List.of({})", "{}.get(0).intValue()"),
    "List<String>": ('List.of("" + ({}))', "Integer.parseInt({}.get(0))"),
    "IntSupplier": ("constant({})", "{}.getAsInt()"),
    "Box": ("new Box({})", "{}.n()"),
    "var": ("new Object() {{ int n = {}; }}", "{}.n"),
}

# The usual change of type is between these, so they come up more often.
NUMBERS = ["int", "double"] * 3
OUTCOME = """
String outcome(IntSupplier reader) {
  try { return "" + reader.getAsInt(); } catch (RuntimeException e) { return e.getMessage(); }
}
"""


class Play:
    """Random cells, and what a plain map says that the variables hold after them."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.names = [f"{letter}{seed}" for letter in "abcd"]
        self.held = {}
        self.shift, self.offset = f"shift{seed}", 0
        self.readers = {}

    def read(self, name):
        return TYPES[self.held[name][0]][1].format(name)

    def number(self):
        """An int expression, and its value."""
        code = value = self.random.randrange(1, 100)
        for name in self.random.sample(sorted(self.held), min(2, len(self.held))):
            code, value = f"{code} + {self.read(name)} % 100", value + self.held[name][1] % 100
        if self.random.random() < 0.3:
            return f"(int) {self.shift}({code})", value + self.offset
        return code, value

    def declaration(self, name, kind, number):
        return f"{self.random.choice(['var', kind])} {name} = {TYPES[kind][0].format(number)};"

    def declare(self):
        name, kind = self.random.choice(self.names), self.random.choice([*TYPES, *NUMBERS])
        code, value = self.number()
        self.held[name] = kind, value
        return self.declaration(name, kind, code)

    def assign(self):
        name = self.random.choice(self.names)
        kind = self.held.get(name, ["var"])[0]
        if kind in ("var", "Box"):
            return self.declare()
        code, value = self.number()
        self.held[name] = kind, value
        return f"{name} = {TYPES[kind][0].format(code)};"

    def define_reader(self):
        """A lambda or a method that reads a variable, whose type later moves will change."""
        if not self.held:
            return self.declare()
        name = self.random.choice(sorted(self.held))
        reader, body = f"read{len(self.readers)}{name}", f"(int) {self.shift}({self.read(name)})"
        if self.random.random() < 0.5:
            self.readers[f"{reader}()"] = name, self.held[name][0]
            return f"int {reader}() {{ return {body}; }}"
        self.readers[f"{reader}.getAsInt()"] = name, self.held[name][0]
        return f"IntSupplier {reader} = () -> {body};"

    def check_readers(self, kernel):
        """Each gives the latest value; or it says why not, if the type is beyond following."""
        calls = ", ".join(f"outcome(() -> {call})" for call in self.readers)
        outcomes = kernel.run(f'String.join("|", List.<String>of({calls}))').text
        for (name, kind), outcome in zip(self.readers.values(), outcomes.split("|"), strict=False):
            now, value = self.held[name]
            must_follow = {kind, now} <= {"int", "double"} or kind == now not in ("var", "Box")
            if must_follow or outcome.isdigit():
                assert outcome == str(value + self.offset)
            else:
                assert re.search(f"{name} has changed|type has changed|cannot be cast", outcome)

    def redefine_method(self):
        self.offset = self.random.randrange(100)
        result = self.random.choice(["int", "Integer", "double"])
        return f"{result} {self.shift}(int n) {{ return n + {self.offset}; }}"

    def redefine_record(self):
        return f"record Box(int n) {{ void version{self.random.randrange(3)}() {{}} }}"

    def failure(self):
        name, kind = self.random.choice(self.names), self.random.choice(list(TYPES))
        slip = self.random.choice(["1 / 0", "unknown", "true - 1"])
        if self.random.random() < 0.2:
            return f'int {self.shift}(int n) {{ return "no"; }}'
        return self.declaration(name, kind, slip)


@pytest.mark.parametrize("seed", range(int(os.environ.get("QCS_SEEDS", 2))))
def test_random_cells_agree_with_a_plain_map(kernel, seed):
    play = Play(seed)
    cells = ["IntSupplier constant(int n) { return () -> n; }", OUTCOME]
    cells += [play.redefine_record(), play.redefine_method()]
    kernel.run("\n".join(cells))
    moves = [play.declare] * 4 + [play.assign, play.redefine_method, play.redefine_record]
    moves += [play.define_reader] * 2
    for _ in range(30):
        fails = play.random.random() < 0.25
        cell = play.random.choice(moves)() + (f" {play.failure()}" if fails else "")
        cells.append(cell)
        assert bool(kernel.attempt(cell).error) == fails, "\n".join(cells)
        reads = kernel.attempt(f'"" + List.of({", ".join(map(play.read, play.held))})')
        expected = str([value for _, value in play.held.values()])
        assert reads.text == expected, "\n".join([*cells, reads.error])
        play.check_readers(kernel)
