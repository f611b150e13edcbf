"""What made each model, kept beside it in made-by.json.

    python -m aprumo.training.provenance                      list the models that are out of date
    python -m aprumo.training.provenance --accept REASON FILE...    keep these all the same

File format 1: `{"version": 1, "models": {FILE: record}}`. A record has the SHA-256 of the model, of
its corpora and of its inputs (the lexicon and the feature code), and the libraries' versions. Under
`accepted` it may have later inputs that the model was kept for without retraining, and the reason.
"""

from __future__ import annotations

import argparse
import ast
import hashlib
import json
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Any

from aprumo.errors import AprumoError
from aprumo.patterns.loader import read_tables
from aprumo.resources import DICTIONARIES, MODELS, RULES
from aprumo.training.encoder import ENCODER, REVISION, revision_of

NAME = "made-by.json"
_VERSION = 1
_PACKAGE = Path(__file__).parent.parent
_CHANGED = {"features": "its feature code", "lexicon": "the lexicon"}
_LIBRARIES = ("numpy", "scipy", "scikit-learn", "torch")

_TAGGING = "analysis/tagger.py analysis/words.py analysis/templates.py"
_PARSING = "analysis/parser.py analysis/transitions.py analysis/arcs.py analysis/templates.py"
_COMMAS = "scoring/maxent/comma_features.py portuguese/commas/outline.py portuguese/commas/sites.py"
#: The code that makes each model's features, and the rule files whose lists that code reads.
FEATURE_CODE = {
    "sentences.maxent": "analysis/splitter.py",
    "tokens.maxent": "analysis/tokenizer.py",
    "names.maxent": "analysis/names.py",
    "tagger.maxent": _TAGGING,
    "morphology.maxent": f"analysis/morphology.py {_TAGGING}",
    "chunker.maxent": "analysis/chunker.py",
    "relations.maxent": _PARSING,
    "parser.maxent": _PARSING,
    "brill.json": "analysis/brill/rules.py analysis/brill/refiner.py analysis/brill/tagger.py",
    "ear.network": "scoring/maxent/language_model.py",
    "agreement.maxent": "scoring/maxent/agreement_features.py scoring/maxent/kind_features.py"
    " scoring/maxent/subject_features.py scoring/maxent/verbless.py portuguese/agreement/*.py"
    " listas/concordancia.xml concordancia-nominal.xml concordancia-verbal.xml",
    "comma-usage.maxent": _COMMAS,
    "comma-errors.maxent": f"{_COMMAS} portuguese/commas/permitted.py listas/virgula.xml",
    "crase.maxent": "scoring/maxent/crase.py portuguese/crase/governors.py"
    " portuguese/crase/sites.py listas/crase.xml crase-regentes.xml",
    "homophones.maxent": "scoring/maxent/neighbours.py scoring/maxent/homophones.py",
    "stress.maxent": "scoring/maxent/neighbours.py scoring/maxent/stress.py",
    "network.onnx": "scoring/transformer/features.py scoring/transformer/pieces.py"
    " scoring/transformer/words.py scoring/transformer/edits.py",
    "tables.json.xz": "historical/candidates.py historical/context.py historical/letters.py"
    " historical/sounds.py",
}

Record = dict[str, Any]


def record(
    model: Path,
    corpora: Iterable[Path],
    *,
    lexicon: bool = True,
    encoder: bool = False,
    teacher: str = "",
) -> None:
    """Note what has just made a model. `lexicon` is false for one that was trained without."""
    records = read(model.parent)
    records[model.name] = {
        "sha256": file_hash(model),
        "inputs": inputs(model.name, lexicon=lexicon),
        "corpora": {f"{path.parent.name}/{path.name}": file_hash(path) for path in corpora},
        "libraries": dict(_library_versions()),
    }
    if encoder:
        records[model.name]["encoder"] = f"{ENCODER}@{REVISION}"
    if teacher:
        records[model.name]["teacher"] = f"{teacher}@{revision_of(teacher)}"
    write(model.parent, records)


def inputs(name: str, *, lexicon: bool) -> dict[str, str]:
    """The hashes of what a model of that name would be trained with now."""
    found = {"features": code_hash(_sources(name))}
    return found | {"lexicon": file_hash(DICTIONARIES / "lexicon.bin")} if lexicon else found


