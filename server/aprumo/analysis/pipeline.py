"""The stages in order: sentences, tokens, names, tags, phrases, arcs, subject and verb."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from aprumo import lexicon
from aprumo.analysis import brill, names, roles
from aprumo.analysis.chunker import Chunker
from aprumo.analysis.cleaning import CleanText, clean
from aprumo.analysis.dictionary import Dictionary, NoDictionary
from aprumo.analysis.morphology import Morphology
from aprumo.analysis.paragraphs import paragraph_spans
from aprumo.analysis.parser import Labeller, Parser
from aprumo.analysis.prose import Prose
from aprumo.analysis.splitter import LONGEST_SENTENCE, Splitter
from aprumo.analysis.structure import Aside, asides
from aprumo.analysis.tagger import Tagger
from aprumo.analysis.tokenizer import Tokenizer
from aprumo.analysis.words import Vocabulary, Word
from aprumo.document import Sentence, Token
from aprumo.errors import AprumoError
from aprumo.maxent import Model
from aprumo.resources import MODELS

TAGGERS = ("maxent", "brill")


@dataclass(frozen=True, slots=True)
class Segment:
    """One sentence's clean text, and where it came from."""

    text: str
    opens_paragraph: bool
    closes_paragraph: bool
    _paragraph: CleanText
    _paragraph_start: int
    _start: int  # in the clean paragraph
    _asides: tuple[Aside, ...] = ()

    @property
    def prose(self) -> Prose:
        """The sentence without its label and citations, which is what gets checked."""
        prose = Prose(self.text, self._asides)
        return prose if prose.text.strip() else Prose(self.text)

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """Where `text[start:end]` stands in the text that was segmented."""
        first, last = self._paragraph.source_span(self._start + start, self._start + end)
        return self._paragraph_start + first, self._paragraph_start + last


