"""What is skipped or remembered for speed changes no result."""

from hypothesis import given
from hypothesis import strategies as st

from aprumo import Checker
from aprumo.analysis import Pipeline
from aprumo.checking import loading
from aprumo.patterns.alphabet import Alphabet
from aprumo.patterns.tables import Spelling, Table
from aprumo.portuguese.detectors import (
    find_detector,
    only_with,
    paragraph_detector,
    sentence_detector,
)

PIPELINE = Pipeline()
WORDS = ["de", "da", "a", "casa", "casas", "foi", "vê-lo", "lo", ","]
ENTRIES = st.lists(st.sampled_from([*WORDS, "ver", "{casa}", "{o}"]), min_size=1, max_size=3)


@given(
    st.lists(ENTRIES.map(" ".join), min_size=1, max_size=8),
    st.lists(st.sampled_from(WORDS), min_size=1, max_size=8),
    st.sampled_from(Spelling),
)
def test_signatures_rule_out_no_entry_of_a_table(entries, words, spelling):
    alphabet, table = Alphabet(), Table([entry] for entry in entries)
    mask, tokens = alphabet.words("list", table, spelling), PIPELINE.tag(" ".join(words))
    view = alphabet.view(tokens)
    for at in range(len(tokens)):
        assert set(mask.ends(view, at)) == {end for end, _ in table.find(tokens, at, spelling)}


def test_a_detector_is_given_only_the_text_with_its_triggers(monkeypatch):
    sentences, paragraphs = [], []
    spies = {
        "homophones.why.find": only_with(["sol"])(
            sentence_detector(lambda context: sentences.append(context.sentence.text) or ())
        ),
        "pairs.brackets": only_with("$%")(
            paragraph_detector(lambda paragraph: paragraphs.append(paragraph.text) or ())
        ),
    }
    monkeypatch.setattr(loading, "find_detector", lambda n: spies.get(n) or find_detector(n))
    Checker(fast=True).check("Sol quente. Solo seco.\n\nChoveu 5% a mais.")
    assert (sentences, paragraphs) == (["Sol quente."], ["Choveu 5% a mais."])


def test_remembered_decisions_do_not_change_an_analysis():
    def analysis(pipeline, text):
        tokens = pipeline.parse(text).tokens
        return [(t.tag, t.margin, t.head, t.relation, t.arc_margin) for t in tokens]

    remembering = Pipeline(remembered=16)
    text = "Os alunos que a escola recebeu este ano {} a falta de livros como o maior problema."
    for verb in ("aponta", "apontam", "e", "aponta"):
        assert analysis(remembering, text.format(verb)) == analysis(PIPELINE, text.format(verb))
