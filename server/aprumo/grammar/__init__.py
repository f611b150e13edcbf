"""Rules, the automata that run them, and the checker."""

from aprumo.grammar.checker import Checker
from aprumo.grammar.errors import RuleError
from aprumo.grammar.rule import Example, Options, Rule

__all__ = ["Checker", "Example", "Options", "Rule", "RuleError"]
