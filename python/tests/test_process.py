import gc
import os
import pickle
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import coilsmith
from coilsmith._process import current

Design = dict[str, Any]
PATIENCE_SECONDS = 120


def is_running(pid: str) -> bool:
    """One that has ended stays a zombie where nothing collects orphans."""
    try:
        return Path("/proc", pid, "stat").read_text().split()[2] != "Z"
    except OSError:
        return False


def test_a_further_design_reuses_the_operators(design: Design) -> None:
    stages: list[str] = []
    coilsmith.configure(progress=lambda progress: stages.append(progress.stage))
    design["surface"][0]["length"] = "790 mm"
    coilsmith.design(design)
    assert "Inductance matrix" in stages
    stages.clear()
    coilsmith.design(design, set={"target.1.tolerance": "8 %"})
    assert "Solving" in stages
    assert "Inductance matrix" not in stages


def test_progress_is_one_line(design: Design, capsys: pytest.CaptureFixture[str]) -> None:
    coilsmith.configure(progress=True)
    coilsmith.design(design)
    shown = capsys.readouterr().err
    assert "\rSolving" in shown
    assert "\n" not in shown


def test_ctrl_c_cancels_and_keeps_the_process(
    design: Design, run: coilsmith.Run, tmp_path: Path
) -> None:
    pid = current().pid
    coilsmith.configure(progress=lambda progress: signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        coilsmith.design(design, set={"surface.1.element-size": "14 mm"}, out=tmp_path / "out")
    coilsmith.configure(progress=False)
    # This waits its turn behind the cancelled design, which would have written by then.
    assert run.field([0.05, 0, 0])[2] > 0
    assert not (tmp_path / "out").exists()
    assert current().pid == pid
    assert os.getpgid(pid) != os.getpgid(0)


def test_threads_get_their_own_answers(run: coilsmith.Run) -> None:
    points = np.random.default_rng(3).uniform(-0.1, 0.1, (8, 500, 3))
    with ThreadPoolExecutor(4) as pool:
        np.testing.assert_allclose(list(pool.map(run.field, points)), run.field(points))


def test_a_forgotten_run_is_freed(design: Design) -> None:
    number = coilsmith.design(design)._live().number
    gc.collect()
    with pytest.raises(coilsmith.CoilsmithError, match="released"):
        current().call("field", {"of": number}, np.zeros(3))


def test_a_stored_run_outlasts_a_crash(design: Design, run: coilsmith.Run, tmp_path: Path) -> None:
    stored = coilsmith.design(design, out=tmp_path)
    field = stored.field([0.05, 0, 0])
    process = current()
    coilsmith.configure(progress=lambda progress: os.kill(process.pid, signal.SIGKILL))
    with pytest.raises(coilsmith.CoilsmithError, match="has ended"):
        coilsmith.design(design, set={"surface.1.element-size": "14 mm"})
    shutil.rmtree(process.scratch)
    coilsmith.configure(progress=False)
    with pytest.raises(coilsmith.CoilsmithError, match="out=FOLDER"):
        run.field([0, 0, 0])
    np.testing.assert_allclose(pickle.loads(pickle.dumps(stored)).field([0.05, 0, 0]), field)


def test_the_process_ends_with_a_killed_parent_that_has_forked(design: Design) -> None:
    script = f"""
import os, signal, sys, coilsmith
process = coilsmith._process.current()
if os.fork() == 0:
    sys.stdin.read()
    os._exit(0)
def die(progress):
    print(process.pid, process.scratch, flush=True)
    os.kill(os.getpid(), signal.SIGKILL)
coilsmith.configure(progress=die)
coilsmith.design({design!r}, set={{"surface.1.element-size": "14 mm"}})
"""
    pipe = subprocess.PIPE
    with subprocess.Popen([sys.executable, "-c", script], stdin=pipe, stdout=pipe) as parent:
        pid, scratch = parent.stdout.readline().decode().split()
        deadline = time.monotonic() + PATIENCE_SECONDS
        while is_running(pid) and time.monotonic() < deadline:
            time.sleep(0.1)
        assert not is_running(pid)
    assert not Path(scratch).exists()


def test_pip_installs_a_package_that_finds_its_installation(tmp_path: Path) -> None:
    home = tmp_path / "my tools ü"
    shutil.copytree(Path(__file__).parents[1], home / "python")
    (home / "bin").symlink_to(Path(os.environ["COILSMITH_HOME"], "bin"))
    before = set(home.glob("python/*"))
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-index", "--no-deps"]
    subprocess.run([*pip, "--target", tmp_path / "site", home / "python"], check=True)
    assert set(home.glob("python/*")) == before
    assert (tmp_path / "site/coilsmith/py.typed").is_file()
    found = subprocess.check_output(
        [sys.executable, "-c", "import coilsmith; print(coilsmith._launcher.command(None)[-1])"],
        env={**os.environ, "PYTHONPATH": str(tmp_path / "site"), "COILSMITH_HOME": ""},
        cwd=tmp_path,
        text=True,
    )
    assert found.strip() == str(home / "bin/coilsmith")


def test_a_missing_java_is_named(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(coilsmith.CoilsmithError, match="Java 17 or later is needed"):
        coilsmith._process.Process(None)
