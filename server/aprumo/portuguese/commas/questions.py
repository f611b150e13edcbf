"""Direct questions that end in a full stop."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.portuguese.commas.outline import main_part, outline
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector

_QUESTION = re.compile(
    r"(?:(?:mas|e|então|afinal),? )?"
    r"(?:(?P<sure>ser(?:á|ia) que|até que ponto|de que adiant\w+)"
    r"|(?P<likely>por que|até quando|qua(?:l|is)(?= (?:é|são|ser(?:á|ão|iam?)|foi|foram) )"
    r"|quant[oa]s(?= anos)|quanto(?= (?:custa|tempo))|(?:como|onde|o que|quem) é que"
    r"|(?:onde|como|o que)(?= vocês? )|que horas|quem(?= nunca )))\b",
    re.IGNORECASE,
)


@sentence_detector
def unmarked(context: Context) -> Iterator[Hit]:
    match = _QUESTION.match(context.sentence.text)
    if not match or context.tokens[-1].form != "." or context.tokens[-2].tag.pos == "PUNCT":
        return
    word, stop = context.tokens[-2:]
    codes = outline([token for token in context.tokens if token.start >= match.end()]).codes[:-1]
    # With a second verb the question may be indirect: "por que saiu, ninguém sabe".
    verbs = main_part(codes).count("V")
    direct = verbs == 1 and "," not in codes
    if ";" not in codes and (direct or match["sure"]):
        fix = Fix(word.start, stop.end, f"{word.written}?")
        yield Hit.of(fix, opener=match["sure"] or match["likely"])
