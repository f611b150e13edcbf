import pytest

from aprumo import Checker, Options


@pytest.fixture(scope="package")
def checker():
    """Nothing here depends on the scorer, so the quicker one will do."""
    return Checker(fast=True)


@pytest.fixture(scope="package")
def corrected(checker):
    """A text with the first suggestion of each finding applied."""

    def apply(text, **options):
        for finding in reversed(checker.check(text, Options(**options))):
            text = text[: finding.start] + finding.suggestions[0] + text[finding.end :]
        return text

    return apply
