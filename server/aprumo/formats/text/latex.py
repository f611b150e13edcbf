"""LaTeX. A command that is not known stands for a word, and its arguments are not read."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from pylatexenc import latexwalker, macrospec
from pylatexenc.latex2text import LatexNodes2Text
from pylatexenc.latexencode import unicode_to_latex

from aprumo.formats import limits
from aprumo.formats.prose.builder import Builder
from aprumo.formats.prose.paragraph import (
    HEADING,
    LANGUAGE_MARKS,
    QUOTATION,
    Link,
    Mark,
    Paragraph,
    Piece,
)
from aprumo.formats.text.latex_commands import (
    COMMANDS,
    ENVIRONMENTS,
    LANGUAGES,
    Command,
    Role,
    babel_mark,
)
from aprumo.formats.text.latex_source import DROPPED, Source

_SIGNS = "\\{[&%~`"  # each is a node of the parser's tree
_TITLE = re.compile(
    r"^[^%\n]*?(\\(?:(?:sub)?title|(?:sub)?titulo|preambulo|tipotrabalho)\s*[\[{])", re.MULTILINE
)
_STYLES = {Role.HEADING: HEADING, Role.QUOTATION: QUOTATION}
_INLINE_ROLES = (Role.STYLE, Role.CAPITALS, Role.QUOTED)
_BLOCK_ROLES = (Role.HEADING, Role.PARAGRAPH, Role.QUOTATION)
_UNKNOWN = Command(Role.OPAQUE, "")
_BODY = re.compile(r"^[^%\n]*?(\\begin\s*\{document\})", re.MULTILINE)
_BLANK_LINE = re.compile(r"\n[ \t]*\n")
_INTERRUPTION = re.compile(f"{_BLANK_LINE.pattern}|{DROPPED}+")
_ONE_LETTER = re.compile(r"[{\s]*(?:\\[ij]|[a-zA-Z])[\s{}]*")
_TABLE = re.compile("tabu|tblr|longtable")
_LIGATURES = (("---", "—"), ("--", "–"), ("``", "“"), ("''", "”"), ("`", "‘"), ("~", " "))


def paragraphs(source: str, builder: Builder | None = None) -> list[Paragraph]:
    """The title, and the paragraphs, headings, captions, cells and notes of the body."""
    masked = Source(source)
    signs = sum(map(masked.text.count, _SIGNS))
    limits.require_at_most(limits.MOST_LATEX_SIGNS, signs, "signs of markup")
    return _Reader(masked, builder or Builder(collapse=True)).read()


def escape(text: str, ascii_only: bool) -> str:
    """`text` with commands for its special characters."""
    special = r"[\\{}$&#^_~%]" + (r"|[^\x00-\x7f]" if ascii_only else "")
    return re.sub(
        special, lambda found: unicode_to_latex(found[0], unknown_char_warning=False), text
    )


class _AdjacentArguments(macrospec.MacroStandardArgsParser):  # type: ignore[misc]
    """The arguments of an unknown command or environment: the groups that touch its name."""

    def parse_args(self, w: Any, pos: int, parsing_state: Any = None) -> tuple[Any, int, int]:
        end = pos + w.s.startswith("*", pos)
        groups = []
        while w.s.startswith(("{", "["), end) and not w.s[end - 1].isspace():
            group, start, length = w.get_latex_braced_group(end, w.s[end], parsing_state)
            groups.append(group)
            end = start + length
        return macrospec.ParsedMacroArgs(groups, "{" * len(groups)), pos, end - pos


@cache
def _context() -> Any:
    parser = macrospec.MacroStandardArgsParser
    context = macrospec.LatexContextDb()
    context.add_context_category(
        "prose",
        macros=[
            macrospec.MacroSpec(name, parser(command.signature, optional_arg_no_space=name == "\\"))
            for name, command in COMMANDS.items()
        ],
        environments=[
            macrospec.EnvironmentSpec(name + star, parser(width + environment.signature))
            for name, environment in ENVIRONMENTS.items()
            for star, width in (("", ""), ("*", "{" if name == "tabular" else ""))
        ],
        specials=[macrospec.SpecialsSpec(chars) for chars in ("&", *dict(_LIGATURES))],
    )
    context.set_unknown_macro_spec(macrospec.MacroSpec("", _AdjacentArguments()))
    context.set_unknown_environment_spec(macrospec.EnvironmentSpec("", _AdjacentArguments()))
    return context


class _Reader:
    def __init__(self, source: Source, builder: Builder) -> None:
        self._source = source.text
        self._theorems, self._damage = source.theorems, source.damage
        self._builder = builder
        self._in_table = False
        self._letters = LatexNodes2Text()
        builder.marks = source.language

    def read(self) -> list[Paragraph]:
        walker = latexwalker.LatexWalker(self._source, _context(), tolerant_parsing=True)
        body = _BODY.search(self._source)
        try:
            if body:
                titles = _TITLE.finditer(self._source, 0, body.start(1))
                nodes = [walker.get_latex_nodes(t.start(1), read_max_nodes=1)[0][0] for t in titles]
                nodes.append(walker.get_latex_environment(body.start(1))[0])
            else:
                nodes = walker.get_latex_nodes()[0]
        except latexwalker.LatexWalkerError as error:
            position = getattr(error, "pos", None) or len(self._source)
            raise self._damage(position, "a command is cut short") from None
        self._nodes(nodes)
        return self._builder.finish()

    def _nodes(self, nodes: Iterable[Any]) -> None:
        after_unknown = False
        for node in nodes:
            if after_unknown and isinstance(node, latexwalker.LatexGroupNode):
                with self._builder.within(Mark.UNKNOWN):  # it may be one more argument
                    self._group(node)
                continue
            self._node(node)
            if isinstance(node, latexwalker.LatexMacroNode):
                after_unknown = node.macroname not in COMMANDS
            elif after_unknown and not isinstance(node, latexwalker.LatexCommentNode):
                after_unknown = getattr(node, "chars", "").isspace()

    def _node(self, node: Any) -> None:
        if isinstance(node, latexwalker.LatexCharsNode):
            self._characters(node.pos, node.pos + node.len)
        elif isinstance(node, latexwalker.LatexMacroNode):
            self._command(node)
        elif isinstance(node, latexwalker.LatexGroupNode):
            self._group(node)
        elif isinstance(node, latexwalker.LatexEnvironmentNode):
            self._environment(node)
        elif isinstance(node, latexwalker.LatexSpecialsNode):
            self._special(node)
        elif isinstance(node, latexwalker.LatexCommentNode):
            self._swallowed(node, node.comment_post_space)

    def _environment(self, node: Any) -> None:
        name, builder = node.environmentname.rstrip("*"), self._builder
        known = ENVIRONMENTS.get(name, _UNKNOWN)
        titles = self._given(node, known, "Tt")
        # A frame's title and a theorem's may be left out, which a signature cannot say.
        if name == "frame" or name in self._theorems:
            opening = "{" if name == "frame" else "["
            titles = [group for group in self._arguments(node) if group.delimiters[0] == opening]
        is_known = known is not _UNKNOWN or name == "frame" or name in self._theorems
        if not is_known:
            self._leave_unread(node)
        outer, self._in_table = self._in_table, bool(_TABLE.search(name))
        marks = Mark.NONE if is_known else Mark.UNKNOWN
        with builder.within(marks, without=Mark.UNKNOWN, style=_STYLES.get(known.role)):
            self._set_language(node, known, name)
            with builder.within(style=builder.style or HEADING):
                for title in titles:
                    self._paragraph([title])
            self._paragraph(node.nodelist)
        self._in_table = outer

    def _paragraph(self, nodes: Iterable[Any]) -> None:
        self._builder.end_paragraph()
        self._nodes(nodes)
        self._builder.end_paragraph()

    def _characters(self, start: int, end: int) -> None:
        for found in _INTERRUPTION.finditer(self._source, start, end):
            self._builder.flow(self._source[start : found.start()], start)
            if found[0][0] == DROPPED:
                self._builder.omission()
            else:
                self._builder.end_paragraph()
            start = found.end()
        self._builder.flow(self._source[start:end], start)

    def _swallowed(self, node: Any, space: str) -> None:
        """A comment or a command takes the white space after it, where a blank line may start."""
        end = node.pos + node.len
        if space and any(
            _BLANK_LINE.match(self._source, at) for at in range(end - len(space), end)
        ):
            self._builder.end_paragraph()

    def _group(self, node: Any) -> None:
        self._require_closed(node)
        opening = self._source[node.pos : node.pos + 20]
        if re.match(r"\{\s*\\(tt|ttfamily)\b", opening):
            self._builder.placeholder(node.pos, node.pos + node.len)
            return
        in_capitals = re.match(r"\{\s*\\(sc|scshape)\b", opening)
        with self._builder.within(Mark.CAPITALS if in_capitals else Mark.NONE):
            self._nodes(node.nodelist)

    def _require_closed(self, group: Any) -> None:
        opening, closing = group.delimiters
        if group.len < 2 or self._source[group.pos + group.len - 1] != closing:
            raise self._damage(group.pos, f"a '{opening}' is never closed")

    def _arguments(self, node: Any) -> list[Any]:
        arguments = [given for given in getattr(node.nodeargd, "argnlist", ()) if given]
        for argument in arguments:
            if isinstance(argument, latexwalker.LatexGroupNode):
                self._require_closed(argument)
        return arguments

    def _given(self, node: Any, command: Command, signs: str) -> list[Any]:
        """The arguments that are there, of those that have one of `signs`."""
        self._arguments(node)
        pairs = zip(command.arguments, getattr(node.nodeargd, "argnlist", ()), strict=False)
        given = [(sign, argument) for sign, argument in pairs if argument and sign in signs]
        # A single word in brackets is a label, such as "b)".
        return [
            argument for sign, argument in given if sign != "t" or " " in argument.latex_verbatim()
        ]

    def _set_language(self, node: Any, command: Command, name: str) -> None:
        named = [given.latex_verbatim().strip("{}") for given in self._given(node, command, "L")]
        if named or name in LANGUAGES.split():
            mark = babel_mark(named[0] if named else name)
            self._builder.marks = self._builder.marks & ~LANGUAGE_MARKS | mark

    def _leave_unread(self, node: Any) -> None:
        for argument in self._arguments(node):
            text = re.sub(r"\\[a-zA-Z]+|[{}]", " ", argument.latex_verbatim())
            self._builder.leave_unread(text)

    def _special(self, node: Any) -> None:
        if node.specials_chars == "&":
            self._builder.end_paragraph()
        else:
            text = dict(_LIGATURES)[node.specials_chars]
            self._builder.stand_in(text, node.pos, node.pos + node.len)

    def _command(self, node: Any) -> None:
        builder, command = self._builder, COMMANDS.get(node.macroname, _UNKNOWN)
        texts = self._given(node, command, "Tt")
        if command.role in _INLINE_ROLES:
            self._inline(node, command, texts)
        elif command.role in _BLOCK_ROLES:
            builder.end_paragraph()
            with builder.within(style=_STYLES.get(command.role)):
                for text in texts:
                    self._paragraph([text])
        elif command.role is Role.NOTE:
            with builder.aside():
                self._nodes(texts)
        elif command.role is Role.LANGUAGE:
            self._set_language(node, command, "")
        else:
            self._sign(node, command.role)
        if node.macroname in ("tt", "ttfamily"):  # the rest of the group may well be code
            builder.marks |= Mark.UNKNOWN
        if command is _UNKNOWN:
            self._leave_unread(node)
        if not self._arguments(node):
            self._swallowed(node, node.macro_post_space)

    def _inline(self, node: Any, command: Command, texts: list[Any]) -> None:
        builder, start, end = self._builder, node.pos, node.pos + node.len
        opening, closing = "“”" if command.role is Role.QUOTED else ("", "")
        builder.fixed(opening, start, start)
        with builder.within(Mark.CAPITALS if command.role is Role.CAPITALS else Mark.NONE):
            self._set_language(node, command, node.macroname.removeprefix("text"))
            self._nodes(texts)
        builder.fixed(closing, end, end)

    def _sign(self, node: Any, role: Role) -> None:
        """A command that has no prose in its arguments."""
        builder, start, end = self._builder, node.pos, node.pos + node.len
        if role is Role.NOTHING:
            builder.gap()
        elif role is Role.OMITTED:
            builder.omission()
        elif role is Role.NEW_LINE and self._in_table:
            builder.end_paragraph()
        elif role in (Role.SPACE, Role.NEW_LINE):
            builder.fixed(" " if role is Role.SPACE else "\n", start, end)
        elif role is Role.LETTER and (letter := self._letter(node)):
            builder.stand_in(letter, start, end)
        else:
            builder.placeholder(start, end)
        if role is Role.INCLUDE:
            builder.included += (
                name.latex_verbatim().strip("{} ") for name in self._arguments(node)
            )
        # TeX drops the space after "\LaTeX" or "\ldots", but the writer meant one.
        spaced = node.macro_post_space and self._source[end - 1].isspace()
        if spaced and role is not Role.NOTHING and not builder.last.isalpha():
            space = Piece(" ", Link.FIXED, end - 1, end)
            (builder.wrap if "\n" in node.macro_post_space else builder.add)(space)

    def _letter(self, node: Any) -> str:
        base = "".join(argument.latex_verbatim() for argument in self._arguments(node))
        if COMMANDS[node.macroname].arguments and not _ONE_LETTER.fullmatch(base):
            return ""
        text = str(self._letters.nodelist_to_text([node])).strip()
        return text if len(text) == 1 else ""
