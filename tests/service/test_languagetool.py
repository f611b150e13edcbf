"""LanguageTool's protocol."""

import json

import pytest
from language_tool_python import LanguageTool
from language_tool_python.exceptions import LanguageToolError

from aprumo.service import limits
from support.service import SECRET, call_app, form, start_daemon

MIXED = "O freguês viu o moço no alpendre."


def matches(app, **fields):
    return call_app(app, "/v2/check", form(**fields)).json()["matches"]


def marked(text, span):
    units = text.encode("utf-16-le")
    return units[2 * span["offset"] : 2 * (span["offset"] + span["length"])].decode("utf-16-le")


def annotation(*items):
    parts = [{"text": item} if isinstance(item, str) else item for item in items]
    source = "".join(part.get("text") or part["markup"] for part in parts)
    return json.dumps({"annotation": parts}), source


def test_language_tool_python_corrects_a_text(daemon):
    with LanguageTool("pt-BR", remote_server=daemon.url) as tool:
        assert tool.correct("😀 O freguês viu o alpendre.") == "😀 O cliente viu o alpendre."
        (match,) = tool.check(MIXED)
        assert (match.rule_id, match.category) == ("casa-fregues", "casa")
        assert match.matched_text == "freguês"
        tool.picky = True
        tool.disabled_rules = {"casa-fregues"}
        assert [match.rule_issue_type for match in tool.check(MIXED)] == ["style"]


def test_language_tool_python_presents_the_secret_in_the_address(locked_daemon):
    url = f"http://anyone:{SECRET}@127.0.0.1:{locked_daemon.port}"
    with LanguageTool("pt", remote_server=url) as tool:
        assert len(tool.check(MIXED)) == 1
    with (
        LanguageTool("pt", remote_server=locked_daemon.url) as tool,
        pytest.raises(LanguageToolError, match="secret is missing or wrong"),
    ):
        tool.check(MIXED)


def test_a_match_has_the_fields_that_clients_read(app):
    text = "😀😀 Bom dia!\n\nO freguês chegou. Ele saiu."
    (match,) = matches(app, text=text)
    assert marked(text, match) == marked(match["context"]["text"], match["context"]) == "freguês"
    assert "\n" not in match["context"]["text"]
    assert match["sentence"] == "O freguês chegou."
    assert match["replacements"] == [{"value": "cliente"}, {"value": "comprador"}]
    assert (match["message"], match["shortMessage"]) == ("Aqui se diz cliente.", "Freguês")
    assert match["rule"]["category"] == {"id": "casa", "name": "Vocabulário da casa"}


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"language": "pt"}, ["casa-fregues"]),
        ({"language": "pt_br"}, ["casa-fregues"]),
        ({"language": "auto", "preferredVariants": "en-US,pt-BR"}, ["casa-fregues"]),
        ({"level": "picky"}, ["casa-fregues", "casa-alpendre"]),
        ({"enabledRules": "casa-moco, OTHER_RULE"}, ["casa-fregues", "casa-moco"]),
        ({"enabledRules": "casa-moco", "enabledOnly": "true"}, ["casa-moco"]),
        ({"enabledRules": "OTHER_RULE", "enabledOnly": "true"}, []),
        ({"disabledRules": "WHITESPACE_RULE,casa-fregues"}, []),
        ({"disabledCategories": "casa"}, []),
        ({"level": "professional"}, ["casa-fregues", "casa-alpendre"]),
        ({"level": "one-of-next-year"}, ["casa-fregues"]),
    ],
)
def test_options(app, fields, expected):
    assert [match["rule"]["id"] for match in matches(app, text=MIXED, **fields)] == expected


