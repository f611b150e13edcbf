"""What counts as prose in each kind of text file, and where it is."""

import textwrap

import pytest

from aprumo import formats
from support.documents import document, edit_of, prose

PLAIN = [
    ("  Um  dois \n\ttrês\n \n\nquatro", ["Um  dois\ntrês", "quatro"]),
    ("", []),
    (
        "A casa fica perto da praça\nda igreja.\n\nQuem mora lá é Dona Maria\nHelena.",
        ["A casa fica perto da praça da igreja.", "Quem mora lá é Dona Maria Helena."],
    ),
    ("A guarda-\nchuva, o pré-\ne o pós", ["A guarda-chuva, o pré-\ne o pós"]),
    (
        "Título\nOs livros que emprestei para\nJoão (os dois. Os melhores)\nvoltaram.\nFim.",
        ["Título\nOs livros que emprestei para João (os dois. Os melhores) voltaram.\nFim."],
    ),
    (
        "Capítulo sobre os primeiros colonos\nCapítulo sobre as cidades novas:\n- um item",
        ["Capítulo sobre os primeiros colonos\nCapítulo sobre as cidades novas:\n- um item"],
    ),
]
MARKDOWN = [
    ("# Título {#id}\n\nUm *dois*  **três**\nquatro.", ["Título", "Um dois três quatro."]),
    ("---\ntitle: x\n---\n\n```\ncódigo\n```\n\n    mais código\n\nFim.", ["Fim."]),
    ("Use `ls  -l` e $x  y$ aqui.", ["Use ¤ e ¤ aqui."]),
    ("Custa R$10 ou US$20.", ["Custa R$10 ou US$20."]),
    ("Veja [o site](http://a.b 'x') e <http://a.b>, ![foto](a.png).", ["Veja o site e ¤, ¤."]),
    ("> Uma frase\n> citada.\n\n- [x] um\n  - dois", ["Uma frase citada.", "um", "dois"]),
    ("| a   | b |\n|---|---|\n| c d | e |", ["a", "b", "c d", "e"]),
    ("Texto [^1].\n\n[^1]: Nota.", ["Texto.", "Nota."]),
    ("Um ~~velho~~ novo <!-- x --> texto <!-- y -->.", ["Um novo texto."]),
    ("Tecle <kbd>a  b</kbd> ou <b>não</b>.", ["Tecle ¤ ou não."]),
    ("> <div>\n> Um &agrave;\n> dois</div>", ["Um à dois"]),
    ("Sem fechar <code> aqui\n\nSegue.", ["Sem fechar ¤", "Segue."]),
    ("P&amp;D \\* 2 \\\\ três  \nlinha", ["P&D * 2 \\ três\nlinha"]),
    ("Olá, {{ nome }}, veja [[Página]] e [@silva] :smile:", ["Olá, ¤, veja ¤ e ¤ ¤"]),
    ("Diz **isto** de **_todos_**.", ["Diz isto de todos."]),
    ("Logo\n$$x$$\nAssim, use\n`a`\ne pronto.", ["Logo ¤\nAssim, use ¤ e pronto."]),
    ("::: aviso\nCuidado.\n:::", ["Cuidado."]),
]
HTML = [
    ("<title>Aba</title><style>p{}</style><script>a<b</script><p>Oi</p>", ["Aba", "Oi"]),
    ("<p>\n  Um <b> dois </b>\n  três&nbsp; quatro </p>", ["Um dois três quatro"]),
    ("<p>A<b>ção</b> &agrave; &#233; P&D &amp; cia &copy 1</p>", ["Ação à é P&D & cia © 1"]),
    (
        "<p>Use <code>a  <b>b</b></code> e <img src=x> ou <math><mi>x</mi></math>",
        ["Use ¤ e ¤ ou ¤"],
    ),
    ("<pre>a  b</pre><ul><li>um<li>dois</ul><td>a<td>b", ["um", "dois", "a", "b"]),
    ("<p>Linha <br> outra</p>", ["Linha\noutra"]),
    ("<p>Fato <sup><a href=#1>1</a></sup>. O 1<sup>o</sup> dia", ["Fato. O 1¤ dia"]),
    ("<html lang=en><p lang=en>The end<p>O <i lang=fr>savoir  faire</i>.", ["O ¤."]),
    ("<p>Olá, <?php echo $a ?> e {{ b }}: \\(x  y\\).</p>", ["Olá, ¤ e ¤: ¤."]),
    ("<p>Um <del>velho</del> <ins>novo</ins> <!-- x -->.</p>", ["Um novo."]),
    ("<nav><a href=a>Início</a><a href=b>Contato</a></nav>", ["Início", "Contato"]),
]
LATEX = [
    ("\\usepackage{x}\nPreâmbulo\n\\begin{document}\nOi.\n\\end{document}\nResto", ["Oi."]),
    ("\\section*[a]{Título}\\label{b}\nUm \\emph{dois}\n{\\bf três}.", ["Título", "Um dois três."]),
    (
        "A\\c{c}\\~ao \\`a pra\\c ca do pa\\'\\i s {\\'e} \\'{\\i}mpar",
        ["Ação à praça do país é ímpar"],
    ),
    ("Com $a  b$, \\(c\\) e \\[d\\] ou R\\$ 5 (50\\%).", ["Com ¤, ¤ e ¤ ou R$ 5 (50%)."]),
    ("Logo\n\\begin{align*}\na & b\n\n\\end{align*}\nonde vale.", ["Logo ¤ onde vale."]),
    ("Um % $ {\n  dois%\ntrês % x\n\nOutro.", ["Um doistrês", "Outro."]),
    ("Um\\footnote{Nota.} dois \\index{x} três \\label{y}.", ["Um dois três.", "Nota."]),
    ("Veja~\\cite[p.~2]{a} e \\ref{b} \\citep{c}.", ["Veja ¤ e ¤."]),
    ("O \\LaTeX é ``bom'' --- sim\\ldots e \\novo[a]{b  c}{d}.", ["O ¤ é “bom” — sim… e ¤."]),
    ("\\url{a%b} e \\href{a%b}{o site} e \\verb|{%| e \\texttt{a  b}", ["¤ e o site e ¤ e ¤"]),
    ("\\begin{lstlisting}\n{ $ %\n\\end{lstlisting}\nFim.", ["¤\nFim."]),
    ("\\begin{itemize}[a]\\item um; \\item[b)] dois\\end{itemize}", ["um;", "dois"]),
    ("\\begin{tabular}{l>{$}c<{$}} a b & c \\\\ \\hline d \\end{tabular}", ["a b", "c", "d"]),
    ("\\begin{tabular}{ll} a & b \\\\ c & d \\end{tabular}", ["a", "b", "c", "d"]),
    ("\\newcommand{\\x}[1]{\\begin{a} #1}\n\\def\\y{b}\\iffalse não \\fi Sim.", ["Sim."]),
    ("Se $$a \\text{ e $b$} c$$ e \\[ a \\\\[2pt] \\text{$b$} \\], sim.", ["Se ¤ e ¤, sim."]),
    ("Um til \\~{} e \\c{\\footnote{a}} só.", ["Um til ¤ e ¤ só."]),
    ("Custa R$ 5.\n\nSegue o texto.", ["Custa R¤ 5.", "Segue o texto."]),
    ("Um \\noindent\n\nDois \\LaTeX\n\nTrês", ["Um", "Dois ¤", "Três"]),
    ("\\foreignlanguage{english}{The  end} é o fim.", ["¤ é o fim."]),
]


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("kind", "source", "expected"),
    [
        (kind, *case)
        for kind, cases in [("txt", PLAIN), ("md", MARKDOWN), ("html", HTML), ("tex", LATEX)]
        for case in cases
    ],
)
def test_prose(kind, source, expected, line_end):
    assert prose(source.replace("\n", line_end), kind) == expected


