"""What the analysis asks of a language's lexicon."""

from __future__ import annotations

from typing import Protocol

from aprumo.document import Reading, Tag


class Dictionary(Protocol):
    """`aprumo.lexicon.Lexicon` is the Portuguese one, and documents each method."""

    def readings(self, form: str, /) -> tuple[Reading, ...]: ...
    def guess(self, form: str, /) -> tuple[Reading, ...]: ...
    def lemmatize(self, form: str, tag: Tag, /) -> str: ...
    def splits(self, word: str, /) -> tuple[tuple[str, ...], ...]: ...
    def may_stand_whole(self, word: str, /) -> bool: ...
    def is_abbreviation(self, word: str, /) -> bool: ...
    def accent_variants(self, form: str, /) -> tuple[str, ...]: ...


class NoDictionary:
    """For a language without a lexicon: the models work from their corpus alone."""

    def readings(self, form: str, /) -> tuple[Reading, ...]:
        return ()

    def guess(self, form: str, /) -> tuple[Reading, ...]:
        return ()

    def lemmatize(self, form: str, tag: Tag, /) -> str:
        return form.lower()

    def splits(self, word: str, /) -> tuple[tuple[str, ...], ...]:
        return ()

    def may_stand_whole(self, word: str, /) -> bool:
        return True

    def is_abbreviation(self, word: str, /) -> bool:
        return False

    def accent_variants(self, form: str, /) -> tuple[str, ...]:
        return ()
