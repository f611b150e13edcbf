"""`python -m aprumo.service`: the daemon on the standard library alone, as the add-on runs it."""

from __future__ import annotations

import argparse
import sys
from typing import NoReturn

from aprumo.errors import AprumoError, TransformerDamaged
from aprumo.service.arguments import add_arguments

_DAMAGED = 4  # tells the add-on that --fast will work


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """Fails with one line, which the program that started the daemon can show."""
        self.exit(2, f"aprumo: {' '.join(message.split())}\n")


def main() -> int:
    parser = _Parser(prog="python -m aprumo.service", description="Run Aprumo's daemon.")
    add_arguments(parser)
    args = parser.parse_args()
    try:
        # Imported here so that a Python that lacks a module, such as ssl, also fails in one line.
        from aprumo.service.daemon import serve

        return serve(args)
    except TransformerDamaged as error:
        parser.exit(_DAMAGED, f"aprumo: {error}\n")
    except (AprumoError, ImportError, OSError) as error:
        parser.error(str(error))


if __name__ == "__main__":
    sys.exit(main())
