"""Rule files and the ordered application of rules."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo.historical import Normalizer, SpellingError, rules
from aprumo.historical.rules import Rule, RuleSet, format_rules, read_rules


def nothing(word):
    return False


def load(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "regras.txt"
    path.write_bytes(text.encode(encoding))
    return read_rules(path, nothing)


def test_order_decides_the_result():
    tilde, ending = Rule("aõ", "aõ", "ão"), Rule("avão$", "ão", "am")
    assert RuleSet([tilde, ending], nothing).apply("andavaõ") == "andavam"
    assert RuleSet([ending, tilde], nothing).apply("andavaõ") == "andavão"


def test_scope_picks_words_and_only_the_first_fragment_changes():
    rule_set = RuleSet([Rule("^p", "ll", "l")], nothing)
    assert rule_set.respell(["Pellella", "bella", "12"]) == ["Pelella", "bella", "12"]


def test_a_known_word_never_becomes_unknown(tmp_path):
    path = tmp_path / "regras.txt"
    path.write_text("version 1\nz z s\n")
    # "cozer" and "coser" are both words, so the guard has no say there.
    assert Normalizer.from_rules(path).normalize("caza azul, cozer") == "casa azul, coser"


def test_the_guard_looks_only_at_the_end_of_the_chain():
    rule_set = RuleSet([Rule("a", "a", "x"), Rule("x", "x", "o")], {"mal", "mol"}.__contains__)
    assert rule_set.apply("mal") == "mol"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_editors_save_them(tmp_path, encoding):
    text = '# nota\r\nversion 1\r\n\r\naõ\taõ\tão  # til\r\n^h h ""\r\n'
    assert load(tmp_path, text, encoding).rules == (Rule("aõ", "aõ", "ão"), Rule("^h", "h", ""))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", ":1: a rule file begins with"),
        ("y y i\n", ":1: a rule file begins with"),
        ("# x\nversion 2\n", ":2: unknown rule format '2'"),
        ("version 1\ny y\n", ":2: expected 3 fields .* found 2"),
        ("version 1\n\n[ae y i\n", ":3: bad pattern for the words"),
        ("version 1\ny (y i\n", ":2: bad pattern for the fragment"),
        ("version 1\ny (y{999}){999} i\n", ":2: .* repeats too many times"),
        ("version 1\ny (y) \\1\n", ":2: the replacement is plain text"),
        ('version 1\ny y "i"\n', ":2: write the replacement without quotes"),
    ],
)
def test_a_faulty_file_is_refused_with_line_and_cause(tmp_path, text, message):
    with pytest.raises(SpellingError, match="regras.txt" + message):
        load(tmp_path, text)


def test_a_runaway_pattern_is_stopped_and_named(tmp_path, monkeypatch):
    monkeypatch.setattr(rules, "TIME_LIMIT", 0.02)
    rule_set = load(tmp_path, "version 1\ny y i\n(a|aa|aaa)+$ a b\n")
    with pytest.raises(SpellingError, match=r"regras\.txt:3: the rule took over"):
        rule_set.apply("a" * 46 + "b")


letters = st.text("abçãõ-'", min_size=1, max_size=4)


@given(st.lists(st.builds(Rule, letters, letters, letters | st.just("")), max_size=4))
def test_written_rules_read_back(tmp_path, written):
    assert load(tmp_path, format_rules(written)).rules == tuple(written)
