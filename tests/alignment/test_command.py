import csv
import io
import json
import shutil
from pathlib import Path

import pytest
from lxml import etree, html
from translate.storage.tmx import tmxfile

from aprumo.alignment import METHODS
from aprumo.cli import main
from aprumo.cli.commands import align
from support.documents import docx, odt

EXAMPLES = Path(__file__).parents[2] / "examples" / "alignment"
FILES = [str(EXAMPLES / "resumo.txt"), str(EXAMPLES / "abstract.txt")]
TEI = {"t": "http://www.tei-c.org/ns/1.0"}
AWKWARD = [
    '<script>alert("1")</script> & ]]> $rows &amp;',
    '=HYPERLINK("x") e "aspas" 2',
    "- travessão 😀 <!-- 3",
]


@pytest.fixture
def run(capsysbinary):
    def run(*arguments, status=0):
        assert main(["align", *map(str, arguments)]) == status
        out, err = capsysbinary.readouterr()
        return out if status == 0 else err.decode()

    return run


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        (tmp_path / name).write_text(content, encoding="utf-8")
        return tmp_path / name

    return write


def pairs_of(output):
    content = json.loads(output)
    return [
        tuple(" ".join(content[s]["sentences"][i] for i in bead[s]) for s in ("source", "target"))
        for bead in content["beads"]
    ]


def table_of(output):
    return list(csv.reader(io.StringIO(output.decode()), csv.excel_tab))


def test_offers_every_method():
    assert align.METHODS == METHODS


def test_json_has_all_the_text_in_order(run):
    output = run(*FILES, "--format", "json")
    for path, passages in zip(FILES, zip(*pairs_of(output), strict=True), strict=True):
        assert " ".join(passages).split() == Path(path).read_text("utf-8").split()
    beads = json.loads(output)["beads"]
    assert [bead["source"] for bead in beads if not bead["target"]] == [[4]]
    assert [bead["source"] for bead in beads if bead["numbers_differ"]] == [[2]]


@pytest.mark.parametrize("files", [FILES, FILES[::-1]])
def test_translate_toolkit_reads_the_same_pairs(run, files):
    memory = tmxfile.parsestring(run(*files, "--format", "tmx"))
    expected = pairs_of(run(*files, "--format", "json"))
    assert [(unit.source, unit.target) for unit in memory.units] == expected
    root = memory.document.getroot()
    assert root.get("version") == "1.4"
    assert root.find("header").get("srclang") == ("pt" if files is FILES else "en")


def test_tei_points_both_ways_and_keeps_paragraphs(run):
    root = etree.fromstring(run(*FILES, "--format", "tei", "--source-lang", "pt_BR"))
    links = {s.xpath("@xml:id")[0]: s.get("corresp") for s in root.iterfind(".//t:s", TEI)}
    assert [links[key] for key in ("s5", "s7", "s8", "t6")] == [None, "#t6", "#t6", "#s7 #s8"]
    assert root.xpath("//t:group/t:text/@xml:lang", namespaces=TEI) == ["pt-BR", "en"]
    assert [len(p) for p in root.iterfind(".//t:body/t:p", TEI)] == [1, 4, 5, 1, 3, 4]


def test_the_page_marks_what_needs_a_look(run, write):
    page = html.fromstring(run(*FILES, "--format", "html"))
    assert page.xpath("//tr[@class='untranslated']//p/@data-n") == ["5"]
    assert page.xpath("//mark/text()") == ["48", "84"]
    twice = write("twice.txt", "O rio subiu 3 metros.\nO rio subiu 3 metros.")
    once = write("once.txt", "The river rose 3 metres.")
    page = html.fromstring(run(twice, once, "--format", "html"))
    assert "Duvidoso" in page.xpath("//tr[contains(@class, 'doubtful')]//span/text()")


