"""Put the errors that Brazilians make into annotated sentences, keeping the annotation true."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from dataclasses import replace
from random import Random

from aprumo.document import Sentence, Tag, Token
from aprumo.lexicon import Lexicon
from aprumo.training.corpus import Written, assemble, written_words

_OPPOSITE = {"Sing": "Plur", "Plur": "Sing", "Masc": "Fem", "Fem": "Masc"}
_INFLECTING = ("ADJ", "AUX", "DET", "NOUN", "VERB")
_CONFUSED = {"mas": "mais", "há": "a", "mal": "mau", "mau": "mal", "traz": "trás", "e": "é"}
_ARTICLE = "Definite=Def|Gender=Fem|Number=Sing|PronType=Art"
_MOTION = ("chegar", "ir", "retornar", "viajar", "vir", "voltar")
_TRIES = 40


class _Draft:
    """A sentence being changed. Heads are held as tokens, so words can come and go."""

    def __init__(self, sentence: Sentence, lexicon: Lexicon, random: Random) -> None:
        copies = [replace(token) for token in sentence.tokens]
        self.words = written_words(Sentence(sentence.text, copies))
        self.heads = {token: copies[token.head] if token.head >= 0 else None for token in copies}
        self.lexicon = lexicon
        self.random = random

    def pick(self, wanted: Callable[[Written], bool]) -> int | None:
        places = [at for at, word in enumerate(self.words) if wanted(word)]
        return self.random.choice(places) if places else None

    def respell(self, at: int, form: str) -> bool:
        """Change the last token of a written word, if a real contraction allows it."""
        word = self.words[at]
        token, text = word.tokens[-1], form
        if len(word.tokens) > 1:
            text = self.lexicon.contract(word.tokens[0].lower, form) or ""
        if not text or text.lower() == word.text.lower():
            return False
        token.form = _cased(form, token.form)
        token.lower = form.lower()
        self.words[at] = word._replace(text=_cased(text, word.text))
        return True

    def new_token(self, form: str, tag: Tag, head: Token | None, relation: str) -> Token:
        token = Token(form, 0, 0, form, tag=tag, lemma=form, relation=relation)
        self.heads[token] = head
        return token

    def finish(self) -> Sentence:
        tokens = [token for word in self.words for token in word.tokens]
        places = {token: at for at, token in enumerate(tokens)}
        for token in tokens:
            head = self.heads[token]
            token.head = places[head] if head else -1
        return assemble(self.words)

    def is_leaf(self, token: Token) -> bool:
        return self.heads[token] is not None and token not in self.heads.values()


def _cased(text: str, model: str) -> str:
    return text[:1].upper() + text[1:] if model[:1].isupper() else text


def _unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFD", text)
    return unicodedata.normalize("NFC", "".join(c for c in letters if c not in "\u0301\u0302"))


def _is_plain(word: Written) -> bool:
    return len(word.tokens) == 1 and word.text.isalpha() and word.tokens[0].tag.pos != "PROPN"


def _agreement(draft: _Draft) -> bool:
    at = draft.pick(lambda w: w.tokens[-1].tag.pos in _INFLECTING and w.text.isalpha())
    if at is None:
        return False
    token = draft.words[at].tokens[-1]
    has_free_gender = token.tag.gender and token.tag.pos != "NOUN"
    feature = "Gender" if has_free_gender and draft.random.random() < 0.4 else "Number"
    value = _OPPOSITE.get(token.tag.features.get(feature, ""))
    if not value or token.tag.person in ("1", "2"):
        return False
    tag = token.tag.changed(**{feature: value})
    forms = draft.lexicon.inflect(token.lemma, tag)
    if not forms or not draft.respell(at, forms[0]):
        return False
    token.tag = tag
    return True


def _lost_accent(draft: _Draft) -> bool:
    at = draft.pick(lambda w: _is_plain(w) and _unaccented(w.text) != w.text)
    return at is not None and draft.respell(at, _unaccented(draft.words[at].text))


def _stray_accent(draft: _Draft) -> bool:
    variants = draft.lexicon.accent_variants
    at = draft.pick(
        lambda w: _is_plain(w) and w.text.isascii() and len(w.text) > 2 and bool(variants(w.text))
    )
    return at is not None and draft.respell(at, draft.random.choice(variants(draft.words[at].text)))


def _confusion(draft: _Draft) -> bool:
    at = draft.pick(lambda w: _is_plain(w) and w.text.lower() in _CONFUSED)
    if at is None or (draft.words[at].text == "e" and draft.random.random() < 0.8):
        return False  # "e" is so common that it would crowd the others out
    return draft.respell(at, _CONFUSED[draft.words[at].text.lower()])


def _lost_crase(draft: _Draft) -> bool:
    at = draft.pick(lambda w: w.text.lower() in ("à", "às") and all(map(draft.is_leaf, w.tokens)))
    if at is None:
        return False
    word = draft.words[at]
    kept = word.tokens[-1 if word.text.endswith("s") else 0]
    kept.form = _cased(kept.lower, word.text)
    draft.words[at] = Written(kept.form, [kept], word.space_after)
    return True


def _stray_crase(draft: _Draft) -> bool:
    at = draft.pick(
        lambda w: w.text in ("a", "as") and w.tokens[0].relation in ("case", "mark", "det")
    )
    if at is None:
        return False
    word = draft.words[at]
    token = word.tokens[0]
    head = draft.heads[token]
    if token.relation == "det":
        tokens = [draft.new_token("a", Tag.of("ADP"), head, "case"), token]
    else:
        tokens = [token, draft.new_token("a", Tag.of("DET", _ARTICLE), head, "det")]
    draft.words[at] = Written("à" + word.text[1:], tokens, word.space_after)
    return True


def _lost_comma(draft: _Draft) -> bool:
    at = draft.pick(lambda w: w.text == "," and draft.is_leaf(w.tokens[0]))
    if not at:
        return False
    del draft.words[at]
    draft.words[at - 1] = draft.words[at - 1]._replace(space_after=True)
    return True


def _stray_comma(draft: _Draft) -> bool:
    """Writers put one where they would pause: before the verb, or before a complement."""
    at = draft.pick(lambda w: w.tokens[0].tag.pos in ("VERB", "AUX", "SCONJ", "ADP", "DET"))
    if not at:
        return False
    before, after = draft.words[at - 1], draft.words[at].tokens[0]
    if before.tokens[-1].tag.pos not in ("NOUN", "PROPN", "ADJ", "VERB"):
        return False
    if after.tag.pos == "ADP" and draft.random.random() < 0.8:
        return False
    # It hangs on the largest phrase that opens after it, or else closes before it.
    host = _largest_phrase(draft, after, lambda token: token.index >= after.index)
    head = draft.heads[host]
    if head is None or head.index > after.index:
        host = _largest_phrase(draft, before.tokens[-1], lambda token: token.index < after.index)
    comma = draft.new_token(",", Tag.of("PUNCT"), host, "punct")
    draft.words[at - 1 : at] = [before._replace(space_after=False), Written(",", [comma])]
    return True


def _largest_phrase(draft: _Draft, token: Token, on_side: Callable[[Token], bool]) -> Token:
    while (head := draft.heads[token]) and on_side(head):
        if not all(on_side(other) for other, its in draft.heads.items() if its is head):
            break
        token = head
    return token


def _typo(draft: _Draft) -> bool:
    at = draft.pick(lambda w: _is_plain(w) and len(w.text) > 4)
    if at is None:
        return False
    text = draft.words[at].text
    i = draft.random.randrange(1, len(text) - 1)
    slips = (text[i + 1], text[i] * 2 + text[i + 1], text[i + 1] + text[i])
    return draft.respell(at, text[:i] + draft.random.choice(slips) + text[i + 2 :])


_KINDS = {
    _agreement: 32,
    _lost_accent: 14,
    _stray_accent: 3,
    _confusion: 5,
    _lost_crase: 8,
    _stray_crase: 5,
    _lost_comma: 18,
    _stray_comma: 12,
    _typo: 8,
}


def with_past_of_ir(sentence: Sentence, lexicon: Lexicon, random: Random) -> Sentence:
    """A copy in which a verb of motion, if there is one, becomes "foi", "fomos" or the like.

    This is no error. In newspapers those forms nearly always belong to "ser", so a tagger that
    knows only newspapers misreads the everyday "ela foi ao mercado".
    """
    draft = _Draft(sentence, lexicon, random)
    at = draft.pick(lambda w: _is_plain(w) and w.tokens[0].lemma in _MOTION)
    if at is not None and (token := draft.words[at].tokens[0]).tag.mood == "Ind":
        tag = token.tag.changed(Tense="Past")
        forms = lexicon.inflect("ir", tag)
        if forms and draft.respell(at, forms[0]):
            token.lemma, token.tag = "ir", tag
    return draft.finish()


def with_homograph(sentence: Sentence, lexicon: Lexicon, random: Random) -> Sentence:
    """Often, a copy in which a lost accent leaves another real word, as "esta" for "está".

    These are the errors that most mislead a tagger, and `with_error` draws too few of them.
    """
    draft = _Draft(sentence, lexicon, random)

    def is_misleading(word: Written) -> bool:
        bare = _unaccented(word.text)
        return _is_plain(word) and bare != word.text and lexicon.knows(bare)

    at = draft.pick(is_misleading)
    # Writers keep the accent of "é" far more often, and a wrongly doubted "e" costs much.
    if at is not None and random.random() < (0.05 if len(draft.words[at].text) == 1 else 0.6):
        draft.respell(at, _unaccented(draft.words[at].text))
    return draft.finish()


def with_error(sentence: Sentence, lexicon: Lexicon, random: Random) -> Sentence:
    """A copy of the sentence with one error, or unchanged if none fits it."""
    draft = _Draft(sentence, lexicon, random)
    for kind in random.choices(list(_KINDS), list(_KINDS.values()), k=_TRIES):
        if kind(draft):
            break
    return draft.finish()


def with_errors_to_learn(sentence: Sentence, lexicon: Lexicon, random: Random) -> Sentence:
    """A copy to train on. Two errors a copy give twice the examples for the same training time."""
    for change in (with_past_of_ir, with_homograph, with_error, with_error):
        sentence = change(sentence, lexicon, random)
    return sentence
