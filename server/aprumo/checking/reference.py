"""The rule reference, made from the rules themselves."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from aprumo.patterns.rule import Example, Rule

_INTRODUCTION = """\
# Rules

Made by `aprumo rules --markdown`: edit the files in `rules/`, not this page. To add a rule, see
[writing-rules.md](writing-rules.md). The examples are model-written.

A rule is an error and is on unless marked otherwise. *Style* rules run with `--style`, *off* rules
with `--enable ID`, and `--fix` applies the first suggestion of *safe* ones. A rule marked
with a profile runs under that profile.
"""


def traits(rule: Rule) -> list[str]:
    """How the rule differs from a plain error that is on by default."""
    marks = {"style": rule.level == "style", "off": not rule.default, "safe": rule.safe}
    return [*(name for name, marked in marks.items() if marked), *rule.profiles]


def by_category(
    rules: Sequence[Rule], categories: Mapping[str, str]
) -> Iterator[tuple[str, str, list[Rule]]]:
    for key, name in categories.items():
        if members := [rule for rule in rules if rule.category == key]:
            yield key, name, members


def markdown(rules: Sequence[Rule], categories: Mapping[str, str]) -> str:
    groups = list(by_category(rules, categories))
    lines = [_INTRODUCTION, "| Category | Id | Rules |", "|---|---|--:|"]
    lines += [f"| {_escaped(name)} | `{key}` | {len(members)} |" for key, name, members in groups]
    for _, name, members in groups:
        lines += ["", f"## {_escaped(name)}"]
        for rule in members:
            notes = f" ({', '.join(traits(rule))})" if traits(rule) else ""
            lines += ["", f"### {rule.id}", ""]
            lines += [f"**{_escaped(rule.name)}**{notes}. {_escaped(rule.explanation)}", ""]
            wrong = [example for example in rule.examples if example.span]
            fine = [example for example in rule.examples if not example.span]
            lines += map(_item, wrong[:2] + fine[:1])
    return "\n".join(lines) + "\n"


def _item(example: Example) -> str:
    if example.span is None:
        return f"- Fine: {_escaped(example.text)}"
    start, end = example.span
    text = example.text
    before, marked, after = map(_escaped, (text[:start], text[start:end], text[end:]))
    right = f" → {_escaped(example.right)}" if example.right else ""
    return f"- Wrong: {before}<ins>{marked}</ins>{after}{right}"


def _escaped(text: str) -> str:
    return re.sub(r"[][\\`*_<>|&~#$]", r"\\\g<0>", text)
