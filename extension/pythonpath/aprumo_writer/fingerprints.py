"""Know an ignored finding again after the text around it has changed, without keeping the text."""

from __future__ import annotations

import hashlib
import re

from aprumo_writer.client import Finding
from aprumo_writer.prose import folded, sentence_around
from aprumo_writer.spelling import MISSPELT

_REACH = 4  # words on each side
_WORD = re.compile(r"[^\W_]+")


def fingerprints(text: str, finding: Finding) -> frozenset[str]:
    """Two findings are the same if they share a fingerprint.

    One stands for the rule, the marked text and its neighbours in the sentence. A side with enough
    words to be unmistakable has one to itself, which outlives an edit on the other side.
    """
    marked = text[finding.start : finding.end]
    if finding.rule == MISSPELT:
        return frozenset([of_word(marked)])
    start, end = sentence_around(text, finding.start, finding.end)
    before = _words(text[start : finding.start])[-_REACH:]
    after = _words(text[finding.end : end])[:_REACH]
    contexts = [(before, after)]
    contexts += [(before, ["*"])] if len(before) == _REACH else []
    contexts += [(["*"], after)] if len(after) == _REACH else []
    return frozenset(
        _hash(finding.rule, " ".join(left), marked, " ".join(right)) for left, right in contexts
    )


def of_word(word: str) -> str:
    """A word that is ignored as a misspelling is ignored wherever it stands."""
    return _hash(MISSPELT, word)


def _words(text: str) -> list[str]:
    # Mending a neighbour's accent, capital or comma must not bring the finding back.
    return _WORD.findall(folded(text))


def _hash(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode("utf-8", "surrogatepass")).hexdigest()[:10]
