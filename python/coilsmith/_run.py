"""Designing a coil, and what comes of it."""

import json
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _plots, _toml
from ._arrays import finite
from ._errors import CoilsmithError
from ._process import Array, Handle, PathLike, Tree, current
from ._toml import Overrides, Source, absolute

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, eq=False)
class Target:
    """Points of a target or a shield, and the field in T that is wanted along a direction there."""

    key: str
    role: str
    points: Array
    direction: Array
    wanted: Array


@dataclass(frozen=True, eq=False)
class Column:
    """A column of one of a run's tables."""

    label: str
    unit: str
    values: Array


class Run:
    """A solved design. It comes from design() or load(), and all of it is in SI units."""

    name: str
    status: str
    """Either "met" or "missed"."""
    figures: Tree
    """As in result.json."""
    wires: list[Array]
    """The closed loops, each (n, 3), along the current and with its first point repeated last."""
    channels: NDArray[np.int64]
    """The supply of each loop, as an index into currents."""
    currents: Array
    """The current of each supply that gives the wanted field."""
    winding: list[Array] | None
    """The joined path of each supply, if the design asks for it."""
    fabricated: dict[str, list[Array]]
    """The centre line of each board or sheet, by its block of figures."""
    vertices: Array | None
    faces: NDArray[np.int64] | None
    psi: Array | None
    """The stream function at each vertex. A coil with no surface has none of these three."""
    targets: list[Target]
    tables: dict[str, list[Column]]
    folder: Path | None
    """Where it is stored, if anywhere."""

    def __init__(self, tree: Tree, handle: Handle, folder: str | None) -> None:
        self._take(tree, handle, folder)

    def _take(self, tree: Tree, handle: Handle, folder: str | None) -> None:
        self.name, self.status = tree["name"], tree["status"]
        # The process sends NaN where result.json has null.
        self.figures = json.loads(json.dumps(tree["figures"]), parse_constant=lambda name: None)
        self.wires, self.channels, self.currents = tree["wires"], tree["channels"], tree["currents"]
        self.winding, self.fabricated = tree.get("winding"), tree["fabricated"]
        self.vertices, self.faces = tree.get("vertices"), tree.get("faces")
        self.psi = tree.get("psi")
        self.targets = [Target(**target) for target in tree["targets"]]
        self.tables = {
            name: [Column(**column) for column in columns]
            for name, columns in tree["tables"].items()
        }
        self.folder = None if folder is None else Path(folder)
        self._handle: Handle | None = handle

    @property
    def met(self) -> bool:
        return self.status == "met"

    @property
    def advice(self) -> list[Tree]:
        """Changes that would make a missed run met, best first. Pass one's "set" to design()."""
        return list(self.figures.get("advice", []))

    def field(self, points: ArrayLike, conductor: str | None = None) -> Array:
        """The flux density in T for one ampere, any iron included, in the shape of the points.

        points: (n, 3), or any shape that ends in 3.
        conductor: a block of the figures, such as "wires" for the bare loops. By default it is
            what would be built: a board or sheet, or else the joined wire, or else the loops.
        """
        where = finite(points, "points")
        if where.shape[-1:] != (3,):
            raise ValueError(f"points must have the shape (n, 3), not {where.shape}")
        if where.size == 0:
            return where.copy()
        fields = {} if conductor is None else {"conductor": conductor}
        flat: Array = self._live().call("field", fields, where)[0]
        return flat.reshape(where.shape)

    def save(self, folder: PathLike) -> None:
        """Writes the files that the command would, and takes in the figures of its exports."""
        handle = self._live()
        tree, number = handle.call("save", {"folder": absolute(folder)})
        self._take(tree, Handle(handle.process, number), absolute(folder))

    def export(
        self, format: str, folder: PathLike, options: Mapping[str, Any] | None = None
    ) -> dict[str, float]:
        """Writes one format, such as "step", and returns the figures that its exporter found.

        options: keys as under [export.FORMAT], in place of the design's.
        """
        handle = self._live()
        fields = {"format": format, "folder": absolute(folder)}
        if options is not None:
            fields |= _toml.request(options, "options", None, handle.process.scratch)
        found = handle.call("export", fields)[0]
        for text in found["warnings"]:
            warnings.warn(text, stacklevel=2)
        return dict(found["figures"])

    def plot(self, axes: "Axes | None" = None) -> "Axes":
        """Draws the wires with Matplotlib, on new 3D axes or on those given."""
        return _plots.wires({self.name: self}, axes)

    def plot_field(self, plane: str = "xz", axes: "Axes | None" = None) -> "Axes":
        """Draws the designed component, at the drive current, through the first target's middle."""
        return _plots.field(self, plane, axes)

    def _live(self) -> Handle:
        if self._handle is None or not self._handle.process.alive:
            if self.folder is None:
                raise CoilsmithError(
                    "the process that held this run has ended, or is another Python's; "
                    "a run that is designed with out=FOLDER, or saved, outlasts it"
                )
            stored = load(self.folder)
            if len(stored.wires) != len(self.wires) or not all(
                map(np.array_equal, stored.wires, self.wires)
            ):
                raise CoilsmithError(f"{self.folder} now holds another run")
            self._handle = stored._live()
        return self._handle

    def __getstate__(self) -> Tree:
        return {**vars(self), "_handle": None}

    def __repr__(self) -> str:
        return f"<Run {self.name!r}: {self.status}, {len(self.wires)} loops>"

    def _repr_html_(self) -> str:
        return _plots.summary(self)


def design(
    source: Source,
    set: Overrides | None = None,
    *,
    out: PathLike | None = None,
    advise: bool = True,
) -> Run:
    """Solves a design file, or a dict with the same keys.

    set: values by dotted key, with arrays counted from 1, as in {"target.1.tolerance": "3 %"}.
    out: a folder for the run's files. Without it nothing is written.
    advise: whether to try changes for a missed design, which takes a few more solves.
    """
    process = current()
    fields = _toml.request(source, "design.toml", set, process.scratch)
    if out is not None:
        fields["folder"] = absolute(out)
    tree, number = process.call("design", {**fields, "advise": bool(advise)})
    return Run(tree, Handle(process, number), fields.get("folder"))


def load(folder: PathLike) -> Run:
    """Reads a stored run, without solving."""
    process = current()
    tree, number = process.call("load", {"folder": absolute(folder)})
    return Run(tree, Handle(process, number), absolute(folder))
