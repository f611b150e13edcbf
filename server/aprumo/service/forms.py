"""The fields of a request in LanguageTool's protocol."""

from __future__ import annotations

from urllib.parse import parse_qsl

from aprumo.service import limits
from aprumo.service.web import Refusal, Request

Form = dict[str, str]

# Where an unescaped text ends: at the fields that can follow it.
_AFTER_TEXT = frozenset(
    {
        "apiKey",
        "disabledCategories",
        "disabledRules",
        "enabledCategories",
        "enabledOnly",
        "enabledRules",
        "language",
        "level",
        "motherTongue",
        "password",
        "preferredVariants",
        "username",
    }
)


def read_form(request: Request) -> Form:
    """The fields of the query string and the body."""
    try:
        query, body = request.query.decode(), request.read_body().decode()
        return {**_escaped(query), **(_unescaped(body) or _escaped(body))}
    except UnicodeDecodeError:
        raise Refusal("the fields are not in UTF-8") from None


def _escaped(fields: str) -> Form:
    if fields.count("&") >= limits.FORM_FIELDS:
        raise Refusal(f"the form has over {limits.FORM_FIELDS} fields")
    return dict(parse_qsl(fields, keep_blank_values=True, errors="strict"))


def _unescaped(body: str) -> Form | None:
    """The form as LibreOffice 7.4 sends it: the text first, with its &, % and + as they are.

    A bare space gives it away, since an escaped form has none.
    """
    if not body.startswith("text="):
        return None
    form: Form = {}
    text = body.removeprefix("text=")
    while True:
        before, ampersand, last = text.rpartition("&")
        name, equals, value = last.partition("=")
        if not (ampersand and equals) or name not in _AFTER_TEXT or name in form:
            return {**form, "text": text} if " " in text else None
        form[name] = value
        text = before
