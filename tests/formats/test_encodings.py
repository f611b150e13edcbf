"""Text as people save it reads the same, and keeps its bytes."""

import codecs
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import formats
from support.documents import document, prose, replaced

TEXT = "A lição começa às três.\nVamos a escola, então?\n\nÉ só isso.\n"
ENCODINGS = [
    (b"", "utf-8"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"", "utf-16-le"),
    (b"", "utf-16-be"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (b"", "cp1252"),
    (b"", "cp850"),
    (b"", "mac_roman"),
]


@pytest.mark.parametrize(
    ("bom", "codec", "line_end", "kind"),
    [(*encoding, "\r\n", "txt") for encoding in ENCODINGS]
    + [
        (b"", "cp1252", end, kind)
        for end in ("\r\n", "\r")
        for kind in ("txt", "md", "html", "tex")
    ],
)
def test_encoding_and_line_ends_change_nothing_and_are_kept(bom, codec, line_end, kind):
    def saved(text):
        return bom + text.replace("\n", line_end).encode(codec)

    assert prose(saved(TEXT), kind) == prose(TEXT, kind)
    fixed = replaced(saved(TEXT), kind, "a escola", "à escola")
    assert fixed == saved(TEXT.replace("a escola", "à escola"))


@pytest.mark.parametrize(("bom", "codec"), ENCODINGS)
def test_a_stream_gives_back_every_byte(tmp_path, bom, codec):
    path = tmp_path / "longo.txt"
    # The first accent comes after the first block that detection reads.
    text = "Sem acento.\r\n" * 6000 + TEXT + "fim\rsem quebra"
    path.write_bytes(bom + text.encode(codec))
    with formats.open_text(path) as stream:
        lines = list(stream)
    assert lines == text.splitlines(keepends=True)
    assert stream.encoding.bom + b"".join(map(stream.encoding.encode, lines)) == path.read_bytes()
    with formats.open_text(path) as stream:
        assert "".join(stream.chunks()) == text


def test_windows_punctuation_is_not_taken_for_another_code_page():
    assert prose("“Sim” — disse…".encode("cp1252"), "txt") == ["“Sim” — disse…"]


def test_a_new_accent_takes_the_form_of_the_file():
    def decomposed(text):
        return unicodedata.normalize("NFD", text)

    fixed = replaced(decomposed("Já vou a praça."), "txt", " a ", " à ")
    assert fixed == decomposed("Já vou à praça.")


def test_letters_that_do_not_change_keep_their_form_and_their_soft_hyphens():
    source = "Ação: as lic\u0327a\u0303o impor\xadtante"
    fixed = replaced(source, "txt", source[6:], "a lição importantes")
    assert fixed == "Ação: a lic\u0327a\u0303o impor\xadtantes"


def test_a_character_that_the_encoding_lacks_is_left_out_or_escaped():
    source = "Só 3 -> 4".encode("cp1252")
    assert replaced(source, "txt", "->", "→") == source
    assert replaced(source, "html", "->", "→") == "Só 3 &rarr; 4".encode("cp1252")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "binary"),
        (b"texto\0" + b"mais texto" * 9, "NUL byte"),
        (bytes(range(1, 256)), "binary"),
        (b"%PDF-1.7\n", "PDF"),
        (b"{\\rtf1\\ansi texto}", "RTF"),
        ("ação\nação\n".encode() + "ação".encode("cp1252"), "UTF-8, but line 3 is not"),
        (codecs.BOM_UTF8 + b"um\nol\xc3", "line 2 is not valid UTF-8"),
        ("olá".encode("utf-16")[:-1], "line 1 is not valid UTF-16"),
    ],
)
def test_what_is_not_text_is_refused_with_its_cause(data, cause):
    with pytest.raises(formats.FormatError, match=f"^texto.txt: .*{cause}"):
        document(data, "txt")


@given(st.binary(max_size=40))
def test_any_bytes_are_refused_or_decoded_without_loss(data):
    try:
        doc = document(data, "txt")
    except formats.FormatError:
        return
    assert doc.encoding.bom + doc.encoding.encode(doc.source) == data
