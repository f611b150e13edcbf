"""Commas that are missing, stray, or stand where a sentence ends."""
