"""Agreement, on model-written sentences of each kind."""

import random
import re

import pytest

from aprumo import Options
from aprumo.training.classifiers import Essay, Mark, News, agreement
from support.rule_files import assert_fixed, pipeline

ONLY = Options(enable={"concordancia"}, only=True)

# The error in brackets, as [wrong|right].
WRONG = """
Comprei [os ingresso|os ingressos] ontem.
[Aquelas casa|Aquelas casas] são antigas.
Ele falou [dos amigo|dos amigos] de infância.
[O menina|A menina] saiu cedo.
[As alunos|Os alunos] chegaram cedo.
Ela mora [num|numa] casa amarela.
[Essa|Essas] ideias são boas.
Vieram [dois|duas] pessoas.
[As|Os] milhares de pessoas saíram.
Ganhei uma camisa [bonito|bonita].
As flores [amarela|amarelas] do jardim murcharam.
O rapaz [alta|alto] não quis sair.
Conferi os valores [cobrado|cobrados] pelo banco.
Elas [chegou|chegaram] tarde.
Uns [saiu|saíram] cedo.
Essas coisas [tem|têm] a ver com o clima.
Ela [chegaram|chegou] tarde.
Eu [vai|vou] amanhã.
Nós [estava|estávamos] em casa.
Vocês [sabe|sabem] a resposta.
A gente [vamos|vai] sair.
O pessoal [gostaram|gostou] da festa.
Os meninos [jogava|jogavam] bola na rua.
As mudanças no horário do metrô [irritou|irritaram] os passageiros.
A chegada dos turistas [animaram|animou] o comércio.
Os técnicos, depois de muita conversa, [aceitou|aceitaram] a proposta.
As casas que a prefeitura construiu [fica|ficam] longe.
Cada um dos alunos [receberam|recebeu] um livro.
Meus pais [vem|vêm] no domingo.
Os jovens não [tem|têm] paciência.
As empresas [mantém|mantêm] os preços.
Ele [têm|tem] razão.
Há pessoas que não [tem|têm] casa.
As regras [tem|têm] que ser claras.
A chuva e o vento [derrubou|derrubaram] o muro.
[Falta|Faltam] dois dias para a prova.
[Aconteceu|Aconteceram] muitos acidentes na estrada.
[Chegou|Chegaram] as encomendas.
[Deve|Devem] existir outras soluções.
Ainda [existe|existem] dúvidas.
[Foi aprovado|Foram aprovadas] as contas do clube.
[Foi anunciado|Foram anunciados] hoje os vencedores do prêmio.
Foi [divulgado|divulgada] a lista dos aprovados.
[Aluga-se|Alugam-se] salas comerciais.
As árvores que [caiu|caíram] eram velhas.
O aluno que [faltaram|faltou] fará a prova amanhã.
Os livros [é caro|são caros].
As meninas estão [cansada|cansadas].
A reunião foi [cancelado|cancelada].
O muro e a porta estavam [pintadas|pintados].
É [proibido|proibida] a entrada de animais.
Faz-se [necessário|necessária] uma reforma.
A lei tornou [obrigatório|obrigatória] a vacina.
[Haviam|Havia] muitas pessoas na fila.
[Vão|Vai] haver mudanças.
[Devem|Deve] ter havido erros.
[Faziam|Fazia] anos que ela não vinha.
Já [fazem|faz] duas semanas que chove.
Ela anda [meia|meio] cansada.
A sopa está [meia|meio] fria.
Esperei [meio|meia] hora.
As turmas do prédio novo [ficou|ficaram] sem aula.
Os preços da feira [caiu|caíram] em junho.
A qualidade dos serviços [pioraram|piorou].
O dono das lojas [viajaram|viajou] ontem.
Os documentos do processo [está|estão] na gaveta.
A lista dos convidados [estão|está] pronta.
[Sobrou|Sobraram] três fatias de bolo.
[Surgiu|Surgiram] novas provas.
[Saiu|Saíram] os resultados do exame.
[Restam|Resta] uma vaga.
[Basta|Bastam] duas assinaturas.
Ontem [ocorreu|ocorreram] dois assaltos no bairro.
O cantor [famosa|famoso] cancelou o show.
Visitamos cidades [histórica|históricas].
Ela tem cabelos [longo|longos].
[Meu|Meus] irmãos moram longe.
Li [muitos livro|muitos livros] nas férias.
Senti [uma|um] dó enorme.
Pedi [duzentos|duzentas] cópias.
Tu [sabe|sabes] a verdade.
Nós [foi|fomos] ao parque.
Eles não [sabe|sabem] nadar.
Ninguém [vieram|veio] à reunião.
Todos [gostou|gostaram] do filme.
Maria e João [chegou|chegaram] cedo.
O povo [pediram|pediu] mudanças.
As provas foram [corrigido|corrigidas] ontem.
Os resultados parecem [bom|bons].
A comida está [gostoso|gostosa].
Os alunos entraram e [sentou|sentaram] no chão.
[Conserta-se|Consertam-se] bicicletas.
[Segue anexo|Seguem anexos] os contratos.
[Tratam-se|Trata-se] de boatos.
O número de acidentes [aumentaram|aumentou] em maio.
Ninguém sabe quem os [ajudaram|ajudou] na mudança.
Os filhos não ligam, o que a [entristecem|entristece] muito.
O rio subiu, como [mostra|mostram] as fotos da ponte.
As obras [esta|estão] paradas desde maio.
Aprovamos [os projeto|os projetos] da turma.
Aprovamos dois projetos [social|sociais].
Ela faltou, uma vez que os ônibus não [passou|passaram].
O juiz o soltou por não [existir|existirem] provas.
Saúdo todos aqueles que a [apoia|apoiam].
Leia as palavras [escrita|escritas] no quadro.
As duas atletas chegaram [cansado|cansadas].
A enchente deixou as ruas [alagado|alagadas].
Mantenha as janelas [fechado|fechadas].
[Entrou|Entraram] em vigor as novas tarifas.
[Consta|Constam] no processo os recibos do aluguel.
[Verificou-se|Verificaram-se] falhas no motor.
[Qual|Quais] documentos devo levar?
Os dois [viajou|viajaram] de ônibus.
Crianças [precisa|precisam] de rotina.
Ela [mesmo|mesma] pintou a parede.
[Confiam-se|Confia-se] em promessas.
Que horas [é|são]?
Eu e o síndico [assinou|assinamos] o contrato.
Um dos elevadores [pararam|parou].
[Segue|Seguem] os comprovantes.
As multas foram [paga|pagas] em dia.
[Existe|Existem] no bairro duas creches.
As cópias seguem [anexo|anexas].
Essas são [a|as] minhas ideias.
Acho que as duas [viajou|viajaram] ontem.
Já [soou|soaram] onze horas.
Vocês [assinou|assinaram] o termo que a escola enviou na sexta?
[Segue|Seguem] os resultados da enquete.
[Encerrado|Encerradas] as inscrições, saiu a lista.
""".strip().splitlines()

