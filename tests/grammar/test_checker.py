"""The checker's promises: spans, options, overlaps, the cache, silence and survival."""

import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from aprumo import Checker, Options
from aprumo.portuguese import typography
from aprumo.portuguese.detectors import Hit, sentence_detector
from aprumo.portuguese.layout import block_of
from support.rule_files import fixed, pipeline, rule_xml, write_rules

OURS = Options(enable={"testes"}, only=True)


def word_rule(id, words, attributes=""):
    return rule_xml(f'<pattern>"{words}"</pattern>', id=id, attributes=attributes)


class Counting:
    """The real pipeline, with a record of what it analysed."""

    def __init__(self):
        self.seen = []
        self.segments = pipeline().segments

    def parse(self, text):
        self.seen.append(text)
        return pipeline().parse(text)


@pytest.fixture(scope="module")
def ours(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    rules = [
        word_rule("sol", "sol"),
        word_rule("sol-forte", "sol forte"),
        word_rule("forte-demais", "forte demais", 'priority="1"'),
        word_rule("lua", "lua", 'level="style"'),
        word_rule("lua-cheia", "lua cheia", 'level="style" priority="9"'),
        word_rule("cheia", "cheia"),
        word_rule("mar", "mar", 'default="false"'),
        word_rule("rio", "rio", 'skip="heading item"'),
    ]
    return Checker([write_rules(folder, "".join(rules))], pipeline=pipeline())


def ids(checker, text, options=None):
    return [finding.rule for finding in checker.check(text, options)]


@pytest.mark.parametrize(
    ("options", "found"),
    [
        (Options(), ["sol"]),
        (Options(style=True), ["sol", "lua"]),
        (Options(enable={"mar"}), ["sol", "mar"]),
        (Options(enable={"testes"}), ["sol", "lua"]),
        (Options(enable=["mar"], only=True), ["mar"]),
        (Options(disable={"testes"}, enable={"lua"}), ["lua"]),
        (Options(disable="sol", enable={"sol", "nada"}), []),
    ],
)
def test_options(ours, options, found):
    assert ids(ours, "Vi o sol, a lua e o mar.", options) == found


def test_overlaps_go_by_level_then_priority_then_length(ours):
    assert ids(ours, "Vi a lua cheia.", OURS) == ["lua", "cheia"]
    assert ids(ours, "Fez um sol forte demais.", OURS) == ["sol", "forte-demais"]
    assert ids(ours, "Fez um sol forte.", OURS) == ["sol-forte"]


def test_rules_skip_the_blocks_that_they_name(ours):
    assert ids(ours, "O rio e o sol\n\n- o rio seco;\n\nO rio secou.", OURS) == ["sol", "rio"]
    assert ids(ours, "LIMA, Rui. O sol. Recife: Farol, 1999.", OURS) == []


@pytest.mark.parametrize(
    ("text", "block"),
    [
        ("2.1 Método de análise", "heading"),
        ("a) o prazo de entrega;", "item"),
        ("3. Misture tudo.", "item"),
        ("Lima, R. (1999). O sol.", "reference"),
        ("O sol. Disponível em: example.org. Acesso em: 3 maio 2020.", "reference"),
        ("Maria, Ana e eu nascemos em 1999.", "prose"),
    ],
)
def test_block(text, block):
    assert block_of(text) == block


def test_offsets_are_into_the_text_as_given(checker):
    clean = "Não há pão , só café.\nEle também também saiu."
    text = "😀 " + unicodedata.normalize("NFD", clean).replace("tam", "tam\u00ad")
    result = unicodedata.normalize("NFC", fixed(text, checker.check(text)))
    assert result == "😀 Não há pão, só café.\nEle também saiu."


@pytest.mark.parametrize(
    "text",
    [
        "The people are not as happy as a a child , he said.",
        "Los niños de la escuela no tienen sol y se van a casa.",
        "Est-ce que vous avez vu le sol de la maison ?",
        "Ele cantou “the sol is on my mind” ontem.",
    ],
)
def test_other_languages_draw_nothing(ours, text):
    assert ours.check(text) == []


def test_portuguese_around_foreign_words_is_checked(ours):
    assert ids(ours, "Ouvi “the end of the world” sob o sol.", OURS) == ["sol"]
    assert ids(ours, "Vi o sol de Los Angeles e de Las Vegas.", OURS) == ["sol"]
    assert ids(ours, "O sol tava mto qente hj.", OURS) == ["sol"]


def test_an_edit_costs_one_sentence():
    counting = Counting()
    checker = Checker(pipeline=counting)
    checker.check("O dia nasceu. Ela saiu cedo. A rua estava estava vazia.")
    counting.seen.clear()
    text = "O dia nasceu. Ela saiu muito cedo. A rua estava estava vazia."
    [finding] = checker.check(text)
    assert counting.seen == ["Ela saiu muito cedo."]
    assert text[finding.start : finding.end] == "estava estava"


@pytest.mark.parametrize(("size", "analyses"), [(0, 4), (1, 3), (2, 2)])
def test_cache_is_bounded(size, analyses):
    counting = Counting()
    checker = Checker(pipeline=counting, cache_size=size)
    for text in ("Ela saiu.", "Ela saiu.", "Ele ficou.", "Ela saiu."):
        checker.check(text)
    assert len(counting.seen) == analyses


def test_threads_share_a_checker(checker):
    texts = [f"Eles comprou {number} livro livro , ontem." for number in range(60)]
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(Checker(pipeline=pipeline(), cache_size=5).check, texts * 2))
    assert all(found)
    assert found == [checker.check(text) for text in texts * 2]


