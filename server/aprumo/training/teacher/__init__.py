"""The teacher: a large, slow parser that labels plain text for the small, fast ones to learn from.

It is used in training alone. Nothing of it ships but what the maxent models learn from its labels.

It reaches UPOS 99.0 and LAS 95.3 on the rightly split words of porttinari-dev. Training and
labelling take 25 minutes on two cores with AVX-512 BF16, and up to four times as long without.
"""
