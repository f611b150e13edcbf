"""Rules out, for a whole sentence at once, the paths that need a word which it lacks."""

from __future__ import annotations

from collections.abc import Iterable

from aprumo.memo import Memo
from aprumo.patterns.masks import View

_LAYERS = 4  # how many of a path's needs are looked at
_REMEMBERED_WORDS = 8000
_FEW_BITS = 12


def positions(bits: int) -> list[int]:
    """The bit length of each bit that is set."""
    found = []
    while bits:
        found.append(position := bits.bit_length())
        bits ^= 1 << (position - 1)
    return found


def union(bits: int, more: int) -> int:
    """`bits | more`, without a copy of a long integer where one of the two will do."""
    return bits | more if bits and more else bits or more


class Index:
    """Finds the union of the values whose keys share a bit with a query. A key of 0 always does."""

    def __init__(self) -> None:
        self.bits = 0  # of all the keys
        self._values = {0: 0}

    def add(self, key: int, value: int) -> None:
        self.bits |= key
        for position in positions(key) or [0]:
            self._values[position] = union(self._values.get(position, 0), value)

    def find(self, query: int) -> int:
        values = self._values
        found = values[0]
        for value in filter(None, map(values.get, positions(query))):
            found |= value
        return found


class Needs:
    """Paths with the same needs are of one kind, and each kind has a bit.

    A need is a set of signature bits, one of which some token must have. A word is turned, once,
    into an integer with _LAYERS bits for each kind: one for its first need, one for its second, and
    so on. A kind is possible if the words of the sentence together set all of them.
    """

    def __init__(self) -> None:
        self._kinds: dict[tuple[int, ...], int] = {}
        self._all = 0
        self._index = Index()
        self._met = Memo(self._index.find, _REMEMBERED_WORDS)

    def kind(self, needs: Iterable[int]) -> int:
        """The bit for a path with these needs. All are added before `possible` is asked."""
        key = tuple(sorted(set(needs)))[-_LAYERS:]
        if key not in self._kinds:
            self._kinds[key] = kind = 1 << _LAYERS * len(self._kinds)
            self._all |= kind
            for layer in range(_LAYERS):
                self._index.add(key[layer] if layer < len(key) else 0, kind << layer)
        return self._kinds[key]

    def possible(self, view: View) -> int:
        """The kinds whose needs these tokens meet."""
        met, bits, known = 0, self._index.bits, self._met
        if (present := view.present & bits).bit_count() <= _FEW_BITS:  # as with few patterns
            met = self._index.find(present)
        else:
            for signature in view.signatures:
                if words := signature & bits:
                    met |= known[words]
        possible = self._all
        for layer in range(_LAYERS):
            possible &= met >> layer
        return possible
