"""One Writer is shared by the tests that need neither a restart nor a profile with a past."""

from pathlib import Path

import pytest

from buildtools import chroot
from buildtools.environment import SetupError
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


@pytest.fixture(
    scope="session", params=["packaged", pytest.param("current", marks=pytest.mark.slow)]
)
def is_current(request):
    """Each test runs on the machine's LibreOffice, and with --all on a current one as well."""
    if request.param == "current":
        try:
            chroot.with_office()
        except SetupError as error:
            pytest.skip(str(error))
    return request.param == "current"


@pytest.fixture(scope="session")
def installed(oxt, is_current):
    writer = Writer(is_current)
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
    if not survived or not installed.is_ready():
        installed.kill()
    if logged:
        log.write_text("")
    assert survived, installed.output()
    assert "unexpected" not in logged, logged


@pytest.fixture
def unused(oxt, is_current):
    """A profile of its own, on which Writer has not run and nothing is installed."""
    writer = Writer(is_current)
    yield writer
    writer.close()
