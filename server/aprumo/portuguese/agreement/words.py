"""What is certain about a word's gender and number, and which nouns stand before it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from aprumo.document import Reading, Tag, Token
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import QUOTES, word_list

if TYPE_CHECKING:
    from aprumo.portuguese.agreement.demands import Subject
    from aprumo.portuguese.agreement.groups import Group

SING, PLUR, MASC, FEM = "Sing", "Plur", "Masc", "Fem"
NOMINALS = ("NOUN", "PROPN", "PRON")
VERBS = ("VERB", "AUX")
_IN_A_CHAIN = ("NOUN", "PROPN", "ADJ", "DET", "ADP", "NUM", "ADV", "SYM", "X", "CCONJ")
_LONGEST_CHAIN, _LONGEST_PERFECT = 25, 10

Edits = dict[Token, str]  # the new form of each word that changes


class Form(NamedTuple):
    """Gender and number. Either is empty where it is unmarked or in doubt."""

    gender: str = ""
    number: str = ""

    def fits(self, other: Form) -> bool:
        return not (differ(self.gender, other.gender) or differ(self.number, other.number))


class Disagreement(NamedTuple):
    """A word whose form, as the sentence was analysed, no grammar allows."""

    rule: str
    kind: str  # a family and a variety, as in "verb relative"
    word: Token  # the one that fails to agree
    other: Token  # the one that it should agree with
    fixes: Sequence[Edits]  # best first
    fault: str = ""  # the values that are wrong: see `clash`
    group: Group | None = None  # in a clause
    subject: Subject | None = None
    modifiers: Sequence[Token] = ()  # before a noun


_UNKNOWN = Form()


def differ(one: str, other: str) -> bool:
    return one != other and one != "" != other


def clash(found: Form, wanted: Form) -> str:
    """The values of `found` that are wrong, such as "MascSing"."""
    return "".join(one for one, other in zip(found, wanted, strict=True) if differ(one, other))


def form_of(token: Token) -> Form:
    """What all the readings of the word's class have in common.

    Not the chosen tag alone, which may be that of the word that the writer meant.
    """
    if not token.readings or token.tag.pos == "PROPN":
        return _UNKNOWN
    return _common_form(token.readings, token.tag, token.guessed)


@lru_cache(8192)
def _common_form(readings: tuple[Reading, ...], chosen: Tag, guessed: bool) -> Form:
    classes = VERBS if chosen.pos in VERBS else (chosen.pos,)
    kin = [r for r in readings if r.tag.pos in classes] or [Reading("", chosen, guessed)]
    if chosen.verb_form == "Part":  # "aceita" and "paga" are finite forms too
        kin = [reading for reading in kin if reading.tag.verb_form == "Part"] or kin
    genders = ("" if reading.guessed else reading.tag.gender for reading in kin)
    return Form(_shared(genders), _shared(reading.tag.number for reading in kin))


def _shared(values: Iterable[str]) -> str:
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else ""


def referent(head: Token) -> Form:
    """The form of a phrase: its head's, completed by its determiner, and in doubt if they clash."""
    gender, number = form_of(head)
    for child in head.children:
        # The parser may hang the start of "uma vez que" or "cada vez mais" on the next noun.
        if child.relation == "det" and child.index < head.index and not _opens_idiom(child):
            other = form_of(child)
            return Form(
                _shared(filter(None, (gender, other.gender))),
                _shared(filter(None, (number, other.number))),
            )
    return Form(gender, number)


def _opens_idiom(determiner: Token) -> bool:
    return any(child.relation == "fixed" for child in determiner.children)


def conform(context: Context, words: Iterable[Token], form: Form) -> Edits | None:
    """The changes that give these words a form; None if one of them has no such form."""
    edits: Edits = {}
    for word in words:
        own = form_of(word)
        if not own.fits(form):
            features = {"Gender": own.gender and form.gender, "Number": own.number and form.number}
            new = context.inflect(word, **{k: v for k, v in features.items() if v})
            if new is None or new == word.lower:
                return None
            edits[word] = new
    return edits


def dependents(head: Token, *relations: str) -> list[Token]:
    return [child for child in head.children if child.relation in relations]


def is_participle(token: Token) -> bool:
    return token.tag.verb_form == "Part"


def is_clitic(token: Token) -> bool:
    return token.tag.pos == "PRON" and token.lower in _CLITICS


_CLITICS = word_list("pronomes-atonos") | word_list("pronomes-objeto")


