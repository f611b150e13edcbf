"""Rules out, for a whole sentence at once, the paths that need a word which it lacks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

_LAYERS = 4  # how many of a path's needs are looked at
_REMEMBERED_WORDS = 8000


def positions(bits: int) -> Iterator[int]:
    """The bit length of each bit that is set."""
    while bits:
        position = bits.bit_length()
        yield position
        bits ^= 1 << (position - 1)


class Needs:
    """Paths with the same needs are of one kind, and each kind has a bit.

    A need is a set of signature bits, one of which some token must have. A word is turned, once,
    into an integer with a layer of kinds for their first need, another for their second, and so on.
    A kind is possible if the words of the sentence together set its bit in every layer.
    """

    def __init__(self) -> None:
        self._kinds: dict[tuple[int, ...], int] = {}
        self._bits = 0
        self._layers: list[dict[int, int]] = [defaultdict(int) for _ in range(_LAYERS)]
        self._memo: dict[int, int] = {}

    def kind(self, needs: Iterable[int]) -> int:
        """The bit for a path with these needs. All are added before `possible` is asked."""
        key = tuple(sorted(set(needs)))[-_LAYERS:]
        if key not in self._kinds:
            self._kinds[key] = kind = 1 << len(self._kinds)
            for number, layer in enumerate(self._layers):
                need = key[number] if number < len(key) else 0
                self._bits |= need
                for position in list(positions(need)) or [0]:  # position 0 is always met
                    layer[position] |= kind
        return self._kinds[key]

    def possible(self, signatures: Sequence[int]) -> int:
        """The kinds whose needs these tokens meet."""
        met, bits, memo = 0, self._bits, self._memo
        for signature in signatures:
            words = signature & bits
            met |= memo.get(words) or self._learn(words)
        size = len(self._kinds)
        possible = (1 << size) - 1
        for number in range(_LAYERS):
            possible &= met >> number * size
        return possible

    def _learn(self, words: int) -> int:
        met, places = 0, (0, *positions(words))
        for number, layer in enumerate(self._layers):
            kinds = 0
            for position in places:
                kinds |= layer.get(position, 0)
            met |= kinds << number * len(self._kinds)
        if len(self._memo) >= _REMEMBERED_WORDS:
            self._memo.clear()
        self._memo[words] = met
        return met
