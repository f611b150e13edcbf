"""The settings, and their file."""

import json
import stat

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo_writer.client import Rule
from aprumo_writer.errors import Trouble
from aprumo_writer.settings import Settings, load, save
from aprumo_writer.switches import Switches

PLAIN = Rule("comum", "", "crase", "", "error", True, "")
OPTIONAL = Rule("opcional", "", "crase", "", "error", False, "")
ADVICE = Rule("conselho", "", "estilo", "", "style", True, "")

RELEASED = """{
  "version": 1, "style": true, "categories": {"crase": false}, "rules": {"opcional": true},
  "rule_folder": "/regras/redação", "use_server": true, "server_address": "https://example.org",
  "server_secret": "s", "server_certificate": ""
}"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_format_1_is_read_however_an_editor_saved_it(tmp_path, encoding):
    path = tmp_path / "settings.json"
    path.write_text(RELEASED, encoding, newline="\r\n")
    settings = load(path)
    assert settings.rule_folder == "/regras/redação"
    assert settings.remote == ("https://example.org", "s", "")
    save(settings, path)
    assert json.loads(path.read_bytes()) == json.loads(RELEASED)
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    assert list(tmp_path.iterdir()) == [path]


def test_no_file_means_defaults(tmp_path):
    assert load(tmp_path / "settings.json") == Settings()


@given(st.text(), st.dictionaries(st.text(), st.booleans()))
def test_what_is_saved_is_loaded(tmp_path, text, switches):
    settings = Settings(rules=switches, rule_folder=text, server_secret=text)
    save(settings, tmp_path / "settings.json")
    assert load(tmp_path / "settings.json") == settings


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "linha 1"),
        (b'{\n"version": 1,\n', "linha 3"),
        (b"[]", "version"),
        (b'{"version": true}', "version"),
        (b'{"version": 2}', "formato 2"),
        (b'{"version": 1, "style": "sim"}', "style"),
        (b'{"version": 1, "rules": {"a": 0}}', "rules"),
        (RELEASED.encode("cp1252"), "UTF-8"),
        pytest.param(b"[" * 100_000, "danificado", id="nested"),
    ],
)
def test_a_damaged_file_is_explained_and_kept(tmp_path, content, cause):
    path = tmp_path / "settings.json"
    for copy in ("settings.json.1.bak", "settings.json.2.bak"):
        path.write_bytes(content)
        with pytest.raises(Trouble, match=cause):
            load(path)
        save(Settings(style=True), path)
        assert (tmp_path / copy).read_bytes() == content
        assert load(path).style


def test_a_failure_to_save_is_explained(tmp_path):
    with pytest.raises(Trouble, match="gravar"):
        save(Settings(), tmp_path / "missing" / "settings.json")


def test_only_departures_from_the_defaults_are_kept():
    changed = Settings().with_rule(PLAIN, False).with_rule(OPTIONAL, True).with_rule(ADVICE, False)
    assert changed.rules == {"comum": False, "opcional": True}
    assert changed.with_rule(PLAIN, True).with_rule(OPTIONAL, False) == Settings()
    assert Settings().with_category("crase", False).with_category("crase", True) == Settings()


def test_a_category_that_is_off_outweighs_its_rules():
    settings = Settings(rules={"opcional": True, "conselho": True, "extinta": False})
    assert settings.with_category("crase", False).options([PLAIN, OPTIONAL, ADVICE]) == {
        "enable": ["conselho"],
        "disable": ["comum", "opcional"],
        "style": False,
    }


def test_turning_a_rule_off_needs_no_new_check():
    off = Settings().with_rule(PLAIN, False)
    assert off.only_hides(Settings())
    assert not Settings().only_hides(off)
    assert not Settings(style=True).only_hides(Settings())


def switches(settings, *disabled_here):
    made = Switches(settings, frozenset(disabled_here))
    made.load([ADVICE, OPTIONAL, PLAIN, PLAIN._replace(id="outra", name="Vírgula solta")])
    return made


def off(switches):
    return [rule.id for rule in switches.off()]


def test_the_writers_own_choices_head_the_list_of_what_is_off():
    chosen = switches(Settings(rules={"outra": False}), "comum")
    assert off(chosen) == ["comum", "outra", "conselho", "opcional"]
    chosen.restore()
    assert off(chosen) == ["conselho", "opcional"]


def test_a_ticked_box_always_turns_something_on():
    chosen = switches(Settings(categories={"crase": False}))
    chosen.turn_category("estilo", True)
    chosen.turn(PLAIN, True)
    assert off(chosen) == ["outra", "opcional"]


def test_the_search_needs_no_accents():
    assert [rule.id for rule in switches(Settings()).search("SOLTA virg")] == ["outra"]


def test_a_profiles_advice_is_on_without_the_style_switch():
    assert Settings().allows_rule(ADVICE._replace(profiles=["oficial"]))
