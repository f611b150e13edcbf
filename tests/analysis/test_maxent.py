import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aprumo.analysis.templates import Templates
from aprumo.maxent import SCALE, Model, ModelError

ROW = st.tuples(*[st.integers(-500, 500)] * 3)
FACTS = st.tuples(*[st.sampled_from(["", "a", "é", '"', "7"])] * 3)
TEMPLATES = Templates("x y z", ["x", "x y", "x y z", "x z", "z y"])


@given(st.dictionaries(st.text("abç ", min_size=1, max_size=3), ROW, max_size=30))
def test_packed_scores_equal_plain_sums_after_saving(tmp_path_factory, weights):
    path = tmp_path_factory.getbasetemp() / "sums.maxent"
    Model("ABC", weights, {"note": [1]}).save(path)
    model = Model.load(path)
    expected = tuple(sum(row[lane] for row in weights.values()) for lane in range(3))
    assert model.scores([*weights, "unknown"]) == expected
    assert (model.labels, model.extras) == (("A", "B", "C"), {"note": [1]})


@pytest.mark.parametrize("labels", ["AB", "ABC", "ABCDE"])
@settings(max_examples=30)
@given(st.lists(FACTS, max_size=12), FACTS, st.randoms(use_true_random=False))
def test_hashed_templates_give_the_odds_of_their_named_features(labels, seen, facts, random):
    def odds(scores):
        return [score - scores[0] for score in scores]

    names = sorted({name for one in seen for name in TEMPLATES.features(one)})
    kept = [name for name in names if random.random() < 0.8]
    flat = Model(labels, {name: [random.randint(-99, 99) for _ in labels] for name in kept})
    score = TEMPLATES.scorer(TEMPLATES.hashed(flat))
    for one in (facts, *seen):
        assert odds(flat.unpack(score(one))) == odds(flat.scores(TEMPLATES.features(one)))


def test_probabilities_follow_the_log_odds():
    model = Model(["no", "yes"], {"clue": (0, 2 * SCALE)})
    assert model.probabilities(["clue"])["yes"] == pytest.approx(0.8808, abs=1e-4)
    assert model.best(["clue"]) == "yes"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"something else", "not an Aprumo model"),
        (b"aprumo-maxent 2\n", "format 2 needs a later release"),
        (b"aprumo-maxent 1\nrubbish", "damaged"),
        (None, "cannot read"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, content, cause):
    path = tmp_path / "bad.maxent"
    if content:
        path.write_bytes(content)
    with pytest.raises(ModelError, match=f"bad.maxent: .*{cause}"):
        Model.load(path)


def test_a_template_can_name_only_the_facts_of_its_stage():
    model = TEMPLATES.hashed(Model("AB"))
    model.extras["templates"] = ["x print('hello')"]
    with pytest.raises(ModelError, match="not one for this stage"):
        TEMPLATES.scorer(model)
