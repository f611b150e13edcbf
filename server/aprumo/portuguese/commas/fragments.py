"""The end of a sentence that a full stop has cut off from the rest."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from aprumo.portuguese.commas.outline import has_main_verb, outline
from aprumo.portuguese.detectors import Fix, Hit, Paragraph, paragraph_detector

_OPENER = re.compile(
    r"(?:[A-ZÁÉ][a-zà-ú]*[aei]ndo(?:-\w+)?|Bem como|Além de(?! que)|O qual|A qual|Cuj[oa]s?) "
)
_LAST_WORD = re.compile(r"[^\W\d]{3,}\.$")
# A shorter phrase with no verb may stand alone for effect.
_SHORTEST = 6


@paragraph_detector
def cut_off(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    for (begin, stop), (start, end) in pairwise(paragraph.sentences):
        opener = _OPENER.match(text, start, end)
        word = opener and _LAST_WORD.search(text, max(begin, stop - 30), stop)
        if opener and word and text[end - 1] == "." and _is_fragment(paragraph, text[start:end]):
            first = opener.group().split()[0]
            joined = f"{word.group()[:-1]},{text[stop:start]}{first.lower()}"
            fix = Fix(word.start(), start + len(first), joined)
            yield Hit.of(fix, first=opener.group().strip())


def _is_fragment(paragraph: Paragraph, text: str) -> bool:
    tokens, codes = outline(paragraph.analyze(text).tokens)
    if len(codes) <= _SHORTEST or ";" in codes[:-1] or has_main_verb(codes):
        return False
    if tokens[0].written.partition("-")[0].endswith("ndo") and codes[0] != "G":
        return False
    # After a comma a main clause may begin, with a verb that was taken for something else.
    rest = tokens[codes.index(",") :] if "," in codes else ()
    return not any(r.tag.verb_form == "Fin" for token in rest[:4] for r in token.readings) and (
        "V" not in codes.partition(",")[2]
    )
