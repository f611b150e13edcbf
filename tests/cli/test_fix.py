"""--fix and --diff."""

import subprocess
import unicodedata

import pytest

from aprumo.cli.checking import review
from support.documents import odt

WRONG = "Eles foi à\r\npé, já a tardinha. \r\n\r\nE começou à chover"
FIXED = "Eles foi a\r\npé, já à tardinha. \r\n\r\nE começou a chover"


@pytest.mark.parametrize(
    ("codec", "form"),
    [("utf-8", "NFD"), ("utf-8-sig", "NFC"), ("utf-16", "NFC"), ("cp1252", "NFC")],
)
def test_only_safe_fixes_are_made_and_every_other_byte_is_kept(check, write, codec, form):
    path = write("a.txt", unicodedata.normalize(form, WRONG).encode(codec))
    result = check("--fix", "a.txt")
    assert path.read_bytes() == unicodedata.normalize(form, FIXED).encode(codec)
    assert result.status == 1
    assert result.out.startswith("a.txt:1:6: error[teste-plural]")
    assert result.out.endswith("Applied 3 fixes. 1 finding left in 1 file.\n")


def test_a_file_with_nothing_to_fix_is_not_written(check, write):
    path = write("a.md", "Vou à **pé**.")
    assert check("--fix", "a.md") == (0, b"Applied 1 fix.\n", "")
    assert path.read_bytes().decode() == "Vou a **pé**."
    before = path.stat()
    assert check("--fix", "a.md") == (0, b"", "")
    assert (path.stat().st_ino, path.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


def test_standard_input_is_fixed_onto_standard_output(check):
    result = check("--fix", stdin=WRONG.encode("cp1252"))
    assert result.data == FIXED.encode("cp1252")
    assert result.err.startswith("<stdin>:1:6: ")
    assert check("--fix", stdin=b"Tudo certo.") == (0, b"Tudo certo.", "")


def test_the_diff_changes_nothing_and_applies(check, write):
    path = write("a.txt", WRONG.encode("utf-8-sig"))
    result = check("--diff", "a.txt")
    assert result.status == 1
    assert path.read_bytes() == WRONG.encode("utf-8-sig")
    subprocess.run(["git", "apply", "-p0", "--whitespace=nowarn"], input=result.data, check=True)
    assert path.read_bytes() == FIXED.encode("utf-8-sig")
    assert check("--diff", "a.txt") == (0, b"", "")


def test_the_diff_of_an_office_document_shows_its_paragraphs(check, write):
    write("a.odt", odt("<text:p>Oi.</text:p><text:p>Vou à pé.</text:p>"))
    expected = "--- a.odt\n+++ a.odt\n@@ -2 +2 @@\n-Vou à pé.\n+Vou a pé.\n"
    assert check("--diff", "a.odt").out == expected


def test_a_read_only_file_is_reported_on_and_left_alone(check, write):
    path = write("a.txt", "Vou à pé.")
    path.chmod(0o444)
    result = check("--fix", "a.txt")
    assert (result.status, result.err) == (2, "aprumo: a.txt: the file is read-only\n")
    assert "teste-crase" in result.out
    assert path.read_bytes().decode() == "Vou à pé."


def test_what_the_writer_saves_during_the_check_is_not_lost(check, write, monkeypatch):
    path = write("a.txt", "Vou à pé.")
    read = review.formats.read

    def read_then_save(*args):
        document = read(*args)
        path.write_bytes(b"Texto novo.")
        return document

    monkeypatch.setattr(review.formats, "read", read_then_save)
    result = check("--fix", "a.txt")
    assert result.err == "aprumo: a.txt: not fixed, because it changed during the check\n"
    assert path.read_bytes() == b"Texto novo."
