"""The error for a file that cannot be read or rewritten."""

from aprumo.errors import AprumoError

MEGABYTE = 1_000_000


class FormatError(AprumoError):
    """A file is binary, encrypted, damaged or too large. The message starts with its name."""


def too_large(what: str, limit: int) -> FormatError:
    """The complaint that `what` is over `limit` bytes."""
    return FormatError(f"{what} is too large (the limit is {limit // MEGABYTE} MB)")
