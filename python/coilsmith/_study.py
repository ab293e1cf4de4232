"""Sweeps and searches."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _plots, _toml
from ._errors import CoilsmithError
from ._process import Array, PathLike, Tree, current
from ._run import Run, load
from ._toml import Overrides, Source, absolute

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True)
class Point:
    """One design of a study."""

    values: dict[str, str]
    """The varied keys, as they were written."""
    status: str
    """One of "met", "missed", "failed" and "waiting"."""
    reason: str
    caveats: list[str]
    folder: Path | None
    figures: dict[str, float] = field(repr=False)
    """By dotted key, with the varied values that are numbers, all in SI units."""

    def run(self) -> Run:
        if self.folder is None:
            raise CoilsmithError(f"this point has no run ({self.reason or self.status})")
        return load(self.folder)


class Study:
    """The points of a study. study["wires.inductance_H"] is a column of sweep.csv."""

    def __init__(self, tree: Tree, folder: str) -> None:
        self.name: str = tree["name"]
        self.folder = Path(folder)
        self.points = [
            Point(**{**point, "folder": Path(point["folder"]) if point["folder"] else None})
            for point in tree["points"]
        ]
        self.best: Point | None = self.points[tree["best"]] if tree["best"] >= 0 else None
        """Of a search, the best point that meets the design and the limits."""

    def __getitem__(self, key: str) -> Array:
        """A figure or a varied value at each point; NaN where a point has none."""
        if not any(key in point.figures for point in self.points):
            raise KeyError(f"no point has a number for {key}")
        return np.array([point.figures.get(key, np.nan) for point in self.points])

    def plot(self, x: str, y: str, axes: "Axes | None" = None) -> "Axes":
        """Draws one column against another with Matplotlib. Missed points are crosses."""
        return _plots.study(self, x, y, axes)

    def __repr__(self) -> str:
        met = sum(point.status == "met" for point in self.points)
        return f"<Study {self.name!r}: {met} of {len(self.points)} points met>"


def study(
    source: Source, out: PathLike, *, retry_failed: bool = False, trust_launcher: bool = False
) -> Study:
    """Runs or resumes a study file, or a dict with its keys, whose "design" may be a dict too."""
    process = current()
    if isinstance(source, Mapping) and isinstance(source.get("design"), Mapping):
        source = {**source, "design": _toml.as_file(source["design"], process)}
    fields = _toml.request(source, "study.study", None, process.scratch)
    flags = {"retry": bool(retry_failed), "trust": bool(trust_launcher)}
    tree = process.call("study", {**fields, **flags, "folder": absolute(out)})[0]
    return Study(tree, absolute(out))


def sweep(
    design: Source, vary: Mapping[str, Iterable[Any]], out: PathLike, set: Overrides | None = None
) -> Study:
    """Solves a design for every combination of the values that vary gives by dotted key."""
    scratch = current().scratch
    for key, values in vary.items():
        if isinstance(values, str):
            raise TypeError(f"give {key} a list of values, not the string {values!r}")
    source = {
        "design": design if isinstance(design, Mapping) else Path(design),
        "vary": [
            {"key": key, "values": [_toml.text(value, scratch) for value in values]}
            for key, values in vary.items()
        ],
        "set": [
            {"key": key, "value": _toml.text(value, scratch)} for key, value in (set or {}).items()
        ],
    }
    return study(source, out)


def load_study(folder: PathLike) -> Study:
    """Reads what a study left in a folder, finished or not."""
    return Study(current().call("load-study", {"folder": absolute(folder)})[0], absolute(folder))
