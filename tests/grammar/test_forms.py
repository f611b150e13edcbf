"""Pronouns, capitals, hyphens, verb forms, pairs and style, on model-written sentences."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import Options, lexicon
from aprumo.cli import main
from aprumo.portuguese.hyphens import prefixed
from aprumo.training.capitals import learn_common_words, learn_names

PAIRS = frozenset({"aspas-sem-par", "parentese-sem-par"})
ERROR = re.compile(r"\[(.*)\|(.*)\]")

# The error in brackets, as [wrong|right].
WRONG = """
Não [preocupe-se|se preocupe] com isso.
Jamais [disse-lhe|lhe disse] tal coisa.
Quem [contou-te|te contou] a história?
Espero que [lembrem-se|se lembrem] de mim.
Nada [incomoda-me|me incomoda] tanto.
Eu não [conheço-o|o conheço] bem.
[Darei-te|Dar-te-ei] um presente.
Ela havia [esquecido-se|se esquecido] da chave.
Isto é para [mim|eu] fazer.
Deixou a louça para [mim|eu] lavar.
Falta pouco para [mim|eu] terminar.
Para [mim|eu] passar na prova, é preciso estudar.
Era para [mim|eu] ter ido ontem.
Nada mudou entre [eu|mim] e ela.
O assunto fica entre você e [eu|mim].
Eu [lhe|o] vi ontem na praça.
Nós [se|nos] divertimos muito.
Moro em [são paulo|São Paulo] desde criança.
Viajei para [portugal|Portugal] em maio.
O [ministério da saúde|Ministério da Saúde] comprou vacinas.
A [segunda guerra mundial|Segunda Guerra Mundial] acabou em 1945.
Falei com a [fernanda|Fernanda] ontem.
A [onu|ONU] pediu calma.
Nasceu no dia 3 de [Agosto|agosto] de 1990.
A reunião será na [Segunda-feira|segunda-feira] de manhã.
Os turistas [Japoneses|japoneses] chegaram cedo.
Choveu muito. [a|A] rua alagou.
Comprei um [anti-vírus|antivírus] novo.
Ela fez um [auto-retrato|autorretrato].
Tomou um [antiinflamatório|anti-inflamatório].
O [co-autor|coautor] não assinou.
Fez um [ultra-som|ultrassom] ontem.
O [vice presidente|vice-presidente] viajou.
É um problema [sócio-econômico|socioeconômico].
Ele se acha um [superherói|super-herói].
O [semi-árido|semiárido] sofre com a seca.
Esqueci o [guarda chuva|guarda-chuva] no ônibus.
Viajo no [fim-de-semana|fim de semana].
[Em contra partida|Em contrapartida], os preços caíram.
Ela estava [afim|a fim] de sair.
Choveu, [porisso|por isso] fiquei em casa.
Ele nem [se quer|sequer] agradeceu.
A comida estava salgada [de mais|demais].
Falamos [a cerca|acerca] do contrato.
[Trata se|Trata-se] de um engano.
Se você [fazer|fizer] a lição, pode sair.
Quando ele [ter|tiver] tempo, virá.
Se o governo não [intervir|intervier], o banco quebra.
Se nós [querermos|quisermos], dá tempo.
Assim que ele [dispor|dispuser] do dinheiro, pagará.
Se eu [pôr|puser] o casaco, fico com calor.
Quem [obter|obtiver] a maior nota ganha.
Ele [manteu|manteve] a promessa.
Eles [obteram|obtiveram] o visto.
Os guardas [interviram|intervieram] logo.
Se ele [proposse|propusesse] um acordo, eu aceitaria.
Eu tinha [trago|trazido] o lanche.
Ele tinha [abrido|aberto] a porta.
Embora [estava|estivesse] cansado, continuou.
Embora [é|seja] tarde, vou ligar.
Espero que você [está|esteja] bem.
Quero que você [vai|vá] embora.
Ele e [mim|eu] fomos ao cinema.
Ele veio [com nós|conosco].
No [Domingo|domingo] vamos à praia.
Ela fala [Inglês|inglês] muito bem.
Não estuda, nem [tão pouco|tampouco] trabalha.
O carro entrou na [contra mão|contramão].
Ele costuma se [auto elogiar|autoelogiar].
Nós [fala-mos|falamos] com ele ontem.
Se ele [estuda-se|estudasse] mais, passaria.
Se eu [poder|puder], aviso.
Eles [manteram|mantiveram] o preço.
É provável que ele [chega|chegue] tarde.
O menino é muito [mal educado|mal-educado].
"""

RIGHT = """
Para mim, estudar é um prazer.
Foi muito bom para mim conhecer a cidade.
Ele olhou para mim sem dizer nada.
Trouxe para mim açúcar e café.
Não é fácil para mim dizer isso.
Ele disse que, naquela época, vivia-se melhor.
Preferiu não manifestar-se.
Agora, diga-me a verdade.
Apertei-lhe a mão.
Vê-lo-ei amanhã.
Eu lhe encontrei um emprego.
Vamos ver se chove.
Podemos, se quiser, sair mais cedo.
Ele vai se manter no cargo.
Se ele quiser ver o filme, avise.
Se o direito de ir e vir for negado, reclame.
Quando o ser humano erra, aprende.
Se o poder corrompe, convém vigiá-lo.
Se a vontade de fazer o bem existe, já basta.
É hora de o país se manter firme e o povo ter voz.
Se não ter dinheiro é ruim, dever é pior.
Ele tinha aceitado a proposta, que foi aceita por todos.
Foi embora e não voltou.
Nesse caso ele tem razão.
O caso não tem solução.
Ele virá, talvez, na segunda.
O ex-ministro é pós-graduado e pró-democracia.
O auto chegou ao juiz.
O pré começa em março.
Pesaram os prós e os contras.
Lutou contra ataques de todos os lados.
Ficou sem teto e sem dinheiro.
Andou de cidade em cidade por tanto tempo que adoeceu.
Falou sobre tudo com o pai.
Pensou em quanto o carro custaria.
Não se quer mais guerra.
A escola fica a cerca de dois quilômetros.
O sócio majoritário vendeu as cotas.
A menina guarda roupas no baú.
Ele toca discos antigos aos domingos.
O peru assou devagar na copa da casa.
A terra do quintal é fértil.
O estado de saúde dela inspira cuidados.
Visite www.brasil.gov.br ou escreva para ana@portugal.pt hoje.
O Dr. Silva chegou às 8 h. e saiu logo.
Veja a pág. seguinte e o cap. anterior.
O Contratante pagará à Contratada o valor ajustado.
Comemoramos o Sete de Setembro na escola.
Que frio! disse a menina.
Ele disse: “Não vou”. Ela respondeu: “Nem eu”.
Deu tudo certo :) e voltamos cedo.
Os padrinhos são Paulo e Beatriz.
Abra a planilha Despesas antes da reunião.
O menino foi mal educado por eles.
Como é possível que ele sabe disso?
"""

# None of these is a sentence of prose, and no rule at all may report one.
LAYOUT = """
1. Introdução
2.3 Materiais e Métodos
CAPÍTULO II - DOS DIREITOS SOCIAIS
A Importância da Leitura na Educação Infantil
Considerações Finais
Resultados e discussão
Figura 3 – Distribuição dos Alunos por Série
Tabela 2: Custos de Produção (em R$ mil)
Fonte: Elaborado pela autora (2021).
Palavras-chave: Educação. Leitura. Políticas públicas.
Palavras-chave: Ensino; Aprendizagem; Tecnologia; Formação de professores.
a) cópia do documento de identidade;
b) comprovante de residência; e
III - os trabalhadores rurais;
§ 1º O prazo será contado em dias úteis.
Art. 5º Esta Lei entra em vigor na data de sua publicação.
• revisar os contratos vencidos
- duas xícaras de farinha
analisar os dados coletados;
identificar as causas da evasão escolar.
Prezado Senhor,
Atenciosamente,
São Paulo, 12 de março de 2020.
Rua das Flores, 120, apto. 31 – Centro
MOURA, Helena. A escola e a cidade: ensaios. 2. ed. São Paulo: Aurora, 2015.
LIMA, R. T.; PRADO, C. Ler em voz alta. Revista de Ensino, v. 12, n. 3, p. 45-60, jan./mar. 2018.
BRASIL. Lei nº 9.394, de 20 de dezembro de 1996. Brasília, DF, 1996.
Prado, C. (2019). Os jovens e a leitura. Revista de Ensino, 12(3), 45-60.
Segundo Moura (2015, p. 32), a escola mudou (cf. LIMA et al., 2018).
Ele repetia “as long as we are together, a day is a gift” sem parar.
O lema era “la vida es un sueño y no se repite”.
This paper presents a method to measure a student's progress as time goes by.
"""

STYLE = """
Amanhã vamos [estar verificando|verificar] o pedido.
Ele [subiu para cima|subiu] e dormiu.
Eu [encontrei ele|o encontrei] no parque.
Fui [pro|para o] trabalho cedo.
"""


def lines(text):
    return text.strip().splitlines()


@pytest.fixture(scope="module")
def own(checker):
    categories = {"pronomes", "maiusculas", "hifen", "verbos"}
    ids = {r.id for r in checker.rules if r.category in categories and r.level == "error"}
    return Options(enable=frozenset(ids) | PAIRS, only=True)


def corrected(checker, text, options):
    for finding in reversed(checker.check(text, options)):
        text = text[: finding.start] + finding.suggestions[0] + text[finding.end :]
    return text


@pytest.mark.parametrize("line", lines(WRONG))
def test_an_error_is_fixed_and_its_fix_passes(checker, own, line):
    wrong, right = ERROR.sub(r"\1", line), ERROR.sub(r"\2", line)
    assert corrected(checker, wrong, own) == right
    assert checker.check(right, own) == []


@pytest.mark.parametrize("text", lines(RIGHT))
def test_correct_text_passes(checker, own, text):
    assert checker.check(text, own) == []


@pytest.mark.parametrize("text", lines(LAYOUT))
def test_headings_items_references_and_foreign_text_pass_every_rule(checker, text):
    assert checker.check(text) == []


@pytest.mark.parametrize("line", lines(STYLE))
def test_style_is_advised_only_on_request(checker, line):
    wrong, right = ERROR.sub(r"\1", line), ERROR.sub(r"\2", line)
    assert checker.check(wrong) == []
    assert corrected(checker, wrong, Options(style=True)) == right


@pytest.mark.parametrize(
    "word",
    lines(
        """
