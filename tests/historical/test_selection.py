"""Generating candidate rules, and selecting among them."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import lexicon
from aprumo.analysis import Pipeline
from aprumo.historical.rules import Rule, RuleSet, rewrite
from aprumo.training.historical import experiment
from aprumo.training.historical.generation import Difference, candidate_rules, differences
from aprumo.training.historical.pairs import Pair
from aprumo.training.historical.scorers import FormScorer, make_scorer, word_tagger
from aprumo.training.historical.selection import select
from aprumo.training.historical.train import seed_pairs

MODERN = [
    "ele deixou o dinheiro naquela gaveta",
    "eu falei com ela e comprei aquele queijo",
    "ela foi à feira e depois voltei com ele",
    "o meu pai vai falar com eles à noite",
]


def aged(word):
    for new, old in (("ei", "ey"), ("oi", "oy"), ("ai", "ay"), ("el", "ell")):
        word = word.replace(new, old)
    return word


TEXT = [[Pair(aged(word), word) for word in sentence.split()] for sentence in MODERN]


def test_differences_have_the_stretches_on_each_side():
    assert list(differences("pezadello", "pesadelo")) == [
        Difference("pe", "z", "s", "adel"),
        Difference("ade", "ll", "l", "o"),
    ]


def test_an_inner_difference_gives_12_scopes_by_7_fragments():
    rules = candidate_rules([Pair("fermozura", "fermosura")])
    assert len(rules) == 84
    assert {rule.scope for rule in rules} == {
        *("fermozura", "ozu", "[aeiou]z[aeiou]", "fermoz", "fermo", "oz", "[aeiou]z"),
        *("zura", "ura", "zu", "z[aeiou]", "z"),
    }
    assert {rule.fragment for rule in rules} == {
        *("z", "fermozura", "ozu", "fermoz", "oz", "zura", "zu")
    }


words = st.text("aeulsã", min_size=2, max_size=8)


@given(words, words)
def test_every_rule_applies_to_the_pair_that_it_came_from(old, modern):
    assert all(rewrite(rule, old) != old for rule in candidate_rules([Pair(old, modern)]))


@pytest.mark.parametrize("name", ["tagging", "lexicon", "forms"])
def test_each_scorer_finds_general_rules(name):
    candidates = candidate_rules([Pair("dinheyro", "dinheiro"), Pair("aquelle", "aquele")])
    selection = select(candidates, make_scorer(name, TEXT, lexicon.load()))
    assert 0 < len(selection.rules) < len(selection.useful) <= len(candidates)
    assert RuleSet(selection.rules, lambda word: False).apply("elles") == "eles"


def test_incremental_selection_drops_harmful_and_redundant_rules():
    general, narrow, harmful = Rule("y", "y", "i"), Rule("ey", "ey", "ei"), Rule("o", "o", "u")
    selection = select([harmful, narrow, general], FormScorer(TEXT))
    assert selection.useful == [general, narrow]
    assert selection.rules == [general]


def test_rescoring_the_changes_equals_rescoring_everything():
    scorer = FormScorer(TEXT)
    present = {word: word for word in scorer.words}
    for rule in candidate_rules([Pair("queyjo", "queijo"), Pair("ella", "ela")]):
        changed = {word: rewrite(rule, word) for word in present if rewrite(rule, word) != word}
        whole = sum((rewrite(rule, old) == new) - (old == new) for s in TEXT for old, new in s)
        assert scorer.gain(present, changed) == whole


def test_a_contraction_has_the_tags_of_both_parts():
    tags = word_tagger(Pipeline())(["Gosto", "das", "flores"])
    assert [[tag.pos for tag in word] for word in tags] == [["VERB"], ["ADP", "DET"], ["NOUN"]]


def test_seed_pairs_leave_out_abbreviations():
    pairs = [Pair("mto", "muito"), Pair("caza", "casa"), Pair("pello", "pelo"), Pair("o", "o")]
    assert set(seed_pairs([pairs], 2, random.Random(0))) == set(pairs[1:3])


def test_the_experiment_reports_a_fall_for_each_scorer():
    lines = list(experiment.report(TEXT * 3, lexicon.load(), seed=0))
    falls = [float(line.split()[-1][:-1]) for line in lines if "fall in" in line]
    assert len(falls) == 3
    assert min(falls) > 50
