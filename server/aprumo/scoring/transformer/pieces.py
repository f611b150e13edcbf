"""The encoder's tokeniser: SentencePiece's unigram model, over the pieces that were kept."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence

START, END, UNKNOWN = 0, 2, 3  # XLM-RoBERTa's numbers
_FIRST_PLAIN = 4
_SPACE = "▁"
_UNKNOWN_SCORE = -40.0  # below any piece's
_LONGEST_PIECE = 16


class Pieces:
    """`pieces` are in the order of their numbers, each with its log-probability."""

    def __init__(self, pieces: Sequence[tuple[str, float]]) -> None:
        self._found = {
            piece: (number, score)
            for number, (piece, score) in enumerate(pieces)
            if number >= _FIRST_PLAIN
        }

    def encode(self, word: str, spaced: bool = True) -> list[int]:
        """The likeliest way to cut a word into pieces, by Viterbi's algorithm."""
        text = _SPACE * spaced + unicodedata.normalize("NFKC", word).replace(" ", _SPACE)
        best = [(0.0, 0, START)]  # for each length: the score, the last piece's start and number
        for end in range(1, len(text) + 1):
            choice = (best[end - 1][0] + _UNKNOWN_SCORE, end - 1, UNKNOWN)
            for start in range(max(0, end - _LONGEST_PIECE), end):
                found = self._found.get(text[start:end])
                if found and best[start][0] + found[1] > choice[0]:
                    choice = (best[start][0] + found[1], start, found[0])
            best.append(choice)
        numbers: list[int] = []
        end = len(text)
        while end:
            _, end, number = best[end]
            if number != UNKNOWN or numbers[-1:] != [UNKNOWN]:
                numbers.append(number)
        return numbers[::-1] or [UNKNOWN]
