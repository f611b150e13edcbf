"""Users' files as paragraphs of prose, with a map back to the source for positions and edits.

prose/ has what every reader gives, text/ and office/ the readers, and disk/ the files as bytes.
"""

from aprumo.formats.disk.encoding import Encoding
from aprumo.formats.disk.finding import expand_wildcards, find_documents
from aprumo.formats.disk.plainness import require_prose
from aprumo.formats.disk.stream import TextStream, open_text
from aprumo.formats.disk.writing import Target, write_atomically
from aprumo.formats.errors import FormatError
from aprumo.formats.kinds import OFFICE_KINDS, kind_of, known_kind
from aprumo.formats.prose.accents import match_accents
from aprumo.formats.prose.document import Document, Location
from aprumo.formats.prose.edits import Edit
from aprumo.formats.prose.paragraph import Paragraph
from aprumo.formats.reading import from_bytes, read

__all__ = [
    "OFFICE_KINDS",
    "Document",
    "Edit",
    "Encoding",
    "FormatError",
    "Location",
    "Paragraph",
    "Target",
    "TextStream",
    "expand_wildcards",
    "find_documents",
    "from_bytes",
    "kind_of",
    "known_kind",
    "match_accents",
    "open_text",
    "read",
    "require_prose",
    "write_atomically",
]
