import json
import pickle
import re
from pathlib import Path
from typing import Any

import numpy as np
import pytest
import scipy.io

import coilsmith

ROOT = Path(__file__).parents[2]
Design = dict[str, Any]


def biot_savart(wires: list[np.ndarray], points: np.ndarray) -> np.ndarray:
    """By Gauss's rule on each segment, where Coilsmith has a closed form."""
    starts = np.vstack([wire[:-1] for wire in wires])
    steps = np.vstack([np.diff(wire, axis=0) for wire in wires])
    total = np.zeros_like(points)
    for node, weight in zip(*np.polynomial.legendre.leggauss(4), strict=True):
        r = points[:, None] - (starts + (node + 1) / 2 * steps)
        cube = np.linalg.norm(r, axis=2, keepdims=True) ** 3
        total += weight / 2 * 1e-7 * (np.cross(steps, r) / cube).sum(axis=1)
    return total


def test_a_run_is_what_its_files_hold(design: Design, tmp_path: Path) -> None:
    run = coilsmith.design(design, set={"winding.join": True}, out=tmp_path)
    assert run.status == "met"
    assert run.figures == json.loads((tmp_path / "result.json").read_text())
    assert run.figures["version"] == coilsmith.__version__
    for name, paths in (("wires", run.wires), ("winding", run.winding)):
        rows = np.loadtxt(tmp_path / f"{name}.csv", delimiter=",", skiprows=1)
        np.testing.assert_allclose(np.vstack(paths), rows[:, 1:], atol=1e-12)
    stored = coilsmith.load(tmp_path)
    assert stored.figures == run.figures
    np.testing.assert_array_equal(stored.psi, run.psi)


def test_the_field_is_that_of_the_wires(design: Design) -> None:
    run = coilsmith.design(design, set={"winding.join": True})
    points = np.random.default_rng(1).uniform(-0.08, 0.08, (20, 3))
    np.testing.assert_allclose(run.field(points), biot_savart(run.winding, points), atol=1e-10)
    np.testing.assert_allclose(
        run.field(points, "wires"), biot_savart(run.wires, points), atol=1e-10
    )
    np.testing.assert_allclose(run.field(np.asfortranarray(points))[3], run.field(points[3]))
    assert run.field(np.empty((0, 3))).shape == (0, 3)
    with pytest.raises(ValueError, match="shape"):
        run.field(points.T)
    with pytest.raises(coilsmith.InputError, match="only wires, winding"):
        run.field(points, "pcb")


def test_arrays_stand_for_files(design: Design, tmp_path: Path) -> None:
    run = coilsmith.design(design)
    target = run.targets[0]
    design["surface"] = [coilsmith.mesh(run.vertices, run.faces)]
    energy = run.figures["sheet"]["energy_J"]
    assert coilsmith.design(design).figures["sheet"]["energy_J"] == pytest.approx(energy, rel=1e-3)
    design["target"][0]["region"] = coilsmith.points(target.points)
    again = coilsmith.design(design, out=tmp_path)
    np.testing.assert_array_equal(np.sort(again.vertices, axis=0), np.sort(run.vertices, axis=0))
    np.testing.assert_array_equal(again.targets[0].points, target.points)
    stored = coilsmith.design(tmp_path / "inputs/design.toml")
    assert stored.figures["sheet"]["energy_J"] == pytest.approx(again.figures["sheet"]["energy_J"])

    design["target"] = [{**coilsmith.field_map(target.points, target.wanted), "tolerance": "10 %"}]
    np.testing.assert_allclose(
        coilsmith.design(design).targets[0].wanted, target.wanted, atol=1e-15
    )
    given = coilsmith.design({"coil": [coilsmith.coil(run.wires)], "winding": design["winding"]})
    inductance = run.figures["wires"]["inductance_H"]
    assert given.figures["wires"]["inductance_H"] == pytest.approx(inductance)
    with pytest.raises(ValueError, match="from 0 to"):
        coilsmith.mesh(run.vertices, run.faces + 1)


def test_the_matrices_have_the_closed_forms_of_a_sphere() -> None:
    """psi = K z on a sphere gives 2 mu0 K / 3 inside it."""
    radius, mu0 = 0.2, 4e-7 * np.pi
    sphere = {"shape": "sphere", "diameter": "400 mm", "element-size": "35 mm"}
    sheet = {"thickness": "1 mm", "conductivity": "5e7 S/m"}
    problem = coilsmith.problem({"surface": [sphere], "conductor": sheet})
    inside = np.random.default_rng(2).uniform(-0.08, 0.08, (200, 3))
    rows = problem.field_matrix(inside)
    x = np.linalg.solve(problem.inductance, rows.T)
    x = x @ np.linalg.solve(rows @ x + 1e-9 * np.trace(rows @ x) * np.eye(200), np.ones(200))
    x *= 2 * mu0 / 3
    assert np.ptp(problem.psi(x)) == pytest.approx(2 * radius, rel=0.02)
    assert x @ problem.inductance @ x == pytest.approx(8 * np.pi / 9 * mu0 * radius**3, rel=0.02)
    assert x @ problem.resistance @ x == pytest.approx(8 * np.pi / 3 * radius**2 / 5e4, rel=0.02)
    assert np.abs(problem.field_matrix(inside, (2, 0, 0)) @ x).max() < 0.01 * mu0
    loops = problem.wires(x, contours=20)
    centre = biot_savart(loops, np.zeros((1, 3)))[0, 2] * np.ptp(problem.psi(x)) / 20
    assert centre == pytest.approx(2 * mu0 / 3, rel=0.02)


