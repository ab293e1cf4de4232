"""Arrays as parts of a design. Each function returns the table that would name a file."""

import hashlib
import io
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._process import Array, Tree


@dataclass(frozen=True)
class Content:
    """A file that is written only when a design is sent."""

    name: str
    data: bytes = field(repr=False)

    def store(self, folder: Path) -> Path:
        """Equal content gets the same path, so the operators that were made from it are reused."""
        path = folder / hashlib.sha256(self.data).hexdigest()[:16] / self.name
        if not path.is_file() or path.stat().st_size != len(self.data):
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(self.data)
        return path


def mesh(vertices: ArrayLike, faces: ArrayLike) -> Tree:
    """A surface or a region: (n, 3) vertices in metres, and (m, 3) triangles counted from 0."""
    corners = rows_of_three(vertices, "vertices")
    triangles = rows_of_three(faces, "faces")
    if (triangles % 1).any() or (triangles < 0).any() or (triangles >= len(corners)).any():
        raise ValueError(f"faces must be whole numbers from 0 to {len(corners) - 1}")
    text = io.StringIO()
    np.savetxt(text, corners, "v %.17g %.17g %.17g")
    np.savetxt(text, triangles + 1, "f %d %d %d")
    return {"shape": "mesh", "file": Content("mesh.obj", text.getvalue().encode()), "units": "m"}


def points(positions: ArrayLike) -> Tree:
    """A region that is these (n, 3) points, in metres."""
    table = _table("points.csv", "x,y,z", rows_of_three(positions, "positions"))
    return {"shape": "points", "file": table, "units": "m"}


def field_map(positions: ArrayLike, values: ArrayLike) -> Tree:
    """A target: the component along B0 that is wanted at (n, 3) points, as n values in tesla."""
    where = rows_of_three(positions, "positions")
    wanted = vector(values, "values", len(where))
    table = _table("map.csv", "x,y,z,b", np.column_stack([where, wanted]))
    return {"kind": "map", "file": table, "units": "m", "field-units": "T"}


def coil(paths: Iterable[ArrayLike]) -> Tree:
    """A given coil: a list of (n, 3) paths in metres, such as the wires of a run."""
    wires = [rows_of_three(path, "each path") for path in paths]
    if not wires:
        raise ValueError("a coil needs at least one path")
    rows = np.vstack([np.insert(wire, 0, k, axis=1) for k, wire in enumerate(wires, 1)])
    return {"file": _table("coil.csv", "path,x,y,z", rows), "units": "m"}


def rows_of_three(values: ArrayLike, name: str) -> Array:
    array = finite(values, name)
    if array.ndim != 2 or array.shape[1] != 3:
        raise ValueError(f"{name} must have the shape (n, 3), not {array.shape}")
    return array


def vector(values: ArrayLike, name: str, size: int) -> Array:
    array = finite(values, name)
    if array.shape != (size,):
        raise ValueError(f"{name} must have the shape ({size},), not {array.shape}")
    return array


def finite(values: ArrayLike, name: str) -> Array:
    if np.iscomplexobj(values):
        raise ValueError(f"{name} must be real, not complex")
    array = np.asarray(values, dtype=np.float64)
    if not np.isfinite(array).all():
        raise ValueError(f"{name} must hold no NaN or infinity")
    return array


def _table(name: str, header: str, rows: Any) -> Content:
    text = io.StringIO()
    np.savetxt(text, rows, "%.17g", ",", header=header, comments="")
    return Content(name, text.getvalue().encode())
