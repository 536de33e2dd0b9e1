"""The kernel against "Messaging in Jupyter". Where that is silent, ipykernel sets the example."""

import signal
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

from live_kernel import PATIENCE_SECONDS
from support import NET

GO = 'System.out.println("go");'


def ask(kernel, kind, **content):
    """The reply to a request, and what was published meanwhile."""
    request = kernel.send(kind, content)
    published = kernel.finish(request)
    return kernel.reply_to(request), published


def execute(kernel, code, **options):
    return ask(kernel, "execute_request", code=code, **options)


def start_and_wait(kernel, code):
    request = kernel.start(code)
    kernel.until(lambda message: message["msg_type"] == "stream")
    return request


def statuses(kernel, requests):
    kernel.finish(requests[-1])
    return [kernel.reply_to(request)["status"] for request in requests]


@pytest.mark.parametrize("failure", ["1 / 0", "int broken = ;", f"{NET}.users(-1)"])
def test_an_error_stops_the_cells_behind_it(kernel, failure):
    cells = ["int reached = 1; Thread.sleep(300);", failure, "reached = 2;", "reached = 3;"]
    requests = [kernel.start(cell) for cell in cells]
    assert statuses(kernel, requests) == ["ok", "error", "aborted", "aborted"]
    assert kernel.run("reached").text == "1"


@pytest.mark.parametrize("option", [{"stop_on_error": False}, {"silent": True}])
def test_a_client_may_ask_to_go_on(kernel, option):
    failing = kernel.send("execute_request", {"code": "1 / 0"} | option)
    assert statuses(kernel, [failing, kernel.start("1")]) == ["error", "ok"]


@pytest.mark.parametrize(
    "loop",
    [
        "{ GO while (true) { looped.load(); } }",
        "{ GO for (long i = 0; ; i++) {} }",
        "{ GO do { try { Thread.sleep(9999); } catch (Exception ignored) {} } while (true); }",
        "{ GO DoubleStream.generate(() -> looped.load()).sum(); }",
        "long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); } { GO fib(99); }",
        "new Object() { public String toString() { GO while (true) {} } }",
    ],
)
def test_an_interrupt_ends_a_users_loop_and_the_cells_behind_it(kernel, loop):
    cell = f"var looped = {NET}; var runner = Thread.currentThread(); {loop.replace('GO', GO)}"
    requests = [start_and_wait(kernel, cell), kernel.start("runner = null;")]
    kernel.manager.interrupt_kernel()
    assert statuses(kernel, requests) == ["error", "aborted"]
    assert kernel.run("runner.isAlive()").text == "false"


def test_a_call_that_ignores_interrupts_is_left_behind_and_assigns_nothing(kernel):
    kernel.run("var gate = new java.util.concurrent.Semaphore(0); int late = 1;")
    blocked = f"runner = Thread.currentThread(); {GO} gate.acquireUninterruptibly(); late = 2;"
    request = start_and_wait(kernel, f"Thread runner = null; {{ {blocked} }}")
    kernel.manager.interrupt_kernel()
    assert "goes on in the background" in kernel.finish(request).printed
    assert kernel.run("gate.release(); runner.join(); late").text == "1"


def test_an_interrupt_while_idle_stops_no_later_cell(kernel):
    kernel.client.control_channel.send(kernel.client.session.msg("interrupt_request", {}))
    assert kernel.client.get_control_msg(PATIENCE_SECONDS)["content"] == {"status": "ok"}
    assert kernel.run("Thread.sleep(50); 1").text == "1"


@pytest.mark.parametrize(
    ("cell", "message"), [(f"{NET}.success(70)", "but was 70"), ('int i = "a";', "int")]
)
def test_the_reply_has_the_error(kernel, cell, message):
    reply, published = execute(kernel, cell)
    (error,) = published.of("error")
    assert message in reply["evalue"] and reply["ename"] and reply["execution_count"]
    assert {field: reply[field] for field in error} == error


def test_a_silent_cell_shows_nothing_and_is_not_counted(kernel):
    count = execute(kernel, "1")[0]["execution_count"]
    reply, published = execute(kernel, f"int quiet = 7; {GO} show(1); quiet", silent=True)
    assert {message["msg_type"] for message in published.messages} == {"status"}
    assert reply["execution_count"] == count
    reply, published = execute(kernel, "quiet", store_history=False)
    assert (published.text, reply["execution_count"]) == ("7", count)
    assert execute(kernel, "2")[0]["execution_count"] == count + 1
    history = ask(kernel, "history_request", hist_access_type="tail", n=2, output=True)[0]
    assert [row[1:] for row in history["history"]] == [[count, ["1", "1"]], [count + 1, ["2", "2"]]]


