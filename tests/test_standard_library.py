"""LibreOffice's Python has no site-packages, so the daemon must need none."""

import subprocess
import sys
from pathlib import Path

SERVER = Path(__file__).parent.parent / "server"
IMPORT_ALL = """
import importlib, pkgutil, sys
sys.path.insert(0, sys.argv[1])
count = 0
for name in ("lexicon", "analysis", "patterns", "portuguese", "scoring", "checking", "service"):
    package = importlib.import_module(f"aprumo.{name}")
    for module in pkgutil.walk_packages(package.__path__, f"aprumo.{name}."):
        if not module.name.endswith("__main__"):
            importlib.import_module(module.name)
            count += 1
from aprumo import Checker
print(count, len(Checker().check("Eles foi embora.")))
"""


def test_every_module_of_the_daemon_imports_and_checks_without_site_packages():
    done = subprocess.run(
        [sys.executable, "-I", "-S", "-c", IMPORT_ALL, str(SERVER)], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    modules, findings = map(int, done.stdout.split())
    assert modules > 40
    assert findings == 1
