"""Correct sentences that the analyser is apt to misread, under every default rule.

All are model-written.
"""

import pytest

FINE = """
A vizinha assa bolos melhor do que eu.
Ficou normal adultos lerem gibis.
Somos todos peças da mesma máquina.
O baú guarda cartas, em boa parte ilegíveis.
Foi graças ao farol que o barco voltou.
A horta só existe graças aos voluntários.
Perguntei que frutos deu a conversa.
Cada um conta a sua versão.
O pior é os cães latirem de madrugada.
A demora com que ele respondeu ao convite foi considerada um insulto.
Na fila passamos horas sentados.
Voltamos do passeio encantados com a serra.
As noivas deixaram o salão satisfeitas com o bolo.
Ninguém conhece as dores que é capaz de aguentar.
O coral “Vozes” é ensaiado todas as terças-feiras, até maio.
Prometeu aos filhos que compraria um cachorro.
Nas aulas que dá a adultos, ele usa jornais.
Gritei: gente, vamos correr.
Peço que me mantenham informado sempre.
A seu neto foram deixados dois sítios.
Poupamos para termos férias longas.
Correr mais que os rivais não é fácil.
Como tantos de seus primos, resolveu emigrar.
Todos os dias úteis teve treino.
Um dia desses passo aí.
No mês que vem a feira muda de lugar.
Se chorou é porque doeu.
A praia fica no sul, mais precisamente em Imbituba.
Pretendo assinar posteriormente as atas.
A fim de secá-lo, é bom um pano limpo.
A caçula se sobressaiu no balé.
É útil e prudente termos reserva.
Vendeu o fogão e comprou uma serra a gasolina.
É um prazo que acham curto.
A padaria fecha dom. e feriados.
O reitor declarou a estudantes que fica.
Na maioria das vezes ele acerta.
Em contrapartida a isso, o frete caiu.
O plano tem um porém, já conhecido.
Os pais devem falar, e os filhos ouvir.
Os meninos vão brincar, mas vai chegar a hora do banho.
Governos, clubes e outras entidades estão unidos.
A duras penas, a escola reabriu.
Dito isso, os alunos saem cedo.
A rigor, dormiram mal.
Certa manhã, faltaram cadeiras.
Um dia, chegaram as cartas.
Essa semana, foram abertas as vagas.
Professor, está aberta a porta.
Meu caro, começou a reforma.
Ana, surgiu uma dúvida.
Graças à chuva, são poucos os fregueses.
Sua Excelência chegou cansado.
Chegou minutos atrasado.
Apareceu semanas mais tarde.
O jeito que acharam de subir o piano foi usar cordas.
Somado ao frete, os móveis custam o dobro.
Abriu as cartas aflito com a demora.
As receitas parecem ao mesmo tempo fáceis e baratas.
A pintora e escultora Lia Prado é mineira.
O oitavo e último vagão do trem, segundo ela, é um restaurante.
Não sei como ir e que roupas levar.
É o lucro do ano descontadas as taxas.
A essa altura, dormiam no ônibus.
Mais dez passos e chega-se ao rio.
Uma turma com mais moças que rapazes já chegou.
São pragas que ano após ano atacam o milho.
Os vizinhos estão querendo nos ajudar.
Nós dois nos perdemos na trilha.
O susto pode levar a Argentina a rever o plano.
A respeito das taxas e dos prazos, é bom ter cuidado.
Ele diz que "no inverno, não se poda".
Some as parcelas e divida o total.
Prezados senhores, segue o relatório.
Um e outro erraram.
Quantos anos tem sua filha?
Que notas tirou o seu filho?
O médico medica pacientes.
E preciso de ajuda.
A quem interessa isso?
Senhores vereadores, está aberta a sessão.
Meninos, acabou o recreio.
Pessoal, começam hoje as provas.
Mãe, chegaram as encomendas.
Senhor diretor, seguem os documentos.
Leitores, vale a pena esperar.
Moradores, falta água hoje.
Quantas páginas tem o livro?
Quantos alunos tem a escola?
Quantos gols fez o time?
Que cores tem a bandeira?
Quais línguas fala o guia?
Que prêmios ganhou Machado?
Quantas horas leva?
Quantos quilos pesa?
Quantos filhos tem?
Que idade têm os meninos?
Que língua falam os belgas?
Que resultado obtiveram?
Muitos anos viveu ali.
Três dias durou a festa.
Domingo viajam os dois.
Outro dia vieram aqui.
A vida inteira sonharam com isso.
Cada dia surgem mais dúvidas.
Terça-feira saem os resultados.
O rei com seus guardas entraram.
Não só o pai mas também o filho vieram.
Nem eu nem ela sabemos.
Um dos dois mente.
Amor e paz é o que desejo.
Ele disse que ela e ele iriam.
Sei que você e ela se gostam.
Quando ele e ela chegam, tudo muda.
Primeiro falou ele e o irmão ouviu.
Mais um gol e o time vence.
Um erro e o jogo acaba.
Vimos a cidade do alto.
Ele assiste a mãe doente.
O médico assistiu a vítima.
Ficaram frente a frente.
Escreveu a lápis e a caneta.
Se voltar a dor, ligue.
Assim que chegar a resposta, aviso.
Ao chegar a polícia, fugiram.
Antes de chegar a ambulância, ele acordou.
Está próxima a data da prova.
Acho favorável a proposta.
O que é bom, dura pouco.
Ele e ela são médicos.
Você e ele chegaram cedo.
Ela e o marido estão cansados.
O outro busca soluções.
Este último conta histórias.
Minha irmã indica melhora.
A outra indica melhora.
Pedro fala inglês.
A turma toda fala inglês.
A escola os ajuda bem.
O sistema público baixa recursos.
Eu apoio a proposta.
Eu respeito a proposta.
Vimos a casa e a rua.
Mais revistas surgiram.
É um plano esperado mas útil.
Há pais demais.
Não se fala de pais aqui.
Tornou-se séria a conversa.
""".strip().splitlines()

