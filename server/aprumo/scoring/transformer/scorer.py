"""Judges candidates by how likely the network finds their edits, and proposes its own."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from aprumo import lexicon, resources
from aprumo.document import Sentence
from aprumo.portuguese.detectors import Fix
from aprumo.portuguese.proposals.detect import Proposed
from aprumo.scoring import Candidate, Score, SentenceScorer, Thresholds
from aprumo.scoring.maxent import PortableScorer
from aprumo.scoring.thresholds import log_odds, probability
from aprumo.scoring.transformer import alignment
from aprumo.scoring.transformer.alignment import Label
from aprumo.scoring.transformer.edits import Edits
from aprumo.scoring.transformer.model import Model, Prediction
from aprumo.scoring.transformer.proposals import Proposer

FOLDER = resources.MODELS / "transformer"
THRESHOLDS = "thresholds.json"
# Keys of thresholds.
LEAST = "least"  # below this, a label is not looked at
LEAD = "lead"  # below this, it only completes or rivals a likelier one
ALONE = " alone"  # after a kind of score: for the candidates that the portable scorer rejects
WEAK = " weak"  # after a rule's id: for the proposals that the sentence's grammar does not force
OVERRULING = "overruling"  # what the network needs against that scorer in a short sentence
PORTABLE_WEIGHT = "portable weight"  # of that scorer's margin, beside the network's log-odds
_LEAST_MARGIN = -2.0  # the portable scorer gives a flat zero to all that it does not suspect
_SURE = 0.9  # enough to be shown, while a likelier rival can still take its place
_SHORT = 14  # tokens
_NUMEROUS = ("comma", "crase", "homophone")  # most sentences have candidates of these kinds
_FEWEST_WORDS = 3
_FLOOR = 0.01  # no threshold is lower


class Judgement(NamedTuple):
    probability: float
    key: str  # of its threshold, if not the rule's own


class TransformerScorer:
    def __init__(self, folder: Path = FOLDER, thresholds: Thresholds | None = None) -> None:
        words = lexicon.load()
        self.model, self.edits = Model(folder, words), Edits(words)
        self.thresholds = thresholds or Thresholds.load(folder / THRESHOLDS)
        self.proposer = Proposer(self.edits, words)

    def read(self, sentences: Sequence[Sentence]) -> list[SentenceScorer]:
        # The network empties the processor's cache, so all of its runs come first.
        said = [self.model.predict(s.text) if _has_context(s) else None for s in sentences]
        return [
            Reading(self, sentence, found) if found else PortableScorer().read([sentence])[0]
            for sentence, found in zip(sentences, said, strict=True)
        ]


def _has_context(sentence: Sentence) -> bool:
    """A label or a table's cell gives the network none, and costs it as much as a clause."""
    return sum(token.form[0].isalpha() for token in sentence.tokens) >= _FEWEST_WORDS


class Reading:
    """What the network says of one sentence."""

    def __init__(self, scorer: TransformerScorer, sentence: Sentence, said: Prediction) -> None:
        self._edits, self._thresholds = scorer.edits, scorer.thresholds
        self._sentence, self._said = sentence, said
        least, lead = (self._thresholds.values.get(key, 0.0) for key in (LEAST, LEAD))
        found = scorer.proposer.proposals(sentence, said, max(least, _FLOOR))
        self.proposals = [one._replace(leads=one.probability >= lead) for one in found]
        self._doubted = [said.words[max(0, label.word)] for label, _ in said.likely(_FLOOR)]

    def score(self, candidates: Sequence[Candidate]) -> list[Score | None]:
        judged = self.judge(candidates)
        return [
            j and self._thresholds.score(c, *j) for c, j in zip(candidates, judged, strict=True)
        ]

    def judge(self, candidates: Sequence[Candidate]) -> list[Judgement | None]:
        chances = list(map(self._probability, candidates))
        # The portable scorer costs time, so it is not asked of what the network has cleared.
        is_short = len(self._sentence.tokens) <= _SHORT
        asked = [n for n, p in enumerate(chances) if p is None or p >= _FLOOR or is_short]
        answers = PortableScorer.score(self._sentence, [candidates[n] for n in asked])
        opinions = dict(zip(asked, answers, strict=True))
        judged = [
            None if chance is None else self._combined(candidate, chance, opinions.get(n))
            for n, (candidate, chance) in enumerate(zip(candidates, chances, strict=True))
        ]
        return self._without_repeats(candidates, judged)

    def _combined(self, candidate: Candidate, chance: float, opinion: Score | None) -> Judgement:
        """The two scorers see different things, so they are better together."""
        if isinstance(candidate.evidence, Proposed):
            return Judgement(chance, candidate.rule.id + WEAK if candidate.evidence.weak else "")
        margin = log_odds(opinion.probability) - log_odds(opinion.threshold) if opinion else 0.0
        weight = self._thresholds.values.get(PORTABLE_WEIGHT, 0.0)
        both = probability(log_odds(chance) + weight * max(margin, _LEAST_MARGIN))
        # In a short sentence the parse is sure, and the network has little to go by.
        is_short = len(self._sentence.tokens) <= _SHORT
        if opinion and opinion.probability < opinion.threshold:
            overruled = is_short and chance < self._thresholds.values.get(OVERRULING, 0.0)
            return Judgement(_FLOOR if overruled else both, candidate.rule.score + ALONE)
        is_sure = is_short and candidate.rule.score != "homophone"  # those rest on no parse
        return Judgement(max(both, _SURE) if is_sure else both, "")

    def _probability(self, candidate: Candidate) -> float | None:
        if isinstance(candidate.evidence, Proposed):
            return candidate.evidence.probability
        if not candidate.fixes or not candidate.rule.score:
            return None
        start, end = candidate.start - 1, candidate.end + 1
        is_doubted = any(word.start <= end and start <= word.end for word in self._doubted)
        if not is_doubted and candidate.rule.score in _NUMEROUS:
            return 0.0
        first, *others = map(self._of_fix, candidate.fixes)
        if first is None:
            return None
        # Other fixes are other ways to mend the same error, but the first must be a fair one.
        return min(1.0, first + sum(filter(None, others)), 3 * first)

    def _labels(self, fix: Fix) -> list[Label]:
        return alignment.labels(self._edits, self._sentence.text, self._said.words, *fix)

    def _of_fix(self, fix: Fix) -> float | None:
        chances = [self._said.of(label) for label in self._labels(fix) if label.name]
        return sum(chances) / len(chances) if chances else None

    def _without_repeats(
        self, candidates: Sequence[Candidate], judged: Sequence[Judgement | None]
    ) -> list[Judgement | None]:
        """An edit that a rule makes too is decided and explained as that rule's."""
        proposed = [isinstance(candidate.evidence, Proposed) for candidate in candidates]
        if not any(proposed):
            return list(judged)
        made: list[set[Label]] = []
        shown: set[Label] = set()
        for candidate, found, is_own in zip(candidates, judged, proposed, strict=True):
            if is_own or not candidate.fixes or (found and found.probability < _FLOOR):
                continue
            made.append({*self._labels(candidate.fixes[0])})
            if found and found.probability >= self._thresholds.of(candidate, found.key):
                shown.update(label for fix in candidate.fixes for label in self._labels(fix))

        def repeats(proposal: Candidate) -> bool:
            labels = {*self._labels(proposal.fixes[0])}
            return labels in made or not labels.isdisjoint(shown)

        rows = zip(candidates, judged, proposed, strict=True)
        return [Judgement(0.0, "") if is_own and repeats(c) else j for c, j, is_own in rows]
