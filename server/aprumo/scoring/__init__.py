"""Scorers: they give a probability to each candidate that depends on context."""

from aprumo.scoring.interface import Candidate, Score, Scorer, SentenceScorer
from aprumo.scoring.thresholds import Thresholds

__all__ = ["Candidate", "Score", "Scorer", "SentenceScorer", "Thresholds"]
