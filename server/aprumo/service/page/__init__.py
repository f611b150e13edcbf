"""The page: its files, and the check that it asks for. Its addresses may change.

The editor is CodeMirror 6, which buildtools/codemirror bundles. It writes one <style> element that
the Content-Security-Policy admits by a nonce, so a proxy must pass that header on unchanged.
"""

from __future__ import annotations

import secrets
from dataclasses import asdict
from pathlib import Path

from aprumo.checking import OptionsError
from aprumo.document import Finding
from aprumo.service import limits
from aprumo.service.backend import Backend, Struct
from aprumo.service.forms import Form
from aprumo.service.web import POLICY, Refusal, Request, Response

_STATIC = Path(__file__).with_name("static")
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
#: The file at each address.
FILES = {f"/page/{path.name}": path for path in _STATIC.glob("*") if path.suffix in _TYPES}
_UNKNOWN_WORD = "palavra-desconhecida"  # the one rule that a word list answers
# A foreign name or tag in a Portuguese sentence is not worth a warning.
_FEWEST_SKIPPED_WORDS = 5


def index(_: Request) -> Response:
    # CodeMirror writes a style element, which the policy admits only by a nonce.
    nonce = secrets.token_urlsafe()
    html = (_STATIC / "index.html").read_bytes().replace(b"@NONCE@", nonce.encode())
    policy = ("Content-Security-Policy", f"{POLICY}; style-src 'self' 'nonce-{nonce}'")
    return Response(html, "text/html; charset=utf-8", headers=(policy,))


def file(request: Request) -> Response:
    path = FILES[request.path]
    return Response(path.read_bytes(), f"{_TYPES[path.suffix]}; charset=utf-8")


def check(backend: Backend, form: Form) -> Response:
    """The findings, what was left unchecked, and the text's figures. Offsets are in code points."""
    text, style = form.get("text", ""), form.get("style") == "true"
    try:
        options = backend.options(
            (), (), style, spelling=True, profile=form.get("profile", "geral")
        )
    except OptionsError as error:
        raise Refusal(str(error)[:200]) from None
    findings = backend.check(text, options)
    skipped, checked = _coverage(backend, text)
    return Response.of_json(
        {
            "findings": [_finding(backend, each) for each in findings[: limits.FINDINGS]],
            "incomplete": len(findings) > limits.FINDINGS,
            "skipped": skipped,
            "checked": checked,
            "statistics": backend.statistics(text),
        }
    )


def _finding(backend: Backend, finding: Finding) -> Struct:
    return {
        **asdict(finding),
        "category_name": backend.category_name(finding.category),
        "misspelt": finding.rule == _UNKNOWN_WORD,
    }


def _coverage(backend: Backend, text: str) -> tuple[list[Struct], bool]:
    """The passages that the checker left alone as foreign, and whether it read any other word."""
    skipped: list[Struct] = []
    checked = False
    for sentence, spans in backend.foreign_passages(text):
        whole = spans == [(0, len(sentence.text))]
        checked = checked or (not whole and any(map(str.isalpha, sentence.text)))
        for span in spans:
            if whole or len(sentence.text[slice(*span)].split()) >= _FEWEST_SKIPPED_WORDS:
                start, end = sentence.source_span(*span)
                skipped.append({"start": start, "end": end})
    return skipped, checked
