import lzma
from random import Random

import pytest

from aprumo import lexicon
from aprumo.training.corpus import CorpusError, read_corpus
from aprumo.training.portuguese_errors import with_error
from aprumo.training.stages import derived

CONLLU = """\
# text = Gosto do mar.
1\tGosto\tgostar\tVERB\t_\tVerbForm=Fin\t0\troot\t_\t_
2-3\tdo\t_\t_\t_\t_\t_\t_\t_\t_
2\tde\tde\tADP\t_\t_\t4\tcase\t_\t_
3\to\to\tDET\t_\tGender=Masc\t4\tdet\t_\t_
4\tmar\tmar\tNOUN\t_\t_\t1\tobl\t_\tSpaceAfter=No
5\t.\t.\tPUNCT\t_\t_\t1\tpunct\t_\t_
"""


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.conllu", CONLLU.encode()),
        ("a.CONLLU", CONLLU.replace("\n", "\r\n").encode("utf-16")),
        ("a.conllu.xz", lzma.compress(CONLLU.encode())),
    ],
    ids=["plain", "windows", "compressed"],
)
def test_conllu_gives_text_tags_and_tree(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    [sentence] = read_corpus(tmp_path / name)
    assert sentence.text == "Gosto do mar."
    assert [token.head for token in sentence.tokens] == [-1, 3, 3, 0, 0]
    assert (sentence.tokens[2].written, sentence.tokens[2].tag.gender) == ("do", "Masc")
    assert derived.chunk_labels(sentence.tokens) == ["B-VP*", "O", "B-NP", "I-NP*", "O"]


def test_word_tag_text_gives_tags(tmp_path):
    (tmp_path / "a.txt").write_text("1/2/NUM maçã/NOUN|Gender=Fem\n\nOi/INTJ\n", encoding="utf-8")
    first, second = read_corpus(tmp_path / "a.txt")
    assert [(t.form, t.tag.pos, t.tag.gender) for t in first.tokens] == [
        ("1/2", "NUM", ""),
        ("maçã", "NOUN", "Fem"),
    ]
    assert second.text == "Oi"


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.txt", "bom/ADJ\nbom dia/NOUN", "a.txt:2: 'bom' is not word/TAG"),
        ("a.txt", "\n", "no sentence"),
        ("a.conllu", CONLLU.replace("mar\tNOUN", "mar NOUN"), "a.conllu:6: .*10 columns"),
        ("a.conllu", CONLLU.replace("\t1\tobl", "\t9\tobl"), "a.conllu:2: .*head"),
        ("a.conllu", CONLLU.replace("\t1\tobl", "\tx\tobl"), "a.conllu:2: "),
        ("a.conllu", CONLLU.replace("5\t.", "7\t."), "word 5 is numbered 7"),
        ("a.conllu.xz", CONLLU, "a.conllu.xz: "),
    ],
)
def test_a_faulty_corpus_is_refused_with_line_and_cause(tmp_path, name, content, message):
    (tmp_path / name).write_text(content, encoding="utf-8")
    with pytest.raises(CorpusError, match=message):
        read_corpus(tmp_path / name)


def test_an_injected_error_changes_the_text_and_keeps_the_tree(treebank):
    def skeleton(sentence):
        words = [t for t in sentence.tokens if t.relation not in ("punct", "det", "case")]
        return [(t.lemma, t.relation, t.head >= 0 and sentence.governor(t).lemma) for t in words]

    random = Random(3)
    for sentence in read_corpus(treebank) * 5:
        before = skeleton(sentence)
        wrong = with_error(sentence, lexicon.load(), random)
        assert wrong.text != sentence.text
        assert skeleton(wrong) == before == skeleton(sentence)
        assert all(wrong.text[t.start : t.end] == t.written for t in wrong.tokens)
