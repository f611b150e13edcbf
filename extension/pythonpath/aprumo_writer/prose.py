"""A paragraph as the daemon should see it, with the way back to the paragraph as Writer has it."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left
from difflib import SequenceMatcher
from enum import Enum
from typing import Collection, Iterable, Iterator, NamedTuple, Sequence

from aprumo_writer.client import Finding

#: The daemon reads it as a name.
PLACEHOLDER = "\ufffc"
_ANCHOR = "\u200b"
_SOFT_HYPHEN = "\xad"
# Input fields and the fields of Word documents carry their text between two marks.
_MARKED_FIELD = re.compile("\x04[^\x05]*\x05?|\x07[^\x08]*\x08?|\x06")
# Besides anchors, all that XML cannot carry.
_NOT_TEXT = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufff9\ufffe\uffff\u200b]")
_SENTENCE_END = re.compile(r"[.!?…][\"”’»)]*\s+(?=[\"“«(—–]*\s?[A-ZÀ-Ý])")
_WORD = re.compile(r"[\w\u0300-\u036f]+|.", re.DOTALL)


class Kind(Enum):
    """What a stretch of a paragraph is, when it is not prose."""

    ABSENT = 1  # deleted or hidden
    ANCHOR = 2  # of a note or an image: it takes up room only where it stands alone
    OPAQUE = 3  # a field, or words in another language: it may be part of the sentence


class Mask(NamedTuple):
    start: int
    end: int
    kind: Kind


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Prose:
    """`text` is `source` without what the masks cover, and without characters that are not text."""

    def __init__(self, source: str, masks: Iterable[Mask] = ()) -> None:
        self.source = source
        found = [Mask(*match.span(), Kind.ANCHOR) for match in _NOT_TEXT.finditer(source)]
        found += [Mask(*match.span(), Kind.OPAQUE) for match in _MARKED_FIELD.finditer(source)]
        found += masks
        #: In `source`, of each character of `text`.
        self.positions: Sequence[int] = range(len(source))
        self.text = source
        if found or _SOFT_HYPHEN in source or "\r" in source:
            self._apply(found)

    def _apply(self, masks: Iterable[Mask]) -> None:
        source = self.source
        kinds: list[Kind | None] = [None] * len(source)
        for start, end, kind in masks:
            kinds[start:end] = [kind] * (end - start)
        characters: list[str] = []
        positions = []
        for index, character in enumerate(source):
            last = characters[-1] if characters else " "
            shown = _shown(character, kinds[index], last, source[index + 1 : index + 2])
            if shown:
                characters.append(shown)
                positions.append(index)
        self.text, self.positions = "".join(characters), positions

    def offset(self, position: int) -> int:
        """Where an offset into `source` falls in `text`."""
        return bisect_left(self.positions, position)

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        return self.positions[start], self.positions[end - 1] + 1

    def pieces(self, start: int, end: int) -> list[tuple[int, int]]:
        """The stretches of `source` that `text[start:end]` is made of, soft hyphens included."""
        pieces: list[tuple[int, int]] = []
        for position in self.positions[start:end]:
            if pieces and not self.source[pieces[-1][1] : position].strip(_SOFT_HYPHEN):
                pieces[-1] = pieces[-1][0], position + 1
            else:
                pieces.append((position, position + 1))
        return pieces

    def about_prose(self, findings: Iterable[Finding]) -> list[Finding]:
        """The findings that touch no placeholder."""
        return [each for each in findings if PLACEHOLDER not in self.text[each.start : each.end]]

    def underlines(self, findings: Iterable[Finding]) -> Iterator[Finding]:
        """The findings with offsets into `source`, fit for Writer's own menu.

        That menu replaces the whole span, and would delete a note's anchor or a line break in it.
        """
        for finding in self.about_prose(findings):
            if self._is_broken(finding):
                finding = _narrowed(finding, self.text)
            if self._is_broken(finding):
                finding = finding._replace(suggestions=())
            start, end = self.source_span(finding.start, finding.end)
            yield finding._replace(start=start, end=end)

    def _is_broken(self, finding: Finding) -> bool:
        start, end = finding.start, finding.end
        return len(self.pieces(start, end)) > 1 or "\n" in self.text[start:end]


def folded(text: str) -> str:
    """Without accents or capitals, for sorting and searching."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text)).lower()


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def _shown(character: str, kind: Kind | None, last: str, following: str) -> str:
    if kind is None:
        return {_SOFT_HYPHEN: "", "\r": "\n"}.get(character, character)
    # Dropping an anchor that stands alone would leave a stray space for a rule to find.
    alone = kind is Kind.ANCHOR and last.isspace() and not following.isalnum()
    return PLACEHOLDER if (kind is Kind.OPAQUE or alone) and last != PLACEHOLDER else ""


