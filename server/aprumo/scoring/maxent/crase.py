"""The odds of a crase, from the words around a site and from the sentence's analysis.

Word features need no analysis, so they are learned from millions of words, and from "o" against
"ao" too. Syntax features are always taken from a sentence that lacks the accent, since the accent
itself would change the tags and arcs.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from aprumo import lexicon
from aprumo.document import Token
from aprumo.portuguese.crase.detect import Missing
from aprumo.portuguese.crase.governors import POSTPOSED, Governor, find_governor
from aprumo.portuguese.crase.sites import Site, clause_before, feminine_noun, subject_of_next_verb
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import word_list
from aprumo.portuguese.valency import has_own_subject
from aprumo.scoring import Candidate, Score
from aprumo.scoring.maxent import models
from aprumo.scoring.maxent.verbless import is_the_lacking_verb
from aprumo.scoring.thresholds import probability

CRASE, PLAIN = "crase", "plain"
_WORD = re.compile(r"\w+(?:-\w+)*|[^\w\s\"'“”‘’«»]")
_LEFT, _RIGHT = 9, 3
# Log-odds by its words alone, above which a written crase is not worth a second analysis.
_PLAUSIBLE = -1.0
_JUDGING = word_list("verbos-de-julgar")


class Word(NamedTuple):
    text: str
    stem: str  # what its inflected forms share
    shape: str  # its possible classes
    verb: str  # its lemma, if it can only be a verb or is a common one


@lru_cache(8192)
def describe(written: str) -> Word:
    """What the lexicon says of a word, out of context."""
    text = written.lower()
    if not text[0].isalpha():
        text = "0" if text[0].isdigit() else text
        return Word(text, text, text, "")
    dictionary = lexicon.load()
    readings, suffix = dictionary.readings(text), ""
    if not readings and (splits := dictionary.splits(text)):
        if "-" not in text:
            return Word(text, text, splits[0][0] + "+", "")
        readings, suffix = dictionary.readings(splits[0][0]), "-se" if text[-3:] == "-se" else "-o"
    classes = sorted({r.tag.verb_form or r.tag.pos for r in readings})
    verbs = [r.lemma for r in readings if r.tag.verb_form in ("Fin", "Inf", "Ger")]
    nominals = [r.lemma for r in readings if r.tag.pos in ("NOUN", "ADJ")]
    if not set(classes).isdisjoint(("ADP", "CCONJ", "SCONJ", "DET", "PRON")):
        return Word(text, text, text, "")
    if "Part" in classes:
        return Word(text, text.removesuffix("s")[:-1] + "o", "Part", "")
    shape = "/".join(classes) + suffix if written.islower() or verbs else "Name"
    verb = verbs[0] + suffix if verbs and not nominals else ""
    return Word(text, verb or (nominals[0] if nominals else text), shape, verb)


def word_features(text: str, start: int, end: int) -> list[str]:
    """Features of the words around `text[start:end]`, blind to its accent."""
    left = [*map(describe, _WORD.findall(text[max(0, start - 80) : start])[-_LEFT:])][::-1]
    right = [*map(describe, _WORD.findall(text[end : end + 50])[:_RIGHT])]
    edge = [describe(".")] * 3
    l1, l2, l3 = (left + edge)[:3]
    r1, r2, r3 = (right + edge)[:3]
    written = text[start:end].lower()
    kind = ("m" if "o" in written else "f") + ("p" if written.endswith("s") else "s")
    verb = next((word.verb for word in left[1:] if word.verb), "")
    features = [
        f"k {kind}",
        f"l {l1.text}",
        f"ls {l1.stem}",
        f"lk {l1.shape} {kind}",
        f"ll {l2.text} {l1.stem}",
        f"lls {l2.stem} {l1.stem}",
        f"lll {l3.text} {l2.text} {l1.text}",
        f"cl {l2.shape} {l1.stem}",
        f"lc {l2.stem} {l1.shape}",
        f"ccc {l3.shape} {l2.shape} {l1.shape}",
        f"r {r1.text}",
        f"rr {r1.text} {r2.text}",
        f"rc {r1.shape} {r2.shape} {r3.shape}",
        f"lr {l1.stem} {r1.text}",
        f"cr {l1.shape} {r1.text}",
        f"c.c {l1.shape} {r2.shape}",
        f"v {verb} {l1.shape}" if not l1.verb else "v",
        f"vr {verb} {r1.text}" if not l1.verb else "vr",
    ]
    if l1.text in ("e", "ou", ",", "também", "como", "quanto"):
        # Items of a list repeat the preposition of the first.
        articles = word_list("artigos-e-contracoes")
        earlier = next((w.text for w in left if w.text in articles), "")
        features.append(f"and {l1.text} {earlier.rstrip('s')}")
    return features


def syntax_features(tokens: Sequence[Token], site: Site, governor: Governor | None) -> list[str]:
    """Features of the analysis of a sentence in which the site has no accent."""
    word, noun = site
    before = tokens[word.index - 1] if word.index else None
    left = f"{before.tag.pos}{before.tag.verb_form}" if before else "^"
    head = tokens[noun.head] if noun.head >= 0 else noun
    side = "<" if head.index < noun.index else ">"
    clause = clause_before(tokens, word)
    verb = next((token for token in clause if token.tag.pos in ("VERB", "AUX")), None)
    kind = governor.kind if governor else ""
    features = [
        "syntax",
        f"g {kind}",
        f"g {kind} {site.sure_article}",
        f"t {word.tag.pos} {min(int(word.margin) // 2, 4)}",
        f"p {left}",
        f"pa {left} {before.relation if before else ''}",
        f"a {noun.relation} {side}",
        f"pa {left} {noun.relation} {side}",
        f"s {left} {subject_of_next_verb(tokens, noun)} {verb is None}",
    ]
    if verb:
        features.append(f"o {left} {verb.tag.pos} {has_own_subject(tokens, verb)}")
    if noun.relation == "conj":
        case = next((child.lower for child in head.children if child.relation == "case"), "")
        features.append(f"conj {case}")
    return features


def score_missing(context: Context, candidate: Candidate) -> Score:
    missing: Missing = candidate.evidence
    site, governor, listed = missing
    if not (governor or listed) and _may_lack_preposition(context.tokens, site):
        return models.thresholds().score(candidate, 0.0)
    odds = _odds(context.sentence.text, context.tokens, site, governor)
    key = f"crase {governor.kind}" if governor else ""
    return models.thresholds().score(candidate, probability(odds), key)


def score_undue(context: Context, candidate: Candidate) -> Score:
    return models.thresholds().score(candidate, _undue(context, candidate), "crase undue")


def score_acute(context: Context, candidate: Candidate) -> Score:
    odds = _log_odds(word_features(context.sentence.text, candidate.start, candidate.end))
    return models.thresholds().score(candidate, probability(odds), "crase acute")


def _undue(context: Context, candidate: Candidate) -> float:
    """The accent would give the answer away, so the sentence is analysed again without it."""
    text, fix = context.sentence.text, candidate.fixes[0]
    if _log_odds(word_features(text, fix.start, fix.end)) > _PLAUSIBLE:
        return 0.0
    tokens = context.reanalyze(fix).tokens
    word = next((token for token in tokens if token.start == fix.start), None)
    noun = feminine_noun(tokens, word) if word else None
    if not word or not noun or find_governor(tokens, Site(word, noun), context.tables):
        return 0.0
    return probability(-_odds(text, tokens, Site(word, noun), None))


def _odds(text: str, tokens: Sequence[Token], site: Site, governor: Governor | None) -> float:
    features = word_features(text, site.word.start, site.word.end)
    return _log_odds(features + syntax_features(tokens, site, governor))


def _log_odds(features: Sequence[str]) -> float:
    return models.log_odds(models.load("crase"), CRASE, features)


def _may_lack_preposition(tokens: Sequence[Token], site: Site) -> bool:
    """Readings with no crase, which the classifier's short view does not rule out."""
    word, noun = site
    earlier = clause_before(tokens, word)
    if not earlier or earlier[0].tag.pos == "CCONJ":
        return True
    if (
        noun.lower in POSTPOSED
        or noun.lower == "vezes"
        or not noun.readings
        or subject_of_next_verb(tokens, noun)
    ):
        return True
    before = earlier[0]
    if before.tag.pos in ("NOUN", "ADJ") and is_the_lacking_verb(tokens, before):
        return True
    if before.lower in ("forma", "maneira", "modo") or _is_led_to_act(tokens, site, before):
        return True
    judged = before.tag.pos == "ADJ" and any(t.lemma in _JUDGING for t in earlier[1:3])
    if judged:
        return True  # "acho favorável a oferta"
    if before.tag.verb_form == "Part" and (before.tag.gender == "Fem" or len(earlier) == 1):
        return True  # "foi enviada a carta", "tinha saído, avisado a mãe"
    # "Tem como tema a justiça", "quanto a passagem custa?"
    return any(token.lower == "como" for token in earlier[:6]) or earlier[0].lower == "quanto"


def _is_led_to_act(tokens: Sequence[Token], site: Site, verb: Token) -> bool:
    """The noun is the object in "levar a turma a pensar"."""
    rest = tokens[site.noun.index + 1 : site.noun.index + 7]
    acts = any(one.lower == "a" and other.tag.verb_form == "Inf" for one, other in pairwise(rest))
    return acts and verb.lemma in ("levar", "induzir", "conduzir", "obrigar", "forçar")
