"""Connectives in the middle of a sentence, which stand between commas or after one."""

from __future__ import annotations

from collections.abc import Iterator

from aprumo.document import Token
from aprumo.portuguese.commas.outline import Outline, has_main_verb, outline
from aprumo.portuguese.commas.sites import awaits_verb, stretch_around
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.lists import word_list

_JOINING = word_list("conectivos-de-oracao")
_ASIDES = word_list("expressoes-intercaladas")
_BY_LAST_WORD = {phrase.split()[-1]: phrase for phrase in (*_JOINING, *_ASIDES)}


@sentence_detector
def unenclosed(context: Context) -> Iterator[Hit]:
    if not any(token.lower in _BY_LAST_WORD for token in context.tokens):
        return
    whole = outline(context.tokens)
    for at, token in enumerate(whole.tokens):
        phrase = _BY_LAST_WORD.get(token.lower, "")
        start = at - phrase.count(" ")
        if phrase and start > 0 and " ".join(map(whole.word, range(start, at + 1))) == phrase:
            before, after = _wanted(whole, start, at + 1, phrase in _JOINING)
            if before or after:
                yield _hit(context, whole.tokens[start], token, before, after)


def _wanted(whole: Outline, start: int, end: int, joins: bool) -> tuple[bool, bool]:
    """Whether a comma is missing before `tokens[start:end]`, and whether one is missing after."""
    tokens, codes = whole
    last, following = codes[start - 1], codes[end : end + 1]
    quoted = tokens[start].index - tokens[start - 1].index > 1
    if whole.word(start) == "porém" and whole.word(start - 1) in ("um", "nenhum", "algum"):
        return False, False  # the noun
    if last in ";p" or not following or quoted or not tokens[start].written.islower():
        return False, False
    opened, closed = last == ",", following in ",;"
    edge = start - opened
    left = codes[stretch_around(codes, edge)[0] : edge]
    right = codes[end : stretch_around(codes, end)[1]]
    if not left or (opened and closed):
        return False, False
    if closed:
        literal = whole.word(end - 1) in ("vez", "lado") and (last in "VIG" or following == ";")
        return not literal and (following == "," or last not in "qebs"), False
    if not joins and (whole.word(end) in ("de", "e", "que") and whole.word(end - 1) != "exemplo"):
        return False, False
    first_clause = not (joins and has_main_verb(codes[:edge]))
    parted = first_clause and awaits_verb(left) and "V" in right[:3] and right[0] not in "AP"
    unfinished = parted or left[-1] in "qebs"
    if opened:
        return False, unfinished or whole.word(edge - 1) == "como" or _splits_verb(left, right)
    if not joins or last in "qebs":
        return False, False
    if unfinished or _splits_verb(left, right):
        return True, True
    return "V" in codes[:start] and has_main_verb(right), False


def _splits_verb(left: str, right: str) -> bool:
    """Whether the connective stands between a verb and what completes it."""
    if left.endswith("VA"):
        return right[0] in "qI"
    return (
        left[-1] in "Vc"
        and "V" in left
        and (right[0] in "qI" or (right[0] == "D" and "V" not in right))
    )


def _hit(context: Context, first: Token, last: Token, before: bool, after: bool) -> Hit:
    text = context.sentence.text
    phrase = text[first.start : last.end]
    previous = context.tokens[first.index - 1]
    start = previous.start if before else first.start
    end = last.end if after else previous.end
    new = text[start:end] + "," * after
    if before:
        new = f"{previous.written},{new[len(previous.written) :]}"
    where = "antes e depois" if before and after else "antes" if before else "depois"
    return Hit.of(Fix(start, end, new), connective=phrase, where=where)
