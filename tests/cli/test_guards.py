"""No command damages a file, and none passes over prose without saying so."""

import json
import os

import pytest

from aprumo.formats import limits
from aprumo.formats.text import markdown
from support.documents import docx, flat_odt, odt, run

TEXT = "Fez o vôo à pé."


@pytest.fixture(params=["check", "normalize"])
def rewrite(request, aprumo, check):
    """Either command that replaces files."""
    if request.param == "check":
        return lambda *args: check("--fix", *args)
    return lambda *args: aprumo("normalize", "--from", "1943", "--in-place", *args)


def assert_refused(result, path, content, cause):
    assert result.status == 2
    assert result.err.startswith(f"aprumo: {path.name}: not ") and cause in result.err
    assert path.read_bytes().decode() == content


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("a.po", 'msgid "@"'),
        ("a.mensagens", 'msgid "@"'),
        ("a.yml", "Titulo: @"),
        ("a.dados", "titulo: @"),
        ("a.dados", "Nome,Frase\nAna,@"),
        ("a.rst", "Veja::\n\n   @"),
        ("a.qmd", "Veja.\n\n```{r}\n@\n```"),
        ("script", "echo @ > saida"),
        ("CMakeLists.txt", 'message("@")'),
        ("a.txt", '<?xml version="1.0"?><a b="@"/>'),
    ],
)
def test_what_may_be_code_is_changed_only_when_the_user_calls_it_text(rewrite, write, name, source):
    source = source.replace("@", TEXT)
    path = write(name, source)
    assert_refused(rewrite(name), path, source, "add --as txt")
    assert rewrite("--as", "txt", name).status == 0
    assert path.read_bytes().decode() != source


@pytest.mark.parametrize("name", ["LEIAME", "carta.bak"])
def test_plain_prose_is_changed_whatever_its_name(rewrite, write, name):
    source = f"Prezado(a) aluno(a),\n\n\t{TEXT} Veja https://a.br/?b=c_d.\n\nAna"
    path = write(name, source)
    assert rewrite(name).status == 0
    assert path.read_bytes().decode() != source


def test_code_of_an_unknown_kind_is_still_checked_but_has_no_safe_fix(check, write):
    write("a.py", f'print("{TEXT}")')
    assert [each["safe"] for each in check("--format", "json", "a.py").findings] == [False]
    assert check("--diff", "a.py")[:2] == (2, b"")


def test_normalize_writes_no_damaged_copy(aprumo, write, tmp_path):
    write("a.svg", "<text>vôo</text>")
    write("a.md", "vôo")
    normalize = "normalize", "--from", "1943"
    assert "markup or code" in aprumo(*normalize, "a.svg", "-o", "b.svg").err
    assert "--tokens would" in aprumo(*normalize, "--tokens", "--in-place", "a.md").err
    assert "name it .md" in aprumo(*normalize, "a.md", "-o", "b.fodt").err
    assert "cannot be written" in aprumo("align", "a.md", "a.md", "-o", "b.odt", "--format=tsv").err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.md", "a.svg"]


def test_a_flat_document_is_changed_as_a_document(rewrite, write):
    path = write("a.fodt", flat_odt(f'<text:p text:style-name="{TEXT}">{TEXT}</text:p>'))
    assert rewrite(".").status == 0
    assert path.read_bytes().decode().count(TEXT) == 1


@pytest.mark.parametrize(
    ("name", "lock", "program"),
    [
        ("a.txt", ".~lock.a.txt#", "LibreOffice"),
        ("ata.txt", "~$ata.txt", "Word"),
        ("oficios.txt", "~$ficios.txt", "Word"),
        ("relatorio.txt", "~$latorio.txt", "Word"),
    ],
)
def test_a_document_that_is_open_is_left_alone(rewrite, write, name, lock, program):
    path = write(name, TEXT)
    write(lock, "")
    assert_refused(rewrite(name), path, TEXT, f"open in {program}; close it")


def test_a_hard_link_is_not_split(rewrite, write):
    path = write("a.txt", TEXT)
    os.link(path, "b.txt")
    assert_refused(rewrite("a.txt"), path, TEXT, "hard links")


def while_writing(monkeypatch, action):
    """At the last moment: the new text is on the disk, but not yet in its place."""
    monkeypatch.setattr(os, "fsync", lambda descriptor: action())


def test_a_newer_save_is_kept(rewrite, write, monkeypatch):
    path = write("a.txt", TEXT)
    while_writing(monkeypatch, lambda: path.write_bytes(b"Novo."))
    assert_refused(rewrite("a.txt"), path, "Novo.", "it changed")


def test_a_renamed_file_does_not_come_back(rewrite, write, monkeypatch, tmp_path):
    path = write("a.txt", TEXT)
    while_writing(monkeypatch, lambda: path.rename("b.txt"))
    assert "a.txt: not" in (error := rewrite("a.txt").err) and "renamed" in error
    assert [each.name for each in tmp_path.iterdir()] == ["b.txt"]


def test_an_output_that_appears_meanwhile_is_kept(aprumo, write, monkeypatch):
    write("a.txt", TEXT)
    while_writing(monkeypatch, lambda: write("b.txt", "Novo."))
    result = aprumo("normalize", "--from", "1943", "a.txt", "-o", "b.txt")
    assert (result.status, result.err) == (
        2,
        "aprumo: b.txt: not written, because it changed meanwhile\n",
    )


def test_wildcards_are_expanded_where_no_shell_did(rewrite, write):
    paths = [write(name, TEXT) for name in ("[1] a.txt", "[1] b.txt", "c.txt")]
    assert rewrite("[1]*.txt").status == 0
    assert [path.read_bytes().decode() == TEXT for path in paths] == [False, False, True]
    assert "*.docx: No such file" in rewrite("*.docx").err


