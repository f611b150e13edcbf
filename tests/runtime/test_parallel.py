"""The transformer reads in threads while Python analyses, and the findings do not depend on it."""

import threading

import pytest

from aprumo import Checker, Options
from aprumo.checking import checker as module
from aprumo.checking.parallel import read_ahead
from aprumo.scoring.maxent import PortableScorer


@pytest.fixture(scope="module")
def uncached():
    return Checker(cache_size=0)


@pytest.fixture(scope="module")
def sentences(uncached):
    return [rule.examples[0].text for rule in uncached.rules if rule.examples][::5]


def test_two_sentences_are_read_at_once_while_later_ones_are_analysed():
    together = threading.Barrier(3, timeout=60)

    class Scorer:
        def read(self, sentences):
            if sentences[0] < 2:
                together.wait()
            return [-sentences[0]]

    def analyze(texts):
        if 19 in texts:
            together.wait()
        return texts

    before = threading.active_count()
    with read_ahead(range(20), analyze, Scorer(), 2) as parts:
        read = [each for part in parts for each in part.scorer.read(part.sentences)]
    assert read == [-number for number in range(20)]
    assert threading.active_count() == before


def test_the_findings_are_the_same_on_any_number_of_cores(uncached, sentences, monkeypatch):
    found = []
    for threads in (1, 3):
        monkeypatch.setattr(module, "thread_count", lambda threads=threads: threads)
        found.append(uncached.check(" ".join(sentences)))
    assert found[0] == found[1]
    assert len(found[0]) > 20


def test_a_failure_in_a_thread_costs_only_its_own_sentence(monkeypatch, caplog):
    class Scorer:
        def read(self, sentences):
            assert all("segredo" not in sentence.text for sentence in sentences)
            return PortableScorer().read(sentences)

    monkeypatch.delenv("APRUMO_STRICT")
    monkeypatch.setattr(module, "default_scorer", lambda fast: Scorer())
    monkeypatch.setattr(module, "thread_count", lambda: 2)
    text = "Fomos à pé. Levei o segredo à pé. Voltamos à cavalo."
    assert [finding.start for finding in Checker().check(text)] == [6, text.rindex("à")]
    assert "segredo" not in caplog.text


def test_one_checker_keeps_the_two_scorers_apart_in_its_cache(sentences):
    text, both = " ".join(sentences), Checker()
    both.check(text)
    assert both.check(text, Options(fast=True)) == Checker(fast=True).check(text)