def test_detector_runs_only_when_on_and_may_reanalyze(tmp_path, monkeypatch):
    calls = []

    @sentence_detector
    def probe(context):
        calls.append(context.rules)
        fix = context.replace(context.tokens[1], "saíram")
        yield Hit.of(fix, rule="b", number=context.reanalyze(fix).tokens[1].tag.number)

    monkeypatch.setattr(typography, "probe", probe, raising=False)
    body = "<detector>typography.probe</detector>"
    rules = rule_xml(body, id="a") + rule_xml(body, id="b", message="$mark, $fix, $number")
    checker = Checker([write_rules(tmp_path, rules)], pipeline=pipeline())
    assert checker.check("Ela saiu.", Options(disable={"testes"})) == calls == []
    assert checker.check("Ela saiu.", Options(disable={"b"})) == []
    assert [f.message for f in checker.check("Ela saiu.")] == ["saiu, saíram, Plur"]
    assert calls == [{"a"}, {"a", "b"}]


def test_bug_in_a_rule_is_logged_without_the_text(tmp_path, monkeypatch, caplog):
    broken = sentence_detector(lambda context: {}[context.sentence.text])
    monkeypatch.setattr(typography, "broken", broken, raising=False)
    path = write_rules(tmp_path, rule_xml("<detector>typography.broken</detector>"))
    text = "O segredo sumiu sumiu."
    with pytest.raises(KeyError):
        Checker([path], pipeline=pipeline()).check(text)
    monkeypatch.delenv("APRUMO_STRICT")
    assert ids(Checker([path], pipeline=pipeline()), text) == ["palavra-repetida"]
    assert "rule teste failed: KeyError" in caplog.text
    assert "segredo" not in caplog.text


WORDS = "os a à de do que se não é e tem foi meio haviam menina casas feio vê-lo Eles mas"
FRAGMENTS = st.sampled_from(
    [
        *WORDS.split(),
        *' ,.;:!?()“”"-—\n\r\t\u00ad\u0301\u200b\ufffc\ud800\x00İß😀',
    ]
)
ANY_TEXT = st.one_of(
    st.text(st.characters(), max_size=60),
    st.lists(FRAGMENTS, max_size=25).map("".join),
    st.lists(FRAGMENTS, max_size=25).map(" ".join),
)


@given(ANY_TEXT)
@example("")
@example("a " * 700)
@example("(" * 700)
@example("a" * 5000 + " ,")
def test_any_string_gives_ordered_findings_inside_it(checker, text):
    end = 0
    for finding in checker.check(text, Options(enable={rule.id for rule in checker.rules})):
        assert end <= finding.start < finding.end <= len(text)
        assert "\ufffc" not in text[finding.start : finding.end]
        assert finding.message
        end = finding.end


@pytest.mark.parametrize(
    ("scope", "pattern"), [("phrase", '^ [ "gato" ]'), ("general", '[ "gato"(subject) ]')]
)
def test_phrases_are_found_when_a_pattern_reads_them(tmp_path, scope, pattern):
    (tmp_path / "gato.xml").write_text(
        f'<rules version="1"><rule id="gato" scope="{scope}"><pattern>{pattern}</pattern>'
        "<message>Gato.</message><explanation>Gato.</explanation>"
        '<example wrong="[Gato] mia." right="Cão mia."/></rule></rules>',
        encoding="utf-8",
    )
    findings = Checker([tmp_path]).check("Gato não gosta de um gato.")
    assert [(finding.rule, finding.start) for finding in findings] == [("gato", 0)]


def test_sentences_checked_together_give_what_they_give_alone():
    paragraphs = [
        f"Os {n} alunos saiu. Ela foi a escola, e não voltou voltou." for n in range(2, 70)
    ]
    checker, expected, offset = Checker(pipeline=pipeline(), cache_size=0), [], 0
    for text in paragraphs:
        expected += [(f.start + offset, f.rule, f.suggestions) for f in checker.check(text)]
        offset += len(text) + 1
    assert len(expected) > 2 * len(paragraphs)
    found = checker.check("\n".join(paragraphs))
    assert [(f.start, f.rule, f.suggestions) for f in found] == expected


def test_bug_in_the_analysis_costs_only_its_own_sentence(monkeypatch):
    tokenizer = pipeline().tokenizer
    tokenize = tokenizer.tokenize
    monkeypatch.setattr(tokenizer, "tokenize", lambda t: {}[t] if "azar" in t else tokenize(t))
    monkeypatch.delenv("APRUMO_STRICT")
    text = "O gato sumiu sumiu. Que azar azar. O cão voltou voltou."
    found = Checker(pipeline=pipeline()).check(text)
    assert [text[f.start : f.end] for f in found] == ["sumiu sumiu", "voltou voltou"]
