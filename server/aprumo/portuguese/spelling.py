"""Misspelt words."""

from __future__ import annotations

from collections.abc import Iterator

from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.foreign import foreign_spans

UNKNOWN_WORD = "palavra-desconhecida"
BROKEN_WORD = "espaco-na-palavra"
#: By id, not by category: a user's own rules in `ortografia` run as any others do.
SPELLING_RULES = (UNKNOWN_WORD, BROKEN_WORD)


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    from aprumo.lexicon.spelling.scan import shipped  # only a check with spelling loads it

    text, speller = context.sentence.text, shipped(context.lexicon)
    if speller.knows_all(text):
        return
    # Findings there would be dropped anyway, after a long search for suggestions.
    for start, end in foreign_spans(text, context.lexicon):
        text = text[:start] + "_" * (end - start) + text[end:]
    for start, end, suggestions in speller.misspellings(text):
        rule = BROKEN_WORD if " " in text[start:end] else UNKNOWN_WORD
        fixes = [Fix(start, end, suggestion) for suggestion in suggestions]
        yield Hit.of(*fixes, rule=rule) if fixes else Hit.at(start, end, rule)
