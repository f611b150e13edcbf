"""A cache for the inner loops."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import TypeVar

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")


class Memo(dict[K, V]):
    """`memo[key]` is `function(key)`, remembered. When full, it starts afresh.

    A hit only reads, where `lru_cache` also reorders its entries, at the cost of several misses in
    the processor's cache. Threads share one without a lock: an entry is the same whoever writes it.
    """

    def __init__(self, function: Callable[[K], V], size: int) -> None:
        self._function, self._size = function, size

    def __missing__(self, key: K) -> V:
        value = self._function(key)
        if len(self) >= self._size:
            self.clear()
        self[key] = value
        return value
