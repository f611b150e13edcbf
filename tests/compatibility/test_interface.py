"""What programs written for release 1.0.0 use. Its own code wrote the files in release-1.0.0/."""

import json
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

from aprumo import Checker, Options
from aprumo.cli import _parser, main
from aprumo.portuguese.detectors import find_detector
from aprumo.service import create_app
from aprumo_writer.client import Rule
from aprumo_writer.settings import Settings
from support.interface import commands, parameters
from support.rule_files import rule_xml, write_rules
from support.service import call_app, form, rpc_call

RELEASE = Path(__file__).parent / "release-1.0.0"
WRONG = "Eles foi embora."


def recorded(name):
    return json.loads((RELEASE / f"{name}.json").read_text(encoding="utf-8"))


def accepts_the_same_calls(old, new):
    """Each parameter keeps its name, its place and its default, and a new one has a default."""
    in_order = [name for name in old if not name.startswith("*")]
    kept = all(now in (name, f"{name}=") for name, now in zip(in_order, new, strict=False))
    before, after = ({name.strip("*="): name.endswith("=") for name in p} for p in (old, new))
    optional = all(after[name] or before.get(name) is False for name in after)
    return kept and optional and before.keys() <= after.keys()


@pytest.mark.parametrize(
    ("new", "accepted"),
    [
        (["a", "b=", "*c="], True),
        (["a=", "b=", "d=", "*c="], True),
        (["b=", "a", "*c="], False),
        (["a", "b", "*c="], False),
        (["a", "*b=", "*c="], False),
        (["a", "b=", "*c=", "*d"], False),
        (["a", "b="], False),
    ],
)
def test_a_changed_signature_is_told_from_an_extended_one(new, accepted):
    assert accepts_the_same_calls(["a", "b=", "*c="], new) == accepted


def test_every_exported_name_takes_the_same_calls():
    broken = []
    for key, old in recorded("names").items():
        module, _, name = key.partition(":")
        value = reduce(getattr, name.split("."), import_module(module))
        if not accepts_the_same_calls(old, parameters(value)):
            broken.append((key, old, parameters(value)))
    assert broken == []


@pytest.mark.parametrize(("command", "old"), recorded("commands").items(), ids=recorded("commands"))
def test_every_command_keeps_its_flags(command, old):
    now = set(commands(_parser())[command])
    assert {flag for flag in old if not flag.endswith("required")} <= now
    assert {flag for flag in now if flag.endswith("required")} <= set(old)


def test_every_rule_id_names_a_rule_of_its_category(checker):
    now = {name: rule.category for rule in checker.rules for name in rule.ids}
    old = recorded("rules")
    assert {name: now.get(name) for name in old} == old


def test_rule_files_can_name_every_detector():
    assert all(map(find_detector, (RELEASE / "detectors.txt").read_text().split()))


@pytest.fixture(scope="module")
def app():
    return create_app(rule_dirs=(), secret_file=None, public=False, origins=())


def test_xml_rpc_keeps_its_methods_and_fields(app):
    def call(*arguments):
        return call_app(app, "/RPC2", rpc_call(*arguments)).result()

    [finding] = call("check", WRONG, {"enable": [], "disable": ["hifen"], "style": False})
    fields = "start end rule category message explanation suggestions level safe"
    assert finding.keys() >= set(fields.split())
    assert (finding["start"], finding["end"], finding["suggestions"]) == (5, 8, ["foram"])
    fields = "id name category category_name level safe default explanation"
    assert call("rules")[0].keys() >= set(fields.split())
    assert call("analyze", WRONG)[0].keys() >= {"tokens", "phrases"}
    assert call("version")[0].isdigit()
    assert "check" in call("system.listMethods")
    assert call("system.methodHelp", "check")
    assert ["array", "string"] in call("system.methodSignature", "check")


def test_the_http_routes_answer(app):
    by_post = call_app(app, "/v2/check", form(text=WRONG))
    by_get = call_app(app, f"/v2/check?{form(text=WRONG).decode()}", method="GET")
    for answer in (by_post, by_get):
        [match] = answer.json()["matches"]
        assert (match["offset"], match["replacements"][0]["value"]) == (5, "foram")
    languages = call_app(app, "/v2/languages", method="GET").json()
    assert "pt-BR" in [language["longCode"] for language in languages]
    assert call_app(app, "/page/analysis", form(text=WRONG)).json()[0]["tokens"]
    assert "<html" in call_app(app, "/", method="GET").text


def test_a_renamed_rule_answers_to_its_old_id(tmp_path, capsys):
    rule = rule_xml('<pattern>"senda"</pattern>', id="nova", attributes='aliases="velha antiga"')
    checker = Checker([write_rules(tmp_path, rule)], fast=True)
    text = tmp_path / "texto.txt"
    text.write_text("Siga a senda.")
    assert checker.check(text.read_text(), Options(disable={"velha"})) == []
    [finding] = checker.check(text.read_text(), Options(enable={"antiga"}, only=True))
    assert finding.rule == "nova"
    command = ["check", "--fast", "--rules", str(tmp_path), str(text)]
    assert (main(command), main([*command, "--disable", "velha"])) == (1, 0)


def test_the_add_on_carries_a_choice_over_to_a_renamed_rule():
    rule = Rule("nova", "Nova", "outras", "Outras", "error", True, "", aliases=["velha"])
    settings = Settings(rules={"velha": False})
    assert settings.options([rule])["disable"] == ["nova"]
    assert not settings.allows_rule(rule)
    assert settings.with_rule(rule, True).rules == {}
