"""Disagreement of a participle that is a clause by itself: "feitas as contas", "se bem usada"."""

from __future__ import annotations

from aprumo.document import Token
from aprumo.portuguese.agreement.demands import own_form
from aprumo.portuguese.agreement.predicatives import varies
from aprumo.portuguese.agreement.subjects import SUBJECTS, phrase_after
from aprumo.portuguese.agreement.words import (
    Disagreement,
    clash,
    conform,
    dependents,
    form_of,
    may_be_perfect,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import word_list

RULE = "concordancia-do-participio"
_FROZEN = word_list("participios-invariaveis")


def in_reduced_clause(context: Context, word: Token) -> Disagreement | None:
    if word.relation != "advcl" or dependents(word, "aux", "aux:pass", "cop"):
        return None
    tokens = context.tokens
    following = tokens[word.index + 1 : word.index + 2]
    if word.lower in _FROZEN or not following or following[0].lower in ("que", "isso", "isto"):
        return None
    own_subject = phrase_after(tokens, word) if following[0].tag.pos == "DET" else None
    # Elsewhere than at the start of a sentence, it may as well describe some other noun.
    if may_be_perfect(tokens, word) or not (own_subject or word.index < 3):
        return None
    heads = [own_subject] if own_subject else dependents(tokens[word.head], *SUBJECTS)
    if not heads or heads[0].tag.pos != "NOUN" or dependents(heads[0], "conj"):
        return None
    head, form = heads[0], form_of(word)
    wanted = own_form(head)
    edits = varies(context, word) and conform(context, [word], wanted)
    if not edits:
        return None
    kind = "predicative absolute" if own_subject else "predicative reduced"
    return Disagreement(RULE, kind, word, head, [edits], clash(form, wanted))