auto-observação
auto+escola
anti+rugas
anti-higiênico
inter-regional
inter+estadual
sub-base
sub+solo
co+ordenar
pan-americano
ex-aluno
anti-Brasil
"""
    ),
)
def test_a_prefix_takes_a_hyphen_by_the_letters_that_meet(word):
    prefix, rest = re.split("[-+]", word)
    assert prefixed(prefix, rest) == word.replace("anti+r", "antirr").replace("+", "")


def test_a_quotation_may_run_over_paragraphs(checker, own):
    text = "Ele escreveu: “A viagem foi longa. Choveu muito.\nMas valeu a pena”, e assinou."
    assert checker.check(text, own) == []


BALANCED = st.recursive(
    st.sampled_from(["casa", "rio azul", "dez anos"]),
    lambda inner: st.builds(
        lambda pair, one, other: f"{pair[0]}{one}{pair[1]} e {other}",
        st.sampled_from(["()", "[]", "“”", "«»"]),
        inner,
        inner,
    ),
    max_leaves=5,
)


@given(BALANCED)
def test_only_the_bracket_without_a_pair_is_reported(checker, inner):
    options = Options(enable=PAIRS, only=True)
    assert checker.check(f"Vimos {inner} ontem.", options) == []
    assert [f.start for f in checker.check(f"Vimos ({inner} ontem.", options)] == [6]


def test_only_names_that_are_nothing_else_are_learned():
    text = ["Fomos a Sergipe e vimos a Casa Branca de bicicleta."] * 50
    assert learn_names(text, lexicon.load()) == ["Sergipe"]
    assert "bicicleta" in learn_common_words(text, lexicon.load())
    text += ["Leu o Manual da Bicicleta."] * 5
    assert "bicicleta" not in learn_common_words(text, lexicon.load())


def test_training_writes_the_tables_and_refuses_an_empty_text(tmp_path, capsys):
    source = tmp_path / "texto.txt"
    source.write_text("Fomos a Sergipe.\n" * 9, encoding="utf-8")
    command = ["train", "capitals", str(source), "--output", str(tmp_path)]
    assert main(command) == 0
    assert (tmp_path / "nomes-aprendidos.tsv").read_text("utf-8").splitlines()[1:] == ["Sergipe"]
    source.write_text("\n")
    assert main(command) == 2
    assert "no text" in capsys.readouterr().err
