"""These tests drive the real kernel. Run them with `kernel/qcs test`, which installs it first."""

import os

import pytest

from browser import BROWSER, DRIVER, open_tab
from live_kernel import LiveKernel


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """With several processes, a file's tests stay together, and so do all that need the browser."""
    for item in items:
        group = "browser" if "shared_tab" in item.fixturenames else item.path.stem
        item.add_marker(pytest.mark.xdist_group(group))


@pytest.fixture(scope="session")
def kernel(tmp_path_factory):
    with LiveKernel(cwd=tmp_path_factory.mktemp("cells")) as shared:
        yield shared


@pytest.fixture(scope="session")
def shared_tab(tmp_path_factory):
    if not (BROWSER and DRIVER):
        missing = "the browser tests need chromium and chromedriver, or QCS_BROWSER(_DRIVER)"
        (pytest.fail if os.environ.get("QCS_REQUIRE_BROWSER") else pytest.skip)(missing)
    with open_tab(tmp_path_factory.mktemp("browser")) as tab:
        yield tab


@pytest.fixture
def tab(shared_tab):
    """The one browser tab of all tests. The kernels that a test starts end with it."""
    yield shared_tab
    shared_tab.reset()
