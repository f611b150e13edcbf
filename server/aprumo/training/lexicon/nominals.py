"""Decides the class and the gender of each noun and adjective, and how sure the gender is.

A noun's gender comes from the first of these that has one: words.ini; prose that uses it with both
genders; the European list, unless Brazilian use contradicts it; the treebank, or its determiners in
the news; its ending. Nouns keep a gender even where the treebank gives none, so that "o foto" is
caught.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from aprumo.document import Tag
from aprumo.lexicon.store import RARE
from aprumo.training.lexicon.brazilian import Brazilian
from aprumo.training.lexicon.endings import Endings, merged_gender
from aprumo.training.lexicon.european import EITHER, FEMININE, MASCULINE, PAIR, European
from aprumo.training.lexicon.evidence import Evidence
from aprumo.training.lexicon.inflection import Accepted, Inflector, numbered
from aprumo.training.lexicon.lexeme import LISTED, Lexeme, Slot, band_for
from aprumo.training.lexicon.tables import Overrides

_NOUN, _ADJECTIVE = Tag.of("NOUN"), Tag.of("ADJ")
_LISTS = {"masculine": MASCULINE, "feminine": FEMININE, "either": EITHER}
_MASCULINE = re.compile("(?:[^ã]o|dor)$")
#: Adjectives that have one form for both genders, though "senhora" and "parenta" are words.
_COMMON_GENDER = ("e", "ior", "melhor", "menor", "color", "cortês", "hindu")


class Nominals:
    """Weighs our lists, the corpora, the European list and the word's ending, in that order."""

    def __init__(
        self, brazilian: Brazilian, european: European, evidence: Evidence, overrides: Overrides
    ) -> None:
        self._brazilian = brazilian
        self._european = european
        self._evidence = evidence
        self._overrides = overrides
        self._endings = Endings(european)
        self._inflector = Inflector(
            overrides.pairs("inflection", "plurals"), overrides.pairs("inflection", "feminines")
        )
        self._listed = {
            word: gender
            for section in ("nouns", "loanwords")
            for name, gender in _LISTS.items()
            for word in overrides.words(section, name)
        }
        self._loanwords = {w for name in _LISTS for w in overrides.words("loanwords", name)}
        self._treebank: dict[tuple[str, str], Counter[Tag]] = defaultdict(Counter)
        for readings in evidence.readings.values():
            for reading, count in readings.items():
                if "Abbr" not in reading.tag.features:
                    self._treebank[reading.lemma, reading.tag.pos][reading.tag] += count

    def lexemes(self) -> Iterator[Lexeme]:
        """Every noun and adjective."""
        yield from self._fixed_number()
        brazilian, european = self._brazilian, self._european
        attested = {
            word
            for word in self._evidence.frequency
            if word in brazilian and self._is_unlisted_noun(word)
        }
        attested |= {w for w, pos in self._treebank if pos in ("NOUN", "ADJ") and w in brazilian}
        words = {word for word in brazilian.nominals if "-" not in word}
        words |= attested | european.nouns.keys() | european.adjectives | self._listed.keys()
        words |= self._overrides.words("adjectives", "listed").keys()
        words -= self._overrides.words("nouns", "invariable").keys()
        for word in sorted(words):
            base = european.nouns.get(word.removesuffix("inha") + "a", {FEMININE})
            if word.endswith("inha") and word not in european.nouns and base != {FEMININE}:
                continue  # "esqueminha" gets the gender of "esquema", at run time
            accepted = self._accepted(word)
            if "-" in word and word not in brazilian.nominals and word not in self._listed:
                yield from self._compound(word)
                continue
            adjectives = list(self._adjective(word, accepted))
            yield from adjectives
            yield from self._noun(word, accepted, bool(adjectives))

    def _accepted(self, word: str) -> Accepted:
        return Accepted(self._brazilian.nominals.get(word, ()), self._brazilian)

    def _is_unlisted_noun(self, word: str) -> bool:
        """A word that the prose uses as a noun, and that is not just another word's form."""
        evidence = self._evidence
        if word.endswith(("s", "r", "inho", "inha")) or not self._used_as_noun([word]):
            return False
        tagged = evidence.classes[word].total() if word in evidence.classes else 0
        masculines = self._masculines(word) if word.endswith(("a", "ã")) else set()
        paired = any(PAIR in self._european.nouns.get(other, ()) for other in masculines)
        return not paired and evidence.tagged(word, "NOUN") >= 0.05 * tagged

    def _fixed_number(self) -> Iterator[Lexeme]:
        for word in self._overrides.words("nouns", "invariable"):
            gender = self._listed.get(word) or merged_gender(
                self._european.nouns.get(word, {MASCULINE})
            )
            tag = _NOUN.changed(Gender="" if gender == EITHER else gender)
            yield Lexeme(word, ((word, tag),), LISTED)
        for name in ("masculine", "feminine"):
            tag = _NOUN.changed(Gender=_LISTS[name], Number="Plur")
            for word in self._overrides.words("nouns", f"{name} plural"):
                yield Lexeme(word, ((word, tag),), LISTED)
        for word in self._overrides.words("adjectives", "ordinals"):
            tag = _ADJECTIVE.changed(NumType="Ord")
            slots = self._inflector.slots(word, tag, PAIR, Accepted((word[:-1] + "a",), ()))
            yield Lexeme(word, tuple(slots), LISTED)

    def _compound(self, word: str) -> Iterator[Lexeme]:
        """A hyphenated noun whose plural the Brazilian list has as an entry of its own."""
        listed = word in self._european.nouns or (word, "NOUN") in self._treebank
        if (
            not listed
            or word.startswith(("ex-", "vice-", "anti-"))
            or word in self._european.adjectives
        ):
            return
        first, _, rest = word.partition("-")
        middle, hyphen, last = rest.rpartition("-")
        firsts = self._inflector.plurals(first, self._accepted(first))
        lasts = self._inflector.plurals(last, self._accepted(last))
        spellings = [f"{a}-{middle}{hyphen}{b}" for a in (*firsts, first) for b in (*lasts, last)]
        plurals = [form for form in spellings if form != word and form in self._brazilian]
        gender, sure = self._gender(word, [word, *plurals])
        tag = _NOUN.changed(Gender={PAIR: MASCULINE, EITHER: ""}.get(gender, gender))
        slots = numbered(word, plurals, tag)
        if not plurals and not word.endswith("s"):
            slots = [(word, tag.changed(Number="Sing"))]
        if sure:  # otherwise the compound's first noun is a better guide, at run time
            yield self._lexeme(word, slots, True, False)

    def _adjective(self, word: str, accepted: Accepted) -> Iterator[Lexeme]:
        has_feminine = self._inflector.feminine(word, accepted.own) is not None
        vouched = self._is_listed_adjective(word)
        if not vouched and not self._looks_like_adjective(word, has_feminine):
            return
        paired = word.endswith(("o", "ês", "eu", "dor", "tor", "sor", "ol", "om", "au", "ru", "nu"))
        paired = paired or word in self._european.paired or has_feminine
        if re.search("[^ã]o$", word):
            accepted = Accepted((*accepted.own, word[:-1] + "a"), self._brazilian)
        paired = paired and not word.endswith(_COMMON_GENDER)
        paired = paired and self._inflector.feminine(word, accepted) is not None
        slots = self._inflector.slots(word, _ADJECTIVE, PAIR if paired else EITHER, accepted)
        # A word with no feminine may be a noun or a verb form: "acidente", "encarte".
        typical = has_feminine or word.endswith(("al", "vel", "ense", "ista"))
        seen = self._evidence.frequency[word] or self._evidence.frequency[slots[-1][0]] in (1, 2, 3)
        yield self._lexeme(word, slots, vouched or bool(typical and seen), not (vouched or paired))

    def _is_listed_adjective(self, word: str) -> bool:
        if word in self._overrides.words("adjectives", "ordinals"):
            return False
        if word in self._overrides.words("adjectives", "listed"):
            return True
        if word.endswith(("a", "ã")) and self._masculines(word) & self._european.adjectives:
            return False
        if word in self._european.adjectives or (word, "ADJ") in self._treebank:
            return True
        tagged = self._evidence.tagged(word, "ADJ")
        often = tagged >= max(2, 0.1 * self._evidence.tagged(word, "NOUN"))
        return often and (word.endswith("ista") or not word.endswith(("a", "ã")))

    def _looks_like_adjective(self, word: str, has_feminine: bool) -> bool:
        if word in self._overrides.words("adjectives", "ordinals"):
            return False
        if word in self._european.nouns:
            # The European list has many an adjective only as a noun.
            if word.endswith(("ico", "ivo", "oso")):
                return has_feminine
            if word.endswith(("al", "ante", "ente")):
                return self._evidence.tagged(word, "ADJ") > 0
            return word.endswith(("vel", "ense", "ista"))
        if word.endswith("o") or (
            word.endswith(("a", "ã")) and word not in self._brazilian.nominals
        ):
            return has_feminine
        return has_feminine or self._endings.suggests(word, "ADJ")

    @staticmethod
    def _masculines(word: str) -> set[str]:
        """The words of which this one could be the feminine."""
        return {word[:-1] + "o", word[:-1], word + "o", word[:-3] + "ês"}

    def _noun(self, word: str, accepted: Accepted, is_adjective: bool) -> Iterator[Lexeme]:
        european = self._european
        foreign = word in self._loanwords
        plurals = self._inflector.plurals(word, accepted)
        if foreign and word not in self._overrides.pairs("inflection", "plurals"):
            plurals = [word + "s"]
        own = accepted.own if word in self._brazilian.nominals else self._paired(word)
        feminine = self._inflector.feminine(word, own)
        # "país" is no evidence for "paí".
        forms = [word, *(form for form in plurals if form not in european.nouns)]
        vouched = word in self._listed or word in european.nouns or (word, "NOUN") in self._treebank
        vouched = vouched or (word in self._evidence.frequency and self._used_as_noun(forms))
        only_adjective = word in european.adjectives or not self._endings.suggests(word, "NOUN")
        if is_adjective and only_adjective and not vouched:
            return
        gender, sure = self._gender(word, forms)
        if is_adjective and gender in (MASCULINE, FEMININE) and self._may_be_either(word, forms):
            sure = False
        if feminine and gender == MASCULINE and feminine not in european.nouns:
            gender = PAIR if not word.endswith("e") or word == "mestre" else gender
        if word in self._overrides.pairs("inflection", "feminines"):
            gender = PAIR
        if foreign:
            tags = self._treebank.get((word, "NOUN"), ())
            settled = bool(tags) and not any("Foreign" in tag.features for tag in tags)
            tag = _NOUN.changed(
                Foreign="" if settled else "Yes", Gender="" if gender == EITHER else gender
            )
            slots = numbered(word, plurals, tag)
        else:
            slots = self._inflector.slots(word, _NOUN, gender, accepted)
        if gender == EITHER:
            # Where the treebank marks a gender on such a noun, the tagger must be able to as well.
            marked = self._treebank.get((word, "NOUN"), Counter())
            for usual in (MASCULINE, FEMININE):
                if sum(n for tag, n in marked.items() if tag.gender == usual) > marked.total() / 2:
                    slots += [(form, tag.changed(Gender=usual)) for form, tag in slots]
        yield self._lexeme(word, slots, vouched, not sure)

    def _may_be_either(self, word: str, forms: list[str]) -> bool:
        """An adjective of both genders can be a noun of both, unless use has settled on one."""
        if word in self._listed or word.endswith(("o", "or", "ês", "eu")):
            return False
        low, high = sorted(
            sum(self._evidence.heading[f, g] for f in forms) for g in (MASCULINE, FEMININE)
        )
        return high < 4 or low > 0.03 * high

    def _paired(self, word: str) -> tuple[str, ...]:
        """The feminine of a word that has no entry of its own, if the treebank shows one."""
        genders = {tag.gender for tag in self._treebank.get((word, "NOUN"), ())}
        return (word.removesuffix("o") + "a",) if FEMININE in genders else ()

    def _used_as_noun(self, forms: list[str]) -> bool:
        evidence = self._evidence
        heads = sum(evidence.heading[f, gender] for f in forms for gender in (MASCULINE, FEMININE))
        uses = sum(evidence.frequency[form] for form in forms)
        return heads >= max(1 + (uses > 3), 0.01 * uses) or evidence.tagged(forms[0], "NOUN") >= 3

    def _gender(self, word: str, forms: list[str]) -> tuple[str, bool]:
        """The gender of a noun, and whether it is known."""
        if word in self._listed:
            return self._listed[word], True
        evidence = self._evidence
        # An adjective may stand between a determiner and a noun of any gender.
        counts = evidence.heading if word in self._european.adjectives else evidence.determined
        masculine, feminine = (sum(counts[f, g] for f in forms) for g in (MASCULINE, FEMININE))
        low, high = sorted((masculine, feminine))
        used = MASCULINE if masculine > feminine else FEMININE
        heads = min(sum(evidence.heading[f, g] for f in forms) for g in (MASCULINE, FEMININE))
        if heads and low >= 2 and low >= 0.04 * high and not word.endswith(("o", "or")):
            return EITHER, True
        marked = {tag.gender or EITHER for tag in self._treebank.get((word, "NOUN"), ())}
        suggested, sure = self._endings.gender(word)
        if word in self._european.nouns:
            gender = merged_gender(self._european.nouns[word])
            if gender in (MASCULINE, FEMININE) and gender != used and high > low:
                # Brazil may use it otherwise: believe many uses, and doubt on a few.
                return (used, True) if high >= 5 and not low else (gender, False)
            if gender == EITHER and marked == {used} and high >= 10 and not low:
                return used, not word.endswith(("ista", "nte"))
            # With no use to confirm it, a gender that defies a telling ending may be a misprint.
            return gender, bool(high) or not (sure and {gender, suggested} == {MASCULINE, FEMININE})
        # The treebank files "goiana" under "goiano", even if it never has the masculine.
        if marked == {MASCULINE, FEMININE} or (marked == {FEMININE} and _MASCULINE.search(word)):
            return PAIR, True
        if EITHER in marked or (suggested == EITHER and not marked and high < 10):
            return EITHER, True
        if marked and (high < 3 or used in marked):
            return marked.pop(), True
        if high > low:
            return used, not low and (high >= 3 or used == suggested)
        return suggested, sure and "-" not in word

    def _lexeme(self, word: str, slots: list[Slot], vouched: bool, guessed: bool) -> Lexeme:
        count = sum(self._evidence.frequency[form] for form in {form for form, _ in slots})
        band = band_for(count) if vouched else RARE
        return Lexeme(word, tuple(slots), band, guessed, self._brazilian.parents.get(word, ""))
