"""Why a mark is wanted, or is not. The reason is read from the corrected sentence."""

from __future__ import annotations

from aprumo.analysis.tree import Tree
from aprumo.document import Token
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.proposals.proposal import Change, Proposal, Reason

_SHORT = 4  # words; an opening phrase of no more, with no verb, may go without its comma
_LEADING = ("aux", "cop", "det", "case", "mark", "amod", "nummod")
_COMPLEMENTS = ("obj", "iobj", "ccomp", "xcomp", "nsubj", "csubj")
_ADVERSATIVE_ADVERBS = ("porém", "contudo", "todavia", "entretanto")
_ADVERBIAL = ("obl", "advmod", "advcl")


def enclose(context: Context, one: Proposal, other: Proposal) -> bool:
    """Whether two commas would stand on both sides of one aside."""
    change = Change(context, [one, other])
    first, last = map(change.place, change.parts)
    if last - first < 2:
        return False
    if _is_connective(change, change.corrected.tokens[first + 1 : last]):
        return True
    aside = change.corrected.starting(first + 1)
    if aside is None or aside.relation == "conj":
        return False
    return change.corrected.spans[aside.index][1] == last - 1


def reason(change: Change) -> Reason | None:
    part, tree = change.parts[0], change.corrected
    at = change.place(part)
    before = next((t for t in reversed(tree.tokens[:at]) if t.form[0].isalnum()), None)
    after = next((t for t in tree.tokens[at:] if t.form[0].isalnum()), None)
    if before is None or after is None:
        return None
    rule = None
    if (part.old, part.new) == ("", ","):
        rule = _wanted(change, before, after)
    elif part.old in (",", ":") and not part.new:
        rule = _unwanted(change, before, after)
    elif part.old == "," and part.new in (".", ";"):
        rule = "ponto-entre-frases"
    sign = "A vírgula" if part.old == "," else "O sinal de dois-pontos"
    return Reason(rule, {"last": before, "next": after, "sign": sign}) if rule else None


def _written(tokens: list[Token]) -> list[str]:
    return [t.written.lower() for t in tokens if not t.part and t.form[0].isalnum()]


def _is_connective(change: Change, tokens: list[Token]) -> bool:
    return change.is_listed("conectivos", " ".join(_written(tokens)))


def _stretch(tree: Tree, start: int, step: int) -> list[Token]:
    """The words from a token to the nearest mark, in one direction."""
    end = start
    while tree.is_word(end + step) or tree.word(end + step) in ("%", "-", "R$"):
        end += step
    return tree.tokens[min(start, end) : max(start, end) + 1]


def _has_verb(tokens: list[Token]) -> bool:
    """A participle counts only where it opens the words: "feita a conta", not "ano passado"."""
    forms = [token.tag.verb_form for token in tokens]
    return bool(forms[0]) or any(form not in ("", "Part") for form in forms)


def _wanted(change: Change, before: Token, after: Token) -> str | None:
    tree = change.corrected
    left, right = tree.ending(before.index), tree.starting(after.index)
    behind, ahead = _stretch(tree, before.index, -1), _stretch(tree, after.index, 1)
    if any(phrase and phrase.relation in ("vocative", "discourse") for phrase in (left, right)):
        return "partes-sem-virgula"
    opening = behind[1:] if behind[0].tag.pos == "CCONJ" and behind[1:] else behind
    if _is_connective(change, opening) or _is_connective(change, ahead):
        return "partes-sem-virgula"
    if len(change.parts) > 1:
        is_short = len(_written(ahead)) <= _SHORT and not _has_verb(ahead)
        is_optional = is_short and right is not None and right.relation in _ADVERBIAL
        return None if is_optional else "intercalacao-sem-virgulas"
    words = _written(ahead)
    if words[:2] in (["mas", "também"], ["como", "também"]):
        return None
    if change.is_listed("conjuncoes-com-virgula", words[0], " ".join(words[:2])):
        # "Pequeno mas limpo": only a clause needs it. "Porém" always does.
        is_needed = words[0] in _ADVERSATIVE_ADVERBS or (_has_verb(ahead) and _has_verb(behind))
        return "conjuncao-sem-virgula" if is_needed else None
    if _is_short_opening(tree, opening):
        return None
    return _closing(tree, left, behind, after) or _opening(tree, right, behind, ahead)


