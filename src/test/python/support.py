"""What several tests need."""

import json
import os
import re
import secrets
import signal
import socket
import struct
import subprocess
import sys
import time
import urllib.request
from base64 import b64decode
from contextlib import contextmanager
from html.parser import HTMLParser
from pathlib import Path

from runner.cells import java_blocks

ROOT = Path(__file__).resolve().parents[3]
JAR = ROOT / "target" / "qcs.jar"
LAB_SETTINGS = {"JUPYTER_CONFIG_PATH": str(ROOT / "kernel" / "jupyter")}
IJAVA = next(Path(sys.prefix, "share/jupyter/kernels/java").glob("ijava*.jar"))

# The README's star. Its mean sojourn time is 2132 µs at a load of 0.749.
NET = "star(10, 7.5, 0).stations(12).sequential().request(7, 8)"
PLOT = f'plot({NET}.vary(USERS, range(2, 11)).metrics()).x("users").y("sojourn_us")'
HOURS_OF_WORK = f"{NET}.simulation().requests(100_000_000_000L).run()"
MARKUP = "<b>R&D</b> $x$ \\(y\\) \"q\" 'r'"
MARKUP_LITERAL = '"' + MARKUP.replace("\\", "\\\\").replace('"', '\\"') + '"'


class Page(HTMLParser):
    """The tags of some HTML, and its runs of text."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.runs = [], []
        self.feed(html)
        self.text = "".join(self.runs)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.runs.append(data)


def verdicts(run):
    marks = [output["metadata"].get("qcs") for output in run.of("display_data")]
    return [mark["verdict"] for mark in marks if mark]


def png_size(encoded):
    png = b64decode(encoded)
    assert png.startswith(b"\x89PNG")
    return struct.unpack(">II", png[16:24])


def assert_runs_the_readme(kernel):
    runs = [kernel.run(cell.source) for cell in java_blocks(ROOT / "README.md")]
    assert any("2132" in run.html for run in runs)
    assert any(run.shown("image/png") for run in runs)


def our_threads(kernel):
    """The names of the kernel's threads of ours that do not end within three seconds."""
    cell = "Thread.getAllStackTraces().keySet().stream().map(Thread::getName).toList()"
    deadline = time.monotonic() + 3
    while True:
        names = re.findall(r"(?:\[|, )(qcs[\w-]*)", kernel.run(cell).text)
        if not names or time.monotonic() > deadline:
            return names
        time.sleep(0.1)


class Lab:
    def __init__(self, port, token):
        self.address, self.token = f"http://127.0.0.1:{port}", token

    def get(self, path):
        return self.request("GET", path)

    def request(self, method, path):
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        request = urllib.request.Request(self.address + path, method=method)
        return direct.open(request, timeout=120).read()

    def shut_down_kernels(self):
        for session in json.loads(self.get(f"/api/sessions?token={self.token}")):
            self.request("DELETE", f"/api/sessions/{session['id']}?token={self.token}")


@contextmanager
def jupyter_lab(command, log, **process):
    """Runs a command that starts JupyterLab, on a free port of the loopback address."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    lab = Lab(port, secrets.token_hex(16))
    options = ["--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={port}"]
    options += ["--port-retries=0", "--LabApp.news_url=", "--LabApp.extension_manager=readonly"]
    options += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    environment = {**process.pop("env", os.environ), "JUPYTER_TOKEN": lab.token}
    with log.open("w") as output:
        server = subprocess.Popen(
            [*command, *options],
            stdout=output,
            stderr=output,
            env=environment,
            start_new_session=True,
            **process,
        )
    try:
        deadline = time.monotonic() + 900
        while "is running at" not in log.read_text():
            assert server.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.2)
        yield lab
    finally:
        if server.poll() is None:
            os.killpg(server.pid, signal.SIGTERM)
        server.wait(60)
