"""Pack the add-on, the daemon and its data into one .oxt file."""

from __future__ import annotations

import runpy
import zipfile
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

__all__ = ["build"]

ROOT = Path(__file__).resolve().parent.parent

# Each folder of the project, and its place in the archive. The daemon stays out of pythonpath/,
# which LibreOffice adds to the sys.path that all extensions share.
_FOLDERS = {
    "extension": "",
    "server/aprumo": "daemon/aprumo/",
    "rules": "daemon/aprumo/data/rules/",
    "dictionaries": "daemon/aprumo/data/dictionaries/",
    "models": "daemon/aprumo/data/models/",
}
_LEFT_OUT = (
    "*/__pycache__/*",
    "*/.*",
    "*~",
    "extension/icons/*.svg",
    "server/aprumo/__main__.py",
    "server/aprumo/alignment/*",
    "server/aprumo/cli/*",
    "server/aprumo/formats/*",
    "server/aprumo/historical/*",
    "server/aprumo/training/*",
    "dictionaries/alignment/*",
    "dictionaries/historical/*",
    "models/brill*",
    "models/english/*",
    "models/historical/*",
)


def build(target: Path) -> Path:
    """Write the add-on to `target`. The same sources always give the same bytes."""
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(target.name + ".partial")
    with zipfile.ZipFile(partial, "w") as archive:
        for name, content in sorted(_entries()):
            entry = zipfile.ZipInfo(name)  # dated 1980, whenever it is built
            entry.create_system = 3
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    partial.replace(target)
    return target


def _entries() -> Iterator[tuple[str, bytes]]:
    version: str = runpy.run_path(str(ROOT / "server/aprumo/version.py"))["__version__"]
    for name in ("LICENSE", "NOTICE"):
        yield name, (ROOT / name).read_bytes()
    for folder, prefix in _FOLDERS.items():
        for path in filter(_is_shipped, (ROOT / folder).rglob("*")):
            name = prefix + path.relative_to(ROOT / folder).as_posix()
            content = path.read_bytes()
            if name == "description.xml":
                content = content.replace(b"@VERSION@", version.encode())
            yield name, content


def _is_shipped(path: Path) -> bool:
    name = path.relative_to(ROOT).as_posix()
    return path.is_file() and not any(fnmatchcase(name, pattern) for pattern in _LEFT_OUT)
