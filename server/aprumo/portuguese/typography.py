"""Spaces around punctuation. These look at characters, since spaces are not tokens."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.portuguese.detectors import Fix, Hit, Paragraph, only_with, paragraph_detector

# Each expression opens with the sign itself, which keeps the search fast and its time linear.
_SPACE_BEFORE = re.compile(r" {1,9}([,;:.!?])(?=[\s\"”»)]|$|(?<=[,;.])[^\W\d_]|(?<=[!?])[!?])")
_NO_SPACE_AFTER = re.compile(r"[,;:.!?](?=[^\W\d_]{1,40}(?![\w(]))")
_INSIDE_BRACKETS = re.compile(r"([(\[]) {1,9}(?=[\w\"“])| {1,9}([)\]])")
_MARKS = '"“”«»'
_QUOTE = re.compile(f"[{_MARKS}]")
_DASH = re.compile(r"-(?: (?<=[^\W\d_]- )|(?<=[^\W\d_] -))(?=[^\W\d_])")
_SPACES = re.compile(r"  (?<=[\w,;]  ) {0,2}(?=\w)")  # longer runs lay out columns
_SIGNS_IN_A_ROW = re.compile(r"[,;](?<=[^\W\d_].) ?[,;](?= )")
_LAST_WORD = re.compile(r"(?<!\w)\w+$")
_FIRST_WORD = re.compile(r"\w+")
_ADDRESS = re.compile(r"[@/\\=_{}<>|]|www\.|\.(?:com|org|net|gov|edu)\b|\w\.\w+\.\w|::")
_REACH = 60  # how far to look for the rest of a word or an address
_SIGNS = {
    ",": "da vírgula",
    ";": "do ponto e vírgula",
    ":": "dos dois-pontos",
    ".": "do ponto",
    "!": "do ponto de exclamação",
    "?": "do ponto de interrogação",
}
_LONGEST_ASIDE = 240
_ASIDE = re.compile(rf"(?<= )-\w[^.!?]{{1,{_LONGEST_ASIDE}}}?\w-(?=[ ,])")
_SUSPENDED = frozenset(("e", "ou", "a", "nem"))  # "pré- e pós-operatório"


def _word_before(text: str, at: int) -> str:
    match = _LAST_WORD.search(text, max(at - _REACH, 0), at)
    return match[0] if match else ""


def _word_after(text: str, at: int) -> str:
    match = _FIRST_WORD.match(text, at, at + _REACH)
    return match[0] if match else ""


def _in_address(text: str, at: int) -> bool:
    """The character is inside a URL, a file name or some code."""
    before = text[max(at - _REACH, 0) : at].rpartition(" ")[2]
    return bool(_ADDRESS.search(before + text[at : at + _REACH].partition(" ")[0]))


@paragraph_detector
def space_before_punctuation(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    for match in _SPACE_BEFORE.finditer(text):
        sign, (start, end) = match[1], match.span()
        word, following = _word_before(text, start), _word_after(text, end)
        if not start or not (word or text[start - 1] in ')]”»"%'):
            continue
        spaced_dots = sign == "." and text[end : end + 2] == " ."
        extension = sign == "." and following and not following.istitle()
        ratio = sign == ":" and word.isdigit() and text[end : end + 2].strip().isdigit()
        smiley = sign in ":;" and text[end : end + 1] == ")"
        if not (spaced_dots or extension or ratio or smiley):
            fixed = word + sign + (" " if following else "")
            yield Hit.of(Fix(start - len(word), end, fixed), sign=_SIGNS[sign])


@paragraph_detector
def no_space_after_punctuation(paragraph: Paragraph) -> Iterator[Hit]:
    text, lexicon = paragraph.text, paragraph.lexicon
    for match in _NO_SPACE_AFTER.finditer(text):
        sign, at = match[0], match.start()
        before, after = _word_before(text, at), _word_after(text, at + 1)
        if not (before or text[at - 1 : at] in (")", "”")) or _in_address(text, at):
            continue
        if len(before) == 1 == len(after) or text[at + 1 + len(after) :][:1] == ".":
            continue  # "x,y", and initials
        if sign == ".":
            # Anything less plain may be a file, a site or an abbreviation.
            plain = len(before) > 1 and (before.islower() or before.isdigit()) and after.istitle()
            if not (
                plain
                and lexicon.knows(after.lower())
                and (before.isdigit() or lexicon.knows(before))
            ):
                continue
        elif not lexicon.knows(after):
            continue
        fix = Fix(at - len(before), at + 1 + len(after), f"{before}{sign} {after}")
        yield Hit.of(fix, sign=_SIGNS[sign])


@only_with("([")
@paragraph_detector
def space_inside_brackets(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    for match in _INSIDE_BRACKETS.finditer(text):
        start, end = match.span()
        if match[1] and text[start - 1 : start] not in (":", ";"):
            after = _word_after(text, end)
            if after not in ("x", "X"):  # a ticked box
                yield Hit.of(_opening(text, start, end))
        elif match[2] and _word_before(text, start) not in ("", "x", "X"):
            yield Hit.of(_closing(text, start, end))


@only_with(_MARKS)
@paragraph_detector
def space_inside_quotes(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    marks = [match.start() for match in _QUOTE.finditer(text)]
    pairs = list(zip(marks[::2], marks[1::2], strict=False))
    # Only pairing tells which way a straight mark faces, and one stray mark upsets them all.
    if len(marks) % 2 or not all(_is_pair(text, *pair) for pair in pairs):
        return
    for opening, closing in pairs:
        inside = text[opening + 1 : closing]
        if inside.strip() and inside[0] == " ":
            yield Hit.of(_opening(text, opening, closing - len(inside.lstrip(" "))))
        if inside.strip() and inside[-1] == " ":
            yield Hit.of(_closing(text, opening + 1 + len(inside.rstrip(" ")), closing + 1))


def _is_pair(text: str, opening: int, closing: int) -> bool:
    if text[opening] != '"':
        return text[opening] + text[closing] in ("“”", "«»")
    outside = text[opening - 1 : opening] + text[closing + 1 : closing + 2]
    return text[closing] == '"' and not any(map(str.isalnum, outside))


def _opening(text: str, start: int, end: int) -> Fix:
    """Close the gap after the sign at `start`, or move it to the sign's other side."""
    word, gap = _word_after(text, end), " " * text[start - 1 : start].isalnum()
    return Fix(start, end + len(word), gap + text[start] + word)


