import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import AprumoError
from aprumo.analysis import Pipeline
from aprumo.analysis.conllu import to_conllu
from aprumo.document import PLACEHOLDER


def word(sentence, form):
    return next(token for token in sentence.tokens if token.form == form)


def phrases(sentence):
    tokens = sentence.tokens
    return [
        (" ".join(t.form for t in tokens[p.start : p.end]), p.kind, tokens[p.head].form, p.role)
        for p in sentence.phrases
    ]


@pytest.mark.parametrize(
    ("text", "form", "pos", "lemma"),
    [
        ("Eu canto no coro.", "canto", "VERB", "cantar"),
        ("O canto da sala está vazio.", "canto", "NOUN", "canto"),
        ("Ela foi ao mercado.", "foi", "VERB", "ir"),
        ("Ela foi eleita.", "foi", "AUX", "ser"),
        ("Ontem eu printei a tela.", "printei", "VERB", "printar"),
        ("Ele esta doente.", "esta", "AUX", "estar"),
        ("Visitei uma fabrica antiga.", "fabrica", "NOUN", "fábrica"),
        ("A menina feio chegou cedo.", "feio", "ADJ", "feio"),
        (f"O comando {PLACEHOLDER} apaga tudo.", PLACEHOLDER, "PROPN", PLACEHOLDER),
    ],
)
def test_class_and_lemma_follow_the_context(pipeline, text, form, pos, lemma):
    token = word(pipeline.analyze(text), form)
    assert (token.tag.pos, token.lemma) == (pos, lemma)


def test_a_token_keeps_the_readings_that_were_not_chosen(pipeline):
    token = word(pipeline.analyze("Eu canto no coro."), "canto")
    assert {reading.tag.pos for reading in token.readings} == {"NOUN", "VERB"}


def test_names_are_grouped(pipeline):
    tokens = pipeline.analyze("Ontem choveu no Rio de Janeiro e em Porto Alegre.").tokens
    assert "".join(token.name or "." for token in tokens) == "....BII..BI."


def test_phrases_have_heads_and_roles_even_when_agreement_fails(pipeline):
    assert phrases(pipeline.analyze("As menina pequena tinham perdido o ônibus.")) == [
        ("As menina pequena", "NP", "menina", "SUBJ"),
        ("tinham perdido", "VP", "perdido", "VERB"),
        ("o ônibus", "NP", "ônibus", ""),
    ]


@pytest.mark.parametrize(
    ("text", "form", "relation", "head"),
    [
        ("O preço dos remédios nas farmácias subiram.", "preço", "nsubj", "subiram"),
        ("Existe problemas graves na cidade.", "problemas", "nsubj", "Existe"),
        ("Os alunos que chegou cedo saíram.", "que", "nsubj", "chegou"),
        ("Os alunos que chegou cedo saíram.", "chegou", "acl:relcl", "alunos"),
        ("O pai e a filha viajou ontem.", "filha", "conj", "pai"),
        ("As casas foram vendido ontem.", "casas", "nsubj:pass", "vendido"),
        ("A sopa estava frio.", "estava", "cop", "frio"),
        ("Os vizinhos, compraram um carro.", "vizinhos", "nsubj", "compraram"),
        ("Quando chove ninguém compra sorvete.", "chove", "advcl", "compra"),
    ],
)
def test_arcs_survive_the_error(pipeline, text, form, relation, head):
    sentence = pipeline.analyze(text)
    token = word(sentence, form)
    assert (token.relation, sentence.governor(token).form) == (relation, head)


WORDS = ["o", "a", "da", "que", "casa", "vê-lo", "foi", "e", ",", ".", '"', "Ana", "3", "xyzzy"]


@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=25).map(" ".join))
def test_any_sentence_gets_one_tree(pipeline, text):
    sentence = pipeline.analyze(text)
    [root] = [token for token in sentence.tokens if token.head < 0]
    reached, waiting = [], [root]
    while waiting:
        reached.append(waiting.pop())
        waiting += reached[-1].children
    assert sorted(token.index for token in reached) == list(range(len(sentence.tokens)))


def test_an_empty_sentence_has_no_tokens(pipeline):
    assert pipeline.analyze("").tokens == []


def test_conllu_has_ranges_and_spacing(pipeline):
    rows = [line.split("\t") for line in to_conllu(pipeline.analyze("Saí do bar.")).splitlines()]
    assert rows[0] == ["# text = Saí do bar."]
    assert [row[:2] for row in rows[2:5]] == [["2-3", "do"], ["2", "de"], ["3", "o"]]
    assert rows[5][6:] == ["1", "obl", "_", "Chunk=I-NP|SpaceAfter=No"]


def test_the_same_engine_tags_english():
    english = Pipeline.english()
    first, _ = english.segments("The old dog found a bone. It was happy.")
    assert [t.tag.pos for t in english.tag(first.text)][:5] == ["DET", "ADJ", "NOUN", "VERB", "DET"]


def test_a_missing_folder_of_models_is_named(tmp_path):
    with pytest.raises(AprumoError, match="nowhere: no such folder"):
        Pipeline(tmp_path / "nowhere")
