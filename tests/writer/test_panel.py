"""The review panel: what it lists, and how it changes the text."""

from support.writer import footnote, heading, paragraphs, span, styled, until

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
    writer.open(
        paragraphs(f"😀 Eles {span('bold', 'foi')} embora.") + heading("Fim") + table("Fomos à pé.")
    )
    writer.press("Revisar com o Aprumo")
    review = writer.panel()
    until(review.rows, ["foi → foram  ·  parágrafo 1", "à pé → a pé  ·  tabela, Fim"])
    review.says("😀 Eles foi embora.")
    until(writer.selection, "foi")
    review.says("4 palavras")
    assert writer.call("panel_overflow") == [0, 0]

    review.press("Alterar")
    until(writer.selection, "à")
    assert writer.evaluate(PORTIONS) == [["😀 Eles ", False], ["foram", True], [" embora.", False]]
    review.press("Alterar")
    review.says("Nada a apontar. ")
    assert writer.evaluate(CELL) == "Fomos a pé."

    writer.call("dispatch", ".uno:Undo")
    assert writer.evaluate(CELL) == "Fomos à pé."
    assert "foram" in writer.text()
    writer.call("dispatch", ".uno:Undo")
    assert writer.evaluate(PORTIONS) == [["😀 Eles ", False], ["foi", True], [" embora.", False]]
    assert not writer.evaluate("document.UndoManager.isUndoPossible()")
    until(review.changes, ["foi → foram", "à pé → a pé"])


def test_a_review_by_keyboard_starts_at_the_cursor(writer):
    text = ["Elas chegou cedo.", "Fui à pé e voltei à pé.", "Eles foi embora.", "Ela saiu à pé."]
    writer.open(paragraphs(*text))
    writer.focus()
    writer.key("ctrl+Home", "Down", "alt+shift+r")
    review = writer.panel()
    until(writer.selection, "à")
    review.find("Alterar todas (3)")
    assert review.rows()[0] == "chegou → chegaram  ·  p. 1"

    writer.key("shift+Return")
    until(writer.selection, "foi")
    fixed = "\n".join(text).replace("à", "a")
    assert writer.text() == fixed
    writer.key("F2")
    until(lambda: writer.evaluate("office.panel_control('fix').SelectedText"), "foram")
    writer.type("iam")
    writer.key("Return")
    until(writer.selection, "chegou")  # round the end
    assert writer.text() == fixed.replace("foi", "iam")
    writer.key("Delete")
    until(review.rows, [])

    writer.key("ctrl+z", "ctrl+z", "ctrl+z")
    until(writer.text, "\n".join(text))
    review.says("5 ocorrências")
    review.choose("filter", "Concordância (2)")
    until(review.changes, ["chegou → chegaram", "foi → foram"])
    review.press("chegou")
    review.press("▼")
    until(writer.selection, "foi")


def test_a_click_on_a_row_outlasts_a_refill_of_the_list(writer):
    writer.open(paragraphs("Eles foi embora.", "Comi um abacaxy."))
    review = writer.review()
    review.says("Legibilidade")
    row = "office.panel_control('list').SelectedItemPos"
    refill = "office.application.panels[0].update()"
    relabel = "office.application.speller.suggestions.update(abacaxy=('ananás',))"
    with writer.button_down(review.find("abacaxy → ")["box"]):
        until(lambda: writer.evaluate(row), 1)
        assert writer.evaluate(f"{refill} or {row}") == 1
        assert writer.evaluate(f"{relabel} or {refill} or {row}") == 1
    until(writer.selection, "abacaxy")


def test_keys_in_the_panel_never_erase_the_selected_word(writer):
    writer.open(paragraphs(*[f"Eles foi ao ponto {number}." for number in range(4)]))
    review, text = writer.review(), writer.text()
    for left, name in [(3, "filter"), (2, "details"), (1, "next")]:
        until(writer.selection, "foi")
        writer.evaluate(f"office.panel_control({name!r}).setFocus()")
        writer.key("ctrl+Delete", "ctrl+BackSpace", "ctrl+Return", "Delete")
        until(lambda: len(review.rows()), left)
    assert writer.text() == text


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
        review.says(f"{word} → {fixed.split()[1]}  ·  {place}")
        until(writer.selection, word)
        writer.evaluate("office.remember(office.view.ViewCursor.Text)")
        review.press("Alterar")
        until(lambda: writer.evaluate("office.remembered.String"), fixed)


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
    review.says("1 ocorrência a rever.")
    review.says("Eles foi embora.")
    review.press("Alterar")
    review.says("Nada a apontar")
    assert writer.text() == before.replace("foi embora", "foiforam embora")
    writer.call("dispatch", ".uno:RejectAllTrackedChanges")
    assert writer.text() == before
    review.says("4 ocorrências")
    writer.call("dispatch", ".uno:Undo")
    writer.call("dispatch", ".uno:AcceptAllTrackedChanges")
    assert writer.text() == "Antes. Eles foram embora."