def _is_short_opening(tree: Tree, words: list[Token]) -> bool:
    is_adverbial = words[0].tag.pos in ("ADP", "ADV") or tree.head(words[0]).relation == "obl"
    is_short = len(_written(words)) <= _SHORT and not _has_verb(words)
    return is_adverbial and is_short and all(t.form != "," for t in tree.tokens[: words[0].index])


def _closing(tree: Tree, left: Token | None, behind: list[Token], after: Token) -> str | None:
    """The comma ends what came before it."""
    opened = tree.word(behind[0].index - 1) == ","
    if left and left.head > left.index and left.relation in _ADVERBIAL:
        phrase = tree.phrase(left)
        if _has_verb(phrase) or len(_written(phrase)) > _SHORT:
            return "abertura-sem-virgula"
        return "intercalacao-sem-fecho" if opened and left.index >= behind[0].index else None
    first = behind[0]
    if first.index == 0 and (first.tag.pos == "SCONJ" or first.tag.verb_form == "Ger"):
        return "abertura-sem-virgula"
    aside = tree.starting(behind[0].index) if opened else None
    if aside and aside.relation != "conj" and tree.spans[aside.index][1] == behind[-1].index:
        return "intercalacao-sem-fecho"
    if left and left.relation.startswith("nsubj") and left.head >= after.index:
        return "intercalacao-sem-fecho" if opened else None
    return None


def _opening(
    tree: Tree, right: Token | None, behind: list[Token], ahead: list[Token]
) -> str | None:
    """The comma starts what comes after it."""
    closed = tree.word(ahead[-1].index + 1) == ","
    if ahead[0].lower in ("e", "ou", "nem"):
        return None
    if right and right.relation in ("conj", "parataxis"):
        return "sequencia-sem-virgula"
    if closed and right and (right.head > right.index or right.relation in ("appos", "advmod")):
        return "intercalacao-sem-abertura"
    if behind[0].index == 0 and len(behind) <= 2 and behind[0].tag.pos in ("PROPN", "INTJ"):
        return "partes-sem-virgula"
    if right and right.head < right.index and not right.relation.startswith(("obj", "ccomp")):
        return "acrescimo-sem-virgula"
    return "partes-sem-virgula"


def _unwanted(change: Change, before: Token, after: Token) -> str | None:
    tree = change.corrected
    left, right = tree.ending(before.index), tree.starting(after.index)
    if left and left.relation.startswith(("nsubj", "csubj")) and left.head >= after.index:
        first = _stretch(tree, before.index, -1)[0]
        is_adverbial = first.tag.pos in ("ADP", "ADV") and first.index == 0
        # Before an order, the words name who is spoken to.
        is_called = (
            after.tag.mood in ("Imp", "Sub") and first.index == 0 and tree.head(left).head < 0
        )
        return None if is_adverbial or is_called else "pausa-depois-do-sujeito"
    if before.tag.pos in ("SCONJ", "CCONJ", "ADP") or before.lower in ("que", "como", "pois"):
        return "pausa-depois-de-conectivo"
    if after.lower in ("e", "ou", "nem"):
        return None  # the comma before these is mostly a matter of taste
    if before.tag.pos in ("NUM", "PRON") and tree.word(before.index - 1) in ("e", "ou"):
        return None  # it stands for a word left out: "dois são de ouro e um, de prata"
    if left and left.relation in _ADVERBIAL and left.head > before.index:
        return None  # an opening phrase may always have its comma
    if before.head >= after.index and before.relation.startswith(_LEADING):
        return "pausa-entre-termos-ligados"
    if right is None or right.head > after.index:
        return None
    is_governed = right.relation in ("obl", "nmod", "acl", "advcl") and after.tag.pos == "ADP"
    is_governed &= right.head == before.index or after.lower == "de"
    is_bound = is_governed or right.relation.startswith(_COMPLEMENTS)
    return "pausa-entre-termos-ligados" if is_bound else None
