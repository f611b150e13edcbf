"""Where the shipped rules, dictionaries and models are."""

from __future__ import annotations

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel and the .oxt carry the data inside the package; a clone keeps it at the root.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

RULES = _ROOT / "rules"
DICTIONARIES = _ROOT / "dictionaries"
MODELS = _ROOT / "models"
