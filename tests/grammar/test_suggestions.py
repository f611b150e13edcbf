"""Suggestions are what the writer would have typed."""

import pytest

from support.rule_files import fixed, run_pattern

TABLE = """<table name="t">
  a nível de | em nível de | no âmbito de
  {fazer} parte em | {fazer} parte de
  adentrar | entrar
</table>"""


@pytest.mark.parametrize(
    ("pattern", "suggestion", "text", "marked", "result"),
    [
        ("[ n:{cartão} ]", "$n(Plur)", "Perdi os cartão.", "cartão", "Perdi os cartões."),
        ("[ d:(DET) ] n:(NOUN)", "$d(like n)", "Falou do casas.", "do", "Falou das casas."),
        ("[ d:(DET) ] n:(NOUN)", "$d(like n)", "Do casas eu falo.", "Do", "Das casas eu falo."),
        ('[ d:"um" ]', "$d(Fem)", "Mora num casa.", "num", "Mora numa casa."),
        ('[ d:"um" ]', "$d(Fem)", "Mora em um casa.", "um", "Mora em uma casa."),
        ('[ "o" ]', "os", "Saiu antes de o pais virem.", "o", "Saiu antes de os pais virem."),
        ('[ "com" ]', "a", "Habituou-se com o frio.", "com o", "Habituou-se ao frio."),
        ('[ "com" ]', "a", "Habituou-se com um frio.", "com", "Habituou-se a um frio."),
        ('[ "em" ]', "a", "Chegou na escola.", "na", "Chegou à escola."),
        ('[ "em" ]', "de", "Gosta num bolo.", "num", "Gosta de um bolo."),
        ('[ "em" ]', "", "Implica na perda.", "na", "Implica a perda."),
        ('[ "a" "a" ]', "a", "À partir de hoje.", "À", "A partir de hoje."),
        ('[ "a" "a" ]', "a", "Foi\xa0à\xa0pé.", "à", "Foi\xa0a\xa0pé."),
        ("[ d:'as' ]", "a $d", "Obedece as leis.", "as", "Obedece às leis."),
        ('[ "o" ]', "a", "FALOU DO CASA.", "DO", "FALOU DA CASA."),
        ('[ "atrás" ]', "", "Saiu há anos atrás.", "anos atrás", "Saiu há anos."),
        ('[ "mas" ]', "", "Mas porém saiu.", "Mas porém", "Porém saiu."),
        ('[ "," ]', "", "Os alunos, saíram.", "alunos,", "Os alunos saíram."),
        ('[ "," ]', "e", "Os alunos, os pais.", ",", "Os alunos e os pais."),
        ('[ _ ] "mas"', "$mark,", "Tentou vê-lo mas saiu.", "vê-lo", "Tentou vê-lo, mas saiu."),
        ('[ "mas" ]', ", mas", "Tentou mas caiu.", "Tentou mas", "Tentou, mas caiu."),
        ("[ v:(VERB) p:(PRON) ]", "$p $v", "Não vi-o ontem.", "vi-o", "Não o vi ontem."),
        ("[ v:(VERB) p:(PRON) ]", "$p $v", "Sem fazê-lo.", "fazê-lo", "Sem o fazer."),
        ("[ p:(PRON) v:(VERB) ]", "$v+$p", "Me disseram isso.", "Me disseram", "Disseram-me isso."),
        ("[ p:(PRON) v:(VERB) ]", "$v+$p", "Me dirá isso.", "Me dirá", "Dir-me-á isso."),
        ("[ v:{vender} ]", "$v(Plur)", "Vende-se casas.", "Vende-se", "Vendem-se casas."),
        ('[ "lhe" ]', "o", "Quero ver-lhe hoje.", "ver-lhe", "Quero vê-lo hoje."),
        ("[ v:{ter} ]", "{haver}(like v Sing)", "Tinham ratos.", "Tinham", "Havia ratos."),
        ("[ v:{manter} ]", "$v(Sub Fut)", "Se ele mantém.", "mantém", "Se ele mantiver."),
        ("[ v:{sair} ]", "$v(Inf)", "Ele vai saiu.", "saiu", "Ele vai sair."),
        ('[ n:"brasil" ]', "$n(capital)", "Mora no brasil.", "brasil", "Mora no Brasil."),
        ('[ n:"maio" ]', "$n(lower)", "Nasceu em Maio.", "Maio", "Nasceu em maio."),
        ('[ a:"anti" b:_ ]', "$a-$b", "É anti higiênico.", "anti higiênico", "É anti-higiênico."),
        ('[ "mau" ]', "muito mal", 'Disse "mau" e saiu.', "mau", 'Disse "muito mal" e saiu.'),
        ("[ t:@t ]", "$t.2", "A nível do mar.", "A nível do", "Em nível do mar."),
        ("[ t:@t ]", "$t.2", "Fez parte no time.", "Fez parte no", "Fez parte do time."),
        ("[ t:{@t} ]", "$t.2(like t)", "Eles adentraram.", "adentraram", "Eles entraram."),
    ],
)
def test_suggestion(tmp_path, pattern, suggestion, text, marked, result):
    [report] = run_pattern(tmp_path, pattern, text, suggestion, lists=TABLE)
    assert (text[report.start : report.end], fixed(text, [report])) == (marked, result)


def test_suggestions_of_different_reach_share_one_span(tmp_path):
    [report] = run_pattern(tmp_path, '"com"', "Sonhou com o mar.", "sobre", "em")
    assert report.suggestions == ("sobre o", "no")


def test_missing_cell_leaves_its_suggestion_out(tmp_path):
    [report] = run_pattern(tmp_path, "t:@t", "Vai adentrar.", "$t.2", "$t.3", lists=TABLE)
    assert report.suggestions == ("entrar",)


@pytest.mark.parametrize("suggestion", ["$w(Plur)", "$w"])
def test_no_finding_without_a_real_change(tmp_path, suggestion):
    assert run_pattern(tmp_path, 'w:"casas"', "Vi as casas.", suggestion) == []


def test_message_names_the_written_words(tmp_path):
    message = "“$d” não combina com “$n” ($n(Sing)): use “$fix”. Custa R$ 5."
    pattern = "[ d:(DET) ] n:(NOUN)"
    [report] = run_pattern(tmp_path, pattern, "Falou do casas.", "$d(like n)", message=message)
    assert report.message == "“do” não combina com “casas” (casa): use “das”. Custa R$ 5."