def _closing(text: str, start: int, end: int) -> Fix:
    word, gap = _word_before(text, start), " " * text[end : end + 1].isalnum()
    return Fix(start - len(word), end, word + text[end - 1] + gap)


@paragraph_detector
def double_space(paragraph: Paragraph) -> Iterator[Hit]:
    for match in _SPACES.finditer(paragraph.text):
        after = _word_after(paragraph.text, match.end())
        yield Hit.of(Fix(match.start(), match.end() + len(after), f" {after}"))


@paragraph_detector
def double_comma(paragraph: Paragraph) -> Iterator[Hit]:
    for match in _SIGNS_IN_A_ROW.finditer(paragraph.text):
        word = _word_before(paragraph.text, match.start())
        start, signs = match.start() - len(word), (match[0][0], match[0][-1])
        yield Hit.of(*(Fix(start, match.end(), word + sign) for sign in signs))


@only_with("-")
@paragraph_detector
def lopsided_dash(paragraph: Paragraph) -> Iterator[Hit]:
    """A hyphen with a space on one side only is a dash, or else a broken word."""
    text, lexicon = paragraph.text, paragraph.lexicon
    for match in _DASH.finditer(text):
        start, end = match.start() - (match[0] == "-"), match.end()
        before, after = _word_before(text, start), _word_after(text, end)
        if after in _SUSPENDED or min(len(before), len(after)) < 2 or _in_address(text, start):
            continue
        span = start - len(before), end + len(after)
        if "-" in text[max(span[0] - 2, 0) : span[0]] + text[span[1] : span[1] + 2]:
            continue  # a piece of a longer compound
        if lexicon.knows(before + after) and not lexicon.knows(after):
            continue  # a word divided at the end of a line
        if _is_compound(paragraph, before, after):
            yield Hit.of(Fix(*span, f"{before}-{after}"), rule="espaco-junto-ao-hifen")
        elif lexicon.knows(before) and lexicon.knows(after) and not _is_paired(text, match.start()):
            fixes = (Fix(*span, f"{before} {dash} {after}") for dash in "–-")
            yield Hit.of(*fixes, rule="travessao-sem-espaco")


def _is_paired(text: str, at: int) -> bool:
    """Some houses set an aside like brackets, with the spaces outside: "ele -diz a nota- saiu"."""
    around = _ASIDE.finditer(text, max(at - _LONGEST_ASIDE, 0), at + _LONGEST_ASIDE)
    return any(match.start() - 1 <= at <= match.end() for match in around)


def _is_compound(paragraph: Paragraph, before: str, after: str) -> bool:
    word = f"{before}-{after}".lower()
    if after in ("os", "as", "no", "na", "nas"):
        return False  # as likely to open the phrase after a dash
    lexicon = paragraph.lexicon
    # Not `readings`, which takes any two nouns for a compound.
    return bool(lexicon.splits(word)) or lexicon.knows(word)
