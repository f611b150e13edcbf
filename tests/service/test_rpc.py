"""XML-RPC, through the standard library's client where it can send the request."""

import xmlrpc.client
from dataclasses import asdict

import pytest

from aprumo import __version__
from aprumo.service import limits
from support.service import SECRET, call_app, rpc_call

MIXED = "O freguês viu o moço no alpendre."


def rules_in(findings):
    return [finding["rule"] for finding in findings]


def test_check_gives_the_findings_of_the_checker(daemon, house_checker):
    text = "😀 Veja <b> & c. O freguês chegou."
    findings = daemon.rpc().check(text)
    assert findings == [
        {**asdict(finding), "suggestions": list(finding.suggestions)}
        for finding in house_checker.check(text)
    ]
    assert text[findings[-1]["start"] : findings[-1]["end"]] == "freguês"
    assert findings[-1]["suggestions"][0] == "cliente"


def test_windows_line_ends_shift_no_offset(daemon):
    text = "Bom dia.\r\n\r\nBoa tarde.\r\n\r\nO freguês chegou."
    (finding,) = daemon.rpc().check(text)
    assert text[finding["start"] : finding["end"]] == "freguês"


@pytest.mark.parametrize("encoding", ["iso-8859-1", "utf-16"])
def test_a_call_may_declare_another_encoding(daemon, encoding):
    assert rules_in(daemon.rpc(encoding=encoding).check(MIXED)) == ["casa-fregues"]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, ["casa-fregues"]),
        ({"style": True}, ["casa-fregues", "casa-alpendre"]),
        ({"enable": ["casa-moco"]}, ["casa-fregues", "casa-moco"]),
        ({"disable": ["casa-fregues"]}, []),
        ({"disable": ["casa"]}, []),
        ({"enable": ["long-gone"], "disable": ["also-gone"]}, ["casa-fregues"]),
    ],
)
def test_options(daemon, options, expected):
    assert rules_in(daemon.rpc().check(MIXED, options)) == expected


@pytest.mark.parametrize(
    ("options", "count"),
    [
        ({"profile": "oficial", "block": "heading"}, 2),
        ({"skip_quotations": True}, 1),
        ({"block": "quotation"}, 0),
    ],
)
def test_options_on_the_kind_of_text(daemon, options, count):
    assert len(daemon.rpc().check("O freguês disse: “o freguês sou eu”.", options)) == count


@pytest.mark.parametrize("options", [{"profile": "poema"}, {"block": "nota"}, {"profile": 1}])
def test_a_wrong_kind_of_text_is_a_fault(daemon, options):
    with pytest.raises(xmlrpc.client.Fault, match=next(iter(options))):
        daemon.rpc().check(MIXED, options)


def test_statistics(daemon, house_checker):
    assert daemon.rpc().statistics(MIXED) == house_checker.statistics(MIXED)._asdict()
    assert daemon.rpc().statistics(MIXED)["words"] == 7


def test_rules(daemon, house_checker):
    rules = {rule["id"]: rule for rule in daemon.rpc().rules()}
    assert len(rules) == len(house_checker.rules)
    assert rules["casa-moco"] == {
        "id": "casa-moco",
        "name": "Moço",
        "category": "casa",
        "category_name": "Vocabulário da casa",
        "level": "error",
        "safe": False,
        "default": False,
        "aliases": [],
        "profiles": [],
        "explanation": "O manual da casa prefere outra palavra.",
    }


def test_analyze(daemon):
    text = "😀 Bom dia!\n\nO menino gosta das frutas."
    sentence = daemon.rpc().analyze(text)[-1]
    tokens = sentence["tokens"]
    assert text[sentence["start"] : sentence["end"]] == "O menino gosta das frutas."
    assert [token["form"] for token in tokens] == [
        "O",
        "menino",
        "gosta",
        "de",
        "as",
        "frutas",
        ".",
    ]
    assert (tokens[5]["lemma"], tokens[5]["class"]) == ("fruta", "NOUN")
    assert tokens[5]["features"] == "Gender=Fem|Number=Plur"
    assert (tokens[1]["head"], tokens[1]["relation"], tokens[2]["head"]) == (2, "nsubj", -1)
    assert sentence["phrases"][0] == {"kind": "NP", "start": 0, "end": 2, "head": 1, "role": "SUBJ"}


