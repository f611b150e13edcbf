"""Portuguese verbs with unstressed pronouns: putting them together and taking them apart."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence

from aprumo.document import Reading

Readings = Callable[[str], Sequence[Reading]]

_DIRECT = ("o", "a", "os", "as")
_AFTER_CONSONANT = ("lo", "la", "los", "las")
_AFTER_NASAL = ("no", "na", "nas")  # "nos" is read as the first person
_FUSED = tuple(start + end for start in ("m", "t", "lh") for end in _DIRECT)
_CLITICS = frozenset(
    ("me", "te", "se", "lhe", "lhes", "nos", "vos", *_DIRECT, *_AFTER_CONSONANT, *_AFTER_NASAL)
)
_FUTURE = re.compile(r"(.*r)(ei|ás|á|emos|eis|ão|ia|ias|íamos|íeis|iam)")
_NASAL = ("m", "ão", "õe")
_STRESSED = {"a": "á", "e": "ê", "o": "ô"}
_UNSTRESSED = str.maketrans("áêôí", "aeoi")


def attach(verb: str, clitics: Sequence[str], readings: Readings) -> str:
    """A lower-case verb with its pronouns after it, or inside it in the future and conditional."""
    tail = ""
    future = _FUTURE.fullmatch(verb)
    if clitics and future and _takes_mesoclisis(verb, readings):
        verb, tail = future[1], "-" + future[2]
    word = verb
    for clitic in clitics:
        word = _join(word, clitic[1:] if clitic in _AFTER_CONSONANT + _AFTER_NASAL else clitic)
    return word + tail


def detach(word: str, readings: Readings) -> Iterator[tuple[str, ...]]:
    """Each way to read a lower-case word as a verb and its pronouns, the likeliest first."""
    host, *clitics = word.split("-")
    tail = clitics.pop() if len(clitics) > 1 and _FUTURE.fullmatch("r" + clitics[-1]) else ""
    if len(clitics) == 1 and clitics[0] in _FUSED:
        start = clitics[0].rstrip("oas")
        clitics = [start + "e", clitics[0][len(start) :]]
    if len(clitics) == 2 and clitics[0] in ("no", "vo") and clitics[1] in _AFTER_CONSONANT:
        clitics[0] += "s"
    if not 0 < len(clitics) <= 2 or not _CLITICS.issuperset(clitics):
        return
    first = clitics[0]
    if first in _AFTER_NASAL:
        if not host.endswith(_NASAL):
            return
        clitics[0] = first[1:]  # on its own, "no" would be a contraction
    for verb in _hosts(host, first):
        verb = verb.replace("pôr", "por") + tail if tail else verb
        if any(_is_host(reading, bool(tail)) for reading in readings(verb)):
            yield (verb, *clitics)


def _hosts(host: str, clitic: str) -> list[str]:
    """The verb forms that may have become `host` before this pronoun."""
    if clitic in _AFTER_CONSONANT:
        plain = host[:-1] + host[-1:].translate(_UNSTRESSED)
        if host.endswith("mo"):
            return [host + "s"]
        # Without its accent, "ajuda-los" is far likelier a slip than the second person.
        forms = [host + "r", plain + "r", plain + "z", host + "s", host.removesuffix("m") + "ns"]
        return list(dict.fromkeys(forms))
    return [host + "s", host] if clitic == "nos" and host.endswith("mo") else [host]


def _is_host(reading: Reading, mesoclisis: bool) -> bool:
    return reading.tag.pos == "VERB" and (not mesoclisis or _is_future(reading))


def _is_future(reading: Reading) -> bool:
    tag = reading.tag
    return tag.mood == "Cnd" or (tag.mood == "Ind" and tag.tense == "Fut")


def _takes_mesoclisis(verb: str, readings: Readings) -> bool:
    verbs = [reading for reading in readings(verb) if reading.tag.pos == "VERB"]
    # "queria" and "queremos" only look like a conditional and a future.
    return any(_is_future(r) for r in verbs if r.lemma == verbs[0].lemma) if verbs else True


def _join(word: str, clitic: str) -> str:
    if clitic not in _DIRECT:
        return f"{word[:-1] if clitic == 'nos' and word.endswith('mos') else word}-{clitic}"
    if word.endswith(("-me", "-te", "-lhe", "-lhes")):
        return word[: word.rindex("e")] + clitic
    if word.endswith(_NASAL):
        return f"{word}-n{clitic}"
    if word.endswith("ns"):
        return f"{word[:-2]}m-l{clitic}"
    if word.endswith("s"):
        return f"{word[:-1]}-l{clitic}"
    if word.endswith(("r", "z")):
        return f"{_stress_last(word[:-1])}-l{clitic}"
    return f"{word}-{clitic}"


def _stress_last(stem: str) -> str:
    """Write the accent that the last vowel needs once r or z is gone: fazê, atraí, parti."""
    if re.search(r"(a|o|(?<![gq])u)i$", stem):
        return stem[:-1] + "í"
    return stem[:-1] + _STRESSED.get(stem[-1:], stem[-1:])
