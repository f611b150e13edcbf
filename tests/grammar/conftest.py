import pytest

from aprumo import Checker


@pytest.fixture(scope="session")
def checker():
    """These tests are about the rules and the portable scorer."""
    return Checker(fast=True)