def faults(model: Path) -> list[str]:
    """How a model differs from its record, or its record from today's lexicon and code."""
    made = read(model.parent).get(model.name)
    if made is None or made["sha256"] != file_hash(model):
        return [f"{model}: {NAME} has no record of this file"]
    known = made.get("accepted", made)["inputs"]
    now = inputs(model.name, lexicon="lexicon" in known)
    return [f"{model}: {_CHANGED[what]} has changed" for what in now if now[what] != known[what]]


def accept(model: Path, reason: str) -> None:
    """Keep a model although its inputs have changed. What made it stays on record."""
    records = read(model.parent)
    if records.get(model.name, {}).get("sha256") != file_hash(model):
        raise AprumoError(f"{model}: {NAME} has no record of this file")
    made = records[model.name]
    now = inputs(model.name, lexicon="lexicon" in made["inputs"])
    reasons = [*made.get("accepted", {}).get("reasons", ()), reason]
    made["accepted"] = {"inputs": now, "reasons": reasons}
    write(model.parent, records)


def shipped() -> list[Path]:
    return sorted(path for path in MODELS.rglob("*") if path.name in FEATURE_CODE)


def read(folder: Path) -> dict[str, Record]:
    path = folder / NAME
    if not path.exists():
        return {}
    try:
        content = json.loads(path.read_bytes())
        if content["version"] > _VERSION:
            raise AprumoError(f"{path}: this record needs a later release of Aprumo")
        return dict(content["models"])
    except (ValueError, LookupError, TypeError) as error:
        raise AprumoError(f"{path}: the record is damaged ({error})") from error


def write(folder: Path, records: dict[str, Record]) -> None:
    content = json.dumps({"version": _VERSION, "models": dict(sorted(records.items()))}, indent=2)
    (folder / NAME).write_text(content + "\n", encoding="utf-8", newline="\n")


def file_hash(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def code_hash(paths: Iterable[Path]) -> str:
    """Of Python code without its comments, imports and layout, and of rule files' lists."""
    digest = hashlib.sha256()
    for path in paths:
        if path.suffix == ".xml":
            parts = [f"{name} {sorted(t.rows.values())}" for name, t in read_tables(path).items()]
        else:
            parts = list(_outline(ast.parse(path.read_bytes())))
        digest.update("\n".join(parts).encode())
    return digest.hexdigest()


def _outline(node: object) -> Iterator[str]:
    """The syntax tree as words. Unlike `ast.dump`, it is the same on every Python."""
    if isinstance(node, list):
        yield from (word for item in node for word in _outline(item))
    elif isinstance(node, ast.Constant):
        yield from [ascii(node.value)] * (node.value != "")
    elif isinstance(node, ast.AST):
        is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        if not (is_docstring or isinstance(node, ast.Import | ast.ImportFrom)):
            yield type(node).__name__
            yield from _outline([value for _, value in ast.iter_fields(node)])
            yield "end"
    elif node is not None:
        yield str(node)


def _sources(name: str) -> Iterator[Path]:
    for pattern in FEATURE_CODE[name].split():
        found = sorted((RULES if pattern.endswith(".xml") else _PACKAGE).glob(pattern))
        if not found:
            raise AprumoError(f"the feature code of {name} has no file {pattern}")
        yield from found


def _library_versions() -> Iterator[tuple[str, str]]:
    for name in _LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            yield name, metadata.version(name)


def main() -> int:
    parser = argparse.ArgumentParser(description="List the models that are out of date.")
    parser.add_argument("models", nargs="*", type=Path, help="default: the shipped ones")
    parser.add_argument("--accept", metavar="REASON", help="keep them without retraining")
    args = parser.parse_args()
    try:
        changed = {model: found for model in args.models or shipped() if (found := faults(model))}
        for model, found in changed.items():
            print(*found, sep="\n")
            if args.accept:
                accept(model, args.accept)
    except (AprumoError, OSError) as error:
        parser.exit(2, f"{error}\n")
    return int(bool(changed) and not args.accept)


if __name__ == "__main__":
    sys.exit(main())
