"""Dicts and overrides as the TOML that Coilsmith reads."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from ._arrays import Content
from ._process import PathLike, Process, Tree

Source: TypeAlias = PathLike | Mapping[str, Any]
Overrides: TypeAlias = Mapping[str, Any]


def request(source: Source, name: str, overrides: Overrides | None, scratch: Path) -> Tree:
    """The fields that send a file or a dict. Paths in a dict are relative to the working folder."""
    fields: Tree = {"set": {key: text(value, scratch) for key, value in (overrides or {}).items()}}
    if isinstance(source, Mapping):
        return {**fields, "file": absolute(name), "text": document(source, scratch)}
    return {**fields, "file": absolute(source)}


def absolute(path: PathLike) -> str:
    """The process stays in the folder that it started in, wherever Python goes."""
    return str(Path(path).expanduser().absolute())


def document(table: Mapping[str, Any], scratch: Path) -> str:
    return "".join(f"{pair}\n" for pair in _pairs(table, scratch))


def text(value: Any, scratch: Path) -> str:
    """A value as --set takes it. A string goes as it is, so a run's advice can be passed back."""
    return value if isinstance(value, str) else literal(value, scratch)


def literal(value: Any, scratch: Path) -> str:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Content):
        value = value.store(scratch)
    if isinstance(value, os.PathLike):
        value = absolute(value)
    if isinstance(value, str | bool):
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    if isinstance(value, int | float):
        return repr(value)
    if isinstance(value, Mapping):
        return "{ " + ", ".join(_pairs(value, scratch)) + " }"
    if isinstance(value, list | tuple | range):
        return "[" + ", ".join(literal(item, scratch) for item in value) + "]"
    raise TypeError(f"a design cannot hold {value!r}, which is a {type(value).__name__}")


def _pairs(table: Mapping[str, Any], scratch: Path) -> list[str]:
    """A key whose value is None is left out."""
    return [
        f"{literal(str(key), scratch)} = {literal(value, scratch)}"
        for key, value in table.items()
        if value is not None
    ]


def as_file(design: Mapping[str, Any], process: Process) -> Content:
    """A design for a study or an assembly to name. It lies elsewhere, so it gets full paths."""
    sent = request(design, "design.toml", None, process.scratch)
    files = process.call("files", sent)[0]
    text = document(_with_paths(design, "", files), process.scratch)
    return Content("design.toml", text.encode())


def _with_paths(value: Any, key: str, files: Mapping[str, str]) -> Any:
    if key in files and not isinstance(value, list | tuple):
        return files[key]
    # A pattern in a list of files stands for several.
    listed = [path for name, path in files.items() if name.rpartition(".")[0] == key]
    if listed and not isinstance(value, Mapping):
        return listed
    prefix = f"{key}." if key else ""
    if isinstance(value, Mapping):
        return {name: _with_paths(inner, f"{prefix}{name}", files) for name, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_with_paths(item, f"{prefix}{k}", files) for k, item in enumerate(value, 1)]
    return value
