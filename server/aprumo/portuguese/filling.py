"""Fills a pattern's message and suggestions with the words that it matched, inflected."""

from __future__ import annotations

import re
from collections.abc import Sequence

from aprumo.document import Sentence, Tag, Token
from aprumo.lexicon import Lexicon
from aprumo.patterns.automaton import Match
from aprumo.patterns.conditions import AGREEMENT_FEATURES, feature_of
from aprumo.patterns.templates import Part, Template, join_parts
from aprumo.portuguese.joining import inflect
from aprumo.portuguese.rewriting import Piece, capitalized

_LEMMA = re.compile(r"\{([^{}\s]+)\}")


class Filler:
    """Fills templates from one match."""

    def __init__(self, sentence: Sentence, match: Match, lexicon: Lexicon) -> None:
        self._sentence, self._match, self._lexicon = sentence, match, lexicon

    def message(self, template: Template, fix: str) -> str:
        return join_parts((part.joint, self._shown(part, fix)) for part in template)

    def pieces(self, template: Template) -> list[Piece] | None:
        """The words of a suggestion; None if a form or a cell that it needs does not exist."""
        result: list[Piece] = []
        for part in template:
            pieces = self._pieces(part)
            if pieces is None:
                return None
            if pieces:
                text = pieces[0].text
                text = {"capital": capitalized(text), "lower": text.lower()}.get(part.case, text)
                result += [Piece(text, pieces[0].token, part.joint), *pieces[1:]]
        return result

    def _shown(self, part: Part, fix: str) -> str:
        if part.name == "fix":
            return fix
        tokens = self._match.named.get(part.name)
        if tokens and part == Part(part.joint, name=part.name):
            return self._sentence.text[tokens[0].start : tokens[-1].end]
        return " ".join(piece.text for piece in self.pieces((part,)) or ())

    def _pieces(self, part: Part) -> list[Piece] | None:
        if part.text:
            return [Piece(part.text)]
        tokens = self._match.named.get(part.name, [])
        if part.lemma:
            return self._inflected(part, part.lemma, None)
        if not tokens:
            return []
        changed = part.values or part.copies or part.like
        if part.column:
            words = self._cell(part, tokens)
            if words and changed:
                first = self._inflected(part, words[0].text, None)
                return first and first + words[1:]
            return words
        head = self._inflected(part, tokens[0].lemma, tokens[0]) if changed else None
        if changed and head is None:
            return None
        return (head or [Piece.of(tokens[0])]) + [Piece.of(token) for token in tokens[1:]]

    def _inflected(self, part: Part, lemma: str, token: Token | None) -> list[Piece] | None:
        named = self._match.named
        model = named.get(part.like) or named.get(part.name)
        tag = token.tag if token else model[0].tag if model else Tag.of("X")
        copies = list(part.copies)
        if token and part.like:
            copies += [(name, part.like) for name in AGREEMENT_FEATURES if name in tag.features]
        features = {
            feature: value
            for feature, name in copies
            if name in named and (value := feature_of(named[name][0].tag, feature))
        }
        form = inflect(self._lexicon, lemma, tag, {**features, **dict(part.values)})
        return [Piece(form, token)] if form else None

    def _cell(self, part: Part, tokens: Sequence[Token]) -> list[Piece] | None:
        source = self._match.pattern.tables.get(part.name)
        if source is None:
            return None
        found = dict(source.table.find(self._sentence.tokens, tokens[0].index, source.spelling))
        key = found.get(tokens[-1].index + 1)
        row = source.table.rows[key] if key else ()
        if not key or len(row) < part.column or not row[part.column - 1]:
            return None
        lemmas = _LEMMA.findall(key)
        model = next((token for token in tokens if token.lemma in lemmas), tokens[0])
        pieces = []
        for word in row[part.column - 1].split():
            lemma = _LEMMA.fullmatch(word)
            form = inflect(self._lexicon, lemma[1], model.tag, {}) if lemma else word
            if form is None:
                return None
            pieces.append(Piece(form))
        return pieces
