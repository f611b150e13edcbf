"""The punctuation of author-date citations, as ABNT's NBR 10520 has it.

Its editions differ on capitals inside the brackets, so "(PRADO, 2020)" and "(Prado, 2020)" pass.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.portuguese.detectors import Fix, Hit, Paragraph, only_with, paragraph_detector
from aprumo.portuguese.genres.speech import quotations

_YEAR = r"(?:1[5-9]|20)\d\d[a-z]?"
_NAME = r"[A-ZÀ-Ý][^\W\d_]{1,30}"
_CITATION = re.compile(
    rf"\((?:(?P<authors>{_NAME}(?:(?:[,;] ?| (?:e |& |d[aeo]s? )?){_NAME}){{0,6}}(?: et al\.)?)"
    rf"(?P<joint>[,;] ?| ))?(?P<year>{_YEAR})"
    r"(?P<where>(?:[,;:.]? ?(?i:pp?|p[áa]gs?|pgs?|páginas?)\.? ?|: ?)(?P<page>\d[\d–-]{0,9}))?\)"
)
_SURNAMES = re.compile(rf"{_NAME}(?:(?:[,;] ?| e | & ){_NAME})+")
_BETWEEN_NAMES = re.compile(r"[,;] ?| e | & ")
_AS_A_TERM = re.compile(r"(?i)\b(?:segundo|conforme|de acordo com|para|por) $")
_IN_THE_TEXT = re.compile(rf"\b{_NAME}(?:(?:[,;] | e | & ){_NAME}){{0,4}}(?: et al\.)?,? $")
_STOP_BEFORE = re.compile(r"(?<!\w)([^\W\d_]{2,30})(\.[”\"]?|[”\"]\.) $")
_ARTICLE = re.compile(r"(?i)\b(?:[dn]|pel|a)?[ao] $")
_OMISSION = re.compile(r"\((?:\.\.\.|…)\)")
_ET_AL = re.compile(r"\b[ea]t\.? ?all?\b\.?(?=[ ,;)(])")
_MAY_BE_ET_AL = re.compile(r"t\.? ?all?\b")  # far quicker to look for
_AFTER_A_NAME = re.compile(rf"{_NAME},? $")
_SHORTEST_QUOTATION = 40  # characters; a shorter one may be a term or a title
_THREE_LINES = 330  # characters, with room to spare on an A4 page
_REACH = 120


@only_with("(")
@paragraph_detector
def citations(paragraph: Paragraph) -> Iterator[Hit]:
    for citation in _CITATION.finditer(paragraph.text):
        window = paragraph.text, max(citation.start() - _REACH, 0), citation.start()
        if citation["authors"] and _AS_A_TERM.search(*window):
            authors = _in_the_text(paragraph, citation["authors"])
            fix = Fix(*citation.span(), f"{authors} ({_date(citation)})")
            yield Hit.of(fix, rule="abnt-autor-na-frase")
            continue
        yield from _punctuation(citation)
        if not citation["authors"] and (names := _IN_THE_TEXT.search(*window)):
            yield from _authors_outside(paragraph, names)
        elif citation["authors"] and (stop := _STOP_BEFORE.search(*window)):
            yield from _stop_before(paragraph, stop, citation)


def _date(citation: re.Match[str]) -> str:
    return citation["year"] + (f", p. {citation['page']}" if citation["page"] else "")


def _punctuation(citation: re.Match[str]) -> Iterator[Hit]:
    authors = citation["authors"] or ""
    # "(Recife, PE, 2020)" is a place, and a name of several words an institution.
    several = _SURNAMES.fullmatch(authors) and re.search(";| e | & ", authors)
    listed = _BETWEEN_NAMES.sub("; ", authors) if several else authors
    if citation["joint"] == " " and not (authors.isupper() or several or authors.endswith(".")):
        return  # as likely an event: "(Rio 2016)"
    faults = {
        "Nos parênteses, os autores se separam por ponto e vírgula": listed != authors,
        "Entre o autor e o ano vão vírgula e espaço": citation["joint"] not in (", ", None),
        "A página se indica com vírgula e “p.”": not citation[0].endswith(f"{_date(citation)})"),
    }
    if fault := next((fault for fault, found in faults.items() if found), ""):
        fixed = f"({listed}, {_date(citation)})" if authors else f"({_date(citation)})"
        yield Hit.of(Fix(*citation.span(), fixed), rule="abnt-pontuacao", fault=fault)


def _in_the_text(paragraph: Paragraph, authors: str) -> str:
    """The names as a sentence has them: "Prado, Reis e Luz". Acronyms keep their capitals."""
    authors = re.sub(_NAME, lambda name: _surname(paragraph, name[0]), authors)
    if not re.search(";| & ", authors):
        return authors
    *others, last = _BETWEEN_NAMES.split(authors)
    return f"{', '.join(others)} e {last}"


def _surname(paragraph: Paragraph, word: str) -> str:
    lexicon, name = paragraph.lexicon, word.title()
    is_a_word = lexicon.knows(name) and word.lower() not in paragraph.tables["siglas"]
    spoken = len(word) > 3 and sum(letter in "AEIOUYÁÉÍÓÚÂÊÔÃÕ" for letter in word) > 1
    return name if word.isupper() and spoken and is_a_word else word


def _authors_outside(paragraph: Paragraph, names: re.Match[str]) -> Iterator[Hit]:
    written = names[0].rstrip()
    institution = _ARTICLE.search(paragraph.text, max(names.start() - 6, 0), names.start())
    if not institution and not paragraph.text.isupper():
        fixed = _in_the_text(paragraph, written.rstrip(","))
        fix = Fix(names.start(), names.start() + len(written), fixed)
        yield Hit.of(fix, rule="abnt-autor-na-frase")


def _stop_before(p: Paragraph, stop: re.Match[str], citation: re.Match[str]) -> Iterator[Hit]:
    word, marks = stop.groups()
    end = citation.end() + p.text.startswith(".", citation.end())
    rest = p.text[end : end + 2].strip()
    # A whole paragraph that ends so may be a long quotation, which keeps its own full stop.
    may_be_quoted = marks == "." and citation["page"] and not rest
    goes_on = rest.islower() or rest[:1] in (",", ";", ":")
    if not (may_be_quoted or goes_on or p.lexicon.is_abbreviation(f"{word}.")):
        fixed = f"{word}{marks.replace('.', '')} {citation[0]}."
        yield Hit.of(Fix(stop.start(), end, fixed), rule="abnt-ponto-final")


@only_with("(")
@paragraph_detector
def quoted(paragraph: Paragraph) -> Iterator[Hit]:
    """What a direct quotation needs."""
    text = paragraph.text
    for start, end in quotations(text):
        for omission in _OMISSION.finditer(text, start, end):
            yield Hit.of(Fix(*omission.span(), "[...]"), rule="abnt-supressao")
        citation = _CITATION.match(text, end + 2)
        if citation and end - start > _THREE_LINES:
            yield Hit.at(*citation.span(), rule="abnt-citacao-longa")
        elif citation and end - start >= _SHORTEST_QUOTATION and not citation["page"]:
            yield Hit.at(*citation.span(), rule="abnt-pagina")


@paragraph_detector
def et_al(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    for match in _ET_AL.finditer(text) if _MAY_BE_ET_AL.search(text) else ():
        if _AFTER_A_NAME.search(text, max(match.start() - _REACH, 0), match.start()):
            yield Hit.of(Fix(*match.span(), "et al."))
