"""The features of a site, for the two comma models."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token
from aprumo.maxent import Model
from aprumo.portuguese.commas.outline import has_main_verb, main_part, skeleton
from aprumo.portuguese.commas.sites import ADDITION, MISSING, SPLICE, Site
from aprumo.scoring.maxent import language_model, models

YES, NO = "yes", "no"
#: Below these odds of the first model, the second is not asked.
FLOOR = -1.0
_SIZES = "0123445556666777777"
_DOUBLE_QUOTES = frozenset('“”"')


def usage_features(site: Site) -> list[str]:
    """For the odds of a comma at the site, or of a full stop if it may be a splice."""
    reason, outline, at, start, end = site
    left, right, before, after = site.left, site.right, site.before, site.after
    word = outline.word
    l2, l1, r1, r2, first = word(at - 2), word(at - 1), word(at), word(at + 1), word(start)
    behind, ahead = skeleton(left), skeleton(right)
    previous = skeleton(before[:-1].rpartition(",")[2])
    following = skeleton(after[1:].partition(",")[0])
    verbs = "".join("01"[has_main_verb(part)] for part in (before, left, right, after))
    pending = "".join(code for code in main_part(left) if code in "qrsV")[-2:]
    closer = outline.codes[end : end + 1]
    agreement = _agreement(site)
    verb_before = _lemma(site, max(outline.codes.rfind(code, start, at) for code in "VIG"))
    verb_after = _lemma(site, outline.codes.find("V", at, end))
    noun = _lemma(site, outline.codes.find("N", start, at))
    shared = "." if reason == SPLICE else ""
    return [
        reason,
        f"{shared}a {l1}",
        f"{shared}b {r1}",
        f"{shared}c {l2} {l1}",
        f"{shared}d {r1} {r2}",
        f"{shared}e {l1} {r1}",
        f"{shared}f {l1} {right[:2]}",
        f"{shared}g {left[-2:]} {r1}",
        f"{shared}h {left[-2:]} {right[:2]}",
        f"{shared}i {outline.tokens[at - 1].lemma} {right[0]}",
        f"{shared}j {r1} {r2} {word(at + 2)}",
        f"{reason} a {r1}",
        f"{reason} b {left[-1]} {right[:3]}",
        f"{reason} c {left[-3:]}",
        f"{reason} d {behind[:2]} {behind[2:][-3:]}",
        f"{reason} e {ahead[:4]}",
        f"{reason} f {behind[-2:]} {ahead[:2]}",
        f"{reason} g {verbs} {pending}",
        f"{reason} h {verbs} {right[0]} {closer}",
        f"{reason} i {previous[:2]} {previous[2:][-1:]} {behind[:2]}",
        f"{reason} j {ahead[:3]} {closer}{following[:2]}",
        f"{reason} k {first} {pending}",
        f"{reason} l {first} {word(start + 1)}",
        f"{reason} m {_size(left)} {left[0]}",
        f"{reason} n {_size(right)} {closer}",
        f"{reason} o {r1} {ahead[:3]}",
        f"{reason} p {word(start - 2) if before else ''} {left[0]}",
        f"{reason} q {word(end + 1)}",
        f"{reason} r {agreement} {ahead[:1]}",
        f"{reason} s {r1} {verbs}",
        f"{reason} t {skeleton(before)[:3]} {min(before.count(','), 3)} {verbs[:2]}",
        f"{reason} w {verb_before} {r1 if reason == ADDITION else right[0]}",
        f"{reason} x {verb_after} {ahead[:1]}",
        f"{reason} y {left[0]} {noun}",
        f"{reason} z {len(before + left) // 6} {len(right + after) // 10}",
        f"{reason} u {l1} {verbs[2:]} {ahead[:1]}" if left[-1] in "qebsp" else "",
        f"{reason} v {r1} {r2} {_size(right)}" if right[0] in "pR" else "",
    ]


def _lemma(site: Site, at: int) -> str:
    return site.outline.tokens[at].lemma if at >= 0 else ""


def _size(codes: str) -> str:
    return _SIZES[len(codes) : len(codes) + 1]


def _agreement(site: Site) -> str:
    """Whether the next verb has the number of the stretch's first noun, and of its last."""
    tokens, codes = site.outline
    verb = codes.find("V", site.at, site.end)
    nouns = [tokens[at] for at in range(site.start, site.at) if codes[at] in "NO"]
    if verb < 0:
        return ""
    tag = tokens[verb].tag
    same = "".join("01"[noun.tag.number == tag.number] for noun in nouns[:1] + nouns[-1:])
    return f"{tag.person}{tag.mood}{same}"


def error_features(tokens: Sequence[Token], site: Site, doubt: float) -> list[str]:
    """For the odds of a correction. `doubt` is the first model's opinion of what was written."""
    reason = site.reason
    last, first = site.outline.tokens[site.at - 1], site.outline.tokens[site.at]
    closed = largest_phrase(tokens, last, range(first.index))
    opened = largest_phrase(tokens, first, range(first.index, len(tokens)))
    steps = range(round(2 * FLOOR), round(2 * min(doubt, 7)) + 1)
    return [
        *(f"odds {step}" for step in steps),
        *(f"odds {step} {reason}" for step in steps),
        f"{reason} closes {closed.relation} {closed.head >= first.index}",
        f"{reason} opens {opened.relation}",
        f"{reason} joins {closed.relation} {opened.relation}",
        f"{reason} opens {opened.relation} {opened.tag.pos} {opened.arc_margin > 2}",
        f"{reason} first {first.relation} {last.margin > 3} {first.margin > 3}",
        *(f"{reason} {sign}" for sign in _surroundings(tokens, first.index)),
    ]


def _surroundings(tokens: Sequence[Token], at: int) -> list[str]:
    """The arcs that cross the gap, and what misleads an outline: names and quoted speech."""
    crossing = [
        f"crossed by {token.relation} {token.index < at}"
        for token in tokens
        if token.head >= 0 and (token.index < at) != (token.head < at) and token.tag.pos != "PUNCT"
    ]
    return [
        *dict.fromkeys(crossing),
        f"crossed {min(len(crossing), 4)}",
        f"names {min(sum(token.tag.pos == 'PROPN' for token in tokens), 3)}",
        f"quotes {any(token.form in _DOUBLE_QUOTES for token in tokens)}",
    ]


def largest_phrase(tokens: Sequence[Token], token: Token, side: range) -> Token:
    """The highest governor of a token that stays on its side of a gap."""
    while token.head in side:
        token = tokens[token.head]
    return token


def doubt(usage: Model, site: Site, features: Sequence[str]) -> float:
    """The log-odds that edited prose would not do what the writer did."""
    odds = models.log_odds(usage, YES, features)
    return odds if site.reason in MISSING or site.reason == SPLICE else -odds


def surprise_features(site: Site, answer: float) -> list[str]:
    steps = language_model.graded(answer)
    shared = [] if site.reason == SPLICE else steps
    return shared + [f"{site.reason} {step}" for step in steps]


def surprise(tokens: Sequence[Token], site: Site) -> float:
    """The language model's log-odds against what the writer did at the site."""
    odds = language_model.load().comma(tokens, site.outline.tokens[site.at])
    return odds if site.reason in MISSING else -odds