ALL_KINDS = "Eu vi uma excessão , e fui à pé ao alpendre."


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({}, "TYPOS tipografia crase"),
        ({"level": "picky"}, "TYPOS tipografia crase casa"),
        ({"level": "picky", "mode": "all"}, "TYPOS TYPOGRAPHY GRAMMAR STYLE"),
        ({"level": "picky", "useragent": "an editor"}, "TYPOS TYPOGRAPHY GRAMMAR STYLE"),
        ({"enabledCategories": "GRAMMAR", "enabledOnly": "true"}, "GRAMMAR"),
        ({"enabledCategories": "TYPOS,STYLE", "enabledOnly": "true"}, "TYPOS STYLE"),
        ({"enabledCategories": "crase,TYPOGRAPHY", "enabledOnly": "true"}, "TYPOGRAPHY crase"),
        ({"disabledCategories": "TYPOS,TYPOGRAPHY"}, "GRAMMAR"),
        ({"disabledCategories": "ortografia"}, "tipografia crase"),
        ({"disabledRules": "MORFOLOGIK_RULE_PT_BR"}, "tipografia crase"),
        ({"disabledCategories": "GRAMMAR", "enabledCategories": "crase"}, "TYPOS TYPOGRAPHY crase"),
        ({"enabledCategories": "GRAMMAR", "disabledCategories": "crase"}, "TYPOS TYPOGRAPHY"),
        ({"words": "outra excessão"}, "tipografia crase"),
    ],
)
def test_languagetools_categories_work_beside_ours(app, fields, expected):
    found = matches(app, text=ALL_KINDS, **fields)
    assert [match["rule"]["category"]["id"] for match in found] == expected.split()


def test_a_client_sees_a_misspelling_as_one_and_can_turn_spelling_off(daemon):
    with LanguageTool("pt-BR", remote_server=daemon.url) as tool:
        (match,) = tool.check("Toda regra tem excessão.")
        assert (match.category, match.rule_issue_type) == ("TYPOS", "misspelling")
        assert match.replacements[0] == "exceção"
        tool.disable_spellchecking()
        assert tool.check("Toda regra tem excessão.") == []


def test_xml_rpc_spells_only_when_asked(daemon):
    check, text = daemon.rpc().check, "Toda regra tem excessão."
    assert check(text) == check(text, {"spelling": True, "words": ["excessão"]}) == []
    assert [finding["category"] for finding in check(text, {"spelling": True})] == ["ortografia"]


def test_the_two_modes_share_out_the_matches(app):
    text = "O freguês viu a porcentagem.\n\nEla viu a percentagem."

    def rules(mode):
        return [m["rule"]["id"] for m in matches(app, text=text, level="picky", mode=mode)]

    assert rules("allButTextLevelOnly") == ["casa-fregues"]
    assert rules("textLevelOnly") == ["grafia-inconsistente"]
    assert rules("all") == ["casa-fregues", "grafia-inconsistente"]


def test_the_server_says_what_it_is_and_how_much_it_takes(make_app):
    app = make_app(SECRET)
    assert call_app(app, "/v2/info", method="GET").json()["software"]["name"] == "Aprumo"
    longest = int(call_app(app, "/v2/maxtextlength", method="GET").text)
    assert limits.BODY_BYTES / 2 < len(form(text="“" * longest)) < limits.BODY_BYTES


def test_a_client_keeps_its_dictionary_in_the_word_list(tmp_path, secret_file):
    path = tmp_path / "words.txt"
    with start_daemon("--fast", "--words", path, "--secret-file", secret_file) as daemon:

        def ask(route, **fields):
            return daemon.request(f"/v2/{route}", form(**{"apiKey": SECRET, **fields}))

        assert ask("check", text="Vi o brufalonque.").json()["matches"]
        for word in ("trelimpa", "brufalonque"):
            assert ask("words/add", word=word).json() == {"added": True}
        assert not ask("check", text="Vi o brufalonque.").json()["matches"]
        assert ask("words", offset=1, limit=5).json() == {"words": ["trelimpa"]}
        assert ask("words/delete", word="trelimpa").json() == {"deleted": True}
        assert path.read_text() == "# aprumo-words 1\nbrufalonque\n"
        assert ask("words/add", word="duas palavras").status == 400
        assert ask("words", limit="-1").status == 400
        assert {ask(r, word="x", apiKey="").status for r in ("words", "words/add")} == {401}
        assert daemon.request(f"/v2/words/add?word=x&apiKey={SECRET}").status == 405
        path.write_text("# aprumo-words 2\n")
        assert "later release" in ask("check", text="Oi.").text


def test_a_server_with_no_word_list_says_so(app):
    assert call_app(app, "/v2/words", method="GET").json() == {"words": []}
    assert "--words" in call_app(app, "/v2/words/add", form(word="trelimpa")).text


