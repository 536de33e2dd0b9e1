"""JupyterLab in a real browser: Chromium, from the PATH or from QCS_BROWSER.

Tests take the fixture `tab`. A script writes `with open_tab(folder) as tab:`.
"""

import os
import shutil
import sys
from contextlib import contextmanager

import nbformat
from nbformat.v4 import new_code_cell, new_notebook
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from runner.saved import METADATA
from support import LAB_SETTINGS, jupyter_lab

BROWSER = (
    os.environ.get("QCS_BROWSER") or shutil.which("chromium") or shutil.which("chromium-browser")
)
DRIVER = os.environ.get("QCS_BROWSER_DRIVER") or shutil.which("chromedriver")
WINDOW = (1300, 1600)
PATIENCE_SECONDS = 120
QUIET = [
    "--headless",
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
# One script, as asking the driver about each element in turn keeps a core busy during every wait.
VISIBLE = """
const hasArea = node => [...node.getClientRects()].some(box => box.width && box.height);
return [...document.querySelectorAll(arguments[0])].filter(node =>
    node.checkVisibility({opacityProperty: true, visibilityProperty: true})
    && (hasArea(node) || [...node.querySelectorAll("*")].some(hasArea)));
"""
AWAIT_COMMAND = """
const done = arguments[2];
window.jupyterapp.commands.execute(arguments[0], arguments[1]).then(() => done(), () => done());
"""


class Tab:
    """One browser tab on one JupyterLab, which serves the folder."""

    def __init__(self, driver, lab, folder):
        self.driver, self.lab, self.folder = driver, lab, folder
        self.dark = False

    def wait(self, condition):
        """The condition's first true value."""
        waiting = WebDriverWait(
            self.driver, PATIENCE_SECONDS, 0.2, [StaleElementReferenceException]
        )
        return waiting.until(lambda _: condition())

    def visible(self, selector):
        return self.driver.execute_script(VISIBLE, selector)

    def find(self, selector):
        """Waits for the first visible element that matches."""
        return self.wait(lambda: self.visible(selector))[0]

    def open(self, name):
        """Opens a notebook of the folder, and waits for its kernel."""
        self.driver.get(f"{self.lab.address}/lab/tree/{name}?reset&token={self.lab.token}")
        self.wait_for_kernel(name)

    def wait_for_kernel(self, name):
        self.wait(lambda: self.driver.execute_script(IS_READY, name))

    def new(self, name, *cells):
        """Opens a new notebook. A cell is a string of code, or one of nbformat's."""
        cells = [new_code_cell(cell) if isinstance(cell, str) else cell for cell in cells]
        nbformat.write(new_notebook(cells=cells, metadata=METADATA), self.folder / name)
        self.open(name)

    def run(self, name, *cells):
        """Opens a new notebook and starts Run All."""
        self.new(name, *cells)
        self.command("notebook:run-all-cells")

    def run_all(self):
        """Runs the open notebook, and waits for its last cell."""
        self.driver.execute_async_script(AWAIT_COMMAND, "notebook:run-all-cells", {})

    def command(self, name, arguments=None):
        """Starts one of JupyterLab's commands."""
        script = "window.jupyterapp.commands.execute(arguments[0], arguments[1])"
        self.driver.execute_script(script, name, arguments or {})

    def save(self, name, expected):
        self.command("docmanager:save")
        self.wait(lambda: expected in (self.folder / name).read_text())

    def theme(self, name):
        """Switches to the "Light" or the "Dark" theme."""
        theme = f"JupyterLab {name}"
        self.command("apputils:change-theme", {"theme": theme})
        self.find(f'body[data-jp-theme-name="{theme}"]')
        self.wait(lambda: not self.driver.find_elements(By.ID, "jupyterlab-splash"))
        self.dark = name == "Dark"

    def resize(self, width, height):
        self.driver.set_window_size(width, height)

    def screenshot(self, path):
        self.driver.save_screenshot(str(path))

    def picture(self):
        """The sources of the pictures in the live panels."""
        return self.wait(
            lambda: [img.get_attribute("src") for img in self.visible(".qcs-panel img")]
        )

    def drag(self, pixels):
        """Drags the first slider to the right."""
        handle = self.find(".noUi-handle")
        ActionChains(self.driver).drag_and_drop_by_offset(handle, pixels, 0).perform()

    def reset(self):
        """Shuts every kernel down, and leaves the tab as it began."""
        if self.dark:
            self.theme("Light")
        self.driver.get("about:blank")
        self.resize(*WINDOW)
        self.lab.shut_down_kernels()


@contextmanager
def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in QUIET + ["--no-sandbox"] * as_root:
        options.add_argument(flag)
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as driver:
        driver.set_window_size(*WINDOW)
        driver.set_script_timeout(PATIENCE_SECONDS)
        yield driver


@contextmanager
def open_tab(folder):
    """Starts a JupyterLab on the folder and a browser, and stops both afterwards."""
    folder.mkdir(parents=True, exist_ok=True)
    command = [sys.executable, "-m", "jupyterlab", "--expose-app-in-browser"]
    settings = os.environ | LAB_SETTINGS | {"JUPYTER_CONFIG_DIR": str(folder / ".config")}
    with (
        jupyter_lab(command, folder / "log", cwd=folder, env=settings) as lab,
        chromium() as driver,
    ):
        yield Tab(driver, lab, folder)
