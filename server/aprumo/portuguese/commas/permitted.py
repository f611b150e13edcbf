"""What grammar allows at a site, however unusual the classifiers find it."""

from __future__ import annotations

import re

from aprumo.document import Token
from aprumo.portuguese.commas import sites
from aprumo.portuguese.commas.outline import has_main_verb
from aprumo.portuguese.commas.sites import Site
from aprumo.portuguese.lists import word_list

_CONJUNCTIONS = word_list("conjuncoes-de-ligacao")
_CONJUNCTIVE_PAIRS = word_list("locucoes-de-ligacao")
_ADDRESSED = word_list("vocativos")
_SAYING = word_list("verbos-de-fala")
_HAPPENING = word_list("verbos-sem-agente")
_OF_THE_BODY = word_list("partes-do-corpo")
_TIMES = word_list("unidades-de-tempo") | {"vez", "vezes", "manhã", "tarde"}
_GOVERNED = word_list("verbos-com-preposicao")
_WEIGHTY = word_list("abrem-adjunto-forte")
_AFTER_A = word_list("depois-da-preposicao-a")
_OBJECT_PRONOUNS = word_list("pronomes-objeto")
# A noun phrase that opens the stretch, or a clause inside it.
_SUBJECT_END = re.compile(r"^[eb]?(?:R?D|n?I|[NMO0]|A[NM])|(?:[qb]|Rs|[NAV]s)[DNMO][^V]*$")
# A "que" clause that has had only its opening: "viu que ao sair".
_WAITING = re.compile(r"q(?:pD?c?I|s|pq)[^q]*$")
_INTERRUPTION = re.compile(r"R|n?[psGPI]|[Nc]?V[^,]?$|[DN]+R")


def allows(site: Site) -> bool:
    """Whether the sentence may stay as it is at this site."""
    check = _FILTERS.get(site.reason)
    return bool(check and check(site))


def _is_not_subject(site: Site) -> bool:
    """What comes before the comma is a call, an apposition, a date or a topic."""
    tokens, codes = site.outline
    left, verb = site.left, tokens[codes.index("V", site.at)]
    if not _SUBJECT_END.search(left) or _interrupts(site, verb):
        return True
    if site.before and (left[0] == "N" or (left[0] == "M" and site.before[-2:] == "M,")):
        return True  # it describes what came before it, or is the next item of a list
    if has_main_verb(left):
        # The subject is that of a dependent clause.
        return verb.tag.person != "3" or left[-1] not in "NMOAP"
    if verb.lemma == "haver" and site.right[1:2] != "P":
        return True  # it has no subject
    if _closes_interruption(site) or _is_topic(site, verb) or verb.tag.mood in ("Imp", "Sub"):
        return True
    head = next((tokens[site.start + at] for at, code in enumerate(left) if code in "NMOI0"), None)
    if head is None or (site.outline.word(site.start) == "a" and _is_preposition(site, head)):
        return bool(head) or site.outline.word(site.at - 1) in _ADDRESSED
    return (_is_call(site, head) and not _tells_of(head, verb)) or not _may_govern(site, head, verb)


def _is_preposition(site: Site, head: Token) -> bool:
    return head.tag.gender == "Masc" or site.outline.word(site.start + 1) in _AFTER_A


def _tells_of(head: Token, verb: Token) -> bool:
    """Nobody is being called in "Ana, comprou a casa" or "Cientistas, afirmam que"."""
    relations = {child.relation for child in verb.children if child.index > verb.index}
    claims = verb.lemma in _SAYING and verb.lemma not in ("dizer", "contar")
    reports = head.tag.number == "Plur" and claims and "ccomp" in relations
    narrates = verb.tag.tense == "Past" and "obj" in relations and verb.lemma not in _HAPPENING
    asks = any(child.form == "?" for child in verb.children)
    return head.lower not in _ADDRESSED and (reports or narrates) and not asks


def _interrupts(site: Site, verb: Token) -> bool:
    """The comma opens something: a connective, a condition, or the name of who is speaking."""
    word, right, after = site.outline.word(site.at), site.right, site.after
    if word in _CONJUNCTIONS or verb.lower in ("sejam", "será"):
        return True
    if (word == "se" and after[1:2] == "V") or (len(right) <= 3 and has_main_verb(after)):
        return True
    if word == site.outline.word(site.at - 1) or (right == "VA" and after):
        return True
    speaker = right[1:2] in ("M", "D", "O") and (bool(after) or len(right) < 4)
    return verb.lemma in _SAYING and (speaker or (_is_quoted(site) and right[1:2] != "q"))


