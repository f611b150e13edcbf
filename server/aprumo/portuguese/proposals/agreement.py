"""A change of gender or number stands only if the word that calls for it can be named."""

from __future__ import annotations

from collections.abc import Iterator

from aprumo.analysis.tree import Tree, children
from aprumo.document import Sentence, Token
from aprumo.portuguese.proposals.proposal import Change, Proposal, Reason
from aprumo.portuguese.quoting import subject_text

_VALUES = {"plural": "Plur", "singular": "Sing", "feminine": "Fem", "masculine": "Masc"}
_OPPOSITES = {"Plur": "Sing", "Sing": "Plur", "Fem": "Masc", "Masc": "Fem"}
_NAMES = {"Fem": "feminino", "Masc": "masculino", "Plur": "plural", "Sing": "singular"}
_NUMBERS = frozenset(("Sing", "Plur"))
_NOMINAL = ("NOUN", "PROPN", "PRON")


def directions(proposal: Proposal) -> frozenset[str]:
    """The number and the gender that a proposal changes a word to."""
    return frozenset(_VALUES[word] for word in proposal.change.split() if word in _VALUES)


def are_opposed(one: Proposal, other: Proposal) -> bool:
    return any(_OPPOSITES[value] in directions(other) for value in directions(one))


def reason(change: Change) -> Reason | None:
    tree = change.corrected
    changed = [change.place(part) for part in change.parts]
    starts = {tree.tokens[index].start for index in changed}
    for part, index in zip(change.parts, changed, strict=True):
        word, wanted = _inflected(tree, index), directions(part)
        if "Masc" in wanted and part.old.lower() in ("à", "às"):
            return None  # it is the accent that is wrong: "à lápis"
        is_verb = bool(word.tag.mood) or word.tag.verb_form == "Inf"
        others = list(_subjects(tree, word) if is_verb else _partners(tree, word))
        others = [other for other in others if other.start not in starts]
        fitting = [other for other in others if _calls_for(other, word, wanted)]
        fitting.sort(key=lambda other: _has_other_gender(word, other))
        other = next(iter(fitting), None) or _earlier_subject(tree, word, wanted, starts)
        if other is None:
            continue
        if _may_take_either(change, word, other) or _has_either(other, word, wanted):
            return None
        if any(_has_other_gender(_inflected(tree, at), other) for at in changed):
            return None  # half a fix: "foram vendidos as casas"
        if is_verb and "Sing" in wanted and _may_be_indefinite(tree, word):
            return None
        was = frozenset(_OPPOSITES[value] for value in wanted)
        is_weak = not fitting or any(
            _calls_for(one, word, was) for one in others if one is not other
        )
        is_weak |= _is_implied(tree, word, other) if is_verb else part.old.lower() == "a"
        named = _as_subject(tree, other) if is_verb or _is_compound(other) else other
        form = " ".join(_NAMES[value] for value in _NAMES if value in wanted)
        rule = "verbo-sem-concordancia" if is_verb else "termo-sem-concordancia"
        return Reason(rule, {"word": part.old, "other": named, "form": form}, other, is_weak)
    return None


def _earlier_subject(
    tree: Tree, word: Token, wanted: frozenset[str], changed: set[int]
) -> Token | None:
    """The last subject before a verb or a predicative, for when the parse has lost the link."""
    if not word.tag.mood and not children(word, "cop", "aux"):
        return None
    before = reversed(tree.tokens[: word.index])
    subjects = (t for t in before if t.relation.startswith(("nsubj", "csubj")) and t.lower != "que")
    found = next(subjects, None)
    is_fit = found and found.start not in changed and _calls_for(found, word, wanted)
    return found if is_fit else None