class Link(NamedTuple):
    """A noun in a chain such as "o fim de as obras em a escola"."""

    noun: Token
    preposition: str  # its own, or nothing
    coordinated: str  # the conjunction just before its phrase, or nothing


def chain_before(tokens: Sequence[Token], end: int) -> list[Link]:
    """The nouns of the unbroken run of phrases that ends before `tokens[end]`, nearest first.

    This goes by classes alone, and so offers heads that the parser did not choose.
    """
    links: list[Link] = []
    for token in reversed(tokens[max(end - _LONGEST_CHAIN, 0) : end]):
        pos = token.tag.pos
        if pos in ("NOUN", "PROPN", "SYM") or (pos == "PRON" and _stands_for_noun(token)):
            if token.name == "I":
                continue
            links.append(Link(token, "", ""))
        elif pos in ("ADJ", "NUM", "DET") and _lacks_noun(tokens, token):
            links.append(Link(token, "", ""))
        elif pos == "ADP" and links:
            links[-1] = links[-1]._replace(preposition=token.lower)
        elif pos == "CCONJ" and links:
            links[-1] = links[-1]._replace(coordinated=token.lower)
        elif not (pos in _IN_A_CHAIN or is_participle(token) or token.form in QUOTES):
            break
    return links


def _lacks_noun(tokens: Sequence[Token], word: Token) -> bool:
    """As in "estes sabem" and "os pobres sabem", whatever the tagger made of them."""
    if dependents(word, "det"):
        return True
    if word.index + 1 == len(tokens) or tokens[word.index + 1].tag.verb_form != "Fin":
        return False
    if word.tag.pos == "DET":
        return word.lemma != "o"
    after_determiner = word.index > 0 and tokens[word.index - 1].tag.pos == "DET"
    return after_determiner or word.lower in ("muitos", "muitas", "poucos", "poucas")


def _stands_for_noun(pronoun: Token) -> bool:
    features = pronoun.tag.features
    clitic = features.get("Case") == "Acc" or pronoun.lower == "se"
    return features.get("PronType") != "Rel" and not clitic


def heads_in_reach(chain: Sequence[Link]) -> list[Token]:
    """The nouns of a chain that what follows it could modify: each governs the next."""
    heads = []
    for link in chain:
        heads.append(link.noun)
        if not link.preposition and not link.coordinated:
            break
    return heads


def lacks_accent(context: Context, noun: Token, form: Form) -> bool:
    """As in "no pais": the same letters with an accent would agree."""
    return any(
        tag.pos == "NOUN" and form.fits(Form(tag.gender, tag.number))
        for variant in context.lexicon.accent_variants(noun.lower)
        if not context.lexicon.is_rare(variant)
        for _, tag, _ in context.lexicon.readings(variant)
    )


def is_a_person(context: Context, noun: Token) -> bool:
    """Or an animal: its noun has both genders."""
    gender = form_of(noun).gender
    other = {MASC: FEM, FEM: MASC}.get(gender)
    known = noun.tag.pos == "NOUN" and bool(noun.readings) and not noun.guessed
    return known and (not other or bool(context.inflect(noun, Gender=other)))


def may_be_ordinal(word: Token) -> bool:
    return any("NumType" in reading.tag.features for reading in word.readings)


def may_be_infinitive(token: Token) -> bool:
    """The tagger often takes an inflected one for a future subjunctive."""
    return token.tag.pos in VERBS and any(r.tag.verb_form == "Inf" for r in token.readings)


def stands_for_adverb(tokens: Sequence[Token], word: Token) -> bool:
    """As in "melhor preparados", and "mau pagos" written for "mal"."""
    following = tokens[word.index + 1 : word.index + 3]
    if len(following) == 2 and following[0].lower == "e" and following[1].lower.endswith("mente"):
        return True  # "física e mentalmente"
    graded = any(token.tag.pos == "ADJ" or is_participle(token) for token in following[:1])
    return graded and word.lower in ("melhor", "pior", "mau", "pouco", "primeiro")


def may_be_perfect(tokens: Sequence[Token], word: Token) -> bool:
    """As in "tendo a nota circulado" and "devia ter saído cedo e avisado"."""
    if not word.lower.endswith("do") or not is_participle(word):
        return False
    earlier = tokens[max(word.index - _LONGEST_PERFECT, 0) : word.index]
    return any(
        one.lemma in ("ter", "haver") and (one.tag.verb_form == "Ger" or is_participle(other))
        for one, other in pairwise(earlier)
    )
