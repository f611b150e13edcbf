"""A rule's examples test its first suggestion. The others must be Portuguese too."""

import pytest

from aprumo import Checker


@pytest.mark.parametrize(
    ("text", "second"),
    [
        ("Foi uma época onde todos se conheciam.", "na qual"),
        ("Há casos onde a regra não vale.", "nos quais"),
    ],
)
def test_a_relative_pronoun_is_contracted_with_its_preposition(text, second):
    (finding,) = Checker(fast=True).check(text)
    assert finding.suggestions == ("em que", second)
