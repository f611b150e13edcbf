"""Finds what gives a document its structure and takes no part in a sentence's grammar.

That is a paragraph's label ("Art. 3º", "2.1", "b)"), a citation in brackets, and a number's words
in brackets. "Et al." and "V. Sa." are read as the words that they stand for. Every repeat is
bounded, so that time is linear.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple


class Aside(NamedTuple):
    """A piece of text that the analysis does without, and what it reads in its place."""

    start: int
    end: int
    stand_in: str = ""


class Label(NamedTuple):
    """What opens a paragraph, with the space after it."""

    kind: str  # provision, title, item or number
    end: int


_ROMAN = r"(?=[IVXLC])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})"
_ORDINAL = r"(?i:(?:(?:d[ée]cim|vig[ée]sim|trig[ée]sim)[oa]\s)?[a-zé]{4,9}[oa])"
_BEFORE_A_CAPITAL = r"\s{1,9}(?=[\"“(]?[A-ZÀ-Ý])"
_PROVISION = (
    r"(?:(?:A(?i:rt(?:igo|\.)?)|§)\s?\d{1,4}(?:\.\d{3})?(?:\s?\.?[º°o])?(?:-[A-Z]{1,2})?"
    r"(?:\.|\s?[-–—:])?"
    rf"|(?:P(?i:ar[áa]grafo)|C(?i:l[áa]usula)|§)\s(?:{_ORDINAL}|(?i:único)|\d{{1,3}}[ºª°]?)"
    rf"(?:\.|\s?[-–—:])){_BEFORE_A_CAPITAL}"
)
_LABEL = re.compile(
    rf"""
      (?P<provision>{_PROVISION})
    | (?P<title>
        (?=[A-Z])
        (?i:cap[íi]tulo|t[íi]tulo|(?:sub)?seção|livro|parte|anexo|ap[êe]ndice
           |figura|tabela|quadro|gr[áa]fico)
        \s(?:\d{{1,3}}(?:\.\d{{1,2}}){{0,3}}|{_ROMAN}|[A-Z])(?:\.|\s?[-–—:]){_BEFORE_A_CAPITAL})
    | (?P<item>
        (?: [•◦▪‣·*+]
          | \(?(?:\d{{1,3}}(?:\.\d{{1,2}}){{0,3}}[ºª°]?|[a-zA-Z](?:\.\d)?|[ivx]{{2,5}}|{_ROMAN})\)
          | {_ROMAN}(?:-[A-Z])?\s?[-–—]
          | (?:[a-z]|[ivx]{{2,5}}|I|[IVX]{{2,6}})\.(?!\s\d)
        )\s{{1,9}}(?=\S))
    | (?P<number>
        \d{{1,3}}(?:\.\d{{1,2}}){{0,5}}
        (?:(?:\.|\s?[-–—])\s{{1,9}}(?=[^\W\d_])|{_BEFORE_A_CAPITAL}))
    """,
    re.VERBOSE,
)
_INNER = re.compile(
    r"(?=[(\[eVAPC§])(?:"  # their first letters, which spare the search most places
    r"(?P<brackets>\([^()]{1,300}\)|\[\d[\d,;\s–-]{0,40}\])"
    r"|(?P<others>et\.? al(?:ii|\.|(?![\w-])))"
    r"|(?P<address>V\. ?(?P<title>Ex|S)(?:\.?[aª]|\.(?= [a-zà-ÿ]))(?P<many>s)?(?!\w)\.?)"
    rf"|(?<=[.:;]\s)(?P<provision>{_PROVISION}))"
)
_YEAR = r"(?:\[?(?:1[4-9]|20)\d\d[a-z]?\]?|s\.\s?d\.|no prelo)"
_LOCATOR = (
    r"(?:(?:pp?|págs?|v|cap|arts?|fls?)\.\s?\d{1,5}[º°]?"
    r"(?:(?:\s?[–/-]\s?|[,.]\s?|\se\s)\d{1,5}){0,5}"
    r"|(?:grifos?|tradução|destaques?)\s(?:noss[oa]s?|meus?|minha|d[oa]s? autor(?:a|es)?))"
)
_WHERE = rf"(?::\s?\d[\d–-]{{0,9}})?(?:[,;.]\s?{_LOCATOR}){{0,3}}"
_NAME = r"[A-ZÀ-Ý][\w'’./-]{0,40}"
_LINK = r"(?:e|&|and|d[aeo]s?|van|von|der|del|apud|et\.?|al\.?|n[º°.]|\d[\d./]{0,11})"
_AUTHORS = rf"(?:(?:apud|[Cc]f\.|ver|adaptado de)\s)?{_NAME}(?:[,;]?\s(?:{_NAME}|{_LINK})){{0,16}}?"
_WORK = re.compile(
    rf"(?:{_AUTHORS}(?:,\s?|\s))?{_YEAR}(?:(?:\s?[,;/]\s?|\se\s){_YEAR}){{0,5}}{_WHERE}"
    r"(?:$|[,;]\s?|\s(?:e\s)?)"
)
_REMARK = re.compile(
    rf"(?:(?i:ibid(?:em|\.)?|id(?:em|\.)|op\. cit\.)|{_LOCATOR}){_WHERE}"
    r"|(?:Redação dada|Incluíd[oa]|Revogad[oa]|Renumerad[oa]) pel[oa] .*"
)
_NUMBER_IN_WORDS = re.compile(
    r"(?:h?uma?|dois|duas|três|quatro|cinco|seis|sete|oito|nove|dez|zero|cem|cento|mil|meio"
    r"|\w{2,7}(?:ze|enta|inta|ent[oa]s)|vinte|dez[eo]\w{3,5})\b[a-zà-ÿ ,-]*"
)
_ENUMERATOR = re.compile(r"[a-z]|[ivx]{2,5}|\d{1,2}")
_BEFORE_AN_ENUMERATOR = re.compile(r"(?:[:;]|[;,] (?:e|ou)) $")
# After these, the bracket is itself a term of the sentence: "o método de (SILVA, 2019)".
_NEEDS_A_TERM = re.compile(
    r"(?i)(?:^|[=:]|\b(?:[dn]?[ao]s?|de|em|por|para|pel[ao]s?|com|e|ou|que|entre|como|ver"
    r"|segundo|conforme|é|são))\s?$"
)
_AFTER_A_NAME = re.compile(rf"{_NAME},? $")
_NEW_SENTENCE = re.compile(r"\s{0,9}$|\s[A-ZÀ-Ý]")
_TITLES = {"Ex": "Excelência", "S": "Senhoria"}
_REACH = 48
_LONGEST_HEADING = 12  # words
_FINAL_MARKS = tuple(".!?…:;,")


def label_of(paragraph: str) -> Label | None:
    """The label that opens the paragraph, if it has one."""
    match = _LABEL.match(paragraph, len(paragraph) - len(paragraph.lstrip()))
    return Label(match.lastgroup or "", match.end()) if match else None


def looks_like_a_heading(paragraph: str) -> bool:
    """So does a short sentence that still lacks its full stop."""
    unfinished = not paragraph.rstrip('"”’»)] ').endswith(_FINAL_MARKS)
    return unfinished and len(paragraph.split(None, _LONGEST_HEADING)) <= _LONGEST_HEADING


def is_citation(inside: str) -> bool:
    """Whether the text between brackets cites works by year, with or without their authors."""
    position = 0
    while match := _WORK.match(inside, position):
        position = match.end()
    return 0 < position == len(inside)


def asides(paragraph: str) -> Iterator[Aside]:
    """The asides from left to right. They never overlap, and leave single spaces behind."""
    position = 0
    if label := label_of(paragraph):
        position = label.end
        yield Aside(0, position)
    for match in _INNER.finditer(paragraph, position):
        aside = _aside(paragraph, match)
        if aside and aside.start >= position:
            position = aside.end
            yield aside


def _aside(text: str, match: re.Match[str]) -> Aside | None:
    start, end = match.span()
    before = text[max(start - _REACH, 0) : start]
    if match["provision"]:
        return Aside(start, end)
    if match["address"]:
        many = "s" if match["many"] else ""
        return _spelt_out(match, f"Vossa{many} {_TITLES[match['title']]}{many}")
    if match["others"]:
        # In Portuguese, so that the subject is seen to be plural.
        return _spelt_out(match, "e outros") if _AFTER_A_NAME.search(before) else None
    if not _can_go(match["brackets"], before, text[end : end + 2]):
        return None
    last = before.rstrip('"”’» ')[-1:]
    if last in (".", ",") and text[end : end + 1] == last and not before.endswith("al. "):
        end += 1  # the sign stands on both sides, and one is enough
    return Aside(start - before.endswith((" ", "\xa0")), end)


def _spelt_out(match: re.Match[str], words: str) -> Aside:
    """An abbreviation's dot stays where it is also the sentence's full stop."""
    final = match[0].endswith(".") and _NEW_SENTENCE.match(match.string, match.end())
    return Aside(match.start(), match.end() - bool(final), words)


def _can_go(brackets: str, before: str, after: str) -> bool:
    inside = brackets[1:-1].strip()
    if after[:1].isalnum():
        return False
    if brackets[0] == "[":
        return before[-2:-1].isalpha() and before[-1] == " " and not _NEEDS_A_TERM.search(before)
    if _ENUMERATOR.fullmatch(inside):
        return bool(_BEFORE_AN_ENUMERATOR.search(before)) and after[1:].isalpha()
    if before.rstrip("%ºª° \xa0")[-1:].isdigit() and _NUMBER_IN_WORDS.fullmatch(inside.lower()):
        return True
    opens_a_sentence = before.endswith(". ") and not before.endswith("al. ") and after[1:].islower()
    if opens_a_sentence or _NEEDS_A_TERM.search(before):
        return False
    return is_citation(inside) or bool(_REMARK.fullmatch(inside))
