"""STEP in and out, against parts that Gmsh draws and curves that it reads back. See .ci/cad."""

import json
import os
import re
import subprocess
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from scipy.spatial import KDTree

import coilsmith

EXAMPLES = Path(__file__).parents[4] / "docs/examples"
COMMAND = ["bash", f"{os.environ['COILSMITH_HOME']}/bin/coilsmith"]
TUBE = EXAMPLES.with_name("cad") / "tube.step"
WINDOW = np.pi * 0.02**2


def gmsh(folder: Path, script: str, *arguments: str) -> str:
    (folder / "script.geo").write_text(f'SetFactory("OpenCASCADE");\n{script}\n')
    printed = subprocess.run(
        ["gmsh", "script.geo", *arguments], cwd=folder, capture_output=True, text=True, timeout=300
    )
    assert printed.returncode == 0, printed.stdout + printed.stderr
    return printed.stdout


def surface(file: Path, **keys: Any) -> tuple[np.ndarray, float]:
    """The vertices and the area that a design would be solved on."""
    problem = coilsmith.problem({"surface": [{"shape": "mesh", "file": file, **keys}]})
    a, b, c = problem.vertices[problem.faces.T]
    return problem.vertices, np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2


def test_the_command_lists_faces_that_a_design_can_choose() -> None:
    listed = json.loads(subprocess.check_output([*COMMAND, "mesh", TUBE, "--json"]))
    assert listed["wall_thickness_m"] == pytest.approx(0.005, rel=0.05)
    inner, outer = sorted(listed["cad_faces"], key=lambda face: face["area_m2"])[-2:]
    for face, radius in ((inner, 0.195), (outer, 0.2)):
        vertices, area = surface(TUBE, faces=[face["number"]])
        np.testing.assert_allclose(np.hypot(*vertices.T[:2]), radius, rtol=1e-6)
        assert area == pytest.approx(2 * np.pi * radius * 0.8 - WINDOW, rel=1e-3)


def test_a_wall_is_kept() -> None:
    vertices, area = surface(TUBE, wall="inner")
    np.testing.assert_allclose(np.hypot(*vertices.T[:2]), 0.195, rtol=1e-6)
    assert area == pytest.approx(2 * np.pi * 0.195 * 0.8 - WINDOW, rel=1e-3)


def test_the_example_is_the_coil_of_a_generated_cylinder() -> None:
    coarse = {"surface.1.element-size": "45 mm"}
    drawn = coilsmith.design(TUBE.with_suffix(".toml"), set=coarse)
    generated = coilsmith.design(EXAMPLES / "first-coil.toml", set=coarse)
    assert drawn.met
    merit = generated.figures["sheet"]["figure_of_merit"]
    assert drawn.figures["sheet"]["figure_of_merit"] == pytest.approx(merit, rel=0.03)


INCH = """( CONVERSION_BASED_UNIT('INCH',#9001) LENGTH_UNIT() NAMED_UNIT(#9002) );
#9001 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#9003);
#9002 = DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
#9003 = ( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) );"""


@pytest.mark.parametrize(
    ("unit", "metres"), [(INCH, 0.0254), ("( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT($,.METRE.) );", 1)]
)
def test_the_unit_is_the_files(tmp_path: Path, unit: str, metres: float) -> None:
    gmsh(tmp_path, "Rectangle(1) = {0, 0, 0, 2, 3};", "-0", "-o", "plate.step")
    text, count = re.subn(
        r"\( LENGTH_UNIT\(\)[^;]*;", lambda found: unit, (tmp_path / "plate.step").read_text()
    )
    assert count == 1
    file = tmp_path / 'my "plate"; ü.STP'
    file.write_text(text, encoding="utf-8-sig", newline="\r\n")
    assert surface(file, units="mm")[1] == pytest.approx(6 * metres**2)


def test_faults_are_explained(tmp_path: Path) -> None:
    with pytest.raises(coilsmith.InputError, match=r"surface\.1\.faces: .*no face 9, only 1 to 5"):
        surface(TUBE, faces=[1, 9])
    damaged = tmp_path / "damaged.step"
    damaged.write_text(TUBE.read_text().replace("CYLINDRICAL_SURFACE", "CYLINDRICAL_SURFAC", 1))
    said = subprocess.check_output([*COMMAND, "mesh", damaged], stderr=subprocess.STDOUT, text=True)
    assert "warning: Gmsh could read only 4 of the 5 faces" in said
    missing = subprocess.run(
        [*COMMAND, "mesh", TUBE],
        env={**os.environ, "COILSMITH_GMSH": str(tmp_path / "gone")},
        capture_output=True,
        text=True,
    )
    assert missing.returncode == 2
    assert "tube.step: reading STEP needs the program Gmsh" in missing.stderr


