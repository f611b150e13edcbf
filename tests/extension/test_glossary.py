"""Analisar frase, apart from its dialog."""

import pytest

from aprumo_writer import glossary


def sentence(text, tree):
    """`tree` has "class head relation [lemma]" for each word."""
    tokens, at = [], 0
    for word, row in zip(text.split(), tree.split(","), strict=True):
        kind, head, relation, *lemma = row.split()
        token = {"form": word, "class": kind, "head": int(head), "relation": relation}
        tokens.append(
            {**token, "lemma": "".join(lemma) or word, "start": at, "end": at + len(word)}
        )
        at += len(word) + 1
    return {"text": text, "tokens": tokens}


@pytest.mark.parametrize(
    ("text", "tree", "terms"),
    [
        (
            "Ana deu flores a Rui",
            "PROPN 1 nsubj, VERB -1 root dar, NOUN 1 obj, ADP 4 case, PROPN 1 obl",
            "sujeito: Ana; verbo: deu; objeto direto: flores; objeto indireto: a Rui",
        ),
        (
            "Ana tinha saído de casa",
            "PROPN 2 nsubj, AUX 2 aux, VERB -1 root sair, ADP 4 case, NOUN 2 obl",
            "sujeito: Ana; locução verbal: tinha saído; adjunto ou complemento: de casa",
        ),
        (
            "Hoje ela está muito feliz",
            "ADV 4 advmod, PRON 4 nsubj, AUX 4 cop, ADV 4 advmod, ADJ -1 root",
            "adjunto adverbial: Hoje; sujeito: ela; verbo de ligação: está; "
            "predicativo do sujeito: muito feliz",
        ),
        (
            "Acho isso justo",
            "VERB -1 root, PRON 0 obj, ADJ 0 xcomp",
            "verbo: Acho; objeto direto: isso; predicativo do objeto: justo",
        ),
        (
            "Sei que choveu",
            "VERB -1 root, SCONJ 2 mark, VERB 0 ccomp",
            "verbo: Sei; objeto direto (oração): que choveu; verbo: choveu",
        ),
    ],
)
def test_the_terms_of_a_clause(text, tree, terms):
    rows = glossary.terms(sentence(text, tree))
    assert "; ".join(f"{function}: {term}" for _, function, term in rows) == terms


@pytest.mark.parametrize(("cursor", "index"), [(0, 0), (3, 0), (9, 0), (10, 1), (14, 1), (99, 1)])
def test_the_sentence_at_the_cursor(cursor, index):
    sentences = [{"text": "Já está."}, {"text": "Vamos."}]
    assert glossary.sentence_at(sentences, "Ja\u0301 está. Vamos."[:cursor]) is sentences[index]
