"""The transformation-based tagger of the Tycho Brahe corpus, after Brill and Finger."""

from aprumo.analysis.brill.model import FILE_NAME, BrillModel
from aprumo.analysis.brill.tagger import BrillTagger

__all__ = ["FILE_NAME", "BrillModel", "BrillTagger"]
