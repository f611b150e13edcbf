"""The add-on for this machine: the transformer, the fallback from it, and the update feed."""

import shutil

import pytest

from aprumo import __version__
from buildtools import oxt as packing
from buildtools import platforms, updates
from support.runtime import faulty_library, transformer_only
from support.writer import paragraphs, until

UPDATES = """[each[1] for each in office.context.getValueByName(
    '/singletons/com.sun.star.deployment.PackageInformationProvider'
).isUpdateAvailable('org.aprumo.writer')]"""
FEEDS = """office.context.getValueByName(
    '/singletons/com.sun.star.deployment.ExtensionManager'
).getDeployedExtensions('user', None, None)[0].getUpdateInformationURLs()"""
HTTPS_FEED = "https://127.0.0.1/feed.xml"  # which is never fetched


@pytest.fixture
def native(unused, tmp_path):
    """A Writer with nothing but the .oxt."""
    unused.install(packing.build(tmp_path / "aprumo.oxt", platforms.current(), HTTPS_FEED))
    unused.start()
    return unused


def test_the_transformer_finds_an_error_and_writer_goes_on_once_it_crashes(
    native, checker, tmp_path
):
    example, finding = transformer_only(checker)
    word = example.text[finding.start : finding.end]
    native.open(paragraphs(example.text))
    until(native.underlined, [word])
    native.fix_from_menu(word)
    until(native.text, example.right)
    assert "scorer" not in native.notices()
    assert native.evaluate(FEEDS) == [HTTPS_FEED]

    (folder,) = native.profile.glob("uno_packages/**/daemon/aprumo/native")
    faulty_library(tmp_path / "faulty", "crashes on load")
    for library in (tmp_path / "faulty").iterdir():
        (folder / library.name).unlink()
        shutil.copy(library, folder)
    native.daemons()[0].kill()
    native.open(paragraphs("Fomos à pé."))
    until(native.underlined, ["à"])
    until(lambda: "scorer" in native.notices())
    assert "--fast" in native.daemons()[0].cmdline()

    native.quit()
    native.start()
    native.open(paragraphs("Voltamos à cavalo."))
    until(native.underlined, ["à"])
    assert "scorer" not in native.notices()


@pytest.mark.slow
@pytest.mark.parametrize("is_current", [False])  # a current release takes no feed from a file
def test_libreoffice_finds_a_later_version_in_the_feed(unused, tmp_path):
    feed = (unused.home / "feed.xml").as_uri()
    unused.install(packing.build(tmp_path / "aprumo.oxt", feed_address=feed))
    unused.start()
    unused.open(paragraphs("Fim."))
    assert unused.evaluate(FEEDS) == [feed]  # with none, it would ask LibreOffice's own server
    for version, offered in ((__version__, []), ("99.0.0", ["99.0.0"])):
        unused.write("feed.xml", updates.feed(unused.home.as_uri(), "aprumo.oxt", version))
        assert unused.evaluate(UPDATES) == offered
