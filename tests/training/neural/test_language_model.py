import lzma
from itertools import product

import pytest

from aprumo.cli import main
from aprumo.scoring.maxent import language_model
from support.rule_files import pipeline

# PyTorch is a large download, so it is installed for `build.py test --all` alone, and is imported
# inside the tests: without it they are still collected, and shown as skipped.
pytestmark = pytest.mark.slow

SUBJECTS = {"O dono das lojas": "chegou cansado", "As filhas do dono": "chegaram cansadas"}
ENDINGS = ["ontem, mas ninguém viu.", "e ninguém viu.", "de novo."]
TEXTS = [f"{s} {SUBJECTS[s]} {end}" for s, end in product(SUBJECTS, ENDINGS)]


def test_the_command_teaches_endings_and_commas(tmp_path):
    (tmp_path / "edited").mkdir()
    (tmp_path / "edited/train.txt.xz").write_bytes(lzma.compress("\n".join(TEXTS * 40).encode()))
    (tmp_path / "essays").mkdir()
    (tmp_path / "essays/train.jsonl").write_text('{"text": "Ninguém viu nada.", "edits": []}')
    folders = ["--data", str(tmp_path), "--output", str(tmp_path)]
    assert main(["train", "ear", *folders, "--passes", "20"]) == 0
    learnt = language_model.LanguageModel(tmp_path / language_model.FILE_NAME)
    for text, sign in ((TEXTS[0], -1), (TEXTS[3], 1)):
        tokens = pipeline().tag(text)
        verb, adjective, _, _, but = tokens[5:10]
        assert sign * learnt.ending(tokens, verb, [adjective]).plural > 1
        assert sign * learnt.ending(tokens, adjective).feminine > 1
        assert learnt.comma(tokens, but) > 1 > -1 > learnt.comma(tokens, verb)


def test_the_exported_model_answers_as_the_trained_one_did(tmp_path):
    import torch

    from aprumo.training import language_model as training

    tokens = pipeline().tag("As filhas chegaram cansadas, mas ninguém viu.")
    corpus = training.encode([tokens] * 30)
    trainable = training.learn(corpus, passes=10)
    trainable.exported().save(tmp_path / "ear")
    exported = language_model.LanguageModel(tmp_path / "ear")
    endings, commas = trainable(torch.from_numpy(corpus.by_length[0][:1]).long())
    for at, word in enumerate(language_model.words_and_commas(tokens)[0]):
        assert exported.ending(tokens, word) == pytest.approx(endings[0, at].tolist(), abs=0.1)
        assert exported.comma(tokens, word) == pytest.approx(commas[0, at].item(), abs=0.1)
