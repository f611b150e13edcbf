"""XML-RPC calls to a daemon, on this computer or on a server."""

from __future__ import annotations

import http.client
import socket
import xmlrpc.client
from typing import Any, Callable, NamedTuple, Sequence
from urllib.parse import urlsplit
from xml.parsers.expat import ExpatError

from aprumo_writer.errors import Refused, Unavailable

_NOT_APRUMO = "O endereço responde, mas não é de um servidor do Aprumo."


class Finding(NamedTuple):
    start: int  # in code points
    end: int
    rule: str
    category: str
    message: str
    explanation: str
    suggestions: tuple[str, ...]
    level: str


class Rule(NamedTuple):
    id: str
    name: str
    category: str
    category_name: str
    level: str
    default: bool
    explanation: str
    profiles: Sequence[str] = ()  # those that it belongs to; none if it belongs to all
    aliases: Sequence[str] = ()  # its former ids, which stored settings may have


class Remote(NamedTuple):
    address: str
    secret: str
    certificate: str = ""  # a PEM file to trust in place of the system's authorities


class Client:
    """Each call has its own connection, so that threads can share a client. No proxy is used."""

    def __init__(
        self, connect: Callable[[float], http.client.HTTPConnection], path: str, secret: str
    ) -> None:
        self._connect = connect
        self._path = path
        self._headers = {"Authorization": f"Bearer {secret}", "Content-Type": "text/xml"}

    @classmethod
    def local(cls, port: int, secret: str) -> Client:
        return cls(
            lambda timeout: http.client.HTTPConnection("127.0.0.1", port, timeout), "/RPC2", secret
        )

    @classmethod
    def remote(cls, remote: Remote) -> Client:
        import ssl  # slow to load, and seldom needed

        host, port, path = _split_address(remote.address)
        if not (remote.secret and remote.secret.isascii() and remote.secret.isprintable()):
            raise Unavailable("Informe a chave de acesso, sem acentos nem quebras de linha.")
        try:
            trust = ssl.create_default_context(cafile=remote.certificate or None)
        except (OSError, ValueError) as error:
            raise Unavailable("O arquivo do certificado não existe ou não é PEM.") from error
        return cls(
            lambda timeout: http.client.HTTPSConnection(host, port, timeout=timeout, context=trust),
            path,
            remote.secret,
        )

    def check(
        self, text: str, options: dict[str, Any], timeout: float, method: str = "check"
    ) -> list[Finding]:
        found = _records(Finding, self.call(method, text, options, timeout=timeout))
        return [
            finding._replace(suggestions=tuple(finding.suggestions))
            for finding in found
            if 0 <= finding.start < finding.end <= len(text)
        ]

    def rules(self, timeout: float) -> list[Rule]:
        return _records(Rule, self.call("rules", timeout=timeout))

    def call(self, method: str, *arguments: Any, timeout: float) -> Any:
        status, body = self._post(xmlrpc.client.dumps(arguments, method).encode(), timeout)
        if status in (401, 403):
            raise Unavailable("O servidor recusou a chave de acesso.")
        if status == 413:
            raise Refused("O parágrafo é longo demais para o corretor.")
        if status != 200:
            raise Unavailable(f"O servidor respondeu com o erro HTTP {status}.")
        try:
            return xmlrpc.client.loads(body)[0][0]
        except xmlrpc.client.Fault as fault:
            raise Refused("O corretor não conseguiu analisar este trecho.") from fault
        except (ExpatError, xmlrpc.client.Error, ValueError, TypeError, IndexError) as error:
            raise Unavailable(_NOT_APRUMO) from error

    def _post(self, body: bytes, timeout: float) -> tuple[int, bytes]:
        try:
            connection = self._connect(timeout)
            try:
                connection.request("POST", self._path, body, self._headers)
                response = connection.getresponse()
                return response.status, response.read()
            finally:
                connection.close()
        except (OSError, ValueError, http.client.HTTPException) as error:
            raise Unavailable(_describe(error)) from error


def _records(kind: Any, structs: Any) -> list[Any]:
    try:
        filled = [{**kind._field_defaults, **struct} for struct in structs]
        return [kind(*(struct[name] for name in kind._fields)) for struct in filled]
    except (KeyError, TypeError) as error:
        raise Unavailable(_NOT_APRUMO) from error


def _split_address(address: str) -> tuple[str, int, str]:
    try:
        url = urlsplit(address.strip())
        port = url.port or 443
    except ValueError as error:
        raise Unavailable("O endereço do servidor não é válido.") from error
    if url.scheme != "https" or not url.hostname:
        raise Unavailable("O endereço deve começar com https://, para que o texto viaje cifrado.")
    path = url.path.rstrip("/")
    return url.hostname, port, path if path.endswith("/RPC2") else path + "/RPC2"


def _describe(error: Exception) -> str:
    if isinstance(error, socket.timeout):
        return "O corretor não respondeu a tempo."
    if isinstance(error, socket.gaierror):
        return "O nome do servidor não foi encontrado."
    if isinstance(error, ConnectionRefusedError):
        return "A conexão com o corretor foi recusada."
    if hasattr(error, "verify_code"):
        return "O certificado do servidor não é confiável, venceu ou é de outro endereço."
    if type(error).__module__ == "ssl":
        return "O servidor não aceitou uma conexão cifrada (TLS)."
    return "A conexão com o corretor falhou."
