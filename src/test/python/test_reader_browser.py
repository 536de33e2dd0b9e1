"""A reader's hour with the project's own notebooks, in a real browser."""

import shutil
from pathlib import Path

import nbformat
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By

from runner.cells import verdicts

NOTEBOOKS = Path(__file__).resolve().parents[3] / "notebooks"
SHOWING = """
return [...document.querySelectorAll(arguments[0])]
    .find(each => each.checkVisibility() && each.innerText.includes(arguments[1]));
"""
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


def showing(tab, selector, words):
    """Waits for an element that shows the words. One script is far quicker than asking each."""
    return tab.wait(lambda: tab.driver.execute_script(SHOWING, selector, words))


def says(tab, words):
    showing(tab, ".jp-OutputArea", words)


def click(tab, selector, words):
    showing(tab, selector, words).click()


def follow_the_advice(tab):
    says(tab, 'choose "Run All Cells" in the Run menu')
    click(tab, ".lm-MenuBar-item", "Run")
    click(tab, ".lm-Menu-item[data-command='runmenu:run-all']", "Run All Cells")
    tab.find(".qcs-panel:not(.jupyter-widgets-disconnected)")
    tab.wait(lambda: not tab.driver.execute_script(SHOWING, ".jp-InputPrompt", "*"))


def restart(tab, name):
    tab.driver.execute_async_script(RESTART)
    tab.wait_for_kernel(name)
    says(tab, "The kernel was restarted")


def move_a_control(tab):
    before = tab.picture()
    tab.drag(-60)
    tab.wait(lambda: tab.picture() != before)


def answer(tab, exercise, text):
    """Types the answer in place of what stands between the quotes, and runs the cell."""
    start = f'{exercise}.answer("'
    cell = showing(tab, ".cm-content", start)
    old = len(cell.text) - len(start) - 2
    keys = ActionChains(tab.driver).click(cell).send_keys(Keys.END, Keys.LEFT * 2)
    if old:
        keys.key_down(Keys.SHIFT).send_keys(Keys.LEFT * old).key_up(Keys.SHIFT)
    keys.send_keys(text).perform()
    press(tab, Keys.SHIFT, Keys.ENTER)


def press(tab, modifier, key):
    ActionChains(tab.driver).key_down(modifier).send_keys(key).key_up(modifier).perform()


def save(tab, name, expected):
    press(tab, Keys.CONTROL, "s")
    tab.wait(lambda: expected in (tab.folder / name).read_text())


def test_a_figure_follows_its_control_before_and_after_a_restart(tab):
    name = open_copy(tab, "fig03")
    follow_the_advice(tab)
    move_a_control(tab)
    restart(tab, name)
    follow_the_advice(tab)
    move_a_control(tab)


def test_a_students_answers_outlive_a_reload_a_restart_and_run_all(tab):
    shutil.copytree(NOTEBOOKS / "lessons" / "solutions", tab.folder / "solutions")
    name = open_copy(tab, "lessons/01")
    follow_the_advice(tab)
    answer(tab, "ex1", "0.19")
    says(tab, "Hint: Count the pairs")
    answer(tab, "ex1", "28 * 0.071 / 3")
    says(tab, "(read as 0.662667) is right")
    answer(tab, "ex2", "50.8%")
    save(tab, name, "50.8%")

    tab.driver.refresh()
    tab.wait_for_kernel(name)
    answer(tab, "ex3", "6.39 ms")
    says(tab, "(read as 6390 µs) is right")
    restart(tab, name)
    answer(tab, "ex4", "3/4")
    says(tab, "ex4 is not defined")
    follow_the_advice(tab)
    says(tab, "3/4 (read as 0.75) is right")
    save(tab, name, "(read as 0.75) is right")

    cells = [c for c in nbformat.read(tab.folder / name, 4).cells if ".answer(" in c.source]
    typed = [cell.source.split('"')[1] for cell in cells]
    assert typed == ["28 * 0.071 / 3", "50.8%", "6.39 ms", "3/4"]
    assert [verdict for _, verdict in verdicts(cells)] == ["right"] * 4

    tab.driver.find_element(By.LINK_TEXT, "Worked solutions").click()
    assert tab.find(".jp-MarkdownViewer h1").text.startswith("Solutions to lesson 1")
