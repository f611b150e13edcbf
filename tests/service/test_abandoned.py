"""The daemon stops working for a client that has gone, and only for such a one."""

import socket
import ssl
import time
from contextlib import ExitStack

import psutil
import pytest

from aprumo import Options
from aprumo.errors import AprumoError
from aprumo.service import limits
from support.service import call_app, form, rpc_call, start_daemon

# All different, so that the cache is no help.
SENTENCES = " ".join(f"O aluno leu {number} livros na escola." for number in range(12_000))
LONG = "O freguês chegou. " * (limits.LONG_CHARACTERS // 17)


def post(path, body):
    return b"POST %b HTTP/1.0\r\nContent-Length: %d\r\n\r\n%b" % (path, len(body), body)


def answer_on(connection):
    with connection.makefile("rb") as stream:
        return stream.read()


@pytest.mark.parametrize("scheme", ["http", "https"])
def test_abandoned_texts_give_up_their_places_and_their_threads(scheme, certificate):
    tls = ("--tls-cert", certificate[0], "--tls-key", certificate[1]) if scheme == "https" else ()
    context = ssl.create_default_context(cafile=certificate[0])
    text = SENTENCES.replace(". ", ".\n\n")
    requests = [post(b"/v2/check", form(text=text)), post(b"/RPC2", rpc_call("check", text))]
    with start_daemon("--fast", *tls) as daemon:

        def connect():
            plain = daemon.connect()
            return context.wrap_socket(plain, server_hostname="127.0.0.1") if tls else plain

        process = psutil.Process(daemon.process.pid)
        idle = process.num_threads()
        with ExitStack() as stack:
            for number in range(limits.LONG_ADMITTED):
                stack.enter_context(connect()).sendall(requests[number % 2])
            time.sleep(1)
        with connect() as connection:
            connection.sendall(post(b"/v2/check", form(text=LONG)))
            assert answer_on(connection).startswith(b"HTTP/1.0 200")
        deadline = time.monotonic() + 60
        while process.num_threads() > idle:
            assert time.monotonic() < deadline
            time.sleep(0.2)


def test_a_check_can_be_stopped_inside_a_long_paragraph(checker):
    calls = []

    def stop_at_the_second_call():
        if calls:
            raise AprumoError("stopped")
        calls.append(None)

    with pytest.raises(AprumoError, match="stopped"):
        checker.check(SENTENCES[-9000:], Options(fast=True), checkpoint=stop_at_the_second_call)


def test_a_client_that_only_stops_sending_gets_its_whole_answer(daemon):
    with daemon.connect() as connection:
        connection.sendall(post(b"/v2/check", form(text=SENTENCES[:8000] + ". O freguês saiu.")))
        connection.shutdown(socket.SHUT_WR)
        answer = answer_on(connection)
    assert answer.startswith(b"HTTP/1.0 200 OK\r\n")
    assert b"casa-fregues" in answer


def test_under_gunicorn_a_connection_that_the_proxy_closed_is_abandoned(app):
    ours, proxys = socket.socketpair()
    with ours, proxys:
        variables = {"gunicorn.socket": ours, "HTTP_X_FORWARDED_PROTO": "https"}
        assert call_app(app, "/v2/check", form(text="Bom dia."), **variables).status == 200
        proxys.close()
        assert call_app(app, "/v2/check", form(text="Bom dia."), **variables).status == 408
