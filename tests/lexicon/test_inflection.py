import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo.document import Tag
from aprumo.lexicon import load

lexicon = load()
PERSONS = [f"Number={number}|Person={n}" for number in ("Sing", "Plur") for n in "123"]
PRESENT, PAST = "Mood=Ind|Tense=Pres", "Mood=Ind|Tense=Past"


@pytest.mark.parametrize(
    ("verb", "tense", "forms"),
    [
        ("ficar", "Mood=Sub|Tense=Pres", "fique fiques fique fiquemos fiqueis fiquem"),
        ("começar", PAST, "comecei começaste começou começamos começastes começaram"),
        ("proteger", PRESENT, "protejo proteges protege protegemos protegeis protegem"),
        ("ser", "Mood=Ind|Tense=Imp", "era eras era éramos éreis eram"),
        ("ir", PRESENT, "vou vais vai vamos ides vão"),
        ("pôr", PAST, "pus puseste pôs pusemos pusestes puseram"),
        (
            "propor",
            "Mood=Sub|Tense=Fut",
            "propuser propuseres propuser propusermos propuserdes propuserem",
        ),
        ("manter", PRESENT, "mantenho manténs mantém mantemos mantendes mantêm"),
        ("intervir", PAST, "intervim intervieste interveio interviemos interviestes intervieram"),
        (
            "prever",
            "Mood=Sub|Tense=Past",
            "previsse previsses previsse prevíssemos prevísseis previssem",
        ),
        ("prover", PAST, "provi proveste proveu provemos provestes proveram"),
        ("trazer", "Mood=Cnd", "traria trarias traria traríamos traríeis trariam"),
        ("sentir", PRESENT, "sinto sentes sente sentimos sentis sentem"),
        ("seguir", PRESENT, "sigo segues segue seguimos seguis seguem"),
        ("fugir", PRESENT, "fujo foges foge fugimos fugis fogem"),
        ("agredir", PRESENT, "agrido agrides agride agredimos agredis agridem"),
        ("frear", PRESENT, "freio freias freia freamos freais freiam"),
        ("mediar", PRESENT, "medeio medeias medeia mediamos mediais medeiam"),
        ("proibir", PRESENT, "proíbo proíbes proíbe proibimos proibis proíbem"),
        ("construir", PRESENT, "construo constróis constrói construímos construís constroem"),
        ("cair", "Mood=Sub|Tense=Fut", "cair caíres cair cairmos cairdes caírem"),
        ("reaver", PRESENT, "- - - reavemos reaveis -"),
    ],
)
def test_conjugation(verb, tense, forms):
    tags = [Tag.of("VERB", f"{tense}|{person}|VerbForm=Fin") for person in PERSONS]
    assert ["/".join(lexicon.inflect(verb, tag)) or "-" for tag in tags] == forms.split()


@pytest.mark.parametrize(
    ("lemma", "tag", "forms"),
    [
        ("cidadão", "NOUN Gender=Masc|Number=Plur", "cidadãos"),
        ("pão", "NOUN Number=Plur", "pães"),
        ("papel", "NOUN Number=Plur", "papéis"),
        ("nível", "NOUN Number=Plur", "níveis"),
        ("mês", "NOUN Number=Plur", "meses"),
        ("caráter", "NOUN Number=Plur", "caracteres"),
        ("ônibus", "NOUN Gender=Masc|Number=Plur", "ônibus"),
        ("mesa", "NOUN Gender=Masc|Number=Sing", ""),
        ("quarta-feira", "NOUN Number=Plur", "quartas-feiras"),
        ("ex-aluno", "NOUN Gender=Fem|Number=Plur", "ex-alunas"),
        ("bom", "ADJ Gender=Fem|Number=Plur", "boas"),
        ("europeu", "ADJ Gender=Fem|Number=Sing", "europeia"),
        ("feliz", "ADJ Gender=Fem|Number=Plur", "felizes"),
        ("fraquíssimo", "ADJ Gender=Fem|Number=Sing", "fraquíssima"),
        ("cansado", "ADJ Gender=Fem|Number=Plur", "cansadas"),
        ("o", "DET Definite=Def|Gender=Fem|Number=Plur|PronType=Art", "as"),
        ("qualquer", "DET Number=Plur", "quaisquer"),
        ("dois", "NUM Gender=Fem", "duas"),
        ("estar", "AUX Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin", "está"),
        ("fazer", "VERB VerbForm=Inf", "fazer"),
        ("fazer", "VERB Number=Plur|Person=3|VerbForm=Inf", "fazerem"),
        ("abrir", "VERB Gender=Masc|Number=Sing|VerbForm=Part", "aberto"),
        ("aceitar", "VERB Gender=Masc|Number=Sing|VerbForm=Part", "aceitado aceito"),
        ("averiguar", f"VERB {PRESENT}|Number=Sing|Person=3", "averigua averígua"),
        ("zzzar", "VERB VerbForm=Ger", ""),
    ],
)
def test_inflection(lemma, tag, forms):
    assert lexicon.inflect(lemma, Tag.of(*tag.split())) == tuple(forms.split())


STEMS = [
    "fal",
    "com",
    "part",
    "viv",
    "cas",
    "gat",
    "menin",
    "pedr",
    "corr",
    "cant",
    "abr",
    "livr",
    "cert",
    "nov",
]
ENDINGS = [
    "o",
    "a",
    "os",
    "as",
    "e",
    "em",
    "ou",
    "ia",
    "am",
    "ar",
    "er",
    "ir",
    "ado",
    "idas",
    "ava",
    "amos",
]


@given(st.sampled_from(STEMS), st.sampled_from(ENDINGS))
def test_inflecting_a_reading_gives_its_form_back(stem, ending):
    form = stem + ending
    for reading in () if lexicon.is_rare(form) else lexicon.readings(form):
        assert form in lexicon.inflect(reading.lemma, reading.tag)
