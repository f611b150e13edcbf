"""Labels, and the words that they give."""

import pytest

from aprumo import lexicon
from aprumo.scoring.transformer.alignment import Label, labels
from aprumo.scoring.transformer.edits import Edits
from aprumo.scoring.transformer.words import split

EDITS = Edits(lexicon.load())


@pytest.mark.parametrize(
    ("old", "change", "new"),
    [
        ("cidadão", "plural", "cidadãos"),
        ("Foram", "singular", "Foi"),
        ("tem", "plural", "têm"),
        ("torna-se", "plural", "tornam-se"),
        ("FEITO", "feminine plural", "FEITAS"),
        ("pelo", "feminine", "pela"),
        ("num", "feminine", "numa"),
        ("aquelas", "crase", "àquelas"),
        ("Às", "no crase", "As"),
        ("na", "preposition de", "da"),
        ("os", "preposition com", "com os"),
        ("dos", "no preposition", "os"),
        ("de", "article as", "das"),
        ("fazem", "subjunctive", "façam"),
        ("está", "infinitive", "estar"),
        ("transito", "accent", "trânsito"),
        ("onu", "upper", "ONU"),
        ("Onde", "= em que", "Em que"),
    ],
)
def test_a_change_gives_the_word_and_the_word_gives_the_change(old, change, new):
    assert EDITS.apply(change, old)[0] == new
    assert EDITS.label(old, new) == change


@pytest.mark.parametrize(
    ("change", "word"),
    [("plural", "casas"), ("feminine", "mesa"), ("crase", "o"), ("plural", "de")],
)
def test_a_change_that_does_not_apply_gives_nothing(change, word):
    assert EDITS.apply(change, word) == []


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("saiu", "saiu,", [Label(2, True, ",")]),
        ("menino saiu", "meninos saíram", [Label(1, False, "plural"), Label(2, False, "plural")]),
        ("cedo, ele", "cedo. Ele", [Label(4, False, "= ."), Label(5, False, "capital")]),
        ("cedo,", "cedo", [Label(4, False, "delete")]),
        ("por que", "porque", [Label(6, False, "join")]),
        ("cedo", "tarde", [Label(3, False, None)]),
    ],
)
def test_a_replacement_is_reduced_to_the_words_that_it_changes(old, new, expected):
    text = "O menino saiu cedo, ele por que quis."
    start = text.index(old)
    assert labels(EDITS, text, split(text), start, start + len(old), new) == expected