SINGULAR = ["Ela", "O outro", "Esse rapaz", "Pedro", "Um deles", "A turma toda", "A própria autora"]
PLURAL = ["Ele e ela", "Os dois", "Três deles", "As outras", "Pais e mestres", "Ela e o irmão"]
# Most of these verbs are nouns too.
PREDICATES = [
    ("busca soluções", "buscam soluções"),
    ("busca ajuda", "buscam ajuda"),
    ("conta histórias", "contam histórias"),
    ("fala inglês", "falam inglês"),
    ("ajuda os vizinhos", "ajudam os vizinhos"),
    ("apoia a ideia", "apoiam a ideia"),
    ("indica melhora", "indicam melhora"),
    ("chegou cedo", "chegaram cedo"),
]
FRAMES = ["{Subject} {predicate}.", "Acho que {subject} {predicate}."]


def sentences(subject, predicate):
    inner = subject if subject == "Pedro" else subject.lower()
    return [frame.format(Subject=subject, subject=inner, predicate=predicate) for frame in FRAMES]


@pytest.mark.parametrize("text", FINE)
def test_a_construction_that_only_looks_wrong_passes(checker, text):
    assert checker.check(text) == []


@pytest.mark.parametrize("subject", SINGULAR + PLURAL)
def test_each_kind_of_subject_passes_with_any_verb_that_agrees(checker, subject):
    texts = [text for pair in PREDICATES for text in sentences(subject, pair[subject in PLURAL])]
    assert [text for text in texts if checker.check(text)] == []


@pytest.mark.parametrize("subject", SINGULAR + PLURAL)
def test_each_kind_of_subject_is_found_by_a_verb_that_disagrees(checker, subject):
    wrong, right = ("chegou", "chegaram") if subject in PLURAL else ("chegaram", "chegou")
    [finding] = checker.check(f"{subject} {wrong} cedo.")
    assert finding.suggestions[0] == right