def _narrowed(finding: Finding, text: str) -> Finding:
    """The finding without the words at its ends that no suggestion changes."""
    versions = [
        re.findall(r"\S+|\s+", re.sub(r"\s", " ", version))
        for version in (text[finding.start : finding.end], *finding.suggestions)
    ]
    start, end = finding.start, finding.end
    for side in (0, -1):
        while min(map(len, versions)) > 2 and len({words[side] for words in versions}) == 1:
            for _ in range(2):  # a word and the space beside it
                cut = len(versions[0][side])
                for words in versions:
                    del words[side]
                start, end = (start + cut, end) if side == 0 else (start, end - cut)
    if not finding.suggestions:
        return finding
    return finding._replace(start=start, end=end, suggestions=tuple(map("".join, versions[1:])))


def field_masks(text: str, starts: Iterable[int], contents: Collection[str]) -> Iterator[Mask]:
    """Masks for fields, given where they start and what the document's fields display.

    Writer tells a proofreader where a field starts, but not where it ends.
    """
    for start in starts:
        if text.startswith(_ANCHOR, start):
            lengths = [len(shown) for shown in contents if text.startswith(shown, start + 1)]
            word = re.compile(r"[^\s\u200b]*?(?=[.,;:!?)]*(?:[\s\u200b]|$))").match(text, start + 1)
            length = max(lengths, default=len(word[0]) if word else 0)
            yield Mask(start, start + 1 + length, Kind.OPAQUE if length else Kind.ANCHOR)


def edits(old: str, new: str, whole_words: bool) -> list[Edit]:
    """Small edits that turn `old` into `new`, last first. What stays keeps its formatting."""
    before, after = _WORD.findall(old), _WORD.findall(new)
    result = []
    for action, i, j, k, m in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        gone, added = "".join(before[i:j]), "".join(after[k:m])
        if action == "equal" or (gone, added) == ("\n", " "):
            continue
        start = sum(map(len, before[:i]))
        kept = 0 if whole_words else shared_start(gone, added)
        result.append(Edit(start + kept, start + len(gone), added[kept:]))
    return result[::-1]


def sentences(text: str) -> list[tuple[int, int]]:
    """Roughly, the span of each sentence with the space after it."""
    starts = [0, *(match.end() for match in _SENTENCE_END.finditer(text))]
    return list(zip(starts, [*starts[1:], len(text)]))


def sentence_around(text: str, start: int, end: int) -> tuple[int, int]:
    """The span of the sentences that `text[start:end]` is in."""
    spans = sentences(text)
    return max(a for a, _ in spans if a <= start), min(b for _, b in spans if b >= end)


def shared_start(first: Sequence[str], second: Sequence[str]) -> int:
    """The number of characters, or of lines, with which both begin."""
    differences = (at for at, (a, b) in enumerate(zip(first, second)) if a != b)
    return next(differences, min(len(first), len(second)))


def to_utf16(text: str, offset: int) -> int:
    """An offset in code points as LibreOffice counts it."""
    return len(text[:offset].encode("utf-16-le", "surrogatepass")) // 2


def from_utf16(text: str, offset: int) -> int:
    units = text.encode("utf-16-le", "surrogatepass")[: 2 * max(offset, 0)]
    return len(units.decode("utf-16-le", "surrogatepass"))
