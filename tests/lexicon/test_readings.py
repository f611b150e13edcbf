import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo.document import Tag
from aprumo.lexicon import load

lexicon = load()


def shown(form):
    return {f"{reading.lemma} {reading.tag!r}" for reading in lexicon.readings(form)}


def classes(form):
    return {reading.tag.pos for reading in lexicon.readings(form)}


def genders(form):
    nouns = [reading for reading in lexicon.readings(form) if reading.tag.pos == "NOUN"]
    return {"?" if reading.guessed else reading.tag.gender for reading in nouns}


@pytest.mark.parametrize(
    ("form", "reading"),
    [
        ("casas", "casa NOUN Gender=Fem|Number=Plur"),
        ("casa", "casar VERB Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"),
        ("Professoras", "professor NOUN Gender=Fem|Number=Plur"),
        ("CÃES", "cão NOUN Gender=Masc|Number=Plur"),
        ("lápis", "lápis NOUN Gender=Masc"),
        ("dentistas", "dentista NOUN Number=Plur"),
        ("fáceis", "fácil ADJ Number=Plur"),
        ("espanhola", "espanhol ADJ Gender=Fem|Number=Sing"),
        ("nuas", "nu ADJ Gender=Fem|Number=Plur"),
        ("econômica", "econômico ADJ Gender=Fem|Number=Sing"),
        ("terceiras", "terceiro ADJ Gender=Fem|Number=Plur|NumType=Ord"),
        ("fechadas", "fechado ADJ Gender=Fem|Number=Plur|VerbForm=Part"),
        ("entregues", "entregar VERB Gender=Fem|Number=Plur|VerbForm=Part|Voice=Pass"),
        ("entregado", "entregar VERB Gender=Masc|Number=Sing|VerbForm=Part"),
        ("foram", "ir VERB Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin"),
        ("foram", "ser AUX Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin"),
        ("minhas", "meu DET Gender=Fem|Number=Plur|Person=1|Poss=Yes|PronType=Prs"),
        ("duas", "dois NUM Gender=Fem|NumType=Card"),
        ("2.500,00", "2.500,00 NUM NumType=Card"),
        ("5ª", "5ª ADJ Gender=Fem|NumType=Ord"),
        ("segundas-feiras", "segunda-feira NOUN Gender=Fem|Number=Plur"),
        ("startups", "startup NOUN Foreign=Yes|Gender=Fem|Number=Plur"),
        ("Curitiba", "Curitiba PROPN"),
        # Derived when asked for.
        ("teimosamente", "teimosamente ADV"),
        ("politicamente", "politicamente ADV"),
        ("tabelinhas", "tabelinha NOUN Gender=Fem|Number=Plur"),
        ("esqueminha", "esqueminha NOUN Gender=Masc|Number=Sing"),
        ("jornaizinhos", "jornaizinho NOUN Gender=Masc|Number=Plur"),
        ("fraquíssimas", "fraquíssimo ADJ Gender=Fem|Number=Plur"),
        ("ex-vereadoras", "ex-vereador NOUN Gender=Fem|Number=Plur"),
        ("minirreformas", "minirreforma NOUN Gender=Fem|Number=Plur"),
        ("perguntas-chave", "pergunta-chave NOUN Gender=Fem|Number=Plur"),
    ],
)
def test_a_form_has_its_reading(form, reading):
    assert reading in shown(form)


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ("das", set()),
        ("vende-se", set()),
        ("de", {"ADP"}),
        ("mercado", {"NOUN"}),
        ("água", {"NOUN"}),
        ("deve", {"VERB"}),
        ("curitiba", set()),
    ],
)
def test_unlikely_readings_are_left_out(form, expected):
    assert classes(form) == expected


def test_grandparents_are_masculine_and_grandmothers_feminine():
    assert genders("avós") == {"Masc", "Fem"}


def test_a_plural_look_alike_is_not_a_plural():
    assert shown("país") == {"país NOUN Gender=Masc|Number=Sing"}