def test_the_summary_names_the_documents_that_were_not_read(check, aprumo, write):
    for name in ("p/a.txt", "p/b.rtf", "p/c.DOC", "p/foto.png", "p/velho/d.pdf"):
        write(name, "Oi.")
    write("p/aprumo.toml", 'exclude = ["velho"]')
    assert check("p") == (0, b"2 documents were not read: p/b.rtf, p/c.DOC.\n", "")
    assert json.loads(check("--format", "json", "p").data)["unread"] == ["p/b.rtf", "p/c.DOC"]
    assert "3 documents were not read" in aprumo("normalize", "--from=1943", "--changes", "p").err


def test_chapters_that_a_thesis_takes_in_are_named_unless_they_are_checked_too(check, write):
    write("t/tese.tex", r"\input{cap/um}\include{falta}")
    write("t/cap/um.tex", "Oi.")
    assert check("t/tese.tex").out == "1 document was not read: t/cap/um.tex.\n"
    assert check("t").out == ""


def test_a_text_that_was_mostly_skipped_is_not_passed_off_as_clean(check, write):
    write("a.docx", docx(f"<w:p>{run(TEXT, '<w:noProof/>')}</w:p>"))
    assert check("a.docx") == (0, b"Skipped 5 words marked as not to be checked.\n", "")
    assert json.loads(check("--format", "json", "a.docx").data)["skipped"] == [
        {"file": "a.docx", "reason": "marked as not to be checked", "words": 5}
    ]


@pytest.mark.parametrize(
    ("name", "args", "count"),
    [
        ("a.odt", [], 0),
        ("a.odt", ["--no-skip-quotations"], 1),
        ("a.md", [], 1),
        ("a.md", ["--skip-quotations"], 0),
        ("a.txt", [], 1),
        ("a.txt", ["--skip-quotations"], 0),
    ],
)
def test_quotations_are_left_alone_as_the_user_chooses(check, write, name, args, count):
    write("a.odt", odt(f'<text:p text:style-name="Quotations">{TEXT}</text:p>'))
    write("a.md", f"> {TEXT}")
    write("a.txt", f"Ele disse: “{TEXT}”")
    assert len(check("--format", "json", name, *args).findings) == count
    write("aprumo.toml", f"skip-quotations = {str(not count).lower()}")
    assert len(check("--format", "json", name).findings) == count


def test_a_heading_reaches_the_checker_as_one(check, write, monkeypatch):
    blocks = {}
    monkeypatch.setattr(
        "aprumo.checking.Checker.check",
        lambda self, text, options, block="": blocks.update({text: block}) or [],
    )
    write("a.md", "# Um título.\n\nUm texto.")
    check("a.md")
    assert (blocks["Um título."], blocks["Um texto."]) == ("heading", "")


def test_paragraphs_are_compared_across_the_document(aprumo, write):
    write("a.md", "Mande um e-mail.\n\nLeia o e-mail.\n\nO **email** chegou.")
    (finding,) = aprumo("check", "--only=grafia-inconsistente", "--format=json", "a.md").findings
    assert (finding["line"], finding["column"], finding["text"]) == (5, 5, "email")


@pytest.mark.parametrize(
    ("limit", "name", "source", "cause"),
    [
        ("MOST_LINES", "a.txt", "\r" * 11, "lines"),
        ("MOST_CHARACTERS", "a.odt", odt('<text:p>a<text:s text:c="11"/></text:p>'), "characters"),
        ("MOST_PARAGRAPHS", "a.html", "<p>a" * 11, "paragraphs"),
        ("MOST_PIECES", "a.txt", "a\n" * 6, "separate runs"),
        ("MOST_MARKDOWN_SIGNS", "a.md", "- a\n" * 11, "signs"),
        ("MOST_LATEX_SIGNS", "a.tex", "{}" * 11, "signs"),
        ("MOST_FINDINGS", "a.txt", "Eles foi.\n\n" * 11, "findings"),
    ],
    ids=lambda value: value if str(value).startswith("MOST") else "",
)
def test_a_file_over_a_limit_is_refused(check, write, monkeypatch, limit, name, source, cause):
    monkeypatch.setattr(limits, limit, 10)
    write(name, source)
    result = check(name)
    assert result.status == 2
    assert result.err.startswith(f"aprumo: {name}: the file is too large: it has over 10 {cause}")


def test_a_small_archive_with_too_many_tags_is_refused_before_it_is_parsed(check, write):
    write("a.docx", docx("<w:p>" * limits.MOST_XML_TAGS))
    assert "over 1,000,000 tags" in check("a.docx").err


def test_running_out_of_memory_is_an_error_of_that_file(check, aprumo, write, monkeypatch):
    def exhausted(*args, **options):
        raise MemoryError

    monkeypatch.setattr(markdown, "paragraphs", exhausted)
    write("a.md", "Oi.")
    write("b.txt", TEXT)
    result = check(".")
    assert result.status == 2 and "b.txt:1:" in result.out
    assert result.err.startswith("aprumo: a.md: out of memory")
    assert aprumo("normalize", "--from=1943", "a.md").err.startswith("aprumo: a.md: out of memory")
    assert aprumo("analyze", "a.md")[::2] == (2, result.err.replace("a.md: ", ""))


def test_no_command_prints_what_would_drive_a_terminal(aprumo, check, write):
    write("a.txt", "Ele viu \x9b31m tudo.")
    write("\x9b.txt", TEXT)
    for result in (
        aprumo("analyze", "a.txt"),
        aprumo("align", "--force", "a.txt", "a.txt"),
        check("--format", "json", "\x9b.txt"),
    ):
        assert result.out and "\x9b" not in result.out
