"""Underlines, the right-click menu and F7."""

from support.writer import footnote, paragraphs, span, until

FIELD = '<text:variable-set text:name="{0}" office:value-type="string">{1}</text:variable-set>'


def test_right_click_fixes_errors_that_come_after_emoji(writer):
    writer.open(paragraphs("😀🎉 Eles foi à pé.", "Fim."))
    until(writer.underlined, ["foi", "à"])
    writer.right_click("foi").choose("foram")
    until(writer.text, "😀🎉 Eles foram à pé.\nFim.")
    until(writer.underlined, ["à"])
    writer.right_click("à").choose("a")
    until(writer.text, "😀🎉 Eles foram a pé.\nFim.")
    until(writer.underlined, [])


def test_typed_text_is_checked(writer):
    writer.open(paragraphs("Fim."))
    writer.click((600, 500, 0, 0))
    writer.type(" Eles foi embora.")
    until(writer.underlined, ["foi"])


def test_what_is_not_prose_neither_shifts_an_underline_nor_causes_one(writer):
    writer.open(
        paragraphs(
            f"O título é {FIELD.format('a', 'Eles foi , à pé')} e nós fomos à pé.",
            "Escreveu <text:text-input>eles foi , assim</text:text-input> e saiu à cavalo.",
            f"Na página <text:page-number>1</text:page-number>, tudo{FIELD.format('b', '')} bem.",
            f"O prazo{footnote('Uma nota.')} acabou {footnote('Outra nota.')}. Elas chegou cedo.",
            "As cri\xadan\xadças brin\xadcou no parque.",
            "Uma linha.<text:line-break/>Eles voltou cedo<text:line-break/>para casa.",
            span("english", "They was here , and and left.") + " 😀😎 Nós saiu tarde.",
            "Vocês sabe disso. " + span("english", "We we knew , too."),
        )
    )
    expected = ["à", "à", "chegou", "brincou", "voltou", "saiu", "sabe"]
    until(writer.underlined, expected)
    review = writer.review()
    review.says("7 ocorrências")
    marked = [name.split("”")[0][1:] for name in review.names("LIST_ITEM") if name[0] == "“"]
    assert marked == expected
    review.close_with("Fechar")


def test_f7_explains_and_fixes(writer, checker):
    (finding,) = checker.check("Eles foi embora.")
    writer.open(paragraphs("Tudo certo. Eles foi embora."))
    until(writer.underlined, ["foi"])
    writer.click((600, 500, 0, 0))
    writer.key("ctrl+Home", "F7")
    dialog = writer.window("Ortografia: Português (Brasil)")
    dialog.says(finding.explanation)
    dialog.press("Corrigir")
    writer.window("Informação").close_with("OK")
    until(writer.text, "Tudo certo. Eles foram embora.")
    dialog.close_with("Fechar")


def test_ignore_all_silences_the_rule_everywhere(writer):
    writer.open(paragraphs("Sim , claro.", "Não , obrigado.", "Eles foi embora."))
    until(lambda: len(writer.underlined()), 3)
    writer.right_click("Sim").choose("Ignorar sempre")
    until(writer.underlined, ["foi"])
    writer.evaluate("office.proofreader().resetIgnoreRules()")


def test_nonsense_from_the_caller_raises_nothing(writer):
    call = "office.proofreader().doProofreading('', {!r}, BRAZILIAN, {}, {}, ()).aErrors"
    for text, start, end in [("", 0, 0), ("Oi\x00\x04\uffff.", -5, 99), ("😀", 1, 0)]:
        assert writer.evaluate(call.format(text, start, end)) == []
