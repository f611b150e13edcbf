"""Requests, responses and refusals: the little of HTTP that the application needs."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from http import HTTPStatus
from typing import Any

from aprumo.errors import AprumoError
from aprumo.service import limits

Headers = tuple[tuple[str, str], ...]

#: The Content-Security-Policy of a response that brings none of its own.
POLICY = "default-src 'self'; base-uri 'none'; frame-ancestors 'none'"


@dataclass(frozen=True, slots=True)
class Response:
    body: bytes
    content_type: str = "text/plain; charset=utf-8"
    status: HTTPStatus = HTTPStatus.OK
    headers: Headers = ()

    @staticmethod
    def of_json(value: object) -> Response:
        # ASCII escapes also carry the lone surrogates that a JavaScript client may have sent.
        return Response(json.dumps(value, separators=(",", ":")).encode(), "application/json")


class Refusal(AprumoError):
    """A request that will not be served, and why."""

    def __init__(
        self, reason: str, status: HTTPStatus = HTTPStatus.BAD_REQUEST, headers: Headers = ()
    ) -> None:
        super().__init__(reason)
        self.status = status
        self.headers = headers

    def response(self) -> Response:
        # Plain text, because LanguageTool's clients take any JSON for a successful answer.
        body = f"Error: {self}\n".encode(errors="replace")
        return Response(body, status=self.status, headers=self.headers)


def quoted(value: str) -> str:
    """A client's value, short and printable, for an error message."""
    return ascii(value if len(value) <= 40 else value[:40] + "...")


@dataclass(frozen=True, slots=True)
class Request:
    environ: Mapping[str, Any]

    @property
    def method(self) -> str:
        return self.variable("REQUEST_METHOD")

    @property
    def path(self) -> str:
        """The path without the doubled and final slashes that joining a base URL leaves."""
        return "/" + "/".join(filter(None, self.variable("PATH_INFO").split("/")))

    @property
    def query(self) -> bytes:
        return self.variable("QUERY_STRING").encode("latin-1", "replace")

    def variable(self, name: str) -> str:
        return str(self.environ.get(name) or "")

    def header(self, name: str) -> str:
        return self.variable("HTTP_" + name.upper().replace("-", "_")).strip()

    def read_body(self) -> bytes:
        """The whole body. One that is over the limit is refused unread."""
        length = self._body_length()
        try:
            body: bytes = self.environ["wsgi.input"].read(length) if length else b""
        except TimeoutError:
            raise Refusal("the request arrived too slowly", HTTPStatus.REQUEST_TIMEOUT) from None
        except OSError:
            raise Refusal("the connection broke in the middle of the request") from None
        if len(body) < length:
            raise Refusal("the body is shorter than its Content-Length")
        return body

    def _body_length(self) -> int:
        if self.header("Content-Encoding").lower() not in ("", "identity"):
            raise Refusal("send the body uncompressed", HTTPStatus.UNSUPPORTED_MEDIA_TYPE)
        if self.header("Transfer-Encoding"):
            raise Refusal("send a Content-Length instead of chunks", HTTPStatus.LENGTH_REQUIRED)
        digits = self.variable("CONTENT_LENGTH").strip() or "0"
        if not (digits.isascii() and digits.isdigit()):
            raise Refusal(f"Content-Length is not a number: {quoted(digits)}")
        if len(digits) > 20 or int(digits) > limits.BODY_BYTES:
            raise Refusal(
                f"the request is over the limit of {limits.BODY_BYTES:,} bytes: "
                "send the text in parts",
                HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
            )
        return int(digits)
