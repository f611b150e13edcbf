"""The release number, in the one place that packaging and the daemon both read."""

__version__ = "1.0.0"
