"""What every method returns."""

from __future__ import annotations

from collections.abc import Iterable

from aprumo.errors import AprumoError

Indices = tuple[int, ...]


class AlignmentError(AprumoError):
    """The texts, the method or the anchor list cannot be used."""


class Bead(tuple[Indices, Indices]):
    """Sentences that translate each other: the pair (source indices, target indices).

    One side is empty for a sentence with no translation. `confidence`, from 0 to 1, is not an
    item of the pair, so a bead unpacks and compares as a plain one.
    """

    confidence: float

    def __new__(cls, source: Iterable[int], target: Iterable[int], confidence: float = 1.0) -> Bead:
        bead = super().__new__(cls, (tuple(source), tuple(target)))
        bead.confidence = confidence
        return bead

    def __getnewargs__(self) -> tuple[Indices, Indices]:
        return self.source, self.target

    @property
    def source(self) -> Indices:
        return self[0]

    @property
    def target(self) -> Indices:
        return self[1]

    @property
    def shape(self) -> tuple[int, int]:
        return len(self[0]), len(self[1])

    @property
    def paired(self) -> bool:
        """Whether there are sentences on both sides."""
        return bool(self[0] and self[1])

    def __repr__(self) -> str:
        return f"Bead({self.source}, {self.target}, confidence={self.confidence:.3f})"


def omissions(source: Iterable[int], target: Iterable[int], confidence: float = 1.0) -> list[Bead]:
    """Each of these sentences in a bead of its own."""
    return [Bead([i], [], confidence) for i in source] + [Bead([], [j], confidence) for j in target]
