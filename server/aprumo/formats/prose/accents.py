"""Keeping a file's accent form: composed ("é") or decomposed ("e" and a combining acute)."""

from __future__ import annotations

import unicodedata


def is_decomposed(text: str) -> bool | None:
    """Whether most accents in `text` are decomposed; None if it has none."""
    decomposed = len(text) - len(unicodedata.normalize("NFC", text))
    composed = len(unicodedata.normalize("NFD", text)) - len(text)
    return decomposed > composed if decomposed or composed else None


def match_accents(replacement: str, original: str, *, otherwise: bool = False) -> str:
    """`replacement` in the accent form of `original`; if that has none, as `otherwise` says."""
    decomposed = is_decomposed(original)
    if decomposed is None:
        decomposed = otherwise
    return unicodedata.normalize("NFD" if decomposed else "NFC", replacement)
