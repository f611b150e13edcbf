"""What a document stores, and how an ignored finding is known again."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo_writer.client import Finding
from aprumo_writer.document_settings import (
    PROFILES,
    DocumentSettings,
    from_properties,
    to_properties,
)
from aprumo_writer.errors import Trouble
from aprumo_writer.fingerprints import fingerprints
from aprumo_writer.styles import block_of

IGNORED = "Antes. Todos os alunos da turma [foi] para a aula de campo. Depois."


def marked(text, rule="regra"):
    start, end = text.index("["), text.index("]") - 1
    return text.replace("[", "").replace("]", ""), Finding(start, end, rule, "", "", "", (), "")


def is_hidden(text, ignored=IGNORED, rule="regra"):
    plain, finding = marked(text, rule)
    return not DocumentSettings(ignored=fingerprints(*marked(ignored))).shown(plain, [finding])


@pytest.mark.parametrize(
    ("text", "hidden"),
    [
        ("Outro começo. Todos os alunos da turma [foi] para a aula de campo.", True),
        ("Todos os alunos da turma [foi] cedo até o pátio.", True),
        ("Eles [foi] para a aula de campo.", True),
        ("Todos os Alunos, da turma [foi] para à aula de campo.", True),
        ("Os pais [foi] para a reunião.", False),
        ("Todos os alunos da turma [ia] para a aula de campo.", False),
    ],
)
def test_an_ignore_outlives_edits_and_hides_no_other_finding(text, hidden):
    assert is_hidden(text) is hidden


def test_a_short_context_must_match_on_both_sides_and_the_rule_too():
    assert is_hidden("Oi. Eles [foi] cedo. Fim.", "Eles [foi] cedo.")
    assert not is_hidden("Eles [foi] tarde.", "Eles [foi] cedo.")
    assert not is_hidden(IGNORED, rule="outra")


def test_format_1_is_read():
    stored = {
        "Aprumo 2": 'tations":true,"disabled":["a"],"ignored":["0123456789"]}',
        "Autor": 3,
        "Aprumo 1": '{"version":1,"profile":"oficial","check_quotation_styles":true,"skip_quo',
    }
    assert from_properties(stored) == DocumentSettings(
        "oficial", True, True, frozenset(["a"]), frozenset(["0123456789"])
    )


@given(st.sampled_from(list(PROFILES)), st.frozensets(st.text()), st.integers(0, 400))
def test_what_is_stored_is_read_back_and_fits_in_word(profile, disabled, count):
    ignored = frozenset(f"{number:010x}" for number in range(count))
    settings = DocumentSettings(profile, disabled=disabled, ignored=ignored)
    stored = to_properties(settings)
    assert from_properties(dict(sorted(stored.items()))) == settings
    assert all(len(value) <= 255 for value in stored.values())


def test_the_defaults_leave_no_trace():
    assert to_properties(DocumentSettings()) == {}


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ('{"version":2}', "outra versão"),
        ('{"version":1,"ignored":["ab', "danificadas"),
        ('{"version":1,"ignored":[1]}', "danificadas"),
        ('{"version":1,"profile":"poesia"}', "danificadas"),
        (7.0, "danificadas"),
    ],
)
def test_what_cannot_be_read_is_explained(value, cause):
    with pytest.raises(Trouble, match=cause):
        from_properties({"Aprumo 1": value})


@pytest.mark.parametrize(
    ("names", "level", "options"),
    [
        (["Text body", "Standard"], 0, {"profile": "oficial"}),
        (["Meu estilo"], 2, {"profile": "oficial", "block": "heading"}),
        (["Capa", "Title", "Heading"], 0, {"profile": "oficial", "block": "heading"}),
        (["Objeto da licitação"], 0, {"profile": "oficial"}),
        (["Citação longa"], 0, None),
        (["Recuo", "Intense Quote"], 0, None),
    ],
)
def test_the_style_and_the_profile_reach_the_daemon(names, level, options):
    question = DocumentSettings("oficial").question("Texto", block_of(names, level))
    assert (question and dict(question.options)) == options
