"""A labelled sentence."""

from __future__ import annotations

from typing import NamedTuple


class Example(NamedTuple):
    """A label is None where it is not known. The labels' first entries are for the start."""

    words: list[tuple[str, bool]]  # each with whether a space comes before it
    changes: list[str | None]
    insertions: list[str | None]
