"""In documents built from prose, code and unknown objects, the commands change the prose alone."""

import io
import random
import zipfile
from xml.etree.ElementTree import canonicalize

import pytest

from support.documents import docx, field, flat_odt, odt, run

# Each command changes both of these, and must change the first wherever it stands.
PROSE = "Fez o {flight} {a} pé"
BAIT = "um vôo à pé , sim"

ODF = (
    ["@", "<text:span>@</text:span>", "<loext:content-control>@</loext:content-control>"],
    [
        '<text:span text:style-name="Source_20_Text">@</text:span>',
        "<text:bibliography-mark>@</text:bibliography-mark>",
        '<loext:novo loext:a="@"/>',
        "<text:novo>@</text:novo>",
        '<text:bookmark-start text:name="ZOTERO_1"/>@<text:bookmark-end text:name="ZOTERO_1"/>',
    ],
    ['<text:p text:style-name="Preformatted_20_Text">@</text:p>'],
    ["<text:p>@</text:p>", "<text:h>@</text:h>", "<text:list><text:p>@</text:p></text:list>"],
)
# For each kind: inline prose, inline objects, blocks of code, and blocks of prose.
MARKUP = {
    "md": (
        ["@", "**@**", "[@](a.md)"],
        ["`@`", "$@$", "{{ '@' }}", '<x-a b="@"/>', '<i class="a"></i>', "![@](a.png)", "[[@]]"],
        [
            "```\n@\n```",
            "{% highlight c %}\n\n@\n{% endhighlight %}",
            "<div><pre>\nx\n\n@\n</pre></div>",
            "<!--\n\n@\n-->",
        ],
        ["@", "## @", "- @", '!!! note "Nota"\n    @', "| a |\n|---|\n| @ |"],
    ),
    "html": (
        ["@", "<b>@</b>", '<a href="a">@</a>'],
        ["<code>@</code>", "<x-a>@</x-a>", '<img alt="@">', '<i class="a"></i>', "<?= '@' ?>"],
        ["<pre>@</pre>", "<div><script>'@'</script></div>", "<!-- @ -->"],
        ["<p>@</p>", "<h2>@</h2>", "<x-card><p>@</p></x-card>"],
    ),
    "tex": (
        ["@", r"\emph{@}", r"\foreignlanguage{brazil}{@}"],
        [r"\verb|@|", "$@$", r"\novo{@}", r"\novo[@]{a}", r"\texttt{@}", r"\cite[@]{a}"],
        [
            "\\begin{verbatim}\n@\n\\end{verbatim}",
            "\\begin{codigo}\n@\n\\end{codigo}",
            "% @",
            r"\iffalse @ \fi",
        ],
        ["@", r"\section{@}", r"\begin{frame}{@}\end{frame}", r"\legend{@}"],
    ),
    "odt": ODF,
    "fodt": ODF,
    "docx": (
        [
            run("@"),
            field("FORMTEXT", "@"),
            f"<w:sdt><w:sdtContent>{run('@')}</w:sdtContent></w:sdt>",
        ],
        [
            run("@", "<w:noProof/>"),
            field("ADDIN ZOTERO_ITEM", "@"),
            f"<w:novo>{run('@')}</w:novo>",
            '<w:r><w:novo w:a="@"/></w:r>',
        ],
        [f'<w:p><w:pPr><w:pStyle w:val="Source Code"/></w:pPr>{run("@")}</w:p>'],
        ["<w:p>@</w:p>", "<w:tbl><w:tr><w:tc><w:p>@</w:p></w:tc></w:tr></w:tbl>"],
    ),
}
PACKED = {"odt": odt, "fodt": flat_odt, "docx": docx}
# What stands on either side of an object. Each would be fixed if the object were nothing.
AROUND = [
    (" com ", ", e "),
    (" com ", " , e "),
    (" (", " ) e "),
    (" e à ", " pé. "),
    (" e vôo", " e "),
]


def build(kind, seed, flight="vôo", a="à"):
    """The same seed gives the same document, but for those two words of its prose."""
    choice = random.Random(seed).choice
    spans, objects, code, blocks = MARKUP[kind]
    plain = run if kind == "docx" else str

    def prose():
        return choice(spans).replace("@", PROSE.format(flight=flight, a=a))

    def sentence():
        before, after = choice(AROUND)
        inline = choice(objects).replace("@", BAIT)
        return prose() + plain(before) + inline + plain(after) + prose() + plain(".")

    parts = (
        choice(code).replace("@", BAIT)
        if choice([1, 0, 0])
        else choice(blocks).replace("@", sentence())
        for _ in range(12)
    )
    source = "\n\n".join(parts)
    return PACKED[kind](source) if kind in PACKED else source.encode()


def content(data):
    if not data.startswith(b"PK"):
        return data.decode()
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = [name for name in archive.namelist() if name.endswith(".xml")]
        return [canonicalize(archive.read(name).decode()) for name in parts]


@pytest.mark.parametrize("kind", MARKUP)
@pytest.mark.parametrize("command", ["check", "normalize"])
def test_only_the_prose_changes(aprumo, write, rule_dir, kind, command):
    paths = {seed: write(f"{seed}.{kind}", build(kind, seed)) for seed in range(12)}
    if command == "check":
        rules = "--rules", rule_dir, "--only", "teste-crase,tipografia"
        result, changed = aprumo("check", "--fast", "--fix", "-j1", *rules, "."), {"a": "a"}
    else:
        result, changed = aprumo("normalize", "--from=1943", "--in-place", "."), {"flight": "voo"}
    assert result.status != 2, result.err
    for seed, path in paths.items():
        assert content(path.read_bytes()) == content(build(kind, seed, **changed))
