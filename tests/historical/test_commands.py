"""`aprumo normalize`, `aprumo train spelling` and `aprumo evaluate spelling`."""

import subprocess
import sys
import tracemalloc
import zipfile

import pytest

from aprumo.cli import main
from aprumo.historical.files import rewrite

FROM_1943 = ("normalize", "--from", "1943")


@pytest.fixture
def aprumo(capsysbinary, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*args):
        status = main(args)
        out, err = capsysbinary.readouterr()
        return status, out, err.decode()

    return run


def test_tokens_from_standard_input():
    done = subprocess.run(
        [sys.executable, "-m", "aprumo", "normalize", "--tokens"],
        input=b"Elle\nleuaua\n,\n\n12\nel Rey\ncaza\tNOUN",
        capture_output=True,
        check=True,
    )
    assert done.stdout == b"Ele\nlevava\n,\n\n12\nel-Rei\ncasa\tNOUN"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_text_file_keeps_its_encoding_and_line_ends(aprumo, tmp_path, encoding):
    (tmp_path / "a.TXT").write_bytes("Ação:\r\n  a idéia".encode(encoding))
    assert aprumo(*FROM_1943, "a.TXT") == (0, "Ação:\r\n  a ideia".encode(encoding), "")


@pytest.mark.parametrize(
    ("name", "template"),
    [
        ("a.md", "# Um **{}**\n\n`vôo` e [isto](vôo)\n"),
        ("a.html", '<p title="vôo">Um <b>{}</b> <code>vôo</code></p>'),
        ("a.tex", "Um \\emph{{{}}} % vôo\n\\label{{vôo}}\n"),
    ],
)
def test_markup_and_code_stay(aprumo, tmp_path, name, template):
    (tmp_path / name).write_text(template.format("vôo"), "utf-8")
    assert aprumo(*FROM_1943, name)[1].decode() == template.format("voo")


def test_an_office_document_keeps_its_formatting(aprumo, tmp_path):
    urn = "urn:oasis:names:tc:opendocument:xmlns"
    with zipfile.ZipFile(tmp_path / "a.odt", "w") as odt:
        odt.writestr("mimetype", "application/vnd.oasis.opendocument.text")
        odt.writestr(
            "content.xml",
            f'<office:document-content xmlns:office="{urn}:office:1.0" '
            f'xmlns:text="{urn}:text:1.0"><office:body><office:text>'
            '<text:p>Uma <text:span text:style-name="T1">idéia</text:span>.</text:p>'
            "</office:text></office:body></office:document-content>",
        )
    assert "use -o FILE" in aprumo(*FROM_1943, "a.odt")[2]
    assert "name it .odt" in aprumo(*FROM_1943, "a.odt", "-o", "b.txt")[2]
    assert aprumo(*FROM_1943, "a.odt", "-o", "b.odt") == (0, b"", "")
    with zipfile.ZipFile(tmp_path / "b.odt") as odt:
        assert b'"T1">ideia</text:span>' in odt.read("content.xml")


def test_changes_are_listed_with_their_places(aprumo, tmp_path):
    (tmp_path / "a.txt").write_bytes(("sem nada\r\n" * 9000 + "Um vôo, uma idéia").encode())
    listed = aprumo(*FROM_1943, "--changes", "a.txt")[1].decode()
    assert listed == "a.txt:9001:4: vôo -> voo\na.txt:9001:13: idéia -> ideia\n"


def test_in_place_goes_on_past_a_bad_file(aprumo, tmp_path):
    (tmp_path / "a.txt").write_bytes(b"\x00\x01\x02\x00\x00\x03")
    (tmp_path / "b.txt").write_text("vôo", "utf-8")
    (tmp_path / "c.txt").write_text("voo")
    untouched = (tmp_path / "c.txt").stat().st_ino
    status, _, errors = aprumo(*FROM_1943, "--in-place", ".")
    assert (status, errors) == (2, "aprumo: a.txt: this is a binary file, not text\n")
    assert (tmp_path / "b.txt").read_text() == "voo"
    assert (tmp_path / "c.txt").stat().st_ino == untouched


@pytest.mark.parametrize(
    ("args", "message"),
    [
        (["a.txt", "b.txt"], "use --in-place or --changes"),
        (["--in-place"], "not standard input"),
        (["--from", "1943", "a.txt"], "a.txt: No such file"),
        (["--model", "m", "a.txt"], "m: not a folder"),
        (["."], "no document"),
    ],
)
def test_misuse_is_explained(aprumo, args, message):
    status, _, errors = aprumo("normalize", *args)
    assert status == 2 and message in errors


def test_memory_does_not_hold_the_file(tmp_path, agreement):
    path = tmp_path / "long.txt"
    path.write_text(("vôo" + " " * 997) * 6000, "utf-8")
    tracemalloc.start()
    try:
        size = sum(map(len, rewrite(str(path), agreement, lambda change: None)))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert size == 6_000_000 and peak < size / 3


# A made-up spelling, so that nothing can come from the shipped model.
OWN = "casa cama carro cabelo faca boca cavalo caneta escada macaco coluna cadeira"
PAIRS = "".join(f"{word.replace('c', 'kh')}\t{word}\n" for word in OWN.split()) + "xpto\tCristo\n"


def test_a_model_is_learned_from_the_users_pairs(aprumo, tmp_path):
    (tmp_path / "p.tsv").write_text(PAIRS, "utf-16")
    (tmp_path / "modern.txt").write_text("A camisa e a camisa.")
    (tmp_path / "a.txt").write_text("Khamisa, xpto e mesa")
    assert aprumo("train", "spelling", "p.tsv", "-o", "m", "--text", "modern.txt")[0] == 0
    assert aprumo("normalize", "--model", "m", "a.txt")[1] == b"Camisa, cristo e mesa"
    assert aprumo("normalize", "--rules", "m/rules.txt", "a.txt")[1] == b"Camisa, cristo e mesa"


def test_evaluation_counts_words_and_unseen_words(aprumo, tmp_path):
    (tmp_path / "x-train.tsv").write_text("vôo\tvoo\n", "utf-8")
    rows = "Vôo\tvoo\n\t,\n1\t2\nriscada\t\nidéia\tideia\ncaza\tcasa\ne\te\n"
    (tmp_path / "x-dev.tsv").write_text(rows, "utf-8")
    lines = aprumo("evaluate", "spelling", "--from", "1943", "--errors", "1", ".")[1].splitlines()
    assert lines[1].split() == [b"x-dev.tsv", b"4", b"25.00%", b"75.00%", b"3", b"66.67%"]
    assert lines[2].endswith(b"caza -> caza, not casa")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("caza\tcasa\nelle ele\n", "p.tsv:2: no tab"),
        ("# nota\n\na\tb\tc\n", "p.tsv:3: expected 2 fields"),
        ("casa\tcaza\nrei\trrey\nlevava\tleuaua\ndeixo\tdeyxo\n", "in the first column"),
        ("1\t2\n", "p.tsv: the file has no pair of words"),
    ],
)
def test_a_malformed_pair_file_is_refused(aprumo, tmp_path, text, message):
    (tmp_path / "p.tsv").write_text(text)
    status, _, errors = aprumo("train", "spelling", "p.tsv", "-o", "m")
    assert status == 2 and message in errors
    assert not (tmp_path / "m").exists()
