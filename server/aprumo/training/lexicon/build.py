"""Gathers every source into one list of words and compiles it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from aprumo.document import Tag
from aprumo.lexicon.store import RARE
from aprumo.lexicon.tables import rows
from aprumo.training.lexicon.brazilian import Brazilian, prefixed, read_brazilian
from aprumo.training.lexicon.european import European, read_european
from aprumo.training.lexicon.evidence import Evidence
from aprumo.training.lexicon.guesser import learn_guesses
from aprumo.training.lexicon.hunspell import WordList
from aprumo.training.lexicon.lexeme import LISTED, Lexeme, Slot, band_for
from aprumo.training.lexicon.nominals import Nominals
from aprumo.training.lexicon.pruning import Pruner
from aprumo.training.lexicon.tables import Overrides, closed_classes
from aprumo.training.lexicon.verbs import Conjugator, participle
from aprumo.training.lexicon.writer import compile_lexicon

_AUXILIARIES = ("ser", "estar", "ter", "haver", "ir", "vir")
#: The Brazilian list has these finite forms as entries, with a conjugation's flags.
_NOT_INFINITIVES = ("for", "aprouver")
#: Participles that are never adjectives.
_ONLY_VERBAL = ("ser", "estar", "ter", "haver", "ir", "poder")


def build_lexicon(dictionaries: Path, word_lists: Path, evidence: Evidence) -> bytes:
    """The compiled lexicon."""
    tables = dictionaries / "lexicon"
    overrides = Overrides(tables / "words.ini")
    excluded = set(overrides.words("excluded", "words"))
    inflected = set(overrides.words("excluded", "inflected"))
    brazilian = read_brazilian(
        WordList(word_lists, "pt_BR"), evidence.frequency, excluded, inflected
    )
    european = read_european(WordList(word_lists, "pt_PT"), brazilian)
    closed = list(closed_classes(tables / "closed.tsv"))
    nominals = list(Nominals(brazilian, european, evidence, overrides).lexemes())
    conjugations = _conjugations(brazilian, tables)
    others = [*closed, *_adverbs(brazilian, european, evidence, closed), *nominals]
    uses = _verb_uses(conjugations, others, evidence)
    verbs = list(_verbs(conjugations, uses, european))
    lexemes = [*_without_participles(others, verbs, evidence), *verbs]
    lexemes += _unclassed(brazilian, lexemes, closed)
    contractions = [row for _, row in rows(dictionaries / "contractions.tsv")]
    never_whole = {row[0] for row in contractions if "whole" not in "".join(row[3:])}
    hidden = Pruner(evidence, uses, overrides).hidden(lexemes, never_whole)
    return compile_lexicon(lexemes, hidden, learn_guesses(lexemes))


def _conjugations(brazilian: Brazilian, tables: Path) -> dict[str, list[Slot]]:
    conjugator = Conjugator(tables / "verbs.ini")
    found = {
        verb: conjugator.conjugate(verb, accepted, brazilian)
        for verb, accepted in brazilian.verbs.items()
        if verb.endswith(("ar", "er", "ir", "or", "ôr")) and verb not in _NOT_INFINITIVES
    }
    for verb, (prefix, base) in brazilian.prefixed_verbs.items():
        if verb not in found and base in found:
            found[verb] = [(prefixed(prefix, form), tag) for form, tag in found[base]]
    # The list has "pôr" as "por", so that it can take prefixes.
    if found.pop("por", None):
        found["pôr"] = conjugator.conjugate("pôr", brazilian, brazilian)
    for _, (verb, short) in rows(tables / "participles.tsv"):
        if verb in found:
            found[verb] += participle(short)
    return found


def _verb_uses(
    conjugations: dict[str, list[Slot]], others: list[Lexeme], evidence: Evidence
) -> Counter[str]:
    """How often each verb is used, counting only the forms that no other word has."""
    owners = Counter(f for lexeme in others for f, _ in lexeme.slots if lexeme.band != RARE)
    seen = {
        verb: {form for form, _ in slots if form in evidence.frequency}
        for verb, slots in conjugations.items()
    }
    owners.update(form for forms in seen.values() for form in forms)
    uses = Counter(
        {
            v: sum(evidence.frequency[f] for f in forms if owners[f] == 1)
            for v, forms in seen.items()
        }
    )
    for readings in evidence.readings.values():
        uses.update(r.lemma for r in readings.elements() if r.tag.pos in ("VERB", "AUX"))
    return uses


def _verbs(
    conjugations: dict[str, list[Slot]], uses: Counter[str], european: European
) -> Iterator[Lexeme]:
    for verb, slots in sorted(conjugations.items(), key=lambda item: (-uses[item[0]], item[0])):
        band = band_for(uses[verb]) if verb in european.verbs or uses[verb] >= 2 else RARE
        if verb in _AUXILIARIES:
            active = [(f, t) for f, t in slots if t.gender != "Fem" and "Voice" not in t.features]
            yield Lexeme(verb, tuple((f, Tag.of("AUX", t.feats)) for f, t in active), band)
        yield Lexeme(verb, tuple(slots), band)
        if verb not in _ONLY_VERBAL:
            participles = [s for s in slots if s[1].verb_form == "Part" and len(s[1].features) == 3]
            for start in range(0, len(participles), 4):
                forms = [(f, Tag.of("ADJ", t.feats)) for f, t in participles[start : start + 4]]
                yield Lexeme(forms[0][0], tuple(forms), band, parent=verb)


def _without_participles(
    lexemes: list[Lexeme], verbs: list[Lexeme], evidence: Evidence
) -> Iterator[Lexeme]:
    """Drop the plain adjectives that repeat a participle, unless the treebank has them so."""
    bands = {v.lemma: v.band for v in reversed(verbs) if v.slots[0][1].pos == "ADJ"}
    plain = {
        reading.lemma
        for readings in evidence.readings.values()
        for reading in readings
        if reading.tag.pos == "ADJ" and not reading.tag.verb_form
    }
    for lexeme in lexemes:
        repeated = lexeme.slots[0][1].pos == "ADJ" and lexeme.lemma in bands
        outranked = repeated and (bands[lexeme.lemma] != RARE or lexeme.band == RARE)
        if not outranked or lexeme.lemma in plain or lexeme.band == LISTED:
            yield lexeme


def _adverbs(
    brazilian: Brazilian, european: European, evidence: Evidence, closed: list[Lexeme]
) -> Iterator[Lexeme]:
    taken = {form for lexeme in closed for form, _ in lexeme.slots}
    regular = {word for word in brazilian.bare if word.endswith("mente")}
    regular |= {w for w in evidence.frequency if w.endswith("mente") and w in brazilian}
    regular -= european.nouns.keys() | european.adjectives  # "semente", "clemente"
    regular -= {w for w in regular if w[:-1] + "ar" in brazilian.verbs}  # "aumente"
    for word in sorted((european.adverbs | regular) - taken):
        yield Lexeme(word, ((word, Tag.of("ADV")),), band_for(evidence.frequency[word]))


def _unclassed(brazilian: Brazilian, lexemes: list[Lexeme], closed: list[Lexeme]) -> list[Lexeme]:
    """The names, and the words that are listed with no sign of their class."""
    rest = brazilian.bare.union(brazilian.nominals, *brazilian.nominals.values())
    rest.difference_update(form for lexeme in lexemes for form, _ in lexeme.slots)
    names = brazilian.names - {form for lexeme in closed for form, _ in lexeme.slots}
    unclassed, name = Tag.of("X"), Tag.of("PROPN")
    return [Lexeme(word, ((word, unclassed),), RARE) for word in sorted(rest)] + [
        Lexeme(word, ((word, name),), RARE) for word in sorted(names)
    ]
