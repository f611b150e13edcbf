"""The page's files and its route, without a browser."""

import json
import re
from pathlib import Path

import pytest

from aprumo.service import page
from support.service import call_app, form

BUNDLING = Path(__file__).parents[2] / "buildtools" / "codemirror"


def test_the_policy_admits_one_style_element_by_a_fresh_nonce(app):
    nonces = set()
    for _ in range(2):
        answer = call_app(app, "/", method="GET")
        policy = answer.headers["Content-Security-Policy"]
        (nonce,) = re.findall(r'nonce="(.+?)"', answer.text)
        assert policy.startswith("default-src 'self';")
        assert policy.endswith(f"style-src 'self' 'nonce-{nonce}'")
        nonces.add(nonce)
    assert len(nonces) == 2


def test_an_unknown_profile_is_refused(app):
    answer = call_app(app, "/page/check", form(text="Bom dia.", profile="poesia"))
    assert answer.status == 400
    assert "academico" in answer.text


@pytest.mark.parametrize(
    ("text", "skipped"),
    [
        ("Ele citou “the end of it” e saiu.", []),
        ("Ele citou “this is the end of the road” e saiu.", ["this is the end of the road"]),
    ],
)
def test_only_a_foreign_passage_of_some_length_is_reported(app, text, skipped):
    answer = call_app(app, "/page/check", form(text=text)).json()
    assert [text[span["start"] : span["end"]] for span in answer["skipped"]] == skipped
    assert answer["checked"]


def test_the_bundle_is_of_the_locked_versions_and_credits_each():
    locked = json.loads((BUNDLING / "package-lock.json").read_text("utf-8"))["packages"]
    header = page.FILES["/page/codemirror.js"].read_text("utf-8").partition("*/")[0]
    credited = dict(re.findall(r"^== (\S+) (\S+) ==$", header, re.M))
    assert "@codemirror/view" in credited
    assert credited == {name: locked[f"node_modules/{name}"]["version"] for name in credited}
    assert header.count("Permission is hereby granted") == len(credited)
    assert not any("resolved" in package for package in locked.values())
