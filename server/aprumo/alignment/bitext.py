"""Two of a user's files, read into sentences and aligned."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from aprumo import formats
from aprumo.alignment.beads import AlignmentError, Bead, Indices
from aprumo.alignment.evidence.anchors import AnchorList, anchors_for
from aprumo.alignment.languages import identify, pipeline_for
from aprumo.alignment.methods.combined import related
from aprumo.alignment.text import Text
from aprumo.analysis import Pipeline
from aprumo.analysis.cleaning import clean
from aprumo.document import PLACEHOLDER

DOUBTFUL = 0.9  # a bead with less confidence deserves a look

# The splitters know only the Latin stops, which a space follows.
_IDEOGRAPHIC_STOP = re.compile("(?<=[。！？])(?![。！？”」』）])")
_LEFT_OUT = "[…]"
# A grammar checker looks away from code inside a sentence, which a translation needs.
_CODE_TAG = re.compile(r"</?(?:code|kbd|samp|tt|var)(?:\s[^<>]{0,2000})?>", re.IGNORECASE)


@dataclass(frozen=True)
class Side:
    name: str
    language: str
    text: Text

    def joined(self, indices: Indices) -> str:
        """Some sentences as one passage."""
        return " ".join(self.text.sentences[at] for at in indices)


@dataclass(frozen=True)
class Bitext:
    source: Side
    target: Side
    method: str
    beads: list[Bead]


def read_side(path: str | Path, language: str | None = None, *, lines: bool = False) -> Side:
    """A file's sentences. With `lines`, each line is one, and nothing is split."""
    document = _read(path)
    language = language or identify(paragraph.text for paragraph in document.paragraphs)
    pipeline = None if lines else pipeline_for(language) or pipeline_for("en")
    sentences: list[str] = []
    ends = set()
    for paragraph in document.paragraphs:
        holes = (found.start() for found in re.finditer(PLACEHOLDER, paragraph.text))
        fillings = iter([_filling(document, paragraph, at) for at in holes])
        for sentence, closes in _split(paragraph.text, pipeline):
            first, *rest = sentence.split(PLACEHOLDER)
            whole = first + "".join(next(fillings, _LEFT_OUT) + piece for piece in rest)
            if whole := re.sub("[ \t\n]+", " ", whole).strip():
                sentences.append(whole)
            if closes and sentences:
                ends.add(len(sentences) - 1)
    if not any(character.isalnum() for sentence in sentences for character in sentence):
        raise AlignmentError(f"{document.name}: there is no text to align")
    return Side(document.name, language, Text(sentences, ends))


def _read(path: str | Path) -> formats.Document:
    document = formats.read(path, proofing=False)
    if document.kind != "html" or not _CODE_TAG.search(document.source):
        return document
    data = _CODE_TAG.sub("", document.source).encode("utf-8-sig")
    return formats.from_bytes(data, document.name, document.kind, proofing=False)


def _split(paragraph: str, pipeline: Pipeline | None) -> Iterator[tuple[str, bool]]:
    """Each sentence, and whether it closes a paragraph."""
    if pipeline is None:
        yield from ((clean(line).text, False) for line in paragraph.split("\n"))
    else:
        for segment in pipeline.segments(paragraph):
            yield from ((piece, False) for piece in _IDEOGRAPHIC_STOP.split(segment.text))
            yield "", segment.closes_paragraph
    yield "", True


def _filling(document: formats.Document, paragraph: formats.Paragraph, at: int) -> str:
    """The code or formula that a placeholder stands for: a translation memory needs it back."""
    if not document.is_text:
        return _LEFT_OUT
    line, column, end_line, end_column = document.locate(paragraph, at, at + 1)
    spanned = list(document.lines[line - 1 : end_line])
    spanned[-1] = spanned[-1][: end_column - 1]
    written = clean(" ".join(spanned)[column - 1 :]).text.strip()
    is_tag = document.kind == "html" and written.startswith("<")
    return _LEFT_OUT if is_tag or not written else written


def require_related(source: Side, target: Side, own: AnchorList | None) -> None:
    """Refuse two texts that are not a text and its translation."""
    if not related(source.text, target.text, anchors_for(source.text, target.text, own)):
        raise AlignmentError(
            f"{source.name} and {target.name} do not look like translations of each other;"
            " use --force to align them anyway"
        )
