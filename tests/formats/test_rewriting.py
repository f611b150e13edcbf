"""An edit changes the prose and leaves the markup whole."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import formats
from aprumo.formats import Edit
from aprumo.formats.text import markdown
from support.documents import document, edit_of, replaced


@pytest.mark.parametrize(
    ("kind", "source", "old", "new", "expected"),
    [
        ("txt", "vão à\r\n  pé", "à\npé", "a pé", "vão a\r\n  pé"),
        ("txt", "de\nde novo", "de\nde", "de", "de novo"),
        ("md", "à **partir** de", "à partir", "a partir", "a **partir** de"),
        ("md", "> as\n> *menina*", "as menina", "as meninas", "> as\n> *meninas*"),
        ("md", "[quis](x) mas", "quis", "quis,", "[quis](x), mas"),
        ("md", "não **diga**-me", "diga-me", "me diga", "não me **diga**"),
        ("md", "2 x 3", "x", "*", "2 \\* 3"),
        ("md", "2 \\* 3", "*", "x", "2 x 3"),
        ("html", "<i>&agrave;</i> p&eacute;", "à pé", "a pé", "<i>a</i> p&eacute;"),
        ("html", "vou a pra&ccedil;a", " a ", " à ", "vou &agrave; pra&ccedil;a"),
        ("html", "isso <b>á</b> anos", "á", "há", "isso <b>há</b> anos"),
        ("html", "P e D", "e", "&", "P &amp; D"),
        ("html", "fim\n  .", "fim .", "fim.", "fim."),
        ("tex", "\\`{a} \\emph{p\\'e}", "à pé", "a pé", "a \\emph{p\\'e}"),
        ("tex", "o pais e", "pais", "país", "o pa{\\'\\i}s e"),
        ("tex", "já vou a~praça", "a praça", "à praça", "já vou à~praça"),
        ("tex", "10 por cento", " por cento", "%", "10\\%"),
    ],
)
def test_only_the_letters_that_differ_change(kind, source, old, new, expected):
    assert replaced(source, kind, old, new) == expected


@pytest.mark.parametrize(
    ("kind", "source", "old", "new"),
    [
        ("md", "use `x` aqui", "\ufffc aqui", "aqui"),
        ("md", "de **de** novo", "de de", "de"),  # would leave "****"
        ("md", "um 1. dois", "um ", ""),  # would start a list
        ("html", "um<br>dois", "um\ndois", "umdois"),
        ("tex", "a \\bf{}b", "b", "b\n\nc"),
        ("tex", "o pa\\'\\i{}s $x$", "\ufffc", "x"),
    ],
)
def test_an_edit_that_would_damage_markup_is_left_out(kind, source, old, new):
    assert replaced(source, kind, old, new) == source


def test_the_other_edits_are_made_around_one_that_is_left_out():
    doc = document("à pé\n\nde **de** novo\n\nà prazo", "md")
    first, harmful, last = (
        edit_of(doc, *change) for change in [("à pé", "a pé"), ("de de", "de"), ("à pr", "a pr")]
    )
    edits = [last, harmful, first, edit_of(doc, "pé", "cavalo")]
    assert doc.feasible(edits) == [first, last]
    assert doc.rewrite(edits) == "a pé\n\nde **de** novo\n\na prazo".encode()


@pytest.mark.parametrize("joint", ["\n\n", " "])
def test_the_file_is_read_a_few_times_however_many_edits_are_left_out(monkeypatch, joint):
    doc = document(joint.join(["Um **x**ato.", "Um **x**ato, outro xato."] * 100), "md")
    edits = [
        Edit(paragraph, *found.span(), "ato")
        for paragraph in doc.paragraphs
        for found in re.finditer("xato", paragraph.text)
    ]
    readings, read = [], markdown.paragraphs
    monkeypatch.setattr(markdown, "paragraphs", lambda *args: readings.append(1) or read(*args))
    assert doc.rewrite(edits) == doc.data.replace(b"outro xato", b"outro ato")
    assert len(readings) <= 4


def test_an_edit_that_would_hide_the_rest_of_the_file_costs_no_other():
    doc = document("é~~~ um\n\num xis\n\num xale", "md")
    edits = [edit_of(doc, *change) for change in [("é", ""), ("xis", "giz"), ("xale", "vale")]]
    assert doc.feasible(edits) == edits[1:]


FRAGMENTS = {
    "txt": "\t \r \r\n \f",
    "md": "* ** _ ` ``` $ [ ](x) ![ <b> </b> <code> <div> &amp; \\ \\* > - # | ~~ [^1] {{ }} \r\n"
    ' !!!a ??? === " --- <pre> </pre> <!-- --> <x-a> {%a%} {%enda%} <p\tlang=en>',
    "html": "<p> </p> <b> </b> <code> </code> <br> <!-- --> &agrave; &# & < > <![ <script> \r\n"
    " <x-a> </x-a> <q> </q> <i\tclass=a> </i> <i\tlang=en> &x; <? {%a%} {%enda%}",
    "tex": "{ } [ ] $ % \\ \\\\ \\' \\i \\c \\emph \\footnote \\novo \\item \\begin{a} \\end{a} "
    "\\begin{document} \\begin \\verb ~ -- & \r\n"
    " \\enquote \\iffalse \\else \\fi \\title \\input \\textenglish \\selectlanguage \\tt"
    " \\begin{frame} \\begin{block} \\begin{otherlanguage} \\epigraph \\citep",
}


def sources(kind):
    words = ["casa", "é", "a\u0300", "🙂", " ", " ", "\n", "\n\n", ",", "."]
    return st.lists(st.sampled_from(words + FRAGMENTS[kind].split(" ")), max_size=14).map("".join)


@pytest.mark.parametrize("kind", FRAGMENTS)
@given(data=st.data())
def test_any_source_is_refused_or_mapped_and_edited_faithfully(kind, data):
    source = data.draw(sources(kind))
    try:
        doc = document(source, kind)
    except formats.FormatError:
        return
    for paragraph in doc.paragraphs:
        for word in re.finditer("casa", paragraph.text):
            assert source[slice(*doc.span(paragraph, *word.span()))] == "casa"
            changed = doc.rewrite([Edit(paragraph, *word.span(), "cosa")]).decode()
            assert changed.replace("cosa", "casa") == source
            assert "cosa" in changed or kind != "txt"
        for offset in range(len(paragraph.text)):
            start, end = doc.span(paragraph, offset, offset + 1)
            assert 0 <= start <= end <= len(source)
