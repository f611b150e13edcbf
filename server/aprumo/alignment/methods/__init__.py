"""The methods by name, and the function that runs them."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike

from aprumo.alignment.beads import AlignmentError, Bead, omissions
from aprumo.alignment.evidence.anchors import AnchorList, Entry, anchors_for
from aprumo.alignment.methods import combined, gale_church, gsa, piperidis, tca
from aprumo.alignment.text import Text

METHODS = ("default", "gale-church", "gsa", "gsa+", "piperidis", "tca")

USE_ANCHORS = {"default": combined.align, "gsa+": gsa.align, "tca": tca.align}


def align(
    source: Iterable[str],
    target: Iterable[str],
    method: str = "default",
    *,
    anchors: str | PathLike[str] | Iterable[Entry] | None = None,
) -> list[Bead]:
    """Match the sentences of a text with those of its translation.

    Each bead is a pair (source indices, target indices) and has a `confidence`. Every sentence is
    in exactly one bead, in order. `anchors` is the path of an anchor list, or pairs of (source
    words, target words).
    """
    own = None
    if isinstance(anchors, str | PathLike):
        own = AnchorList.load(anchors)
    elif anchors is not None:
        own = AnchorList(anchors)
    return align_texts(_text(source, "source"), _text(target, "target"), method, own)


def align_texts(
    source: Text, target: Text, method: str, own: AnchorList | None = None
) -> list[Bead]:
    """As `align`, for texts that may know their paragraphs."""
    if method not in METHODS:
        raise AlignmentError(f"unknown method {method!r}: choose from {', '.join(METHODS)}")
    if own is not None and method not in USE_ANCHORS:
        raise AlignmentError(f"{method} uses no anchor list; these do: {', '.join(USE_ANCHORS)}")
    if not source or not target:
        return omissions(range(len(source)), range(len(target)))
    if method in USE_ANCHORS:
        return USE_ANCHORS[method](source, target, anchors_for(source, target, own))
    if method == "gsa":
        return gsa.align(source, target, AnchorList([]))
    if method == "piperidis":
        return piperidis.align(source, target)
    return gale_church.align(source, target)


def _text(sentences: Iterable[str], side: str) -> Text:
    if isinstance(sentences, str | bytes) or not isinstance(sentences, Iterable):
        raise AlignmentError(
            f"the {side} must be a list of sentences, not {type(sentences).__name__}"
        )
    listed = list(sentences)
    for at, sentence in enumerate(listed):
        if not isinstance(sentence, str):
            raise AlignmentError(f"{side} sentence {at} must be str, not {type(sentence).__name__}")
    return Text(listed)
