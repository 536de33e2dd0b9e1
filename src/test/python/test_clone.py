"""A new clone, used as the README says and as a Maven dependency."""

import json
import os
import shutil
import subprocess
import sys
import urllib.error
import zipfile
from collections import Counter
from pathlib import Path

import pytest

from live_kernel import LiveKernel
from support import ROOT, assert_runs_the_readme, jupyter_lab

pytestmark = pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a git checkout")


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clone") / "with spaces"
    as_on_windows = ["--config", "core.autocrlf=true"]
    subprocess.run(["git", "clone", "--quiet", *as_on_windows, ROOT.as_uri(), folder], check=True)
    yield folder
    shutil.rmtree(folder)


def as_a_new_user(jupyter):
    """The environment without what `kernel/qcs test` put in it."""
    ours = ("QCS_", "JUPYTER_", "JAVA_HOME", "IPYTHONDIR")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    environment["PATH"] = os.environ["PATH"].replace(f"{sys.prefix}/bin:", "", 1)
    return environment | {"JUPYTER_DATA_DIR": str(jupyter), "JUPYTER_CONFIG_DIR": str(jupyter)}


def test_lab_sets_up_once_and_only_install_touches_the_users_jupyter(clone, tmp_path):
    own_jupyter, log = tmp_path / "jupyter", tmp_path / "log"
    user = {"env": as_a_new_user(own_jupyter), "cwd": tmp_path}
    (clone / ".conda" / "bin").mkdir(parents=True)  # as a set-up that was cut off leaves it

    with jupyter_lab([clone / "kernel/qcs", "lab"], log, **user) as lab:
        with pytest.raises(urllib.error.HTTPError, match="403"):
            lab.get("/api/kernelspecs")
        specs = json.loads(lab.get(f"/api/kernelspecs?token={lab.token}"))
        assert specs["default"] == "qcs" and "java" not in specs["kernelspecs"]
        assert specs["kernelspecs"]["qcs"]["spec"]["argv"][0].startswith(str(clone))
        assert b"start-here.ipynb" in lab.get(f"/api/contents?token={lab.token}")
    assert "/lab/tree/start-here.ipynb?token=" in log.read_text()
    assert "Creating the environment" in log.read_text() and "Building" in log.read_text()

    with jupyter_lab([clone / "kernel/qcs", "lab"], log, **user):
        assert log.read_text().startswith("qcs: Starting JupyterLab")
    assert not own_jupyter.exists()
    assert subprocess.check_output(["git", "status", "--porcelain"], cwd=clone) == b""

    (clone / "src/main/java/qcs/Added.java").write_text("package qcs; class Added {}")
    subprocess.run([clone / "kernel/qcs", "install"], check=True, **user)
    with LiveKernel(kernels=str(own_jupyter / "kernels"), cwd=tmp_path) as kernel:
        assert_runs_the_readme(kernel)
        kernel.run('Class.forName("qcs.Added")')


def test_the_checks_run_in_a_path_with_a_space(clone, tmp_path):
    """Maven's own work is skipped: the next test builds in this clone."""
    skipped = ["maven.main.skip", "maven.test.skip", "spotless.check.skip", "checkstyle.skip"]
    user = as_a_new_user(tmp_path) | {"MAVEN_ARGS": " ".join(f"-D{name}" for name in skipped)}
    if (ROOT / "target/mypy").exists():
        # With what it knows of the libraries, mypy need not read them all again.
        shutil.copytree(ROOT / "target/mypy", clone / "target/mypy")
    command = [clone / "kernel/qcs", "test", "--quick"]
    outcome = subprocess.run(command, env=user, capture_output=True, text=True)
    assert outcome.returncode == 0, outcome.stdout + outcome.stderr
    assert "Success: no issues found" in outcome.stdout, "mypy must have run"

    (clone / "kernel/runner/slip.py").write_text("import os\n")
    outcome = subprocess.run(command, env=user, capture_output=True, text=True)
    (clone / "kernel/runner/slip.py").unlink()
    assert outcome.returncode == 1 and "F401" in outcome.stdout
    assert "Checking the Java sources" not in outcome.stdout


def lab_without_conda(tmp_path, **variables):
    shutil.copytree(ROOT / "kernel", tmp_path / "kernel")
    shutil.copy(ROOT / "environment.yml", tmp_path)
    tools = tmp_path / "bin"
    tools.mkdir()
    for tool in ("bash", "cat", "dirname", "ln", "mkdir", "rm", "sed"):
        (tools / tool).symlink_to(shutil.which(tool))
    command, variables["PATH"] = [tmp_path / "kernel/qcs", "lab"], str(tools)
    return subprocess.run(command, env=variables, capture_output=True, text=True)


def test_the_script_says_how_to_get_conda(tmp_path):
    outcome = lab_without_conda(tmp_path, CONDA_EXE=str(tmp_path / "removed"))
    assert outcome.returncode == 1 and "miniforge" in outcome.stderr


@pytest.mark.parametrize("variable", ["MAMBA_EXE", "CONDA_EXE"])
def test_the_script_finds_a_conda_that_is_a_shell_function(tmp_path, variable):
    tool = tmp_path / "my conda"
    tool.write_text('#!/bin/sh\necho "asked to $1"\nexit 1\n')
    tool.chmod(0o755)
    exported_function = {"BASH_FUNC_micromamba%%": "() { __not_exported; }"}
    outcome = lab_without_conda(tmp_path, **{variable: str(tool)}, **exported_function)
    assert "asked to create" in outcome.stderr


def test_another_maven_project_can_depend_on_it(clone, tmp_path):
    repository = tmp_path / "repository"
    # The user's own repository is only read.
    maven = ["mvn", "--batch-mode", "--quiet", f"-Dmaven.repo.local={repository}"]
    maven += [f"-Dmaven.repo.local.tail={Path.home() / '.m2/repository'}"]
    subprocess.run([*maven, "-Dmaven.test.skip", "install"], cwd=clone, check=True)
    installed = {jar.name for jar in repository.glob("qcs/qcs/*/*.jar")}
    assert installed == {f"qcs-1.0.0{kind}.jar" for kind in ("", "-sources", "-javadoc")}

    project = shutil.copytree(ROOT / "src/test/consumer", tmp_path / "consumer")
    subprocess.run([*maven, "compile"], cwd=project, check=True)
    jars = (project / "target/classpath.txt").read_text().split(os.pathsep)
    class_path = os.pathsep.join(["target/classes", *jars])
    printed = subprocess.check_output(["java", "-cp", class_path, "example.Example"], cwd=project)
    assert printed.split() == [b"2132"]
    assert (project / "sojourn.png").read_bytes().startswith(b"\x89PNG")

    classes = Counter(name for jar in jars for name in classes_in(jar))
    assert [name for name, count in classes.items() if count > 1] == []
    assert not any("spencerpark" in name or "junit" in name for name in classes)


def classes_in(jar):
    with zipfile.ZipFile(jar) as archive:
        return [n for n in archive.namelist() if n.endswith(".class") and "module-info" not in n]
