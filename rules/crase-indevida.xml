<?xml version="1.0" encoding="UTF-8"?>
<!-- A grave accent where there is no article "a", or no preposition "a". -->
<rules version="1" category="crase">

  <rule id="crase-antes-de-verbo" name="Crase antes de verbo" safe="true" priority="3">
    <pattern>[ 'à' ] v:(can(VERB|AUX Inf) lower !can(NOUN|ADJ Fem) !'par')</pattern>
    <pattern>[ 'à' ] 'se|me|te|nos|lhe|lhes' v:(can(VERB|AUX Inf))</pattern>
    <pattern>[ 'à' ] 'não' v:(can(VERB|AUX Inf) !can(NOUN|ADJ Fem))</pattern>
    <pattern>[ 'à' ] v:'partir'(!lower)</pattern>
    <pattern>[ 'à' ] v:'combinar|seguir|saber|partir'(upper)</pattern>
    <except>[ 'à' ] (can(NOUN Masc) !VERB|AUX !'partir')</except>
    <message>Não há crase antes de “$v”, que é verbo.</message>
    <explanation>O acento grave só aparece quando há artigo feminino depois da preposição. Verbos não aceitam artigo, por isso antes deles se escreve “a”, sem acento.</explanation>
    <suggest>a</suggest>
    <example wrong="O bebê aprendeu [à] engatinhar." right="O bebê aprendeu a engatinhar."/>
    <example wrong="[À] partir de hoje, a loja abre cedo." right="A partir de hoje, a loja abre cedo."/>
    <example wrong="Ele voltou [à] se queixar do barulho." right="Ele voltou a se queixar do barulho."/>
    <example fine="A polícia está à procura de testemunhas."/>
    <example fine="Junte o açúcar à colher de manteiga."/>
  </rule>

  <list name="locucoes-masculinas">
    # After these the right form is the bare preposition, and not "ao".
    pé, cavalo, prazo, gás, vapor, álcool, óleo, diesel, lápis, bordo, caminho, cargo, critério, custo
    respeito, favor, fim, fundo, gosto, granel, jato, nado, par, pedido, postos, princípio, propósito
    rigor, salvo, sangue, sério, serviço, seco, tempo, título, tiracolo, tiros, vácuo, esmo, contento
    contragosto, despeito, exemplo, convite, mando, ponto, preço, curto, médio, longo, domicílio
    carvão, laser, frio, olho, olhos, passos, reboque, rodo, sós, quilo, nível, cabo, mil, torto
  </list>

  <list name="nomes-masculinos">
    Antônio, Carlos, Francisco, João, Jorge, José, Lucas, Luís, Luiz, Marcelo, Marcos, Paulo, Pedro
    Rafael, Ricardo, Roberto, Rodrigo, Sócrates, Platão, Aristóteles, Fernando, Gabriel, André, Eduardo
  </list>

  <rule id="crase-antes-de-masculino" name="Crase antes de palavra masculina" priority="2">
    <case>
      <pattern>[ 'à' ] n:'@locucoes-masculinas'(lower)</pattern>
      <pattern>[ 'à'(prev(VERB|AUX)) ] n:'@nomes-masculinos'(capital)</pattern>
      <suggest>a</suggest>
    </case>
    <case>
      <pattern>[ 'à|às' ] n:(NOUN|ADJ|DET Masc Plur lower known !guessed !can(Fem) !can(VERB Fin) !Art|Dem !'@locucoes-masculinas' !PronType=Ind)</pattern>
      <pattern>[ 'à|às' ] n:(NOUN Masc Plur lower known !guessed !can(NOUN|ADJ Fem) !'@locucoes-masculinas')</pattern>
      <suggest>aos</suggest>
      <suggest>a</suggest>
    </case>
    <case>
      <pattern>[ 'à' ] n:(NOUN|ADJ|DET Masc Sing lower known !guessed !can(NOUN|ADJ|DET Fem) !Art|Dem !PronType=Ind !'@locucoes-masculinas')</pattern>
      <suggest>ao</suggest>
      <suggest>a</suggest>
    </case>
    <!-- One form for both genders: "à dentista". -->
    <except>[ 'à|às' ] can(NOUN|ADJ !Masc !Fem)(!'@locucoes-masculinas')</except>
    <except>[ 'à' ] 'modelo|soprano|contralto|piloto|sargento|cabo|membro|personagem|rádio|capital|não|ex|vice|pré|pós|micro|auto|recém|então|la|zero|meio'(!prev(prev('tv|televisão')))</except>
    <message>Não há crase antes de “$n”, que é palavra masculina.</message>
    <explanation>A crase junta a preposição “a” ao artigo feminino “a”. Antes de palavra masculina usa-se “ao” ou apenas “a”.</explanation>
    <example wrong="Voltamos [à] pé." right="Voltamos a pé."/>
    <example wrong="Entregou a chave [à] porteiro." right="Entregou a chave ao porteiro."/>
    <example wrong="O aviso se dirige [à] moradores do prédio." right="O aviso se dirige aos moradores do prédio."/>
    <example fine="Entregou a chave à dentista."/>
    <example fine="Fez um gol à Pelé."/>
    <example fine="O prêmio foi entregue à modelo."/>
  </rule>

  <rule id="crase-antes-de-plural" name="Crase no singular antes de plural" priority="2">
    <pattern>[ 'à' ] n:(NOUN|ADJ|DET Plur !Masc lower known !can(Sing !VERB) !PronType=Ind !Dem)</pattern>
    <pattern>[ 'à' ] n:(NOUN Plur Masc lower can(NOUN|ADJ Plur !Masc) !can(Sing !VERB))</pattern>
    <except>[ 'à'(!prev("aqui|aí|ali"|ADJ)) ] '@unidades-de-tempo'</except>
    <message>Não cabe “à” antes de “$n”, que está no plural.</message>
    <explanation>Antes de plural, um “a” sem “s” é só preposição e não leva acento. Com o artigo, a forma é “às”.</explanation>
    <suggest>a</suggest>
    <suggest>às</suggest>
    <example wrong="Não vou [à] festas." right="Não vou a festas."/>
    <example fine="Não vou às festas do clube."/>
  </rule>

  <list name="pronomes-sem-artigo">
    ele, ela, eles, elas, mim, ti, si, nós, vós, você, vocês, este, esta, estes, estas, esse, essa, esses
    essas, isto, isso, quem, alguém, ninguém, algo, tudo, nada, todo, toda, todos, todas, cada, qualquer
    quaisquer, algum, alguma, alguns, algumas, nenhum, nenhuma, um, uns, umas, cujo, cuja, cujos, cujas
    ambos, ambas, outrem
  </list>

  <rule id="crase-antes-de-pronome" name="Crase antes de pronome ou artigo" safe="true" priority="3">
    <pattern>[ 'à' ] p:'@pronomes-sem-artigo'(!capital)</pattern>
    <pattern>[ 'à' ] p:'@pronomes-sem-artigo'(upper)</pattern>
    <pattern>[ 'às' ] p:'elas|estas|essas|todas|algumas|ambas|cujas|quaisquer|vocês'(lower)</pattern>
    <pattern>[ 'à' ] p:'outro|outros|outras|muitos|muitas|poucos|poucas|tantos|tantas|vários|várias|diversos|diversas|certos|certas|tais|inúmeros|inúmeras'(lower)</pattern>
    <pattern>[ 'à' ] p:'uma'(lower) (NOUN|ADJ|DET !'hora|h|em')</pattern>
    <pattern>[ 'à' ] p:('vossa|sua|vossas|suas' 'excelência|senhoria|majestade|alteza|santidade|eminência|magnificência|reverendíssima|excelências|senhorias|majestades|altezas')</pattern>
    <pattern>[ 'à' ] p:/^v\.(exa|ex|sa|s)\.?ª?$/</pattern>
    <pattern>[ 'à' ] p:('v.' /^(exa|ex|sa|s)\.?ª?$/)</pattern>
    <except>[ 'à'(!prev("aqui|aí|ali"|ADJ)) ] _ (ADJ)? '@unidades-de-tempo'(!prev('cada|todo|toda|qualquer|esse|essa|este|esta'))</except>
    <message>Não há crase antes de “$p”, que não leva o artigo “a”.</message>
    <explanation>A crase junta a preposição “a” ao artigo “a”. Pronomes pessoais, de tratamento e indefinidos, “este”, “esse” e “um” não aceitam esse artigo.</explanation>
    <suggest>a</suggest>
    <example wrong="Contei tudo [à] ela." right="Contei tudo a ela."/>
    <example wrong="Peço [à] Vossa Senhoria uma resposta." right="Peço a Vossa Senhoria uma resposta."/>
    <example wrong="Fomos [à] uma festa ontem." right="Fomos a uma festa ontem."/>
    <example fine="Contei tudo à sua irmã."/>
    <example fine="O almoço sai à uma hora."/>
    <example fine="Entregue a carta à senhora da portaria."/>
  </rule>

  <rule id="crase-antes-de-nome-sem-artigo" name="Crase antes de nome que não leva artigo" priority="2">
    <pattern>[ 'à' ] n:'@lugares-sem-artigo'(capital)</pattern>
    <except>[ 'à' ] '@lugares-sem-artigo' ( "de" (DET) | (ADJ lower) )</except>
    <except>[ 'à' ] '@lugares-sem-artigo' (PROPN !"de")</except>
    <except>[ 'à' ] "fortaleza de"</except>
    <message>Não há crase antes de “$n”, que não leva artigo.</message>
    <explanation>Só há crase antes dos nomes que aceitam o artigo “a”. Quem volta “da” Bahia vai “à” Bahia; quem volta “de” Brasília vai “a” Brasília.</explanation>
    <suggest>a</suggest>
    <example wrong="Viajou [à] Brasília na terça." right="Viajou a Brasília na terça."/>
    <example wrong="Agradeceu [à] Deus." right="Agradeceu a Deus."/>
    <example fine="Viajou à Bahia na terça."/>
    <example fine="O filme nos leva à Roma dos imperadores."/>
  </rule>

  <rule id="crase-depois-de-preposicao" name="Crase depois de preposição" priority="2">
    <case>
      <pattern>p:'para|com|contra|perante|sobre|sob|entre|desde|após|durante|mediante|por|sem|ante|conforme'(!VERB|NOUN) [ 'à' ]</pattern>
      <pattern>p:'toda' [ 'à' ] (NOUN|ADJ Fem !'@locucoes-adverbiais' !'@locucoes-com-crase')</pattern>
      <suggest>a</suggest>
    </case>
    <case>
      <pattern>p:'para|com|contra|perante|sobre|sob|entre|desde|após|durante|mediante|por|sem|ante|conforme'(!VERB|NOUN) [ 'às' ] !'vezes|pressas'</pattern>
      <pattern>p:'todas|ambas'(DET) [ 'às' ] (NOUN|ADJ Fem !'@locucoes-com-crase')</pattern>
      <pattern>'entre' (DET)? (NUM|NOUN){1,2} p:'e' [ 'às' ] /^\d/</pattern>
      <suggest>as</suggest>
    </case>
    <case>
      <pattern>p:'para|com|contra|perante|sobre|entre|por|sem|após'(!VERB|NOUN) [ "a"(!whole) d:"aquele|aquela|aqueles|aquelas|aquilo"(attached) ]</pattern>
      <suggest>$d</suggest>
    </case>
    <except>'para|por|sem' [ 'à' ] 'noite|tarde|força|vontade|venda|prova|disposição|mostra|@locucoes-com-crase'</except>
    <except>'voto|votos|votar|votou|votaram|favor|pró' (CCONJ)? 'contra' [ 'às' ] /^\d/</except>
    <message>Depois de “$p” vem só o artigo, sem crase.</message>
    <explanation>A crase contém a preposição “a”, e duas preposições não andam juntas. Depois de “para”, “contra”, “desde” ou “após”, o “a” é apenas artigo.</explanation>
    <example wrong="Votaram contra [à] proposta." right="Votaram contra a proposta."/>
    <example wrong="Espero desde [às] oito horas." right="Espero desde as oito horas."/>
    <example wrong="Lutou por [àqueles] que ficaram." right="Lutou por aqueles que ficaram."/>
    <example fine="Fomos até à praia."/>
    <example fine="Ele economiza para às vezes viajar."/>
  </rule>

  <rule id="crase-entre-palavras-repetidas" name="Crase entre palavras repetidas" safe="true" priority="4">
    <pattern>a:'cara|face|frente|gota|ponta|boca|porta|dia|passo|lado|corpo|pouco|uma|um|mano|ano|mês|semana|hora|página|palavra|linha|casa|folha|peça|letra|cena'(!prev(DET) !attached) [ 'à' ] b:_ if same(a b)</pattern>
    <pattern>'o|no|do|ao|um|nosso|seu|meu' a:'dia|passo|corpo|boca|cara' [ 'à' ] b:_ if same(a b)</pattern>
    <message>Não há crase entre palavras repetidas: “$a a $b”.</message>
    <explanation>Nas expressões com palavra repetida, o “a” é só preposição. Não há artigo, e por isso não há crase.</explanation>
    <suggest>a</suggest>
    <example wrong="Ficaram cara [à] cara." right="Ficaram cara a cara."/>
    <example fine="É preciso declarar guerra à guerra."/>
  </rule>

  <rule id="crase-em-intervalo" name="Crase em “de … a …”" priority="3">
    <pattern>'de' a:'@dias-da-semana' [ 'à' ] '@dias-da-semana'</pattern>
    <pattern>'de' a:'@dias-da-semana' 'feira' [ 'à' ] '@dias-da-semana'</pattern>
    <pattern>'de' a:(NUM) ('h|hora|horas|%')? [ 'à' ] (NUM !'meia-noite|zero')</pattern>
    <pattern>'de' a:/^\d/ [ 'à' ] /^\d/</pattern>
    <pattern>'de' a:/^\d+$/ [ 'às' ] /^\d+$/!next('h|horas')</pattern>
    <pattern>'de' a:'primeira|segunda|terceira|quarta|quinta|sexta' [ 'à' ] 'quarta|quinta|sexta|sétima|oitava|nona'</pattern>
    <message>Em “de $a a …” não há artigo, e por isso não há crase.</message>
    <explanation>Os dois limites de um intervalo andam juntos: ou ambos têm artigo (“da segunda à sexta”), ou nenhum tem (“de segunda a sexta”). Com “de” sozinho, o “a” não leva acento.</explanation>
    <suggest>a</suggest>
    <example wrong="Abrimos de terça [à] sexta." right="Abrimos de terça a sexta."/>
    <example wrong="A turma tem de 20 [à] 30 alunos." right="A turma tem de 20 a 30 alunos."/>
    <example fine="Leia da primeira à quinta página."/>
    <example fine="Abrimos das 8h às 18h."/>
  </rule>

  <rule id="crase-antes-de-numeral" name="Crase antes de numeral" priority="2">
    <pattern>[ 'à' ] n:(NUM /^(\d+([.,]\d+)*|[a-zêã]+)$/ !/^(0*[01]|uma?|zero|meia)$/ !next('h|horas|hora')) ( (NOUN Plur) | '%|mil|km|m|cm|kg' )</pattern>
    <!-- "Há" is the likelier word before a length of time. -->
    <except>[ 'à'(!prev("aqui|aí|ali"|ADJ)) ] (NUM) '@unidades-de-tempo'</except>
    <message>Não há crase antes do numeral “$n”, que vem sem artigo.</message>
    <explanation>Os numerais cardinais não costumam levar artigo, e sem ele não há crase. A exceção são as horas: “às 10h”, “à uma hora”.</explanation>
    <suggest>a</suggest>
    <example wrong="A escola fica [à] 200 metros daqui." right="A escola fica a 200 metros daqui."/>
    <example fine="O ônibus sai à 1h."/>
    <example fine="Chegou à 5ª rodada sem perder."/>
  </rule>

  <rule id="crase-em-objeto-direto" name="Crase no objeto direto" priority="1">
    <case>
      <pattern>v:{@verbos-diretos}(VERB !Part !prev('se') !can(NOUN)|prev(NOUN|PRON|'não')) [ 'à' ] (NOUN|ADJ Fem lower !'@locucoes-adverbiais' !'@locucoes-com-crase')</pattern>
      <pattern>v:{valer} [ 'à' ] 'pena'</pattern>
      <pattern>v:{haver}(Fin) [ 'à' ] (NOUN|ADJ Fem lower !'@locucoes-adverbiais' !'@locucoes-com-crase')</pattern>
      <suggest>a</suggest>
    </case>
    <case>
      <pattern>v:{@verbos-diretos}(VERB !Part !prev('se')) [ 'às' ] (NOUN|ADJ Fem lower !'@locucoes-adverbiais' !'@locucoes-com-crase' !/^\d/)</pattern>
      <suggest>as</suggest>
    </case>
    <!-- The object comes first or last, and the crase opens a second complement. -->
    <except>'que' {receber|buscar|obter|adquirir|conquistar|perder|realizar|resolver} [ 'à|às' ]</except>
    <except>(PRON Acc|Dat) {@verbos-diretos} [ 'à|às' ]</except>
    <except>{reduzir|incentivar|estimular|abandonar|ampliar|defender|elevar|consultar|criar|incluir|promover|aproveitar|educar} [ 'à|às' ]</except>
    <except>{@verbos-diretos} [ 'à|às' ] (NOUN|ADJ){1,2} (DET Art whole !'a|as')</except>
    <message>O verbo “$v” não pede preposição: use “$fix”, sem crase.</message>
    <explanation>O objeto direto se liga ao verbo sem preposição, e sem ela não há crase. Para conferir, troque por uma palavra masculina: “prejudica o sono”, e não “ao sono”.</explanation>
    <example wrong="O cigarro prejudica [à] saúde." right="O cigarro prejudica a saúde."/>
    <example wrong="O passeio vale [à] pena." right="O passeio vale a pena."/>
    <example fine="Ela estuda à noite."/>
    <example fine="O incêndio reduziu à metade a produção."/>
  </rule>
</rules>
