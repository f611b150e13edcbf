"""Readers of word processors' files: OpenDocument and Word."""

from aprumo.formats.office.document import OfficeDocument

__all__ = ["OfficeDocument"]
