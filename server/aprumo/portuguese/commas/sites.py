"""The places where grammar may ask for a comma or forbid one, each with its reason."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from aprumo.portuguese.commas.outline import Outline, has_main_verb, main_part
from aprumo.portuguese.lists import word_list

# Why a comma is wanted.
OPENING, UNCLOSED, UNOPENED, ADDITION = "opening", "unclosed", "unopened", "addition"
# Why one is not.
SUBJECT, OBJECT, LINK, SPLICE = "subject", "object", "link", "splice"
MISSING = frozenset((OPENING, UNCLOSED, UNOPENED, ADDITION))

# A clause longer than this is not read to its end, which keeps the time linear.
_REACH = 60
# After an opening phrase with no verb and fewer words, the comma is optional. It stays optional
# for longer when the verb comes next.
_LONG_PHRASE, _LONG_BEFORE_VERB = 4, 5

_STRETCH = re.compile(r"[^,;]+")
_ADVERBIAL = re.compile(r"[eb]?(?:R{0,2}n?[psGP]|R+q)")
_CLAUSE_START = re.compile(
    r"(?<=[NMO0AVIGPRc])(?=[DOVns]|c[VO]|R+[DOVnc]|(?<![M0])[NM0]|(?<![VI])I)"
)
_PREDICATE = re.compile(r"[Rn]{0,3}c?V")
_PREDICATE_START = re.compile(r"(?<=[NMO0AVIGPRc])(?=[Rn]{0,2}c?V)")
_INSERTION = re.compile(
    r"(?<=[qebs])(?=R?[psGP]|R)|(?<=[NMOA])(?=R?[psGPqr])|(?<=V)(?=R?[ps])|(?<=M)(?=D?N)"
)
_ADDITION = re.compile(r"(?<=[NMO0AIPRV])(?=[GqrRpsODA])")
_NOUN_PHRASE = re.compile(r"[eb]?R?n?[DNMO0AIr]")
_INNER_SUBJECT = re.compile(r"(?:[qb]|.s|V.*e)[DNMO0][^V]*$")
_ADDING = word_list("abrem-acrescimo")
_ADDING_PAIRS = word_list("locucoes-de-acrescimo")


class Site(NamedTuple):
    """The gap before `outline.tokens[at]`. If a comma stood there, the outline lacks it."""

    reason: str
    outline: Outline
    at: int
    start: int  # of the stretch between two marks that holds the gap
    end: int

    @property
    def left(self) -> str:
        return self.outline.codes[max(self.start, self.at - _REACH) : self.at]

    @property
    def right(self) -> str:
        return self.outline.codes[self.at : min(self.end, self.at + _REACH)]

    @property
    def before(self) -> str:
        """The earlier stretches, back to a strong mark, each with its comma."""
        return _before(self.outline.codes, self.start)

    @property
    def after(self) -> str:
        return _after(self.outline.codes, self.end)


def _before(codes: str, start: int) -> str:
    return codes[max(0, start - _REACH) : start].rpartition(";")[2]


def _after(codes: str, end: int) -> str:
    return codes[end : end + _REACH].partition(";")[0]


def stretch_around(codes: str, at: int) -> tuple[int, int]:
    start = max(codes.rfind(",", 0, at), codes.rfind(";", 0, at)) + 1
    rest = _STRETCH.match(codes, at)
    return start, rest.end() if rest else at


def open_gaps(outline: Outline) -> Iterator[Site]:
    """The gaps with no comma that may need one."""
    for stretch in _STRETCH.finditer(outline.codes):
        yield from gaps_in(outline, *stretch.span())


def gaps_in(outline: Outline, start: int, end: int) -> Iterator[Site]:
    reasons: dict[int, str] = {}
    for reason, places in (
        (UNOPENED, _unopened),
        (UNCLOSED, _unclosed),
        (OPENING, _opening),
        (ADDITION, _additions),
    ):
        for at in places(outline, start, end):
            if start < at < end and not outline.tokens[at].part:
                reasons.setdefault(at, reason)
    return (Site(reason, outline, at, start, end) for at, reason in reasons.items())


def _opening(outline: Outline, start: int, end: int) -> Iterator[int]:
    """Where a clause or a long phrase that comes before the main clause may end."""
    codes = outline.codes
    if not _ADVERBIAL.match(codes, start):
        return
    if codes[start] not in "eb" and has_main_verb(_before(codes, start)):
        return
    first = start + (codes[start] in "eb")
    for match in _CLAUSE_START.finditer(codes, first + 2, end):
        at = match.start()
        left = codes[first:at]
        if has_main_verb(left) or "V" not in codes[at:end] + _after(codes, end):
            return
        words = sum(not token.part for token in outline.tokens[first:at])
        enough = _LONG_BEFORE_VERB if _PREDICATE.match(codes, at) else _LONG_PHRASE
        if words >= enough or not set(left).isdisjoint("VIG"):
            yield at


def _unclosed(outline: Outline, start: int, end: int) -> Iterator[int]:
    """Where an interruption that began with a comma may end."""
    codes = outline.codes
    before = _before(codes, start)
    if len(before) < 2:
        return
    if before[-2] in "qebsV" and _ADVERBIAL.match(codes, start):
        resumption = _CLAUSE_START
    elif awaits_verb(before[:-1].rpartition(",")[2]) and not _PREDICATE.match(codes, start):
        resumption = _PREDICATE_START
    else:
        return
    for match in resumption.finditer(codes, start + 1, end):
        if has_main_verb(codes[start : match.start()]):
            return
        yield match.start()


def _unopened(outline: Outline, start: int, end: int) -> Iterator[int]:
    """Where an interruption that ends with a comma may begin."""
    codes = outline.codes
    if codes[end : end + 1] != ",":
        return
    verb_follows = _PREDICATE.match(codes, end + 1)
    for match in _INSERTION.finditer(codes, max(start + 1, end - 25), end):
        at = match.start()
        if outline.word(at) == "de" or has_main_verb(codes[at:end]):
            continue
        if codes[at - 1] in "qebs":
            fits = "V" in _after(codes, end) or codes[end + 1 : end + 2] == "I"
        elif codes[at - 1] == "V":
            fits = codes[end + 1 : end + 2] in ("I", "D", "q", "P", "N")
        else:
            fits = bool(verb_follows) and awaits_verb(codes[start:at])
        if fits:
            yield at


def _additions(outline: Outline, start: int, end: int) -> Iterator[int]:
    """Where a remark may be added to a finished statement."""
    tokens, codes = outline
    for match in _ADDITION.finditer(codes, start + 1, end):
        at = match.start()
        word = tokens[at].lower
        if (
            (codes[at] == "G" and codes[at - 1] not in "VI")
            or codes[at - 1 : at + 1] == "Mq"
            or word in _ADDING
            or f"{word} {outline.word(at + 1)}" in _ADDING_PAIRS
        ):
            yield at


def awaits_verb(codes: str) -> bool:
    """Whether a stretch ends in what may be a subject that still has no verb."""
    if _NOUN_PHRASE.match(codes) and not has_main_verb(codes):
        return codes[-1] not in "qebsp" and not set(main_part(codes)) & set("qs")
    return bool(_INNER_SUBJECT.search(codes))


def commas(outline: Outline) -> Iterator[Site]:
    """The commas that may be out of place."""
    codes = outline.codes
    for at in range(1, len(codes) - 1):
        if codes[at] == "," and codes[at - 1] not in ",;" and codes[at + 1] not in ",;":
            bare = outline.without(at)
            if site := bond(bare, at) or seam(bare, at):
                yield site


def bond(outline: Outline, at: int) -> Site | None:
    """The gap, if it lies between two terms that no comma may part."""
    codes = outline.codes
    last, following = codes[at - 1], codes[at]
    if last in "qebs" or outline.word(at - 1) == "como":
        reason = LINK
    elif (last in "VIG" and following in "DNqpIOA0") or codes[at - 2 : at + 1] == "VAq":
        reason = OBJECT
    elif following in "RncV" and _PREDICATE.match(codes, at):
        reason = SUBJECT
    else:
        return None
    site = Site(reason, outline, at, *stretch_around(codes, at))
    return site if reason != SUBJECT or awaits_verb(site.left) else None


def seam(outline: Outline, at: int) -> Site | None:
    """The gap, if each side of it could be a sentence."""
    codes = outline.codes
    if codes[at] in "qrebPA,;" or codes[at - 1] in "qebspD,;":
        return None
    left, right = _before(codes, at), _after(codes, at)
    if min(len(left), len(right)) < 5 or not (has_main_verb(left) and has_main_verb(right)):
        return None
    return Site(SPLICE, outline, at, *stretch_around(codes, at))
