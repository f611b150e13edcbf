"""Pronouns hyphenated to a verb form that cannot take them, or not in the shape that it asks for.

These words are misspelt, so the tokeniser may not have split them: they are read from the text.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.document import Tag, Token
from aprumo.patterns.tables import word_set
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.rewriting import cased_like

_ENCLITIC = re.compile(r"([^\W\d_]{2,30})-(me|te|se|nos|vos|lhes?|[ln]?[oa]s?)")
_OBJECTS = word_set("o a os as")
_AUXILIARIES = word_set("ter haver")
_HOSTS = word_set("PRON NOUN PROPN ADV SCONJ")  # after these, a pronoun may precede its verb


def _enclitics(context: Context) -> Iterator[tuple[Token, str, str]]:
    """Each word of the shape verb-pronoun: its first token, the verb and the pronoun."""
    if "-" in context.sentence.text:
        for token in context.tokens:
            if "-" in token.written and not token.part:
                match = _ENCLITIC.fullmatch(token.written.lower())
                if match:
                    yield token, match[1], match[2]


def _verb_tags(context: Context, form: str) -> list[Tag]:
    return [r.tag for r in context.lexicon.readings(form) if r.tag.pos in ("VERB", "AUX")]


def _plain(pronoun: str) -> str:
    return pronoun[1:] if pronoun[1:] in _OBJECTS and pronoun != "nos" else pronoun


def _fix(token: Token, text: str) -> Fix:
    return Fix(token.start, token.end, cased_like(token.written, text))


def _is_future(tag: Tag) -> bool:
    return tag.mood == "Cnd" or (tag.mood == "Ind" and tag.tense == "Fut")


@sentence_detector
def after_future(context: Context) -> Iterator[Hit]:
    for token, verb, pronoun in _enclitics(context):
        # An l follows an infinitive: "pará-lo" is from "parar".
        if pronoun[0] == "l" and pronoun[1] != "h":
            continue
        tags = _verb_tags(context, verb) or _verb_tags(context, verb + "s")
        if not tags or not all(map(_is_future, tags)):
            continue
        verb = verb + "s" if verb.endswith("mo") else verb
        inside = _fix(token, context.lexicon.attach(verb, _plain(pronoun)))
        if token.index and context.tokens[token.index - 1].tag.pos in _HOSTS:
            yield Hit.of(_fix(token, f"{_plain(pronoun)} {verb}"), inside)
        else:
            yield Hit.of(inside)


@sentence_detector
def after_participle(context: Context) -> Iterator[Hit]:
    for token, verb, pronoun in _enclitics(context):
        before = context.tokens[max(token.index - 2, 0) : token.index]
        if before and before[-1].tag.pos == "ADV":
            before.pop()
        if not before or before[-1].lemma not in _AUXILIARIES or before[-1].parts > 1:
            continue
        if not any(tag.verb_form == "Part" for tag in _verb_tags(context, verb)):
            continue
        auxiliary, pronoun = before[-1], _plain(pronoun)
        if pronoun not in _OBJECTS:
            yield Hit.of(_fix(token, f"{pronoun} {verb}"))
            continue
        if auxiliary.index and auxiliary.tag.verb_form == "Fin":
            moved = f"{pronoun} {auxiliary.lower}"
        else:
            moved = context.lexicon.attach(auxiliary.lower, pronoun)
        rest = context.sentence.text[auxiliary.end : token.start + len(verb)]
        yield Hit.of(Fix(auxiliary.start, token.end, cased_like(auxiliary.written, moved) + rest))


@sentence_detector
def unadapted(context: Context) -> Iterator[Hit]:
    for token, verb, pronoun in _enclitics(context):
        plain = _plain(pronoun)
        if plain not in _OBJECTS or not verb.endswith(("r", "mos", "z", "m", "ão", "õe")):
            continue
        tags = _verb_tags(context, verb)
        if tags and not all(map(_is_future, tags)) and not context.lexicon.knows(token.written):
            yield Hit.of(_fix(token, context.lexicon.attach(verb, plain)))
