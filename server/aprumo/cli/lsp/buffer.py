"""One version of an open document, in the protocol's terms: positions, diagnostics and edits."""

from __future__ import annotations

import asyncio
import threading
from bisect import bisect_right
from dataclasses import dataclass, field
from functools import cached_property

from lsprotocol import types

from aprumo.cli.lsp.review import Change, Paragraphs, Remark, Review
from aprumo.cli.lsp.settings import Settings
from aprumo.formats.prose.document import LINE_END

_SOURCE = "Aprumo"
_SEVERITIES = {
    "error": types.DiagnosticSeverity.Warning,
    "style": types.DiagnosticSeverity.Information,
}
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
_MOSTLY_UNREAD = (
    "A maior parte deste texto não foi revisada: está em citações, em outro idioma "
    "ou em marcação desconhecida."
)


@dataclass(eq=False)
class Buffer:
    uri: str
    version: int | None
    source: str
    kind: str
    settings: Settings
    encoding: str  # whose units count the columns
    paragraphs: Paragraphs  # shared with the other versions
    review: Review | None = None
    #: Set once the first diagnostics are out, or none will be.
    answered: asyncio.Event = field(default_factory=asyncio.Event)
    abandoned: threading.Event = field(default_factory=threading.Event)

    def diagnostics(self) -> list[types.Diagnostic]:
        if self.review is None:
            return []
        notices = [self.notice(_MOSTLY_UNREAD, "style")] if self.review.is_mostly_unread else []
        return notices + list(map(self.diagnostic, self.review.remarks))

    def diagnostic(self, remark: Remark) -> types.Diagnostic:
        finding = remark.finding
        return types.Diagnostic(
            self.range(remark.start, remark.end),
            f"{finding.message}\n{finding.explanation}".strip(),
            severity=_SEVERITIES[finding.level],
            code=finding.rule,
            source=_SOURCE,
        )

    def notice(self, message: str, level: str = "") -> types.Diagnostic:
        """About the whole document. As a diagnostic, it stays in sight for as long as it holds."""
        severity = _SEVERITIES.get(level, types.DiagnosticSeverity.Error)
        return types.Diagnostic(self.range(0, 0), message, severity=severity, source=_SOURCE)

    def edit(self, change: Change, *, versioned: bool) -> types.WorkspaceEdit:
        """With the version, an editor can refuse the edit if the text has moved on."""
        edits = [types.TextEdit(self.range(change.start, change.end), change.text)]
        if not versioned:
            return types.WorkspaceEdit(changes={self.uri: edits})
        document = types.OptionalVersionedTextDocumentIdentifier(self.uri, self.version)
        return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(document, edits)])

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(self._position(start), self._position(end))

    def _position(self, offset: int) -> types.Position:
        # Not by pygls's lines, which also end at a form feed and at U+2028. An editor's do not.
        line = bisect_right(self._line_starts, offset) - 1
        before = self.source[self._line_starts[line] : offset]
        name, width = _UNITS[self.encoding]
        return types.Position(line, len(before.encode(name, "surrogatepass")) // width)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(found.end() for found in LINE_END.finditer(self.source))]
