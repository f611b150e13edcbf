"""The life of the daemon's process: start, say where it listens, serve, stop."""

from __future__ import annotations

import argparse
import errno
import os
import signal
import ssl
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from aprumo import collector
from aprumo.lexicon.spelling.wordlist import WordList, personal_path
from aprumo.service import create_app
from aprumo.service.access import SetupError, is_loopback
from aprumo.service.server import Server

# A short request waits this long for the interpreter after each read and write, whenever a long
# document is being checked. Python's default is five times as much.
_SWITCH_SECONDS = 0.001


def serve(args: argparse.Namespace) -> int:
    """Serves until interrupted, terminated or, if asked, until standard input closes."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        server = _start(args)
        threading.Thread(target=server.run, daemon=True).start()
        print(f"APRUMO {server.server_port}", flush=True)
        if args.watch_stdin:
            _wait_for_end_of_input()
        else:
            print(f"Listening on {_url(args, server)} (Ctrl+C stops)", file=sys.stderr, flush=True)
            _wait_for_signal()
    return 0


def _start(args: argparse.Namespace) -> Server:
    public = not is_loopback(args.host)
    if public and not (args.secret_file and args.tls_cert):
        raise SetupError(
            f"listening on {args.host!r} lets other machines in, "
            "so it needs --secret-file and --tls-cert"
        )
    if args.tls_key and not args.tls_cert:
        raise SetupError("--tls-key needs --tls-cert")
    tls = _tls_context(args.tls_cert, args.tls_key) if args.tls_cert else None
    if args.words:
        WordList(args.words).words()  # a faulty one is refused now
    sys.setswitchinterval(_SWITCH_SECONDS)
    with collector.loading():
        app = create_app(
            rule_dirs=args.rules,
            secret_file=args.secret_file,
            public=public,
            origins=args.allow_origin,
            fast=args.fast,
            words_file=args.words or (None if public else personal_path()),
        )
    server = _listen(args.host, args.port, tls, args.timeout)
    server.set_app(app)
    return server


def _listen(host: str, port: int, tls: ssl.SSLContext | None, timeout: float) -> Server:
    try:
        return Server(host, port, tls, timeout)
    except OSError as error:
        advice = "; choose another with --port" if error.errno == errno.EADDRINUSE else ""
        raise SetupError(f"cannot listen on {host} port {port}: {error.strerror}{advice}") from None


def _tls_context(certificate: Path, key: Path | None) -> ssl.SSLContext:
    def refuse_to_prompt() -> NoReturn:
        raise SetupError(f"the TLS key in {key or certificate} must not have a passphrase")

    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    files = f"{certificate} and {key}" if key else str(certificate)
    try:
        context.load_cert_chain(certificate, key, refuse_to_prompt)
    except ssl.SSLError:
        raise SetupError(f"found no PEM certificate with its private key in {files}") from None
    except OSError as error:
        raise SetupError(f"cannot read {files}: {error.strerror}") from None
    return context


def _url(args: argparse.Namespace, server: Server) -> str:
    host = f"[{args.host}]" if ":" in args.host else args.host
    return f"{'https' if args.tls_cert else 'http'}://{host}:{server.server_port}/"


def _wait_for_end_of_input() -> None:
    # The pipe closes however the parent ends, even in a crash, and waiting on it costs nothing.
    with suppress(OSError):
        while os.read(0, 4096):
            pass


def _wait_for_signal() -> NoReturn:
    while True:
        time.sleep(24 * 3600)  # the one wait that Ctrl+C interrupts on Windows too
