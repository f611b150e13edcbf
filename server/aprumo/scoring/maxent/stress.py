"""Scores a word against the one that its accent would make of it.

The odds of a slip are those of the two words in edited text, times how much better the context
suits the class of the other word, times the rate at which writers make such a slip.
"""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Tag, Token
from aprumo.lexicon import Lexicon
from aprumo.maxent import SCALE
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.homophones.stress import NOMINAL, Stress
from aprumo.portuguese.lists import word_list
from aprumo.scoring import Candidate, Score
from aprumo.scoring.maxent import models
from aprumo.scoring.maxent.neighbours import follows_verb, word_features
from aprumo.scoring.thresholds import probability

MODEL = "stress"
_BEFORE_VERB = word_list("so-antes-de-verbo")
_BEFORE_NOUN = word_list("so-antes-de-nome")
_OBJECTS = word_list("abrem-objeto")
#: What the tagger's opinion adds or takes away.
_TAGGER = 1.5
#: What a word that only a noun, or only a verb, can follow adds or takes away.
_SURE = 4.0
#: The odds of two words of which the corpus had neither.
_UNSEEN = 1.5


def score(context: Context, candidate: Candidate) -> Score:
    stress: Stress = candidate.evidence
    word, meant, prior = stress
    # With no counts, the verb may be a common one ("indica"), so a neighbour must rule it out.
    if prior is None and _syntax_odds(context.tokens, word) <= 0:
        return models.thresholds().score(candidate, 0.0)
    odds = (_UNSEEN if prior is None else prior) + context_odds(context, word, meant)
    return models.thresholds().score(candidate, probability(odds))


def classes_of(tag: Tag) -> list[str]:
    """The classifier's labels that fit a tag."""
    if tag.pos in NOMINAL or tag.verb_form == "Part":
        genders = tag.gender[:1] or "MF"
        return [gender + number for gender in genders for number in tag.number[:1] or "SP"]
    if tag.verb_form == "Fin":
        return [f"V{'1' if tag.person == '1' else '3'}{tag.number[:1]}"]
    return []


def word_classes(lexicon: Lexicon, word: str) -> set[str]:
    return {label for reading in lexicon.readings(word) for label in classes_of(reading.tag)}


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
    model = models.load(MODEL)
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
