"""Files that LibreOffice wrote are checked and fixed, and it opens them again as they were."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from support.documents import flat_odt

SOURCE = Path(__file__).with_name("relatorio.fodt")
PROGRAM = shutil.which("soffice")

pytestmark = [
    pytest.mark.writer,
    pytest.mark.xdist_group("writer"),
    pytest.mark.skipif(PROGRAM is None, reason="needs LibreOffice Writer"),
]


def convert(folder, kind, *files):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [PROGRAM, profile, "--headless", "--convert-to", kind, "--outdir", folder, *files]
    # LibreOffice's Python takes its library from the first python3 on the PATH: pyenv's kills it.
    bare = {"HOME": str(folder), "PATH": "/usr/bin:/bin", "LANG": "C.UTF-8"}
    done = subprocess.run(command, env=bare, capture_output=True, text=True, timeout=180)
    assert done.returncode == 0, done.stdout + done.stderr


def as_opened(path):
    """The styles and the content of a flat copy, without what differs between any two saves."""
    flat = path.read_text(encoding="utf-8")
    return re.sub(
        r'(xml:id|text:id|text:change-id)="\w+"', "", flat[flat.index("<office:styles>") :]
    )


def test_odt_and_docx_are_fixed_and_keep_their_formatting(check, aprumo, tmp_path):
    kinds = "odt", "docx"
    for kind in kinds:
        convert(tmp_path, kind, SOURCE)
        written = tmp_path / f"relatorio.{kind}"
        shutil.copy(written, f"before-{kind}.{kind}")
        fixed = written.rename(f"after-{kind}.{kind}")
        findings = check("--format", "json", fixed).findings
        # The body, a link, a frame, a cell and the header; not code, a comment or a deletion.
        expected = ["foi", "a", "à chover", *["à pé"] * 4]
        assert sorted(finding["text"] for finding in findings) == sorted(expected)
        assert (findings[0]["line"], findings[0]["column"]) == (2, 14)
        spacing = aprumo("check", "--only", "tipografia", "--format", "json", fixed).findings
        assert all("Todos" in finding["text"] or not finding["text"].strip() for finding in spacing)
        assert len(spacing) <= 1
        assert check("--fix", fixed).out.endswith("Applied 6 fixes. 1 finding left in 1 file.\n")

    convert(tmp_path, "fodt", *tmp_path.glob("*-*.*"))
    for kind in kinds:
        before, after = (
            as_opened(tmp_path / f"{when}-{kind}.fodt") for when in ("before", "after")
        )
        assert 'fo:font-weight="bold"' in after and "#cc0000" in after
        for wrong, right in [
            (">à<", ">a<"),
            ("Voltaram a", "Voltaram à"),
            *((f"{word} à", f"{word} a") for word in ("Passeio", "roteiro", "começou", "vieram")),
        ]:
            assert wrong in before
            before = before.replace(wrong, right)
        assert after == before
        flat = tmp_path / f"before-{kind}.fodt"
        assert "Applied 6 fixes" in check("--fix", flat).out
        assert as_opened(flat) == after


def test_a_document_s_marks_count_as_libreoffice_saves_them(check, write, tmp_path):
    properties = {
        "sem": 'fo:language="zxx" fo:country="none"',
        "fr": 'fo:language="fr" fo:country="FR"',
    }
    styles = "".join(
        f'<style:style style:name="{name}" style:family="text">'
        f"<style:text-properties {its}/></style:style>"
        for name, its in properties.items()
    )
    mark = '<text:reference-mark-{} text:name="ZOTERO_ITEM CSL_CITATION"/>'.format
    paragraphs = [
        "Um <loext:content-control>foi à pé</loext:content-control>.",
        '<text:span text:style-name="fr">Dois não foi à pé.</text:span>',
        '<text:span text:style-name="sem">Três foi à pé.</text:span>',
        'Quatro <loext:content-control loext:showing-place-holder="true">à pé'
        "</loext:content-control>.",
    ]
    body = "".join(f"<text:p>{inside}</text:p>" for inside in paragraphs)
    only_odt = f"<text:p>Cinco {mark('start')}à pé{mark('end')}.</text:p>"
    for kind, more in (("odt", only_odt), ("docx", "")):
        convert(tmp_path, kind, write("marcas.fodt", flat_odt(body + more, styles)))
        findings = check("--format", "json", f"marcas.{kind}").findings
        assert [(each["line"], each["safe"]) for each in findings] == [(1, True), (2, False)]
