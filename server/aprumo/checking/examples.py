"""Runs a rule's examples: every one of them is a test."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from aprumo.checking.checker import Checker
from aprumo.checking.options import Options
from aprumo.document import Finding
from aprumo.patterns.errors import RuleError
from aprumo.patterns.rule import Example, Rule
from aprumo.scoring.interface import PROPOSAL


def example_faults(checker: Checker, rule: Rule) -> Iterator[RuleError]:
    """Each way in which the rule, among the others that are on, does not do as its examples say."""
    options = Options(enable=frozenset([rule.id]), profile=(*rule.profiles, "geral")[0])
    if rule.score == PROPOSAL:
        if checker.is_portable:
            return  # it proposes nothing
        # Where another rule finds the same error, that one is shown. These must work without it.
        options = replace(options, only=True)
    for example in rule.examples:
        check = _wrong if example.span else _fine
        for cause in check(checker, options, rule, example):
            yield RuleError(rule.path, example.line, f"{rule.id}: {cause}")


def _fine(checker: Checker, options: Options, _: Rule, example: Example) -> Iterator[str]:
    for finding in checker.check(example.text, options):
        yield f"a correct text draws {finding.rule}: {_shown(example.text, finding)}"


def _wrong(checker: Checker, options: Options, rule: Rule, example: Example) -> Iterator[str]:
    text = example.text
    findings = checker.check(text, options)
    own = [finding for finding in findings if finding.rule == rule.id]
    finding = next((f for f in own if (f.start, f.end) == example.span), None)
    if finding is None and own:
        yield f"marks other words: {_shown(text, own[0])}"
    elif finding is None:
        others = "".join(f"; {other.rule} finds {_shown(text, other)}" for other in findings)
        yield f"finds nothing in “{text}”{others}"
    elif finding.suggestions:
        fixed = text[: finding.start] + finding.suggestions[0] + text[finding.end :]
        if fixed != example.right:
            yield f"the first suggestion gives “{fixed}”, not “{example.right}”"
    elif example.right:
        yield f"offers no fix, though the example has one: {_shown(text, finding)}"
    if example.right:
        yield from _fine(checker, options, rule, Example(example.right))


def _shown(text: str, finding: Finding) -> str:
    marked = f"{text[: finding.start]}[{text[finding.start : finding.end]}]{text[finding.end :]}"
    return f"“{marked}” -> {list(finding.suggestions)}"
