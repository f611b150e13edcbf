"""Messages and suggestions: text with references to the words that were matched."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from aprumo.document import Sentence, Tag, Token
from aprumo.grammar.automaton import Match
from aprumo.grammar.conditions import AGREEMENT_FEATURES, feature_of
from aprumo.grammar.errors import NotationError
from aprumo.grammar.portuguese.joining import inflect
from aprumo.grammar.rewriting import ATTACH, GLUE, Piece, capitalized
from aprumo.grammar.terms import FEATURES, hint, parse_feature
from aprumo.lexicon import Lexicon

_PART = re.compile(
    r"""
    (?P<space>\s*)(?P<attach>\+(?=[$\w]))?
    (?: (?: \$(?P<name>[a-z][a-z0-9]*)(?:\.(?P<column>[1-9]))? | \{(?P<lemma>[^{}\s]+)\} )
        (?:\((?P<changes>[^()]*)\))?
      | (?P<text>\$\$|[^\s][^\s${+]*) )
    """,
    re.VERBOSE,
)
_LEMMA = re.compile(r"\{([^{}\s]+)\}")


class Part(NamedTuple):
    """Plain text, a named element, a cell of the row that it matched, or a lemma to inflect."""

    joint: str
    text: str = ""
    name: str = ""
    column: int = 0
    lemma: str = ""
    values: tuple[tuple[str, str], ...] = ()  # feature, value
    copies: tuple[tuple[str, str], ...] = ()  # feature, the element to take it from
    like: str = ""  # the element to agree with
    case: str = ""  # "capital" or "lower"


Template = tuple[Part, ...]


def parse_template(source: str, names: Collection[str] | None) -> Template:
    """`names` are those that it may use; None when a detector supplies them."""
    parts = tuple(_part(match) for match in _PART.finditer(source))
    for part in parts:
        for name in (part.name, part.like, *(name for _, name in part.copies)):
            if name and names is not None and name not in names:
                raise NotationError(f"no element is named {name}{hint(name, names)}")
        if part.lemma and not part.like and "pos" not in dict(part.values):
            raise NotationError(f"{{{part.lemma}}} needs (like NAME), or a class and features")
    return parts


def _part(match: re.Match[str]) -> Part:
    joint = ATTACH if match["attach"] else "" if match["space"] or not match.start() else GLUE
    if text := match["text"]:
        return Part(joint, text.replace("$$", "$"))
    part = Part(joint, "", match["name"] or "", int(match["column"] or 0), match["lemma"] or "")
    words = iter((match["changes"] or "").split())
    for word in words:
        feature, _, source = word.partition("=")
        if word == "like":
            part = part._replace(like=next(words, "?"))
        elif word in ("capital", "lower"):
            part = part._replace(case=word)
        elif feature in FEATURES and source[:1].islower():
            part = part._replace(copies=(*part.copies, (feature, source)))
        else:
            part = part._replace(values=(*part.values, parse_feature(word)))
    return part


def fill(template: Template, words: Mapping[str, str]) -> str:
    """A message whose references are all given as text."""
    return _join((part.joint, words[part.name] if part.name else part.text) for part in template)


def _join(parts: Iterator[tuple[str, str]]) -> str:
    signs = {GLUE: "", ATTACH: "+"}
    return "".join(signs.get(joint, " ") + text for joint, text in parts).strip()


class Filler:
    """Fills templates from one match."""

    def __init__(self, sentence: Sentence, match: Match, lexicon: Lexicon) -> None:
        self._sentence, self._match, self._lexicon = sentence, match, lexicon

    def message(self, template: Template, fix: str) -> str:
        return _join((part.joint, self._shown(part, fix)) for part in template)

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
