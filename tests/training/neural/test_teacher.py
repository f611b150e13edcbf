import json
import lzma

import pytest

from aprumo.cli import main
from aprumo.training.corpus import read_corpus

pytestmark = pytest.mark.slow


@pytest.fixture
def command(tmp_path, treebank):
    """`train tutor` with a tiny, untrained encoder, and the treebank's own text to label."""
    from transformers import BertConfig, BertModel, BertTokenizerFast

    sentences = read_corpus(treebank)
    words = sorted({token.lower for sentence in sentences for token in sentence.tokens})
    vocabulary = {word: n for n, word in enumerate(["[PAD]", "[UNK]", "[CLS]", "[SEP]", *words])}
    BertTokenizerFast(vocabulary, strip_accents=False).save_pretrained(tmp_path / "encoder")
    size = {"hidden_size": 32, "intermediate_size": 64, "num_attention_heads": 2}
    config = BertConfig(vocab_size=len(vocabulary) + 1, num_hidden_layers=5, **size)
    BertModel(config).save_pretrained(tmp_path / "encoder")
    for name in ("edited", "essays"):
        (tmp_path / name).mkdir()
    (tmp_path / "edited/train.txt.xz").write_bytes(lzma.compress("Os alunos saíram.".encode()))
    essays = (json.dumps({"text": sentence.text, "edits": []}) for sentence in sentences)
    (tmp_path / "essays/train.jsonl").write_text("\n".join(essays))
    folders = ["--data", str(tmp_path), "--encoder", str(tmp_path / "encoder")]
    return ["train", "tutor", str(treebank), *folders, "--output", str(tmp_path / "t.conllu.xz")]


def test_the_teacher_learns_a_treebank_and_writes_trees(tmp_path, treebank, command, monkeypatch):
    # This encoder starts from nothing.
    monkeypatch.setattr("aprumo.training.teacher.learning._ENCODER_RATE", 2e-3)
    assert main([*command, "--passes", "60"]) == 0
    labelled = {
        sentence.text: sentence.tokens for sentence in read_corpus(tmp_path / "t.conllu.xz")
    }
    assert all(sum(token.head < 0 for token in tokens) == 1 for tokens in labelled.values())
    same = [
        (a.tag.pos, a.head, a.relation) == (b.tag.pos, b.head, b.relation)
        for sentence in read_corpus(treebank)
        for a, b in zip(sentence.tokens, labelled[sentence.text], strict=True)
    ]
    assert sum(same) > 0.8 * len(same)
    assert len(labelled) == len(read_corpus(treebank)) + 1


def test_a_faulty_request_names_its_cause(tmp_path, command, capsys):
    for options, cause in (
        (["--output", str(tmp_path / "t.txt")], ".conllu"),
        (["--encoder", str(tmp_path / "essays")], "cannot load the encoder"),
    ):
        assert main([*command, *options]) == 2
        assert cause in capsys.readouterr().err
