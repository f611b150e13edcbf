"""Similar words, told apart by the contexts in rules/tabelas/paronimos.tsv."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.portuguese.detectors import Context, Hit, sentence_detector


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    rows = context.tables["paronimos"].rows
    for token in [t for t in context.tokens if t.lower in rows or t.lemma in rows]:
        row = rows.get(token.lower) or rows[token.lemma]
        inflected = row[0] != token.lower
        if inflected and token.tag.pos != "VERB":
            continue
        words = [t for t in context.tokens[max(0, token.index - 8) : token.index + 9] if not t.part]
        if token not in words:
            continue
        for meant, sense, places in zip(row[1::3], row[2::3], row[3::3], strict=True):
            if any(_fits(place.split(), words, words.index(token)) for place in places.split(";")):
                forms = context.lexicon.inflect(meant, token.tag) if inflected else (meant,)
                if forms:
                    yield Hit.of(context.replace(token, forms[0]), word=token, sense=sense)
                break


def _fits(place: Sequence[str], words: Sequence[Token], at: int) -> bool:
    start = at - place.index("_")
    if start < 0 or start + len(place) > len(words):
        return False
    return all(
        wanted == "_"
        or not {word.written.lower(), f"{{{word.lemma}}}"}.isdisjoint(wanted.lower().split("/"))
        for wanted, word in zip(place, words[start:], strict=False)
    )
