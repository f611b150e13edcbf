"""`aprumo rules`: list the rules, explain one, or try out a rule file."""

from __future__ import annotations

import argparse
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from aprumo.cli.terminal import CLEAN, FINDINGS, printable
from aprumo.errors import AprumoError

if TYPE_CHECKING:
    from aprumo.checking import Checker, Rule

_EXAMPLES = """\
examples:
  aprumo rules                         list every rule
  aprumo rules crase                   list one category
  aprumo rules palavra-repetida        explain one rule
  aprumo rules --check minhas.xml      validate a rule file and run its examples
"""


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser(
        "rules",
        help="list the rules, explain one, or try out a rule file",
        description="List the rules, explain one, or try out a rule file.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    action = parser.add_mutually_exclusive_group()
    action.add_argument("id", nargs="?", metavar="ID", help="a rule or a category")
    action.add_argument("--markdown", action="store_true", help="print the rule reference")
    action.add_argument(
        "--check",
        nargs="+",
        type=Path,
        metavar="FILE",
        help="validate rule files, or folders of them, and run their examples",
    )
    parser.add_argument(
        "--rules",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="also read the rule files in this folder",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from aprumo.checking import Checker
    from aprumo.checking.reference import markdown

    checker = Checker([*args.rules, *(args.check or ())])
    if args.check:
        return _check(checker, args.check)
    if args.markdown:
        print(markdown(checker.rules, checker.categories), end="")
    elif args.id is None or args.id in checker.categories:
        _list(checker, args.id)
    else:
        _explain(checker, args.id)
    return CLEAN


def _list(checker: Checker, category: str | None) -> None:
    from aprumo.checking.reference import by_category, traits

    rules = [rule for rule in checker.rules if category in (None, rule.category)]
    width = max(len(rule.id) for rule in rules)
    for number, (key, name, members) in enumerate(by_category(rules, checker.categories)):
        print("\n" * bool(number) + printable(f"{name} ({key})"))
        for rule in members:
            notes = f" [{', '.join(traits(rule))}]" if traits(rule) else ""
            print(printable(f"  {rule.id:{width}}  {rule.name}{notes}"))


def _explain(checker: Checker, key: str) -> None:
    from aprumo.patterns.terms import hint

    rules = {name: rule for rule in checker.rules for name in rule.ids}
    if key not in rules:
        raise AprumoError(f"no rule or category {key}{hint(key, [*rules, *checker.categories])}")
    for line in _description(rules[key], checker.categories[rules[key].category]):
        print(printable(line))


def _description(rule: Rule, category: str) -> list[str]:
    state = "on by default" if rule.default and rule.level == "error" else "off by default"
    safety = "safe to fix unseen" if rule.safe else "fix needs review"
    lines = [f"{rule.id}: {rule.name}", f"{category}; {rule.level}; {state}; {safety}", ""]
    lines += [*textwrap.wrap(rule.explanation, 79), ""]
    for text, span, right, _ in rule.examples:
        if span:
            lines.append(f"  wrong  {text[: span[0]]}[{text[span[0] : span[1]]}]{text[span[1] :]}")
            lines += [f"  right  {right}"] if right else []
        else:
            lines.append(f"  fine   {text}")
    return [*lines, "", f"{rule.path}:{rule.line}"]


def _check(checker: Checker, places: list[Path]) -> int:
    from aprumo.checking.examples import example_faults
    from aprumo.patterns.loader import rule_files

    files = rule_files(places)
    if not files:
        raise AprumoError(f"no rule files (*.xml) in {', '.join(map(str, places))}")
    for path in files:
        _validate(path)
    wanted = {path.resolve() for path in files}
    rules = [rule for rule in checker.rules if rule.path.resolve() in wanted]
    faults = [
        fault for rule in rules for fault in (*_cell_faults(rule), *example_faults(checker, rule))
    ]
    for fault in faults:
        print(printable(str(fault)))
    examples = sum(len(rule.examples) for rule in rules)
    print(f"rules: {len(rules)}, examples: {examples}, faults: {len(faults)}")
    return FINDINGS if faults else CLEAN


def _cell_faults(rule: Rule) -> Iterator[str]:
    """A table whose rows were not split loads, but leaves its rule silent."""
    for case in rule.logic.cases:
        templates = (case.message, *(suggestion.template for suggestion in case.suggestions))
        cells = {(part.name, part.column) for parts in templates for part in parts}
        for name, column in sorted(cell for cell in cells if cell[1] > 1):
            tables = [each.tables[name].table for each in case.patterns if name in each.tables]
            if {len(row) for table in tables for row in table.rows.values()} == {1}:
                yield (
                    f"{rule.path}:{rule.line}: ${name}.{column} needs a table with {column} cells"
                    " in a row, and this has one: put a tab or a semicolon between the cells of a"
                    " file, and | between those in a <table>"
                )


def _validate(path: Path) -> None:
    """Against the schema. The file has already been loaded, so it has no DOCTYPE."""
    from lxml import etree

    from aprumo import resources
    from aprumo.checking import RuleError
    from aprumo.patterns.spreadsheets import decode

    schema = etree.XMLSchema(etree.fromstring((resources.RULES / "rules.xsd").read_bytes()))
    try:
        data = decode(path.read_bytes()).encode()
        schema.assertValid(etree.fromstring(data, etree.XMLParser(encoding="utf-8")))
    except (etree.XMLSyntaxError, etree.DocumentInvalid) as error:
        fault = next(iter(error.error_log))
        raise RuleError(path, fault.line, fault.message) from None
