"""Trains the classifiers for lost accents and for pairs such as "mas" and "mais"."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from random import Random

from aprumo import lexicon
from aprumo.analysis import Pipeline
from aprumo.document import Reading, Sentence, Tag
from aprumo.maxent import Model
from aprumo.patterns.tables import word_set
from aprumo.scoring.maxent import stress
from aprumo.scoring.maxent.homophone_filters import is_doubtful
from aprumo.scoring.maxent.homophones import PAIRS, PLAIN, SLIP, pair_features, slip_features
from aprumo.scoring.maxent.neighbours import word_features
from aprumo.training.classifiers import Essay, News
from aprumo.training.maxent import Event, Settings, fit

#: Newspaper articles that are analysed; the rest give word features alone.
_ANALYSED = 800
_SLIPS = {meant: slip for slip, meant in PAIRS.items()}
_SITE = re.compile(rf"(?<![\w-])(?:{'|'.join([*PAIRS, *_SLIPS])})(?![\w-])", re.IGNORECASE)
#: Of these very common words, one unanalysed use in so many is kept, with that weight.
_THINNED = {"a": 4, "da": 5, "e": 2}
_EVENTS_A_CLASS = 25_000
#: These have rules of their own, or are accepted with and without the accent.
_LEFT_ALONE = word_set("ate porem dai pode deficit deficits triplex duplex ira tem vem")
_LEFT_ALONE |= word_set(
    "benção benções biopsia autopsia necropsia xerox forma formas demos superavit"
)
#: Real nouns, which a commoner word with an accent must not hide.
_LEFT_ALONE |= word_set("avo baia baba forro marica tata cache camelo metro")
#: A noun this many times rarer than its accented twin is taken for a slip.
_DWARFS = 6
_UNSTRESSED = str.maketrans("áâéêíóôú", "aaeeioou")
_BARE = str.maketrans("ãõç", "aoc")


def train(news: News, essays: Sequence[Essay], pipeline: Pipeline) -> dict[str, Model]:
    corrected = [_corrected(essay) for essay in essays]
    texts = [*news.paragraphs[:_ANALYSED], *corrected]
    sentences = [sentence for text in texts for sentence in pipeline.sentences(text)]
    events = chain(
        _word_events(news.paragraphs[_ANALYSED:]),
        (event for sentence in sentences for event in _analysed_events(sentence, pipeline)),
    )
    homophones = fit(events, Settings(cutoff=3, iterations=120, c=0.7, max_features=32_000))
    classes = _class_model(sentences)
    words = (re.findall(r"\w+(?:-\w+)*", text.lower()) for text in (*news.paragraphs, *corrected))
    classes.extras["priors"] = priors(Counter(chain.from_iterable(words)))
    return {"homophones": homophones, "stress": classes}


def _corrected(essay: Essay) -> str:
    """The essay with the teacher's corrections of these kinds, and its other errors."""
    text = essay.text
    for mark in sorted(essay.marks, reverse=True, key=lambda mark: mark.start):
        if mark.fix and mark.kind in ("accent", "confusion"):
            text = text[: mark.start] + mark.fix + text[mark.end :]
    return text


def _word_events(texts: Iterable[str]) -> Iterator[Event]:
    random = Random(0)
    for text in texts:
        for match in _SITE.finditer(text):
            word = match[0].lower()
            weight = _THINNED.get(word, 1)
            if random.randrange(weight) == 0:
                features = pair_features(_SLIPS.get(word, word), text, *match.span())
                yield Event(features, SLIP if word in _SLIPS else PLAIN, weight)


def _analysed_events(sentence: Sentence, pipeline: Pipeline) -> Iterator[Event]:
    """Each word of a pair, as it is analysed when written as the slip."""
    for token in sentence.tokens:
        word = token.written.lower()
        if word in PAIRS and is_doubtful(sentence.tokens, token):
            yield Event(slip_features(sentence, token), PLAIN)
        elif word in _SLIPS:
            slip = _SLIPS[word].capitalize() if token.written[0].isupper() else _SLIPS[word]
            text = sentence.text[: token.start] + slip + sentence.text[token.end :]
            wrong = pipeline.analyze(text)
            for site in islice((t for t in wrong.tokens if t.start == token.start), 1):
                if site.written == slip and is_doubtful(wrong.tokens, site):
                    yield Event(slip_features(wrong, site), SLIP)


