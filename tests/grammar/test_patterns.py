"""What each piece of the notation matches."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aprumo.patterns.alphabet import Alphabet
from aprumo.patterns.automaton import Automaton
from aprumo.patterns.errors import NotationError
from aprumo.patterns.parser import MARK, parse_pattern
from aprumo.patterns.tables import parse_list
from support.rule_files import pipeline, run_pattern

TEXT = "As meninas da escola foram à praia, mas não levaram os livros novos."
LISTS = '<list name="lugares">praia, escola\nda escola</list><list name="verbos">levar</list>'


def spans(folder, pattern, text=TEXT, **more):
    return [text[r.start : r.end] for r in run_pattern(folder, pattern, text, **more)]


@pytest.mark.parametrize(
    ("pattern", "marked"),
    [
        ('"as"', ["As"]),
        ('[ "a" "a" ] (NOUN)', ["à"]),
        ('"à" "praia"', ["à praia"]),
        ('"a" "escola"', ["da escola"]),
        ("'a'", []),
        ("'da|à'", ["da", "à"]),
        ('"a escola"', []),
        ('"foram a"', ["foram à"]),
        ("'foram a'", []),
        ("{levar}", ["levaram"]),
        ("{levar os}", ["levaram os"]),
        ('"*ram"', ["foram", "levaram"]),
        ("/^l.+s$/", ["livros"]),
        ("@lugares", ["da escola", "escola", "praia"]),
        ("{@verbos}", ["levaram"]),
        ("(NOUN Plur)", ["meninas", "livros"]),
        ("(NOUN|ADJ Masc)", ["livros", "novos"]),
        ("(NOUN !Fem)", ["livros"]),
        ("(NOUN)!@lugares", ["meninas", "livros"]),
        ('(NOUN "praia|mas")', ["praia"]),
        ("(DET capital)", ["As"]),
        ("(DET attached)", ["da", "à"]),
        ("(NOUN)can({escola})", ["escola"]),
        ('"foram"can({ser})can({ir})', ["foram"]),
        ('"foram"only({ir})', []),
        ('"levaram"only(VERB Plur)', ["levaram"]),
        ("(obj)", ["livros"]),
        ("(DET head({livro}))", ["os"]),
        ("(NOUN child(amod))", ["livros"]),
        ("(DET sibling(ADJ))", ["os"]),
        ('(NOUN next(",")) ', ["praia"]),
        ('(NOUN prev("os"))', ["livros"]),
        ('(NOUN later("praia") earlier(ADP))', ["escola"]),
        ('"," "mas" "não"? (VERB)', [", mas não levaram"]),
        ('"mas" _{1,3} "livros"', ["mas não levaram os livros"]),
        ('"mas" _{0,2} "livros"', []),
        ('( "os" (NOUN) | "mas" ) _', ["mas não", "os livros novos"]),
        ('("à" | (ADV)) [ _ ]', ["praia", "levaram"]),
        ("^ (DET)", ["As"]),
        ("(NOUN|ADJ) $", ["novos"]),
        ('"praia" !"mas"', ["praia,"]),
        ("d:(DET) n:(NOUN) if agree(d n) governs(n d) before(d n) !same(d n)", None),
    ],
)
def test_general_scope(tmp_path, pattern, marked):
    marked = ["As meninas", "da escola", "à praia", "os livros"] if marked is None else marked
    assert spans(tmp_path, pattern, lists=LISTS) == marked


def test_start_and_end_ignore_punctuation(tmp_path):
    assert spans(tmp_path, '^ "sim" $', "— “Sim!”") == ["Sim"]


def test_disagreement_needs_every_reading_to_fail(tmp_path):
    pattern = "d:(DET) n:(NOUN) if disagree(d n)"
    assert spans(tmp_path, pattern, "Vi os livro e os lápis.") == ["os livro"]
    assert spans(tmp_path, pattern, "Vi a estudante e o estudante.") == []


def test_phrase_scope_stops_at_the_edges(tmp_path):
    assert "os" in spans(tmp_path, "^ (DET)", scope="phrase")
    assert spans(tmp_path, '"levaram" "os"', scope="phrase") == []


def test_subject_verb_scope_finds_the_finite_auxiliary(tmp_path):
    text = "Os alunos da escola foram aprovados."
    assert spans(tmp_path, "{aluno} [ (Plur) ]", text, scope="subject-verb") == ["foram"]


def test_arc_scope_goes_down_and_across(tmp_path):
    assert spans(tmp_path, "{levar} > (obj) > [ (det) ]", scope="arc") == ["os"]
    assert spans(tmp_path, '{levar} > "não" + [ (obj) ]', scope="arc") == ["livros"]


def test_exception_cancels_only_what_it_overlaps(tmp_path):
    extra = '<except>[ (NOUN) ] "novos"</except><except scope="arc">[ _ ] > "de"</except>'
    assert spans(tmp_path, "(NOUN)", extra=extra) == ["meninas", "praia"]


def test_no_match_includes_a_placeholder(tmp_path):
    assert spans(tmp_path, '[ "vi" ] _', "Eu vi \ufffc e vi tudo.") == ["vi"]


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("", "expected a word"),
        ('"a', "not closed, at column 1"),
        ("(VERBO)", "did you mean VERB"),
        ("(Ind)", "Mood=Ind"),
        ("VERB", r"write \(VERB\)"),
        ('"a" | "b"', "parentheses"),
        ('"a"?', "no word at all"),
        ('[ "a"? ] "b"', "no word at all"),
        ('[ "a" ] [ "b" ]', "one marked span"),
        ('"a"*', "bounds"),
        ('"a"{1,}', "bounds"),
        ('"a"{3,1}', "a repeat is"),
        ('"a" ^ "b"', "goes first"),
        ("@nada", "unknown list"),
        ("/(/", "regular expression"),
        ("can(obj)", "classes, features and lemmas"),
        ('a:"a" if same(a b)', "no element is named b"),
        ('!("a" "b")', "one word"),
        ("_{0,12} " * 4 + "_", "too many"),
        ("(" * 30 + '"a"' + ")" * 30, "too deeply"),
    ],
)
def test_faulty_pattern_names_its_cause(pattern, cause):
    with pytest.raises(NotationError, match=cause):
        parse_pattern(pattern, Alphabet(), {})


PIECES = [
    *"\"a\" 'à' {ser} @l /a/ ( ) [ ] | ! ? ^ $ > + _ {0,2} n: if NOUN Plur obj sure".split(" "),  # noqa: SIM905
    *["can(", "head(", "(DET)", "agree(n n)", " ", " ", " ", '"', "{", '"de a|"', "Mood="],
]


@settings(max_examples=400)
@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES), max_size=9).map("".join)))
def test_any_text_is_a_pattern_that_runs_or_a_clear_error(source):
    alphabet = Alphabet()
    try:
        pattern = parse_pattern(source, alphabet, {"l": parse_list("praia, da escola")})
    except NotationError as error:
        assert "column" in str(error)
        return
    automaton = Automaton()
    automaton.add(pattern, None)
    sentence = pipeline().analyze(TEXT)
    for _, match in automaton.run(sentence, alphabet.view(sentence.tokens)):
        assert match.named[MARK]


WORDS = st.sampled_from(["sol", "mar", "céu"])
ELEMENTS = st.tuples(
    st.booleans(), st.sets(WORDS, min_size=1), st.integers(0, 1), st.integers(1, 2)
)


def naive_ends(elements, words, at):
    if not elements:
        return {at}
    (negated, choices, least, most), rest = elements[0], elements[1:]
    return {
        end
        for count in range(least, min(most, len(words) - at) + 1)
        if all((word in choices) != negated for word in words[at : at + count])
        for end in naive_ends(rest, words, at + count)
    }


@given(
    st.lists(st.lists(ELEMENTS, min_size=1, max_size=3), min_size=1, max_size=4),
    st.lists(WORDS, min_size=1, max_size=7),
)
def test_shared_automaton_finds_what_each_pattern_would_alone(patterns, words):
    alphabet, automaton = Alphabet(), Automaton()
    for number, elements in enumerate(patterns):
        source = " ".join(
            f'{"!" * negated}"{"|".join(sorted(choices))}"{{{least},{most}}}'
            for negated, choices, least, most in elements
        )
        automaton.add(parse_pattern(f"_ {source}", alphabet, {}), number)
    sentence = pipeline().analyze(" ".join(words))
    found = {
        (number, match.tokens[0].index, match.tokens[-1].index + 1)
        for number, match in automaton.run(sentence, alphabet.view(sentence.tokens))
    }
    assert found == {
        (number, start, end)
        for number, elements in enumerate(patterns)
        for start in range(len(words))
        for end in naive_ends(elements, words, start + 1)
    }
