"""The review dialog, and the rest of the menu."""

import json
import re

from aprumo import __version__
from support.writer import footnote, paragraphs, span, until

CELL = "document.TextTables[0].getCellByName('A1').String"
PORTIONS = "[(p.String, p.CharWeight > 100) for p in next(iter(document.Text))]"


def table(content):
    return (
        "<table:table><table:table-column/><table:table-row><table:table-cell>"
        f"{paragraphs(content)}</table:table-cell></table:table-row></table:table><text:p/>"
    )


def tracked(**deletions):
    regions = "".join(
        f'<text:changed-region text:id="{name}"><text:deletion><office:change-info>'
        "<dc:creator>A</dc:creator><dc:date>2024-01-01T00:00:00</dc:date></office:change-info>"
        f"{content}</text:deletion></text:changed-region>"
        for name, content in deletions.items()
    )
    return f"<text:tracked-changes>{regions}</text:tracked-changes>"


def test_the_toolbar_button_fixes_bold_text_and_a_table_and_each_is_one_undo_step(writer):
    writer.open(paragraphs(f"😀 Eles {span('bold', 'foi')} embora.") + table("Fomos à pé."))
    until(writer.underlined, ["foi", "à"])
    writer.press("Revisar com o Aprumo")
    review = writer.window("Revisão do Aprumo")
    review.says("Revisão concluída: 2 ocorrências.")
    assert review.names("LIST_ITEM")[0] == "Todas (2)"
    assert "Crase (1)" in review.names("LIST_ITEM")
    assert review.says("😀 Eles foi embora.")["selected"] == writer.selection() == "foi"

    review.press("Alterar")
    until(writer.selection, "à")
    assert writer.evaluate(PORTIONS) == [["😀 Eles ", False], ["foram", True], [" embora.", False]]
    review.press("Alterar")
    review.says("nenhuma ocorrência")
    assert writer.evaluate(CELL) == "Fomos a pé."
    review.close_with("Fechar")
    until(writer.underlined, [])

    writer.call("dispatch", ".uno:Undo")
    assert writer.evaluate(CELL) == "Fomos à pé."
    assert "foram" in writer.text()
    writer.call("dispatch", ".uno:Undo")
    assert writer.evaluate(PORTIONS) == [["😀 Eles ", False], ["foi", True], [" embora.", False]]
    assert not writer.evaluate("document.UndoManager.isUndoPossible()")


def test_notes_frames_headers_and_footers_are_covered(writer):
    frame = (
        '<draw:frame text:anchor-type="paragraph" svg:y="2cm" svg:width="6cm"><draw:text-box>'
        f"{paragraphs('Elas chegou cedo.')}</draw:text-box></draw:frame>"
    )
    page = (
        f"<style:header>{paragraphs('Nós saiu tarde.')}</style:header>"
        f"<style:footer>{paragraphs('Vocês sabe disso.')}</style:footer>"
    )
    writer.open(paragraphs(f"{frame}Tudo certo.{footnote('Eles foi embora.')}"), page)
    writer.call("add_text_box", "Eles voltou ontem.")
    review = writer.review()
    for word, place, fixed in [
        ("foi", "nota", "Eles foram embora."),
        ("chegou", "quadro", "Elas chegaram cedo."),
        ("voltou", "quadro", "Eles voltaram ontem."),
        ("saiu", "cabeçalho", "Nós saímos tarde."),
        ("sabe", "rodapé", "Vocês sabem disso."),
    ]:
        review.says(f"“{word}” ({place})")
        until(writer.selection, word)
        writer.evaluate("office.remember(office.view.ViewCursor.Text)")
        review.press("Alterar")
        until(lambda: writer.evaluate("office.remembered.String"), fixed)
    review.close_with("Fechar")


def test_tracked_deletions_are_left_alone_and_a_fix_is_tracked(writer):
    long = paragraphs("Nós saiu tarde.", "Elas chegou cedo.", "Vocês sabe disso. ")
    writer.open(
        tracked(long=long, short=paragraphs("não "))
        + paragraphs(
            'Antes. <text:change text:change-id="long"/>'
            'Eles <text:change text:change-id="short"/>foi embora.'
        )
    )
    writer.evaluate("setattr(document, 'RecordChanges', True)")
    before = writer.text()
    review = writer.review()
    review.says("concluída: 1 ocorrência.")
    review.says("Eles foi embora.")
    review.press("Alterar")
    review.says("nenhuma ocorrência")
    review.close_with("Fechar")
    assert writer.text() == before.replace("foi embora", "foiforam embora")
    writer.call("dispatch", ".uno:RejectAllTrackedChanges")
    assert writer.text() == before
    writer.call("dispatch", ".uno:Undo")
    writer.call("dispatch", ".uno:AcceptAllTrackedChanges")
    assert writer.text() == "Antes. Eles foram embora."


