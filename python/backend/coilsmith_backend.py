"""Builds the package as PEP 517 and PEP 660 describe, with the standard library alone."""

import base64
import hashlib
import io
import re
import tarfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VERSION = re.findall(r'__version__ = "(.*)"', (ROOT / "coilsmith/__init__.py").read_text("utf-8"))[
    0
]
NAME = f"coilsmith-{VERSION}"
METADATA = f"""\
Metadata-Version: 2.1
Name: coilsmith
Version: {VERSION}
Summary: Designs MRI gradient, shim and other field coils with Coilsmith
Requires-Python: >=3.10
Requires-Dist: numpy>=1.22
Provides-Extra: plot
Requires-Dist: matplotlib>=3.6; extra == "plot"
""".encode()
WHEEL = b"Wheel-Version: 1.0\nGenerator: coilsmith\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    return _wheel(wheel_directory, _files("coilsmith/*.py", "coilsmith/py.typed"))


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    return _wheel(wheel_directory, {"coilsmith.pth": f"{ROOT}\n".encode()})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    files = _files("coilsmith/*.py", "coilsmith/py.typed", "backend/*.py", "pyproject.toml")
    with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as archive:
        for name, content in {**files, "PKG-INFO": METADATA}.items():
            entry = tarfile.TarInfo(f"{NAME}/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return f"{NAME}.tar.gz"


def _files(*patterns: str) -> dict[str, bytes]:
    paths = sorted(path for pattern in patterns for path in ROOT.glob(pattern))
    return {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in paths}


def _wheel(folder: str, files: dict[str, bytes]) -> str:
    info = f"{NAME}.dist-info"
    record = ""
    wheel = Path(folder, f"{NAME}-py3-none-any.whl")
    with zipfile.ZipFile(wheel, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in {
            **files,
            f"{info}/METADATA": METADATA,
            f"{info}/WHEEL": WHEEL,
        }.items():
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
            record += f"{name},sha256={digest.decode()},{len(content)}\n"
            archive.writestr(name, content)
        archive.writestr(f"{info}/RECORD", f"{record}{info}/RECORD,,\n")
    return wheel.name
