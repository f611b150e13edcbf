"""Where the daemon's byte code goes."""

import os
import subprocess
import sys
from pathlib import Path, PureWindowsPath

from aprumo_writer import launcher

SERVER = Path(__file__).parents[2] / "server"
PREFIX = PureWindowsPath(
    "C:/Users", "a" * 20 + ".DOMAIN.000", "AppData/Roaming/LibreOffice/4/user/aprumo/bytecode"
)


def launch(code, prefix):
    command = [sys.executable, "-S", launcher.__file__, code, "package", "one"]
    environment = {"PYTHONPYCACHEPREFIX": str(prefix)}
    return subprocess.run(command, env=environment, capture_output=True, check=True).stdout.split()


def install(code, word):
    (code / "package/inner").mkdir(parents=True)
    (code / "package/__init__.py").touch()
    (code / "package/inner/__init__.py").write_text(f"WORD = {word!r}")
    os.utime(code / "package/inner/__init__.py", (0, 0))
    (code / "package/__main__.py").write_text(
        "import sys, package.inner; print(package.inner.WORD, *sys.argv[1:])"
    )
    return code


def own(prefix):
    return [path for path in prefix.rglob("*.pyc") if "package" in str(path.relative_to(prefix))]


def test_byte_code_is_kept_flat_used_again_and_dropped_at_an_upgrade(tmp_path):
    prefix, code = tmp_path / "bytecode", install(tmp_path / "João" / ("deep" * 40), "old")
    assert launch(code, prefix) == [b"old", b"one"]
    assert [len(path.relative_to(prefix).parts) for path in own(prefix)] == [2, 2, 2]
    assert not list(code.rglob("*.pyc"))
    written = [path.stat().st_ino for path in own(prefix)]
    launch(code, prefix)
    assert [path.stat().st_ino for path in own(prefix)] == written

    # Its files have the size and the date of the old ones, which is all that Python compares.
    assert launch(install(tmp_path / "upgrade", "new"), prefix) == [b"new", b"one"]
    assert len(own(prefix)) == 3


def test_no_module_of_the_daemon_comes_near_the_limit_of_windows():
    longest = max((str(path.relative_to(SERVER)) for path in SERVER.rglob("*.py")), key=len)
    # While it writes a file, Python adds a number to its name.
    path = PREFIX / "aprumo-12345678" / f"{longest}.cpython-313.pyc.{2**48}"
    assert len(str(path)) < 260
