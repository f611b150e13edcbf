"""Words that an accent turns from verb into noun or adjective: "pratica" and "prática".

The odds of a slip are those of the two words in edited text, times how much better the context
suits the class of the other word, times the rate at which writers make such a slip.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from aprumo.document import Tag, Token
from aprumo.lexicon import Lexicon
from aprumo.maxent import SCALE, Model
from aprumo.patterns.tables import word_set
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.homophones.features import follows_verb, word_features
from aprumo.resources import MODELS

_NOMINAL = ("NOUN", "ADJ")
_BEFORE_VERB = word_set("eu tu ele ela você me te se lhe lhes")
_BEFORE_NOUN = word_set("de em com sem por sob um uma sua seu minha meu nossa nosso")
_OBJECTS = word_set("o os as um uma meu minha meus minhas")
_TWO_SPELLINGS = ("necropsia", "necropsias", "biopsia", "autopsia", "quorum")  # either is right
_IN_TITLES = word_set("publico publica publicos publicas policia republica politica ministerio")
#: Log-odds that must be passed: writers drop an accent far more often than they add one.
_LOST, _STRAY = 3.0, 4.2
#: What the tagger's opinion adds or takes away.
_TAGGER = 1.5
#: What a word that only a noun, or only a verb, can follow adds or takes away.
_SURE = 4.0
#: The odds of two words of which the corpus had neither.
_UNSEEN = 1.5


def classes_of(tag: Tag) -> list[str]:
    """The classifier's labels that fit a tag."""
    if tag.pos in _NOMINAL or tag.verb_form == "Part":
        genders = tag.gender[:1] or "MF"
        return [gender + number for gender in genders for number in tag.number[:1] or "SP"]
    if tag.verb_form == "Fin":
        return [f"V{'1' if tag.person == '1' else '3'}{tag.number[:1]}"]
    return []


def word_classes(lexicon: Lexicon, word: str) -> set[str]:
    return {label for reading in lexicon.readings(word) for label in classes_of(reading.tag)}


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    priors = _model().extras["priors"]
    for token in context.tokens:
        if token.lower in priors:
            meant, prior = priors[token.lower]
        elif meant := _unseen_variant(context.lexicon, token):
            if _syntax_odds(context.tokens, token) <= 0:
                continue  # the verb may be a common one ("indica"), so a neighbour must rule it out
            prior = _UNSEEN
        else:
            continue
        lost = _accents(meant) > _accents(token.lower)
        rule = "acento-esquecido" if lost else "acento-indevido"
        if rule not in context.rules or not _is_doubtful(context.tokens, token, lost):
            continue
        if prior + context_odds(context, token, meant) > (_LOST if lost else _STRAY):
            yield Hit.of(context.replace(token, meant), rule=rule, word=token)


def _accents(word: str) -> int:
    return sum(not letter.isascii() for letter in word)


def _unseen_variant(lexicon: Lexicon, token: Token) -> str:
    """The noun or adjective that the tagger saw in a word that can only be a verb."""
    if token.tag.pos not in _NOMINAL or not token.readings:
        return ""
    for reading in token.readings:
        if reading.tag.verb_form != "Fin":
            return ""
    for variant in lexicon.accent_variants(token.lower):
        # The word list gives "cantão" a feminine, "cantã", which nobody uses.
        if variant[-1] != "ã" and any(r.tag.pos in _NOMINAL for r in lexicon.readings(variant)):
            return variant
    return ""


