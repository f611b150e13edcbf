"""Trains the Brill tagger."""

from aprumo.training.brill.trainer import Settings, deduced_verbs, train

__all__ = ["Settings", "deduced_verbs", "train"]