def test_it_follows_edits_and_leaves_the_cursor_to_the_writer(writer):
    writer.open(paragraphs("Eles foi embora.", "Elas chegou cedo.", "Fim."))
    review = writer.review()
    until(writer.selection, "foi")
    writer.key("Escape")
    writer.click((300, 500, 0, 0))
    writer.type(" Eles voltou ontem.")
    writer.key("Return")
    writer.type("Elas saiu tarde.")
    until(lambda: len(review.rows()), 4)
    assert writer.selection() == ""

    writer.evaluate("document.Text.insertString(document.Text.Start, 'Veja só. ', False)")
    writer.evaluate("list(document.Text)[1].dispose()")
    until(review.changes, ["foi → foram", "voltou → voltaram", "saiu → saíram"])
    review.press("foi")
    until(writer.selection, "foi")
    review.press("Alterar")
    until(writer.text, "Veja só. Eles foram embora.\nFim. Eles voltou ontem.\nElas saiu tarde.")


def test_protected_text_is_not_changed(writer):
    section = '<text:section text:name="s" text:protected="true">{}</text:section>'
    writer.open(paragraphs("Eles foi cedo.") + section.format(paragraphs("Eles foi embora.")))
    review = writer.review()
    review.press("Alterar todas (2)")
    review.says("1 ocorrência ficou sem alteração")
    review.press("Alterar")
    review.says("Este trecho está protegido")
    assert writer.text() == "Eles foram cedo.\nEles foi embora."


def test_marks_of_language_are_put_right_both_ways(writer):
    english = "This one is in English, and it has been so from the start."
    writer.open(paragraphs(span("english", "Eles foi à pé."), "Abstract", english))
    review = writer.review()
    until(review.changes, ["Abstract (idioma)", "This one is in Englis… (idioma)"])
    review.press("Marcar todos")
    review.says("Revisão incompleta.")
    review.says("1 trecho em português ficou sem revisão")
    review.press("Marcar como português")
    until(review.changes, ["foi → foram", "à pé → a pé"])
    languages = "[next(iter(each)).CharLocale.Language for each in document.Text]"
    assert writer.evaluate(languages) == ["pt", "en", "en"]
    until(writer.underlined, ["foi", "à"])


def test_misspelt_words_are_fixed_and_learnt(writer):
    writer.open(paragraphs("Houve uma excessão no zirigundum, veja www.exempluz.org."))
    review = writer.review()
    review.says("2 ocorrências")
    review.says("excessão → exceção")
    review.press("Alterar")
    until(writer.selection, "zirigundum")
    review.press("Adicionar ao dicionário")
    review.says("Nada a apontar")
    assert "zirigundum" in (writer.profile / "wordbook/standard.dic").read_text()
    review.press("Desfazer")
    review.says("1 ocorrência")
    assert "zirigundum" not in (writer.profile / "wordbook/standard.dic").read_text()
    assert "exceção" in writer.text()


def test_styles_quotations_and_the_profile_decide_what_is_checked(writer):
    writer.open(
        styled("ABNT", "Elas chegou cedo.")
        + paragraphs("Ele disse: “Eles voltou ontem”.", "— Vocês sabe disso.", "Eles foi embora.")
    )
    until(writer.underlined, ["voltou", "sabe", "foi"])
    review = writer.review()
    review.says("3 ocorrências")
    review.choose("profile", "Perfil: Literário")
    until(writer.underlined, ["foi"])
    review.choose("profile", "Perfil: Geral")
    review.says("3 ocorrências")
    review.press("Não revisar citações")
    until(review.changes, ["foi → foram"])
    until(writer.underlined, ["foi"])

    writer.evaluate("setattr(list(document.Text)[3], 'ParaStyleName', 'Quotations')")
    review.says("Ficaram de fora: 2 parágrafos de citação")
    until(writer.underlined, [])
    settings = writer.settings("Este documento")
    settings.press("Não revisar os parágrafos")
    settings.close_with("OK")
    until(lambda: "chegou" in writer.underlined())
    review.says("2 ocorrências")
