import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import lexicon
from aprumo.analysis import Pipeline
from aprumo.analysis.brill import FILE_NAME, BrillModel, BrillTagger
from aprumo.cli import main
from aprumo.errors import AprumoError

pipeline = Pipeline(tagger="brill")

CORPUS = """\
o/D canto/N ecoa/VB-P ./.
o/D jogo/N acaba/VB-P ./.
o/D olho/N arde/VB-P ./.
umas/D-UM-F-P aves/N-P cantavam/VB-D ./.
eu/PRO canto/VB-P ./.
eu/PRO jogo/VB-P ./.
eu/PRO olho/VB-P ./.
"""


def test_the_shipped_model_tags_and_refines():
    tokens = pipeline.tag("As vizinhas tinham regado o jardim da escola.")
    assert " ".join(t.tag.pos for t in tokens) == "DET NOUN AUX VERB DET NOUN ADP DET NOUN PUNCT"
    assert (tokens[2].lemma, tokens[2].tag.tense, tokens[2].tag.number) == ("ter", "Imp", "Plur")


def test_an_unknown_verb_is_deconjugated():
    verb = pipeline.tag("Eles printaram a conversa.")[1]
    assert (verb.lemma, verb.tag.pos, verb.tag.tense, verb.guessed) == (
        "printar",
        "VERB",
        "Past",
        True,
    )


@pytest.mark.parametrize(
    ("text", "first_tags", "corrected"),
    [
        ("gosta de mel", "VERB NOUN NOUN", "VERB ADP NOUN"),
        ("ele a chamou", "PRON DET VERB", "PRON PRON VERB"),
        ("veio a cavalo", "VERB DET NOUN", "VERB ADP NOUN"),
        ("tem chovido", "VERB VERB", "AUX VERB"),
        ("tem fome", "AUX NOUN", "VERB NOUN"),
        ("pela janela", "NOUN NOUN NOUN", "ADP DET NOUN"),
        ("do almoço", "ADP DET VERB", "ADP DET NOUN"),
    ],
)
def test_corrections_overrule_the_rules(text, first_tags, corrected):
    tokens = pipeline.tokenizer.tokenize(text)
    words = [pipeline.vocabulary.describe(token.form) for token in tokens]
    known = {word.key: [tag] for word, tag in zip(words, first_tags.split(), strict=True)}
    BrillTagger(BrillModel(known, {"": "NOUN"}, universal=True), lexicon.load()).tag(tokens, words)
    assert " ".join(token.tag.pos for token in tokens) == corrected


@given(st.text(max_size=60))
def test_any_text_gets_tags(text):
    assert all(t.tag.pos and t.lemma for s in pipeline.sentences(text) for t in s.tokens)


def trained(tmp_path, corpus, *options):
    (tmp_path / "corpus.txt").write_text(corpus, encoding="utf-8")
    return main(
        ["train", "brill", str(tmp_path / "corpus.txt"), "--output", str(tmp_path), *options]
    )


def test_a_user_trains_it_on_another_tagset(tmp_path):
    assert trained(tmp_path, CORPUS * 3) == 0
    own = Pipeline(tmp_path, tagger="brill")
    assert [t.tag.pos for t in own.tag("eu jogo o jogo")] == ["PRO", "VB-P", "D", "N"]
    assert [t.tag.pos for t in own.tag("umas aves")] == ["D-UM-F-P", "N-P"]


def test_training_twice_gives_the_same_file(tmp_path):
    trained(tmp_path, CORPUS * 3)
    first = (tmp_path / FILE_NAME).read_bytes()
    trained(tmp_path, CORPUS * 3)
    assert (tmp_path / FILE_NAME).read_bytes() == first


def test_one_sentence_is_enough_and_deduced_verbs_are_listed(tmp_path, capsys):
    assert trained(tmp_path, "Eu/PRON printei/VERB\n") == 0
    assert "printar" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("corpus", "options", "cause"),
    [
        ("o/D gato\n", [], "corpus.txt:1"),
        ("", [], "no sentence"),
        (CORPUS, ["--penalty", "0"], "at least 1"),
    ],
)
def test_bad_training_input_is_refused(tmp_path, capsys, corpus, options, cause):
    assert trained(tmp_path, corpus, *options) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2}, "later release"),
        ({"format": "other"}, "not a model"),
        ({"context_rules": ["N > V"]}, "damaged"),
        ({"by_shape": {}}, "damaged"),
        ({"known": 3}, "damaged"),
    ],
)
def test_a_faulty_model_is_refused(tmp_path, change, cause):
    path = tmp_path / FILE_NAME
    BrillModel({"o": ["D"]}, {"": "N"}).save(path)
    path.write_text(json.dumps(json.loads(path.read_text()) | change))
    with pytest.raises(AprumoError, match=cause):
        BrillModel.load(path)
