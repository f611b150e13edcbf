"""The files in examples/office, run with real gunicorn and nginx on loopback."""

import os
import re
import shlex
import shutil
import socket
import ssl
import sys
import xmlrpc.client
from http.client import HTTPConnection, HTTPSConnection
from pathlib import Path

import pytest

from support.service import RULES, SECRET, exchange, form, running

EXAMPLES = Path(__file__).parents[2] / "examples" / "office"
BODY = form(text="O freguês chegou.", apiKey=SECRET)
OFFICE = {"Host": "aprumo.example.org"}


def listening():
    """A socket to hand to a server, so that no other program can take its port first."""
    return socket.create_server(("127.0.0.1", 0))


def substituted(text, replacements):
    for old, new in replacements.items():
        assert old in text
        text = text.replace(old, str(new))
    return text


@pytest.fixture(scope="module")
def gunicorn(secret_file):
    """The port of the unit's own command."""
    unit = (EXAMPLES / "aprumo.service").read_text().replace("\\\n", " ")
    home = {"HOME": str(secret_file.parent), "XDG_RUNTIME_DIR": str(secret_file.parent)}
    with listening() as listener:
        command = substituted(
            re.search(r"^ExecStart=(.*)", unit, re.MULTILINE)[1],
            {
                "/opt/aprumo/bin/gunicorn": f"{shlex.quote(sys.executable)} -m gunicorn",
                "127.0.0.1:8081": f"fd://{listener.fileno()}",
                "%d": secret_file.parent,
                "create_app(": f'create_app(rule_dirs=["{RULES}"], ',
            },
        )
        with running(shlex.split(command), pass_fds=[listener.fileno()], env=os.environ | home):
            port = listener.getsockname()[1]
            listener.close()  # so that a server that dies refuses connections
            yield port


@pytest.fixture(scope="module")
def nginx(gunicorn, certificate, tmp_path_factory):
    """The port of the example's site."""
    program = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
    if not program:
        pytest.skip("nginx is not installed")
    folder = tmp_path_factory.mktemp("nginx")
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    scratch = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
    with listening() as listener:
        port = listener.getsockname()[1]
        site = substituted(
            (EXAMPLES / "aprumo.nginx.conf").read_text(),
            {
                "listen 443": f"listen 127.0.0.1:{port}",
                "127.0.0.1:8081": f"127.0.0.1:{gunicorn}",
                "/etc/aprumo": certificate[0].parent,
            },
        )
        (folder / "nginx.conf").write_text(
            f"daemon off; pid nginx.pid; events {{}}\nhttp {{ access_log off; {scratch}\n{site} }}"
        )
        listener.setblocking(False)
        with running(
            [program, "-p", folder, "-c", "nginx.conf", "-e", "stderr"],
            pass_fds=[listener.fileno()],
            env={"NGINX": f"{listener.fileno()};"},  # how nginx inherits a socket
        ):
            listener.close()
            yield port


def test_gunicorn_serves_this_machine_and_wants_tls_of_others(gunicorn):
    def post(body, headers=None):
        connection = HTTPConnection("127.0.0.1", gunicorn, timeout=60)
        return exchange(connection, "/v2/check", body, headers)

    assert post(BODY).json()["matches"][0]["rule"]["id"] == "casa-fregues"
    assert post(form(text="Oi.")).status == 401
    assert post(b"", {"Content-Length": "6000000"}).status == 413
    assert "with TLS" in post(BODY, OFFICE).text


def test_every_protocol_through_nginx(nginx, certificate):
    context = ssl.create_default_context(cafile=certificate[0])

    def request(path, body=None, **headers):
        connection = HTTPSConnection("127.0.0.1", nginx, timeout=60, context=context)
        return exchange(connection, path, body, OFFICE | headers)

    assert "<title>Aprumo" in request("/").text
    assert request("/v2/check", BODY, Origin="https://aprumo.example.org").json()["matches"]
    assert request("/v2/check", iter([BODY])).json()["matches"]  # in chunks
    assert request("/v2/check", form(text="Oi.")).status == 401
    url = f"https://anyone:{SECRET}@127.0.0.1:{nginx}/RPC2"
    (finding,) = xmlrpc.client.ServerProxy(url, context=context).check("O freguês chegou.")
    assert finding["rule"] == "casa-fregues"
