"""Whether the client of the request in hand is still there. Work for one that left is stopped."""

from __future__ import annotations

import selectors
import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from http import HTTPStatus

from aprumo.service.web import Refusal, Request

#: Where a WSGI server may put a function that says whether the client has gone.
CLIENT_GONE = "aprumo.client_gone"

_has_gone: ContextVar[Callable[[], bool]] = ContextVar(CLIENT_GONE, default=lambda: False)


@contextmanager
def watching(request: Request) -> Iterator[None]:
    """Makes `checkpoint` answer for this request, in this thread."""
    has_gone = request.environ.get(CLIENT_GONE, partial(_proxy_has_closed, request))
    token = _has_gone.set(has_gone)
    try:
        yield
    finally:
        _has_gone.reset(token)


def checkpoint() -> None:
    """Raises a Refusal, which nobody will read, if the client has gone."""
    if _has_gone.get()():
        raise Refusal("the client closed the connection", HTTPStatus.REQUEST_TIMEOUT)


def is_readable(connection: socket.socket) -> bool:
    with selectors.DefaultSelector() as selector:
        selector.register(connection, selectors.EVENT_READ)
        return bool(selector.select(0))


def _proxy_has_closed(request: Request) -> bool:
    """Under gunicorn. nginx ends its side of a connection only when its own client has left."""
    connection = request.environ.get("gunicorn.socket")
    if type(connection) is not socket.socket or not request.header("X-Forwarded-Proto"):
        return False
    try:
        return is_readable(connection) and not connection.recv(1, socket.MSG_PEEK)
    except OSError:
        return True