def test_ignore_lasts_through_a_fix_and_a_rule_can_be_switched_off(writer):
    writer.open(paragraphs("Eles foi cedo. Elas chegou tarde , cansadas.", "Sim , claro."))
    review = writer.review()
    review.says("4 ocorrências")
    review.press("“chegou”")
    until(writer.selection, "chegou")
    review.press("Ignorar")
    review.says("3 ocorrências")
    review.press("“foi”")
    until(writer.selection, "foi")
    review.press("Alterar")
    review.says("2 ocorrências")
    review.press("Desativar regra")
    review.says("nenhuma ocorrência")
    review.close_with("Fechar")
    until(writer.underlined, ["chegou"])
    stored = json.loads((writer.folder / "settings.json").read_text())
    assert list(stored["rules"].values()) == [False]

    settings = writer.settings()
    settings.reveal("☑ Tipografia")
    settings.reveal("☐ Espaço antes de pontuação")
    settings.press("Regra ativada")
    settings.close_with("OK")
    until(lambda: len(writer.underlined()), 3)


def test_text_edited_behind_the_dialog_is_never_fixed_in_the_wrong_place(writer):
    writer.open(paragraphs("Eles foi embora.", "Elas chegou cedo.", "Fim."))
    review = writer.review()
    review.says("2 ocorrências")
    writer.evaluate("document.Text.insertString(document.Text.Start, 'Veja só. ', False)")
    writer.evaluate("list(document.Text)[1].dispose()")
    review.press("Alterar")
    until(writer.selection, "foi")
    assert writer.text() == "Veja só. Eles foi embora.\nFim."
    review.press("Alterar")
    review.says("nenhuma ocorrência")
    assert writer.text() == "Veja só. Eles foram embora.\nFim."
    writer.open(paragraphs("Outro."))  # which closes the dialog's document
    until(review.widgets, [])


def test_protected_text_is_not_changed(writer):
    section = '<text:section text:name="s" text:protected="true">{}</text:section>'
    writer.open(paragraphs("Início.") + section.format(paragraphs("Eles foi embora.")))
    review = writer.review()
    review.press("Alterar")
    review.says("protegido")
    assert "Eles foi embora." in writer.text()
    review.close_with("Fechar")


def test_portuguese_marked_as_english_is_put_right(writer):
    english = "This one is in English, and it stays that way."
    writer.open(paragraphs(span("english", "Eles foi à pé."), span("english", english)))
    review = writer.review()
    review.says("Um trecho em português está marcado com outro idioma")
    review.press("Marcar como português")
    review.says("2 ocorrências")
    review.close_with("Fechar")
    languages = "[next(iter(each)).CharLocale.Language for each in document.Text]"
    assert writer.evaluate(languages) == ["pt", "en"]
    until(writer.underlined, ["foi", "à"])


def test_a_long_review_shows_progress_and_can_be_cancelled(writer):
    sentence = (
        "No dia {0}, os {0} alunos da escola do bairro leram um livro e escreveram um texto. "
    )
    body = ["".join(sentence.format(n * 20 + k) for k in range(20)) for n in range(600)]
    writer.open(paragraphs("Eles foi embora.", *body))
    review = writer.review()
    review.says("“foi”")
    review.says("Revisando… ")
    review.press("Cancelar")
    status = review.says("Revisão interrompida")["text"]
    assert 0 <= int(re.search(r"(\d+)%", status)[1]) < 99
    review.press("Alterar")
    review.says("Todas (0)")
    review.close_with("Fechar")
    assert writer.text().startswith("Eles foram embora.")


def test_the_menu_analyses_the_sentence_at_the_cursor(writer):
    writer.open(paragraphs("Choveu 😀 muito. Os alunos leram o livro da escola. Fim."))
    writer.evaluate("office.view.ViewCursor.goRight(20, False)")
    writer.press("Aprumo", "MENU")
    writer.key("a")
    analysis = writer.window("Analisar frase")
    analysis.says("Sujeito: “Os alunos”")
    analysis.says("Verbo: “leram”")
    rows = [line.split() for line in analysis.says("Forma básica")["text"].splitlines()]
    assert ["alunos", "substantivo", "nominal", "(1)", "sujeito", "aluno"] in [r[:6] for r in rows]
    analysis.close_with("Fechar")


def test_about_gives_the_version(writer):
    writer.open(paragraphs("Fim."))
    about = writer.command("about", "Sobre o Aprumo")
    about.says(f"Aprumo {__version__}")
    about.close_with("Fechar")
