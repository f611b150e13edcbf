"""Masks: tests on a token.

Whatever depends only on the word, its tag and its relation is one bit of the token's signature
(see `alphabet`). An automaton asks a mask once for each signature what is left to test in
context, and most often nothing is.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from aprumo.document import Token
from aprumo.patterns.tables import Spelling, Table


class View(NamedTuple):
    """A sentence's tokens, with the signature of each."""

    tokens: Sequence[Token]
    signatures: Sequence[int]
    present: int  # the bits that some token has


#: From a token to the indices of some others: its governor, its dependents, a neighbour.
Axis = Callable[[Sequence[Token], int], Iterable[int]]


class Mask:
    """The mask that takes any token, and the base of the others."""

    key = "_"  # equal for equal masks, so that patterns share their prefixes
    bits = 0  # those that `residue` looks at
    trigger = 0  # if not 0, the mask fails unless one of these bits is set
    lexical = False  # the trigger is a set of words, and so is seldom pulled
    wide = 0  # if it may take more than one token: the most written words that it takes
    #: It fails unless the sentence has a word from each of these triggers.
    needs: tuple[int, ...] = ()

    def residue(self, signature: int) -> Mask | None:
        """None if the signature rules the token out, ANY if it suffices, else what is left."""
        return self

    def ends(self, view: View, at: int) -> Sequence[int]:
        """Where each match that begins at token `at` ends. Only words and phrases go far."""
        return (at + 1,)


ANY = Mask()


class Bit(Mask):
    """A test that the signature answers."""

    def __init__(self, key: str, bit: int) -> None:
        self.key = key
        self.bits = self.trigger = bit

    def residue(self, signature: int) -> Mask | None:
        return ANY if signature & self.bits else None

    def ends(self, view: View, at: int) -> Sequence[int]:
        return (at + 1,) if view.signatures[at] & self.bits else ()


class Words(Mask):
    """An entry of a table. One bit says that the token is one, another that it may begin one."""

    lexical = True

    def __init__(self, key: str, table: Table, spelling: Spelling, alone: int, opens: int) -> None:
        self.key, self.table, self.spelling = key, table, spelling
        self.alone, self.opens, self.wide = alone, opens, table.longest
        self.bits = self.trigger = alone | opens
        self.needs = (self.trigger,)

    def residue(self, signature: int) -> Mask | None:
        if signature & self.opens:
            return self
        return ANY if signature & self.alone else None

    def ends(self, view: View, at: int) -> Sequence[int]:
        tokens, signatures, _ = view
        if signatures[at] & self.opens:
            return [end for end, _ in self.table.find(tokens, at, self.spelling)]
        return (at + 1,) if signatures[at] & self.alone else ()


class InContext(Mask):
    """A test that needs the token in its sentence."""

    def __init__(self, key: str, test: Callable[[Sequence[Token], Token], bool]) -> None:
        self.key, self._test = key, test

    def ends(self, view: View, at: int) -> Sequence[int]:
        return (at + 1,) if self._test(view.tokens, view.tokens[at]) else ()


class Related(Mask):
    """A test on the tokens along an axis: one of them must pass."""

    def __init__(self, name: str, axis: Axis, inner: Mask) -> None:
        self.key, self._axis, self._inner = f"{name}({inner.key})", axis, inner
        self.needs = inner.needs

    def ends(self, view: View, at: int) -> Sequence[int]:
        inner, signatures = self._inner, view.signatures
        trigger = inner.trigger or -1
        if view.present & trigger:
            for other in self._axis(view.tokens, at):
                if signatures[other] & trigger and inner.ends(view, other):
                    return (at + 1,)
        return ()


class Not(Mask):
    def __init__(self, inner: Mask) -> None:
        self.key, self.bits, self._inner = f"!{inner.key}", inner.bits, inner

    def residue(self, signature: int) -> Mask | None:
        left = self._inner.residue(signature)
        if left is None:
            return ANY
        return None if left is ANY else Not(left)

    def ends(self, view: View, at: int) -> Sequence[int]:
        return () if self._inner.ends(view, at) else (at + 1,)


class All(Mask):
    def __init__(self, parts: Sequence[Mask]) -> None:
        self.parts = parts
        self.key = f"({' '.join(part.key for part in parts)})"
        for part in parts:
            self.bits |= part.bits
        best = max(parts, key=lambda part: (part.lexical, part.trigger != 0))
        self.trigger, self.lexical = best.trigger, best.lexical
        self.wide = max(part.wide for part in parts)
        self.needs = tuple(need for part in parts for need in part.needs)

    def residue(self, signature: int) -> Mask | None:
        left = []
        for part in self.parts:
            rest = part.residue(signature)
            if rest is None:
                return None
            if rest is not ANY:
                left.append(rest)
        return all_of(left)

    def ends(self, view: View, at: int) -> Sequence[int]:
        widest: Sequence[int] = (at + 1,)
        for part in self.parts:
            ends = part.ends(view, at)
            if not ends:
                return ()
            if ends != widest and max(ends) > max(widest):
                widest = ends
        return widest


class Either(Mask):
    def __init__(self, parts: Sequence[Mask]) -> None:
        self.parts = parts
        self.key = f"({'|'.join(part.key for part in parts)})"
        indexed = all(part.trigger for part in parts)
        for part in parts:
            self.bits |= part.bits
            self.trigger |= part.trigger if indexed else 0
        self.lexical = all(part.lexical for part in parts)
        self.wide = max(part.wide for part in parts)
        self.needs = (self.trigger,) if self.lexical else ()

    def residue(self, signature: int) -> Mask | None:
        left = [rest for part in self.parts if (rest := part.residue(signature)) is not None]
        if ANY in left and not any(rest.lexical for rest in left):
            return ANY
        return either_of(left) if left else None

    def ends(self, view: View, at: int) -> Sequence[int]:
        return sorted({end for part in self.parts for end in part.ends(view, at)})


def all_of(parts: Sequence[Mask]) -> Mask:
    if not parts:
        return ANY
    return parts[0] if len(parts) == 1 else All(parts)


def either_of(parts: Sequence[Mask]) -> Mask:
    return parts[0] if len(parts) == 1 else Either(parts)
