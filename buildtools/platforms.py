"""The systems that an .oxt is built for, and ONNX Runtime's library for each."""

from __future__ import annotations

import hashlib
import platform
import subprocess
import sys
import zipfile
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from buildtools.environment import ROOT, SetupError, python_with, say

RUNTIME_VERSION = "1.23.2"
PORTABLE = "portable"

_CACHE = ROOT / "build" / f"onnxruntime-{RUNTIME_VERSION}"
_LICENCES = ("LICENSE", "ThirdPartyNotices.txt")
_DYLIB, _SO = f"libonnxruntime.{RUNTIME_VERSION}.dylib", f"libonnxruntime.so.{RUNTIME_VERSION}"


class NotFetched(SetupError):
    """pip could not download the runtime."""


class Platform(NamedTuple):
    office: str  # LibreOffice's name for it
    wheel_tag: str
    library: str
    wheel_sha256: str  # of the wheel for CPython 3.11; the library in it needs no Python


NATIVE = {
    "windows": Platform(
        "windows_x86_64",
        "win_amd64",
        "onnxruntime.dll",
        "902c756d8b633ce0dedd889b7c08459433fbcf35e9c38d1c03ddc020f0648c6e",
    ),
    "macos-arm64": Platform(
        "macosx_aarch64",
        "macosx_13_0_arm64",
        _DYLIB,
        "6f91d2c9b0965e86827a5ba01531d5b669770b01775b23199565d6c1f136616c",
    ),
    "macos-intel": Platform(
        "macosx_x86_64",
        "macosx_13_0_x86_64",
        _DYLIB,
        "87d8b6eaf0fbeb6835a60a4265fde7a3b60157cf1b2764773ac47237b4d48612",
    ),
    "linux": Platform(
        "linux_x86_64",
        "manylinux_2_28_x86_64",
        _SO,
        "da44b99206e77734c5819aa2142c69e64f3b46edc3bd314f6a45a932defc0b3e",
    ),
    "linux-arm64": Platform(
        "linux_aarch64",
        "manylinux_2_28_aarch64",
        _SO,
        "bbfd2fca76c855317568c1b36a885ddea2272c13cb0e395002c402f2360429a6",
    ),
}
NAMES = (*NATIVE, PORTABLE)

_MACHINES = {
    ("win32", "amd64"): "windows",
    ("darwin", "arm64"): "macos-arm64",
    ("darwin", "x86_64"): "macos-intel",
    ("linux", "x86_64"): "linux",
    ("linux", "aarch64"): "linux-arm64",
}
#: Other names for them: LibreOffice's, and the system's alone.
ALIASES = {each.office: name for name, each in NATIVE.items()} | {"macos": "macos-arm64"}


def current() -> str:
    """The platform of this machine."""
    return _MACHINES.get((sys.platform, platform.machine().lower()), PORTABLE)


def runtime_files(name: str) -> dict[str, bytes]:
    """The library and its licences, by file name. They are downloaded on first need."""
    wanted = NATIVE[name]
    wheel = _CACHE / f"{name}.whl"
    if not (wheel.is_file() and _sha256(wheel) == wanted.wheel_sha256):
        _fetch(wanted, wheel)
    with zipfile.ZipFile(wheel) as archive:
        members = (f"capi/{wanted.library}", *_LICENCES)
        return {Path(each).name: archive.read(f"onnxruntime/{each}") for each in members}


def _fetch(wanted: Platform, wheel: Path) -> None:
    say(f"downloading ONNX Runtime {RUNTIME_VERSION} for {wanted.office}")
    wheel.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=wheel.parent) as folder:
        downloaded = _download(wanted.wheel_tag, Path(folder))
        if _sha256(downloaded) != wanted.wheel_sha256:
            raise SetupError(f"{downloaded.name} does not have the pinned hash, and was not used")
        downloaded.replace(wheel)


def _download(wheel_tag: str, folder: Path) -> Path:
    python = sys.executable if find_spec("pip") else python_with()  # Debian's comes without pip
    command = [
        *(python, "-m", "pip", "download", "--quiet", "--disable-pip-version-check"),
        *("--no-deps", "--only-binary=:all:", "--dest", str(folder)),
        *("--platform", wheel_tag, "--implementation", "cp", "--python-version", "3.11"),
        f"onnxruntime=={RUNTIME_VERSION}",
    ]
    if subprocess.call(command, stdout=sys.stderr):
        raise NotFetched("pip could not download ONNX Runtime: see its message above")
    return next(folder.glob("*.whl"))


def _sha256(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
