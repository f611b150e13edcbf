"""A model says what made it, and is noticed when that has changed."""

import shutil

import pytest

from aprumo import AprumoError
from aprumo.cli import main
from aprumo.resources import MODELS
from aprumo.training import provenance

CODE = '''"""Features."""
import re
def features(word):
    return [f"ending {word[-2:]}"]  # a comment
'''


@pytest.mark.parametrize("model", provenance.shipped(), ids=lambda p: str(p.relative_to(MODELS)))
def test_a_shipped_model_fits_the_lexicon_and_its_feature_code(model):
    """If this fails, retrain the model, or see `python -m aprumo.training.provenance --help`."""
    assert provenance.faults(model) == []


def test_every_kind_of_model_is_watched():
    files = {path.name for end in ("maxent", "network") for path in MODELS.rglob(f"*.{end}")}
    assert files <= {path.name for path in provenance.shipped()} == provenance.FEATURE_CODE.keys()


@pytest.fixture
def model(tmp_path, monkeypatch):
    """A recorded model, with a lexicon and feature code of its own."""
    for name, content in {"m.maxent": "weights", "lexicon.bin": "words", "f.py": CODE}.items():
        (tmp_path / name).write_text(content)
    monkeypatch.setattr(provenance, "_PACKAGE", tmp_path)
    monkeypatch.setattr(provenance, "DICTIONARIES", tmp_path)
    monkeypatch.setattr(provenance, "FEATURE_CODE", {"m.maxent": "f.py"})
    provenance.record(tmp_path / "m.maxent", [])
    return tmp_path / "m.maxent"


@pytest.mark.parametrize(
    ("name", "content", "fault"),
    [
        ("lexicon.bin", "more words", "the lexicon has changed"),
        ("f.py", CODE.replace("-2", "-3"), "its feature code has changed"),
        ("f.py", CODE.replace("ending", "suffix"), "its feature code has changed"),
        ("m.maxent", "other weights", "no record"),
    ],
)
def test_a_change_is_noticed(model, name, content, fault):
    assert provenance.faults(model) == []
    model.with_name(name).write_text(content)
    [found] = provenance.faults(model)
    assert fault in found


def test_comments_and_imports_are_no_change(model):
    reworded = CODE.replace("a comment", "another").replace("Features", "Cues")
    model.with_name("f.py").write_text(reworded.replace("import re", "import os\n"))
    assert provenance.faults(model) == []


def test_an_accepted_change_keeps_what_made_the_model_and_not_the_next_change(model):
    before = provenance.read(model.parent)[model.name]
    model.with_name("lexicon.bin").write_text("more words")
    provenance.accept(model, "One noun was added.")
    after = provenance.read(model.parent)[model.name]
    assert provenance.faults(model) == []
    assert after["inputs"] == before["inputs"]
    assert after["accepted"]["reasons"] == ["One noun was added."]
    model.with_name("lexicon.bin").write_text("yet more")
    assert len(provenance.faults(model)) == 1
    model.write_text("other weights")
    with pytest.raises(AprumoError, match="no record"):
        provenance.accept(model, "It is not the recorded model.")


def test_a_training_command_records_its_corpus(tmp_path, treebank):
    corpus = shutil.copy(treebank, tmp_path / "corpus.conllu")
    assert main(["train", "brill", str(corpus), "--output", str(tmp_path)]) == 0
    made = provenance.read(tmp_path)["brill.json"]
    assert list(made["corpora"].values()) == [provenance.file_hash(corpus)]
    assert made["inputs"].keys() == {"lexicon", "features"}
    assert provenance.faults(tmp_path / "brill.json") == []
