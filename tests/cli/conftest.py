"""Ways to run the command, in an empty folder and with the tests' own rules."""

import io
import json
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from aprumo.cli import main

RULES = Path(__file__).parent / "rules"


class Result(NamedTuple):
    status: int
    data: bytes
    err: str

    @property
    def out(self):
        return self.data.decode()

    @property
    def findings(self):
        return json.loads(self.data)["findings"]


@pytest.fixture
def rule_dir():
    return RULES


@pytest.fixture
def aprumo(tmp_path, monkeypatch, capsysbinary):
    monkeypatch.chdir(tmp_path)

    def run(*args, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        try:
            status = main([*map(str, args)])
        except SystemExit as stop:
            status = stop.code
        out, err = capsysbinary.readouterr()
        return Result(status, out, err.decode())

    return run


@pytest.fixture
def check(aprumo):
    """`aprumo check` with the rules of the category "teste" alone."""
    only = ("--rules", RULES, "--only", "teste", "--disable", "teste-estilo")
    return lambda *args, **options: aprumo("check", *only, *args, **options)


@pytest.fixture
def command(tmp_path, monkeypatch):
    """The same, as the arguments of a process of its own."""
    monkeypatch.chdir(tmp_path)
    return [sys.executable, "-m", "aprumo", "check", "--rules", str(RULES), "--only", "teste"]


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write
