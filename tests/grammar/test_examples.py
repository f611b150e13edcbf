"""Every example of every shipped rule."""

import pytest

from aprumo import Checker
from aprumo.checking.examples import example_faults
from support.rule_files import rule_xml, write_rules

RULES = Checker().rules


@pytest.fixture(scope="module", params=[True, False], ids=["portable", "default"])
def checker(request):
    return Checker(fast=request.param)


@pytest.mark.parametrize("rule_id", [rule.id for rule in RULES])
def test_rule_does_as_its_examples_say(checker, rule_id):
    rule = next(rule for rule in checker.rules if rule.id == rule_id)
    assert [str(fault) for fault in example_faults(checker, rule)] == []


def test_each_rule_has_a_wrong_and_a_fine_example():
    lacking = [
        rule.id
        for rule in RULES
        if not any(example.span for example in rule.examples)
        or all(example.span for example in rule.examples)
    ]
    assert lacking == []


@pytest.mark.parametrize(
    ("suggest", "fault"),
    [("", "offers no fix"), ("<suggest>rua</suggest>", "gives"), ("<suggest>via</suggest>", None)],
)
def test_an_example_with_a_right_form_needs_that_fix(tmp_path, suggest, fault):
    example = '<example wrong="Siga a [senda]." right="Siga a via."/>'
    path = write_rules(tmp_path, rule_xml(f'<pattern>"senda"</pattern>{suggest}{example}'))
    checker = Checker([path], fast=True)
    faults = [fault in str(found) for found in example_faults(checker, checker.rules[-1])]
    assert faults == [True] * bool(fault)
