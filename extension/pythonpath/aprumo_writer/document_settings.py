"""The settings that travel inside a document, as custom properties."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass, fields
from typing import Any, Iterable, Mapping, NamedTuple

from aprumo_writer.answers import Question
from aprumo_writer.client import Finding
from aprumo_writer.errors import Trouble
from aprumo_writer.fingerprints import fingerprints
from aprumo_writer.languages import english_passages
from aprumo_writer.prose import has_letters
from aprumo_writer.review import clear_of
from aprumo_writer.styles import HEADING, QUOTATION

VERSION = 1
#: Word cuts a custom property at 255 characters, so the value is spread over several.
_PIECE = 250
_PROPERTY = re.compile(r"Aprumo (\d+)")


class Profile(NamedTuple):
    name: str
    purpose: str


PROFILES = {
    "geral": Profile("Geral", "Todas as regras de erro, sem conselhos próprios de um gênero."),
    "academico": Profile("Acadêmico", "Confere também a pontuação das citações, pela ABNT."),
    "oficial": Profile("Oficial", "Sugere também linguagem simples no lugar de fórmulas gastas."),
    "literario": Profile("Literário", "Aceita a gramática da fala dentro dos diálogos."),
}


@dataclass(frozen=True)
class DocumentSettings:
    profile: str = "geral"
    skip_quotations: bool = False  # text in quotation marks, and dialogue
    check_quotation_styles: bool = False
    disabled: frozenset[str] = frozenset()  # rule ids
    ignored: frozenset[str] = frozenset()  # fingerprints, which hold none of the text

    def options(self) -> dict[str, Any]:
        """What the document adds to the options of the daemon's `check`."""
        profile = {} if self.profile == "geral" else {"profile": self.profile}
        return {**profile, **({"skip_quotations": True} if self.skip_quotations else {})}

    def leaves_alone(self, block: str) -> bool:
        return block == QUOTATION and not self.check_quotation_styles

    def question(self, text: str, block: str) -> Question | None:
        """What to ask the daemon about a paragraph, if anything."""
        if self.leaves_alone(block) or not has_letters(text):
            return None
        style = {"block": block} if block == HEADING else {}
        return Question(text, tuple({**self.options(), **style}.items()))

    def shown(self, text: str, findings: Iterable[Finding]) -> list[Finding]:
        """The findings of a paragraph that are to be underlined."""
        kept = [
            finding
            for finding in findings
            if finding.rule not in self.disabled
            and not (self.ignored and self.ignored & fingerprints(text, finding))
        ]
        return clear_of(kept, english_passages(text)) if kept else []


def is_ours(name: str) -> bool:
    return bool(_PROPERTY.fullmatch(name))


def to_properties(settings: DocumentSettings) -> dict[str, str]:
    """Only departures from the defaults, so that most documents carry nothing."""
    stored = {
        name: sorted(value) if isinstance(value, frozenset) else value
        for name, value in vars(settings).items()
        if value != getattr(DocumentSettings(), name)
    }
    text = json.dumps({"version": VERSION, **stored}, separators=(",", ":")) if stored else ""
    return {
        f"Aprumo {at // _PIECE + 1}": text[at : at + _PIECE] for at in range(0, len(text), _PIECE)
    }


def from_properties(properties: Mapping[str, object]) -> DocumentSettings:
    """The settings among a document's custom properties. Raises Trouble."""
    names = sorted(filter(is_ours, properties), key=lambda name: int(name.split()[1]))
    if not names:
        return DocumentSettings()
    try:
        stored = json.loads("".join(str(properties[name]) for name in names))
        if stored["version"] == VERSION:
            return _parse(stored)
        cause = "são de outra versão do Aprumo"
    except (ValueError, TypeError, KeyError, RecursionError):
        cause = "estão danificadas"
    raise Trouble(
        f"As escolhas guardadas neste documento {cause}. Para recomeçar, apague as linhas "
        "“Aprumo” em Arquivo > Propriedades > Propriedades personalizadas."
    )


def _parse(stored: dict[str, Any]) -> DocumentSettings:
    values: dict[str, Any] = {}
    for each in fields(DocumentSettings):
        value = stored.get(each.name, each.default)
        if isinstance(value, list) and all(isinstance(item, str) for item in value):
            value = frozenset(value)
        if type(value) is not type(each.default):
            raise ValueError(each.name)
        values[each.name] = value
    if values["profile"] not in PROFILES:
        raise ValueError("profile")
    return DocumentSettings(**values)
