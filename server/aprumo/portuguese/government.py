"""A preposition that governs a whole clause, and so stays apart from the clause's subject."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.lists import word_list

_ADVERBS = word_list("adverbios-com-de")
_NOUNS = word_list("nomes-com-oracao")
_TAKE_INFINITIVE = word_list("pedem-infinitivo")
_EVENTS = word_list("acontecimentos")
_SAID_OF_EVENTS = word_list("ditos-de-acontecimento")
_IN_SUBJECT = ("DET", "NOUN", "PROPN", "ADJ", "NUM", "PRON", "ADV")


@sentence_detector
def fused_subject(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for token in tokens[1:]:
        if token.lower != "de" or token.parts != 2:
            continue
        governor, second = tokens[token.index - 1], tokens[token.index + 1]
        if second.tag.pos == "ADV" or not _takes_clause(tokens, governor):
            continue
        verb = _infinitive_after(tokens, second)
        subject = next((t for t in tokens[second.index :] if t.tag.pos != "DET"), second)
        if not verb or verb is subject or _is_adverbial(governor, subject, verb):
            continue
        if verb.tag.number == "Plur" or not _belongs_elsewhere(tokens, governor):
            apart = f"{token.written[0]}{'E' if token.written.isupper() else 'e'} "
            fix = Fix(token.start, token.end, apart + token.written[1:])
            yield Hit.of(fix, subject=subject.form, verb=verb)


def _takes_clause(tokens: Sequence[Token], word: Token) -> bool:
    before = tokens[word.index - 1].lower if word.index else ""
    if word.lower in ("vez", "fim", "ponto"):
        return tokens[word.index - 1].written.lower() == ("em" if word.lower == "vez" else "a")
    if word.lower in ("meio", "tempo"):
        return before in ("um", "é")
    return word.lower in _ADVERBS or word.lower in _NOUNS


def _infinitive_after(tokens: Sequence[Token], first: Token) -> Token | None:
    """The infinitive that follows the noun phrase which begins at `first`."""
    previous = first
    for token in tokens[first.index + 1 : first.index + 11]:
        # The future subjunctive is spelt alike, but needs a conjunction.
        if token.tag.verb_form == "Inf" or (token.tag.mood, token.tag.tense) == ("Sub", "Fut"):
            return token if previous.tag.pos not in ("ADP", "DET") else None
        inside = token.tag.pos in _IN_SUBJECT or token.tag.verb_form == "Part"
        if not (inside or token.lower == "de") or token.lower in ("que", "como", "onde", "quem"):
            return None
        if token.tag.pos == "DET" and previous.tag.pos != "DET" and not token.part:
            return None  # another subject begins
        previous = token
    return None


def _is_adverbial(governor: Token, subject: Token, verb: Token) -> bool:
    """The phrase is whole without the verb, and lacks only a comma: "depois da aula estudar"."""
    whole = governor.lower in _ADVERBS and subject.lower in _EVENTS
    return whole and verb.lemma not in _SAID_OF_EVENTS


def _belongs_elsewhere(tokens: Sequence[Token], governor: Token) -> bool:
    """The infinitive completes an earlier word: "resolveu depois do jantar sair"."""
    for token in reversed(tokens[max(0, governor.index - 4) : governor.index]):
        if token.tag.pos == "PUNCT":
            return False
        if token.lemma in _TAKE_INFINITIVE and token.tag.pos in ("VERB", "AUX", "ADP"):
            return True
    return False
