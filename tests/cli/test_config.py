"""aprumo.toml, and the options that override it."""

import shutil
from pathlib import Path

import pytest

from aprumo.checking import PROFILES, Checker
from aprumo.cli.checking import workers

EXAMPLES = Path(__file__).parents[2] / "examples"
ALL_SET = 'fast = true\nspelling = true\nprofile = "Acadêmico"'
TEXT = "Outrossim, eles foi à pé."


@pytest.fixture
def found(aprumo, write, rule_dir):
    """The test rules that report on a project with some settings."""

    def found(settings, *args):
        write("projeto/aprumo.toml", f"version = 1\nrules = ['{rule_dir}']\n{settings}")
        write("projeto/cap/a.txt", TEXT)
        findings = aprumo("check", "--format", "json", "projeto/cap", *args).findings
        return [f["rule"].removeprefix("teste-") for f in findings if f["category"] == "teste"]

    return found


@pytest.mark.parametrize(
    ("settings", "args", "expected"),
    [
        ("", [], ["plural", "crase"]),
        ("", ["--style"], ["estilo", "plural", "crase"]),
        ("", ["--no-config"], []),
        ("", ["--disable", "teste-crase,teste-plural", "--enable", "teste-estilo"], ["estilo"]),
        ("style\xa0= true", ["--disable", "teste-crase"], ["estilo", "plural"]),
        ('disable = ["teste"]\nenable = ["teste-crase"]', [], ["crase"]),
        ('disable = "teste-crase"', ["--enable", "teste-crase"], ["plural", "crase"]),
        ('enable = ["teste-crase"]', ["--disable", "teste"], []),
        ('enable = ["teste-estilo"]', ["--only", "teste-crase"], ["crase"]),
        ('exclude = ["cap/"]', [], []),
        ('exclude = ["cap/*.md", "ca"]', [], ["plural", "crase"]),
        ('exclude = ["*.txt"]', ["projeto/cap/a.txt"], ["plural", "crase"]),
    ],
)
def test_settings_choose_the_rules(found, settings, args, expected):
    assert found(settings, *args) == expected


@pytest.mark.parametrize(
    ("settings", "args", "expected"),
    [
        ("", [], (False, False, "geral")),
        ("", ["--fast", "--spelling", "--profile", "oficial"], (True, True, "oficial")),
        (ALL_SET, [], (True, True, "academico")),
        (ALL_SET, ["--no-fast", "--no-spelling", "--profile", "geral"], (False, False, "geral")),
    ],
)
def test_the_scorer_spelling_and_profile_reach_the_checker(
    aprumo, write, monkeypatch, settings, args, expected
):
    asked = set()

    class Recorder(Checker):
        def __init__(self, *args, fast, **others):
            super().__init__(*args, fast=fast, **others)
            self.asked_fast = fast

        def check(self, text, options, **others):
            asked.add((self.asked_fast, options.spelling, options.profile))
            return []

    monkeypatch.setattr(workers, "Checker", Recorder)
    write("aprumo.toml", settings)
    workers.checker_for.cache_clear()
    try:
        assert aprumo("check", *args, stdin=b"Bom dia.").status == 0
    finally:
        workers.checker_for.cache_clear()  # or later tests would get the recorder
    assert asked == {expected}


def test_the_help_offers_every_profile(aprumo):
    assert "{" + ",".join(PROFILES) + "}" in aprumo("check", "--help").out


def test_each_file_takes_the_nearest_settings_with_paths_from_there(aprumo, write, rule_dir):
    settings = write("a/aprumo.toml", 'rules = ["regras"]\r\n'.encode("utf-16"))
    shutil.copytree(rule_dir, settings.parent / "regras")
    write("a/texto.txt", TEXT)
    write("b/texto.txt", TEXT)

    def files(*args):
        findings = aprumo("check", "--format", "json", *args).findings
        return {finding["file"] for finding in findings if finding["category"] == "teste"}

    assert files(".") == {"a/texto.txt"}
    assert files("b", "--config", settings) == {"b/texto.txt"}


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("version = 2", "unknown version 2: this Aprumo reads version = 1"),
        ("\nstyle = sim", "line 2"),
        ('style = "true"', "style must be true or false"),
        ("fast = 1", "fast must be true or false"),
        ('profile = "tese"', "unknown profile 'tese' (expected geral, academico"),
        ("disable = [1]", "disable must be a list of strings"),
        ('disabled = ["crase"]', "unknown setting 'disabled' (expected disable"),
        ('disable = ["nada-disso"]', "no rule or category 'nada-disso'"),
    ],
)
def test_faulty_settings_stop_the_run_before_any_fix(aprumo, write, rule_dir, settings, cause):
    first = write("a.txt", "Vou à pé.")
    write("b/a.txt", "Vou à pé.")
    path = write("b/aprumo.toml", settings)
    result = aprumo("check", "--rules", rule_dir, "--fix", ".")
    assert result.status == 2
    assert result.err.startswith(f"aprumo: {path}: ")
    assert cause in result.err
    assert first.read_bytes().decode() == "Vou à pé."


def test_the_example_letter_is_checked_with_the_example_settings(check):
    result = check("--format", "json", EXAMPLES)
    assert (result.status, result.err) == (1, "")
    letter = [f["text"] for f in result.findings if f["file"] == str(EXAMPLES / "carta.txt")]
    assert letter == ["à chover", "à pé"]
