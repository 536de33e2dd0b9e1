"""Run All, an interrupt and a reload, as JupyterLab does them."""

from support import NET, PLOT


def outputs(tab):
    return [output.text for output in tab.visible(".jp-OutputArea-output")]


def prompts(tab):
    return [prompt.text for prompt in tab.visible(".jp-CodeCell .jp-InputPrompt")]


def test_run_all_stops_at_an_error_and_the_variable_stays(tab):
    stale = 'Files.writeString(Path.of("stale.txt"), "" + net);'
    read = "Math.round(net.meanSojourn())"
    tab.new("error.ipynb", f"var net = {NET};", "var net = net.users(-1);", stale, read)
    tab.run_all()
    tab.wait(lambda: prompts(tab) == ["[1]:", "[2]:", "[ ]:", "[ ]:"])
    (error,) = outputs(tab)
    assert "but was -1" in error
    assert not (tab.folder / "stale.txt").exists()
    tab.driver.execute_script("jupyterapp.shell.currentWidget.content.activeCellIndex = 3")
    tab.command("notebook:run-cell")
    tab.wait(lambda: outputs(tab) == [error, "2132"])


def test_sliders_survive_a_reload_during_a_long_cell_and_an_interrupt_stops_run_all(tab):
    tab.run(
        "long.ipynb",
        f'interact(slider("top", 3000, 9000), top -> {PLOT}.yRange(0, top))',
        'System.out.println("working"); while (true) { Thread.sleep(100); }',
        'Files.writeString(Path.of("after.txt"), "");',
    )
    first = tab.picture()
    tab.wait(lambda: "working" in outputs(tab))
    tab.save("long.ipynb", "model_id")

    tab.driver.refresh()
    assert tab.find(".widget-readout").text == "6000"
    tab.drag(80)
    tab.wait(lambda: tab.picture() != first)
    tab.command("notebook:interrupt-kernel")
    tab.wait_for_kernel("long.ipynb")
    assert not (tab.folder / "after.txt").exists()
