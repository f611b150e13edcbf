"""The script that the daemon's Python runs: `launcher.py CODE MODULE [ARGUMENT...]`.

Under PYTHONPYCACHEPREFIX, Python keeps a module's byte code at the prefix plus the whole path of
its source. Both are deep inside LibreOffice's profile, and together pass Windows' 260 characters.
So the byte code of the modules in CODE goes into one flat folder.
"""

from __future__ import annotations

import os
import runpy
import sys
import zlib
from importlib.machinery import SOURCE_SUFFIXES, FileFinder, SourceFileLoader
from pathlib import Path
from typing import Any


def flatten_bytecode(code: Path, prefix: Path) -> None:
    # Each installation has a path of its own, so an upgrade never meets old byte code.
    folder = prefix / f"aprumo-{zlib.crc32(os.fsencode(code)):08x}"
    if not folder.exists():
        _remove_all(prefix, "aprumo-*")

    class Loader(SourceFileLoader):
        def get_data(self, path: str) -> bytes:
            return super().get_data(self._place(path))

        def set_data(self, path: str, data: Any, **options: Any) -> None:
            super().set_data(self._place(path), data, **options)

        def _place(self, path: str) -> str:
            name = f"{self.name}.{sys.implementation.cache_tag}.pyc"
            return str(folder / name) if path.endswith(".pyc") else path

    def finder(path: str) -> FileFinder:
        if code not in (Path(path), *Path(path).parents):
            raise ImportError
        return FileFinder(path, (Loader, SOURCE_SUFFIXES))

    sys.path_hooks.insert(0, finder)
    sys.path_importer_cache.clear()


def _remove_all(folder: Path, pattern: str) -> None:
    import shutil  # slow to load, and needed once for each installation

    for stale in folder.glob(pattern):
        shutil.rmtree(stale, ignore_errors=True)


if __name__ == "__main__":
    _, sys.path[0], module = sys.argv[:3]
    del sys.argv[1:3]
    if sys.pycache_prefix:
        flatten_bytecode(Path(sys.path[0]), Path(sys.pycache_prefix))
    runpy.run_module(module, run_name="__main__")