def _is_quoted(site: Site) -> bool:
    """Whether a quotation mark or a bracket stands beside the comma."""
    last, first = site.outline.tokens[site.at - 1 : site.at + 1]
    return first.index - last.index > 2


def _is_topic(site: Site, verb: Token) -> bool:
    """The phrase only sets the theme: "quanto ao livro, sumiu", "esse livro, já o li"."""
    tokens, word = site.outline.tokens, site.outline.word
    if word(site.start) in ("quanto", "quem"):
        return True
    if word(site.start) == "e" and tokens[-1].form == "?" and len(site.left) <= 3:
        return True  # "E o prefeito, vem?"
    near = (token for token in tokens[site.at : site.end] if token.index <= verb.index + 1)
    return any(token.lower in _OBJECT_PRONOUNS and token.tag.pos == "PRON" for token in near)


def _is_call(site: Site, head: Token) -> bool:
    left = site.left.lstrip("eb")
    if site.outline.word(site.at - len(left)) in ("o", "a", "os", "as"):
        return False
    addressed = not _ADDRESSED.isdisjoint((head.lower, site.outline.word(site.at - 1)))
    return (left[0] in "NMA" and len(left) <= 2) or (addressed and len(left) <= 3)


def _may_govern(site: Site, head: Token, verb: Token) -> bool:
    """Whether a phrase with this head can be the verb's subject."""
    if head.lower in _TIMES or head.lower == "graças" or head.tag.pos == "NUM":
        return False
    if verb.tag.person != "3":
        return head.tag.person == verb.tag.person
    lone = head.tag.number == "Sing" and set(site.left).isdisjoint("ep")
    return not (lone and verb.tag.number == "Plur")


def _closes_interruption(site: Site) -> bool:
    if site.outline.word(site.start - 2) in ("seja", "é", "que", "mas", "pois", "melhor"):
        return True
    for stretch in reversed(site.before.split(",")[:-1]):
        if _may_be_subject(stretch):
            return True
        if has_main_verb(stretch):
            break
    return False


def _may_be_subject(codes: str) -> bool:
    return codes.lstrip("ebR")[:1] in tuple("DNMO0") and sites.awaits_verb(codes)


def _is_not_complement(site: Site) -> bool:
    """The comma opens or closes something, or the verb has all that it needs."""
    tokens, codes = site.outline
    verb, right = tokens[site.at - 1], site.right
    if site.left[-1] == "G" or (site.after and _may_be_an_aside(site)):
        return True
    if ("q" in site.left[1:] and verb.lemma != "ser") or "r" in site.left:
        return True  # a second "que" clause, or the explanation of a relative that is the object
    if right[0] == "p":
        return f"{verb.lemma} {tokens[site.at].lower}" not in _GOVERNED or has_main_verb(right)
    if site.before and site.left[0] in "eb" and right[0] != "q":
        return True
    if right[0] == "q":
        return (
            "V" not in right + site.after
            or verb.tag.mood in ("Imp", "Sub")
            or site.left == "V"  # "anda, que é tarde"
            or tokens[-1].form == "?"
            or (bool(site.before) and len(site.left) <= 2)
        )
    if has_main_verb(right) or not has_main_verb(site.left):
        return True
    if right[0] in "AON0":
        return not _is_bare_object(site)
    if right[0] == "I":
        return codes[site.at - 1] != "V" or site.outline.word(site.at - 2) in ("como", "quando")
    return site.outline.word(site.at + 1) == "que" or (bool(site.before) and len(site.left) <= 2)


def _may_be_an_aside(site: Site) -> bool:
    """What stands between this comma and the next may only delay the verb's complement."""
    right = site.right
    if right[0] == "q":
        return len(right) <= 3
    return right[0] not in "DI" or len(right) <= 4 or site.after[1:2] in tuple("DNM0AqIVn")


def _is_bare_object(site: Site) -> bool:
    """A plural with no article after a subject and its verb, and so no call or apposition."""
    tokens, codes = site.outline
    noun = tokens[max(codes.find("N", site.at, site.at + 3), site.at)]
    simple = not site.before and site.left[0] in "DM" and site.left[-1] == "V"
    plural = noun.tag.pos == "NOUN" and noun.tag.number == "Plur" and noun.lower not in _ADDRESSED
    return simple and plural and noun.relation == "obj" and noun.lower not in _TIMES | _OF_THE_BODY


