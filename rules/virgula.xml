<?xml version="1.0" encoding="UTF-8"?>
<!-- Commas that a word or a fixed phrase calls for. Those that depend on the clause's structure
     are in virgula-sintaxe.xml. -->
<rules version="1" category="pontuacao">

  <list name="conectivos" shared="true">
    porém, contudo, todavia, entretanto, no entanto, portanto, além disso, além do mais, ademais
    outrossim, destarte, dessarte, por outro lado, por conseguinte, em contrapartida, em suma
    em síntese, em resumo, em outras palavras, sendo assim, assim sendo, dessa forma, desta forma
    desse modo, deste modo, dessa maneira, desta maneira, diante disso, diante disto, apesar disso
    em vista disso, diante do exposto, em primeiro lugar, em segundo lugar, por fim, por exemplo
    pelo contrário, caso contrário, do contrário, nesse sentido, neste sentido, nesse contexto
    neste contexto, além disto, ou melhor, na grande maioria das vezes
  </list>

  <rule id="virgula-antes-de-conjuncao" name="Vírgula antes de “mas” e “pois”" priority="-1">
    <pattern>[ (!PUNCT !CCONJ|SCONJ|ADP|DET|SYM earlier(Fin)) ] c:'mas'(lower later(Fin) !next(PUNCT) !next('também') !next(ADJ) !next(Part))</pattern>
    <pattern>[ (NOUN|ADJ|ADV !first) ] c:'mas'(lower) 'não'? (Fin)</pattern>
    <pattern>[ (!PUNCT !CCONJ|SCONJ|ADP|DET|SYM earlier(Fin)) ] c:'mas'(lower) ( 'sim' | "," )</pattern>
    <pattern>[ (!PUNCT !CCONJ|SCONJ|ADP|DET|SYM|AUX !'ora' earlier(Fin)) ] c:'pois'(lower later(Fin))</pattern>
    <except>"não só|não apenas|não somente" (!PUNCT){0,12} [ _ ] 'mas' !'sim'</except>
    <except>'nem|sem|o|um' 'mas'</except>
    <message>Falta a vírgula antes de “$c”.</message>
    <explanation>A oração que começa por “mas” ou “pois” separa-se da anterior por vírgula. A vírgula vem antes da conjunção, e não depois.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="Ela treinou o ano [inteiro] mas perdeu a final." right="Ela treinou o ano inteiro, mas perdeu a final."/>
    <example wrong="Leve o [casaco] pois vai esfriar." right="Leve o casaco, pois vai esfriar."/>
    <example wrong="O defeito não está no [motor] mas sim na bateria." right="O defeito não está no motor, mas sim na bateria."/>
    <example fine="Um quarto pequeno mas limpo custa pouco."/>
    <example fine="Ela não só canta mas também compõe."/>
  </rule>

  <rule id="virgula-antes-de-e-sim" name="Vírgula antes de “e sim”" priority="-1">
    <pattern>[ (!PUNCT earlier('não|nunca') !'não') ] 'e' 'sim'!next(PUNCT)</pattern>
    <message>Falta a vírgula antes de “e sim”.</message>
    <explanation>Depois de uma negação, “e sim” vale por “mas”. Como toda oposição, separa-se por vírgula.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="Ele não é [médico] e sim enfermeiro." right="Ele não é médico, e sim enfermeiro."/>
    <example fine="Respondia não e sim ao acaso."/>
  </rule>

  <rule id="virgula-depois-de-conectivo" name="Vírgula depois de conectivo" priority="-1">
    <pattern>^ [ c:@conectivos ] (!PUNCT !SYM)</pattern>
    <pattern>";" [ c:@conectivos ] (!PUNCT !SYM)</pattern>
    <except>"dessa forma|desta forma|desse modo|deste modo|dessa maneira|desta maneira|por fim|por exemplo|pelo contrário|do contrário|nesse sentido|neste sentido|nesse contexto|neste contexto|em primeiro lugar|em segundo lugar|em síntese|em resumo|em contrapartida|diante do exposto" ( "de|que|e|ou" | (ADJ) | (Part) | "é que" )</except>
    <except>"assim sendo|sendo assim|maioria das vezes" 'que|em'</except>
    <except>"além disso|além disto|diante disso|apesar disso|diante disto" 'tudo|e'</except>
    <except>"em contrapartida" "a" ( (DET attached) | 'isso|isto|esse|essa' )</except>
    <except>"em primeiro lugar|em segundo lugar" ( "em" | {ficar|estar|vir|aparecer|chegar} )</except>
    <except>'ademais' "de"</except>
    <message>Falta a vírgula depois de “$c”.</message>
    <explanation>Conectivos como “portanto”, “no entanto” e “além disso” ligam a frase ao que já foi dito. No começo dela, separam-se do resto por vírgula.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="[No entanto] ninguém reclamou." right="No entanto, ninguém reclamou."/>
    <example wrong="[Além disso] o aluguel subiu." right="Além disso, o aluguel subiu."/>
    <example wrong="Choveu muito; [portanto] o jogo foi adiado." right="Choveu muito; portanto, o jogo foi adiado."/>
    <example fine="Dessa forma de governo pouco se sabe."/>
    <example fine="Em segundo lugar ficou a equipe da casa."/>
  </rule>

  <rule id="virgula-antes-de-acrescimo" name="Vírgula antes de “afinal” e “assim como”" priority="-1">
    <pattern>[ (NOUN|ADJ|VERB !Fin earlier(Fin)) ] c:'afinal'(lower) ( "," | "de contas" | (DET|PRON later(Fin)) )</pattern>
    <pattern>[ (NOUN|ADJ earlier(Fin)) ] c:"assim como"(lower) (DET|ADP|PRON|NOUN)</pattern>
    <pattern>[ (NOUN|ADJ|Inf earlier(Fin)) ] c:'mesmo'(lower) 'não'? (Ger)</pattern>
    <pattern>"," (!PUNCT){0,4} [ (NOUN|ADJ) ] c:"entre outros|entre outras|dentre outros|dentre outras" (PUNCT)</pattern>
    <message>Falta a vírgula antes de “$c”.</message>
    <explanation>Expressões como “afinal”, “assim como” e “entre outros” acrescentam algo a uma ideia já completa. A vírgula marca o começo desse acréscimo.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="Ninguém reclamou do [atraso] afinal a chuva era forte." right="Ninguém reclamou do atraso, afinal a chuva era forte."/>
    <example wrong="O museu fechou para [reforma] assim como a biblioteca." right="O museu fechou para reforma, assim como a biblioteca."/>
    <example wrong="Vende livros, mapas, [revistas] entre outros." right="Vende livros, mapas, revistas, entre outros."/>
    <example fine="O ônibus afinal chegou."/>
    <example fine="Ele fala assim como o pai."/>
  </rule>

  <rule id="virgula-antes-de-conclusao" name="Vírgula antes da conclusão" priority="-1" score="comma">
    <pattern>^ ( (Ger) | "diante|a partir|com base|em vista|em virtude|por meio|através|de acordo|após|ao|tendo em vista|dado|dada|dados|perante|com" ) (!PUNCT !Fin){1,10} [ (NOUN|ADJ|PROPN|Part) ] ( {perceber|concluir|notar|observar|constatar|verificar|inferir|entender} "se"(attached) | 'é' 'possível' {afirmar|concluir|perceber|notar|observar|dizer} | 'podemos' {afirmar|concluir|perceber|notar|observar|dizer} )</pattern>
    <message>Falta a vírgula depois de “$mark”, onde termina a introdução da frase.</message>
    <explanation>O trecho longo que abre a frase, antes da oração principal, está fora da ordem direta. A vírgula mostra onde ele termina.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="Diante dos números do último [censo] percebe-se que a cidade cresceu." right="Diante dos números do último censo, percebe-se que a cidade cresceu."/>
    <example fine="Daqui percebe-se a curva do rio."/>
  </rule>

  <rule id="virgula-em-ou-seja" name="Vírgulas com “ou seja” e “isto é”" priority="-1">
    <case>
      <pattern>(PUNCT) [ c:"ou seja" ] (!PUNCT)</pattern>
      <pattern>^ [ c:"ou seja" ] (!PUNCT)</pattern>
      <pattern>"," [ c:"isto é" ] (ADP|SCONJ !'para|por|que|como|de' !"de" prev(prev(prev(earlier(Fin)))))</pattern>
      <suggest>$mark,</suggest>
    </case>
    <case>
      <pattern>[ w:(!PUNCT next(lower)) c:"ou seja" ] ","</pattern>
      <pattern>[ w:(NOUN|ADJ earlier(Fin)) c:"isto é" ] ","</pattern>
      <suggest>$w, $c</suggest>
    </case>
    <case>
      <pattern>[ w:(!PUNCT !earlier(Sub) !earlier('seja|talvez')) c:"ou seja" ] (!PUNCT !Part)</pattern>
      <suggest>$w, $c,</suggest>
    </case>
    <except>"ou seja" ( 'lá' | (Part) | 'qual|quem|como|onde' 'for' )</except>
    <except>'que|caso|embora|talvez|quem' (!PUNCT){1,12} [ "ou seja" ] ( (ADJ|ADV) | 'um|uma|de' )</except>
    <except>'seja'!prev('ou') _{1,12} [ "ou seja" ] (!PUNCT)</except>
    <message>A expressão “$c” fica entre vírgulas.</message>
    <explanation>“Ou seja” e “isto é” interrompem a frase para explicar o que acabou de ser dito. Por isso, levam vírgula antes e depois.</explanation>
    <example wrong="Chega na véspera, [ou seja] na sexta." right="Chega na véspera, ou seja, na sexta."/>
    <example wrong="Chega na [véspera ou seja], na sexta." right="Chega na véspera, ou seja, na sexta."/>
    <example wrong="Pagou [metade ou seja] cem reais." right="Pagou metade, ou seja, cem reais."/>
    <example wrong="Chega na véspera, [isto é] na sexta." right="Chega na véspera, isto é, na sexta."/>
    <example fine="Espero que ele desista ou seja mais prudente."/>
    <example fine="Seja de dia ou seja de noite, ela atende."/>
    <example fine="Meu amigo, isto é um absurdo."/>
  </rule>

  <list name="conectivos-de-oracao">
    porém, contudo, todavia, entretanto, portanto, no entanto
  </list>
  <list name="expressoes-intercaladas">
    por exemplo, por sua vez, por outro lado, por conseguinte, aliás
  </list>

  <rule id="conectivo-entre-virgulas" name="Conectivo no meio da frase" priority="-1">
    <pattern>[ (!PUNCT !ADP) ] connective:(@conectivos-de-oracao|@expressoes-intercaladas lower) ','</pattern>
    <pattern>[ (Fin|earlier(Fin) !PUNCT !ADP !SCONJ !CCONJ !'que') ] connective:@conectivos-de-oracao(lower) (Fin|later(Fin) !PUNCT !Inf !'que')</pattern>
    <case>
      <pattern>(Fin) (ADJ|attached)? ',' [ connective:(@conectivos-de-oracao|@expressoes-intercaladas lower) ] (Inf|'que')</pattern>
      <pattern>(Fin) (attached)? ',' [ connective:(@conectivos-de-oracao|@expressoes-intercaladas lower) ] (DET !later(Fin))</pattern>
      <pattern>(SCONJ|CCONJ|'que|como') ',' [ connective:(@conectivos-de-oracao|@expressoes-intercaladas lower) ] !(PUNCT|'de|e')</pattern>
      <pattern>^ (CCONJ)? (DET|NOUN|PROPN|PRON !Rel) (!Fin !PUNCT !SCONJ){0,10} ',' [ connective:(@conectivos-de-oracao|@expressoes-intercaladas lower) ] (ADV|PRON){0,2} (Fin)</pattern>
      <pattern>(SCONJ|'que') (DET) (NOUN) (!Fin !PUNCT){0,4} ',' [ connective:(@conectivos-de-oracao|@expressoes-intercaladas lower) ] (ADV|PRON){0,2} (Fin)</pattern>
      <message>Falta vírgula depois de “$connective”.</message>
    </case>
    <case>
      <pattern>^ (!Fin !PUNCT !SCONJ){0,10} [ w:(NOUN|PROPN|PRON|ADJ) connective:@conectivos-de-oracao(lower) ] (ADV|PRON){0,2} (Fin)</pattern>
      <pattern>[ w:(Fin|prev(Fin) Fin|ADJ|attached) connective:@conectivos-de-oracao(lower) ] (Inf|'que')</pattern>
      <pattern>[ w:(Fin) connective:@conectivos-de-oracao(lower) ] (DET !later(Fin))</pattern>
      <message>Falta vírgula antes e depois de “$connective”.</message>
      <suggest>$w, $connective,</suggest>
    </case>
    <suggest>$mark,</suggest>
    <except>[ 'um|nenhum|algum' ] 'porém'</except>
    <except>[ (VERB) ] "por sua vez|por outro lado"</except>
    <message>Falta vírgula antes de “$connective”.</message>
    <explanation>Conectivos como “porém” e “portanto” levam vírgula antes quando abrem uma oração. Deslocados para o meio dela, ficam entre duas vírgulas, assim como “por exemplo”.</explanation>
    <example wrong="Ele correu [muito] porém perdeu o trem." right="Ele correu muito, porém perdeu o trem."/>
    <example wrong="O técnico, [no entanto] não quis comentar." right="O técnico, no entanto, não quis comentar."/>
    <example wrong="O [técnico porém] não quis comentar." right="O técnico, porém, não quis comentar."/>
    <example wrong="O [tomate] por exemplo, dobrou de preço." right="O tomate, por exemplo, dobrou de preço."/>
    <example fine="Ele correu muito, porém perdeu o trem."/>
    <example fine="Era uma casa pequena, porém confortável."/>
    <example fine="Cada um esperou por sua vez."/>
  </rule>

  <rule id="virgula-em-sim" name="“Sim” entre vírgulas" priority="-1">
    <pattern>[ (Fin earlier(!PUNCT) !{dizer|responder|votar|achar}) ] 'sim' "," ( (Inf) | 'um|uma|que' )</pattern>
    <pattern>(Fin !{dizer|responder|votar|achar}) "," [ 'sim' ] ( (Inf) | 'um|uma|que' )</pattern>
    <suggest>$mark,</suggest>
    <except>[ 'esta|este|essa|esse|estas|estes|essas|esses|isso|isto' ] 'sim'</except>
    <message>O “sim” de reforço fica entre duas vírgulas, ou sem nenhuma.</message>
    <explanation>Intercalado depois do verbo, o “sim” reforça a afirmação. Com uma vírgula só, ele separa o verbo do que o completa.</explanation>
    <example wrong="O esporte pode, [sim] mudar vidas." right="O esporte pode, sim, mudar vidas."/>
    <example fine="O esporte pode sim mudar vidas."/>
  </rule>

  <rule id="virgula-em-como-por-exemplo" name="Vírgulas em “como, por exemplo,”" priority="-1">
    <pattern>[ c:'como' "por exemplo" ] (!PUNCT)</pattern>
    <message>“Por exemplo” fica entre vírgulas.</message>
    <explanation>“Por exemplo” interrompe a frase entre “como” e o que ele apresenta. Por isso leva uma vírgula antes e outra depois.</explanation>
    <suggest>$c, por exemplo,</suggest>
    <example wrong="Vendem frutas, [como por exemplo] manga e caju." right="Vendem frutas, como, por exemplo, manga e caju."/>
    <example fine="Vendem frutas, como manga e caju, por exemplo."/>
  </rule>

  <list name="saudacoes">olá, oi, bom dia, boa tarde, boa noite, obrigado, obrigada, parabéns, tchau</list>

  <rule id="virgula-antes-de-vocativo" name="Vírgula antes de vocativo" priority="-1">
    <pattern>^ [ @saudacoes ] ( 'seu|dona'? (PROPN){1,3} | @vocativos | 'meu|minha|meus|minhas'? 'pessoal|gente|professor|professora|amigo|amiga|amigos|amigas|senhor|senhora|senhores|doutor|doutora|mãe|pai|turma' (PROPN){0,2} ) ",|!|.|?"</pattern>
    <message>Falta a vírgula entre “$mark” e o nome de quem é chamado.</message>
    <explanation>O vocativo é o termo com que nos dirigimos a alguém. Ele sempre se separa do resto da frase por vírgula, também nas saudações.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="[Bom dia] Helena, tudo bem?" right="Bom dia, Helena, tudo bem?"/>
    <example wrong="[Obrigado] professora!" right="Obrigado, professora!"/>
    <example fine="Obrigado pela ajuda, Helena."/>
  </rule>

  <rule id="virgula-depois-de-sim" name="Vírgula depois de “sim” em resposta" priority="-1">
    <pattern>^ [ 'sim' ] ( 'eu|nós|ele|ela|eles|elas|claro' | 'é' 'verdade' )</pattern>
    <message>Falta a vírgula depois de “$mark”.</message>
    <explanation>O “sim” que abre uma resposta vale por uma frase inteira. Por isso, separa-se do resto com vírgula.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="[Sim] nós entregamos aos sábados." right="Sim, nós entregamos aos sábados."/>
    <example fine="Sim ou não?"/>
  </rule>

  <rule id="virgula-em-data" name="Vírgula entre o lugar e a data" priority="-1">
    <pattern>^ ( (capital) "de"? (DET attached)? ){0,3} [ (PROPN capital !next(capital)) ] /^\d{1,2}º?$/ 'de' @meses 'de' /^\d{4}$/ $</pattern>
    <except>^ (ADP|DET|VERB|NOUN !name) _{0,6} [ _ ]</except>
    <message>Falta a vírgula entre o lugar e a data.</message>
    <explanation>Em cartas e documentos, o nome da cidade separa-se da data com vírgula. O mês fica em minúscula: “Recife, 3 de maio de 2024”.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="Belo [Horizonte] 9 de abril de 2024." right="Belo Horizonte, 9 de abril de 2024."/>
    <example fine="Dia 9 de abril de 2024."/>
  </rule>
</rules>
