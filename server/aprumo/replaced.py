"""The detectors of release 1.0.0 whose work patterns now do, for rule files that still name them.

Each runs the patterns of the built-in rules that took its place. `moved.py` has their old names.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache, lru_cache

from aprumo import lexicon
from aprumo.checking.engine import Engine, Report, Selection
from aprumo.checking.loading import load_rules
from aprumo.checking.options import Options
from aprumo.document import Sentence
from aprumo.patterns.automaton import Automaton
from aprumo.patterns.loader import rule_files
from aprumo.patterns.parser import MARK
from aprumo.patterns.rule import RuleSet, SentenceDetector
from aprumo.portuguese.detectors import Context, Fix, Hit
from aprumo.resources import RULES

_NAMES = ("word", "time", "subject", "verb", "noun", "opener", "connective")
_SPELLINGS = {
    "por que": "separado e sem acento",
    "por quê": "separado e com acento",
    "porque": "junto e sem acento",
    "porquê": "junto e com acento",
}


@cache
def _built_in() -> RuleSet:
    return load_rules(rule_files([RULES]))


@cache
def _automata(rule_id: str) -> list[Automaton[None]]:
    automata: dict[str, Automaton[None]] = {}
    for case in next(rule for rule in _built_in().rules if rule.id == rule_id).logic.cases:
        for pattern in case.patterns:
            automata.setdefault(case.scope, Automaton(case.scope)).add(pattern, None)
    return list(automata.values())


def _words(context: Context, report: Report) -> dict[str, str]:
    """All that the old messages could refer to. What a pattern does not name is the marked text."""
    sentence, fix = context.sentence, report.suggestions[0].lower()
    words = dict.fromkeys(_NAMES, sentence.text[report.start : report.end])
    view = _built_in().alphabet.view(sentence.tokens)
    for automaton in _automata(report.rule.id):
        for _, match in automaton.run(sentence, view):
            if report.start <= match.named[MARK][0].start < report.end:
                named = match.named.items()
                words |= {n: sentence.text[t[0].start : t[-1].end] for n, t in named if n in words}
    first = fix.partition(" ")[0]
    preposition = next(iter(context.lexicon.splits(first)), (first,))[0]
    where = "antes" if "antes de" in report.message else "depois"
    where = "antes e depois" if fix.count(",") > 1 else where
    return words | {"how": _SPELLINGS.get(fix, ""), "preposition": preposition, "where": where}


def _by_patterns(*ids: str) -> SentenceDetector:
    @lru_cache(1)
    def loaded(analyze: Callable[[str], Sentence]) -> tuple[Engine, Selection]:
        rule_set = _built_in()._replace(rules=tuple(r for r in _built_in().rules if r.id in ids))
        engine = Engine(rule_set, lexicon.load(), analyze, strict=True)
        return engine, Selection(rule_set.rules, Options(enable=frozenset(ids)))

    def find(context: Context) -> Iterator[Hit]:
        engine, chosen = loaded(context.analyze)
        for report in engine.check_sentence(context.sentence, context.place, chosen):
            fixes = tuple(Fix(report.start, report.end, text) for text in report.suggestions)
            rule = report.rule.id if len(ids) > 1 else ""
            yield Hit(report.start, report.end, fixes, _words(context, report), rule)

    return SentenceDetector(find)


elapsed = _by_patterns("a-por-ha")
fused_subject = _by_patterns("de-o-sujeito")
future_subjunctive = _by_patterns("futuro-do-subjuntivo")
hours = _by_patterns("crase-em-horas")
infinitives = _by_patterns("infinitivo-sem-r", "infinitivo-indevido")
missing_preposition = _by_patterns("preposicao-antes-do-relativo", "crase-a-qual")
placeless_onde = _by_patterns("onde-sem-lugar")
unenclosed = _by_patterns("conectivo-entre-virgulas")
why = _by_patterns("porque-por-que", "por-que-porque", "por-que-final", "porque-substantivo")
