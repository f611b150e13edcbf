"""The grid of source and target sentences, and the search for the best path through it."""
