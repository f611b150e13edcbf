"""The crase of a time of day: "às oito", "à meia-noite"."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.lists import word_list

_HOUR = (
    r"(?:[01]?\d|2[0-4]|duas|três|quatro|cinco|seis|sete|oito|nove|dez|onze|doze|treze|catorze"
    r"|quatorze|quinze|dezesseis|dezessete|dezoito|dezenove|vinte(?: e (?:uma|duas|três))?)"
)
_PERIOD = r" (?:da (?:manhã|tarde|noite|madrugada)|em ponto)"
#: Can only be a time of day.
_CLOCK = re.compile(
    rf"as ({_HOUR}(?:[h:]\d\d(?:h|min)?| ?hs?| ?hrs?|(?: horas)?(?: e \w+)?{_PERIOD}| e meia))\b"
    rf"|a (meia-noite|zero hora|[01]h(?:\d\d)?|(?:uma|1)(?: hora)?(?: e \w+)?{_PERIOD})\b"
)
#: May also be a length of time.
_HOURS = re.compile(rf"as ({_HOUR} horas)\b")
_NUMBER = re.compile(rf"as ({_HOUR})(?![\w%ªº°]|[.,]\d)")
_RANGE = re.compile(rf"\b(?:das {_HOUR}|da uma|do meio-dia|da meia-noite)(?: ?h\w*|:\d\d)? $")
_LENGTH = word_list("depois-de-duracao")
_TAKE_HOURS = word_list("verbos-de-duracao")
_EVENTS = word_list("verbos-de-horario")


@sentence_detector
def missing(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for word in tokens[:-1]:
        if word.lower not in ("a", "as") or word.parts > 1:
            continue
        following = tokens[word.index + 1]
        numeral = following.tag.pos == "NUM" or following.lower[0].isdigit()
        if (numeral or following.lower in ("meia-noite", "uma")) and (time := _time(context, word)):
            yield Hit.of(context.replace(word, "à" + word.lower[1:]), time=time)


def _time(context: Context, word: Token) -> str:
    """The time of day that `word` opens, if it says when something happens."""
    tokens, text = context.tokens, context.sentence.text
    ahead = text[word.start : word.start + 60].lower()
    earlier = text[max(0, word.start - 40) : word.start].lower()
    before = tokens[word.index - 1] if word.index else None
    if before and (before.tag.pos == "ADP" or before.lower in ("até", "todas", "para", "pra")):
        return ""
    if (
        before
        and before.lower in ("e", "ou", ",")
        and re.search(r"\b(entre|as) .*\d|entre", earlier)
    ):
        return ""
    match = _CLOCK.match(ahead) or _HOURS.match(ahead) or _NUMBER.match(ahead)
    if not match:
        return ""
    rest = [t for t in tokens[word.index : word.index + 12] if t.start >= word.start + match.end()]
    if _RANGE.search(earlier):
        sure = True
    elif match.re is _NUMBER:
        ends = not rest or rest[0].form in ".!?"
        sure = ends and before is not None and before.lemma in _EVENTS - {"ser", "encontrar"}
    else:
        sure = _says_when(before, rest, clock=match.re is _CLOCK) and "24" not in match[0]
    return match[match.lastindex or 0] if sure else ""


def _says_when(before: Token | None, rest: Sequence[Token], *, clock: bool) -> bool:
    following = rest[0] if rest else None
    if before and before.lemma in _TAKE_HOURS and not (clock and before.lemma in _EVENTS):
        return clock and before.lemma in ("passar", "trabalhar", "marcar") and not rest[1:]
    if not clock and [token.lower for token in rest[:2]] == ["em", "que"]:
        return False
    if not clock and following and following.lower in _LENGTH:
        dated = len(rest) > 1 and rest[1].lower in ("hoje", "ontem", "amanhã", "sábado", "domingo")
        return following.lower == "de" and dated
    if before and before.tag.pos not in ("PUNCT", "SCONJ", "CCONJ"):
        return True
    # At the head of a clause, the hours may be its subject: "as duas horas passaram depressa".
    verb = next((token for token in rest if token.tag.verb_form == "Fin"), None)
    if verb is None or verb.tag.person == "1":
        return clock or verb is not None
    subject = any(t.relation.startswith("nsubj") for t in rest if t.index < verb.index)
    return subject or (verb.lemma != "ser" and (clock or verb.tag.number == "Sing"))
