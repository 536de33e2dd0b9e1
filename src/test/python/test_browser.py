"""JupyterLab in a real browser: Chromium, from the PATH or from QCS_BROWSER."""

import os
import shutil
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from runner.saved import METADATA
from support import MARKUP, MARKUP_LITERAL, PLOT, jupyter_lab

BROWSER = (
    os.environ.get("QCS_BROWSER") or shutil.which("chromium") or shutil.which("chromium-browser")
)
DRIVER = os.environ.get("QCS_BROWSER_DRIVER") or shutil.which("chromedriver")
QUIET = [
    "--headless",
    "--window-size=1300,1600",
    "--disable-gpu",
    "--disable-quic",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
# JupyterLab shows "idle" before it has a kernel, and until then ignores a command to run cells.
IS_READY = """
const context = window.jupyterapp?.shell.currentWidget?.sessionContext;
const kernel = context?.session?.kernel;
return context?.path === arguments[0] && context.isReady
    && kernel?.connectionStatus === "connected" && kernel.status === "idle";
"""


class Tab:
    def __init__(self, driver, lab, folder):
        self.driver, self.lab, self.folder = driver, lab, folder

    def wait(self, condition):
        waiting = WebDriverWait(self.driver, 90, 0.1, [StaleElementReferenceException])
        return waiting.until(lambda _: condition())

    def visible(self, selector):
        found = self.driver.find_elements(By.CSS_SELECTOR, selector)
        return [element for element in found if element.is_displayed()]

    def find(self, selector):
        return self.wait(lambda: self.visible(selector))[0]

    def open(self, name):
        self.driver.get(f"{self.lab.address}/lab/tree/{name}?reset&token={self.lab.token}")
        self.wait(lambda: self.driver.execute_script(IS_READY, name))

    def run(self, name, *cells):
        notebook = new_notebook(cells=[new_code_cell(cell) for cell in cells], metadata=METADATA)
        nbformat.write(notebook, self.folder / name)
        self.open(name)
        self.command("notebook:run-all-cells")

    def command(self, name, arguments=None):
        script = "window.jupyterapp.commands.execute(arguments[0], arguments[1])"
        self.driver.execute_script(script, name, arguments or {})

    def save(self, name, expected):
        self.command("docmanager:save")
        self.wait(lambda: expected in (self.folder / name).read_text())

    def picture(self):
        return self.wait(
            lambda: [img.get_attribute("src") for img in self.visible(".qcs-panel img")]
        )

    def drag(self, pixels):
        handle = self.find(".noUi-handle")
        ActionChains(self.driver).drag_and_drop_by_offset(handle, pixels, 0).perform()


@pytest.fixture(scope="module")
def tab(tmp_path_factory):
    if not (BROWSER and DRIVER):
        missing = "the browser test needs chromium and chromedriver, or QCS_BROWSER(_DRIVER)"
        (pytest.fail if os.environ.get("QCS_REQUIRE_BROWSER") else pytest.skip)(missing)
    folder = tmp_path_factory.mktemp("browser")
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in QUIET + ["--no-sandbox"] * as_root:
        options.add_argument(flag)
    command = [sys.executable, "-m", "jupyterlab", "--expose-app-in-browser"]
    settings = os.environ | {"JUPYTER_CONFIG_DIR": str(folder / ".config")}
    with (
        jupyter_lab(command, folder / "log", cwd=folder, env=settings) as lab,
        webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as driver,
    ):
        yield Tab(driver, lab, folder)


def test_a_slider_redraws_survives_a_reload_and_leaves_a_still(tab):
    tab.run("slider.ipynb", f'interact(slider("top", 3000, 9000), top -> {PLOT}.yRange(0, top))')
    first = tab.picture()
    assert len(tab.visible(".jp-OutputArea img")) == 1, "the still must hide behind the sliders"
    tab.drag(80)
    tab.wait(lambda: tab.picture() != first)
    value = tab.find(".widget-readout").text
    assert int(value) > 6000
    tab.save("slider.ipynb", "model_id")

    tab.driver.refresh()
    assert tab.find(".widget-readout").text == value
    reloaded = tab.picture()
    assert reloaded != first
    tab.drag(-160)
    tab.wait(lambda: tab.picture() != reloaded)

    shutil.copy(tab.folder / "slider.ipynb", tab.folder / "copy.ipynb")
    tab.open("copy.ipynb")
    assert tab.find(".jp-OutputArea img").get_attribute("src") == first[0]
    assert not tab.visible(".noUi-handle")


def test_text_stays_text_while_mathjax_is_at_work(tab):
    text = MARKUP_LITERAL
    table = f"Table.create({text}, StringColumn.create({text}, {text}))"
    tab.run(
        "text.ipynb",
        f"{table}",
        f"check({text}, true)",
        f"interact(slider({text}, 1, 9), x -> {table})",
        'display("<p>$z$</p>", "text/html"); {}',
    )
    tab.find(".qcs-panel table")
    tab.find("mjx-container")
    outputs = [output.text for output in tab.visible(".jp-OutputArea")]
    assert [output.count(MARKUP) for output in outputs] == [3, 1, 4, 0]
    assert len(tab.visible("mjx-container")) == 1
