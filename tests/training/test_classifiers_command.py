"""`aprumo train classifiers` from end to end, on a folder laid out as release 1.0.0 asked."""

import json
import lzma
from pathlib import Path

import pytest

from aprumo.cli import main
from aprumo.maxent import Model
from aprumo.resources import MODELS
from aprumo.training import provenance

pytestmark = pytest.mark.slow

DOCUMENTS = sorted((Path(__file__).parents[1] / "snapshots").glob("*.txt"))
ESSAYS = [
    ("As crianças [brincou] no quintal.", "brincaram", "agreement"),
    ("Os aluno[] chegaram cedo.", "s", "agreement"),
    ("Ele estudou muito[] mas não passou.", ",", "comma"),
    ("Os moradores da vila[,] pediram ajuda.", "", "comma"),
    ("Fomos [a] praia no domingo.", "à", "crase"),
    ("Ela [esta] doente.", "está", "accent"),
]


def essay(marked, fix, kind):
    edit = {"start": marked.index("["), "end": marked.index("]") - 1, "fix": fix, "kind": kind}
    return json.dumps({"text": marked.replace("[", "").replace("]", ""), "edits": [edit]})


def test_every_shipped_classifier_is_trained_and_recorded(tmp_path):
    for name in ("edited", "essays"):
        (tmp_path / name).mkdir()
    prose = b"\n".join(path.read_bytes() for path in DOCUMENTS)
    (tmp_path / "edited/train.txt.xz").write_bytes(lzma.compress(prose))
    (tmp_path / "essays/train.jsonl").write_text("\n".join(essay(*row) for row in ESSAYS))
    output = tmp_path / "models"
    assert main(["train", "classifiers", "--data", str(tmp_path), "--output", str(output)]) == 0
    shipped = {path.name for path in (MODELS / "classifiers").glob("*.maxent")}
    assert {path.name for path in output.glob("*.maxent")} == shipped
    for name in shipped:
        assert Model.load(output / name).labels
        assert provenance.faults(output / name) == []
