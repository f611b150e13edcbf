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


@pytest.fixture(scope="session")
def checker():
    from aprumo import Checker

    return Checker()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """In continuous integration a missing program must not pass as a skip."""
    report = yield
    if report.skipped and os.environ.get("CI") == "true":
        report.outcome = "failed"
        report.longrepr = f"skipped, which CI=true does not allow: {report.longrepr}"
    return report
