"""Small documents of every kind, and ways to read and edit them in a line."""

import io
import zipfile

from aprumo import formats

ODT = "application/vnd.oasis.opendocument.text"
ODF_NAMESPACES = (
    " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in [
            ("office", "office"),
            ("text", "text"),
            ("style", "style"),
            ("table", "table"),
            ("draw", "drawing"),
            ("fo", "xsl-fo-compatible"),
        ]
    )
    + ' xmlns:loext="urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0"'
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


def _odf(root, body, styles):
    return (
        f'<office:{root} {ODF_NAMESPACES} office:mimetype="{ODT}" office:version="1.3">'
        f"<office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:text>{body}</office:text></office:body></office:{root}>"
    )


def odt(body, styles="", extra=()):
    content = _odf("document-content", body, styles)
    return zipped({"mimetype": ODT, "content.xml": content, **dict(extra)})


def flat_odt(body, styles=""):
    return f'<?xml version="1.0" encoding="UTF-8"?>\n\n{_odf("document", body, styles)}\n'.encode()


def docx(body, **others):
    """`others` are the contents of parts such as the styles and the settings."""
    contents = {"document": f"<w:body>{body}</w:body>", **others}
    types = "".join(
        f'<Override PartName="/word/{name}.xml" ContentType="application/vnd.openxmlformats-'
        f'officedocument.wordprocessingml.{name.replace("document", "document.main")}+xml"/>'
        for name in contents
    )
    namespace = "http://schemas.openxmlformats.org/package/2006/content-types"
    parts = {
        f"word/{name}.xml": f"<w:{name} {WORD_NAMESPACES}>{content}</w:{name}>"
        for name, content in contents.items()
    }
    return zipped({"[Content_Types].xml": f'<Types xmlns="{namespace}">{types}</Types>', **parts})


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def field(instruction, result):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{mark}"/></w:r>' for mark in ("begin", "separate", "end")
    )
    code = f"<w:r><w:instrText>{instruction}</w:instrText></w:r>"
    return begin + code + separate + (run(result) if result else "") + end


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
