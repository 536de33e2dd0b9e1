"""The kernel and its variables survive mistakes and interrupts."""

import re
import time

import pytest

from live_kernel import LiveKernel
from support import HOURS_OF_WORK, NET, our_threads

SPIN = "{ while (true) { qcs.work.Cancellation.check(); } }"


@pytest.fixture(autouse=True)
def keeps_its_variables(kernel):
    kernel.run("var kept = 41;")
    yield
    assert kernel.run("kept + 1").text == "42"


def test_a_refusal_is_one_line(kernel):
    (error,) = kernel.attempt(f"{NET}.success(70)").of("error")
    (line,) = error["traceback"]
    assert error["ename"] == "IllegalArgumentException"
    assert "between 0 and 1, but was 70" in line


def test_a_refusal_while_a_value_is_displayed_is_one_line(kernel):
    (error,) = kernel.attempt(f'{NET}.vary(USERS, 2, 3).column("c", s -> 1 / 0)').of("error")
    (line,) = error["traceback"]
    assert "/ by zero" in line


def test_an_exception_in_a_users_method_names_that_method(kernel):
    error = kernel.attempt("int invert(int x) { return 1 / x; } invert(0)").error
    assert "ArithmeticException" in error and "invert" in error
    assert "java.util.concurrent" not in error


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ('star("ten", 7.5, 0)', "incompatible types"),
        (f"{NET}.loss((distance, repeaters) -> 1 / 0).meanSojourn()", "/ by zero"),
        ("new Object() { public String toString() { return toString(); } }", "StackOverflow"),
        (f'{NET}.vary(USERS, 2).column("c", s -> {{ throw new Error("mine"); }})', "mine"),
        ("new long[Integer.MAX_VALUE]", "OutOfMemoryError"),
    ],
)
def test_other_failures_are_reported(kernel, cell, expected):
    assert expected in kernel.attempt(cell).error


def test_long_work_shows_the_time_left_and_can_be_interrupted(kernel):
    request = kernel.start(HOURS_OF_WORK)
    bar = kernel.until(lambda message: " left" in str(message["content"].get("data")))
    assert re.search(r"about \d+ (s|min|h) left", str(bar.messages[-1]["content"]["data"]))
    kernel.manager.interrupt_kernel()
    rest = kernel.finish(request)
    assert "interrupted" in rest.error
    assert rest.of("update_display_data")[-1]["data"]["text/plain"] == ""
    assert our_threads(kernel) == []


def test_sampling_a_code_shows_a_bar_and_an_interrupt_leaves_the_code_usable(kernel):
    kernel.run("var code = bicycleCode();")
    request = kernel.start("code.table()")
    kernel.until(lambda message: "Sampling the code" in str(message["content"].get("data")))
    kernel.manager.interrupt_kernel()
    assert "interrupted" in kernel.finish(request).error
    assert our_threads(kernel) == []
    kernel.run("var alpha = code.attenuation(7.5);")
    # The paper's polynomial was fitted to this code, and gives 0.107 dB/km at 7.5 km.
    assert float(kernel.run("alpha").text) == pytest.approx(0.107, rel=0.06)


def test_quick_work_shows_no_bar(kernel):
    kernel.run(f"{NET}.vary(USERS, 2, 3).metrics()")
    assert not kernel.run(f"{NET}.vary(USERS, 2, 3).metrics()").of("display_data")


@pytest.mark.parametrize(
    "cell",
    [
        f'{NET}.vary(USERS, range(2, 9)).column("c", s -> {SPIN}).metrics()',
        f'show({NET}.vary(USERS, range(2, 9)).column("c", s -> {SPIN}))',
        f"{NET}.simulation().packetByPacket().requests(10_000_000_000L).run()",
        f'interact(slider("x", 1, 2), x -> {HOURS_OF_WORK})',
    ],
)
def test_an_interrupt_stops_every_thread(kernel, cell):
    request = kernel.start(cell)
    kernel.until(lambda message: "<progress" in str(message["content"].get("data")))
    kernel.manager.interrupt_kernel()
    assert "interrupted" in kernel.finish(request).error
    assert our_threads(kernel) == []


@pytest.mark.parametrize("work", [HOURS_OF_WORK, "while (i >= 0) {}"])
def test_an_interrupt_stops_a_parallel_stream(kernel, work):
    in_pool = 'if (ForkJoinTask.inForkJoinPool()) System.out.println("go");'
    request = kernel.start(
        f"IntStream.range(0, 64).parallel().forEach(i -> {{ {in_pool} {work}; }})"
    )
    kernel.until(lambda message: message["msg_type"] == "stream")
    kernel.manager.interrupt_kernel()
    assert "interrupted" in kernel.finish(request).error
    assert kernel.run("ForkJoinPool.commonPool().isQuiescent()").text == "true"
    assert our_threads(kernel) == []
    assert kernel.run("IntStream.range(0, 1000).parallel().map(i -> i).sum()").text == "499500"


def test_the_kernel_shuts_down_when_asked_even_in_an_endless_loop():
    with LiveKernel() as busy:
        busy.start('System.out.println("looping"); while (true) {}')
        busy.until(lambda message: message["msg_type"] == "stream")
        busy.manager.request_shutdown()
        deadline = time.monotonic() + 30
        while busy.manager.is_alive():
            assert time.monotonic() < deadline
            time.sleep(0.1)
