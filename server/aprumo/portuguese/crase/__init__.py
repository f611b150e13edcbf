"""Crase: where the preposition "a" meets the article "a", and where it does not."""
