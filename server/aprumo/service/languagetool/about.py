"""What clients ask before they send a text."""

from __future__ import annotations

from aprumo.service import limits
from aprumo.service.web import Response
from aprumo.version import __version__

LANGUAGE = {"name": "Portuguese (Brazil)", "code": "pt-BR"}
SOFTWARE = {
    "name": "Aprumo",
    "version": __version__,
    "buildDate": "",
    "apiVersion": 1,
    "premium": False,
    "status": "",
}


def languages() -> Response:
    return Response.of_json([{**LANGUAGE, "code": "pt", "longCode": LANGUAGE["code"]}])


def info() -> Response:
    return Response.of_json({"software": SOFTWARE})


def max_text_length() -> Response:
    return Response(b"%d" % limits.SURE_CHARACTERS)
