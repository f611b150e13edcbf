"""What must be known of a LaTeX file, and masked in it, before it is parsed."""

from __future__ import annotations

import re
from functools import lru_cache

import regex

from aprumo.document import PLACEHOLDER
from aprumo.formats.errors import FormatError
from aprumo.formats.prose.paragraph import Mark
from aprumo.formats.text.latex_commands import OPAQUE_ENVIRONMENTS, babel_mark

DROPPED = "\0"  # no text file has it

_COMMENT = re.compile(r"(?<!\\)%.*")
_NAME = r"\s*(?:\[[^\]\n]{0,200}\])?\s*\{([A-Za-z]{1,40})\*?\}"
_OWN_CODE = re.compile(
    r"\\(?:lstnewenvironment|(?:Define|Custom)VerbatimEnvironment|newtcblisting|NewTCBListing"
    rf"|excludecomment){_NAME}"
    rf"|\\newenvironment{_NAME}[^\n]{{0,200}}?(?i:verbatim|alltt|\\ttfamily|\\tt\b)"
    r"|\\newminted\[([A-Za-z]{1,40})\]"
)
_MINTED = re.compile(r"\\newminted\{([A-Za-z]{1,40})\}")
_SHORT_VERB = re.compile(
    r"\\(?:(?:Make|Define)ShortVerb|lstMakeShortInline)\*?(?:\[[^\]\n]{0,200}\])?\{?\\?([|!+\"@])"
)
_THEOREM = re.compile(rf"\\(?:newtheorem\*?|declaretheorem){_NAME}")
_BABEL = re.compile(r"\\usepackage\s*\[([^\]]{1,400})\]\s*\{babel\}")
_MAIN_LANGUAGE = re.compile(rf"\\set(?:main|default)language{_NAME}")

# Stretches where the usual syntax does not hold, or where an error in it would make the parser
# swallow the prose that follows. `keep` is what must not be taken for the start of one.
_RAW = r"""
    (?(DEFINE)
        (?<group> \{ (?: [^{}\\]++ | \\. | (?&group) )*+ \} )
        (?<maths> (?: [^\\$\n]++ | \\[^\[\]()] | \n(?![ \t]*\n) )++ )
        (?<if> \\if(?!f\b|thenelse\b|toggle\b|bool\b|defempty\b)[a-zA-Z]*+ )
        (?<branch> (?: [^\\%]++ | %[^\n]*+ | (?&if) (?&branch) (?:\\else\b (?&branch))? \\fi\b
            | \\(?!else\b|fi\b). )*+ )
    )
    (?<drop> \\iffalse\b (?&branch) \\(?:else|fi)\b | \\(?:iftrue|fi)\b
      | \\(?:(?:re)?new|provide|lstnew)(?:command|environment)\*? \s* (?:\\[a-zA-Z@]+)?
        (?: \s? (?:(?&group) | \[[^\]\n]*\]) ){1,5}
      | \\(?:(?:Make|Define)ShortVerb|lstMakeShortInline) [^\n]*
      | \\[gex]?def \s* \\[^{\n]+ (?&group) )
    | \\begin\s*\{(?<name>(?:ENVIRONMENTS)\*?)\} .*? (?:\\end\s*\{\g<name>\} | (?<unclosed>\Z))
    | \\(?:[vV]erb\*?|lstinline(?:\[[^\]\n]*\])?|mint(?:inline)?(?:\[[^\]\n]*\])?\{\w+\})
      (?<mark>[^\w\s{]) [^\n]*? \g<mark>
    | \\(?:url|path|lstinline(?:\[[^\]\n]*\])?|mint(?:inline)?(?:\[[^\]\n]*\])?\{\w+\}) (?&group)
    | (?<=\\href\{) [^{}\n]+
    | \$\$ (?&maths) (?:\$ (?&maths))*+ \$\$ | \\\[ (?: (?&maths) | \$ | \\[()] )*+ \\\]
    | \$ (?&maths) \$ | \\\( (?&maths) \\\) | \$ | \\[\[\]()]
    | (?<keep> \\[^a-zA-Z] | %[^\n]* )
"""


class Source:
    """`text` has `DROPPED` over definitions, and placeholders over code and maths."""

    def __init__(self, source: str) -> None:
        self._lines = self.text = source.replace("\r\n", " \n").replace("\r", "\n")
        live = _COMMENT.sub("", self.text)
        self.theorems = frozenset(_THEOREM.findall(live))
        self.language = _main_language(live)
        code = {"".join(names) for names in _OWN_CODE.findall(live)}
        code |= {f"{language}code" for language in _MINTED.findall(live)}
        raw = _raw(frozenset(code), frozenset(_SHORT_VERB.findall(live)))
        try:
            self.text = raw.sub(self._mask, self.text, timeout=5 + len(source) / 100_000)
        except TimeoutError:  # thousands of unclosed groups take quadratic time
            raise FormatError("damaged LaTeX: too many of its groups are never closed") from None

    def damage(self, position: int, cause: str) -> FormatError:
        """The error for a fault at an offset."""
        line = self._lines.count("\n", 0, position) + 1
        return FormatError(f"damaged LaTeX on line {line}: {cause}")

    def _mask(self, found: regex.Match[str]) -> str:
        if found["unclosed"] is not None:
            raise self.damage(found.start(), f"\\begin{{{found['name']}}} is never ended")
        if found["keep"]:
            return found[0]
        return (DROPPED if found["drop"] else PLACEHOLDER) * len(found[0])


@lru_cache(16)
def _raw(own_environments: frozenset[str], verbatim_signs: frozenset[str]) -> regex.Pattern[str]:
    pattern = _RAW.replace("ENVIRONMENTS", "|".join([OPAQUE_ENVIRONMENTS, *own_environments]))
    short = "".join(rf"| \{sign} [^\{sign}\n]* \{sign}" for sign in verbatim_signs)
    return regex.compile(pattern + short, regex.VERBOSE | regex.DOTALL)


def _main_language(source: str) -> Mark:
    if found := _MAIN_LANGUAGE.search(source):
        return babel_mark(found[1], by_default=True)
    if found := _BABEL.search(source):
        main = re.search(r"main\s*=\s*([\w-]+)", found[1])
        last = found[1].strip(", \n").rpartition(",")[2]
        return babel_mark(main[1] if main else last, by_default=True)
    return Mark.NONE
