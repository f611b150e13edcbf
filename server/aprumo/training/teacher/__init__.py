"""The teacher: a large, slow parser that labels plain text for the small, fast ones to learn from.

It is used in training alone. Nothing of it ships but what the maxent models learn from its labels.
"""
