"""Write analysed sentences as CoNLL-U."""

from __future__ import annotations

from aprumo.document import Sentence, Token


def to_conllu(sentence: Sentence) -> str:
    """One sentence's block. Names, chunks and roles go in the last column."""
    lines = [f"# text = {' '.join(sentence.text.split())}"]
    tokens = sentence.tokens
    for token in tokens:
        number = token.index + 1
        after = token.index + token.parts - token.part
        glued = after < len(tokens) and tokens[after].start == token.end
        spacing = ["SpaceAfter=No"] if glued else []
        if token.parts > 1 and token.part == 0:
            cells = [f"{number}-{after}", token.written, *[""] * 7, "".join(spacing)]
            lines.append(_row(cells))
        notes = _notes(token) + (spacing if token.parts == 1 else [])
        word = [str(number), token.form, token.lemma, token.tag.pos, "", token.tag.feats]
        lines.append(_row([*word, str(token.head + 1), token.relation, "", "|".join(notes)]))
    return "\n".join(lines) + "\n\n"


def _notes(token: Token) -> list[str]:
    chunk = "" if token.chunk == "O" else token.chunk
    notes = {"Chunk": chunk, "Name": token.name, "Role": token.role}
    return [f"{name}={value}" for name, value in notes.items() if value]


def _row(cells: list[str]) -> str:
    return "\t".join(cell or "_" for cell in cells)
