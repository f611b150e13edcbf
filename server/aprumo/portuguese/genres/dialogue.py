"""The punctuation of fiction: dashes, speech tags, dots and quotation marks."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.patterns.tables import word_set
from aprumo.portuguese.detectors import Fix, Hit, Paragraph, only_with, paragraph_detector
from aprumo.portuguese.genres.speech import dialogue, quotations

_TAG = re.compile(
    r"(?P<joint> ?(?:[—―–]|--?) ?|[”\"»],? )"
    r"(?P<who>[Ee](?:l[ea]s?|u) |)(?P<verb>[^\W\d_]{3,20})(?:-(?:lhes?|me|nos|te))?\b(?!-)"
    r"(?: (?P<next>[^\W\d_]{1,30}))?"
)
_LAST_WORD = re.compile(r"(?<![\w.])(\w{1,40})(\.|[?!…]{1,3}|\.\.\.)?$")
_PRONOUNS = word_set("ele ela eles elas eu alguém")
# "Disse isso e saiu" is the narrator's own sentence.
_OBJECTS = word_set("isso isto aquilo que se adeus tudo essas estas ainda também mais depois")
_RESUMED = re.compile(
    r"(?:[^—―–.!?:]{0,200} )?(?P<last>[^\W\d_]{2,30})(?P<stop>\.?) [—―–] (?P<word>[^\W\d_]{1,30})"
)
_HYPHEN = re.compile(r"(?:^|(?<= ))--?(?=[ ,.]|(?<=^-)[^\W\d_]|(?<=^--)[^\W\d_])")
_ADDRESSED = re.compile(r"(?i)\b(?:vocês?|me|te|senhora?|tu|cá|ah|oh|ei)\b[^.]{0,200}[?!]")
_DOTS = re.compile(r"(?<=[^\W\d_]|[?!])(?:\.{4,6}|…\.{1,3}|\.{1,3}…|\.\.)(?=[\s”\"»)]|$)")
_WORD_BEFORE = re.compile(r"(?<![\w./\\])\w{1,40}[?!]?$")
_DASHES, _QUOTES = "—―–-", '"“”«»'
_QUOTE = re.compile(f"[{_QUOTES}]")
_PARTNERS = {"“": "”", "«": "»", '"': '"'}
_REACH = 50


def _tags(paragraph: Paragraph) -> Iterator[re.Match[str]]:
    """Each "— disse ela" that follows a speech or a quotation."""
    text = paragraph.text
    for start, end in (*dialogue(text, fiction=True), *quotations(text)):
        tag = _TAG.match(text, start + len(text[start:end].rstrip()))
        if tag and _names_the_speaker(paragraph, tag):
            yield tag


def _names_the_speaker(paragraph: Paragraph, tag: re.Match[str]) -> bool:
    readings = paragraph.lexicon.readings(tag["verb"].lower())
    lemmas = {lemma for lemma, tag, _ in readings if tag.mood == "Ind" and tag.person != "2"}
    following = tag["next"] or ""
    says = not lemmas.isdisjoint(paragraph.tables["dizer"].rows)
    if tag["who"].istitle():  # "— Ele perguntou.", with nothing that he asked after it
        return says and not following and not tag.string.startswith(":", tag.end())
    if says or ("querer" in lemmas and following == "saber"):
        return tag["verb"].islower() or following not in _OBJECTS
    listed = not lemmas.isdisjoint(paragraph.tables["outros-verbos-de-fala"].rows)
    return listed and (tag["verb"].islower() or _is_a_subject(following))


def _is_a_subject(word: str, articles: str = "") -> bool:
    return word in _PRONOUNS or word.istitle() or word in articles.split()


@only_with(_DASHES + _QUOTES)
@paragraph_detector
def speech_tags(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    for tag in _tags(paragraph):
        last = _LAST_WORD.search(text, max(tag.start() - _REACH, 0), tag.start())
        verb, joint, stop = tag["who"] + tag["verb"], tag["joint"], last and last[2] == "."
        if not last or verb.isupper() or (stop and paragraph.lexicon.is_abbreviation(last[0])):
            continue
        quoted = joint[0] in '”"»'
        paused = last[2] or "," in joint
        named = paused and _is_a_subject(tag["next"] or "", "o a")
        if quoted and verb[0].isupper() and not named:
            continue  # after a quotation, the writer's own sentence often opens so
        if stop:
            joint = f"{joint[0]}, " if quoted else joint
            fix = Fix(last.start(), tag.end("verb"), last[1] + joint + verb.lower())
            yield Hit.of(fix, rule="ponto-antes-do-verbo-de-fala", verb=verb.lower())
        elif verb[0].isupper():
            fix = Fix(tag.start("who"), tag.end("verb"), verb.lower())
            yield Hit.of(fix, rule="maiuscula-no-verbo-de-fala")


@only_with(_DASHES)
@paragraph_detector
def resumed(paragraph: Paragraph) -> Iterator[Hit]:
    """After the narrator's words, a full stop and a capital go together."""
    text, lexicon = paragraph.text, paragraph.lexicon
    for tag in _tags(paragraph):
        again = _RESUMED.match(text, tag.start("verb")) if tag["joint"][0] not in '”"»' else None
        if not again or lexicon.is_abbreviation(again["last"] + "."):
            continue
        word = again["word"]
        classes = {reading.tag.pos for reading in lexicon.readings(word)}
        no_name = "PROPN" not in classes and not classes <= {"NOUN", "ADJ"}
        if again["stop"] and word.islower() and classes:
            fix = Fix(*again.span("word"), word.capitalize())
            yield Hit.of(fix, fault="Depois do ponto, a fala recomeça com maiúscula")
        elif not again["stop"] and word.istitle() and no_name:
            fix = Fix(*again.span("last"), again["last"] + ".")
            yield Hit.of(fix, fault="Se a fala recomeça com maiúscula, falta o ponto antes dela")


