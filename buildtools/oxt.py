"""Pack the add-on, the daemon and its data into one .oxt file."""

from __future__ import annotations

import runpy
import zipfile
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

from buildtools import platforms, updates
from buildtools.environment import ROOT, say
from buildtools.platforms import PORTABLE

__all__ = ["build", "release"]

# Each folder of the project, and its place in the archive. The daemon stays out of pythonpath/,
# which LibreOffice adds to the sys.path that all extensions share.
_FOLDERS = {
    "extension": "",
    "server/aprumo": "daemon/aprumo/",
    "rules": "daemon/aprumo/data/rules/",
    "dictionaries": "daemon/aprumo/data/dictionaries/",
    "models": "daemon/aprumo/data/models/",
}
_LEFT_OUT = (
    "*/__pycache__/*",
    "*/.*",
    "*~",
    "extension/icons/*.svg",
    "server/aprumo/__main__.py",
    "server/aprumo/alignment/*",
    "server/aprumo/cli/*",
    "server/aprumo/formats/*",
    "server/aprumo/historical/*",
    "server/aprumo/training/*",
    "dictionaries/alignment/*",
    "dictionaries/historical/*",
    "models/brill*",
    "models/english/*",
    "models/historical/*",
)
_TRANSFORMER = "daemon/aprumo/data/models/transformer/"
_NATIVE = "daemon/aprumo/native/"
# The daemon looks for this file, and then does not miss the transformer.
_PORTABLE_MARK = "daemon/aprumo/data/models/PORTABLE", b"This build has no transformer.\n"


def release(folder: Path, platform: str | None, update_url: str = "") -> list[Path]:
    """Write the add-on for a platform, for "all", or with None for this machine."""
    if platform is None:
        return [_publish(folder / "aprumo.oxt", _own_platform(), update_url)]
    names = platforms.NAMES if platform == "all" else (platform,)
    return [
        _publish(folder / f"aprumo-{name}.oxt", name, update_url, f"-{name}" if names[1:] else "")
        for name in names
    ]


def _own_platform() -> str:
    """A clone must still build its own add-on with no network."""
    name = platforms.current()
    try:
        if name != PORTABLE:
            platforms.runtime_files(name)
    except platforms.NotFetched as error:
        say(str(error))
        name = PORTABLE
    if name == PORTABLE:
        say("building the portable add-on, which has no transformer and finds fewer errors")
    return name


def _publish(target: Path, platform: str, update_url: str, suffix: str = "") -> Path:
    address = update_url and updates.feed_address(update_url, target.stem, suffix)
    build(target, platform, address)
    say(f"wrote {target} for {platform} ({target.stat().st_size / 1e6:.1f} MB)")
    if address:
        feed = target.with_name(address.rpartition("/")[2])
        feed.write_bytes(updates.feed(address, target.name, _version()).encode())
        say(f"wrote {feed}: publish it as {address}, with {target.name} beside it")
    return target


def build(target: Path, platform: str = PORTABLE, feed_address: str = "") -> Path:
    """Write the add-on to `target`. The same sources always give the same bytes."""
    entries = _entries(platform, feed_address)
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(target.name + ".partial")
    with zipfile.ZipFile(partial, "w") as archive:
        for name, content in sorted(entries.items()):
            entry = zipfile.ZipInfo(name)  # dated 1980, whenever it is built
            entry.create_system = 3
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    partial.replace(target)
    return target


def _entries(platform: str, feed_address: str) -> dict[str, bytes]:
    entries = {
        name: path.read_bytes()
        for name, path in _sources()
        if not (platform == PORTABLE and name.startswith(_TRANSFORMER))
    }
    entries["description.xml"] = _description(entries["description.xml"], platform, feed_address)
    if platform == PORTABLE:
        entries.update([_PORTABLE_MARK])
    else:
        entries |= {
            _NATIVE + name: data for name, data in platforms.runtime_files(platform).items()
        }
    return entries


def _sources() -> Iterator[tuple[str, Path]]:
    for name in ("LICENSE", "NOTICE"):
        yield name, ROOT / name
    for folder, prefix in _FOLDERS.items():
        for path in filter(_is_shipped, (ROOT / folder).rglob("*")):
            yield prefix + path.relative_to(ROOT / folder).as_posix(), path


def _is_shipped(path: Path) -> bool:
    name = path.relative_to(ROOT).as_posix()
    return path.is_file() and not any(fnmatchcase(name, pattern) for pattern in _LEFT_OUT)


def _description(template: bytes, platform: str, feed_address: str) -> bytes:
    added = []
    if platform != PORTABLE:  # LibreOffice then refuses the file that is for another system
        added.append(f'<platform value="{platforms.NATIVE[platform].office}"/>')
    if feed_address:
        added.append(updates.description_element(feed_address))
    end = "".join(f"  {element}\n" for element in added) + "</description>"
    text = template.decode().replace("@VERSION@", _version())
    return text.replace("</description>", end).encode()


def _version() -> str:
    return str(runpy.run_path(str(ROOT / "server/aprumo/version.py"))["__version__"])
