"""Small documents of every kind, and ways to read and edit them in a line."""

import io
import zipfile

from aprumo import formats

ODF_NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in [
        ("office", "office"),
        ("text", "text"),
        ("style", "style"),
        ("table", "table"),
        ("draw", "drawing"),
    ]
)
WORD_NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)


def zipped(parts):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, data in parts.items():
            method = zipfile.ZIP_STORED if name == "mimetype" else zipfile.ZIP_DEFLATED
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return output.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def odt(body, styles="", extra=()):
    content = (
        f"<office:document-content {ODF_NAMESPACES}>"
        f"<office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:text>{body}</office:text></office:body></office:document-content>"
    )
    mimetype = "application/vnd.oasis.opendocument.text"
    return zipped({"mimetype": mimetype, "content.xml": content, **dict(extra)})


def docx(body):
    types = (
        '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-'
        'officedocument.wordprocessingml.document.main+xml"/></Types>'
    )
    document = f"<w:document {WORD_NAMESPACES}><w:body>{body}</w:body></w:document>"
    return zipped({"[Content_Types].xml": types, "word/document.xml": document})


def document(source, kind):
    data = source if isinstance(source, bytes) else source.encode()
    return formats.from_bytes(data, f"texto.{kind}")


def prose(source, kind):
    """The paragraphs, with "¤" for the placeholder, which editors show badly."""
    return [p.text.replace("\ufffc", "¤") for p in document(source, kind).paragraphs]


def edit_of(doc, old, new):
    paragraph = next(p for p in doc.paragraphs if old in p.text)
    start = paragraph.text.index(old)
    return formats.Edit(paragraph, start, start + len(old), new)


def replaced(source, kind, old, new):
    """`source`, as text or bytes, after the prose `old` is changed to `new`."""
    doc = document(source, kind)
    data = doc.rewrite([edit_of(doc, old, new)])
    return data if isinstance(source, bytes) else data.decode()
