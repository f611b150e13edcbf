"""Objects, containers and a document's own marks: what is read, and what may be changed unseen."""

import pytest

from aprumo import formats
from aprumo.document import Finding
from support.documents import document, docx, field, flat_odt, odt, prose, replaced, run, zipped

WRONG = "Ela voltou à sorrir"
ENGLISH = "It was the end of it"


def state(doc):
    """What becomes of a safe fix of the "à" of WRONG."""
    for paragraph in doc.paragraphs:
        if (at := paragraph.text.find("à sorrir")) >= 0:
            finding = Finding(at, at + 8, "r", "c", "", "", ("a sorrir",), safe=True)
            return "fixed" if paragraph.vetted(finding).safe else "reported"
    return "said" if doc.skipped else "left"


def word(inside, **parts):
    return document(docx(f"<w:p>{inside}</w:p>", **parts), "docx")


def control(properties, inside=None):
    inside = run(WRONG) if inside is None else inside
    return f"<w:sdt><w:sdtPr>{properties}</w:sdtPr><w:sdtContent>{inside}</w:sdtContent></w:sdt>"


def language(tag):
    return f'<w:lang w:val="{tag}"/>'


@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        (control(""), "fixed"),
        (field(" FORMTEXT ", WRONG), "fixed"),
        (run(WRONG, '<w:noProof w:val="0"/>' + language("pt-PT")), "fixed"),
        (run(WRONG, "<w:noProof/>"), "said"),
        (run(WRONG, '<w:rStyle w:val="Filho"/>'), "said"),
        (run(WRONG, language("es-ES")), "reported"),
        (run("Ela vol") + run("tou à sorrir", language("en-US")), "reported"),
        (run(f"{ENGLISH} à sorrir", language("en-US")), "said"),
        (control('<w:dataBinding w:xpath="/a"/>'), "reported"),
        (control('<w:lock w:val="sdtContentLocked"/>'), "said"),
        (control('<w:lock w:val="sdtLocked"/>'), "fixed"),
        (control("<w:showingPlcHdr/>"), "left"),
        (control("<w:dropDownList/>"), "left"),
        (control('<w:tag w:val="MENDELEY_CITATION_v3"/>'), "left"),
        (field("ADDIN ZOTERO_ITEM", WRONG), "left"),
        (f'<w:bookmarkStart w:id="1" w:name="ZOTERO_BREF_a"/>{run(WRONG)}', "left"),
        (
            f'<w:bookmarkStart w:id="1" w:name="ZOTERO_a"/><w:bookmarkEnd w:id="1"/>{run(WRONG)}',
            "fixed",
        ),
        (f"<w:novo>{run(WRONG)}</w:novo>", "said"),
        ("<w:novo/>" + run(" à sorrir"), "reported"),
        (run("Voltou à sorrir") + "<w:r><w:novo/></w:r>", "reported"),
        (run("Voltou à ") + f"<w:del>{run('casa')}</w:del>" + run("sorrir"), "reported"),
        (run("Voltou à sorrir ") + "<w:novo/>", "fixed"),
    ],
)
def test_word_marks(inside, expected):
    styles = (
        '<w:style w:styleId="Pai"><w:rPr><w:noProof/></w:rPr></w:style>'
        '<w:style w:styleId="Filho"><w:basedOn w:val="Pai"/></w:style>'
    )
    assert state(word(inside, styles=styles)) == expected


@pytest.mark.parametrize(
    ("text", "properties", "expected"),
    [
        (WRONG, "", "fixed"),
        (WRONG, language("en-US"), "fixed"),
        (WRONG, language("fr-FR"), "reported"),
        (f"{ENGLISH} à sorrir", "", "reported"),
    ],
)
def test_the_language_of_a_template_does_not_keep_portuguese_from_being_fixed(
    text, properties, expected
):
    default = f"<w:rPrDefault><w:rPr>{language('en-US')}</w:rPr></w:rPrDefault>"
    doc = word(run(text, properties), styles=f"<w:docDefaults>{default}</w:docDefaults>")
    assert state(doc) == expected


