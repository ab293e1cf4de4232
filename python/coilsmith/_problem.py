"""A design's matrices, for an optimiser of one's own."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _toml
from ._arrays import rows_of_three, vector
from ._errors import CoilsmithError
from ._process import Array, Handle, Tree, current
from ._run import Target
from ._toml import Overrides, Source

_AXES = {"x": (1, 0, 0), "y": (0, 1, 0), "z": (0, 0, 1)}


class Problem:
    """Operators on the unknown currents x of a design, in amperes, with any iron's response.

    On a surface, x is the stream function at each inner vertex and on each boundary but one.
    For loops or channels, it is their currents.
    """

    def __init__(self, tree: Tree, handle: Handle) -> None:
        self.size: int = tree["size"]
        self.targets = [Target(**target) for target in tree["targets"]]
        self.vertices: Array | None = tree.get("vertices")
        self.faces: NDArray[np.int64] | None = tree.get("faces")
        self._handle = handle

    def field_matrix(self, points: ArrayLike, direction: str | ArrayLike = "z") -> Array:
        """(n, size) in T/A: the flux density along an axis or a vector, at (n, 3) points."""
        if isinstance(direction, str):
            if direction not in _AXES:
                raise ValueError(f'direction must be "x", "y", "z" or a vector, not {direction!r}')
            direction = _AXES[direction]
        along = vector(direction, "direction", 3)
        if not along.any():
            raise ValueError("direction must not be zero")
        unit = (along / np.linalg.norm(along)).tolist()
        return self._matrix("field", rows_of_three(points, "points"), direction=unit)

    @cached_property
    def inductance(self) -> Array:
        """(size, size) in H: x @ inductance @ x is twice the stored energy."""
        return self._matrix("inductance")

    @cached_property
    def resistance(self) -> Array:
        """(size, size) in ohms: x @ resistance @ x is the power."""
        return self._matrix("resistance")

    def psi(self, x: ArrayLike) -> Array:
        """The stream function at each vertex."""
        if self.vertices is None:
            raise ValueError("this design has no surface, and so no stream function")
        return self._matrix("psi", vector(x, "x", self.size))

    def wires(self, x: ArrayLike, contours: int = 20) -> list[Array]:
        """Loops at this many levels, neither corrected nor judged. See coil() for their figures."""
        currents = vector(x, "x", self.size)
        if not currents.any() or not 1 <= contours <= 1000:
            raise ValueError("x must not be all zero, and contours must be from 1 to 1000")
        return list(self._call("wind", {"contours": int(contours)}, currents))

    def _matrix(self, name: str, numbers: Array | None = None, **fields: Any) -> Array:
        matrix: Array = self._call("matrix", {"name": name, **fields}, numbers)
        return matrix

    def _call(self, op: str, fields: Tree, numbers: Array | None) -> Any:
        if not self._handle.process.alive:
            raise CoilsmithError("the process that held this problem has ended; ask for it again")
        return self._handle.call(op, fields, numbers)[0]

    def __repr__(self) -> str:
        return f"<Problem: {self.size} unknowns>"


def problem(source: Source, set: Overrides | None = None) -> Problem:
    """Sets a design up without solving it. It needs a surface or loops, but no target."""
    process = current()
    fields = _toml.request(source, "design.toml", set, process.scratch)
    tree, number = process.call("problem", fields)
    return Problem(tree, Handle(process, number))
