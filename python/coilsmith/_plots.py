"""Pictures and tables for a notebook. Matplotlib is imported only when something is drawn."""

from collections.abc import Mapping
from html import escape
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from ._process import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ._run import Run
    from ._study import Study

_MILLI = 1e3
_MAP_POINTS = 61
_CONDUCTORS = ("sheet", "wires", "winding")


def wires(runs: Mapping[str, "Run"], given: "Axes | None") -> "Axes":
    """Several runs get a colour each. A single run's loops are coloured by their sense."""
    axes: Any = given or _new_axes("3d")
    if axes.name != "3d":
        raise ValueError('wires need axes that were made with projection="3d"')
    drawn = []
    for number, (name, run) in enumerate(runs.items()):
        paths = next(iter(run.fabricated.values()), run.winding or run.wires)
        middle = np.vstack(paths).mean(axis=0)
        for k, path in enumerate(paths):
            colour = f"C{number}" if len(runs) > 1 else "C3" if _sense(path - middle) else "C0"
            axes.plot(*(_MILLI * path.T), color=colour, linewidth=0.8, label=None if k else name)
        drawn += paths
    extent = np.ptp(np.vstack(drawn), axis=0)
    axes.set_box_aspect(np.maximum(extent, 0.1 * extent.max()), zoom=0.85)
    axes.locator_params(nbins=4)
    axes.set(xlabel="x (mm)", ylabel="y (mm)", zlabel="z (mm)")
    if len(runs) > 1:
        axes.legend()
    else:
        axes.set_title(next(iter(runs)), parse_math=False)
    return cast("Axes", axes)


def _sense(path: Array) -> bool:
    """Whether a loop's moment points away from the origin."""
    return bool(np.cross(path[:-1], path[1:]).sum(axis=0) @ path.mean(axis=0) >= 0)


def field(run: "Run", plane: str, given: "Axes | None") -> "Axes":
    if len(plane) != 2 or len(set(plane) & set("xyz")) != 2:
        raise ValueError(f'plane must name two axes, as "xz" does, not {plane!r}')
    across, up = map("xyz".index, plane)
    target = run.targets[0]
    low, high = target.points.min(axis=0), target.points.max(axis=0)
    if (high == low).all():
        raise ValueError("the first target is a single point; use field() on points of your own")
    steps = np.linspace(-0.5, 0.5, _MAP_POINTS) * (high - low).max()
    grid = np.tile((low + high) / 2, (_MAP_POINTS, _MAP_POINTS, 1))
    grid[..., across] += steps
    grid[..., up] += steps[:, None]
    block = next(iter(run.fabricated), "winding" if run.winding else "wires")
    values = run.figures[block]["current_A"] * run.field(grid) @ target.direction
    axes = given or _new_axes(None)
    peak = _MILLI * np.abs(values).max()
    where = (_MILLI * grid[..., across], _MILLI * grid[..., up])
    filled = axes.contourf(*where, _MILLI * values, 20, cmap="RdBu_r", vmin=-peak, vmax=peak)
    axes.figure.colorbar(filled, ax=axes, label="Field (mT)")
    axes.set(xlabel=f"{plane[0]} (mm)", ylabel=f"{plane[1]} (mm)", aspect="equal")
    axes.set_title(run.name, parse_math=False)
    return axes


def study(table: "Study", x: str, y: str, given: "Axes | None") -> "Axes":
    across, up = table[x], table[y]
    axes = given or _new_axes(None)
    for status, marker in (("met", "o"), ("missed", "x")):
        chosen = np.array([point.status == status for point in table.points])
        if chosen.any():
            axes.plot(across[chosen], up[chosen], marker, label=status)
    axes.set(xlabel=x, ylabel=y)
    axes.legend()
    return axes


def summary(run: "Run") -> str:
    """The status with all that qualifies it, and the figures of each conductor, as HTML."""
    figures = run.figures
    remarks = [check["summary"] for check in figures["checks"] if not check["met"]]
    remarks += [caveat["text"] for caveat in figures["caveats"]]
    remarks += [note["text"] for note in figures["notes"] if note["warning"]]
    remarks += [f"Tried, and met: {advice['text']}" for advice in run.advice]
    blocks = [block for block in (*_CONDUCTORS, *run.fabricated) if block in figures]
    rows = [["", *blocks]] + [
        [key, *(_number(figures[block].get(key)) for block in blocks)]
        for key in dict.fromkeys(key for block in blocks for key in figures[block])
    ]
    cells = ("".join(f"<td>{escape(cell)}</td>" for cell in row) for row in rows)
    return (
        f"<p><b>{escape(run.name)}: {run.status}</b></p>"
        + "".join(f"<p>{escape(remark)}</p>" for remark in remarks)
        + f"<table><tr>{'</tr><tr>'.join(cells)}</tr></table>"
    )


def _number(value: float | None) -> str:
    return "" if value is None else f"{value:.4g}"


def _new_axes(projection: str | None) -> "Axes":
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("plots need Matplotlib: pip install matplotlib") from error
    return pyplot.figure(layout="constrained").add_subplot(projection=projection)
