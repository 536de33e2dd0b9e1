"""A reader's hour with the project's own notebooks, in a real browser."""

import shutil
from pathlib import Path

from selenium.webdriver import Keys
from selenium.webdriver.common.by import By

NOTEBOOKS = Path(__file__).resolve().parents[3] / "notebooks"
RESTART = """
const done = arguments[0];
window.jupyterapp.shell.currentWidget.sessionContext.restartKernel().then(() => done());
"""


def open_copy(tab, start):
    """Opens the notebook as it is committed, in a window that holds all its cells."""
    (source,) = NOTEBOOKS.glob(f"{start}*.ipynb")
    shutil.copy(source, tab.folder)
    tab.resize(1300, 8000)
    tab.open(source.name)
    return source.name


def says(tab, words):
    tab.wait(lambda: any(words in area.text for area in tab.visible(".jp-OutputArea")))


def click(tab, selector, words):
    tab.wait(lambda: [each for each in tab.visible(selector) if words in each.text])[0].click()


def follow_the_advice(tab):
    says(tab, 'choose "Run All Cells" in the Run menu')
    click(tab, ".lm-MenuBar-item", "Run")
    click(tab, ".lm-Menu-item[data-command='runmenu:run-all']", "Run All Cells")
    tab.find(".qcs-panel:not(.jupyter-widgets-disconnected)")
    tab.wait(lambda: "*" not in "".join(each.text for each in tab.visible(".jp-InputPrompt")))


def restart(tab, name):
    tab.driver.execute_async_script(RESTART)
    tab.wait_for_kernel(name)
    says(tab, "The kernel was restarted")


def move_a_control(tab):
    before = tab.picture()
    tab.drag(-60)
    tab.wait(lambda: tab.picture() != before)


def answer(tab, text, *keys):
    box = tab.find(".qcs-panel input[type=text]")
    box.send_keys(Keys.CONTROL, "a")
    box.send_keys(text, *keys)


def test_a_figure_follows_its_control_before_and_after_a_restart(tab):
    name = open_copy(tab, "fig03")
    follow_the_advice(tab)
    move_a_control(tab)
    restart(tab, name)
    follow_the_advice(tab)
    move_a_control(tab)


def test_a_student_errs_mends_restarts_and_reads_the_solution(tab):
    shutil.copytree(NOTEBOOKS / "lessons" / "solutions", tab.folder / "solutions")
    name = open_copy(tab, "lessons/01")
    follow_the_advice(tab)
    answer(tab, "0.19", Keys.ENTER)
    says(tab, "Hint: Count the pairs")
    answer(tab, "66.3")
    click(tab, ".qcs-panel button", "Check")
    says(tab, "write 66.3% or 0.663")
    answer(tab, "0,66", Keys.ENTER)
    says(tab, "is right")

    restart(tab, name)
    follow_the_advice(tab)
    answer(tab, "28 * 0.071 / 3", Keys.ENTER)
    says(tab, "(read as 0.662667) is right")

    tab.driver.find_element(By.LINK_TEXT, "Worked solutions").click()
    assert tab.find(".jp-MarkdownViewer h1").text.startswith("Solutions to lesson 1")
