"""What the tagger learns, and its file: JSON, with the rules in readable form."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from aprumo.analysis.brill.rules import Rule
from aprumo.document import Tag
from aprumo.maxent import ModelError

FILE_NAME = "brill.json"
_FORMAT, _VERSION = "aprumo-brill", 1


def basic_tag(tag: Tag) -> str:
    """The part of a tag that rules work on: NOUN without its features, the D of D-UM-F-P."""
    return tag.pos.partition("-")[0] or tag.pos


@dataclass
class BrillModel:
    """Rules, and the counts that come before and after them."""

    #: The basic tags of each known word, the commonest first.
    known: dict[str, list[str]]
    #: The first tag of an unknown word, by its shape; "" is the fallback.
    by_shape: dict[str, str]
    unknown_rules: list[Rule] = field(default_factory=list)
    context_rules: list[Rule] = field(default_factory=list)
    #: For the refiner: how often each whole tag came with each clue.
    refinements: dict[str, dict[str, int]] = field(default_factory=dict)
    #: The corpus is Portuguese with Universal Dependencies tags, as the lexicon is.
    universal: bool = False

    def save(self, path: Path) -> None:
        """Write the model; equal models give equal bytes."""
        rules = {name: list(map(str, getattr(self, name))) for name in _RULE_LISTS}
        content = {"format": _FORMAT, "version": _VERSION, **vars(self), **rules}
        sections = (f'"{name}": {_one_item_a_line(value)}' for name, value in content.items())
        draft = path.with_name(path.name + ".new")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(("{\n" + ",\n".join(sections) + "\n}\n").encode())
            draft.replace(path)
        except OSError as error:
            raise ModelError(f"{path}: cannot write the model: {error.strerror}") from error

    @classmethod
    def load(cls, path: Path) -> BrillModel:
        """Read a model that `save` wrote."""
        try:
            content = json.loads(path.read_bytes())
        except OSError as error:
            raise ModelError(f"{path}: cannot read the model: {error.strerror}") from error
        except (ValueError, RecursionError) as error:
            raise ModelError(f"{path}: the model is damaged ({error})") from error
        if not isinstance(content, dict) or content.pop("format", None) != _FORMAT:
            raise ModelError(f"{path}: not a model of Aprumo's Brill tagger")
        if (version := content.pop("version", None)) != _VERSION:
            raise ModelError(f"{path}: model format {version!r} needs a later release of Aprumo")
        try:
            for name in _RULE_LISTS:
                content[name] = list(map(Rule.parse, content[name]))
            return cls(**content)._checked()
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise ModelError(f"{path}: the model is damaged ({error})") from error

    def _checked(self) -> BrillModel:
        lists = [*self.known.values(), list(self.by_shape.values())]
        if "" not in self.by_shape or not all(isinstance(tags, list) and tags for tags in lists):
            raise ValueError("some words would get no tag")
        if not all(isinstance(tag, str) and tag for tags in lists for tag in tags):
            raise ValueError("a tag is not a name")
        if any(count <= 0 for counts in self.refinements.values() for count in counts.values()):
            raise ValueError("a count is not positive")
        return self


_RULE_LISTS = ("unknown_rules", "context_rules")


def _one_item_a_line(value: Any) -> str:
    def dump(item: Any) -> str:
        return json.dumps(item, ensure_ascii=False, separators=(",", ":"))

    if isinstance(value, dict):
        return "{\n" + ",\n".join(f"{dump(k)}:{dump(value[k])}" for k in sorted(value)) + "\n}"
    if isinstance(value, list):
        return "[\n" + ",\n".join(map(dump, value)) + "\n]"
    return dump(value)
