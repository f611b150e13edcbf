"""The pretrained encoders that the networks start from."""

from __future__ import annotations

ENCODER = "FacebookAI/xlm-roberta-base"
REVISION = "e73636d4f797dec63c3081bb6ed5c7b0bb3f2089"
LARGE_ENCODER = "FacebookAI/xlm-roberta-large"
_REVISIONS = {ENCODER: REVISION, LARGE_ENCODER: "c23d21b0620b635a76227c604d44e43a9f0ee389"}


def revision_of(encoder: str) -> str:
    """Ours are pinned. Any other is taken as it is now."""
    return _REVISIONS.get(encoder, "main")
