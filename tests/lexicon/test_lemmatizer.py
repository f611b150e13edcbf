from collections import Counter

import pytest

from aprumo.document import Tag
from aprumo.lexicon import LexiconError
from aprumo.lexicon.lemmatizer import Record, SuffixAutomaton, SuffixLemmatizer, read_base
from aprumo.resources import DICTIONARIES
from aprumo.training.lexicon.suffix_bases import learn_records

lemmatizer = SuffixLemmatizer(DICTIONARIES / "suffixes")


@pytest.mark.parametrize(
    ("form", "tag", "lemma"),
    [
        ("printei", "VERB", "printar"),
        ("Linkaram", "VERB", "linkar"),
        ("hackeiam", "VERB", "hackear"),
        ("fez", "VERB", "fazer"),
        ("tuiteirinhas", "NOUN", "tuiteiro"),
        ("tuiteirinhas", "ADJ", "tuiteiro"),
        ("uberizações", "NOUN", "uberização"),
        ("mesas", "NOUN", "mesa"),
        ("vizinhos", "NOUN", "vizinho"),
        ("instagramáveis", "ADJ", "instagramável"),
        ("louquíssimas", "ADJ", "louco"),
        ("umas", "DET PronType=Art", "um"),
        ("quaisquer", "DET", "qualquer"),
        ("minhas", "PRON", "meu"),
        ("trezentas", "NUM", "trezentos"),
        ("Depois", "ADV", "depois"),
        ("Alagoas", "PROPN", "Alagoas"),
    ],
)
def test_lemmas_without_a_dictionary(form, tag, lemma):
    assert lemmatizer.lemmatize(form, Tag.of(*tag.split())) == lemma


def test_the_longest_ending_wins_and_a_whole_word_beats_it():
    records = [Record("*s", "s", ""), Record("*ns", "ns", "m"), Record("parabéns", "", "")]
    reduce = SuffixAutomaton(records).reduce
    assert list(map(reduce, ["gatos", "bens", "parabéns", "s", ""])) == [
        *("gato", "bem", "parabéns", "s", "")
    ]


def test_a_cycle_of_returns_ends():
    cycle = SuffixAutomaton([Record("*a", "a", "o", True), Record("*o", "o", "a", True)])
    assert cycle.reduce("gata") in ("gata", "gato")


@pytest.mark.parametrize(
    ("line", "cause"), [("*s\t-s", "expected an ending"), ("*s\t-x\t+\t>", "does not end in x")]
)
def test_a_faulty_base_is_refused_with_its_line(tmp_path, line, cause):
    path = tmp_path / "nouns.tsv"
    path.write_text(f"# Nouns\n{line}\n")
    with pytest.raises(LexiconError, match=f"nouns.tsv:2: .*{cause}"):
        read_base(path)


def test_learning_prefers_an_ending_and_keeps_exceptions_for_common_words():
    lemmas = {word + "ns": word + "m" for word in ("be", "fi", "so", "atu", "tre")}
    lemmas |= {word + "s": word for word in ("gato", "casa", "rio", "pé", "dia", "lua")}
    lemmas |= {"lápis": "lápis", "cútis": "cútis"}
    learned = learn_records([Record("*s", "s", "")], lemmas, Counter({"lápis": 100}))
    assert learned == [Record("*ns", "ns", "m"), Record("lápis", "", "")]
