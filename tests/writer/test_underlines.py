"""Underlines, the right-click menu and F7."""

from support.writer import footnote, paragraphs, span, until

FIELD = '<text:variable-set text:name="{0}" office:value-type="string">{1}</text:variable-set>'


def test_right_click_fixes_errors_that_come_after_emoji(writer):
    writer.open(paragraphs("😀🎉 Eles foi à pé.", "Fim."))
    until(writer.underlined, ["foi", "à"])
    writer.fix_from_menu("foi")
    until(writer.text, "😀🎉 Eles foram à pé.\nFim.")
    until(writer.underlined, ["à"])
    # Beside the letter, where Writer opens its ordinary menu.
    writer.fix_from_menu(" pé")
    until(writer.text, "😀🎉 Eles foram a pé.\nFim.")
    until(writer.underlined, [])


def test_typed_text_is_checked(writer):
    writer.open(paragraphs("Fim."))
    writer.click((400, 500, 0, 0))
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
    assert [row.split()[0] for row in review.rows()] == expected


def test_f7_keeps_its_size_explains_and_fixes(writer):
    writer.open(paragraphs("Tudo certo. Eles foi embora.", "Elas chegou cedo."))
    until(writer.underlined, ["foi", "chegou"])
    writer.focus()
    writer.key("ctrl+Home", "F7")
    title = "Ortografia: Português (Brasil)"
    writer.size_of(title)  # which waits for it
    writer.focus(title)
    writer.key("alt+r")  # Corrigir
    until(lambda: writer.text().startswith("Tudo certo. Eles foram embora."))
    width, height = writer.size_of(title)
    assert width < 800 and height < 640
    (comment,) = writer.call("comments", "Eles foi embora.")
    assert comment.startswith("O verbo “foi”") and comment.endswith("concordância.")
    writer.key("Escape")
    until(lambda: not writer.shows(title))  # UNO does not list gtk3's own dialogs


def test_a_rule_that_is_ignored_in_f7_leaves_the_panel_too(writer):
    writer.open(paragraphs("Sim , claro.", "Eles foi embora."))
    review = writer.review()
    review.says("2 ocorrências")
    (rule,) = writer.call("proofread", "Sim , claro.")
    writer.evaluate(f"office.proofreader().ignoreRule({rule!r}, BRAZILIAN)")
    until(review.changes, ["foi → foram"])
    assert writer.call("proofread", "Sim , claro.") == []
    writer.evaluate("office.proofreader().resetIgnoreRules()")


def test_nonsense_from_the_caller_raises_nothing(writer):
    call = "office.proofreader().doProofreading('', {!r}, BRAZILIAN, {}, {}, ()).aErrors"
    for text, start, end in [("", 0, 0), ("Oi\x00\x04\uffff.", -5, 99), ("😀", 1, 0)]:
        assert writer.evaluate(call.format(text, start, end)) == []
