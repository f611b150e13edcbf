"""The rest of the add-on's menu."""

from aprumo import __version__
from support.writer import paragraphs


def test_the_sentence_at_the_cursor_is_analysed(writer):
    writer.open(paragraphs("Choveu 😀 muito. Os alunos leram o livro da escola. Fim."))
    writer.evaluate("office.view.ViewCursor.goRight(20, False)")
    writer.focus()
    writer.key("--delay", "500", "alt+u", "a")
    analysis = writer.window("Analisar frase")
    analysis.says("objeto direto")
    cells = " | ".join(widget["text"] for widget in analysis.widgets("LABEL"))
    assert "sujeito | Os alunos | 1ª | verbo | leram | 1ª | objeto direto | o livro" in cells
    assert "alunos | substantivo | aluno | masculino, plural" in cells
    analysis.close_with("Fechar")


def test_help_and_about(writer):
    writer.open(paragraphs("Fim."))
    help_ = writer.command("help", "Ajuda do Aprumo")
    help_.press("Teclas")
    help_.says("Shift+Enter")
    help_.close_with("Fechar")
    about = writer.command("about", "Sobre o Aprumo")
    about.says(f"Aprumo {__version__}")
    about.close_with("Fechar")
