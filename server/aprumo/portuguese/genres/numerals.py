"""Numbers in words: reading them, and writing them."""

from __future__ import annotations

import re
from fractions import Fraction

_SMALL = """zero um dois três quatro cinco seis sete oito nove dez onze doze treze quatorze quinze
    dezesseis dezessete dezoito dezenove"""
_TENS = "vinte trinta quarenta cinquenta sessenta setenta oitenta noventa"
_HUNDREDS = """cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos
    novecentos"""
_ORDINAL_UNITS = "primeiro segundo terceiro quarto quinto sexto sétimo oitavo nono"
_ORDINAL_TENS = """décimo vigésimo trigésimo quadragésimo quinquagésimo sexagésimo septuagésimo
    octogésimo nonagésimo"""
_SCALES = ((10**9, "bilhão", "bilhões"), (10**6, "milhão", "milhões"), (1000, "mil", "mil"))
#: Numbers from here on are neither read nor written.
LIMIT = 10**12


def _numbered(words: str, first: int, step: int = 1) -> dict[int, str]:
    return {first + step * place: word for place, word in enumerate(words.split())}


def _feminine(word: str) -> str:
    return {"um": "uma", "dois": "duas"}.get(word) or word.replace("entos", "entas")


_NAMES = _numbered(_SMALL, 0) | _numbered(_TENS, 20, 10) | _numbered(_HUNDREDS, 100, 100)
_ORDINALS = _numbered(_ORDINAL_UNITS, 1) | _numbered(_ORDINAL_TENS, 10, 10)
_VALUES = {form: value for value, name in _NAMES.items() for form in (name, _feminine(name))}
_VALUES |= {"cem": 100, "hum": 1, "catorze": 14, "tres": 3, "cinqüenta": 50, "cincoenta": 50}
_RANKS = {name[:-1] + end: value for value, name in _ORDINALS.items() for end in "oa"}
_PARTS = {name: value for value, name in _ORDINALS.items() if value > 3}
_PARTS |= {"meio": 2, "terço": 3, "centésimo": 100, "milésimo": 1000}
#: The words for thousands, millions and billions.
MULTIPLIERS = {name: value for value, *names in _SCALES for name in names}


def read_cardinal(words: str) -> int | None:
    """The value of "dois mil e quinze"; None for anything but one well-formed number."""
    total, group, room, scale = 0, None, 1000, LIMIT
    for word in words.replace(",", " ").split():
        if word in MULTIPLIERS and MULTIPLIERS[word] < scale:
            scale = MULTIPLIERS[word]
            total, group, room = total + (1 if group is None else group) * scale, None, 1000
        elif word in _VALUES and (value := _VALUES[word]) < room:
            group = (group or 0) + value
            room = 100 if value >= 100 else 10 if value >= 20 else 0
        elif word != "e":
            return None
    return None if group is None and not total else total + (group or 0)


def read_ordinal(words: str) -> int | None:
    """The value of "vigésima terceira", up to 99."""
    values = [_RANKS.get(word, 0) for word in words.replace("-", " ").split()]
    well_formed = len(values) == 1 or (len(values) == 2 and values[0] >= 10 > values[1])
    return sum(values) if well_formed and all(values) else None


def read_quantity(words: str) -> Fraction | None:
    """A cardinal, a fraction or both: "dois terços", "um e meio", "três vírgula cinco"."""
    if (whole := read_cardinal(words)) is not None:
        return Fraction(whole)
    if match := re.fullmatch(r"(.+?)(?: inteiros? e (.+)| e (mei[oa])| vírgula (.+))", words):
        whole = read_cardinal(match[1])
        rest = _read_decimals(match[4]) if match[4] else _read_fraction(match[2] or match[3])
        return None if whole is None or rest is None else whole + rest
    return _read_fraction(words)


def _read_decimals(words: str) -> Fraction | None:
    rest = re.sub("^(?:zero )+", "", words)
    value = read_cardinal(rest)
    zeros = "0" * (len(words.split()) - len(rest.split()))
    return None if value is None else Fraction(f"0.{zeros}{value}")


def _read_fraction(words: str) -> Fraction | None:
    if words in ("meio", "meia", "metade"):
        return Fraction(1, 2)
    count, _, part = words.rpartition(" ")
    if part == "avos":
        count, _, part = count.partition(" ")
        below = read_cardinal(part)
    else:
        below = _PARTS.get(part.removesuffix("s"))
    above = read_cardinal(count)
    return Fraction(above, below) if above and below else None


def write_cardinal(number: int, *, feminine: bool = False) -> str:
    """A number below LIMIT in words. The gender is that of the things counted."""
    if number < 1000:
        return _write_group(number, feminine)
    scale, one, many = next(row for row in _SCALES if number >= row[0])
    count, rest = divmod(number, scale)
    head = f"{_write_group(count, feminine and scale == 1000)} {one if count == 1 else many}"
    head = "mil" if count * scale == 1000 else head
    if not rest:
        return head
    # "E" comes before the last group alone, if that is round or under a hundred.
    groups = [int(group) for group in f"{rest:,}".split(",") if int(group)]
    joint = " e " if len(groups) == 1 and (groups[0] < 100 or groups[0] % 100 == 0) else " "
    return head + joint + write_cardinal(rest, feminine=feminine)


def _write_group(number: int, feminine: bool) -> str:
    if number == 100:
        return "cem"
    head = max(value for value in _NAMES if value <= number)
    name = _feminine(_NAMES[head]) if feminine else _NAMES[head]
    return name if head == number else f"{name} e {_write_group(number - head, feminine)}"


def write_ordinal(number: int, *, feminine: bool = False) -> str:
    """A number from 1 to 99 as a rank."""
    names = (_ORDINALS[part] for part in (number - number % 10, number % 10) if part)
    return " ".join(name[:-1] + "a" if feminine else name for name in names)


def write_fraction(value: Fraction) -> str:
    """As "dois terços" or "um doze avos"."""
    above, below = value.as_integer_ratio()
    name = next((name for name, parts in _PARTS.items() if parts == below <= 10), "")
    part = name + "s" * (above > 1) if name else f"{write_cardinal(below)} avos"
    return f"{write_cardinal(above)} {part}"
