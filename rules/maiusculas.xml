<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="maiusculas">

  <table name="nomes" src="tabelas/nomes.tsv"/>
  <table name="nomes-aprendidos" src="tabelas/nomes-aprendidos.tsv"/>
  <table name="palavras-comuns" src="tabelas/palavras-comuns.tsv"/>
  <list name="sempre-comuns">
    # Peoples, diseases, currencies and the like, which writers take for names.
    brasileiro, brasileira, brasileiros, brasileiras, americano, americana, americanos, americanas
    europeu, europeia, europeus, europeias, africano, africana, africanos, africanas, asiáticos
    portugueses, portuguesas, espanhóis, ingleses, franceses, italiano, italiana, italianos, alemã
    alemães, russos, chinesa, chineses, japonesa, japoneses, argentinos, mexicanos, haitianos
    grega, gregos, gregas, romanos, egípcios, espartanos, árabes, judeus, cristãos, muçulmanos
    católicos, evangélicos, nordestino, nordestina, nordestinos, paulistas, cariocas, indígenas
    dengue, malária, tuberculose, diabetes, obesidade, hipertensão, microcefalia, anorexia
    maconha, cocaína, dólar, dólares, euro, euros, impeachment, bullying, racismo, homofobia
    machismo, preconceito, corrupção, desigualdade, aborto, sociedade, humanidade, população
    violência, reciclagem, desemprego, inflação, pobreza, globalização, tecnologia, poluição
  </list>
  <list name="com-maiuscula-opcional">
    # Contracts, petitions and letters give these a capital on purpose.
    autor, autora, autores, réu, ré, réus, contratante, contratada, contratado, locador, locatário
    comprador, vendedor, cliente, clientes, usuário, usuários, empresa, parte, partes, contrato
    acordo, termo, termos, serviço, serviços, produto, produtos, imóvel, requerente, recorrente
    parecer, acusação, defesa, desembargadores, sentença, acórdão, edital, estatal, nada
    advogado, advogada, denúncia, juiz, juíza, juízo, relator, relatora, desembargador, promotor, procurador, procuradora, senhor
    senhora, senhores, doutor, doutora, professor, professora, diretor, diretora, diretoria, reitor
    presidente, presidenta, ministro, ministra, ministros, governador, prefeito, prefeita, senador
    senadora, deputado, deputada, vereador, secretário, coordenador, pai, filho, criador, palavra
    lei, estatuto, declaração, artigo, edital, anexo, figura, tabela, quadro, gráfico, capítulo, parágrafo, cláusula
    entidade, instituição, município, nação, pátria, país, licença, documento, programa, projeto
    # A norm names itself, its parts and the bodies that it creates with a capital.
    título, livro, seção, subseção, código, decreto, portaria, resolução, regulamento, regimento
    instrução, norma, emenda, medida, ato, ofício, convênio, convenção, tratado, consolidação, súmula
    comissão, conselho, comitê, secretaria, departamento, coordenação, administração, tribunal, corte
    câmara, plenário, turma, fundo, plano, política, sistema, cadastro, registro, tese, dissertação
  </list>

  <rule id="maiuscula-depois-de-ponto" name="Minúscula depois de ponto" priority="-2">
    <detector>capitals.after_full_stop</detector>
    <message>A frase começa com maiúscula: “$fix”.</message>
    <explanation>Depois de ponto final começa outra frase, com letra maiúscula. Se a frase continua, o sinal certo é a vírgula.</explanation>
    <example wrong="O ônibus atrasou. [todos] reclamaram." right="O ônibus atrasou. Todos reclamaram."/>
    <example fine="Trouxe pão, leite etc. para o café."/>
    <example fine="Você volta amanhã? perguntou a mãe."/>
    <example fine="De onde veio a carta? quem a deixou ali?"/>
  </rule>

  <rule id="maiuscula-inicial" name="Parágrafo começado por minúscula" priority="-2">
    <detector>capitals.opening</detector>
    <message>A frase começa com maiúscula: “$fix”.</message>
    <explanation>A primeira palavra de uma frase leva letra maiúscula. Itens de lista que continuam a frase anterior podem ficar com minúscula.</explanation>
    <example wrong="[o] ônibus atrasou de novo." right="O ônibus atrasou de novo."/>
    <example fine="entregar o relatório até sexta-feira."/>
    <example fine="a) o candidato deve trazer caneta."/>
  </rule>

  <rule id="nome-proprio" name="Nome próprio com minúscula" priority="1">
    <detector>capitals.names</detector>
    <except>[ 'são'(Fin lower !earlier(Fin) !later(Fin) next(capital)) ]</except>
    <message>Nome próprio se escreve com maiúscula: “$fix”.</message>
    <explanation>Nomes de pessoas, lugares, instituições, leis e períodos históricos levam inicial maiúscula. Nos nomes compostos, só as palavras de ligação ficam com minúscula.</explanation>
    <example wrong="Ela nasceu no [brasil]." right="Ela nasceu no Brasil."/>
    <example wrong="Os castelos são da [idade média]." right="Os castelos são da Idade Média."/>
    <example wrong="Moramos no [Rio de janeiro]." right="Moramos no Rio de Janeiro."/>
    <example fine="A idade média dos alunos é de doze anos."/>
    <example fine="Pintaram a casa branca de azul."/>
    <except>[ "idade média" ] ( "de"!next("a") | {ser} | "entre" )</except>
    <except>'uma|nova|outra|verdadeira' [ "guerra fria|revolução industrial" ]</except>
    <except>'um|nenhum|cada' [ "código penal|código civil|senado|poder executivo|poder legislativo" ]</except>
    <except>'pau' [ 'brasil' ]</except>
    <except>'uma|sua|minha' [ 'china|maria|paraíba' ]</except>
    <except>'banho' [ 'maria' ]</except>
    <except>[ "congresso nacional|polícia federal|ministério público" ] ( "de" | (ADJ !'federal|estadual|eleitoral|brasileiro|brasileira') )</except>
    <except>"no|do|ao" [ "plano real" ]</except>
    <except>[ 'rocinha|estadão|jaburu|twitter|moraes' ]</except>
  </rule>

  <rule id="maiuscula-de-instituicao" name="Instituição ou lugar com minúscula" priority="1">
    <pattern>"segundo a|conforme a|nossa|nossa própria|nossa atual|atual|contra a|com a|pela|na|artigo da" [ w:'constituição'(lower !next("de"|ADJ)) ]</pattern>
    <pattern>[ w:'constituição'(lower) ] ( "brasileira|vigente|garante|assegura|prevê|proíbe|determina|estabelece|diz" | "de" /^1[89]\d\d$|^88$/ | "do brasil|do país|da república" )</pattern>
    <pattern>(NUM|ADJ prev("artigo|art.")) "da" [ w:'constituição'(lower) ]</pattern>
    <pattern>"presidente|presidenta|presidência|vice-presidente|procurador-geral|presidentes" "da" [ w:'república'(lower) ]</pattern>
    <pattern>"golpe|golpes|chefe|chefes|ministro|razão" 'de' [ w:'estado'(lower !next("maior")) ]</pattern>
    <pattern>[ w:'estado'(lower) ] "laico|democrático|de direito|totalitário|islâmico|de bem-estar social"</pattern>
    <pattern>"planeta" [ w:'terra'(lower) ]</pattern>
    <pattern>"face da|vida na|órbita da|rotação da|em torno da|ao redor da|atmosfera da|habitantes da|temperatura da|aquecimento da" [ w:'terra'(lower !next("de"|ADJ)) ]</pattern>
    <pattern>"a"(DET) [ w:'terra'(lower) ] ( "gira|girava" | {ser} "redonda|plana" )</pattern>
    <pattern>[ w:'copa'(lower) ] ( 'de' /^(19|20)\d\d$/ | "do brasil|no brasil" )</pattern>
    <pattern>{sediar|sede|realização|jogo|estádio} "de"? (DET) [ w:'copa'(lower) ]</pattern>
    <pattern>"no|do|o|ao" [ w:'nordeste|sudeste'(lower) ] ( "brasileiro" | (PUNCT|VERB|AUX) )</pattern>
    <pattern>"no|do" [ w:'ocidente|oriente'(lower !next("de|a"|ADJ)) ]</pattern>
    <pattern>"a"(DET) [ w:'bíblia'(lower !next("de"|ADJ)) ]</pattern>
    <pattern>{tramitar|aprovar|votar|tramitação|votação|bancada} "no|pelo|na|pela" [ w:'congresso|câmara'(lower !next("de"|ADJ)) ]</pattern>
    <pattern>{entrar|recorrer|ação|processo} "na|à" [ w:'justiça'(lower !next("de"|ADJ)) ]</pattern>
    <pattern>"cofres|caixa|orçamento|contas|recursos|receitas|bens" "da" [ w:'união'(lower !next("de"|ADJ)) ]</pattern>
    <pattern>"ao|do|pelo" [ w:'legislativo|judiciário'(lower !next(NOUN|ADJ)) ]</pattern>
    <pattern>"em|para|cidade de|capital" [ w:'salvador|paris|recife'(lower !next("de")) ]</pattern>
    <pattern>"na" [ w:'índia|argentina|suíça|síria|holanda|coreia'(lower !next(NOUN|ADJ|PROPN)) ]</pattern>
    <pattern>"no" [ w:'chile|peru|acre|amazonas|irã'(lower !next(NOUN|ADJ|"de")) ]</pattern>
    <pattern>"graças a|fé em|crer em|acredita em|acreditam em|acreditar em|palavra de|amor de|filho de|filhos de|pelo amor de|vontade de" [ w:'deus|jesus|cristo'(lower) ]</pattern>
    <pattern>"antes de|depois de|nascimento de" [ w:'cristo|jesus'(lower) ]</pattern>
    <pattern>"noite de|ceia de|véspera de|feliz|árvore de|presente de|presentes de|ovo de|ovos de|domingo de" [ w:'natal|páscoa'(lower) ]</pattern>
    <except>[ 'constituição' ] 'de'!next(NUM)</except>
    <message>Aqui “$w” é nome próprio: escreva “$fix”.</message>
    <explanation>Algumas palavras são comuns num sentido e nome próprio em outro. Levam maiúscula quando nomeiam uma instituição, um lugar ou um evento: o Estado, a Constituição, a Terra.</explanation>
    <suggest>$w(capital)</suggest>
    <example wrong="O país vive num [estado] laico." right="O país vive num Estado laico."/>
    <example fine="A rodovia é responsabilidade do estado, não do município."/>
    <example wrong="O direito está previsto na [constituição]." right="O direito está previsto na Constituição."/>
    <example wrong="Ele morou na [argentina]." right="Ele morou na Argentina."/>
    <example fine="O estado do paciente é bom."/>
    <example fine="Trabalhou na constituição da empresa."/>
  </rule>

  <rule id="maiuscula-depois-de-virgula" name="Maiúscula depois de vírgula" skip="reference heading">
    <detector>capitals.stray</detector>
    <message>Depois de vírgula ou de ponto e vírgula, “$mark” fica com minúscula.</message>
    <explanation>A vírgula e o ponto e vírgula não encerram a frase, que continua com minúscula. Se ali começa outra frase, use ponto final.</explanation>
    <example wrong="Queria muito ir à festa[, Mas] estava sem dinheiro." right="Queria muito ir à festa, mas estava sem dinheiro."/>
    <example fine="Leu, nas férias, O Cortiço e outros romances."/>
    <example fine="A turma encenou outra peça, O noviço, no fim do ano."/>
  </rule>

  <list name="antes-do-dia">
    dia, em, de, até, e, desde, entre
  </list>

  <rule id="maiuscula-indevida" name="Palavra comum com maiúscula" score="capital" skip="reference heading item" priority="-1">
    <detector>capitals.stray</detector>
    <!-- No date: "Rio de Janeiro", "rua 25 de Março", "Revolução de 9 de Julho". -->
    <except>!/^\d/!'mês|fim|final|início|período' "de" [ @meses ]</except>
    <except>(lower|capital|PUNCT|NUM !@antes-do-dia !',') /^\d/ "de" [ @meses ]</except>
    <except>(capital !first) "de" /^\d/ "de" [ @meses ]</except>
    <except>!'mês|fim|final|início|período' "de" [ @dias-da-semana ]</except>
    <except>[ 'segunda|terça|quarta|quinta|sexta' ]</except>
    <message>“$mark” não é nome próprio: escreva “$fix”.</message>
    <explanation>No meio da frase, só os nomes próprios levam maiúscula. Meses, dias da semana, nacionalidades, moedas e doenças se escrevem com minúscula.</explanation>
    <example wrong="As aulas começam em [Fevereiro]." right="As aulas começam em fevereiro."/>
    <example wrong="O povo [Brasileiro] gosta de festa." right="O povo brasileiro gosta de festa."/>
    <example wrong="Ninguém sabe onde a [Bicicleta] foi parar." right="Ninguém sabe onde a bicicleta foi parar."/>
    <example fine="A loja fica na rua 25 de Março, perto do metrô."/>
    <example fine="Para sair, clique no botão Fechar e aguarde."/>
    <example fine="O museu lembra a Revolução de 9 de Julho."/>
  </rule>

  <rule id="nome-de-especie" name="Maiúscula no nome de espécie">
    <pattern>g:'aedes|homo|escherichia|trypanosoma|cannabis|canis|staphylococcus|mycobacterium|apis' [ w:'aegypti|albopictus|sapiens|erectus|habilis|coli|cruzi|sativa|lupus|aureus|tuberculosis|mellifera'(capital !upper) ]</pattern>
    <message>No nome científico, só o gênero leva maiúscula: “$g $fix”.</message>
    <explanation>O nome de uma espécie tem duas palavras. A primeira começa com maiúscula, e a segunda, com minúscula.</explanation>
    <suggest>$w(lower)</suggest>
    <example wrong="O Homo [Sapiens] surgiu na África." right="O Homo sapiens surgiu na África."/>
    <example fine="A bactéria Escherichia coli vive no intestino."/>
  </rule>
</rules>
