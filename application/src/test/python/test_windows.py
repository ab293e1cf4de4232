"""The Windows packages, as a user's batch files would run them under Wine. See .ci/windows."""

import json
import os
import pty
import shutil
import subprocess
import sys
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[4]
DRIVE = Path(os.environ["WINEPREFIX"], "drive_c")
WORK = DRIVE / "my coils"
PLUGIN = ROOT / "application/src/test/resources/releases/1/plugin"
COILSMITH = r'"C:\Program Files (x86)\R&D tools\coilsmith\bin\coilsmith.cmd"'
# As installers set it, with a backslash at the end.
JAVA_HOME = "C:\\Program Files\\Java\\jdk 17\\"
QUICK = "-XX:TieredStopAtLevel=1 -Dcoilsmith.vector=false"
# Wine reports changes to files in a form that the platform's watcher cannot read.
UNWATCHED = "-Dorg.netbeans.modules.masterfs.watcher.disable=true"
PATIENCE_SECONDS = 400


def unpack(kind: str, folder: Path) -> None:
    (package,) = ROOT.glob(f"application/target/coilsmith-*-{kind}.zip")
    with zipfile.ZipFile(package) as archive:
        archive.extractall(folder)


@pytest.fixture(scope="module", autouse=True)
def _installed() -> None:
    unpack("windows", DRIVE / "Program Files (x86)/R&D tools")
    (DRIVE / "Program Files/Java").mkdir()
    (DRIVE / "Program Files/Java/jdk 17").symlink_to(os.environ["WINDOWS_JDK"])
    WORK.mkdir()
    # Not by --set, since Wine's cmd, unlike Windows', drops a % from a batch file's arguments.
    text = (ROOT / "docs/examples/first-coil.toml").read_text()
    (WORK / "coil.toml").write_text(text.replace("25 mm", "60 mm").replace("5 %", "10 %"))


def batch(line: str, java_home: str | None = JAVA_HOME) -> list[str]:
    """The command that runs a line as a batch file's last, in the working folder."""
    lines = [
        "@echo off",
        f"set JAVA_HOME={java_home or ''}",
        f"set COILSMITH_JAVA_OPTIONS={QUICK} {UNWATCHED}",
        line,
    ]
    (WORK / "step.cmd").write_text("\n".join(lines) + "\n", newline="\r\n")
    return ["wine", "cmd", "/c", "step.cmd"]


def run(line: str, code: int = 0, java_home: str | None = JAVA_HOME, **variables: str) -> str:
    # To a file, since a pipe would stay open for as long as an IDE that it started.
    with (DRIVE / "printed.txt").open("wb") as log:
        ended = subprocess.run(
            batch(line, java_home),
            cwd=WORK,
            env={**os.environ, **variables},
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            timeout=PATIENCE_SECONDS,
        )
    printed = (DRIVE / "printed.txt").read_text("utf-8", "replace")
    assert ended.returncode == code, printed
    assert "Syntax error" not in printed
    return printed


def result(folder: str) -> dict:
    return json.loads((WORK / folder / "result.json").read_text("utf-8"))


def contents(folder: Path) -> dict[Path, bytes]:
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def await_file(file: Path, text: str = "") -> str:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (file.exists() and text in file.read_text("utf-8", "replace")):
        assert time.monotonic() < deadline, f"{file} did not come"
        time.sleep(0.2)
    return file.read_text("utf-8", "replace")


def test_doctor_finds_openblas() -> None:
    printed = run(f"{COILSMITH} doctor")
    assert "Windows 10" in printed
    assert "OpenBLAS 0.3" in printed
    assert r"AppData\Roaming\coilsmith" in printed


