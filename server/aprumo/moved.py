"""Keeps the import paths of release 1.0.0 working after their modules have moved."""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

#: Each old module, and the module or modules that now hold its names, all within `aprumo`.
#: A package's row also serves those of its modules that have no row of their own.
MOVED = {
    "alignment.anchors": "alignment.evidence.anchors",
    "alignment.arrays": "alignment.grid.arrays",
    "alignment.band": "alignment.grid.band",
    "alignment.cognates": "alignment.evidence.cognates",
    "alignment.combined": "alignment.methods.combined",
    "alignment.figures": "alignment.reports.figures",
    "alignment.gale_church": "alignment.methods.gale_church",
    "alignment.gsa": "alignment.methods.gsa",
    "alignment.landmarks": "alignment.evidence.landmarks",
    "alignment.lengths": "alignment.evidence.lengths",
    "alignment.links": "alignment.evidence.links",
    "alignment.page": "alignment.reports.page",
    "alignment.piperidis": "alignment.methods.piperidis",
    "alignment.search": "alignment.grid.search",
    "alignment.simr": "alignment.methods.simr",
    "alignment.tca": "alignment.methods.tca",
    "alignment.words": "alignment.evidence.words",
    "alignment.writers": "alignment.reports.writers",
    "cli.align": "cli.commands.align",
    "cli.analyze": "cli.commands.analyze",
    "cli.brill": "training.commands.brill",
    "cli.capitals": "training.commands.capitals",
    "cli.check": "cli.commands.check",
    "cli.classifiers": "training.commands.classifiers",
    "cli.ear": "training.commands.language_model",
    "cli.evaluate": "training.commands.evaluate",
    "cli.extras": "training.commands.extras",
    "cli.lexicon": "training.commands.lexicon",
    "cli.normalize": "cli.commands.normalize",
    "cli.rules": "cli.commands.rules",
    "cli.serve": "cli.commands.serve",
    "cli.train": "training.commands.train",
    "cli.tutor": "training.commands.teacher",
    "formats.accents": "formats.prose.accents",
    "formats.base": "formats.prose.document",
    "formats.docx": "formats.office.docx formats.office.docx_parts",
    "formats.edits": "formats.prose.edits",
    "formats.encoding": "formats.disk.encoding",
    "formats.files": "formats.reading formats.kinds formats.disk.finding formats.disk.writing",
    "formats.html": "formats.text.html formats.text.templates",
    "formats.latex": "formats.text.latex",
    "formats.latex_commands": "formats.text.latex_commands",
    "formats.markdown": "formats.text.markdown",
    "formats.odt": "formats.office.odt",
    "formats.package": "formats.office.package",
    "formats.paragraph": "formats.prose.paragraph formats.prose.builder",
    "formats.plain": "formats.text.plain",
    "formats.slots": "formats.office.slots",
    "formats.stream": "formats.disk.stream",
    "grammar": "checking",
    "grammar.alphabet": "patterns.alphabet",
    "grammar.automaton": "patterns.automaton",
    "grammar.checker": "checking.checker",
    "grammar.conditions": "patterns.conditions",
    "grammar.detectors": "portuguese.detectors",
    "grammar.engine": "checking.engine",
    "grammar.errors": "patterns.errors",
    "grammar.examples": "checking.examples",
    "grammar.lexemes": "patterns.lexer",
    "grammar.loader": "patterns.loader checking.loading",
    "grammar.masks": "patterns.masks",
    "grammar.memory": "checking.cache",
    "grammar.needs": "patterns.needs",
    "grammar.notation": "patterns.parser",
    "grammar.portuguese": "portuguese",
    "grammar.portuguese.agreement.adverbials": "portuguese.agreement.permitted",
    "grammar.portuguese.agreement.allowances": "portuguese.agreement.permitted",
    "grammar.portuguese.agreement.confidence": "scoring.maxent.agreement",
    "grammar.portuguese.agreement.evidence": "scoring.maxent.subject_features",
    "grammar.portuguese.agreement.fronted": "portuguese.agreement.permitted",
    "grammar.portuguese.agreement.lookalikes": "portuguese.agreement.permitted",
    "grammar.portuguese.agreement.misreadings": "portuguese.agreement.permitted",
    "grammar.portuguese.agreement.participles": "portuguese.agreement.predicatives",
    "grammar.portuguese.agreement.states": "portuguese.agreement.predicatives",
    "grammar.portuguese.commas.classifier": "scoring.maxent.comma_features scoring.maxent.commas",
    "grammar.portuguese.commas.connectives": "replaced",
    "grammar.portuguese.commas.licences": "portuguese.commas.permitted",
    "grammar.portuguese.commas.textbook": "scoring.maxent.textbook",
    "grammar.portuguese.conjugation": "portuguese.conjugation replaced",
    "grammar.portuguese.crase.classifier": "scoring.maxent.crase",
    "grammar.portuguese.crase.hours": "replaced",
    "grammar.portuguese.crase.verbs": "portuguese.crase.governors",
    "grammar.portuguese.ear": "scoring.maxent.language_model",
    "grammar.portuguese.government": "replaced",
    "grammar.portuguese.homophones.elapsed": "replaced",
    "grammar.portuguese.homophones.features": "scoring.maxent.neighbours",
    "grammar.portuguese.homophones.gates": "scoring.maxent.homophone_filters",
    "grammar.portuguese.homophones.infinitives": "replaced",
    "grammar.portuguese.homophones.pairs": "portuguese.homophones.pairs scoring.maxent.homophones",
    "grammar.portuguese.homophones.stress": "portuguese.homophones.stress scoring.maxent.stress",
    "grammar.portuguese.homophones.why": "replaced",
    "grammar.portuguese.relatives": "replaced",
    "grammar.portuguese.verbless": "scoring.maxent.verbless",
    "grammar.reference": "checking.reference",
    "grammar.rewriting": "portuguese.rewriting",
    "grammar.rule": "patterns.rule checking.options",
    "grammar.tables": "patterns.tables patterns.spreadsheets",
    "grammar.templates": "patterns.templates portuguese.filling",
    "grammar.terms": "patterns.terms",
    "grammar.xmltree": "patterns.xmltree",
    "service.annotated": "service.languagetool.annotated",
    "training.analysis": "training.stages.trainer",
    "training.config": "training.stages.config",
    "training.derived": "training.stages.derived",
    "training.ear": "training.language_model",
    "training.evaluation": "training.stages.evaluation",
    "training.tutor": "training.teacher",
}
#: Old names of classes and functions, by old module.
RENAMED = {
    "grammar.memory": {"Memory": "Cache"},
    "grammar.portuguese.crase.hours": {"missing": "hours"},
    "grammar.portuguese.ear": {"Ear": "LanguageModel", "spoken": "words_and_commas"},
    "grammar.portuguese.homophones.elapsed": {"find": "elapsed"},
    "grammar.portuguese.homophones.infinitives": {"find": "infinitives"},
    "grammar.portuguese.homophones.why": {"find": "why"},
}