def _class_model(sentences: Sequence[Sentence]) -> Model:
    """From the words around a place, the class, gender, number and person of what fills it."""
    sites = [
        (sentence, token, labels[0])
        for sentence in sentences
        for token in sentence.tokens
        if token.parts == 1
        and token.tag.pos != "AUX"
        and token.tag.verb_form != "Part"
        and len(labels := stress.classes_of(token.tag)) == 1
    ]
    Random(0).shuffle(sites)
    counts: Counter[str] = Counter()
    events = []
    for sentence, token, label in sites:
        if counts[label] < _EVENTS_A_CLASS:
            counts[label] += 1
            events.append(Event(word_features(sentence.text, token.start, token.end), label))
    model = fit(events, Settings(cutoff=3, iterations=60, c=0.4, max_features=12_000))
    model.extras["shares"] = {label: round(math.log(n), 2) for label, n in counts.items()}
    return model


def priors(counts: Mapping[str, int]) -> dict[str, tuple[str, float]]:
    """For each word that an accent turns into another, that word and the log-odds of meaning it."""
    dictionary = lexicon.load()
    found: dict[str, tuple[str, float]] = {}
    for accented in sorted((w for w in counts if not w.isascii()), key=lambda w: (counts[w], w)):
        if len(accented) < 4 or not accented.isalpha() or not dictionary.knows(accented):
            continue
        if dictionary.is_rare(accented):
            continue
        for plain, uses in _plainer_words(accented, counts):
            if counts[accented] == 1 and plain in counts:
                continue  # the slip may be the other way round
            odds = round(math.log(counts[accented] / uses), 1)
            found[plain] = accented, min(odds, 10.0)
            if uses >= 2 and not any(r.tag.mood for r in dictionary.readings(accented)):
                found[accented] = plain, -odds
    return found


def _plainer_words(accented: str, counts: Mapping[str, int]) -> Iterator[tuple[str, float]]:
    """The real words with fewer accents that can be told from it, and how often each is meant."""
    dictionary = lexicon.load()
    classes = stress.word_classes(dictionary, accented)
    unstressed = accented.translate(_UNSTRESSED)
    for plain in sorted({unstressed, unstressed.translate(_BARE)} - {accented}):
        readings = dictionary.readings(plain)
        if plain in PAIRS or plain in _LEFT_ALONE or not readings or not dictionary.knows(plain):
            continue
        # The word's own count is too high, since editors miss slips too.
        seen = counts.get(plain, 0) + 0.5
        as_verb = min(seen, 0.02 + sum(_verb_uses(r, counts) for r in readings if r.tag.mood))
        own = stress.word_classes(dictionary, plain)
        if dictionary.is_rare(plain):
            yield plain, 0.01
        elif not all(stress.classes_of(reading.tag) for reading in readings):
            continue
        elif classes.isdisjoint(own) or (plain.endswith("mos") and stress.is_verb(own)):
            yield plain, as_verb if stress.is_verb(own) else seen
        elif (
            plain == unstressed
            and counts[accented] > _DWARFS * seen
            and not stress.is_verb(classes)
        ):
            # Word lists keep such nouns as "inicio" and "media", which nobody means.
            yield plain, as_verb


def _verb_uses(reading: Reading, counts: Mapping[str, int]) -> float:
    """From the forms of the same verb that no accent can confuse."""
    lemma, tag, _ = reading
    past = Tag.of("VERB", "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin")
    known = sum(counts.get(form, 0) for form in (lemma, *lexicon.load().inflect(lemma, past)))
    share = {"1": 0.05, "2": 0.001}.get(tag.person, 0.4)
    return (known + 0.2) * share * (1.0 if tag.mood == "Ind" else 0.1)
