"""The add-on's daemon goes on with the portable scorer when the transformer fails."""

import os
import shutil
import sys
from contextlib import closing
from pathlib import Path

import pytest

from aprumo import resources
from aprumo_writer.interpreter import Host
from aprumo_writer.settings import Settings
from aprumo_writer.supervisor import Source, Supervisor
from support.runtime import faulty_library, faulty_wheel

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


@pytest.mark.parametrize("fault", ["is missing", "crashes on load"])
def test_the_writer_is_told_of_a_library_that_fails(package, supervisor, told, fault):
    faulty_library(package / "native", fault)
    assert len(supervisor.check(TEXT, Settings())) == 1
    assert topics(told) == ["scorer"]
    assert "rede neural" in told["scorer"]


def test_the_portable_build_misses_nothing(package, supervisor, told):
    (package / "data/models/PORTABLE").touch()
    assert len(supervisor.check(TEXT, Settings())) == 1
    assert topics(told) == []
