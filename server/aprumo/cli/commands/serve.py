"""`aprumo serve`: the daemon."""

from __future__ import annotations

import argparse

from aprumo.service.arguments import add_arguments

_DESCRIPTION = """\
Serve the checker: a page at /, LanguageTool's protocol at /v2/ and XML-RPC at /RPC2.
Prints "APRUMO <port>" once it is ready.
"""

_EXAMPLES = """\
examples:
  aprumo serve                         then open http://127.0.0.1:8081/
  aprumo serve --rules regras/         with your own rules too
  aprumo serve --host 0.0.0.0 --secret-file secret --tls-cert cert.pem --tls-key key.pem
                                       for other machines
"""


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser(
        "serve",
        help="start the daemon, for editors and the browser",
        description=_DESCRIPTION,
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add_arguments(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from aprumo.service.daemon import serve

    return serve(args)
