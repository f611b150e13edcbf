"""The folder where a training run keeps what it has made, so that it can be resumed."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from aprumo import lexicon
from aprumo.scoring.transformer.features import Encoder
from aprumo.scoring.transformer.pieces import Pieces
from aprumo.training.encoder import ENCODER, revision_of
from aprumo.training.transformer import corpora, vocabulary
from aprumo.training.transformer.example import Example


def encoder_file(name: str, encoder: str = ENCODER) -> Path:
    from huggingface_hub import hf_hub_download

    return Path(hf_hub_download(encoder, name, revision=revision_of(encoder)))


class Workspace:
    def __init__(self, folder: Path, data: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.folder, self.data = folder, data

    def checkpoint(self, stage: str) -> Path:
        return self.folder / f"{stage}.pt"

    def pieces(self) -> list[tuple[int, str, float]]:
        found = self.kept(
            "pieces", lambda: vocabulary.choose(encoder_file("tokenizer.json"), self.data)
        )
        return [tuple(piece) for piece in found]

    def encoder(self) -> Encoder:
        return Encoder(Pieces([piece[1:] for piece in self.pieces()]), lexicon.load(), 300_000)

    def injected(self, shard: int, copy: int) -> list[Example]:
        copies = self.kept(f"injected-{shard}", lambda: corpora.injected(self.data, shard))
        return [Example(*example) for example in copies[copy]]

    def marked(self, name: str) -> list[list[Example]]:
        copies = self.kept(
            "marked-" + name.partition("/")[0],
            lambda: corpora.marked(self.data / name, only_with_marks=name == corpora.COMMAS),
        )
        return [[Example(*example) for example in copy] for copy in copies]

    def kept(self, name: str, make: Callable[[], object]) -> Any:
        """What `make` gives, as JSON would return it. It is called only once."""
        path = self.folder / f"{name}.json"
        if not path.exists():
            text = json.dumps(make(), ensure_ascii=False)
            draft = path.with_suffix(".new")
            draft.write_text(text, encoding="utf-8")
            draft.replace(path)
        return json.loads(path.read_text(encoding="utf-8"))
