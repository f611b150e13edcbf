"""Ignoring a finding and disabling a rule: how long each lasts, and the way back."""

import json

from support.writer import paragraphs, until

PROPERTIES = "[p.Value for p in document.DocumentProperties.UserDefinedProperties.PropertyValues]"


def test_an_ignore_lasts_through_edits_saving_and_a_restart(writer):
    writer.open(paragraphs("Eles foi cedo. Elas chegou tarde.", "Eles foi de trem ao Zirigundum."))
    until(writer.underlined, ["foi", "chegou", "foi"])
    writer.right_click("chegou", "i")
    until(writer.underlined, ["foi", "foi"])
    review = writer.review()
    review.says("3 ocorrências")
    review.press("Zirigundum")
    until(writer.selection, "Zirigundum")
    review.press("Ignorar")
    until(writer.selection, "foi")
    review.press("Ignorar")
    until(writer.underlined, ["foi"])
    (stored,) = writer.evaluate(PROPERTIES)
    assert json.loads(stored)["version"] == 1
    assert not any(word in stored for word in ("Eles", "foi", "chegou", "Zirigundum"))

    writer.evaluate("document.Text.insertString(document.Text.Start, 'Nós saiu. ', False)")
    until(writer.underlined, ["saiu", "foi"])
    saved = [writer.save_as(".odt"), writer.save_as(".docx")]
    writer.quit()
    writer.start()
    for path in saved:
        writer.load(path)
        until(writer.underlined, ["saiu", "foi"])
        review = writer.review()
        review.says("2 ocorrências")

    review.choose("filter", "Ignoradas (3)")
    review.press("chegou")
    review.press("Não ignorar")
    until(lambda: "chegou" in writer.underlined())


def test_equal_findings_are_ignored_in_one_step(writer):
    writer.open(paragraphs("Fui à pé.", "Eles foi embora.", "Ela voltou à pé ontem."))
    review = writer.review()
    until(writer.selection, "à")
    review.find("Ignorar todas (2)")
    writer.key("shift+Delete")
    until(review.changes, ["foi → foram"])
    until(writer.underlined, ["foi"])
    writer.key("ctrl+z")
    review.says("3 ocorrências")
    until(lambda: writer.underlined()[1:], ["foi", "à"])


def test_a_rule_is_disabled_for_one_document_or_for_all_and_comes_back(writer):
    text = paragraphs("Eles foi embora.", "Sim , claro.")
    writer.open(text)
    review = writer.review()
    until(writer.selection, "foi")
    review.press("Desativar regra")
    question = writer.window("Desativar regra")
    question.says("(Concordância)?")
    question.close_with("Em todos")
    until(writer.underlined, ["Sim ,"])
    until(review.changes, ["Sim , → Sim,"])
    assert list(json.loads((writer.folder / "settings.json").read_text())["rules"].values()) == [
        False
    ]
    review.press("Desfazer")
    until(writer.underlined, ["foi", "Sim ,"])
    review.says("2 ocorrências")
    assert json.loads((writer.folder / "settings.json").read_text())["rules"] == {}

    writer.right_click("Sim", "d")
    writer.window("Desativar regra").close_with("Só neste")
    until(writer.underlined, ["foi"])
    writer.evaluate("office.remember(document)")
    writer.open(text, keep=True)
    until(writer.underlined, ["foi", "Sim ,"])
    writer.evaluate("(document.close(True), setattr(office, 'document', office.remembered))")

    settings = writer.settings()
    settings.press("Espaço antes de pontuação (neste documento)")
    settings.close_with("OK")
    until(writer.underlined, ["foi", "Sim ,"])
    assert writer.evaluate(PROPERTIES) == []


def test_what_a_later_release_has_stored_is_not_overwritten(writer):
    writer.open(paragraphs("Eles foi embora."))
    later = '{"version":2}'
    properties = "document.DocumentProperties.UserDefinedProperties"
    writer.evaluate(f"{properties}.addProperty('Aprumo 1', 128, {later!r})")
    review = writer.review()
    until(writer.selection, "foi")
    review.press("Ignorar")
    review.says("são de outra versão do Aprumo")
    assert writer.evaluate(PROPERTIES) == [later]
