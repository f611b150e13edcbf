import pytest

from aprumo.cli import main
from aprumo.training.maxent import Event, Settings, fit
from aprumo.training.stages.config import STAGES


def configure(folder, corpus, stages=STAGES, top="", each=""):
    tables = "".join(f"[{s}]\ncorpora = ['{corpus}']\niterations = 30\n{each}\n" for s in stages)
    path = folder / "treino.toml"
    path.write_text(f"version = 1\n{top}\n{tables}", encoding="utf-8")
    return str(path)


def table(capsys):
    rows = capsys.readouterr().out.splitlines()[1:]
    return {row[:18].strip(): [float(cell) for cell in row[18:].split()] for row in rows}


def test_every_stage_trains_the_same_twice_and_learns_its_corpus(tmp_path, treebank, capsys):
    config = configure(tmp_path, treebank, each="noisy_copies = 1")
    for output in ("one", "two"):
        assert main(["train", "analysis", config, "--output", str(tmp_path / output)]) == 0
    for stage in STAGES:
        first, second = (tmp_path / output / f"{stage}.maxent" for output in ("one", "two"))
        assert first.read_bytes() == second.read_bytes()
    capsys.readouterr()
    models = ["--models", str(tmp_path / "one")]
    assert main(["evaluate", "analysis", str(treebank), *models, "--with-errors"]) == 0
    scores = table(capsys)
    assert min(scores[name][0] for name in ("Sentences", "UPOS", "LAS", "Chunks")) > 95, scores
    assert 80 < scores["Lemmas"][1] < scores["Lemmas"][0]


def test_cross_validation_never_sees_the_part_that_it_scores(tmp_path, capsys):
    # Only memory could tell these words' classes, and each is in one sentence.
    corpus = tmp_path / "corpus.txt"
    words = [a + b for a in "bcdfg" for b in "klmn"]
    tags = ["NOUN", "VERB", "ADJ"] * 7
    corpus.write_text("".join(f"{w}/{t} {w}/{t}\n" for w, t in zip(words, tags, strict=False)))
    stages = ("sentences", "tokens", "names", "tagger", "morphology")
    config = configure(tmp_path, corpus, stages, top="lexicon = 'none'", each="c = 50")
    assert main(["evaluate", "analysis", str(corpus), "--cross-validate", config]) == 0
    *folds, mean = table(capsys)["UPOS"]
    assert len(folds) == 10
    assert mean < 70
    assert main(["train", "analysis", config, "--output", str(tmp_path / "all")]) == 0
    capsys.readouterr()
    models = ["--models", str(tmp_path / "all"), "--lexicon", "none"]
    assert main(["evaluate", "analysis", str(corpus), *models]) == 0
    assert table(capsys)["UPOS"] == [100]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("version = 2", "version = 1"),
        ("version = 1", "no stage to train"),
        ("version = 1\n[tager]", "unknown key tager"),
        (
            "version = 1\n[tagger]\ncorpora = ['a']\ncutoff = 'x'",
            "tagger.cutoff must be of type int",
        ),
        ("version = 1\n[tagger]\ncorpora = []", "at least one file"),
        ("version = 1\n[tagger]\ncorpora = ['absent.txt']", "absent.txt"),
        ("version = 1\n[parser]\ncorpora = ['tags.txt']", "dependency trees"),
        ("version = 1\n[tagger", "line 2"),
    ],
)
def test_a_faulty_configuration_names_its_cause(tmp_path, capsys, text, cause):
    (tmp_path / "tags.txt").write_text("Oi/INTJ\n")
    (tmp_path / "c.toml").write_text(text + "\n")
    assert main(["train", "analysis", str(tmp_path / "c.toml"), "--output", str(tmp_path)]) == 2
    assert cause in capsys.readouterr().err


def test_analyze_takes_lines_as_sentences_only_when_asked(tmp_path, capsys):
    path = tmp_path / "a.txt"
    path.write_text("Choveu. Parou.\nsol de novo\n", encoding="utf-8")
    found = []
    for flags in ([], ["--lines"]):
        assert main(["analyze", *flags, str(path)]) == 0
        found.append([x[9:] for x in capsys.readouterr().out.splitlines() if x[:6] == "# text"])
    assert found == [["Choveu.", "Parou.", "sol de novo"], ["Choveu. Parou.", "sol de novo"]]


def test_lines_that_look_wrapped_stay_apart_with_lines(tmp_path, capsys):
    path = tmp_path / "a.txt"
    path.write_text("governo anuncia novas regras para o\r\n" * 4, encoding="utf-8-sig")
    assert main(["analyze", "--lines", str(path)]) == 0
    assert capsys.readouterr().out.count("# text = governo anuncia novas regras para o\n") == 4


def test_a_corpus_with_other_conventions_does_not_overrule_the_main_one():
    own = [Event(["word"], "A")] * 30
    other = [Event(["word"], "B", dialect="other")] * 90 + [
        Event(["new"], "B", dialect="other")
    ] * 30
    model = fit(own + other, Settings())
    assert (model.best(["word"]), model.best(["new"])) == ("A", "B")
