<?xml version="1.0" encoding="UTF-8"?>
<!-- Commas that depend on the structure of the sentence. One detector finds them all, and each
     rule gives one grammatical reason. -->
<rules version="1" category="pontuacao">

  <rule id="virgula-entre-sujeito-e-verbo" name="Vírgula entre sujeito e verbo" priority="-2" score="comma">
    <detector>commas.detect.misplaced</detector>
    <!-- These set the scene, and are no subject. -->
    <except>( "mais que|toda oportunidade|toda vez|cada vez" | ',' 'de|como' ) (!PUNCT){1,12} [ ',' ]</except>
    <except>"a parte|à parte" [ ',' ]</except>
    <message>Não cabe vírgula entre o sujeito e o verbo “$verb”.</message>
    <explanation>O sujeito liga-se ao verbo sem vírgula, por mais longo que seja. Entre os dois só cabe um par de vírgulas, em volta de algo intercalado.</explanation>
    <example wrong="Os alunos da [escola,] fizeram uma horta." right="Os alunos da escola fizeram uma horta."/>
    <example wrong="A falta de chuva no [interior,] prejudicou a colheita." right="A falta de chuva no interior prejudicou a colheita."/>
    <example fine="Os alunos, cansados da viagem, dormiram cedo."/>
    <example fine="Meninos, venham almoçar."/>
    <example fine="Quem avisa, amigo é."/>
  </rule>

  <rule id="virgula-entre-verbo-e-complemento" name="Vírgula entre o verbo e o objeto ou o predicativo" priority="-2" score="comma">
    <detector>commas.detect.misplaced</detector>
    <message>Não cabe vírgula entre “$last” e o que completa o seu sentido.</message>
    <explanation>O objeto e o predicativo ligam-se ao verbo sem vírgula, mesmo quando são uma oração iniciada por “que”. Entre os dois só cabe um par de vírgulas, em volta de algo intercalado.</explanation>
    <example wrong="O gerente [afirmou,] que a loja abriria cedo." right="O gerente afirmou que a loja abriria cedo."/>
    <example wrong="A prefeitura [comprou,] um terreno no centro." right="A prefeitura comprou um terreno no centro."/>
    <example fine="O gerente afirmou, sem hesitar, que a loja abriria cedo."/>
    <example fine="Quando o gerente chegou, a loja já estava aberta."/>
  </rule>

  <rule id="virgula-depois-de-conjuncao" name="Vírgula depois de conjunção" priority="-2" score="comma">
    <detector>commas.detect.misplaced</detector>
    <except>[ 'como' ] ',' (ADP)</except>
    <except>[ _ ] ',' 'há'(later(','))</except>
    <message>Não cabe vírgula entre “$last” e o que essa palavra introduz.</message>
    <explanation>Palavras como “que”, “pois”, “mas” e “como” ligam-se sem vírgula ao que vem depois. A vírgula só cabe ali se abrir uma intercalação, que outra vírgula fecha.</explanation>
    <example wrong="Todos sabem [que,] a água é um bem escasso." right="Todos sabem que a água é um bem escasso."/>
    <example wrong="Voltamos cedo, [pois,] a estrada estava vazia." right="Voltamos cedo, pois a estrada estava vazia."/>
    <example fine="Todos sabem que, no verão, a água é escassa."/>
    <example fine="A estrada está vazia; chegaremos, pois, antes do almoço."/>
  </rule>

  <rule id="virgula-depois-de-adjunto" name="Vírgula depois de oração ou expressão inicial" priority="-2" score="comma">
    <detector>commas.detect.misplaced</detector>
    <!-- The opening goes on, or is only a date. -->
    <except>[ _ ] 'há' _? @unidades-de-tempo</except>
    <except>^ (!VERB){1,6} [ ( @unidades-de-tempo 'que' 'vem' | 'partir' 'de' 'hoje|agora|amanhã' ) ]</except>
    <case>
      <pattern>^ 'caso|se|para|em|havendo' (!PUNCT){0,12} [ (NOUN|ADJ|Fin !'que') ] "entre em contato"!later(Fin)</pattern>
      <message>Falta a vírgula depois de “$mark”, onde termina a parte que vem antes da oração principal.</message>
      <suggest>$mark,</suggest>
    </case>
    <except>^ (ADP) (!PUNCT !Inf){1,8} [ _ ] {existir|haver|ficar|estar|morar|viver}(Fin next(DET|NUM|NOUN|PRON))</except>
    <message>Falta a vírgula depois de “$last”, onde termina a parte que vem antes da oração principal.</message>
    <explanation>Uma oração adverbial ou uma expressão longa que vem antes da oração principal separa-se dela por vírgula. Se a expressão for curta e não tiver verbo, a vírgula é facultativa.</explanation>
    <example wrong="Quando a chuva [parou] os meninos voltaram para a rua." right="Quando a chuva parou, os meninos voltaram para a rua."/>
    <example wrong="Apesar de todos os [avisos] o motorista seguiu viagem." right="Apesar de todos os avisos, o motorista seguiu viagem."/>
    <example fine="Na semana passada os meninos voltaram às aulas."/>
    <example fine="Os meninos voltaram para a rua quando a chuva parou."/>
    <example fine="Na água que bebemos existem os mais variados sais."/>
  </rule>

  <rule id="virgula-que-fecha" name="Intercalação sem a segunda vírgula" priority="-2" score="comma">
    <detector>commas.detect.misplaced</detector>
    <message>Falta, depois de “$last”, a vírgula que fecha a intercalação.</message>
    <explanation>O que se intercala na frase fica entre duas vírgulas. Quem abre com uma precisa fechar com a outra.</explanation>
    <example wrong="O diretor, que chegou ontem de [viagem] vai receber os pais." right="O diretor, que chegou ontem de viagem, vai receber os pais."/>
    <example fine="Falei com o diretor, que chegou ontem de viagem."/>
  </rule>

  <rule id="virgula-que-abre" name="Intercalação sem a primeira vírgula" priority="-2" score="comma">
    <detector>commas.detect.misplaced</detector>
    <except>[ ( 'pois'(next('bem')) | 'mas|e'(next('sim|também|não')) | 'que'(next('então')) ) ]</except>
    <except>[ ( 'quando'(prev('em')) | 'que'(prev('quase|tem|têm|mais'|attached)) ) ]</except>
    <message>Falta, antes de “$first”, a vírgula que abre a intercalação.</message>
    <explanation>O que se intercala na frase fica entre duas vírgulas. Se há uma no fim do trecho, deve haver outra no começo.</explanation>
    <example wrong="Ela disse [que] apesar do cansaço, iria à festa." right="Ela disse que, apesar do cansaço, iria à festa."/>
    <example fine="Ela disse que estava cansada, mas iria à festa."/>
  </rule>

  <rule id="virgula-antes-de-explicacao" name="Vírgula antes de explicação ou acréscimo" priority="-2" score="comma">
    <detector>commas.detect.misplaced</detector>
    <message>Falta a vírgula antes de “$first”, onde começa um acréscimo ao que já foi dito.</message>
    <explanation>O trecho que explica, exemplifica ou dá a consequência de uma afirmação completa separa-se dela por vírgula. Sem a vírgula, ele parece restringir a palavra anterior.</explanation>
    <example wrong="O desemprego é um problema grave no [Brasil] principalmente entre os jovens." right="O desemprego é um problema grave no Brasil, principalmente entre os jovens."/>
    <example fine="Vi um menino vendendo balas no sinal."/>
  </rule>

  <rule id="virgula-em-vez-de-ponto" name="Frases emendadas por vírgula" priority="-2" score="comma">
    <detector>commas.detect.misplaced</detector>
    <except>[ ',' ] "à medida|na medida"</except>
    <except>[ ',' ] "desde que|contanto que|a menos que|sem que"</except>
    <message>Depois de “$last” parece começar outra frase, e a vírgula não basta para separá-la.</message>
    <explanation>Duas afirmações completas, sem conjunção que as ligue, pedem uma pausa maior que a da vírgula. Use ponto, ponto e vírgula ou, se a segunda explicar a primeira, dois-pontos.</explanation>
    <example wrong="O trânsito é um dos maiores problemas da nossa [cidade, a] prefeitura precisa investir em novas linhas de ônibus." right="O trânsito é um dos maiores problemas da nossa cidade. A prefeitura precisa investir em novas linhas de ônibus."/>
    <example fine="Ele abriu a porta, acendeu a luz e sentou-se."/>
    <example fine="O trânsito piorou muito neste ano, porém a prefeitura não investiu em ônibus."/>
    <example fine="O aparelho funciona em qualquer tomada da casa, desde que a tensão seja a mesma."/>
  </rule>
</rules>
