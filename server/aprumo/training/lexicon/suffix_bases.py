"""Completes the lemmatiser's bases with the endings and exceptions that their rules get wrong.

The learned records go below a marked line in each file. Our own records go above it.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from pathlib import Path

from aprumo.lexicon import Lexicon
from aprumo.lexicon.lemmatizer import Record, SuffixAutomaton, base_for, read_base
from aprumo.training.lexicon.evidence import Evidence
from aprumo.training.lexicon.lexeme import shared_start

_MARKER = "# Learned from the lexicon and the corpora. The builder rewrites all that follows."
_LEARNED_BASES = ("adjectives", "nouns", "verbs")
_LONGEST_ENDING = 8
#: An ending must put right this many more words than it spoils.
_LEAST_GAIN = 4
#: Only a word with this many uses in the prose is worth a record of its own.
_LEAST_USES = 25
#: The treebank leaves degree in the lemma. The lemmatiser removes it, so it must not learn that.
_DEGREE = re.compile("(inh|íssim)[oa]s?$")


def update_bases(folder: Path, lexicon: Lexicon, evidence: Evidence) -> None:
    """Rewrite the learned part of each open-class base."""
    lemmas = _lemmas(lexicon, evidence)
    for base in _LEARNED_BASES:
        path = folder / f"{base}.tsv"
        written = path.read_text(encoding="utf-8").partition(_MARKER)[0].rstrip()
        count = sum(bool(line) and not line.startswith("#") for line in written.splitlines())
        learned = learn_records(read_base(path)[:count], lemmas[base], evidence.frequency)
        lines = [written, "", _MARKER, *map(str, sorted(learned, key=lambda r: r.ending[::-1]))]
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def learn_records(given: list[Record], lemmas: dict[str, str], uses: Counter[str]) -> list[Record]:
    """Records to add to `given`: endings from the shortest up, then whole words."""
    automaton = SuffixAutomaton(given)
    learned = []
    for size in range(1, _LONGEST_ENDING + 1):
        groups: dict[str, list[str]] = defaultdict(list)
        for word in lemmas:
            current = automaton.match(word)
            overridden = current is None or len(current.ending.lstrip("*")) < size
            if len(word) > size and overridden and not _DEGREE.search(word):
                groups[word[-size:]].append(word)
        for ending, words in sorted(groups.items()):
            changes = Counter(_change(word, lemmas[word]) for word in words)
            (remove, add), right = changes.most_common(1)[0]
            right_now = sum(automaton.reduce(word) == lemmas[word] for word in words)
            if len(remove) <= size and right - right_now >= _LEAST_GAIN:
                learned.append(Record("*" + ending, remove, add))
                automaton.add(learned[-1])
    # Singulars come before their plurals, which then need no record.
    for word in sorted(lemmas, key=lambda word: (len(word), word)):
        if uses[word] >= _LEAST_USES and automaton.reduce(word) != lemmas[word]:
            learned.append(Record(word, *_change(word, lemmas[word])))
            automaton.add(learned[-1])
    return learned


def _change(word: str, lemma: str) -> tuple[str, str]:
    shared = len(shared_start(word, lemma))
    return word[shared:], lemma[shared:]


def _lemmas(lexicon: Lexicon, evidence: Evidence) -> dict[str | None, dict[str, str]]:
    """For each base, the commonest lemma of each form in the prose."""
    found: dict[str | None, dict[str, str]] = defaultdict(dict)
    for form in sorted(filter(str.isalpha, evidence.frequency)):
        attested = evidence.readings.get(form, Counter())
        for reading in (*(r for r, _ in attested.most_common()), *lexicon.readings(form)):
            if reading.lemma.islower() and "Abbr" not in reading.tag.features:
                found[base_for(reading.tag)].setdefault(form, reading.lemma)
    return found
