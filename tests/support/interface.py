"""An interface as plain data, to compare with what was recorded of an earlier release."""

import argparse
import inspect


def parameters(value):
    """A function's or a class's: `*` marks keyword-only ones, and `=` those with a default."""
    try:
        found = inspect.signature(value).parameters.values()
    except (TypeError, ValueError):
        return []
    return [
        "*" * (p.kind is p.KEYWORD_ONLY) + p.name + "=" * (p.default is not p.empty)
        for p in found
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    ]


def commands(parser, name="aprumo"):
    """Each command's flags and positional arguments, with how many values they take, and which."""
    found = {name: []}
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, child in action.choices.items():
                found |= commands(child, f"{name} {word}")
            continue
        for flag in action.option_strings or ["ARGUMENT"]:
            found[name].append(f"{flag} {1 if action.nargs is None else action.nargs}")
            found[name] += [f"{flag}={choice}" for choice in action.choices or ()]
            found[name] += [f"{flag} required"] * (action.required and flag != "ARGUMENT")
    return found