class Pipeline:
    """Analyses text. Each stage loads its model on first use.

    `models` is a folder that `aprumo train` wrote. With the Portuguese lexicon, a stage that the
    folder lacks uses the shipped model. Each model keeps its last `remembered` decisions, which
    pays if sentences are analysed again after a small edit.
    """

    def __init__(
        self,
        models: Path | None = None,
        *,
        tagger: str = "maxent",
        dictionary: Dictionary | None = None,
        remembered: int = 0,
    ) -> None:
        if tagger not in TAGGERS:
            raise AprumoError(f"unknown tagger {tagger!r}: choose from {', '.join(TAGGERS)}")
        if models and not models.is_dir():
            raise AprumoError(f"{models}: no such folder of models")
        self._folder = models or MODELS
        self._tagger_name = tagger
        self._dictionary = dictionary
        self._remembered = remembered

    @classmethod
    def english(cls) -> Pipeline:
        """English sentences and classes: `segments` and `tag` work, `analyze` does not."""
        return cls(MODELS / "english", dictionary=NoDictionary())

    def segments(self, text: str) -> Iterator[Segment]:
        """The sentences of any number of paragraphs, not yet analysed."""
        for start, end in paragraph_spans(text):
            paragraph = clean(text[start:end])
            found = list(asides(paragraph.text))
            spans = _rejoined(self.splitter.spans(paragraph.text), found)
            for number, (first, last) in enumerate(spans):
                opens, closes = number == 0, number == len(spans) - 1
                sentence, own = paragraph.text[first:last], _within(found, first, last)
                yield Segment(sentence, opens, closes, paragraph, start, first, own)

    def sentences(self, text: str) -> Iterator[Sentence]:
        """The analysed sentences of any number of paragraphs."""
        return (self.analyze(segment.text) for segment in self.segments(text))

    def tag(self, text: str) -> list[Token]:
        """One sentence's tokens with names, tags and lemmas, but no syntax."""
        tokens = self.tokenizer.tokenize(text)
        self.tag_tokens(tokens)
        return tokens

    def parse(self, text: str) -> Sentence:
        """One sentence with its tags and its tree, but no phrases or roles."""
        tokens = self.tokenizer.tokenize(text)
        self.parser.parse(tokens, self.tag_tokens(tokens))
        return Sentence(text, tokens)

    def analyze(self, text: str) -> Sentence:
        """The whole analysis of one sentence, as `segments` gives it."""
        return self._with_phrases(self.parse(text))

    def analyze_all(self, texts: Sequence[str], *, phrases: bool = True) -> list[Sentence]:
        """What `analyze` gives for each sentence, or `parse` if no phrases are wanted.

        It is faster, since each stage takes them all while it is in the processor's cache.
        """
        tokens = list(map(self.tokenizer.tokenize, texts))
        words = list(map(self.tag_tokens, tokens))
        for own, described in zip(tokens, words, strict=True):
            self.parser.parse(own, described)
        sentences = list(map(Sentence, texts, tokens))
        return list(map(self._with_phrases, sentences)) if phrases else sentences

    def _with_phrases(self, sentence: Sentence) -> Sentence:
        tokens = sentence.tokens
        words = self.vocabulary.describe_all(tokens)
        phrases = roles.mark_roles(tokens, self.chunker.chunk(tokens, words))
        return Sentence(sentence.text, tokens, phrases)

    def tag_tokens(self, tokens: list[Token]) -> list[Word]:
        """Tag tokens in place, and return what the later stages know of each word."""
        words = self.group_names(tokens)
        if self._tagger_name == "brill":
            self._brill.tag(tokens, words)
        else:
            self.morphology.complete(tokens, words, self.tagger.classes(tokens, words))
        return words

    def group_names(self, tokens: list[Token]) -> list[Word]:
        """The first step of `tag_tokens`."""
        words = self.vocabulary.describe_all(tokens)
        names.mark_names(self._names, tokens, words)
        return words

    def model_path(self, name: str) -> Path:
        """The file that holds a stage's model."""
        path = self._folder / name
        return path if path.exists() or self._dictionary else MODELS / name

    def model(self, stage: str) -> Model:
        """Load a stage's maxent model."""
        return Model.load(self.model_path(f"{stage}.maxent"))

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self._dictionary or lexicon.load())

    @cached_property
    def splitter(self) -> Splitter:
        return Splitter(self.model("sentences"), self.vocabulary)

    @cached_property
    def tokenizer(self) -> Tokenizer:
        return Tokenizer(self.model("tokens"), self.vocabulary)

    @cached_property
    def tagger(self) -> Tagger:
        return Tagger(self.model("tagger"), self.vocabulary, self._remembered)

    @cached_property
    def morphology(self) -> Morphology:
        return Morphology(self.model("morphology"), self.vocabulary)

    @cached_property
    def parser(self) -> Parser:
        labeller = Labeller(self.model("relations"), self._remembered)
        return Parser(self.model("parser"), labeller, self._remembered)

    @cached_property
    def _brill(self) -> brill.BrillTagger:
        model = brill.BrillModel.load(self.model_path(brill.FILE_NAME))
        return brill.BrillTagger(model, self.vocabulary.dictionary)

    @cached_property
    def _names(self) -> Model:
        return self.model("names")

    @cached_property
    def chunker(self) -> Chunker:
        return Chunker(self.model("chunker"))


def _rejoined(spans: Iterable[tuple[int, int]], found: Sequence[Aside]) -> list[tuple[int, int]]:
    """No sentence ends inside an aside, as after "Art. 10." or "Parágrafo único."."""
    joined: list[tuple[int, int]] = []
    for start, end in spans:
        if joined and end - joined[-1][0] <= LONGEST_SENTENCE:
            cut = joined[-1][1]
            earlier = bisect_left(found, cut, key=lambda aside: aside.start)
            last = found[earlier - 1] if earlier else None
            if last and (cut < last.end or (cut == last.end and last.stand_in)):
                joined[-1] = joined[-1][0], end
                continue
        joined.append((start, end))
    return joined


def _within(found: Sequence[Aside], start: int, end: int) -> tuple[Aside, ...]:
    """The parts of the asides that lie in a sentence, with offsets into it."""
    first = bisect_right(found, start, key=lambda aside: aside.end)
    last = bisect_left(found, end, key=lambda aside: aside.start)
    return tuple(
        Aside(max(aside.start, start) - start, min(aside.end, end) - start, aside.stand_in)
        for aside in found[first:last]
    )
