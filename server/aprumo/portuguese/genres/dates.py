"""Dates that the calendar does not have, and weekdays that are not their date's."""

from __future__ import annotations

import re
from calendar import monthrange
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from aprumo.portuguese.detectors import Fix, Hit, Paragraph, paragraph_detector
from aprumo.portuguese.genres.numerals import read_cardinal, write_cardinal
from aprumo.portuguese.rewriting import cased_like

_WEEKDAYS = ("segunda", "terça", "quarta", "quinta", "sexta", "sábado", "domingo")
_FIRST_GREGORIAN_YEAR = 1583
_A_LEAP_YEAR = 2000
_IN_WORDS = re.compile(
    r"(?P<day>\d(?<![\w.,/$%–-]\d)\d?)[º°]?(?: dias do mês)? de (?P<month>[^\W\d_]{4,9})\b"
    r"(?: (?:do ano )?de (?P<year>[12]\d{3})\b)?"
)
_IN_MINUTES = re.compile(
    r"[Aa]os (?P<day>[a-zê]{3,9}(?: e [a-zê]{2,6})?) dias do mês de (?P<month>[^\W\d_]{4,9})\b"
    r"(?: (?:do ano )?de (?P<year>[12]\d{3})\b)?"
)
_IN_FIGURES = re.compile(
    r"(?P<day>\d(?<![\w.,/-]\d)\d?)º?(?P<bar>[/.-])(?P<month>[01]?\d)(?P=bar)"
    r"(?P<year>(?:19|20)\d\d|(?<=/)\d\d)(?![\w/-]|[.,]\d)"
)
_WEEKDAY = rf"(?P<name>(?P<stem>{'|'.join(_WEEKDAYS)})(?:[- ]feira)?)"
_WEEKDAY_BEFORE = re.compile(
    r"(?i)(?P<words>(?:\b(?:[nd]?est[ae]|[nd]?ess[ae]|[nd]?[ao]|próxim[ao]|últim[ao]) ){0,2})"
    rf"\b{_WEEKDAY}(?:, | \(| [–—-] | )(?:dia )?$"
)
_WEEKDAY_AFTER = re.compile(
    rf"(?i)(?:, | \(| [–—-] )(?P<words>(?:n?uma? )?){_WEEKDAY}(?=[).;]|$|, (?!dia|\d)| às )"
)
_ANOTHER_WEEKDAY = re.compile(r"(?i)(?:feira|segunda|terça|quarta|quinta|sexta|sábado) [ae] $")
_REACH = 50


class _Date(NamedTuple):
    match: re.Match[str]
    day: int
    month: int
    year: int  # 0 unless it is given in full


@paragraph_detector
def calendar(paragraph: Paragraph) -> Iterator[Hit]:
    months = list(paragraph.tables["meses"].rows)
    for found in _dates(paragraph.text, months):
        if not 1 <= found.month <= 12:
            fault = f"o ano não tem mês {found.month}"
            yield Hit.at(*found.match.span(), rule="data-inexistente", fault=fault)
            continue
        last = monthrange(found.year or _A_LEAP_YEAR, found.month)[1]
        if found.day > last:
            yield _too_late(found, last, months[found.month - 1])
        elif found.year:
            yield from _wrong_weekday(paragraph.text, found, last)


def _dates(text: str, months: list[str]) -> Iterator[_Date]:
    minutes = _IN_MINUTES.finditer(text) if " dias do mês" in text else ()
    for match in (*_IN_WORDS.finditer(text), *minutes):
        day = int(match["day"]) if match["day"].isdigit() else read_cardinal(match["day"]) or 0
        # A greater number may be that month's figure: "caiu dos 35 de março para 20".
        dated = match["year"] or text.endswith("dia ", 0, match.start())
        if match["month"].lower() in months and 0 < day <= (39 if dated else 31):
            yield _Date(match, day, months.index(match["month"].lower()) + 1, _year(match))
    for match in _IN_FIGURES.finditer(text):
        day, month = int(match["day"]), int(match["month"])
        american = day <= 12 < month
        plain = _year(match) or (day <= 31 and 1 <= month <= 12)  # else it may be any code
        if 0 < day <= 39 and month and plain and not american:
            yield _Date(match, day, month, _year(match))


def _year(match: re.Match[str]) -> int:
    year = int(match["year"] or 0)
    return year if year >= _FIRST_GREGORIAN_YEAR else 0


def _too_late(found: _Date, last: int, month: str) -> Hit:
    match = found.match
    fault = f"{month} tem {last} dias"
    if found.month == 2:
        fault = f"em {found.year}, {fault}" if found.year else f"{month} tem no máximo 29 dias"
    day = str(last) if match["day"].isdigit() else write_cardinal(last)
    fixed = match.string[match.start() : match.start("day")] + day
    fix = Fix(*match.span(), fixed + match.string[match.end("day") : match.end()])
    return Hit.of(fix, rule="data-inexistente", fault=fault)


def _wrong_weekday(text: str, found: _Date, last: int) -> Iterator[Hit]:
    start, end = found.match.span()
    named = _WEEKDAY_BEFORE.search(text, max(start - _REACH, 0), start)
    if named and _ANOTHER_WEEKDAY.search(text, max(start - _REACH, 0), named.start("name")):
        return
    named = named or _WEEKDAY_AFTER.match(text, end)
    real = date(found.year, found.month, found.day).weekday()
    if not named or (said := _WEEKDAYS.index(named["stem"].lower())) == real:
        return
    full = _WEEKDAYS[real] + "-feira" * (real < 5)
    name = _WEEKDAYS[real] if named["name"] == named["stem"] and said < 5 else full
    words = named["words"] if (real < 5) == (said < 5) else _other_gender(named["words"])
    fixes = [Fix(named.start("words"), named.end("name"), words + cased_like(named["name"], name))]
    nearest = found.day + (said - real + 3) % 7 - 3
    if 1 < nearest <= last and found.match["day"].isdigit() and found.day > 1:
        width = 2 if "0" in (found.match["day"][0], found.match["month"][0]) else 1
        fixes.append(Fix(*found.match.span("day"), str(nearest).zfill(width)))
    yield Hit.of(
        *fixes, rule="dia-da-semana-errado", date=found.match[0], real=full, said=named["name"]
    )


def _other_gender(words: str) -> str:
    """Sábado and domingo are masculine, and the other days feminine."""
    changed = ""
    for word in words.split():
        stem = word.rstrip("aeo")
        masculine = "" if stem.endswith("um") else "e" if stem.endswith(("st", "ss")) else "o"
        changed += f"{stem}{masculine if word.endswith('a') else 'a'} "
    return changed
