"""The standard library's WSGI server, made fit to leave on: bounded, timed, silent, with TLS."""

from __future__ import annotations

import io
import os
import socket
import socketserver
import ssl
import threading
import time
from contextlib import suppress
from http import HTTPStatus
from typing import TYPE_CHECKING, Any, ClassVar, NoReturn
from wsgiref.handlers import SimpleHandler
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

from aprumo.service import limits
from aprumo.service.presence import CLIENT_GONE, is_readable

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer, WriteableBuffer

_BLOCK = 64 * 1024
_LONGEST_REQUEST_LINE = 64 * 1024
_LINGER_SECONDS = 2.0
_ANSWER_START = b"HTTP/"


class _TimedStream(io.RawIOBase):
    """A connection whose client must neither fall silent nor trickle."""

    def __init__(self, connection: socket.socket, timeout: float) -> None:
        self._connection = connection
        self._timeout = timeout
        self._deadline = time.monotonic() + timeout
        #: Sent if more is ever read, so that a client that waits for it can be refused first.
        self.invitation = b""
        self._sent_early = 0  # bytes of the answer
        self._is_gone = False

    def client_gone(self) -> bool:
        """Ask only between the request and the answer.

        A client that has stopped sending may still be waiting, as netcat is. So it is sent the
        answer's first bytes, which are always the same: one that has left replies with a reset.
        """
        try:
            if not self._sent_early and is_readable(self._connection):
                self._sent_early = self.write(_ANSWER_START)
            self._is_gone |= bool(self._connection.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR))
        except OSError:
            self._is_gone = True
        return self._is_gone

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: WriteableBuffer) -> int:
        self.write(self.invitation)
        self.invitation = b""
        left = self._deadline - time.monotonic()
        if left <= 0:
            raise TimeoutError
        self._connection.settimeout(min(left, self._timeout))
        count = self._connection.recv_into(buffer)
        self._deadline += count / limits.SLOWEST_RATE
        return count

    def write(self, data: ReadableBuffer) -> int:
        whole = memoryview(data)
        view = whole[self._sent_early :]
        self._sent_early -= len(whole) - len(view)
        for start in range(0, len(view), _BLOCK):
            self._connection.settimeout(self._timeout)
            self._connection.sendall(view[start : start + _BLOCK])
        return len(whole)


class _Gateway(SimpleHandler):
    os_environ: ClassVar[dict[str, str]] = {}  # type: ignore[misc]  # keep the process's own out
    server_software = "Aprumo"

    def log_exception(self, exc_info: object) -> None:
        """The application reports its own failures. What is left is a client that went away."""


class _Handler(WSGIRequestHandler):
    """Serves one request and hangs up, so that no idle client holds a thread."""

    server: Server
    default_request_version = "HTTP/1.0"  # a garbled request line still gets a status line
    error_content_type = "text/plain; charset=utf-8"
    error_message_format = "Error: %(explain)s\n"

    def setup(self) -> None:
        self._stream = _TimedStream(self.request, self.server.client_timeout)
        self.rfile = io.BufferedReader(self._stream)
        self.wfile = self._stream  # type: ignore[assignment]

    def handle(self) -> None:
        self.raw_requestline = self.rfile.readline(_LONGEST_REQUEST_LINE + 1)
        if len(self.raw_requestline) > _LONGEST_REQUEST_LINE:
            self.requestline = self.request_version = self.command = ""
            self.send_error(HTTPStatus.REQUEST_URI_TOO_LONG, explain="send a long text by POST")
        elif self.parse_request():
            if self.headers.get("Expect", "").lower() == "100-continue":
                self._stream.invitation = b"HTTP/1.1 100 Continue\r\n\r\n"
            streams: tuple[Any, ...] = (self.rfile, self.wfile, self.get_stderr())
            environ = {**self.get_environ(), CLIENT_GONE: self._stream.client_gone}
            gateway = _Gateway(streams[0], streams[1], streams[2], environ)
            gateway.run(self.server.get_app())  # type: ignore[arg-type]

    def version_string(self) -> str:
        return _Gateway.server_software

    def log_message(self, format: str, *args: object) -> None:
        """Logs nothing: a request line can hold the user's text and the secret."""


class Server(socketserver.ThreadingMixIn, WSGIServer):
    daemon_threads = True
    request_queue_size = 256
    allow_reuse_address = os.name == "posix"  # on Windows it lets two programs share a port

    def __init__(self, host: str, port: int, tls: ssl.SSLContext | None, timeout: float) -> None:
        self.address_family = socket.AF_INET6 if ":" in host else socket.AF_INET
        self.client_timeout = timeout
        self._tls = tls
        self._free_threads = threading.BoundedSemaphore(limits.THREADS)
        super().__init__((host, port), _Handler)

    def server_bind(self) -> None:
        # The inherited method looks the machine's name up, which can take seconds.
        socketserver.TCPServer.server_bind(self)
        self.server_name, self.server_port = self.socket.getsockname()[:2]
        self.setup_environ()
        self.base_environ["HTTPS"] = "on" if self._tls else "off"

    def run(self) -> NoReturn:
        """Serves for good. Unlike `serve_forever`, it does not wake while nobody calls."""
        while True:
            self.handle_request()

    def process_request(self, request: Any, client_address: Any) -> None:
        self._free_threads.acquire()
        try:
            super().process_request(request, client_address)
        except RuntimeError:  # the system has no thread to spare
            self._free_threads.release()
            request.close()

    def process_request_thread(self, request: Any, client_address: Any) -> None:
        try:
            with suppress(OSError):  # a time-out, a reset or a failed handshake ends it quietly
                request.settimeout(self.client_timeout)
                request.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
                if self._tls:
                    request = self._tls.wrap_socket(request, server_side=True)
                self.finish_request(request, client_address)
                _linger(request)
        finally:
            request.close()
            self._free_threads.release()


def _linger(connection: socket.socket) -> None:
    """Discards what the client is still sending: closing on unread data would lose a refusal."""
    connection.shutdown(socket.SHUT_WR)
    deadline = time.monotonic() + _LINGER_SECONDS
    while (left := deadline - time.monotonic()) > 0:
        connection.settimeout(left)
        if not connection.recv(_BLOCK):
            return
