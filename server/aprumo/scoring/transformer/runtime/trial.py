"""Tries the library in a process of its own first, since a crash there cannot be caught.

An old C++ runtime on Windows, or a processor that lacks an instruction, crashes it as it loads or
at its first product of matrices.
"""

from __future__ import annotations

import ctypes
import subprocess
import sys
from array import array
from pathlib import Path

from aprumo.scoring.transformer.runtime.library import RuntimeUnavailable

#: A few nodes, of the kinds whose code depends on the processor. A test holds its source.
MODEL = Path(__file__).with_name("trial.onnx")

# The packages above this one would import half of the checker, so an empty one stands for them.
_PROGRAM = """
import os, sys, types
sys.path.insert(0, sys.argv[1])
above = sys.modules["aprumo.scoring.transformer"] = types.ModuleType("transformer")
above.__path__ = [os.path.join(sys.argv[1], "aprumo", "scoring", "transformer")]
from aprumo.scoring.transformer.runtime.trial import _run
_run()
"""
_SECONDS = 60
_PYTHON_ERROR = 1
_NO_WINDOW = 0x08000000
_NO_ERROR_BOXES = 0x0003


def survive(library: Path) -> None:
    """Raises RuntimeUnavailable if the library kills a process that uses it."""
    if getattr(sys, "frozen", False) or not Path(sys.executable or "").name.startswith("python"):
        return  # Python is embedded in another program, which must not be started again
    root = Path(__file__).parents[__name__.count(".")]
    try:
        status = subprocess.run(
            [sys.executable, "-I", "-S", "-c", _PROGRAM, str(root), str(library)],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            timeout=_SECONDS,
            creationflags=_NO_WINDOW if sys.platform == "win32" else 0,
        ).returncode
    except subprocess.TimeoutExpired:
        raise RuntimeUnavailable("ONNX Runtime hangs on this machine") from None
    except OSError:
        return  # says nothing about the library
    # An exception will come again in this process, with its message.
    if status not in (0, _PYTHON_ERROR):
        raise RuntimeUnavailable(f"ONNX Runtime crashes on this machine (exit status {status})")


def _run() -> None:
    from aprumo.scoring.transformer.runtime.api import Api
    from aprumo.scoring.transformer.runtime.session import Session

    if sys.platform == "win32":
        ctypes.windll.kernel32.SetErrorMode(_NO_ERROR_BOXES)
    else:
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    Session(MODEL, Api(Path(sys.argv[2]))).run({"pieces": array("q", range(16))})
