import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo.document import Tag
from aprumo.lexicon import load

lexicon = load()

ATTACHED = [
    ("fazê-lo", "fazer o"),
    ("parti-las", "partir as"),
    ("atraí-los", "atrair os"),
    ("segui-lo", "seguir o"),
    ("pô-la", "pôr a"),
    ("fê-lo", "fez o"),
    ("vimo-lo", "vimos o"),
    ("dão-na", "dão a"),
    ("encontramo-nos", "encontramos nos"),
    ("Diga-me", "Diga me"),
    ("VENDE-SE", "VENDE SE"),
    ("fá-lo-á", "fará o"),
    ("dir-se-ia", "diria se"),
    ("pôr-se", "pôr se"),
    ("queria-o", "queria o"),
    ("deu-se-lhe", "deu se lhe"),
    ("deu-mo", "deu me o"),
    ("dá-no-lo", "dá nos o"),
]


@pytest.mark.parametrize(("written", "parts"), ATTACHED)
def test_attach(written, parts):
    assert lexicon.attach(*parts.split()) == written


@pytest.mark.parametrize(("written", "parts"), ATTACHED)
def test_a_split_restores_the_verb(written, parts):
    (split,) = [found for found in lexicon.splits(written) if found[0] == parts.split()[0]]
    assert lexicon.attach(*split) == written


@given(
    st.sampled_from(["amar", "vender", "partir", "fazer", "dizer", "compor", "ter", "sair"]),
    st.sampled_from(["Ind|Tense=Pres", "Ind|Tense=Past", "Ind|Tense=Fut", "Cnd", "Sub|Tense=Pres"]),
    st.sampled_from(["Number=Sing|Person=1", "Number=Sing|Person=3", "Number=Plur|Person=1"]),
    st.sampled_from(["me", "se", "lhes", "nos", "o", "as"]),
)
def test_what_is_attached_can_be_split(lemma, mood, person, clitic):
    (verb,) = lexicon.inflect(lemma, Tag.of("VERB", f"Mood={mood}|{person}"))
    written = lexicon.attach(verb, clitic)
    assert verb in [parts[0] for parts in lexicon.splits(written)]
    assert lexicon.knows(written)


def test_a_lost_accent_is_read_as_the_infinitive_first():
    assert lexicon.splits("ajuda-los")[0] == ("ajudar", "los")


@pytest.mark.parametrize("word", ["guarda-chuva", "bem-te-vi", "mesa-se", "casa", "-se", "se-", ""])
def test_other_words_do_not_split(word):
    assert lexicon.splits(word) == ()


@pytest.mark.parametrize(
    ("written", "parts"),
    [("das", "de as"), ("Àquela", "A aquela"), ("NISSO", "EM ISSO"), ("conosco", "com nós")],
)
def test_contractions_go_both_ways(written, parts):
    assert lexicon.splits(written) == (tuple(parts.split()),)
    assert lexicon.contract(*parts.split()) == written


def test_optional_contractions_split_but_are_not_offered():
    assert lexicon.splits("numa") == (("em", "uma"),)
    assert lexicon.contract("em", "uma") is None
    assert lexicon.contract("com", "as") is None


def test_words_that_may_stand_whole_have_a_reading():
    for word in ("nos", "Pelo", "consigo", "deste"):
        assert lexicon.may_stand_whole(word)
        assert lexicon.readings(word)
    assert not lexicon.may_stand_whole("das")


def test_abbreviations():
    assert all(map(lexicon.is_abbreviation, ["Sr.", "art.", "pág.", "a.C.", "Ltda."]))
    assert not any(map(lexicon.is_abbreviation, ["sr", "mar.", "casa."]))
