"""Real daemons for the service's tests, and small clients for them."""

import io
import json
import socket
import subprocess
import sys
import xmlrpc.client
from contextlib import contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlencode

#: A house style of made-up rules, on words that no shipped rule has a reason to touch.
RULES = Path(__file__).parent.parent / "service" / "rules"
SECRET = "a-secret-for-the-tests"
DAEMON = (sys.executable, "-m", "aprumo.service")


class Answer(NamedTuple):
    status: int
    headers: dict
    body: bytes

    @property
    def text(self):
        return self.body.decode()

    def json(self):
        assert self.status == 200, self.text
        return json.loads(self.body)

    def result(self):
        """The result of an XML-RPC call. Raises its fault."""
        assert self.status == 200, self.text
        return xmlrpc.client.loads(self.body)[0][0]


def form(**fields):
    return urlencode({"language": "pt-BR", **fields}).encode()


def rpc_call(method, *params):
    return xmlrpc.client.dumps(params, method, allow_none=True).encode()


def call_app(app, path, body=b"", method="POST", **variables):
    """One request to the WSGI application, with no socket."""
    path, _, query = path.partition("?")
    environ = {
        "REQUEST_METHOD": method,
        "PATH_INFO": path,
        "QUERY_STRING": query,
        "CONTENT_LENGTH": str(len(body)),
        "HTTP_HOST": "localhost:8081",
        "REMOTE_ADDR": "127.0.0.1",
        "wsgi.input": io.BytesIO(body),
        "wsgi.errors": sys.stderr,
        "wsgi.url_scheme": "http",
        **variables,
    }
    started = []
    body = b"".join(app(environ, lambda *arguments: started.extend(arguments)))
    return Answer(int(started[0][:3]), dict(started[1]), body)


@dataclass
class Daemon:
    process: subprocess.Popen
    port: int

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def rpc(self, **options):
        return xmlrpc.client.ServerProxy(f"{self.url}/RPC2", **options)

    def request(self, path, body=None, headers=None):
        return exchange(HTTPConnection("127.0.0.1", self.port, timeout=60), path, body, headers)

    def connect(self):
        return socket.create_connection(("127.0.0.1", self.port), timeout=60)

    def stop(self):
        """Closes its standard input, and returns what it has still printed."""
        return self.process.communicate(timeout=60)


def exchange(connection, path, body=None, headers=None):
    try:
        connection.request("GET" if body is None else "POST", path, body, headers or {})
        response = connection.getresponse()
        return Answer(response.status, dict(response.getheaders()), response.read())
    finally:
        connection.close()


@contextmanager
def running(command, **options):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([str(part) for part in command], text=True, **pipes, **options) as run:
        try:
            yield run
        finally:
            run.terminate()


@contextmanager
def start_daemon(*arguments, command=(*DAEMON, "--watch-stdin"), **options):
    with running([*command, "--port", "0", "--rules", RULES, *arguments], **options) as process:
        line = process.stdout.readline()
        assert line.startswith("APRUMO "), line or process.stderr.read()
        yield Daemon(process, int(line.removeprefix("APRUMO ")))
