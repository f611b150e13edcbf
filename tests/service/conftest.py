import shutil
import subprocess

import pytest

from aprumo import Checker
from aprumo.service.access import Access
from aprumo.service.app import Application
from aprumo.service.backend import Backend
from support.service import RULES, SECRET, start_daemon


@pytest.fixture(scope="session")
def house_checker(checker):
    return Checker(rule_dirs=[RULES], pipeline=checker.pipeline)


@pytest.fixture(scope="session")
def make_app(house_checker):
    def make(secret=None, public=False, origins=()):
        return Application(Backend(house_checker), Access(secret, public, origins))

    return make


@pytest.fixture(scope="session")
def app(make_app):
    return make_app()


@pytest.fixture(scope="session")
def daemon():
    with start_daemon() as started:
        yield started


@pytest.fixture(scope="session")
def secret_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("secret") / "secret"
    path.write_text(SECRET + "\n")
    return path


@pytest.fixture(scope="session")
def locked_daemon(secret_file):
    with start_daemon("--secret-file", secret_file) as started:
        yield started


@pytest.fixture(scope="session")
def certificate(tmp_path_factory):
    """A self-signed certificate for 127.0.0.1, and its key."""
    if not shutil.which("openssl"):
        pytest.skip("openssl is not installed")
    folder = tmp_path_factory.mktemp("tls")
    command = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 "
        "-subj /CN=aprumo -addext subjectAltName=IP:127.0.0.1 -out cert.pem -keyout key.pem"
    )
    subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)
    return folder / "cert.pem", folder / "key.pem"
