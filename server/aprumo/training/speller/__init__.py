"""Learns the speller's model: `aprumo train speller`."""
