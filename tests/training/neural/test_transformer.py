"""The transformer's training, for a few steps on the snapshots' text."""

import json
import lzma

import pytest

from aprumo import lexicon, resources

pytestmark = pytest.mark.slow

TEXT = (resources.RULES.parent / "tests/snapshots/noticia.txt").read_text("utf-8")
ESSAY = {
    "text": "Os aluno chegou cedo mas a escola estava fechada.",
    "edits": [
        {"start": 3, "end": 8, "fix": "alunos", "kind": "agreement"},
        {"start": 20, "end": 20, "fix": ",", "kind": "comma"},
    ],
}


@pytest.fixture
def workspace(tmp_path, monkeypatch):
    from aprumo.training.transformer import corpora, injection
    from aprumo.training.transformer.workspace import Workspace

    monkeypatch.setattr(corpora, "SHARD_WORDS", 3000)
    monkeypatch.setattr(injection, "_ESSAYS_TOUCHED", 0)
    contents = {prose.path: TEXT * 2 for prose in corpora.PROSE}
    contents |= dict.fromkeys((corpora.ESSAYS, corpora.COMMAS), json.dumps(ESSAY) + "\n")
    for name, content in contents.items():
        path = tmp_path / "data" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(lzma.compress(content.encode()) if ".xz" in name else content.encode())
    return Workspace(tmp_path / "work", tmp_path / "data")


def test_a_run_is_resumed_and_exported_as_it_was_trained(workspace, tmp_path):
    import torch

    from aprumo.scoring.transformer.edits import CHANGES
    from aprumo.scoring.transformer.model import Model
    from aprumo.training.transformer import batches, corpora
    from aprumo.training.transformer.export import export
    from aprumo.training.transformer.learning import Trainer

    Trainer(workspace, 2).run(print, compiled=False)
    trainer = Trainer(workspace, 3)
    before = trainer.network.head.output.weight.clone()
    assert before.equal(torch.load(workspace.checkpoint)["network"]["head.output.weight"])
    trainer.run(print, compiled=False)
    assert not before.equal(trainer.network.head.output.weight)

    export(trainer.network, workspace.pieces(), tmp_path / "model", exit_below=0.0)
    said = Model(tmp_path / "model", lexicon.load()).predict(ESSAY["text"])
    (example,) = workspace.marked(corpora.ESSAYS)[0]
    assert (example.changes[2], example.insertions[4]) == ("plural", ",")
    batch, _ = next(batches.pack(iter([(example, 0)] * 200), workspace.encoder()))
    rows = len(said.words) + 1
    expected = trainer.network(batch)[0][:rows, : len(CHANGES)].log_softmax(1).flatten()
    found = torch.tensor(said.probabilities).view(rows, -1)[:, : len(CHANGES)].log().flatten()
    assert (found - expected).abs().mean() < 0.05


def test_eight_bit_products_give_nearly_the_exact_gradients():
    import torch

    from aprumo.training.transformer.quantized import Linear

    torch.manual_seed(0)
    layer, weights = Linear(64, 32), torch.randn(48, 32)
    inputs = (torch.randn(48, 64) * torch.tensor([30.0] + [1.0] * 63)).requires_grad_()
    gradients = []
    for layer.calibrating in (True, False):
        gradients.append(
            torch.autograd.grad((layer(inputs) * weights).sum(), [inputs, layer.weight])
        )
    for exact, rounded in zip(*gradients, strict=True):
        assert (exact - rounded).norm() < 0.05 * exact.norm()
