"""Old spelling to modern spelling."""

from aprumo.historical.normalizer import Normalizer
from aprumo.historical.text import Change
from aprumo.historical.words import SpellingError

__all__ = ["Change", "Normalizer", "SpellingError"]
