"""The reasons for changing, adding or removing one word."""

from __future__ import annotations

from aprumo.analysis.tree import Tree, children
from aprumo.document import Token
from aprumo.portuguese.proposals.proposal import Change, Proposal, Reason

_ARTICLES = ("o", "a", "os", "as", "um", "uma")
_PREPOSITIONS = ("a", "de", "em", "por", "com", "para", "sobre")
_CLASSES = {
    "NOUN": "o substantivo",
    "ADJ": "o adjetivo",
    "VERB": "o verbo",
    "AUX": "o verbo",
    "ADV": "o advérbio",
    "ADP": "a preposição",
    "PRON": "o pronome",
    "CCONJ": "a conjunção",
    "SCONJ": "a conjunção",
}


def reason(change: Change) -> Reason | None:
    part, tree = change.parts[0], change.corrected
    token = tree.tokens[change.place(part)]
    before = tree.tokens[max(0, token.index - 1)]
    after = tree.tokens[min(token.index + token.parts, len(tree.tokens) - 1)]
    text = change.context.sentence.text
    words: dict[str, str | Token] = {"last": before, "next": after, "old": part.old}
    words |= {"new": part.new, "class": _CLASSES.get(token.tag.pos, "a palavra")}
    words["following"], words["preposition"] = token, token.lower
    if part.change in ("capital", "upper"):
        words["old"] = text[change.fix.start : change.fix.end]
        rule = _case(change, part, token)
    elif part.change in ("crase", "no crase"):
        rule = _crase(change, part, before, after)
    elif part.change == "delete":
        # Whether "que" needs a preposition turns on a verb that may be far away.
        rule = None if token.lower == "que" != part.old.lower() else "palavra-que-sobra"
    elif part.change == "insert":
        rule = _missing(tree, token, after)
    else:
        rule = _replaced(change, part, token)
    return Reason(rule, words) if rule else None


def _case(change: Change, part: Proposal, token: Token) -> str | None:
    if (
        not change.corrected.is_word(token.index - 1)
        and change.corrected.word(token.index - 1) != ","
    ):
        return None  # after a stop, a colon or a quotation mark, other rules decide
    if part.change == "upper":
        return "sigla-em-minusculas"
    is_name = token.tag.pos in ("PROPN", "NOUN", "ADJ") and not part.old.isupper()
    return "nome-sem-maiuscula" if is_name and change.context.lexicon.knows(part.new) else None


def _crase(change: Change, part: Proposal, before: Token, after: Token) -> str | None:
    if before.lower == "até" or (len(part.new) == 1 and _is_possessive(after)):
        return None if after.tag.gender != "Masc" or part.change == "crase" else "crase-sem-motivo"
    if part.change == "no crase":
        is_number = after.tag.pos == "NUM" or after.form[0].isdigit()
        is_hour = is_number or change.corrected.head(after).lemma == "hora"
        return None if is_hour else "crase-sem-motivo"
    if change.is_listed("sem-artigo-sozinhos", after.lower) and not children(after, "nmod", "amod"):
        return None
    is_plural = part.new.lower() == "às"
    disagrees = after.tag.gender == "Masc" or (after.tag.number == "Plur") != is_plural
    if len(part.new) <= 2 and after.tag.pos in ("NOUN", "ADJ", "DET") and disagrees:
        return None
    is_name = after.tag.pos == "PROPN" and not change.context.lexicon.readings(after.lower)
    is_person = is_name and not after.form.isupper() and not after.lower.endswith("ia")
    return None if is_person or after.tag.verb_form in ("Inf", "Fin") else "crase-que-falta"


def _is_possessive(token: Token) -> bool:
    return any("Poss" in reading.tag.features for reading in token.readings)


def _missing(tree: Tree, token: Token, after: Token) -> str | None:
    if token.tag.pos == "DET" and token.lower in _ARTICLES:
        # Before a possessive or a name, the article is a matter of choice.
        is_optional = _is_possessive(after) or after.tag.pos == "PROPN"
        is_required = tree.word(token.index - 1) in ("todos", "todas", "ambos", "ambas")
        return "artigo-que-falta" if is_required or not is_optional else None
    is_preposition = token.tag.pos in ("ADP", "SCONJ") and token.lower not in ("que", "se")
    return "preposicao-que-falta" if is_preposition else "palavra-que-falta"


def _replaced(change: Change, part: Proposal, token: Token) -> str | None:
    """Accents, moods, joined words and "onde" are left to their own rules."""
    old = part.old.lower()
    if not change.context.lexicon.knows(old) or old in ("á", "onde"):
        return None
    is_preposition = token.lower in _PREPOSITIONS and token.tag.pos in ("ADP", "SCONJ")
    if part.change.startswith("preposition") or (is_preposition and _is_preposition(change, part)):
        return _government(change, part, token)
    is_other_word = part.change.startswith("=") and " " not in part.new
    return "palavra-trocada" if is_other_word else None


def _government(change: Change, part: Proposal, token: Token) -> str | None:
    """Only right after the word that governs it, and if that word does not take both."""
    tree = change.corrected
    governor = tree.tokens[max(0, token.index - 1)]
    is_governed = tree.head(tree.head(token)) is governor and token.relation in ("case", "mark")
    if not is_governed or governor.tag.pos not in ("VERB", "NOUN", "ADJ"):
        return None
    if change.is_listed("dupla-regencia", governor.lemma):
        return None
    was = change.written(part)[0].lower
    if was == token.lower or {was, token.lower} == {"a", "para"}:
        return None  # only the article changes, or nearly every word takes both
    return "preposicao-inadequada" if was in _PREPOSITIONS else "complemento-sem-preposicao"


def _is_preposition(change: Change, part: Proposal) -> bool:
    return any(r.tag.pos == "ADP" for r in change.written(part)[0].readings)
