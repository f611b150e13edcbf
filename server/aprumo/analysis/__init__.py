"""From text to sentences with tags, phrases and a dependency tree."""

from aprumo.analysis.pipeline import Pipeline, Segment

__all__ = ["Pipeline", "Segment"]
