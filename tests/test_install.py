"""The package works once installed in a clean environment, away from its source."""

import json
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest

from support.documents import odt
from support.runtime import transformer_only

ROOT = Path(__file__).parents[1]
PACKAGED = ("pyproject.toml", "README.md", "LICENSE", "NOTICE", ".gitignore", ".gitattributes")
PACKAGED_FOLDERS = ("server", "rules", "dictionaries", "models")
PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
TEXTS = {
    "a.txt": "Trouxe pão , leite e café.",
    "b.md": "Trouxe **pão** , leite e café.",
    "c.html": "<p>Trouxe p&atilde;o , leite e café.",
    "d.tex": "Trouxe p\\~ao , leite e café.",
}


def run(*command, **options):
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return subprocess.run(command, capture_output=True, env=variables, timeout=300, **options)


def succeed(*command, **options):
    result = run(*command, **options)
    assert result.returncode == 0, result.stderr.decode()


def copy_of_the_source(folder):
    folder.mkdir()
    for name in PACKAGED:
        shutil.copy(ROOT / name, folder)
    for name in PACKAGED_FOLDERS:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    return folder


def wheel(source):
    succeed(*PIP, "wheel", "--no-deps", "--wheel-dir", source.parent, source)
    return next(source.parent.glob("aprumo-*.whl"))


def git_url(source):
    git = (
        "git",
        "-c",
        "core.compression=0",
        "-c",
        "user.name=Aprumo",
        "-c",
        "user.email=aprumo@example.com",
    )
    for arguments in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Source"]):
        succeed(*git, *arguments, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    """One for both tests, since installing the dependencies is most of their time."""
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder, symlinks=True)
    return folder


@pytest.fixture
def programs(environment):
    yield environment / "bin"
    succeed(*PIP, "--python", environment, "uninstall", "--yes", "aprumo")


@pytest.mark.xdist_group("install")
@pytest.mark.parametrize("package", [wheel, git_url])
def test_the_installed_command_checks_files_in_another_directory(
    package, programs, tmp_path, checker
):
    source = copy_of_the_source(tmp_path / "source")
    assert not (programs / "aprumo").exists()
    succeed(*PIP, "--python", programs / "python", "install", "--no-compile", package(source))
    shutil.rmtree(source)

    desk = tmp_path / "desk"
    desk.mkdir()
    for name, text in TEXTS.items():
        (desk / name).write_text(text, encoding="utf-8")
    (desk / "e.odt").write_bytes(odt(f"<text:p>{TEXTS['a.txt']}</text:p>"))
    example, finding = transformer_only(checker)
    (desk / "f.txt").write_text(example.text, encoding="utf-8")
    (desk / "aprumo.toml").write_text("version = 1\n")
    result = run(programs / "aprumo", "check", "--format", "json", ".", cwd=desk)
    assert (result.returncode, result.stderr) == (1, b"")
    found = [(f["file"], f["suggestions"][0]) for f in json.loads(result.stdout)["findings"]]
    assert found.pop() == ("f.txt", finding.suggestions[0])
    assert found == [(name, "pão,") for name in [*TEXTS, "e.odt"]]
