"""Small rule files written on the spot, and run with the real analyser."""

import re
from functools import cache
from xml.sax.saxutils import escape

from aprumo import lexicon
from aprumo.analysis import Pipeline
from aprumo.checking.engine import Engine, Selection
from aprumo.checking.loading import load_rules
from aprumo.checking.options import Options
from aprumo.portuguese.detectors import Place

pipeline = cache(Pipeline)


def rule_xml(body, *, id="teste", attributes="", message="Erro."):
    return (
        f'<rule id="{id}" {attributes}>{body}'
        f"<message>{message}</message><explanation>Porque sim.</explanation></rule>"
    )


def write_rules(folder, content, name="regras.xml"):
    path = folder / name
    path.write_text(
        '<rules version="1" category="testes">\n<category id="testes" name="Testes"/>\n'
        f"{content}\n</rules>",
        encoding="utf-8",
    )
    return path


def run_pattern(folder, pattern, text, *suggestions, scope="general", extra="", lists="", **more):
    """The reports of one rule on one sentence, overlapping or not."""
    body = f"<pattern>{escape(pattern)}</pattern>{extra}"
    body += "".join(f"<suggest>{escape(suggestion)}</suggest>" for suggestion in suggestions)
    content = lists + rule_xml(body, attributes=f'scope="{scope}"', **more)
    rule_set = load_rules([write_rules(folder, content)])
    engine = Engine(rule_set, lexicon.load(), pipeline().analyze, strict=True)
    chosen = Selection(rule_set.rules, Options())
    reports = engine.check_sentence(pipeline().analyze(text), Place(), chosen)
    return sorted(set(reports), key=lambda report: (report.start, report.end))


def fixed(text, findings):
    """The text with each finding's first suggestion applied."""
    for finding in reversed(findings):
        text = text[: finding.start] + finding.suggestions[0] + text[finding.end :]
    return text


def assert_fixed(checker, line, options):
    """In a line with [wrong|right], the wrong side is fixed, and the right one draws nothing."""
    wrong, right = (re.sub(r"\[(.*)\|(.*)\]", side, line) for side in (r"\1", r"\2"))
    assert fixed(wrong, checker.check(wrong, options)) == right, wrong
    assert checker.check(right, options) == [], right
