"""How large a file may be. Together, these keep a check, and a fix, under 1 GB of memory.

The costliest files that benchmarks/files.py builds peak at 810 MB with --fix and the portable
scorer, and the transformer adds about 140 MB (Linux, Python 3.11).
"""

from aprumo.formats.errors import MEGABYTE, FormatError

TEXT_LIMIT = 20 * MEGABYTE
OFFICE_LIMIT = 100 * MEGABYTE
UNZIPPED_LIMIT = 1000 * MEGABYTE
XML_LIMIT = 50 * MEGABYTE

# A few bytes of markup can take hundreds in memory, so bytes alone bound nothing.
MOST_CHARACTERS = 5_000_000  # of a text file, or of an office document's prose
MOST_LINES = 500_000
MOST_PARAGRAPHS = 100_000
MOST_PIECES = 500_000
MOST_FINDINGS = 30_000
MOST_CHANGES = 100_000
MOST_PARTS = 50_000
MOST_XML_TAGS = 1_000_000  # attributes count too
MOST_MARKDOWN_SIGNS = 1_000_000
MOST_LATEX_SIGNS = 200_000  # outside maths and code


def require_at_most(limit: int, count: int, what: str) -> None:
    """Refuse a file that has over `limit` of `what`."""
    if count > limit:
        raise FormatError(f"the file is too large: it has over {limit:,} {what}; split it")