@only_with("-")
@paragraph_detector
def hyphens(paragraph: Paragraph) -> Iterator[Hit]:
    """A hyphen is an error in what is plainly dialogue. Elsewhere it may be a bullet."""
    text = paragraph.text
    if text[0] not in _DASHES or not any(dialogue(text, fiction=True)):
        return
    narrated = any(text[0] != "-" or _narrates(paragraph, tag) for tag in _tags(paragraph))
    plain = narrated or (text[0] == "-" and _ADDRESSED.search(text))
    dash = next((sign for sign in "—–―" if sign in text), "—")
    for match in _HYPHEN.finditer(text):
        fix = Fix(*match.span(), dash + " " * text[match.end()].isalpha())
        yield Hit.of(fix, rule="hifen-em-dialogo" if plain else "travessao-na-fala")


def _narrates(paragraph: Paragraph, tag: re.Match[str]) -> bool:
    """Unlike an item that describes something: "- Data - informa o dia da entrega"."""
    readings = paragraph.lexicon.readings(tag["verb"].lower())
    past = any(reading.tag.tense in ("Past", "Imp") for reading in readings)
    return past or bool(tag["who"]) or _is_a_subject(tag["next"] or "")


@paragraph_detector
def dots(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    for match in _DOTS.finditer(text) if ".." in text or "…" in text else ():
        word = _WORD_BEFORE.search(text, max(match.start() - _REACH, 0), match.start())
        if not word or (match[0] != ".." and paragraph.lexicon.is_abbreviation(f"{word[0]}.")):
            continue  # an abbreviation keeps its own dot before an ellipsis
        if match[0] == ".." and word[0][-1] in "?!":
            continue  # "Como?.." counts the question mark's dot
        ellipsis = "…" if "…" in match[0] else "..."
        ends = not text[match.end() :].lstrip()[:1].islower()
        signs = (".", ellipsis) if match[0] == ".." and ends else (ellipsis,)
        yield Hit.of(*(Fix(word.start(), match.end(), word[0] + sign) for sign in signs))


@only_with(_QUOTES)
@paragraph_detector
def mixed_quotes(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    marks = [match.start() for match in _QUOTE.finditer(text)]
    pairs = list(zip(marks[::2], marks[1::2], strict=False))
    # One stray or nested mark upsets the pairing of them all.
    if len(marks) % 2 or not all(_encloses(text, *pair) for pair in pairs):
        return
    for opening, closing in pairs:
        found = text[opening] + text[closing]
        wanted = "«»" if found[0] == "«" else "“”"
        if _PARTNERS.get(found[0]) != found[1]:
            for at, mark in zip((opening, closing), wanted, strict=True):
                yield Hit.of(Fix(at, at + 1, mark))


def _encloses(text: str, opening: int, closing: int) -> bool:
    outside = text[opening - 1 : opening] + text[closing + 1 : closing + 2]
    inside = text[opening + 1 : closing]
    return inside == inside.strip() != "" and not any(map(str.isalnum, outside))
