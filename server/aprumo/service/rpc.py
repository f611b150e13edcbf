"""XML-RPC, which the Writer add-on speaks.

The faults are -32700 for malformed XML, -32600 for what is no call or has a DOCTYPE, -32601 for an
unknown method and -32602 for wrong parameters. A refusal for access or a limit is an HTTP status.
"""

from __future__ import annotations

import inspect
import re
import xmlrpc.client
from collections.abc import Callable
from dataclasses import asdict
from http import HTTPStatus
from typing import Any, NamedTuple
from xml.parsers import expat
from xmlrpc.client import INVALID_METHOD_PARAMS, INVALID_XMLRPC, METHOD_NOT_FOUND, Fault

from aprumo.checking import Options, OptionsError
from aprumo.document import Finding
from aprumo.service import limits
from aprumo.service.backend import Backend, Struct
from aprumo.service.web import Refusal, Response, quoted
from aprumo.version import __version__

_TYPES: dict[str, type] = {"string": str, "struct": dict}
_OPTIONS: Struct = {
    "enable": [],
    "disable": [],
    "style": False,
    "profile": "geral",
    "skip_quotations": False,
    "block": "",
    "fast": False,
    "spelling": False,
    "words": [],
}
_KINDS = {bool: "a boolean", str: "a string", list: "an array of strings"}
_STRING = re.compile(rb"<string>[^<]+")


class _Method(NamedTuple):
    run: Callable[..., object]  # its docstring is what system.methodHelp answers
    signatures: tuple[str, ...]  # the type of the result, then those of the parameters


class RpcService:
    def __init__(self, backend: Backend) -> None:
        self._backend = backend
        self._methods = {
            "analyze": _Method(self._analyze, ("array string",)),
            "check": _Method(self._check, ("array string", "array string struct")),
            "checkConsistency": _Method(self._check_consistency, ("array string struct",)),
            "rules": _Method(self._rules, ("array",)),
            "scorer": _Method(self._scorer, ("struct",)),
            "statistics": _Method(self._statistics, ("struct string",)),
            "system.listMethods": _Method(self._list_methods, ("array",)),
            "system.methodHelp": _Method(self._method_help, ("string string",)),
            "system.methodSignature": _Method(self._method_signature, ("array string",)),
            "version": _Method(self._version, ("string",)),
        }

    def answer(self, body: bytes) -> Response:
        try:
            xml = xmlrpc.client.dumps((self._call(*_parse_call(body)),), methodresponse=True)
        except Fault as fault:
            xml = xmlrpc.client.dumps(fault)
        except OptionsError as error:
            xml = xmlrpc.client.dumps(Fault(INVALID_METHOD_PARAMS, str(error)[:200]))
        return Response(xml.replace("\r", "&#13;").encode(), "text/xml; charset=utf-8")

    def _call(self, name: str, params: tuple[object, ...]) -> Any:
        method = self._find(name)
        accepted = [signature.split()[1:] for signature in method.signatures]
        for types in accepted:
            if [_TYPES[kind] for kind in types] == [type(param) for param in params]:
                return method.run(*params)
        calls = " or ".join(f"{name}({', '.join(types)})" for types in accepted)
        raise Fault(INVALID_METHOD_PARAMS, f"wrong parameters: call {calls}")

    def _find(self, name: str) -> _Method:
        if name not in self._methods:
            raise Fault(METHOD_NOT_FOUND, f"no method {quoted(name)}: see system.listMethods")
        return self._methods[name]

    def _check(self, text: str, options: Struct | None = None) -> list[Struct]:
        """The findings in a text, with offsets in code points.

        Each has start, end, rule, category, level, message, explanation, suggestions and safe.

        Options: enable and disable (arrays of rule or category ids), style and skip_quotations
        (booleans), profile (geral, academico, oficial or literario), block (heading or quotation).
        With fast (a boolean) the portable scorer is used. With spelling (a boolean) misspelt words
        are reported too, except those in words (an array).
        """
        return _structs(self._backend.check(text, *self._read(options or {})))

    def _check_consistency(self, text: str, options: Struct) -> list[Struct]:
        """Only those findings of check that compare paragraphs. It takes the same options."""
        return _structs(self._backend.check_consistency(text, self._read(options)[0]))

    def _read(self, options: Struct) -> tuple[Options, str]:
        values = _read_options(options)
        block = values.pop("block")
        return self._backend.options(**values), block

    def _statistics(self, text: str) -> Struct:
        """The length of a text, and its reading ease from 0 to 100.

        The fields are words, sentences, syllables, words_per_sentence, longest_sentence,
        readability and difficulty.
        """
        return self._backend.statistics(text)

    def _analyze(self, text: str) -> list[Struct]:
        """The sentences of a text, each with start, end, text, tokens and phrases.

        A sentence's start and end point into the text that was sent. Its own text is composed
        (NFC) and has no invisible characters, and its tokens' start and end point into that.

        A token also has form, written (the whole word: "das" for "de" and for "as"), lemma, class,
        features, head (a token's index, or -1 for the root), relation and role. A phrase has kind
        (NP or VP), the token indices start, end and head, and role (SUBJ, VERB or empty).
        """
        return self._backend.analyze(text)

    def _rules(self) -> list[Struct]:
        """Every rule, whether it is on by default or not.

        Each has id, aliases, name, category, category_name, level, safe, default, profiles and
        explanation.
        """
        return self._backend.rules()

    def _scorer(self) -> Struct:
        """The scorer's name, transformer or portable, and in fallback why the first cannot run."""
        return self._backend.scorer()

    def _version(self) -> str:
        """The release of Aprumo that is answering."""
        return __version__

    def _list_methods(self) -> list[str]:
        """The names of the methods."""
        return list(self._methods)

    def _method_help(self, name: str) -> str:
        """What a method does."""
        return inspect.getdoc(self._find(name).run) or ""

    def _method_signature(self, name: str) -> list[list[str]]:
        """The ways to call a method: the type of the result, then those of the parameters."""
        return [signature.split() for signature in self._find(name).signatures]