def along(paths: list[np.ndarray], step: float) -> np.ndarray:
    pieces = [
        np.linspace(a, b, 2 + int(np.linalg.norm(b - a) / step))
        for path in paths
        for a, b in pairwise(path)
    ]
    return np.vstack(pieces)


@pytest.mark.parametrize("join", [False, True])
def test_gmsh_reads_the_centre_line_back(tmp_path: Path, join: bool) -> None:
    keys = {"surface.1.element-size": "50 mm", "winding.contours": 6, "winding.join": join}
    run = coilsmith.design(EXAMPLES / "first-coil.toml", set={**keys, "solver.judge": "sheet"})
    figures = run.export("step", tmp_path)
    script = 'Merge "wires.step"; Mesh.CharacteristicLengthMax = 2;'
    gmsh(tmp_path, script, "-1", "-format", "msh22", "-o", "wires.msh")
    sections = re.split(r"\$\w+\n", (tmp_path / "wires.msh").read_text())
    nodes = 1e-3 * np.loadtxt(sections[3].splitlines()[1:])[:, 1:]
    elements = [line.split() for line in sections[5].splitlines()[1:]]
    curve, first, second = np.array([row[4:] for row in elements if row[1] == "1"], int).T

    paths = run.winding or run.wires
    assert len(set(curve)) == len(paths)
    length = np.linalg.norm(nodes[second - 1] - nodes[first - 1], axis=1).sum()
    assert length == pytest.approx(figures["step.length_m"], rel=2e-4)
    assert length == pytest.approx(
        run.figures["winding" if join else "wires"]["length_m"], rel=3e-3
    )
    departure = KDTree(along(paths, 1e-4)).query(nodes)[0].max()
    assert departure < figures["step.max_departure_m"] + 5e-5 < 1.5e-3
    assert figures["step.min_radius_m"] > 1.5e-3
    with pytest.raises(coilsmith.InputError, match="has no faces"):
        surface(tmp_path / "wires.step")


def test_a_section_can_be_swept_along_a_loop(tmp_path: Path) -> None:
    keys = {"surface.1.element-size": "50 mm", "winding.contours": 6, "solver.judge": "sheet"}
    run = coilsmith.design(EXAMPLES / "first-coil.toml", set=keys)
    run.export("step", tmp_path)
    text = (tmp_path / "wires.step").read_text()
    start, ahead = (
        np.array(point.split(","), float) for point in re.findall(r"POINT\('',\((.*?)\)", text)[:2]
    )
    tangent = (ahead - start) / np.linalg.norm(ahead - start)
    centre = ", ".join(map(str, start))
    script = f"""
        Merge "wires.step";
        Wire(100) = {{1}};
        Disk(100) = {{{centre}, 1.5}};
        Rotate {{{{{-tangent[1]}, {tangent[0]}, 0}}, {{{centre}}}, {np.arccos(tangent[2])}}}
          {{ Surface{{100}}; }}
        Extrude {{ Surface{{100}}; }} Using Wire {{100}}
        Mesh.CharacteristicLengthMax = 0.6;
        Mesh.MeshOnlyVisible = 1;
        Hide {{:}}
        Recursive Show {{ Volume{{1}}; }}
    """
    gmsh(tmp_path, script, "-2", "-o", "swept.stl")
    corners = re.findall(r"vertex (\S+) (\S+) (\S+)", (tmp_path / "swept.stl").read_text())
    a, b, c = (np.array(corners, float) - start).reshape(-1, 3, 3).transpose(1, 0, 2)
    length = 1e3 * np.linalg.norm(np.diff(run.wires[0], axis=0), axis=1).sum()
    # Facets of this size leave out 2 % of the section.
    volume = abs((a * np.cross(b, c)).sum()) / 6
    assert volume / (np.pi * 1.5**2 * length) == pytest.approx(0.98, abs=0.015)
