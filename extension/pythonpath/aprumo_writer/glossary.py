"""The daemon's analysis of a sentence, in the words of a Brazilian school grammar."""

from __future__ import annotations

import unicodedata
from typing import Any, Mapping, Sequence

from aprumo_writer.review import readable

Struct = Mapping[str, Any]

_COLUMNS = ("Palavra", "Classe", "Sintagma", "Função", "Forma básica", "Flexão")

_CLASSES = {
    "ADJ": "adjetivo",
    "ADP": "preposição",
    "ADV": "advérbio",
    "AUX": "verbo",
    "CCONJ": "conjunção",
    "DET": "pronome",
    "INTJ": "interjeição",
    "NOUN": "substantivo",
    "NUM": "numeral",
    "PRON": "pronome",
    "PROPN": "nome próprio",
    "PUNCT": "pontuação",
    "SCONJ": "conjunção",
    "SYM": "símbolo",
    "VERB": "verbo",
}
# In the order in which they are said.
_FEATURES = {
    "VerbForm=Inf": "infinitivo",
    "VerbForm=Ger": "gerúndio",
    "VerbForm=Part": "particípio",
    "Person=1": "1ª pessoa",
    "Person=2": "2ª pessoa",
    "Person=3": "3ª pessoa",
    "Gender=Masc": "masculino",
    "Gender=Fem": "feminino",
    "Number=Sing": "singular",
    "Number=Plur": "plural",
    "Tense=Pres": "presente",
    "Tense=Past": "pret. perfeito",
    "Tense=Imp": "pret. imperfeito",
    "Tense=Pqp": "pret. mais-que-perfeito",
    "Tense=Fut": "futuro",
    "Mood=Cnd": "futuro do pretérito",
    "Mood=Sub": "subjuntivo",
    "Mood=Imp": "imperativo",
}
_PHRASES = {"NP": "nominal", "VP": "verbal"}
_ROLES = {"SUBJ": "sujeito", "VERB": "verbo"}


def sentence_at(sentences: Sequence[Struct], before_cursor: str) -> Struct:
    """The sentence that the cursor is in, or has just left."""
    remaining = _weight(before_cursor) + before_cursor[-1:].isspace()
    for sentence in sentences:
        remaining -= _weight(sentence["text"])
        if remaining <= 0:
            return sentence
    return sentences[-1]


def _weight(text: str) -> int:
    # The daemon's sentences are composed and trimmed, so their offsets are not the paragraph's.
    return len("".join(unicodedata.normalize("NFC", text).split()))


def with_role(sentence: Struct, role: str) -> list[str]:
    """The text of each phrase that is a subject ("SUBJ") or a verb ("VERB")."""
    return [_text(sentence, phrase) for phrase in sentence["phrases"] if phrase["role"] == role]


def table(sentence: Struct) -> str:
    """A line for each word, in columns that line up in a fixed-width font."""
    rows = [_COLUMNS, *_rows(sentence)]
    widths = [max(map(len, column)) for column in zip(*rows)]
    rows.insert(1, tuple("─" * width for width in widths))
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _rows(sentence: Struct) -> list[tuple[str, ...]]:
    result: list[tuple[str, ...]] = []
    for index, token in enumerate(sentence["tokens"]):
        features = token["features"].split("|")
        word = token["form"]
        if word != token["written"]:
            word += f" ({token['written']})"
        phrase, role = "", ""
        for number, each in enumerate(sentence["phrases"], 1):
            if each["start"] <= index < each["end"]:
                phrase = f"{_PHRASES.get(each['kind'], 'outro')} ({number})"
                role = _ROLES.get(each["role"], "")
        kind = "artigo" if "PronType=Art" in features else _CLASSES.get(token["class"], "outra")
        inflection = ", ".join(name for key, name in _FEATURES.items() if key in features)
        result.append((readable(word), kind, phrase, role, readable(token["lemma"]), inflection))
    return result


def _text(sentence: Struct, phrase: Struct) -> str:
    tokens = sentence["tokens"][phrase["start"] : phrase["end"]]
    return readable(sentence["text"][tokens[0]["start"] : tokens[-1]["end"]])
