"""Lost accents and confused words, on model-written sentences of each kind."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo import Options, resources
from aprumo.lexicon import load
from aprumo.patterns.tables import read_table
from aprumo.scoring.maxent.homophones import PAIRS, PLAIN, SLIP, pair_features
from aprumo.scoring.maxent.neighbours import word_features
from aprumo.training.classifiers import Essay, Mark, News, accents
from support.rule_files import pipeline

ONLY = Options(enable={"acentuacao", "confusao"}, only=True)
SLOT = re.compile(r"\[(.*?)\|(.*?)\]")

# The error in brackets, as [wrong|right].
WRONG = """
Trabalhei numa [fabrica|fábrica] de tecidos.
Essa [pratica|prática] é antiga na região.
A escola [publica|pública] recebeu livros novos.
O [numero|número] de vagas caiu.
Comprei uma [maquina|máquina] de costura.
Ele é, sem [duvida|dúvida], o melhor.
A [policia|polícia] chegou depressa.
Ouvi uma [musica|música] linda.
Ela contou uma [historia|história] triste.
É um problema [serio|sério].
O [ultimo|último] ônibus já passou.
Ganhei um [premio|prêmio] na escola.
Bebi um copo de [agua|água].
Falta [experiencia|experiência] ao time.
A nota ficou acima da [media|média].
O resultado [sera|será] divulgado à tarde.
Guarde os [papeis|papéis] na gaveta.
Se [fossemos|fôssemos] ricos, viajaríamos.
O [silencio|silêncio] da noite assusta.
Faço um curso a [distancia|distância].
Ele [prática|pratica] esportes todos os dias.
A televisão [influência|influencia] as crianças.
Eu não [sábia|sabia] disso.
O portão da garagem [esta|está] aberto desde cedo.
Ela [esta|está] doente.
Onde [esta|está] o meu casaco?
O jantar [esta|está] na mesa.
Você [esta|está] bem?
[Está|Esta] semana foi longa.
Ela [e|é] muito inteligente.
Isso [e|é] um absurdo.
O problema [e|é] que ninguém avisou.
[E|É] preciso ter calma.
A leitura [e|é] importante para todos.
Qual [e|é] o seu nome?
Ele sempre me [da|dá] bons conselhos.
Isso não [da|dá] certo.
[Nos|Nós] vamos ao cinema.
Ele trouxe um presente para [nos|nós].
Ela [nós|nos] contou tudo.
O nosso [pais|país] é enorme.
Vou [por|pôr] a mesa.
Quero [vende-la|vendê-la] logo.
Vão [destrui-lo|destruí-lo] amanhã.
Ele [possuí|possui] dois carros.
Este suco [contem|contém] açúcar.
Queria ir, [mais|mas] não posso.
Ele é rico, [mais|mas] é infeliz.
Gosto de praia, [mais|mas] prefiro o campo.
[Mais|Mas] isso não importa.
Fizemos o possível, [mais|mas] a chuva atrapalhou.
O carro é velho [mais|mas] funciona bem.
Não só leu o livro, [mais|mas] também o resumiu.
Ela é a [mas|mais] alta da turma.
Não quero [mas|mais] nada.
Precisamos de [mas|mais] tempo.
Ele corre [mas|mais] rápido do que eu.
Cheguei [a|há] duas horas.
[A|Há] muitos anos não chove assim.
Trabalho aqui [a|há] mais de cinco anos.
Ela saiu [a|há] pouco.
O problema existe [a|há] décadas.
Não o vejo [a|há] um bom tempo.
[A|Há] muitas pessoas na fila.
Não [a|há] como negar.
Ainda [a|há] muito a fazer.
Daqui [há|a] pouco eu volto.
Graças [há|a] você, deu certo.
Fomos obrigados [há|a] esperar.
Casei há vinte [anos atrás|anos].
Fiquei em casa [por que|porque] estava gripado.
Ele não veio [por que|porque] perdeu o ônibus.
Não fui à aula [por que|porque] nevava muito.
Mas [porque|por que] ninguém reclamou?
Se é tão fácil, [porque|por que] você não faz?
Não sei [porque|por que] ela chorou.
Ninguém sabe o [por que|porquê] disso.
[Por quê|Por que] você mentiu?
Ele está de [mal|mau] humor.
O time jogou [mau|mal].
Fumar faz [mau|mal] à saúde.
Estou me sentindo [mau|mal].
Ele é um [mal|mau] aluno.
O serviço foi [mau|mal] feito.
[Aonde|Onde] está a chave?
A cidade [aonde|onde] nasci é pequena.
Ele sempre [trás|traz] flores.
Ficou para [traz|trás].
Estude, [se não|senão] vai reprovar.
[Agente|A gente] vai ao parque amanhã.
No próximo ano, os alunos [estudaram|estudarão] latim.
Eles [estam|estão] cansados.
Se chover, os jogos [acabaram|acabarão] mais cedo.
Você pode me [dá|dar] uma carona?
Ele vai [fala|falar] com o diretor.
Temos que [respeita|respeitar] os colegas.
Apesar de [está|estar] cansado, saiu.
O menino [estar|está] com fome.
Houve [perca|perda] de dados.
O juiz expediu o [mandato|mandado] de prisão.
A [seção|sessão] de cinema atrasou.
Votei na mesma [sessão|seção] eleitoral.
A [descriminação|discriminação] é crime.
Eles [concertaram|consertaram] o telhado.
Ele foi embora [a|há] três dias.
[A|Há] dias que não durmo.
Conheço-a desde [a|há] muito tempo.
A obra começou [a|há] cerca de dois anos.
A obra está parada [a|há] 2 meses.
Isso vem acontecendo [a|há] bastante tempo no Brasil.
O tema é debatido [a|há] anos por especialistas.
O país sofre [a|há] anos com a seca.
[A|Há] algum tempo de fato isso mudou.
No Brasil [a|há] muitos problemas sociais.
Hoje [a|há] uma grande preocupação com o clima.
Nas escolas [a|há] vários casos de violência.
Não [a|há] dúvidas de que o ensino piorou.
Sabemos que [a|há] pessoas que discordam.
Não [a|há] o que discutir.
Porém [a|há] casos em que isso não vale.
Também [a|há] aqueles que preferem ficar.
Isso leva [há|a] uma reflexão.
Ele está disposto [há|a] ajudar.
O acesso [há|a] informações melhorou.
Vamos começar [há|a] pensar nisso.
Isso acontece devido [há|a] problemas antigos.
A lei existe [mais|mas] não é cumprida.
A lei existe [mais|mas] ninguém a cumpre.
Pode parecer fácil [mais|mas] não é.
Não é culpa deles [mais|mas] sim do governo.
É difícil, [mais|mas] não impossível.
[Mais|Mas] para isso é preciso investir.
[Mais|Mas] quando chegam lá, desistem.
[Mais|Mas], afinal, quem manda?
Eles tentam, [mais|mas] sem sucesso.
Isso ajuda, [mais|mas] ainda falta muito.
O governo promete, [mais|mas] nada faz.
É preciso investir [mas|mais] em educação.
As pessoas estão [mas|mais] conscientes.
O que [mas|mais] preocupa é a fome.
Um país [mas|mais] justo é possível.
Isso não acontece [mas|mais].
Além do [mas|mais], ninguém viu.
Isso causa um grande [mau|mal] à sociedade.
Esse [mau|mal] precisa ser combatido.
A corrupção é um [mau|mal] que atinge todos.
O dinheiro é [mau|mal] administrado.
Eles são [mau|mal] educados.
O [mau|mal] da humanidade é a ganância.
Não há [mau|mal] nenhum nisso.
Cortar o [mau|mal] pela raiz.
O [mal|mau] uso da internet preocupa.
Ele deu um [mal|mau] exemplo.
Isso não é bom nem [mal|mau].
Isso [trás|traz] problemas.
O que está por [traz|trás] disso?
Para que [aja|haja] mudanças, é preciso agir.
Para que não [aja|haja] mais mortes.
Para que [aja|haja] a mudança.
Embora [aja|haja] leis, nada muda.
Não [ouve|houve] melhora alguma.
Já [ouve|houve] muitas tentativas.
Em 2010 [ouve|houve] uma grande enchente.
Percebe-se que [ouve|houve] um aumento.
Sem saber [onde|aonde] ir, ficou.
O lugar [onde|aonde] vamos é longe.
A [perca|perda] dos valores é triste.
Ele não tem [censo|senso] crítico.
Todos [nos|nós] sabemos disso.
O Brasil [e|é] um país rico.
A violência [e|é] um problema grave.
O que [e|é] isso?
[Porque|Por que] será?
Ele reprovou, [por que|porque] não estudou.
[A|Há] casos bem piores no interior.
Porém [a|há] aqueles que duvidam.
Quando [a|há] conflito, todos perdem.
[A|Há] pouco falei disso.
Queremos escolas [mas|mais] modernas.
Recentemente [ouve|houve] uma alteração no horário.
Não sei o que [ouve|houve] com ela.
A porta [esta|está] fechada.
Minha mãe [esta|está] em casa.
O tempo não [esta|está] bom.
A comida [esta|está] pronta?
Ele [esta|está] certo.
Tudo [esta|está] bem.
A conta [esta|está] paga.
A água [esta|está] limpa.
O quarto [esta|está] cheio de caixas.
Ele [e|é] meu amigo.
Hoje [e|é] sábado.
A casa [e|é] grande.
Ele foi ao [medico|médico] ontem.
Paguei a [divida|dívida] no banco.
Recebi uma [noticia|notícia] boa.
O [transito|trânsito] parou.
A [analise|análise] dos dados terminou.
Fiz uma [copia|cópia] da chave.
Ele fez uma [critica|crítica] dura.
Abriu um [negocio|negócio] novo.
Leia a [pagina|página] dez.
O [publico|público] aplaudiu.
Ela é uma boa [medica|médica].
O [bebe|bebê] chorou a noite toda.
Ele [da|dá] aulas de piano.
A janela [da|dá] para o mar.
Queria ajudar, [mais|mas] estava sem tempo.
Ela estudou muito, [mais|mas] a prova foi difícil.
Chovia, [mais|mas] saímos assim mesmo.
O filme é longo, [mais|mas] vale a pena.
Ele não comeu [por que|porque] não tinha fome.
O jogo foi adiado [por que|porque] o campo alagou.
Estou feliz [por que|porque] você veio.
Vendi o carro [por que|porque] ele dava muita despesa.
Ela disse que faltou [por que|porque] estava doente.
Não vi o filme [por que|porque] dormi.
Diga-me [porque|por que] você saiu.
Ele mora aqui [a|há] cinco anos.
Saiu [à|há] dez minutos.
Eu o conheci há dois [anos atrás|anos].
Isso aconteceu há muito [tempo atrás|tempo].
Há dez [dias atrás|dias], choveu.
Ele passou [mau|mal] na aula.
Ela canta [mau|mal].
O bebê começou a [engatinha|engatinhar].
Vai [da|dar] certo.
Ela deve [esta|estar] em casa.
Ontem eu [dormir|dormi] cedo.
Nunca [mas|mais] volto lá.
Estamos [há|a] dez dias da prova.
Isso é [mal|mau] sinal.
Ele vai se [por|pôr] a caminho.
Espero que ele [de|dê] notícias.
Levei o carro para o [concerto|conserto].
O vereador perdeu o [mandado|mandato].
O perigo é [eminente|iminente].
Guarde o arroz na [dispensa|despensa].
A viagem [e|é] curta.
Amanhã vou [compra|comprar] o ingresso.
Ela pode [esta|estar] doente.
Ele é um [mal|mau] motorista.
"""

RIGHT = """
Talvez esta seja a melhor saída.
É um perigo quando o motorista bebe e sai dirigindo.
A empresa fabrica móveis e publica um catálogo.
Eu duvido que ele venha, mas critico quem desiste.
Quem a pratica vive melhor.
Espero que ele analise o caso e divida a conta.
O jornal noticia o fato e denuncia os culpados.
Inicio hoje um curso novo.
Pratico natação desde criança.
Eu sempre me exercito e medito.
Ela seria uma boa médica.
A secretaria da escola abre cedo.
O réu foi condenado à forca.
Ele bebe água e continua a correr.
Os pais dos alunos chegaram.
Pais e filhos brincavam juntos.
A ira dos deuses caiu sobre a cidade.
Ele partira sem avisar.
Quando cheguei, o trem já passara.
Entre as duas, prefiro esta.
Esta, porém, é a melhor saída.
Esta noite vai ser longa.
E o seu irmão?
Pão e manteiga, café e leite.
Ele é alto e muito forte.
Ela nos viu nos corredores.
Nós, os alunos, pedimos silêncio.
Desate os nós da corda.
Dois mais dois são quatro.
Comprou arroz, feijão, mais dois quilos de carne.
Mais tarde conversamos.
Mais vale prevenir.
Quanto mais leio, mais aprendo.
Ele tentou, mas de nada adiantou.
É pouco, mas suficiente.
Trabalha muito mas ganha pouco.
A praia fica a duas horas daqui.
O hotel fica a dez minutos.
O curso dura de dois a três anos.
A espera pode chegar a seis meses.
Chegamos a tempo.
O prazo foi reduzido a cinco dias.
Vence a 30 dias da emissão.
Pouco a pouco, tudo se ajeita.
A aula começa à uma hora.
O gol saiu a dois minutos do fim.
Obedeça a quem pense no bem de todos.
Ele chegou há uma semana.
Há o que comer.
Por que você saiu?
Quero saber por que você saiu.
Este é o caminho por que vim.
Não há por que ter medo.
Por que razão ele saiu?
Ele saiu porque quis, não foi?
Será porque chove?
Não entendi porque estava distraído.
Não sei o porquê.
Mal chegou, foi dormir.
O mal do século é a pressa.
Ele não é mau.
Luta entre o bem e o mal.
O aluno mau comportou-se bem.
Aonde ele foi?
Não tinha outra saída senão esperar.
Se não vai ajudar, não atrapalhe.
O mandado foi cumprido durante o mandato.
Eles chegaram ontem e partirão amanhã.
Os técnicos disseram que amanhã choverá.
Eles adiaram a prova para a próxima semana.
O que ele quer importa pouco.
Vou para casa e fico de guarda.
Ele faz o que pode, trabalha muito.
Para ela estar aqui, algo aconteceu.
Por fim, a chuva parou.
Tanto o pai quanto a mãe trabalham mais e ganham menos.
Ele comprou a casa a prazo, a dez anos.
Foi aposentado a seis meses de completar a idade.
Ela estuda a semana inteira.
A dois anos da Copa, nada está pronto.
Viajou a 100 km por hora.
O bebê nasceu a 38 semanas de gestação.
O menino anda a três anos-luz de distância.
Isso equivale a muitos anos de trabalho.
Prefiro um dia de sol a dez dias de chuva.
Ele se dedica a horas de estudo.
Estamos a poucos dias do Natal.
Estamos a uma semana para o fim.
Sobreviveu a anos de guerra.
Ele tem direito a trinta dias.
Ela ouve muitas músicas.
Ele ouve um barulho estranho.
O mal estar passou.
Pedi que aja de boa-fé.
O projeto visa a dias melhores.
Divido o bolo e calculo o preço.
Sempre critico o que leio.
Não publico fotos.
Medico os animais todo dia.
Ela copia a lição e formula perguntas.
Quando inicio a leitura, não paro.
A lei que beneficia os pobres influencia o voto.
O deputado renuncia amanhã.
A pesquisa evidencia o problema.
Ele sabia que ela continua aqui.
Ele havia valido muito.
O esforço tem valido a pena.
Senhor, dai-nos a paz.
Ele media o terreno.
Analise o gráfico abaixo.
Pratica esportes?
Maria Vitoria chegou.
Dialogo com todos.
Todos querem mudar mas poucos agem.
O vizinho vendeu o Fiat Palio.
Conversei com esses pais.
O sindicato perdeu poder de barganha.
Refiro-me não a regras, mas a casos.
Chegou-se a acordo depressa.
É uma casa pequena mas confortável.
O juiz ouve a acusação e decide.
Ela presta atenção ao que ouve com cuidado.
Aquela casa é do meu tio, e esta também foi dele.
Esta não me agrada.
O atleta voltou mais leve, mais ágil e mais confiante.
Esta mesa é nova, e aquela é velha.
Esta foi a melhor festa.
Leve esta e deixe aquela.
Comprei esta ontem.
Nem esta nem aquela servem.
Considero esta a melhor opção.
Acho esta bonita.
Uma vez concluída esta etapa, seguimos.
Ela é mais alta, mais magra.
Quero mais café, mais pão.
Ele chegou, mais cansado do que nunca.
Mais um dia se passou.
Mais pessoas vieram hoje.
Mais do que nunca, precisamos de paz.
Mais uma vez, obrigado.
O pai e o filho saíram.
O certo e o errado.
A vida e a morte.
Ele e eu somos amigos.
E agora?
E se chover?
E muito mais.
A fábrica fabrica sapatos.
O médico medica o paciente.
Ele pratica o que prega.
Ela sempre critica o irmão.
O governo divida os custos, pediu ele.
A menina copia o desenho.
O banco credita o valor amanhã.
Eu negocio o preço.
O sábio sabia a resposta.
A casa da praia é da minha tia.
Gosto mais da azul.
Nos dias frios, fico em casa.
Nós dois fomos.
Entre nós há confiança.
O réu foi condenado, em março, a dois anos de prisão.
Vi um cervo na trilha, a poucos metros do carro.
Trouxe o livro que você pediu e um caderno.
A necropsia sai amanhã.
Ele recebeu cinco doze avos do abono.
O trem já saíra.
Não sei por que cargas d'água ele mentiu.
"""


def fixes(checker, text):
    return [text[: f.start] + f.suggestions[0] + text[f.end :] for f in checker.check(text, ONLY)]


@pytest.mark.parametrize("case", WRONG.strip().splitlines())
def test_the_slip_is_fixed_and_the_fix_passes(checker, case):
    wrong, right = SLOT.sub(r"\1", case), SLOT.sub(r"\2", case)
    assert fixes(checker, wrong) == [right]
    assert fixes(checker, right) == []


@pytest.mark.parametrize("text", RIGHT.strip().splitlines())
def test_correct_text_passes(checker, text):
    assert fixes(checker, text) == []


def test_every_paronym_is_a_word_and_every_context_has_its_place():
    for row in read_table(resources.RULES / "tabelas" / "paronimos.tsv").rows.values():
        for meant, _, places in zip(row[1::3], row[2::3], row[3::3], strict=True):
            assert load().knows(meant), meant
            assert all(place.split().count("_") == 1 for place in places.split(";")), row[0]


WORDS = [*PAIRS, *PAIRS.values(), "por", "que", "porque", "anos", "atrás", "não", "estar", "vê-lo"]
WORDS += ["pratica", "iram", "chegara", "censo", "pouco", "se", "Ela", ",", "?", ".", "“"]


@given(st.lists(st.sampled_from(WORDS), max_size=7).map(" ".join))
def test_any_row_of_these_words_gets_suggestions_that_change_it(checker, text):
    assert text not in fixes(checker, text)


@given(st.text(max_size=30), st.text(max_size=30))
def test_word_features_are_blind_to_the_spelling_in_doubt(left, right):
    seen = [
        word_features(f"{left} {w} {right}", len(left) + 1, len(left) + 1 + len(w))
        for w in ("a", "há")
    ]
    assert seen[0] == seen[1]


def test_priors_doubt_a_rare_verb_more_than_a_common_one():
    counts = {"política": 200, "politica": 5, "crítica": 200, "critica": 40, "criticar": 150}
    priors = accents.priors(counts)
    assert priors["politica"][0] == "política"
    assert priors["politica"][1] > priors["critica"][1] + 4
    assert priors["crítica"] == ("critica", -priors["critica"][1])


def test_training_learns_from_the_teachers_corrections():
    analysis = pipeline()
    news = News(["Comprei pão e leite. Os meninos correm."] * 6, analysis)
    essays = [Essay("Isso não e justo.", (Mark(9, 10, "é", "accent"),))] * 6
    model = accents.train(news, essays, analysis)["homophones"]
    assert model.best(pair_features("e", "Isso não e justo.", 9, 10)) == SLIP
    assert model.best(pair_features("e", "Comprei pão e leite.", 12, 13)) == PLAIN
