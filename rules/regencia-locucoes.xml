<?xml version="1.0" encoding="UTF-8"?>
<!-- Prepositions before clauses and in fixed phrases, and the articles next to them. -->
<rules version="1" category="regencia">

  <rule id="de-que" name="Falta de “de” antes de “que”">
    <pattern>{ter|restar|haver} (ADV|DET|ADJ){0,2} w:'convicção|impressão|sensação|esperança|esperanças|consciência|ciência|noção|ilusão' ('absoluta|nenhuma|alguma|plena')? [ 'que'(!next(VERB|AUX) !next('se|me|nos|lhe')) ]</pattern>
    <pattern>{ter} (ADV)? 'a' w:'impressão|sensação|convicção' [ 'que'(next(VERB|AUX|'se|me|nos|lhe')) ]</pattern>
    <pattern>{chegar} (PRON|ADV){0,2} "a"? "a" w:'conclusão' [ 'que' ]</pattern>
    <pattern>{dar|passar|causar|ficar} (PRON|ADP)? 'a' w:'impressão|sensação' [ 'que'(SCONJ) ]</pattern>
    <pattern>w:"pelo fato|ao fato|do fato|no fato|na esperança|do pressuposto|da premissa|do princípio|na hipótese|sob o argumento|sob a alegação" [ 'que'(SCONJ) ]</pattern>
    <pattern>w:'ciente|cientes|convicto|convicta|convictos|convictas|convencido|convencida|convencidos|convencidas|consciente|conscientes'(prev(AUX|ADV|PUNCT) !earlier('tão|mais|menos')) [ 'que'(SCONJ) ]</pattern>
    <pattern>'se|me|nos' w:{dar conta} [ 'que' ]</pattern>
    <pattern>w:"a fim|apesar" [ 'que' ]</pattern>
    <message>Depois de “$w” falta a preposição: “de que”.</message>
    <explanation>Quem tem uma impressão, tem a impressão de alguma coisa. Na escrita formal a preposição continua ali quando o complemento é uma oração iniciada por “que”.</explanation>
    <suggest>de que</suggest>
    <example wrong="Tenho a impressão [que] vai chover." right="Tenho a impressão de que vai chover."/>
    <example wrong="Chegamos à conclusão [que] o plano é caro." right="Chegamos à conclusão de que o plano é caro."/>
    <example fine="É com convicção que digo isso."/>
    <example fine="A impressão que tive foi boa."/>
  </rule>

  <rule id="certeza-de-que" name="“Ter certeza que”" level="style">
    <pattern>{ter|restar|haver} (ADV|DET|ADJ){0,2} w:'certeza|dúvida|dúvidas|medo|receio' ('absoluta|nenhuma|alguma|plena')? [ 'que'(!next(VERB|AUX) !next('se|me|nos|lhe')) ]</pattern>
    <pattern>{ter} (ADV)? w:'certeza' [ 'que'(next(VERB|AUX|'se|me|nos|lhe')) ]</pattern>
    <message>Depois de “$w”, a escrita formal prefere “de que”.</message>
    <explanation>Quem tem certeza, tem certeza de alguma coisa. Nessas expressões muitos gramáticos admitem omitir a preposição antes de “que”, mas provas e textos formais costumam exigi-la.</explanation>
    <suggest>de que</suggest>
    <example wrong="Tenho certeza [que] o trem já saiu." right="Tenho certeza de que o trem já saiu."/>
    <example fine="Há dúvidas que persistem."/>
  </rule>

  <rule id="de-que-indevido" name="“De” indevido antes de “que”">
    <pattern>w:{achar|acreditar|pensar|crer|dizer|afirmar|considerar|supor|imaginar|perceber|concluir|declarar|garantir|alegar|notar|entender|acontecer|parecer|significar}(VERB !Part !prev('se|me|nos|te')) [ 'de' ] 'que'!next(NOUN|ADJ)</pattern>
    <pattern>'eu' w:'penso|acho|creio' [ 'de' ] 'que'!next(NOUN|ADJ)</pattern>
    <pattern>w:"em conta|em consideração|em vista" [ 'de' ] 'que'(SCONJ earlier({levar|ter}))</pattern>
    <pattern>{ser} w:'claro|óbvio|evidente|possível|provável|necessário|preciso|importante' [ 'de' ] 'que'</pattern>
    <message>Depois de “$w”, o “que” vem sem a preposição “de”.</message>
    <explanation>Quem pensa, pensa alguma coisa, e não “de” alguma coisa. A oração que completa esses verbos começa apenas por “que”.</explanation>
    <suggest></suggest>
    <example wrong="Eu [penso de] que ele virá." right="Eu penso que ele virá."/>
    <example fine="Ele não disse de que cidade veio."/>
  </rule>

  <!-- "De" after these may open an infinitive clause. -->
  <list name="nomes-com-oracao">
    fato, possibilidade, probabilidade, chance, chances, risco, riscos, hipótese, necessidade, hora
    momento, forma, maneira, modo, jeito, oportunidade, motivo, razão, porquê
    importância, medo, receio, perigo, ideia, impossibilidade, apesar, antes, depois, além, invés
    em vez, a fim, a ponto, um meio, é tempo
  </list>
  <list name="pedem-infinitivo">
    poder, dever, querer, ir, resolver, decidir, tentar, conseguir, precisar, pretender, fazer
    deixar, ver, para
  </list>
  <list name="acontecimentos">
    isso, isto, aquilo, tudo, mais, ocorrido, almoço, jantar, café, aula, aulas, trabalho
    expediente, prova, jogo, treino, banho, festa, uso, refeição, refeições, prazo
  </list>
  <list name="ditos-de-acontecimento">
    ser, estar, ter, acontecer, ocorrer, começar, acabar, terminar
  </list>
  <table name="separadas">
    do | de o
    da | de a
    dos | de os
    das | de as
    dele | de ele
    dela | de ela
    deles | de eles
    delas | de elas
    desse | de esse
    dessa | de essa
    desses | de esses
    dessas | de essas
    deste | de este
    desta | de esta
    destes | de estes
    destas | de estas
    daquele | de aquele
    daquela | de aquela
    daqueles | de aqueles
    daquelas | de aquelas
    disso | de isso
    disto | de isto
    daquilo | de aquilo
  </table>

  <rule id="de-o-sujeito" name="Preposição contraída com o sujeito de um infinitivo" level="style">
    <pattern>
      @nomes-com-oracao [ t:'@separadas' ] (DET|ADJ|NUM)? subject:(NOUN|PROPN)
      (NOUN|PROPN|ADJ|Part|ADV|"de|se"|attached !'como|onde'){0,6} verb:(VERB|AUX can(Inf) !prev(ADP|DET))
    </pattern>
    <case>
      <pattern>@nomes-com-oracao [ t:'@separadas'(next(PRON)) ] (ADV|'se|me|nos'){0,2} verb:(VERB|AUX can(Inf))</pattern>
      <message>O pronome é o sujeito de “$verb”: escreva “$fix”, sem contração.</message>
    </case>
    <suggest>$t.2</suggest>
    <!-- The phrase is whole without the infinitive, or that completes an earlier word. -->
    <except>'antes|depois|além|apesar' [ "de" ] (DET)? @acontecimentos (Inf !{@ditos-de-acontecimento})</except>
    <except>{@pedem-infinitivo}(VERB|AUX|ADP) (!PUNCT){0,3} @nomes-com-oracao [ '@separadas'!later(Inf Plur) ]</except>
    <message>“$subject” é o sujeito de “$verb”: escreva “$fix”, sem contração.</message>
    <explanation>A preposição introduz a oração inteira, e não o seu sujeito. Por isso, na escrita formal, ela não se contrai com o artigo ou o pronome: “antes de o sol nascer”, “apesar de ele saber”.</explanation>
    <example wrong="Saímos antes [do] filme acabar." right="Saímos antes de o filme acabar."/>
    <example wrong="Apesar [dela] saber a resposta, ficou calada." right="Apesar de ela saber a resposta, ficou calada."/>
    <example fine="Depois do almoço, dormir faz bem."/>
    <example fine="É dever do síndico cuidar do prédio."/>
  </rule>

  <table name="locucoes-prepositivas">
    à medida em que | à medida que | na medida em que
    na medida que | à medida que | na medida em que
    de vez quando | de vez em quando
    ao meu ver | a meu ver
    ao nosso ver | a nosso ver
    ao meu favor | a meu favor
    ao seu favor | a seu favor
    ao nosso favor | a nosso favor
    ao passar dos anos | com o passar dos anos
    ao passar do tempo | com o passar do tempo
    ao decorrer | no decorrer
    ao longo prazo | a longo prazo
    ao curto prazo | a curto prazo
    de acordo ao | de acordo com o
    de acordo aos | de acordo com os
    de acordo à | de acordo com a
    de acordo às | de acordo com as
    em detrimento ao | em detrimento do
    em detrimento aos | em detrimento dos
    em detrimento à | em detrimento da
    em detrimento às | em detrimento das
    em prol ao | em prol do
    em prol aos | em prol dos
    em prol à | em prol da
    em prol às | em prol das
    a favor ao | a favor do
    a favor à | a favor da
    diante ao | diante do
    diante aos | diante dos
    diante à | diante da
    diante às | diante das
    diante a isso | diante disso
    de encontro com | ao encontro de
    por causa que | porque
    por causa de que | porque
  </table>

  <rule id="preposicao-em-locucao" name="Preposição trocada em locução" priority="1">
    <pattern>[ t:@locucoes-prepositivas ]</pattern>
    <except>"de encontro com"(!prev({ir|vir}))</except>
    <except>{pensar|falar|crer|acreditar|votar|insistir|basear} "na medida que"</except>
    <except>{sobreviver|resistir|ceder} "ao passar"</except>
    <except>[ "de acordo" ] "a" (DET) (NUM|'@locucoes-adverbiais')</except>
    <message>A locução é “$fix”.</message>
    <explanation>As locuções têm forma fixa, e a preposição faz parte dela. A troca costuma vir da mistura de duas expressões parecidas, como “à medida que” e “na medida em que”.</explanation>
    <suggest>$t.2</suggest>
    <suggest>$t.3</suggest>
    <example wrong="O frio aumenta [à medida em que] subimos." right="O frio aumenta à medida que subimos."/>
    <example wrong="Agiu [de acordo ao] regulamento." right="Agiu de acordo com o regulamento."/>
    <example fine="A casa resistiu ao passar dos anos."/>
    <example fine="Marcaram um ponto de encontro com os guias."/>
  </rule>

  <rule id="preposicao-a-mais" name="Preposição ou artigo a mais" priority="1">
    <case>
      <pattern>w:'contra|perante|após|mediante|ante|sob'(ADP !prev(DET)) [ "a"(!whole) ] "o|os"(!next('longo|todo|menos|mesmo|vivo'))</pattern>
      <pattern>w:'contra|perante|após|mediante|ante'(ADP !prev(DET)) [ 'a' ] 'esse|essa|esses|essas|este|esta|estes|estas|isso|isto|um|uma|qualquer|ele|ela|eles|elas|todos|todas|tal|tais'</pattern>
      <pattern>w:'desde' [ "de" ]</pattern>
      <pattern>w:{voltar} [ 'a' ] 'atrás'</pattern>
    </case>
    <case>
      <pattern>w:"em pleno" [ 'o' ]</pattern>
      <message>Depois de “$w” não vem artigo.</message>
    </case>
    <case>
      <pattern>[ w:'pelo|pelos|pela|pelas' d:'o|os|a|as'(DET|PRON !Acc) ]</pattern>
      <message>Em “$w” já há um artigo, e não cabe outro logo depois.</message>
      <suggest>por $d</suggest>
    </case>
    <message>Depois de “$w” sobra uma preposição.</message>
    <explanation>“Contra”, “perante” e “desde” já são preposições e não pedem outra. E “pelo” já contém o artigo “o”.</explanation>
    <suggest></suggest>
    <example wrong="Jurou perante [ao] juiz." right="Jurou perante o juiz."/>
    <example wrong="Trabalha [desde de] cedo." right="Trabalha desde cedo."/>
    <example wrong="Agradeço [pelo o] convite." right="Agradeço pelo convite."/>
    <example fine="Votou contra a proposta."/>
  </rule>

  <rule id="artigo-depois-de-todos" name="Falta de artigo depois de “todos” e “ambos”">
    <case>
      <pattern>[ w:'todos|ambos'(DET) ] n:(NOUN Masc Plur lower !can(VERB|ADJ)) if governs(n w)</pattern>
      <suggest>$w os</suggest>
    </case>
    <case>
      <pattern>[ w:'todas|ambas'(DET) ] n:(NOUN Fem Plur lower !can(VERB Fin) !can(ADJ)) if governs(n w)</pattern>
      <suggest>$w as</suggest>
    </case>
    <!-- "Somos todos irmãos", "três filhas, todas médicas". -->
    <except>({ser|estar|ficar|parecer|tornar|virar}|PUNCT|PRON|NOUN|'quase') (ADV)? [ 'todos|todas|ambos|ambas' ]</except>
    <message>Entre “$w” e “$n” falta o artigo.</message>
    <explanation>No plural, “todos” e “ambos” pedem o artigo antes do substantivo. Escreve-se “todos os dias”, “ambas as partes”.</explanation>
    <example wrong="Ele corre em [todos] domingos." right="Ele corre em todos os domingos."/>
    <example wrong="O juiz ouviu [ambas] testemunhas." right="O juiz ouviu ambas as testemunhas."/>
    <example fine="Somos todos irmãos."/>
  </rule>
</rules>
