"""Years, hours, units, money and the numbers of articles, as the norms write them.

Each expression opens with a digit or a sign, which keeps the search fast.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from string import digits

from aprumo.portuguese.detectors import Fix, Hit, Paragraph, only_with, paragraph_detector

_START = r"\d(?<![\w.,:/=#$\"'-]\d)"  # a number's first digit
_NUMBER = rf"{_START}\d{{0,11}}(?:[.,]\d{{1,3}}){{0,4}}"
_DOTTED_YEAR = re.compile(r"[12](?<![\w.,][12])\.\d{3}(?![\w%]|[.,]\d)")
_DATED = (
    r"\b(?:nasc|morr|falec|fund|cri|public|ocorr|aconte|realiz|inaugur|promulg|aprov|inici|come[çc]"
    r"|firm|assin|edit|lan[çc]|constru|conclu|institu|revog|eleit|nome|escrit|lavr|celebr|ingress)"
    r"\w{1,6}"
)
_BEFORE_A_YEAR = re.compile(
    rf"(?i)(?:(?P<loose>(?:^|\. |{_DATED} )em |"
    r"\b(?:desde|(?:ano|exercício|semestre|letivo|década) de) )"
    r"|\b(?P<month>[^\W\d_]{4,9})(?: de |/)|\d/\d\d?/|\d\.\d{3}/)$"
)
_A_COUNT = re.compile(r" (?!(?:os|as|nós|eles|elas|mas|mais|após|pois|[dn][ao]s) )[^\W\d_]+s\b")
_HOUR = re.compile(
    rf"(?P<hour>{_START}\d{{0,2}})(?:"
    r"(?::|[hH] ?)(?P<minutes>[0-5]\d)(?P<tail> ?(?:[hH][rR]?[sS]?|mins|m|horas)\b)"
    r"|H(?P<late>[0-5]\d)\b"
    r"|(?P<plain> ?(?:[hH][rR][sS]?|[hH][sS])\b|H\b)"
    r")(?![/-])"
)
_BEFORE_AN_HOUR = re.compile(r"(?i)\b(?:[àa]s?|das?|até|após) $")
_UNIT = re.compile(
    rf"(?P<number>{_NUMBER})(?P<gap>[ \xa0]?)"
    r"(?P<unit>[A-Za-z]{1,4}[²³]?(?:/[hH])?|[º°] ?C)(?![\w/-]|\.\w)"
)
_MONEY = re.compile(
    r"(?P<symbol>\b(?:[Rr]|US|U|U\$?S)\$)(?P<gap>\s?)(?P<number>\d[\d.,]{0,20}(?<=\d))"
    r"(?P<scale> (?:mil|[mbt]r?ilh(?:ão|ões))\b)?(?P<name> (?:de )?(?:reais|dólares)\b)?"
)
_SYMBOL_LAST = re.compile(rf"({_NUMBER}) ?R\$(?!\s?\d|/)")
_ENGLISH_FIGURE = re.compile(r"\d{1,3}(?:,\d{3})*\.\d\d")
_MILLIONS = re.compile(rf"({_START}\d{{0,2}})(?:,\d{{1,3}})? ([mb]ilh|trilh)(ão|ões)\b")
_PROVISION = re.compile(
    r"(?P<word>§|[Aa]rt(?<!\wart)(?:igo|\.)|ART(?:IGO|\.)|[Pp]arágrafo) ?"
    r"(?P<number>[1-9]\d{0,2})(?P<sign>\.?[º°])?(?!\w|[.,/ ]\d| ?[º°])"
)
_REACH = 30


def _before(pattern: re.Pattern[str], match: re.Match[str]) -> re.Match[str] | None:
    return pattern.search(match.string, max(match.start() - _REACH, 0), match.start())


@only_with(digits)
@paragraph_detector
def year(paragraph: Paragraph) -> Iterator[Hit]:
    for match in _DOTTED_YEAR.finditer(paragraph.text):
        before, figure = _before(_BEFORE_A_YEAR, match), match[0].replace(".", "")
        if not before or not 1400 <= int(figure) < 2100:
            continue
        if before["month"] and before["month"].lower() not in paragraph.tables["meses"]:
            continue
        if not (before["loose"] and _A_COUNT.match(paragraph.text, match.end())):
            yield Hit.of(Fix(*match.span(), figure))


@only_with(digits)
@paragraph_detector
def hours(paragraph: Paragraph) -> Iterator[Hit]:
    for match in _HOUR.finditer(paragraph.text):
        # A capital H is also a grade of pencil, an isotope and a part of many names.
        if ("H" in match[0] and paragraph.text.isupper()) or (
            match[0].strip("0123456789") == "H" and not _before(_BEFORE_AN_HOUR, match)
        ):
            continue
        minutes = match["minutes"] or match["late"] or ""
        fixed = f"{match['hour']}h{'' if minutes == '00' else minutes}"
        named = "m" in (match["tail"] or "") and minutes != "00"
        yield Hit.of(
            *(Fix(*match.span(), fixed + end) for end in (("min", "") if named else ("",)))
        )


@only_with(digits)
@paragraph_detector
def units(paragraph: Paragraph) -> Iterator[Hit]:
    symbols = paragraph.tables["simbolos"].rows
    for match in _UNIT.finditer(paragraph.text):
        unit = match["unit"]
        _, symbol, *others = symbols.get(unit.lower(), ("", ""))
        valid = unit in (symbol, *others)
        # Other capitals may be a name or another unit, as in "rede 5G", "3M" and "2 mM".
        if not symbol or not (
            valid or unit.startswith(("K", "º", "°", "ML")) or unit[1:].islower()
        ):
            continue
        fix = Fix(
            *match.span(), f"{match['number']}{match['gap'] or ' '}{unit if valid else symbol}"
        )
        if not valid and not paragraph.text.isupper():
            yield Hit.of(fix, rule="simbolo-de-unidade", symbol=symbol, written=unit)
        elif valid:
            yield Hit.of(fix, rule="espaco-antes-de-unidade")


@only_with("$")
@paragraph_detector
def money(paragraph: Paragraph) -> Iterator[Hit]:
    for match in _MONEY.finditer(paragraph.text):
        symbol, number = "R$" if match["symbol"][0] in "Rr" else "US$", match["number"]
        if _ENGLISH_FIGURE.fullmatch(number):
            number = number.translate(str.maketrans(",.", ".,"))
        faults = {
            "O símbolo já diz qual é a moeda": match["name"],
            "Os centavos vêm depois de vírgula": number != match["number"],
            f"O símbolo da moeda é “{symbol}”": symbol != match["symbol"],
            # Financial reports do write "R$1,2 bilhão".
            "Falta o espaço depois do símbolo da moeda": not (match["gap"] or match["scale"]),
        }
        if fault := next((fault for fault, found in faults.items() if found), ""):
            fixed = f"{symbol}{match['gap'] or ' '}{number}{match['scale'] or ''}"
            yield Hit.of(Fix(*match.span(), fixed), fault=fault)
    for match in _SYMBOL_LAST.finditer(paragraph.text):
        yield Hit.of(Fix(*match.span(), f"R$ {match[1]}"), fault="O símbolo vem antes do valor")


@only_with(digits)
@paragraph_detector
def millions(paragraph: Paragraph) -> Iterator[Hit]:
    for match in _MILLIONS.finditer(paragraph.text) if "ilh" in paragraph.text else ():
        ending = "ão" if int(match[1]) < 2 else "ões"
        fixed = match[0].removesuffix(match[3]) + ending
        yield Hit.of(Fix(*match.span(), fixed), whole=match[1])


@only_with(digits)
@paragraph_detector
def provisions(paragraph: Paragraph) -> Iterator[Hit]:
    """Articles and paragraphs are ordinal up to the ninth, and cardinal from ten on."""
    text = paragraph.text
    for match in _PROVISION.finditer(text):
        start, end, bare = *match.span(), text[match.start() : match.end("number")]
        opens = start == 0 and text[end:].lstrip(" .-–—")[:1].isupper()
        if int(match["number"]) > 9 and match["sign"]:
            stop = "." if opens and text[end : end + 2].strip().isalpha() else ""
            yield Hit.of(Fix(start, end, bare + stop), how="A partir do 10, o número é cardinal")
        elif int(match["number"]) <= 9 and not match["sign"] and match["word"][-1] in ".§":
            # Treaties, which spell "Artigo" out, do count in cardinals.
            end += opens and text[end] == "."
            yield Hit.of(Fix(start, end, f"{bare}º"), how="Até o nono, o número é ordinal")
