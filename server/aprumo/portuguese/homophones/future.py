"""A past tense written for the future that sounds like it: "chegaram" and "chegarão"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.lexicon import Lexicon
from aprumo.patterns.tables import word_set
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.lists import word_list

_COMING = word_set("próximo próxima próximos próximas")
_WHEN = word_list("datas-relativas")
#: In the pluperfect these are hardly ever followed by an infinitive; in the future they are.
_AUXILIARIES = word_set("ira iram devera")
_WISHES = word_set("tomara pudera quisera dera")


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for token in [t for t in tokens if t.lower.endswith(("ra", "am", "ão")) and t.parts == 1]:
        if token.name or (token.index and not token.form.islower()):
            continue
        if token.lower.endswith("ra"):
            meant, rule = _singular(context.lexicon, tokens, token), "futuro-sem-acento"
        else:
            meant, rule = _plural(context.lexicon, tokens, token), "am-ao"
        if meant and rule in context.rules:
            yield Hit.of(context.replace(token, meant), rule=rule, word=token)


def _singular(lexicon: Lexicon, tokens: Sequence[Token], verb: Token) -> str | None:
    """The pluperfect looks back from another past, so it does not go with the present."""
    meant = verb.lower[:-1] + "á"
    if verb.lower in _AUXILIARIES:
        is_noun = verb.index and tokens[verb.index - 1].tag.pos in ("DET", "ADP")
        return meant if _before_infinitive(tokens, verb) and not is_noun else None
    if (
        verb.lower in _WISHES
        or not verb.readings
        or any(r.tag.tense != "Pqp" for r in verb.readings)
    ):
        return None
    tenses = _other_tenses(tokens, verb)
    if verb.index and tokens[verb.index - 1].lower == "já" and "Fut" not in tenses:
        return None  # "já saíra" is the pluperfect's usual place
    if not tenses.isdisjoint(("Past", "Imp", "Pqp")) or not _is_finite(lexicon, meant):
        return None
    return meant if tenses & {"Pres", "Fut"} or _looks_ahead(tokens) else None


def _plural(lexicon: Lexicon, tokens: Sequence[Token], verb: Token) -> str | None:
    past = verb.lower.endswith("am")
    meant = verb.lower[:-2] + ("ão" if past else "am")
    if verb.lower in _AUXILIARIES:
        return meant if _before_infinitive(tokens, verb) else None
    if not verb.readings or verb.guessed:
        # "Estam", "tinhão": no such verb form, but one ending away from a common one.
        unknown = not lexicon.knows(verb.lower) or lexicon.is_rare(verb.lower)
        is_noun = verb.index and tokens[verb.index - 1].tag.pos in ("DET", "ADP", "PUNCT")
        unknown = unknown and not lexicon.accent_variants(verb.lower)  # "sairam"
        return meant if unknown and not is_noun and _is_finite(lexicon, meant) else None
    if not verb.lower.endswith(("ram", "rão")) or verb.tag.tense not in ("Past", "Pqp", "Fut"):
        return None
    clause = _clause(tokens, verb)
    if past and "Past" not in _other_tenses(tokens, verb):
        wrong = _looks_ahead(clause) or _follows_condition(tokens, verb)
    else:
        wrong = not past and _looks_back(clause)
    return meant if wrong and _is_finite(lexicon, meant) else None


def _is_finite(lexicon: Lexicon, word: str) -> bool:
    finite = any(reading.tag.verb_form == "Fin" for reading in lexicon.readings(word))
    return finite and lexicon.knows(word) and not lexicon.is_rare(word)


def _before_infinitive(tokens: Sequence[Token], verb: Token) -> bool:
    after = [t for t in tokens[verb.index + 1 : verb.index + 3] if t.lower not in ("se", "nos")]
    return bool(after) and after[0].tag.verb_form == "Inf"


def _other_tenses(tokens: Sequence[Token], verb: Token) -> set[str]:
    return {token.tag.tense for token in tokens if token is not verb}


def _clause(tokens: Sequence[Token], verb: Token) -> Sequence[Token]:
    """The words around a verb, as far as another verb or a conjunction."""

    def ends(token: Token) -> bool:
        return token.tag.pos in ("VERB", "AUX", "SCONJ", "CCONJ") or token.lower in (
            "que",
            ";",
            ":",
        )

    start, end = verb.index, verb.index + 1
    while start and not ends(tokens[start - 1]):
        start -= 1
    while end < len(tokens) and not ends(tokens[end]):
        end += 1
    # What precedes may belong to an earlier verb, and what follows to a later one.
    if start and tokens[start - 1].tag.pos in ("VERB", "AUX"):
        start = verb.index
    if end < len(tokens) and tokens[end].tag.verb_form == "Fin":
        end = verb.index + 1
    return tokens[start:end]


def _adverbials(tokens: Sequence[Token]) -> Iterator[tuple[str, str, str]]:
    """Each three words in a row, unless "de" or "para" ties them to another word."""
    words = ["", "", "", *(token.lower for token in tokens), "", ""]
    for at in range(3, len(words) - 2):
        before = words[at - 2] if words[at - 1] in ("o", "a", "os", "as") else words[at - 1]
        if before not in ("de", "para", "até", "sobre", "por", "desde"):
            yield words[at], words[at + 1], words[at + 2]


def _looks_ahead(tokens: Sequence[Token]) -> bool:
    return any(
        first in ("amanhã", "futuramente")
        or (first, second, third) == ("de", "aqui", "a")
        or (first in _COMING and second in _WHEN)
        for first, second, third in _adverbials(tokens)
    )


def _looks_back(tokens: Sequence[Token]) -> bool:
    return any(
        first in ("ontem", "anteontem") or (first in _WHEN and second in ("passado", "passada"))
        for first, second, _ in _adverbials(tokens)
    )


def _follows_condition(tokens: Sequence[Token], verb: Token) -> bool:
    """The main verb after a condition in the future: "se chover, as aulas acabarão"."""
    if tokens[0].lower not in ("se", "quando") or verb.head >= 0:
        return False
    earlier = [token for token in tokens[: verb.index] if token.tag.pos in ("VERB", "AUX")]
    return len(earlier) == 1 and any(
        (reading.tag.mood, reading.tag.tense) == ("Sub", "Fut") for reading in earlier[0].readings
    )
