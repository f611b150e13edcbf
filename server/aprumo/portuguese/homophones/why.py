"""Which of "por que", "porque", "por quê" and "porquê" a place calls for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.patterns.tables import word_set
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.lists import word_list

_RULES = {
    "por que": "porque-por-que",
    "porque": "por-que-porque",
    "por quê": "por-que-final",
    "porquê": "porque-substantivo",
}
_DETERMINERS = word_list("antes-de-porque-substantivo")
_OPENERS = word_list("antes-de-pergunta")
_BREAKS = word_set(', ; : " “ ( - – —')
_ASKING = word_set("perguntar indagar questionar")
_KNOWING = word_list("verbos-de-saber")
_TELLING = word_list("verbos-de-relatar")
_REASONS = word_set("razão razões motivo motivos")
_QUESTIONS = _REASONS | word_list("nomes-de-pergunta")
_INTERROGATIVES = word_list("interrogativos")
_TAKE_POR = word_list("verbos-com-por")
_BEFORE_CAUSE = word_list("antes-de-causa")


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    text = context.sentence.text.lower()
    if "porqu" not in text and "por qu" not in text:
        return
    tokens = context.tokens
    for first, last in _sites(tokens):
        written = " ".join(token.lower for token in tokens[first.index : last.index + 1])
        wanted = _spelling(written, tokens[: first.index], tokens[last.index + 1 :])
        if wanted and wanted != written and _RULES[wanted] in context.rules:
            fix = context.replace(first, wanted, last)
            yield Hit.of(fix, rule=_RULES[wanted], how=_difference(written, wanted))


def _difference(written: str, wanted: str) -> str:
    """Only what the writer must change: the space, the accent or both."""
    spaced, accented = " " in wanted, "ê" in wanted
    changes = [("junto", "separado")[spaced]] * (spaced != (" " in written))
    changes += [("sem acento", "com acento")[accented]] * (accented != ("ê" in written))
    return " e ".join(changes)


def _sites(tokens: Sequence[Token]) -> Iterator[tuple[Token, Token]]:
    for token in tokens:
        if token.lower in ("porque", "porquê"):
            yield token, token
        elif token.lower in ("que", "quê") and token.index:
            before = tokens[token.index - 1]
            if before.lower == "por":
                yield before, token


def _spelling(written: str, before: Sequence[Token], after: Sequence[Token]) -> str | None:
    """None where more than one spelling could be meant."""
    if not after or (before and before[-1].lower in '"“' and after[0].lower in '"”'):
        return None  # still being typed, or the word itself is the topic
    if before and before[-1].lower in _DETERMINERS and before[-1].tag.pos in ("DET", "PRON"):
        is_clitic = "-" in before[-1].written
        has_clause = before[-1].lower != "o" and after[0].lower not in ("de", "para", ".", "?")
        if not (is_clitic or has_clause):
            return "porquê"
    if after[0].lower in ("?", ".", "!", "?!") and not (after[1:] and after[1].lower == "."):
        return None if written == "porquê" and not _ends_question(before, after) else "por quê"
    if after[0].tag.pos == "PUNCT" and written != "porque":
        return None
    if written == "porquê" and before and before[-1].tag.pos in ("DET", "ADJ", "ADP", "NUM"):
        return None
    if _asks(before, after) or _reports_question(before, after):
        return "por que"
    if written != "porque" and _gives_cause(before, after):
        return "porque"
    return "por que" if written == "por quê" and after[0].tag.pos != "CCONJ" else None


def _ends_question(before: Sequence[Token], after: Sequence[Token]) -> bool:
    if before and before[-1].tag.pos in ("DET", "ADJ", "ADP"):
        return False
    return after[0].lower == "?" or bool(before and before[-1].lemma in _KNOWING | _TELLING)


def _is_question(after: Sequence[Token]) -> bool:
    """The next stop is a question mark, and not that of a tag such as "né?"."""
    end = next((at for at, t in enumerate(after) if t.lower[0] in "?.!:;"), None)
    if end is None or after[end].lower[0] != "?":
        return False
    return not any(token.lower == "," for token in after[max(1, end - 3) : end])


def _asks(before: Sequence[Token], after: Sequence[Token]) -> bool:
    """It opens a direct question."""
    if not _is_question(after):
        return False
    lead = list(before)
    while lead and (lead[-1].lower in _OPENERS or lead[-1].lower in _BREAKS):
        lead.pop()
    skipped = [token.lower for token in before[len(lead) :]]
    if after[0].lower in ("se", ",", "quando") and after[0].tag.pos != "PRON":
        return False  # "Porque, se chover, quem virá?"
    if any(t.lower in ("quem", "qual", "quê") and t.head >= t.index for t in after[:2]):
        return False
    if not lead or ":" in skipped or "então" in skipped:
        return True
    if "," not in skipped:
        return False
    # After a comma it asks only if no main clause came first, of which it could give the cause.
    if lead[0].lower in ("se", "já", "mas", "e", "então") and any(
        t.lower == "se" for t in lead[:3]
    ):
        return True
    suggests = after[0].lower == "não" and after[1].tag.verb_form == "Inf"
    verbs = [token for token in lead if token.tag.verb_form == "Fin"]
    subordinate = any(token.tag.pos == "SCONJ" or token.lower == "que" for token in lead[:8])
    return suggests or not verbs or (subordinate and len(verbs) == 1)


def _reports_question(before: Sequence[Token], after: Sequence[Token]) -> bool:
    """It opens an indirect question, or stands for "pelo qual"."""
    if not before:
        return False
    last = before[-1]
    if last.lower in ("eis", "daí") or (after[0].lower == "razão" and last.tag.pos != "NOUN"):
        return True
    if last.lower in _REASONS:
        return (
            len(before) > 1
            and before[-2].lower in ("a", "as", "o", "os")
            and (len(before) < 3 or before[-3].lemma not in ("perder", "ter", "dar", "saber"))
        )
    if last.lower in ("se", "me", "lhe", "nos") and last.part:
        last = before[-2]
    if last.lemma in ("ter", "haver") and after[0].tag.verb_form == "Inf":
        return True
    if last.index == 0 and last.lower in ("diga", "conte", "explique", "responda"):
        return True
    near = {token.lower for token in before[-4:]}
    if last.tag.verb_form == "Part" or (
        not near.isdisjoint(("só", "o", "isso")) and "se" not in near
    ):
        return last.tag.verb_form == "Inf" and last.lemma in _KNOWING
    if last.lemma in _ASKING:
        return last.tag.person != "1" or "me" in near
    if last.lemma == "explicar" and "se" in near:
        return False  # "Isso se explica porque…"
    if last.tag.tense == "Past" and after[0].tag.tense == "Imp":
        return False  # "Não entendi porque estava distraído"
    opens = last.index == 0 and last.tag.person != "1"
    wondered = last.tag.verb_form == "Inf" or not near.isdisjoint(
        ("não", "nem", "ninguém", "nunca")
    )
    return last.lemma in _KNOWING and (wondered or opens or last.lemma in ("explicar", "descobrir"))


def _gives_cause(before: Sequence[Token], after: Sequence[Token]) -> bool:
    """A whole statement comes first, and nothing in it can introduce a question."""
    if not before or any(token.lower[0] == "?" for token in after):
        return False
    if after[0].lower in ("cargas", "raios", "diabos"):
        return False
    if after[0].lower in _REASONS or (after[0].tag.pos == "NOUN" and not _has_verb(after[:3])):
        return False
    verb = next((token for token in after if token.tag.pos in ("VERB", "AUX")), None)
    if verb is None or verb.tag.verb_form != "Fin":
        return False
    has_antecedent = any(token.tag.pos in ("NOUN", "PRON") for token in before[-2:])
    if has_antecedent and any(token.lemma in _TAKE_POR for token in after[:6]):
        return False
    if _may_introduce_question(before):
        return False
    if before[-1].lower in _BEFORE_CAUSE:
        return True
    if before[-1].tag.pos in ("ADP", "CCONJ") or before[-1].lower in _BREAKS - {","}:
        return False
    return _has_verb(before)


def _may_introduce_question(before: Sequence[Token]) -> bool:
    introduces = _ASKING | _KNOWING | _TELLING - {"ter", "haver"}
    near = before if before[-1].tag.pos == "CCONJ" else before[-7:]
    if before[-1].lower == "," and any(token.lower in _INTERROGATIVES for token in near):
        return True  # one more in a list of questions
    if any(token.lower in _QUESTIONS for token in near):
        return True
    verb = next((token for token in reversed(near) if token.lemma in introduces), None)
    if verb is None or near is before or verb.lemma not in _TELLING:
        return verb is not None
    # A verb that already has its object takes no question: "não vi o filme porque dormi".
    rest = before[verb.index + 1 :]
    return not (rest[1:] and (rest[0].tag.pos == "DET" or rest[0].lower == "que"))


def _has_verb(tokens: Sequence[Token]) -> bool:
    return any(token.tag.verb_form == "Fin" for token in tokens)
