"""Training fits the portable scorer's thresholds."""

import json

from aprumo.scoring import Thresholds
from aprumo.scoring.maxent import models
from aprumo.training.classifiers.thresholds import Outcome, best_shift, refit
from support.rule_files import pipeline


def test_the_threshold_falls_between_alarms_and_errors():
    def outcomes(alarms, errors):
        return [Outcome("comma", alarms, -1), Outcome("comma", errors, 1)] * 5

    assert 0.2 < best_shift(outcomes(0.2, 0.9)) < 0.9
    assert -0.9 < best_shift(outcomes(-0.9, -0.2)) < -0.2
    assert best_shift([]) == 0


def test_only_the_kinds_that_were_trained_move(tmp_path, monkeypatch):
    shift = {"agreement": 1.0}
    monkeypatch.setattr(
        "aprumo.training.classifiers.thresholds.best_shift",
        lambda found: shift[found[0].kind] * found[0].worth,
    )
    mark = {"start": 10, "end": 14, "fix": "saíram", "kind": "agreement"}
    (tmp_path / "essays").mkdir()
    (tmp_path / "essays/dev.jsonl").write_text(
        json.dumps({"text": "Os alunos saiu.", "edits": [mark]})
    )
    shipped = models.thresholds()
    refit({"agreement": models.load("agreement")}, tmp_path, tmp_path, pipeline())
    fitted = Thresholds.load(tmp_path / models.THRESHOLDS).values
    assert [key for key in fitted if fitted[key] != shipped.values[key]] == ["agreement"]
    assert fitted["agreement"] > shipped.values["agreement"]
    assert models.thresholds() is shipped