FINE = """
Grande parte dos moradores reclamou.
Grande parte dos moradores reclamaram.
Um grupo de alunos invadiram a quadra.
Só 1% dos eleitores faltou.
Quase 40% da população apoiam a medida.
Mais de um candidato desistiu.
Ele foi um dos que mais trabalhou.
Veio o diretor e os professores.
Nem o pai nem a mãe sabia.
Tudo são lembranças.
Cem reais é muito.
Os pais é que decidem.
O culpado sou eu.
Fui eu que fiz o bolo.
Fomos nós quem pagou a conta.
Os brasileiros somos otimistas.
Eu e ela saímos cedo.
Minas Gerais produz café.
Os Andes ficam longe.
Vendemos sapatos cinza e bolsas vinho.
Ela tem olhos azul-claros.
Estudou as línguas inglesa e francesa.
Comprou um carro e uma moto usados.
Comprou um carro e uma moto usada.
A taxa de juros alta assusta.
É preciso coragem.
Cerveja é bom no calor.
Elas haviam saído.
Eles têm feito as tarefas.
Precisa-se de garçons.
Conheço as regras, mas nunca as sigo.
Guardei as sobras, pois eu as como depois.
Os livros que ele leu são bons.
As cartas que escreveu sumiram.
Tem muita gente na rua.
Vive-se bem nas cidades pequenas.
A testemunha era um homem alto.
O cônjuge e a vítima foram ouvidos.
A água fria e o mapa antigo estão ali.
Usavam saias vinho e blusas creme.
Vendi camisas brancas e gravatas vinho.
Faltaram a aula toda.
Fiquem atentos as instruções.
Chegou o dia das provas.
Chegou cansada da viagem.
Faltou às aulas.
Faltam dez minutos.
Falta pouco para as férias.
Chegou dois dias depois.
Viveu dez anos no Chile.
Saiu duas vezes ontem.
Ele começou as aulas ontem.
A empresa cresceu dez pontos.
O professor, assim como os alunos, saiu cedo.
Quem tem filhos sabe disso.
O mercado de ações brasileiro caiu.
Na cidade moradores protestaram.
O problema são os prazos.
Os óculos escuros sumiram.
O rádio e a rádio são coisas distintas.
As crianças, o pai as levou.
O casal teve dois filhos.
Vossa Excelência está enganado.
Campos afirma que o prazo acabou.
A rigor, nada mudou.
Isso é pura inveja.
A feira abre em 12 abril.
É do campo que sai o alimento.
Os atletas estão melhor preparados.
Numa cidade como a nossa é justo cobrar mais.
Trouxe vinte e um livros.
Um grande número de alunos faltaram.
EUA anunciam novas tarifas.
A obra custou R$ 8 bi.
Ele fica no máximo oito anos no cargo.
O banco tinha nos dado o aval.
As regras são pouco claras.
Os dados, quer dizer, a tabela sumiu.
Fui oito anos professor.
Se os preços sobem é porque os custos subiram.
É aí que pescadores da vila toda se reúnem.
Minha impressão é de que os vizinhos saíram.
As mudas, explica o jardineiro, vêm do viveiro.
O time ganhou a taça e, pasmem, sem treinar.
Os autores defendem, é claro, a sua obra.
A diretora, juntamente com os pais, devem decidir.
Há uma ou mais vagas.
Eles voltaram para casa cansados.
Não sei que medidas tomar.
Medeiros foi promovido em junho.
Este é o livro que me deram ontem.
As cartas que escreveu ontem sumiram.
A caixa de ferramentas esquecida no porão enferrujou.
O ex-goleiro e ex-técnico mora aqui.
Andamos por ruas pouco iluminadas.
Ela grava discos gospel.
Saiu em maio, tendo a notícia circulado no mesmo dia.
O desmaio ocorreu duas horas depois da corrida.
O fato de ela ser multada não importa.
Vai decidir que medidas poderá tomar.
Premiaram os alunos cujos textos Marcos leu.
Sabe-se lá os motivos.
A síndica do bloco novo e próprio zelador já tinham visto o vazamento.
O forno, assim como a batedeira, foi comprado em maio.
O ator deu entrevistas orientado pelo agente.
Na lista aparecem o prefeito de Belém, com 9%, e o senador.
São aceitos cartão físico e virtual.
Dona Ana, estão batendo na porta.
Estudei a história e a economia regionais.
Ninguém resolve esses problemas sozinho.
Os alunos são reflexo da escola.
A formiga é sinônimo de trabalho.
Tudo o que dizem sobre ela é mentira.
Não ficou claro se as regras da turma valem.
Ela mora no número 12 há 1,5 ano.
O goiano voltou para casa.
O mocinho do filme morre no fim.
A pecuarista vendeu o gado.
A mascote do time fugiu.
O mascote do time fugiu.
Ela leciona no sétimo e no oitavo anos.
O primeiro e o segundo colocados ganham medalha.
Essa demora nos irrita.
A lista pode nos ser útil.
A sala 14 fecha ao meio-dia.
Cruzamos as variáveis renda e escolaridade.
A rádio deve veicular anúncios à noite.
Traga os recibos, se necessário.
Desci do ônibus assustada.
Ela deixou o escritório irritada.
Regue as mudas primeiro.
Ele voltou com as pernas tremendo.
Há remédios que nada curam.
O aviso, senhoras e senhores, é sério.
Meninos brincando é bom sinal.
Ela ouviu tantos elogios que corou.
Os verbos ser e ir são irregulares.
Os Sertões é um livro difícil.
Café e pão é o meu jantar.
O cantor e compositor mora em Olinda.
O sexto e último capítulo é curto.
Enganar os clientes é crime.
Que existem falhas é um fato.
O time caiu quatro posições.
É importante termos provas.
Acho bom os meninos dormirem cedo.
Um relógio e duas pulseiras foram achados.
O corpus tem mil textos.
Não raro, os prazos vencem.
A seca que enfrentam os lavradores é longa.
Tu e ele sabeis a resposta.
Em que pese os esforços, nada mudou.
A turma inteira era sorrisos.
Ontem chamaram Joana ao palco.
Na mesa estão o reitor, de beca, e a secretária.
O padre deu duas horas de aula.
""".strip().splitlines()


