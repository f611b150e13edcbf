"""Peak memory of `aprumo check --fix` on the costliest files that the limits allow.

    python benchmarks/files.py [NAME ...]

Paragraphs repeat, so little is analysed: this measures reading, rereading and writing.
"""

from __future__ import annotations

import io
import os
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from aprumo.formats import limits

# One character outside the basic plane makes Python keep four bytes for each of a text's.
WRONG = "Logo começou à chover 🙂."
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
TYPES = (
    '<Types><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-'
    'officedocument.wordprocessingml.document.main+xml"/></Types>'
)
PARAGRAPHS = limits.MOST_PARAGRAPHS - 10
XML = limits.XML_LIMIT - 1_000_000  # a fix may add attributes
# With WRONG, two of these fill a paragraph's share of the most characters allowed.
RUN = "🙂 Ana vê o mar e o céu da sua ilha"[: (limits.MOST_CHARACTERS // PARAGRAPHS - 38) // 2]


def repeated(paragraph: str) -> str:
    """The most paragraphs allowed, with the most findings."""
    flawed = limits.MOST_FINDINGS - 10
    return paragraph * flawed + paragraph.replace("à", "a") * (PARAGRAPHS - flawed)


def docx() -> bytes:
    runs = f"<w:r><w:t>{WRONG} {RUN}</w:t><w:tab/><w:t>{RUN}</w:t></w:r>"
    body = repeated(f"<w:p>{runs}</w:p>")
    spare = limits.MOST_XML_TAGS - body.count("<") - 100
    body += ("<w:a/>" + " " * ((XML - len(body.encode())) // spare - 7)) * spare
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("[Content_Types].xml", TYPES)
        archive.writestr(
            "word/document.xml", f"<w:document {WORD}><w:body>{body}</w:body></w:document>"
        )
        picture = os.urandom(limits.OFFICE_LIMIT - 3_000_000)
        archive.writestr("word/media/a.png", picture, zipfile.ZIP_STORED)
    return output.getvalue()


def flat() -> bytes:
    names = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "text")
    )
    body = repeated(f"<text:p>{WRONG}<text:tab/>{RUN}<text:tab/>{RUN}</text:p>")
    spare = limits.MOST_XML_TAGS - body.count("<") - 100
    body += ("<a/>" + " " * ((XML - len(body.encode())) // spare - 5)) * spare
    inside = f"<office:body><office:text>{body}</office:text></office:body>"
    return f"<office:document {names}>{inside}</office:document>".encode()


FILES: dict[str, Callable[[], bytes]] = {
    "a.txt": lambda: repeated(f"{WRONG}\n{RUN}\n{RUN}\n\n").encode(),
    "a.md": lambda: repeated(f"{WRONG} *{RUN}* [{RUN}]()\n\n").encode(),
    "a.html": lambda: repeated(f"<p>{WRONG} <b>{RUN}</b>\n{RUN}").encode(),
    "a.tex": lambda: repeated(f"{WRONG} {{{RUN}}} {{{RUN}}}\n\n").encode(),
    "a.docx": docx,
    "a.fodt": flat,
}


def main() -> None:
    if sys.argv[1:2] == ["--write"]:  # in a process of its own: a child starts at its parent's size
        path = Path(sys.argv[2])
        path.write_bytes(FILES[path.name]())
        return
    for name in sys.argv[1:] or FILES:
        with tempfile.TemporaryDirectory() as folder:
            path = str(Path(folder, name))
            subprocess.run([sys.executable, __file__, "--write", path], check=True)
            command = [sys.executable, "-m", "aprumo", "check", "--fix", "-j1", path]
            process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
            _, status, usage = os.wait4(process.pid, 0)
        seconds, code = usage.ru_utime + usage.ru_stime, os.waitstatus_to_exitcode(status)
        print(f"{name:9} {usage.ru_maxrss / 1000:5.0f} MB {seconds:5.0f} s  exit {code}")


if __name__ == "__main__":
    main()
