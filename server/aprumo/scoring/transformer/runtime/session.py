"""A model, loaded and ready to run."""

from __future__ import annotations

import ctypes
import os
import sys
import threading
import weakref
from array import array
from collections.abc import Mapping
from contextlib import ExitStack
from functools import cache
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.scoring.transformer.runtime import library, trial
from aprumo.scoring.transformer.runtime.api import Api, CallFailed

_FLOAT32, _INT64 = 1, 7  # ONNX's numbers for the types of elements
_WEIGHTS_OUTSIDE_ARENA = b"session.use_device_allocator_for_initializers"
# The arena keeps the memory of as many runs as ever met, and Python cannot feed more than these.
_RUNS_AT_ONCE = 4
_loading = threading.Lock()


class ModelRefused(AprumoError):
    """The runtime works, but not with this model, or not with these inputs."""


class Session:
    """Runs a model with one float32 output on the calling thread, without the GIL.

    Threads may share one, and run it at the same time. A model loads with less memory from its
    path than from its bytes.
    """

    def __init__(self, model: bytes | Path, api: Api | None = None) -> None:
        self._api = api = api or require()
        self._turns = threading.Semaphore(_RUNS_AT_ONCE)
        try:
            self._session = _create(api, model)
            # Not at exit, when another thread may still be running it.
            weakref.finalize(self, api.release, "Session", self._session).atexit = False
            self._output = (ctypes.c_char_p * 1)(self._output_name())
        except CallFailed as error:
            raise ModelRefused(f"ONNX Runtime refused the model: {error}") from None
        _trim_heap()

    def run(self, inputs: Mapping[str, array[int]]) -> array[float]:
        """The output, flattened. Each input is an `array("q")`, and has one dimension."""
        api, count = self._api, len(inputs)
        names = (ctypes.c_char_p * count)(*(name.encode() for name in inputs))
        values = (ctypes.c_void_p * count)()
        with self._turns, ExitStack() as made:
            try:
                for place, numbers in enumerate(inputs.values()):
                    values[place] = tensor = self._tensor(numbers)
                    made.callback(api.release, "Value", tensor)
                output = api.get("Run", self._session, None, names, values, count, self._output, 1)
                made.callback(api.release, "Value", output)
                return self._floats(output)
            except CallFailed as error:
                raise ModelRefused(f"ONNX Runtime could not run the model: {error}") from None

    def _output_name(self) -> bytes:
        api = self._api
        if api.get("SessionGetOutputCount", self._session, kind=ctypes.c_size_t) != 1:
            raise CallFailed("it must have one output")
        pointer = api.get("SessionGetOutputName", self._session, 0, api.allocator)
        name = ctypes.string_at(pointer)
        api.call("AllocatorFree", api.allocator, pointer)
        return name

    def _tensor(self, numbers: array[int]) -> int:
        """A view of `numbers`, which must outlive it."""
        if numbers.typecode != "q":
            raise TypeError(f"an input must be an array('q'), not an array({numbers.typecode!r})")
        address, length = numbers.buffer_info()
        shape = (ctypes.c_int64 * 1)(length)
        layout = address, length * numbers.itemsize, shape, 1, _INT64
        return self._api.get("CreateTensorWithDataAsOrtValue", self._api.memory, *layout)

    def _floats(self, tensor: int) -> array[float]:
        api = self._api
        about = api.get("GetTensorTypeAndShape", tensor)
        try:
            if api.get("GetTensorElementType", about, kind=ctypes.c_int) != _FLOAT32:
                raise CallFailed("its output must be float32")
            count = api.get("GetTensorShapeElementCount", about, kind=ctypes.c_size_t)
        finally:
            api.release("TensorTypeAndShapeInfo", about)
        return array("f", ctypes.string_at(api.get("GetTensorMutableData", tensor), 4 * count))


def require() -> Api:
    """The library, loaded on first need. Raises RuntimeUnavailable."""
    with _loading:
        return _load()


@cache
def _load() -> Api:
    path = library.find()
    # The add-on watches its own daemon, which macOS does not allow to start another Python.
    if path.parent != library.BUNDLED:
        trial.survive(path)
    return Api(path)


def _create(api: Api, model: bytes | Path) -> int:
    options = api.get("CreateSessionOptions")
    try:
        api.call("SetIntraOpNumThreads", options, 1)
        api.call("DisableMemPattern", options)  # it keeps one for each length of sentence
        # Runs share the runtime's arena. The weights stay out of it, or their copies would stay.
        api.call("AddSessionConfigEntry", options, _WEIGHTS_OUTSIDE_ARENA, b"1")
        if isinstance(model, bytes):
            return api.get("CreateSessionFromArray", api.environment, model, len(model), options)
        path = str(model) if os.name == "nt" else os.fsencode(model)
        return api.get("CreateSession", api.environment, path, options)
    finally:
        api.release("SessionOptions", options)


def _trim_heap() -> None:
    """Loading frees a copy of the weights, which glibc would not give back to the system."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