@pytest.mark.parametrize("line", WRONG)
def test_error_is_fixed_and_the_fix_draws_nothing(checker, line):
    assert_fixed(checker, line, ONLY)


@pytest.mark.parametrize("text", FINE)
def test_what_grammars_allow_is_left_alone(checker, text):
    assert checker.check(text, ONLY) == []


def test_injected_errors_are_marked_where_they_stand(checker):
    text = "As novas regras dos clubes foram aprovadas, e os sócios têm muitas dúvidas."
    context = agreement.Proposer(pipeline(), checker.rules).context(pipeline().analyze(text))
    spoilt = [agreement.injected(context, random.Random(seed)) for seed in range(20)]
    assert len({wrong for wrong, _ in spoilt}) > 4
    for wrong, marks in spoilt:
        for start, word in sorted(marks.items(), reverse=True):
            wrong = wrong[:start] + re.sub(r"^\w+", word, wrong[start:])
        assert wrong == text


def test_training_learns_from_prose_and_from_marks(checker, monkeypatch):
    monkeypatch.setattr(agreement, "_CHOICES", 1)
    news = News(["A lista de livros que contém erros sumiu."] * 12, pipeline())
    essays = [Essay("Os alunos saiu.", (Mark(10, 14, "saíram", "agreement"),))] * 12
    [model] = agreement.train(news, essays, pipeline()).values()
    proposer = agreement.Proposer(pipeline(), checker.rules)
    for sentence, label in (
        (next(iter(news)), "fine"),
        (pipeline().analyze(essays[0].text), "error"),
    ):
        [(features, _)] = proposer.judged(sentence, {})
        assert model.best(features) == label