def _opens_interruption(site: Site) -> bool:
    """The comma after a conjunction has its pair, or the word is no conjunction."""
    word = site.outline.word(site.at - 1)
    if word == "como" and site.right[0] in "DNI" and site.outline.word(site.at) not in _TIMES:
        return "V" in site.right  # no aside comes before an example: "frutas como, a manga"
    one_clause = not (has_main_verb(site.before) and has_main_verb(site.right + site.after))
    remark = bool(site.after) and site.outline.word(site.at) == "é" and len(site.right) <= 6
    if word in ("quanto", "nem", "enquanto") or remark or (word == "como" and len(site.left) == 1):
        return True  # "que, é bom lembrar, choveu"
    if word == "pois" and site.at - site.start == 1 and one_clause:
        return bool(site.before)
    if site.left[-1] == "e" and word not in ("e", "ou"):
        return True
    return bool(site.after) and (
        not has_main_verb(site.right) or bool(_INTERRUPTION.match(site.right))
    )


def _is_joined(site: Site) -> bool:
    """A conjunction or a correlation ties the two clauses, or one of them is quoted."""
    word = site.outline.word
    if _is_quoted(site):
        return True
    if word(site.at) in _CONJUNCTIONS:
        return len(site.right) > 1
    if f"{word(site.at)} {word(site.at + 1)}" in _CONJUNCTIVE_PAIRS:
        return site.right != "pDN" or word(site.at + 2) != "entanto"
    if not has_main_verb(site.right) and not set(site.right).isdisjoint("0MP"):
        return True  # a date, a place or an apposition, which belongs with what came before
    opener = site.left.lstrip("ebR")[:1]
    if opener == "P" or (opener == "p" and not has_main_verb(site.left)):
        return True
    if _WAITING.search(site.left):
        return True
    if site.right[0] == "s":
        return True
    if site.before and site.left[0] in "qr" and not has_main_verb(site.before[-15:]):
        return True
    return opener in ("s", "G") or word(site.start) in ("quanto", "se", "caso")


def _opens_nothing(site: Site) -> bool:
    """A quotation has its own punctuation, and after "e" an adverb may be the second of two."""
    last, first = site.outline.tokens[site.at - 1 : site.at + 1]
    second = site.left[-1] == "e" and site.right[0] in "RP" and set(site.right) <= set("RAP")
    return second or (last.lower == "que" and first.index > last.index + 1)


def _is_light_opening(site: Site) -> bool:
    """An opening phrase with no verb that is short, or long only by a name or a date."""
    left, word = site.left, site.outline.word
    question = "r" in left[:3] or word(site.start + 1) == "é"
    either = word(site.start) == "se" and word(site.at - 2) == "ou"
    explains = word(site.start) == "como" or word(site.at + 1) == "porque"
    if word(site.at) == "é" and (either or explains):
        return True  # "se está certo ou não é outra questão": the clause is the subject
    if question or word(site.at) == "como" or left[-1] + site.right[0] == "NM":
        return True  # the opening does not end here, if there is one
    phrase = left[0] == "p" and set(left).isdisjoint("IG") and word(site.start) not in _WEIGHTY
    if phrase and site.right[0] == "V" and site.right[1:2] in tuple("DNM0"):
        return True  # the verb comes next, and its subject after it
    if not set(left).isdisjoint("VIG") or word(site.start) in _WEIGHTY:
        return False
    if site.right[0] == "V" and site.right[1:2] != "c":
        return True
    short = sum(not token.part for token in site.outline.tokens[site.start : site.at]) < 5
    dated = "0" in left or word(site.at - 1) in ("passado", "passada")
    return short or dated or ("M" in left and word(site.start) == "em")


def _is_optional_addition(site: Site) -> bool:
    brief = site.right[1:] in ("", "c") or (site.right[0] == "G" and site.left[-1] == "P")
    return brief or "V" not in site.before + site.left + site.after


def _follows_no_subject(site: Site) -> bool:
    """The stretch is the subject itself, and what came before it a date or a description."""
    if site.before[-2] in "qebsV" or site.left[0] not in "DNMO0":
        return False
    previous = site.before[:-1].rpartition(",")[2]
    return previous[:1] not in ("D", "M", "O") or site.outline.word(site.start - 2) in _TIMES


_FILTERS = {
    sites.OPENING: _is_light_opening,
    sites.ADDITION: _is_optional_addition,
    sites.UNCLOSED: _follows_no_subject,
    sites.SUBJECT: _is_not_subject,
    sites.OBJECT: _is_not_complement,
    sites.LINK: _opens_interruption,
    sites.SPLICE: _is_joined,
    sites.UNOPENED: _opens_nothing,
}
