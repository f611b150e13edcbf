"""The builder on tiny word lists and corpora, the compiled file, and the commands that measure."""

import lzma
import shutil
import subprocess
import sys

import pytest

from aprumo.cli import main
from aprumo.document import Tag
from aprumo.lexicon import Lexicon, LexiconError
from aprumo.resources import DICTIONARIES
from aprumo.training.lexicon import evidence

BRAZILIAN_AFFIXES = """\
SFX B Y 1
SFX B 0 s [aeo]
SFX D Y 3
SFX D 0 s o
SFX D o a o
SFX D o as o
SFX a Y 3
SFX a ar o ar
SFX a r 0 ar
SFX a r m ar
"""
TREEBANK = """\
1\tAs\to\tDET\t_\tDefinite=Def|Gender=Fem|Number=Plur|PronType=Art\t2\tdet\t_\t_
2\tmesas\tmesa\tNOUN\t_\tGender=Fem|Number=Plur\t3\tnsubj\t_\t_
3\tzumbaram\tzumbir\tVERB\t_\tMood=Ind\t0\troot\t_\t_

"""


def build(folder):
    arguments = ["--data", folder, "--word-lists", folder, "--dictionaries", folder / "out"]
    command = [sys.executable, "-m", "aprumo.training.lexicon", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lexicon")
    shutil.copytree(DICTIONARIES, folder / "out")
    files = {
        "pt_BR.aff": BRAZILIAN_AFFIXES,
        "pt_BR.dic": "6\nmesa/B\ncômico/D\nplantar/a\nmesar/a\npicolete/B\nzabumba/B\n",
        "pt_PT.aff": "",
        "pt_PT.dic": "5\nmesa\t[CAT=nc,G=f,N=s]\ncómico/f\t[CAT=adj,G=m,N=s]\n"
        "planta\t[CAT=nc,G=f,N=s]\nplantar\t[CAT=v,T=inf]\necrã\t[CAT=nc,G=m,N=s]\n",
    }
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    corpora = dict.fromkeys((evidence.REFERENCE, *evidence.OTHERS), TREEBANK)
    for name, text in (corpora | {evidence.PROSE: "Comprei um picolete.\n" * 4}).items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(lzma.compress(text.encode()))
    result = build(folder)
    assert result.returncode == 0, result.stderr
    return folder


def test_the_sources_are_joined(built):
    lexicon = Lexicon(built / "out")
    assert lexicon.readings("cômicas") == (
        ("cômico", Tag.of("ADJ", "Gender=Fem|Number=Plur"), False),
    )
    assert {reading.lemma for reading in lexicon.readings("planta")} == {"planta", "plantar"}
    assert {reading.lemma for reading in lexicon.readings("mesa")} == {"mesa"}  # "mesar" is rare
    assert not lexicon.knows("ecrã")


def test_a_gender_is_known_from_use_and_otherwise_a_guess(built):
    lexicon = Lexicon(built / "out")
    assert ("picolete", Tag.of("NOUN", "Gender=Masc|Number=Sing"), False) in lexicon.readings(
        "picolete"
    )
    assert {reading.guessed for reading in lexicon.readings("zabumba")} == {True}


def test_a_second_build_gives_the_same_bytes(built):
    files = [built / "out" / "lexicon.bin", built / "out" / "suffixes" / "verbs.tsv"]
    before = [path.read_bytes() for path in files]
    assert build(built).returncode == 0
    assert [path.read_bytes() for path in files] == before


def test_a_missing_corpus_is_named(tmp_path):
    result = build(tmp_path)
    assert result.returncode == 2
    assert "train.txt.xz" in result.stderr


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "cannot read"),
        (b"", "not an Aprumo lexicon"),
        (b"aprumo-lexicon 2\n", "format version 2"),
        ((DICTIONARIES / "lexicon.bin").read_bytes()[:5000], "damaged"),
    ],
    ids=["missing", "empty", "later", "cut short"],
)
def test_a_faulty_file_is_refused(tmp_path, content, cause):
    if content is not None:
        (tmp_path / "lexicon.bin").write_bytes(content)
    with pytest.raises(LexiconError, match=cause):
        Lexicon(tmp_path)


def figures(capsys):
    lines = capsys.readouterr().out.splitlines()
    return {name.strip(): float(value) for name, value in (x.rsplit(None, 1) for x in lines)}


def test_evaluate_counts_misses(tmp_path, capsys):
    corpus, nouns = tmp_path / "gold.conllu", tmp_path / "nouns.tsv"
    corpus.write_text(TREEBANK, encoding="utf-8")
    nouns.write_text("mesa\tmesa\tGender=Fem\nlivro\tlivro\tGender=Fem\nzzz\tzzz\t_\n")
    assert main(["evaluate", "lexicon", str(corpus), "--nouns", str(nouns)]) == 0
    found = figures(capsys)
    assert found["right lemma, class and features offered, %"] == 66.67
    assert found["of those, the table has that gender, %"] == 50
    assert main(["evaluate", "lemmatizer", str(corpus)]) == 0
    assert figures(capsys) == {"all words, %": 66.67, "NOUN, %": 100, "VERB, %": 0, "DET, %": 100}


def test_evaluate_refuses_a_faulty_table(tmp_path, capsys):
    (tmp_path / "nouns.tsv").write_text("mesa\tmesa\tGender=Fem\nlivro\n")
    assert main(["evaluate", "lexicon", "--nouns", str(tmp_path / "nouns.tsv")]) == 2
    assert "nouns.tsv:2" in capsys.readouterr().err
