"""Corpus readers, trainers and evaluation. Never imported to check text."""
