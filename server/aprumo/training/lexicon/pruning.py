"""Finds the readings that are real but so unlikely that they would only hide errors."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container, Iterable

from aprumo.document import Tag
from aprumo.lexicon.store import RARE
from aprumo.training.lexicon.evidence import Evidence
from aprumo.training.lexicon.lexeme import LISTED, Lexeme
from aprumo.training.lexicon.tables import Overrides

_OPEN = ("NOUN", "ADJ", "VERB")
#: A verb loses a form to another word that is this many times commoner than the whole verb.
_VERB_RATIO = 60
#: With this many uses, a class that never shows is taken not to exist.
_PROSE_USES, _TREEBANK_USES = 30, 25

Claim = tuple[Lexeme, Tag]


class Pruner:
    """Judges each open-class reading of a form that several words share."""

    def __init__(self, evidence: Evidence, verb_uses: Counter[str], overrides: Overrides) -> None:
        self._evidence = evidence
        self._verb_uses = verb_uses
        self._kept = {
            "VERB": overrides.words("readings", "verbs"),
            "NOUN": overrides.words("readings", "nouns"),
            "ADJ": overrides.words("adjectives", "listed"),
        }

    def hidden(self, lexemes: Iterable[Lexeme], never_whole: Container[str]) -> dict[str, set[str]]:
        """For each form, the `class:lemma` pairs to leave out. Contractions keep none."""
        claims: dict[str, list[Claim]] = defaultdict(list)
        for lexeme in lexemes:
            for form, tag in lexeme.slots:
                if form in never_whole or (
                    lexeme.band != RARE and form in self._evidence.frequency
                ):
                    claims[form].append((lexeme, tag))
        hidden = {}
        for form, rivals in claims.items():
            rivals = [claim for claim in rivals if claim[1].pos != "PROPN"]
            names = {_name(claim) for claim in rivals}
            kept = set() if form in never_whole else {_name(c) for c in self._likely(form, rivals)}
            if names - kept and (kept or form in never_whole):
                hidden[form] = names - kept
        return hidden

    def _likely(self, form: str, rivals: list[Claim]) -> list[Claim]:
        likely = [claim for claim in rivals if self._is_likely(form, claim, rivals)]
        return [claim for claim in likely if not self._is_duplicate(form, claim, likely)]

    def _is_likely(self, form: str, claim: Claim, rivals: list[Claim]) -> bool:
        (lexeme, tag), evidence = claim, self._evidence
        if tag.pos not in _OPEN or lexeme.band == LISTED or form in self._kept[tag.pos]:
            return True
        attested = evidence.readings.get(form, ())
        if any(r.tag.pos == tag.pos and r.lemma == lexeme.lemma for r in attested):
            return True
        uses = evidence.frequency[form]
        if tag.pos == "VERB" or tag.verb_form:
            ratio = 1 if tag.person == "2" or tag.tense == "Pqp" else _VERB_RATIO
            verb = lexeme.parent if tag.pos == "ADJ" else lexeme.lemma
            if (self._verb_uses[verb] + 0.2) * ratio < uses:
                return False
            if tag.pos == "VERB":
                return True
        tagged = evidence.tagged(form, tag.pos)
        if tag.pos == "ADJ":
            total = evidence.classes[form].total() if form in evidence.classes else 0
            return total < _TREEBANK_USES or tagged > 0.01 * total
        if any(rival.band == LISTED and t.pos not in _OPEN for rival, t in rivals):
            return tagged > 0.02 * evidence.classes[form].total() and tagged > 1
        tallies = (
            (evidence.heading,)
            if any(t.pos == "ADJ" for _, t in rivals)
            else (evidence.determined,)
        )
        genders = (tag.gender,) if tag.gender else ("Masc", "Fem")
        determined = sum(tally[form, gender] for tally in tallies for gender in genders)
        return uses < _PROSE_USES or determined > 0.003 * uses or tagged >= 2

    def _is_duplicate(self, form: str, claim: Claim, rivals: list[Claim]) -> bool:
        """Whether a better lemma has the same noun or adjective: "bolsa" is not from "bolso"."""
        lexeme, tag = claim
        if tag.pos not in ("NOUN", "ADJ"):
            return False
        attested = self._evidence.readings.get(form, Counter())

        def merit(other: Lexeme) -> tuple[int, bool, bool, int]:
            uses = sum(
                n for r, n in attested.items() if (r.lemma, r.tag.pos) == (other.lemma, tag.pos)
            )
            own = other.lemma in (form, form[:-1])
            return uses, other.lemma.endswith("or"), own, other.band

        return any(t is tag and merit(other) > merit(lexeme) for other, t in rivals)


def _name(claim: Claim) -> str:
    return f"{claim[1].pos}:{claim[0].lemma}"
