"""Scorers: they give a probability to each candidate that depends on context."""
