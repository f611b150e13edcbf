"""Annotated corpora in any format: `read_corpus(path)` gives sentences with gold tokens."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import conllu
from conllu.exceptions import ParseException

from aprumo.analysis.parser import link_children
from aprumo.document import Sentence, Tag, Token
from aprumo.errors import AprumoError
from aprumo.training.lines import stream

__all__ = ["CorpusError", "Written", "assemble", "bare_tokens", "read_corpus", "written_words"]


class CorpusError(AprumoError):
    """A corpus that cannot be read."""


class Written(NamedTuple):
    """A word as it is written, with its syntactic words."""

    text: str
    tokens: list[Token]
    space_after: bool = True


#: Turns a file's lines into sentences. It raises ValueError("LINE: cause") on a faulty one.
Reader = Callable[[list[str]], Iterator[Sentence]]


def read_corpus(path: Path) -> list[Sentence]:
    """Read CoNLL-U (`.conllu`) or word/TAG text (any other name), plain or `.xz`."""
    reader: Reader = _read_conllu if ".conllu" in path.name.lower() else _read_word_tag
    try:
        sentences = list(reader(read_lines(path)))
    except ValueError as error:
        raise CorpusError(f"{path}:{error}") from error
    if not sentences:
        raise CorpusError(f"{path}: the corpus has no sentence")
    return sentences


def read_lines(path: Path) -> list[str]:
    """The lines of a text file, plain or `.xz`."""
    text = "".join(stream(path, CorpusError))
    text = unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    return text.split("\n")


def _read_word_tag(lines: list[str]) -> Iterator[Sentence]:
    """A sentence a line, as `word/TAG` or `word/TAG|Feature=Value|...` items."""
    for number, line in enumerate(lines, 1):
        words = []
        for item in line.split():
            form, _, label = item.rpartition("/")
            pos, _, feats = label.partition("|")
            if not form or not pos:
                raise ValueError(f"{number}: {item!r} is not word/TAG")
            words.append(Written(form, [Token(form, 0, 0, form, tag=Tag.of(pos, feats))]))
        if words:
            yield assemble(words)


def _read_conllu(lines: list[str]) -> Iterator[Sentence]:
    block: list[str] = []
    for number, line in enumerate([*lines, ""], 1):
        line = line.strip()
        if line and not line.startswith("#"):
            if line.count("\t") != 9:
                raise ValueError(f"{number}: a word's line needs 10 columns separated by tabs")
            block.append(line)
        elif block and not line:
            try:
                yield _conllu_sentence(block)
            except (ParseException, ValueError) as error:
                raise ValueError(f"{number - len(block)}: in this sentence, {error}") from error
            block = []


def _conllu_sentence(block: list[str]) -> Sentence:
    as_is = dict.fromkeys(("feats", "deps", "misc"), lambda cells, at: cells[at])
    words: list[Written] = []
    covered = count = 0
    for row in conllu.parse_token_and_metadata("\n".join(block), field_parsers=as_is):
        spaced = "SpaceAfter=No" not in row["misc"]
        if isinstance(row["id"], int):
            count += 1
            if row["id"] != count:
                raise ValueError(f"word {count} is numbered {row['id']}")
            if count > covered:
                words.append(Written(row["form"], [], spaced))
            words[-1].tokens.append(_gold_token(row))
        elif row["id"] and row["id"][1] == "-":
            words.append(Written(row["form"], [], spaced))
            covered = row["id"][2]
    if not count or any(not -1 <= token.head < count for word in words for token in word.tokens):
        raise ValueError("a head points to no word")
    return assemble(words)


def _gold_token(row: dict[str, Any]) -> Token:
    token = Token(row["form"], 0, 0, "", tag=Tag.of(row["upos"], row["feats"]))
    token.lemma = "" if row["lemma"] == "_" else row["lemma"]
    if row["head"] is not None:
        token.head, token.relation = row["head"] - 1, row["deprel"]
    return token


def assemble(words: Iterable[Written]) -> Sentence:
    """Lay written words out as a sentence, giving their tokens places and indices."""
    text, tokens = "", list[Token]()
    for word in words:
        for part, token in enumerate(word.tokens):
            token.start, token.end, token.written = len(text), len(text) + len(word.text), word.text
            token.part, token.parts, token.index = part, len(word.tokens), len(tokens)
            tokens.append(token)
        text += word.text + " " * word.space_after
    link_children(tokens)
    return Sentence(text.rstrip(), tokens)


def written_words(sentence: Sentence) -> list[Written]:
    """The reverse of `assemble`."""
    return [
        Written(
            token.written,
            sentence.tokens[token.index : token.index + token.parts],
            sentence.text[token.end : token.end + 1] in (" ", ""),
        )
        for token in sentence.tokens
        if token.part == 0
    ]


def bare_tokens(sentence: Sentence) -> list[Token]:
    """Copies of the tokens without their annotation, for a model to work on."""
    return [
        Token(t.form, t.start, t.end, t.written, t.part, t.parts, t.index) for t in sentence.tokens
    ]
