"""Weighs the lists and the classifier, to report a crase that is missing or undue."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from aprumo.document import Token
from aprumo.patterns.tables import word_set
from aprumo.portuguese.crase.classifier import log_odds, syntax_features, word_features
from aprumo.portuguese.crase.governors import (
    Governor,
    find_governor,
    governor_at,
)
from aprumo.portuguese.crase.sites import (
    DEMONSTRATIVES,
    POSSESSIVES,
    QUOTES,
    UNACCENTED,
    Site,
    after,
    clause_before,
    feminine_noun,
    opens_phrase,
    respelt,
    subject_of_next_verb,
)
from aprumo.portuguese.crase.verbs import POSTPOSED, has_direct_sense
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.verbless import is_the_lacking_verb

_COMPARING = word_set(
    "igual idêntico semelhante similar superior inferior equivalente análogo comparável oposto"
)
_PAIRING = word_set("preferir preferível comparar associar aliar equiparar unir somar")
#: "Candidata a prefeita" names the holder of the office, who takes no article.
_OFFICES = word_set("presidente presidenta prefeita governadora senadora deputada vereadora vice")
#: These take their object with or without the preposition.
_EITHER_WAY = word_set("responder atender visar servir agradar satisfazer presidir preceder")
_RIGHTS = word_set("educação informação alimentação população participação")
_JUDGING = word_set("achar considerar julgar tornar deixar manter")
#: What a machine runs on takes no article: "fogão a lenha".
_POWERS = word_set("combustão gasolina lenha pilha bateria vela manivela corda hélice")
#: Their indirect object often opens the sentence: "à diretoria cabe decidir".
_FRONTING = word_set("caber competir restar faltar interessar bastar pertencer convir importar")

# Log-odds of a crase, set on the training essays.
#: What the classifier must at least grant for a governor to be believed.
_GOVERNED = {"phrase": -99.0, "verb": -5.0, "adjective": -3.0, "noun": -5.0, "object": -2.0}
_LISTED = -5.0  # the second item of a list whose first has the preposition
_MISSING = 1.2  # with no governor
_SUSPECT = -1.0  # by its words alone, below which a written crase is analysed again
_UNDUE = -4.5


def _odds(context: Context, tokens: Sequence[Token], site: Site, by: Governor | None) -> float:
    features = word_features(context.sentence.text, site.word.start, site.word.end)
    return log_odds(features + syntax_features(tokens, site, by))


@sentence_detector
def missing(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for word in tokens[1:]:
        if word.form not in UNACCENTED or word.parts > 1:
            continue
        before = tokens[word.index - 1]
        if before.tag.pos == "ADP" and before.lower not in ("quanto", "devido"):
            continue
        site = _site(context, word)
        if site and (hit := _judge(context, site)):
            yield hit


def _site(context: Context, word: Token) -> Site | None:
    """The site at `word`, unless its crase would be optional or impossible."""
    tokens = context.tokens
    if word.lower in DEMONSTRATIVES:
        noun = tokens[word.head] if word.relation == "det" else word
        return Site(word, noun)
    rest = after(tokens, word)
    if not rest or rest[0].lower in POSSESSIVES or tokens[word.index - 1].lower == "até":
        return None
    if rest[0].lower in ("de", "que") and tokens[word.index - 1].lemma in _COMPARING:
        return Site(word, word)  # "igual à do irmão"
    if rest[0].tag.pos == "PROPN":
        named = context.tables["lugares-com-artigo"], context.tables["instituicoes"]
        listed = any(table.find(tokens, rest[0].index) for table in named)
        agrees = word.lower.endswith("s") == rest[0].lower.endswith("s") or word.lower == "a"
        return Site(word, rest[0]) if listed and agrees else None
    found = feminine_noun(tokens, word)
    quoted = word.lower == "a" and rest[0].form in QUOTES  # the article may have been left out
    if not found or quoted or found.lower == tokens[word.index - 1].lower:
        return None
    if _says_how_long(context, found):
        return None
    if word.lower == "a" and _may_be_bare(context, word, found):
        return None
    return Site(word, found)


def _says_how_long(context: Context, noun: Token) -> bool:
    """As in "a semana toda"."""
    whole = any(t.lower in ("toda", "inteira") for t in context.tokens[noun.index + 1 :][:1])
    return whole and noun.lower in context.tables["unidades-de-tempo"]


def _may_be_bare(context: Context, word: Token, noun: Token) -> bool:
    """In "sujeito a multa" the noun is general and has no article."""
    earlier = clause_before(context.tokens, word)[:5]
    verb = next((at for at, token in enumerate(earlier) if token.lemma in _PAIRING), 0)
    if verb and all(token.tag.pos != "DET" for token in earlier[:verb]):
        return True  # "prefere pera a maçã": neither has the article
    if earlier and "candidat" in earlier[0].lower and noun.lower.rpartition("-")[2] in _OFFICES:
        return True
    rest = context.tokens[noun.index + 1 : noun.index + 3]
    if rest and rest[0].lower == "de" and rest[0].parts > 1:
        return noun.lower == "parte"
    if [token.lower for token in earlier[:2]] == ["direito", "com"]:
        return True
    sentenced = context.tokens[word.index - 1].lower.startswith(("sujeit", "submet", "candidat"))
    return noun.lower in context.tables["nomes-genericos"] or (
        sentenced and noun.lower[-2:] == "ão"
    )


def _judge(context: Context, site: Site) -> Hit | None:
    tokens, word = context.tokens, site.word
    fix = respelt(word, "à")
    governor = find_governor(tokens, site, context.tables)
    if word.lower in DEMONSTRATIVES:
        # "Levou o filho aquele dia" says when.
        if not governor or site.noun.lower in context.tables["unidades-de-tempo"]:
            return None
        return Hit.of(fix, rule="crase-aquele", by=governor.words)
    if site.noun is word:
        return Hit.of(
            fix, rule="crase-regencia", by=tokens[word.index - 1], noun=tokens[word.index + 1]
        )
    if governor:
        by, least = governor, _GOVERNED[governor.kind]
    elif listed := _governor_of_list(context, site):
        by, least = listed, _LISTED
    elif _may_lack_preposition(tokens, site) or _odds(context, tokens, site, None) < _MISSING:
        return None
    else:
        return Hit.of(fix, rule="crase-provavel", noun=site.noun)
    if _odds(context, tokens, site, governor) < least:
        return None
    return Hit.of(fix, rule="crase-regencia", by=by.words, noun=site.noun)


def _may_lack_preposition(tokens: Sequence[Token], site: Site) -> bool:
    """Readings with no crase, which the classifier's short view does not rule out."""
    word, noun = site
    earlier = clause_before(tokens, word)
    if not earlier or earlier[0].tag.pos == "CCONJ" or earlier[0].lemma in _EITHER_WAY:
        return True
    if (
        noun.lower in POSTPOSED
        or noun.lower == "vezes"
        or noun.lower in _POWERS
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
    if judged or has_direct_sense(before, noun):
        return True  # "acho favorável a oferta", "o médico assistiu a vítima"
    if before.tag.verb_form == "Part" and (before.tag.gender == "Fem" or len(earlier) == 1):
        return True  # "foi enviada a carta", "tinha saído, avisado a mãe"
    # "Tem como tema a justiça", "quanto a passagem custa?"
    return any(token.lower == "como" for token in earlier[:6]) or earlier[0].lower == "quanto"


def _is_led_to_act(tokens: Sequence[Token], site: Site, verb: Token) -> bool:
    """The noun is the object in "levar a turma a pensar"."""
    rest = tokens[site.noun.index + 1 : site.noun.index + 7]
    acts = any(one.lower == "a" and other.tag.verb_form == "Inf" for one, other in pairwise(rest))
    return acts and verb.lemma in ("levar", "induzir", "conduzir", "obrigar", "forçar")


def _governor_of_list(context: Context, site: Site) -> Governor | None:
    """What governs the item before this one: "direito à vida e a liberdade"."""
    tokens, at = context.tokens, site.word.index - 1
    at -= tokens[at].lower in ("também", "principalmente")
    if tokens[at].lower not in ("e", "ou") or subject_of_next_verb(tokens, site.noun):
        return None
    for token in reversed(tokens[max(1, at - 5) : at]):
        if token.written.lower() in ("a", "as", "à", "às", "ao", "aos"):
            first = Site(tokens[token.index - token.part], site.noun)
            found = governor_at(tokens, tokens[first.word.index - 1], first, context.tables)
            return None if found and found.kind == "noun" and _is_an_act(tokens, site) else found
        if token.tag.pos not in ("NOUN", "ADJ"):
            break
    return None


def _is_an_act(tokens: Sequence[Token], site: Site) -> bool:
    """In "o respeito à lei e a defesa do eleitor", it goes with "respeito", not with "lei"."""
    after_noun = tokens[site.noun.index + 1 : site.noun.index + 2]
    completed = any(token.lower in ("de", "sobre") for token in after_noun)
    return completed and site.noun.lemma.endswith("ção") and site.noun.lemma not in _RIGHTS


@sentence_detector
def undue(context: Context) -> Iterator[Hit]:
    tokens, text = context.tokens, context.sentence.text
    if "à" not in text.lower():
        return
    for word in tokens:
        if (
            word.part
            or word.written.lower() not in ("à", "às")
            or opens_phrase(tokens, word, context.tables)
        ):
            continue
        noun = feminine_noun(tokens, word)
        if not noun or log_odds(word_features(text, word.start, word.end)) > _SUSPECT:
            continue
        if not _may_be_subject_or_object(context, word, noun):
            continue
        fix = respelt(word, "a")
        odds = _odds_once_fixed(context, fix)
        if odds is not None and odds <= _UNDUE:
            yield Hit.of(fix, noun=noun)


def _may_be_subject_or_object(context: Context, word: Token, noun: Token) -> bool:
    """The phrase stands next to a verb. Farther from one, its governor may be anywhere."""
    tokens, tables = context.tokens, context.tables
    before = tokens[word.index - 1] if word.index else None
    rest = tokens[noun.index : noun.index + 6]
    if any(token.lemma in _FRONTING or token.lower in ("lhe", "lhes") for token in rest):
        return False
    if before and before.tag.pos in ("VERB", "AUX"):
        # "Foi" may be the past of "ir", and "pagou à costureira" names no object.
        dative = before.lemma in _EITHER_WAY or before.lemma in tables["verbos-com-objeto-e-a"]
        went = before.lemma == "ser" and before.lower.startswith("f")
        return not (dative or went or before.tag.verb_form == "Part")
    return subject_of_next_verb(tokens, noun) and not (before and before.lower == "até")


def _odds_once_fixed(context: Context, fix: Fix) -> float | None:
    """The odds of a crase where `fix` takes the accent away; None if a governor calls for one."""
    tokens = context.reanalyze(fix).tokens
    word = next((token for token in tokens if token.start == fix.start), None)
    noun = feminine_noun(tokens, word) if word else None
    if not word or not noun or find_governor(tokens, Site(word, noun), context.tables):
        return None
    return _odds(context, tokens, Site(word, noun), None)
