"""Disagreement of a participle that is a clause by itself: "feitas as contas", "se bem usada"."""

from __future__ import annotations

from aprumo.document import Token
from aprumo.portuguese.agreement.confidence import Suspicion, grade
from aprumo.portuguese.agreement.demands import own_form
from aprumo.portuguese.agreement.predicatives import varies
from aprumo.portuguese.agreement.subjects import SUBJECTS, phrase_after
from aprumo.portuguese.agreement.words import (
    clash,
    conform,
    dependents,
    form_of,
    may_be_perfect,
    referent,
)
from aprumo.portuguese.detectors import Context

RULE = "concordancia-do-participio"
# These have become prepositions or conjunctions.
_FROZEN = ("visto", "posto", "tirado", "devido", "salvo", "dado", "somado", "aliado")


def in_reduced_clause(context: Context, word: Token) -> Suspicion | None:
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
    nouns = [t for t in tokens[: word.index] if t.tag.pos in ("NOUN", "PRON", "PROPN")]
    evidence = [
        f"clash {clash(form, wanted)}",
        f"opens {not nouns} {word.index < word.head}",
        f"mark {[token.lower for token in dependents(word, 'mark')[:1]]}",
        f"earlier {[form.fits(referent(token)) for token in nouns[-2:]]}",
        f"main arc {grade(tokens[word.head].arc_margin)}",
    ]
    kind = "predicative absolute" if own_subject else "predicative reduced"
    return Suspicion(RULE, kind, word, head, [edits], evidence)
