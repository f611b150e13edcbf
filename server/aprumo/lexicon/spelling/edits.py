"""The single slips that lead from one string to another."""

from __future__ import annotations

#: What was typed and what was meant: one letter or none each, or two letters swapped.
Edit = tuple[str, str]

_ROWS = ("qwertyuiop", "asdfghjklç", "zxcvbnm")  # ABNT2
_PLACES = {key: (y, x + y / 2) for y, row in enumerate(_ROWS) for x, key in enumerate(row)}
#: The keys that touch each key.
NEIGHBOURS = {
    key: "".join(
        k for k, (v, u) in _PLACES.items() if k != key and max(abs(v - y), abs(u - x)) <= 1
    )
    for key, (y, x) in _PLACES.items()
}


def shortened_or_swapped(word: str) -> list[str]:
    """The strings with one letter less, or with two adjacent ones swapped."""
    found = [word[:at] + word[at + 1 :] for at in range(len(word))]
    return found + [word[:i] + word[i + 1] + word[i] + word[i + 2 :] for i in range(len(word) - 1)]


def one_edit_away(word: str, letters: str) -> list[str]:
    """Every string that one edit makes of `word`, some of them twice."""
    cuts = [(word[:at], word[at:]) for at in range(len(word) + 1)]
    cuts += [(head, tail[1:]) for head, tail in cuts[:-1]]
    found = [f"{head}{letter}{tail}" for head, tail in cuts for letter in letters]
    return found + shortened_or_swapped(word)


def edits_between(typed: str, meant: str, most: int) -> list[Edit] | None:
    """The fewest edits that explain `typed`, or None if that takes more than `most`."""
    for limit in range(abs(len(typed) - len(meant)), most + 1):
        if (found := _within(typed, meant, limit)) is not None:
            return found
    return None


def _within(typed: str, meant: str, limit: int) -> list[Edit] | None:
    if typed == meant:
        return []
    if not limit or abs(len(typed) - len(meant)) > limit:
        return None
    at = 0
    while typed[at : at + 1] == meant[at : at + 1]:
        at += 1
    typed, meant = typed[at:], meant[at:]
    steps = [(typed[:1], meant[:1]), ("", meant[:1]), (typed[:1], "")]
    if len(typed) > 1 and typed[:2] == meant[1::-1]:
        steps.insert(0, (typed[:2], meant[:2]))
    for old, new in steps:
        rest = _within(typed[len(old) :], meant[len(new) :], limit - 1) if old != new else None
        if rest is not None:
            return [(old, new), *rest]
    return None
