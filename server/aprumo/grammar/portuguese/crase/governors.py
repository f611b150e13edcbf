"""Finds the word that calls for the preposition "a" at a site, from the rule file's lists."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from aprumo.document import Token
from aprumo.grammar.portuguese.crase.sites import (
    QUOTES,
    Site,
    Tables,
    clause_before,
    subject_of_next_verb,
)
from aprumo.grammar.portuguese.valency import has_own_subject, is_reflexive, masculine
from aprumo.grammar.tables import word_set

_FOCUS = word_set("também só apenas somente sempre não até mais logo ainda muito tanto já bem")
#: These nouns follow their verb as its subject: "chegou a hora", "cabe a pergunta".
POSTPOSED = word_set("hora vez pergunta ressalva questão observação dúvida máxima época")
_INVERTING = word_set("chegar voltar retornar ir caber sobreviver resistir regressar reagir")
#: With these, "se" makes a passive as often as not: "aplica-se a lei".
_ALWAYS_PRONOMINAL = word_set(
    "referir ater assemelhar apegar candidatar opor render curvar reportar habituar acostumar"
    " dever dirigir"
)
_IMPERSONAL = word_set(
    "necessário fundamental essencial imprescindível indispensável vital preferível útil vedado"
)
#: With these the pronoun is the thing moved or bound: "levá-lo à escola".
_PLACING = word_set(
    """levar conduzir encaminhar enviar entregar devolver trazer submeter expor condenar associar
    comparar adaptar adequar integrar incorporar vincular destinar sujeitar induzir"""
)
_LINKING = word_set("ser estar ficar permanecer continuar manter encontrar mostrar sentir andar")
_MOTION = word_set("ir ser vir viajar voltar retornar chegar regressar descer")
_CLEFT = word_set("que quem mais menos onde")
_PEOPLE = word_set(
    """ele ela eles elas você vocês gente todos pai mãe pais irmão irmã filho filha filhos menino
    menina crianças alunos família pessoas avó avô povo população manifestantes
    eleitores brasileiros jovens estudantes"""
)
_DIRECT_SENSES = {
    "assistir": word_set("vítima vítimas população família famílias criança crianças paciente"),
    "aspirar": word_set("poeira fumaça casa sala sujeira fragrância brisa água secreção droga"),
    "voltar": word_set("atenção atenções cabeça câmera arma página fita face vista mira"),
    "retornar": word_set("ligação ligações chamada chamadas mensagem mensagens"),
}


class Governor(NamedTuple):
    kind: str  # phrase, noun, adjective, verb or object
    words: str  # as the message names it
    last: Token


def find_governor(tokens: Sequence[Token], site: Site, tables: Tables) -> Governor | None:
    """What governs "a" just before the site, unless the noun may be a subject or an object."""
    at = site.word.index - 1
    while at >= 0:
        found = governor_at(tokens, tokens[at], site, tables)
        if found or not _is_aside(tokens[at]):
            return found or _after_object(tokens, tokens[at], site, tables)
        at -= 1
    return None


def _is_aside(token: Token) -> bool:
    if token.tag.pos == "ADV":
        return token.lower in _FOCUS or token.lower.endswith("mente")
    return token.form in QUOTES


def governor_at(
    tokens: Sequence[Token], word: Token, site: Site, tables: Tables
) -> Governor | None:
    """The governor that ends at `word`."""
    if phrase := _phrase(tokens, word, site, tables):
        return Governor("phrase", phrase, word)
    if word.part and "-" in word.written:
        word = tokens[word.index - word.part]
    pos = word.tag.pos
    if _goes_there(tokens, word, site, tables):
        return Governor("phrase", "ir" if word.lemma == "ser" else word.lemma, word)
    if pos == "ADJ" or word.tag.verb_form == "Part":
        listed = not {masculine(word), word.lemma}.isdisjoint(tables["adjetivos-com-a"].rows)
        if listed and _adjective_governs(tokens, word, site):
            return Governor("adjective", word.written, word)
    if pos == "VERB":
        governs = _verb_governs(tokens, word, site, tables)
        return Governor("verb", word.lemma, word) if governs else None
    if pos == "ADJ" and word.index and tokens[word.index - 1].tag.pos == "NOUN":
        word = tokens[word.index - 1]
    if _is_listed_noun(word, tables) and _noun_governs(tokens, word, site):
        return Governor("noun", word.written, word)
    return None


def _goes_there(tokens: Sequence[Token], verb: Token, site: Site, tables: Tables) -> bool:
    """A verb of motion before a place. The past of "ir" is also that of "ser"."""
    noun = site.noun
    named = noun.tag.pos == "PROPN" and noun.lower in tables["lugares-com-artigo"]
    if verb.lemma not in _MOTION or not (named or noun.lemma in tables["destinos"]):
        return False
    if verb.lemma != "ser" and verb.lower[0] != "f":
        return verb.tag.verb_form != "Fin" or has_own_subject(tokens, verb)
    following = [token.lower for token in tokens[noun.index + 1 : noun.index + 3]]
    if verb.lower[0] != "f" or not _CLEFT.isdisjoint(following):
        return False
    earlier = [token for token in clause_before(tokens, verb) if token.tag.pos != "ADV"]
    return verb.tag.person == "1" or (bool(earlier) and earlier[0].lower in _PEOPLE)


def _is_listed_noun(word: Token, tables: Tables) -> bool:
    nouns = tables["nomes-com-a"]
    return word.tag.pos == "NOUN" and (word.lemma in nouns or word.lower in nouns)


def _phrase(tokens: Sequence[Token], last: Token, site: Site, tables: Tables) -> str:
    before = tokens[last.index - 1] if last.index else None
    if last.lower == "quanto":
        return "quanto" if _means_about(tokens, last, site) else ""
    if last.lower in ("frente", "junto", "face"):
        bare = not before or before.tag.pos not in ("DET", "ADP", "ADJ", "NUM")
        verb = before and before.tag.pos == "VERB" and last.lower == "junto"
        return last.lower if bare and not verb and site.noun.lower != last.lower else ""
    if last.lower in ("devido", "rumo", "graças") and before and before.tag.pos == "DET":
        return ""
    for first in tokens[max(0, last.index - 3) : last.index + 1]:
        for name in ("locucoes-com-a", "expressoes-com-a"):
            if any(end == last.index + 1 for end, _ in tables[name].find(tokens, first.index)):
                # "Em resposta a empresa disse" lacks only a comma.
                if _may_stand_alone(first, last) and subject_of_next_verb(tokens, site.noun):
                    return ""
                words = tokens[first.index : last.index + 1]
                return " ".join(token.written for token in words if not token.part)
    return ""


def _may_stand_alone(first: Token, last: Token) -> bool:
    if first.tag.pos == "VERB":
        return last.lower in ("mal", "bem")
    return last.lower.endswith("mente") or (
        first.lower in ("em", "de") and last.lower not in ("relação", "meio", "direção")
    )


def _means_about(tokens: Sequence[Token], word: Token, site: Site) -> bool:
    """ "Quanto a", and not the second half of a comparison or "how much"."""
    earlier = [token.lower for token in tokens[: word.index]]
    if any(w == "tão" or w.startswith("tant") for w in earlier):
        return False
    if earlier and earlier[-1] in ("o", "em", "de", "por", "tudo", "tal"):
        return False
    return not subject_of_next_verb(tokens, site.noun) and tokens[-1].form != "?"


def _adjective_governs(tokens: Sequence[Token], word: Token, site: Site) -> bool:
    earlier = [t for t in clause_before(tokens, word) if t.tag.pos != "ADV"]
    before = earlier[0] if earlier else None
    if before and before.lemma in ("ter", "haver") and masculine(word) == word.lower:
        return False
    if before and before.tag.pos == "DET":
        return False
    if not before and word.tag.number == "Sing" and word.lower in ("entregue", "aceite"):
        return False  # an order
    if word.lemma in ("dar", "dado") and not (before and before.tag.pos == "NOUN"):
        return False  # "dada a situação"
    if before and before.tag.pos in ("NOUN", "PRON", "PROPN") and before.lower != "se":
        # "Torna necessária a revisão" has no noun before the adjective.
        return not _opens_with_adjunct(tokens, word, site) and _agrees(word, before)
    # The noun may be a subject that comes last, with or without the agreement that it is due.
    if word.lemma in _IMPERSONAL or masculine(word) in _IMPERSONAL:
        subject = earlier[1] if len(earlier) > 1 and earlier[0].lemma == "ser" else None
        named = subject is not None and subject.relation == "nsubj" and subject.lower != "que"
        return named and _agrees(word, subject or word)
    if before and before.tag.pos == "VERB" and before.lemma not in _LINKING:
        return False  # "deixou aberta a porta"
    if has_own_subject(tokens, word):
        return True
    return word.tag.number == "Plur" != site.noun.tag.number or (
        not before and not _agrees(word, site.noun)
    )


def _agrees(one: Token, other: Token) -> bool:
    pairs = (one.tag.gender, other.tag.gender), (one.tag.number, other.tag.number)
    return all(not a or not b or a == b for a, b in pairs)


def _opens_with_adjunct(tokens: Sequence[Token], word: Token, site: Site) -> bool:
    """The site may be the subject, after an opening phrase or clause that lacks its comma."""
    if not subject_of_next_verb(tokens, site.noun):
        return False
    earlier = [t for t in clause_before(tokens, word) if t.tag.pos not in ("ADV", "CCONJ")]
    if not earlier:
        return False
    return earlier[-1].tag.pos == "ADP" or any(t.tag.pos in ("VERB", "AUX") for t in earlier)


def _noun_governs(tokens: Sequence[Token], word: Token, site: Site) -> bool:
    earlier = clause_before(tokens, word)
    lowers = [token.lower for token in earlier[:2]]
    if lowers[:1] == ["de"] and word.lower == "volta":
        return False
    if word.lower in ("risco", "perigo", "alerta", "volta") and "em" in lowers:
        return False  # "põe em risco a vida"
    if word.lower == "atenção" and any(t.lemma == "chamar" for t in earlier[:4]):
        return False
    if word.lower in ("respeito", "direito") and earlier and earlier[0].lemma in ("esse", "este"):
        return False
    # "Tem como alternativa a venda", "é um direito a escolha", "vê com respeito a decisão".
    for token in earlier[:4]:
        if token.lower == "como" or (token.lemma in ("tornar", "considerar")):
            return False
        if token.tag.pos not in ("DET", "ADJ"):
            break
    return not _opens_with_adjunct(tokens, word, site)


def _verb_governs(tokens: Sequence[Token], verb: Token, site: Site, tables: Tables) -> bool:
    lemma, noun = verb.lemma, site.noun
    if noun.lower in _DIRECT_SENSES.get(lemma, ()) or (lemma == "ir" and verb.lower[0] == "f"):
        return False
    subject = has_own_subject(tokens, verb) or verb.tag.number not in (noun.tag.number, "")
    if is_reflexive(tokens, verb) and lemma in tables["pronominais-com-a"]:
        return subject or lemma in _ALWAYS_PRONOMINAL
    if lemma in tables["verbos-com-a"]:
        if lemma not in _INVERTING:
            return True
        if noun.lower in POSTPOSED:
            return False
        if lemma == "caber":
            return _infinitive_follows(tokens, noun)
        if verb.relation == "conj" and verb.tag.person == "3":
            subject = any(child.relation == "nsubj" for child in verb.children[:2])
        return subject or verb.tag.verb_form != "Fin" or is_reflexive(tokens, verb)
    if lemma in ("levar", "conduzir") and noun.lower in tables["desfechos"]:
        return not any(t.lower in ("a", "em") for t in tokens[noun.index + 1 :][:1])
    if lemma in tables["verbos-com-objeto-e-a"] and _object_follows(tokens, noun):
        return lemma not in _PLACING
    has_pronoun = any(
        child.lower in ("o", "a", "os", "as", "lo", "la", "los", "las") and child.part
        for child in tokens[verb.index + 1 : verb.index + verb.parts]
    )
    return has_pronoun and lemma in _PLACING


def _object_follows(tokens: Sequence[Token], noun: Token) -> bool:
    """In "deu as crianças um doce" the second noun phrase is the object."""
    rest = [token for token in tokens[noun.index + 1 : noun.index + 4] if token.tag.pos != "ADJ"]
    if len(rest) < 2 or rest[0].lower not in ("um", "uma") or rest[1].tag.pos != "NOUN":
        return False
    return rest[1].lower not in ("dia", "vez", "pouco", "ano", "mês", "semana", "hora", "a")


def _infinitive_follows(tokens: Sequence[Token], noun: Token) -> bool:
    for token in tokens[noun.index + 1 : noun.index + 10]:
        if token.tag.verb_form in ("Inf", "Fin"):
            return token.tag.verb_form == "Inf" and tokens[token.index - 1].tag.pos != "ADP"
    return False


def _after_object(
    tokens: Sequence[Token], last: Token, site: Site, tables: Tables
) -> Governor | None:
    """ "Entregou o livro a professora": a verb, its object, and a second noun phrase."""
    if last.tag.pos not in ("NOUN", "ADJ") or subject_of_next_verb(tokens, site.noun):
        return None
    if any(token.lower in ("inteira", "toda") for token in tokens[site.noun.index :][:2]):
        return None  # "a vida inteira" says how long
    noun = False
    for token in clause_before(tokens, site.word)[:6]:
        if token.tag.pos == "VERB":
            listed = (
                token.lemma in tables["verbos-com-objeto-e-a"] and token.tag.verb_form != "Part"
            )
            if token.lemma == "causar" and token.tag.verb_form == "Fin":
                listed = has_own_subject(tokens, token)  # "causou espanto a notícia"
            return Governor("object", token.lemma, token) if listed and noun else None
        if token.written == "a" and tokens[token.index + 1].tag.gender != "Fem":
            return None  # a preposition: the second complement came first
        if token.tag.pos not in ("NOUN", "ADJ", "DET", "NUM", "ADV") or token.lower == "como":
            return None
        noun = noun or token.tag.pos == "NOUN"
    return None
