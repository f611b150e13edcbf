"""A checker's server in a process of its own, measured from outside. Linux only."""

from __future__ import annotations

import re
import subprocess
import sys
import time
import xmlrpc.client
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import quantiles

from harness.report import Figure

APRUMO = (sys.executable, "-m", "aprumo.service", "--port", "0", "--watch-stdin")
TIMED = (sys.executable, str(Path(__file__).with_name("timed_server.py")))


@dataclass(frozen=True)
class Daemon:
    pid: int
    port: int
    launched: float  # on the clock of time.perf_counter

    def client(self) -> xmlrpc.client.ServerProxy:
        return xmlrpc.client.ServerProxy(f"http://127.0.0.1:{self.port}/RPC2")

    def latencies(self, texts: Sequence[str]) -> list[float]:
        """Milliseconds from each call to its answer."""
        client, times = self.client(), []
        for text in texts:
            start = time.perf_counter()
            client.check(text)
            times.append(1000 * (time.perf_counter() - start))
        return times

    def megabytes(self, *, peak: bool) -> float:
        status = Path(f"/proc/{self.pid}/status").read_text()
        kibibytes = re.findall(rf"{'VmHWM' if peak else 'VmRSS'}:\s*(\d+)", status)[0]
        return int(kibibytes) * 1024 / 1e6

    def cpu_seconds(self) -> float:
        """Exact to the nanosecond, so that even a rare wake-up shows."""
        process_clock = (~self.pid << 3) | 2  # as clock_getcpuclockid(3) builds it
        return time.clock_gettime(process_clock)


@contextmanager
def launch(command: Sequence[str]) -> Iterator[Daemon]:
    """Starts a server that prints its name and port when it is ready."""
    launched = time.perf_counter()
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as run:
        try:
            for line in run.stdout or ():
                if ready := re.fullmatch(r"[A-Z]+ (\d+)\n", line):
                    yield Daemon(run.pid, int(ready[1]), launched)
                    return
            raise SystemExit(f"the server did not start: {' '.join(command)}")
        finally:
            run.kill()


def latency_figures(name: str, milliseconds: Sequence[float]) -> Iterator[Figure]:
    percentiles = quantiles(milliseconds, n=100, method="inclusive")
    yield Figure(f"{name}, median", percentiles[49], "ms")
    yield Figure(f"{name}, 99th percentile", percentiles[98], "ms")
