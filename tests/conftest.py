"""Settings and fixtures that all tests share."""

import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# A checker survives a bug in a rule. A test must not.
os.environ["APRUMO_STRICT"] = "1"


@pytest.fixture(scope="session", autouse=True)
def _no_personal_word_list(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CONFIG_HOME", str(tmp_path_factory.mktemp("config")))
        yield


@pytest.fixture(scope="session")
def checker():
    from aprumo import Checker

    return Checker()


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="also run the tests marked slow")
    parser.addoption("--update-snapshots", action="store_true", help="rewrite tests/snapshots")


def _is_left_out(item):
    return item.get_closest_marker("slow") is not None and not item.config.getoption("--all")


def pytest_collection_modifyitems(items):
    for item in filter(_is_left_out, items):
        item.add_marker(pytest.mark.skip(reason="slow: run `python3 build.py test --all`"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """In continuous integration a missing program must not pass as a skip."""
    report = yield
    if report.skipped and os.environ.get("CI") == "true" and not _is_left_out(item):
        report.outcome = "failed"
        report.longrepr = f"skipped, which CI=true does not allow: {report.longrepr}"
    return report
