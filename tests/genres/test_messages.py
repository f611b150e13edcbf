"""A message quotes enough of the writer's words, and names the fault that is there."""

import pytest


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("A gente fomos de trem.", "o sujeito “A gente”"),
        ("Um dos alunos da escola chegaram cedo ontem.", "“Um dos alunos da escola”"),
        ("Os que chegou cedo saíram.", "“Os”, que equivale a “aqueles”"),
        ("Logo que ele manter a palavra, saio.", "Depois de “Logo que”"),
        ("Quer que eu faço o café?", "Depois de “Quer que”"),
        ("Não sei por quê ele saiu.", "“por que”, sem acento."),
        ("Não sei porque ele saiu.", "“por que”, separado."),
        ("Você saiu por que?", "“por quê”, com acento."),
        ("Você saiu porque?", "“por quê”, separado e com acento."),
        ("Isso não tem nada haver com você.", "“haver” é outro verbo"),
        ("Começou à chover.", "“chover”, que é verbo"),
        ("Peço que V. Exa. assineis o termo.", "“V. Exa.” leva o verbo"),
    ],
)
def test_message(checker, text, said):
    (finding,) = checker.check(text)
    assert said in finding.message
