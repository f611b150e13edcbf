"""The daemon's tokeniser against Hugging Face's."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tokenizers import Tokenizer
from tokenizers.models import Unigram

from aprumo import resources
from aprumo.scoring.transformer.model import read_description
from aprumo.scoring.transformer.pieces import UNKNOWN, Pieces
from aprumo.scoring.transformer.scorer import FOLDER
from aprumo.scoring.transformer.words import split

KEPT = read_description(FOLDER)["pieces"]
PIECES, THEIRS = Pieces(KEPT), Tokenizer(Unigram(KEPT, UNKNOWN))
SNAPSHOTS = resources.RULES.parent / "tests" / "snapshots"
WORDS = sorted({w.text for p in SNAPSHOTS.glob("*.txt") for w in split(p.read_text("utf-8"))})


def score(numbers):
    return sum(KEPT[number][1] for number in numbers)


@given(st.text("abcdeilmnoprstuçãéôAÇ-'19", min_size=1, max_size=30), st.booleans())
def test_any_word_is_cut_as_well_as_the_library_cuts_it(word, spaced):
    ours, theirs = PIECES.encode(word, spaced), THEIRS.encode("▁" * spaced + word)
    assert "".join(KEPT[number][0] for number in ours) == "▁" * spaced + word
    assert score(ours) == pytest.approx(score(theirs.ids))


def test_unknown_characters_in_a_row_are_one_piece():
    assert PIECES.encode("語語語", spaced=False) == [UNKNOWN]


@pytest.mark.slow
def test_words_get_the_pieces_of_the_encoders_own_tokeniser():
    from aprumo.training.transformer.workspace import encoder_file

    path = encoder_file("tokenizer.json")
    original = Tokenizer.from_file(str(path))
    whole = Pieces(json.loads(path.read_text("utf-8"))["model"]["vocab"])
    expected = [original.encode(word, add_special_tokens=False) for word in WORDS]
    assert [whole.encode(word) for word in WORDS] == [found.ids for found in expected]
    shipped = [[KEPT[number][0] for number in PIECES.encode(word)] for word in WORDS]
    same = sum(ours == found.tokens for ours, found in zip(shipped, expected, strict=True))
    assert same > 0.98 * len(WORDS)  # the others need a piece that was not kept
