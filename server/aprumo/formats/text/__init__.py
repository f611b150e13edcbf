"""Readers of text files: plain text, Markdown, HTML and LaTeX."""

from aprumo.formats.prose.document import LINE_END
from aprumo.formats.text.document import Syntax, TextDocument

__all__ = ["LINE_END", "Syntax", "TextDocument"]
