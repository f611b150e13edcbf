"""Where ONNX Runtime's shared library is."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from aprumo.errors import AprumoError

#: Later releases send telemetry over the network. pyproject.toml and buildtools/ pin the same.
VERSION = "1.23.2"

_NAMES = {"win32": "onnxruntime.dll", "darwin": f"libonnxruntime.{VERSION}.dylib"}
_NAME = _NAMES.get(sys.platform, f"libonnxruntime.so.{VERSION}")
#: The folder in which an .oxt carries it.
BUNDLED = Path(__file__).resolve().parents[3] / "native"


class RuntimeUnavailable(AprumoError):
    """ONNX Runtime is missing, or does not work on this machine."""


def find() -> Path:
    """The library that the .oxt carries, or else the one inside the onnxruntime wheel."""
    for folder in _folders():
        if (folder / _NAME).is_file():
            return folder / _NAME
    raise RuntimeUnavailable(f"ONNX Runtime {VERSION} is not installed")


def _folders() -> Iterator[Path]:
    yield BUNDLED
    wheel = find_spec("onnxruntime")  # importing it would load NumPy and a second runtime
    if wheel and wheel.submodule_search_locations:
        yield from (Path(folder, "capi") for folder in wheel.submodule_search_locations)
