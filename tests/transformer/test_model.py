"""The shipped network, and its files."""

import json
import shutil

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aprumo import Checker, lexicon
from aprumo.checking.scorers import default_scorer
from aprumo.errors import TransformerDamaged
from aprumo.scoring.transformer import model
from aprumo.scoring.transformer.features import WINDOW
from aprumo.scoring.transformer.scorer import FOLDER

SENTENCES = [
    "A comissão é composta cinco vereadores.",
    "O preço dos remédios subiram de novo.",
    "Quando a reunião terminou todos foram almoçar.",
    "A biblioteca fecha mais cedo aos sábados.",
]


def test_the_model_is_at_most_70_megabytes():
    assert sum(path.stat().st_size for path in FOLDER.iterdir()) <= 70_000_000


@settings(max_examples=8)
@given(st.lists(st.sampled_from(SENTENCES), min_size=2, max_size=5))
def test_findings_depend_on_neither_the_batch_nor_the_cache(checker, sentences):
    def said(findings):
        return [(finding.rule, finding.message, finding.suggestions) for finding in findings]

    together = Checker(cache_size=0, pipeline=checker.pipeline).check("\n\n".join(sentences))
    assert said(together) == [found for text in sentences for found in said(checker.check(text))]


@given(st.lists(st.integers(1, 12), max_size=400))
def test_windows_label_each_word_once_and_fit_the_network(sizes):
    windows = list(model._windows(sizes))
    assert [word for _, labelled in windows for word in labelled] == list(range(len(sizes)))
    for read, labelled in windows:
        assert read.start <= labelled.start < labelled.stop <= read.stop
        assert sum(sizes[read.start : read.stop]) <= WINDOW - 2


def test_an_error_is_found_at_the_end_of_a_sentence_of_several_windows():
    text = "O edital prevê " + "vagas para médicos, " * 60 + "e a banca é formada três professores."
    said = default_scorer(fast=False).model.predict(text)
    label, _ = max(said.likely(0.3), key=lambda found: found[0].word)
    assert (said.words[label.word].text, label.name) == ("formada", "por")


@settings(max_examples=40)
@given(st.text(max_size=200))
def test_any_text_gets_a_row_for_each_word(text):
    said = default_scorer(fast=False).model.predict(text)
    assert all(-1 <= label.word < len(said.words) for label, _ in said.likely(0.01))
    rows = len(said.words) + 1 if said.words else 0
    assert sum(said.probabilities) == pytest.approx(2 * rows, rel=1e-3)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2}, "later release"),
        ({"changes": ["keep"]}, "other labels"),
        ({"pieces": 3}, "damaged"),
        ({}, "network.onnx: the transformer is damaged .its checksum"),
    ],
)
def test_a_faulty_model_is_refused_with_the_cause(tmp_path, change, cause):
    description = json.loads((FOLDER / model.DESCRIPTION).read_bytes())
    (tmp_path / model.DESCRIPTION).write_text(json.dumps(description | change))
    (tmp_path / model.WEIGHTS).write_bytes(b"not a network")
    with pytest.raises(TransformerDamaged, match=cause):
        model.Model(tmp_path, lexicon.load())


def test_missing_weights_are_named(tmp_path):
    shutil.copy(FOLDER / model.DESCRIPTION, tmp_path)
    with pytest.raises(TransformerDamaged, match=r"network\.onnx.*No such file"):
        model.Model(tmp_path, lexicon.load())
