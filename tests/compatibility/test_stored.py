"""A small file of each format, as release 1.0.0 wrote or read it. Never regenerate them."""

import zlib
from pathlib import Path

import pytest

from aprumo import AprumoError, Checker
from aprumo.alignment.evidence.anchors import AnchorList
from aprumo.analysis.brill import BrillModel
from aprumo.checking.examples import example_faults
from aprumo.cli import main
from aprumo.cli.checking import config
from aprumo.historical import Normalizer
from aprumo.historical.tables import Tables
from aprumo.lexicon.store import Store
from aprumo.maxent import Model
from aprumo.recurrent import Network
from aprumo.training.stages.config import read_config
from aprumo.versioned import Format
from aprumo_writer import settings
from support.rule_files import rule_xml, write_rules

STORED = Path(__file__).parent / "release-1.0.0" / "stored"


def test_the_settings_of_the_add_on():
    loaded = settings.load(STORED / "settings.json")
    assert (loaded.style, loaded.rule_folder) == (True, "/home/ana/regras")
    assert (loaded.categories, loaded.rules) == ({"hifen": False}, {"crase-regencia": False})
    assert loaded.remote == ("https://aprumo.example.org:8081", "segredo", "/home/ana/servidor.pem")


def test_the_settings_of_the_command_line():
    loaded = config.load(STORED / "aprumo.toml")
    assert (loaded.enable, loaded.disable) == ({"lugar-comum"}, {"hifen", "crase-regencia"})
    assert (loaded.style, loaded.exclude) == (True, ("rascunhos", "*.en.md"))
    assert [folder.name for folder in loaded.rule_dirs] == ["regras"]


def test_a_rule_file_with_its_table():
    checker = Checker([STORED / "regras"], fast=True)
    own = [rule for rule in checker.rules if rule.category == "escola"]
    assert [(rule.safe, rule.priority, rule.default) for rule in own] == [
        (True, 5, True),
        (False, 0, False),
    ]
    assert [str(fault) for rule in own for fault in example_faults(checker, rule)] == []


def test_a_rule_file_keeps_the_names_that_a_later_release_has_taken(tmp_path):
    content = '<category id="ortografia" name="Grafia da casa"/>'
    content += '<list name="meses" shared="true">senda</list>'
    content += rule_xml(
        "<pattern>@meses</pattern>", id="e-verbo", attributes='category="ortografia"'
    )
    content += rule_xml('<pattern>"vereda"</pattern>', id="crase")
    checker = Checker([write_rules(tmp_path, content)], fast=True)
    found = checker.check("Siga a senda e a vereda em Janeiro.")
    assert [finding.rule for finding in found] == ["e-verbo", "crase", "maiuscula-indevida"]
    assert checker.categories["ortografia"] == "Grafia da casa"


def test_a_maxent_model():
    model = Model.load(STORED / "small.maxent")
    assert (model.labels, model.extras) == (("no", "yes"), {"note": "kept"})
    assert model.scores(["a", "b"]) == (16, 48)


def test_a_network():
    assert Network.load(STORED / "small.network").embed(["a", "b"]) == [31, -38]


def test_a_lexicon():
    [(_, reading)] = Store(STORED / "lexicon.bin").lookup("gatos")
    assert (reading.lemma, reading.tag.number) == ("gato", "Plur")


def test_a_brill_model():
    model = BrillModel.load(STORED / "brill.json")
    assert (model.known["dorme"], len(model.unknown_rules)) == (["VERB"], 1)


def test_the_rules_and_tables_of_a_normaliser():
    assert Normalizer.from_rules(STORED / "rules.txt").normalize("pharol") == "farol"
    tables = Tables.load(STORED / "tables.json.xz")
    assert (tables.exceptions, tables.weights) == ({"he": {"é": 3}}, {"rule": 0.5})


def test_an_anchor_list():
    anchors = AnchorList.load(STORED / "anchors.txt")
    assert (anchors.source.entries("navios"), anchors.target.entries("boats")) == ([0], [0])


def test_a_training_configuration(tmp_path):
    stage = read_config(STORED / "training.toml").stages["tagger"]
    assert (stage.settings.seed, stage.settings.c, stage.tutored) == (7, 2.0, True)
    labelled = ["--tutored", str(STORED / "corpus.txt"), "--output", str(tmp_path)]
    assert main(["train", "analysis", str(STORED / "training.toml"), *labelled]) == 0
    assert "VERB" in Model.load(tmp_path / "tagger.maxent").labels


UPGRADES = {2: lambda body: body + b" three", 3: lambda body: body + b" four"}
FOURTH = Format(b"demo", 4, "demo", AprumoError, upgrades=UPGRADES)


@pytest.mark.parametrize(("version", "body"), [(2, b"x three four"), (3, b"x four"), (4, b"x")])
def test_an_earlier_version_is_upgraded_a_step_at_a_time(tmp_path, version, body):
    FOURTH._replace(version=version).write(tmp_path / "file", b"x")
    assert FOURTH.read(tmp_path / "file") == body


@pytest.mark.parametrize(
    ("version", "cause"),
    [(b"5", "later release"), (b"1", "too old"), (b"", "damaged"), (b"9" * 5000, "damaged")],
    ids=["later", "no upgrade", "none", "absurd"],
)
def test_a_version_that_cannot_be_read_is_named(tmp_path, version, cause):
    (tmp_path / "file").write_bytes(b"demo %b\n%b" % (version, zlib.compress(b"x")))
    with pytest.raises(AprumoError, match=cause):
        FOURTH.read(tmp_path / "file")
