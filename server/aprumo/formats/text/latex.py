"""LaTeX. A command that is not known stands for a word, and its arguments are not read."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

import regex
from pylatexenc import latexwalker, macrospec
from pylatexenc.latex2text import LatexNodes2Text
from pylatexenc.latexencode import unicode_to_latex

from aprumo.document import PLACEHOLDER
from aprumo.formats.errors import FormatError
from aprumo.formats.prose.paragraph import Builder, Link, Paragraph, Piece
from aprumo.formats.text.latex_commands import COMMANDS, OPAQUE_ENVIRONMENTS, Role

# Stretches where the usual syntax does not hold, or where an error in it would make the parser
# swallow the prose that follows. `keep` is what must not be taken for the start of one.
_RAW = regex.compile(
    r"""
    (?(DEFINE)
        (?<group> \{ (?: [^{}\\]++ | \\. | (?&group) )*+ \} )
        (?<maths> (?: [^\\$\n]++ | \\[^\[\]()] | \n(?![ \t]*\n) )++ )
    )
    (?<drop> \\iffalse\b .*? \\fi\b
      | \\(?:(?:re)?new|provide)(?:command|environment)\*? \s* (?:\\[a-zA-Z@]+)?
        (?: \s? (?:(?&group) | \[[^\]\n]*\]) ){1,5}
      | \\[gex]?def \s* \\[^{\n]+ (?&group) )
    | \\begin\s*\{(?<name>(?:"""
    + OPAQUE_ENVIRONMENTS
    + r""")\*?)\} .*? (?:\\end\s*\{\g<name>\} | (?<unclosed>\Z))
    | \\(?:verb\*?|lstinline(?:\[[^\]\n]*\])?|mintinline\{\w+\}) (?<mark>[^\w\s{]) [^\n]*? \g<mark>
    | \\(?:url|path|lstinline(?:\[[^\]\n]*\])?|mintinline\{\w+\}) (?&group)
    | (?<=\\href\{) [^{}\n]+
    | \$\$ (?&maths) (?:\$ (?&maths))*+ \$\$ | \\\[ (?: (?&maths) | \$ | \\[()] )*+ \\\]
    | \$ (?&maths) \$ | \\\( (?&maths) \\\) | \$ | \\[\[\]()]
    | (?<keep> \\[^a-zA-Z] | %[^\n]* )
    """,
    regex.VERBOSE | regex.DOTALL,
)
_BODY = re.compile(r"^[^%\n]*?(\\begin\s*\{document\})", re.MULTILINE)
_BLANK_LINE = re.compile(r"\n[ \t]*\n")
_ONE_LETTER = re.compile(r"[{\s]*(?:\\[ij]|[a-zA-Z])[\s{}]*")
_TABLE = re.compile("tabu|tblr|longtable")
_LIGATURES = (("---", "—"), ("--", "–"), ("``", "“"), ("''", "”"), ("`", "‘"), ("~", " "))


def paragraphs(source: str) -> list[Paragraph]:
    """The paragraphs, headings, captions, cells and notes of the document's body."""
    return _Reader(source).read()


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
            macrospec.MacroSpec(name, parser(command.arguments, optional_arg_no_space=name == "\\"))
            for name, command in COMMANDS.items()
        ],
        specials=[macrospec.SpecialsSpec(chars) for chars in ("&", *dict(_LIGATURES))],
    )
    context.set_unknown_macro_spec(macrospec.MacroSpec("", _AdjacentArguments()))
    context.set_unknown_environment_spec(macrospec.EnvironmentSpec("", _AdjacentArguments()))
    return context


class _Reader:
    def __init__(self, source: str) -> None:
        # Every substitution keeps the length, so that offsets are still those of the source.
        self._source = source.replace("\r\n", " \n").replace("\r", "\n")
        try:
            self._source = _RAW.sub(self._mask, self._source, timeout=5 + len(source) / 100_000)
        except TimeoutError:  # thousands of unclosed groups take quadratic time
            raise FormatError("damaged LaTeX: too many of its groups are never closed") from None
        self._builder = Builder(collapse=True)
        self._in_table = False
        self._letters = LatexNodes2Text()

    def read(self) -> list[Paragraph]:
        walker = latexwalker.LatexWalker(self._source, _context(), tolerant_parsing=True)
        body = _BODY.search(self._source)
        try:
            if body:
                nodes = [walker.get_latex_environment(body.start(1))[0]]
            else:
                nodes = walker.get_latex_nodes()[0]
        except latexwalker.LatexWalkerError as error:
            position = getattr(error, "pos", None) or len(self._source)
            raise self._damage(position, "a command is cut short") from None
        self._nodes(nodes)
        return self._builder.finish()

    def _mask(self, found: regex.Match[str]) -> str:
        if found["unclosed"] is not None:
            raise self._damage(found.start(), f"\\begin{{{found['name']}}} is never ended")
        if found["keep"]:
            return found[0]
        return (" " if found["drop"] else PLACEHOLDER) * len(found[0])

    def _damage(self, position: int, cause: str) -> FormatError:
        line = self._source.count("\n", 0, position) + 1
        return FormatError(f"damaged LaTeX on line {line}: {cause}")

    def _nodes(self, nodes: Iterable[Any]) -> None:
        for node in nodes:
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
        self._arguments(node)
        outer, self._in_table = self._in_table, bool(_TABLE.search(node.environmentname))
        self._paragraph(node.nodelist)
        self._in_table = outer

    def _paragraph(self, nodes: Iterable[Any]) -> None:
        self._builder.end_paragraph()
        self._nodes(nodes)
        self._builder.end_paragraph()

    def _characters(self, start: int, end: int) -> None:
        for found in _BLANK_LINE.finditer(self._source, start, end):
            self._builder.flow(self._source[start : found.start()], start)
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
        if re.match(r"\{\s*\\(tt|ttfamily)\b", self._source[node.pos : node.pos + 20]):
            self._builder.placeholder(node.pos, node.pos + node.len)
        else:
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

    def _special(self, node: Any) -> None:
        if node.specials_chars == "&":
            self._builder.end_paragraph()
        else:
            text = dict(_LIGATURES)[node.specials_chars]
            self._builder.stand_in(text, node.pos, node.pos + node.len)

    def _command(self, node: Any) -> None:
        role = COMMANDS[node.macroname].role if node.macroname in COMMANDS else Role.OPAQUE
        arguments = self._arguments(node)
        if role is Role.STYLE:
            self._nodes(arguments[-1:])
        elif role is Role.HEADING:
            self._paragraph(arguments[-1:])
        elif role is Role.NOTE:
            with self._builder.aside():
                self._nodes(arguments[-1:])
        else:
            self._sign(node, role)
        if not arguments:
            self._swallowed(node, node.macro_post_space)

    def _sign(self, node: Any, role: Role) -> None:
        """A command that has no prose in its arguments."""
        builder, start, end = self._builder, node.pos, node.pos + node.len
        if role is Role.NOTHING:
            builder.gap()
        elif role is Role.NEW_PARAGRAPH or (role is Role.NEW_LINE and self._in_table):
            builder.end_paragraph()
        elif role in (Role.SPACE, Role.NEW_LINE):
            builder.fixed(" " if role is Role.SPACE else "\n", start, end)
        elif role is Role.LETTER and (letter := self._letter(node)):
            builder.stand_in(letter, start, end)
        else:
            builder.placeholder(start, end)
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
