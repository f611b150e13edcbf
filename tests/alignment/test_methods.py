import copy
import json
import unicodedata
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import aprumo
from aprumo.alignment import METHODS, AlignmentError
from aprumo.alignment.bitext import DOUBTFUL
from aprumo.alignment.evidence.cognates import dice, lcsr
from aprumo.alignment.methods import gale_church, gsa, piperidis
from aprumo.alignment.text import Text
from support.bitexts import bitext, f1

EXAMPLES = Path(__file__).parents[2] / "examples" / "alignment"


def sentences(name):
    return (EXAMPLES / name).read_text("utf-8").split("\n", 2)[2].replace(". ", ".\n").splitlines()


RESUMO, ABSTRACT = ([s for s in sentences(n) if s] for n in ("resumo.txt", "abstract.txt"))
RIGHT = [
    ((0,), (0,)),
    ((1,), (1,)),
    ((2,), (2,)),
    ((3,), ()),
    ((4,), (3,)),
    ((5, 6), (4,)),
    ((7,), (5,)),
    ((8,), (6,)),
]
TEXTS = st.lists(st.text(max_size=30) | st.sampled_from(RESUMO + ABSTRACT), max_size=7)


@pytest.fixture(scope="module")
def made_up():
    return bitext(120)


def test_the_default_finds_an_omission_and_a_merge_in_either_direction():
    assert aprumo.align(RESUMO, ABSTRACT) == RIGHT
    assert aprumo.align(ABSTRACT, RESUMO) == [(b, a) for a, b in RIGHT]


def test_a_sentence_replaced_by_another_is_not_trusted():
    replaced = [*ABSTRACT[:-1], "We thank our families and friends, who never lost hope in us."]
    trusted = [b for b in aprumo.align(RESUMO, replaced) if b.paired and b.confidence >= DOUBTFUL]
    assert trusted == [bead for bead in RIGHT[:-1] if all(bead)]


def test_decomposed_accents_change_nothing():
    decomposed = [unicodedata.normalize("NFD", s) for s in RESUMO]
    assert repr(aprumo.align(decomposed, ABSTRACT)) == repr(aprumo.align(RESUMO, ABSTRACT))


def test_a_bead_is_a_pair_with_a_confidence():
    bead = aprumo.align(RESUMO, ABSTRACT)[5]
    assert json.dumps(bead) == "[[5, 6], [4]]"
    assert 0.9 < bead.confidence == copy.deepcopy(bead).confidence


def test_confidence_is_shared_between_equal_choices():
    beads = aprumo.align([RESUMO[0], RESUMO[1], RESUMO[1], RESUMO[2]], ABSTRACT[:3])
    assert [bead.confidence > 0.8 for bead in beads if bead.paired] == [True, False, True]


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=15)
@given(source=TEXTS, target=TEXTS)
def test_every_sentence_appears_once_and_in_order(method, source, target):
    beads = aprumo.align(source, target, method)
    assert [i for ours, _ in beads for i in ours] == list(range(len(source)))
    assert [j for _, theirs in beads for j in theirs] == list(range(len(target)))
    assert all(any(bead) and 0 <= bead.confidence <= 1 for bead in beads)


@pytest.mark.parametrize(
    ("method", "least"),
    [("default", 0.97), ("gale-church", 0.6), ("gsa", 0.7), ("piperidis", 0.5), ("tca", 0.8)],
)
def test_accuracy_in_unknown_languages(made_up, method, least):
    source, target, right = made_up
    assert f1(aprumo.align(source, target, method=method), right) >= least


def test_the_default_finds_three_to_one(made_up):
    source, target, right = made_up
    large = {bead for bead in right if 3 in map(len, bead)}
    assert large
    assert large <= set(aprumo.align(source, target))


@pytest.mark.parametrize("cognates", [0.25, 0])
def test_long_omissions_with_and_without_words_in_common(cognates):
    texts = bitext(600, cognates=cognates, omitted=range(150, 300), added=range(500, 620))
    assert f1(aprumo.align(*texts[:2]), texts[2]) >= 0.96


