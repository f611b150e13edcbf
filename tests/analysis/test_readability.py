"""Counts of words, sentences and syllables, and the reading ease."""

import pytest

from aprumo.analysis.readability import Statistics, count_syllables, measure


@pytest.mark.parametrize(
    "divided",
    """
    pão ca-sa sa-í-da sa-ir ra-i-nha a-in-da ju-iz quei-jo á-gua Pa-ra-guai his-tó-ria di-a
    po-e-ta co-o-pe-rar mães li-ções bair-ro ca-iu a-ti-vi-da-de pai-nel rei-no mui-to viu sé-ries
    """.split(),  # noqa: SIM905
)
def test_syllables(divided):
    assert count_syllables(divided.replace("-", "")) == divided.count("-") + 1


def test_the_index_follows_its_formula(pipeline):
    # 10 words, 2 sentences, 24 syllables: 248.835 - 1.015 * 5 - 84.6 * 2.4
    text = "A diretora assinou o documento. Depois visitou a escola nova."
    found = measure(pipeline.segments(text))
    assert found == Statistics(10, 2, 24, 5.0, 5, 41, "difícil")


def test_headings_labels_and_citations_count_only_as_words(pipeline):
    found = measure(pipeline.segments("2 MÉTODO\n\nArt. 1º O sol – já se vê – brilha (LUZ, 2020)."))
    assert (found.words, found.sentences, found.longest_sentence) == (12, 1, 6)
    assert (found.readability, found.difficulty) == (100, "muito fácil")


@pytest.mark.parametrize("text", ["", " \n", "…", "Só um título"])
def test_no_sentence_has_no_index(pipeline, text):
    assert measure(pipeline.segments(text)).difficulty == ""
