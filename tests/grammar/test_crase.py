"""Crase, on model-written sentences of each kind."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import Options
from aprumo.scoring.maxent.crase import CRASE, PLAIN, word_features
from aprumo.training.classifiers import Essay, Mark, News, crase
from support.rule_files import assert_fixed, pipeline

ONLY = Options(enable={"crase", "regencia"}, only=True)

# The error in brackets, as [wrong|right].
WRONG = """
Vou [a|à] escola todos os dias.
Ontem fomos [a|à] praia com os primos.
Ela foi [a|à] farmácia comprar remédio.
Ele foi [a|à] feira de manhã.
No sábado retornamos [a|à] fazenda com os avós.
Os turistas chegaram [a|à] cidade de madrugada.
O aluno não compareceu [a|à] prova.
Vamos assistir [a|à] peça no domingo.
Refiro-me [a|à] professora de inglês.
O texto se refere [a|à] situação dos rios.
Dirija-se [a|à] recepção do hotel.
O terreno pertence [a|à] prefeitura.
Cabe [a|à] diretoria aprovar as contas.
Graças [a|à] ajuda dos vizinhos, ninguém se feriu.
Com relação [a|à] proposta, nada tenho a dizer.
Quanto [a|à] viagem, ainda não decidimos.
Devido [as|às] suas faltas, foi reprovado.
O sal em excesso é prejudicial [a|à] saúde.
Fumar faz mal [a|à] saúde.
Sou favorável [a|à] mudança do horário.
Fiquem atentos [as|às] placas.
O combate [a|à] dengue começa em casa.
Toda criança tem direito [a|à] educação.
Defendo o acesso à cultura e [a|à] informação.
Dei um presente [a|à] vizinha.
Vou levá-lo [a|à] rodoviária.
Levou o filho [a|à] escola.
Peça desculpas [a|à] professora.
Minha nota foi igual [a|à] do meu irmão.
Prefiro o campo [a|à] cidade.
Eles viajaram [a|à] Itália em maio.
Fui [aquele|àquele] restaurante ontem.
Não dê importância [aquilo|àquilo].
Entreguei o livro [aquela|àquela] moça.
A empresa [a|à] qual pertenço fechou.
Saiu [as|às] pressas e esqueceu a chave.
Ele [as|às] vezes dorme na aula.
[A|À] medida que o tempo passa, aprendemos mais.
O preço cai [a|à] medida que a oferta cresce.
Fique [a|à] vontade.
Estou [a|à] disposição para dúvidas.
Estou [a|à] procura de emprego.
A casa está [a|à] venda.
Paguei [a|à] vista.
Ela estuda [a|à] noite.
Nos vemos hoje [a|à] tarde.
[A|À] noite eu leio um pouco.
Os carros pararam [a|à] esquerda da ponte.
O banheiro fica [a|à] direita.
A sala é a segunda porta [a|à] esquerda.
Pedi um frango [a|à] milanesa.
Seguiu a receita [a|à] risca.
O trem parte [as|às] 8h.
Chegarei [as|às] três horas.
[As|Às] cinco horas o ônibus sai.
O filme começa [as|às] 20:30.
Acordo [as|às] seis da manhã.
Almoçamos [a|à] uma da tarde.
Atendemos das 8h [as|às] 17h.
Leia da página 10 [a|à] página 20.
Andamos [à|a] cavalo.
Comprou a geladeira [à|a] prazo.
Estou disposto [à|a] ajudar.
Não devo nada [à|a] ninguém.
Desejo sorte [à|a] todos.
Escrevi [à|a] V. Exa. ontem.
Isso faz parte do dia [à|a] dia.
Vamos [à|a] São Paulo amanhã.
Ligou para [à|a] mãe.
A reunião ficou para [às|as] 15h.
Atendemos entre as 8h e [às|as] 12h.
Funciona de segunda-feira [à|a] sábado.
Daqui [à|a] duas semanas eu volto.
[À|A] escola fechou cedo.
Ele quebrou [à|a] cadeira do tio.
Convidei [às|as] amigas para jantar.
Ele não deu atenção [á|à] mãe.
Entregue [áquele|àquele] senhor.
O relógio parou e ele chegou [ás|às] dez.
Moro aqui [á|há] dois anos.
Volto daqui [á|a] dez minutos.
Refiro-me [à|aos] assuntos urgentes.
Fomos obrigados [à|a] sair.
[As|Às] oito horas começa a aula.
[As|Às] dez horas estaremos em casa.
[As|Às] 15 horas haverá reunião.
A reunião será [as|às] 10 horas.
Os táxis ficam [a|à] esquerda do portão.
O carro estacionou [a|à] direita da praça.
Ele sentou-se [a|à] direita do pai.
Escrevi uma carta [à|a] Sua Santidade.
Devido [as|às] chuvas fortes, a estrada fechou.
Em relação [as|às] notas, nada mudou.
A loja abre de terça [à|a] domingo.
Trabalho de segunda [à|a] sexta.
Os alunos assistiram [a|à] palestra do reitor.
Assistimos [as|às] aulas com atenção.
Quem desobedece [as|às] leis é punido.
Eu prefiro música [do que|a] dança.
Na segunda voltamos [a|à] escola com os livros.
No feriado fomos [a|à] serra com os amigos.
Depois do almoço ele voltou [a|à] oficina.
Maria foi [a|à] padaria cedo.
As crianças foram [a|à] escola de ônibus.
Amanhã iremos [a|à] reunião do condomínio.
Vá [a|à] secretaria e peça o boletim.
Sejam bem-vindos [a|à] festa.
Ela deu [a|à] luz um menino.
O paciente está [a|à] beira da morte.
Contei a verdade [a|à] diretora.
Agradeceu [a|à] professora pela ajuda.
Parabéns [a|à] equipe pelo trabalho.
Encaminhei o pedido [a|à] secretaria.
O pedido foi encaminhado [a|à] secretaria.
A farmácia fica próxima [a|à] estação.
Moro em frente [a|à] praça.
Telefonei [a|à] gerente ontem.
Ele saiu [a|à] noite com os amigos.
Vou sair [a|à] noite.
Comprei o carro [a|à] vista.
Estudou [à|a] fim de passar.
Fogão [à|a] gás.
Entregamos [à|a] domicílio.
Preços [à|a] partir de dez reais.
A senhora [à|a] quem escrevi respondeu.
Chegou [à|a] 10 mil o número de inscritos.
O réu mora [à|na] avenida Central.
Minha ideia é igual [a|à] que você teve.
Faltei [as|às] duas primeiras reuniões.
O posto fica [à|a] quinze metros da esquina.
Fez elogios [a|à] forma como o time jogou.
""".strip().splitlines()

FINE = """
Chegou a primavera.
Chegaram as encomendas.
Voltou a chover.
Foi a diretora que assinou.
Ela foi a primeira colocada.
Ela foi a campeã do torneio.
Essa foi a festa do ano.
Vai a pé para o trabalho.
Nunca vou a festas.
Voltou a casa tarde.
Os marinheiros voltaram a terra.
Fomos até a praia.
Entreguei o livro a Maria.
Entreguei o livro à Maria.
Obedeça a sua mãe.
Obedeça à sua mãe.
Faço um curso a distância.
Faço um curso à distância.
É necessária a presença dos pais.
Foi enviada a carta.
Ele tem dedicado a vida aos pobres.
Dada a urgência, saímos logo.
Tanto o pai quanto a mãe vieram.
Ela é tão alta quanto a irmã.
Quanto a passagem custa?
Aplica-se a regra geral.
A medida que o governo tomou foi dura.
A noite, fria e escura, assustava.
Passou a noite em claro.
Perdeu a vontade de sair.
Chamou a atenção a roupa dele.
Bata as claras em neve.
Ele faz as vezes de pai.
Contei as vezes em que ela riu.
Aproveitei as duas horas livres.
As três horas passaram depressa.
Comprei as duas.
O enfermeiro assiste a paciente.
Aspirou a poeira do tapete.
Com o apoio a obra avançou.
Saiu à francesa e pagou à vista.
À tarde choveu.
À diretoria cabe decidir.
Sua blusa é igual à que comprei.
Corta o cabelo à Neymar.
Vendeu a casa à vizinha.
Ficou de frente para a rua.
Agradeço a atenção.
Tirou o ás de copas.
DEVIDO À CHUVA, NÃO HAVERÁ AULA.
Causou surpresa a decisão do juiz.
Deixou aberta a janela.
O valor corresponde a cerca de mil reais.
Vamos a Brasília amanhã.
Os rivais ficaram frente a frente.
O terreno pertence a João.
Prefiro pera a laranja.
Ele prefere serra a praia.
Durante o jantar chegou a notícia da vitória.
O decreto afronta a Constituição.
O juiz pediu a esses órgãos a lista dos presos.
Leia com atenção a bula.
O documento foi submetido a análise.
É a sala onde foram entregues as medalhas.
Chegava a tropa ao quartel.
Bem-vindo a nossa casa.
Disse a mãe que ia sair.
Agradeço a todos e a diretora.
Das 8 às 10 há aula.
Pagou à prestação.
Recife foi a cidade escolhida.
Agradeço a ajuda de todos.
Ela assistiu a semana toda em silêncio.
Foi candidata a vice-prefeita.
O respeito à lei e a proteção do consumidor guiam a loja.
Ele leu de forma atenta a bula.
Não me é estranha a proposta.
O guia expôs ao perigo as crianças.
A obra põe sob ameaça a nascente.
Revisou com muita atenção a planilha.
Nesse caso, aplica-se a regra geral.
A passagem dá direito a bagagem.
A noite estava fria.
Depois da briga, voltou a calma.
Faltaram as aulas de música neste ano.
A pena retroage à data do crime.
À rádio o prefeito disse pouco.
A parteira assiste as mulheres da vila.
O sino bateu as seis horas.
""".strip().splitlines()


@pytest.mark.parametrize("line", WRONG)
def test_error_is_fixed_and_the_fix_draws_nothing(checker, line):
    assert_fixed(checker, line, ONLY)


@pytest.mark.parametrize("text", FINE)
def test_correct_or_optional_usage_is_left_alone(checker, text):
    assert checker.check(text, ONLY) == []


WORDS = """a à á as às ás A À aquele àquela devido quanto foi vou acesso direito ligada e , " de da
qual que praia escola Bahia 8h duas horas noite levá-la refiro-me ao tanto frente onde do ser"""


@given(st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=8))
def test_any_order_of_the_words_concerned_gives_sound_findings(checker, words):
    text = " ".join(words)
    for finding in checker.check(text, ONLY):
        assert 0 <= finding.start < finding.end <= len(text)
        assert text[finding.start : finding.end] not in finding.suggestions


def test_word_features_are_blind_to_the_accent():
    assert word_features("Vamos à feira.", 6, 7) == word_features("Vamos a feira.", 6, 7)


def test_training_learns_from_prose_and_from_marks():
    news = News(["Ele acenou à torcida.", "Ele comprou a revista."] * 8, pipeline())
    essays = [Essay("Ela sorriu a plateia.", (Mark(11, 12, "à", "crase"),))] * 8
    model = crase.train(news, essays, pipeline())["crase"]
    assert model.best(["l acenou"]) == model.best(["l sorriu"]) == CRASE
    assert model.best(["l comprou"]) == PLAIN
