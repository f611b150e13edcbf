"""The zip archive of XML parts that an .odt or a .docx file is."""

from __future__ import annotations

import copy
import io
import lzma
import shutil
import zipfile
import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import IO, TypeAlias

from lxml import etree

from aprumo.formats.disk.encoding import OLE_SIGNATURE
from aprumo.formats.errors import FormatError, too_large
from aprumo.formats.limits import (
    MOST_PARTS,
    MOST_XML_TAGS,
    UNZIPPED_LIMIT,
    XML_LIMIT,
    require_at_most,
)

Element: TypeAlias = etree._Element

_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError)
_ZIP_ENCRYPTED = 0x1
_SIGNATURES = ("META-INF/documentsignatures.xml", "_xmlsignatures/")


class Parts(ABC):
    """The XML parts of a document."""

    names: frozenset[str]
    _tags = 0

    @abstractmethod
    def parse(self, name: str) -> Element:
        """The root of one part."""

    @abstractmethod
    def replacing(self, parts: Mapping[str, Element]) -> bytes:
        """The file with new `parts`."""

    def find(self, name: str) -> str | None:
        """The part that has this name in any case, as Word takes it."""
        return name if name in self.names else self._by_lower_case.get(name.lower())

    @cached_property
    def _by_lower_case(self) -> dict[str, str]:
        return {name.lower().replace("\\", "/"): name for name in self.names}

    def _parsed(self, data: bytes, name: str, *, long_nodes: bool = False) -> Element:
        self._tags += data.count(b"<") + data.count(b"=")
        require_at_most(MOST_XML_TAGS, self._tags, "tags and attributes")
        # Looked for first, since entities could grow while they are parsed.
        if b"<!DOCTYPE" in data.replace(b"\0", b""):
            raise FormatError(f"damaged file: {name} has a DOCTYPE, which no editor writes")
        parser = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=long_nodes)
        try:
            return etree.fromstring(data, parser)
        except etree.XMLSyntaxError as error:
            if error.code == etree.ErrorTypes.ERR_NO_MEMORY:
                raise MemoryError from None
            raise FormatError(
                f"damaged file: {name} is not well-formed XML (line {error.lineno})"
            ) from None


class Package(Parts):
    """An archive whose sizes have been checked. `zipfile` never inflates past a declared size."""

    def __init__(self, data: bytes) -> None:
        _refuse_other_files(data)
        # `zipfile` makes an object of each entry as it opens the archive.
        require_at_most(MOST_PARTS, data.count(b"PK\x01\x02"), "parts")
        with _damage_reported():
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        entries = self._zip.infolist()
        self.names = frozenset(entry.filename for entry in entries)
        self._xml_size = 0
        if sum(entry.file_size for entry in entries) > UNZIPPED_LIMIT:
            raise too_large("once unzipped, the file", UNZIPPED_LIMIT)
        if any(entry.flag_bits & _ZIP_ENCRYPTED for entry in entries) or self._is_encrypted_odf():
            raise _encrypted()

    def read(self, name: str) -> bytes:
        """The bytes of one part."""
        if name not in self.names:
            raise FormatError(f"damaged file: it has no {name}")
        self._xml_size += self._zip.getinfo(name).file_size
        if self._xml_size > XML_LIMIT:
            raise too_large("once unzipped, its text", XML_LIMIT)
        with _damage_reported(), self._zip.open(name) as part:
            return part.read(XML_LIMIT)

    def parse(self, name: str) -> Element:
        return self._parsed(self.read(name), name)

    def replacing(self, parts: Mapping[str, Element]) -> bytes:
        """The archive with new `parts`. Every entry keeps its place and its compression."""
        if any(name.startswith(_SIGNATURES) for name in self.names):
            raise FormatError("the document is signed, and a change would break the signature")
        output = io.BytesIO()
        with _damage_reported(), zipfile.ZipFile(output, "w") as target:
            target.comment = self._zip.comment
            for entry in self._zip.infolist():
                with self._zip.open(entry) as old, target.open(_header(entry), "w") as new:
                    if entry.filename in parts:
                        serialize(parts[entry.filename], new)
                    else:
                        shutil.copyfileobj(old, new)
        return output.getvalue()

    def _is_encrypted_odf(self) -> bool:
        manifest = "META-INF/manifest.xml"
        return manifest in self.names and b":encryption-data" in self.read(manifest)


def _header(entry: zipfile.ZipInfo) -> zipfile.ZipInfo:
    header = copy.copy(entry)
    header.extra = b""  # may hold the old sizes
    return header


def serialize(root: Element, file: IO[bytes]) -> None:
    """Write a part's tree as UTF-8."""
    tree = root.getroottree()
    standalone = tree.docinfo.standalone or None
    tree.write(file, encoding="UTF-8", xml_declaration=True, standalone=standalone)


def _refuse_other_files(data: bytes) -> None:
    if not data:
        raise FormatError("damaged file: it is empty")
    if data.startswith(OLE_SIGNATURE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise _encrypted()
        raise FormatError("this is an old binary Word file (.doc); save it as .odt or .docx")
    if not data.startswith(b"PK"):
        raise FormatError("damaged file, or a wrong extension: it is not a zip archive")


def _encrypted() -> FormatError:
    return FormatError("the document is encrypted; save a copy without the password")


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except (*_DAMAGE, RuntimeError):
        raise FormatError("damaged file: its zip archive is cut short or corrupt") from None
