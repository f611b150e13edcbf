"""Melamed's Geometric Segment Alignment: from a map of words to blocks of sentences."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aprumo.alignment.beads import Bead
from aprumo.alignment.evidence.anchors import AnchorList
from aprumo.alignment.grid.band import Point
from aprumo.alignment.methods.gale_church import align_part
from aprumo.alignment.methods.simr import correspondences
from aprumo.alignment.text import Text

_LEAST_CONFIDENCE = 0.6  # for lengths to overrule the map


class Block(NamedTuple):
    rows: range
    columns: range
    points: int = 0

    def joined(self, other: Block) -> Block:
        """The smallest block that has both."""
        rows, columns = (
            range(min(a.start, b.start), max(a.stop, b.stop))
            for a, b in ((self.rows, other.rows), (self.columns, other.columns))
        )
        return Block(rows, columns, self.points + other.points)


def align(source: Text, target: Text, anchors: AnchorList) -> list[Bead]:
    """SIMR/GSA with an empty anchor list, GSA+ with any other."""
    found = blocks(correspondences(source, target, anchors.links(source, target)))
    pieces = _with_gaps(found, len(source), len(target))
    return [bead for piece in pieces for bead in _beads(source, target, piece)]


def blocks(points: Sequence[Point]) -> list[Block]:
    """The smallest rectangles that hold all the points and neither overlap nor cross."""
    found: list[Block] = []
    for i, j in sorted(points):
        block = Block(range(i, i + 1), range(j, j + 1), 1)
        while found and (
            found[-1].rows.stop > block.rows.start or found[-1].columns.stop > block.columns.start
        ):
            block = found.pop().joined(block)
        found.append(block)
    return found


def _with_gaps(found: list[Block], n: int, m: int) -> Iterator[tuple[Block, ...]]:
    """The blocks and the stretches with no point between them, grouped as they are re-aligned.

    A stretch with one side only may belong to a neighbour, so it is taken with both of them.
    """
    group: list[Block] = []
    i = j = 0
    for block in [*found, Block(range(n, n), range(m, m))]:
        gap = Block(range(i, block.rows.start), range(j, block.columns.start))
        if bool(gap.rows) != bool(gap.columns):
            group.append(gap)
        else:
            yield from (piece for piece in (tuple(group), (gap,) if gap.rows else ()) if piece)
            group = []
        if block.points:
            group.append(block)
        i, j = block.rows.stop, block.columns.stop
    if group:
        yield tuple(group)


def _beads(source: Text, target: Text, piece: tuple[Block, ...]) -> list[Bead]:
    rows, columns, points = piece[0].joined(piece[-1])
    if points and len(rows) == len(columns) == 1:
        return [_bead(piece[0])]
    by_length = align_part(source, target, rows, columns)
    if min(bead.confidence for bead in by_length) >= _LEAST_CONFIDENCE:
        return by_length
    if len(piece) > 1:
        return [bead for block in piece for bead in _beads(source, target, (block,))]
    return [_bead(piece[0])] if points else by_length


def _bead(block: Block) -> Bead:
    """The method has no probabilities: each point for each sentence halves the doubt."""
    support = block.points / max(len(block.rows), len(block.columns))
    return Bead(block.rows, block.columns, 1 - 0.5**support)
