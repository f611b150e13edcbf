"""Irregular verbs conjugated as if they were regular."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.document import Tag, Token
from aprumo.lexicon import Lexicon
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.lists import word_list
from aprumo.portuguese.rewriting import cased_like

_PAST, _IMPERFECT = "Mood=Ind|Tense=Past", "Mood=Ind|Tense=Imp"
_PAST_SUBJUNCTIVE = "Mood=Sub|Tense=Past"
# What follows the theme vowel in a regular verb, with the tense and person that it marks.
_ENDINGS = {
    "u": (_PAST, "3", "Sing"),
    "ram": (_PAST, "3", "Plur"),
    "sse": (_PAST_SUBJUNCTIVE, "3", "Sing"),
    "ssem": (_PAST_SUBJUNCTIVE, "3", "Plur"),
    "ssemos": (_PAST_SUBJUNCTIVE, "1", "Plur"),
}
_REGULARISED = re.compile(
    r"(\w*(?:t|v|faz|diz|traz|cab|sab)[eê]|\w*v[ií]|\w*p[oô])(u|ram|sse|ssem|ssemos)"
    r"|(\w+t|\w+v)(ia|iam)"
)
_LOOSE_PRONOUN = re.compile(r"[\s–-]{1,3}l[oa]s?\b")
_CLITICS = word_list("pronomes-atonos")
_TAILS = (*_ENDINGS, "ia", "iam")
_PLAIN = str.maketrans("êíô", "eio")
_IMPERSONAL = word_list("subjuntivos-por-se")


def _finite(lexicon: Lexicon, lemma: str, tense: str, person: str, number: str) -> tuple[str, ...]:
    tag = Tag.of("VERB", f"{tense}|Person={person}|Number={number}|VerbForm=Fin")
    return lexicon.inflect(lemma, tag)


def _is_verb(lexicon: Lexicon, lemma: str) -> bool:
    return any(r.lemma == lemma and r.tag.verb_form == "Inf" for r in lexicon.readings(lemma))


@sentence_detector
def regularised(context: Context) -> Iterator[Hit]:
    """Forms that no dictionary has: "manteu", "propossem", "entretia"."""
    for token in context.tokens:
        if not token.lower.endswith(_TAILS) or (token.readings and not token.readings[0].guessed):
            continue
        match = _REGULARISED.fullmatch(token.lower)
        if not match:
            continue
        if match[1]:
            lemmas, slot = [match[1].translate(_PLAIN) + "r"], _ENDINGS[match[2]]
        else:
            lemmas = [match[3] + "er", match[3] + "ir"]
            slot = _IMPERFECT, "3", "Plur" if match[4] == "iam" else "Sing"
        for lemma in lemmas:
            forms = (
                _finite(context.lexicon, lemma, *slot) if _is_verb(context.lexicon, lemma) else ()
            )
            # A form that differs by an accent is a matter of spelling.
            if forms and len(forms[0]) != len(token.lower) and token.tag.pos != "PROPN":
                # "Manteram" may also be the future, which sounds the same.
                future = [token.lower[:-2] + "ão"] * token.lower.endswith("ram")
                known = filter(context.lexicon.knows, future)
                fixes = (context.replace(token, form) for form in (forms[0], *known))
                yield Hit.of(*fixes, verb=lemma)
                break


@sentence_detector
def misplaced_hyphen(context: Context) -> Iterator[Hit]:
    """The endings -mos and -sse taken for pronouns, and the pronoun -se for an ending."""
    tokens = context.tokens
    for token in tokens:
        word = token.written.lower()
        if token.part or not word.endswith(("-mos", "-se", "sse")):
            continue
        if word.endswith("-mos"):
            form = _first_plural(context.lexicon, word.removesuffix("-mos"))
        elif word.endswith("-se"):
            form = word.replace("-se", "sse") if _is_hypothesis(tokens, token) else None
        else:
            form = word.removesuffix("sse") + "-se" if _is_statement(tokens, token) else None
        if form and context.lexicon.knows(form):
            yield Hit.of(Fix(token.start, token.end, cased_like(token.written, form)))


@sentence_detector
def accented_infinitive(context: Context) -> Iterator[Hit]:
    """The shape that an infinitive has before "-lo", with no pronoun after it: "vou mandá"."""
    for token in context.tokens[1:]:
        if len(token.form) > 3 and token.lower.endswith(("á", "ê")) and token.parts == 1:
            infinitive = token.lower[:-1] + ("ar" if token.lower[-1] == "á" else "er")
            known = any(
                tag.verb_form == "Inf" for _, tag, _ in context.lexicon.readings(infinitive)
            )
            itself = any(tag.verb_form != "Inf" for _, tag, _ in token.readings)
            if known and not itself and token.form.islower() and _awaits_a_verb(context, token):
                yield Hit.of(context.replace(token, infinitive))


def _awaits_a_verb(context: Context, token: Token) -> bool:
    before = [
        t for t in context.tokens[max(token.index - 2, 0) : token.index] if t.lower not in _CLITICS
    ]
    cut_off = _LOOSE_PRONOUN.match(context.sentence.text, token.end)
    return bool(before) and before[-1].tag.pos in ("VERB", "AUX", "ADP", "SCONJ") and not cut_off


def _first_plural(lexicon: Lexicon, stem: str) -> str | None:
    joined = stem + "mos"
    forms = (joined, *lexicon.accent_variants(joined))
    return next((form for form in forms if lexicon.knows(form)), None)


def _is_hypothesis(tokens: list[Token], verb: Token) -> bool:
    """An indicative with -se, after "se" and its subject, where a conditional answers it."""
    before = [t.lower for t in tokens[max(verb.index - 4, 0) : verb.index] if t.lower != "não"]
    if verb.tag.tense not in ("Pres", "Past") or not before:
        return False
    if before[-1] == "eu":
        return True
    earlier = tokens[max(verb.index - 4, 0) : verb.index - 1]
    conditional = any(t.lower in ("se", "caso") and t.tag.pos == "SCONJ" for t in earlier)
    return conditional and "," not in before and any(t.tag.mood == "Cnd" for t in tokens)


def _is_statement(tokens: list[Token], verb: Token) -> bool:
    """A past subjunctive that opens a sentence, with nothing for it to depend on."""
    if verb.index > 4 or verb.lower not in _IMPERSONAL:
        return False
    opens = not verb.index or tokens[verb.index - 1].form == ","
    subordinate = any(t.lower in ("se", "que", "caso", "talvez") for t in tokens[: verb.index])
    return opens and not subordinate and not any(t.tag.mood == "Cnd" for t in tokens)
