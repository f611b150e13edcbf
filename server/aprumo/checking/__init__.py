"""The checker: candidates, then scores, then the decision that makes findings of them."""

from aprumo.checking.checker import Checker
from aprumo.checking.options import PROFILES, Options, OptionsError
from aprumo.patterns.errors import RuleError
from aprumo.patterns.rule import Example, Rule

__all__ = ["PROFILES", "Checker", "Example", "Options", "OptionsError", "Rule", "RuleError"]
