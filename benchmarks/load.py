"""16 clients send 2,000 mixed requests to a daemon on loopback. See docs/performance.md."""

from __future__ import annotations

import argparse
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import NamedTuple

from harness.corpus import read_paragraphs
from harness.daemon import APRUMO, Daemon, latency_figures, launch
from harness.report import Figure, report
from harness.traffic import Exchange, mixed_traffic

CLIENTS = 16
REQUESTS = 2000


class Outcome(NamedTuple):
    is_right: bool
    milliseconds: float
    megabytes: float


def send(daemon: Daemon, exchange: Exchange) -> Outcome:
    start = time.perf_counter()
    connection = HTTPConnection("127.0.0.1", daemon.port, timeout=120)
    try:
        connection.request("POST", exchange.path, exchange.body, dict(exchange.headers))
        response = connection.getresponse()
        answer = response.status, response.read()
    except (OSError, HTTPException):
        answer = 0, b""
    finally:
        connection.close()
    milliseconds = 1000 * (time.perf_counter() - start)
    return Outcome(exchange.is_right(*answer), milliseconds, daemon.megabytes(peak=False))


def measure(paragraphs: list[str]) -> Iterator[Figure]:
    traffic = mixed_traffic(paragraphs, REQUESTS)
    with launch(APRUMO) as daemon, ThreadPoolExecutor(CLIENTS) as clients:
        start = time.perf_counter()
        outcomes = list(clients.map(lambda exchange: send(daemon, exchange), traffic))
        seconds = time.perf_counter() - start
        peak = daemon.megabytes(peak=True)
    right = sum(outcome.is_right for outcome in outcomes)
    yield Figure("Right answers and clear refusals", right, "", at_least=REQUESTS)
    yield Figure("Requests a second", REQUESTS / seconds, "")
    yield from latency_figures("Latency", [outcome.milliseconds for outcome in outcomes])
    marks = range(REQUESTS // 4, REQUESTS + 1, REQUESTS // 4)
    memory = [outcomes[mark - 1].megabytes for mark in marks]
    for mark, megabytes in zip(marks, memory, strict=True):
        yield Figure(f"Memory after {mark:,} requests", megabytes, "MB")
    yield Figure("Peak memory", peak, "MB")
    growth = 100 * (memory[-1] / memory[-2] - 1)
    yield Figure("Growth of memory in the last quarter", growth, "%", at_most=3)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="holds essays/dev.jsonl")
    return report(measure(read_paragraphs(parser.parse_args().data)))


if __name__ == "__main__":
    sys.exit(main())
