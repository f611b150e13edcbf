"""Outside Writer, the portable scorer takes over from a runtime that fails, and says so once."""

import json
import os
import subprocess
import sys

import pytest

from support.runtime import FAULTS, faulty_wheel, transformer_only
from support.service import start_daemon

CAUSES = dict(zip(FAULTS, ("not installed", "did not load", "crashes", "crashes"), strict=True))


def check(folder, fault, *options):
    for name in "ab":
        (folder / f"{name}.txt").write_text("Trouxe pão , leite e café.", encoding="utf-8")
    environment = os.environ | {"PYTHONPATH": str(faulty_wheel(folder / "site", fault))}
    command = [sys.executable, "-m", "aprumo", "check", "--format", "json", "a.txt", "b.txt"]
    done = subprocess.run([*command, *options], cwd=folder, env=environment, capture_output=True)
    assert (done.returncode, len(json.loads(done.stdout)["findings"])) == (1, 2)
    return done.stderr.decode().splitlines()


@pytest.mark.parametrize(("fault", "jobs"), list(zip(FAULTS, "2111", strict=True)))
def test_a_command_goes_on_and_warns_once(tmp_path, fault, jobs):
    (warning,) = check(tmp_path, fault, "--jobs", jobs)
    assert CAUSES[fault] in warning
    assert "portable scorer" in warning


def test_fast_does_not_warn(tmp_path):
    assert check(tmp_path, "crashes on load", "--fast") == []


def test_a_server_says_which_scorer_it_has_and_a_call_may_ask_for_the_portable_one(checker):
    text = transformer_only(checker)[0].text
    with start_daemon() as daemon:
        assert [len(daemon.rpc().check(text, {"fast": fast})) for fast in (False, True)] == [1, 0]
    with start_daemon("--fast") as daemon:
        assert daemon.rpc().check(text) == []
        assert daemon.rpc().scorer() == {"name": "portable", "fallback": ""}


def test_a_server_outlives_a_library_that_crashes(tmp_path):
    site = faulty_wheel(tmp_path, "crashes on first use")
    with start_daemon(env=os.environ | {"PYTHONPATH": str(site)}) as daemon:
        assert len(daemon.rpc().check("Trouxe pão , leite e café.")) == 1
        assert "crashes" in daemon.rpc().scorer()["fallback"]
        assert daemon.stop()[1].count("portable scorer") == 1
