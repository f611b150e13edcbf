"""A number that differs from its words in brackets: "30 (quinze) dias"."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from aprumo.lexicon import Lexicon
from aprumo.portuguese.detectors import Fix, Hit, Paragraph, only_with, paragraph_detector
from aprumo.portuguese.genres import numerals
from aprumo.portuguese.rewriting import cased_like

_DIFFERS = "numero-e-extenso"
_FIGURE = r"(?:\d{1,3}(?:\.\d{3}){1,3}|\d{1,12})(?:,\d{1,4})?"
_AMOUNT = re.compile(
    rf"(?<![\w.,/:–-])(?<!\d )(?!00)(?P<figure>\d{{1,3}}/[1-9]\d?|{_FIGURE})"
    r"(?:\s(?P<scale>mil|[mb]ilh(?:ão|ões)))?(?P<sign>\s?%|\.?[ºª°]|\s?[a-zê]{1,9}²?)?"
    r"\s?\((?P<words>[^\W\d_][^\d()]{1,250})\)"
)
_WORDS_FIRST = re.compile(r"(?<![\w-])((?:[a-zê]{1,12} ){1,8})\((\d{1,3})\)(?= [a-zà-ÿ]{3})")
_FIGURE_IN_BRACKETS = re.compile(r"\(\d{1,3}\) ")  # far quicker to look for
_REAIS = re.compile(r"(?:(.+?)(?: de)? rea(?:l|is)(?:,? e |, |$))?(?:(.+) centavos?(?: de real)?)?")
_UNITS = {
    "%": "por ?cento",
    "h": "horas?",
    "m": "metros?",
    "m²": "metros quadrados",
    "km": "quilômetros?",
    "kg": "quilo(?:grama)?s?",
    "ha": "hectares?",
}
_SEPARATORS = str.maketrans(",.", ".,")
_PERIODS = ("dias", "meses", "anos", "horas")
_NEXT_WORD = re.compile(r" ([^\W\d_]{1,30})")


class _Mismatch(NamedTuple):
    """The two ways to mend it. One that cannot be written is empty."""

    words: str
    figure: str


@only_with("(")
@paragraph_detector
def mismatch(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    for match in _AMOUNT.finditer(text):
        if found := _compare(match, paragraph.lexicon):
            fixes = [
                Fix(*match.span("words"), cased_like(match["words"], found.words)),
                Fix(*match.span("figure"), found.figure),
            ]
            figure = text[match.start() : match.start("words") - 1].strip()
            hit = Hit.at(*match.span(), _DIFFERS, figure=figure, words=match["words"])
            yield hit._replace(fixes=tuple(_whole(match, fix) for fix in fixes if fix.text))
        elif match["figure"].isdigit() and not match["sign"] and not match["scale"]:
            yield from _other_gender(match, paragraph.lexicon)
    yield from _words_first(text, paragraph.lexicon)


def _whole(match: re.Match[str], fix: Fix) -> Fix:
    """The writer must see both the figure and the words."""
    text, (start, end) = match.string, match.span()
    return Fix(start, end, text[start : fix.start] + fix.text + text[fix.end : end])


def _compare(match: re.Match[str], lexicon: Lexicon) -> _Mismatch | None:
    figure, words = match["figure"], " ".join(match["words"].lower().split())
    sign, scale = (match["sign"] or "").strip(". \xa0"), numerals.MULTIPLIERS.get(match["scale"], 1)
    value = Fraction(figure.replace(".", "").replace(",", ".")) * scale
    if value >= numerals.LIMIT:
        return None
    if sign in ("º", "ª", "°"):
        return _compare_ranks(value, words, feminine=sign == "ª")
    if match.string.endswith(("R$", "R$ ", "R$\xa0"), 0, match.start()):
        return _compare_money(value, words, cents="," in figure, scaled=scale > 1)
    unit = re.search(f" (?:{_UNITS.get(sign, sign)})$", words) if sign else None
    said = numerals.read_quantity(words[: unit.start()] if unit else words)
    if said is None or said == value or (sign and not unit and sign not in _PERIODS):
        return None
    if "/" in figure:  # with whole words, it may be a date or a score
        wrong = said.denominator > 1 and value.denominator > 1
        return _Mismatch(numerals.write_fraction(value), str(said)) if wrong else None
    if said.denominator > 1 and not sign and "," not in figure:
        return None  # "40 (um terço)" gives a share
    feminine = sign in ("h", "horas") or _gender(match, lexicon, value) == "Fem"
    right = _in_words(value, feminine) + (unit[0] if unit else "")
    return _Mismatch(right, _in_figures(said) if scale == 1 else "")


def _compare_ranks(value: Fraction, words: str, *, feminine: bool) -> _Mismatch | None:
    said = numerals.read_ordinal(words)
    if said is None or said == value or value not in range(1, 100):
        return None
    return _Mismatch(numerals.write_ordinal(int(value), feminine=feminine), str(said))


def _compare_money(value: Fraction, words: str, *, cents: bool, scaled: bool) -> _Mismatch | None:
    match = _REAIS.fullmatch(words)
    if not match:
        return None
    reais, centavos = (numerals.read_cardinal(part or "zero") for part in match.groups())
    if reais is None or centavos is None or (value * 100).denominator > 1:
        return None
    said = reais + Fraction(centavos, 100)
    if said == value:
        return None
    figure = _in_figures(said, 2 if cents or centavos else 0)
    return _Mismatch(_money_in_words(value), "" if scaled else figure)


def _money_in_words(value: Fraction) -> str:
    reais, centavos = divmod(int(value * 100), 100)
    unit = "real" if reais == 1 else "de reais" if reais and reais % 10**6 == 0 else "reais"
    parts = [f"{numerals.write_cardinal(reais)} {unit}"] if reais or not centavos else []
    if centavos:
        parts.append(f"{numerals.write_cardinal(centavos)} centavo{'s' * (centavos > 1)}")
    return " e ".join(parts)


def _in_words(value: Fraction, feminine: bool) -> str:
    whole = numerals.write_cardinal(int(value), feminine=feminine)
    decimals = _in_figures(value).partition(",")[2]
    if not decimals:
        return whole
    zeros = "zero " * (len(decimals) - len(decimals.lstrip("0")))
    return f"{whole} vírgula {zeros}{numerals.write_cardinal(int(decimals))}"


def _in_figures(value: Fraction, places: int | None = None) -> str:
    """Empty if it takes more than four decimal places."""
    if places is None:
        places = next((n for n in range(5) if (value * 10**n).denominator == 1), -1)
    return f"{float(value):,.{places}f}".translate(_SEPARATORS) if places >= 0 else ""


def _gender(match: re.Match[str], lexicon: Lexicon, value: Fraction | int) -> str:
    """That of the noun after the brackets, if it is plainly what the number counts."""
    noun = _NEXT_WORD.match(match.string, match.end())
    tags = [reading.tag for reading in lexicon.readings(noun[1].lower())] if noun else []
    number = "Sing" if value < 2 else "Plur"
    genders = {tag.gender for tag in tags if tag.pos == "NOUN" and tag.number == number}
    plain = all(tag.pos in ("NOUN", "VERB", "ADJ") for tag in tags)
    return genders.pop() if plain and len(genders) == 1 else ""


def _other_gender(match: re.Match[str], lexicon: Lexicon) -> Iterator[Hit]:
    value, words = int(match["figure"]), match["words"]
    if gender := _gender(match, lexicon, value):
        right, other = (
            numerals.write_cardinal(value, feminine=gender == each) for each in ("Fem", "Masc")
        )
        if words.lower() == other:
            yield Hit.of(
                Fix(*match.span("words"), cased_like(words, right)), rule="genero-do-extenso"
            )


def _words_first(text: str, lexicon: Lexicon) -> Iterator[Hit]:
    """The older order, "trinta (30) dias"."""
    for match in _WORDS_FIRST.finditer(text) if _FIGURE_IN_BRACKETS.search(text) else ():
        before = match[1].split()
        tails = (" ".join(before[at:]) for at in range(len(before)) if before[at] != "e")
        words = next((tail for tail in tails if numerals.read_cardinal(tail) is not None), "")
        said, value = numerals.read_cardinal(words), int(match[2])
        if said is not None and said != value:
            right = numerals.write_cardinal(value, feminine=_gender(match, lexicon, value) == "Fem")
            start, end = match.end(1) - len(words) - 1, match.end()
            fixes = Fix(start, end, f"{right} ({match[2]})"), Fix(start, end, f"{words} ({said})")
            yield Hit.of(*fixes, rule=_DIFFERS, figure=match[2], words=words)
