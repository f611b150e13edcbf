"""Finds the words that are not the writer's own: quotations, and the speech in a dialogue."""

from __future__ import annotations

import re
from collections.abc import Iterator

Span = tuple[int, int]

_MARK = re.compile(r"""[“”«»"]|(?<!\w)‘|’(?!\w)""")
_CLOSERS = {"“": '”"', "«": "»", '"': '"”', "‘": "’"}
_SPEECH = re.compile(r"(?:^|(?<=: ))(?:[—―]|--|[–-](?= ?[A-ZÀ-Ý.…]))")
#: A dash that takes turns between the speaker and the narrator.
TURN = re.compile(r"[—―]|(?<= )(?:–|--?)(?=[ ,.;:])")
# A hyphen opens items of a list too, but they seldom ask, exclaim or name a speaker.
_SPOKEN = re.compile(r"[?!…]|\.\.\.| - [a-zà-ÿ]+(?:ou|eu|iu|sse|ia|ava)\b")


def quotations(text: str) -> Iterator[Span]:
    """What stands between the outermost quotation marks.

    A quotation of several paragraphs opens at the start of one and closes at the end of another.
    """
    opened: list[int] = []
    for match in _MARK.finditer(text):
        mark, at = match[0], match.start()
        opens = mark in "“«‘" or (mark == '"' and not text[at - 1 : at].strip("([—–-: \xa0"))
        if opened and not opens and mark in _CLOSERS[text[opened[-1]]]:
            start = opened.pop()
            if not opened:
                yield start + 1, at
        elif opens:
            opened.append(at)
        elif mark in "”»" and not opened and len(text) - at <= 2:
            yield 0, at
    if opened and (opened[0] == 0 or text[: opened[0]].endswith(": ")):
        yield opened[0] + 1, len(text)


def dialogue(text: str, *, fiction: bool = False) -> Iterator[Span]:
    """What is said after a dialogue's dash, without the narrator's words between further dashes."""
    opening = _SPEECH.search(text)
    if not opening or (opening[0] == "-" and not (fiction or _SPOKEN.search(text))):
        return
    start, speaking = opening.end(), True
    for turn in TURN.finditer(text, start):
        if speaking:
            yield start, turn.start()
        start, speaking = turn.end(), not speaking
    if speaking:
        yield start, len(text)
