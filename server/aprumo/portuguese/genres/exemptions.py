"""What is left alone in a paragraph, because of what it is or of whose words it holds."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from aprumo.analysis.structure import label_of
from aprumo.patterns.rule import Rule
from aprumo.portuguese.genres.speech import Span, dialogue, quotations

_SIC = re.compile(r"[(\[]sic!?[)\]]", re.IGNORECASE)
_ARTICLE = re.compile(r"(?i)\b(?:(?:[dn]|a|pel)?[ao]|à|[dn]?es[st][ae])s? $")
_ADDRESS = re.compile(r"\b(?:Vossa|(?<=[a-zà-ÿ,] )Sua)s? $")
_NUMBERED = re.compile(r" (?:\d{1,3}|[IVX]{1,5})[º°]?(?!\w)")  # "a Tabela 2", "o Anexo II"
# Categories and rules that a character may break by speaking. Spelling is still the writer's.
_SPOKEN_GRAMMAR = frozenset(
    ("concordancia", "estilo", "pronomes", "regencia", "verbos", "aonde-por-onde", "onde-por-aonde")
)


@dataclass(frozen=True)
class Exemptions:
    """Offsets are into `text`. Nothing is worked out until a paragraph has a finding."""

    text: str
    sentences: Sequence[Span]
    block: str
    profile: str
    skip_quotations: bool

    def covers(self, rule: Rule, start: int, end: int, suggestions: Sequence[str]) -> bool:
        """Whether this finding must be dropped."""
        if _overlaps(start, end, self._verbatim):
            return True
        spoken = self.profile == "literario" and {rule.category, rule.id} & _SPOKEN_GRAMMAR
        if (self.skip_quotations or spoken) and _overlaps(start, end, self._borrowed):
            return True
        return any(
            self._makes_a_sentence(start, end, fix) or self._lowers_a_term(start, end, fix)
            for fix in suggestions[:1]
        )

    @cached_property
    def _borrowed(self) -> list[Span]:
        return [*quotations(self.text), *dialogue(self.text, fiction=self.profile == "literario")]

    @cached_property
    def _verbatim(self) -> list[Span]:
        """Each quotation that has a "[sic]" in it or right after it, or else that sentence."""
        marks = [match.start() for match in _SIC.finditer(self.text)]
        quoted = list(quotations(self.text)) if marks else []
        return [
            next((start, end) for start, end in (*quoted, *self.sentences) if start <= at < end + 3)
            for at in marks
        ]

    def _makes_a_sentence(self, start: int, end: int, fix: str) -> bool:
        """An item needs no capital, and neither it nor a heading needs a full stop."""
        if self.block not in ("heading", "item"):
            return False
        written = self.text[start:end]
        if end == len(self.text) and fix == written.rstrip(";,") + "." and written[-1] != ".":
            return True
        label = label_of(self.text)
        return bool(label and start == label.end and fix == written[0].upper() + written[1:])

    def _lowers_a_term(self, start: int, end: int, fix: str) -> bool:
        """Forms of address, numbered parts and the terms that a norm defines keep their capital."""
        if fix != self.text[start:end].lower():
            return False
        before = self.text[max(start - 9, 0) : start]
        if _ADDRESS.search(before):
            return True
        if not _ARTICLE.search(before):
            return False
        if _NUMBERED.match(self.text, end):
            return True
        label = label_of(self.text)
        return self.profile == "oficial" or bool(label and label.kind == "provision")


def _overlaps(start: int, end: int, spans: Iterable[Span]) -> bool:
    return any(start < last and first < end for first, last in spans)
