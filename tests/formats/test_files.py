"""Finding files, and replacing them safely."""

import errno

import pytest

from aprumo import formats
from aprumo.formats import limits


def test_a_folder_gives_its_documents_in_order(tmp_path):
    wanted = ["A.TXT", "b.docx", "sub/c.Md", "sub/d.htm"]
    unwanted = ["foto.png", "~$b.docx", "._A.TXT", ".git/e.txt", "node_modules/f.md"]
    for name in wanted + unwanted:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "sub/volta").symlink_to(tmp_path)
    assert formats.find_documents(tmp_path) == [tmp_path / name for name in wanted]
    assert [formats.kind_of(name) for name in wanted] == ["txt", "docx", "md", "html"]


def test_an_oversized_file_is_refused(tmp_path):
    with (tmp_path / "grande.txt").open("wb") as file:
        file.truncate(limits.TEXT_LIMIT + 1)
    with pytest.raises(formats.FormatError, match=r"grande\.txt: the file is too large .*20 MB"):
        formats.read(tmp_path / "grande.txt")


def test_a_replaced_file_keeps_its_mode_and_its_link(tmp_path):
    target, link = tmp_path / "a.txt", tmp_path / "atalho.txt"
    target.write_bytes(b"antes")
    target.chmod(0o640)
    link.symlink_to(target)
    formats.write_atomically(link, b"depois")
    assert link.is_symlink()
    assert target.read_bytes() == b"depois"
    assert target.stat().st_mode & 0o777 == 0o640
    assert sorted(tmp_path.iterdir()) == [target, link]


def test_a_write_that_fails_midway_leaves_the_file_and_nothing_else(tmp_path):
    def pieces():
        yield b"metade"
        raise OSError(errno.ENOSPC, "No space left on device")

    target = tmp_path / "a.txt"
    target.write_bytes(b"antes")
    with pytest.raises(OSError, match=r"No space left on device: .*a\.txt"):
        formats.write_atomically(target, pieces())
    assert target.read_bytes() == b"antes"
    assert list(tmp_path.iterdir()) == [target]
