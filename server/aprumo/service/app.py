"""The WSGI application: routes each request, and turns whatever goes wrong into an answer."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from pathlib import Path
from typing import Any, NamedTuple

from aprumo.lexicon import LexiconError
from aprumo.lexicon.spelling.wordlist import WordListError
from aprumo.service import languagetool, page
from aprumo.service.access import Access
from aprumo.service.backend import Backend
from aprumo.service.forms import Form, read_form
from aprumo.service.languagetool import words
from aprumo.service.presence import watching
from aprumo.service.rpc import RpcService
from aprumo.service.web import POLICY, Headers, Refusal, Request, Response

StartResponse = Callable[[str, list[tuple[str, str]]], object]

_ALWAYS: Headers = (
    ("Cache-Control", "no-store"),
    ("Content-Security-Policy", POLICY),
    ("X-Content-Type-Options", "nosniff"),
)
_PREFLIGHT: Headers = (
    ("Access-Control-Allow-Headers", "Authorization, Content-Type, *"),
    ("Access-Control-Allow-Methods", "GET, POST"),
    ("Access-Control-Allow-Private-Network", "true"),
    ("Access-Control-Max-Age", "3600"),
)


class _Route(NamedTuple):
    methods: tuple[str, ...]
    answer: Callable[[Request], Response]


class Application:
    """Holds nothing about any client, so any number of processes can serve side by side."""

    def __init__(self, backend: Backend, access: Access) -> None:
        self._backend = backend
        self._access = access
        self._rpc = RpcService(backend)
        self._routes = {
            "/RPC2": _Route(("POST",), self._call),
            "/v2/check": _Route(("GET", "POST"), partial(self._with_form, languagetool.check)),
            "/v2/languages": _Route(("GET", "HEAD", "POST"), lambda _: languagetool.languages()),
            "/v2/info": _Route(("GET", "HEAD", "POST"), lambda _: languagetool.info()),
            "/v2/maxtextlength": _Route(
                ("GET", "HEAD", "POST"), lambda _: languagetool.max_text_length()
            ),
            "/v2/words": _Route(("GET", "POST"), partial(self._with_form, words.listing)),
            "/v2/words/add": _Route(("POST",), partial(self._with_form, words.add)),
            "/v2/words/delete": _Route(("POST",), partial(self._with_form, words.delete)),
            "/page/analysis": _Route(("POST",), self._analyze),
            "/page/check": _Route(("POST",), partial(self._with_form, page.check)),
            "/": _Route(("GET", "HEAD"), page.index),
            **dict.fromkeys(page.FILES, _Route(("GET", "HEAD"), page.file)),
        }

    def __call__(self, environ: Mapping[str, Any], start_response: StartResponse) -> list[bytes]:
        request = Request(environ)
        cors: Headers = ()
        try:
            self._access.check_machine(request)
            cors = self._access.check_origin(request)
            with watching(request):
                response = self._answer(request)
        except Refusal as refusal:
            response = refusal.response()
        except (LexiconError, WordListError) as error:  # they name a file, and quote no text
            response = Refusal(str(error), HTTPStatus.INTERNAL_SERVER_ERROR).response()
        except Exception as error:
            _log_failure(request, error)
            reason = "the server failed on this request; its log says where"
            response = Refusal(reason, HTTPStatus.INTERNAL_SERVER_ERROR).response()
        content = (
            ("Content-Type", response.content_type),
            ("Content-Length", str(len(response.body))),
        )
        status = f"{response.status.value} {response.status.phrase}"
        start_response(status, list(dict((*content, *_ALWAYS, *response.headers, *cors)).items()))
        return [] if request.method == "HEAD" else [response.body]

    def _answer(self, request: Request) -> Response:
        route = self._routes.get(request.path)
        if route is None:
            raise Refusal(
                "no such address: there are /, /RPC2, /v2/check, /v2/languages and /v2/words",
                HTTPStatus.NOT_FOUND,
            )
        if request.method == "OPTIONS":
            return Response(b"", headers=_PREFLIGHT)
        if request.method not in route.methods:
            allowed = ", ".join(route.methods)
            raise Refusal(
                f"{request.path} takes {allowed}",
                HTTPStatus.METHOD_NOT_ALLOWED,
                (("Allow", allowed),),
            )
        return route.answer(request)

    def _call(self, request: Request) -> Response:
        self._access.check_secret(request)
        return self._rpc.answer(request.read_body())

    def _with_form(self, answer: Callable[[Backend, Form], Response], request: Request) -> Response:
        return answer(self._backend, self._authorized_form(request))

    def _analyze(self, request: Request) -> Response:
        text = self._authorized_form(request).get("text", "")
        return Response.of_json(self._backend.analyze(text))

    def _authorized_form(self, request: Request) -> Form:
        # Most LanguageTool clients cannot set a header, but can send the fields of an account.
        form = read_form(request)
        self._access.check_secret(request, form.get("apiKey", ""), form.get("password", ""))
        return form


def _log_failure(request: Request, error: Exception) -> None:
    """Logs the kind of the error and its place. Its message may quote the user's text."""
    frames = traceback.extract_tb(error.__traceback__)[-4:]
    places = " < ".join(f"{Path(frame.filename).name}:{frame.lineno}" for frame in frames[::-1])
    line = f"aprumo: internal error: {type(error).__name__} at {places}"
    with suppress(OSError):  # whoever started the daemon may have stopped reading
        print(line, file=request.environ["wsgi.errors"], flush=True)
