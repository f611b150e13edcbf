"""What is skipped or remembered for speed changes no result."""

import re

from hypothesis import given
from hypothesis import strategies as st

from aprumo import Checker
from aprumo.analysis import Pipeline
from aprumo.checking import loading
from aprumo.patterns.alphabet import Alphabet
from aprumo.patterns.automaton import Automaton
from aprumo.patterns.backtracking import end_tests
from aprumo.patterns.parser import MARK, parse_pattern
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


@given(
    st.lists(ENTRIES.map(" ".join), min_size=1, max_size=8),
    st.lists(st.sampled_from(WORDS), min_size=1, max_size=12),
    st.sampled_from(["@l", "@l _", "_{1,3} @l", "^ _ @l", "(ADP) @l @l"]),
)
def test_a_search_near_a_word_finds_what_a_whole_search_would(entries, words, source):
    alphabet, automaton = Alphabet(), Automaton()
    automaton.add(parse_pattern(source, alphabet, {"l": Table([e] for e in entries)}), None)
    sentence = PIPELINE.parse(" ".join(words))
    view = alphabet.view(sentence.tokens)
    marked = {t.start for _, match in automaton.run(sentence, view) for t in match.named[MARK]}
    for token in sentence.tokens:
        assert automaton.marks(sentence, view, token.start, token.end) == (token.start in marked)


@given(
    st.sampled_from(["", "(?i)"]),
    st.lists(st.sampled_from(["^", "$", "a", "B", "b?", "[^a]", "[ab]", "|", "(a|b)"]), max_size=4),
)
def test_a_word_that_an_expression_matches_passes_its_end_tests(flags, parts):
    expression = re.compile(flags + "".join(parts))
    first, last = end_tests(expression)
    for word in filter(expression.search, ["a", "b", "c", "ab", "ba", "cb", "ac", "abc"]):
        assert first.match(word[0]) and last.match(word[-1])


def test_a_detector_is_given_only_the_text_with_its_triggers(monkeypatch):
    sentences, paragraphs = [], []
    spies = {
        "capitals.stray": only_with(["sol"])(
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
