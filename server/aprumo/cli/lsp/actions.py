"""What the editor offers at a finding: its fixes, "add to dictionary" and "disable this rule"."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from lsprotocol import types

from aprumo.cli.lsp.buffer import Buffer
from aprumo.cli.lsp.review import Remark, Review
from aprumo.lexicon.spelling.wordlist import is_word, plain
from aprumo.portuguese.spelling import UNKNOWN_WORD

ADD_WORD = "aprumo.addWord"
DISABLE_RULE = "aprumo.disableRule"
_MOST_REMARKS = 8  # of a selection: a longer menu is of no use
# Making a fix reads the document again. In a longer one, that waits until the fix is chosen.
_LONGEST_FOR_READY_EDITS = 20_000  # characters


@dataclass(frozen=True)
class Actions:
    buffer: Buffer
    review: Review
    client: types.ClientCapabilities

    def at(self, place: types.Range) -> list[types.CodeAction]:
        """Those of the findings that touch a selection, or else of those on its lines."""
        ranges = [(self.buffer.range(r.start, r.end), r) for r in self.review.remarks]
        touched = [r for span, r in ranges if span.start <= place.end and place.start <= span.end]
        on_line = [r for span, r in ranges if span.start.line <= place.start.line <= span.end.line]
        remarks = (touched or on_line)[:_MOST_REMARKS]
        actions = [action for remark in remarks for action in self._fixes(remark)]
        commands = {action.title: action for r in remarks for action in self._commands(r)}
        return [*actions, *commands.values()]

    def edit(self, start: int, suggestion: str) -> types.WorkspaceEdit | None:
        """For the finding that starts there. None if the fix would damage the markup."""
        remark = next((remark for remark in self.review.remarks if remark.start == start), None)
        change = remark and self.review.change(remark, suggestion)
        support = self.client.workspace and self.client.workspace.workspace_edit
        versioned = bool(support and support.document_changes)
        return self.buffer.edit(change, versioned=versioned) if change else None

    def _fixes(self, remark: Remark) -> Iterator[types.CodeAction]:
        written = _shown(_written(remark))
        for number, suggestion in enumerate(remark.finding.suggestions):
            title = f"Trocar “{written}” por “{_shown(suggestion)}”"
            action = self._action(title if suggestion else f"Apagar “{written}”", remark)
            action.is_preferred = number == 0
            if not self._is_deferred():
                action.edit = self.edit(remark.start, suggestion)
            elif self.review.may_change(remark, suggestion):
                action.data = [self.buffer.uri, self.buffer.version, remark.start, suggestion]
            if action.edit or action.data:
                yield action

    def _is_deferred(self) -> bool:
        actions = self.client.text_document and self.client.text_document.code_action
        later = actions.resolve_support.properties if actions and actions.resolve_support else ()
        return "edit" in later and len(self.buffer.source) > _LONGEST_FOR_READY_EDITS

    def _commands(self, remark: Remark) -> Iterator[types.CodeAction]:
        rule, word = remark.finding.rule, plain(_written(remark))
        if rule == UNKNOWN_WORD and is_word(word):
            yield self._command(f"Adicionar “{word}” ao dicionário", remark, ADD_WORD, word)
        if self.buffer.settings.file():
            title = f"Desativar a regra “{self.review.rule_name(rule)}” em aprumo.toml"
            yield self._command(title, remark, DISABLE_RULE, self.buffer.uri, rule)

    def _command(self, title: str, remark: Remark, name: str, *values: str) -> types.CodeAction:
        action = self._action(title, remark)
        action.command = types.Command(title=title, command=name, arguments=list(values))
        return action

    def _action(self, title: str, remark: Remark) -> types.CodeAction:
        diagnostics = [self.buffer.diagnostic(remark)]
        return types.CodeAction(title, kind=types.CodeActionKind.QuickFix, diagnostics=diagnostics)


def _written(remark: Remark) -> str:
    return remark.paragraph.text[remark.finding.start : remark.finding.end]


def _shown(text: str) -> str:
    return text.replace("\n", " ")
