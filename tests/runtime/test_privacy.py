"""A check opens no connection. System calls are traced, so that native code counts too."""

import re
import shutil
import socket
import subprocess
import sys
import xmlrpc.client

import pytest

from aprumo.scoring.transformer.runtime import library

pytestmark = pytest.mark.skipif(not shutil.which("strace"), reason="strace is not installed")

TEXT = "Trouxe pão , leite e café. Os alunos chegou cedo."


def traced(log, *arguments):
    calls = "trace=socket,connect,openat"
    return [
        "strace",
        "-f",
        "-qq",
        "--seccomp-bpf",
        "-e",
        calls,
        "-o",
        log,
        sys.executable,
        *arguments,
    ]


def network_calls(log):
    return re.findall(r"^\d+ +(socket|connect)\(", log.read_text(), re.MULTILINE)


@pytest.fixture
def log(tmp_path, monkeypatch):
    monkeypatch.delenv("ORT_DISABLE_TELEMETRY", raising=False)  # Aprumo must set it
    return tmp_path / "calls"


def test_the_trace_shows_a_connection_from_another_thread(log):
    with socket.create_server(("127.0.0.1", 0)) as server:
        call = f"threading.Thread(target=socket.socket().connect, args=[{server.getsockname()}])"
        subprocess.run(traced(log, "-c", f"import socket, threading; {call}.start()"), check=True)
    assert network_calls(log) == ["socket", "connect"]


def test_the_command_opens_no_socket(log, tmp_path):
    (tmp_path / "a.txt").write_text(TEXT, encoding="utf-8")
    done = subprocess.run(traced(log, "-m", "aprumo", "check", tmp_path / "a.txt"))
    assert done.returncode == 1
    assert library.find().name in log.read_text()
    assert network_calls(log) == []


def test_the_daemon_opens_only_the_socket_that_it_listens_on(log):
    command = traced(log, "-m", "aprumo.service", "--port", "0", "--watch-stdin")
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as daemon:
        port = int(daemon.stdout.readline().split()[1])
        with xmlrpc.client.ServerProxy(f"http://127.0.0.1:{port}/RPC2") as server:
            assert server.check(TEXT)
            assert server.scorer() == {"name": "transformer", "fallback": ""}
    assert network_calls(log) == ["socket"]
