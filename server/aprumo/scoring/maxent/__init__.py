"""The portable scorer: small maxent classifiers, on the standard library alone."""

from aprumo.scoring.maxent.scorer import PortableScorer

__all__ = ["PortableScorer"]
