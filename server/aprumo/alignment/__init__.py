"""Sentence alignment of a text and its translation."""

from aprumo.alignment.beads import AlignmentError, Bead
from aprumo.alignment.methods import METHODS, align

__all__ = ["METHODS", "AlignmentError", "Bead", "align"]
