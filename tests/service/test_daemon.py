"""The daemon's process: how it starts, fails and stops, and what it does with connections."""

import os
import select
import signal
import ssl
import subprocess
import sys
import threading
import xmlrpc.client
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import ExitStack
from pathlib import Path

import pytest

import aprumo
from aprumo import Checker
from aprumo.service import limits
from support.service import DAEMON, SECRET, call_app, form, start_daemon

BODY = form(text="O freguês chegou.")


def head(length, *headers):
    lines = ["POST /v2/check HTTP/1.1", "Host: localhost", f"Content-Length: {length}", *headers]
    return "\r\n".join([*lines, "", ""]).encode()


def read_all(connection):
    return b"".join(iter(lambda: connection.recv(65536), b""))


def is_answered(connection, seconds):
    return bool(select.select([connection], [], [], seconds)[0])


@pytest.fixture(scope="module")
def impatient():
    with start_daemon("--timeout", "0.5") as started:
        yield started


def test_runs_on_the_standard_library_logs_nothing_and_ends_with_its_input():
    command = (sys.executable, "-S", "-m", "aprumo.service", "--watch-stdin")
    environment = {**os.environ, "PYTHONPATH": str(Path(aprumo.__file__).parent.parent)}
    with start_daemon("--fast", command=command, env=environment) as daemon, daemon.connect():
        assert daemon.request("/v2/check?" + BODY.decode()).json()["matches"]
        with daemon.connect() as garbled:
            garbled.sendall(b"confidencial\r\n\r\n")
            assert read_all(garbled).startswith(b"HTTP/1.0 400")
        with daemon.connect() as hasty:
            hasty.sendall(head(len(BODY)) + BODY)
        assert daemon.stop() == ("", "")
        assert daemon.process.returncode == 0


def test_aprumo_serve_gives_its_address_and_stops_on_a_signal():
    with start_daemon(command=(sys.executable, "-m", "aprumo", "serve")) as daemon:
        assert daemon.url in daemon.process.stderr.readline()
        assert "Aprumo" in daemon.request("/").text
        daemon.process.send_signal(signal.SIGTERM)
        assert daemon.stop() == ("", "")
        assert daemon.process.returncode == 0


def failure(*arguments, cwd=None):
    command = [*DAEMON, "--watch-stdin", "--port", "0", *map(str, arguments)]
    done = subprocess.run(command, input="", capture_output=True, text=True, cwd=cwd)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1), done.stderr
    return done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--host 0.0.0.0", "needs --secret-file and --tls-cert"),
        ("--host 0.0.0.0 --secret-file junk.xml", "needs --secret-file and --tls-cert"),
        ("--port 70000", "not a port"),
        ("--secret-file absent", "cannot read the secret file absent"),
        ("--tls-cert absent", "cannot read absent"),
        ("--tls-cert junk.xml", "no PEM certificate"),
        ("--allow-origin site.example", "not an origin"),
        ("--rules .", "junk.xml:1"),
    ],
)
def test_a_failure_to_start_is_one_line(tmp_path, arguments, cause):
    (tmp_path / "junk.xml").write_text("<rules")
    assert cause in failure(*arguments.split(), cwd=tmp_path)


def test_a_port_in_use(daemon):
    assert "choose another with --port" in failure("--port", daemon.port)


def test_tls(certificate, secret_file):
    cert, key = certificate
    arguments = ("--tls-cert", cert, "--tls-key", key, "--secret-file", secret_file)
    with start_daemon(*arguments) as daemon, daemon.connect() as _never_shakes_hands:
        with pytest.raises(OSError):
            daemon.request("/")
        server = xmlrpc.client.ServerProxy(
            f"https://anyone:{SECRET}@127.0.0.1:{daemon.port}/RPC2",
            context=ssl.create_default_context(cafile=cert),
        )
        assert server.check("O freguês chegou.")[0]["rule"] == "casa-fregues"
        assert daemon.stop() == ("", "")


def test_a_foreign_host_header(daemon):
    answer = daemon.request("/", headers={"Host": "aprumo.example"})
    assert (answer.status, "the Host header is 'aprumo.example'" in answer.text) == (403, True)


def test_an_oversized_request_is_refused_whether_or_not_its_body_is_sent(daemon):
    with daemon.connect() as connection:
        connection.sendall(head(limits.BODY_BYTES + 1, "Expect: 100-continue"))
        assert read_all(connection).startswith(b"HTTP/1.0 413")
    with pytest.raises(xmlrpc.client.ProtocolError, match="413"):
        daemon.rpc().check("a" * 2 * limits.BODY_BYTES)


def test_a_client_that_waits_is_told_to_continue(daemon):
    with daemon.connect() as connection:
        connection.sendall(head(len(BODY), "Expect: 100-continue"))
        assert connection.recv(100) == b"HTTP/1.1 100 Continue\r\n\r\n"
        connection.sendall(BODY)
        assert b"casa-fregues" in read_all(connection)


def test_a_silent_client_is_dropped(impatient):
    with impatient.connect() as silent, impatient.connect() as stalled:
        stalled.sendall(head(100) + b"text=")
        assert read_all(silent) == b""
        assert read_all(stalled).startswith(b"HTTP/1.0 408")


def test_a_trickle_is_dropped(impatient):
    with impatient.connect() as connection:
        connection.sendall(head(200))
        while not is_answered(connection, 0.1):
            connection.sendall(b"a")
        assert read_all(connection).startswith(b"HTTP/1.0 408")


def test_a_connection_over_the_bound_waits_for_a_free_thread(daemon):
    with ExitStack() as stack:
        idle = [stack.enter_context(daemon.connect()) for _ in range(limits.THREADS)]
        waiting = stack.enter_context(daemon.connect())
        waiting.sendall(head(len(BODY)) + BODY)
        assert not is_answered(waiting, 0.5)
        idle[0].close()
        assert b"casa-fregues" in read_all(waiting)


def test_short_requests_overtake_a_long_document(daemon):
    sentences = (f"O freguês comprou {number} livros na feira." for number in range(2, 602))
    document = form(text=" ".join(sentences))
    with daemon.connect() as long:
        long.sendall(head(len(document)) + document)
        for number in range(2, 5):
            assert daemon.rpc().check(f"O freguês viu {number} casas.")
        assert not is_answered(long, 0)
        assert read_all(long).count(b"casa-fregues") == 600


def test_long_documents_cannot_take_every_thread(make_app, monkeypatch):
    app, release, real_check = make_app(), threading.Event(), Checker.check
    document, at_work = form(text=" " * (limits.LONG_CHARACTERS + 1)), []

    def held(self, text, options, **more):
        if text.isspace():
            at_work.append(text)
            release.wait(60)
        return real_check(self, text, options, **more)

    monkeypatch.setattr(Checker, "check", held)
    count = limits.LONG_ADMITTED + 1
    with ThreadPoolExecutor(count) as pool:
        calls = [pool.submit(call_app, app, "/v2/check", document) for _ in range(count)]
        try:
            assert "try again" in next(as_completed(calls)).result().text
            assert call_app(app, "/v2/check", BODY).json()["matches"]
            assert len(at_work) <= limits.LONG_RUNNING
        finally:
            release.set()
    assert sorted(call.result().status for call in calls) == [200] * limits.LONG_ADMITTED + [503]
    assert call_app(app, "/v2/check", document).status == 200
