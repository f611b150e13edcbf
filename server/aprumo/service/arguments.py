"""The options of `aprumo serve` and of `python -m aprumo.service`."""

from __future__ import annotations

import argparse
from pathlib import Path

from aprumo.service import limits


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--host",
        default="127.0.0.1",
        help="address to listen on; any but loopback needs a secret and TLS (default: %(default)s)",
    )
    add("--port", type=_port, default=8081, help="0 lets the system pick (default: %(default)s)")
    add(
        "--rules",
        metavar="DIR",
        type=Path,
        action="append",
        default=[],
        help="also load the rule files in this folder (repeatable)",
    )
    add("--fast", action="store_true", help="use the portable scorer, which finds fewer errors")
    add(
        "--words",
        metavar="FILE",
        type=Path,
        help="the word list, which clients may edit (default on loopback: your personal one)",
    )
    add("--secret-file", metavar="FILE", type=Path, help="answer only to the secret in this file")
    add("--tls-cert", metavar="FILE", type=Path, help="serve https with this PEM certificate chain")
    add("--tls-key", metavar="FILE", type=Path, help="its private key, if that is another file")
    add(
        "--allow-origin",
        metavar="ORIGIN",
        action="append",
        default=[],
        help="let this web site's scripts call the server; * for all (repeatable)",
    )
    add(
        "--timeout",
        metavar="SECONDS",
        type=_seconds,
        default=limits.TIMEOUT,
        help="drop a client that is silent for this long (default: %(default)g)",
    )
    add("--watch-stdin", action="store_true", help="exit when standard input closes")


def _port(value: str) -> int:
    if not (value.isdecimal() and int(value) <= 65535):
        raise argparse.ArgumentTypeError(f"{value!r} is not a port from 0 to 65535")
    return int(value)


def _seconds(value: str) -> float:
    if not (value.replace(".", "", 1).isdecimal() and 0 < float(value) <= 3600):
        raise argparse.ArgumentTypeError(f"{value!r} is not a number of seconds, up to 3600")
    return float(value)
