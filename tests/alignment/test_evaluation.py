import json

import pytest

from aprumo.alignment import METHODS, Bead
from aprumo.alignment.text import Text
from aprumo.cli import main
from aprumo.training.alignment import Estimate, Example, Folds, score
from support.bitexts import bitext


def test_only_exact_beads_with_two_sides_count():
    reference = [Bead([0], [0]), Bead([1, 2], [1]), Bead([3], []), Bead([4], [2]), Bead([5], [3])]
    proposed = [Bead([0], [0]), Bead([1], [1]), Bead([2], []), Bead([3], []), Bead([4, 5], [2, 3])]
    total = score([(proposed, reference)])
    assert (total.precision, total.recall, total.f1) == pytest.approx((1 / 3, 1 / 4, 2 / 7))


def test_the_comparison_of_two_methods():
    assert Estimate.of([0.1, 0.3]) == pytest.approx((0.2, 0.1))
    assert Estimate(6.5, 0.8).lead_over(Estimate(8, 1)) == pytest.approx(1.66, abs=0.01)
    assert Estimate(0, 0).lead_over(Estimate(0, 0)) == 0


@pytest.mark.parametrize(("texts", "size"), [(4, 10), (1, 40)])
def test_a_mistake_falls_in_exactly_one_fold(texts, size):
    text = Text(["x"] * size)
    right = [Bead([i], [i]) for i in range(size)]
    folds = Folds([Example(text, text, right)] * texts, 4)
    assert folds.whole_texts == (texts == 4)
    errors = folds.errors("default", [right[1:], *[right] * (texts - 1)])
    assert sorted(errors) == pytest.approx([0, 0, 0, 1 / 19])


def test_the_command_reports_every_method(tmp_path, capsys):
    record = dict(zip(("source", "target", "beads"), bitext(60), strict=True))
    (tmp_path / "c.jsonl").write_text(json.dumps(record))
    assert main(["evaluate", "alignment", str(tmp_path / "c.jsonl"), "--folds", "3"]) == 0
    scores, comparison = capsys.readouterr().out.split("\n\n")
    f1 = {line.split()[0]: float(line.split()[3]) for line in scores.splitlines()[2:]}
    assert tuple(f1) == METHODS
    assert f1["default"] == max(f1.values()) > f1["gale-church"]
    assert comparison.startswith("3 folds of stretches")
    assert comparison.splitlines()[2].split()[4].startswith("+")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no aligned sentences"),
        ("\n[1]", "c.jsonl:2: expected JSON"),
        ('{"source": "a", "target": ["a"], "beads": []}', "expected JSON"),
        ('{"source": ["a"], "target": ["a"], "beads": [[[0], [1]]]}', "names no sentence"),
        ('{"source": ["a"], "target": ["a"], "beads": [[[0], [0]]]}', "cannot make 10 folds"),
    ],
)
def test_a_faulty_corpus_is_refused(tmp_path, capsys, content, message):
    (tmp_path / "c.jsonl").write_text(content)
    assert main(["evaluate", "alignment", str(tmp_path / "c.jsonl")]) == 2
    assert message in capsys.readouterr().err