@pytest.mark.parametrize(
    ("edit", "on", "inside", "expected"),
    [
        ("readOnly", "1", control(""), "reported"),
        ("forms", "1", run(WRONG), "reported"),
        ("forms", "1", field("FORMTEXT", WRONG), "fixed"),
        ("readOnly", "0", run(WRONG), "fixed"),
    ],
)
def test_a_protected_word_document(edit, on, inside, expected):
    settings = f'<w:documentProtection w:edit="{edit}" w:enforcement="{on}"/>'
    assert state(word(inside, settings=settings)) == expected


ODF_STYLES = "".join(
    f'<style:style style:name="{name}" style:family="text">'
    f"<style:text-properties {properties}/></style:style>"
    for name, properties in [
        ("sem", 'fo:language="zxx"'),
        ("en", 'fo:language="en"'),
        ("pt", 'fo:language="pt"'),
        ("oculto", 'text:display="none"'),
        ("caixa", 'fo:text-transform="uppercase"'),
    ]
)


def span(style, inside=WRONG):
    return f'<text:span text:style-name="{style}">{inside}</text:span>'


def citation(kind, name):
    return f'<text:{kind}-start text:name="{name}"/>{WRONG}<text:{kind}-end text:name="{name}"/>'


@pytest.mark.parametrize("make", [odt, flat_odt])
@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        (f"<loext:content-control>{WRONG}</loext:content-control>", "fixed"),
        (f"<text:text-input>{WRONG}</text:text-input>", "fixed"),
        (
            f'<loext:content-control loext:showing-place-holder="true">{WRONG}'
            "</loext:content-control>",
            "left",
        ),
        (f"<text:placeholder>{WRONG}</text:placeholder>", "left"),
        (span("sem"), "said"),
        (span("en"), "reported"),
        (span("en", span("pt")), "fixed"),
        (span("oculto"), "left"),
        (citation("reference-mark", "ZOTERO_ITEM CSL_CITATION {}"), "left"),
        (citation("bookmark", "Mendeley_Bookmark_a"), "left"),
        (citation("bookmark", "meu"), "fixed"),
        (f'<loext:fieldmark-start loext:type="x.FORMTEXT"/>{WRONG}<loext:fieldmark-end/>', "fixed"),
        (f'<loext:fieldmark-start loext:type="x.UNHANDLED"/>{WRONG}<loext:fieldmark-end/>', "left"),
        (f"<loext:novo>{WRONG}</loext:novo>", "said"),
        ("<loext:novo/> à sorrir", "reported"),
        (
            f'</text:p><text:section text:protected="true"><text:p>{WRONG}</text:p>'
            "</text:section><text:p>",
            "said",
        ),
        (
            f"</text:p><text:section><text:section-source/><text:p>{WRONG}</text:p></text:section><text:p>",
            "reported",
        ),
    ],
)
def test_opendocument_marks(make, inside, expected):
    assert state(document(make(f"<text:p>{inside}</text:p>", ODF_STYLES), "odt")) == expected


