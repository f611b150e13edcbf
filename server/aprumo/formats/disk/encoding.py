"""Which encoding a text file is in, decided in constant memory."""

from __future__ import annotations

import codecs
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO

from aprumo import code_pages
from aprumo.formats.errors import FormatError

OLE_SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

_CHUNK = 1 << 16
# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SIGNATURES = (
    (b"%PDF-", "a PDF file"),
    (b"{\\rtf", "an RTF file"),
    (OLE_SIGNATURE, "an old or encrypted Microsoft Office file"),
    (b"PK\x03\x04", "a binary file (a zip archive)"),
    (b"-----BEGIN PGP MESSAGE", "an encrypted file"),
)
_UTF8_LETTER = re.compile(b"\xc3[\xa0-\xbc]|\xe2\x80[\x93-\xa6]|[a-z]\xcc[\x80-\xa7]")
_CONTROL = re.compile("[\x01-\x08\x0e-\x19\x1c\x1d]")
_ASCII = bytes(range(128))


@dataclass(frozen=True)
class Encoding:
    """A codec, and the byte-order mark that the file starts with, if any."""

    codec: str
    bom: bytes = b""

    def encode(self, text: str) -> bytes:
        """`text` in this encoding, without the mark."""
        try:
            return text.encode(self.codec)
        except UnicodeEncodeError as error:
            raise FormatError(
                f"{text[error.start]!r} cannot be written in {self.codec}; save the file as UTF-8"
            ) from None


def detect(file: IO[bytes]) -> Encoding:
    """The encoding in which the whole of the seekable `file` is text."""
    file.seek(0)
    head = file.read(_CHUNK)
    for signature, what in _SIGNATURES:
        if head.startswith(signature):
            raise FormatError(f"this is {what}, not text; save it as .odt, .docx or .txt")
    evident = _evident(head)
    encoding = evident or Encoding("utf-8")
    bad_line = _first_bad_line(file, encoding)
    if bad_line is None:
        return encoding
    if evident:
        raise FormatError(f"damaged file: line {bad_line} is not valid {encoding.codec.upper()}")
    return _code_page(file, bad_line)


def _evident(head: bytes) -> Encoding | None:
    for mark, codec in _MARKS:
        if head.startswith(mark):
            return Encoding(codec, mark)
    # Without a mark, Latin letters in UTF-16 still show as a zero in every other byte.
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 20:
        return Encoding("utf-16-le" if odd > even else "utf-16-be")
    return None


def _chunks(file: IO[bytes], start: int = 0) -> Iterator[bytes]:
    file.seek(start)
    while chunk := file.read(_CHUNK):
        yield chunk


def _first_bad_line(file: IO[bytes], encoding: Encoding) -> int | None:
    decoder = codecs.getincrementaldecoder(encoding.codec)()
    line = 1
    try:
        for chunk in _chunks(file, len(encoding.bom)):
            text = decoder.decode(chunk)
            _refuse_binary(text)
            line += text.count("\n")
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        return line + error.object[: error.start].decode(encoding.codec).count("\n")
    return None


def _refuse_binary(text: str) -> None:
    # A stray control character is common in pasted text; one in twenty is not.
    if len(_CONTROL.findall(text)) > 2 + len(text) // 20:
        raise FormatError("this is a binary file, not text")
    if "\0" in text:
        raise FormatError("this is a binary file, or text with a stray NUL byte")


def _code_page(file: IO[bytes], bad_line: int) -> Encoding:
    """The one-byte encoding in which most of the file's accents are those of Portuguese."""
    counts: Counter[int] = Counter()
    mixed = False
    for chunk in _chunks(file):
        _refuse_binary(chunk.decode("latin-1"))
        mixed = mixed or bool(_UTF8_LETTER.search(chunk))
        counts.update(chunk.translate(None, _ASCII))
    if mixed:
        raise FormatError(
            f"damaged file or mixed encodings: it is UTF-8, but line {bad_line} is not"
        )
    return Encoding(code_pages.likeliest(counts))
