<?xml version="1.0" encoding="UTF-8"?>
<!-- Fixed phrases and times of day, whose crase no other word calls for. -->
<rules version="1" category="crase">

  <list name="locucoes-com-crase" shared="true">
    # What follows "à" or "às" in phrases that cannot be read as an article and its noun.
    toa, tona, mercê, queima-roupa, paisana, revelia, deriva, míngua, socapa, sorrelfa, beça, risca
    milanesa, parmegiana, bolonhesa, carbonara, espreita, guisa de, flor da pele, la carte
    pressas, avessas, escondidas, claras, cegas, escuras, ocultas, pampas, favas, turras, tontas
    expensas
  </list>

  <list name="locucoes-adverbiais" shared="true">
    # The same, where only the context tells.
    noite, tarde, tardinha, noitinha, meia-noite, direita, esquerda, frente, força, vontade, vista, venda
    disposição, espera, procura, caça, beira, base, altura, margem, luz, sombra, mesa, porta, janela, mão
    máquina, caneta, faca, bala, parte, solta, mostra, prova, medida, proporção, exceção, custa, custas
    maneira, moda, semelhança, época, primeira vista, distância, escuta, volta, entrada, saída, direção
    francesa, italiana, portuguesa, brasileira, americana, inglesa, grega, mineira, baiana, paulista
    vezes, vésperas, véspera, margens, portas, voltas, ordens, costas, moscas, gargalhadas, lágrimas
    segundas, terças, quartas, quintas, sextas, segundas-feiras, terças-feiras, quartas-feiras
    quintas-feiras, sextas-feiras, centenas, dezenas, dúzias, pencas, mil maravilhas, hora, altura
    sua, minha, nossa, tua, própria, uma, zero, vela, lenha, manivela, pressa, unha, falta de, alçada, escala, prestação, gasolina, pilha
  </list>

  <list name="verbos-de-estado">
    estar, ficar, continuar, permanecer, seguir, viver, andar
  </list>

  <list name="verbos-sem-objeto">
    sair, chegar, voltar, ir, vir, trabalhar, dormir, acordar, viajar, acontecer, ocorrer, funcionar
    caminhar, correr, jantar, chover, morrer, nascer, partir, passear, treinar, estudar, circular, dirigir
  </list>

  <list name="verbos-de-decisao">
    # With these, "a medida que" is a measure that someone takes.
    tomar, adotar, aprovar, anunciar, propor, editar, assinar, baixar, decretar, defender, vetar, sugerir
  </list>

  <rule id="crase-em-locucao" name="Crase em locução feminina" priority="1">
    <case>
      <pattern>[ 'a'(!prev(ADP)) ] n:'toa|tona|mercê|queima-roupa|paisana|socapa|sorrelfa|beça|espreita'</pattern>
      <pattern>[ 'a'(prev(VERB|AUX|NOUN|ADJ)) ] n:"flor da pele|guisa de"</pattern>
      <pattern>[ 'a'(prev(NOUN)) ] n:'milanesa|parmegiana|bolonhesa|carbonara'</pattern>
      <pattern>[ 'a'(prev(VERB|AUX|NOUN|ADJ !{decretar|declarar|evitar|causar})) ] n:'revelia|deriva|míngua'</pattern>
      <pattern>{seguir|cumprir|levar|obedecer|aplicar|respeitar} (!VERB|AUX|PUNCT){0,4} [ 'a' ] n:'risca'</pattern>
      <!-- Conjunctions. -->
      <pattern>[ 'a'(!prev(ADP|AUX|{@verbos-diretos}|{imaginar|saber|ver|ter})) ] n:"medida que|proporção que" (DET|PRON|NOUN|1|Plur|{ir|crescer|aumentar|avançar|passar} !later({@verbos-de-decisao}(Fin)))</pattern>
      <pattern>^ [ 'a' ] n:"exceção de|primeira vista"(!nsubj)</pattern>
      <!-- A state: "estar à venda". -->
      <pattern>{@verbos-de-estado}(!{seguir}) (ADV){0,2} [ 'a' ] n:'vontade|venda|disposição|solta|mostra|altura|frente|vista|mesa|margem|beira|espera|procura|caça|base|escuta|sombra|direita|esquerda|toa|porta|mão'</pattern>
      <pattern>{sentir|deixar|pôr|colocar} (PRON|ADV){0,2} [ 'a' ] n:'vontade|venda|disposição|mostra|prova'(!next('de'|ADJ))</pattern>
      <pattern>{pôr|colocar} (PRON) [ 'a' ] n:'disposição|frente'</pattern>
      <pattern>{sentar} (PRON)? [ 'a' ] n:'mesa|frente|beira|sombra|janela|direita|esquerda'</pattern>
      <pattern>{sair|ir|partir|correr} [ 'a' ] n:'procura|caça|francesa|luta|frente'</pattern>
      <pattern>{virar|dobrar|estacionar|entrar|seguir|parar|situar|localizar|ultrapassar|conversão|curva} (PRON|ADV)? [ 'a' ] n:'direita|esquerda'</pattern>
      <pattern>{pagar|comprar|vender|pagamento|compra|venda|preço} (DET)? (NOUN|PRON|ADV)? [ 'a' ] n:'vista'(!next('de'|ADJ))</pattern>
      <pattern>{dar} [ 'a' ] n:'luz' ( 'um|uma|dois|duas|gêmeos|gêmeas|trigêmeos|em|a' | $ )</pattern>
      <pattern>{levar|tirar|retirar|pegar|entrar|tomar|arrancar|impor|internar|expulsar|arrastar|agarrar|beijar}(Part) [ 'a' ] n:'força'(!next('de'|ADJ))</pattern>
      <pattern>{levar|tirar|retirar|pegar|tomar|arrancar|impor|internar|fazer|agarrar|beijar} (DET)? (NOUN|PRON) [ 'a' ] n:'força'(!next('de'|ADJ))</pattern>
      <pattern>{entrar|penetrar} [ 'a' ] n:'força'</pattern>
      <pattern>{resposta|responder|reagir|adversário|substituto|recompensar|corresponder} [ 'a' ] n:'altura'</pattern>
      <pattern>{produto|remédio|dieta|alimento|tinta|bebida|feito|fazer|medicamento|prato|molho}(!Fin|Inf|Ger) [ 'a' ] n:"base de"</pattern>
      <pattern>'passo|passos|anos|pontos|metros|muito|bem' [ 'a' ] n:'frente' ( "de" | $ )</pattern>
      <pattern>{viver|enriquecer|lucrar|crescer|sobreviver} (ADV)? [ 'a' ] n:"custa de"</pattern>
      <pattern>'primeira|segunda|terceira|próxima|última' 'porta|rua|sala|casa|entrada|esquina|travessa' [ 'a' ] n:'direita|esquerda'</pattern>
      <pattern>{estar|ficar|ter|haver} (DET|NUM|NOUN|ADJ){1,3} [ 'a' ] n:'disposição|venda'(!next('de'|ADJ) prev(prev(NOUN|ADJ)))</pattern>
      <!-- The time of day. -->
      <pattern>'hoje|ontem|amanhã|anteontem|@dias-da-semana' [ 'a' ] n:'noite|tarde|tardinha|noitinha'(!next('toda|inteira'))</pattern>
      <pattern>{@verbos-sem-objeto}(!Fin) (ADV)? [ 'a' ] n:'noite|tarde|tardinha|noitinha'(!next('toda|inteira|de'|"de"))</pattern>
      <pattern>{@verbos-sem-objeto}(Fin !{chegar|vir|voltar|ir}) (ADV)? [ 'a' ] n:'noite|tarde|tardinha|noitinha'(!next('toda|inteira'|"de"))</pattern>
      <pattern>{chegar|vir|voltar}(1 !'vimos') (ADV)? [ 'a' ] n:'noite|tarde|tardinha|noitinha'(!next('toda|inteira'|"de"))</pattern>
      <pattern>{chegar|vir|voltar}(child(nsubj early)) (ADV)? [ 'a' ] n:'noite|tarde|tardinha|noitinha'(!next('toda|inteira'|"de"))</pattern>
      <pattern>"de manhã|pela manhã|de dia|durante o dia" 'e|ou' [ 'a' ] n:'noite|tarde'(!nsubj)</pattern>
      <pattern>^ [ 'a' ] n:'noite|tarde' ( ',' (!can(ADJ) !CCONJ|ADP|SCONJ|'que|porém|contudo|então') | (VERB|AUX 1 !can(3)) | 'eu|nós|ele|ela|eles|elas' )</pattern>
      <suggest>à</suggest>
    </case>
    <case>
      <pattern>[ 'as'(!prev(ADP|'todas|tantas|muitas|poucas|raras|várias|inúmeras|incontáveis|foram|são|ambas'|{fazer|contar|perder|lembrar})) ] n:'vezes'(!next('que|em|de|anteriores'))</pattern>
      <pattern>[ 'as'(!prev(ADP)) ] n:'pressas|avessas|escondidas|pampas|turras|expensas'(!next(NOUN))</pattern>
      <pattern>[ 'as'(prev(VERB|AUX|NOUN !{bater|separar|juntar|acrescentar|adicionar|misturar|incorporar|reservar|usar|preferir})) ] n:'claras|cegas|escuras'(!next(NOUN|'em'))</pattern>
      <pattern>{viver|enriquecer|lucrar|crescer|sobreviver|ganhar|divertir|sustentar} (ADV|NOUN|NUM|PRON){0,2} [ 'as' ] n:"custas de"</pattern>
      <pattern>{@verbos-de-estado}(!{seguir}) (ADV){0,2} [ 'as' ] n:"voltas com|ordens|moscas|vésperas de|margens de|portas de"</pattern>
      <pattern>{situar|localizar|construir|morar|entregar}(Part) [ 'as' ] n:"margens de|moscas"</pattern>
      <pattern>[ 'as'(!prev(ADP)) ] n:'vésperas'(!nsubj) "de"</pattern>
      <pattern>{abrir|fechar|funcionar|atender|acontecer|ocorrer|reunir|treinar|trabalhar|folgar|aula|sempre} (PRON)? [ 'as' ] n:'segundas|terças|quartas|quintas|sextas|segundas-feiras|terças-feiras|quartas-feiras|quintas-feiras|sextas-feiras'(!next(NOUN|'de'))</pattern>
      <suggest>às</suggest>
    </case>
    <except>^ [ 'a' ] "primeira vista" ({ser} Fin) (ADJ|Part Fem|Sing !Masc) $</except>
    <except>^ [ 'as' ] 'pressas' "de"</except>
    <except>'frente' [ 'a' ] 'frente'</except>
    <message>A locução “$fix $n” leva crase.</message>
    <explanation>As locuções de tempo, lugar e modo formadas com palavra feminina levam o acento grave: à noite, à direita, às pressas, à medida que. Sem ele, o “a” seria lido como simples artigo.</explanation>
    <example wrong="O segredo veio [a] tona." right="O segredo veio à tona."/>
    <example wrong="Vire [a] esquerda no semáforo." right="Vire à esquerda no semáforo."/>
    <example wrong="[As] vezes ele se atrasa." right="Às vezes ele se atrasa."/>
    <example fine="Todas as vezes que saio, chove."/>
    <example fine="A esquerda venceu a eleição."/>
    <example fine="Ele trabalhou a noite inteira."/>
  </rule>

  <rule id="crase-em-intervalo-com-artigo" name="Crase em “da … à …”" priority="1">
    <pattern>"de"(!whole) "a" a:'página|linha|questão|série|aula|sala|quadra|rodada|semana|faixa' (NUM) [ 'a' ] b:_ (NUM) if same(a b)</pattern>
    <pattern>"de"(!whole) "a" a:'primeira|segunda|terceira|quarta|quinta|sexta' [ 'a' ] 'terceira|quarta|quinta|sexta|sétima|oitava|nona|última'</pattern>
    <message>Em “da $a … à …” os dois limites têm artigo, e por isso há crase.</message>
    <explanation>Os dois limites de um intervalo andam juntos: ou ambos têm artigo (“da segunda à sexta”), ou nenhum tem (“de segunda a sexta”). Depois de “da”, o “a” leva acento.</explanation>
    <suggest>à</suggest>
    <example wrong="Resolva da questão 3 [a] questão 8." right="Resolva da questão 3 à questão 8."/>
    <example fine="Abrimos de terça a sexta."/>
  </rule>

  <list name="horas">
    2, 3, 4, 5, 6, 7, 8, 9, 02, 03, 04, 05, 06, 07, 08, 09, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19
    20, 21, 22, 23, duas, três, quatro, cinco, seis, sete, oito, nove, dez, onze, doze, treze
    catorze, quatorze, quinze, dezesseis, dezessete, dezoito, dezenove, vinte, vinte e uma
    vinte e duas, vinte e três
  </list>
  <list name="periodos-do-dia">da manhã, da tarde, da noite, da madrugada, em ponto</list>
  <list name="depois-de-duracao">
    de, que, seguintes, anteriores, diárias, semanais, restantes, iniciais, finais, extras
    previstas, necessárias, seguidas, por, mais
  </list>
  <!-- Their object is a length of time, or the hour itself. -->
  <list name="verbos-de-duracao">
    passar, cumprir, completar, gastar, aproveitar, perder, durar, dormir, trabalhar, esperar
    aguardar, contar, dar, bater, soar, marcar, usar, dedicar, somar, ultrapassar, exceder, superar
    compensar, pagar
  </list>
  <list name="verbos-de-horario">
    chegar, sair, começar, terminar, acabar, abrir, fechar, acordar, levantar, voltar, partir
    iniciar, almoçar, jantar, acontecer, ocorrer, vir, ir, deitar, dormir, amanhã
    hoje, ontem
  </list>

  <rule id="crase-em-horas" name="Crase na indicação de horas" priority="2">
    <pattern>[ 'as' ] time:/^([01]?\d|2[0-3])([h:]\d\d(h|min)?|hs?|hrs?)$/</pattern>
    <pattern>[ 'as' ] time:( @horas ( 'h|hs|hr|hrs|horas' | 'e' 'meia' ) )</pattern>
    <pattern>[ 'as' ] time:( @horas 'horas'? ( 'e' _ )? @periodos-do-dia )</pattern>
    <pattern>{@verbos-de-horario} [ 'as' ] time:@horas $</pattern>
    <pattern>"das|da|do" (@horas|/^\d\d?[h:]/|'uma|meio-dia|meia-noite') 'h|horas'? [ 'as' ] time:(@horas|/^24h?$/)</pattern>
    <case>
      <pattern>[ 'a' ] time:( 'meia-noite' | /^[01]h(\d\d)?$/ | 'zero' 'hora' )</pattern>
      <pattern>[ 'a' ] time:( 'uma|1' 'hora'? ( 'e' _ )? @periodos-do-dia )</pattern>
      <suggest>à</suggest>
    </case>
    <suggest>às</suggest>
    <except>(ADP|'até|todas|para|pra') [ 'a|as' ]</except>
    <except>'e|ou|,'(earlier('entre')) [ 'a|as' ]</except>
    <!-- The hours are an object, a length of time or a subject. -->
    <except>{dar|bater|soar|esperar|aguardar} [ 'a|as' ]</except>
    <except>{@verbos-de-duracao} [ 'as' ] @horas 'horas'!next("da|em")</except>
    <except>[ 'as' ] @horas 'horas' ( 'em' 'que' | @depois-de-duracao!next('hoje|ontem|amanhã|manhã|tarde|noite'|next('manhã|tarde|noite|madrugada')) )</except>
    <except>( ^ | (PUNCT|SCONJ|CCONJ) ) [ 'a|as' ] _ 'horas'? (ADV)? {ser}(3)</except>
    <except>( ^ | (PUNCT|SCONJ|CCONJ) ) [ 'as' ] @horas 'horas' (ADV)? (Fin 3 Plur)</except>
    <message>A indicação de hora leva crase: “$fix $time”.</message>
    <explanation>Para dizer a que horas algo acontece, usa-se a preposição “a” com o artigo: “às oito”, “à meia-noite”. Não há crase depois de outra preposição (“desde as oito”) nem quando se fala de duração.</explanation>
    <example wrong="A reunião começa [as] 14h30." right="A reunião começa às 14h30."/>
    <example wrong="[As] sete horas sairemos de casa." right="Às sete horas sairemos de casa."/>
    <example wrong="A loja abre das 9 [as] 18." right="A loja abre das 9 às 18."/>
    <example wrong="O baile terminou [a] meia-noite." right="O baile terminou à meia-noite."/>
    <example fine="Estou aqui desde as 14h30."/>
    <example fine="As duas horas de espera pareceram um dia."/>
    <example fine="A farmácia funciona as 24 horas do dia."/>
  </rule>
</rules>
