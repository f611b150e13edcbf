"""/v2/words: the server's word list, which clients show and edit as the personal dictionary."""

from __future__ import annotations

from http import HTTPStatus

from aprumo.lexicon.spelling.wordlist import WordList, is_word
from aprumo.service.backend import Backend
from aprumo.service.forms import Form
from aprumo.service.web import Refusal, Response

_PAGE = 10  # words, as in LanguageTool


def listing(backend: Backend, form: Form) -> Response:
    offset, limit = _count(form, "offset", 0), _count(form, "limit", _PAGE)
    words = sorted(backend.word_list.words()) if backend.word_list else []
    return Response.of_json({"words": words[offset : offset + limit]})


def add(backend: Backend, form: Form) -> Response:
    _writable(backend).add(_word(form))
    return Response.of_json({"added": True})  # clients take false for a failure


def delete(backend: Backend, form: Form) -> Response:
    return Response.of_json({"deleted": _writable(backend).remove(_word(form))})


def _writable(backend: Backend) -> WordList:
    if backend.word_list is None:
        raise Refusal("this server keeps no word list (see --words)", HTTPStatus.FORBIDDEN)
    return backend.word_list


def _word(form: Form) -> str:
    if not is_word(word := form.get("word", "")):
        raise Refusal("'word' must be one word")
    return word


def _count(form: Form, name: str, default: int) -> int:
    digits = form.get(name, "").strip() or str(default)
    if not (digits.isascii() and digits.isdigit() and len(digits) < 20):
        raise Refusal(f"'{name}' must be a whole number")
    return int(digits)
