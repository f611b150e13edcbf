<?xml version="1.0" encoding="UTF-8"?>
<!-- The reasons for the transformer's own edits of punctuation. The portable scorer proposes none. -->
<rules version="1">

  <list name="conjuncoes-com-virgula" shared="true">
    mas, porém, contudo, todavia, entretanto, no entanto, pois, já que, visto que, uma vez, embora
    portanto, logo, por isso, então, assim, afinal, ainda que, mesmo que, senão
  </list>

  <rule id="conjuncao-sem-virgula" name="Conjunção sem vírgula" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-antes-de-conjuncao">
    <detector>proposals.detect.explained</detector>
    <message>Falta a vírgula antes de “$next”, que abre uma oposição, uma explicação ou uma conclusão.</message>
    <explanation>A parte da frase que contraria, explica ou conclui a anterior separa-se dela por vírgula.</explanation>
    <example wrong="O governo deve investir em [educação] pois ela é a base de qualquer país." right="O governo deve investir em educação, pois ela é a base de qualquer país."/>
    <example fine="A obra atrasou porque choveu."/>
  </rule>

  <rule id="abertura-sem-virgula" name="Oração ou expressão antecipada sem vírgula" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-depois-de-adjunto">
    <detector>proposals.detect.explained</detector>
    <message>Falta a vírgula depois de “$last”, onde termina a parte que vem antes da oração principal.</message>
    <explanation>Uma oração ou uma expressão longa posta antes da oração principal separa-se dela por vírgula.</explanation>
    <example wrong="Se o pagamento não for feito até [sexta] o contrato será cancelado." right="Se o pagamento não for feito até sexta, o contrato será cancelado."/>
    <example fine="Ontem o contrato foi cancelado."/>
  </rule>

  <rule id="intercalacao-sem-virgulas" name="Intercalação sem vírgulas" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-que-abre virgula-que-fecha">
    <detector>proposals.detect.explained</detector>
    <message>O trecho que começa em “$next” está intercalado, e fica entre vírgulas.</message>
    <explanation>O que interrompe a frase para explicar ou comentar algo fica entre duas vírgulas.</explanation>
    <example wrong="O Ministério da [Educação em parceria com as escolas] deve criar campanhas." right="O Ministério da Educação, em parceria com as escolas, deve criar campanhas."/>
    <example fine="O empresário Carlos Lima negou a acusação."/>
  </rule>

  <rule id="intercalacao-sem-fecho" name="Intercalação que não fecha" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-que-fecha">
    <detector>proposals.detect.explained</detector>
    <message>Falta, depois de “$last”, a vírgula que fecha o trecho intercalado.</message>
    <explanation>O que se intercala na frase fica entre duas vírgulas: a que abre pede a que fecha.</explanation>
    <example wrong="O projeto, que foi aprovado na semana [passada] prevê a criação de novas vagas." right="O projeto, que foi aprovado na semana passada, prevê a criação de novas vagas."/>
    <example fine="A ponte construída há cem anos será reformada."/>
  </rule>

  <rule id="intercalacao-sem-abertura" name="Intercalação que não abre" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-que-abre">
    <detector>proposals.detect.explained</detector>
    <message>Falta, antes de “$next”, a vírgula que abre o trecho intercalado.</message>
    <explanation>O que se intercala na frase fica entre duas vírgulas: a que fecha pede a que abre.</explanation>
    <example wrong="Ele foi preso [e] segundo a polícia, confessou o crime." right="Ele foi preso e, segundo a polícia, confessou o crime."/>
    <example fine="Ele explicou que a festa será adiada."/>
  </rule>

  <rule id="sequencia-sem-virgula" name="Sequência sem vírgula" category="pontuacao" score="proposal" priority="-4">
    <detector>proposals.detect.explained</detector>
    <message>Falta a vírgula entre “$last” e “$next”, que separa os membros de uma sequência.</message>
    <explanation>Termos ou orações que se sucedem sem “e” nem “ou” separam-se por vírgula.</explanation>
    <example wrong="A feira vende [frutas] verduras, legumes e ovos." right="A feira vende frutas, verduras, legumes e ovos."/>
    <example fine="Faltam médicos e enfermeiros."/>
  </rule>

  <rule id="acrescimo-sem-virgula" name="Acréscimo sem vírgula" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-antes-de-explicacao virgula-antes-de-acrescimo">
    <detector>proposals.detect.explained</detector>
    <message>Falta a vírgula antes de “$next”, onde começa um acréscimo ao que foi dito.</message>
    <explanation>Uma explicação, um exemplo ou uma consequência que se acrescenta a uma ideia já completa vem depois de vírgula.</explanation>
    <example wrong="O rio subiu durante a [noite] deixando muitas famílias sem casa." right="O rio subiu durante a noite, deixando muitas famílias sem casa."/>
    <example fine="O menino saiu correndo."/>
  </rule>

  <rule id="partes-sem-virgula" name="Partes da frase sem vírgula" category="pontuacao" score="proposal" priority="-4">
    <detector>proposals.detect.explained</detector>
    <message>Falta uma vírgula entre “$last” e “$next”, que pertencem a partes diferentes da frase.</message>
    <explanation>A vírgula isola os vocativos e as expressões de ligação, como “no entanto”, e mostra onde termina uma parte da frase. Sem ela, o leitor junta palavras que não se ligam.</explanation>
    <example wrong="Além [disso] o governo precisa investir mais em educação." right="Além disso, o governo precisa investir mais em educação."/>
    <example fine="Quem mora longe sente falta do metrô."/>
  </rule>

  <rule id="pausa-depois-do-sujeito" name="Pontuação depois do sujeito" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-entre-sujeito-e-verbo">
    <detector>proposals.detect.explained</detector>
    <message>$sign depois de “$last” separa o sujeito do seu verbo.</message>
    <explanation>O sujeito liga-se ao verbo sem pontuação, por mais longo que seja.</explanation>
    <example wrong="A falta de investimento em [educação,] gera muitos problemas." right="A falta de investimento em educação gera muitos problemas."/>
    <example fine="O preço, segundo o governo, vai cair."/>
  </rule>

  <rule id="pausa-depois-de-conectivo" name="Pontuação depois de conjunção ou preposição" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-depois-de-conjuncao dois-pontos-indevidos">
    <detector>proposals.detect.explained</detector>
    <message>$sign separa “$last” do que essa palavra introduz.</message>
    <explanation>Conjunções e preposições ligam-se diretamente ao que vem depois. Só cabe vírgula ali se ela abrir uma intercalação.</explanation>
    <example wrong="Ele garantiu [que,] o prazo será cumprido." right="Ele garantiu que o prazo será cumprido."/>
    <example fine="Ele garantiu que, se puder, virá."/>
  </rule>

  <rule id="pausa-entre-termos-ligados" name="Pontuação entre termos ligados" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-entre-verbo-e-complemento">
    <detector>proposals.detect.explained</detector>
    <message>$sign entre “$last” e “$next” separa termos que se completam.</message>
    <explanation>Não se separa um verbo ou um nome daquilo que o completa, mesmo que haja uma pausa na fala.</explanation>
    <example wrong="A escola [deve,] preparar o aluno para a vida." right="A escola deve preparar o aluno para a vida."/>
    <example fine="Os moradores pediram, em carta, a reforma da praça."/>
  </rule>

  <rule id="ponto-entre-frases" name="Frases unidas só por vírgula" category="pontuacao" score="proposal" priority="-4"
        extends="virgula-em-vez-de-ponto">
    <detector>proposals.detect.explained</detector>
    <message>Em “$next” começa outra frase, e a vírgula não basta para separá-las.</message>
    <explanation>Duas afirmações completas, sem conjunção que as ligue, separam-se por ponto ou por ponto e vírgula.</explanation>
    <example wrong="Muitos jovens não se interessam pela política e acabam votando em qualquer [candidato, isso] faz com que o país continue nas mãos de pessoas despreparadas." right="Muitos jovens não se interessam pela política e acabam votando em qualquer candidato. Isso faz com que o país continue nas mãos de pessoas despreparadas."/>
    <example fine="Quando o desemprego cresce, os jovens sofrem mais."/>
  </rule>
</rules>
