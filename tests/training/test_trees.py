from random import Random

import pytest

from aprumo.analysis import Pipeline
from aprumo.analysis.conllu import to_conllu
from aprumo.analysis.shortcuts import follow
from aprumo.cli import main
from aprumo.maxent import SCALE, Model
from aprumo.training.stages.config import TUTORED
from aprumo.training.stages.trees import Cases


def test_a_tree_answers_where_the_facts_decide_and_nowhere_else():
    random, cases = Random(0), Cases()
    for place in range(3000):
        kind, side, noise = random.choice("abc"), random.choice("<>"), random.choice("xyz")
        first = {"a": True, "b": side == "<", "c": random.random() < 0.5}[kind]
        cases.add((place, noise, kind, side), [7 * SCALE * first, 7 * SCALE * (not first)])
    tree = cases.tree(regret=0.004)
    assert follow(tree, (0, "new", "a", ">")) == (0, 7.0)
    assert [follow(tree, (0, "x", "b", side))[0] for side in "<>"] == [0, 1]
    assert follow(tree, (0, "x", "c", "<"))[0] == -1


def test_a_few_cases_settle_nothing():
    cases = Cases()
    for _ in range(10):
        cases.add(["a"], [9 * SCALE, 0])
    assert follow(cases.tree(regret=0.004), ["a"])[0] == -1


def configure(folder, corpus, keys):
    tables = "".join(f"[{s}]\ncorpora = ['{corpus}']\nc = 20\n{keys}\n" for s in TUTORED)
    (folder / "c.toml").write_text(f"version = 1\n{tables}", encoding="utf-8")
    return ["train", "analysis", str(folder / "c.toml"), "--output", str(folder)]


def arcs(pipeline, text):
    return [(t.tag.pos, t.head, t.relation) for t in pipeline.parse(text).tokens]


@pytest.mark.parametrize("keys", ["tutored = true", "tutored = false"])
def test_only_the_stages_that_ask_learn_from_the_tutor(tmp_path, treebank, keys):
    text = "O filho comprou um livro."
    odd = Pipeline().parse(text)
    odd.tokens[4].relation = "nsubj"
    (tmp_path / "t.conllu").write_text(to_conllu(odd) * 60, encoding="utf-8")
    command = configure(tmp_path, treebank, keys)
    assert main([*command, "--tutored", str(tmp_path / "t.conllu")]) == 0
    assert arcs(Pipeline(tmp_path), text)[4][2] == ("nsubj" if "true" in keys else "obj")


def test_trees_change_few_decisions_and_models_without_one_still_work(tmp_path, treebank):
    assert main(configure(tmp_path, treebank, "regret = 0.01\nnoisy_copies = 3")) == 0
    bare = tmp_path / "bare"
    for stage in TUTORED:
        model = Model.load(tmp_path / f"{stage}.maxent")
        tree = model.extras.pop("tree")
        assert tree or stage != "parser"
        model.save(bare / f"{stage}.maxent")
    for text in ("Os alunos vai vender um livro.", "Maria Silva comprou o carro à tarde?"):
        assert arcs(Pipeline(tmp_path), text) == arcs(Pipeline(bare), text)
        assert arcs(Pipeline(bare), text)[:2] == arcs(Pipeline(), text)[:2]
