"""Readers of text files: plain text, Markdown, HTML and LaTeX."""

from aprumo.formats.text.document import LINE_END, Syntax, TextDocument

__all__ = ["LINE_END", "Syntax", "TextDocument"]
