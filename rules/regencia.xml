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

  <list name="pedem-a">obedecer, desobedecer, aderir, equivaler, aludir</list>
  <list name="sem-crase">
    o, os, um, uma, esse, essa, esses, essas, este, esta, estes, estas, seu, seus
  </list>

  <rule id="regencia-falta-a" name="Falta da preposição “a”" priority="1">
    <case>
      <pattern>w:'devido|graças'(!prev(DET|ADP|AUX|{dar|render}) ) [ d:(DET whole !'a|as|aquele|aquela|aqueles|aquelas' !/^á/) ]</pattern>
      <pattern>w:'devido|graças'(prev({ser})) [ d:'o|os|um|uma|esse|essa|este|esta|seu|sua' ]</pattern>
      <pattern>w:'devido'(!prev(DET|ADP|AUX|NOUN)) [ d:(NOUN|PRON whole !Rel !'a|as|aquilo|processo|respeito|valor|cuidado' !/^á/ !Prs) ]</pattern>
      <pattern>w:"em relação|com relação|em direção|diz respeito|dizem respeito|que tange|que concerne|no tocante" [ d:(DET|PRON whole !'se|a|as|aquele|aquela|aqueles|aquelas|aquilo' !/^á/ !Rel) ]</pattern>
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
      <pattern>{ser} 'o|a|os|as' w:( {primeiro|último|único} (NOUN !can(Inf))? ) [ d:(VERB Inf only(VERB)) ]</pattern>
    </case>
    <case scope="arc">
      <pattern>w:{@pedem-a}(!Part) > (obj !early !'@unidades-de-tempo' !'vez') > [ d:'@sem-crase'(det !prev(DET|ADP)) ]</pattern>
      <pattern>w:{assistir}(!Part) > {@espetaculos}(obj|nsubj !early) > [ d:(det whole !/^[aá](s|quel.*)?$/ !prev(DET|ADP)) ]</pattern>
      <pattern>w:{aspirar}(!Part) > 'cargo|posto|poder|sucesso|trono|título|emprego'(obj) > [ d:'o|um'(det) ]</pattern>
    </case>
    <except>(NOUN) 'devido' [ 'este|esta|esse|essa' ] '@unidades-de-tempo'</except>
    <except>{sair|partir|ir|tirar|mudar} "daqui|dali" [ _ ]</except>
    <message>Depois de “$w” falta a preposição “a”: “$fix”.</message>
    <explanation>Algumas palavras só se ligam ao complemento por meio da preposição “a”: devido a, obedecer a, assistir a (no sentido de ver), daqui a. Junto do artigo “o”, ela forma “ao”.</explanation>
    <suggest>a $d</suggest>
    <example wrong="O voo atrasou devido [o] nevoeiro." right="O voo atrasou devido ao nevoeiro."/>
    <example wrong="Ontem assistimos [um] filme antigo." right="Ontem assistimos a um filme antigo."/>
    <example wrong="O motorista não obedeceu [o] sinal." right="O motorista não obedeceu ao sinal."/>
    <example wrong="Ela assistiu ontem [o] jogo." right="Ela assistiu ontem ao jogo."/>
    <example wrong="Volto daqui [dois] dias." right="Volto daqui a dois dias."/>
    <example wrong="Ele foi o último corredor [cruzar] a linha." right="Ele foi o último corredor a cruzar a linha."/>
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
    <message>Aqui “$w” pede a preposição “$w.2”.</message>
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
      <pattern>w:{@nomes-nao-em}({apto|propenso}) [ "de" ] (VERB Inf)</pattern>
      <suggest>$w.2</suggest>
    </case>
    <!-- The "a" belongs to an earlier word: "causar medo ao vizinho", "da preservação ao uso". -->
    <except>{@verbos-com-objeto-e-a|meter|fazer|gerar|provocar|manifestar|demonstrar|expressar|levar|dever|preferir|mostrar|faltar}(VERB) (!VERB|PUNCT){1,4} [ "a" ]</except>
    <except>"de" (DET)? (NOUN) [ "a" ]</except>
    <message>Aqui “$w” pede a preposição “$w.2”.</message>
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
    <pattern>w:{evitar|conseguir|tentar|pretender|dever}(VERB !Part !prev(DET|ADJ|ADP) !can(NOUN)) [ p:'de' ] (VERB|AUX Inf)</pattern>
    <pattern>w:{necessitar}(VERB !Part) [ p:'em' ] (VERB|AUX Inf)</pattern>
    <pattern>w:{utilizar}(VERB !Part !earlier('se|me|nos') !child(obj) !earlier('que')) [ p:"de" ] (DET|NOUN !'forma|maneira|modo|novo|fato|graça' !next('forma|maneira|modo|mesma|melhor'))</pattern>
    <pattern>w:{honrar|comprometer|minimizar|prejudicar}(VERB !Part !earlier('se|me|nos|te') !child(obj) !next(PRON)) [ p:'com' ] (DET Def|Poss|Dem)</pattern>
    <pattern>w:{atingir|prejudicar|afetar|beneficiar|favorecer|respeitar|desrespeitar|combater|cumprimentar|visitar|convidar|abraçar|consultar|orientar|auxiliar}(VERB !Part !prev(PRON) !child(obj) !can(NOUN)) [ p:"a"(!whole) ] "o|os" (NOUN !'longo|redor|lado|contrário|ponto|máximo|mínimo|final|fim|vivo|invés|ano|mês|dia|poucos|mesmo|menos|todo|meio-dia|domingos|sábados|montes|extremo|pé|acaso|amanhecer|anoitecer|entardecer|vento|sol|ar')</pattern>
    <except>{acarretar|ocasionar} [ "em" ] (DET)? (NOUN|PRON) (DET !attached)</except>
    <except>[ "em" ] (DET) 'maioria|verdade|prática|futuro|final|fim|caso|máximo|mínimo|entanto'</except>
    <message>O verbo “$w” liga-se ao complemento sem a preposição “$p”.</message>
    <explanation>Alguns verbos que na fala ganham uma preposição são transitivos diretos na escrita formal. Namora-se alguém, evita-se fazer algo, e uma coisa acarreta outra.</explanation>
    <suggest></suggest>
    <example wrong="Pedro [namora com] Luísa desde maio." right="Pedro namora Luísa desde maio."/>
    <example wrong="O atraso acarreta [na] perda da vaga." right="O atraso acarreta a perda da vaga."/>
    <example wrong="[Evite de] sair à noite." right="Evite sair à noite."/>
    <example fine="Os dois namoram com a permissão dos pais."/>
  </rule>

  <rule id="morar-em" name="Morar em, residir em" priority="1">
    <pattern>w:{morar|residir}(VERB) [ "a"(!whole) ] "a" 'rua|avenida|praça|travessa|alameda|estrada|rodovia'</pattern>
    <message>O verbo “$w” pede a preposição “em”: escreva “$fix”.</message>
    <explanation>“Morar” e “residir” indicam o lugar em que se está, e não um destino. Por isso pedem “em”, também diante de rua ou avenida.</explanation>
    <suggest>em</suggest>
    <example wrong="A requerente reside [à] rua do Porto." right="A requerente reside na rua do Porto."/>
    <example fine="A requerente mora à beira do rio."/>
  </rule>

  <rule id="verbo-nao-pronominal" name="Pronome em verbo que não o leva" priority="1">
    <case>
      <pattern>[ 'se|me|nos'(PRON) v:{simpatizar|antipatizar|confraternizar}(VERB) ]</pattern>
      <pattern>[ 'se'(PRON !first) v:{diferir|divergir|proliferar|resultar|decorrer|consistir}(VERB Fin child(nsubj early)) ]</pattern>
      <pattern>[ v:{simpatizar|antipatizar|confraternizar}(VERB) "se|me|nos"(attached) ]</pattern>
    </case>
    <message>O verbo “$v” não é pronominal: dispensa o pronome.</message>
    <explanation>Alguns verbos ganham um pronome por influência de outros de sentido parecido, como “identificar-se” e “multiplicar-se”. Simpatizar, confraternizar e proliferar não o levam.</explanation>
    <suggest>$v</suggest>
    <example wrong="Não [me simpatizo] com ele." right="Não simpatizo com ele."/>
    <example fine="Ele se identifica com o time."/>
  </rule>

  <rule id="verbo-pronominal" name="Verbo pronominal sem o pronome" priority="1">
    <case>
      <pattern>[ v:{suicidar|arrepender|queixar|apoderar|atrever|abster|esforçar}(prev(NOUN|PROPN|'ele|ela|eles|elas|você|vocês|não|que') VERB Fin 3 only(VERB) whole !earlier('se')) ]</pattern>
      <suggest>se $v</suggest>
    </case>
    <case>
      <pattern>'eu|não' [ v:{arrepender|queixar|apoderar|atrever|abster|esforçar}(VERB Fin 1 Sing only(VERB) whole !earlier('me')) ]</pattern>
      <suggest>me $v</suggest>
    </case>
    <message>O verbo “$v” é pronominal: “$fix”.</message>
    <explanation>Alguns verbos só se conjugam com o pronome: arrepender-se, queixar-se, suicidar-se. A fala às vezes o omite, mas a escrita formal não.</explanation>
    <example wrong="Ele [arrependeu] da compra." right="Ele se arrependeu da compra."/>
    <example fine="Ele arrependeu-se da compra."/>
  </rule>

  <rule id="esquecer-de" name="“Esquecer de” e “lembrar de” sem o pronome" level="style">
    <case>
      <pattern>[ v:{esquecer|lembrar}(prev(Nom|NOUN|PROPN|'não') VERB Fin 3 whole !earlier('se|me|nos|te|lhe')) ] "de"</pattern>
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
      <pattern>w:{preferir}(VERB) (DET)? (NOUN) [ "do que" ] can(NOUN)(Fin) $</pattern>
      <pattern>w:{preferir}(VERB) (NOUN) [ 'que' ] only(NOUN) $</pattern>
      <pattern>w:'preferível|preferíveis' (!PUNCT !Fin !SCONJ !'que|mais|menos|melhor|pior|maior|menor'){0,9} [ "do que" ] !(Fin)</pattern>
      <pattern>w:{preferir}(VERB) (VERB Inf) (!PUNCT !VERB !SCONJ !'que|mais|menos|melhor|pior|maior|menor|ter' !"de"){0,3} [ 'que' ] (VERB Inf)</pattern>
      <suggest>a</suggest>
    </case>
    <case>
      <pattern>w:{preferir}(VERB) [ ('muito'? 'mais'|'antes'|'mil' 'vezes') x:(!PUNCT !Fin !SCONJ !'que|mais|menos'){1,7} "do que" ] !(Fin)</pattern>
      <suggest>$x a</suggest>
    </case>
    <except>{gostar|falar|precisar|cuidar|saber|lembrar|esquecer|fugir|tratar|duvidar|desistir} [ "do que" ] (PRON|ADV|DET|NOUN){1,2} (Fin)</except>
    <message>Prefere-se uma coisa “a” outra, e não “do que” outra.</message>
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
    serra, chácara, cachoeira, lagoa, montanha, ilha, secretaria, livraria, papelaria, quadra, cozinha, sala
  </list>

  <rule id="chegar-a" name="Chegar a, ir a" level="style" priority="1">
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
  <rule id="implicar-em" name="“Implicar” sem preposição" level="style">
    <pattern>w:{implicar}(VERB !Part !prev('se|o|a|os|as')) (ADV)? [ p:"em" ] (!PROPN|NUM !'@meses')</pattern>
    <except>[ "em" ] (DET) 'maioria|verdade|prática|futuro|final|fim|caso|máximo|mínimo|entanto'</except>
    <message>No sentido de causar, “$w” dispensa a preposição “em”.</message>
    <explanation>Na tradição gramatical, uma coisa implica outra. Dicionários recentes já registram “implicar em”, mas o texto formal prefere evitá-lo.</explanation>
    <suggest></suggest>
    <example wrong="A mudança [implica em] novos custos." right="A mudança implica novos custos."/>
    <example fine="Ele vive implicando com o irmão."/>
    <example fine="Ele se implicou em um escândalo."/>
  </rule>
</rules>
