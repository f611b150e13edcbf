"""The entries of ONNX Runtime's C API that a session needs."""

from __future__ import annotations

import ctypes
import os
from ctypes import CFUNCTYPE, POINTER, byref, c_char_p, c_int, c_size_t, c_uint32, c_void_p
from pathlib import Path
from typing import Any

from aprumo.scoring.transformer.runtime.library import VERSION, RuntimeUnavailable

_API_VERSION = 23
_LOG_FATAL_ONLY = 4
_ABORTED = 3  # the exit status of abort() on Windows, which would also open a window
_P = c_void_p
_PATH = ctypes.c_wchar_p if os.name == "nt" else c_char_p

# Each function's place in the struct OrtApi of onnxruntime_c_api.h, and its parameters.
# These return a status, which is null for success.
_CHECKED: dict[str, tuple[int, tuple[Any, ...]]] = {
    "CreateEnv": (3, (c_int, c_char_p, _P)),
    "DisableTelemetryEvents": (6, (_P,)),
    "CreateSession": (7, (_P, _PATH, _P, _P)),
    "CreateSessionFromArray": (8, (_P, c_char_p, c_size_t, _P, _P)),
    "Run": (9, (_P, _P, _P, _P, c_size_t, _P, c_size_t, _P)),
    "CreateSessionOptions": (10, (_P,)),
    "DisableMemPattern": (17, (_P,)),
    "SetIntraOpNumThreads": (24, (_P, c_int)),
    "SessionGetOutputCount": (31, (_P, _P)),
    "SessionGetOutputName": (37, (_P, c_size_t, _P, _P)),
    "CreateTensorWithDataAsOrtValue": (49, (_P, _P, c_size_t, _P, c_size_t, c_int, _P)),
    "GetTensorMutableData": (51, (_P, _P)),
    "GetTensorElementType": (60, (_P, _P)),
    "GetTensorShapeElementCount": (64, (_P, _P)),
    "GetTensorTypeAndShape": (65, (_P, _P)),
    "CreateCpuMemoryInfo": (69, (c_int, c_int, _P)),
    "AllocatorFree": (76, (_P, _P)),
    "GetAllocatorWithDefaultOptions": (78, (_P,)),
    "AddSessionConfigEntry": (130, (_P, c_char_p, c_char_p)),
}
_RELEASES = {
    "Status": 93,
    "Session": 95,
    "Value": 96,
    "TensorTypeAndShapeInfo": 99,
    "SessionOptions": 100,
}
_GET_ERROR_MESSAGE = 2
# Only these are slow enough to be worth giving up the GIL, which a busy thread is slow to return.
_SLOW = ("CreateSession", "CreateSessionFromArray", "Run")


class CallFailed(Exception):
    """A function of the API returned an error."""


class _Base(ctypes.Structure):
    _fields_ = (
        ("GetApi", CFUNCTYPE(POINTER(_P), c_uint32)),
        ("GetVersionString", CFUNCTYPE(c_char_p)),
    )


class Api:
    """The loaded library. A process needs one, which it never unloads."""

    def __init__(self, library: Path) -> None:
        table = _function_table(library)
        self._functions = {
            name: (CFUNCTYPE if name in _SLOW else ctypes.PYFUNCTYPE)(_P, *types)(table[place])
            for name, (place, types) in _CHECKED.items()
        }
        self._releases = {
            kind: ctypes.PYFUNCTYPE(None, _P)(table[place]) for kind, place in _RELEASES.items()
        }
        self._message = ctypes.PYFUNCTYPE(c_char_p, _P)(table[_GET_ERROR_MESSAGE])
        try:
            self.environment = self.get("CreateEnv", _LOG_FATAL_ONLY, b"aprumo")
            self.call("DisableTelemetryEvents", self.environment)
            self.allocator = self.get("GetAllocatorWithDefaultOptions")
            self.memory = self.get("CreateCpuMemoryInfo", 0, 0)  # no arena, the default kind
        except CallFailed as error:
            raise RuntimeUnavailable(f"ONNX Runtime did not start: {error}") from None

    def call(self, name: str, *arguments: object) -> None:
        try:
            status = self._functions[name](*arguments)
        except OSError as error:  # how ctypes reports a crash on Windows
            if name in _SLOW:
                os._exit(_ABORTED)  # as elsewhere: its heap and its locks cannot be trusted now
            raise RuntimeUnavailable(f"ONNX Runtime crashed: {error}") from None
        if status:
            message = self._message(status).decode(errors="replace")
            self.release("Status", status)
            raise CallFailed(" ".join(message.split()))

    def get(self, name: str, *arguments: object, kind: Any = c_void_p) -> int:
        """Calls a function whose last parameter receives a pointer or a number, and returns it."""
        result = kind()
        self.call(name, *arguments, byref(result))
        return int(result.value or 0)

    def release(self, kind: str, pointer: int) -> None:
        self._releases[kind](pointer)


def _function_table(library: Path) -> Any:
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # read as the library loads
    try:
        entry = ctypes.CDLL(str(library)).OrtGetApiBase
    except (OSError, AttributeError) as error:
        raise RuntimeUnavailable(f"ONNX Runtime did not load: {error}") from None
    entry.restype = POINTER(_Base)
    base = entry().contents
    version = base.GetVersionString().decode()
    if version != VERSION:  # on Windows the file's name does not tell
        raise RuntimeUnavailable(f"{library} is ONNX Runtime {version}, and not {VERSION}")
    return base.GetApi(_API_VERSION)
