"""ONNX Runtime through its C library and ctypes, so that the daemon needs no wheel to import."""

from aprumo.scoring.transformer.runtime.library import RuntimeUnavailable
from aprumo.scoring.transformer.runtime.session import ModelRefused, Session, require

__all__ = ["ModelRefused", "RuntimeUnavailable", "Session", "require"]