def _structs(findings: list[Finding]) -> list[Struct]:
    if len(findings) > limits.FINDINGS:
        raise Refusal(
            f"the text has over {limits.FINDINGS:,} findings: send it in parts",
            HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
        )
    return [asdict(finding) for finding in findings]


def _read_options(options: Struct) -> dict[str, Any]:
    """Every option, with its default if it was not given."""
    for name, value in options.items():
        if name not in _OPTIONS:
            known = ", ".join(_OPTIONS)
            raise Fault(
                INVALID_METHOD_PARAMS, f"no option {quoted(str(name))}: the options are {known}"
            )
        kind = type(_OPTIONS[name])
        items = value if isinstance(value, list) else []
        if type(value) is not kind or not all(isinstance(item, str) for item in items):
            raise Fault(INVALID_METHOD_PARAMS, f"the option {name} must be {_KINDS[kind]}")
    return {**_OPTIONS, **options}


def _parse_call(body: bytes) -> tuple[str, tuple[object, ...]]:
    # XML reads a bare CR LF as one character, which would shift every offset after it.
    body = _STRING.sub(lambda string: string[0].replace(b"\r", b"&#13;"), body)
    reader = _CallReader()
    try:
        params = reader.read(body)
    except expat.ExpatError as error:
        raise Fault(xmlrpc.client.NOT_WELLFORMED_ERROR, f"malformed XML: {error}") from None
    except (xmlrpc.client.ResponseError, ArithmeticError, LookupError, TypeError, ValueError):
        # The standard unmarshaller lets through whatever a misplaced value or encoding raises.
        raise Fault(INVALID_XMLRPC, "not valid XML-RPC: a value is of the wrong form") from None
    name = reader.getmethodname()
    if name is None:
        raise Fault(INVALID_XMLRPC, "the call has no methodName")
    return name, params


class _CallReader(xmlrpc.client.Unmarshaller):
    """The standard unmarshaller, limited to calls of a bounded size without a DOCTYPE."""

    _elements = 0

    def read(self, body: bytes) -> tuple[object, ...]:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        parser.StartElementHandler = self.start
        parser.EndElementHandler = self.end
        parser.CharacterDataHandler = self.data
        self.xml("", None)  # says that expat hands over text that is already decoded
        parser.Parse(body, True)
        return self.close()

    def start(self, tag: str, attrs: dict[str, str]) -> None:
        self._elements += 1
        if (self._elements == 1 and tag != "methodCall") or tag.rpartition(":")[2] == "fault":
            raise Fault(INVALID_XMLRPC, "the document is not a methodCall")
        if self._elements > limits.XML_ELEMENTS:
            raise Fault(INVALID_XMLRPC, f"the call has over {limits.XML_ELEMENTS:,} elements")
        super().start(tag, attrs)

    @staticmethod
    def _refuse_doctype(*_: object) -> None:
        raise Fault(INVALID_XMLRPC, "a DOCTYPE is not allowed")
