"""Every example of every shipped rule."""

import pytest

from aprumo import Checker
from aprumo.checking.examples import example_faults

RULES = Checker().rules


@pytest.mark.parametrize("rule_id", [rule.id for rule in RULES])
def test_rule_does_as_its_examples_say(checker, rule_id):
    rule = next(rule for rule in checker.rules if rule.id == rule_id)
    assert [str(fault) for fault in example_faults(checker, rule)] == []


def test_each_rule_has_a_wrong_a_right_and_a_fine_example():
    lacking = [
        rule.id
        for rule in RULES
        if not any(example.span and example.right for example in rule.examples)
        or all(example.span for example in rule.examples)
    ]
    assert lacking == []
