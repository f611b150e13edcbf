"""Made-up rules, to see how the time grows with their number."""

from __future__ import annotations

import random
from collections import Counter
from itertools import cycle
from pathlib import Path

# Copies of the shipped rules would share all their states, and flatter the automaton.
_SHAPES = (
    ("general", '[ "{0}" ] "{1}"'),
    ("general", '[ "{0}" ] (ADV)? "{1}" (NOUN)'),
    ("general", '(DET|ADP) [ "{0}" ] (ADJ)? "{1}"'),
    ("general", '(VERB) _{{0,2}} [ "{0}" ] "{1}"'),
    ("arc", '[ "{0}" ] > "{1}"'),
    ("arc", '(NOUN|VERB) > [ "{0}" ] > "{1}"'),
)
_RULE = """
  <rule id="extra-{number}" scope="{scope}">
    <pattern>{pattern}</pattern>
    <message>Regra de teste.</message>
    <explanation>Serve só para medir o tempo.</explanation>
    <suggest>teste</suggest>
    <example fine="Bom dia."/>
  </rule>"""


def write_rules(folder: Path, count: int, paragraphs: list[str]) -> None:
    """Rules on the corpus's 3,000 commonest words, so that many of them begin to match."""
    counts = Counter(word for text in paragraphs for word in text.lower().split() if word.isalpha())
    words = [word for word, _ in counts.most_common(3000)]
    chance = random.Random(0)
    rules = "".join(
        _RULE.format(number=number, scope=scope, pattern=shape.format(*chance.sample(words, 2)))
        for number, (scope, shape) in zip(range(count), cycle(_SHAPES))
    )
    (folder / "extra.xml").write_text(f'<rules version="1">{rules}\n</rules>\n', encoding="utf-8")
