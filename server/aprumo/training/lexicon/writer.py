"""Writes the compiled lexicon. `aprumo.lexicon.store` describes the format."""

from __future__ import annotations

import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

from aprumo.document import Tag
from aprumo.lexicon import store
from aprumo.training.lexicon.lexeme import Lexeme, shared_start

_BLOCK_BYTES = 400


def compile_lexicon(
    lexemes: Iterable[Lexeme], hidden: Mapping[str, set[str]], guesses: Mapping[str, list[Tag]]
) -> bytes:
    """The bytes of the file. The same words in the same order give the same bytes."""
    tags: dict[Tag, int] = {}
    paradigms: dict[str, int] = {}
    endings: set[str] = set()
    stems: dict[str, dict[int, None]] = defaultdict(dict)
    for lexeme in lexemes:
        stem = _stem(lexeme)
        cut, flag = len(stem), "?" * lexeme.guessed
        slots = [f"{f[cut:]}:{tags.setdefault(tag, len(tags))}:{flag}" for f, tag in lexeme.slots]
        line = f"{lexeme.band}\t{lexeme.lemma[cut:]}\t{' '.join(dict.fromkeys(slots))}"
        if line not in paradigms:
            paradigms[line] = len(paradigms)
            endings.update([lexeme.lemma[cut:]], (form[cut:] for form, _ in lexeme.slots))
        stems[stem][paradigms[line]] = None
    members = {stem: " ".join(map(str, numbers)) for stem, numbers in stems.items()}
    # The commonest classes get the shortest numbers.
    classes = {line: n for n, (line, _) in enumerate(Counter(members.values()).most_common())}
    guess_lines = [
        f"{ending}\t{' '.join(str(tags.setdefault(tag, len(tags))) for tag in likely)}"
        for ending, likely in sorted(guesses.items())
    ]
    tables = (
        [f"{tag.pos}\t{tag.feats}" for tag in tags],
        list(paradigms),
        list(classes),
        sorted(endings),
        [f"{form}\t{' '.join(sorted(readings))}" for form, readings in sorted(hidden.items())],
        guess_lines,
    )
    sections = ["\n".join(lines).encode(store.ENCODING) for lines in tables]
    entries = {stem.encode(store.ENCODING): classes[line] for stem, line in members.items()}
    sections.append(store.BLOCK_END.join(_blocks(entries)))
    header = b"%b %d\n" % (store.MAGIC, store.VERSION)
    return header + zlib.compress(store.SECTION_END.join(sections), 9)


def _stem(lexeme: Lexeme) -> str:
    stem = shared_start(lexeme.lemma, *(form for form, _ in lexeme.slots))
    if lexeme.parent:
        # Where the parent's own paradigm cuts: before -ar, -er, -ir, or a last o or l.
        cut = (
            2 if lexeme.parent.endswith(("ar", "er", "ir")) else lexeme.parent.endswith(("o", "l"))
        )
        return shared_start(stem, lexeme.parent[: len(lexeme.parent) - cut])
    return stem


def _blocks(entries: dict[bytes, int]) -> Iterator[bytes]:
    """Stems that differ only in accents stay in one block."""
    block = b""
    ordered = sorted(entries, key=lambda stem: (stem.translate(store.UNACCENT), stem))
    for _, alike in groupby(ordered, key=lambda stem: stem.translate(store.UNACCENT)):
        if len(block) >= _BLOCK_BYTES:
            yield block + b"\n"
            block = b""
        block += b"".join(b"\n%b\t%d" % (stem, entries[stem]) for stem in alike)
    yield block + b"\n"
