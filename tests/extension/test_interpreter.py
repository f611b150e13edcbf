"""Finding Python in each platform's layout. Shell scripts stand in for the interpreters."""

import subprocess
from pathlib import Path

import pytest

from aprumo_writer import daemon, interpreter, launcher
from aprumo_writer.errors import Unavailable
from aprumo_writer.interpreter import Host, candidates, find


def program(path, output="Python 3.11.9"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f'#!/bin/sh\necho "{output}$PYTHONHOME"\n')
    path.chmod(0o755)
    return path


@pytest.mark.parametrize(
    ("platform", "folder", "office", "python"),
    [
        ("win32", "LibreOffice/program", "soffice.bin", "python.exe"),
        ("darwin", "LibreOffice.app/Contents/MacOS", "soffice", "../Resources/python"),
        (
            "darwin",
            "LibreOffice.app/Contents/Frameworks",
            "../MacOS/soffice",
            "../Resources/python",
        ),
        ("linux", "libreoffice25.2/program", "soffice.bin", "python"),
    ],
)
def test_the_bundled_python_comes_first_and_soffice_never(
    tmp_path, platform, folder, office, python
):
    folder = tmp_path / "Arquivos de Programas" / folder
    folder.mkdir(parents=True)
    executable, bundled = program(folder / office), program(folder / python)
    program(tmp_path / "bin/python3")
    program(tmp_path / "bin/python.exe")
    host = Host(platform, folder, str(executable), {"PATH": str(tmp_path / "bin")})
    found = [path.resolve() for path in candidates(host)]
    assert found[0] == bundled.resolve()
    assert found[1].parent == tmp_path / "bin"
    assert executable.resolve() not in found


def test_stubs_that_open_a_store_or_an_installer_are_never_run(tmp_path):
    store = program(tmp_path / "WindowsApps/python.exe")
    assert list(candidates(Host("win32", tmp_path, "", {"PATH": str(store.parent)}))) == []
    mac = Host("darwin", tmp_path, "", {"PATH": "/usr/bin"})
    assert Path("/usr/bin/python3") not in candidates(mac)


def test_an_old_bundled_python_gives_way_to_the_system_s(tmp_path):
    program(tmp_path / "program/python", "Python 3.8.18")
    program(tmp_path / "bin/python3", "not a Python")
    newer = program(tmp_path / "bin/python3.12", "Python 3.12.0rc1")
    environ = {"PATH": str(newer.parent), "PYTHONHOME": " Python 2.7"}
    assert find(Host("linux", tmp_path / "program", "", environ)) == newer


def test_the_lack_of_a_python_is_explained(tmp_path):
    host = Host("linux", tmp_path, "", {})
    with pytest.raises(Unavailable, match="nenhum foi encontrado"):
        find(host)
    program(tmp_path / "python", "Python 3.8.18")
    with pytest.raises(Unavailable, match=r"3\.10 ou mais novo, e só foi encontrado o 3\.8"):
        find(host)


def test_on_windows_nothing_opens_a_console_and_the_launcher_s_child_is_ended(
    tmp_path, monkeypatch
):
    python = tmp_path / "python.exe"
    python.write_text('#!/bin/sh\necho Python 3.11.9\n[ "$1" = --version ] || read line\n')
    python.chmod(0o755)
    started, real = [], subprocess.Popen

    def record(command, creationflags, **options):
        started.append((command[:3], creationflags))
        return real(["/bin/true"] if command[0] == "taskkill" else command, **options)

    monkeypatch.setattr(subprocess, "Popen", record)
    daemon.Daemon(Host("win32", tmp_path, "", {}), tmp_path, tmp_path).stop()
    assert started == [
        ([str(python), "--version"], 0x08000000),
        ([str(python), launcher.__file__, str(tmp_path)], 0x08000000),
        (["taskkill", "/F", "/T"], 0x08000000),
    ]


def test_libreoffice_s_python_variables_are_not_passed_on(tmp_path):
    environ = {"PYTHONHOME": "a", "PythonPath": "b", "PYTHONDONTWRITEBYTECODE": "1", "TMP": "c"}
    assert interpreter.environment(Host("win32", tmp_path, "", environ)) == {"TMP": "c"}


@pytest.mark.parametrize(
    ("platform", "writable", "elsewhere"),
    [("linux", True, False), ("linux", False, True), ("win32", True, True), ("darwin", True, True)],
)
def test_byte_code_goes_to_the_profile_unless_it_can_stay_beside_the_sources(
    tmp_path, monkeypatch, platform, writable, elsewhere
):
    monkeypatch.setattr("os.access", lambda *_: writable)
    variables = daemon.environment(Host(platform, tmp_path, "", {}), tmp_path / "code", tmp_path)
    assert variables.get("PYTHONPYCACHEPREFIX") == (
        str(tmp_path / "bytecode") if elsewhere else None
    )
