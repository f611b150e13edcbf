<?xml version="1.0" encoding="UTF-8"?>
<!-- Real words that differ from the intended one by an accent, which a spelling checker lets by. -->
<rules version="1" category="acentuacao">

  <rule id="acento-antes-de-pronome" name="Acento do verbo com pronome" safe="true" priority="3">
    <detector>homophones.clitics.find</detector>
    <message>Com o pronome, a grafia de “$word” é “$fix”.</message>
    <explanation>O verbo seguido de pronome é acentuado como se estivesse sozinho: “amá-lo”, “vendê-la”, “dá-se”, mas “parti-lo”. Os pronomes “lo” e “la” nunca levam acento.</explanation>
    <example wrong="Viemos [ajuda-los]." right="Viemos ajudá-los."/>
    <example wrong="É preciso [dividí-lo] em três." right="É preciso dividi-lo em três."/>
    <example wrong="Vou [convida-lá] amanhã." right="Vou convidá-la amanhã."/>
    <example wrong="Daqui [ve-se] o mar." right="Daqui vê-se o mar."/>
    <example fine="Fizemo-lo sem pressa, e ela ajuda-nos."/>
  </rule>

  <rule id="ha-sem-acento" name="“Há” sem acento" priority="3">
    <pattern>[ 'ha'!prev(NUM)!prev("/|(|mil|por|ha")!next('ha|!') ] (!PUNCT)</pattern>
    <except>[ 'ha'(capital) ] (capital)</except>
    <except>'ha' ','? [ 'ha' ]</except>
    <message>A forma do verbo haver tem acento: “há”.</message>
    <explanation>Os monossílabos tônicos terminados em “a” levam acento. Sem ele, “ha” é o símbolo de hectare.</explanation>
    <suggest>há</suggest>
    <example wrong="Não [ha] motivo para pressa." right="Não há motivo para pressa."/>
    <example fine="O sítio tem 12 ha de mata."/>
  </rule>

  <rule id="ate-sem-acento" name="“Até” sem acento" priority="3">
    <pattern>[ 'ate' ]</pattern>
    <except>[ 'ate' ] (DET){1,2} 'nó|nós|laço|cadarço|cadarços|corda|cordas|fita|fitas|pontas|mãos|barbante|fio|fios|sapatos|cabelo'</except>
    <message>A preposição “até” tem acento.</message>
    <explanation>As oxítonas terminadas em “e” levam acento. Sem ele, “ate” é forma do verbo atar.</explanation>
    <suggest>até</suggest>
    <example wrong="A feira vai [ate] domingo." right="A feira vai até domingo."/>
    <example fine="Ate os cadarços antes de correr."/>
  </rule>

  <rule id="porem-sem-acento" name="“Porém” sem acento" priority="3">
    <pattern>[ 'porem'!prev(ADP)!prev('eles|elas|vocês|se|não|nos|me|lhe')!next('fim|termo|ordem|ovos') ]</pattern>
    <except>(ADP) (DET)? (NOUN|PRON Plur) [ 'porem' ] ( "em" | (DET) )</except>
    <message>A conjunção “porém” tem acento.</message>
    <explanation>As oxítonas terminadas em “em” levam acento. Sem ele, “porem” é forma do verbo pôr: “para eles porem a mesa”.</explanation>
    <suggest>porém</suggest>
    <example wrong="O quarto é pequeno, [porem] claro." right="O quarto é pequeno, porém claro."/>
    <example fine="Pedi para eles porem a mesa."/>
  </rule>

  <rule id="ai-sem-acento" name="“Aí” e “daí” sem acento" priority="3">
    <case>
      <pattern>[ 'ai'(lower)!prev('um|o|nenhum|ai|ui|“|"')!next('!|ai|meu|de|-') ]</pattern>
      <pattern>^ [ 'ai'(!upper) ] 'sim|está|estão|vem|vai|eu|ele|ela|você|nós|a|o|é|fica|começa|entra'</pattern>
      <suggest>aí</suggest>
    </case>
    <case>
      <pattern>[ 'dai'(lower whole)!next('graças|glória|louvores|esmola|a|o|de') ]</pattern>
      <pattern>[ 'dai'(lower)prev('partir|e|sair|saia|sai') ]</pattern>
      <pattern>[ 'dai' ] 'a' 'importância|necessidade|pouco|razão'</pattern>
      <suggest>daí</suggest>
    </case>
    <except>'ai' ',' [ 'ai' ]</except>
    <except>(PUNCT) [ 'ai' ] ( ',' | 'que' )</except>
    <message>O advérbio “$fix” tem acento.</message>
    <explanation>O “i” tônico que forma sílaba sozinho leva acento, como em “aí” e “daí”. Sem ele, “ai” é um grito de dor, e “dai”, forma do verbo dar.</explanation>
    <example wrong="Deixe a caixa por [ai]." right="Deixe a caixa por aí."/>
    <example wrong="A partir [dai], tudo mudou." right="A partir daí, tudo mudou."/>
    <example fine="Ai, que frio!"/>
  </rule>

  <rule id="la-sem-acento" name="“Lá”, “cá” e “tá” sem acento" priority="3">
    <case>
      <pattern>'pra' [ 'la'(lower whole) ]</pattern>
      <pattern>[ 'la'(lower whole)prev('por|para|até|sei|ali|estar|está|estava|estou|foi|fui|ir|vai|vou|vamos|chegar|chegou|chegando|mora|moro')!next(capital) ]</pattern>
      <pattern>[ 'la'(lower whole) ] 'fora|dentro|atrás|embaixo|longe|em|no|na'</pattern>
      <pattern>[ 'la'(lower whole)prev('de') ] (PUNCT)</pattern>
      <suggest>lá</suggest>
    </case>
    <case>
      <pattern>'para|pra|vem|venha' [ 'ca'(lower) ]</pattern>
      <suggest>cá</suggest>
    </case>
    <case>
      <pattern>[ 'ta'(lower whole) ] (lower)</pattern>
      <suggest>tá</suggest>
    </case>
    <message>A palavra “$fix” tem acento.</message>
    <explanation>Os monossílabos tônicos terminados em “a” levam acento. Sem ele, “la” é o pronome que se liga ao verbo, como em “vê-la”.</explanation>
    <example wrong="Está frio [la] fora." right="Está frio lá fora."/>
    <example fine="Quero vê-la em breve."/>
  </rule>

  <rule id="que-com-acento" name="“Que” e “quê”" priority="1">
    <case>
      <pattern>[ 'que'prev("o|de|para|pra|com|em|a|sem") ] '?|!|.' $</pattern>
      <pattern>[ 'que'prev('um') ] "de" (NOUN|ADJ)</pattern>
      <message>No fim da frase ou como substantivo, “quê” tem acento.</message>
      <suggest>quê</suggest>
    </case>
    <case>
      <pattern>[ 'quê'!prev("um|o|por|certo|algum|seu|sem|pra|para") ] (!PUNCT !CCONJ)</pattern>
      <pattern>[ 'quê'prev("o|pra|para") ] (VERB|AUX|PRON)</pattern>
      <pattern>{fazer} 'com' [ 'quê' ] ','</pattern>
      <message>No meio da frase, “que” não tem acento.</message>
      <suggest>que</suggest>
    </case>
    <except>[ 'que' ] '.' '.'</except>
    <explanation>“Quê” só leva acento quando é tônico: no fim da frase ou como substantivo, em “um quê de mistério”. Nos outros casos, escreve-se “que”.</explanation>
    <example wrong="Você está rindo de [que]?" right="Você está rindo de quê?"/>
    <example wrong="Acho [quê] vai chover." right="Acho que vai chover."/>
    <example fine="A casa tem um quê de fazenda."/>
  </rule>

  <rule id="por-verbo" name="“Por” e “pôr”" priority="3">
    <case>
      <pattern>[ 'por'(whole) ] ( 'em' 'prática|risco|xeque|dúvida|perigo|ordem|dia|causa|evidência|marcha|funcionamento|pauta|jogo|circulação|questão|discussão' | 'à' 'prova|venda|disposição' | 'de' 'lado|molho|castigo' )</pattern>
      <pattern>[ 'por'(whole) ] 'fim|termo' "a"(ADP)</pattern>
      <pattern>[ 'por'(whole)prev("de|para|a|sem") ] 'fim|limites|ordem'</pattern>
      <pattern>[ 'por'(whole)prev({poder|dever|querer|precisar|conseguir|tentar|pretender}(VERB|AUX)) ] 'fim' "a"</pattern>
      <pattern>[ 'por'(whole)prev({poder|querer|conseguir|tentar|pretender}(VERB|AUX)) ] 'o|a|os|as'!next(Inf)</pattern>
      <pattern>[ 'por'(whole)prev('vou|vamos|vai|de|para|sem') ] 'o|a|os|as' (NOUN)</pattern>
      <pattern>{ter} 'que|de' [ 'por'(whole)!next('exemplo|isso|enquanto|vezes|força|si|lei|um|favor|trás|causa|meio|mais') ]</pattern>
      <pattern>[ 'por'(whole) ] "do" 'sol'</pattern>
      <pattern>({ir|poder|dever|querer|precisar|tentar} VERB|AUX) 'se|me|nos'(whole) [ 'por'(whole) ] "a|em|de"</pattern>
      <message>O verbo “pôr” tem acento.</message>
      <suggest>pôr</suggest>
    </case>
    <case>
      <pattern>[ 'pôr'(whole) ] ( 'exemplo|causa|favor|enquanto|meio|cento|volta|acaso|último|vezes' | 'isso' ',' | 'parte' "de" )</pattern>
      <pattern>[ 'pôr'(whole)prev(VERB Part)!prev({querer|conseguir|tentar|poder|mandar|decidir|resolver|prometer|procurar|pretender|ir|vir|dever|saber|precisar|preferir|ousar}) ]</pattern>
      <pattern>^ [ 'pôr' ] 'isso|fim' ','</pattern>
      <message>A preposição “por” não tem acento.</message>
      <suggest>por</suggest>
    </case>
    <except>^ 'e|mas'? [ 'por' ] 'fim'</except>
    <except>(PUNCT|CCONJ) [ 'por' ] 'fim' "a"</except>
    <explanation>O verbo “pôr”, que significa “colocar”, leva acento para se distinguir da preposição “por”. Esse acento foi mantido pelo acordo ortográfico.</explanation>
    <example wrong="É hora de [por] em prática o plano." right="É hora de pôr em prática o plano."/>
    <example wrong="O jogo foi adiado [pôr] causa da chuva." right="O jogo foi adiado por causa da chuva."/>
    <example fine="Chegou por fim o dia da prova."/>
  </rule>

  <rule id="pode-passado" name="“Pode” e “pôde”" priority="1">
    <pattern>'ontem|anteontem' (!PUNCT !VERB !AUX !SCONJ !CCONJ){0,3} [ 'pode' ] (Inf !'ter|ser|estar|haver')</pattern>
    <pattern>[ 'pode' ] (Inf !'ter|ser|estar|haver') (!PUNCT !VERB !AUX !'de'){0,3} ( 'ontem|anteontem' | "em" 'a|o' 'semana|mês|ano' 'passada|passado' )</pattern>
    <pattern>'não' [ 'pode' ] (Inf !'ter|ser|haver') (!PUNCT !VERB !AUX){0,3} ','? 'porque|pois' (VERB|AUX Tense=Imp Mood=Ind)</pattern>
    <except>"de" 'ontem|anteontem' _{0,3} [ 'pode' ]</except>
    <except>(VERB|AUX) _{0,4} 'ontem|anteontem' _{0,3} [ 'pode' ]</except>
    <message>No passado, escreve-se “pôde”, com acento.</message>
    <explanation>“Pôde” é passado, e “pode” é presente. O acento que os distingue foi mantido pelo acordo ortográfico.</explanation>
    <suggest>pôde</suggest>
    <example wrong="Ontem ela não [pode] sair." right="Ontem ela não pôde sair."/>
    <example fine="A chuva de ontem pode atrasar a obra."/>
  </rule>

  <rule id="eu-sai" name="“Eu saí”, “eu caí”" priority="3">
    <pattern>'eu'(!prev('e|que|como|quanto')) 'não|já|só|nunca|quase'? 'me'? [ v:'sai|cai|trai|atrai|distrai|conclui|inclui|exclui|contribui|substitui|distribui|diminui' ]</pattern>
    <message>Na primeira pessoa do passado, o verbo tem acento: “$fix”.</message>
    <explanation>Em “eu saí” e “eu concluí”, o “i” forma sílaba sozinho e leva acento. Sem acento, a forma é a da terceira pessoa do presente: “ele sai”.</explanation>
    <suggest>$v(Mood=Ind Tense=Past 1 Sing)</suggest>
    <example wrong="Ontem eu [cai] da escada." right="Ontem eu caí da escada."/>
    <example fine="Quem corre mais que eu cai primeiro."/>
  </rule>

  <rule id="avo-sem-acento" name="“Avô” e “avó”" priority="3">
    <case>
      <pattern>'minha|sua|nossa|tua' [ 'avo' ]</pattern>
      <suggest>avó</suggest>
    </case>
    <case>
      <pattern>'meu|seu|nosso|teu' [ 'avo' ]</pattern>
      <suggest>avô</suggest>
    </case>
    <case>
      <pattern>'meus|seus|nossos|teus|minhas|suas|nossas' [ 'avos' ]</pattern>
      <suggest>avós</suggest>
    </case>
    <message>O nome do parente tem acento: “$fix”.</message>
    <explanation>Escreve-se “avô” para o homem e “avó” para a mulher. Sem acento, “avos” é a palavra das frações: “três doze avos”.</explanation>
    <example wrong="Minha [avo] mora em Sobral." right="Minha avó mora em Sobral."/>
    <example fine="Meus avós moram em Sobral."/>
  </rule>

  <rule id="verbo-em-ui" name="“Possuí” no lugar de “possui”" priority="3">
    <pattern>s:(nsubj NOUN|PROPN|PRON Sing !1 !'que') 'não|já|ainda|também|só'? 'se'? [ v:("*uí" can(VERB Past 1)) ]</pattern>
    <pattern>'ele|ela|você|isso|quem|se' 'não|já|ainda|também|só'? [ v:("*uí|*aí" can(VERB Past 1)) ]</pattern>
    <except>( ^ | 'e|mas|,' ) 'se' [ _ ]</except>
    <except>(ADP) _ 'não|já|ainda|também|só'? [ _ ]</except>
    <message>Na terceira pessoa, o verbo não tem acento: “$fix”.</message>
    <explanation>“Possuí” e “saí”, com acento, são da primeira pessoa do passado: “eu saí”. No presente, com “ele” ou “ela”, escreve-se “possui” e “sai”.</explanation>
    <suggest>$v(Mood=Ind Tense=Pres 3 Sing)</suggest>
    <example wrong="O preço já [incluí] o café." right="O preço já inclui o café."/>
    <example fine="Ontem concluí o curso."/>
  </rule>

  <rule id="de-verbo" name="“De” no lugar de “dê”" priority="3">
    <pattern>'lhe|lhes|me|te'(whole) [ 'de'(whole) ]</pattern>
    <pattern>[ 'de'(whole)prev('não|talvez') ] 'certo|errado' '.|,|!'</pattern>
    <pattern>'que|talvez|caso' 'tudo|isso|isto|ele|ela|você|não|se|nos'{0,2} [ 'de'(whole) ] 'certo|errado|conta|valor|atenção|importância|prioridade|destaque|início|origem|apoio|suporte'(!'certo') ( "a" | 'para' )</pattern>
    <pattern>'que' (DET) (NOUN) 'não'? [ 'de'(whole) ] 'valor|atenção|importância|prioridade|destaque' "a|para"!later(Fin)</pattern>
    <pattern>'que|talvez|caso' 'eu|ele|ela|você' 'não'? [ 'de'(whole !later(Fin)) ] ( 'um|uma' (NOUN) | 'notícias|resposta|aulas|conta|atenção' )</pattern>
    <pattern>^ 'não|nunca' [ 'de'(whole !later(Fin)) ] 'atenção|ouvidos|importância|bola|dinheiro|esmola|comida' "a|para"</pattern>
    <pattern>'que' 'tudo|isso|isto' 'não'? [ 'de'(whole) ] 'certo|errado'!next(NOUN)</pattern>
    <except>"do|mais|menos|melhor|pior|maior|menor" (ADJ|ADV)? 'que' _{1,2} [ 'de' ]</except>
    <except>'algo|nada|há|havia|tem|tinha|fez|fiz|que|conceito|noção|noções|ideia|coisa|chamar|houve|deu' [ 'de' ] 'certo|errado'</except>
    <except>(VERB|NOUN|ADJ|CCONJ|PUNCT) [ 'de' ] 'certo|errado'</except>
    <message>A forma do verbo dar tem acento: “dê”.</message>
    <explanation>“Dê” é o verbo dar no subjuntivo ou no imperativo: “espero que dê certo”. Sem acento, “de” é preposição.</explanation>
    <suggest>dê</suggest>
    <example wrong="Tomara que tudo [de] certo." right="Tomara que tudo dê certo."/>
    <example wrong="Por favor, me [de] um minuto." right="Por favor, me dê um minuto."/>
    <example fine="Não há nada de errado."/>
  </rule>
</rules>
