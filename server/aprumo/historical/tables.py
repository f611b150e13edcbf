"""What a spelling model has learned, and its file.

Format 1 is xz-compressed JSON: an object with `format`, `version` and the fields of `Tables`.
"""

from __future__ import annotations

import json
import lzma
from dataclasses import dataclass, field
from pathlib import Path

from aprumo import formats
from aprumo.historical.words import SpellingError

_FORMAT = "aprumo-spelling"
_VERSION = 1


@dataclass
class Tables:
    """Counts and weights. All words are in lower case."""

    #: Old word -> modern forms -> count.
    exceptions: dict[str, dict[str, int]] = field(default_factory=dict)
    #: Letter changes from old to modern, and from modern to old.
    forward: dict[str, dict[str, int]] = field(default_factory=dict)
    backward: dict[str, dict[str, int]] = field(default_factory=dict)
    #: Words and word pairs ("a b") on the modern side of the training pairs.
    words: dict[str, int] = field(default_factory=dict)
    bigrams: dict[str, int] = field(default_factory=dict)
    #: The same in present-day text.
    current_words: dict[str, int] = field(default_factory=dict)
    current_bigrams: dict[str, int] = field(default_factory=dict)
    #: Sound -> the modern words that have been spelt so, commonest first, joined by tabs.
    sounds: dict[str, str] = field(default_factory=dict)
    #: The ranker's weight for each feature.
    weights: dict[str, float] = field(default_factory=dict)
    #: For a form or a word class, its weight for each cue in the context.
    cues: dict[str, dict[str, float]] = field(default_factory=dict)

    def save(self, path: Path) -> None:
        """Write the file; equal tables give equal bytes."""
        content = {"format": _FORMAT, "version": _VERSION, **vars(self)}
        text = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
        formats.write_atomically(path, lzma.compress(text.encode()))

    @classmethod
    def load(cls, path: Path) -> Tables:
        """Read what `save` wrote."""
        try:
            content = json.loads(lzma.decompress(path.read_bytes()))
        except OSError as error:
            raise SpellingError(f"{path}: cannot read the model: {error.strerror}") from error
        except (lzma.LZMAError, ValueError) as error:
            raise SpellingError(f"{path}: the model is damaged ({error})") from error
        if not isinstance(content, dict) or content.pop("format", None) != _FORMAT:
            raise SpellingError(f"{path}: not a spelling model")
        if (version := content.pop("version", None)) != _VERSION:
            raise SpellingError(
                f"{path}: unknown model format {version!r}; this release reads version {_VERSION}"
            )
        if content.keys() != vars(cls()).keys() or not all(
            isinstance(table, dict) for table in content.values()
        ):
            raise SpellingError(f"{path}: the model is damaged (its tables are not all there)")
        return cls(**content)
