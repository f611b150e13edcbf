"""What the commands and environments of LaTeX, its usual packages and abnTeX mean for the prose."""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum, auto
from types import MappingProxyType
from typing import NamedTuple

from aprumo.formats.prose.language import language_mark
from aprumo.formats.prose.paragraph import Mark


class Role(Enum):
    """What a command or an environment adds to the prose."""

    STYLE = auto()  # its text, inside the sentence
    CAPITALS = auto()  # the same, shown in capitals
    QUOTED = auto()  # the same, in quotation marks
    NOTE = auto()  # its text, apart from the sentence that it interrupts
    HEADING = auto()  # each of its texts, as a heading
    PARAGRAPH = auto()  # each of its texts, as a paragraph
    QUOTATION = auto()  # each of its texts, as a quotation
    LANGUAGE = auto()  # nothing, but sets the language from there on
    INCLUDE = auto()  # another file
    LETTER = auto()  # an accented letter or a sign
    SPACE = auto()
    NEW_LINE = auto()
    NOTHING = auto()
    OMITTED = auto()  # something that is no part of the sentence
    OPAQUE = auto()  # a placeholder; the role of any command that is not listed


class Command(NamedTuple):
    """A role, and a sign for each argument.

    "*" is a star, "[" an optional argument and "{" a required one. Of those that are read, "T" is
    required text, "t" optional text, and "L" the name of a language.
    """

    role: Role
    arguments: str

    @property
    def signature(self) -> str:
        """The arguments, as the parser wants them."""
        return self.arguments.translate(str.maketrans("TtL", "{[{"))


def _commands(*rows: tuple[Role, str, str]) -> Mapping[str, Command]:
    return MappingProxyType(
        {
            # Names are apart by spaces, so these stand for a backslash before white space.
            {"SPACE": " ", "NEWLINE": "\n", "TAB": "\t"}.get(name, name): Command(role, arguments)
            for role, arguments, names in rows
            for name in names.split()
        }
    )


#: Those for which polyglossia has a command and an environment, such as \textenglish.
LANGUAGES = "portuguese brazil brazilian english spanish french german italian latin"

COMMANDS = _commands(
    (Role.STYLE, "T", "emph textbf textit textsl textrm textsf textup textmd textnormal"),
    (Role.STYLE, "T", "underline uline uwave ul hl mbox fbox text centerline alert structure"),
    (Role.STYLE, "{T", "href hyperlink hypertarget"),
    (Role.STYLE, "[T", "hyperref added " + " ".join(f"text{name}" for name in LANGUAGES.split())),
    (Role.STYLE, "[[T", "makebox framebox"),
    (Role.STYLE, "[{T", "textcolor colorbox"),
    (Role.STYLE, "T{", "texorpdfstring"),
    (Role.STYLE, "[LT", "foreignlanguage textlang"),
    (Role.CAPITALS, "T", "textsc MakeUppercase MakeTextUppercase uppercase"),
    (Role.QUOTED, "*T", "enquote say"),
    (Role.QUOTED, "*[[T", "textquote"),
    (Role.QUOTED, "*LT", "foreignquote"),
    (Role.NOTE, "[T", "footnote footnotetext endnote marginpar marginnote sidenote thanks todo"),
    (Role.HEADING, "*tT", "part chapter section subsection subsubsection subsubsubsection"),
    (Role.HEADING, "*tT", "paragraph subparagraph title subtitle frametitle framesubtitle"),
    (Role.HEADING, "[T", "titulo subtitulo tituloestrangeiro pretextualchapter tipotrabalho"),
    (Role.PARAGRAPH, "*tT", "caption subcaption legend fonte"),
    (Role.PARAGRAPH, "*{tT", "captionof"),
    (Role.PARAGRAPH, "[T", "preambulo nota chapterprecis chapterprecishere opening closing note"),
    (Role.PARAGRAPH, "tt{", "subfloat subfigure"),
    (Role.PARAGRAPH, "TT", "epigraph"),
    (Role.PARAGRAPH, "TTT", "IBGEtab"),
    (Role.PARAGRAPH, "*{{T", "multicolumn multirow resizebox"),
    (Role.PARAGRAPH, "[[[{T", "parbox"),
    (Role.PARAGRAPH, "[{T", "scalebox rotatebox"),
    (Role.PARAGRAPH, "[T", "makecell thead"),
    (Role.PARAGRAPH, "t", "item"),
    (Role.PARAGRAPH, "", "par newpage clearpage cleardoublepage maketitle tableofcontents"),
    (Role.PARAGRAPH, "", "hline toprule midrule bottomrule appendix and vfill"),
    (Role.PARAGRAPH, "", "pretextual textual postextual imprimircapa partapendices partanexos"),
    (Role.PARAGRAPH, "[{", "bibitem cline bibliography bibliographystyle"),
    (Role.PARAGRAPH, "[{", "documentclass usepackage author date"),
    (Role.QUOTATION, "*[[T", "blockquote"),
    (Role.LANGUAGE, "[L", "selectlanguage"),
    (Role.INCLUDE, "{", "input include subfile"),
    (Role.LETTER, "{", "' ` ^ ~ \" c = . u v H"),
    (Role.LETTER, "", "% & $ # _ { } i ss o O ae oe S P ldots dots textellipsis textendash"),
    (Role.LETTER, "", "textemdash textordmasculine textordfeminine textdegree textquoteleft"),
    (Role.LETTER, "", "textquoteright textquotedblleft textquotedblright textquotesingle"),
    (Role.LETTER, "", "guillemotleft guillemotright textsection"),
    (Role.SPACE, "", "SPACE NEWLINE TAB , ; : quad qquad enspace thinspace space hfill"),
    (Role.SPACE, "*{", "hspace"),
    (Role.NEW_LINE, "*[", "\\"),
    (Role.NEW_LINE, "", "newline"),
    (Role.NOTHING, "", "- / @ ! noindent indent centering raggedright raggedleft protect relax"),
    (Role.NOTHING, "", "bf it em rm sf sc sl bfseries itshape scshape slshape upshape mdseries"),
    (Role.NOTHING, "", "rmfamily sffamily normalfont tiny scriptsize footnotesize small"),
    (Role.NOTHING, "", "normalsize large Large LARGE huge Huge smallskip medskip bigskip pause"),
    (Role.NOTHING, "", "ABNTEXchapterfont ABNTEXsectionfont ABNTEXfontereduzida"),
    (Role.NOTHING, "[", "linebreak pagebreak nolinebreak nopagebreak"),
    (Role.NOTHING, "*[{", "label index vspace color nocite"),
    (Role.NOTHING, "{{", "setlength addtolength setcounter addtocounter"),
    (Role.OMITTED, "[", "footnotemark"),
    (Role.OMITTED, "[{", "sout deleted phantom"),
    (Role.OMITTED, "*[[{", "citep parencite footcite autocite"),
    (Role.OPAQUE, "{", "texttt"),
)

