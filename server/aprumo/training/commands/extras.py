"""Say how to get a library that only training and evaluation need."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from aprumo.errors import AprumoError


@contextmanager
def training_extra(extra: str = "train") -> Iterator[None]:
    """Turn a failed import into advice."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise AprumoError(
            f"this command needs the module {error.name}: install Aprumo with its '{extra}' extra,"
            f" as in: pip install '.[{extra}]'"
        ) from error
