import re
import shutil

import pytest

from aprumo import Checker
from aprumo.service.access import Access
from aprumo.service.app import Application
from aprumo.service.backend import Backend
from support.page import Page, serving, start_chromium
from support.service import RULES

# Outages that a test causes, and the icon that the browser seeks for what is not our page.
EXPECTED = r"/(page/check|favicon\.ico) - Failed to load"


@pytest.fixture(scope="session")
def backend(checker):
    return Backend(Checker(rule_dirs=[RULES], pipeline=checker.pipeline, fast=True))


@pytest.fixture(scope="session")
def app(backend):
    return Application(backend, Access(None, False, ()))


@pytest.fixture
def site(app):
    with serving(app) as started:
        yield started


@pytest.fixture(scope="session")
def chromium():
    programs = shutil.which("chromium"), shutil.which("chromedriver")
    if not all(programs):
        pytest.skip("chromium and chromedriver are not installed")
    with start_chromium(*programs) as started:
        yield started


@pytest.fixture
def browser(chromium):
    yield chromium
    # An exception, a missing file or something that the page's policy blocked shows here.
    errors = [entry["message"] for entry in chromium.get_log("browser")]
    assert [error for error in errors if not re.search(EXPECTED, error)] == []


@pytest.fixture
def page(browser, site):
    return Page(browser, site.url)
