import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo.analysis.brill.rules import Rule, columns, transform
from aprumo.analysis.dictionary import NoDictionary
from aprumo.analysis.words import Vocabulary
from aprumo.training.brill.learner import Example, Learner, templates

describe = Vocabulary(NoDictionary()).describe
TAGS = ("A", "B", "C")


def rule(text):
    return Rule.parse(text.replace(" ", "\t"))


def example(words, tags, gold, allowed=TAGS):
    return Example(columns([describe(word) for word in words]), tags, [allowed] * len(tags), gold)


def applied(rules, e):
    return "".join(transform(rules, e.fields, e.tags, e.allowed))


def test_rules_apply_in_order_each_to_the_whole_sentence_at_once():
    rules = [rule("A > B if tag[-1]=A"), rule("B > C if tag[1,2]=B")]
    assert applied(rules[:1], example("xxx", "AAA", "")) == "ABB"
    assert applied(rules, example("xxx", "AAA", "")) == "ACB"


def test_a_rule_cannot_give_a_word_a_tag_that_it_never_has():
    assert applied([rule("A > B if word[0]=x")], example("x", "A", "", allowed="AC")) == "A"


@pytest.mark.parametrize("text", ["A > B if word[0]=]=[ tag[-3,-2]=", "A > B if last2[1]=ão"])
def test_a_rule_is_written_as_it_is_read(text):
    assert str(rule(text)).replace("\t", " ") == text


@pytest.mark.parametrize("text", ["A B", "A > B if size[0]=1", "A > B if tag[9]=A", "A < B if"])
def test_a_faulty_rule_is_refused(text):
    with pytest.raises(ValueError, match=r"rule|values"):
        rule(text)


@pytest.mark.parametrize(("penalty", "learned"), [(1, ["A > B if word[0]=x"]), (4, [])])
def test_the_penalty_rejects_a_rule_that_spoils_some_tags(penalty, learned):
    examples = [example("x", "A", "B")] * 5 + [example("x", "A", "A")]
    found = Learner(examples, penalty).learn(templates("word:0"), least_score=2)
    assert list(found) == list(map(rule, learned))


WORDS = st.tuples(st.sampled_from("xyz"), st.sampled_from(TAGS), st.sampled_from(TAGS))


@given(st.lists(st.lists(WORDS, min_size=1, max_size=6), min_size=1, max_size=10))
def test_each_learned_rule_mends_the_corpus_when_the_tagger_applies_it(sentences):
    examples = [example(*zip(*sentence, strict=True)) for sentence in sentences]
    families = templates("tag:-1", "tag:1,2", "word:0 tag:1", "word:-3,-2,-1")
    rules = list(Learner(examples, 1).learn(families, least_score=1))

    def errors(some):
        return sum(a != b for e in examples for a, b in zip(applied(some, e), e.gold, strict=True))

    counts = [errors(rules[:size]) for size in range(len(rules) + 1)]
    assert counts == sorted(set(counts), reverse=True)