def test_it_designs_joins_and_exports_as_on_linux() -> None:
    keys = "--set winding.join=true --export conductor-stl,step,mat,report"
    assert "µH" in run(f'{COILSMITH} design coil.toml --out "my out\\" {keys}')
    for name in ("winding.csv", "conductor.stl", "wires.step", "coil.mat", "report.html"):
        assert (WORK / "my out" / name).stat().st_size > 1000
    linux = ["bash", ROOT / "application/target/coilsmith/bin/coilsmith", "design"]
    subprocess.run(
        [*linux, "my out/inputs/design.toml", "--out", "linux", "--set", "export.formats=[]"],
        cwd=WORK,
        env={**os.environ, "COILSMITH_CLASS_CACHE": "off", "COILSMITH_USERDIR": str(DRIVE / "no")},
        check=True,
    )
    here, there = result("my out"), result("linux")
    assert here["status"] == "met"
    assert here["sheet"]["energy_J"] == pytest.approx(there["sheet"]["energy_J"], rel=1e-3)
    inductance = there["winding"]["inductance_H"]
    assert here["winding"]["inductance_H"] == pytest.approx(inductance, rel=0.01)


@contextmanager
def held_open(file: str) -> Iterator[None]:
    """As a spreadsheet holds a file: others may read it, but not move or delete it."""
    (WORK / "Hold.java").write_text(
        "class Hold { public static void main(String[] file) throws Exception {"
        "var held = new java.io.FileInputStream(file[0]);"
        'System.out.println("held"); System.in.read(); held.close(); } }'
    )
    subprocess.run(["javac", "--release", "17", "Hold.java"], cwd=WORK, check=True)
    java = ["wine", f"{JAVA_HOME}bin\\java.exe", "-cp", ".", "Hold", file]
    with subprocess.Popen(java, cwd=WORK, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        assert holder.stdout.readline().strip() == b"held"
        yield


def test_a_file_that_is_held_open_leaves_the_earlier_run_whole() -> None:
    design = f"{COILSMITH} design coil.toml --out held"
    run(design)
    before = contents(WORK / "held")
    with held_open(r"held\wires.csv"):
        printed = run(f"{design} --set winding.contours=12", code=2)
    assert "wires.csv" in printed
    assert contents(WORK / "held") == before


def test_a_plug_in_is_installed_and_used_in_a_study() -> None:
    shutil.copy(PLUGIN / "cool-ends-1.0.nbm", WORK)
    shutil.copy(PLUGIN / "example.toml", WORK)
    user = {"COILSMITH_USERDIR": r"C:\my plug-ins"}
    run(f"{COILSMITH} plugins install cool-ends-1.0.nbm", **user)
    run(f"{COILSMITH} sweep example.toml --vary objective.1.penalty=1,5 --out study", **user)
    rows = (WORK / "study/sweep.csv").read_text().splitlines()
    assert [row.split(",")[:2] for row in rows[1:]] == [["1", "met"], ["5", "met"]]


def test_a_console_shows_units_as_they_are() -> None:
    ours, theirs = pty.openpty()
    (WORK / "micro.toml").write_text('format = 1\n"75 µH" = 1\n', "utf-8")
    line = batch(f"{COILSMITH} design micro.toml --out none")
    shown = b""
    with subprocess.Popen(line, cwd=WORK, stdin=theirs, stdout=theirs, stderr=theirs) as console:
        os.close(theirs)
        with suppress(OSError):
            while more := os.read(ours, 4096):
                shown += more
    os.close(ours)
    assert console.returncode == 2
    assert "µH" in shown.decode()


def test_arguments_may_be_in_any_alphabet() -> None:
    (WORK / "катушка 线圈.toml").write_text("format = 1\nnmae = 1\n")
    words = 'design "катушка 线圈.toml" --out none'
    assert "катушка 线圈.toml:2: nmae" in run(COILSMITH, code=2, COILSMITH_ARGUMENTS=words)


def test_a_missing_java_is_named() -> None:
    assert "Java 17 or later is needed" in run(f"{COILSMITH} --version", 1, r"C:\nowhere")


def agent() -> str:
    """The option that runs WindowsSession inside the IDE, as the GUI tests do on Linux."""
    folder = DRIVE / "agent"
    folder.mkdir()
    repository = Path.home() / ".m2/repository/org"
    jars = [
        max(repository.glob(pattern))
        for pattern in ("assertj/assertj-core/3.27.3/*.jar", "jspecify/jspecify/1.0.0/*.jar")
    ]
    sources = ROOT / "application/src/test/java"
    gui = sources / "org/coilsmith/application/gui"
    javac = ["javac", "--release", "17", "-encoding", "UTF-8", "-proc:none", "-d", folder]
    paths = ["-cp", os.pathsep.join(map(str, jars)), "-sourcepath", sources]
    subprocess.run([*javac, *paths, gui / "Agent.java", gui / "WindowsSession.java"], check=True)
    shutil.copy(jars[0], folder / "assertj.jar")
    with zipfile.ZipFile(folder / "agent.jar", "w") as jar:
        manifest = (
            "Premain-Class: org.coilsmith.application.gui.Agent\nClass-Path: ./ assertj.jar\n"
        )
        jar.writestr("META-INF/MANIFEST.MF", manifest)
    return r"-javaagent:C:\agent\agent.jar=org.coilsmith.application.gui.WindowsSession"


def test_the_ide_solves_with_java_behind_a_shim() -> None:
    project = DRIVE / "my project"
    project.mkdir()
    shutil.copy(WORK / "coil.toml", project)
    (DRIVE / "shims").mkdir()
    (DRIVE / "shims/java.cmd").write_text(f'@"{JAVA_HOME}bin\\java.exe" %*\r\n')
    (DRIVE / "home").mkdir()
    screenshots = "Z:" + str(ROOT / "application/target/screenshots")
    options = f'"-J{agent()}" -J-Duser.home=C:\\home "-J-Dcoilsmith.screenshots={screenshots}"'
    ide = f'{COILSMITH} ide "C:\\my project\\" --userdir "C:\\my user\\" --nosplash {options}'
    run(f"set PATH=C:\\shims;%PATH%\n{ide} -J-Dcoilsmith.patience=300", java_home=None)
    assert await_file(DRIVE / "home/outcome.txt") == "passed"
    assert json.loads((project / "runs/coil/001/result.json").read_text("utf-8"))["status"] == "met"
    assert "SEVERE" not in await_file(DRIVE / "my user/var/log/messages.log")


def test_a_checkout_builds_only_when_a_source_has_changed() -> None:
    """Maven is stood in for by a script that installs the launcher of the package."""
    checkout = DRIVE / "my checkout"
    shutil.copytree(ROOT / "application/src/checkout", checkout / "application/src/checkout")
    shutil.copy(ROOT / "coilsmith.cmd", checkout)
    (checkout / "launcher.txt").write_text("@echo given %*\r\n@exit /b 3\r\n")
    (DRIVE / "maven").mkdir()
    folder = r"application\target\coilsmith\bin"
    (DRIVE / "maven/mvn.cmd").write_text(
        f"mkdir {folder}\r\ncopy launcher.txt {folder}\\coilsmith.cmd\r\n"
    )
    line = 'set PATH=C:\\maven;%PATH%\n"C:\\my checkout\\coilsmith.cmd" design "a b.toml"'
    first = run(line, code=3)
    assert "building" in first
    assert 'given design "a b.toml"' in first
    assert "building" not in run(line, code=3)
    (checkout / "pom.xml").touch()
    assert "building" in run(line, code=3)


def test_the_image_needs_no_java() -> None:
    unpack("windows-image", DRIVE / "my image")
    (DRIVE / "my image/coilsmith/Coilsmith.exe").chmod(0o755)
    home = r"C:\my image\coilsmith"
    printed = run(f'"{home}\\bin\\coilsmith.cmd" design coil.toml --out image', 0, None)
    assert "First coil: met" in printed
    run(f'"{home}\\Coilsmith.exe"', java_home=None, COILSMITH_USERDIR=r"C:\image user")
    log = await_file(DRIVE / "image user/var/log/messages.log", "org.coilsmith.ide.viewer")
    assert home + r"\runtime" in log


def test_the_package_has_the_scripting_folders() -> None:
    home = DRIVE / "Program Files (x86)/R&D tools/coilsmith"
    assert (home / "matlab/coilsmith_design.m").is_file()
    wheel = [sys.executable, "-m", "pip", "wheel", "--no-index", "--no-deps", "--wheel-dir", WORK]
    subprocess.run([*wheel, home / "python"], check=True)
