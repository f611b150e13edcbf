"""From a tagged corpus to a `BrillModel`."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tqdm import tqdm

from aprumo.analysis.brill.model import BrillModel, basic_tag
from aprumo.analysis.brill.refiner import context_clues, deconjugate, listed_readings, word_clues
from aprumo.analysis.brill.rules import Rule, columns, transform
from aprumo.analysis.brill.tagger import Start, entry_key, first_tags, tagset_of
from aprumo.analysis.dictionary import Dictionary, NoDictionary
from aprumo.analysis.words import Vocabulary, Word
from aprumo.document import Sentence
from aprumo.training.brill.learner import Example, Learner, Template, templates

_UNIVERSAL = frozenset(
    [
        "ADJ",
        "ADP",
        "ADV",
        "AUX",
        "CCONJ",
        "DET",
        "INTJ",
        "NOUN",
        "NUM",
        "PART",
        "PRON",
        "PROPN",
        "PUNCT",
        "SCONJ",
        "SYM",
        "VERB",
        "X",
    ]
)
_FOLDS = 10
_UNKNOWN = templates(
    *(f"{field}:0" for field in ("last1", "last2", "last3", "last4", "first2", "first3")),
    *("shape:0", "hyphen:0", "classes:0", "word:-1", "word:1"),
    *("shape:0 classes:0", "shape:0 last2:0", "shape:0 word:-1", "classes:0 last2:0"),
    "shape:0 shape:-1 classes:0",
)
_NEIGHBOURS = ("tag:-1", "tag:1", "tag:-1 tag:1", "word:-1", "word:1", "classes:1")
CONTEXT = templates(
    *_NEIGHBOURS,
    *("tag:-2", "tag:2", "tag:-2,-1", "tag:1,2", "tag:-3,-2,-1", "tag:1,2,3"),
    *("tag:-2 tag:-1", "tag:1 tag:2", "word:-2,-1", "word:1,2", "lemma:-1", "lemma:-2,-1"),
    *(f"{own}:0 {other}" for own in ("word", "classes") for other in _NEIGHBOURS),
    *("word:0 tag:-2 tag:-1", "word:0 tag:1 tag:2", "word:0 lemma:-1", "word:0 word:-3,-2,-1"),
    *("lemma:0 tag:1", "lemma:0 classes:1", "lemma:0 classes:1,2", "classes:0 lemma:-1"),
    *("word:-1 tag:1", "tag:-1 word:1", "tag:-1 classes:1", "classes:-1", "classes:0 classes:-1"),
    *("shape:0 tag:-1", "shape:0 tag:1", "shape:0 shape:-1 shape:1", "word:0 last1:1 tag:1"),
)


class Settings(NamedTuple):
    """How rules are chosen."""

    penalty: float = 2  # N: the cost of spoiling a right tag; mending a wrong one earns 1
    least_score: int = 2


class _Sample(NamedTuple):
    words: list[Word]
    gold: list[str]


def train(corpus: Sequence[Sentence], dictionary: Dictionary, settings: Settings) -> BrillModel:
    """Learn the known words, both lists of rules and the refiner's counts."""
    describe = Vocabulary(dictionary).describe
    samples = [
        _Sample([describe(t.form) for t in s.tokens], [basic_tag(t.tag) for t in s.tokens])
        for s in tqdm(corpus, "reading", unit=" sentences", disable=None, leave=False)
    ]
    has_lexicon = not isinstance(dictionary, NoDictionary)
    universal = has_lexicon and all(t.tag.pos in _UNIVERSAL for s in corpus for t in s.tokens)
    model = _first_model(samples, universal)
    starts = _held_out_starts(samples, model)
    examples = [
        Example(columns(sample.words), start.tags, start.allowed_if_unknown(), sample.gold)
        for sample, start in zip(samples, starts, strict=True)
    ]
    model.unknown_rules = learn_rules(examples, _UNKNOWN, settings, "unknown words")
    examples = [
        e._replace(
            tags=transform(model.unknown_rules, e.fields, e.tags, e.allowed), allowed=start.allowed
        )
        for e, start in zip(examples, starts, strict=True)
    ]
    model.context_rules = learn_rules(examples, CONTEXT, settings, "context")
    model.refinements = _refinements(corpus, samples, dictionary if universal else NoDictionary())
    return model


def learn_rules(
    examples: Sequence[Example], families: Sequence[Template], settings: Settings, title: str
) -> list[Rule]:
    """The rules that best correct the examples' tags, whichever tagger gave them."""
    rules = Learner(examples, settings.penalty).learn(families, settings.least_score)
    return list(tqdm(rules, title, unit=" rules", disable=None, leave=False))


def deduced_verbs(corpus: Iterable[Sentence], dictionary: Dictionary) -> list[str]:
    """The infinitives that the deconjugator inferred for verbs that the dictionary lacks."""
    forms = {token.lower for s in corpus for token in s.tokens if token.tag.pos == "VERB"}
    readings = (reading for form in forms for reading in deconjugate(form, dictionary)[:1])
    return sorted({reading.lemma for reading in readings if reading.guessed})


def _first_model(samples: Iterable[_Sample], universal: bool) -> BrillModel:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    shapes = {}
    for words, gold in samples:
        for at, (word, tag) in enumerate(zip(words, gold, strict=True)):
            counts[entry_key(word, at == 0)][tag] += 1
            shapes[entry_key(word, at == 0)] = word.shape
    # Unknown words behave like rare ones, so each word counts once here.
    by_shape: dict[str, Counter[str]] = defaultdict(Counter)
    for key, tags in counts.items():
        by_shape[shapes[key]].update(tags.keys())
        by_shape[""].update(tags.keys())
    return BrillModel(
        {key: [tag for tag, _ in tags.most_common()] for key, tags in counts.items()},
        {shape: tags.most_common(1)[0][0] for shape, tags in by_shape.items()},
        universal=universal,
    )


def _held_out_starts(samples: Sequence[_Sample], whole: BrillModel) -> list[Start]:
    """Each sentence's first tags from the rest of the corpus, so that some words are unknown."""
    folds, tagset = min(_FOLDS, len(samples)), tagset_of(whole.known)
    models = [
        _first_model((s for n, s in enumerate(samples) if n % folds != fold), whole.universal)
        for fold in range(folds)
    ]
    for model in models:
        model.by_shape = whole.by_shape
    return [first_tags(models[n % folds], tagset, s.words) for n, s in enumerate(samples)]


def _refinements(
    corpus: Sequence[Sentence], samples: Sequence[_Sample], dictionary: Dictionary
) -> dict[str, dict[str, int]]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for sentence, sample in zip(corpus, samples, strict=True):
        for at, token in enumerate(sentence.tokens):
            for clue in _clues(sentence, sample, at, dictionary):
                counts[clue][repr(token.tag.changed(ExtPos=""))] += 1
    return {clue: dict(tags.most_common()) for clue, tags in counts.items()}


def _clues(sentence: Sentence, sample: _Sample, at: int, dictionary: Dictionary) -> Iterator[str]:
    """The clues worth counting: none but the basic tag where the dictionary leaves no choice."""
    word, basic = sample.words[at], sample.gold[at]
    *own, overall = word_clues(word, basic)
    yield overall
    options = (
        []
        if isinstance(dictionary, NoDictionary)
        else listed_readings(sentence.tokens[at].form, word, basic, dictionary)
    )
    if len(options) != 1 and (basic != "PROPN" or isinstance(dictionary, NoDictionary)):
        yield from own[:1] if options else own
        yield from context_clues(sentence.tokens, sample.words, at, basic)
