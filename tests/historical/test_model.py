"""The shipped model, and the handling of running text."""

import lzma
import re
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aprumo.historical import Change, Normalizer, SpellingError
from aprumo.historical.letters import align, spellings
from aprumo.historical.normalizer import SHIPPED_MODEL
from aprumo.historical.sounds import sound
from aprumo.historical.tables import Tables
from aprumo.historical.text import batches
from aprumo.historical.words import match_case

UNSEEN = """leuaua>levava sospeytoso>suspeitoso pharmacia>farmácia cavalleyros>cavaleiros
admiraçoens>admirações chrystallino>cristalino escreuerlhe>escrever-lhe ortelão>hortelão"""


@pytest.mark.parametrize("pair", UNSEEN.split())
def test_words_that_are_not_exceptions(shipped, pair):
    old, modern = pair.split(">")
    assert shipped.normalize(old) == modern


def test_those_words_are_really_unseen():
    exceptions = Tables.load(SHIPPED_MODEL / "tables.json.xz").exceptions
    assert not exceptions.keys() & set(re.findall(r"(\w+)>", UNSEEN))


@pytest.mark.parametrize(
    ("old", "modern"),
    [
        ("o moinho esta fechado", "o moinho está fechado"),
        ("vendi esta caza", "vendi esta casa"),
        ("rogue por nos", "rogue por nós"),
        ("elle nos deu trigo", "ele nos deu trigo"),
    ],
)
def test_context_decides(shipped, old, modern):
    assert shipped.normalize(old) == modern


def test_case_punctuation_and_layout_stay(shipped):
    old = "  Elle,\tELLA\r\n\r\n«aquelle» (1712)…  \n"
    assert shipped.normalize(old) == "  Ele,\tELA\r\n\r\n«aquele» (1712)…  \n"


@pytest.mark.parametrize(
    "text",
    [
        "https://exemplo.pt/elle/caza",
        "elle.caza@exemplo.pt",
        "caza.txt",
        "Sr. M. 7bro 2ª",
        "Ex.mo",
        "λόγος 東京 😀",
        "ll" * 5000,
        "O fenômeno econômico preocupa os cientistas brasileiros.",
    ],
    ids=lambda text: text[:12],
)
def test_left_alone(shipped, text):
    assert shipped.normalize(text) == text


def test_a_word_cut_at_the_end_of_a_line_stays_cut(shipped, agreement):
    assert shipped.normalize("sospey-\n  tozo") == "suspei-\n  toso"
    assert agreement.normalize("assem-\r\nbléia") == "assem-\r\nbleia"
    assert agreement.normalize("micro-\nondas") == "micro-\nondas"


def test_decomposed_accents_stay_decomposed(shipped):
    old, modern = (unicodedata.normalize("NFD", t) for t in ("naõ tambem", "não também"))
    assert shipped.normalize(old) == modern


def test_changes_point_into_the_text(shipped):
    assert shipped.changes("— Ca\u00adza!") == [Change(2, 7, "Ca\u00adza", "Casa")]


@settings(max_examples=60)
@given(st.text() | st.text("aeuylqçõ̃İ-'.\n Q", max_size=30))
def test_only_words_change(shipped, text):
    done = 0
    for start, end, old, new in shipped.changes(text):
        assert done <= start < end and text[start:end] == old != new
        assert old[0].isalpha() and new and "\n" not in old + new
        done = end


@pytest.mark.parametrize(
    ("old", "modern", "cased"),
    [("Q", "que", "Que"), ("HE", "é", "É"), ("El-Rey", "el-rei", "El-Rei"), ("VMce", "vm", "VM")],
)
def test_match_case(old, modern, cased):
    assert match_case(modern, old) == cased


@given(st.text("aãblu-", min_size=1, max_size=9), st.text("aáblv-", max_size=9))
def test_an_alignment_spells_the_target(source, target):
    pieces = align(source, target)
    assert len(pieces) == len(source) and "".join(pieces) == target


@pytest.mark.parametrize(
    ("source", "target", "pieces"),
    [
        ("paguase", "pagasse", "p,a,g,,a,ss,e"),
        ("hallo", "alo", ",a,l,,o"),
        ("sperar", "esperar", "es,p,e,r,a,r"),
        ("darlhe", "dar-lhe", "d,a,r-,l,h,e"),
    ],
)
def test_a_change_is_put_on_the_letter_that_it_belongs_to(source, target, pieces):
    assert align(source, target) == pieces.split(",")


def test_spellings_come_best_first():
    options = [{"s": -0.1, "z": -2.1}, {"a": -0.1, "á": -0.6, "": -9.0}]
    assert spellings(options, 9, 5.0) == ["sa", "sá", "za", "zá"]


def test_old_and_modern_spellings_sound_alike():
    assert sound("philozophya") == sound("filosofia") != sound("fisiologia")


@pytest.mark.parametrize("unit", ["palavra ", "fim.\r\n", "\r\n", "x"])
def test_batches_are_bounded_and_lose_nothing(unit):
    text = unit * (200_000 // len(unit))
    found = list(batches([text[:7], text[7:]]))
    assert "".join(found) == text
    assert all(len(batch) < 40_000 and batch.endswith(unit) for batch in found)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"not xz", "damaged"),
        (lzma.compress(b"[]"), "not a spelling model"),
        (lzma.compress(b'{"format": "aprumo-spelling", "version": 9}'), "unknown model format 9"),
        (lzma.compress(b'{"format": "aprumo-spelling", "version": 1}'), "damaged"),
    ],
)
def test_a_faulty_model_is_refused(tmp_path, content, message):
    (tmp_path / "tables.json.xz").write_bytes(content)
    with pytest.raises(SpellingError, match=message):
        Normalizer.from_model(tmp_path)