_PREFIX = "aprumo."


def install() -> None:
    if not any(isinstance(finder, _Finder) for finder in sys.meta_path):
        sys.meta_path.insert(0, _Finder())


def _homes(old: str) -> list[str]:
    """The full names of the modules that took the place of one; none if it has not moved."""
    if old in MOVED:
        return [_PREFIX + new for new in MOVED[old].split()]
    package, _, module = old.rpartition(".")
    homes = _homes(package) if package else []
    return [
        f"{home}.{module}" for home in homes if _is_package(home) and find_spec(f"{home}.{module}")
    ]


def _is_package(name: str) -> bool:
    return hasattr(import_module(name), "__path__")


class _Finder:
    """Imports an old path as a module that hands out the names of the new ones."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name.startswith(_PREFIX) and _homes(name.removeprefix(_PREFIX)):
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.removeprefix(_PREFIX)
        homes = [import_module(home) for home in _homes(old)]
        renamed = RENAMED.get(old, {})

        def look_up(name: str) -> object:
            new = renamed.get(name, name)
            for home in homes:
                if not name.startswith("__") and hasattr(home, new):
                    return getattr(home, new)
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        public = [name for home in homes for name in vars(home) if not name.startswith("_")]
        vars(module).update(__getattr__=look_up, __all__=[*public, *renamed])
        if hasattr(homes[0], "__path__"):
            # The old folder, where a user's own modules may still be.
            module.__path__ = [str(Path(__file__).parent.joinpath(*old.split(".")))]
