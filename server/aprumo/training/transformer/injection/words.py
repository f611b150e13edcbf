"""Errors in single words: crase, accents, capitals, confusions, mood and small words."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from aprumo.analysis.tree import Tree, children
from aprumo.document import Token
from aprumo.lexicon import load
from aprumo.scoring.transformer.edits import ARTICLES, PREPOSITIONS
from aprumo.training.transformer.injection.draft import (
    Slip,
    Step,
    add,
    change,
    drop,
    replace,
)

# The right word, then what is written for it and how often.
_CONFUSIONS: dict[str, dict[str, float]] = {
    "mas": {"mais": 3},
    "mais": {"mas": 0.5},
    "há": {"a": 4, "à": 1.5, "á": 0.7},
    "a": {"há": 0.03, "á": 0.04, "e": 0.005},
    "à": {"há": 0.1},
    "mal": {"mau": 5},
    "mau": {"mal": 8},
    "traz": {"trás": 8},
    "trás": {"traz": 4},
    "perda": {"perca": 3},
    "haja": {"aja": 5},
    "porque": {"por que": 3},
    "sequer": {"se quer": 6},
    "portanto": {"por tanto": 1},
    "demais": {"de mais": 2},
    "senão": {"se não": 3},
    "acerca": {"a cerca": 5},
    "contudo": {"com tudo": 1},
    "como": {"com": 0.15},
    "com": {"como": 0.08},
    "ou": {"o": 0.15},
    "em": {"e": 0.03, "me": 0.01},
    "de": {"e": 0.01, "se": 0.01, "dê": 0.005},
    "se": {"de": 0.05},
    "não": {"no": 0.04},
    "ser": {"se": 0.4},
    "que": {"quem": 0.01, "quê": 0.02},
    "foi": {"for": 0.05},
    "sem": {"sim": 0.1},
    "seu": {"se": 0.1},
    "um": {"im": 0.02, "em": 0.02},
    "e": {"é": 0.1},
    "esta": {"está": 2},
    "nos": {"nós": 0.6},
    "da": {"dá": 0.02},
    "pais": {"país": 2},
}
_SWAPS = {
    "a": ("em", "de", "para", "com"),
    "de": ("em", "a", "com", "por"),
    "em": ("de", "a"),
    "por": ("de",),
    "com": ("a", "em", "de"),
    "sobre": ("de",),
    "para": ("a", "de"),
}
_AUXILIARIES = {
    "Sing": ("é", "foi", "será", "está", "deve", "pode", "vai", "tem"),
    "Plur": ("são", "foram", "serão", "estão", "devem", "podem", "vão", "têm"),
}
_POSSESSIVES = {"a": "sua", "as": "suas", "o": "seu", "os": "seus"}


def crases(tree: Tree) -> Iterator[Slip]:
    for token in tree.tokens[:-1]:
        written = token.written.lower()
        if token.part:
            continue
        if written[0] == "à":
            if not _is_optional_crase(tree, token):
                yield change(6, "no crase", token)
            if len(written) < 3:
                yield replace(0.4, token, "á" + written[1:])
        elif written in ("a", "as", "aquele", "aqueles", "aquela"):
            if tree.word(token.index - 1) == "até" or _is_possessive(tree, token.index + 1):
                continue
            is_preposition = token.tag.pos in ("ADP", "SCONJ")
            follows_verb = token.index > 0 and tree.tokens[token.index - 1].tag.pos == "VERB"
            yield change(1.5 if is_preposition else 0.5 if follows_verb else 0.1, "crase", token)


def _is_possessive(tree: Tree, index: int) -> bool:
    return tree.word(index) in ("sua", "minha", "nossa", "tua")


def _is_optional_crase(tree: Tree, token: Token) -> bool:
    if tree.word(token.index - 1) == "até" or _is_possessive(tree, token.index + 2):
        return True
    noun = tree.tokens[min(token.index + 2, len(tree.tokens) - 1)]
    return noun.tag.pos == "PROPN" and noun.form.istitle() and not load().readings(noun.lower)


def accents(tree: Tree) -> Iterator[Slip]:
    for token in tree.tokens:
        if token.parts > 1 or token.form.isascii() or not token.form.isalpha():
            continue
        letters = unicodedata.normalize("NFD", token.form)
        plain = unicodedata.normalize("NFC", "".join(c for c in letters if c not in "\u0301\u0302"))
        if plain != token.form and token.lower not in ("têm", "vêm", "há"):
            weight = 0.05 if not load().knows(plain) else 0.7 if token.lower == "é" else 1.5
            yield Slip(weight, [Step(token, plain)])
    for token in tree.tokens:
        if token.tag.mood and token.parts == 1 and token.form.isascii() and len(token.form) > 4:
            yield change(0.1, "accent", token)


def confusions(tree: Tree) -> Iterator[Slip]:
    for token in tree.tokens:
        if not token.part:
            for wrong, weight in _CONFUSIONS.get(token.written.lower(), {}).items():
                yield replace(weight, token, wrong)


def capitals(tree: Tree) -> Iterator[Slip]:
    if tree.is_word(0) and tree.tokens[0].written.istitle():
        yield change(0.15, "lower", tree.tokens[0])
    for before, token in tree.pairs():
        if token.parts > 1 or not (tree.is_word(before.index) or before.form == ","):
            continue
        if token.form.isupper() and len(token.form) > 1:
            yield from (change(0.3, name, token) for name in ("lower", "capital"))
        elif token.form.istitle() and token.tag.pos == "PROPN":
            name = [token, *(c for c in children(token, "flat") if c.form.istitle())]
            yield change(0.4, "lower", token)
            yield change(0.3, "lower", *name[:4])
        elif token.form.islower() and before.form == ",":
            yield change(0.1, "capital", token)
        elif token.form.islower() and token.tag.pos in ("NOUN", "ADJ"):
            yield change(0.08, "capital", token)


def verb_forms(tree: Tree) -> Iterator[Slip]:
    for token in tree.tokens:
        clause = tree.predicate(token)
        marked = clause if clause.relation != "conj" else tree.head(clause)
        if token.tag.mood == "Sub" and children(marked, "mark"):
            yield change(3, "indicative", token)
        elif token.tag.verb_form == "Inf" and token.index and not token.tag.person:
            sounds_alike = token.lower in ("estar", "dar", "ver", "ler", "crer")
            yield change(4 if sounds_alike else 0.25, "finite", token)
        elif token.lower in ("está", "dá", "vê", "lê"):
            yield change(1.5, "infinitive", token)


def missing_words(tree: Tree) -> Iterator[Slip]:
    for token in tree.tokens[1:-1]:
        word, head = token.lower, tree.head(token)
        if word in PREPOSITIONS and token.tag.pos in ("ADP", "SCONJ") and not token.part:
            weight = 0.25 if word == "de" else 1.0
            weight *= 8 if tree.word(token.index + 1) in ("que", "qual", "quem") else 1
            weight *= 2 if head.relation == "conj" or head.tag.verb_form == "Inf" else 1
            if token.parts == 1:
                yield drop(weight, token)
            else:
                yield change(weight * 0.6, "no preposition", token)
                yield drop(weight * 0.15, token)
        elif word == "que":
            yield drop(0.25, token)
        elif word == "se" and token.parts == 1 and token.tag.pos == "PRON":
            yield drop(0.6, token)
        elif word in ARTICLES and token.relation == "det" and _needs_article(tree, token, head):
            weight = 3 if tree.word(token.index - 1).startswith(("tod", "amb")) else 0.15
            yield drop(weight, token) if token.parts == 1 else change(0.05, "no article", token)
        elif word in ("é", "um", "uma") and token.parts == 1:
            yield drop(0.1 if word == "é" else 0.03, token)


def _needs_article(tree: Tree, article: Token, noun: Token) -> bool:
    if tree.word(article.index - 1) in ("todos", "todas", "ambos", "ambas"):
        return True
    if noun.tag.pos != "NOUN" or len(children(noun, "det")) > 1:
        return False
    return noun.tag.number == "Sing" and bool(children(noun, "nmod", "acl"))


def extra_words(tree: Tree) -> Iterator[Slip]:
    for before, token in tree.pairs():
        if token.part or not token.written.islower():
            continue
        written, head = token.written, tree.head(token)
        if token.tag.pos in ("ADP", "DET", "SCONJ") or written in ("se", "que", "não", "é"):
            yield add(0.08, written, token)
        if token.tag.pos == "ADP":  # left over from editing
            yield from (add(0.015, w, token) for w in ("de", "em", "para", "com", "a", "no", "da"))
        if token.tag.pos == "DET":
            yield from (add(0.02, w, token) for w in ("o", "a", "um", "uma", "os"))
        if before.lemma == "cujo":
            yield add(6, "a" if before.tag.gender == "Fem" else "o", token)
        if before.tag.pos == "VERB" and written == "que" and head.relation == "ccomp":
            yield add(0.8, "de", token)
        if before.tag.pos == "VERB" and token.relation == "obj" and token.tag.pos == "NOUN":
            yield from (add(0.25, w, token) for w in ("em", "de", "com"))
        if before.tag.mood and token.tag.verb_form == "Inf":
            yield from (add(0.15, w, token) for w in ("a", "de", "em"))
        if token.tag.mood and before.tag.pos in ("NOUN", "PROPN", "PUNCT"):
            yield from (add(0.08, w, token) for w in ("que", "se", "é"))
        if written == "que" and token.tag.pos == "PRON" and token.relation.startswith("nsubj"):
            yield from (add(0.15, w, token) for w in ("em", "de"))


def leftovers(tree: Tree) -> Iterator[Slip]:
    """The word of an earlier wording, left beside the one that replaced it."""
    for before, token in tree.pairs():
        tag = token.tag
        if token.part or not token.written.islower():
            continue
        if tag.mood in ("Ind", "Cnd") and tag.person == "3" and tag.number in _AUXILIARIES:
            is_auxiliary = token.relation.startswith(("aux", "cop")) or children(token, "xcomp")
            weight = 0.08 if is_auxiliary else 0.01
            yield from (add(weight, word, token) for word in _AUXILIARIES[tag.number])
        if tag.features.get("Poss") and (ending := re.search("[oa]s?$|s?$", token.lower)):
            yield add(0.3, _POSSESSIVES.get(ending[0], "seu" + ending[0]), token)
        if before.tag.pos == "DET" and tag.pos == "NOUN" and tag.gender:
            article = "oa"[tag.gender == "Fem"] + "s" * (tag.number == "Plur")
            yield add(0.03 if before.lower in ARTICLES else 0.2, article, token)
        opened = tree.text.find(" que, ", 0, before.start) > 0
        if before.form == "," and opened and (tag.mood or tag.pos in ("DET", "PRON")):
            yield add(1.5, "que", token)


def government(tree: Tree) -> Iterator[Slip]:
    """A wrong preposition right after the word that governs it, or a wrong pronoun."""
    for before, token in tree.pairs():
        if token.part:
            continue
        word, phrase = token.lower, tree.head(token)
        governed = phrase.head == before.index and token.relation in ("case", "mark")
        if word in _SWAPS and governed and (before.tag.pos in ("VERB", "ADJ") or word != "de"):
            for other in _SWAPS[word]:
                weight = (1.0 if word in ("a", "com") else 0.4) / len(_SWAPS[word])
                name = f"preposition {other}" if token.parts > 1 else f"= {other}"
                yield change(weight, name, token)
        elif token.written in ARTICLES and phrase.relation == "obj" and phrase.head == before.index:
            yield from (change(0.1, f"preposition {other}", token) for other in ("a", "em", "de"))
        elif word in ("lhe", "lhes") and token.parts == 1:
            yield replace(0.6, token, "o" + word[3:])
        elif word in ("o", "os") and token.tag.features.get("Case") == "Acc":
            yield replace(1, token, "lhe" + word[1:])
        elif word == "que" and token.tag.pos == "PRON" and before.tag.pos == "NOUN":
            yield replace(0.1, token, "onde")
