<?xml version="1.0" encoding="UTF-8"?>
<!-- The preposition that a verb, a noun or an adjective calls for. -->
<rules version="1" category="regencia">

  <list name="espetaculos">
    filme, vídeo, programa, jogo, espetáculo, show, concerto, documentário, seriado, episódio, capítulo
    desenho, jornal, telejornal, noticiário, debate, discurso, desfile, evento, campeonato, treino
    julgamento, clipe, trailer, comercial, culto, curso, seminário, ensaio, esporte, futebol, horário
    desastre, acidente, crescimento, aumento, surgimento, nascimento, fim, final, duelo, clássico, canal
    novela, peça, aula, palestra, partida, luta, cena, série, missa, apresentação, sessão, reportagem
    entrevista, corrida, competição, cerimônia, comédia, ópera, propaganda, programação, conferência
  </list>

  <rule id="regencia-falta-a" name="Falta da preposição “a”" priority="1">
    <case>
      <pattern>w:'devido|graças'(!prev(DET|ADP|AUX|{dar|render}) ) [ d:(DET whole !'a|as|aquele|aquela|aqueles|aquelas' !/^á/) ]</pattern>
      <pattern>w:'devido|graças'(prev({ser})) [ d:'o|os|um|uma|esse|essa|este|esta|seu|sua' ]</pattern>
      <pattern>w:'devido'(!prev(DET|ADP|AUX|NOUN)) [ d:(NOUN|PRON whole !Rel !'a|as|aquilo|processo|respeito|valor|cuidado' !/^á/ !Prs) ]</pattern>
      <pattern>w:"em relação|com relação|em direção|diz respeito|dizem respeito|que tange|que concerne|no tocante" [ d:(DET|PRON whole !'se|a|as|aquele|aquela|aqueles|aquelas|aquilo' !/^á/ !Rel) ]</pattern>
      <pattern>w:{obedecer|desobedecer|aderir|equivaler|aludir}(VERB !Part) [ d:'o|os|um|uma|esse|essa|esses|essas|este|esta|estes|estas|seu|seus'(DET !head(nsubj|'@unidades-de-tempo'|'vez')) ]</pattern>
      <pattern>w:{assistir}(VERB !Part) [ d:(DET whole !'a|as|aquele|aquela|aqueles|aquelas' !/^á/ head({@espetaculos})) ]</pattern>
      <pattern>w:{assistir}(VERB !Part !earlier('que')) [ d:(NOUN Plur {@espetaculos}) ]</pattern>
      <pattern>w:{assistir}(VERB !Part) [ d:'algo|isso|isto' ]</pattern>
      <pattern>w:{caber}(VERB) [ d:'o|os' ] (NOUN) (!VERB|PUNCT){0,3} (VERB Inf !prev(ADP))</pattern>
      <pattern>'se|me|nos' w:{referir|assemelhar|opor|apegar|ater|sobrepor}(VERB) [ d:'o|os|um|uma|esse|essa|esses|essas'(DET !head(nsubj) !earlier('que|qual|quais|quem')) ]</pattern>
      <pattern>w:can({referir|assemelhar|opor|apegar|ater}) "se|me|nos"(attached) [ d:'o|os|um|uma|esse|essa|esses|essas'(DET) ]</pattern>
      <pattern>{ter} w:'acesso' [ d:'o|os'(DET !head(nsubj|'@unidades-de-tempo')) ]</pattern>
      <pattern>w:"daqui|dali" [ d:'um|uma|uns|umas|alguns|algumas|poucos|poucas|dois|duas|três|quatro|cinco|seis|sete|oito|nove|dez|quinze|vinte|trinta|cem' ] (NUM)? '@unidades-de-tempo'</pattern>
      <pattern>w:"daqui|dali" [ d:/^\d+$/ ] '@unidades-de-tempo'</pattern>
      <pattern>w:"daqui" [ d:'pouco'(!next(ADJ|ADV|VERB|NOUN)) ]</pattern>
      <pattern>w:{começar|passar|tender|aprender}(VERB !Part !prev(DET)) [ d:(VERB|AUX Inf only(VERB|AUX) xcomp) ]</pattern>
    </case>
    <except>(NOUN) 'devido' [ 'este|esta|esse|essa' ] '@unidades-de-tempo'</except>
    <except>{sair|partir|ir|tirar|mudar} "daqui|dali" [ _ ]</except>
    <message>Depois de “$w” falta a preposição “a”: “$fix”.</message>
    <explanation>Algumas palavras só se ligam ao complemento por meio da preposição “a”: devido a, obedecer a, assistir a (no sentido de ver), daqui a. Junto do artigo “o”, ela forma “ao”.</explanation>
    <suggest>a $d</suggest>
    <example wrong="O voo atrasou devido [o] nevoeiro." right="O voo atrasou devido ao nevoeiro."/>
    <example wrong="Ontem assistimos [um] filme antigo." right="Ontem assistimos a um filme antigo."/>
    <example wrong="O motorista não obedeceu [o] sinal." right="O motorista não obedeceu ao sinal."/>
    <example wrong="Volto daqui [dois] dias." right="Volto daqui a dois dias."/>
    <example fine="O médico assistiu o ferido."/>
    <example fine="Pagou o valor devido esta semana."/>
  </rule>

  <!-- A word, and the preposition that it takes instead of the one in the table's name. -->
  <table name="verbos-nao-com">
    habituar | a
    aderir | a
    equivaler | a
    assemelhar | a
    adequar | a
    opor | a
    divergir | de
    discordar | de
    diferir | de
    zelar | por
    desacostumar | de
  </table>
  <table name="verbos-nao-em">
    aderir | a
    obedecer | a
    submeter | a
    ater | a
    apegar | a
    candidatar | a
  </table>
  <table name="verbos-nao-de">
    consistir | em
    ansiar | por
    simpatizar | com
    antipatizar | com
    hesitar | em
    insistir | em
  </table>

  <rule id="regencia-verbal" name="Preposição trocada depois de verbo" priority="1">
    <case>
      <pattern>w:{@verbos-nao-com}(VERB|ADJ) (PRON attached)? [ "com" ] (DET|PRON|PROPN !'um|uma|muita|muito|toda|todo|mais|tanta|tanto' !attached)</pattern>
      <pattern>w:{@verbos-nao-com}(VERB|ADJ {habituar}) (PRON attached)? [ "com" ] (NOUN|VERB|DET !'facilidade|dificuldade|rapidez|esforço|calma|paciência' !next('facilidade|dificuldade|rapidez|esforço|calma|paciência'))</pattern>
      <pattern>w:{@verbos-nao-em}(VERB !Part) (PRON attached)? [ "em" ] (DET Def)</pattern>
      <pattern>w:{@verbos-nao-de}(VERB) [ "de" ] (DET|VERB|PRON|NUM !'que')</pattern>
      <suggest>$w.2</suggest>
    </case>
    <except>[ "em|com|de" ] (DET){0,2} '@unidades-de-tempo|@dias-da-semana|início|começo|fim|final|passado|futuro|momento|passar|hora|vez|último|última|próximo|próxima|primeiro|primeira|intuito|objetivo|ajuda|forma|maneira|modo|jeito|mesmo|mesma|maior|prática|verdade|caso|manhã|tarde'</except>
    <except>[ "em" ] (DET) (PROPN)</except>
    <except>"de" (DET|PRON|NOUN){1,3} {discordar|divergir} [ "com" ]</except>
    <message>“$w” pede a preposição “$w.2”.</message>
    <explanation>Cada verbo escolhe a preposição que o liga ao complemento, e na escrita formal ela nem sempre é a da fala. Habituar-se e aderir pedem “a”; discordar, “de”; consistir, “em”.</explanation>
    <example wrong="Ela se habituou [com o] frio." right="Ela se habituou ao frio."/>
    <example wrong="Discordo [com essa] decisão." right="Discordo dessa decisão."/>
    <example fine="Ela se habituou com o tempo."/>
    <example fine="Discordo com veemência."/>
  </rule>

  <table name="nomes-nao-a">
    valorização | de
    desvalorização | de
    preservação | de
    conservação | de
    capacidade | de
    incapacidade | de
    medo | de
    receio | de
    desconhecimento | de
    descumprimento | de
    cumprimento | de
    erradicação | de
    diminuição | de
    banalização | de
    legalização | de
    descaso | com
    preocupação | com
    compatível | com
    incompatível | com
    condizente | com
    coerente | com
    interessado | em
    interessada | em
    inserido | em
    inserida | em
    influente | em
    residente | em
    domiciliado | em
    domiciliada | em
    sito | em
    sita | em
  </table>
  <table name="nomes-nao-de">
    inerente | a
    alheio | a
    avesso | a
    propenso | a
    imune | a
    nocivo | a
    prejudicial | a
    ansioso | por
  </table>
  <table name="nomes-nao-com">
    alheio | a
    inerente | a
    idêntico | a
    equivalente | a
    análogo | a
    semelhante | a
    habituado | a
    aversão | a
    obediência | a
    desobediência | a
    alusão | a
  </table>
  <table name="nomes-nao-em">
    apto | a
    propenso | a
    imune | a
    adesão | a
    alusão | a
    obediência | a
    capacidade | de
    incapacidade | de
  </table>

  <rule id="regencia-nominal" name="Preposição trocada depois de nome" priority="1">
    <case>
      <pattern>w:{@nomes-nao-a}(NOUN|ADJ) [ "a"(!whole) ] (DET) (NOUN lower !'@locucoes-adverbiais' !'@locucoes-com-crase' !'longo|redor|lado|contrário|ponto|máximo|mínimo|final|fim|vivo|invés|ano|mês|dia|ar|volante|mesmo|nível|custo|menos|todo|meio-dia')</pattern>
      <pattern>w:{@nomes-nao-de}(ADJ prev(AUX)) [ "de" ] (DET Def) (NOUN !'ponto|jeito|modo|forma|maneira')</pattern>
      <pattern>w:{@nomes-nao-com}(NOUN|ADJ) [ "com" ] (DET Def) (NOUN|PRON !'tempo|passar|objetivo|intuito|ajuda|uso')</pattern>
      <pattern>w:{@nomes-nao-em}(NOUN|ADJ) [ "em" ] (VERB Inf)</pattern>
      <suggest>$w.2</suggest>
    </case>
    <!-- The "a" belongs to an earlier word: "causar medo ao vizinho", "da preservação ao uso". -->
    <except>{@verbos-com-objeto-e-a|meter|fazer|gerar|provocar|manifestar|demonstrar|expressar|levar|dever|preferir|mostrar}(VERB) (!VERB|PUNCT){1,4} [ "a" ]</except>
    <except>"de" (DET)? (NOUN) [ "a" ]</except>
    <except>{cumprimento}(prev('em')|Plur|prev('um|meu|nosso|seu')) [ "a" ]</except>
    <message>“$w” pede a preposição “$w.2”.</message>
    <explanation>Substantivos e adjetivos também escolhem a preposição do seu complemento. Diz-se valorização de, compatível com, residente em, alheio a.</explanation>
    <example wrong="A escola defende a valorização [ao] professor." right="A escola defende a valorização do professor."/>
    <example wrong="O cabo não é compatível [ao] aparelho." right="O cabo não é compatível com o aparelho."/>
    <example fine="O imóvel teve boa valorização ao longo do ano."/>
    <example fine="O cão causa medo ao carteiro."/>
  </rule>

  <rule id="regencia-sem-preposicao" name="Preposição depois de verbo que não a pede" priority="1">
    <pattern>w:{namorar}(VERB) [ p:'com' ] (PROPN|PRON|DET !'o|a|muita|muito')</pattern>
    <pattern>w:{namorar}(VERB) [ p:"com" ] 'o|a'!next('consentimento|permissão|autorização|intenção|objetivo|aprovação|luz|porta|ideia')</pattern>
    <pattern>w:{acarretar|ocasionar}(VERB !Part) [ p:"em" ] (!PROPN|NUM !'@meses')</pattern>
    <pattern>w:{implicar}(VERB !Part !prev('se|o|a|os|as')) (ADV)? [ p:"em" ] (!PROPN|NUM !'@meses')</pattern>
    <pattern>w:{evitar|conseguir|tentar|pretender|dever}(VERB !Part !prev(DET|ADJ|ADP) !can(NOUN)) [ p:'de' ] (VERB|AUX Inf)</pattern>
    <pattern>w:{necessitar}(VERB !Part) [ p:'em' ] (VERB|AUX Inf)</pattern>
    <pattern>w:{utilizar}(VERB !Part !earlier('se|me|nos') !child(obj) !earlier('que')) [ p:"de" ] (DET|NOUN !'forma|maneira|modo|novo|fato|graça' !next('forma|maneira|modo|mesma|melhor'))</pattern>
    <pattern>w:{honrar|comprometer|minimizar|prejudicar}(VERB !Part !earlier('se|me|nos|te') !child(obj) !next(PRON)) [ p:'com' ] (DET Def|Poss|Dem)</pattern>
    <pattern>w:{atingir|prejudicar|afetar|beneficiar|favorecer|respeitar|desrespeitar|combater|cumprimentar|visitar|convidar|abraçar|consultar|orientar|auxiliar}(VERB !Part !prev(PRON) !child(obj) !can(NOUN)) [ p:"a"(!whole) ] "o|os" (NOUN !'longo|redor|lado|contrário|ponto|máximo|mínimo|final|fim|vivo|invés|ano|mês|dia|poucos|mesmo|menos|todo|meio-dia|domingos|sábados|montes|extremo|pé|acaso|amanhecer|anoitecer|entardecer|vento|sol|ar')</pattern>
    <except>{acarretar|ocasionar} [ "em" ] (DET)? (NOUN|PRON) (DET !attached)</except>
    <except>[ "em" ] (DET) 'maioria|verdade|prática|futuro|final|fim|caso|máximo|mínimo|entanto'(!prev(prev(prev({implicar}))))</except>
    <message>“$w” liga-se ao complemento sem a preposição “$p”.</message>
    <explanation>Alguns verbos que na fala ganham uma preposição são transitivos diretos na escrita formal. Namora-se alguém, evita-se fazer algo, e uma coisa implica ou acarreta outra.</explanation>
    <suggest></suggest>
    <example wrong="Pedro [namora com] Luísa desde maio." right="Pedro namora Luísa desde maio."/>
    <example wrong="O atraso implica [na] perda da vaga." right="O atraso implica a perda da vaga."/>
    <example wrong="[Evite de] sair à noite." right="Evite sair à noite."/>
    <example fine="Ele vive implicando com o irmão."/>
    <example fine="Os dois namoram com a permissão dos pais."/>
  </rule>

  <rule id="verbo-nao-pronominal" name="Pronome em verbo que não o leva" priority="1">
    <case>
      <pattern>[ 'se|me|nos'(PRON) v:{simpatizar|antipatizar|sobressair|confraternizar}(VERB) ]</pattern>
      <pattern>(NOUN|ADJ|PROPN|'ele|ela|eles|elas') 'não'? [ 'se'(PRON) v:{diferir|divergir|proliferar|resultar|decorrer|consistir}(VERB Fin child(nsubj early)) ]</pattern>
      <pattern>[ v:{simpatizar|antipatizar|sobressair|confraternizar}(VERB) "se|me|nos"(attached) ]</pattern>
    </case>
    <message>“$v” não é verbo pronominal: dispensa o pronome.</message>
    <explanation>Alguns verbos ganham um pronome por influência de outros de sentido parecido, como “destacar-se” e “identificar-se”. Simpatizar, sobressair, confraternizar e proliferar não o levam.</explanation>
    <suggest>$v</suggest>
    <example wrong="Não [me simpatizo] com ele." right="Não simpatizo com ele."/>
    <example fine="Ele se identifica com o time."/>
  </rule>

  <rule id="verbo-pronominal" name="Verbo pronominal sem o pronome" priority="1">
    <case>
      <pattern>(NOUN|PROPN|'ele|ela|eles|elas|você|vocês|não|que') [ v:{suicidar|arrepender|queixar|apoderar|atrever|abster|esforçar}(VERB Fin 3 only(VERB) whole !earlier('se')) ]</pattern>
      <suggest>se $v</suggest>
    </case>
    <case>
      <pattern>'eu|não' [ v:{arrepender|queixar|apoderar|atrever|abster|esforçar}(VERB Fin 1 Sing only(VERB) whole !earlier('me')) ]</pattern>
      <suggest>me $v</suggest>
    </case>
    <message>“$v” pede o pronome: “$fix”.</message>
    <explanation>Alguns verbos só se conjugam com o pronome: arrepender-se, queixar-se, suicidar-se. A fala às vezes o omite, mas a escrita formal não.</explanation>
    <example wrong="Ele [arrependeu] da compra." right="Ele se arrependeu da compra."/>
    <example fine="Ele arrependeu-se da compra."/>
  </rule>

  <rule id="esquecer-de" name="“Esquecer de” e “lembrar de” sem o pronome" level="style">
    <case>
      <pattern>(Nom|NOUN|PROPN|'não') [ v:{esquecer|lembrar}(VERB Fin 3 whole !earlier('se|me|nos|te|lhe')) ] "de"</pattern>
      <suggest>se $v</suggest>
    </case>
    <case>
      <pattern>'eu|não' [ v:{esquecer|lembrar}(VERB Fin 1 Sing whole !earlier('me')) ] "de"</pattern>
      <suggest>me $v</suggest>
    </case>
    <message>Com a preposição “de”, a escrita formal prefere “$fix”.</message>
    <explanation>Esquece-se algo, sem preposição, ou a pessoa se esquece de algo, com o pronome. A mistura das duas formas é comum na fala.</explanation>
    <example wrong="Eu [esqueci] do guarda-chuva." right="Eu me esqueci do guarda-chuva."/>
    <example fine="Eu esqueci o guarda-chuva."/>
  </rule>

  <rule id="usufruir-de" name="“Usufruir” e “desfrutar” sem preposição" default="false">
    <pattern>w:{usufruir|desfrutar}(VERB) [ "de" ] !'forma|maneira|modo|graça|novo'</pattern>
    <message>Na tradição mais estrita, “$w” não leva a preposição “de”.</message>
    <explanation>As gramáticas antigas só admitem usufruir e desfrutar algo. Os dicionários atuais aceitam também a construção com “de”.</explanation>
    <suggest></suggest>
    <example wrong="Os sócios usufruem [da] piscina." right="Os sócios usufruem a piscina."/>
    <example fine="Todos usufruem de graça."/>
  </rule>

  <rule id="visar-a" name="“Visar a”, no sentido de ter em vista" default="false">
    <pattern>w:{visar}(VERB !Part) [ d:'o|os|a|as|um|uma'(DET !head({cheque|passaporte|documento|alvo})) ]</pattern>
    <message>No sentido de ter em vista, “$w” pede tradicionalmente a preposição “a”.</message>
    <explanation>A tradição distingue visar algo (mirar, pôr o visto) de visar a algo (ter como objetivo). Os dicionários atuais aceitam as duas formas neste último sentido.</explanation>
    <suggest>a $d</suggest>
    <example wrong="A empresa visa [o] lucro." right="A empresa visa ao lucro."/>
    <example fine="O gerente visou o cheque."/>
  </rule>

  <rule id="preferir-a" name="Preferir uma coisa a outra" priority="1">
    <case>
      <pattern>w:{preferir}(VERB) (!PUNCT !Fin !SCONJ !'que|mais|menos|melhor|melhores|pior|maior|menor|maiores|menores|antes'){1,9} [ "do que" ] !(Fin)</pattern>
      <pattern>w:'preferível|preferíveis' (!PUNCT !Fin !SCONJ !'que|mais|menos|melhor|pior|maior|menor'){0,9} [ "do que" ] !(Fin)</pattern>
      <pattern>w:{preferir}(VERB) (VERB Inf) (!PUNCT !VERB !SCONJ !'que|mais|menos|melhor|pior|maior|menor|ter' !"de"){0,3} [ 'que' ] (VERB Inf)</pattern>
      <suggest>a</suggest>
    </case>
    <case>
      <pattern>w:{preferir}(VERB) [ ('muito'? 'mais'|'antes'|'mil' 'vezes') x:(!PUNCT !Fin !SCONJ !'que|mais|menos'){1,7} "do que" ] !(Fin)</pattern>
      <suggest>$x a</suggest>
    </case>
    <except>{gostar|falar|precisar|cuidar|saber|lembrar|esquecer|fugir|tratar|duvidar|desistir} [ "do que" ] (PRON|ADV|DET|NOUN){1,2} (Fin)</except>
    <message>“$w” pede a preposição “a”, e não “do que”.</message>
    <explanation>Prefere-se uma coisa a outra. O verbo já traz a ideia de comparação, e por isso dispensa “mais”, “antes” e “do que”.</explanation>
    <example wrong="Prefiro chá [do que] café." right="Prefiro chá a café."/>
    <example wrong="Ela prefere o campo [do que a] cidade." right="Ela prefere o campo à cidade."/>
    <example wrong="Prefiro [mais ler do que] escrever." right="Prefiro ler a escrever."/>
    <example fine="Prefiro um carro mais novo do que o seu."/>
  </rule>

  <list name="destinos" shared="true">
    casa, escola, faculdade, universidade, cinema, teatro, shopping, mercado, supermercado, banco, médico
    dentista, hospital, praia, festa, igreja, missa, parque, clube, academia, padaria, farmácia, feira
    banheiro, restaurante, bar, loja, cidade, país, aeroporto, rodoviária, estação, hotel, escritório
    trabalho, local, lugar, destino, estádio, museu, biblioteca, delegacia, show, aula, reunião, colégio
    conclusão, acordo, consenso, ponto, topo, praça, sítio, fazenda, posto, salão, casamento, velório
    rua, urna, piscina, roça, lanchonete, prefeitura, oficina, sorveteria, balada, capital
  </list>

  <rule id="chegar-a" name="Chegar a, ir a" priority="1">
    <pattern>w:{chegar|comparecer|retornar}(VERB !Part) [ "em" ] (DET)? '@destinos'(!'casa|ponto')</pattern>
    <pattern>w:{chegar}(VERB !Part) [ "em" ] (DET) 'casa|ponto'</pattern>
    <pattern>w:{chegar|comparecer|retornar}(VERB !Part) [ "em" ] (DET)? '@lugares-com-artigo|@lugares-sem-artigo|brasil|rio'(capital !'natal')</pattern>
    <pattern>'eu|ele|ela|nós|eles|elas|você|vocês|gente' (ADV)? w:'foi|foram' [ "em" ] (DET) '@destinos'(!'ponto|lugar|conclusão|trabalho|topo|acordo' !next('que'))</pattern>
    <pattern>w:'ir|vou|vai|vamos|vão|ia|iam|íamos|irei|irá|iremos|irão|iria|indo|vá|fui|fomos' [ "em" ] (DET) '@destinos'(!'ponto|lugar|conclusão|trabalho|topo|acordo')</pattern>
    <message>Para indicar o destino, “$w” pede a preposição “a”.</message>
    <explanation>Na escrita formal, os verbos de movimento indicam o destino com “a”: chegar ao trabalho, ir à praia. A preposição “em” indica o lugar onde já se está, ou o meio de transporte.</explanation>
    <suggest>a</suggest>
    <example wrong="Chegamos [no] aeroporto cedo." right="Chegamos ao aeroporto cedo."/>
    <example wrong="Amanhã vou [na] praia." right="Amanhã vou à praia."/>
    <example fine="Chegamos no último ônibus."/>
  </rule>

  <list name="nomes-com-de-que">
    certeza, convicção, conclusão, impressão, sensação, esperança, consciência, ciência, noção, dúvida
    fato, ideia, pressuposto, premissa, hipótese, crença, medo, receio, suspeita, ilusão, garantia
    expectativa, possibilidade, vantagem, desvantagem, prova, sinal, indício, opinião, tese, percepção
  </list>

  <rule id="de-que" name="Falta de “de” antes de “que”">
    <pattern>{ter|restar|haver} (ADV|DET|ADJ){0,2} w:'certeza|convicção|impressão|sensação|esperança|esperanças|consciência|ciência|noção|dúvida|dúvidas|medo|receio|ilusão' ('absoluta|nenhuma|alguma|plena')? [ 'que'(!next(VERB|AUX) !next('se|me|nos|lhe')) ]</pattern>
    <pattern>{ter} (ADV)? 'a'? w:'certeza|impressão|sensação|convicção' [ 'que'(next(VERB|AUX|'se|me|nos|lhe')) ]</pattern>
    <pattern>{chegar} (PRON|ADV){0,2} "a"? "a" w:'conclusão' [ 'que' ]</pattern>
    <pattern>{dar|passar|causar|ficar} (PRON|ADP)? 'a' w:'impressão|sensação' [ 'que'(SCONJ) ]</pattern>
    <pattern>w:"pelo fato|ao fato|do fato|no fato|na esperança|do pressuposto|da premissa|do princípio|na hipótese|sob o argumento|sob a alegação" [ 'que'(SCONJ) ]</pattern>
    <pattern>w:'ciente|cientes|convicto|convicta|convictos|convictas|convencido|convencida|convencidos|convencidas|consciente|conscientes'(prev(AUX|ADV|PUNCT) !earlier('tão|mais|menos')) [ 'que'(SCONJ) ]</pattern>
    <pattern>'se|me|nos' w:{dar conta} [ 'que' ]</pattern>
    <pattern>w:"a fim|apesar" [ 'que' ]</pattern>
    <message>Depois de “$w” falta a preposição: “de que”.</message>
    <explanation>Quem tem certeza, tem certeza de alguma coisa. Na escrita formal a preposição continua ali quando o complemento é uma oração iniciada por “que”.</explanation>
    <suggest>de que</suggest>
    <example wrong="Tenho a impressão [que] vai chover." right="Tenho a impressão de que vai chover."/>
    <example wrong="Chegamos à conclusão [que] o plano é caro." right="Chegamos à conclusão de que o plano é caro."/>
    <example fine="É com certeza que digo isso."/>
    <example fine="A impressão que tive foi boa."/>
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

  <rule id="de-o-sujeito" name="Preposição contraída com o sujeito de um infinitivo">
    <detector>government.fused_subject</detector>
    <message>“$subject” é o sujeito de “$verb”: escreva “$fix”, sem contração.</message>
    <explanation>A preposição introduz a oração inteira, e não o seu sujeito. Por isso, na escrita formal, ela não se contrai com o artigo ou o pronome: “antes de o sol nascer”, “apesar de ele saber”.</explanation>
    <example wrong="Saímos antes [do] filme acabar." right="Saímos antes de o filme acabar."/>
    <example wrong="Apesar [dela] saber a resposta, ficou calada." right="Apesar de ela saber a resposta, ficou calada."/>
    <example fine="Depois do almoço, dormir faz bem."/>
    <example fine="É dever do síndico cuidar do prédio."/>
  </rule>

  <table name="locucoes-prepositivas">
    à medida em que | à medida que
    na medida que | na medida em que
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
    <except>[ "de acordo" ] "a" (DET) (NUM|'@locucoes-adverbiais')</except>
    <message>A locução é “$fix”.</message>
    <explanation>As locuções têm forma fixa, e a preposição faz parte dela. A troca costuma vir da mistura de duas expressões parecidas, como “à medida que” e “na medida em que”.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="O frio aumenta [à medida em que] subimos." right="O frio aumenta à medida que subimos."/>
    <example wrong="Agiu [de acordo ao] regulamento." right="Agiu de acordo com o regulamento."/>
    <example fine="Marcaram um ponto de encontro com os guias."/>
  </rule>

  <rule id="preposicao-a-mais" name="Preposição ou artigo a mais" priority="1">
    <case>
      <pattern>w:'contra|perante|após|mediante|ante|sob'(ADP !prev(DET)) [ "a"(!whole) ] "o|os"(!next('longo|todo|menos|mesmo|vivo'))</pattern>
      <pattern>w:'contra|perante|após|mediante|ante'(ADP !prev(DET)) [ 'a' ] 'esse|essa|esses|essas|este|esta|estes|estas|isso|isto|um|uma|qualquer|ele|ela|eles|elas|todos|todas|tal|tais'</pattern>
      <pattern>w:'desde' [ "de" ]</pattern>
      <pattern>w:{voltar} [ 'a' ] 'atrás'</pattern>
      <pattern>w:"em pleno" [ 'o' ]</pattern>
    </case>
    <case>
      <pattern>[ w:'pelo|pelos|pela|pelas' d:'o|os|a|as'(DET|PRON !Acc) ]</pattern>
      <suggest>por $d</suggest>
    </case>
    <message>Depois de “$w” há uma preposição ou um artigo a mais.</message>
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
