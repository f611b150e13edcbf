"""Requests of every kind, each with the way to tell whether its answer is right."""

from __future__ import annotations

import json
import random
import xmlrpc.client
from collections.abc import Callable
from dataclasses import asdict
from itertools import cycle
from typing import Any, NamedTuple
from urllib.parse import urlencode

from aprumo import Checker

_LONG_EVERY = 250
_LONG_PARAGRAPHS = 60


class Exchange(NamedTuple):
    path: str
    body: bytes
    is_right: Callable[[int, bytes], bool]  # of the answer's status and body
    headers: tuple[tuple[str, str], ...] = ()


def mixed_traffic(paragraphs: list[str], count: int) -> list[Exchange]:
    """Every tenth request is malformed. The right answers come from a Checker in this process."""
    checker, chance = Checker(), random.Random(0)
    kinds = (_rpc_check, _rpc_check, _rpc_check, _text_check, _text_check, _data_check, _analysis)
    texts, malformed = cycle(paragraphs), cycle(_malformed())
    traffic = []
    for number in range(count):
        if number % 10 == 9:
            traffic.append(next(malformed))
        elif number % _LONG_EVERY == 0:
            document = "\n\n".join(chance.sample(paragraphs, _LONG_PARAGRAPHS))
            traffic.append(_text_check(checker, document))
        else:
            # Once the corpus runs out, the number keeps a sentence of each request new.
            traffic.append(chance.choice(kinds)(checker, f"Nota {number} 🙂. {next(texts)}"))
    return traffic


def _call(method: str, *params: Any) -> bytes:
    return xmlrpc.client.dumps(params, method).encode()


def _form(**fields: str) -> bytes:
    return urlencode({"language": "pt-BR", **fields}).encode()


def _result(status: int, body: bytes) -> Any:
    try:
        return xmlrpc.client.loads(body)[0][0] if status == 200 else None
    except xmlrpc.client.Fault as fault:
        return fault.faultString


def _rpc_check(checker: Checker, text: str) -> Exchange:
    expected = [{**asdict(f), "suggestions": list(f.suggestions)} for f in checker.check(text)]
    return Exchange("/RPC2", _call("check", text), lambda *answer: _result(*answer) == expected)


def _analysis(checker: Checker, text: str) -> Exchange:
    expected = [[token.tag.pos for token in sentence.tokens] for sentence in checker.analyze(text)]

    def is_right(status: int, body: bytes) -> bool:
        sentences = _result(status, body)
        return isinstance(sentences, list) and expected == [
            [token["class"] for token in sentence["tokens"]] for sentence in sentences
        ]

    return Exchange("/RPC2", _call("analyze", text), is_right)


def _text_check(checker: Checker, text: str) -> Exchange:
    return Exchange("/v2/check", _form(text=text), _has_matches(checker, "", text))


def _data_check(checker: Checker, text: str) -> Exchange:
    data = json.dumps({"annotation": [{"markup": "<p>"}, {"text": text}, {"markup": "</p>"}]})
    return Exchange("/v2/check", _form(data=data), _has_matches(checker, "<p>", text))


def _has_matches(checker: Checker, markup: str, text: str) -> Callable[[int, bytes], bool]:
    expected = [
        (finding.rule, len((markup + text[: finding.start]).encode("utf-16-le")) // 2)
        for finding in checker.check(text)
    ]

    def is_right(status: int, body: bytes) -> bool:
        return status == 200 and expected == [
            (match["rule"]["id"], match["offset"]) for match in json.loads(body)["matches"]
        ]

    return is_right


def _malformed() -> list[Exchange]:
    def fault(cause: str) -> Callable[[int, bytes], bool]:
        return lambda *answer: cause in str(_result(*answer))

    def refusal(code: int, cause: bytes) -> Callable[[int, bytes], bool]:
        return lambda status, body: status == code and cause in body

    call = _call("check", "Bom dia.")
    return [
        Exchange("/RPC2", call[:-30], fault("malformed XML")),
        Exchange("/RPC2", call.replace(b"?>", b"?><!DOCTYPE methodCall>"), fault("DOCTYPE")),
        Exchange("/RPC2", _call("check", 7), fault("wrong parameters")),
        Exchange("/RPC2", _call("spell", "Bom dia."), fault("no method")),
        Exchange("/RPC2", call, refusal(403, b"Host"), (("Host", "aprumo.example"),)),
        Exchange("/RPC2", b" " * 6_000_000, refusal(413, b"limit")),
        Exchange("/v2/check", _form(text="Hello.", language="en-US"), refusal(400, b"en-US")),
        Exchange("/v2/check", _form(data="{"), refusal(400, b"JSON")),
        Exchange("/v2/check", b"language=pt-BR&text=p%E9", refusal(400, b"UTF-8")),
        Exchange("/v3/check", b"", refusal(404, b"no such address")),
    ]
