"""Brazilian Portuguese words: their readings, their forms, contractions and clitics."""

from aprumo.lexicon.lexicon import Lexicon, load
from aprumo.lexicon.store import LexiconError

__all__ = ["Lexicon", "LexiconError", "load"]
