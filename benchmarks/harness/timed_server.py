"""A checker on one core behind XML-RPC, which counts the processor time of its checks alone.

Each has a process to itself, so that none finds its words in another's caches.
"""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable
from importlib import import_module
from typing import Any
from xmlrpc.server import SimpleXMLRPCServer

_Check = Callable[[Any], list[tuple[int, int]]]


def _cogroo() -> tuple[_Check, Callable[[], float]]:
    cogroo = import_module("cogroo4py.cogroo")  # starts Java and loads the models
    # Called directly, since cogroo4py's own wrapper adds a cache and slow conversions.
    analyzer = cogroo.Cogroo().analyzer

    def check(text: Any) -> list[tuple[int, int]]:
        mistakes = analyzer.grammar_check(text).getMistakes()
        return [(int(mistake.getStart()), int(mistake.getEnd())) for mistake in mistakes]

    return check, time.thread_time  # Java's compiler and collector threads are free


def _aprumo(fast: bool) -> tuple[_Check, Callable[[], float]]:
    from aprumo import Checker
    from aprumo.scoring.choice import choose

    if choose(fast).fallback:
        raise SystemExit("the transformer does not run here, so it cannot be measured")
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    checker = Checker(fast=fast)
    return lambda text: [(f.start, f.end) for f in checker.check(text)], time.process_time


def main(name: str) -> None:
    check, clock = _cogroo() if name == "cogroo" else _aprumo(fast=name == "fast")
    spent = 0.0

    def timed(text: Any) -> Any:
        nonlocal spent
        start = clock()
        found = check(text)
        spent += clock() - start
        return found

    with SimpleXMLRPCServer(("127.0.0.1", 0), logRequests=False) as server:
        server.register_function(timed, "check")
        server.register_function(lambda: spent, "seconds_checking")
        print(f"READY {server.server_address[1]}", flush=True)
        server.serve_forever()


if __name__ == "__main__":
    main(sys.argv[1])
