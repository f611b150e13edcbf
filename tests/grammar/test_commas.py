"""Commas and other punctuation, on model-written sentences of each kind."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aprumo import Options
from aprumo.portuguese.commas import sites
from aprumo.portuguese.commas.outline import outline
from aprumo.scoring.maxent import comma_features
from aprumo.training.classifiers import Essay, Mark, News, commas
from support.rule_files import fixed, pipeline

ONLY = Options(enable={"pontuacao"}, only=True)

# Under the rule that gives the reason, the error in brackets, as [wrong|right].
WRONG = {
    "virgula-entre-sujeito-e-verbo": """
        Os vizinhos do prédio[,|] reclamaram do barulho.
        O prefeito[,|] inaugurou a ponte.
        Minha irmã mais velha[,|] trabalha num hospital.
        A reunião de ontem[,|] foi cancelada.
        Todos os candidatos inscritos[,|] devem trazer um documento.
        O aumento dos preços[,|] não assustou os clientes.
        As pessoas que moram perto do rio[,|] perderam tudo.
        Praticar esportes[,|] faz bem à saúde.
        Ele disse que os documentos[,|] estavam na gaveta.
        Na semana passada, os professores da rede[,|] entraram em greve.
        Pedro e Maria[,|] compraram uma casa.
        Eles[,|] chegaram cedo.
        O livro “Iracema”[,|] foi escrito no Ceará.
        Os funcionários da loja[,| ]receberam o salário.
        A empresa[,|] contratou dez engenheiros.
        Helena[,|] vendeu o apartamento.
        Pesquisadores[,|] afirmam que o rio secou.
    """,
    "virgula-entre-verbo-e-complemento": """
        A diretora explicou[,|] que não haveria aula.
        Os alunos entregaram[,|] o trabalho de história.
        Eu comprei[,|] um carro novo.
        É importante lembrar[,|] que o prazo termina hoje.
        Ficou claro[,|] que ninguém leu o contrato.
        Nós precisamos[,|] de mais tempo.
        O maior problema é[,|] a falta de verba.
        O governo anunciou[,|] novas medidas.
        A loja vende[,|] móveis usados.
    """,
    "virgula-depois-de-conjuncao": """
        Acredito que[,|] o projeto será aprovado.
        Ficamos em casa, já que[,|] a chuva não parava.
        Ele tentou, mas[,|] não conseguiu.
        Vendem frutas como[,|] manga e caju.
    """,
    "virgula-depois-de-adjunto": """
        Se você quiser[|,] podemos sair mais cedo.
        Embora estivesse cansado[|,] ele terminou o relatório.
        Quando cheguei em casa[|,] meu pai já dormia.
        Ao abrir a porta[|,] ela viu o gato.
        Depois de muitos anos de espera[|,] a cidade ganhou um hospital.
        De acordo com o relatório (ainda inédito)[|,] a obra vai atrasar.
        Para resolver o problema[|,] o governo criou uma comissão.
        Assim que o sinal tocou[|,] os alunos saíram.
        Ao chegar ao hotel[|,] ligue para mim.
        Quando o sinal fechar[|,] atravesse a rua.
        Antes de sair de casa[|,] feche as janelas.
        Caso você tenha dúvidas[|,] entre em contato.
    """,
    "virgula-que-fecha": """
        Brasília, capital do Brasil[|,] foi inaugurada em 1960.
        O ministro, segundo os jornais[|,] vai deixar o cargo.
        Meu tio, que mora em Recife[|,] chega amanhã.
        Ele disse que, apesar da chuva[|,] o jogo seria mantido.
    """,
    "virgula-que-abre": """
        Sabemos que[|,] em muitos casos, o remédio não funciona.
        Ele saiu cedo e[|,] apesar do trânsito, chegou a tempo.
        O prefeito[|,] por meio de nota, negou as acusações.
    """,
    "virgula-antes-de-conjuncao": """
        Gosto de praia[|,] mas prefiro o campo.
        Não saia agora[|,] pois está chovendo.
        Estudou muito[|,] mas não passou.
    """,
    "conectivo-entre-virgulas": """
        Choveu a noite toda[|,] portanto a estrada está ruim.
        Os dados, porém[|,] mostram outra coisa.
        É preciso, portanto[|,] investir em escolas.
        Cultivam frutas como, por exemplo[|,] a manga.
    """,
    "virgula-em-ou-seja": """
        A parte mais difícil, ou seja[|,] a revisão, ficou para o fim.
        Ou seja[|,] nada mudou.
        O prazo é curto[|,] ou seja, temos de correr.
    """,
    "falta-ponto-de-interrogacao": """
        Qual é o seu nome[.|?]
        Até quando vamos esperar[.|?]
        Mas será que ele sabe o que aconteceu[.|?]
    """,
}

FINE = """
Maria, venha cá.
Entre os convidados da festa de ontem estava o prefeito.
Conseguiram tudo o que queriam, a anulação da prova.
O juiz poderá, a pedido das partes, adiar a audiência.
“Nenhuma”, respondeu com firmeza aos jornalistas.
Professor, posso sair?
Meu filho, tome cuidado.
Senhores passageiros, apertem os cintos.
João, chegou uma carta para você.
Ontem fomos ao cinema.
Ontem, fomos ao cinema.
No ano passado a empresa cresceu.
Na manhã seguinte ele partiu.
No centro da praça fica a igreja.
Todos os dias, acorda às seis.
Esse livro, já o li duas vezes.
Os brasileiros, somos um povo alegre.
O plano, disse o ministro, vai funcionar.
A obra vai atrasar, afirmou o engenheiro.
“Não sei de nada”, disse o porteiro.
Pedro, o padeiro, acorda cedo.
Pais, alunos e professores participaram da festa.
As escolas, sejam públicas ou privadas, seguem a lei.
O rapaz entrou, sentou, pediu um café e saiu.
Vim, vi, venci.
Comprei pão, leite e café.
Ele comprou, na feira, dois quilos de peixe.
Ela saiu, e o irmão ficou.
Ela saiu e o irmão ficou.
Mas, se chover, ficaremos em casa.
Se chover, a festa será no salão.
Quanto mais ele estuda, mais dúvidas ele tem sobre a matéria.
Os alunos que estudaram passaram.
O homem que vi ontem na praça é meu vizinho.
Ele trabalha como garçom.
Saiu de casa correndo.
A cidade onde nasci é pequena.
Não vou sair porque está chovendo.
Eu gosto de cinema; ela, de teatro.
Corra, que o ônibus vem aí.
Ele tem razão, sabe, mas exagera.
Pois é, ninguém veio.
O valor subiu de 2,5 para 3,5 milhões.
Quero saber por que ele saiu.
Quem chega cedo escolhe o lugar.
Atenciosamente, Maria Souza.
São Paulo, 3 de maio de 2020.
Ele chegou, a festa começou.
Logo o sol vai nascer.
Assim a vida fica mais fácil de levar do que antes.
Ele é pobre mas honesto.
Isto é, sem dúvida, um erro.
Tudo isto é, para mim, novidade.
A rigor, falta uma assinatura.
E o prefeito, vem?
O rapaz entrou, mãos nos bolsos.
Dizem que, é bom lembrar, choveu pouco.
Se ele quiser pode vir.
A partir de amanhã a loja abre cedo.
Esta sim é uma boa notícia.
Pedro, acabou a luz.
A título de exemplo, há dois casos.
Sossega, que ele já vem.
Na casa em que moramos existem três quartos.
""".strip().splitlines()


@pytest.mark.parametrize(
    ("rule", "line"),
    [(rule, line.strip()) for rule, lines in WRONG.items() for line in lines.strip().splitlines()],
)
def test_error_is_fixed_for_its_reason_and_the_fix_draws_nothing(checker, rule, line):
    wrong, right = (re.sub(r"\[(.*)\|(.*)\]", side, line) for side in (r"\1", r"\2"))
    findings = checker.check(wrong, ONLY)
    assert fixed(wrong, findings) == right
    assert [finding.rule for finding in findings] == [rule]
    assert checker.check(right, ONLY) == []


@pytest.mark.parametrize("text", FINE)
def test_what_grammars_allow_is_left_alone(checker, text):
    assert checker.check(text, ONLY) == []


def test_a_lone_comma_may_be_paired_or_removed(checker):
    [finding] = checker.check("O governo por meio de leis, deve proteger os idosos.", ONLY)
    assert set(finding.suggestions) == {"governo, por meio de leis,", "governo por meio de leis"}


PIECES = "o povo , , , que mas se ( ) “ ” quando chegou é porém ou seja saindo de Ana . ; não ,"


@settings(max_examples=150, deadline=None)
@given(st.lists(st.sampled_from(PIECES.split()), max_size=25), st.sampled_from(["", "."]))
def test_a_suggestion_changes_nothing_but_punctuation_and_case(checker, pieces, end):
    text = " ".join(pieces).replace(" ,", ",") + end
    for finding in checker.check(text, ONLY):
        words = re.findall(r"\w+", text[finding.start : finding.end].lower())
        assert all(re.findall(r"\w+", fix.lower()) == words for fix in finding.suggestions)


def test_training_learns_usage_from_prose_and_errors_from_marks():
    right = "Quando o sol nasce, os galos do sítio cantam."
    wrong = right.replace(",", "")
    essays = [Essay(wrong, (Mark(18, 18, ",", "comma"),)), Essay("O sol, nasce.", ())] * 20
    models = commas.train(News([right] * 20, pipeline()), essays, pipeline())
    tokens = pipeline().analyze(wrong).tokens
    gaps = {site.outline.word(site.at): site for site in sites.open_gaps(outline(tokens))}
    features = {word: comma_features.usage_features(site) for word, site in gaps.items()}
    assert models["comma-usage"].best(features["os"]) == "yes"
    assert models["comma-usage"].best(features["cantam"]) == "no"
    assert models["comma-errors"].best(features["os"]) == "yes"
