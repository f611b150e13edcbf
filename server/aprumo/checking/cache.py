"""The results for the sentences that were checked last."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Generic, TypeVar

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")


class Cache(Generic[K, V]):
    """A cache like `lru_cache`, but its misses are worked out together. Threads may share it."""

    def __init__(self, size: int | None, worth_keeping: Callable[[K], bool]) -> None:
        self._size, self._worth_keeping = size, worth_keeping
        self._values: OrderedDict[K, V] = OrderedDict()
        self._lock = threading.Lock()

    def answers(self, keys: Sequence[K], work_out: Callable[[list[K]], Iterable[V]]) -> list[V]:
        """The value of each key. `work_out` gets those that are not known, once each."""
        with self._lock:
            found = {key: self._values[key] for key in keys if key in self._values}
        if missing := [key for key in dict.fromkeys(keys) if key not in found]:
            found.update(zip(missing, work_out(missing), strict=True))
        self._keep(found)
        return [found[key] for key in keys]

    def _keep(self, found: Mapping[K, V]) -> None:
        with self._lock:
            for key in filter(self._worth_keeping, found):
                self._values[key] = found[key]
                self._values.move_to_end(key)
            while self._size is not None and len(self._values) > max(self._size, 0):
                self._values.popitem(last=False)
