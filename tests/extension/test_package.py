"""The .oxt file, and its installer."""

import ast
import os
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from aprumo import __version__
from buildtools.install import environment_for_unopkg, find_unopkg, install
from buildtools.oxt import build

NATIVE = (b"\x7fELF", b"MZ", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe")
# With -S there is no site-packages, and so nothing but the archive and the standard library.
EVERY_RULE_RUNS = """
import importlib, pkgutil, aprumo
for module in pkgutil.walk_packages(aprumo.__path__, "aprumo."):
    importlib.import_module(module.name)
checker = aprumo.Checker()
everything = aprumo.Options(enable=frozenset(rule.id for rule in checker.rules))
text = "Ontem eles printaram a tela e foram a praia , mas ela esta cansada porque não da tempo."
print(len(checker.check(text, everything)))
"""


@pytest.fixture(scope="module")
def oxt(tmp_path_factory):
    return build(tmp_path_factory.mktemp("oxt") / "dist" / "aprumo.oxt")


@pytest.fixture(scope="module")
def files(oxt):
    with zipfile.ZipFile(oxt) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_it_is_small_and_has_no_native_code(oxt, files):
    assert oxt.stat().st_size <= 10_000_000
    assert [name for name, data in files.items() if data.startswith(NATIVE)] == []
    assert [name for name in files if name.endswith(".pyc")] == []


def test_it_has_only_what_the_daemon_needs_and_its_licences(files):
    assert {"LICENSE", "NOTICE"} <= set(files)
    unwanted = ("/training/", "/cli/", "/formats/", "/historical/", "/alignment/", "/english/")
    assert [name for name in files if any(part in name for part in unwanted)] == []


def test_its_manifest_and_description_are_true(files):
    for entry in ElementTree.fromstring(files["META-INF/manifest.xml"]):
        assert entry.get("{http://openoffice.org/2001/manifest}full-path") in files
    version = ElementTree.fromstring(files["description.xml"]).find("{*}version")
    assert version.get("value") == __version__


def test_the_add_on_parses_as_python_3_8(files):
    sources = [name for name in files if name.endswith(".py") and not name.startswith("daemon/")]
    assert len(sources) > 20
    for name in sources:
        ast.parse(files[name], name, feature_version=(3, 8))


def test_its_daemon_needs_nothing_else(oxt, tmp_path):
    with zipfile.ZipFile(oxt) as archive:
        archive.extractall(tmp_path)
    command = [sys.executable, "-S", "-c", EVERY_RULE_RUNS]
    environment = {"APRUMO_STRICT": "1", "PYTHONUTF8": "1"}
    done = subprocess.run(command, cwd=tmp_path / "daemon", env=environment, capture_output=True)
    assert done.stderr == b""
    assert int(done.stdout) > 0


@pytest.fixture(autouse=True)
def no_open_libreoffice(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))


def script(path, body=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return path


@pytest.mark.parametrize(
    ("platform", "place"),
    [
        ("win32", "Programas/LibreOffice/program/unopkg.com"),
        ("darwin", "Applications/LibreOffice.app/Contents/MacOS/unopkg"),
        ("darwin", "home/Applications/LibreOffice.app/Contents/MacOS/unopkg"),
        ("linux", "usr/lib64/libreoffice/program/unopkg"),
        ("linux", "opt/libreoffice24.8/program/unopkg"),
    ],
)
def test_unopkg_is_found_off_the_path(tmp_path, platform, place):
    environ = {"PROGRAMFILES": str(tmp_path / "Programas"), "HOME": str(tmp_path / "home")}
    assert find_unopkg(platform, environ, tmp_path) is None
    script(tmp_path / "opt/libreoffice7.6/program/unopkg")
    assert script(tmp_path / place) == find_unopkg(platform, environ, tmp_path)


@pytest.mark.parametrize(("user", "flags"), [(0, "add --force --shared"), (1000, "add --force")])
def test_root_installs_for_all_users(tmp_path, monkeypatch, capsys, user, flags):
    script(tmp_path / "unopkg", f'echo "$@" > "{tmp_path}/arguments"')
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(os, "geteuid", lambda: user)
    assert install(tmp_path / "aprumo.oxt") == 0
    assert (tmp_path / "arguments").read_text() == f"{flags} {tmp_path}/aprumo.oxt\n"
    assert "is installed" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("output", "advice"),
    [
        ("delete the lock file at: /x/.lock", "Close all of its windows"),
        ("An error occurred while enabling: aprumo_component.py", "python3-uno"),
        ("something else", "Tools > Extensions"),
    ],
)
def test_a_failure_comes_with_advice(tmp_path, monkeypatch, capsys, output, advice):
    script(tmp_path / "unopkg", f'echo "{output}"; exit 1')
    monkeypatch.setenv("PATH", str(tmp_path))
    assert install(Path("aprumo.oxt")) == 2
    said = capsys.readouterr().err
    assert output in said
    assert advice in said


def test_an_open_libreoffice_is_left_alone(tmp_path, monkeypatch, capsys):
    script(tmp_path / "unopkg", f'echo > "{tmp_path}/ran"')
    script(tmp_path / "config/libreoffice/4/.lock")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    assert install(Path("aprumo.oxt")) == 2
    assert "LibreOffice is open" in capsys.readouterr().err
    assert not (tmp_path / "ran").exists()


def test_without_libreoffice_it_says_what_to_do(monkeypatch, capsys):
    monkeypatch.setattr("buildtools.install.find_unopkg", lambda *_: None)
    assert install(Path("aprumo.oxt")) == 2
    assert "Install LibreOffice" in capsys.readouterr().err


def test_unopkg_meets_the_systems_python_before_the_users():
    own = {"PATH": "/opt/conda/bin:/usr/bin", "PYTHONHOME": "/opt/conda", "HOME": "/home/x"}
    assert environment_for_unopkg("linux", own) == {
        "PATH": "/usr/bin:/bin:/opt/conda/bin:/usr/bin",
        "HOME": "/home/x",
    }
