"""Each way to install, outside the checkout."""

import json
import os
import re
import shutil
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from live_kernel import LiveKernel
from support import IJAVA, JAR, NET, assert_runs_the_readme

JAVA = Path(os.environ["JAVA_HOME"], "bin", "java")


def installer(*arguments, jar=JAR, java=(JAVA,), **environment):
    command = [*java, "-jar", jar, *arguments]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True)


def assert_refused(outcome, advice):
    assert outcome.returncode == 1
    assert advice in outcome.stderr and "\tat " not in outcome.stderr


def test_the_jar_alone_installs_a_kernel_that_outlives_it(tmp_path):
    prefix = tmp_path / "an énvironment"
    kernels = prefix / "share/jupyter/kernels"
    (kernels / "java").mkdir(parents=True)
    shutil.copy(IJAVA, kernels / "java")
    jar = Path(shutil.copy(JAR, tmp_path))
    assert installer("install", "--prefix", prefix, jar=jar, PATH="").returncode == 0

    with LiveKernel(kernels=str(kernels)) as running:
        running.run("var kept = 41;")
        assert installer("install", "--prefix", prefix, jar=jar, PATH="").returncode == 0
        assert "2132" in running.run(f"{NET}.users(kept - 31)").text
    installed = sorted(kernels.glob("qcs/**/*"))
    assert len(list(kernels.glob("qcs/lib-*"))) == 1
    spec = json.loads((kernels / "qcs/kernel.json").read_text())
    assert spec["display_name"] == "Java (QCS)"

    broken = tmp_path / "broken.jar"
    with zipfile.ZipFile(broken, "w") as archive:
        archive.writestr("io/github/spencerpark/ijava/JavaKernel.class", "not a class")
    failed = installer("install", "--prefix", prefix, "--ijava", broken)
    assert failed.returncode == 1 and "nothing was changed" in failed.stderr
    assert sorted(kernels.glob("qcs/**/*")) == installed

    jar.unlink()
    shutil.rmtree(kernels / "java")
    assert str(JAR.parent) not in str(spec)
    with LiveKernel(kernels=str(kernels), cwd=tmp_path) as kernel:
        assert_runs_the_readme(kernel)

    for expected in ("Removed", "No kernel"):
        assert expected in installer("uninstall", "--prefix", prefix).stdout
    assert not (kernels / "qcs").exists()


def test_without_a_prefix_it_asks_jupyter_and_installs_for_the_user(tmp_path):
    outcome = installer("install", HOME=str(tmp_path), JUPYTER_DATA_DIR="", XDG_DATA_HOME="")
    assert outcome.returncode == 0, outcome.stderr
    data = "Library/Jupyter" if sys.platform == "darwin" else ".local/share/jupyter"
    assert (tmp_path / data / "kernels/qcs/kernel.json").exists()


@pytest.mark.parametrize(
    ("system", "platform_dirs", "folder"),
    [  # From jupyter_core.paths.jupyter_data_dir, and platformdirs.user_data_dir.
        ("Mac OS X", "1", "Library/Application Support/Jupyter"),
        ("Mac OS X", "Off", "Library/Jupyter"),
        ("Windows 11", "yes", "local/Jupyter"),
        ("Windows 11", "0", "roaming/jupyter"),
        ("Linux", "1", ".local/share/jupyter"),
    ],
)
def test_the_users_folder_follows_jupyter_platform_dirs(tmp_path, system, platform_dirs, folder):
    outcome = installer(
        "uninstall",
        java=(JAVA, f"-Dos.name={system}"),
        HOME=str(tmp_path),
        APPDATA=str(tmp_path / "roaming"),
        LOCALAPPDATA=str(tmp_path / "local"),
        JUPYTER_DATA_DIR="",
        XDG_DATA_HOME="",
        JUPYTER_PLATFORM_DIRS=platform_dirs,
    )
    assert outcome.stdout.strip().endswith(str(tmp_path / folder / "kernels/qcs")), outcome.stderr


def test_refusals_say_what_to_do(tmp_path):
    assert_refused(installer("install", "--prefix", tmp_path, PATH=""), "conda install")
    assert_refused(installer("install", "--prefix", tmp_path, "--ijava", JAR), "not IJava's jar")
    no_jshell = (JAVA, "--limit-modules", "java.se")
    assert_refused(installer("install", "--prefix", tmp_path, java=no_jshell), "full JDK")
    assert list(tmp_path.iterdir()) == []
    (tmp_path / "share").write_text("a file, where a folder must go")
    assert_refused(installer("install", "--prefix", tmp_path, "--ijava", IJAVA), "cannot write")


