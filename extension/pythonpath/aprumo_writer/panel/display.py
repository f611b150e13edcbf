"""What the panel says of the review."""

from __future__ import annotations

from aprumo_writer.document_settings import PROFILES
from aprumo_writer.languages import ENGLISH
from aprumo_writer.listing import ALL, IGNORED
from aprumo_writer.office.editing import UNDO_PREFIX
from aprumo_writer.panel.caveats import Caveat, left_out
from aprumo_writer.panel.navigator import Navigator
from aprumo_writer.panel.view import View
from aprumo_writer.review import Item, counted, describe, readable, visible
from aprumo_writer.spelling import MISSPELT

_PROFILES = [f"Perfil: {profile.name}" for profile in PROFILES.values()]


class Display:
    def __init__(self, controls: View, navigator: Navigator) -> None:
        self.filters = [ALL]  # of the drop-down list's rows
        self._controls = controls
        self._navigator = navigator
        self._scan, self._listing = navigator.scan, navigator.listing
        self._offered: tuple[object, object] = (None, None)  # a finding, and its suggestions
        self._prefilled = ""

    def draw(self, caveat: Caveat) -> None:
        scan, listing, controls = self._scan, self._listing, self._controls
        names = {rule.category: rule.category_name for rule in scan.rules.values()}
        filters = listing.filters(names)
        self.filters = list(filters)
        controls.filter.fill(list(filters.values()), self.filters.index(listing.filter))
        rows = [
            item.row(self._navigator.suggestions(item), names.get(item.finding.category, "erro"))
            for item in listing.items
        ]
        controls.show_rows(rows, listing.index)
        controls.warn(caveat.message, caveat.button)
        controls.say(controls.status, self._status())
        controls.present(listing.current, self._conclusion())
        self._offer(listing.current)
        self._label_buttons(listing.current)
        controls.profile.fill(_PROFILES, list(PROFILES).index(scan.document.settings.profile))
        controls.quotations.setState(scan.document.settings.skip_quotations)
        controls.say(controls.statistics, describe(scan.statistics))

    def entered_fix(self) -> str | None:
        """None if the field is empty: a deletion is offered by its name."""
        text = str(self._controls.fix.getText())
        return {visible(""): "", visible(" "): " ", "": None}.get(text, text)

    @property
    def _is_whole(self) -> bool:
        """Whether all that was to be checked has been."""
        scan = self._scan
        refused = any(entry.refused for entry in scan.entries)
        return scan.has_speller and not (scan.failure or scan.reading.mismarked or refused)

    def _status(self) -> str:
        scan, total = self._scan, self._listing.total
        found = counted(total, "ocorrência", "ocorrências")
        if not scan.failure and not (scan.is_read and scan.is_checked):
            return f"Revisando… {scan.percent}%"
        if not self._is_whole:  # "no findings" would pass for good news
            return f"Revisão incompleta{f': {found}' if total else ''}."
        if total:
            return f"{found} a rever."
        return "Revisando…" if scan.stale else "Revisão concluída."

    def _conclusion(self) -> str:
        scan = self._scan
        if scan.stale or self._listing.total or not (scan.is_checked and self._is_whole):
            return ""
        skipped = left_out(scan)
        if skipped:
            return f"Nada a apontar no que foi revisado. Ficaram de fora: {'; '.join(skipped)}."
        return "Nada a apontar. Vale reler: nenhum corretor encontra todos os erros."

    def _offer(self, item: Item | None) -> None:
        """Fill in the fix, but never over what the writer has typed for this same finding."""
        suggestions = self._navigator.suggestions(item) if item else ()
        key = item and (item.entry, item.finding.start, item.marked, item.finding.rule)
        is_same = self._offered[0] == key
        if self._offered == (key, suggestions):
            return
        typed = self._controls.fix.getText()
        keeps = is_same and typed != self._prefilled
        marked = readable(item.marked) if item and item.finding.rule != ENGLISH else ""
        self._offered, self._prefilled = (
            (key, suggestions),
            visible(suggestions[0]) if suggestions else marked,
        )
        self._controls.offer(
            [visible(each) for each in suggestions], typed if keeps else self._prefilled
        )

    def _label_buttons(self, item: Item | None) -> None:
        controls, rule = self._controls, item.finding.rule if item else ""
        alike = len(self._listing.alike())
        change = (
            ("Marcar inglês", "Marcar todos") if rule == ENGLISH else ("Alterar", "Alterar todas")
        )
        count = f" ({alike})" * (alike > 1)
        is_ignored = self._listing.filter == IGNORED
        ignore = ("Não ignorar", "Rever todas") if is_ignored else ("Ignorar", "Ignorar todas")
        dismiss = "Adicionar ao dicionário" if rule == MISSPELT else "Desativar regra…"
        undone = self._scan.document.model.getUndoManager().getAllUndoActionTitles()[:1]
        for control, label, usable in (
            (controls.change, change[0], item),
            (controls.change_all, change[1] + count, alike > 1),
            (controls.ignore, ignore[0], item),
            (controls.ignore_all, ignore[1] + count, alike > 1),
            (controls.dismiss, dismiss, item),
            (controls.undo, "Desfazer", undone and undone[0].startswith(UNDO_PREFIX)),
        ):
            controls.say(control, label)
            control.setEnable(bool(usable))
        controls.fix.setEnable(bool(item) and rule != ENGLISH)
        for control in (controls.previous, controls.next):
            control.setEnable(bool(self._listing.items))
