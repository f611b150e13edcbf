"""What is particular to Portuguese: the detectors that rules name, and their helpers."""
