"""Which rules a request asks for, by Aprumo's ids or by LanguageTool's."""

from __future__ import annotations

from dataclasses import replace

from aprumo.checking import PROFILES, Options, OptionsError
from aprumo.lexicon.spelling.wordlist import words_in
from aprumo.patterns.rule import Rule
from aprumo.portuguese.spelling import SPELLING_RULES
from aprumo.service.backend import Backend
from aprumo.service.forms import Form
from aprumo.service.web import Refusal, quoted

#: The levels that ask for style advice, and the profile of each. Any other is the default.
_LEVELS = {
    "academic": "academico",
    "creative": "literario",
    **dict.fromkeys(
        ("picky", "clarity", "customer", "elegant", "jobapp", "objective", "professional"), "geral"
    ),
}
#: LanguageTool's other names for our categories, and those of its Portuguese speller.
_SYNONYMS = {
    "confusao": ("CONFUSED_WORDS",),
    "hifen": ("COMPOUNDING",),
    "maiusculas": ("CASING",),
    "ortografia": ("HUNSPELL_RULE", "MORFOLOGIK_RULE_PT_BR"),
    "pontuacao": ("PUNCTUATION",),
}
_MAIN = frozenset(("GRAMMAR", "STYLE", "TYPOGRAPHY", "TYPOS"))


class Choice:
    """The options of a request, and the ids in which it is answered."""

    def __init__(self, backend: Backend, form: Form) -> None:
        self._backend, self._form = backend, form
        self._enable = self._ids("enabledRules", "enabledCategories")
        self._disable = self._ids("disabledRules", "disabledCategories")
        self._named = self._enable | self._disable
        self.mode = self._field("mode")
        self.options = self._read_options()

    def category(self, rule: Rule) -> str:
        """The id of a match's category.

        Programs written for Aprumo read its own ids. So only spelling, which 1.0.0 did not
        report, is renamed, unless the client shows that it is LanguageTool's.
        """
        theirs = _main_category(rule)
        if rule.category in self._named and rule.id not in SPELLING_RULES:
            return rule.category
        is_theirs = self.mode or self._field("useragent") or not _MAIN.isdisjoint(self._named)
        return theirs if is_theirs or theirs == "TYPOS" else rule.category

    def _field(self, name: str) -> str:
        return self._form.get(name, "").strip().lower()

    def _ids(self, *fields: str) -> set[str]:
        values = (self._form.get(field, "") for field in fields)
        return set(" ".join(values).replace(",", " ").split())

    def _read_options(self) -> Options:
        only, level = self._field("enabledOnly") in ("true", "yes"), self._field("level")
        if only and not self._enable:
            raise Refusal("enabledOnly needs enabledRules or enabledCategories")
        profile = self._field("profile") or _LEVELS.get(level, "geral")
        enable = self._enable | {
            rule.id
            for rule in self._covered_by(self._enable)
            if rule.default and profile in (rule.profiles or (profile,))
        }
        disable = self._disable | {rule.id for rule in self._covered_by(self._disable)}
        words = words_in(self._form.get("words", ""))
        try:
            options = self._backend.options(
                enable, disable, level in _LEVELS, only, profile=profile, spelling=True, words=words
            )
        except OptionsError:
            raise Refusal(f"no profile {quoted(profile)}: use {', '.join(PROFILES)}") from None
        if self.mode == "allbuttextlevelonly":
            return replace(options, disable=options.disable | self._backend.document_rules)
        return options

    def _covered_by(self, ids: set[str]) -> list[Rule]:
        """The rules that LanguageTool's ids stand for. Ours are more exact, and outweigh them."""
        return [
            rule
            for rule in self._backend.all_rules.values()
            if not ids.isdisjoint((_main_category(rule), *_SYNONYMS.get(rule.category, ())))
            and self._named.isdisjoint((*rule.ids, rule.category))
        ]


def _main_category(rule: Rule) -> str:
    if rule.id in SPELLING_RULES:
        return "TYPOS"
    if rule.level == "style":
        return "STYLE"
    return "TYPOGRAPHY" if rule.category == "tipografia" else "GRAMMAR"