def _is_doubtful(tokens: Sequence[Token], token: Token, lost: bool) -> bool:
    is_name = token.tag.pos == "PROPN" and any(r.tag.pos == "PROPN" for r in token.readings)
    if token.index and not token.form.islower():
        is_name = token.lower not in _IN_TITLES
    if token.parts > 1 or is_name or token.lower in _TWO_SPELLINGS:
        return False  # people and brands spell their names as they like
    if not token.index:
        return True
    before = tokens[token.index - 1]
    if token.lower == "avos" and before.tag.pos == "NUM":
        return False  # "três doze avos"
    if not lost and before.lower == "se" and before.part:
        return False  # "tornou-se séria"
    if not lost:
        return before.tag.pos not in ("DET", "ADP", "NUM", "CCONJ")
    if before.lemma in ("ter", "haver") and any(r.tag.verb_form == "Part" for r in token.readings):
        return False  # "tem valido a pena"
    return before.lower not in ("#", "@", "/", "_")


def _syntax_odds(tokens: Sequence[Token], token: Token) -> float:
    """What the neighbours say for a noun or adjective here, and against a finite verb."""
    following = tokens[token.index + 1] if tokens[token.index + 1 :] else token
    if not token.index:
        return -2 * _SURE if following.lower in _OBJECTS and following.parts == 1 else 0.0
    before = tokens[token.index - 1]
    earlier = tokens[token.index - 2].lower if token.index > 1 else ""
    if before.tag.pos == "CCONJ" and follows_verb(tokens, token):
        # It may be the second of two verbs.
        return (
            -1.5 * _SURE if following.lower in _OBJECTS or following.tag.pos == "ADP" else -_TAGGER
        )
    if before.lower in _BEFORE_NOUN or (before.tag.pos == "DET" and (before.part or not earlier)):
        return _SURE
    if before.part:
        return 0.0
    if before.lower in _BEFORE_VERB or (before.tag.pos == "ADV" and earlier in ("eu", "tu")):
        return -_SURE
    if before.lower in ("o", "a", "os", "as") and earlier in ("quem", "não", "eu", "ele", "ela"):
        return -_SURE if earlier == "não" else -3 * _SURE  # a pronoun, not an article
    is_noun = all(reading.tag.pos == "NOUN" for reading in token.readings)
    if (
        is_noun
        and (before.tag.pos == "NOUN" or before.lower == "não")
        and not follows_verb(tokens, token)
    ):
        return -1.5 * _SURE  # the clause has its subject, and still lacks its verb
    return 0.0


def context_odds(context: Context, token: Token, meant: str) -> float:
    """How much better the place suits `meant` than the written word, as a log-likelihood ratio."""
    ours, theirs = word_classes(context.lexicon, token.lower), word_classes(context.lexicon, meant)
    if not is_verb(ours):
        ours -= theirs  # a noun that is listed without its accent too
    if not ours or not theirs:
        return 0.0
    model = _model()
    scores = model.scores(word_features(context.sentence.text, token.start, token.end))
    shares = model.extras["shares"]
    fit = {label: s / SCALE - shares[label] for label, s in zip(model.labels, scores, strict=True)}
    odds: float = max(fit.get(c, 0.0) for c in theirs) - max(fit.get(c, 0.0) for c in ours)
    tagged = set(classes_of(token.tag))
    if is_verb(ours) != is_verb(theirs):
        odds += _syntax_odds(context.tokens, token) * (1 if is_verb(ours) else -1)
    if is_verb(ours) and _follows_its_subject(context, token, meant):
        odds -= _SURE
    return odds + _TAGGER * (bool(tagged & theirs) - bool(tagged & ours))


def _follows_its_subject(context: Context, token: Token, meant: str) -> bool:
    """In "quando a pessoa bebe", a second noun would leave the clause with no verb."""
    tokens, readings = context.tokens, context.lexicon.readings(meant)
    after_noun = token.index > 0 and tokens[token.index - 1].tag.pos == "NOUN"
    is_noun = all(reading.tag.pos == "NOUN" for reading in readings)
    return after_noun and is_noun and not follows_verb(tokens, token)


def is_verb(classes: set[str]) -> bool:
    return all(label[0] == "V" for label in classes)


@cache
def _model() -> Model:
    return Model.load(MODELS / "classifiers" / "stress.maxent")
