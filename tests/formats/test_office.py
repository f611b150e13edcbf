"""The corners of .odt and .docx. Files that LibreOffice writes are in tests/cli."""

import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import formats
from aprumo.formats.office import package
from support.documents import (
    document,
    docx,
    edit_of,
    field,
    odt,
    prose,
    replaced,
    run,
    unzipped,
    zipped,
)

OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        ("\n  Um\n  <text:span> dois</text:span>  três", ["Um dois três"]),
        ('Um <text:s text:c="2"/>dois<text:tab/>a<text:line-break/>b', ["Um   dois\ta\nb"]),
        ('Na <text:bookmark text:name="x"/>página <text:page-number/>.', ["Na página ¤."]),
        ("Um <office:annotation><text:p>x</text:p></office:annotation>dois", ["Um dois"]),
        ('A <draw:frame text:anchor-type="as-char"><draw:object/></draw:frame> é', ["A ¤ é"]),
        ("Um <draw:frame><text:p>Quadro</text:p></draw:frame> dois", ["Um dois", "Quadro"]),
        ('Use <text:span text:style-name="T1">a b</text:span>.', ["Use ¤."]),
        ("Um <text:change/><text:s/>dois <text:change/>.", ["Um dois."]),
    ],
)
def test_odt_prose(inside, expected):
    styles = '<style:style style:name="T1" style:parent-style-name="Source_20_Text"/>'
    assert prose(odt(f"<text:p>{inside}</text:p>", styles), "odt") == expected


@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        (run("Ca") + "<w:proofErr/>" + run("sa") + "<w:r><w:br/></w:r>" + run("b"), ["Casa\nb"]),
        (run("Um ") + f"<w:del>{run('x')}</w:del><w:ins>{run(' dois')}</w:ins>", ["Um dois"]),
        (run("Na ") + field("PAGE", "3") + run(" e ") + field("REF x", ""), ["Na ¤ e ¤"]),
        (field('HYPERLINK "x"', "O site") + field('XE "x"', "") + run(" caiu"), ["O site caiu"]),
        (run("Se ") + "<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>" + run(","), ["Se ¤,"]),
        (run("Um ") + run("oculto", "<w:vanish/>") + run(" dois"), ["Um dois"]),
        ("<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>" + run("Um  dois"), ["Um  dois"]),
    ],
)
def test_docx_prose(inside, expected):
    assert prose(docx(f"<w:p>{inside}</w:p>"), "docx") == expected


@pytest.mark.parametrize(
    ("inside", "old", "new"),
    [
        ("Um <text:s/>dois", "Um  dois", "Um dois"),
        ('Um<text:s text:c="3"/>dois', "Um   dois", "Um dois"),
        ("Um <text:s/>, dois", "Um  , dois", "Um, dois"),
        ("<text:span>bem</text:span><text:s/>vindo", "bem vindo", "bem-vindo"),
        ("P e D", "P e D", "P&D <1>"),
    ],
)
def test_odt_edits_around_written_out_spaces(inside, old, new):
    assert prose(replaced(odt(f"<text:p>{inside}</text:p>"), "odt", old, new), "odt") == [new]


def test_a_word_split_among_runs_keeps_each_run():
    def body(first, second):
        return docx(f"<w:p>{run(first, '<w:b/>')}{run(second, '<w:i/>')}</w:p>")

    fixed = unzipped(replaced(body("à pa", "rtir"), "docx", "à partir", "a partir"))
    assert fixed["word/document.xml"].endswith(unzipped(body("a pa", "rtir"))["word/document.xml"])


def test_a_text_box_is_read_once_and_fixed_in_both_its_copies():
    box = f"<w:pict><w:txbxContent><w:p>{run('à pé')}</w:p></w:txbxContent></w:pict>"
    both = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    data = docx(f"<w:p><w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r></w:p>")
    assert prose(data, "docx") == ["à pé"]
    assert unzipped(replaced(data, "docx", "à", "a"))["word/document.xml"].count(b"a p") == 2


def test_other_parts_keep_their_bytes_order_and_compression():
    data = odt("<text:p>à pé</text:p>", extra={"Pictures/ação.png": bytes(range(256))})
    doc = document(data, "odt")
    edit = edit_of(doc, "à", "a")
    assert doc.rewrite([edit]) == doc.rewrite([edit])
    before, after = (zipfile.ZipFile(io.BytesIO(each)) for each in (data, doc.rewrite([edit])))
    for old, new in zip(before.infolist(), after.infolist(), strict=True):
        assert (old.filename, old.compress_type) == (new.filename, new.compress_type)
        assert (before.read(old) == after.read(new)) == (old.filename != "content.xml")


def test_the_content_tells_the_kind():
    assert document(odt("<text:p>Oi</text:p>"), "docx").kind == "odt"


def test_a_signed_document_is_read_but_not_changed():
    data = odt("<text:p>à pé</text:p>", extra={"META-INF/documentsignatures.xml": "<x/>"})
    with pytest.raises(formats.FormatError, match=r"^texto\.odt: the document is signed"):
        replaced(data, "odt", "à", "a")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "it is empty"),
        (b"texto simples", "not a zip archive"),
        (odt("<text:p>Oi</text:p>")[:-30], "cut short or corrupt"),
        (odt("<text:p>"), "content.xml is not well-formed"),
        (zipped({"mimetype": "x"}), "has no content.xml"),
        (zipped({"a.txt": "x"}), "neither an .odt nor a .docx"),
        (zipped({"content.xml": "<planilha/>"}), "not a text document"),
        (zipped({"[Content_Types].xml": "<Types/>"}), "not a Word document"),
        (zipped({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "DOCTYPE"),
        (odt("", extra={"META-INF/manifest.xml": "<manifest:encryption-data/>"}), "encrypted"),
        (OLE + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        (OLE + "WordDocument".encode("utf-16-le"), "old binary Word file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_is_refused_with_its_cause(data, cause):
    with pytest.raises(formats.FormatError, match=f"^texto.odt: .*{cause}"):
        document(data, "odt")


def test_a_small_file_that_unzips_to_too_much_is_refused():
    output = io.BytesIO()
    archive = zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("content.xml", "w") as part:
        for _ in range(package.XML_LIMIT // 1_000_000 + 1):
            part.write(b" " * 1_000_000)
    with pytest.raises(formats.FormatError, match="once unzipped, its text is too large"):
        document(output.getvalue(), "odt")


@given(st.data())
def test_a_corrupt_byte_gives_the_same_text_or_a_clear_error(data):
    damaged = bytearray(data.draw(st.sampled_from([odt("<text:p>Oi</text:p>"), docx(run("Oi"))])))
    damaged[data.draw(st.integers(0, len(damaged) - 1))] ^= data.draw(st.integers(1, 255))
    try:
        assert prose(replaced(bytes(damaged), "odt", "Oi", "Olá"), "odt") == ["Olá"]
    except formats.FormatError as error:
        assert str(error).startswith("texto.odt: ")
