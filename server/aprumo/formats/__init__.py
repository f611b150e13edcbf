"""Users' files as paragraphs of prose, with a map back to the source for positions and edits."""

from aprumo.formats.disk.encoding import Encoding
from aprumo.formats.disk.stream import TextStream, open_text
from aprumo.formats.errors import FormatError
from aprumo.formats.files import find_documents, from_bytes, kind_of, read, write_atomically
from aprumo.formats.prose.accents import match_accents
from aprumo.formats.prose.document import Document, Location
from aprumo.formats.prose.edits import Edit
from aprumo.formats.prose.paragraph import Paragraph

__all__ = [
    "Document",
    "Edit",
    "Encoding",
    "FormatError",
    "Location",
    "Paragraph",
    "TextStream",
    "find_documents",
    "from_bytes",
    "kind_of",
    "match_accents",
    "open_text",
    "read",
    "write_atomically",
]
