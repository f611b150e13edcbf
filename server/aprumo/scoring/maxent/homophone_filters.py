"""Filters for the classifier of homophones, which sees only three words on each side."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from aprumo.document import Tag, Token
from aprumo.patterns.tables import word_set
from aprumo.portuguese.homophones.pairs import is_a_word
from aprumo.portuguese.lists import word_list
from aprumo.scoring.maxent.neighbours import follows_verb, precedes_verb
from aprumo.scoring.maxent.verbless import lacks_a_verb

_BEFORE_HAVER = word_list("antes-de-haver") | {","}
_AFTER_MAS = word_list("depois-de-mas")
_AFTER_A = word_list("depois-de-a")
_CLITICS = word_list("pronomes-atonos")
#: Stands before the first word, like the pause that ended the last sentence.
_START = Token(",", 0, 0, ",", tag=Tag.of("PUNCT"))
_NARROWING = word_list("adverbios-de-precisao")
_WITH_A = word_list("verbos-com-a-quem")
_SOME = word_set("alguns algumas uns umas")
_LIKELY, _CERTAIN = 2.0, 20.0


def is_doubtful(tokens: Sequence[Token], token: Token) -> bool:
    """A cheap test that clears most uses of the commonest words."""
    after = token.index + token.parts
    if not is_a_word(tokens, token):
        return False
    word, following = token.written.lower(), tokens[after]
    before = tokens[token.index - 1] if token.index else _START
    if word == "esta":
        return following.lower not in (",", "ser", "ter") and not (
            _is_subject(tokens, token) or _is_object(tokens, token)
        )
    if word == "a" and before.lower == "," and _is_governed_from_afar(tokens, token):
        return False
    if word == "e" and _joins_two_phrases(tokens, token):
        return False
    if _opens_a_complement(word, tokens[after:]):
        return False
    if word in ("a", "da", "e"):
        return _may_be_verb(token, before, following) and not _is_contrast(tokens, token)
    if word in ("há", "dá", "é"):
        return _may_not_be_verb(tokens, token, before, following)
    return _may_be_other(tokens, token, before, following)


def _may_be_other(tokens: Sequence[Token], token: Token, before: Token, following: Token) -> bool:
    word, after = token.written.lower(), token.index + token.parts
    if word == "pais":
        return before.tag.number != "Plur" and not _is_bare(before, following)
    if word == "nós":  # not the knots, nor "nós atores"
        return before.tag.pos != "DET" and following.tag.pos != "NOUN"
    if word == "nos":
        said = any(t.lower == "nós" for t in tokens[max(0, token.index - 3) : token.index])
        return following.tag.verb_form != "Fin" or (following.lower.endswith("mos") and not said)
    if word == "mais":
        if following.lower in _NARROWING:
            return False
        earlier = {t.lower for t in tokens[max(0, after - 20) : token.index]}
        grades = following.tag.pos in ("ADJ", "ADV", "NOUN") or following.tag.verb_form == "Part"
        compares = "quanto" in earlier or (grades and not earlier.isdisjoint(("mais", "menos")))
        is_saying = following.lower == "vale" and "pena" not in {
            t.lower for t in tokens[after:][:3]
        }
        counts = following.tag.pos == "NUM" or (not token.index and _may_be_counted(following))
        return not (compares or counts or is_saying)
    if word == "mas":
        modifies = following.tag.pos == "ADJ" or not precedes_verb(tokens, token)
        describes = before.tag.pos == "ADJ" or before.tag.verb_form == "Part"
        opposes = describes and following.tag.pos == "ADJ"  # "pequena mas confortável"
        return before.tag.pos != "PUNCT" and modifies and not opposes
    return True


def _opens_a_complement(word: str, rest: Sequence[Token]) -> bool:
    """As in "a quem cabe decidir?", "está próxima a data" and "e preciso de ajuda"."""
    words = [word, *(token.lower for token in rest[:2])]
    if words[:2] == ["a", "quem"]:
        return rest[-1].form == "?" or any(token.lemma in _WITH_A for token in rest[1:3])
    if word == "está":
        adjective = any(reading.tag.pos == "ADJ" for reading in rest[0].readings)
        return adjective and words[2:] in (["a"], ["o"])
    return words == ["e", "preciso", "de"]


def _may_be_counted(word: Token) -> bool:
    plural = any((tag.pos, tag.number) == ("NOUN", "Plur") for _, tag, _ in word.readings)
    return word.lower in _SOME or (plural and word.tag.pos in ("NOUN", "VERB"))


def _is_bare(before: Token, following: Token) -> bool:
    """A plural needs no article, as a singular would: "há pais", "reunião de pais"."""
    opens = before.tag.pos == "VERB" or before.lower in ("se", "mais", "menos", "de")
    return opens and not (following.tag.pos == "ADJ" and following.tag.number == "Sing")


def _may_be_verb(token: Token, before: Token, following: Token) -> bool:
    word, tag = token.written.lower(), following.tag
    if word == "a":
        is_article = (tag.gender, tag.number) == ("Fem", "Sing") and following.lower != "uma"
        is_amount = tag.pos == "NUM" or following.lower == "pouco"
        return before.lower in _BEFORE_HAVER and not (is_article or is_amount or following.name)
    if word == "da":
        is_article = tag.pos in ("NOUN", "PROPN") and tag.number != "Plur"
        return token.parts == 1 or not (is_article and before.tag.pos == "NOUN")
    before_verb = tag.verb_form == "Fin" and following.lower != "preciso"
    return not before_verb and not (following.name and before.name)


def _is_governed_from_afar(tokens: Sequence[Token], token: Token) -> bool:
    """As in "foi condenado, em maio, a um ano", or the distance of ", a poucos metros"."""
    earlier = tokens[max(0, token.index - 20) : token.index]
    verb = any(t.tag.pos == "VERB" or t.tag.verb_form == "Part" for t in earlier)
    return verb and (
        sum(t.form == "," for t in earlier) > 1 or tokens[token.index + 1].lemma == "pouco"
    )


def _joins_two_phrases(tokens: Sequence[Token], token: Token) -> bool:
    """In "o mapa que você pediu e um lápis", the sentence has its verb before the clause."""
    earlier = tokens[: token.index]
    if not earlier or earlier[-1].tag.pos not in ("VERB", "ADJ", "PROPN"):
        return False
    return not lacks_a_verb([other for other in tokens if other.lower != "e"])


def _is_subject(tokens: Sequence[Token], token: Token) -> bool:
    """A finite verb comes next, but for adverbs and pronouns: "esta também foi"."""
    rest = tokens[token.index + 1 : token.index + 5]
    word = next((t for t in rest if t.tag.pos != "ADV" and t.lower not in _CLITICS), token)
    is_finite = word is not token and word.tag.verb_form == "Fin"
    only = all(reading.tag.verb_form == "Fin" for reading in word.readings)
    return is_finite and (only or word.lemma == "ser")


def _is_object(tokens: Sequence[Token], token: Token) -> bool:
    """It follows the main verb, or is set against "aquela"."""
    near = {t.lower for t in tokens[max(0, token.index - 8) : token.index]}
    after_verb = token.index and tokens[token.index - 1].tag.verb_form == "Fin"
    if after_verb and near.isdisjoint(("que", "quem", "onde", "se", "quando")):
        return True
    return any(t.written == "aquela" for t in tokens[token.index + 2 : token.index + 5])


def _is_contrast(tokens: Sequence[Token], token: Token) -> bool:
    """Either preposition in "refiro-me não a regras, mas a casos"."""
    if token.lower != "a" or not token.index:
        return False
    before = tokens[token.index - 1]
    if before.lower == "não":
        return (
            before.index > 0
            and tokens[before.index - 1].tag.pos != "NOUN"
            and follows_verb(tokens, token)
        )
    words = [t.lower for t in tokens[max(0, token.index - 20) : token.index]]
    return before.lower in ("mas", "e") and ("não", "a") in pairwise(words)


def _may_not_be_verb(
    tokens: Sequence[Token], token: Token, before: Token, following: Token
) -> bool:
    if token.lower == "é":
        return before is not _START and token.tag.pos == "CCONJ" and not following.name
    if token.lower == "há" and following.lower not in _AFTER_A:
        return False
    return before.tag.pos in ("NOUN", "ADJ", "VERB") and follows_verb(tokens, token)


def syntax_odds(tokens: Sequence[Token], token: Token) -> float:
    """What to add to the classifier's log-odds for a doubtful word."""
    word = token.written.lower()
    before = tokens[token.index - 1] if token.index else _START
    following = tokens[token.index + token.parts]
    if word == "da" and before.written.lower() in ("me", "te", "lhe", "lhes"):
        return _CERTAIN
    if word == "mais" and before.lower in (",", ";") and following.lower in _AFTER_MAS:
        return _LIKELY if precedes_verb(tokens, token) else 0.0
    return -_LIKELY if word == "mais" and following.tag.pos in ("NOUN", "ADJ") else 0.0
