"""A labelled sentence."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple


class Example(NamedTuple):
    """A label is None where it is not known. The labels' first entries are for the start."""

    words: list[tuple[str, bool]]  # each with whether a space comes before it
    changes: list[str | None]
    insertions: list[str | None]
    #: The teacher's likely edits, as row, column and probability. They replace the labels.
    taught: Sequence[tuple[int, int, float]] = ()
