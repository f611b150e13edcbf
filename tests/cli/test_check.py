"""What `aprumo check` finds and prints."""

import json
import textwrap
import unicodedata

import pytest

from support.documents import docx, odt

TEXT = "Choveu muito durante a manhã de ontem, mas mesmo assim eles foi à pé até a estação."


def test_findings_print_as_a_compilers_do(check, write):
    write("a.txt", "Bom dia.\n\n\tHoje 🙂 eles foi à\n  pé.\n")
    result = check("a.txt")
    assert result.status == 1
    assert result.out == textwrap.dedent("""\
        a.txt:3:14: error[teste-plural]: O verbo vai para o plural.
         3 |     Hoje 🙂 eles foi à
           |                  ^^^
           = suggestions: "foram", "iam"

        a.txt:3:18: error[teste-crase]: Aqui não há crase.
         3 |     Hoje 🙂 eles foi à
           |                      ^
         4 |   pé.
           |   ^^
           = suggestion: "a pé" (safe fix)

        2 findings in 1 file. 1 can be fixed with --fix.
        """)


def test_a_long_line_is_cut_around_the_mark_and_cannot_drive_the_terminal(check):
    text = "Tudo vai bem. " * 50 + "\x1b[2J Eles foi lá. " + "Tudo vai bem. " * 50
    out = check(stdin=text.encode()).out
    _, line, carets = out.splitlines()[:3]
    assert "\x1b" not in out
    assert len(line) <= 100
    assert line.startswith(" 1 | ...") and line.endswith("...")
    assert line[carets.index("^") : len(carets)] == "foi"


def test_a_clean_text_prints_nothing(check):
    assert check(stdin=b"Tudo certo.") == (0, b"", "")
    assert check("-", stdin=b"") == (0, b"", "")


def test_json(check, write):
    write("a.html", "<h1>Oi</h1>\n<p>Vou &agrave; <b>pé</b>.")
    result = check("--format", "json", "a.html", "falta.txt")
    assert json.loads(result.out) == {
        "version": 1,
        "files": 1,
        "fixed": 0,
        "findings": [
            {
                "file": "a.html",
                "line": 2,
                "column": 8,
                "end_line": 2,
                "end_column": 22,
                "start": 19,
                "end": 33,
                "text": "à pé",
                "rule": "teste-crase",
                "category": "teste",
                "level": "error",
                "message": "Aqui não há crase.",
                "explanation": "Esta palavra não leva artigo feminino.",
                "suggestions": ["a pé"],
                "safe": True,
            }
        ],
        "errors": [{"file": "falta.txt", "message": "falta.txt: No such file or directory"}],
    }


SAVED = {
    "bom.txt": TEXT.encode("utf-8-sig"),
    "utf16.txt": TEXT.encode("utf-16"),
    "windows.TXT": textwrap.fill(TEXT, 60).replace("\n", " \r\n").encode("cp1252"),
    "estreito.txt": textwrap.fill(TEXT, 12),
    "decomposto.txt": unicodedata.normalize("NFD", TEXT),
    "a.MD": "> " + TEXT.replace("foi à", "**foi**\n> à"),
    "a.htm": "<p>" + TEXT.replace("à pé", "&agrave;\n  <i>p&eacute;</i>"),
    "a.tex": TEXT.replace("foi à", "\\emph{foi} % nota\n\\`a"),
    "a.ODT": odt(f"<text:p>{TEXT}</text:p>"),
    "a.docx": docx(f"<w:p><w:r><w:t>{TEXT}</w:t></w:r></w:p>"),
}


@pytest.mark.parametrize("name", SAVED)
def test_a_file_as_people_save_it_gives_the_same_findings(check, write, name):
    write(f"pasta/{name}", SAVED[name])
    findings = check("--format", "json", "pasta").findings
    assert [(finding["rule"], finding["suggestions"][0]) for finding in findings] == [
        ("teste-plural", "foram"),
        ("teste-crase", "a pé"),
    ]


@pytest.mark.parametrize(
    ("kind", "source"),
    [
        ("md", "Use `a  ,b`, digo\no  *outro* [^1], ($x$) `y` `y`."),
        ("html", "<p>\n Use <code>a  ,b</code>, <b> digo </b>\n o outro <!-- x -->. <img> <img>"),
        ("tex", "Use $a  ,b$, \\index{a} digo  o\n  outro \\label{b}. O \\TeX\\ é (\\ref{c})."),
    ],
)
def test_markup_causes_no_finding_about_spacing(aprumo, kind, source):
    args = "check", "--as", kind, "--only", "tipografia"
    assert aprumo(*args, stdin=source.encode()) == (0, b"", "")
    assert aprumo("check", "--only", "tipografia", stdin=source.encode()).status == 1


def test_the_other_files_are_checked_after_one_that_cannot_be(check, write):
    write("p/a.docx", b"PK\3\4 cortado")
    write("p/b.txt", b"\0\1\2\3" * 9)
    write("p/c.txt", "Eles foi.")
    write("vazia/foto.png", b"")
    result = check("p", "vazia", "p/c.txt")
    assert result.status == 2
    assert result.out.count("p/c.txt:1:6: ") == 1
    assert result.err.splitlines() == [
        "aprumo: vazia: no .txt, .md, .html, .tex, .odt or .docx file in this folder",
        "aprumo: p/a.docx: damaged file: its zip archive is cut short or corrupt",
        "aprumo: p/b.txt: this is a binary file, not text",
    ]


def test_a_long_text_with_no_blank_line_keeps_its_positions(check):
    lines = ["Os alunos chegaram cedo e logo entraram."] * 300
    lines[1] = lines[150] = lines[299] = "Eles foi embora."
    findings = check("--format", "json", stdin="\n".join(lines).encode()).findings
    assert [(f["line"], f["column"]) for f in findings] == [(2, 6), (151, 6), (300, 6)]


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (
            ["--disable", "teste-crace"],
            "'teste-crace'; did you mean teste-crase?",
        ),
        (["--rules", "nada"], "cannot read rules here"),
        (["--jobs", "0"], "a whole number from 1 up"),
        (["--fix", "--diff"], "not allowed with"),
        (["--diff", "--format", "json"], "cannot be used with --format json"),
    ],
)
def test_bad_arguments_name_their_cause(check, args, cause):
    result = check(*args)
    assert (result.status, result.out) == (2, "")
    assert cause in result.err
