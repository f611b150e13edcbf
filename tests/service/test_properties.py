"""Whatever arrives, the answer is a result or a clear refusal."""

import json
import xmlrpc.client
from contextlib import suppress

from hypothesis import given
from hypothesis import strategies as st

from aprumo import Finding, Options
from aprumo.service.languagetool.annotated import AnnotatedText, Part
from support.service import call_app, form, rpc_call

PROSE = st.lists(
    st.sampled_from(["O freguês ", "caixa postal", "😀", ". ", "\r\n", "&", "+", "%41", "\xad"])
    | st.text(max_size=5),
    max_size=5,
).map("".join)
KEYS = st.sampled_from(
    ["enable", "disable", "style", "annotation", "text", "markup", "interpretAs"]
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(-9, 9) | PROSE,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=6,
)
PARTS = st.dictionaries(st.sampled_from(["text", "markup", "interpretAs"]), PROSE, max_size=2)
METHODS = st.sampled_from(["check", "analyze", "version", "system.methodSignature", "other"])
TAGS = ["params", "param", "value", "array", "data", "struct", "name", "methodName", "int", "nil"]
TAGS += ["string", "boolean", "double", "base64", "bigdecimal", "dateTime.iso8601", "fault", "x"]
TREES = st.recursive(
    st.sampled_from(["", "1", "check", "é"]),
    lambda inner: st.builds(
        lambda tag, children: f"<{tag}>{''.join(children)}</{tag}>",
        st.sampled_from(TAGS),
        st.lists(inner, max_size=3),
    ),
    max_leaves=10,
)
LATIN_1 = st.text(st.characters(max_codepoint=255), max_size=12)


def assert_clear(answer):
    if answer.status != 200:
        assert 400 <= answer.status < 500
        assert answer.text.startswith("Error: ")
    elif "xml" in answer.headers["Content-Type"]:
        with suppress(xmlrpc.client.Fault):
            answer.result()
    elif "json" in answer.headers["Content-Type"]:
        answer.json()


@given(METHODS, st.lists(VALUES, max_size=3))
def test_any_call(app, method, params):
    assert_clear(call_app(app, "/RPC2", rpc_call(method, *params)))


@given(TREES)
def test_any_tree_of_elements(app, tree):
    body = f"<methodCall><methodName>check</methodName>{tree}</methodCall>"
    assert_clear(call_app(app, "/RPC2", body.encode()))


@given(st.booleans(), st.integers(0, 300), st.integers(0, 10), st.binary(max_size=6))
def test_any_damage_to_a_good_request(app, is_rpc, start, length, noise):
    good = rpc_call("check", "O freguês.", {"style": True}), form(data='{"text": "O freguês."}')
    path, body = ("/RPC2", good[0]) if is_rpc else ("/v2/check", good[1])
    start %= len(body)
    assert_clear(call_app(app, path, body[:start] + noise + body[start + length :]))


@given(VALUES | st.fixed_dictionaries({"annotation": st.lists(PARTS, max_size=4)}))
def test_any_data(app, data):
    assert_clear(call_app(app, "/v2/check", form(data=json.dumps(data))))


@given(
    st.sampled_from(["/", "/RPC2", "/v2/check", "/page/analysis", "/page/check"]),
    st.dictionaries(
        st.sampled_from(
            ["HTTP_HOST", "HTTP_ORIGIN", "HTTP_AUTHORIZATION", "CONTENT_LENGTH", "QUERY_STRING"]
        ),
        LATIN_1,
        max_size=2,
    ),
)
def test_any_headers(make_app, path, variables):
    assert_clear(call_app(make_app("secret"), path, form(apiKey="secret", text="Oi."), **variables))


@given(PROSE)
def test_matches_mark_what_the_checker_found(app, house_checker, text):
    units = text.encode("utf-16-le")
    assert [
        units[2 * match["offset"] :][: 2 * match["length"]].decode("utf-16-le")
        for match in call_app(app, "/v2/check", form(text=text)).json()["matches"]
    ] == [
        text[finding.start : finding.end]
        for finding in house_checker.check(text, Options(spelling=True))
    ]


@given(st.lists(st.text("ab", min_size=1, max_size=3), min_size=1), st.text("ab"), st.data())
def test_a_suggestion_in_the_source_has_the_same_effect_and_keeps_the_markup(runs, new, data):
    text = AnnotatedText(part for run in runs for part in (Part(run, run), Part("<>", "", True)))
    start = data.draw(st.integers(0, len(text.prose) - 1))
    end = data.draw(st.integers(start + 1, len(text.prose)))
    placed = text.in_source(Finding(start, end, "rule", "category", "", "", (new,)))
    assert text.source[placed.start : placed.end].replace("<>", "") == text.prose[start:end]
    for suggestion in placed.suggestions:
        fixed = text.source[: placed.start] + suggestion + text.source[placed.end :]
        assert fixed.replace("<>", "") == text.prose[:start] + new + text.prose[end:]
        assert fixed.count("<>") == len(runs)
