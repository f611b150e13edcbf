"""Compiles the lexicon from our tables, two Hunspell word lists and corpus counts."""
