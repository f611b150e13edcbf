"""What can be wrong with rules."""

from __future__ import annotations

from pathlib import Path

from aprumo.errors import AprumoError


class NotationError(AprumoError):
    """A faulty pattern, template or table. The loader adds the file and the line."""


class RuleError(AprumoError):
    """A faulty rule file."""

    def __init__(self, path: Path, line: int, cause: str) -> None:
        super().__init__(path, line, cause)
        self.path, self.line, self.cause = path, line, cause

    def __str__(self) -> str:
        place = f"{self.path}:{self.line}" if self.line else str(self.path)
        return f"{place}: {self.cause}"
