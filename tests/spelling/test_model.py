"""The speller's model, and the command that trains it."""

import hashlib
import json
import lzma

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rapidfuzz.distance import OSA

from aprumo import lexicon, resources
from aprumo.cli import main
from aprumo.lexicon.spelling.edits import edits_between
from aprumo.lexicon.spelling.model import FORMAT, Model
from aprumo.lexicon.spelling.scan import Speller

PROSE = "Aqui a casa da praia tem um brufalonque e uma cama grande para a cara visita.\n"


@pytest.fixture
def corpora(tmp_path):
    def write(name, text):
        (path := tmp_path / name).parent.mkdir(exist_ok=True)
        path.write_bytes(lzma.compress(text.encode()) if name.endswith("xz") else text.encode())

    edit = {"start": 2, "end": 6, "fix": "casa", "kind": "spelling"}
    write("essays/train.jsonl", json.dumps({"text": "A caza caiu.", "edits": [edit]}))
    write("edited/train.txt.xz", PROSE * 9)
    write("genres/fiction-train.txt.xz", "Ela falou a elle.\n" * 9)
    write("treebanks/english-train.conllu.xz", "1\tgarden\tgarden\n")
    return tmp_path


def test_training_learns_words_and_slips_from_the_corpora(corpora):
    assert main(["train", "speller", "--data", str(corpora), "--output", str(corpora)]) == 0
    model = Model.read(corpora / "speller.bin")
    assert model.accepted == {"brufalonque", "garden"}
    assert model.go_together("cama", "grande")
    assert not model.go_together("grande", "cama")
    found = Speller(model, lexicon.load()).misspellings("Vi a caza e a prsia.")
    assert [each.suggestions[0] for each in found] == ["casa", "praia"]


def test_training_names_a_faulty_corpus(corpora, capsys):
    (corpora / "essays/train.jsonl").write_text("{")
    assert main(["train", "speller", "--data", str(corpora), "--output", str(corpora)]) == 2
    assert "train.jsonl: not JSON lines" in capsys.readouterr().err


def test_the_shipped_model_was_trained_with_the_shipped_lexicon():
    digest = hashlib.sha256((resources.DICTIONARIES / "lexicon.bin").read_bytes()).hexdigest()
    assert Model.read().tables.sources["lexicon.bin"] == digest


@pytest.mark.parametrize("body", [b"{}", b"[]\0a\0001\0", b"{}\0a\0001\0short"])
def test_a_damaged_model_is_a_clear_error(tmp_path, body):
    FORMAT.write(tmp_path / "speller.bin", body)
    with pytest.raises(lexicon.LexiconError, match="spelling model is damaged"):
        Model.read(tmp_path / "speller.bin")


@given(st.text("abc", max_size=6), st.text("abc", max_size=6))
def test_the_edits_are_as_few_as_can_be(typed, meant):
    edits, distance = edits_between(typed, meant, 3), OSA.distance(typed, meant)
    assert edits is None if distance > 3 else len(edits) == distance
