import pytest

from aprumo.historical import Normalizer


@pytest.fixture(scope="session")
def shipped():
    return Normalizer.from_model()


@pytest.fixture(scope="session")
def agreement():
    return Normalizer.from_1943()
