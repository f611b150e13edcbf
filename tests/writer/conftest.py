"""One Writer is shared by the tests that need neither a restart nor a profile with a past."""

from pathlib import Path

import pytest

from buildtools.oxt import build
from support.writer import Writer, missing_programs


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if Path(__file__).parent in item.path.parents:
            item.add_marker(pytest.mark.writer)
            item.add_marker(pytest.mark.xdist_group("writer"))


@pytest.fixture(scope="session")
def oxt(tmp_path_factory):
    missing = missing_programs()
    if missing:
        pytest.skip(f"real Writer cannot be driven without {', '.join(missing)}")
    return build(tmp_path_factory.mktemp("oxt") / "aprumo.oxt")


@pytest.fixture(scope="session")
def installed(oxt):
    writer = Writer()
    try:
        writer.install(oxt)
        yield writer
    finally:
        writer.close()


@pytest.fixture
def writer(installed):
    """A running Writer with the add-on. A test that fails with a dialog open spoils no other."""
    if not installed.running:
        installed.start()
    yield installed
    log = installed.folder / "add-on.log"
    logged = log.read_text() if log.exists() else ""
    survived = installed.running
    if not survived or installed.call("dialogs"):
        installed.kill()
    if logged:
        log.write_text("")
    assert survived
    assert "unexpected" not in logged, logged


@pytest.fixture
def unused(oxt):
    """A profile of its own, on which Writer has not run and nothing is installed."""
    writer = Writer()
    yield writer
    writer.close()
