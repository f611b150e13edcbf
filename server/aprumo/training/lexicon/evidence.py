"""What the corpora say about words: how common they are, their classes and their genders."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from aprumo.document import Reading, Tag
from aprumo.lexicon import LexiconError
from aprumo.training.lines import stream

#: The treebank whose conventions the lexicon follows, and those that only lend their counts.
REFERENCE = "treebanks/porttinari-train.conllu.xz"
OTHERS = ("treebanks/bosque-train.conllu.xz", "treebanks/gsd-train.conllu.xz")
PROSE = "edited/train.txt.xz"

# Left out: "o", "a", "os", "as" and "nos" are also pronouns, and "ao" comes before infinitives.
_DETERMINERS = {
    "Masc": """um do no pelo num este esse deste desse neste nesse aquele seu meu nosso nenhum algum
        uns dos aos pelos estes esses destes desses nesses seus meus nossos alguns vários""",
    "Fem": """uma da na à pela numa essa desta dessa nesta nessa aquela sua minha nossa nenhuma
        alguma umas das nas às pelas estas essas destas dessas nessas suas minhas nossas algumas""",
}
_GENDER = {word: gender for gender, words in _DETERMINERS.items() for word in words.split()}
_ALSO_PRONOUNS = re.compile("es[st][ea]s?|aquel[ea]|alguns|algumas|vários")
#: After these, the word before was the head of its phrase and not an adjective.
_PHRASE_END = re.compile("[,.;:)!?]|de|d[oa]s?|que|em|n[oa]|para|com|por|é|foi")
_TOKEN = re.compile(r"\w+(?:-\w+)*|\S")


@dataclass
class Evidence:
    """Counts by lower-case form."""

    #: Uses in the prose, leaving out capitalised ones, which may be names.
    frequency: Counter[str] = field(default_factory=Counter)
    #: (form, gender): uses straight after a determiner of that gender.
    determined: Counter[tuple[str, str]] = field(default_factory=Counter)
    #: The same, where the form also ends the phrase.
    heading: Counter[tuple[str, str]] = field(default_factory=Counter)
    #: The classes of each form in all the treebanks.
    classes: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    #: The readings of each form in the reference treebank.
    readings: dict[str, Counter[Reading]] = field(default_factory=lambda: defaultdict(Counter))

    def tagged(self, form: str, pos: str) -> int:
        """How often the treebanks give a form this class."""
        return self.classes[form][pos] if form in self.classes else 0


def gather(data: Path) -> Evidence:
    """Count the training corpora in a data folder."""
    evidence = Evidence()
    for line in lines_of(data / PROSE):
        _count_prose(evidence, _TOKEN.findall(line))
    for name in (REFERENCE, *OTHERS):
        for form, reading in treebank_words(data / name):
            evidence.classes[form.lower()][reading.tag.pos] += 1
            if name == REFERENCE:
                evidence.readings[form.lower()][reading] += 1
    return evidence


def treebank_words(path: Path) -> Iterator[tuple[str, Reading]]:
    """The form and the reading of each syntactic word in a CoNLL-U file."""
    for line in lines_of(path):
        fields = line.split("\t")
        if len(fields) == 10 and fields[0].isdigit():
            yield fields[1], Reading(fields[2], Tag.of(fields[3], fields[5]))


def _count_prose(evidence: Evidence, tokens: list[str]) -> None:
    for before, word, after in zip(["", *tokens], tokens, [*tokens[1:], "."], strict=False):
        if not word.islower():
            continue
        evidence.frequency[word] += 1
        if gender := _GENDER.get(before.lower()):
            evidence.determined[word, gender] += 1
            if _PHRASE_END.fullmatch(after) and not _ALSO_PRONOUNS.fullmatch(before.lower()):
                evidence.heading[word, gender] += 1


def lines_of(path: Path) -> Iterator[str]:
    """The lines of a text file, or of a UTF-8 one packed as .xz."""
    return stream(path, LexiconError)
