"""What the parser's two models look at.

In the names of the facts, `s t u` are the stack from the top and `b c d e` the buffer; `h` is an
arc's head and `k` its dependent. The second letter is a field of `Node`: word, pos, fine, marker,
valency, and 1 and l for the first and last dependents.
"""

from __future__ import annotations

from functools import cache

from aprumo.analysis.shortcuts import Situation, Tree, follow
from aprumo.analysis.templates import Templates
from aprumo.analysis.transitions import (
    AT,
    COMMA,
    FINE,
    FINITE_VERB,
    MARKER,
    NOBODY,
    POS,
    VALENCY,
    WORD,
    Layout,
    Node,
    Stack,
)

MOVE_TEMPLATES = Templates(
    "sw sp sf sm s1 sl sv tw tp tf tm tl tv uf bw bp bf bm b1 bv cw cp cf dw dp ep"
    " sb_far ts_far sb_between ts_between sb_agree ts_agree tb_agree sc_agree tc_agree"
    " ahead quoted",
    [
        "sf bf",
        "sf bf tp",
        "sf bf cf",
        "sf bf sm bm",
        "sf bf s1 b1",
        "sf bf sl",
        "sf bf sv bv",
        "sf bf sb_far",
        "sf bf sb_agree",
        "sf bf ahead",
        "sf bw",
        "sf tf",
        "sf tf uf",
        "sf tf sm tm",
        "sf tf sm bf",
        "sf tf s1 tl",
        "sf tf sv tv",
        "sf tf ts_far",
        "sf tf ts_agree",
        "sw",
        "sp bp cp dp",
        "sp bp bv sb_between",
        "sp bp tp sb_agree tb_agree",
        "sp tp s1 ts_between",
        "sp sm tw",
        "sp sm tp tm uf",
        "sp bf cp sc_agree tc_agree",
        "sp bf bv tf tv",
        "sw tw",
        "sw bf",
        "sw sm tp",
        "sw sv bp",
        "bp cw",
        "bf cf dp ep",
        "sf bf cf sm dp",
        "sf bf sl sv quoted",
        "sf tf s1 bf",
        "sp sm bv bw",
        "sp bf cp sm dw",
        "sp bf cw dw",
        "sw bf cw",
        "sw bw",
        "sp bp cp tp",
        "bp bw",
        "tp tw",
        "sf tf sv ahead",
        "sp bf tw",
    ],
)

RELATION_TEMPLATES = Templates(
    "side hw hp hf hm h_edge hv kw kp kf km k1 kl kv k_before k_after far agree",
    [
        "side kf",
        "side kf hf",
        "side kp kw",
        "side kp km hw",
        "side kp hp km",
        "side kp hp km kw",
        "side kp hp kv",
        "side kp hp hv",
        "side kp hp k1 kl",
        "side kp hp far",
        "side kp hp h_edge",
        "side kp hp agree hm",
        "side kp hp k_before k_after",
        "side hw kv hv",
        "side hw kw",
    ],
)

_DISTANCES = tuple("012345566667777777778")
_FARTHEST = len(_DISTANCES) - 1
# By whether a finite verb lies between, by commas (up to two) and by an odd number of quotes.
_BETWEEN = [[[f"{v}{c}{q}" for q in range(2)] for c in range(3)] for v in range(2)]
_INFLECTIONS = [gender + number for gender in "MF-" for number in "SP-"]
_AGREEMENT = {
    a: {
        b: "".join(
            "-" if "-" in pair else "ny"[pair[0] == pair[1]] for pair in zip(a, b, strict=True)
        )
        for b in _INFLECTIONS
    }
    for a in _INFLECTIONS
}


def move_facts(layout: Layout, stack: Stack, front: Node) -> tuple[str, ...]:
    """Describe a state whose stack is not empty."""
    s, (t, (u, _)) = stack
    si, sw, sp, sf, s_form, sm, s1, sl, sv = s
    ti, tw, tp, tf, t_form, tm, _, tl, tv = t
    bi, bw, bp, bf, b_form, bm, b1, _, bv = front
    nodes, counts = layout.nodes, layout.counts
    _, cw, cp, cf, c_form, _, _, _, _ = nodes[bi + 1]
    d, e = nodes[bi + 2], nodes[bi + 3]
    with_s, with_t = _AGREEMENT[s_form], _AGREEMENT[t_form]
    return (
        sw, sp, sf, sm, s1, sl, sv, tw, tp, tf, tm, tl, tv, u[FINE],
        bw, bp, bf, bm, b1, bv, cw, cp, cf, d[WORD], d[POS], e[POS],
        _DISTANCES[bi - si if bi - si < _FARTHEST else _FARTHEST],
        _DISTANCES[si - ti if si - ti < _FARTHEST else _FARTHEST],
        _between(counts[bi] - counts[si + 1]) if bi > si + 1 else "",
        _between(counts[si] - counts[ti + 1]) if si > ti + 1 else "",
        with_s[b_form], with_t[s_form], with_t[b_form], with_s[c_form], with_t[c_form],
        layout.ahead[bi], "quoted" if counts[bi] & 1 else "",
    )  # fmt: skip


def _between(counts: int) -> str:
    commas = counts % FINITE_VERB // COMMA
    return _BETWEEN[counts >= FINITE_VERB][commas if commas < 2 else 2][counts & 1]


def relation_facts(layout: Layout, head: Node, child: Node) -> tuple[str, ...]:
    """Describe an arc whose dependent is complete."""
    hi, hw, hp, hf, h_form, hm, h1, hl, hv = head
    ki, kw, kp, kf, k_form, km, k1, kl, kv = child
    nodes = layout.nodes
    side, edge, far = ("<", h1, hi - ki) if ki < hi else (">", hl, ki - hi)
    return (
        side, hw, hp, hf, hm, edge, hv,
        kw, kp, kf, km, k1, kl, kv, nodes[ki - 1][FINE], nodes[ki + 1][FINE],
        _DISTANCES[far if far < _FARTHEST else _FARTHEST], _AGREEMENT[h_form][k_form],
    )  # fmt: skip


def move_situations(layout: Layout, stack: Stack, front: Node) -> tuple[Situation, ...]:
    """Three coarse descriptions of a state, for shortcuts. Their lengths tell them apart."""
    top, (below, _) = stack
    sf, bf, ahead = top[FINE], front[FINE], layout.nodes[front[AT] + 1][POS]
    return (
        (sf, bf),
        (top[POS], top[VALENCY], bf, below[POS], ahead),
        (sf, bf, below[FINE], top[MARKER]),
    )


def glance(layout: Layout, stack: Stack, front: Node) -> tuple[object, ...]:
    """The facts of a state that cost nothing to work out, for the tree."""
    return (*stack[0], *stack[1][0], *front, *layout.beyond(front[AT]))


def by_node(tree: Tree) -> Tree:
    """A tree over `glance`, for the parser's loop. Each part is four values.

    They are a node, its field, the branches and the rest; or a move, its margin and two Nones.
    """
    if not isinstance(tree, list):
        return _leaf(tree)
    at, branches, rest = tree
    node = min(at // len(NOBODY), 3)
    grown = {value: by_node(branch) for value, branch in branches.items()}
    return node, at - node * len(NOBODY), grown, by_node(rest)


@cache
def _leaf(number: int) -> Tree:
    return *follow(number, ()), None, None


def arc_situation(head: Node, child: Node) -> Situation:
    """A coarse description of an arc, for shortcuts."""
    return child[FINE], child[MARKER], "<" if child[AT] < head[AT] else ">", head[POS]
