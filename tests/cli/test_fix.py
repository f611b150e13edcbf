"""--fix and --diff."""

import re
import subprocess
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo.cli.checking import review
from aprumo.cli.checking.diff import unified_diff
from support.documents import document, odt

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


@given(st.lists(st.tuples(*[st.sampled_from(["", "a\n", "b\n", "\n", "a\nb\n"])] * 2), max_size=25))
def test_any_diff_leads_from_one_text_to_the_other(pairs):
    before, after = (document("".join(pair[side] for pair in pairs), "txt") for side in (0, 1))
    old, new, done = before.source.splitlines(keepends=True), [], 0
    for line in unified_diff(before, after).splitlines(keepends=True)[2:]:
        if place := re.match(r"@@ -(\d+)(,0)?", line):
            start = int(place[1]) - (not place[2])
            new, done = new + old[done:start], start
            continue
        if line[0] != "+":
            assert old[done] == line[1:]
            done += 1
        new += [line[1:]] if line[0] != "-" else []
    assert "".join(new + old[done:]) == after.source


def test_the_diff_shows_only_the_lines_that_change():
    same = "Oi.\n\n" * 5
    before = document(f"{same}de\nde novo\n{same}à pé\n{same}", "txt")
    diff = unified_diff(before, document(f"{same}de novo\n{same}a pé\n{same}", "txt"))
    changed = [line for line in diff.splitlines()[2:] if line[0] != " "]
    assert changed == ["@@ -8,7 +8,6 @@", "-de", "@@ -20,7 +19,7 @@", "-à pé", "+a pé"]


def test_a_fix_that_would_damage_markup_is_not_offered_as_safe(aprumo, write):
    write("a.md", "Veja a casa **,** depois.")
    (finding,) = aprumo("check", "--only", "tipografia", "--format", "json", "a.md").findings
    assert not finding["safe"]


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
