"""The "r" of the infinitive, which speech drops: "vai está" for "vai estar", and the reverse."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.patterns.terms import is_sure
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.lists import word_list

_MODALS = word_list("modais")
_GOING = word_list("ir-auxiliar")
_BEGINNING = word_list("auxiliares-com-a")
_PREPOSITIONS = word_list("antes-do-infinitivo")
_BETWEEN = word_list("pronomes-atonos") | {"não"}
_SUBJECTS = word_list("sujeitos-singulares")
#: Forms that sound exactly like their infinitive.
_STRESSED = {"está": "estar", "dá": "dar", "vê": "ver", "lê": "ler", "crê": "crer"}
_FINITE = {infinitive: finite for finite, infinitive in _STRESSED.items()}
_NOT_INFINITIVES = word_list("nunca-infinitivos")


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for token in tokens[1:]:
        if token.lower in _FINITE and token.parts == 1:
            if "infinitivo-indevido" in context.rules and _needs_finite(tokens, token):
                fix = context.replace(token, _FINITE[token.lower])
                yield Hit.of(fix, rule="infinitivo-indevido", word=token)
        elif token.parts == 1 and _is_finite(token):
            infinitive = _infinitive(token, tokens[token.index + 1 : token.index + 3])
            if infinitive and "infinitivo-sem-r" in context.rules and _is_governed(context, token):
                fix = context.replace(token, infinitive)
                yield Hit.of(fix, rule="infinitivo-sem-r", word=token)


def _is_finite(token: Token) -> bool:
    """After "a", the tagger may call a word a noun that can only be a verb."""
    miscalled = token.tag.pos == "NOUN" and bool(token.readings) and not _may_be_noun(token)
    return miscalled or token.tag.verb_form == "Fin" or token.lower == "esta"


def _infinitive(token: Token, after: Sequence[Token]) -> str:
    """The infinitive that the word would be with an "r", unless it may be a noun."""
    word = token.lower
    if word[-1] not in "aeiáêí" or word in _NOT_INFINITIVES or not token.form.islower():
        return ""
    if word == "esta":
        placed = any(t.lower in ("lá", "em", "com") or t.tag.verb_form == "Ger" for t in after[:1])
        return "estar" if token.lemma == "estar" and (is_sure(token) or placed) else ""
    if not token.readings:
        return ""
    infinitive = word[:-1] + word[-1].translate(str.maketrans("áêí", "aei")) + "r"
    has_object = [t.tag.pos for t in after] == ["DET", "NOUN"] and after[1].relation == "obj"
    is_verb = is_sure(token) or has_object or not _may_be_noun(token)
    lemmas = {token.lemma} if token.tag.verb_form else {r.lemma for r in token.readings}
    return infinitive if infinitive in lemmas and is_verb else ""


def _is_governed(context: Context, verb: Token) -> bool:
    """It follows a word after which only an infinitive can stand."""
    tokens, at = context.tokens, verb.index - 1
    while at and tokens[at].lower in _BETWEEN and verb.index - at < 3:
        at -= 1
    word, earlier = tokens[at], tokens[max(0, at - 6) : at]
    if word.lower in _PREPOSITIONS:
        is_verb = word.lower == "para" and word.tag.pos == "VERB"
        is_noun = at + 1 == verb.index and not _is_plainly_verb(context, verb)
        is_noun = is_noun or (word.lower, verb.lower) == ("por", "esta")
        return word.parts == 1 and not (is_verb or is_noun)
    if word.lower == "que":
        return bool(earlier) and earlier[-1].lemma == "ter" and not _in_clause(earlier[:-1])
    if word.lower == "a" and word.parts == 1:  # "começou a canta"
        return bool(earlier) and earlier[-1].lemma in _BEGINNING and not _may_be_noun(verb)
    if word.lower == "vou":
        return True  # with no infinitive after it, the tagger may take it for a name
    if word.tag.pos not in ("VERB", "AUX") or word.tag.verb_form == "Part":
        return False
    if word.lower not in _GOING and word.lemma not in _MODALS:
        return False
    if word.lower == "quer" and earlier and earlier[-1].lower == "se":
        return False  # perhaps "sequer"
    # In "quem pode paga" and "o que ele quer importa", the first verb ends a clause.
    agrees = word.tag.number == "Sing" and word.tag.person == "3"
    has_own = any(token.lower in ("que", "onde", "como") for token in earlier[-4:])
    return not (_in_clause(earlier) and agrees) and not (
        has_own and word.lemma in ("querer", "precisar")
    )


def _is_plainly_verb(context: Context, verb: Token) -> bool:
    """Right after a preposition, where a noun that the lexicon lacks could stand as well."""
    if verb.lower in _STRESSED or verb.lower == "esta":
        return True
    if _may_be_noun(verb) or context.lexicon.accent_variants(verb.lower):
        return False
    following = context.tokens[verb.index + 1 : verb.index + 2]
    return any(t.tag.pos in ("DET", "PRON") or t.tag.verb_form == "Inf" for t in following)


def _may_be_noun(token: Token) -> bool:
    if token.lower in _STRESSED:
        return False
    return any(reading.tag.pos not in ("VERB", "AUX") for reading in token.readings)


def _in_clause(earlier: Sequence[Token]) -> bool:
    words = [token.lower for token in earlier[-3:]]
    return not {"quem", "quando"}.isdisjoint(words) or words[-2:] == ["o", "que"]


def _needs_finite(tokens: Sequence[Token], verb: Token) -> bool:
    """A subject opens the clause, and the infinitive is the only verb that it could have."""
    before = [token for token in tokens[: verb.index] if token.lower not in _BETWEEN]
    while before and before[-1].tag.pos == "ADV":
        before.pop()
    if not before:
        return False
    last, lead = before[-1], before[-2] if len(before) > 1 else None
    future = verb.lower in ("ler", "crer", "ver")  # these may be meant as a future subjunctive
    if last.lower == "quem":
        return verb.lower == "estar"
    if last.lower in _SUBJECTS and lead and lead.lower in ("que", "porque", "pois", "mas"):
        return not future and not _has_finite(tokens[verb.index :])
    if last.lower == "que" and lead and lead.tag.pos == "NOUN" and verb.lower == "estar":
        return tokens[verb.index + 1 : verb.index + 2] != [] and (
            tokens[verb.index + 1].tag.verb_form == "Ger"
        )
    if _has_finite(tokens) or tokens[-1].lower not in (".", "!", "?"):
        return False
    is_subject = last.lower in _SUBJECTS or last.tag.pos in ("NOUN", "PROPN", "ADJ")
    opens = before[0].tag.pos in ("DET", "PRON") and last.tag.number != "Plur"
    plain = all(token.tag.pos not in ("PUNCT", "VERB", "SCONJ") for token in before)
    return is_subject and opens and plain and before[0].lower != "eu"


def _has_finite(tokens: Sequence[Token]) -> bool:
    return any(t.tag.verb_form == "Fin" and t.lower not in _FINITE for t in tokens)
