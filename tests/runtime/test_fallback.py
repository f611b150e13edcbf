"""Outside Writer, the portable scorer takes over from a runtime that fails, and says so once."""

import json
import os
import subprocess
import sys

import pytest

from support.runtime import FAULTS, faulty_wheel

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
