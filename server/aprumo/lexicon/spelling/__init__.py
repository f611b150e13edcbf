"""Spelling: which words are misspelt, and what was meant.

`scan` finds them in a sentence, `candidates` proposes words, `ranking` orders them with the counts
and weights of `model`, and `wordlist` holds the writer's own. This file imports none of them, so
that a check without spelling pays for nothing.
"""
