"""An analysed sentence, read as phrases: where each one starts and ends."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

from aprumo.document import Sentence, Token


class Tree:
    def __init__(self, sentence: Sentence) -> None:
        self.text, self.tokens = sentence.text, sentence.tokens

    def head(self, token: Token) -> Token:
        """The governor; the root is its own."""
        return self.tokens[token.head] if token.head >= 0 else token

    def predicate(self, verb: Token) -> Token:
        """The word that a verb's subject depends on, which for an auxiliary is its governor."""
        return self.head(verb) if verb.relation.startswith(("aux", "cop")) else verb

    def word(self, index: int) -> str:
        return self.tokens[index].lower if 0 <= index < len(self.tokens) else ""

    def is_word(self, index: int) -> bool:
        return self.word(index)[:1].isalnum()

    def pairs(self) -> Iterator[tuple[Token, Token]]:
        return pairwise(self.tokens)

    @cached_property
    def spans(self) -> list[tuple[int, int]]:
        """The first and last index of each token's subtree, without its outer punctuation."""
        spans = [(token.index, token.index) for token in self.tokens]
        for token in self.tokens:
            above = token.head if token.relation != "punct" else -1
            while above >= 0:
                first, last = spans[above]
                spans[above] = min(first, token.index), max(last, token.index)
                above = self.tokens[above].head
        return spans

    def starting(self, index: int) -> Token | None:
        """The head of the largest phrase that starts at a token."""
        return self._largest(index, 0)

    def ending(self, index: int) -> Token | None:
        """The head of the largest phrase that ends at a token."""
        return self._largest(index, 1)

    def _largest(self, index: int, side: int) -> Token | None:
        token = self.tokens[index]
        if token.relation == "punct" or self.spans[index][side] != index:
            return None
        while token.head >= 0 and self.spans[token.head][side] == index:
            token = self.head(token)
        return token

    def phrase(self, head: Token) -> list[Token]:
        first, last = self.spans[head.index]
        return self.tokens[first : last + 1]


def children(token: Token, *relations: str) -> list[Token]:
    """The dependents with those relations, of any subtype."""
    return [child for child in token.children if child.relation.partition(":")[0] in relations]