def test_word_pairs_are_learned_where_lengths_say_nothing():
    source, target, right = bitext(250, cognates=0)
    by_length = f1(aprumo.align(source, target, "gale-church"), right)
    assert f1(aprumo.align(source, target), right) >= max(0.97, by_length + 0.1)


@pytest.mark.parametrize("method", ["default", "gsa+", "tca"])
def test_anchors_decide_between_sentences_of_equal_length(method):
    letters = "bcdfghjk"
    source = [" ".join(f"{a}{b}a" for b in "lmnpqrst") for a in letters]
    target = [" ".join(f"{a}{b}o" for b in "lmnpqrst") for a in letters]
    anchors = [(f"{a}{b}a", f"{a}{b}o") for a in letters for b in "lmnpqrst"]
    source, target = source[:-1], target[1:]
    shifted = {((i + 1,), (i,)) for i in range(1, 5)}
    assert shifted <= set(aprumo.align(source, target, method, anchors=anchors))
    assert not shifted & set(aprumo.align(source, target, method))


def test_gale_church_follows_lengths():
    source, target = (["x" * n for n in side] for side in ([90, 30, 35, 200], [95, 66, 80, 115]))
    expected = [((0,), (0,)), ((1, 2), (1,)), ((3,), (2, 3))]
    assert aprumo.align(source, target, "gale-church") == expected


def test_gale_church_keeps_to_paragraphs():
    source, target = (["x" * n for n in side] for side in ([200, 20, 200], [210, 210]))
    assert gale_church.align(Text(source, [1]), Text(target, [0]))[0] == ((0, 1), (0,))
    assert gale_church.align(Text(source, [0]), Text(target, [0]))[1] == ((1, 2), (1,))


def test_gsa_closes_points_into_blocks_that_do_not_cross():
    found = gsa.blocks([(0, 0), (1, 1), (2, 1), (2, 2), (3, 5), (5, 3), (6, 7)])
    assert [(list(b.rows), list(b.columns)) for b in found] == [
        ([0], [0]),
        ([1, 2], [1, 2]),
        ([3, 4, 5], [3, 4, 5]),
        ([6], [7]),
    ]


def test_cognate_measures():
    assert lcsr(["governo"], ["government", "xyz"])[0] == pytest.approx([0.6, 0])
    assert dice(["banana"], ["bananas", "nata"])[0] == pytest.approx([10 / 11, 2 / 8])


def test_piperidis_counts_open_classes_with_both_taggers():
    ours = Text(["O menino comprou ontem uma casa grande para a mãe."])
    theirs = Text(["The boy recently bought a big house for his mother."])
    assert piperidis.loads(ours).tolist() == piperidis.loads(theirs).tolist() == [[1, 3, 1, 1]]


def test_piperidis_recovers_the_coefficients():
    source = np.random.default_rng(0).integers(0, 9, (3000, 4)).astype(float)
    target = source * [2, 1, 0.5, 0]
    beads = [((i,), (i,)) for i in range(3000)]
    fitted = piperidis.Regression.fit([(source, target, beads)])
    assert fitted.coefficients == pytest.approx([0, 2, 1, 0.5, 0], abs=0.02)


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (("Uma frase.", ["One."]), {}, "source must be a list of sentences, not str"),
        ((["Um."], None), {}, "target must be a list of sentences, not NoneType"),
        ((["Um."], ["One.", 2]), {}, "target sentence 1 must be str, not int"),
        ((["Um."], ["One."]), {"method": "best"}, "unknown method 'best': choose from default"),
        ((["Um."], ["One."]), {"method": "gsa", "anchors": []}, "gsa uses no anchor list"),
    ],
)
def test_bad_arguments(arguments, options, message):
    with pytest.raises(AlignmentError, match=message):
        aprumo.align(*arguments, **options)
