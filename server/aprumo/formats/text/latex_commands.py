"""What the commands and environments of LaTeX, its usual packages and abnTeX mean for the prose."""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum, auto
from types import MappingProxyType
from typing import NamedTuple


class Role(Enum):
    """What a command adds to the prose."""

    STYLE = auto()  # its last argument, inside the sentence
    NOTE = auto()  # its last argument, apart from the sentence that it interrupts
    HEADING = auto()  # its last argument, as a paragraph
    LETTER = auto()  # an accented letter or a sign
    SPACE = auto()
    NEW_LINE = auto()
    NEW_PARAGRAPH = auto()
    NOTHING = auto()
    OPAQUE = auto()  # a placeholder; the role of any command that is not listed


class Command(NamedTuple):
    """A role, and the arguments: "*" for a star, "[" for an optional one, "{" for a required."""

    role: Role
    arguments: str


def _commands(*rows: tuple[Role, str, str]) -> Mapping[str, Command]:
    return MappingProxyType(
        {
            # Names are apart by spaces, so these stand for a backslash before white space.
            {"SPACE": " ", "NEWLINE": "\n", "TAB": "\t"}.get(name, name): Command(role, arguments)
            for role, arguments, names in rows
            for name in names.split()
        }
    )


COMMANDS = _commands(
    (Role.STYLE, "{", "emph textbf textit textsl textsc textrm textsf textup textmd textnormal"),
    (Role.STYLE, "{", "underline uline ul hl mbox fbox text centerline alert"),
    (Role.STYLE, "{{", "href"),
    (Role.STYLE, "[{", "hyperref"),
    (Role.STYLE, "[{{", "textcolor colorbox"),
    (Role.NOTE, "[{", "footnote footnotetext endnote marginpar thanks todo"),
    (Role.HEADING, "*[{", "part chapter section subsection subsubsection subsubsubsection"),
    (Role.HEADING, "*[{", "paragraph subparagraph caption title subtitle frametitle"),
    (Role.HEADING, "[{", "titulo preambulo legend fonte nota opening closing"),
    (Role.HEADING, "{{{", "multicolumn multirow resizebox"),
    (Role.HEADING, "[{{", "parbox"),
    (Role.LETTER, "{", "' ` ^ ~ \" c = . u v H"),
    (Role.LETTER, "", "% & $ # _ { } i ss o O ae oe S P ldots dots textellipsis textendash"),
    (Role.LETTER, "", "textemdash textordmasculine textordfeminine textdegree textquoteleft"),
    (Role.LETTER, "", "textquoteright textquotedblleft textquotedblright textquotesingle"),
    (Role.LETTER, "", "guillemotleft guillemotright textsection"),
    (Role.SPACE, "", "SPACE NEWLINE TAB , ; : quad qquad enspace thinspace space hfill"),
    (Role.SPACE, "*{", "hspace"),
    (Role.NEW_LINE, "*[", "\\"),
    (Role.NEW_LINE, "", "newline"),
    (Role.NEW_PARAGRAPH, "", "par newpage clearpage cleardoublepage maketitle tableofcontents"),
    (Role.NEW_PARAGRAPH, "", "hline toprule midrule bottomrule appendix and vfill"),
    (Role.NEW_PARAGRAPH, "[", "item"),
    (Role.NEW_PARAGRAPH, "[{", "bibitem cline include bibliography bibliographystyle"),
    (Role.NEW_PARAGRAPH, "[{", "documentclass usepackage author date"),
    (Role.NOTHING, "", "- / @ ! noindent indent centering raggedright raggedleft protect relax"),
    (Role.NOTHING, "", "bf it em rm sf sc sl bfseries itshape scshape slshape upshape mdseries"),
    (Role.NOTHING, "", "rmfamily sffamily normalfont tiny scriptsize footnotesize small"),
    (Role.NOTHING, "", "normalsize large Large LARGE huge Huge smallskip medskip bigskip pause"),
    (Role.NOTHING, "[", "footnotemark linebreak pagebreak nolinebreak nopagebreak"),
    (Role.NOTHING, "*[{", "label index vspace color nocite selectlanguage sout phantom"),
    (Role.NOTHING, "*[[{", "citep parencite footcite autocite"),
    (Role.NOTHING, "{{", "setlength addtolength setcounter addtocounter"),
)

#: Environments whose content is not prose. Most are displayed formulas, inside a sentence.
OPAQUE_ENVIRONMENTS = (
    "math|displaymath|equation|eqnarray|align|alignat|flalign|gather|multline|subequations|"
    "[vVB]erbatim|lstlisting|minted|alltt|comment|filecontents|tikzpicture|picture|pspicture|"
    "circuitikz|algorithmic|algorithm2e|thebibliography|otherlanguage"
)
