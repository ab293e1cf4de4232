"""Several coils that are designed together."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _plots, _toml
from ._process import Array, PathLike, Process, Tree, current
from ._run import Run, load
from ._toml import Overrides, Source, absolute

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Assembly:
    """A solved assembly. It comes from assemble() or load_assembly()."""

    def __init__(self, tree: Tree, folder: str) -> None:
        self.folder = Path(folder)
        self.figures: Tree = json.loads((self.folder / "assembly.json").read_text("utf-8"))
        """As in assembly.json."""
        self.name: str = self.figures["name"]
        self.status: str = self.figures["status"]
        self.members: dict[str, Run] = {name: load(self.folder / name) for name in tree["members"]}
        self.inductance: Array = tree["inductance"]
        """Self and mutual, in H, in the order of the members."""

    @property
    def met(self) -> bool:
        return self.status == "met"

    def plot(self, axes: "Axes | None" = None) -> "Axes":
        """Draws the wires of all members with Matplotlib."""
        return _plots.wires(self.members, axes)

    def __repr__(self) -> str:
        return f"<Assembly {self.name!r} of {', '.join(self.members)}: {self.status}>"


def assemble(
    source: Source, out: PathLike, set: Overrides | None = None, *, fresh: bool = False
) -> Assembly:
    """Solves an assembly file, or a dict with its keys, in which each "design" may be a dict too.

    set: values by dotted key; a member's follow its name, as in {"gx.winding.contours": 24}.
    fresh: whether to solve again the members that the folder already holds.
    """
    process = current()
    if isinstance(source, Mapping) and isinstance(source.get("member"), list | tuple):
        source = {**source, "member": [_member(table, process) for table in source["member"]]}
    fields = _toml.request(source, "assembly.assembly", set, process.scratch)
    tree = process.call("assemble", {**fields, "folder": absolute(out), "fresh": bool(fresh)})[0]
    return Assembly(tree, absolute(out))


def load_assembly(folder: PathLike) -> Assembly:
    """Reads a stored assembly, without solving."""
    tree = current().call("load-assembly", {"folder": absolute(folder)})[0]
    return Assembly(tree, absolute(folder))


def _member(table: Any, process: Process) -> Any:
    if isinstance(table, Mapping) and isinstance(table.get("design"), Mapping):
        return {**table, "design": _toml.as_file(table["design"], process)}
    return table
