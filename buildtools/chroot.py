"""A Debian 13 system in a folder, which holds a current LibreOffice for the slow tests.

It is built once, outside the work tree: in $APRUMO_CHROOT, or else under /var/cache. Building and
entering it need root. `python3 -m buildtools.chroot` builds it.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from buildtools.environment import SetupError, install_debian_packages, say

FOLDER = Path(os.environ.get("APRUMO_CHROOT") or "/var/cache/aprumo/trixie")

_SUITE = "trixie"
_BACKPORTS = f"{_SUITE}-backports"
_DESKTOP = (
    "adwaita-icon-theme",
    "dbus-x11",
    "fonts-dejavu-core",
    "fonts-liberation",
    "hunspell-en-us",
    "hunspell-pt-br",
    "libexttextcat-2.0-0",  # apt would pair it with data from the backports, and give up
    "librsvg2-common",
    "locales",
    "xfwm4",
)
_OFFICE = (
    "libreoffice-gtk3",
    "libreoffice-l10n-pt-br",
    "libreoffice-lightproof-pt-br",
    "libreoffice-script-provider-python",
    "libreoffice-writer",
    "python3-uno",
)
# The mounts belong to the command's own namespace, and so go away with it.
_ENTER = """
root=$1 user=$2; shift 2
for shared in /proc /dev /tmp; do mount --rbind $shared "$root$shared" || exit; done
exec "$(PATH=$PATH:/usr/sbin command -v chroot)" --userspec="$user" "$root" "$@"
"""


def command(arguments: Sequence[str], user: str = "root:root") -> list[str]:
    """The command that runs `arguments` inside, where /tmp is the machine's own."""
    return ["unshare", "--mount", "sh", "-c", _ENTER, "sh", str(FOLDER), user, *arguments]


def has_office() -> bool:
    return _is_root() and _stamp("office").exists()


def with_office() -> Path:
    """The folder, with the newest LibreOffice that Debian has for it, and gtk3."""
    if not has_office():
        install(_DESKTOP)
        install(_OFFICE, "--target-release", _BACKPORTS)
        _run(["localedef", "-i", "pt_BR", "-f", "UTF-8", "pt_BR.UTF-8"])
        _stamp("office").touch()
    return FOLDER


def install(packages: Sequence[str], *options: str) -> None:
    """Install Debian packages inside, after building the base system if it is not there."""
    _bootstrap()
    say(f"installing {' '.join(packages)} in {FOLDER}")
    _run(["apt-get", "update", "-qq"])
    _run(["apt-get", "install", "-qq", "-y", "--no-install-recommends", *options, *packages])


def _bootstrap() -> None:
    if _stamp("base").exists():
        return
    if not _is_root() or not install_debian_packages(["debootstrap"]):
        raise SetupError(f"building {FOLDER} needs root on Debian")
    if FOLDER.exists() and any(FOLDER.iterdir()) and not _stamp("begun").exists():
        raise SetupError(f"{FOLDER} already holds other files")
    say(f"building Debian {_SUITE} in {FOLDER}")
    shutil.rmtree(FOLDER, ignore_errors=True)  # what an interrupted build left
    FOLDER.mkdir(parents=True)
    _stamp("begun").touch()
    mirror = _mirror()
    debootstrap = ["debootstrap", "--variant=minbase", _SUITE, str(FOLDER), mirror]
    if subprocess.call(["unshare", "--mount", *debootstrap], stdout=subprocess.DEVNULL):
        raise SetupError(f"debootstrap failed: see {FOLDER}/debootstrap/debootstrap.log")
    sources = "".join(f"deb {mirror} {suite} main\n" for suite in (_SUITE, _BACKPORTS))
    (FOLDER / "etc/apt/sources.list").write_text(sources)
    shutil.copy("/etc/hosts", FOLDER / "etc/hosts")
    _stamp("base").touch()


def _mirror() -> str:
    """Where this machine gets Debian's own packages."""
    query = ["apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian"]
    found = subprocess.run(query, capture_output=True, text=True).stdout.split()
    if not found:
        raise SetupError("apt knows no Debian mirror: run apt-get update")
    return found[0]


def _run(arguments: Sequence[str]) -> None:
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive", "LC_ALL": "C.UTF-8"}
    if subprocess.call(command(arguments), env=quiet, stdout=subprocess.DEVNULL):
        raise SetupError(f"{' '.join(arguments[:2])} failed in {FOLDER}")


def _is_root() -> bool:
    return sys.platform == "linux" and os.geteuid() == 0


def _stamp(name: str) -> Path:
    return FOLDER / f".aprumo-{name}"


if __name__ == "__main__":
    try:
        print(with_office())
    except SetupError as error:
        sys.exit(str(error))
