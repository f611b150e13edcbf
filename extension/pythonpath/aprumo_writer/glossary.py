"""The daemon's analysis of a sentence, in the words of a Brazilian school grammar."""

from __future__ import annotations

import unicodedata
from typing import Any, Iterator, Mapping, Sequence

from aprumo_writer.review import readable

Struct = Mapping[str, Any]

TERM_COLUMNS = ("Oração", "Função", "Termo")
WORD_COLUMNS = ("Palavra", "Classe", "Forma básica", "Flexão")

_CLASSES = {
    "ADJ": "adjetivo",
    "ADP": "preposição",
    "ADV": "advérbio",
    "AUX": "verbo",
    "CCONJ": "conjunção",
    "DET": "pronome",
    "INTJ": "interjeição",
    "NOUN": "substantivo",
    "NUM": "numeral",
    "PRON": "pronome",
    "PROPN": "nome próprio",
    "PUNCT": "pontuação",
    "SCONJ": "conjunção",
    "SYM": "símbolo",
    "VERB": "verbo",
}
# In the order in which they are said.
_FEATURES = {
    "VerbForm=Inf": "infinitivo",
    "VerbForm=Ger": "gerúndio",
    "VerbForm=Part": "particípio",
    "Person=1": "1ª pessoa",
    "Person=2": "2ª pessoa",
    "Person=3": "3ª pessoa",
    "Gender=Masc": "masculino",
    "Gender=Fem": "feminino",
    "Number=Sing": "singular",
    "Number=Plur": "plural",
    "Tense=Pres": "presente",
    "Tense=Past": "pret. perfeito",
    "Tense=Imp": "pret. imperfeito",
    "Tense=Pqp": "pret. mais-que-perfeito",
    "Tense=Fut": "futuro",
    "Mood=Cnd": "futuro do pretérito",
    "Mood=Sub": "subjuntivo",
    "Mood=Imp": "imperativo",
}
_FUNCTIONS = {
    "nsubj": "sujeito",
    "nsubj:pass": "sujeito",
    "csubj": "sujeito (oração)",
    "obj": "objeto direto",
    "ccomp": "objeto direto (oração)",
    "iobj": "objeto indireto",
    "obl:agent": "agente da passiva",
    "obl": "adjunto ou complemento",
    "advmod": "adjunto adverbial",
    "advcl": "adjunto adverbial (oração)",
    "vocative": "vocativo",
}
_HELPERS = ("aux", "aux:pass", "cop")
_MODIFIERS = ("det", "amod", "nmod", "nummod", "case", "flat", "compound", "appos", "acl", "fixed")
# The trees do not tell an indirect object from an adjunct, but after these verbs it is an object.
_GOVERNED = {
    "a": "agradar agradecer assistir atribuir dar dedicar dizer emprestar entregar enviar informar "
    "obedecer oferecer pagar pedir perdoar pertencer referir responder visar",
    "com": "concordar contar lidar simpatizar sonhar",
    "de": "carecer cuidar depender desistir discordar dispor duvidar esquecer gostar lembrar "
    "necessitar participar precisar tratar",
    "em": "acreditar confiar consistir crer insistir pensar resultar",
    "por": "ansiar optar zelar",
}


def sentence_at(sentences: Sequence[Struct], before_cursor: str) -> Struct:
    """The sentence that the cursor is in, or has just left."""
    remaining = _weight(before_cursor) + before_cursor[-1:].isspace()
    for sentence in sentences:
        remaining -= _weight(sentence["text"])
        if remaining <= 0:
            return sentence
    return sentences[-1]


def _weight(text: str) -> int:
    # The daemon's sentences are composed and trimmed, so their offsets are not the paragraph's.
    return len("".join(unicodedata.normalize("NFC", text).split()))


def words(sentence: Struct) -> list[tuple[str, ...]]:
    """A row for each word, under `WORD_COLUMNS`."""
    rows: list[tuple[str, ...]] = []
    for token in sentence["tokens"]:
        features = token["features"].split("|")
        word = token["form"]
        if word != token["written"]:
            word += f" ({token['written']})"
        kind = "artigo" if "PronType=Art" in features else _CLASSES.get(token["class"], "outra")
        inflection = ", ".join(name for key, name in _FEATURES.items() if key in features)
        if token["class"] != "PUNCT":
            rows.append((readable(word), kind, readable(token["lemma"]), inflection))
    return rows


def terms(sentence: Struct) -> list[tuple[str, ...]]:
    """A row for each term of each clause, under `TERM_COLUMNS`."""
    tokens = sentence["tokens"]
    heads = [at for at in range(len(tokens)) if _is_predicate(tokens, at)]
    return [
        (f"{number}ª", function, _text(sentence, indexes))
        for number, head in enumerate(heads, 1)
        for function, indexes in sorted(_clause(tokens, head), key=lambda term: min(term[1]))
    ]


def _children(tokens: Sequence[Struct], head: int) -> dict[int, str]:
    return {at: token["relation"] for at, token in enumerate(tokens) if token["head"] == head}


def _subtree(tokens: Sequence[Struct], head: int) -> list[int]:
    return [head, *(at for child in _children(tokens, head) for at in _subtree(tokens, child))]


def _is_predicate(tokens: Sequence[Struct], at: int) -> bool:
    is_verb = tokens[at]["class"] in ("VERB", "AUX") and tokens[at]["relation"] not in _HELPERS
    return is_verb or "cop" in _children(tokens, at).values()


def _clause(tokens: Sequence[Struct], head: int) -> Iterator[tuple[str, list[int]]]:
    children = _children(tokens, head)
    helpers = [at for at, relation in children.items() if relation in _HELPERS]
    if "cop" in children.values():
        # In these trees the predicative governs its clause, the linking verb included.
        own = [at for at in children if _completes_predicative(tokens, at, helpers[0])]
        yield "verbo de ligação", helpers
        yield (
            "predicativo do sujeito",
            [head, *(at for each in own for at in _subtree(tokens, each))],
        )
        children = {at: relation for at, relation in children.items() if at not in own}
    else:
        yield "locução verbal" if helpers else "verbo", [*helpers, head]
    for at in children:
        function = _function(tokens, at, "obj" in children.values())
        if function:
            yield function, _subtree(tokens, at)


def _completes_predicative(tokens: Sequence[Struct], at: int, verb: int) -> bool:
    relation = tokens[at]["relation"]
    if relation in ("conj", "obl", "advmod"):
        return at > verb and not _is_predicate(tokens, at)
    return relation.split(":")[0] in _MODIFIERS


def _function(tokens: Sequence[Struct], at: int, has_object: bool) -> str:
    relation = tokens[at]["relation"]
    if relation == "xcomp" and not _is_predicate(tokens, at):
        return "predicativo do objeto" if has_object else "predicativo do sujeito"
    if relation in ("obl", "obj"):
        marks = [tokens[k]["lemma"] for k, kind in _children(tokens, at).items() if kind == "case"]
        if marks and tokens[tokens[at]["head"]]["lemma"] in _GOVERNED.get(marks[0], "").split():
            return "objeto indireto"
    return _FUNCTIONS.get(relation, "")


def _text(sentence: Struct, indexes: Sequence[int]) -> str:
    tokens = [sentence["tokens"][at] for at in sorted(indexes)]
    words = [token for token in tokens if token["class"] != "PUNCT"] or tokens
    if len(words) == 1:  # which may be a part of a written word: "me" in "disse-me"
        return readable(words[0]["form"])
    return readable(sentence["text"][words[0]["start"] : words[-1]["end"]])