def test_introspection(daemon):
    server = daemon.rpc()
    assert server.version() == __version__
    methods = server.system.listMethods()
    assert {"check", "rules", "analyze", "version"} <= set(methods)
    assert all(server.system.methodHelp(name) for name in methods)
    assert ["array", "string", "struct"] in server.system.methodSignature("check")


def test_the_secret_as_a_header_or_in_the_address(locked_daemon):
    assert locked_daemon.rpc(headers=[("Authorization", f"Bearer {SECRET}")]).check(MIXED)
    url = f"http://anyone:{SECRET}@127.0.0.1:{locked_daemon.port}/RPC2"
    assert xmlrpc.client.ServerProxy(url).check(MIXED)
    with pytest.raises(xmlrpc.client.ProtocolError, match="401"):
        locked_daemon.rpc().version()


def with_value(value):
    return rpc_call("check", "x").replace(b"<string>x</string>", value)


DOCTYPE = '<!DOCTYPE methodCall [<!ENTITY a "b">]><methodCall/>'


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"", "malformed XML"),
        (rpc_call("check", "Oi.")[:-20], "malformed XML"),
        (rpc_call("check", "Oi\x04."), "malformed XML"),
        (DOCTYPE.encode(), "DOCTYPE"),
        (DOCTYPE.encode("utf-16"), "DOCTYPE"),
        (b"<html/>", "not a methodCall"),
        (with_value(b"<fault/>"), "not a methodCall"),
        (b"<methodCall><params/></methodCall>", "no methodName"),
        (b"<?xml version='1.0' encoding='none'?><methodCall/>", "not valid XML-RPC"),
        (with_value(b"<int>x</int>"), "not valid XML-RPC"),
        (with_value(b"<bigdecimal>x</bigdecimal>"), "not valid XML-RPC"),
        (with_value(b"<struct><name>a</name></struct>"), "not valid XML-RPC"),
        (with_value(b"<array>" * 30_000), "over 20,000 elements"),
        (rpc_call("_backend.check"), "no method '_backend.check'"),
        (rpc_call("system.methodHelp", "spell"), "no method 'spell'"),
        (rpc_call("check"), r"call check\(string\) or check\(string, struct\)"),
        (rpc_call("check", 7), "wrong parameters"),
        (rpc_call("check", b"Oi."), "wrong parameters"),
        (rpc_call("check", "Oi.", None), "wrong parameters"),
        (rpc_call("check", "Oi.", {"styles": True}), "no option 'styles'"),
        (rpc_call("check", "Oi.", {"style": "yes"}), "style must be a boolean"),
        (rpc_call("check", "Oi.", {"enable": "casa"}), "enable must be an array of strings"),
        (rpc_call("check", "Oi.", {"disable": [1]}), "disable must be an array of strings"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_call_gets_a_fault_that_names_the_cause(app, body, cause):
    with pytest.raises(xmlrpc.client.Fault, match=cause):
        call_app(app, "/RPC2", body).result()


def test_answers_are_bounded(app, monkeypatch):
    answer = call_app(app, "/RPC2", rpc_call("analyze", "a" * (limits.ANALYSIS_CHARACTERS + 1)))
    assert (answer.status, "50,000 characters" in answer.text) == (413, True)
    monkeypatch.setattr(limits, "FINDINGS", 1)
    answer = call_app(app, "/RPC2", rpc_call("check", "O freguês chegou. O freguês saiu."))
    assert (answer.status, "send it in parts" in answer.text) == (413, True)
