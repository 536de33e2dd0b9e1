"""A tick means right. Against the real kernel; AnswerKeyTest has more forms of answer."""

import pytest

from support import verdicts

WAIT = 'exercise("Wait", {}, "Think.").unit("ms")'
SHARE = 'exercise("Share", 0.888, "Think.")'
COUNT = 'exercise("Count", n -> n == 2, "Think.").unit("stations")'
AGENTS = 'exercise("Agents", {}, "Think.").unit("agents")'
BARE = 'exercise("Bare", {}, "Think.")'
WORD = 'exercise("Word", "same", "Think.").choices("shorter", "same", "longer")'


@pytest.mark.parametrize(
    ("exercise", "typed", "verdict", "reply"),
    [
        (WAIT.format(1.0298), "1", "unanswered", "another digit"),
        (WAIT.format(1.04), "1", "unanswered", "another digit"),
        (WAIT.format(1.04), "1.02", "wrong", "Hint"),
        (WAIT.format(1.04), "1.04", "right", "is right"),
        (WAIT.format(13.333), "13⅓ ms", "right", "read as 13.3333 ms"),
        (WAIT.format(1.1429), "1 1/7", "right", "read as 1.14286 ms"),
        (WAIT.format(1.1429), "approx. 1.14 ms", "right", "read as 1.14 ms"),
        (WAIT.format(24), "24 ms on average", "right", "is right"),
        (WAIT.format(29.4), "±29.4", "right", "read as 29.4 ms"),
        (WAIT.format(24), "", "unanswered", "between the quotes"),
        (SHARE, "0.88 s", "unanswered", "Type the number alone"),
        (COUNT, "2 or more", "unanswered", "asks for stations"),
        (AGENTS.format(107), "108", "wrong", "Hint"),
        (BARE.format(107), "108", "wrong", "Hint"),
        (BARE.format(107), "107.9", "unanswered", "another digit"),
        (BARE.format(200), "199.8", "right", "is right"),
        (AGENTS.format(107), "107 agents", "right", "is right"),
        (AGENTS.format(107.4), "108", "right", "is right"),
        (WAIT.format(107), "108", "right", "is right"),
        (WORD, "equal", "unanswered", "one of these words: shorter, same, longer"),
        (WORD, "longer", "wrong", "Hint"),
        (WORD, "the same", "right", "is right"),
    ],
)
def test_require_judges_as_answer_does(kernel, exercise, typed, verdict, reply):
    answered = kernel.run(f'{exercise}.answer("{typed}")')
    required = kernel.attempt(f'{exercise}.require("{typed}")')
    assert verdicts(answered) == verdicts(required) == [verdict]
    assert reply in answered.text
    assert ("needs a right answer" in required.error) == (verdict != "right")


def test_an_exercise_keeps_the_values_that_it_was_defined_with(kernel):
    kernel.run("int least = 100; int spare() { return 7; }")
    kernel.run('var hire = exercise("Hire", s -> s == least + spare(), "Think.");')
    for change in ("int least = 94;", "var least = 100.5; int spare() { return 1; }"):
        kernel.run(change)
        assert verdicts(kernel.run("hire.answer(101); hire.answer(107)")) == ["wrong", "right"]
    assert kernel.run("least + spare()").text == "101.5"


def test_a_wrong_assertion_or_no_answer_fails_the_cell(kernel):
    assert "too few" in kernel.attempt('assert 1 > 2 : "too few";').error
    assert kernel.attempt(f"{SHARE}.require()").error
    assert kernel.attempt(f"{SHARE}.require(0.5)").error
    kernel.run(f"assert 2 > 1; {SHARE}.require(0.888)")


def test_choices_must_fit_their_exercise(kernel):
    assert "include the answer" in kernel.attempt(f'{WORD}.choices("a", "b")').error
    assert "a word" in kernel.attempt(f'{SHARE}.choices("a")').error


def test_a_box_says_that_it_keeps_nothing(kernel):
    assert "This box keeps nothing" in kernel.run(f"{SHARE}.ask()").text
