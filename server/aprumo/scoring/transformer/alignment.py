"""From a replacement in a text to the labels of the words that it changes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from aprumo.scoring.transformer.edits import DELETE, INSERTIONS, JOIN, Edits
from aprumo.scoring.transformer.words import Word, split


class Label(NamedTuple):
    """An edit of one word. An insertion goes after it, and the word -1 is the start."""

    word: int
    inserts: bool
    name: str | None  # None for an edit that the network has no label for


def labels(
    edits: Edits, text: str, words: Sequence[Word], start: int, end: int, new: str
) -> list[Label]:
    """The labels that put `new` in place of `text[start:end]`."""
    first = next((i for i, word in enumerate(words) if word.end >= start), len(words))
    touched = [word for word in words[first:] if word.start <= end]
    left = min(start, touched[0].start) if touched else start
    right = max(end, touched[-1].end) if touched else end
    before = [word.text for word in touched]
    after = [word.text for word in split(text[left:start] + new + text[end:right])]
    found: list[Label] = []
    for kind, i, j, k, m in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if kind != "equal":
            found += _difference(edits, first + i, before[i:j], after[k:m])
    return [_on_first_twin(label, words) for label in found]


def _difference(edits: Edits, at: int, old: list[str], new: list[str]) -> Iterator[Label]:
    if not old:
        yield _insertion(at - 1, " ".join(new))
    elif not new:
        yield from (Label(at + i, False, DELETE) for i in range(len(old)))
    elif len(old) == len(new):
        for i, pair in enumerate(zip(old, new, strict=True)):
            yield Label(at + i, False, edits.label(*pair))
    elif len(old) == 2 and ["".join(old)] == new:
        yield Label(at, False, JOIN)
    elif len(old) == 1 and (change := edits.label(old[0], " ".join(new))):
        yield Label(at, False, change)
    elif len(new) > len(old) and not new[-1][0].isalnum():
        yield from _difference(edits, at, old, new[:-1])
        yield _insertion(at + len(old) - 1, new[-1])
    elif len(new) > len(old) and not new[0][0].isalnum():
        yield _insertion(at - 1, new[0])
        yield from _difference(edits, at, old, new[1:])
    elif len(new) < len(old) and not old[0][0].isalnum():
        yield Label(at, False, DELETE)
        yield from _difference(edits, at + 1, old[1:], new)
    else:
        yield from (Label(at + i, False, None) for i in range(len(old)))


def _insertion(after: int, word: str) -> Label:
    return Label(after, True, word.lower() if word.lower() in INSERTIONS else None)


def _on_first_twin(label: Label, words: Sequence[Word]) -> Label:
    """Deleting either of two equal words is one edit."""
    at = label.word
    is_twin = label.name == DELETE and at > 0 and words[at - 1].text.lower() == words[at].text
    return label._replace(word=at - 1) if is_twin else label