@pytest.mark.parametrize(
    "form", ["capital", "estudante", "modelo", "personagem", "caixa", "fiel", "pirata", "mascote"]
)
def test_a_noun_of_both_genders_claims_neither(form):
    assert "" in genders(form)


@pytest.mark.parametrize(
    ("gender", "forms"),
    [
        ("Masc", "problema dia mapa ônibus celular sorvete telefonema champanhe"),
        ("Masc", "goiano garotinho mocinho silicone"),
        ("Fem", "alface foto tribo mão viagem geladeira internet equipe enchente"),
    ],
)
def test_everyday_genders_are_known(gender, forms):
    assert {form: genders(form) for form in forms.split()} == {f: {gender} for f in forms.split()}


@pytest.mark.parametrize(
    "word",
    [
        "ideia",
        "voo",
        "autoestima",
        "anti-higiênico",
        "antirrugas",
        "Recife",
        "às",
        "fazê-lo",
        "dir-se-ia",
        "Sr.",
        "déficit",
    ],
)
def test_current_spellings_are_known(word):
    assert lexicon.knows(word)


@pytest.mark.parametrize(
    "word",
    [
        "idéia",
        "vôo",
        "lingüiça",
        "facto",
        "económico",
        "acção",
        "auto-estima",
        "dia-a-dia",
        "rápidamente",
        "fazer-o",
        "faze-lo-ei",
        "seje",
        "agrede",
        "curitiba",
    ],
)
def test_other_spellings_are_not(word):
    assert not lexicon.knows(word)


def test_an_old_hyphen_still_gets_the_words_reading():
    assert shown("auto-estima") == shown("autoestima") != set()


@pytest.mark.parametrize(
    ("form", "variants"),
    [
        ("esta", ("está",)),
        ("Politicos", ("políticos",)),
        ("forca", ("força",)),
        ("avo", ("avó", "avô")),
        ("aquele", ("àquele",)),
        ("janela", ()),
    ],
)
def test_accent_variants(form, variants):
    assert lexicon.accent_variants(form) == variants


def test_rare_words_are_told_from_common_ones():
    assert lexicon.is_rare("menas")
    assert not any(map(lexicon.is_rare, ["menos", "à", "zzz"]))


def test_unknown_words_are_guessed_from_their_ending():
    assert lexicon.readings("printei") == ()
    assert lexicon.guess("printei")[0][:2] == (
        "printar",
        Tag.of("VERB", "Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin"),
    )
    assert lexicon.guess("uberizações")[0].tag is Tag.of("NOUN", "Gender=Fem|Number=Plur")


def test_the_tag_chooses_between_lemmas():
    assert lexicon.lemmatize("vendo", Tag.of("VERB", "VerbForm=Ger")) == "ver"
    assert lexicon.lemmatize("vendo", Tag.of("VERB", "Mood=Ind|Person=1|Tense=Pres")) == "vender"
    assert lexicon.lemmatize("stalkeando", Tag.of("VERB")) == "stalkear"


PIECES = [
    "a",
    "ex",
    "-",
    "lo",
    "inho",
    "mente",
    "anti",
    "É",
    "İ",
    "ß",
    "\n",
    "\t",
    "1",
    "casa",
    "ão",
]


@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_any_string_gets_an_answer(word):
    assert all(reading.lemma for reading in lexicon.readings(word))
    assert all(reading.guessed for reading in lexicon.guess(word))
    assert all(len(parts) > 1 for parts in lexicon.splits(word))
    assert word.lower() not in lexicon.accent_variants(word)
    assert lexicon.knows(word) in (True, False)
    assert all(lexicon.inflect(word, Tag.of("NOUN", "Number=Plur")))
    assert lexicon.attach(word, "me").lower().count("-me")


@pytest.mark.parametrize(
    "word", ["a" * 200_000, "ex-" * 70_000 + "rei", "se-" * 70_000], ids=range(3)
)
def test_an_endless_word_is_unknown(word):
    assert not lexicon.readings(word)
    assert not lexicon.knows(word)
    assert not lexicon.splits(word)
    assert not lexicon.accent_variants(word)
    assert lexicon.guess(word)
