"""Who may use the service: which machines, which web sites, and with what secret."""

from __future__ import annotations

import base64
import hmac
import ipaddress
import re
from collections.abc import Iterable
from http import HTTPStatus
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.service.web import Headers, Refusal, Request, quoted

_SHORTEST_PUBLIC_SECRET = 16
_LONGEST_SECRET = 1024
_HOST = re.compile(r"(?:\[(?P<ipv6>[0-9a-f:.]+)\]|(?P<name>[\w.-]+))(?::\d{1,5})?", re.I | re.A)
_ORIGIN = re.compile(r"[a-z][a-z0-9+.-]*://[\w.:\[\]-]+", re.I | re.A)
# Browser add-ons and Obsidian: programs that the user installed. No web site has these origins.
_INSTALLED = ("chrome-extension://", "moz-extension://", "safari-web-extension://", "app://")


class SetupError(AprumoError):
    """The service cannot start as it was asked to."""


def read_secret(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(_LONGEST_SECRET + 1)
    except OSError as error:
        raise SetupError(f"cannot read the secret file {path}: {error.strerror}") from None
    # Windows editors and shells save with a byte-order mark, some of them in UTF-16.
    encoding = "utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig"
    secret = data.decode(encoding, "replace").strip()
    if len(data) > _LONGEST_SECRET or not re.fullmatch(r"[!-~]+", secret):
        raise SetupError(
            f"the secret file {path} must hold one line of ASCII letters, digits and signs, "
            f"without spaces, in at most {_LONGEST_SECRET} bytes"
        )
    return secret


def is_loopback(host: str) -> bool:
    """Whether a name or address is this machine's own. DNS is not asked: it can be made to lie."""
    try:
        return ipaddress.ip_address(host.removeprefix("::ffff:")).is_loopback
    except ValueError:
        return host.lower() in ("localhost", "localhost.")


class Access:
    """The checks that come before any work. Each raises a Refusal."""

    def __init__(self, secret: str | None, public: bool, origins: Iterable[str]) -> None:
        if public and len(secret or "") < _SHORTEST_PUBLIC_SECRET:
            raise SetupError(
                "serving other machines needs a secret of at least "
                f"{_SHORTEST_PUBLIC_SECRET} characters"
            )
        self._secret = secret
        self._public = public
        self._origins = frozenset(origin.lower().rstrip("/") for origin in origins)
        for origin in self._origins - {"*"}:
            if not _ORIGIN.fullmatch(origin):
                raise SetupError(f"{quoted(origin)} is not an origin such as https://example.org")

    def check_machine(self, request: Request) -> None:
        sign = _sign_of_another_machine(request)
        if sign and not self._public:
            raise Refusal(f"this server answers its own machine only: {sign}", HTTPStatus.FORBIDDEN)
        if sign and request.variable("wsgi.url_scheme") != "https":
            raise Refusal("other machines must connect with TLS (https)", HTTPStatus.FORBIDDEN)

    def check_origin(self, request: Request) -> Headers:
        """Refuses scripts of foreign web sites, and gives the CORS headers for the others."""
        origin = request.header("Origin")
        if not origin:
            return ()
        if not self._allows(origin.lower(), request.header("Host").lower()):
            raise Refusal(
                f"scripts from {quoted(origin)} may not use this server (see --allow-origin)",
                HTTPStatus.FORBIDDEN,
            )
        return (("Access-Control-Allow-Origin", "*" if "*" in self._origins else origin),)

    def _allows(self, origin: str, host: str) -> bool:
        if "*" in self._origins or origin in self._origins:
            return True
        return bool(_ORIGIN.fullmatch(origin)) and (
            origin.startswith(_INSTALLED) or origin in (f"http://{host}", f"https://{host}")
        )

    def check_secret(self, request: Request, *from_form: str) -> None:
        """Passes if the Authorization header, or one of a form's values, is the secret."""
        if self._secret is None:
            return
        offers = (_offered_in(request.header("Authorization")), *from_form)
        if not any(o.isascii() and hmac.compare_digest(o, self._secret) for o in offers):
            raise Refusal(
                "the secret is missing or wrong: send it as a Bearer token, a password or apiKey",
                HTTPStatus.UNAUTHORIZED,
                (("WWW-Authenticate", 'Bearer realm="Aprumo"'),),
            )


def _sign_of_another_machine(request: Request) -> str:
    host, peer = request.header("Host"), request.variable("REMOTE_ADDR")
    parts = _HOST.fullmatch(host)
    # A web site can point its own name at 127.0.0.1, but its requests still carry that name.
    if host and not (parts and is_loopback(parts["ipv6"] or parts["name"])):
        return f"the Host header is {quoted(host)}"
    if peer and not is_loopback(peer):
        return f"the request comes from {quoted(peer)}"
    if request.header("X-Forwarded-For") or request.header("Forwarded"):
        return "the request comes through a proxy"
    return ""


def _offered_in(authorization: str) -> str:
    scheme, _, value = authorization.partition(" ")
    if scheme.lower() == "basic":
        try:
            return base64.b64decode(value).decode().partition(":")[2]
        except ValueError:
            return ""
    return value.strip() if scheme.lower() == "bearer" else ""
