"""A rule file that names a detector of release 1.0.0 whose work patterns now do."""

import pytest

from aprumo import Checker, Options
from support.rule_files import rule_xml, write_rules

# The detector, the user's rule and its message, a sentence, and what the finding says of it.
CASES = [
    ("crase.hours.missing", "minha", "$fix $time", "Saio as 9h15.", "às 9h15"),
    ("homophones.elapsed.find", "outra", "$word $fix", "Cheguei a dois dias.", "a há"),
    ("homophones.why.find", "por-que-final", "$how", "Saiu porque?", "separado e com acento"),
    ("homophones.infinitives.find", "infinitivo-sem-r", "$word", "Ele vai fala tudo.", "fala"),
    ("conjugation.future_subjunctive", "a", "$opener $fix", "Se ele ter sede, bebe.", "Se tiver"),
    ("government.fused_subject", "b", "$subject $verb", "Saí antes do sol vir.", "sol vir"),
    ("relatives.placeless_onde", "c", "$noun", "Foi um ano onde tudo mudou.", "ano"),
    (
        "relatives.missing_preposition",
        "preposicao-antes-do-relativo",
        "$noun $verb $preposition",
        "Este é o livro que mais gosto.",
        "livro gosto de",
    ),
    (
        "commas.connectives.unenclosed",
        "d",
        "$where de $connective",
        "O juiz, porém negou o pedido.",
        "depois de porém",
    ),
]


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    rules = (rule_xml(f"<detector>{d}</detector>", id=id, message=m) for d, id, m, *_ in CASES)
    return Checker([write_rules(tmp_path_factory.mktemp("regras"), "".join(rules))], fast=True)


@pytest.mark.parametrize("case", CASES, ids=[case[0] for case in CASES])
def test_it_still_finds_its_errors_and_fills_the_message(own, case):
    _, rule, _, text, message = case
    findings = own.check(text, Options(enable={rule}, only=True))
    assert [(f.rule, f.message) for f in findings] == [(rule, message)]