@pytest.mark.parametrize(
    ("kind", "source", "expected"),
    [
        ("md", "Um.\n\n---\n@\n\nDois.\n\n---\n", "fixed"),
        ("md", "---\n@\n---\n", "fixed"),
        ("md", "---\n# nota\nTitle: @\n---\n", "left"),
        ("md", "Um.\n\n---\nlayout: @\n---\n", "left"),
        ("md", '??? tip "@"\n    Certo.', "fixed"),
        ("md", '!!! note\n\n    Um.\n\n    === "Aba"\n        @', "fixed"),
        ("md", "!!! Aviso @", "fixed"),
        ("md", "!!! note\n    Um.\n\n        @", "left"),
        ("md", "```{warning}\n@\n```", "fixed"),
        ("md", "```{note}\n" + "a\n" * 60 + "@", "left"),
        ("md", "> [!NOTE]\n> @", "fixed"),
        ("md", "> @", "reported"),
        ("md", "{% codeblock %}\nx\n\n@\n{% endcodeblock %}", "left"),
        ("md", "{{< highlight go >}}\n@\n{{< /highlight >}}", "left"),
        ("md", "{% novo %}\n@\n{% endnovo %}", "reported"),
        ("md", "{% if a %}\n@\n{% endif %}", "fixed"),
        ("md", "Use `{% highlight %}`. @. E `{% endhighlight %}`.", "fixed"),
        ("md", "<div><script>\n\n@\n</script></div>", "left"),
        ("md", "<div><!-- a\n\n@\n--></div>", "left"),
        ("md", "<div><pre>a\n\nb\n</pre>\n</div>\n\n@", "fixed"),
        ("md", "<div><pre>a\n\n@", "fixed"),
        ("md", '<div lang="en">\n\n@\n\n</div>', "reported"),
        ("md", '<div lang="en">\n\nThe end.\n\n</div>\n\n@', "fixed"),
        ("html", "<app-root><p>@</p></app-root>", "fixed"),
        ("html", "<p><x-nota>@</x-nota>", "reported"),
        ("html", "<p><x-code>f(x) = @</x-code>", "said"),
        ("html", '<p spellcheck="false">@', "said"),
        ("html", '<p translate="no">@', "reported"),
        ("html", '<html lang="en"><p>@', "fixed"),
        ("html", '<p lang="en">The end <span lang="pt-BR">@</span>', "fixed"),
        ("html", '<div class="sourceCode">@</div>', "left"),
        ("html", "<?php $a->b; " + "// x\n" * 500 + "echo '@'; ?>", "left"),
        ("html", "<p>{{ f({a: '@'}) }}", "left"),
        ("tex", r"\title{@}\begin{document}\end{document}", "fixed"),
        ("tex", "% \\title{@}\n\\begin{document}\\end{document}", "left"),
        ("tex", r"\IBGEtab{}{}{\fonte{@}}", "fixed"),
        ("tex", r"\begin{frame}[fragile]{Um}{@}\end{frame}", "fixed"),
        ("tex", r"\begin{block}{@}\end{block}", "fixed"),
        ("tex", r"\begin{resumo}[Resumo]{@}\end{resumo}", "fixed"),
        ("tex", r"\item[@] Sim.", "fixed"),
        ("tex", r"\iffalse \ifx ab \else c \fi @ \fi", "left"),
        ("tex", r"\iffalse \ifx ab \else c \fi \else @ \fi", "fixed"),
        ("tex", r"\novo{@}", "said"),
        ("tex", "\\novo{a}\n{@}", "reported"),
        ("tex", r"\begin{novo}@\end{novo}", "reported"),
        ("tex", r"\newtheorem{novo}{Lema}\begin{novo}@\end{novo}", "fixed"),
        ("tex", r"\DefineVerbatimEnvironment{novo}{Verbatim}{}\begin{novo}{ @\end{novo}", "left"),
        ("tex", r"\newminted{c}{}\begin{ccode}@\end{ccode}", "left"),
        ("tex", "\\MakeShortVerb{\\|}\nUse |@|.", "left"),
        ("tex", r"\begin{center}\ttfamily @\end{center}", "reported"),
        ("tex", r"\selectlanguage{english}@", "reported"),
        ("tex", r"\selectlanguage{english}The end.\par\selectlanguage{brazil}@", "fixed"),
        ("tex", r"\begin{otherlanguage*}{english}The end.\end{otherlanguage*}@", "fixed"),
        ("tex", r"\begin{english}The end \textportuguese{@}\end{english}", "fixed"),
        ("tex", r"Voltou à \citep{a} sorrir", "reported"),
        ("tex", r"Voltou à {\bf sorrir}", "fixed"),
    ],
    ids=lambda value: value[:40],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_markup(kind, source, expected, line_end):
    assert state(document(source.replace("@", WRONG).replace("\n", line_end), kind)) == expected


@pytest.mark.parametrize(
    ("kind", "source"),
    [
        ("html", 'Veja <span class="bi bi-star"></span>, sim.'),
        ("html", 'Veja <i class="material-icons">star</i>, sim.'),
        ("html", "Veja <x-icon/>, sim."),
        ("html", "Veja <video src=a></video>, sim."),
        ("html", "Veja &produto;, sim."),
        ("html", "Veja <script>escreve()</script>, sim."),
        ("md", "Veja <nome></nome>, sim."),
        ("md", "Veja [](a.md), sim."),
        ("md", "Veja {ref}`a`, sim."),
        ("tex", r"Veja \textenglish{the end}, sim."),
        (
            "odt",
            odt("<text:p>Veja <text:bibliography-mark>[1]</text:bibliography-mark>, sim.</text:p>"),
        ),
        ("odt", odt("<text:p>Veja <loext:content-control/>, sim.</text:p>")),
        ("odt", odt("<text:p>Veja <text:hidden-text/>, sim.</text:p>")),
        ("docx", docx(f"<w:p>{run('Veja ')}{control('', '')}{run(', sim.')}</w:p>")),
        (
            "docx",
            docx(f"<w:p>{run('Veja ')}{field('FORMTEXT', chr(0x2002) * 5)}{run(', sim.')}</w:p>"),
        ),
        ("docx", docx(f"<w:p>{run('Veja ')}<w:r><w:pict/></w:r>{run(', sim.')}</w:p>")),
        ("docx", docx(f"<w:p>{run('Veja')}{run(' isto', '<w:noProof/>')}{run(', sim.')}</w:p>")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_object_keeps_its_place_in_the_sentence(kind, source):
    assert prose(source, kind) == ["Veja ¤, sim."]


def test_text_deleted_in_place_is_left_out_and_inserted_text_is_read():
    regions = "".join(
        f'<text:changed-region text:id="{kind}"><text:{kind}/></text:changed-region>'
        for kind in ("deletion", "insertion")
    )
    changed = '<text:change-start text:change-id="{0}"/>{1}<text:change-end text:change-id="{0}"/>'
    deleted = changed.format("deletion", "velho.</text:p><text:p>Outro ")
    body = f"<text:p>Um {deleted}{changed.format('insertion', 'novo')}.</text:p>"
    data = flat_odt(f"<text:tracked-changes>{regions}</text:tracked-changes>{body}")
    assert prose(data, "fodt") == ["Um novo."]


def test_a_fix_of_spaces_never_takes_hidden_latex_with_it():
    source = r"Um \iffalse rascunho \fi \def\a{b} dois"
    assert "rascunho" in replaced(source, "tex", "Um dois", "Um, dois")
    assert "\\def\\a{b}" in replaced(source, "tex", "Um dois", "Umdois")


@pytest.mark.parametrize(
    ("kind", "source"),
    [
        ("docx", docx(f"<w:p>{run('chile', '<w:caps/>')}</w:p>")),
        ("odt", odt(f"<text:p>{span('caixa', 'chile')}</text:p>", ODF_STYLES)),
        ("html", '<p style="text-transform: uppercase">chile'),
        ("tex", r"\MakeUppercase{chile}"),
    ],
    ids=["docx", "odt", "html", "tex"],
)
def test_no_capital_is_asked_for_in_text_that_is_shown_in_capitals(kind, source):
    capital, other = (Finding(0, 5, "r", "c", "", "", (fix,)) for fix in ("Chile", "xale"))
    (paragraph,) = document(source, kind).paragraphs
    assert (paragraph.vetted(capital), paragraph.vetted(other)) == (None, other)
    assert document("chile", "txt").paragraphs[0].vetted(capital) == capital


def styled(*names):
    return "".join(f'<w:p><w:pPr><w:pStyle w:val="{n}"/></w:pPr>{run("a")}</w:p>' for n in names)


@pytest.mark.parametrize(
    ("kind", "source"),
    [
        ("md", "# a\n\n> b\n\nc"),
        ("html", "<h2>a</h2><blockquote><p>b</blockquote><p>c"),
        ("tex", r"\section{a}\begin{citacao}b\footnote{c}\end{citacao}"),
        (
            "odt",
            odt(
                '<text:h>a</text:h><text:p text:style-name="P1">b</text:p><text:p>c</text:p>',
                '<style:style style:name="P1" style:family="paragraph"'
                ' style:parent-style-name="Quotations"/>',
            ),
        ),
        (
            "docx",
            docx(
                styled("Ttulo1", "ABNT", "Licitacao"),
                styles='<w:style w:styleId="Ttulo1"><w:name w:val="heading 1"/></w:style>'
                '<w:style w:styleId="ABNT"><w:name w:val="Citação longa"/></w:style>',
            ),
        ),
    ],
    ids=["md", "html", "tex", "odt", "docx"],
)
def test_headings_and_quotations_are_told_by_their_style(kind, source):
    assert [p.style for p in document(source, kind).paragraphs] == ["heading", "quotation", ""]


@pytest.mark.parametrize(
    ("text", "is_read"),
    [
        ("Os menino chegou cedo.", True),
        ("O trabalho de Schwarzkopf não usa benchmarks.", True),
        ("Considerações finais", True),
        ("Este trabajo analiza la política de educación.", False),
        ("A case study", False),
        ("Questo lavoro analizza una teoria.", False),
        ("Cette étude porte sur le Brésil.", False),
    ],
)
def test_a_passage_marked_as_foreign_is_read_only_if_it_plainly_is_portuguese(text, is_read):
    source = f'<p lang="en">{text}'
    assert prose(source, "html") == ([text] if is_read else [])
    whole = formats.from_bytes(source.encode(), "a.html", proofing=False)
    assert [paragraph.text for paragraph in whole.paragraphs] == [text]


@pytest.mark.parametrize("mark", ["del", "moveFrom"])
def test_a_sentence_goes_on_past_a_paragraph_mark_that_is_gone(mark):
    first = f"<w:p><w:pPr><w:rPr><w:{mark}/></w:rPr></w:pPr>{run('Um ')}</w:p>"
    data = docx(f"{first}<w:bookmarkEnd/><w:p>{run('dois')}</w:p>{first}<w:sectPr/>")
    assert prose(data, "docx") == ["Um dois", "Um"]


def relationships(**targets):
    each = (f'<Relationship Type="x/{kind}" Target="{to}"/>' for kind, to in targets.items())
    return f"<Relationships>{''.join(each)}</Relationships>"


def test_word_parts_are_found_by_their_relationships_in_any_case():
    text = '<w:x xmlns:w="w"><w:body><w:p><w:r><w:t>{}</w:t></w:r></w:p></w:body></w:x>'.format
    data = zipped(
        {
            "[content_types].xml": '<Types><Default Extension="xml" ContentType="a"/></Types>',
            "_rels/.rels": relationships(officeDocument="/Texto/Meu%20Doc.xml"),
            "texto/meu doc.xml": text("corpo"),
            "texto/_rels/meu doc.xml.rels": relationships(footer="../pe.xml", aFChunk="b.htm"),
            "pe.xml": text("à pé"),
            "texto/b.htm": "",
        }
    )
    assert prose(replaced(data, "docx", "à", "a"), "docx") == ["corpo", "a pé"]
    assert document(data, "docx").included == ["texto/b.htm"]


@pytest.mark.parametrize(
    ("before", "old", "new", "after"),
    [
        ("&quot;à pé&quot;<!-- a -->&#233;", "à", "a", "&quot;a pé&quot;<!-- a -->&#233;"),
        (
            "<text:span  a='>'></text:span>à\r\n pé",
            "à",
            "a",
            "<text:span  a='>'></text:span>a\r\n pé",
        ),
        (
            'um<text:s text:c="3"/>d<text:s />e',
            "m   d",
            "m  d",
            'um<text:s text:c="2"/>d<text:s />e',
        ),
        ("bem<text:s/>vindo", "m v", "m-v", "bem<text:span>-</text:span>vindo"),
    ],
)
def test_a_flat_file_keeps_every_other_byte(before, old, new, after):
    source, expected = (flat_odt(f"<text:p>{inside}</text:p>") for inside in (before, after))
    assert replaced(source, "fodt", old, new) == expected
