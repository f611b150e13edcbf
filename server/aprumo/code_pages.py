"""Which one-byte encoding a Portuguese text is in."""

from __future__ import annotations

from collections.abc import Mapping

# Windows, then DOS and the old Mac OS, which spreadsheets still offer. The first wins a tie.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_PORTUGUESE = "áàâãçéêíóôõúüÁÀÂÃÇÉÊÍÓÔÕÚ“”‘’«»–—…ºª°§•€\xa0"


def likeliest(counts: Mapping[int, int]) -> str:
    """The codec that makes the most bytes, given their counts, letters and signs of Portuguese."""

    def fit(codec: str) -> int:
        characters = bytes(counts).decode(codec, "replace")
        if "\ufffd" in characters:
            return -1
        return sum(n for c, n in zip(characters, counts.values(), strict=True) if c in _PORTUGUESE)

    return max(_CODE_PAGES, key=fit)
