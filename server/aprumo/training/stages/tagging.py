"""Train name grouping, the tagger and the choice of features."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

from aprumo.analysis import morphology, names, tagger
from aprumo.analysis.shortcuts import Situation
from aprumo.analysis.words import Vocabulary, Word
from aprumo.document import Token
from aprumo.maxent import Model
from aprumo.training.corpus import bare_tokens
from aprumo.training.maxent import Event, fit
from aprumo.training.stages import derived, watching
from aprumo.training.stages.job import Job, Sample
from aprumo.training.stages.shortcuts import Tally, as_rows

_FOLDS = 3
# An injected error must recur this often before its class is held to be open to the word.
_RECURRING = 4


def words_of(vocabulary: Vocabulary, tokens: list[Token]) -> list[Word]:
    return vocabulary.describe_all(tokens)


def train_names(job: Job) -> Model:
    events = list(_name_events(job))
    return fit(events, job.settings) if events else Model([names.OUTSIDE])


def _name_events(job: Job) -> Iterator[Event]:
    for sample in job.progress(job.samples):
        tokens = sample.sentence.tokens
        words = words_of(job.pipeline.vocabulary, tokens)
        previous = ""
        for at, label in enumerate(derived.name_labels(tokens)):
            if names.is_candidate(words, at, previous):
                yield Event(names.features(words, at, previous), label, 1.0, sample.dialect)
            previous = "" if label == names.OUTSIDE else label


def train_tagger(job: Job) -> Model:
    seen = _seen_classes(job)
    model = tagger.TEMPLATES.hashed(fit(_tagger_events(job, seen), job.settings))
    model.extras |= {"seen": seen, "shortcuts": as_rows(_settled_classes(job, model))}
    if job.regret:
        model.extras["tree"] = watching.tagger_tree(job, model)
    return model


def _settled_classes(job: Job, model: Model) -> dict[Situation, str]:
    tally = Tally(share=0.999)
    for sample in job.samples:
        tokens = [] if sample.dialect else sample.sentence.tokens
        padded = tagger.padded_words(words_of(job.pipeline.vocabulary, tokens))
        for at, token in enumerate(tokens):
            tally.add(tagger.situation(padded, at), [token.tag.pos])
    return {situation: pos for situation, pos in tally.settled().items() if pos in model.labels}


def _seen_classes(job: Job) -> dict[str, str]:
    """The classes that words have in the corpus and the lexicon does not allow them."""
    describe = job.pipeline.vocabulary.describe
    counts: Counter[tuple[str, str]] = Counter()
    for sample in job.samples:
        for token in () if sample.dialect or sample.tutored else sample.sentence.tokens:
            word = describe(token.form)
            if token.tag.pos not in tagger.allowed_classes(word, ()) or word.shape == ".":
                counts[word.key, token.tag.pos] += 1 if sample.noisy else _RECURRING
    seen: defaultdict[str, list[str]] = defaultdict(list)
    for (key, pos), count in sorted(counts.items()):
        if count >= _RECURRING:
            seen[key].append(pos)
    return {key: " ".join(classes) for key, classes in seen.items()}


def _tagger_events(job: Job, seen: dict[str, str]) -> Iterator[Event]:
    own_features = cache(tagger.word_features)
    classes = {t.tag.pos for s in job.samples if not s.dialect for t in s.sentence.tokens}
    taught: set[str] = set()
    for sample in job.progress(job.samples):
        tokens = bare_tokens(sample.sentence)
        words = job.pipeline.group_names(tokens)
        padded, history = tagger.padded_words(words), tagger.START
        for at, (word, gold) in enumerate(zip(words, sample.sentence.tokens, strict=True)):
            pos = gold.tag.pos
            allowed = tagger.allowed_classes(word, seen.get(word.key, "").split())
            # A word with one class teaches nothing, but the model must have every label.
            teaches = allowed != {pos} or pos not in taught
            if (
                teaches
                and pos in classes
                and (pos in allowed or not (sample.dialect or sample.tutored))
            ):
                taught.add(pos)
                facts = tagger.context(padded, at, history, tokens[at].name)
                features = tagger.TEMPLATES.features(facts)
                for offset in tagger.OFFSETS:
                    features += own_features(padded[at + 2 + offset], offset)
                yield Event(features, pos, 1.0, sample.dialect)
            history = tagger.history_after(history, word, pos)


def retagged(job: Job) -> list[list[Token]]:
    """Each sample's tokens as a tagger that never saw that sentence tags them.

    The later stages learn from these, so that they trust tags no more than they should. The
    teacher's corpus is too large for a tagger to learn by heart, so the final tagger does for it.
    """
    pipeline = job.pipeline
    own = [sample for sample in job.samples if not sample.dialect and not sample.tutored]
    taggers = job.fold_taggers
    for fold in range(len(taggers), _FOLDS):
        rest = [s for s in own if s.number % _FOLDS != fold] or own
        model = train_tagger(replace(job, samples=rest, settings=job.tagger_settings, regret=0))
        taggers.append(tagger.Tagger(model, pipeline.vocabulary))

    def retag(sample: Sample) -> list[Token]:
        tokens = bare_tokens(sample.sentence)
        words = pipeline.group_names(tokens)
        folded = not sample.dialect and not sample.tutored
        chosen = taggers[sample.number % _FOLDS] if folded else pipeline.tagger
        pipeline.morphology.complete(tokens, words, chosen.classes(tokens, words))
        return tokens

    return [retag(sample) for sample in job.progress(job.samples, "tagging")]


def train_morphology(job: Job) -> Model:
    untrained = Model([morphology.RIGHT], extras=_morphology_tables(job))
    chooser = morphology.Morphology(morphology.TEMPLATES.hashed(untrained), job.pipeline.vocabulary)
    tally = Tally(share=0.99)
    events = list(_morphology_events(job, chooser, tally))
    model = fit(events, job.settings) if events else untrained
    model.extras = untrained.extras | {"shortcuts": as_rows(tally.settled())}
    model = morphology.TEMPLATES.hashed(model)
    if job.regret:
        model.extras["tree"] = watching.morphology_tree(job, model)
    return model


def _morphology_tables(job: Job) -> dict[str, Any]:
    """The readings that the corpus has and the lexicon lacks, and each class's usual features."""
    seen: defaultdict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    totals: Counter[str] = Counter()
    usual: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for sample in job.samples:
        for token in (
            () if sample.dialect or sample.noisy or sample.tutored else sample.sentence.tokens
        ):
            word, tag = job.pipeline.vocabulary.describe(token.form), token.tag
            key = f"{word.key} {tag.pos}"
            totals[key] += 1
            usual[tag.pos][word.key] = tag.feats
            # The treebank leaves the gender off some nouns that have one; the rules need it.
            listed = any(
                r.lemma == token.lemma and tag in (r.tag, r.tag.changed(Gender=""))
                for r in word.readings
            )
            if not listed and tag.pos != "PROPN":
                seen[key]["" if token.lemma == token.lower else token.lemma, tag.feats] += 1
    # A reading that a frequent word has once or twice is a slip of the annotation.
    kept = {
        key: [list(pair) for pair, count in pairs.most_common() if count >= 0.05 * totals[key]]
        for key, pairs in seen.items()
    }
    return {
        "seen": {key: pairs for key, pairs in kept.items() if pairs},
        "usual": {pos: Counter(f.values()).most_common(1)[0][0] for pos, f in usual.items()},
    }


def _morphology_events(job: Job, chooser: morphology.Morphology, tally: Tally) -> Iterator[Event]:
    # The teacher gives no features, so its corpus serves only to grow the tree.
    for sample in job.progress([sample for sample in job.samples if not sample.tutored]):
        tokens = sample.sentence.tokens
        words = words_of(job.pipeline.vocabulary, tokens)
        classes = [token.tag.pos for token in tokens]
        for at, token in enumerate(tokens):
            candidates = chooser.candidates(token.form, token.tag.pos)
            fits = [
                (c.reading.tag is token.tag, c.reading.lemma == token.lemma) for c in candidates
            ]
            if len(set(fits)) < 2:
                continue
            best = str(fits.index(max(fits)))
            tally.add(morphology.situation(candidates, classes, at), [best])
            surroundings = morphology.context(tokens, words, classes, at)
            for candidate, fitness in zip(candidates, fits, strict=True):
                label = morphology.RIGHT if fitness == max(fits) else morphology.WRONG
                yield Event(morphology.TEMPLATES.features(candidate.facts + surroundings), label)
