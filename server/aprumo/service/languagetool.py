"""LanguageTool's HTTP protocol, which editors and browser add-ons already speak."""

from __future__ import annotations

import re
from bisect import bisect_left

from aprumo.checking import Options
from aprumo.document import Finding
from aprumo.service import limits
from aprumo.service.annotated import AnnotatedText
from aprumo.service.backend import Backend, Struct
from aprumo.service.forms import Form
from aprumo.service.web import Refusal, Response, quoted
from aprumo.version import __version__

_NAME = "Portuguese (Brazil)"
_CODE = "pt-BR"
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")
_LINE_BREAK = re.compile(r"[\r\n\t]")
_SENTENCE_END = re.compile(r"[.!?…](?=\s)|\n")
# Characters on each side of a match in its `context`, and at most in its `sentence`.
_CONTEXT = 40
_SENTENCE_REACH = 300


def languages() -> Response:
    return Response.of_json([{"name": _NAME, "code": "pt", "longCode": _CODE}])


def check(backend: Backend, form: Form) -> Response:
    text = _read_text(form)
    _check_language(form)
    findings = backend.check(text.prose, _read_options(backend, form))
    placed = filter(None, map(text.in_source, findings[: limits.FINDINGS]))
    source = _Source(text.source)
    detected = {"name": _NAME, "code": _CODE, "confidence": 1.0}
    return Response.of_json(
        {
            "software": {
                "name": "Aprumo",
                "version": __version__,
                "buildDate": "",
                "apiVersion": 1,
                "premium": False,
                "status": "",
            },
            "warnings": {"incompleteResults": len(findings) > limits.FINDINGS},
            "language": {"name": _NAME, "code": _CODE, "detectedLanguage": detected},
            "matches": [_match(backend, source, finding) for finding in placed],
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


def _read_options(backend: Backend, form: Form) -> Options:
    def ids(*fields: str) -> list[str]:
        return [each for field in fields for each in form.get(field, "").replace(",", " ").split()]

    level = form.get("level", "").strip().lower() or "default"
    if level not in ("default", "picky"):
        raise Refusal(f"the level {quoted(level)} is not supported: use default or picky")
    enable = ids("enabledRules", "enabledCategories")
    only = form.get("enabledOnly", "").strip().lower() in ("true", "yes")
    if only and not enable:
        raise Refusal("enabledOnly needs enabledRules or enabledCategories")
    disable = ids("disabledRules", "disabledCategories")
    return backend.options(enable, disable, style=level == "picky", only=only)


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


def _match(backend: Backend, source: _Source, finding: Finding) -> Struct:
    is_style = finding.level == "style"
    name = backend.rule_name(finding.rule)
    return {
        "message": finding.message,
        "shortMessage": name,
        "replacements": [{"value": value} for value in finding.suggestions],
        "offset": source.units(0, finding.start),
        "length": source.units(finding.start, finding.end),
        "context": source.context(finding.start, finding.end),
        "sentence": source.sentence(finding.start, finding.end),
        "type": {"typeName": "Hint" if is_style else "Other"},
        "rule": {
            "id": finding.rule,
            "description": name,
            "explanation": finding.explanation,
            "issueType": "style" if is_style else "grammar",
            "category": {"id": finding.category, "name": backend.category_name(finding.category)},
        },
        "ignoreForIncompleteSentence": False,
        "contextForSureMatch": 0,
    }
