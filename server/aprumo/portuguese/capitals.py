"""Capital letters that are missing, or that have no reason to be there."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.patterns.tables import word_set
from aprumo.portuguese.detectors import (
    Context,
    Fix,
    Hit,
    Paragraph,
    paragraph_detector,
    sentence_detector,
)
from aprumo.portuguese.lists import word_list
from aprumo.portuguese.rewriting import capitalized

_AFTER_STOP = re.compile(r"([.?]) ([a-zà-ÿ][a-zà-ÿ-]*)(?![\w@/_(]|[.:)]\w|\))")
_LAST_WORD = re.compile(r"(?<![\w./\\-])[^\W\d_][^\W\d_-]{2,}$|\b(?:1[5-9]|20)\d\d$")
# A wrong encoding turns quotation marks into question marks.
_LOST_QUOTE = re.compile(r"(?<!\w)\?\w")
# After a question, these go on with the same sentence: "Vamos? disse ele."
_REPORTING = re.compile(
    r"pergunt|indag|question|exclam|grit|respond|retruc|murmur|suspir|pens|diss|diz|quis|repet"
)
# A run of questions or cries may be written as one sentence: "Quem bateu? quem viria tão tarde?"
_ANOTHER_QUESTION = re.compile(r"[^.!?]{0,200}[?!]")
_LINKS = word_list("ligam-nomes")
_LABELLED = word_list("antes-de-um-rotulo")
_KINDS = word_list("especies-de-nome")
_DAYS_AND_WORDS = ("dom", "ter")
_LANGUAGES = word_list("idiomas")
_BEFORE_A_DATE = word_list("antes-de-data")
_OPENING_CLASSES = word_set("ADP DET PRON CCONJ SCONJ ADV AUX VERB")
_CLOSED_CLASSES = word_set("ADP DET PRON CCONJ SCONJ")
_SPEECH_MARK = re.compile(r"[\"“”«»‘’'—–]")


@paragraph_detector
def after_full_stop(paragraph: Paragraph) -> Iterator[Hit]:
    text, lexicon = paragraph.text, paragraph.lexicon
    # In dialogue a question often runs on: "— Que quer? são coisas da vida."
    runs_on = "?" in text and (_LOST_QUOTE.search(text) or text.startswith("—"))
    for match in _AFTER_STOP.finditer(text):
        mark, word = match.groups()
        last = _LAST_WORD.search(text, max(match.start() - 40, 0), match.start())
        if not last or not lexicon.knows(word):
            continue
        if mark == ".":
            # What the dictionary lacks, or a short word with a capital, may be an abbreviation.
            plain = last[0].isdigit() or (lexicon.knows(last[0]) and not _is_short_name(last[0]))
            days = word in ("e", "a") and last[0] in _DAYS_AND_WORDS  # "fecha dom. e feriados"
            if not plain or days or lexicon.is_abbreviation(f"{last[0]}."):
                continue
        elif (
            _REPORTING.match(word)
            or last[0][0].isupper()
            or runs_on
            or _ANOTHER_QUESTION.match(text, match.start(2))
        ):
            continue
        yield Hit.of(Fix(*match.span(2), capitalized(word)))


def _is_short_name(word: str) -> bool:
    return len(word) < 5 and word.istitle()


@sentence_detector
def opening(context: Context) -> Iterator[Hit]:
    """A paragraph in lower case may be an item or a verse, so it must be a whole sentence."""
    tokens, place = context.tokens, context.place
    if not tokens or not place.opens_paragraph or place.block != "prose":
        return
    first = tokens[0]
    if not first.written.islower() or not first.readings or first.tag.pos in ("X", "PROPN"):
        return
    if len(tokens) < 4 or tokens[-1].form not in (".", "?", "!") or tokens[1].form in ".):=(":
        return
    if first.tag.pos == "ADP" and tokens[first.parts].written[0].isupper():
        return  # a byline or a dedication: "por Ana Lima"
    continues = first.lower in ("e", "ou", "que") or first.tag.verb_form in ("Inf", "Ger")
    root = next((token for token in tokens if token.head < 0), first)
    finite = any(token.tag.verb_form == "Fin" for token in (root, *root.children))
    if finite and not (continues and place.closes_paragraph):
        yield Hit.of(Fix(first.start, first.end, capitalized(first.written)))


@sentence_detector
def names(context: Context) -> Iterator[Hit]:
    tokens, text = context.tokens, context.sentence.text
    words = {token.lower for token in tokens}
    for table in context.tables["nomes"], context.tables["nomes-aprendidos"]:
        openers = (words & table.prefixes) | (words & table.rows.keys())
        for token in [token for token in tokens if token.lower in openers] if openers else ():
            end, key = max(table.find(tokens, token.index), default=(0, ""))
            if not key or token.parts > 1:
                continue
            start, stop, name = token.start, tokens[end - 1].end, table.rows[key][0]
            spelt = _with_capitals(text[start:stop], name)
            around = text[start - 1 : start] + text[stop : stop + 2].rstrip(". ")[:1]
            if spelt != text[start:stop] and not set(around) & set("./\\_@#="):
                yield Hit.of(Fix(start, stop, spelt))


def _with_capitals(written: str, name: str) -> str:
    """Each word that lacks the capital it has in `name` gets it. The others stay as written."""
    words, models = written.split(" "), name.split(" ")
    if len(words) != len(models):
        return written
    if words[0] in _KINDS and words[1:] == models[1:]:
        return written
    return " ".join(m if w.islower() else w for w, m in zip(words, models, strict=True))


@sentence_detector
def stray(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    marked = [t for t in tokens[1:] if t.written[0].isupper() and not t.part]
    # Many capitals make a title or a list of names.
    if not marked or 3 * len(marked) > len(tokens):
        return
    for token in marked:
        word, before = token.written.lower(), tokens[token.index - 1]
        if token.written not in (capitalized(word), word.title()):
            continue
        lowered = Fix(token.start, token.end, word)
        if before.form in (",", ";") and _opens_a_clause(context, token):
            stop = Fix(before.start, token.end, f". {token.written}")
            yield Hit.of(lowered, stop, rule="maiuscula-depois-de-virgula")
        elif _is_common_word(context, token) and _stands_alone(tokens, token):
            yield Hit.of(lowered, rule="maiuscula-indevida")


def _opens_a_clause(context: Context, token: Token) -> bool:
    """A word that cannot be a name, before another in lower case, outside any quotation."""
    tokens, word = context.tokens, token.written.lower()
    after = tokens[token.index + token.parts :][:3]
    if (
        token.index < 4
        or len(after) < 3
        or _SPEECH_MARK.search(context.sentence.text, 0, token.start)
    ):
        return False
    if any(t.written[0].isupper() or t.written[0].isdigit() for t in after[:2]):
        return False
    if token.tag.pos == "DET" and not any(t.tag.verb_form == "Fin" for t in tokens[token.index :]):
        return False  # with no verb to come, the article opens a title
    if sum(t.written[0].isupper() and tokens[t.index - 1].form == "," for t in tokens[1:]) > 2:
        return False  # a list of titles
    if context.sentence.text.count(";") > 1 or (
        after[0].tag.pos == "PUNCT" and token.tag.pos != "ADV"
    ):
        return False  # items run together, or one word of a title
    if context.lexicon.splits(word):
        return True
    classes = {reading.tag.pos for reading in token.readings}
    if "PROPN" in classes or (len(word) == 1 and after[0].tag.pos in ("PUNCT", "CCONJ")):
        return False
    return bool(classes & _CLOSED_CLASSES) or (
        token.tag.pos in _OPENING_CLASSES and not context.lexicon.is_rare(word)
    )


def _is_common_word(context: Context, token: Token) -> bool:
    tables, word = context.tables, token.lower
    before = context.tokens[token.index - 1]
    if word in tables["com-maiuscula-opcional"]:
        return False
    if word in tables["meses"] or word in tables["dias-da-semana"]:
        return before.lower in _BEFORE_A_DATE
    if word in _LANGUAGES:  # as school subjects they may have a capital
        return before.lemma == "falar"
    if word in tables["sempre-comuns"]:
        listed = before.form == "," and context.tokens[max(token.index - 2, 0)].written.islower()
        return listed or before.tag.pos not in ("PUNCT", "PROPN")
    if word not in tables["palavras-comuns"]:
        return False
    if before.tag.pos == "NOUN":
        return any(reading.tag.pos == "ADJ" for reading in token.readings) and _agree(before, token)
    return before.tag.pos == "DET" and _agree(before, token)


def _agree(one: Token, other: Token) -> bool:
    """In "a Folhas" or "o Estrela", the article belongs to a name."""
    return any(
        reading.tag.pos in ("NOUN", "ADJ")
        and reading.tag.number == one.tag.number
        and (not reading.tag.gender or not one.tag.gender or reading.tag.gender == one.tag.gender)
        for reading in other.readings
    )


def _stands_alone(tokens: Sequence[Token], token: Token) -> bool:
    """No capital, number or label near the token makes it part of a name."""
    before = tokens[token.index - 1]
    if before.lower in _LABELLED or (before.index > before.part and before.written[0].isupper()):
        return False
    if sum(other.form in '"“”«»' for other in tokens[: token.index]) % 2:
        return False
    earlier = [t for t in tokens[max(token.index - 3, 1) : token.index] if t.lower not in _LINKS]
    later = [t for t in tokens[token.index + 1 : token.index + 4] if t.lower not in _LINKS]
    if earlier and earlier[-1].written[0].isupper():
        return False
    following = tokens[token.index + 1 : token.index + 2]
    if before.form == "&" or (following and following[0].written[0].isdigit()):
        return False
    if following and following[0].form == "(" and later[1:] and later[1].written[0].isupper():
        return False  # an acronym, spelt out
    return not (later and later[0].written[0].isupper())
