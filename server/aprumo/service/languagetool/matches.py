"""/v2/check: a text in, its matches out."""

from __future__ import annotations

import re
from bisect import bisect_left

from aprumo.document import Finding
from aprumo.portuguese.spelling import SPELLING_RULES
from aprumo.service import limits
from aprumo.service.backend import Backend, Struct
from aprumo.service.forms import Form
from aprumo.service.languagetool.about import LANGUAGE, SOFTWARE
from aprumo.service.languagetool.annotated import AnnotatedText
from aprumo.service.languagetool.choice import Choice
from aprumo.service.web import Refusal, Response, quoted

_TYPE_NAMES = {"grammar": "Other", "misspelling": "UnknownWord", "style": "Hint"}
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")
_LINE_BREAK = re.compile(r"[\r\n\t]")
_SENTENCE_END = re.compile(r"[.!?…](?=\s)|\n")
# Characters on each side of a match in its `context`, and at most in its `sentence`.
_CONTEXT = 40
_SENTENCE_REACH = 300


def check(backend: Backend, form: Form) -> Response:
    text = _read_text(form)
    _check_language(form)
    choice = Choice(backend, form)
    # A client that asks in two modes sends each changed paragraph in one, and all in the other.
    run = backend.check_consistency if choice.mode == "textlevelonly" else backend.check
    findings = run(text.prose, choice.options)
    placed = filter(None, map(text.in_source, findings[: limits.FINDINGS]))
    source = _Source(text.source)
    return Response.of_json(
        {
            "software": SOFTWARE,
            "warnings": {"incompleteResults": len(findings) > limits.FINDINGS},
            "language": {**LANGUAGE, "detectedLanguage": {**LANGUAGE, "confidence": 1.0}},
            "matches": [_match(backend, choice, source, finding) for finding in placed],
        }
    )


def _read_text(form: Form) -> AnnotatedText:
    if ("text" in form) == ("data" in form):
        raise Refusal("send either 'text' or 'data', as application/x-www-form-urlencoded")
    if "text" in form:
        return AnnotatedText.of_text(form["text"])
    return AnnotatedText.of_data(form["data"])


def _check_language(form: Form) -> None:
    """Under `auto` nothing is detected: the checker leaves foreign sentences alone by itself."""
    if "language" not in form:
        raise Refusal("'language' is missing: use pt-BR, pt or auto")
    language = form["language"].strip().lower().replace("_", "-")
    if language not in ("pt-br", "pt", "auto"):
        raise Refusal(
            f"the language {quoted(form['language'])} is not supported: "
            "Aprumo checks Brazilian Portuguese (pt-BR, pt or auto)"
        )


class _Source:
    """The client's text, measured as Java and JavaScript do: in UTF-16 units."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._astral = [character.start() for character in _ASTRAL.finditer(text)]

    def units(self, start: int, end: int) -> int:
        return end - start + bisect_left(self._astral, end) - bisect_left(self._astral, start)

    def context(self, start: int, end: int) -> Struct:
        left = max(0, start - _CONTEXT)
        return {
            "text": _LINE_BREAK.sub(" ", self._text[left : end + _CONTEXT]),
            "offset": self.units(left, start),
            "length": self.units(start, end),
        }

    def sentence(self, start: int, end: int) -> str:
        """Roughly the sentence around a span. Clients only show it, or remember it as ignored."""
        before = _SENTENCE_END.split(self._text[max(0, start - _SENTENCE_REACH) : start])[-1]
        stop = _SENTENCE_END.search(self._text, end - 1, end + _SENTENCE_REACH)
        return (before + self._text[start : stop.end() if stop else end + _SENTENCE_REACH]).strip()


def _match(backend: Backend, choice: Choice, source: _Source, finding: Finding) -> Struct:
    rule = backend.all_rules[finding.rule]
    issue_type = "style" if rule.level == "style" else "grammar"
    issue_type = "misspelling" if rule.id in SPELLING_RULES else issue_type
    return {
        "message": finding.message,
        "shortMessage": rule.name,
        "replacements": [{"value": value} for value in finding.suggestions],
        "offset": source.units(0, finding.start),
        "length": source.units(finding.start, finding.end),
        "context": source.context(finding.start, finding.end),
        "sentence": source.sentence(finding.start, finding.end),
        "type": {"typeName": _TYPE_NAMES[issue_type]},
        "rule": {
            "id": finding.rule,
            "description": rule.name,
            "explanation": finding.explanation,
            "issueType": issue_type,
            "category": {"id": choice.category(rule), "name": backend.category_name(rule.category)},
            "aprumoCategory": rule.category,
        },
        "ignoreForIncompleteSentence": False,
        "contextForSureMatch": 0,
    }
