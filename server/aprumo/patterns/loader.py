"""Rule files -> rules. Any fault is a RuleError with the file, the line and the cause."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from types import MappingProxyType

from aprumo.patterns.alphabet import Alphabet
from aprumo.patterns.automaton import check_scope
from aprumo.patterns.errors import NotationError, RuleError
from aprumo.patterns.parser import MARK, Pattern, parse_pattern
from aprumo.patterns.rule import (
    Case,
    Detector,
    Example,
    Logic,
    ParagraphDetector,
    Rule,
    RuleSet,
    Suggestion,
)
from aprumo.patterns.tables import Table, parse_list, parse_table, read_table
from aprumo.patterns.templates import Template, parse_template
from aprumo.patterns.terms import hint
from aprumo.patterns.xmltree import Node, read_tree

#: The detector that a rule names. It raises NotationError if there is none.
FindDetector = Callable[[str], Detector]

_MARKED = re.compile(r"(.*?)(?<!\\)\[(.+?)(?<!\\)\](.*)", re.DOTALL)


def rule_files(places: Iterable[str | Path]) -> list[Path]:
    """Each place is a rule file or a folder of them. A file named twice counts once."""
    files: dict[Path, Path] = {}
    for place in map(Path, places):
        try:
            found = [place] if place.is_file() else sorted(filter(_is_rule_file, place.iterdir()))
        except OSError as error:
            raise RuleError(place, 0, f"cannot read rules here: {error.strerror}") from None
        for path in found:
            files.setdefault(path.resolve(), path)
    return list(files.values())


def _is_rule_file(path: Path) -> bool:
    # Editors and macOS leave hidden copies beside a file.
    return path.suffix.lower() == ".xml" and not path.name.startswith((".", "~"))


def read_rules(layers: Iterable[Iterable[Path]], find_detector: FindDetector) -> RuleSet:
    """Within a layer of files each name is taken once. A later layer may take it again.

    So a user's files go on working when a release adds a rule, a category or a list of that name.
    """
    alphabet = Alphabet()
    categories: dict[str, str] = {}
    shared: dict[str, Table] = {}
    rules: dict[str, Rule] = {}
    for files in layers:
        roots = [read_tree(path) for path in files]
        declared, tables = _categories(roots), [_tables(root) for root in roots]
        categories |= declared
        shared |= _shared(roots, tables)
        taken: dict[str, Rule] = {}
        for root, own in zip(roots, tables, strict=True):
            reader = _RuleReader(alphabet, shared | own, categories, root, find_detector)
            for node in root.all("rule"):
                rule = reader.rule(node)
                _take_ids(node, rule, taken, declared)
                rules[rule.id] = rule
    used = {rule.category for rule in rules.values()}
    categories = {key: name for key, name in categories.items() if key in used}
    return RuleSet(tuple(rules.values()), MappingProxyType(categories), alphabet)


def _shared(roots: Iterable[Node], tables: Iterable[Mapping[str, Table]]) -> dict[str, Table]:
    shared: dict[str, Table] = {}
    for root, own in zip(roots, tables, strict=True):
        for node in root.children:
            if node.attributes.get("shared") == "true":
                name = node.attributes["name"]
                if shared.setdefault(name, own[name]) is not own[name]:
                    raise node.error(f"another file already shares a list named {name}")
    return shared


def _take_ids(node: Node, rule: Rule, taken: dict[str, Rule], categories: Collection[str]) -> None:
    for name in rule.ids:
        if other := taken.get(name):
            raise node.error(f"the id {name} is taken, at {other.path}:{other.line}")
        if name in categories:
            raise node.error(f"the id {name} is taken by a category")
        taken[name] = rule


def read_tables(path: Path) -> dict[str, Table]:
    """The lists and tables of one file, by name."""
    return _tables(read_tree(path))


@contextmanager
def _at(node: Node) -> Iterator[None]:
    try:
        yield
    except NotationError as error:
        raise node.error(str(error)) from None


def _categories(roots: Iterable[Node]) -> dict[str, str]:
    categories: dict[str, str] = {}
    for node in (node for root in roots for node in root.all("category")):
        key, name = node.attributes["id"], node.attributes["name"]
        if categories.setdefault(key, name) != name:
            raise node.error(f"the category {key} is already named “{categories[key]}”")
    return categories


def _tables(root: Node) -> dict[str, Table]:
    tables: dict[str, Table] = {}
    for node in (*root.all("list"), *root.all("table")):
        name = node.attributes["name"]
        if name in tables:
            raise node.error(f"this file already has a list or table named {name}")
        with _at(node):
            tables[name] = _table(node)
    return tables


def _table(node: Node) -> Table:
    source = node.attributes.get("src")
    if source is None:
        return parse_list(node.text) if node.tag == "list" else parse_table(node.text)
    if node.words:
        raise node.error(f"a <{node.tag}> has entries or src, not both")
    if Path(source).anchor or ".." in Path(source).parts:
        raise node.error("src must be a file in or below the rule file's folder")
    return read_table(node.path.parent / source)


class _RuleReader:
    """Reads the rules of one file."""

    def __init__(
        self,
        alphabet: Alphabet,
        tables: Mapping[str, Table],
        categories: Collection[str],
        root: Node,
        find_detector: FindDetector,
    ) -> None:
        self._find_detector = find_detector
        self._alphabet, self._tables, self._categories = alphabet, tables, categories
        self._category = root.attributes.get("category", "outras")

    def rule(self, node: Node) -> Rule:
        get = node.attributes.get
        category = get("category", self._category)
        if category not in self._categories:
            raise node.error(f"unknown category {category}{hint(category, self._categories)}")
        return Rule(
            id=node.attributes["id"],
            name=get("name", node.attributes["id"].replace("-", " ").capitalize()),
            category=category,
            level=get("level", "error"),
            safe=get("safe") == "true",
            default=get("default") != "false",
            priority=int(get("priority", "0")),
            explanation=_required(node, "explanation").words,
            examples=tuple(map(_example, node.all("example"))),
            path=node.path,
            line=node.line,
            logic=self._logic(node),
            score=get("score", ""),
            aliases=tuple(get("aliases", "").split()),
            extends=tuple(get("extends", "").split()),
            profiles=tuple(get("profiles", "").split()),
        )

    def _logic(self, node: Node) -> Logic:
        holders = ([node] if node.all("pattern") else []) + node.all("case")
        detector = _detector(node, self._find_detector)
        if not holders and not detector:
            raise node.error("a rule needs a <pattern>, a <case> or a <detector>")
        if not holders and node.all("suggest"):
            raise node.error("a detector makes its own suggestions: remove <suggest>")
        exceptions = []
        for child in node.all("except"):
            scope = child.attributes.get("scope", "general")
            exceptions.append((scope, self._pattern(child, scope)))
        return Logic(
            cases=tuple(self._case(holder, node) for holder in holders),
            exceptions=tuple(exceptions),
            detector=detector,
            message=_template(_required(node, "message"), None) if detector else (),
            tables=self._tables,
            skip=frozenset(node.attributes.get("skip", "reference").split()),
        )

    def _case(self, node: Node, rule: Node) -> Case:
        scope = node.attributes.get("scope") or rule.attributes.get("scope", "general")
        patterns = tuple(self._pattern(child, scope) for child in node.all("pattern"))
        if not patterns:
            raise node.error("a <case> needs a <pattern>")
        names = {MARK}.union(*(pattern.names for pattern in patterns))
        suggestions = []
        for child in node.all("suggest") or rule.all("suggest"):
            template = _template(child, names, patterns)
            cased = child.attributes.get("case") == "exact" or any(p.case for p in template)
            suggestions.append(Suggestion(template, keep_case=not cased))
        message = _required(node if node.all("message") else rule, "message")
        names |= {"fix"} if suggestions else set()
        return Case(scope, patterns, _template(message, names, patterns), tuple(suggestions))

    def _pattern(self, node: Node, scope: str) -> Pattern:
        with _at(node):
            pattern = parse_pattern(node.words, self._alphabet, self._tables)
            check_scope(pattern, scope)
        return pattern


def _required(node: Node, tag: str) -> Node:
    child = node.optional(tag)
    if child is None or not child.words:
        raise (child or node).error(f"the rule needs a <{tag}> with some text")
    return child


def _template(node: Node, names: set[str] | None, patterns: Iterable[Pattern] = ()) -> Template:
    with _at(node):
        template = parse_template(node.words, names)
    for part in (part for part in template if part.column):
        if not any(part.name in pattern.tables for pattern in patterns):
            raise node.error(f"${part.name}.{part.column} needs {part.name}:@table in the pattern")
    return template


def _detector(rule: Node, find_detector: FindDetector) -> Detector | None:
    node = rule.optional("detector")
    if node is None:
        return None
    with _at(node):
        detector = find_detector(node.words)
    if isinstance(detector, ParagraphDetector) and rule.all("except"):
        raise node.error("<except> does not apply to a detector of paragraphs")
    return detector


def _example(node: Node) -> Example:
    given = node.attributes
    if set(given) == {"fine"}:
        return Example(given["fine"], line=node.line)
    if "wrong" not in given or "fine" in given:
        raise node.error("an example is either wrong, with its right form, or fine")
    marked = _MARKED.fullmatch(given["wrong"])
    if not marked:
        raise node.error("put [brackets] around the words that the rule marks in a wrong example")
    before, inside, after = (re.sub(r"\\([][])", r"\1", part) for part in marked.groups())
    span = len(before), len(before) + len(inside)
    return Example(before + inside + after, span, given.get("right", ""), node.line)
