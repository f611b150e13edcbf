"""A subject as a teacher would quote it in a message: "a gente", and not just "gente"."""

from __future__ import annotations

from aprumo.document import Sentence, Token

_BEFORE_THE_HEAD = ("det", "nummod", "amod")
_NAMING = ("NOUN", "PROPN")
_DEMONSTRATIVES = {"o": "aquele", "a": "aquela", "os": "aqueles", "as": "aquelas"}
_LONGEST = 6  # words after the head


def subject_text(sentence: Sentence, head: Token) -> str:
    """The head with its determiners, and with what follows if the head names nothing by itself."""
    tokens = sentence.tokens
    first = head
    while first.index and _modifies(tokens[first.index - 1], head):
        first = tokens[first.index - 1]
    if head.tag.pos in _NAMING and head.form != "%":
        rest = _while_under(sentence, head, ("flat",))
    else:  # "um dos alunos", "os que chegaram", "30% da turma"
        rest = _while_under(sentence, head, ("nmod", "acl", "amod"))
    ends = sorted({token.end for token in (head, *rest)})
    return sentence.text[first.start : ends[: _LONGEST + 1][-1]] + "…" * (len(ends) > _LONGEST + 1)


def antecedent_text(head: Token) -> str:
    """What a relative pronoun stands for, in quotation marks. A bare "os" says too little."""
    meant = _DEMONSTRATIVES.get(head.lower)
    return f"“{head.form}”, que equivale a “{meant}”" if meant else f"“{head.written}”"


def _modifies(token: Token, head: Token) -> bool:
    """Not the article in "dos", which would bring its preposition along."""
    near = token.head == head.index and token.relation.startswith(_BEFORE_THE_HEAD)
    return near and token.parts == 1


def _while_under(sentence: Sentence, head: Token, relations: tuple[str, ...]) -> list[Token]:
    """The words right after `head` that hang from it by one of these relations."""
    found = []
    for token in sentence.tokens[head.index + 1 :]:
        top: Token | None = token
        while top and top.head != head.index:
            top = sentence.governor(top)
        if not top or not top.relation.startswith(relations) or token.tag.pos == "PUNCT":
            break
        found.append(token)
    return found
