"""The Windows .oxt's daemon, and the command line, on Windows' Python under Wine."""

import json
import subprocess
import zipfile
from pathlib import Path
from shutil import copytree

import pytest

from aprumo import resources
from buildtools import oxt, wine
from buildtools.environment import SetupError
from support.runtime import transformer_only

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("wine")]

PROFILE = "João da Conceição/AppData/Roaming/LibreOffice/4/user"
INSTALLED = "uno_packages/cache/uno_packages/lu12345abcdef.tmp_/aprumo-windows.oxt"
# What LibreOffice's own Python does, but for UNO.
ADD_ON = """
import json, os, sys
from pathlib import Path
root, folder = map(Path, sys.argv[1:])
sys.path.insert(0, str(root / "pythonpath"))
from aprumo_writer.interpreter import Host
from aprumo_writer.settings import Settings
from aprumo_writer.supervisor import Source, Supervisor

told = {}
host = Host.current(Path(sys.executable).parent)
supervisor = Supervisor(host, folder, Source.of(root / "daemon", Settings()), told.__setitem__)
found = [supervisor.check(text, Settings()) for text in json.load(sys.stdin)]
supervisor.close()
json.dump([found, [topic for topic in told if told[topic]]], sys.stdout)
"""
CRASH = """
import sys
from pathlib import Path
root, code = map(Path, sys.argv[1:])
sys.path.insert(0, str(root / "pythonpath"))
from aprumo_writer.daemon import Daemon
from aprumo_writer.interpreter import Host

daemon = Daemon(Host.current(Path(sys.executable).parent), code, code)
daemon.connect()
print(any(daemon.crashed() for _ in range(60)))
"""


@pytest.fixture(scope="module")
def windows():
    try:
        wine.prepare()
    except SetupError as error:
        pytest.skip(str(error))

    def run(*arguments, given="", variables=()):
        named = [wine.windows_path(a) if isinstance(a, Path) else a for a in arguments]
        command = wine.python(named, *variables)
        return subprocess.run(command, input=given.encode(), capture_output=True, timeout=900)

    yield run
    wine.stop()


@pytest.fixture(scope="module")
def profile(windows, tmp_path_factory):
    top = tmp_path_factory.mktemp("users")
    with zipfile.ZipFile(oxt.build(top / "aprumo.oxt", "windows")) as archive:
        archive.extractall(top / PROFILE / INSTALLED)
    (top / PROFILE / "aprumo").mkdir()
    return top / PROFILE


@pytest.fixture(scope="module")
def texts(checker):
    """Paragraphs made of the rules' examples."""
    sentences = [rule.examples[0].text for rule in checker.rules if rule.examples]
    return [" ".join(sentences[first::40]) for first in range(40)] + [
        transformer_only(checker)[0].text
    ]


def add_on(windows, profile, texts):
    done = windows("-c", ADD_ON, profile / INSTALLED, profile / "aprumo", given=json.dumps(texts))
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    found, told = json.loads(done.stdout)
    return [[(f[0], f[1], f[2], f[4], f[6]) for f in findings] for findings in found], told


def on_linux(checker, text):
    return [(f.start, f.end, f.rule, f.message, list(f.suggestions)) for f in checker.check(text)]


def test_the_daemon_finds_the_same_as_on_linux_and_keeps_its_paths_short(
    windows, profile, checker, texts
):
    found, told = add_on(windows, profile, texts)
    assert told == []
    assert found == [on_linux(checker, text) for text in texts]
    assert sum(map(len, found)) > 100
    assert len(list((profile / "aprumo/bytecode").rglob("aprumo.*.pyc"))) > 50
    longest = max((wine.windows_path(path) for path in profile.rglob("*")), key=len)
    assert len(longest) < 260 - len(f".{2**48}"), longest  # Python writes under a longer name


def test_the_daemon_goes_on_when_its_library_will_not_load(windows, profile):
    library = profile / INSTALLED / "daemon/aprumo/native/onnxruntime.dll"
    whole = library.read_bytes()
    library.write_bytes(whole[:100])
    try:
        (found,), told = add_on(windows, profile, ["Trouxe pão , leite e café."])
    finally:
        library.write_bytes(whole)
    assert (len(found), told) == (1, ["scorer"])


def test_an_access_violation_is_seen_as_a_crash(windows, profile, tmp_path):
    (tmp_path / "aprumo").mkdir()
    (tmp_path / "aprumo/__init__.py").write_text(
        "print('APRUMO 1', flush=True); import faulthandler; faulthandler._read_null()"
    )
    assert windows("-c", CRASH, profile / INSTALLED, tmp_path).stdout.split() == [b"True"]


def test_the_command_line_finds_the_same_and_fixes_in_place(windows, checker, texts, tmp_path):
    package = copytree(Path(resources.__file__).parent, tmp_path / "site/aprumo")
    for data in (resources.RULES, resources.DICTIONARIES, resources.MODELS):
        copytree(data, package / "data" / data.name)
    variables = [f"PYTHONPATH={wine.windows_path(package.parent)}"]
    text, letter = "\n\n".join(texts), tmp_path / "ofício nº 1.txt"
    letter.write_text(text, encoding="utf-8")

    command = "-m", "aprumo", "check"
    done = windows(*command, "--jobs", "2", "--format", "json", letter, variables=variables)
    assert done.returncode == 1, done.stderr.decode(errors="replace")
    assert b"portable" not in done.stderr
    found = [(f["rule"], f["suggestions"]) for f in json.loads(done.stdout)["findings"]]
    assert found == [(f.rule, list(f.suggestions)) for each in texts for f in checker.check(each)]

    letter.write_bytes("Trouxe pão , leite e café.\r\n".encode("cp1252"))
    assert windows(*command, "--fix", letter, variables=variables).returncode == 0
    assert letter.read_bytes() == "Trouxe pão, leite e café.\r\n".encode("cp1252")
