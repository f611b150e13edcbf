"""One automaton for all the patterns of a scope.

Paths share their prefixes. A state remembers which edges each kind of token takes, so a step is one
look-up however many rules there are. A path that needs a word which the sentence lacks is not
entered at all.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar

from aprumo.document import Sentence, Token
from aprumo.memo import Memo
from aprumo.patterns.errors import NotationError
from aprumo.patterns.masks import ANY, Axis, Mask, View
from aprumo.patterns.needs import Index, Needs, union
from aprumo.patterns.parser import CHILD, END, MARK, SIBLING, START, Path, Pattern, Step
from aprumo.patterns.terms import AXES, is_word

SCOPES = ("general", "phrase", "subject-verb", "arc")
_VERB = "verb"
_REMEMBERED_MOVES = 8000

T = TypeVar("T")
Trail = tuple[tuple[int, int], ...]  # the tokens that each step took


class Match(NamedTuple):
    pattern: Pattern
    named: dict[str, list[Token]]  # the marked span is under MARK
    tokens: list[Token]


def finite_verb(predicate: Token) -> Token | None:
    """The word of a clause that carries person and number: an auxiliary, or the verb itself."""
    for child in predicate.children:
        if child.relation in ("aux", "aux:pass", "cop") and child.tag.verb_form == "Fin":
            return child
    return predicate if predicate.tag.verb_form == "Fin" else None


def _verb_of_subject(tokens: Sequence[Token], at: int) -> Iterable[int]:
    verb = finite_verb(tokens[tokens[at].head]) if tokens[at].head >= 0 else None
    return (verb.index,) if verb else ()


def check_scope(pattern: Pattern, scope: str) -> None:
    """Raise NotationError if the pattern makes no sense in that scope."""
    for path in pattern.paths:
        in_tree = any(step.sign in (CHILD, SIBLING) for step in path)
        if in_tree != (scope == "arc"):
            raise NotationError('> and + go with scope="arc", and that scope needs one of them')
        if scope == "subject-verb" and (len(path) != 2 or path[0].sign or path[1].sign):
            raise NotationError("a subject-verb pattern has two elements: subject and verb")


class _Goal(Generic[T]):
    __slots__ = ("closes", "owner", "pattern", "steps")

    def __init__(self, owner: T, pattern: Pattern, path: Path) -> None:
        self.owner, self.pattern = owner, pattern
        self.steps = tuple([step for step in path if not step.sign])
        self.closes = path[-1].sign == END

    def match(self, tokens: Sequence[Token], trail: Trail) -> Match | None:
        named: dict[str, list[Token]] = {}
        taken: list[Token] = []
        for step, (start, end) in zip(self.steps, trail, strict=True):
            taken += tokens[start:end]
            for name in step.names:
                named.setdefault(name, []).extend(tokens[start:end])
        marked = [token.index for token in named.get(MARK, taken)]
        named[MARK] = list(tokens[min(marked) : max(marked) + 1])
        if all(condition.holds(named) for condition in self.pattern.conditions):
            return Match(self.pattern, named, taken)
        return None


class _State(Generic[T]):
    """There are thousands, mostly with one edge and never reached, so each is kept small."""

    __slots__ = ("bits", "edges", "goals", "hops", "mask", "moves", "paths")

    def __init__(self, mask: Mask = ANY) -> None:
        self.mask = mask  # on the edge that leads here
        self.edges: dict[str, _State[T]] = {}
        self.bits = 0  # those that the edges look at
        self.paths = 0  # the kinds of path, by their needs, that pass through here
        self.hops: dict[Axis, _State[T]] = {}
        self.goals: tuple[_Goal[T], ...] = ()
        self.moves: dict[int, tuple[tuple[Mask, _State[T]], ...]] = {}

    def edge(self, mask: Mask) -> _State[T]:
        if mask.key not in self.edges:
            self.edges[mask.key] = _State(mask)
            self.bits = union(self.bits, mask.bits)
        return self.edges[mask.key]

    def learn(self, signature: int) -> tuple[tuple[Mask, _State[T]], ...]:
        """The edges open to a signature, each with what remains to be tested."""
        moves = tuple(
            (left, target)
            for target in self.edges.values()
            if (signature & target.mask.trigger or not target.mask.trigger)
            and (left := target.mask.residue(signature)) is not None
        )
        if len(self.moves) >= _REMEMBERED_MOVES:
            self.moves.clear()
        self.moves[signature] = moves
        return moves


class _Starts(Generic[T]):
    """A start state for each first mask, with a bit for each.

    Any token passes a dozen first masks, but few of those lead to a path that its sentence allows.
    """

    def __init__(self) -> None:
        self._states: list[_State[T]] = []
        self._numbers: dict[str, int] = {}
        self._by_trigger, self._by_kind = Index(), Index()
        self._triggered = Memo(self._by_trigger.find, _REMEMBERED_MOVES)

    def add(self, mask: Mask, kind: int) -> _State[T]:
        """The state where a path of this kind and first mask begins."""
        number = self._numbers.setdefault(mask.key, len(self._numbers))
        if number == len(self._states):
            self._states.append(_State())
            self._by_trigger.add(mask.trigger, 1 << number)
        self._by_kind.add(kind, 1 << number)
        return self._states[number]

    def allowed(self, possible: int) -> int:
        """The states that lead to some of these kinds of path."""
        return self._by_kind.find(possible)

    def find(
        self, places: Iterable[int], signatures: Sequence[int], allowed: int
    ) -> list[tuple[_State[T], int]]:
        """Each place, with each of the allowed states that its token may leave."""
        states, triggered, bits, found = self._states, self._triggered, self._by_trigger.bits, []
        for at in places:
            waiting = triggered[signatures[at] & bits] & allowed
            while waiting:
                number = waiting.bit_length() - 1
                waiting ^= 1 << number
                found.append((states[number], at))
        return found


class Automaton(Generic[T]):
    """Finds the patterns of one scope. Each match comes with the owner given to `add`."""

    def __init__(self, scope: str = "general") -> None:
        self._scope = scope
        self._anywhere: _Starts[T] = _Starts()
        self._at_start: _State[T] = _State()
        self._needs = Needs()
        self._longest = 0  # the most written words that a path takes

    def add(self, pattern: Pattern, owner: T) -> None:
        axes = {CHILD: AXES["child"], SIBLING: AXES["sibling"], _VERB: _verb_of_subject}
        for path in pattern.paths:
            if self._scope == "subject-verb":
                path = (path[0], Step(sign=_VERB), path[1])
            kind = self._needs.kind(need for s in path if not s.sign for need in s.mask.needs)
            self._longest = max(self._longest, sum(step.mask.wide or 1 for step in path))
            anchored = path[0].sign == START
            state = self._at_start if anchored else self._anywhere.add(path[0].mask, kind)
            for step in path:
                if not step.sign:
                    state = state.edge(step.mask)
                    state.paths = union(state.paths, kind)
                elif step.sign in axes:
                    state = state.hops.setdefault(axes[step.sign], _State())
            state.goals += (_Goal(owner, pattern, path),)

    def run(self, sentence: Sentence, view: View) -> Iterator[tuple[T, Match]]:
        return self._run(sentence, view, None)

    def marks(self, sentence: Sentence, view: View, start: int, end: int) -> bool:
        """Whether the marked span of some match overlaps these characters."""
        tokens, near = sentence.tokens, None
        touched = [token.index for token in tokens if token.start < end and start < token.end]
        if touched and self._scope == "general":
            reach = self._longest * max([token.parts for token in tokens])
            near = range(max(0, touched[0] - reach + 1), touched[-1] + 1)
        return any(
            match.named[MARK][0].start < end and start < match.named[MARK][-1].end
            for _, match in self._run(sentence, view, near)
        )

    def _run(self, sentence: Sentence, view: View, near: range | None) -> Iterator[tuple[T, Match]]:
        """If `near` is given, matches that begin elsewhere may be left out."""
        if not (possible := self._needs.possible(view)):
            return
        tokens, allowed = sentence.tokens, self._anywhere.allowed(possible)
        for starts, limit in self._stretches(sentence):
            reached: list[tuple[_Goal[T], Trail]] = []
            entries = self._anywhere.find(near or starts, view.signatures, allowed)
            if self._at_start.edges:
                entries += [(self._at_start, at) for at in _openings(tokens, starts)]
            _advance(entries, (), view, limit, possible, reached)
            for goal, trail in reached:
                if goal.closes and any(map(is_word, tokens[trail[-1][1] : limit])):
                    continue
                if match := goal.match(tokens, trail):
                    yield goal.owner, match

    def _stretches(self, sentence: Sentence) -> list[tuple[Sequence[int], int]]:
        """Where matches may begin, and the token that they must end before."""
        tokens = sentence.tokens
        if self._scope == "phrase":
            return [(range(phrase.start, phrase.end), phrase.end) for phrase in sentence.phrases]
        if self._scope == "subject-verb":
            return [([t.index for t in tokens if t.relation.startswith("nsubj")], len(tokens))]
        return [(range(len(tokens)), len(tokens))]


def _openings(tokens: Sequence[Token], starts: Iterable[int]) -> Iterator[int]:
    """Up to the first word: a sentence may open with a dash or a quotation mark."""
    for at in starts:
        yield at
        if is_word(tokens[at]):
            return


def _advance(
    places: Iterable[tuple[_State[T], int]],
    trail: Trail,
    view: View,
    limit: int,
    possible: int,
    reached: list[tuple[_Goal[T], Trail]],
) -> None:
    """Follow every path from each state, at its token."""
    signatures = view.signatures
    for state, at in places:
        signature = signatures[at] & state.bits
        moves = state.moves.get(signature)
        for left, target in state.learn(signature) if moves is None else moves:
            if not target.paths & possible:
                continue
            # Most paths die at the next token: see that first, and spare the test of this one.
            if not (left.wide or target.goals or target.hops) and (
                at + 1 == limit or not target.moves.get(signatures[at + 1] & target.bits, True)
            ):
                continue
            for end in (at + 1,) if left is ANY else left.ends(view, at):
                if end > limit:
                    continue
                longer = (*trail, (at, end))
                if target.goals:
                    reached += [(goal, longer) for goal in target.goals]
                if end < limit and target.edges:
                    _advance([(target, end)], longer, view, limit, possible, reached)
                for axis, hop in target.hops.items():
                    others = [(hop, other) for other in axis(view.tokens, at)]
                    _advance(others, longer, view, limit, possible, reached)
