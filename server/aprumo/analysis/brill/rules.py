"""Transformation rules: change this tag to that one where the context is so."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from typing import NamedTuple

from aprumo.analysis.words import Word

#: The one field that changes as rules apply.
TAG = "tag"
#: What else a rule can ask of a word. Beyond the ends of the sentence every field is empty.
FIELDS: Mapping[str, Callable[[Word], str]] = {
    "word": lambda word: word.key,
    "shape": lambda word: word.shape,
    "classes": lambda word: word.classes,
    "lemma": lambda word: word.likely[0].lemma.lower() if word.readings else word.key,
    "first2": lambda word: word.key[:2],
    "first3": lambda word: word.key[:3],
    "last1": lambda word: word.key[-1:],
    "last2": lambda word: word.key[-2:],
    "last3": lambda word: word.key[-3:],
    "last4": lambda word: word.key[-4:],
    "hyphen": lambda word: "yes" if "-" in word.key else "no",
}
#: How far a rule can see.
REACH = 3


class Condition(NamedTuple):
    """A field has this value at one of these offsets from the word."""

    field: str
    offsets: tuple[int, ...]
    value: str

    def __str__(self) -> str:
        return f"{self.field}[{','.join(map(str, self.offsets))}]={self.value}"


class Rule(NamedTuple):
    """Written as `VERB > NOUN if tag[-1]=DET`, with tabs for the spaces."""

    source: str
    target: str
    conditions: tuple[Condition, ...]

    def __str__(self) -> str:
        return "\t".join((self.source, ">", self.target, "if", *map(str, self.conditions)))

    @classmethod
    def parse(cls, text: str) -> Rule:
        """The reverse of `str`. Raises ValueError."""
        source, arrow, target, keyword, *tests = text.split("\t")
        conditions = []
        for test in tests:
            field, _, rest = test.partition("[")
            numbers, _, value = rest.partition("]=")
            offsets = tuple(map(int, numbers.split(",")))
            if (field != TAG and field not in FIELDS) or max(map(abs, offsets)) > REACH:
                raise ValueError(f"no rule can test {test!r}")
            conditions.append(Condition(field, offsets, value))
        if (arrow, keyword) != (">", "if"):
            raise ValueError(f"{text!r} is not a rule")
        return cls(source, target, tuple(conditions))


def columns(words: Sequence[Word]) -> dict[str, list[str]]:
    """Each field's values over a sentence, with `REACH` empty ones at each end."""
    edge = [""] * REACH
    return {name: [*edge, *map(value, words), *edge] for name, value in FIELDS.items()}


def transform(
    rules: Iterable[Rule],
    fields: Mapping[str, list[str]],
    tags: Sequence[str],
    allowed: Sequence[Container[str]],
) -> list[str]:
    """Apply rules in order. Each sees the sentence as the rule before it left it."""
    current = [*[""] * REACH, *tags, *[""] * REACH]
    table = {**fields, TAG: current}
    places = _places(tags)
    for source, target, conditions in rules:
        hits = [
            at
            for at in places.get(source, ())
            if target in allowed[at - REACH] and _holds(conditions, table, at)
        ]
        if hits:
            for at in hits:
                current[at] = target
            places = _places(current[REACH:-REACH])
    return current[REACH:-REACH]


def _places(tags: Sequence[str]) -> dict[str, list[int]]:
    places: dict[str, list[int]] = {}
    for at, tag in enumerate(tags, REACH):
        places.setdefault(tag, []).append(at)
    return places


def _holds(conditions: Iterable[Condition], table: Mapping[str, list[str]], at: int) -> bool:
    for field, offsets, value in conditions:
        column = table[field]
        for offset in offsets:
            if column[at + offset] == value:
                break
        else:
            return False
    return True
