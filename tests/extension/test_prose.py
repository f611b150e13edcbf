"""From Writer's paragraph to the daemon's text, and back."""

import xmlrpc.client

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo_writer.client import Finding
from aprumo_writer.prose import Kind, Mask, Prose, edits, field_masks, from_utf16, to_utf16

AWKWARD = st.text(st.sampled_from("ab é.,\n\r\t\x01\x04\x05\x07\x08\xad\u200b\ufff9😀"))
ANY_TEXT = AWKWARD | st.text(st.characters())


def finding(prose, marked, *suggestions):
    start = prose.text.index(marked)
    return Finding(start, start + len(marked), "regra", "tipo", "", "", suggestions, "error")


def underlined(source, marked, *suggestions):
    prose = Prose(source)
    found = prose.underlines([finding(prose, marked, *suggestions)])
    return [(source[each.start : each.end], *each.suggestions) for each in found]


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("cri\xadan\xadça", "criança"),
        ("prazo\u200b, e", "prazo, e"),
        ("prazo \u200b, e", "prazo \ufffc, e"),
        ("se \x01 for", "se \ufffc for"),
        ("o \x01prazo\x01 de", "o prazo de"),
        ("o \x04eles foi\x05 de", "o \ufffc de"),
        ("ver \x07REF x\x03Figura 1\x08.", "ver \ufffc."),
        ("um\rdois", "um\ndois"),
    ],
)
def test_what_is_not_prose_is_dropped_or_stood_in_for(source, text):
    assert Prose(source).text == text


def test_deleted_text_is_skipped_and_foreign_text_stood_in_for():
    prose = Prose("Eles não foi to town.", [Mask(5, 9, Kind.ABSENT), Mask(13, 20, Kind.OPAQUE)])
    assert prose.text == "Eles foi \ufffc."
    assert prose.pieces(0, 8) == [(0, 5), (9, 12)]
    assert prose.about_prose([finding(prose, "foi \ufffc")]) == []


@pytest.mark.parametrize(
    ("contents", "text"),
    [({"1", "1 de maio", "outro"}, "Em \ufffc, sim."), ((), "Em \ufffc de maio, sim.")],
)
def test_a_field_ends_where_its_text_does_or_else_with_its_first_word(contents, text):
    source = "Em \u200b1 de maio, sim."
    assert Prose(source, field_masks(source, [3], contents)).text == text


def test_a_comment_has_a_position_but_no_text():
    assert list(field_masks("Eles foi", [5], {"foi"})) == []


def test_a_suggestion_never_swallows_an_anchor_or_a_line_break():
    assert underlined("Eles\u200b foi lá", "Eles foi", "Eles foram") == [("foi", "foram")]
    assert underlined("os\nmenino ali", "os\nmenino", "o menino") == [("os", "o")]
    assert underlined("os\u200b menino", "os menino", "o menino", "os meninos") == [
        ("os\u200b menino",)
    ]
    assert underlined("😀 brin\xadcou\u200b", "brincou", "brincam") == [("brin\xadcou", "brincam")]


@given(ANY_TEXT)
def test_the_text_survives_xml_rpc_and_maps_back(source):
    prose = Prose(source)
    assert xmlrpc.client.loads(xmlrpc.client.dumps((prose.text,)).encode())[0] == (prose.text,)
    assert list(prose.positions) == sorted(set(prose.positions))
    for character, position in zip(prose.text, prose.positions, strict=True):
        assert character in (source[position], "\ufffc", "\n")


@given(ANY_TEXT, st.data())
def test_utf16_offsets_go_there_and_back(text, data):
    offset = data.draw(st.integers(0, len(text)))
    assert to_utf16(text, offset) == offset + sum(ord(c) > 0xFFFF for c in text[:offset])
    if not any("\ud800" <= c <= "\udfff" for c in text):
        assert from_utf16(text, to_utf16(text, offset)) == offset


@given(st.text("ab ,é"), st.text("ab ,é"), st.booleans())
def test_edits_lead_to_the_suggestion(old, new, whole_words):
    text = old
    for start, end, added in edits(old, new, whole_words):
        text = text[:start] + added + text[end:]
    assert text == new


def test_edits_leave_alone_what_does_not_change():
    assert edits("os menino", "os meninos", whole_words=True) == [(3, 9, "meninos")]
    assert edits("os menino", "os meninos", whole_words=False) == [(9, 9, "s")]
    assert edits("bem mas", "bem, mas", whole_words=True) == [(3, 3, ",")]
