"""Read a corpus line by line, packed or not."""

from __future__ import annotations

import lzma
from collections.abc import Iterator
from pathlib import Path

from aprumo import formats
from aprumo.errors import AprumoError


def stream(path: Path, refusal: type[AprumoError]) -> Iterator[str]:
    """The lines of a text file, or of a UTF-8 one packed as .xz."""
    try:
        if path.suffix.lower() == ".xz":
            with lzma.open(path, "rt", encoding="utf-8-sig") as packed:
                yield from packed
        else:
            with formats.open_text(path) as plain:
                yield from plain
    except (OSError, EOFError, lzma.LZMAError, UnicodeError) as error:
        cause = getattr(error, "strerror", None) or f"not xz-compressed UTF-8 ({error})"
        raise refusal(f"{path}: cannot read it: {cause}") from error
