"""Errors put into correct sentences."""

from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import lexicon, resources
from aprumo.analysis import Pipeline
from aprumo.analysis.tree import Tree
from aprumo.scoring.transformer.edits import DELETE, JOIN, KEEP, Edits
from aprumo.scoring.transformer.words import split
from aprumo.training.transformer.injection import Injector, agreement, punctuation, words

PIPELINE, EDITS = Pipeline(), Edits(lexicon.load())
SNAPSHOTS = resources.RULES.parent / "tests" / "snapshots"
TEXT = "\n".join((SNAPSHOTS / f"{name}.txt").read_text("utf-8") for name in ("noticia", "ficcao"))
TREES = [Tree(sentence) for sentence in PIPELINE.sentences(TEXT)]


def undoes(example, right):
    """Whether some choice among each label's words spells the right sentence, case aside."""
    spelt = {example.insertions[0]}
    rows = zip(example.words, example.changes[1:], example.insertions[1:], strict=True)
    for (word, _), change, insertion in rows:
        forms = {KEEP: [word], JOIN: [word], DELETE: [""]}.get(change) or EDITS.apply(change, word)
        spelt = {so_far + f.replace(" ", "") + insertion for so_far in spelt for f in forms}
        spelt = {so_far for so_far in spelt if right.lower().startswith(so_far.lower())}
    return right.lower() in {found.lower() for found in spelt}


@given(st.sampled_from(TREES), st.integers(0, 10**6))
def test_the_labels_undo_the_errors(tree, seed):
    example = Injector(EDITS, Random(seed)).inject(tree)
    assert undoes(example, "".join(word.text for word in split(tree.text)))


@pytest.mark.parametrize(
    ("kind", "text", "changed"),
    [
        (agreement.verbs, "Os meninos chegaram cedo.", {"chegaram"}),
        (agreement.verbs, "Chegaram cedo.", set()),
        (agreement.verbs, "A maioria dos meninos chegou cedo.", set()),
        (agreement.nouns, "Ele vende os livros.", {"livros"}),
        (agreement.nouns, "Ele vende livros.", set()),
        (punctuation.missing_commas, "Quando a chuva parou, saímos de casa.", {","}),
        (punctuation.missing_commas, "Ontem, saímos de casa.", set()),
        (words.crases, "Entregou o livro à diretora.", {"à"}),
        (words.crases, "Entregou o livro a sua irmã.", set()),
    ],
)
def test_only_what_would_be_wrong_is_put_in(kind, text, changed):
    slips = kind(Tree(PIPELINE.parse(text)))
    assert {step.token.written for slip in slips for step in slip.steps} == changed
