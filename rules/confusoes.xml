<?xml version="1.0" encoding="UTF-8"?>
<!-- Small words that sound alike. -->
<rules version="1" category="confusao">

  <rule id="mais-por-mas" name="“Mais” no lugar de “mas”" priority="2">
    <pattern>[ 'mais'prev(',|;') ] 'sim|também|não|nem|nunca|ninguém|eu|ele|ela|eles|elas|nós|você|isso|infelizmente'</pattern>
    <pattern>^ [ 'mais' ] 'não|nem|ninguém|eu|ele|ela|eles|elas|nós|você|isso|infelizmente|será|afinal'</pattern>
    <pattern>{ser|estar} (ADV)? (ADJ) [ 'mais' ] (only(VERB|AUX Fin))</pattern>
    <pattern>[ 'mais'prev(VERB|ADJ|NOUN)earlier(Fin)!earlier('não|nem|nunca|ninguém|quem|que|se') ] 'não|ninguém|nunca|infelizmente' (PRON)? (VERB|AUX Fin)</pattern>
    <pattern>[ 'mais'earlier('não')prev(NOUN|ADJ|PRON) ] 'sim' (!PUNCT)</pattern>
    <pattern>[ 'mais'prev(',|;') ] (only(VERB|AUX Fin) !{valer})</pattern>
    <except>[ 'mais' ] _{0,12} ',' 'mais|menos'</except>
    <except scope="general">[ 'mais'earlier('quanto|cada') ]</except>
    <message>Para indicar oposição, use “mas”, e não “mais”.</message>
    <explanation>“Mas” liga ideias opostas e equivale a “porém”. “Mais” indica quantidade ou intensidade e é o contrário de “menos”.</explanation>
    <suggest>mas</suggest>
    <example wrong="Estudei bastante, [mais] não passei." right="Estudei bastante, mas não passei."/>
    <example wrong="Correu até o ponto, [mais] perdeu o ônibus." right="Correu até o ponto, mas perdeu o ônibus."/>
    <example fine="Quanto mais treina, mais ele melhora."/>
  </rule>

  <rule id="mas-por-mais" name="“Mas” no lugar de “mais”" priority="2">
    <pattern>[ 'mas'prev('cada vez|vez|nunca|muito|ainda|nada|pouco|quanto') ] (only(ADJ))next("que|de|e|.")</pattern>
    <pattern>'cada' 'vez' [ 'mas' ]</pattern>
    <pattern>'nunca' [ 'mas'(lower) ] (PRON)? (Fin)</pattern>
    <pattern>[ 'mas'prev('não')!earlier('sim') ] (VERB Fin)</pattern>
    <pattern>'não' (VERB|AUX) [ 'mas' ] (DET|NOUN|ADV !'não|também|sim')!later(Fin)!later('sim')</pattern>
    <pattern>[ 'mas'prev(VERB|AUX|ADP) ] 'de' (NUM)</pattern>
    <pattern>[ 'mas'prev(VERB|AUX|ADP|'e') ] 'uma' 'vez'!next('que')</pattern>
    <pattern>[ 'mas'prev(!PUNCT)prev(!ADJ) ] (ADJ|ADV|NOUN) "do" 'que'</pattern>
    <pattern>[ 'mas'prev('muito|ainda|pouco|nada|bem') ] (ADJ)!earlier('não')</pattern>
    <pattern>'o' 'que' [ 'mas' ] (PRON)? (VERB)</pattern>
    <pattern>^ (DET) (NOUN) [ 'mas' ] (can(ADJ))</pattern>
    <pattern>[ 'mas'prev(only(NOUN) !prev({ser}))!earlier('não') ] (ADJ !can(Fin) !can(ADV))</pattern>
    <pattern>[ 'mas' ] 'e' 'mais'!next('?')</pattern>
    <pattern>'além' "do" [ 'mas' ]</pattern>
    <pattern>[ 'mas'prev(VERB Inf) ] (ADP) (NOUN) '.'</pattern>
    <pattern>[ 'mas' ] 'ou' 'menos'</pattern>
    <pattern>[ 'mas'prev('por') ] 'que'</pattern>
    <pattern>[ 'mas'prev('quanto|nunca|o|os|as|sem|com|de|em|é|são'(lower)) ] (can(ADJ|ADV|NOUN) !'não')</pattern>
    <pattern>[ 'mas'(lower)prev(!PUNCT)earlier('não|nunca|nada') ] '.|!|?' $</pattern>
    <except>[ 'mas'prev(VERB) ] 'sem|com' _ '.'</except>
    <except>'um|nenhum|nem|sem|o|os' [ 'mas' ] ( (PUNCT) | 'nem|é|meio' )</except>
    <except>'meio' [ 'mas' ]</except>
    <except>[ 'mas' ] '.' '.'</except>
    <message>Para indicar quantidade ou intensidade, use “mais”, e não “mas”.</message>
    <explanation>“Mais” indica quantidade ou intensidade e é o contrário de “menos”. “Mas” liga ideias opostas e equivale a “porém”.</explanation>
    <suggest>mais</suggest>
    <example wrong="O aluguel está cada vez [mas] caro." right="O aluguel está cada vez mais caro."/>
    <example wrong="Não aguento [mas]." right="Não aguento mais."/>
    <example fine="Tentou outra vez, mas errou."/>
  </rule>

  <rule id="ha-atras" name="“Há” com “atrás”" priority="1">
    <pattern>'há' (!PUNCT !VERB !AUX){0,5} [ t:'@unidades-de-tempo|pouco|muito' m:( 'e' 'meio|meia' )? 'atrás'!next("de") ]</pattern>
    <message>“Há” já indica tempo passado, e “atrás” repete a ideia.</message>
    <explanation>Em “há dois anos”, o verbo haver já diz que o tempo passou. Escreva “há dois anos” ou “dois anos atrás”, sem juntar as duas formas.</explanation>
    <suggest>$t $m</suggest>
    <example wrong="A ponte caiu há três [meses atrás]." right="A ponte caiu há três meses."/>
    <example wrong="Mudou-se há um [ano e meio atrás]." right="Mudou-se há um ano e meio."/>
    <example fine="A polícia está há dois dias atrás do suspeito."/>
  </rule>

  <list name="quantidades-vagas">
    diversos, diversas, inúmeros, inúmeras, muito, muitos, muitas, pouco, poucos, poucas, algum
    alguns, algumas, vários, várias, tanto, tantos, tantas, bastante, quanto, quantos, milhares
    milhões, centenas, dezenas, bilhões, longos, longas
  </list>
  <list name="aproximacoes">
    mais, menos, de, cerca, quase, uns, umas, um, uma, meia, meio, tão, apenas, exatos
    aproximadamente, e
  </list>
  <list name="tempos-sem-numero">
    anos, décadas, séculos, milênios, meses, semanas, dias, horas, tempos
  </list>
  <!-- Words that are followed by "a" and an amount: "condenado a dez anos", "daqui a um mês". -->
  <list name="pedem-a-e-quantidade">
    condenar, condenado, condenação, sentenciar, sentenciado, pena, equivaler
    equivalente, corresponder, correspondente, superior, inferior, igual, reduzir, limitar
    limitado, restringir, restrito, resumir, referir, referente, relativo, devido, graças, direito
    sujeito, submeter, submetido, sobreviver, resistir, remontar, remeter, anterior, posterior
    próximo, relação, frente, somar, estender, ampliar, elevar, aumentar, diminuir, cair, subir
    fim, comparar, comparado, levar, assistir, dedicar, expor, exposto, exposição, obrigar, acesso
    retornar, retorno, voltar, volta, rumo, até, equiparar, seguir, regredir, recuar
  </list>

  <rule id="a-por-ha" name="“A” no lugar de “há”, em tempo passado" priority="3">
    <pattern>[ word:'a|à' ] (NUM|@aproximacoes|@quantidades-vagas){0,3} (NUM|'um|uma|meia'|@quantidades-vagas) 'de'? @unidades-de-tempo!'segundo|noite|tempo'</pattern>
    <pattern>[ word:'a|à' ] ( 'tão'? @quantidades-vagas | 'um' 'bom' ) 'tempo'</pattern>
    <pattern>[ word:'a|à' ] @tempos-sem-numero</pattern>
    <pattern>(Past|'agora') [ word:'a|à' ] 'pouco' (PUNCT|'e')</pattern>
    <pattern>^ [ word:'a|à' ] 'pouco' (Past)</pattern>
    <case>
      <pattern>[ word:'a|à' t:( (NUM|@aproximacoes|@quantidades-vagas){1,4} @unidades-de-tempo | @tempos-sem-numero ) 'atrás'!next("de") ]</pattern>
      <suggest>há $t</suggest>
    </case>
    <suggest>há</suggest>
    <!-- A distance, a time of day or a range. -->
    <except>[ 'a|à' ] (NUM|@aproximacoes|@quantidades-vagas){0,5} @unidades-de-tempo ("de|luz|para|antes|depois"|ADJ)</except>
    <except>[ 'a|à' ] (NUM|@aproximacoes|@quantidades-vagas){0,5} @unidades-de-tempo!'anos|tempo' "por|a"</except>
    <except>{ficar|estar|situar|localizar} [ 'a|à' ] (NUM|@aproximacoes|@quantidades-vagas){1,4} 'hora|horas|minuto|minutos|segundos'</except>
    <except>[ 'à' ] 'uma' 'hora'</except>
    <except>(NUM|'um|uma|prazo'|@tempos-sem-numero) _{0,2} [ 'a|à' ] (NUM)!next(next('atrás'))</except>
    <!-- Some word calls for the preposition. -->
    <except>(NUM|ADP|'um|uma'|@tempos-sem-numero !'desde') [ 'a|à' ]</except>
    <except>({chegar|ir|passar} !Past) [ 'a|à' ]</except>
    <except>"aqui|aí|ali"(attached) (!VERB){0,3} [ 'a|à' ]</except>
    <except>({@pedem-a-e-quantidade}|@pedem-a-e-quantidade) (!VERB){0,3} [ 'a|à' ] _!next('tempo')</except>
    <except>({@pedem-a-e-quantidade}|@pedem-a-e-quantidade) [ 'a|à' ]</except>
    <except>[ 'a'(earlier({condenar|pena|prisão})) ] (NUM|'um')</except>
    <message>Para indicar tempo passado, use “há”, e não “$word”.</message>
    <explanation>“Há”, do verbo haver, indica tempo que já passou e pode ser trocado por “faz”. A preposição “a” indica tempo futuro ou distância: “daqui a dois dias”.</explanation>
    <example wrong="Moro neste bairro [a] dez anos." right="Moro neste bairro há dez anos."/>
    <example wrong="Não nos vemos [à] muito tempo." right="Não nos vemos há muito tempo."/>
    <example wrong="A loja fechou [a dois meses atrás]." right="A loja fechou há dois meses."/>
    <example fine="Volto daqui a dez minutos."/>
    <example fine="O réu foi condenado a dez anos."/>
    <example fine="Estamos a dois dias da viagem."/>
  </rule>

  <list name="aberturas">
    se, quando, onde, enquanto, portanto, pois, porém, contudo, entretanto, todavia, mas
  </list>
  <list name="o-que-ha">
    casos, registros, indícios, relatos, dúvidas, erros, problemas, motivos, razões, controvérsias
    vagas, sinais, exceções, limites, riscos, situações, momentos, provas, evidências, chances
  </list>

  <rule id="a-por-ha-verbo" name="“A” no lugar do verbo “há”" priority="2">
    <pattern>^ 'mas|e|ainda|porém'? [ 'a|à' ] 'quem' (Sub Pres)</pattern>
    <pattern>^ ( ( "em" (DET) (NOUN|PROPN) (ADJ)? | 'hoje|atualmente|porém|contudo|entretanto|aqui|também|ainda|mas' ) ','? ){0,2} [ 'a' ] ( 'vários|várias|muitos|muitas|diversos|diversas|inúmeros|inúmeras|uma' (ADJ)? )? (NOUN !'@unidades-de-tempo' !later(root VERB|AUX) !later(',') later('.'))</pattern>
    <pattern>( ^ | '@aberturas' ','? ) [ 'a|à' ] 'ainda|também'? 'vários|várias|muitos|muitas|alguns|algumas|diversos|diversas'? '@o-que-ha'</pattern>
    <pattern>( ^ | '@aberturas' ','? ) [ 'a' ] 'ainda|também'? ( 'aqueles|aquelas|os' 'que' | 'a' 'necessidade|possibilidade|esperança' )</pattern>
    <pattern>[ 'a'prev('que|não') ] 'a' 'necessidade|possibilidade|esperança'</pattern>
    <pattern>[ 'a'prev('e|,') ] 'ainda|também' 'aqueles|aquelas|os|quem'</pattern>
    <pattern>[ 'a'prev('se|quando|onde|enquanto')prev(whole)prev(!PRON) ] (only(NOUN Masc) lower !'princípio|respeito|propósito|pedido|favor|exemplo|cargo|caminho|bordo|pé|prazo|rigor|partir|fim|custo|critério|serviço|ponto|título|par|despeito|passos|olhos')</pattern>
    <pattern>[ 'a|à' ] 'quem' 'diga|afirme|pense|acredite|defenda|ache|discorde|prefira|considere'</pattern>
    <pattern>( ^ | 'que|pois|porque|onde|ainda|já|quando' ) 'não' [ 'a|à' ] ( (NOUN|DET lower !can(Fin) !earlier({outro})) | 'como|nada|ninguém|dúvida|dúvidas|o' )</pattern>
    <except>(VERB|ADJ|NOUN) [ 'a|à' ] 'quem' !'diga|afirme'</except>
    <except>'por' 'que' 'não' [ 'a|à' ]</except>
    <except>[ 'a'!prev('não') ] (ADJ)? (NOUN !Masc Sing)</except>
    <except>[ 'a'!prev('não|se|quando|onde|enquanto') ] (NOUN !Plur)</except>
    <except>"se"(attached) [ 'a|à' ]</except>
    <except>'não' _{1,12} 'mas' [ 'a|à' ]</except>
    <except>^ 'não' [ 'a|à' ] (NOUN Fem)</except>
    <message>No sentido de “existe”, escreve-se “há”, do verbo haver.</message>
    <explanation>“Há” é do verbo haver e pode ser trocado por “existe”. “A” é artigo, pronome ou preposição.</explanation>
    <suggest>há</suggest>
    <example wrong="[A] quem diga que vai nevar." right="Há quem diga que vai nevar."/>
    <example wrong="Sei que não [a] razão para pressa." right="Sei que não há razão para pressa."/>
    <example fine="Sei que não a conheço."/>
  </rule>

  <rule id="ha-por-a" name="“Há” no lugar de “a”" priority="3">
    <pattern>[ 'há'prev("aqui|ali"(attached)) ] (!PUNCT){0,4} '@unidades-de-tempo|pouco|pouquinho'</pattern>
    <pattern>[ 'há'prev('devido|graças|acesso|rumo|referente|referentes|equivalente|superior|inferior|igual|sujeito|sujeitos|obrigado|obrigados|obrigada|obrigadas') ]</pattern>
    <pattern>"em|com" 'relação' [ 'há' ]</pattern>
    <pattern>{pertencer|referir|chegar|levar|recorrer|corresponder|equivaler|obedecer|assistir|submeter}(VERB) "se"? [ 'há' ] (DET|PRON|NOUN)</pattern>
    <pattern>[ 'há'prev('quanto')!earlier('o|tanto|tudo') ] 'esse|essa|esses|essas|isso|vários|várias'</pattern>
    <pattern>"de" (NUM) [ 'há' ] (NUM)</pattern>
    <pattern>{estar} [ 'há' ] (NUM|DET){1,2} '@unidades-de-tempo' "de"(!whole) (DET) 'eleição|eleições|prova|copa|natal|estreia|início|fim|final|prazo|vestibular|casamento|viagem'</pattern>
    <pattern>[ 'há' ] 'cada' (NUM)? '@unidades-de-tempo'</pattern>
    <pattern>[ 'há' ] ( 'partir' | 'fim' "de" | 'respeito' "de" (DET|PRON) | 'não' 'ser' )</pattern>
    <pattern>[ 'há'prev(VERB|ADJ|NOUN) ] (can(VERB|AUX Inf) lower !can(NOUN) !can(ADJ))</pattern>
    <pattern>[ 'há'prev(NOUN|VERB|AUX) ] (NUM) 'km|quilômetros|metros|quadras|quarteirões|léguas' "de"</pattern>
    <except>[ 'há'!prev("aqui|ali"(attached))!prev(NUM)!prev({estar}) ] !'cada' _{0,4} '@unidades-de-tempo|pouco|muito'</except>
    <except>[ 'há'!prev("aqui|ali"(attached)) ] '@unidades-de-tempo|pouco|muito'</except>
    <except>'se|que|não|quando|onde|mas|e' [ 'há' ] 'respeito'</except>
    <except>( (VERB Past) | {sair|partir|mudar} ) (PRON)? "daqui|dali" [ 'há' ]</except>
    <message>Aqui cabe a preposição “a”, e não o verbo “há”.</message>
    <explanation>“Há” é do verbo haver e equivale a “existe” ou, com tempo passado, a “faz”. Para tempo futuro, distância e complementos, usa-se a preposição “a”.</explanation>
    <suggest>a</suggest>
    <example wrong="O filme começa daqui [há] dez minutos." right="O filme começa daqui a dez minutos."/>
    <example wrong="A escola fica [há] dois quilômetros daqui." right="A escola fica a dois quilômetros daqui."/>
    <example wrong="Ela começou [há] estudar cedo." right="Ela começou a estudar cedo."/>
    <example fine="Ela saiu daqui há dez minutos."/>
  </rule>

  <list name="so-com-mau">
    humor, gosto, cheiro, hálito, exemplo, caráter, uso, tempo, estado, comportamento, funcionamento
    desempenho, atendimento, planejamento, resultado, momento, sinal, negócio, hábito, jeito, agouro
    presságio, aluno, pagador, elemento, perdedor, odor, contato, costume, caminho, gênio, grado
    aproveitamento, gerenciamento, rendimento, serviço, tratamento, condicionamento, dia, pressentimento
  </list>

  <rule id="mal-por-mau" score="homophone" name="“Mal” no lugar de “mau”" priority="2">
    <pattern>[ 'mal'prev(ADP|DET|CCONJ) ] '@so-com-mau'</pattern>
    <pattern>[ 'mal' ] 'humor|cheiro|hálito|caráter|exemplo|agouro|presságio|odor|funcionamento|desempenho|comportamento'</pattern>
    <pattern>^ [ 'mal' ] '@so-com-mau'(only(NOUN))</pattern>
    <pattern>{ser} [ 'mal' ] 'sinal|negócio|aluno|pagador|perdedor|hábito'</pattern>
    <pattern>{ser} 'um' [ 'mal' ] 'motorista|jornalista|dentista|artista|jogador|administrador|gestor|perdedor|pagador'</pattern>
    <pattern>[ 'mal'prev("um|o") ] (NOUN Masc Sing lower !can(ADJ) !can(VERB 3) !can(Part) !'estar|súbito')</pattern>
    <pattern>'bom' 'ou|nem' [ 'mal' ] (PUNCT)</pattern>
    <pattern>[ 'mal'prev('lobo') ]</pattern>
    <pattern>{ser} 'um' 'homem|menino|garoto|sujeito|cara|rei' 'muito|tão'? [ 'mal' ] (PUNCT)</pattern>
    <except>'e|mas|ou' [ 'mal' ] (can(VERB Fin) !NOUN)</except>
    <message>Aqui a palavra é o contrário de “bom”: “$fix”, com u.</message>
    <explanation>“Mau” é adjetivo, acompanha um substantivo e se opõe a “bom”. “Mal” é advérbio ou substantivo e se opõe a “bem”.</explanation>
    <suggest>mau</suggest>
    <example wrong="Ele acordou de [mal] humor." right="Ele acordou de mau humor."/>
    <example wrong="Foi um [mal] começo de ano." right="Foi um mau começo de ano."/>
    <example fine="A espera é um mal necessário."/>
    <example fine="Eu mal uso o carro."/>
  </rule>

  <rule id="mau-por-mal" score="homophone" name="“Mau” no lugar de “mal”" priority="2">
    <pattern>[ 'mau'prev(VERB !{ser|parecer|ficar|tornar|considerar|achar|julgar|nascer|continuar|permanecer})!next(can(NOUN|ADJ Masc Sing) !ADP !DET !CCONJ !ADV) ]</pattern>
    <pattern>{ir|passar|falar|dormir|comer|fazer|sentir|jogar|sair|tratar|dar|cheirar|estar}(!{ser}) '-'? 'se|me'? 'muito|tão|bem|bastante' [ 'mau'!next(NOUN) ]</pattern>
    <pattern>[ 'mau' ] (can(VERB Part) lower !'estado|olhado|resultado|sentido|bocado|pedido|partido|cuidado|legado|agrado|trato|gosto|gasto|feito|dito|advogado|soldado|empregado|deputado|namorado|aliado|passado')</pattern>
    <pattern>[ 'mau' ] 'intencionado|intencionada|intencionados|intencionadas'</pattern>
    <pattern>{fazer|praticar|combater|causar|evitar} 'o' [ 'mau' ] (PUNCT|ADP)</pattern>
    <pattern>^ [ 'mau' ] 'esse|este' 'que'</pattern>
    <pattern>[ 'mau'!prev(DET) ] 'feito|dito|gasto'</pattern>
    <pattern>[ 'mau'prev('que|eu|ele|ela|eles|elas|nós|você|e|,|mas') ] (only(VERB|AUX Fin) !{ser})</pattern>
    <pattern>^ [ 'mau' ] (only(VERB|AUX Fin) !{ser})</pattern>
    <pattern>[ 'mau'prev("mesmo|nenhum|algum|esse|este|grande|menor|maior|todo")!next(can(NOUN Masc Sing) !ADP !DET !PRON !CCONJ !SCONJ) ]</pattern>
    <pattern>[ 'mau'prev("o|um") ] ( 'que' | "de" (DET) | "por" (DET) 'raiz' )</pattern>
    <pattern>[ 'mau'prev('um') ] 'necessário|menor|maior'</pattern>
    <pattern>"bem" 'e|ou|contra' ( "o" | "do" | "pelo" | 'para' 'o' )? [ 'mau'!next(NOUN) ]</pattern>
    <pattern>[ 'mau'prev('menos') ] (PUNCT|SCONJ)</pattern>
    <pattern>{levar} 'a' [ 'mau'!next(NOUN) ]</pattern>
    <pattern>'de' [ 'mau' ] 'a' 'pior'</pattern>
    <pattern>[ 'mau'prev({estar}) ] ( (PUNCT) | "de|em" )</pattern>
    <except>'bom' 'e|ou' _? [ 'mau' ]</except>
    <except>[ 'mau' ] 'estar'</except>
    <message>Aqui a palavra é o contrário de “bem”: “$fix”, com l.</message>
    <explanation>“Mal” é advérbio ou substantivo e se opõe a “bem”. “Mau” é adjetivo, acompanha um substantivo e se opõe a “bom”.</explanation>
    <suggest>mal</suggest>
    <example wrong="Dormi [mau] esta noite." right="Dormi mal esta noite."/>
    <example wrong="A carta estava [mau] escrita." right="A carta estava mal escrita."/>
    <example wrong="Ele [mau] conseguia andar." right="Ele mal conseguia andar."/>
    <example fine="Amanhã fará mau tempo."/>
    <example fine="O carro está em mau estado."/>
  </rule>

  <list name="verbos-de-destino">
    ir, chegar, levar, dirigir, voltar, retornar, regressar, conduzir, encaminhar, comparecer
  </list>

  <rule id="aonde-por-onde" name="“Aonde” sem movimento" priority="1">
    <pattern>[ 'aonde'!later({@verbos-de-destino})!later('foi|fui|foram|fomos|for|forem|fosse|fossem')!later({vir|recorrer|mandar|enviar|viajar|subir|descer|correr})later(VERB|AUX)!prev({@verbos-de-destino}) ]</pattern>
    <pattern>[ 'aonde' ] (PRON|DET|NOUN|PROPN){0,2} {estar|morar|ficar|viver|trabalhar|nascer|estudar|existir|haver}!next(Ger)</pattern>
    <pattern>'de|por|para|pra' [ 'aonde' ]</pattern>
    <message>Sem a ideia de movimento para um lugar, use “onde”.</message>
    <explanation>“Aonde” junta a preposição “a” a “onde” e só cabe com verbos que a pedem, como ir e chegar. Para o lugar em que algo está ou acontece, usa-se “onde”.</explanation>
    <suggest>onde</suggest>
    <example wrong="[Aonde] você mora?" right="Onde você mora?"/>
    <example wrong="Esta é a sala [aonde] guardamos os mapas." right="Esta é a sala onde guardamos os mapas."/>
    <example fine="Aonde você quer chegar?"/>
  </rule>

  <rule id="onde-por-aonde" name="“Onde” com verbo de movimento" priority="1">
    <pattern>[ 'onde'!prev(ADP) ] ( 'é' 'que' )? 'eu|tu|você|vocês|ele|ela|eles|elas|nós|isso'? {querer|pretender|poder|ir|pensar}? ( 'ir' | 'vai|vais|vou|vamos|vão|irá|irão|iremos|ia' | 'chegar' ) 'agora|hoje|amanhã|assim'? '?|.|!'</pattern>
    <pattern>[ 'onde'!prev(ADP) ] _? {querer|pretender} 'chegar' 'com'</pattern>
    <pattern>[ 'onde'prev({saber|ter}) ] 'ir' (PUNCT)</pattern>
    <pattern>[ 'onde'prev(NOUN) ] 'eu|nós|você|ele|ela'? 'vou|vamos|vai|iremos|fui|fomos' 'é|fica|era|ficava'</pattern>
    <pattern>[ 'onde'prev({chegar}) ] {chegar}</pattern>
    <except>'pra' [ 'onde' ]</except>
    <message>Com verbo de movimento, como ir ou chegar, use “aonde”.</message>
    <explanation>Quem vai ou chega, vai ou chega a algum lugar. Essa preposição “a” se junta a “onde” e forma “aonde”.</explanation>
    <suggest>aonde</suggest>
    <example wrong="[Onde] você vai?" right="Aonde você vai?"/>
    <example fine="Onde você vai dormir?"/>
    <example fine="Para onde você vai?"/>
  </rule>

  <rule id="tras-traz" name="“Trás” e “traz”" priority="2">
    <case>
      <pattern>[ 'trás'(lower)!prev("de|para|por|p|frente|/|-")!prev(ADP) ]</pattern>
      <pattern>^ [ 'trás' ] (DET|PRON)</pattern>
      <message>A forma do verbo trazer é “traz”, com z.</message>
      <suggest>traz</suggest>
    </case>
    <case>
      <pattern>'de|para|pra|por' [ 'traz' ]</pattern>
      <message>Para indicar a parte posterior, use “trás”.</message>
      <suggest>trás</suggest>
    </case>
    <except>'frente|diante' 'e|ou|,' [ 'trás' ]</except>
    <except>'pra' [ 'trás' ]</except>
    <except>'ano|dia' [ 'trás' ] 'ano|dia'</except>
    <explanation>“Traz” é do verbo trazer: “ele traz o pão”. “Trás” indica lugar e vem depois de preposição: “para trás”, “por trás”.</explanation>
    <example wrong="A chuva [trás] alívio ao sertão." right="A chuva traz alívio ao sertão."/>
    <example wrong="Não olhe para [traz]." right="Não olhe para trás."/>
    <example fine="Ele senta no banco de trás."/>
  </rule>

  <rule id="senao-se-nao" name="“Senão” e “se não”" priority="2">
    <case>
      <pattern>[ 'senão'prev('como|mesmo|e|que|mas') ] (only(VERB|AUX) can(Sub))</pattern>
      <pattern>[ 'senão' ] 'me|te|se|nos|lhe'? (can(VERB|AUX Sub) only(VERB|AUX) "*sse|*ssem|*ssemos|for|forem|formos|houver|tiver|tiverem|fizer|fizerem|puder|puderem|quiser|quiserem|der|vier|estiver|estiverem|souber")</pattern>
      <pattern>^ [ 'senão' ] (can(VERB Sub Fut))</pattern>
      <pattern>[ 'senão' ] 'me' 'engano|falha'</pattern>
      <message>Para exprimir condição, escreva “se não”, separado.</message>
      <suggest>se não</suggest>
    </case>
    <case>
      <pattern>[ 'se'prev(',') 'não' ] 'eu|você|ele|ela|nós|eles|elas|vocês' (VERB|AUX Mood=Ind)</pattern>
      <pattern>^ can(Mood=Imp) (!PUNCT !Fin){0,4} ',' [ 'se' 'não' ] (VERB|AUX Mood=Ind Fut !later(','))</pattern>
      <pattern>'ninguém|nada' [ 'se' 'não' ] (DET) (NOUN !later(Fin))</pattern>
      <pattern>[ 'se'prev(',') 'não' ] 'vai|vou|vamos|vão' (Inf) (!PUNCT){0,6} '.|!'</pattern>
      <pattern>'não' {fazer|restar|haver|ter} ( 'outra|outro' (NOUN) | 'nada|alternativa|opção|escolha' 'mais'? ) [ 'se' 'não' ] (only(Inf))!later(Fin)</pattern>
      <message>No sentido de “do contrário” ou “a não ser”, escreva “senão”, junto.</message>
      <suggest>senão</suggest>
    </case>
    <explanation>“Se não” introduz uma condição e equivale a “caso não”. “Senão” quer dizer “do contrário”, “a não ser” ou “mas sim”.</explanation>
    <example wrong="[Senão] chover, iremos ao parque." right="Se não chover, iremos ao parque."/>
    <example wrong="Corra, [se não] você perde o trem." right="Corra, senão você perde o trem."/>
    <example fine="Ele não faz nada senão reclamar."/>
    <example fine="Iremos ao parque, se não chover."/>
  </rule>

  <rule id="agente-a-gente" name="“Agente” no lugar de “a gente”" priority="2">
    <pattern>^ [ 'agente' ] 'não|já|só|nunca|sempre|também|ainda'? 'se'? 'vai|vamos|foi|fomos|ia|pode|podia|tem|tinha|quer|queria|precisa|sabe|fica|faz|vê|fala|está|tá|gosta|acha|era|é|deve|conversa|combina|encontra'later('.|!|?')</pattern>
    <pattern>[ 'agente'(lower)prev('que|quando|se|porque|mas|onde|aí|então|hoje|amanhã|ontem|depois|agora|enquanto') ] 'não|já|só|nunca|sempre|também|ainda'? 'se'? (VERB|AUX Fin)</pattern>
    <pattern>'com|pra' [ 'agente'(lower) ] ( (PUNCT) | (Inf) | 'hoje|amanhã|aqui|lá|no|na' )</pattern>
    <pattern>'bom|ruim|melhor|difícil|fácil|importante' 'para' [ 'agente'(lower) ] '.|!|?'</pattern>
    <except>(first 'que') [ 'agente' ]</except>
    <message>No sentido de “nós”, escreva “a gente”, separado.</message>
    <explanation>“A gente” equivale a “nós” e leva o verbo ao singular. “Agente” é quem age ou exerce uma função, como o agente de viagens.</explanation>
    <suggest>a gente</suggest>
    <example wrong="Amanhã [agente] conversa melhor." right="Amanhã a gente conversa melhor."/>
    <example wrong="Você vem com [agente]?" right="Você vem com a gente?"/>
    <example fine="O agente foi chamado ao balcão."/>
  </rule>

  <rule id="crase-por-ha" name="“À” no lugar de “há”" priority="4">
    <pattern>( ^ 'ainda|não|já|também|sempre' | ( (VERB Fin) 'que' | 'pois|porque' ) 'ainda|não|já|também|sempre'? ) [ 'à' ] ( (NOUN Plur) | 'muitos|muitas|vários|várias|poucos|poucas|diversos|diversas|alguns|algumas|quem' )</pattern>
    <message>No sentido de “existem”, escreva “há”.</message>
    <explanation>“Há” é forma do verbo “haver” e indica que algo existe. “À” soa igual, mas é a preposição “a” unida ao artigo.</explanation>
    <suggest>há</suggest>
    <example wrong="Dizem que [à] vagas no curso." right="Dizem que há vagas no curso."/>
    <example wrong="Ainda [à] muitos lugares na sala." right="Ainda há muitos lugares na sala."/>
    <example fine="Ainda à noite, ele saiu."/>
  </rule>

  <rule id="a-gente-agente" name="“A gente” no lugar de “agente”" priority="3">
    <pattern>( 'o|um|do|ao|pelo|esse|este' | ('o|um|do|ao|pelo') 'grande|principal' ) [ "a gente" ] ( "de" 'trânsito|saúde|polícia|viagens|segurança' | 'penitenciário|secreto|comunitário|público|causador|transformador|mobilizador|químico' )</pattern>
    <message>Quem age ou exerce uma função é “agente”, em uma só palavra.</message>
    <explanation>“Agente” é substantivo: o agente de saúde, o agente causador. Separado, “a gente” quer dizer “nós”.</explanation>
    <suggest>agente</suggest>
    <example wrong="O [a gente] de saúde visitou a casa." right="O agente de saúde visitou a casa."/>
    <example fine="Isso deixou a gente de cabelo em pé."/>
  </rule>

  <rule id="com-como" name="“Com” e “como”" priority="1">
    <case>
      <pattern>[ 'com' ] 'forma|meio|maneira' 'de' (VERB Inf)</pattern>
      <pattern>[ 'com'prev(',') ] "por exemplo"</pattern>
      <suggest>como</suggest>
    </case>
    <case>
      <pattern>^ [ 'como' ] 'o' ( 'tempo' | 'passar' "de" _ _ ) ','</pattern>
      <pattern>'de' 'acordo' [ 'como' ] (DET) (NOUN|PROPN)</pattern>
      <pattern>{arcar}(VERB) [ 'como' ] (DET) (NOUN)</pattern>
      <suggest>com</suggest>
    </case>
    <message>Aqui cabe “$fix”, e não “$mark”.</message>
    <explanation>“Com” indica companhia, meio ou causa. “Como” compara ou apresenta um papel: “como forma de ajudar”.</explanation>
    <example wrong="Ela corre [com] forma de relaxar." right="Ela corre como forma de relaxar."/>
    <example wrong="De acordo [como] o edital, a prova é amanhã." right="De acordo com o edital, a prova é amanhã."/>
    <example fine="Fez um bolo com forma de estrela."/>
  </rule>

  <rule id="perca-perda" name="“Perca” e “perda”" priority="2">
    <case>
      <pattern>[ 'perca'prev("uma|grande|essa|esta|sua|muita|pura|maior|enorme|nenhuma|de|com|sem|em|por") ]</pattern>
      <pattern>[ 'perca' ] "de" (!'vista|novo|vez|repente|todo|modo|forma|jeito|propósito|virada|goleada')</pattern>
      <pattern>[ 'perca'prev("a")!earlier('não|que|talvez|caso|embora') ]</pattern>
      <pattern>[ 'perca' ] 'total'</pattern>
      <message>O substantivo é “perda”; “perca” é forma do verbo perder.</message>
      <suggest>perda</suggest>
    </case>
    <case>
      <pattern>[ 'percas'prev(DET|ADP|ADJ) ]</pattern>
      <message>O substantivo é “perdas”; “percas” é forma do verbo perder.</message>
      <suggest>perdas</suggest>
    </case>
    <case>
      <pattern>^ 'não' [ 'perda' ]</pattern>
      <pattern>[ 'perda'prev('não|se|ele|ela|você|eu') ] ( (DET) | 'tempo' )</pattern>
      <message>A forma do verbo perder é “perca”; “perda” é o substantivo.</message>
      <suggest>perca</suggest>
    </case>
    <except>'se|não|me|que|eu|ele|ela|você' [ 'perca' ]</except>
    <explanation>“Perda” é o substantivo: “uma perda de tempo”. “Perca” é o verbo perder no subjuntivo ou no imperativo: “não perca tempo”.</explanation>
    <example wrong="A reunião foi uma [perca] de tempo." right="A reunião foi uma perda de tempo."/>
    <example wrong="Não [perda] o prazo." right="Não perca o prazo."/>
    <example fine="Espero que ele não a perca de vista."/>
  </rule>

  <rule id="aja-haja" name="“Aja” e “haja”" priority="2">
    <case>
      <pattern>[ 'aja' ] ( 'um|uma|mais|menos|algum|alguma|muito|muita|muitos|muitas|nenhum|nenhuma|tanto|tanta|maior|a|o'!next('vez|rápido|quanto|mais|favor|seu|partir|tempo|fim|bem|mal|depressa|pouco|*mente') | 'vista|visto' | (NOUN) )</pattern>
      <message>No sentido de “exista”, escreva “haja”, do verbo haver.</message>
      <suggest>haja</suggest>
    </case>
    <case>
      <pattern>[ 'haja' ] ( 'de' 'acordo|forma|maneira|modo' | 'com' (NOUN) | 'como' 'um|uma|se' | 'conforme' | 'naturalmente|rapidamente|corretamente' (PUNCT) )</pattern>
      <message>A forma do verbo agir é “aja”, sem h.</message>
      <suggest>aja</suggest>
    </case>
    <explanation>“Haja” é do verbo haver e equivale a “exista”. “Aja” é do verbo agir e equivale a “proceda”.</explanation>
    <example wrong="Tomara que [aja] lugar para todos." right="Tomara que haja lugar para todos."/>
    <example wrong="Peço que ele [haja] com calma." right="Peço que ele aja com calma."/>
    <example fine="Aja o quanto antes."/>
  </rule>

  <list name="o-que-se-ouve">
    canção, canções, oração, orações, explicação, explicações, declaração, declarações, reclamação
    reclamações, confissão, depoimento, depoimentos, argumento, argumentos, lamento, lamentos, população
    gravação, gravações, transmissão, respiração, coração, corações, criança, crianças, instrução
    instruções, orientação, orientações, informação, informações, discussão, explosão, instrumento
    instrumentos, consciência, pensamento, pensamentos, liderança, lideranças, oposição, estação
    intuição, pregação, narração, televisão, ensinamento, ensinamentos, reivindicações, acusação
  </list>

  <rule id="ouve-houve" name="“Ouve” e “houve”" priority="2">
    <case>
      <pattern>^ 'não|ontem|já|também|nunca'? [ 'ouve' ] 'um|uma|muitos|muitas|vários|várias|nenhum|nenhuma'? 'acidente|acidentes|aumento|tempo|época|problema|problemas|mudança|mudanças|erro|engano|atraso|queda|redução|casos|feridos|mortes|aula|reunião|acordo|crescimento'</pattern>
      <pattern>[ 'ouve'!prev('se|ele|ela|você|quem|ninguém') ] 'muitos|muitas|vários|várias|grandes'? 'melhora|melhoras|melhorias|tentativas|mudanças|avanços|mortes|aumento|redução|acidentes'</pattern>
      <pattern>[ 'ouve'!child(nsubj early)!prev('se|e|quem') ] (DET|ADJ|ADV){0,3} (NOUN "*ção|*ções|*são|*mento|*mentos|*ência|*ança|*anças|censura|medida|falha|falhas|fraude|guerra|briga" !@o-que-se-ouve)</pattern>
      <pattern>'o' 'que' [ 'ouve' ] "com" (PRON|PROPN|DET)</pattern>
      <pattern>"em" (NUM) ','? [ 'ouve' ]</pattern>
      <pattern>[ 'ouve'!prev('se') ] 'um|uma|nenhum|nenhuma' 'grande|pequeno|pequena'? 'acidente|aumento|época|problema|mudança|engano|atraso|queda|redução|crescimento|melhora|avanço|diminuição'</pattern>
      <message>No sentido de “aconteceu” ou “existiu”, escreva “houve”, do verbo haver.</message>
      <suggest>houve</suggest>
    </case>
    <case>
      <pattern>[ 'houve'prev('se') ] 'falar|dizer'</pattern>
      <pattern>'ele|ela|você|ninguém' 'não'? 'me|te|nos' [ 'houve' ]</pattern>
      <pattern>'ele|ela|você|ninguém' 'não'? [ 'houve' ] 'música|rádio|bem|mal|direito'</pattern>
      <message>A forma do verbo ouvir é “ouve”, sem h.</message>
      <suggest>ouve</suggest>
    </case>
    <explanation>“Houve” é o passado do verbo haver. “Ouve” é o presente do verbo ouvir.</explanation>
    <example wrong="Ontem [ouve] um acidente na estrada." right="Ontem houve um acidente na estrada."/>
    <example wrong="Ela nunca diz que se [houve] falar disso." right="Ela nunca diz que se ouve falar disso."/>
    <example fine="Ela ouve um disco por dia."/>
  </rule>
</rules>
