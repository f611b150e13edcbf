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
    contents = {prose.path: TEXT * 2 for prose in (*corpora.PROSE, *corpora.UNEDITED)}
    contents |= dict.fromkeys((corpora.ESSAYS, corpora.COMMAS), (json.dumps(ESSAY) + "\n") * 12)
    for name, content in contents.items():
        path = tmp_path / "data" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(lzma.compress(content.encode()) if ".xz" in name else content.encode())
    return Workspace(tmp_path / "work", tmp_path / "data")


@pytest.fixture
def small_networks(monkeypatch):
    """The teacher starts from the base encoder too, which spares a download of 2.2 GB."""
    from aprumo.training import encoder
    from aprumo.training.transformer import stages, teaching

    shape = stages.DRAFT._replace(layers=3, frozen=1, exit=2)
    monkeypatch.setattr(encoder, "LARGE_ENCODER", encoder.ENCODER)
    monkeypatch.setattr(stages, "DRAFT", shape)
    monkeypatch.setattr(stages, "TEACHER", shape)
    monkeypatch.setattr(stages, "STUDENT", shape._replace(inner=1024))
    monkeypatch.setattr(teaching, "_DOUBT", 0)


@pytest.mark.usefixtures("small_networks")
def test_a_run_is_resumed_and_exported_as_it_was_trained(workspace, tmp_path):
    import torch

    from aprumo.scoring.transformer.edits import CHANGES
    from aprumo.scoring.transformer.model import Model
    from aprumo.training.transformer import batches, corpora
    from aprumo.training.transformer.export import export
    from aprumo.training.transformer.stages import Plan, Stages

    plan = Plan().with_steps(4)
    before = Stages(workspace, plan, print, compiled=False).student.head.output.weight
    for stage in ("draft", "teacher"):  # a run that goes on needs neither again
        workspace.checkpoint(stage).unlink()
    assert before.equal(Stages(workspace, plan, print, compiled=False).student.head.output.weight)
    longer = plan._replace(student=plan.student._replace(steps=plan.student.steps + 1))
    student = Stages(workspace, longer, print, compiled=False).student
    assert not before.equal(student.head.output.weight)
    assert not workspace.checkpoint("teacher").exists()

    export(student, workspace.pieces(), tmp_path / "model", exit_below=0.0)
    said = Model(tmp_path / "model", lexicon.load()).predict(ESSAY["text"])
    example = workspace.marked(corpora.ESSAYS)[0][0]
    assert (example.changes[2], example.insertions[4]) == ("plural", ",")
    batch, _ = next(batches.pack(iter([(example, 0)]), workspace.encoder(), 1))
    rows = len(said.words) + 1
    expected = student(batch)[0][:rows, : len(CHANGES)].log_softmax(1).flatten()
    found = torch.tensor(said.probabilities).view(rows, -1)[:, : len(CHANGES)].log().flatten()
    assert (found - expected).abs().mean() < 0.05


def test_marks_and_their_absence_move_the_teachers_probabilities(workspace):
    import torch

    from aprumo.scoring.transformer.edits import CHANGES, INSERTIONS
    from aprumo.training.transformer import corpora, teaching
    from aprumo.training.transformer.network import Network, Shape

    torch.manual_seed(0)
    teacher = Network(len(workspace.pieces()), Shape(64, 1, 64, layers=2, frozen=0, exit=1))
    comma = len(CHANGES) + INSERTIONS.index(",")
    teacher.head.output.weight.data.zero_()
    teacher.head.output.bias.data[comma] = 7.0  # as likely as no insertion, after every word
    essays = corpora.partly_marked(workspace.data / corpora.COMMAS, 0)
    taught = teaching.taught({teacher: 1}, workspace.encoder(), essays, teaching.IN_COMMAS)
    assert len(taught) == len(essays) > 1
    for example in taught:
        chances = {row: p for row, column, p in example.taught if column == comma}
        assert chances[4] > 0.9
        assert chances[3] == pytest.approx(1 / 3, abs=0.02)


def test_pruning_removes_the_units_that_others_stand_in_for():
    import torch

    from aprumo.training.transformer.network import Batch, Network, Shape
    from aprumo.training.transformer.pruning import pruned

    torch.manual_seed(0)
    network = Network(500, Shape(64, 1, 48, layers=2, frozen=0, exit=1)).requires_grad_(False)
    network.embeddings.normal_()
    for layer in network.layers:
        for values in (layer.widen.weight, layer.widen.bias):
            values[40:] = values[:8]
        layer.narrow.weight.mul_(5)
    zeros, words = torch.zeros(1024, dtype=torch.long), torch.arange(1024).repeat(3, 1).T
    batch = Batch(torch.randint(500, (1024,)), zeros[:, None], zeros, zeros, zeros, words)
    narrower = [pruned(network, inner, [batch]) for inner in (40, 20)]
    repeats_only, more = ((one(batch)[0] - network(batch)[0]).norm() for one in narrower)
    assert narrower[0].layers[0].widen.weight.shape == (40, 64)
    assert repeats_only < more / 4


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
