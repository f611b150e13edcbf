"""The command as a process: terminals, pipes, signals and workers."""

import os
import pty
import signal
import subprocess
import sys
import termios
from contextlib import suppress

import psutil
import pytest

from aprumo import __version__

LONG = "".join(f"No dia {number}, eles foi à pé para casa.\n\n" for number in range(10_000))


def start_on_a_terminal(command, **environment):
    screen, terminal = pty.openpty()
    attributes = termios.tcgetattr(terminal)
    attributes[1] &= ~termios.OPOST
    termios.tcsetattr(terminal, termios.TCSANOW, attributes)
    subprocess.run(["stty", "cols", "80", "rows", "24"], stdin=terminal, check=True)
    process = subprocess.Popen(
        command,
        stdout=terminal,
        stderr=terminal,
        env={**os.environ, "TERM": "xterm", "NO_COLOR": "", **environment},
        start_new_session=True,
        # A test run in the background inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    os.close(terminal)
    return process, os.fdopen(screen, "rb", buffering=0)


def read_until(screen, wanted=None):
    """What the screen shows, up to `wanted` or to the end of every process that has it."""
    shown = b""
    with suppress(OSError):
        while not (wanted and wanted in shown) and (more := screen.read(4096)):
            shown += more
    return shown


def on_a_terminal(command, **environment):
    process, screen = start_on_a_terminal(command, **environment)
    with process, screen:
        return read_until(screen)


def test_help_has_examples_and_loads_no_model_or_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "aprumo", "--help"]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "aprumo check carta.txt" in result.stdout
    imported = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert "aprumo.cli" in imported
    heavy = "numpy lxml sklearn tqdm regex aprumo.lexicon aprumo.analysis aprumo.checking"
    assert imported.isdisjoint(heavy.split())


def test_version_and_usage(aprumo):
    assert aprumo("--version").out == f"aprumo {__version__}\n"
    assert "examples:" in aprumo("check", "--help").out
    result = aprumo()
    assert (result.status, result.out) == (2, "")
    assert result.err.startswith("usage: aprumo")


def test_a_terminal_gets_colour_unless_its_user_says_no_and_its_own_encoding(command, write):
    write("a.txt", "Vou à pé → lá.")
    assert "\x1b[1;31mà pé\x1b[0m".encode() in on_a_terminal([*command, "a.txt"])
    plain = on_a_terminal([*command, "a.txt"], NO_COLOR="1", PYTHONIOENCODING="latin-1")
    assert b"\x1b" not in plain
    assert "Vou à pé ? lá.".encode("latin-1") in plain


def test_a_pipe_gets_utf8_in_an_ascii_locale(command, write):
    write("ação.txt", "Vou à pé.")
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    result = subprocess.run([*command, "."], capture_output=True, env={**os.environ, **locale})
    assert result.stdout.decode().startswith("ação.txt:1:5: error[teste-crase]: Aqui não há")


def test_a_closed_pipe_is_quiet(command, write):
    write("a.txt", "Eles foi.")
    reader, writer = os.pipe()
    os.close(reader)
    result = subprocess.run([*command, "a.txt"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (result.returncode, result.stderr) == (141, b"")


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_long_work_shows_progress_and_ctrl_c_ends_it_quietly(command, write, jobs):
    path = write("a.txt", LONG)
    process, screen = start_on_a_terminal([*command, "--fix", "--jobs", jobs, "a.txt"])
    with process, screen:
        assert b"% |" in read_until(screen, b"% |")
        workers = psutil.Process(process.pid).children(recursive=True)
        os.killpg(process.pid, signal.SIGINT)
        rest = read_until(screen)
    assert (len(workers) >= 2) == (jobs == "2")
    assert process.returncode == 130
    assert b"\n" not in rest
    assert path.read_bytes() == LONG.encode()


def test_two_jobs_give_what_one_gives(command, write):
    def run(jobs):
        # Long words make several batches out of little work.
        texts = [f"Eles foi à pé, {'a' * 1000} {number}.\n\n" for number in range(10)]
        paths = [write(f"p/{n}.md", "".join(texts[n:])) for n in (0, 8, 9)]
        write("p/3.odt", "quebrado")
        result = subprocess.run([*command, "--fix", "-j", jobs, "p"], capture_output=True)
        return result.returncode, result.stdout, result.stderr, [p.read_bytes() for p in paths]

    one = run("1")
    assert one[1].endswith(b"Applied 13 fixes. 13 findings left in 3 files.\n")
    assert run("2") == one
