"""The parts of the checker's benchmarks, speed.py and load.py."""
