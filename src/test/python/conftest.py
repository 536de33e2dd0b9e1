"""These tests drive the real kernel. Run them with `kernel/qcs test`, which installs it first."""

import pytest

from live_kernel import LiveKernel


@pytest.fixture(scope="session")
def kernel(tmp_path_factory):
    with LiveKernel(cwd=tmp_path_factory.mktemp("cells")) as shared:
        yield shared
