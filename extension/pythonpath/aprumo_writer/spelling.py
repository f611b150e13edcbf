"""Which words go to LibreOffice's speller, and the findings made of those that it rejects."""

from __future__ import annotations

import re
from typing import Callable, Iterator

from aprumo_writer.client import Finding, Rule

#: Not among the daemon's rules.
MISSPELT = "libreoffice-ortografia"
CATEGORY = "ortografia"
#: As the settings list it.
SPELLER = Rule(
    MISSPELT,
    "Palavra que não está no dicionário",
    CATEGORY,
    "Ortografia",
    "error",
    True,
    "Lista no painel as palavras que o corretor ortográfico do LibreOffice sublinha em vermelho.",
)

_LETTERS = r"(?:[^\W_]|[\u0300-\u036f])+"
_WORD = re.compile(rf"{_LETTERS}(?:[-'’]{_LETTERS})*")
_ADDRESS = re.compile(r"(?<!\S)\S*?(?:://|www\.|\w@\w|\w_\w)\S*")
_QUOTED = re.compile(r"“[^”]*”?|«[^»]*»?|\"[^\"]*\"")
# In dialogue the dashes take turns: one opens speech, and the next hands over to the narrator.
_SPEECH = re.compile(r"(?:[—–―]|(?<!\S)--?(?=\s)).*?(?:[—–―]|(?<=\s)--?(?=\s)|$)", re.DOTALL)


def words(text: str, skip_quotations: bool = False) -> Iterator[re.Match[str]]:
    """The words, but for single letters, those with digits and those in addresses."""
    patterns = [_ADDRESS]
    if skip_quotations:
        patterns += [_SPEECH, _QUOTED] if _SPEECH.match(text.lstrip()) else [_QUOTED]
    for pattern in patterns:
        text = pattern.sub(lambda match: " " * len(match[0]), text)
    for match in _WORD.finditer(text):
        if len(match[0]) > 1 and not any(map(str.isdigit, match[0])):
            yield match


def misspellings(
    text: str, is_unknown: Callable[[str], bool], skip_quotations: bool = False
) -> list[Finding]:
    """They have no suggestions yet, which are slow to make."""
    return [
        Finding(
            *match.span(),
            MISSPELT,
            CATEGORY,
            f"“{match[0]}” não está no dicionário.",
            "Se a grafia estiver certa, adicione a palavra ao dicionário.",
            (),
            "error",
        )
        for match in words(text, skip_quotations)
        # An abbreviation is in the dictionary with its full stop.
        if is_unknown(match[0]) and (text[match.end() :][:1] != "." or is_unknown(match[0] + "."))
    ]
