"""Puts into correct sentences the errors that people make, with the labels that undo them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from random import Random

from aprumo.analysis.tree import Tree
from aprumo.patterns.tables import word_set
from aprumo.scoring.transformer.edits import Edits
from aprumo.training.transformer.example import Example
from aprumo.training.transformer.injection import agreement, punctuation, words
from aprumo.training.transformer.injection.draft import Draft, Slip

Kind = Callable[[Tree], Iterator[Slip]]

# How often each kind is tried.
_WORDS: dict[Kind, float] = {
    agreement.verbs: 20,
    agreement.adjectives: 14,
    agreement.determiners: 7,
    agreement.nouns: 5,
    words.crases: 8,
    words.accents: 4,
    words.confusions: 4,
    words.capitals: 5,
    words.verb_forms: 3,
    words.missing_words: 9,
    words.extra_words: 4,
    words.leftovers: 2,
    words.government: 5,
    punctuation.calls: 10,
}
_MARKS: dict[Kind, float] = {
    punctuation.missing_commas: 18,
    punctuation.stray_commas: 8,
    punctuation.other_marks: 4,
}
_IN_ESSAYS = _WORDS | {agreement.verbs: 28, agreement.adjectives: 18, agreement.nouns: 7}
_ESSAYS_TOUCHED = 0.6
_TOKENS_PER_ERROR = 20
# "Onde" may stand for "em que" after a place, so only these get it.
_NOT_PLACES = word_set(
    """momento época período caso situação ano dia tempo processo século fase contexto hipótese
    medida ocasião data vez forma sistema regime modelo sociedade relação ação decisão
    entrevista vídeo reunião semana mês noite idade hora etapa cenário"""
)
_CONTINUATIONS = word_set("pois sendo cujo cuja onde além visto já bem tais principalmente")


class Injector:
    def __init__(self, edits: Edits, random: Random) -> None:
        self._edits, self._random = edits, random

    def inject(self, tree: Tree, *, marks: bool = True) -> Example:
        """`marks` is false for a text whose punctuation is not today's."""
        random, draft = self._random, Draft(tree.text, self._edits)
        # Short sentences mostly go without, or shortness itself would look like an error.
        if random.random() < 0.5 ** (len(tree.tokens) / _TOKENS_PER_ERROR * 2):
            return draft.example()
        self._merge(tree, draft)
        wanted = 1 + int(random.random() * 2 * len(tree.tokens) / _TOKENS_PER_ERROR)
        return self._put(tree, draft, _WORDS | _MARKS if marks else _WORDS, wanted)

    def add_to(self, tree: Tree, example: Example) -> Example:
        """Perhaps one more error in an essay's sentence, so that no genre seems free of a kind."""
        draft = Draft(tree.text, self._edits)
        draft.keep_labels(example)
        return self._put(tree, draft, _IN_ESSAYS, int(self._random.random() < _ESSAYS_TOUCHED))

    def _put(self, tree: Tree, draft: Draft, kinds: dict[Kind, float], wanted: int) -> Example:
        random = self._random
        for kind in random.choices(list(kinds), list(kinds.values()), k=wanted * 3):
            slips = list(kind(tree))
            weights = [slip.weight for slip in slips]
            # A sentence with only unlikely places for this kind mostly goes without it.
            if slips and random.random() < sum(weights):
                wanted -= draft.commit(random.choices(slips, weights)[0])
            if not wanted:
                break
        return draft.example()

    def _merge(self, tree: Tree, draft: Draft) -> None:
        for one, two in tree.pairs():
            pair, wrong = (one.written.lower(), two.written.lower()), None
            if pair == ("em", "que") and tree.word(one.index - 1) in _NOT_PLACES:
                wrong = "onde"
            elif pair == ("por", "que") or pair == ("a", "fim"):
                wrong = "".join(pair)
            if wrong and self._random.random() < 0.35:
                draft.merge(one, two, wrong)


def run_on(first: Example, second: Example, random: Random) -> Example | None:
    """Two sentences with a comma in place of the full stop."""
    word = second.words[0][0]
    if first.words[-1][0] != "." or not word.istitle() or second.changes[1] != "keep":
        return None
    if first.changes[-1] != "keep" or first.insertions[-1] != "":
        return None
    if word in ("Mas", "E", "Porém", "Pois", "Ou") or second.insertions[0]:
        return None  # a comma would be right before these
    changes, words = second.changes[1:], list(second.words)
    if random.random() < 0.9:
        changes[0], words[0] = "capital", (word.lower(), True)
    return Example(
        [*first.words[:-1], (",", False), *words],
        [*first.changes[:-1], "= .", *changes],
        [*first.insertions, *second.insertions[1:]],
    )


def fragment(example: Example) -> Example | None:
    """The end of a sentence, cut off at a comma as if it were a sentence of its own."""
    for at, (word, _) in enumerate(example.words[:-4]):
        if at < 5 or example.words[at - 1][0] != "," or example.changes[at + 1] != "keep":
            continue
        rest = [text for text, _ in example.words[at:]]
        is_gerund = word.endswith(("ando", "endo", "indo")) and word != "quando"
        if (is_gerund or word in _CONTINUATIONS) and "," not in rest:
            return Example(
                [(word.capitalize(), True), *example.words[at + 1 :]],
                ["keep", "lower", *example.changes[at + 2 :]],
                ["", *example.insertions[at + 1 :]],
            )
    return None
