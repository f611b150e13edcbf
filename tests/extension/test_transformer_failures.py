"""The add-on's daemon goes on with the portable scorer when the transformer fails."""

import os
import shutil
import sys
from contextlib import closing
from pathlib import Path

import psutil
import pytest

from aprumo import resources
from aprumo.scoring.transformer.runtime import library
from aprumo_writer.errors import Interrupted
from aprumo_writer.interpreter import Host
from aprumo_writer.settings import Settings
from aprumo_writer.supervisor import Source, Supervisor
from support.runtime import faulty_library, faulty_wheel, transformer_only

TEXT = "Trouxe pão , leite e café."


@pytest.fixture
def package(tmp_path):
    """The daemon as the .oxt lays it out, with links to the data, and no library yet."""
    package = shutil.copytree(Path(resources.__file__).parent, tmp_path / "daemon/aprumo")
    for data in (resources.RULES, resources.DICTIONARIES, resources.MODELS):
        shutil.copytree(data, package / "data" / data.name, copy_function=os.symlink)
    faulty_wheel(package.parent, "is missing")
    return package


@pytest.fixture
def told():
    return {}


@pytest.fixture
def supervisor(package, told, tmp_path):
    host = Host("linux", Path("/nowhere"), sys.executable, os.environ)
    source = Source.of(package.parent, Settings())
    with closing(Supervisor(host, tmp_path, source, told.__setitem__)) as supervisor:
        yield supervisor


def topics(told):
    return [topic for topic, message in told.items() if message]


@pytest.mark.parametrize("fault", ["is missing", "crashes on load", "crashes on first use"])
def test_the_writer_is_told_of_a_library_that_fails(package, supervisor, told, fault):
    faulty_library(package / "native", fault)
    assert len(supervisor.check(TEXT, Settings())) == 1
    assert topics(told) == ["scorer"]
    assert "rede neural" in told["scorer"]


def test_a_later_crash_brings_the_portable_scorer_and_a_kill_does_not(
    package, supervisor, told, checker
):
    faulty_library(package / "native", "crashes later")
    hard = transformer_only(checker)[0].text
    assert supervisor.check(hard, Settings())
    (daemon,) = [p for p in psutil.Process().children() if str(package.parent) in p.cmdline()]
    daemon.kill()
    os.waitid(os.P_PID, daemon.pid, os.WEXITED | os.WNOWAIT)
    assert supervisor.check(hard, Settings())
    assert topics(told) == []

    with pytest.raises(Interrupted):
        supervisor.check(" ".join(f"Hoje eu li {n} livros." for n in range(30)), Settings())
    assert len(supervisor.check(f"{hard} {TEXT}", Settings())) == 1
    assert topics(told) == ["scorer"]


def test_the_writer_is_asked_to_reinstall_a_damaged_model(package, supervisor, told):
    (package / "native").mkdir()
    (package / "native" / library.find().name).symlink_to(library.find())
    weights = package / "data/models/transformer/network.onnx"
    weights.unlink()  # a link to the real one
    weights.write_bytes(b"cut short")
    assert len(supervisor.check(TEXT, Settings())) == 1
    assert topics(told) == ["installation"]
    assert "reinstale" in told["installation"]


def test_the_portable_build_misses_nothing(package, supervisor, told):
    (package / "data/models/PORTABLE").touch()
    assert len(supervisor.check(TEXT, Settings())) == 1
    assert topics(told) == []