def _has_either(noun: Token, word: Token, wanted: frozenset[str]) -> bool:
    """The noun is of both genders or numbers ("o corte", "a corte"), and nothing else tells."""
    if any(mark is not word for mark in children(noun, "det")) or noun.tag.pos == "PRON":
        return False
    tags = [reading.tag for reading in noun.readings if reading.tag.pos == "NOUN"]
    if noun.tag.pos == "PROPN" or not tags:
        return noun.tag.pos in ("PROPN", "NOUN") and not word.tag.mood and not wanted & _NUMBERS
    was = {_OPPOSITES[value] for value in wanted}
    numbers, genders = {"", *was & _NUMBERS}, {"", *was - _NUMBERS}
    fits = (
        (len(numbers) == 1 or tag.number in numbers)
        and (len(genders) == 1 or tag.gender in genders)
        for tag in tags
    )
    return any(fits) and not _is_compound(noun)


def _has_other_gender(word: Token, noun: Token) -> bool:
    genders = {word.tag.gender, noun.tag.gender}
    agrees = word.tag.pos in ("ADJ", "VERB") and noun.tag.pos == "NOUN" and not _is_compound(noun)
    return agrees and genders == {"Masc", "Fem"}


def _may_be_indefinite(tree: Tree, verb: Token) -> bool:
    """A plural verb needs no subject: "dizem que vai chover"."""
    clause = tree.predicate(verb)
    has_subject = children(clause, "nsubj", "csubj", "expl") or clause is not verb
    return not has_subject and not clause.relation.startswith(("conj", "acl"))


def _is_implied(tree: Tree, verb: Token, subject: Token) -> bool:
    """The subject is not the verb's own, so the verb may have another that is not stated."""
    clause = tree.predicate(verb)
    return tree.head(subject) is not clause and not clause.relation.startswith("acl")


def _inflected(tree: Tree, index: int) -> Token:
    """Of a contraction, the article."""
    token = tree.tokens[index]
    return tree.tokens[index + 1] if token.parts > 1 and "-" not in token.written else token


def _is_compound(noun: Token) -> bool:
    return any(child.tag.pos in _NOMINAL for child in children(noun, "conj"))


def _values(token: Token) -> set[str]:
    """A word's number and gender, from its determiners if it does not show them."""
    if token.tag.pos == "NUM":
        return {"Sing" if token.lower in ("um", "uma", "1") else "Plur", token.tag.gender}
    marks = [token, *children(token, "det")]
    number = next((mark.tag.number for mark in marks if mark.tag.number), "")
    gender = next((mark.tag.gender for mark in marks if mark.tag.gender and not mark.guessed), "")
    if not number and token.tag.pos in _NOMINAL:  # a name, or a foreign word
        return {"Sing", gender, "Plur" if token.form.endswith("s") else ""}
    return {number, gender}


def _calls_for(other: Token, word: Token, wanted: frozenset[str]) -> bool:
    if other.tag.pos == "VERB" and other.tag.verb_form == "Inf":
        return wanted <= {"Sing", "Masc"}  # a clause as subject
    if word.tag.mood and other.tag.person in ("1", "2") and other.lower not in ("você", "vocês"):
        return False  # the network inflects verbs only in the third person
    values = _values(other)
    if other.index < word.index and _is_compound(other):
        last = children(other, "conj")[-1]
        if last.index < word.index:
            values = {"Plur"} | (values - {"Sing"}) | (_values(last) & {"Masc"})
    return wanted <= values