def test_text_stays_text(run, write):
    path = write("a&b.txt", "\n".join(AWKWARD))

    def output(kind):
        return run(path, path, "--lines", "--format", kind)

    assert pairs_of(output("json")) == list(zip(AWKWARD, AWKWARD, strict=True))
    assert [unit.target for unit in tmxfile.parsestring(output("tmx")).units] == AWKWARD
    assert etree.fromstring(output("tei")).xpath("//t:s/text()", namespaces=TEI) == AWKWARD * 2
    assert [row[0] for row in table_of(output("tsv"))] == [
        AWKWARD[0],
        *(f"'{s}" for s in AWKWARD[1:]),
    ]
    page = html.fromstring(output("html"))
    assert [p.text_content() for p in page.xpath("//td[1]/p")] == AWKWARD
    assert not page.xpath("//script")


def test_characters_that_xml_forbids(run, write):
    path = write("a.txt", "Uma frase \uffff estranha.")
    [unit] = tmxfile.parsestring(run(path, path, "--format", "tmx")).units
    assert unit.source == "Uma frase \ufffd estranha."


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("a.md", "Use o **comando** `ls -l` para ver\nos arquivos.", "`ls -l`"),
        ("a.html", "<p>Use o <b>comando</b> <code>a &lt; b</code> para ver os arquivos.", "a < b"),
        ("a.tex", "Use o \\emph{comando} $x^2$ para ver os arquivos.", "$x^2$"),
    ],
)
def test_markup_goes_and_inline_code_stays(run, write, name, content, expected):
    [row] = table_of(run(write(name, content), write("b.txt", "Use the command to see the files.")))
    assert row[0] == f"Use o comando {expected} para ver os arquivos."


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("b.html", '<html lang="en"><body><div lang="en-GB"><p>The river rose.</p></div>'),
        ("b.tex", "\\begin{otherlanguage*}{english}\nThe river rose.\n\\end{otherlanguage*}"),
    ],
)
def test_text_marked_as_another_language_is_read(run, write, name, content):
    [row] = table_of(run(write("a.txt", "O rio subiu."), write(name, content)))
    assert row[:2] == ["O rio subiu.", "The river rose."]


def test_office_documents(run, tmp_path):
    ours, theirs = tmp_path / "a.odt", tmp_path / "b.docx"
    ours.write_bytes(odt("<text:p>O rio subiu. A chuva parou.</text:p>"))
    theirs.write_bytes(docx("<w:p><w:r><w:t>The river rose. The rain stopped.</w:t></w:r></w:p>"))
    assert [row[:2] for row in table_of(run(ours, theirs))] == [
        ["O rio subiu.", "The river rose."],
        ["A chuva parou.", "The rain stopped."],
    ]


def test_the_extension_chooses_the_format_and_confidence_filters(run, tmp_path):
    assert run(*FILES, "-o", tmp_path / "m.TMX", "--min-confidence", "0,9") == b""
    units = tmxfile.parsefile(str(tmp_path / "m.TMX")).units
    assert len(units) == 8
    assert all(unit.source and unit.target for unit in units)


@pytest.mark.parametrize("content", ["", " \n\n", "* * *"])
def test_an_empty_text_is_refused(run, write, content):
    assert "b.txt: there is no text" in run(FILES[0], write("b.txt", content), status=2)


def test_unrelated_texts_are_refused_unless_forced(run, write):
    recipe = write(
        "recipe.txt",
        "Melt the butter over a low heat. Add two eggs, the sugar and a little milk. Mix well until"
        " nothing sticks to the spoon. Bake for 40 minutes. Let the cake rest before you cut it."
        " It keeps for a week in a closed box, but children rarely wait that long.",
    )
    assert "do not look like translations" in run(FILES[0], recipe, status=2)
    assert b"Melt the butter" in run(FILES[0], recipe, "--force")


def test_options_that_cannot_work(run, tmp_path):
    copy = shutil.copy(FILES[0], tmp_path / "a.html")
    assert "would overwrite an input" in run(copy, FILES[1], "-o", copy, status=2)
    assert "give --format" in run(*FILES, "-o", tmp_path / "a.pdf", status=2)
    assert "only one of the two" in run("-", "-", status=2)
    assert "is for tmx and tsv" in run(*FILES, "--format=tei", "--min-confidence=1", status=2)
    assert "No such file" in run(*FILES, "--anchors", tmp_path / "none", status=2)