#: Environments whose content is prose. That of any other is checked, but never changed.
ENVIRONMENTS = _commands(
    (Role.PARAGRAPH, "", "document abstract center flushleft flushright titlepage sloppypar"),
    (Role.PARAGRAPH, "", "small footnotesize landscape appendices singlespace SingleSpace"),
    (Role.PARAGRAPH, "", "onehalfspace OnehalfSpace doublespace DoubleSpace framed shaded"),
    (Role.PARAGRAPH, "", "apendicesenv anexosenv folhadeaprovacao fichacatalografica"),
    (Role.PARAGRAPH, "[", "itemize enumerate description alineas subalineas incisos siglas"),
    (Role.PARAGRAPH, "[", "simbolos figure table quadro grafico sidewaystable threeparttable"),
    (Role.PARAGRAPH, "[", "tablenotes columns mdframed tcolorbox compactitem compactenum"),
    (Role.PARAGRAPH, "t", "resumo resumoumacoluna agradecimentos dedicatoria epigrafe errata"),
    (Role.PARAGRAPH, "t", "proof theorem lemma corollary proposition definition example remark"),
    (Role.PARAGRAPH, "T", "block alertblock exampleblock"),
    (Role.PARAGRAPH, "[{", "tabular longtable tblr subfigure subtable column multicols spacing"),
    (Role.PARAGRAPH, "[{", "Spacing letter"),
    (Role.PARAGRAPH, "{[{", "tabularx tabulary"),
    (Role.PARAGRAPH, "[[[{", "minipage"),
    (Role.PARAGRAPH, "[{[{", "wrapfigure wraptable"),
    (Role.PARAGRAPH, "{{", "adjustwidth list"),
    (Role.PARAGRAPH, "L", "otherlanguage"),
    (Role.PARAGRAPH, "[", LANGUAGES),
    (Role.QUOTATION, "", "quote quotation"),
    (Role.QUOTATION, "[", "citacao displayquote verse"),
)

#: Environments whose content is not prose. Most are displayed formulas, inside a sentence.
OPAQUE_ENVIRONMENTS = (
    "math|displaymath|equation|eqnarray|align|alignat|flalign|gather|multline|subequations|"
    "[BLS]?[vV]erbatim|lstlisting|minted|alltt|comment|filecontents|tikzpicture|picture|pspicture|"
    "circuitikz|algorithmic|algorithm2e|thebibliography|semiverbatim|tcblisting|pycode|luacode|"
    "Highlighting|CSLReferences"
)


def babel_mark(name: str, *, by_default: bool = False) -> Mark:
    """The mark for text in a language, by the name that babel or polyglossia gives it."""
    is_portuguese = name.strip().lower().startswith(("portug", "brazil"))
    return language_mark("pt" if is_portuguese else name, by_default=by_default)
