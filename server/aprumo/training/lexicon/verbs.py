"""Conjugates Portuguese verbs from the models in dictionaries/lexicon/verbs.ini."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from configparser import ConfigParser
from pathlib import Path

from aprumo.document import Tag
from aprumo.training.lexicon.lexeme import Slot

#: The principal parts that depart from the regular conjugation, as whole words.
Model = dict[str, list[str]]

_PERSONS = [f"Number={number}|Person={n}" for number in ("Sing", "Plur") for n in "123"]
_STRESSED_PERSONS = (0, 1, 2, 5)
_TENSES = {
    name: [Tag.of("VERB", f"{features}|{person}|VerbForm=Fin") for person in _PERSONS]
    for name, features in {
        "present": "Mood=Ind|Tense=Pres",
        "preterite": "Mood=Ind|Tense=Past",
        "imperfect": "Mood=Ind|Tense=Imp",
        "future": "Mood=Ind|Tense=Fut",
        "conditional": "Mood=Cnd",
        "subjunctive": "Mood=Sub|Tense=Pres",
        "past subjunctive": "Mood=Sub|Tense=Past",
        "future subjunctive": "Mood=Sub|Tense=Fut",
        "pluperfect": "Mood=Ind|Tense=Pqp",
        "imperative": "Mood=Imp",
    }.items()
}
_TENSES["infinitive"] = [Tag.of("VERB", f"{person}|VerbForm=Inf") for person in _PERSONS]
_REGULAR = {
    "present": {"a": "o as a amos ais am", "e": "o es e emos eis em", "i": "o es e imos is em"},
    "subjunctive": {"a": "e es e emos eis em", "e": "a as a amos ais am"},
    "imperfect": {"a": "ava avas ava ávamos áveis avam", "e": "ia ias ia íamos íeis iam"},
    "preterite": {
        "a": "ei aste ou amos astes aram",
        "e": "i este eu emos estes eram",
        "i": "i iste iu imos istes iram",
    },
}
_ACCENTED = {"a": "á", "e": "ê", "i": "í", "o": "ô"}
_AGREEMENT = (
    ("o", "Masc", "Sing"),
    ("a", "Fem", "Sing"),
    ("os", "Masc", "Plur"),
    ("as", "Fem", "Plur"),
)
_PARTICIPLES = [
    (ending, Tag.of("VERB", f"Gender={gender}|Number={number}|VerbForm=Part{voice}"))
    for ending, gender, number in _AGREEMENT
    for voice in ("", "|Voice=Pass")
]
#: Changes to the stem's last vowel: the infinitives they may fit, the part, from and to.
_VOWEL_CHANGES = (
    ("ir", "first", "e", "i"),  # sentir, sinto
    ("ir", "first", "o", "u"),  # dormir, durmo
    ("ir", "open", "u", "o"),  # subir, sobe
    ("ir", "stressed first", "e", "i"),  # agredir, agride
    ("ir", "stressed first", "o", "u"),  # polir, pule
    ("r", "stressed", "i", "í"),  # proibir, proíbe
    ("r", "stressed", "u", "ú"),  # saudar, saúda
    ("uar", "stressed", "a", "á"),  # enxaguar, enxágua
    ("uar", "stressed", "e", "é"),  # adequar, adéqua
)


class Conjugator:
    """Gives each verb the model that agrees best with a list of accepted forms."""

    def __init__(self, path: Path) -> None:
        parser = ConfigParser()
        parser.read_string(path.read_text(encoding="utf-8"))
        self._models = [(name.split()[0], dict(parser[name])) for name in parser.sections()]

    def conjugate(self, infinitive: str, own: Container[str], words: Container[str]) -> list[Slot]:
        """Every form, less the present forms that are not `words` (defective verbs).

        `own` has the forms that the list gives this verb. Some are entries of their own instead.
        """
        models = list(self._candidates(infinitive))
        options = [conjugation(infinitive, model) for model in models]
        if "only" in models[0]:
            return options[0]
        # On a tie the irregular model wins: the list admits some regular forms of irregular verbs.
        best = min(options, key=lambda slots: sum(2 - (f in own) - (f in words) for f, _ in slots))
        if infinitive.endswith(("guar", "quar")):  # "averiguo" and "averíguo" are both right
            return list(dict.fromkeys(options[-1] + best))
        return [
            (form, tag)
            for form, tag in best
            if form in words or not (tag.tense == "Pres" or tag.mood == "Imp")
        ]

    def _candidates(self, infinitive: str) -> Iterator[Model]:
        fitting = [
            (ending, parts)
            for ending, parts in self._models
            if infinitive.endswith(ending) and infinitive in parts.get("only", infinitive).split()
        ]
        limited = [(ending, parts) for ending, parts in fitting if "only" in parts]
        for ending, parts in limited or fitting:
            start = infinitive[: -len(ending)]
            yield {
                name: ["" if cell == "-" else start + cell for cell in cells.split()]
                for name, cells in parts.items()
            }
        if not limited:
            yield from _vowel_changes(infinitive)
            yield {}


def _vowel_changes(infinitive: str) -> Iterator[Model]:
    match = re.fullmatch(r"(.*)([aeiou])([^aeiou]*[gq]u|[^aeiou]+i?)", infinitive[:-2])
    if re.search("[gq]u$", infinitive[:-2]):
        match = re.fullmatch(r"(.*)([aeiou])([^aeiou]*[gq]u)", infinitive[:-2])
    for ending, parts, old, new in _VOWEL_CHANGES:
        if match and match[2] == old and infinitive.endswith(ending):
            yield {part: [match[1] + new + match[3]] for part in parts.split()}


def conjugation(infinitive: str, model: Model) -> list[Slot]:
    """The forms of a verb under one model."""
    tenses = _tenses(infinitive, model)
    slots = [(infinitive, Tag.of("VERB", "VerbForm=Inf"))]
    for name, tags in _TENSES.items():
        slots += [(form, tag) for form, tag in zip(tenses[name], tags, strict=True) if form]
    gerund = model.get("gerund", [infinitive[:-1] + "ndo"])[0]
    regular = infinitive[:-2] + ("ado" if infinitive.endswith("ar") else "ido")
    slots.append((gerund, Tag.of("VERB", "VerbForm=Ger")))
    return slots + participle(model.get("participle", [regular])[0])


def participle(masculine: str) -> list[Slot]:
    """A participle in both genders and numbers, active and passive."""
    if masculine.endswith("e"):
        return [(masculine + ending[1:], tag) for ending, tag in _PARTICIPLES]
    return [(masculine[:-1] + ending, tag) for ending, tag in _PARTICIPLES]


def _tenses(infinitive: str, model: Model) -> dict[str, list[str]]:
    stem, theme = infinitive[:-2], infinitive[-2].replace("ô", "o")
    tenses = {name: model.get(name) or _simple_tense(name, stem, theme, model) for name in _REGULAR}
    plain, accented = model.get("perfect", [stem + theme, stem + _ACCENTED[theme]])
    future = model.get("future", [infinitive])[0]
    present, subjunctive = tenses["present"], tenses["subjunctive"]
    # The imperative is the present without its s: "faz", "vem", "mantém".
    second = model.get("imperative", [present[2], present[4].removesuffix("s")])
    tenses["imperative"] = [
        "",
        second[0],
        subjunctive[2],
        subjunctive[3],
        second[1],
        subjunctive[5],
    ]
    tenses["future"] = _add(future, "ei ás á emos eis ão")
    tenses["conditional"] = _add(future, "ia ias ia íamos íeis iam")
    tenses["pluperfect"] = _add(plain, "ra ras ra") + _add(accented, "ramos reis") + [plain + "ram"]
    tenses["past subjunctive"] = (
        _add(plain, "sse sses sse") + _add(accented, "ssemos sseis") + [plain + "ssem"]
    )
    personal = model.get("infinitive") or _add(infinitive[:-1], "r res r rmos rdes rem")
    hiatus = plain.endswith("í")  # "sair" and "saíres": only some persons take the accent
    tenses["future subjunctive"] = personal if hiatus else _add(plain, "r res r rmos rdes rem")
    # Porttinari has next to no first person that equals the bare infinitive.
    tenses["infinitive"] = ["", *personal[1:]]
    return tenses


def _simple_tense(name: str, stem: str, theme: str, model: Model) -> list[str]:
    forms = []
    for person, ending in enumerate(_REGULAR[name].get(theme, _REGULAR[name]["e"]).split()):
        changes = []
        if name == "subjunctive" or (name == "present" and person == 0):
            changes.append("first")
        if name in ("present", "subjunctive") and person in _STRESSED_PERSONS:
            changes.append("stressed")
        if name == "present" and person in (1, 2, 5):
            changes.append("open")
        base = next((model[part][0] for part in changes if part in model), stem)
        # A listed first stem is already spelt for what follows: "fac-" is not meant by "faç-".
        forms.append(_spell(base, ending, theme) if base[-1:] == stem[-1:] else base + ending)
    return forms


def _spell(stem: str, ending: str, theme: str) -> str:
    """Keep the sound of the stem's last consonant: fique, chegue, comece; venço, fujo, sigo."""
    if theme == "a" and ending[0] == "e":
        changes = {"c": "qu", "g": "gu", "ç": "c"}
    elif theme != "a" and ending[0] in "ao":
        changes = {"c": "ç", "g": "j", "gu": "g"}
    else:
        return stem + ending
    old = next((letters for letters in changes if stem.endswith(letters)), "")
    return stem[: len(stem) - len(old)] + changes.get(old, "") + ending


def _add(stem: str, endings: str) -> list[str]:
    return [stem + ending for ending in endings.split()]