@pytest.mark.parametrize(
    "text",
    [
        "The word freguês means someone who usually buys at the same shop.",
        "El freguês llegó muy temprano y pidió una taza de leche con hielo.",
    ],
)
def test_auto_leaves_another_language_alone(app, text):
    (match,) = matches(app, text=f"{text}\n\nO freguês chegou.", language="auto")
    assert match["offset"] > len(text)


def test_fields_may_come_in_the_query_and_the_path_may_be_untidy(app):
    answer = call_app(app, "//v2/check/?" + form(text=MIXED).decode(), method="GET")
    assert len(answer.json()["matches"]) == 1


@pytest.mark.parametrize(
    "text",
    ["P&D custa 5%, %41 ou 1+1. O freguês viu.", "Use a&language=en. O freguês viu &level=1"],
)
def test_the_unescaped_form_of_libreoffice_7_4(make_app, text):
    body = f"text={text}&level=picky&language=pt-BR&username=eu&apiKey=a+b%41".encode()
    found = call_app(make_app("a+b%41"), "/v2/check", body).json()["matches"]
    assert "freguês" in [marked(text, match) for match in found]


def test_markup_is_skipped_and_offsets_count_it(app):
    data, source = annotation(
        {"markup": '<h1 title="😀 freguês">'},
        "Bom dia",
        {"markup": "</h1><p>", "interpretAs": "\n\n"},
        "O ",
        {"markup": "<b>"},
        "freguês",
        {"markup": "</b>"},
        " viu o ",
        {"markup": "<var/>", "interpretAs": "freguês"},
        ".",
    )
    (match,) = matches(app, data=data)
    assert match["offset"] == source.index("<b>") + len("<b>") + 1
    assert marked(source, match) == "freguês"


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        (["Use a caixa ", {"markup": "<i>"}, "postal."], ["caixa <i>de correio"]),
        (["Use a caixa", {"markup": "~", "interpretAs": " "}, "postal."], ["caixa~de correio"]),
        (["Use a caixa pos", {"markup": "<i>"}, "tal."], []),
    ],
)
def test_no_suggestion_removes_markup(app, items, expected):
    (match,) = matches(app, data=annotation(*items)[0])
    assert [replacement["value"] for replacement in match["replacements"]] == expected


def test_data_may_be_plain_text_with_half_an_emoji(app):
    (match,) = matches(app, data=json.dumps({"text": "\ud83d O freguês chegou."}))
    assert match["offset"] == 4


def test_too_many_findings_are_cut_and_the_answer_says_so(app, monkeypatch):
    monkeypatch.setattr(limits, "FINDINGS", 1)
    answer = call_app(app, "/v2/check", form(text="O freguês chegou. O freguês saiu.")).json()
    assert (len(answer["matches"]), answer["warnings"]) == (1, {"incompleteResults": True})


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (form(text="Hello.", language="en-US"), "'en-US' is not supported"),
        (form(text="Olá.", language="pt-PT"), "Brazilian Portuguese"),
        (b"text=Oi.", "'language' is missing"),
        (form(), "either 'text' or 'data'"),
        (form(text="Oi.", data="{}"), "either 'text' or 'data'"),
        (b"language=pt-BR&text=p%E9", "UTF-8"),
        (b"language=pt-BR&text=p\xe9", "UTF-8"),
        (b"a=1&" * 200, "over 100 fields"),
        (form(text="Oi.", profile="jornal"), "no profile 'jornal': use geral"),
        (form(text="Oi.", enabledOnly="true"), "enabledOnly needs"),
        (form(data="{"), "not valid JSON"),
        (form(data="[" * 100_000), "not valid JSON"),
        (form(data="[]"), "must be an object"),
        (form(data='{"annotation": [{"text": 1}]}'), "each annotation"),
        (form(data='{"annotation": [{"text": "a", "markup": "b"}]}'), "each annotation"),
        (form(data='{"annotation": [{"markup": "b", "interpretAs": 1}]}'), "each annotation"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_request_gets_a_400_that_names_the_cause(app, body, cause):
    answer = call_app(app, "/v2/check", body)
    assert answer.status == 400
    assert cause in answer.text
