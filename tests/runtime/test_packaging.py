"""The .oxt of each platform, and its update feed."""

import hashlib
import re
import zipfile
from importlib.metadata import version
from xml.etree import ElementTree

import pytest

from aprumo import __version__
from aprumo.scoring.transformer.runtime import library
from buildtools import oxt, platforms
from buildtools.environment import ROOT, SetupError

HREF = "{http://www.w3.org/1999/xlink}href"


@pytest.fixture
def project(tmp_path, monkeypatch):
    """A project of a few files, whose wheels come from a stand-in for pip. Lists its downloads."""
    for name in ("LICENSE", "NOTICE", "extension/description.xml", "server/aprumo/version.py"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes((ROOT / name).read_bytes())
    (tmp_path / "models/transformer").mkdir(parents=True)
    (tmp_path / "models/transformer/model.onnx").write_text("weights")
    wheels, downloads = {}, []
    for name, platform in platforms.NATIVE.items():
        with zipfile.ZipFile(tmp_path / "wheel", "w") as wheel:
            for member in (f"capi/{platform.library}", "LICENSE", "ThirdPartyNotices.txt", "x.py"):
                wheel.writestr(f"onnxruntime/{member}", name)
        wheels[platform.wheel_tag] = content = (tmp_path / "wheel").read_bytes()
        pinned = platform._replace(wheel_sha256=hashlib.sha256(content).hexdigest())
        monkeypatch.setitem(platforms.NATIVE, name, pinned)

    def download(tag, folder):
        downloads.append(tag)
        (folder / "onnxruntime.whl").write_bytes(wheels[tag])
        return folder / "onnxruntime.whl"

    monkeypatch.setattr(oxt, "ROOT", tmp_path)
    monkeypatch.setattr(platforms, "_CACHE", tmp_path / "cache")
    monkeypatch.setattr(platforms, "_download", download)
    return downloads


def files(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def description(path):
    return ElementTree.fromstring(files(path)["description.xml"])


def test_one_release_of_the_runtime_is_pinned_everywhere():
    assert platforms.RUNTIME_VERSION == library.VERSION == version("onnxruntime")
    assert platforms.NATIVE[platforms.current()].library == library.find().name


def test_each_platform_gets_its_own_library_with_its_licences(project, tmp_path):
    *native, portable = oxt.release(tmp_path / "dist", "all")
    for path, (name, platform) in zip(native, platforms.NATIVE.items(), strict=True):
        assert path.name == f"aprumo-{name}.oxt"
        assert {n: data for n, data in files(path).items() if "/native/" in n} == {
            f"daemon/aprumo/native/{each}": name.encode()
            for each in (platform.library, "LICENSE", "ThirdPartyNotices.txt")
        }
        assert "daemon/aprumo/data/models/transformer/model.onnx" in files(path)
        assert description(path).find("{*}platform").get("value") == platform.office
    assert not [name for name in files(portable) if re.search("/native/|/transformer/", name)]
    assert description(portable).find("{*}platform") is None
    assert description(portable).find("{*}update-information") is None


def test_the_library_is_downloaded_once_unless_its_copy_is_damaged(project, tmp_path):
    first = oxt.build(tmp_path / "a.oxt", "windows").read_bytes()
    assert oxt.build(tmp_path / "b.oxt", "windows").read_bytes() == first
    assert project == ["win_amd64"]
    (tmp_path / "cache/windows.whl").write_bytes(b"damaged")
    assert oxt.build(tmp_path / "c.oxt", "windows").read_bytes() == first
    assert project == ["win_amd64"] * 2


@pytest.mark.parametrize("asked", [None, "linux"])
def test_a_download_with_another_hash_is_refused(project, tmp_path, monkeypatch, asked):
    monkeypatch.setattr(platforms, "current", lambda: "linux")
    platforms.NATIVE["linux"] = platforms.NATIVE["linux"]._replace(wheel_sha256="0" * 64)
    with pytest.raises(SetupError, match="pinned hash"):
        oxt.release(tmp_path / "dist", asked)
    assert not (tmp_path / "dist").exists()
    assert not list((tmp_path / "cache").iterdir())


def test_with_no_network_only_the_default_build_turns_portable(
    project, tmp_path, monkeypatch, capsys
):
    def offline(*_):
        raise platforms.NotFetched("no network")

    monkeypatch.setattr(platforms, "_download", offline)
    with pytest.raises(SetupError, match="no network"):
        oxt.release(tmp_path / "dist", "linux")
    (built,) = oxt.release(tmp_path / "dist", None)
    assert built.name == "aprumo.oxt"
    assert description(built).find("{*}platform") is None
    assert "building the portable add-on" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("platform", "url", "feed", "name"),
    [
        (None, "https://example.org/a&b", "a&b/aprumo.update.xml", "a&b/aprumo.oxt"),
        ("all", "https://example.org/", "aprumo-windows.update.xml", "aprumo-windows.oxt"),
        ("windows", "https://example.org/a/feed.xml", "a/feed.xml", "a/aprumo-windows.oxt"),
        ("all", "https://example.org/feed.xml", "feed-windows.xml", "aprumo-windows.oxt"),
    ],
)
def test_the_feed_is_where_the_add_on_looks_and_names_its_own_file(
    project, tmp_path, platform, url, feed, name
):
    built = oxt.release(tmp_path / "dist", platform, url)
    source = description(built[0]).find("{*}update-information/{*}src")
    assert source.get(HREF) == f"https://example.org/{feed}"
    assert len(list((tmp_path / "dist").glob("*.xml"))) == len(built)
    offer = ElementTree.parse(tmp_path / "dist" / feed.rpartition("/")[2])
    assert offer.find("{*}update-download/{*}src").get(HREF) == f"https://example.org/{name}"
    assert offer.find("{*}version").get("value") == __version__
    identifier = description(built[0]).find("{*}identifier").get("value")
    assert offer.find("{*}identifier").get("value") == identifier


@pytest.mark.parametrize(
    "url",
    ["http://example.org/", "example.org", "https://", "https://[", "https://example.org/a?b"],
)
def test_a_bad_update_address_is_refused_before_anything_is_written(project, tmp_path, url):
    with pytest.raises(SetupError, match="--update-url"):
        oxt.release(tmp_path / "dist", "portable", url)
    assert not (tmp_path / "dist").exists()