def test_a_java_that_is_too_old_is_told_so(tmp_path):
    """Our installer is marked as of a future Java, which makes this one too old for it."""
    future = tmp_path / "future.jar"
    with zipfile.ZipFile(JAR) as jar, zipfile.ZipFile(future, "w") as copy:
        entry = jar.read("qcs/kernel/install/Main.class")
        assert struct.unpack(">H", entry[6:8]) == (52,), "Java 8 must be able to load the entry"
        code = jar.read("qcs/kernel/install/Installer.class")
        copy.writestr("META-INF/MANIFEST.MF", jar.read("META-INF/MANIFEST.MF"))
        copy.writestr("qcs/kernel/install/Main.class", entry)
        copy.writestr("qcs/kernel/install/Installer.class", code[:6] + b"\x00\xff" + code[8:])
    assert_refused(installer("install", jar=future), "17 or later")


@pytest.mark.parametrize(("arguments", "word"), [([], "uninstall"), (["install"], "--ijava")])
def test_help(arguments, word):
    outcome = installer(*arguments, "--help")
    assert outcome.returncode == 0 and word in outcome.stdout


def test_the_jar_carries_the_licences_of_its_libraries():
    with zipfile.ZipFile(JAR) as jar:
        listed = jar.read("META-INF/licenses/THIRD-PARTY.txt").decode()
        texts = [name for name in jar.namelist() if name.startswith("META-INF/licenses/")]
    for library in ("tablesaw-core", "xchart", "commons-math3", "pdfbox", "picocli", "slf4j-nop"):
        assert f":{library}:" in listed
    assert "GPL" not in listed
    for library in ("commons-math3", "pdfbox", "icu4j", "classgraph", "slf4j-api"):
        assert any(library in name and "LICENSE" in name for name in texts)
    assert "META-INF/licenses/apache/LICENSE.txt" in texts
    for licence, library in re.findall(r"(?m)^ +\((.*)\) .*\([\w.-]+:([^:-]+)[^:]*:", listed):
        assert "Apache" in licence or any(library in name and "LICENSE" in name for name in texts)


def test_ijavas_commons_lang_does_not_hide_ours(kernel):
    cell = 'org.apache.commons.text.StringEscapeUtils.unescapeHtml4("&micro;s")'
    assert kernel.run(cell).text == "µs"


def test_xcharts_own_exports_work(kernel, tmp_path):
    kernel.run("double[] line = {1, 2};")
    kernel.run('var quick = QuickChart.getChart("Mine", "x", "y", "series", line, line);')
    encoder = "VectorGraphicsEncoder"
    save = f"{encoder}.saveVectorGraphic(quick, {{}}, {encoder}.VectorGraphicsFormat.{{}})"
    file = json.dumps(str(tmp_path / "chart"))
    kernel.run(save.format(file, "SVG"))
    assert "<svg" in (tmp_path / "chart.svg").read_text()
    kernel.run("var bytes = new ByteArrayOutputStream();" + save.format("bytes", "PDF"))
    assert kernel.run("bytes.toString().substring(0, 4)").text == "%PDF"
    assert "SVG or PDF" in kernel.attempt(save.format(file, "EPS")).error
    kernel.run(f"GifEncoder.saveGif({file}, List.of(BitmapEncoder.getBufferedImage(quick)))")
    assert (tmp_path / "chart.gif").read_bytes().startswith(b"GIF")


def test_stock_ijava_needs_two_lines(tmp_path):
    shutil.copy(JAR, tmp_path)
    with LiveKernel("java", cwd=tmp_path) as stock:
        stock.run("%jars qcs.jar\nqcs.kernel.Notebook.activate()")
        stock.run("qcs.kernel.Notebook.activate()")
        assert_runs_the_readme(stock)
        run = stock.run(f'interact(slider("users", 2, 15), u -> {NET}.users(u))')
        stock.move(run.widgets("IntSliderModel")[0], 10)
        assert "2132" in stock.redrawn(run.widgets("HTMLModel")[0])
