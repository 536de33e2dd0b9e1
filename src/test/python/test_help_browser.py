"""Tab, Shift+Tab, help and advice as JupyterLab shows them, in both themes."""

import re

from selenium.webdriver import ActionChains, Keys

from support import NET

# The text's colour, then the backgrounds behind it from the page inwards.
COLOURS = """
const backgrounds = [];
for (let node = arguments[0]; node; node = node.parentElement) {
  backgrounds.unshift(getComputedStyle(node).backgroundColor);
}
return [getComputedStyle(arguments[0]).color, backgrounds];
"""
# Where the letters of each suggestion and of its type are drawn.
OVERLAPS = """
const box = node => {
  const range = document.createRange();
  range.selectNodeContents(node);
  return range.getBoundingClientRect();
};
return [...document.querySelectorAll(".jp-Completer-item")].filter(item => {
  const word = box(item.querySelector(".jp-Completer-match"));
  const type = box(item.querySelector(".jp-Completer-typeExtended"));
  return word.right > type.left || type.height > item.offsetHeight;
}).map(item => item.textContent);
"""


def contrast(tab, element):
    """The contrast ratio of WCAG 2, which asks 4.5 of text."""

    def channels(colour):
        return [*map(float, re.findall(r"[\d.]+", colour)), 1.0][:4]

    def over(below, colour):
        *above, alpha = channels(colour)
        return [alpha * a + (1 - alpha) * b for a, b in zip(above, below, strict=True)]

    def luminance(rgb):
        linear = [c / 3294.6 if c <= 10 else ((c / 255 + 0.055) / 1.055) ** 2.4 for c in rgb]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]

    text, backgrounds = tab.driver.execute_script(COLOURS, element)
    ground = [255.0] * 3
    for background in backgrounds:
        ground = over(ground, background)
    low, high = sorted([luminance(ground), luminance(over(ground, text))])
    return (high + 0.05) / (low + 0.05)


def press_until(tab, cell, selector, shift=False):
    """JupyterLab drops a reply that takes a second, so a loaded machine may need another press."""

    def press():
        keys = ActionChains(tab.driver)
        if not tab.visible(selector):
            keys.click(tab.visible(".jp-Cell .cm-content")[cell]).send_keys(Keys.END)
            if shift:
                keys.key_down(Keys.SHIFT)
            keys.send_keys(Keys.TAB).key_up(Keys.SHIFT).pause(1.5).perform()
        return tab.visible(selector)

    return tab.wait(press)


def test_help_and_advice_can_be_read_in_both_themes(tab, tmp_path):
    cells = [f"var net = {NET};", "2 ^ 3", "help()", "net.meanSojurn()", "net.", "star(10, "]
    cells += ["net.wait"]
    tab.run("help.ipynb", *cells)
    for theme in ("Light", "Dark"):
        assert_readable(tab, theme, tmp_path)
    assert "meanWait()" in [item.text for item in press_until(tab, 6, ".jp-Completer-match")]


def assert_readable(tab, theme, pictures):
    advice = tab.find("[data-mime-type='application/vnd.jupyter.stderr'] .ansi-bold")
    tab.theme(theme)
    assert advice.text == "Did you mean meanSojourn in place of meanSojurn?"
    assert contrast(tab, advice) > 4.5
    assert contrast(tab, tab.find(".qcs-help code")) > 4.5
    assert tab.find(".qcs-help").size["height"] < 700, "the vocabulary must fit one screen"

    words = [item.text for item in press_until(tab, 4, ".jp-Completer-match")]
    assert "batch(" in words and not {"wait(", "notify()"} & set(words)
    assert tab.driver.execute_script(OVERLAPS) == []
    tab.screenshot(pictures / f"tab-{theme}.png")
    ActionChains(tab.driver).send_keys(Keys.ESCAPE).perform()

    (tooltip,) = press_until(tab, 5, ".jp-Tooltip", shift=True)
    assert "star(int users, double distance, int repeaters)" in tooltip.text
    assert re.search(r"distance: .*km", tooltip.text)
    assert contrast(tab, tab.find(".jp-Tooltip pre")) > 4.5
    tab.screenshot(pictures / f"shift-tab-{theme}.png")
    ActionChains(tab.driver).send_keys(Keys.ESCAPE).perform()
