"""Finds the coilsmith command."""

import json
import os
import shutil
import sys
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from ._errors import CoilsmithError

_NAME = "coilsmith.cmd" if sys.platform == "win32" else "coilsmith"


def command(home: Path | None) -> list[str]:
    """The words that start Coilsmith: in this folder, or else wherever it is first found."""
    given = home or os.environ.get("COILSMITH_HOME")
    if given:
        launcher = _within(Path(given))
        if launcher is None:
            raise CoilsmithError(f"{given} is neither an installation of Coilsmith nor a checkout")
    else:
        launcher = next(filter(None, map(_within, _origins())), None) or shutil.which(_NAME)
        if launcher is None:
            raise CoilsmithError(
                "Coilsmith was not found; set COILSMITH_HOME to its folder, "
                "or call coilsmith.configure(home=...)"
            )
    # Unpacking a zip may have lost the permission to execute.
    return [launcher] if sys.platform == "win32" else ["bash", launcher]


def _within(home: Path) -> str | None:
    for launcher in (home / "bin" / _NAME, home / _NAME):
        if launcher.is_file():
            return str(launcher.absolute())
    return None


def _origins() -> Iterator[Path]:
    """The folder around this package's source, and that which pip installed it from."""
    source = Path(__file__).resolve().parent.parent
    if (source / "pyproject.toml").is_file():
        yield source.parent
    try:
        record = metadata.distribution("coilsmith").read_text("direct_url.json")
    except metadata.PackageNotFoundError:
        return
    url = urlparse(json.loads(record or "{}").get("url", ""))
    if url.scheme == "file":
        yield Path(url2pathname(f"//{url.netloc}{url.path}" if url.netloc else url.path)).parent
