"""Features that are conjunctions of a few facts, scored without building a string for each.

A stage describes a decision by a tuple of facts. A template such as "sf bf distance" joins some of
them into one feature. Training sees ordinary named features; for use they are hashed into one
array, all templates at once. Each value of a fact has a long random integer, with a 32-bit lane for
each template that uses the fact. Adding up the integers of a decision's facts leaves in each lane
the slot of that template's feature. This is several times as fast as a dictionary of strings, and
far smaller. The array is kept sparse, so that few features collide.

The model file stays an ordinary one. Its extras hold the templates and the array (little-endian,
compressed, in Base64), whose numbers name the features that hold the packed weights. With up to
three labels the array holds the weights themselves, less those of the first label.
"""

from __future__ import annotations

import struct
import sys
import zlib
from array import array
from base64 import b64decode, b64encode
from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache
from hashlib import shake_128
from operator import getitem, itemgetter

from aprumo.maxent import Model, ModelError

#: The packed sum of the weights of the features that some facts make.
Scorer = Callable[[Sequence[str]], int]

_JOINT = "\t"
_SLOTS_A_FEATURE = 8
_LANE_BITS = 24  # of 32: the rest is room for the carries of the sum
_CACHED_VALUES = 6000
_DIRECT = "i"  # the type of an array that holds weights


class _Hashes(dict[str, int]):
    """The long integers of one fact's values, made on first use."""

    def __init__(self, fact: str, patterns: Sequence[str]) -> None:
        self._fact = fact
        self._size = 4 * len(patterns)
        lanes = [fact in pattern.split() for pattern in patterns]
        self._mask = sum(((1 << _LANE_BITS) - 1) << 32 * n for n, used in enumerate(lanes) if used)

    def __missing__(self, value: str) -> int:
        if len(self) > _CACHED_VALUES:
            self.clear()
        digest = shake_128(f"{self._fact} {value}".encode(errors="replace")).digest(self._size)
        self[value] = number = int.from_bytes(digest, "little") & self._mask
        return number


class Templates:
    """`facts` names the facts in order; each pattern names the facts of one template."""

    def __init__(self, facts: str, patterns: Sequence[str]) -> None:
        self._facts = facts.split()
        self._patterns = list(patterns)
        self._paths = [[self._facts.index(name) for name in p.split()] for p in patterns]
        # Each picks its facts and then its own number, which follows the facts.
        self._numbers = tuple(map(str, range(len(patterns))))
        first = len(self._facts)
        self._pickers = [itemgetter(*path, first + n) for n, path in enumerate(self._paths)]

    def features(self, facts: Sequence[str]) -> list[str]:
        """The named features, for training."""
        values, join = (*facts, *self._numbers), _JOINT.join
        return [join(pick(values)) for pick in self._pickers]

    def hashed(self, model: Model) -> Model:
        """A model trained on `features`, in the form that `scorer` reads. Other features stay."""
        plain = {name: row for name, row in model.rows().items() if _JOINT not in name}
        wanted = _SLOTS_A_FEATURE * (len(model) - len(plain))
        size = 1 << min(_LANE_BITS, max(16, wanted.bit_length()))
        hashes = [_Hashes(fact, self._patterns) for fact in self._facts]
        weights: Counter[int] = Counter()
        for name in model.rows().keys() - plain.keys():
            *values, template = name.split(_JOINT)
            tables = (hashes[fact] for fact in self._paths[int(template)])
            slot = (sum(map(getitem, tables, values)) >> 32 * int(template)) % size
            weights[slot] += model.rows()[name]
        rows = sorted(set(weights.values()))
        if len(model.labels) <= 3:
            kind, cells = _DIRECT, {row: _relative(model.unpack(row)) for row in rows}
        else:
            kind = "H" if len(rows) < 1 << 16 else "I"
            cells = {row: number for number, row in enumerate(rows, 1)}
            plain |= {str(number): row for row, number in cells.items()}
        slots = array(kind, [0]) * size
        for slot, row in weights.items():
            slots[slot] = cells[row]
        result = model.with_rows(plain)
        packed = b64encode(zlib.compress(_little_endian(slots).tobytes(), 9)).decode()
        result.extras |= {"templates": self._patterns, "type": slots.typecode, "slots": packed}
        return result

    def scorer(self, model: Model, remembered: int = 0) -> Scorer:
        """The scoring function of a hashed model, by the templates that it was trained with.

        This takes the hashed weights out of `model`, to free their memory. The function keeps its
        last `remembered` answers, and its facts must then be tuples.
        """
        try:
            patterns = Templates(" ".join(self._facts), model.extras["templates"])._patterns
            packed = zlib.decompress(b64decode(model.extras.pop("slots")))
            slots = _little_endian(array(model.extras["type"], packed))
            numbered = model.take_rows(str.isdigit)
            # A tuple of numbers, unlike a list, is passed over by the garbage collector.
            rows = (0, *map(numbered.__getitem__, map(str, range(1, len(numbered) + 1))))
        except (KeyError, ValueError, zlib.error) as error:
            raise ModelError(f"this model is not one for this stage ({error})") from error
        hashes = [_Hashes(fact, patterns) for fact in self._facts]
        lanes = struct.Struct(f"<{len(patterns)}I")
        size, unpack = lanes.size, lanes.unpack
        hashed = dict.__getitem__  # `getitem` takes a slow way round on a subclass
        mask = int.from_bytes(lanes.pack(*[len(slots) - 1] * len(patterns)), "little")

        def score(facts: Sequence[str]) -> int:
            places = unpack((sum(map(hashed, hashes, facts)) & mask).to_bytes(size, "little"))
            total: int = sum(filter(None, itemgetter(*itemgetter(*places)(slots))(rows)))
            return total

        def score_directly(facts: Sequence[str]) -> int:
            places = unpack((sum(map(hashed, hashes, facts)) & mask).to_bytes(size, "little"))
            total: int = sum(itemgetter(*places)(slots))
            return total << 16

        chosen = score_directly if slots.typecode == _DIRECT else score
        return lru_cache(remembered)(chosen) if remembered else chosen


def _relative(weights: Sequence[int]) -> int:
    """The other labels' weights less the first one's, packed: only differences count."""
    return sum((weight - weights[0]) << 16 * lane for lane, weight in enumerate(weights[1:]))


def _little_endian(numbers: array[int]) -> array[int]:
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers
