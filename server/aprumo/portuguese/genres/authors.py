"""Cited authors as terms of a sentence. Their year, which the analysis never sees, tells them."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.document import Reading
from aprumo.lexicon import Lexicon
from aprumo.portuguese.detectors import Fix, Hit, Paragraph, only_with, paragraph_detector
from aprumo.portuguese.joining import inflect
from aprumo.portuguese.rewriting import capitalized

_YEAR = re.compile(
    r"\((?:1[5-9]|20)\d\d[a-z]?(?:[,:] ?(?:pp?\. ?)?\d[\d–-]{0,9})?(?:,? apud [^()]{1,80})?\)"
)
_WORD = r"[A-ZÀ-Ý][^\W\d_]{1,30}(?:[-'’][^\W\d_]{1,30})?"
_NAME = rf"{_WORD}(?: (?:d[aeo]s? |v[ao]n )?{_WORD}){{0,3}}"
_OPENING = r"(?:^|(?<=[.!?;] )(?<!\b[A-Z]\. ))"
_AUTHORS = (
    rf"(?P<authors>(?P<first>{_NAME})"
    rf"(?P<more>(?:[,;] {_NAME}){{0,4}}(?: e | & |; ){_NAME}|,? et\.? al\.?| e colaboradores)?) ?$"
)
_SOURCE = r"(?i:segundo|conforme|de acordo com|na visão de|na opinião de|nas palavras de)|Para"
_AS_SOURCE = re.compile(
    rf"(?:{_OPENING}|(?<=, ))(?:Ainda |Já )?(?P<word>{_SOURCE}) "
    rf"(?P<source>(?:(?:dados d)?[ao] )?{_AUTHORS})"
)
_AS_SUBJECT = re.compile(
    rf"(?:{_OPENING}(?:(?:Já|Mas|Também|Ainda) )?|(?<=[a-zà-ÿ], )|(?<=\benquanto )){_AUTHORS}"
)
_WHAT_FOLLOWS = re.compile(
    r"(?P<comma>,?) (?:(?:também|ainda|já|não|se|nos|[a-zà-ÿ]{3,20}mente) ){0,2}"
    r"(?P<word>[a-zà-ÿ]{1,30})\b(?P<that> que\b)?"
)
_NO_NAME = frozenset(("ADP", "ADV", "CCONJ", "DET", "PRON", "SCONJ"))
_GOES_ON = frozenset(("e", "ou", "apud", "citado", "citada", "citados", "in", "et", "bem"))
_IMPERSONAL = frozenset(("haver", "ser", "ir", "ocorrer", "existir", "surgir"))
_REACH = 160


@only_with("(")
@paragraph_detector
def cited(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    for year in _YEAR.finditer(text):
        after = _WHAT_FOLLOWS.match(text, year.end())
        window = text, max(year.start() - _REACH, 0), year.start()
        if not after or after["word"] in _GOES_ON:
            continue
        if source := _AS_SOURCE.search(*window):
            yield from _after_a_source(paragraph, source, after)
        elif (subject := _AS_SUBJECT.search(*window)) and _is_a_name(subject, paragraph.lexicon):
            yield from _after_a_subject(paragraph, subject, after)


def _is_a_name(subject: re.Match[str], lexicon: Lexicon) -> bool:
    """Not the sentence's own first word, as in "Em Prado (2020)" or "Citando Prado (2020)"."""
    word, *others = subject["first"].lower().split()
    if not others and not subject["more"]:
        return True
    tags = [reading.tag for reading in lexicon.readings(word)]
    grammatical = any(tag.pos in _NO_NAME or tag.verb_form == "Ger" for tag in tags)
    return not (grammatical or lexicon.splits(word) or (others and _only_verbs(word, lexicon)))


def _only_verbs(word: str, lexicon: Lexicon) -> bool:
    readings = lexicon.readings(word)
    return bool(readings) and all(tag.pos in ("VERB", "AUX") for _, tag, _ in readings)


def _reporting(paragraph: Paragraph, word: str, *, or_plain: bool = False) -> Reading | None:
    """The word as a verb of the kind that authors do, or else as a plain verb in the past."""
    plain = or_plain and _only_verbs(word, paragraph.lexicon)
    for reading in paragraph.lexicon.readings(word):
        listed = reading.lemma in paragraph.tables["relatar"]
        past = plain and reading.tag.tense == "Past" and reading.lemma not in _IMPERSONAL
        if (reading.tag.mood, reading.tag.person) == ("Ind", "3") and (listed or past):
            return reading
    return None


def _after_a_source(p: Paragraph, source: re.Match[str], after: re.Match[str]) -> Iterator[Hit]:
    """A source, as in "Segundo Prado (2020)", is set off by a comma, and is no subject."""
    authors, word = source["source"].strip(), source["word"]
    if _reporting(p, after["word"]) and not p.text.startswith("-", after.end("word")):
        # "Conforme Prado afirma que" has lost its main clause; "conforme Prado afirma," has not.
        if after["that"] and word[0].isupper() and " se " not in after[0]:
            name = capitalized(p.text[source.end("word") + 1 : after.start()])
            fix = Fix(source.start("word"), after.end("comma"), name)
            yield Hit.of(fix, rule="segundo-o-autor-afirma", word=word, verb=after["word"])
    elif not after["comma"] and _opens_a_clause(p, after):
        start = source.start("authors")
        fix = Fix(start, after.start(), p.text[start : after.start()] + ",")
        yield Hit.of(fix, rule="virgula-depois-da-fonte", word=word, authors=authors)


def _opens_a_clause(paragraph: Paragraph, after: re.Match[str]) -> bool:
    """What follows is no phrase that belongs to the author: "Segundo Prado (2020) em sua tese,"."""
    word, lexicon = after["word"], paragraph.lexicon
    tags = [reading.tag for reading in lexicon.readings(word)]
    if word in ("o", "a", "os", "as", "um", "uma"):
        return True
    attached = any(tag.pos in ("ADP", "SCONJ") or tag.verb_form == "Ger" for tag in tags)
    return bool(tags) and not attached and word != "que" and not lexicon.splits(word)


def _after_a_subject(p: Paragraph, subject: re.Match[str], after: re.Match[str]) -> Iterator[Hit]:
    verb, start = _reporting(p, after["word"], or_plain=True), subject.start("authors")
    if not verb or p.text.startswith("-se", after.end("word")) or " se " in after[0]:
        return
    opens = not p.text.endswith(", ", 0, start)
    # After a comma, the name may be an apposition, or the last of a list of sources.
    if not opens and not _after_an_adjunct(p.text[max(start - _REACH, 0) : start]):
        return
    if after["comma"]:
        fix = Fix(start, after.end("comma"), p.text[start : after.start()])
        yield Hit.of(fix, rule="virgula-depois-do-autor", verb=after["word"])
    plural = inflect(p.lexicon, verb.lemma, verb.tag, {"Number": "Plur"})
    if subject["more"] and plural and subject["authors"].lower() not in p.tables["um-so-autor"]:
        fix = Fix(*after.span("word"), plural)
        yield Hit.of(fix, rule="verbo-com-varios-autores", authors=subject["authors"])


def _after_an_adjunct(before: str) -> bool:
    """A few words in lower case open the sentence: "Nesse sentido,", "Por outro lado,"."""
    return bool(re.search(r"(?:^|[.!?] )[A-ZÀ-Ý][a-zà-ÿ]*(?: [a-zà-ÿ]+){0,5}, $", before))
