"""Tell Portuguese from other languages, well enough to offer to put a passage's mark right."""

from __future__ import annotations

import re
from typing import Mapping, Sequence, TypeVar

from aprumo_writer.client import Finding, Rule
from aprumo_writer.prose import sentences

T = TypeVar("T")

#: The finding that offers to mark a passage as English. It is not among the daemon's rules.
ENGLISH = "trecho-em-ingles"
OFFER = Rule(
    ENGLISH,
    "Trecho em inglês marcado como português",
    "idioma",
    "Idioma",
    "error",
    True,
    "Com o idioma certo, o LibreOffice deixa de sublinhar todas as palavras do trecho.",
)


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Common words that the languages nearest to hand do not share with Portuguese, and the reverse.
_OURS = _words("""
    é não uma um uns umas em com os ao aos às à dos das na nas num numa pelo pela pelos pelas
    ele ela eles elas eu você vocês nós meu minha seu sua seus suas nosso nossa dele dela isso
    isto esse essa esses essas foi foram são tem têm há vai vou fez faz pode deve estava estou
    muito muita muitos também já até então ainda depois quando onde hoje ontem agora aqui bem
    bom boa mas mais ou sem quem qual tudo outro outra mesmo só lá dois duas três dia anos
""")
_ENGLISH = _words("""
    the of and to is are was were in that it with this you have not be on at from by they we an
    or which these those their its has had been can will would there between among keywords
    abstract study results however
""")
_THEIRS = _ENGLISH | _words("""
    el los las y del en un una es con al lo su muy pero hay fue yo ya más cuando también usted
    le les des du et est une dans pour qui pas sur au je il elle nous vous avec ce sont di che
    non per della è gli sono nel ma più der die und ist nicht ein eine mit zu den ich von sie
    auf dem im sed ut cum quod ad unha coa
""")
# Frequent in Portuguese and absent from English, though Spanish or French has them.
_NOT_ENGLISH = _OURS | _words("o e de da que para por se como entre sobre")
_OUR_SPELLING = re.compile("[ãõ]|ênci|ânci|ável$|ível$|[áó]ri[oa]s?$|-(?:se|lhe|l[oa]s?)$")
_THEIR_SPELLING = re.compile("[ñßäöèùœ¿¡]|ción$|tions?$|zione$|ing$|[^\0-\u036f]")
_NAME = re.compile(r"\b[A-ZÀ-Ý]\w+(?: (?:d[aeo]s?|e) [A-ZÀ-Ý]\w+)+")  # "Rio de Janeiro"
_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")


def looks_portuguese(text: str) -> bool | None:
    """None if the text is too short or too mixed to tell."""
    words = _WORD.findall(text.lower())
    ours = sum(word in _OURS or bool(_OUR_SPELLING.search(word)) for word in words)
    theirs = sum(word in _THEIRS or bool(_THEIR_SPELLING.search(word)) for word in words)
    if ours >= max(2, len(words) / 12) and ours > 2 * theirs:
        return True
    return False if theirs and theirs >= ours else None


def mismarked(passages: Sequence[tuple[str, str, T]]) -> list[T]:
    """Of (language, text, place) triples, the places of those that are in Portuguese.

    Where most of a language's text is Portuguese, so are its headings and short cells.
    """
    verdicts = [looks_portuguese(text) for _, text, _ in passages]
    balance: dict[str, int] = {}
    weights: Mapping[bool | None, int] = {True: 1, False: -1, None: 0}
    for (language, text, _), verdict in zip(passages, verdicts):
        balance[language] = balance.get(language, 0) + weights[verdict] * len(text)
    return [
        place
        for (language, _, place), verdict in zip(passages, verdicts)
        if verdict or (verdict is None and balance[language] > 0)
    ]


def english_passages(text: str) -> list[Finding]:
    """Each run of English sentences in a paragraph that is marked as Portuguese."""
    passages: list[Finding] = []
    start = end = evidence = 0
    for first, last in (*sentences(text), (len(text), len(text))):
        words = _WORD.findall(_NAME.sub(" ", text[first:last]).lower())
        english = sum(word in _ENGLISH for word in words)
        if first < last and 8 * sum(word in _NOT_ENGLISH for word in words) <= english:
            end, evidence = first + len(text[first:last].rstrip()), evidence + english
            continue
        if _is_english(text[start:end], evidence):
            passages.append(_offer(start, end))
        start, evidence = last, 0
    return passages


def _is_english(passage: str, evidence: int) -> bool:
    if re.match(r"(?i)key ?words?\s*:|abstract\W*$", passage):
        return True
    return evidence >= max(3, len(passage.split()) / 6)


def _offer(start: int, end: int) -> Finding:
    message = "Este trecho parece estar em inglês, mas está marcado como português."
    return Finding(start, end, ENGLISH, OFFER.category, message, OFFER.explanation, (), "error")