def test_bad_input_names_its_place(design: Design, tmp_path: Path) -> None:
    with pytest.raises(coilsmith.InputError, match=r'^set: winding\.contuors: .*"contours"'):
        coilsmith.design(design, set={"winding.contuors": 3})
    design["surface"][0]["length"] = 0.8
    with pytest.raises(coilsmith.InputError, match=r"^surface\.1\.length: "):
        coilsmith.design(design)
    file = tmp_path / "bad.toml"
    file.write_text('format = 1\nnmae = "x"\n')
    with pytest.raises(coilsmith.InputError, match=r"bad\.toml:2: nmae") as raised:
        coilsmith.design(file)
    assert pickle.loads(pickle.dumps(raised.value)).mistakes[0].line == 2
    with pytest.raises(coilsmith.InputError, match="no stored run"):
        coilsmith.load(tmp_path)


def test_a_miss_is_a_run_whose_advice_can_be_passed_back(design: Design) -> None:
    design["winding"]["wire-diameter"] = "40 mm"
    missed = coilsmith.design(design)
    assert not missed.met
    assert "Tried, and met" in missed._repr_html_()
    assert coilsmith.design(design, set=missed.advice[0]["set"]).met


def test_mat_and_npz_hold_the_run(design: Design, tmp_path: Path) -> None:
    run = coilsmith.design({**design, "name": '<Spule> für 5 µT\n"x"\\'})
    assert run.name == '<Spule> für 5 µT\n"x"\\'
    assert "<Spule>" not in run._repr_html_()
    run.export("mat", tmp_path)
    run.export("npz", tmp_path)
    mat = scipy.io.loadmat(tmp_path / "coil.mat", simplify_cells=True)
    assert mat["name"] == run.name
    assert mat["figures"]["wires"] == run.figures["wires"]
    np.testing.assert_array_equal(np.vstack(mat["wires"]), np.vstack(run.wires))
    np.testing.assert_array_equal(mat["faces"], run.faces + 1)
    np.testing.assert_array_equal(mat["targets"]["wanted"], run.targets[0].wanted)
    with np.load(tmp_path / "coil.npz", allow_pickle=False) as npz:
        assert all(isinstance(npz[name], np.ndarray) for name in npz.files)
        assert npz["name"] == run.name
        assert npz["figures.wires.inductance_H"] == run.figures["wires"]["inductance_H"]
        np.testing.assert_array_equal(npz[f"wires.{len(run.wires)}"], run.wires[-1])
        np.testing.assert_array_equal(npz["vertices"][npz["faces"]], run.vertices[run.faces])


def test_a_sweep_of_a_dict_finds_its_files(
    design: Design, run: coilsmith.Run, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    np.save("roi.npy", run.targets[0].points)
    design["target"][0]["region"] = {"shape": "points", "file": "roi.npy", "units": "m"}
    study = coilsmith.sweep(design, {"winding.contours": np.array([8, 16, -1])}, out="sweep")
    assert [point.status for point in study.points] == ["met", "met", "failed"]
    inductance = study["wires.inductance_H"]
    assert 3 < inductance[1] / inductance[0] < 4.5
    assert np.isnan(inductance[2])
    assert study.points[1].run().figures["wires"]["inductance_H"] == inductance[1]
    assert coilsmith.load_study("sweep").points[:2] == study.points[:2]


def test_a_search_names_its_best_point(design: Design, tmp_path: Path) -> None:
    search = {
        "design": design,
        "vary": [{"key": "target.1.tolerance", "from": "6 %", "to": "12 %"}],
        "search": {"maximise": "wires.figure_of_merit", "max-runs": 5},
    }
    study = coilsmith.study(search, tmp_path)
    assert study.best.figures["wires.figure_of_merit"] == study["wires.figure_of_merit"].max()


def test_an_assembly_of_dicts_has_its_members_inductances(design: Design, tmp_path: Path) -> None:
    outer = {"surface.1.diameter": "430 mm", "target.1.field": "y"}
    members = [{"name": "gx", "design": design}, {"name": "gy", "design": design, "set": outer}]
    pair = coilsmith.assemble({"member": members}, tmp_path, set={"gy.winding.contours": 8})
    assert pair.met
    assert [len(run.wires) for run in pair.members.values()] == [20, 16]
    np.testing.assert_allclose(pair.inductance, pair.figures["inductance_H"])
    own = [run.figures.get("winding", run.figures["wires"]) for run in pair.members.values()]
    np.testing.assert_allclose(np.diag(pair.inductance), [it["inductance_H"] for it in own], 1e-3)
    assert coilsmith.load_assembly(tmp_path).figures == pair.figures
    assert len(pair.plot().get_legend().texts) == 2


def test_plots_show_the_wires_and_the_field(run: coilsmith.Run) -> None:
    assert len(run.plot().lines) == len(run.wires)
    levels = run.plot_field("xy").collections[0].levels
    assert levels[-1] == pytest.approx(10 * 0.08, rel=0.3)


def test_the_manual_runs(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "docs").symlink_to(ROOT / "docs")
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs/scripting.md").read_text("utf-8")
    names: dict[str, Any] = {}
    for block in re.findall(r"(?s)```python\n(.*?)```", page):
        exec(block, names)
    assert names["run"].met
    assert names["judged"].figures["wires"]["max_error"] < 0.1
