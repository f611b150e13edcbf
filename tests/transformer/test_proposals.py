"""From the network's labels to findings. The labels are given, so no weights bear on these."""

from array import array

import pytest

from aprumo import Checker, Options
from aprumo.scoring import Thresholds
from aprumo.scoring.transformer.edits import CHANGES, INSERTIONS
from aprumo.scoring.transformer.model import Prediction
from aprumo.scoring.transformer.scorer import TransformerScorer
from aprumo.scoring.transformer.words import split


class Labelled:
    """Stands in for the network. A label that starts with + is an insertion."""

    def __init__(self):
        self.labels = {}

    def predict(self, text):
        words, rows = split(text), array("f")
        for word in ["", *(word.text for word in words)]:
            name, chance = self.labels.get(word, ("keep", 0))
            for names in (CHANGES, [f"+{insertion}" for insertion in INSERTIONS]):
                row = [chance * (other == name) for other in names[1:]]
                rows.extend([1 - sum(row), *row])
        return Prediction(words, rows)


@pytest.fixture(scope="module")
def check():
    scorer = TransformerScorer()
    scorer.model, scorer.thresholds = Labelled(), Thresholds({"least": 0.2, "default": 0.5})
    checker = Checker(scorer=scorer, cache_size=0)
    own = frozenset(rule.id for rule in checker.rules if rule.score == "proposal")

    def check(text, labels, options=Options(enable=own, only=True)):  # noqa: B008
        scorer.model.labels = {
            w: v if isinstance(v, tuple) else (v, 0.9) for w, v in labels.items()
        }
        return checker.check(text, options)

    return check


def fixed(text, finding, choice=0):
    return text[: finding.start] + finding.suggestions[choice] + text[finding.end :]


@pytest.mark.parametrize(
    ("text", "labels", "right", "said"),
    [
        ("Os preços da feira subiu.", {"subiu": "plural"}, "subiram.", "“Os preços”"),
        ("A casa do tio é pequeno.", {"pequeno": "feminine"}, "é pequena.", "“casa”"),
        ("A cor do muro é alta e feio.", {"feio": "feminine"}, "e feia.", "“cor”"),
        ("Drivers falha muito.", {"falha": "plural"}, "falham", "“Drivers”"),
        ("Tudo depende no clima.", {"no": "preposition de"}, "depende do", "a preposição “de”"),
        ("Ele confia o irmão.", {"o": "preposition em"}, "confia no", "“confia” pede"),
        ("Foi um ano duro porém bom.", {"duro": "+,"}, "duro, porém", "“porém”"),
        ("Foi dado avisos.", {"Foi": "plural", "dado": "plural"}, "Foram dados", "avisos"),
        ("Ele gosta música.", {"gosta": "+de"}, "gosta de música.", "entre “gosta” e “música”"),
        ("Ela mora no em Recife.", {"no": "delete"}, "mora em Recife.", "“no”"),
        ("Ele saiu cedo, ela ficou.", {",": "= .", "ela": "capital"}, "cedo. Ela", "outra frase"),
        ("Os alunos,saíram cedo.", {",": "delete"}, "alunos saíram", "sujeito"),
        ("Se chover cedo ficamos aqui.", {"cedo": "+,"}, "cedo, ficamos", "oração principal"),
    ],
)  # fmt: skip
def test_an_edit_is_one_finding_that_names_its_words(check, text, labels, right, said):
    (finding,) = check(text, labels)
    assert right in fixed(text, finding)
    assert said in finding.message
    assert not finding.safe


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("Ele vende livro usado na feira.", {"livro": "plural", "usado": "plural"}),
        ("A maioria dos alunos saiu cedo.", {"saiu": "plural"}),
        ("Chegou o pai e o filho.", {"Chegou": "plural"}),
        ("O caso foi julgado pela corte.", {"pela": "masculine"}),
        ("Na semana passada choveu muito.", {"passada": "+,"}),
        ("Na semana passada, choveu muito.", {",": "delete"}),
        ("Ele saiu cedo, e ela ficou.", {",": "delete"}),
        ("Dei o livro a sua irmã.", {"a": "crase"}),
        ("Ele voltou a casa cedo.", {"a": "crase"}),
        ("O trem parte à 1h.", {"à": "no crase"}),
        ("Três metros é pouco.", {"é": "plural", "pouco": "plural"}),
        ("O juiz clara e firmemente negou.", {"clara": "masculine"}),
        ("Caros colegas, leiam o aviso.", {",": "delete"}),
        ("Preocupa o fato dos alunos faltarem.", {"dos": "uncontract"}),
        ("Ela escreve à lápis.", {"à": "masculine"}),
        ("Fomos até a praia.", {"a": "crase"}),
        ("Ele chegou na escola cedo.", {"na": "preposition a"}),
        ("Ela enviou para todos.", {"para": "= a"}),
        ("Ela leu o livro na sala.", {"na": "preposition por"}),
        ("Ele vendeu seu carro.", {"vendeu": "+o"}),
        ("Vossa Senhoria foi convidado ontem.", {"convidado": "feminine"}),
        ("Citou os pontos em que vê avanços.", {"em": "delete"}),
        ("Os tais xpto chegaram cedo.", {"xpto": "plural"}),
        ("Veja a opção \ufffc do menu.", {"opção": "+de"}),
    ],
)
def test_what_grammar_permits_or_cannot_explain_is_not_reported(check, text, labels):
    assert check(text, labels) == []


def test_two_ways_to_mend_one_error_add_up_and_are_both_offered(check):
    text = "Vi as menina ontem."
    (finding,) = check(text, {"menina": ("plural", 0.45), "as": ("singular", 0.3)})
    assert [fixed(text, finding, n) for n in (0, 1)] == [
        "Vi as meninas ontem.",
        "Vi a menina ontem.",
    ]


def test_of_rival_fixes_only_the_best_is_shown(check):
    text, labels = "Chegou as pessoas.", {"Chegou": "plural", "as": ("crase", 0.6)}
    assert [fixed(text, f) for f in check(text, labels, Options())] == ["Chegaram as pessoas."]


def test_a_proposal_is_a_rival_of_a_crase_on_its_subject(check):
    text = "Hoje à noite chegou as malas."
    found = check(text, {"chegou": ("plural", 0.99)}, Options())
    assert [fixed(text, finding) for finding in found] == ["Hoje à noite chegaram as malas."]


def test_an_edit_that_a_pattern_makes_under_another_word_is_shown_once(check):
    text = "O conselho vai começar discutir o caso."
    (finding,) = check(text, {"começar": "+a"}, Options())
    assert finding.rule == "regencia-falta-a"


def test_the_network_judges_a_rules_candidate_and_leaves_it_the_explanation(check):
    text = "Os meninos da minha rua chegou bem cedo à festa de aniversário do tio."
    (finding,) = check(text, {"chegou": "plural"}, Options())
    assert finding.rule == "concordancia-sujeito-verbo"
    assert check(text, {}, Options()) == []


def test_a_rule_that_was_turned_off_does_not_come_back_under_another_name(check):
    options = Options(disable="concordancia-sujeito-verbo")
    assert check("Os meninos chegou cedo.", {"chegou": "plural"}, options) == []
