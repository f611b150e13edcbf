"""An alignment as a side-by-side page that needs no script and no other file."""

from __future__ import annotations

from collections import Counter
from html import escape
from pathlib import Path
from string import Template

from aprumo.alignment.beads import Bead, Indices
from aprumo.alignment.bitext import DOUBTFUL, Bitext, Side
from aprumo.alignment.reports import figures
from aprumo.alignment.reports.writers import legal, numbers_differ, title

# For each kind of remark: its label on a row, then its count in the singular and the plural.
_REMARKS = {
    "untranslated": ("Sem tradução", "frase sem tradução", "frases sem tradução"),
    "added": ("Só na tradução", "frase só na tradução", "frases só na tradução"),
    "doubtful": ("Duvidoso", "alinhamento duvidoso", "alinhamentos duvidosos"),
    "numbers": ("Números diferentes", "par com números diferentes", "pares com números diferentes"),
}


def remarks(bitext: Bitext, bead: Bead) -> list[str]:
    """What a reader should look at in a bead."""
    found = {
        "untranslated": not bead.target,
        "added": not bead.source,
        "doubtful": bead.confidence < DOUBTFUL,
        "numbers": numbers_differ(bitext, bead),
    }
    return [kind for kind, present in found.items() if present]


def page(bitext: Bitext) -> bytes:
    """The page, in Portuguese."""
    found = [remarks(bitext, bead) for bead in bitext.beads]
    counts = Counter(kind for kinds in found for kind in kinds)
    pairs = sum(bead.paired for bead in bitext.beads)
    summary = [f"<li>{_counted(pairs, 'par alinhado', 'pares alinhados')}</li>"] + [
        f'<li class="{kind}">{_counted(counts[kind], one, many)}</li>'
        for kind, (_, one, many) in _REMARKS.items()
        if counts[kind]
    ]
    rows = (_row(bitext, bead, kinds) for bead, kinds in zip(bitext.beads, found, strict=True))
    template = Template(Path(__file__).with_name("page.html").read_text(encoding="utf-8"))
    content = template.substitute(
        source=escape(title(bitext.source)),
        target=escape(title(bitext.target)),
        summary="".join(summary),
        rows="\n".join(rows),
    )
    return legal(content).encode()


def _counted(count: int, one: str, many: str) -> str:
    return f"<b>{count:_}</b> {one if count == 1 else many}".replace("_", ".")


def _row(bitext: Bitext, bead: Bead, kinds: list[str]) -> str:
    ours = _cell(bitext.source, bead.source, bitext.target.joined(bead.target))
    theirs = _cell(bitext.target, bead.target, bitext.source.joined(bead.source))
    labels = "".join(f'<span class="{kind}">{_REMARKS[kind][0]}</span>' for kind in kinds)
    note = f'<td class="note">{int(bead.confidence * 100 + 0.5)}%{labels}</td>'
    return f'<tr class="{" ".join(kinds) or "fine"}">{ours}{theirs}{note}</tr>'


def _cell(side: Side, indices: Indices, counterpart: str) -> str:
    sentences = (
        f'<p data-n="{at + 1}" dir="auto">{_marked(side.text.sentences[at], counterpart)}</p>'
        for at in indices
    )
    return f'<td lang="{escape(side.language)}">{"".join(sentences)}</td>'


def _marked(sentence: str, counterpart: str) -> str:
    pieces = []
    done = 0
    for start, end in figures.unmatched(sentence, counterpart) if counterpart else ():
        pieces += [escape(sentence[done:start]), f"<mark>{escape(sentence[start:end])}</mark>"]
        done = end
    return "".join(pieces) + escape(sentence[done:])
