"""These tests drive the real kernel. Run them with `kernel/qcs test`, which installs it first."""

import os

import pytest

from browser import BROWSER, DRIVER, open_tab
from live_kernel import LiveKernel

# These start first, so that no process is left with one of them while the others have ended.
LONGEST_GROUPS = [
    "test_clone",
    "browser",
    "test_runner",
    "test_install",
    "test_marking",
    "test_tex",
]


def group_of(item):
    return "browser" if "shared_tab" in item.fixturenames else item.path.stem


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """With several processes, a file's tests stay together, and so do all that need the browser."""
    for item in items:
        item.add_marker(pytest.mark.xdist_group(group_of(item)))
    rank = {group: place for place, group in enumerate(LONGEST_GROUPS)}
    items.sort(key=lambda item: rank.get(group_of(item), len(rank)))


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
