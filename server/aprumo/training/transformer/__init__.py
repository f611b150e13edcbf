"""Trains the transformer: examples, the network, its export and its thresholds."""
