"""Users' files as paragraphs of prose, with a map back to the source for positions and edits.

prose/ has what every reader gives, text/ and office/ the readers, and disk/ the files as bytes.

    kind     is read                                is not prose
    .txt     everything; wrapped lines are joined
    .md      text, tables, notes, admonitions,      code, maths, front matter, images, struck-out
             embedded HTML                          text, template tags, citations
    .html    the text of elements, the title        code, scripts, maths, icons, del, sub, sup,
                                                    attributes, template tags
    .tex     the body, titles, captions, notes,     the rest of the preamble, comments, maths,
             frames, abnTeX2's commands             listings, the bibliography
    office   the body, tables, notes, frames,       computed fields, prompts, generated citations
             headers, footers, form fields          and indexes, comments, deletions, code styles

The bytes decide a text file's encoding, since a declared charset is often out of date.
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
