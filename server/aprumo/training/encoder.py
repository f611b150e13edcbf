"""The pretrained encoder that the teachers start from."""

from __future__ import annotations

ENCODER = "FacebookAI/xlm-roberta-base"
REVISION = "e73636d4f797dec63c3081bb6ed5c7b0bb3f2089"


def revision_of(encoder: str) -> str:
    """Ours is pinned. Any other is taken as it is now."""
    return REVISION if encoder == ENCODER else "main"