@pytest.mark.parametrize("width", [30, 40, 60, 72, 80, 120])
def test_plain_text_wrapped_at_any_width_reads_as_one_line(width):
    text = (
        "Na segunda-feira, Dona Helena disse: “Vou a Belo Horizonte. Volto em 3 de maio”. "
        "Os filhos de João Carlos (Ana, Rui e Bia) mandaram-lhe R$ 200,00 e um guarda-chuva. "
    ) * 3
    assert prose(textwrap.fill(text, width, initial_indent="    "), "txt") == [text.strip()]


@pytest.mark.parametrize(
    ("kind", "source", "words", "location", "marked"),
    [
        ("txt", "Um.\r\n\r\n  Ele foi\r\n  lá.", "foi\nlá", (3, 7, 4, 5), "foi\r\n  lá"),
        ("md", "# É 🙂\n\n> Já 🙂 **foi** lá", "foi", (3, 10, 3, 13), "foi"),
        ("html", "<p>\nIr <b>&agrave;</b> pé", "à", (2, 7, 2, 15), "&agrave;"),
        ("tex", "% x\nIr \\emph{\\`a p\\'e}", "à pé", (2, 10, 2, 18), "\\`a p\\'e"),
    ],
)
def test_positions_point_into_the_source(kind, source, words, location, marked):
    doc = document(source, kind)
    paragraph, start, end, _ = edit_of(doc, words, "")
    assert doc.locate(paragraph, start, end) == location
    assert doc.source[slice(*doc.span(paragraph, start, end))] == marked


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("Um.\n\\novo{dois\n\nTrês.", "line 2: a '{' is never closed"),
        ("Um.\n\n\\begin{verbatim}\nx", r"line 3: \\begin\{verbatim\} is never ended"),
        ("{" * 3000, "nested too deeply"),
    ],
)
def test_latex_that_would_hide_the_rest_of_the_file_is_refused(source, cause):
    with pytest.raises(formats.FormatError, match=cause):
        document(source, "tex")