def test_user_expressions_are_answered_after_the_cell(kernel):
    reply, published = execute(
        kernel, "int asked = 6;", user_expressions={"good": "asked * 7", "bad": "asked / 0"}
    )
    good, bad = (reply["user_expressions"][name] for name in ("good", "bad"))
    assert (reply["status"], good["status"], good["data"]["text/plain"]) == ("ok", "ok", "42")
    assert (bad["status"], bad["ename"]) == ("error", "ArithmeticException")
    assert not published.of("error", "execute_result")


def test_positions_count_code_points(kernel):
    code = f'"😀😀" + {NET}.meanSoj + 1'
    cursor = code.index(" + 1")
    reply = ask(kernel, "complete_request", code=code, cursor_pos=cursor)[0]
    assert code[reply["cursor_start"] : reply["cursor_end"]] == "meanSoj"
    (first, *_) = reply["metadata"]["_jupyter_types_experimental"]
    assert first["text"].startswith("meanSojourn")
    assert (first["start"], first["end"]) == (reply["cursor_start"], cursor)
    code = f'"{"😀" * 30}" + {NET}.load()'
    found = ask(kernel, "inspect_request", code=code, cursor_pos=len(code) - 3)[0]
    assert "load()" in found["data"]["text/plain"]


def test_a_page_finds_the_kernel_and_its_sliders_during_a_long_cell(kernel):
    (slider,) = kernel.run('interact(slider("x", 1, 9), x -> x)').widgets("IntSliderModel")
    request = start_and_wait(kernel, f"{GO} Thread.sleep(600_000);")
    assert ask(kernel, "kernel_info_request")[0]["status"] == "ok"
    comms = ask(kernel, "comm_info_request", target_name="jupyter.widget")[0]
    assert comms["status"] == "ok" and slider["comm_id"] in comms["comms"]
    assert ask(kernel, "comm_info_request", target_name="other")[0]["comms"] == {}
    kernel.manager.interrupt_kernel()
    assert "interrupted" in kernel.finish(request).error


def test_a_comm_for_an_unknown_target_is_closed(kernel):
    opening = kernel.send("comm_open", {"comm_id": "c", "target_name": "unknown", "data": {}})
    assert [close["comm_id"] for close in kernel.finish(opening).of("comm_close")] == ["c"]


def test_a_malformed_request_gets_an_error_and_an_unknown_one_is_ignored(kernel):
    reply = ask(kernel, "execute_request")[0]
    assert reply["status"] == "error" and "code" in reply["evalue"] and "execution_count" in reply
    kernel.finish(kernel.send("unheard_of_request", {}))
    assert kernel.run("1").text == "1"


def test_a_cell_reads_the_keyboard_only_if_the_client_has_one(kernel):
    read = '"" + new BufferedReader(new InputStreamReader(System.in)).readLine()'
    request = kernel.send("execute_request", {"code": read, "allow_stdin": True})
    assert kernel.client.get_stdin_msg(PATIENCE_SECONDS)["parent_header"]["msg_id"] == request
    kernel.client.input("größe")
    assert kernel.finish(request).text == "größe"
    assert kernel.run(read).text == "null"


def test_many_prints_arrive_whole_in_order_and_in_few_messages(kernel):
    run = kernel.run('for (int i = 0; i < 5000; i++) System.out.println(i + "µ"); show("end");')
    assert run.printed == "".join(f"{i}µ\n" for i in range(5000))
    assert len(run.of("stream")) < 500, "Jupyter's server drops output past 1000 messages a second"
    assert run.messages[-2]["msg_type"] == "display_data"


def test_the_kernel_ends_with_a_jupyter_that_was_killed():
    jupyter = (
        "from live_kernel import LiveKernel; kernel = LiveKernel();"
        "print(kernel.manager.provisioner.pid, flush=True); input()"
    )
    with subprocess.Popen(
        [sys.executable, "-c", jupyter],
        cwd=Path(__file__).parent,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
    ) as parent:
        java = psutil.Process(int(parent.stdout.readline()))
        parent.send_signal(signal.SIGKILL)
    _, survivors = psutil.wait_procs([java], timeout=30)
    for survivor in survivors:
        survivor.kill()
    assert not survivors
