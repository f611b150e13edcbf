import pytest

from aprumo.analysis import Pipeline


@pytest.fixture(scope="session")
def pipeline():
    return Pipeline()