def _may_take_either(change: Change, word: Token, other: Token) -> bool:
    """Partitives and percentages, and a compound subject after its verb."""
    tree, written = change.corrected, [part.old.lower() for part in change.parts]
    is_linked = "ser" in (word.lemma, tree.tokens[word.index - 1].lemma)
    if is_linked and change.is_listed("quantias", tree.word(word.index + 1), *written):
        return True  # "dez reais é pouco"
    if tree.word(word.index + 1) in ("e", "ou") and tree.word(word.index + 2).endswith("mente"):
        return True  # of two adverbs, only the last keeps its ending
    if other.index < word.index and change.is_listed("invariaveis", *written):
        return other.tag.pos == "NOUN"  # "camisas rosa"
    is_title = other.form.istitle() and tree.word(other.index - 1) in ("vossa", "sua")
    if (is_title or other.lower == "gente") and not word.tag.mood:
        return True  # it takes the gender of the person meant
    if other.index > word.index and word.tag.mood:
        return _is_compound(other) and other.tag.number == "Sing"
    if other.index > word.index or other.tag.pos not in (*_NOMINAL, "SYM", "NUM"):
        return False
    parts = children(other, "nmod")
    plural = any(part.tag.number == "Plur" and part.index < word.index for part in parts)
    is_part = change.is_listed("partitivos", other.lemma, other.lower)
    return is_part and (plural or (other.form == "%" and bool(parts)))


def _subjects(tree: Tree, verb: Token) -> Iterator[Token]:
    """A verb's own subject or else, nearest first, those of the clauses that it hangs on."""
    clause = tree.predicate(verb)
    if verb.tag.verb_form == "Inf" and not children(clause, "nsubj"):
        return  # it may go without inflection
    while True:
        own = children(clause, "nsubj", "csubj")
        if own and own[0].lower not in ("que", "qual", "quais"):
            yield from own
            if verb.relation == "cop" and clause.tag.pos == "NOUN" and own[0].tag.pos == "PRON":
                yield clause  # "isso são mentiras"
            return
        if clause.relation.startswith("acl"):
            yield from _antecedents(tree, clause)
            return
        # The parser often takes a subject after its verb for an object.
        if children(clause, "expl") or not (own or clause.relation in ("conj", "advcl")):
            yield from children(clause, "obj")
        if clause.tag.pos == "NOUN":
            yield clause
        if clause.head < 0:
            return
        clause = tree.head(clause)
        if clause.tag.pos in _NOMINAL and not children(clause, "cop"):
            yield from _antecedents(tree, clause, clause)
            return


def _antecedents(tree: Tree, modifier: Token, noun: Token | None = None) -> Iterator[Token]:
    """The noun that a modifier hangs on, and the others that it may belong to."""
    noun = noun or tree.head(modifier)
    yield noun
    top = noun
    while top.relation in ("nmod", "conj", "appos"):
        top = tree.head(top)
        yield top
    between = tree.tokens[noun.index + 1 : tree.spans[modifier.index][0]]
    yield from (token for token in reversed(between) if token.tag.pos == "NOUN")


def _partners(tree: Tree, word: Token) -> Iterator[Token]:
    """The words that a determiner, an adjective or a noun agrees with."""
    if word.tag.pos in ("NOUN", "PROPN"):
        yield from children(word, "det", "nummod", "amod")
        if not children(word, "cop"):
            return
    if word.relation in ("det", "nummod") or (word.relation == "amod" and word.head > word.index):
        yield tree.head(word)
    elif word.lower in ("qual", "quais"):
        yield from _antecedents(tree, tree.head(word))
    elif word.relation in ("amod", "acl") and not children(word, "cop", "aux"):
        yield from _antecedents(tree, word)
    elif word.tag.pos != "PRON":
        if word.relation == "conj" and not children(word, "cop", "aux", "nsubj"):
            yield from _partners(tree, tree.head(word))
        if word.relation == "xcomp":
            yield from children(tree.head(word), "obj")
        yield from _subjects(tree, word)
    if word.tag.pos == "DET" and word.index + 1 < len(tree.tokens):
        following = tree.tokens[word.index + 1]
        yield from [following] * (following.tag.pos == "NOUN")


def _as_subject(tree: Tree, head: Token) -> str:
    """Of a compound subject, the first noun and the last."""
    sentence = Sentence(tree.text, tree.tokens)
    nouns = [head, children(head, "conj")[-1]] if _is_compound(head) else [head]
    return "” e “".join(subject_text(sentence, noun) for noun in nouns)
