"""The way from candidate to finding, with scorers whose answers the tests choose."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import AprumoError, Checker, Options
from aprumo.checking.decision import decide
from aprumo.portuguese import typography
from aprumo.portuguese.detectors import Fix, Hit, sentence_detector
from aprumo.scoring import Candidate, Score, Thresholds
from aprumo.scoring.thresholds import probability
from support.rule_files import pipeline, rule_xml, write_rules


class Scripted:
    """Gives each rule a fixed probability, and declines the others."""

    def __init__(self, probabilities, proposals=()):
        self.probabilities, self.proposals, self.seen = probabilities, proposals, []

    def read(self, sentences):
        return [self] * len(sentences)

    def score(self, candidates):
        self.seen += [candidate.rule.id for candidate in candidates]
        found = (self.probabilities.get(candidate.rule.id) for candidate in candidates)
        return [None if p is None else Score(p, 0.5) for p in found]


def rules_found(text, scorer, *folders, options=None):
    checker = Checker(folders, scorer=scorer, pipeline=pipeline())
    return [finding.rule for finding in checker.check(text, options)]


@pytest.mark.parametrize(("answer", "shown"), [(0.49, False), (0.5, True), (None, True)])
def test_a_scorer_judges_a_candidate_or_leaves_it_to_the_portable_one(answer, shown):
    rule = "concordancia-sujeito-verbo"
    assert rules_found("Os alunos saiu cedo.", Scripted({rule: answer})) == [rule] * shown


def test_a_scorer_is_offered_what_the_portable_one_rejects():
    text = "Comprei pão e leite."
    assert rules_found(text, Scripted({})) == []
    assert rules_found(text, Scripted({"e-verbo": 0.9})) == ["e-verbo"]
    assert rules_found(text, Scripted({"e-verbo": 0.9}), options=Options(fast=True)) == []


@pytest.mark.parametrize(("attribute", "shown"), [("", True), ('score="word"', False)])
def test_a_pattern_is_judged_only_if_its_rule_asks(tmp_path, attribute, shown):
    path = write_rules(tmp_path, rule_xml('<pattern>"senda"</pattern>', attributes=attribute))
    assert rules_found("Siga a senda.", Scripted({"teste": 0.1}), path) == ["teste"] * shown
    assert rules_found("Siga a senda.", Scripted({}), path) == ["teste"]


@pytest.mark.parametrize("best", ["concordancia-sujeito-posposto", "crase-provavel"])
def test_of_rival_fixes_only_the_likeliest_is_shown(best):
    rivals = {"concordancia-sujeito-posposto": 0.6, "crase-provavel": 0.6, "crase-regencia": 0.6}
    scorer = Scripted(rivals | {best: 0.9, best.replace("provavel", "regencia"): 0.9})
    [found] = rules_found("Chegou as pessoas.", scorer)
    assert found.split("-")[0] == best.split("-")[0]
    assert {rule.split("-")[0] for rule in scorer.seen} >= {"concordancia", "crase"}


def test_a_detector_reads_the_proposals_of_the_scorer(tmp_path, monkeypatch):
    proposed = sentence_detector(lambda context: map(Hit.of, context.proposals))
    monkeypatch.setattr(typography, "proposed", proposed, raising=False)
    path = write_rules(tmp_path, rule_xml("<detector>typography.proposed</detector>"))
    only, scorer = Options(enable="teste", only=True), Scripted({}, [Fix(7, 12, "via")])
    assert rules_found("Siga a senda.", scorer, path, options=only) == ["teste"]
    assert rules_found("Siga a senda.", Scripted({}), path) == []


@given(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 3)), max_size=8))
def test_each_concern_gets_its_best_passing_candidate(checker, drawn):
    scored = [
        (Candidate(checker.rules[0], n, n + 1, (), str, (concern,)), Score(p, 0.5))
        for n, (p, concern) in enumerate(drawn)
    ]
    kept = sorted(drawn[report.start][::-1] for report in decide("x" * 8, scored))
    best = {concern: p for p, concern in sorted(drawn) if p >= 0.5}
    assert kept == sorted(best.items())


def test_the_narrowest_threshold_applies_after_a_round_trip(tmp_path, checker):
    rule = next(rule for rule in checker.rules if rule.id == "e-verbo")
    candidate, path = Candidate(rule, 0, 1, (), str), tmp_path / "thresholds.json"
    values = {"own": 0.1, "e-verbo": 0.2, "homophone": 0.3, "default": 0.4}
    for key, value in list(values.items()):
        Thresholds(values).save(path)
        assert Thresholds.load(path).of(candidate, "own") == value
        del values[key]
    with pytest.raises(AprumoError, match="no threshold for the rule e-verbo"):
        Thresholds(values).of(candidate)


@pytest.mark.parametrize(
    ("content", "cause"),
    [('{"version": 2}', "later release"), ("{", "damaged"), ('{"version": 1}', "damaged")],
)
def test_faulty_thresholds_name_their_cause(tmp_path, content, cause):
    (tmp_path / "t.json").write_text(content)
    with pytest.raises(AprumoError, match=cause):
        Thresholds.load(tmp_path / "t.json")


def test_any_log_odds_make_a_probability():
    assert [round(probability(x), 9) for x in (-math.inf, -1e9, 0, 1e9)] == [0, 0, 0.5, 1]
