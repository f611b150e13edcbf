"""Records what the checker says of complete texts, to catch changes that nobody meant.

The documents are model-written, one for each genre, with errors and with correct constructions
that look like errors. A snapshot records what the checker says, right or wrong. After a change that
is meant, run `python3 build.py test tests/snapshots --update-snapshots` and read the diff.
"""

from pathlib import Path

import pytest

from aprumo import Options

FOLDER = Path(__file__).parent
PROFILES = {
    "academico": "academico",
    "conto": "literario",
    "dissertacao": "academico",
    "ficcao": "literario",
    "noticia": "geral",
    "oficial": "oficial",
    "portaria": "oficial",
    "redacao": "geral",
    "tecnico": "geral",
}


def shown(text, finding):
    start, end = finding.start, finding.end
    before, after = text[:start].split("\n")[-1][-30:], text[end:].split("\n")[0][:20]
    line = text.count("\n", 0, start) + 1
    return (
        f"{line}: {finding.rule}\n"
        f"  {(before + f'[{text[start:end]}]' + after).strip()}\n"
        f"  {list(finding.suggestions)}\n"
        f"  {finding.message}\n"
    )


@pytest.mark.parametrize("scorer", ["portable", "default"])
@pytest.mark.parametrize("name", sorted(path.stem for path in FOLDER.glob("*.txt")))
def test_findings_are_as_recorded(checker, request, name, scorer):
    text = (FOLDER / f"{name}.txt").read_text(encoding="utf-8")
    findings = checker.check(text, Options(profile=PROFILES[name], fast=scorer == "portable"))
    found = "".join(shown(text, finding) for finding in findings)
    snapshot = FOLDER / scorer / f"{name}.snap"
    if request.config.getoption("--update-snapshots"):
        snapshot.parent.mkdir(exist_ok=True)
        snapshot.write_text(found, encoding="utf-8", newline="\n")
    assert findings
    assert found == snapshot.read_text(encoding="utf-8")
