"""CoGrOO 4 behind XML-RPC, so that it is measured just as Aprumo's daemon is."""

from __future__ import annotations

import time
from importlib import import_module
from typing import Any
from xmlrpc.server import SimpleXMLRPCServer


def main() -> None:
    cogroo = import_module("cogroo4py.cogroo")  # starts Java and loads the models

    # Called directly, since cogroo4py's own wrapper adds a cache and slow conversions.
    analyzer = cogroo.Cogroo().analyzer
    spent = 0.0

    def check(text: Any) -> Any:
        nonlocal spent
        start = time.thread_time()
        mistakes = analyzer.grammar_check(text).getMistakes()
        spent += time.thread_time() - start
        return [(int(mistake.getStart()), int(mistake.getEnd())) for mistake in mistakes]

    with SimpleXMLRPCServer(("127.0.0.1", 0), logRequests=False) as server:
        server.register_function(check)
        server.register_function(lambda: spent, "seconds_checking")
        print(f"COGROO {server.server_address[1]}", flush=True)
        server.serve_forever()


if __name__ == "__main__":
    main()
