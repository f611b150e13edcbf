<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="concordancia">

  <list name="auxiliares">
    poder, dever, ir, vir, estar, continuar, começar, passar, voltar, deixar, costumar, precisar
    parecer, tender, chegar
  </list>
  <list name="fracoes">
    hora, dúzia, volta, entrada, idade, noite, lua, luz, verdade, palavra, porção, xícara, colher
    garrafa, taça, dose, pizza, laranja, cebola, maçã, banana, página, folha, tonelada, légua, lata
    caixa, fatia, diária, pensão, passagem, jornada, maratona, década, quadra, temporada
  </list>

  <rule id="haver-impessoal" name="Haver no sentido de existir" priority="1">
    <case>
      <pattern>[ v:"houveram|houvessem|houverem|hajam|haviam|haverão|haveriam|haverem" ] (ADV !"de"){0,2} (DET|NOUN|NUM|ADJ|PRON !Part !Acc !Nom !Dat !"se|que|tudo|isso" !can(Part))</pattern>
      <pattern>[ v:"houveram|houvessem|houverem|hajam|haviam|haverão|haveriam|haverem" ] (NOUN|DET|ADJ Plur|Fem can(Part))</pattern>
      <pattern>[ v:"houveram|houvessem|houverem|hajam|haviam|haverão|haveriam|haverem"(VERB child(obj|nsubj) !child(xcomp)) ] (PUNCT|ADP !"de|por")</pattern>
      <pattern>[ v:"houveram|houvessem|houverem|hajam|haviam|haverão|haveriam|haverem" ] "mais|menos|cerca" "de"</pattern>
      <suggest>$v(Sing)</suggest>
    </case>
    <case>
      <pattern>[ v:(Plur 3 Fin {@auxiliares|ter}) ] (ADV)? "a|de|que"? "ter|estar"? "haver|havendo|havido" !(Part Masc Sing)!"de|se"</pattern>
      <message>O auxiliar de “haver” também fica no singular: escreva “$fix”.</message>
      <suggest>$v(Sing)</suggest>
    </case>
    <except>"se"(PRON) [ {haver} ]</except>
    <except>[ {haver} ] _{1,3} (VERB Part Masc Sing !acl !amod)</except>
    <except>[ {haver} ] "," _{1,8} "," (Part Masc Sing)</except>
    <except>"hajam vista"</except>
    <message>No sentido de existir ou de tempo passado, “haver” fica no singular: escreva “$fix”.</message>
    <explanation>Quando significa existir, acontecer ou tempo decorrido, “haver” não tem sujeito e fica no singular, assim como seu auxiliar. Ele só varia quando é auxiliar de outro verbo: “haviam saído”.</explanation>
    <example wrong="[Houveram] muitas reclamações." right="Houve muitas reclamações."/>
    <example wrong="Talvez [hajam] vagas em março." right="Talvez haja vagas em março."/>
    <example wrong="[Podem] haver atrasos amanhã." right="Pode haver atrasos amanhã."/>
    <example fine="Os ladrões já haviam fugido."/>
    <example fine="Eles haverão de vencer."/>
    <example fine="Os sócios haviam, em março, vendido a loja."/>
  </rule>

  <rule id="fazer-impessoal" name="Fazer indicando tempo" priority="1">
    <pattern>[ v:({fazer} Plur 3 Fin !child(nsubj early !@unidades-de-tempo)) ] (ADV|ADP "quase|já|mais|de|cerca|apenas|só|exatamente|hoje|agora|ontem"){0,3} (NUM|DET|ADJ !Def){0,3} @unidades-de-tempo ("e" _ _?)? ("que|desde" | "." | "!")</pattern>
    <pattern>[ v:({ir|dever|poder|estar} Plur 3 Fin !child(nsubj early)) ] ("fazer|fazendo" !child(nsubj early) VERB) (ADV|ADP "quase|já|mais|de|cerca|apenas|só"){0,3} (NUM|DET !Def){1,3} @unidades-de-tempo "que|desde"</pattern>
    <pattern>(VERB|NOUN|ADV|PROPN !"não|já|hoje|ontem|amanhã" earlier(Fin)) [ v:"fazem|faziam" ] (NUM|DET !Def){1,2} @unidades-de-tempo $</pattern>
    <except>"que|e|se|eles|elas|vocês" (ADV)? [ {fazer} ] _{0,4} @unidades-de-tempo $</except>
    <except>[ {fazer} ] "anos" $</except>
    <except>[ "fizeram|farão" ] _{0,4} @unidades-de-tempo $</except>
    <message>Indicando tempo decorrido, “fazer” fica no singular: escreva “$fix”.</message>
    <explanation>Quando indica tempo decorrido, “fazer” não tem sujeito e fica no singular, assim como seu auxiliar. Se alguém completa anos, há sujeito e o verbo varia.</explanation>
    <suggest>$v(Sing)</suggest>
    <example wrong="[Fazem] dez anos que moro aqui." right="Faz dez anos que moro aqui."/>
    <example wrong="[Vão] fazer dois meses que ela partiu." right="Vai fazer dois meses que ela partiu."/>
    <example wrong="Ela mora aqui [fazem] dez anos." right="Ela mora aqui faz dez anos."/>
    <example fine="Os gêmeos fazem dez anos."/>
    <example fine="Eles fazem duas horas de ginástica."/>
  </rule>

  <rule id="tratar-se-de" name="Trata-se de" priority="1">
    <pattern>[ v:({tratar} Plur 3 Fin) ] "se"(attached) (ADV)? "de"</pattern>
    <pattern>"se"(PRON) [ v:({tratar} Plur 3 Fin !child(nsubj early)) ] "de" (Plur !{doença|câncer|lesão|problema})</pattern>
    <pattern>[ v:({precisar|necessitar} Plur 3 Fin) ] "se"(attached) "de"</pattern>
    <pattern>^ [ v:({acreditar|confiar|pensar|insistir} Plur 3 Fin) ] "se"(attached) "em"</pattern>
    <pattern>^ [ v:({assistir|obedecer|recorrer|apelar|proceder} Plur 3 Fin) ] "se"(attached) ("a"(!whole ADP)|'para')</pattern>
    <case>
      <pattern>("muito|pouco|tanto" | {haver} _{0,2} @unidades-de-tempo) [ v:"têm|vêm" ] "se" ({falar|discutir|debater|comentar|dizer|pensar} Part|Ger) (ADP|"que")</pattern>
      <pattern>"muito|pouco|tanto" "se" [ v:"têm|vêm" ] ({falar|discutir|debater|comentar|dizer|pensar} Part|Ger) (ADP|"que")</pattern>
    </case>
    <except>[ _ ] "se" "de" _? {doença|câncer|lesão|gripe|infecção}</except>
    <message>Com “se” e preposição, o verbo fica no singular: escreva “$fix”.</message>
    <explanation>Em “trata-se de” e “precisa-se de”, o que vem depois da preposição não é sujeito. Sem sujeito determinado, o verbo fica na terceira pessoa do singular.</explanation>
    <suggest>$v(Sing)</suggest>
    <example wrong="[Tratam-se] de casos raros." right="Trata-se de casos raros."/>
    <example wrong="Pouco se [têm] falado da seca." right="Pouco se tem falado da seca."/>
    <example fine="Os livros tratam de casos raros."/>
    <example fine="Os irmãos tratam-se com respeito."/>
  </rule>

  <rule id="infinitivo-em-locucao" name="Infinitivo flexionado em locução verbal">
    <pattern>({poder|dever|ir|costumar|conseguir|querer|precisar|tentar|pretender|buscar|procurar} Plur !Part VERB|AUX) (ADV|PRON !Nom !Rel !Dem !PronType=Ind){0,2} [ v:(Inf Plur) ]</pattern>
    <pattern>({começar|passar|continuar|tender|voltar|chegar|vir} Plur !Part VERB|AUX) "a" (ADV|PRON "se|não"){0,2} [ v:(Inf Plur) ]</pattern>
    <pattern>({deixar|parar|acabar|gostar|ter} Plur !Part VERB|AUX) "de|por|que" (ADV|PRON "se|não"){0,2} [ v:(Inf Plur) ]</pattern>
    <pattern>({pensar|insistir|hesitar|aprender|precisar|necessitar|tratar} Plur !Part VERB) "em|a|de" (ADV|PRON "se|não"){0,2} [ v:(Inf Plur) ]</pattern>
    <case scope="arc">
      <pattern>{poder|dever|costumar|conseguir}(Plur Fin) > [ v:(Inf Plur xcomp linked !early !child(nsubj|mark)) ]</pattern>
    </case>
    <pattern>({poder|dever} Plur !Part VERB|AUX) "ou" "não|nao" [ v:(Inf Plur) ]</pattern>
    <pattern>"os|as"(PRON) ({fazer|deixar|mandar} Fin) [ v:(Inf Plur) ]</pattern>
    <except>{ter} "por" _{1,3}</except>
    <message>Só o primeiro verbo da locução varia: escreva “$fix”.</message>
    <explanation>Numa locução verbal, quem concorda com o sujeito é o primeiro verbo. O infinitivo que vem logo depois não se flexiona.</explanation>
    <suggest>$v(Inf)</suggest>
    <example wrong="As regras devem [serem] claras." right="As regras devem ser claras."/>
    <example wrong="Os alunos começaram a [gritarem]." right="Os alunos começaram a gritar."/>
    <example wrong="Os pais devem a cada dia [conversarem] com os filhos." right="Os pais devem a cada dia conversar com os filhos."/>
    <example wrong="Muitos pensam em [mudarem] de cidade." right="Muitos pensam em mudar de cidade."/>
    <example wrong="Foi a piada que os fez [rirem]." right="Foi a piada que os fez rir."/>
    <example fine="Eles saíram sem dizerem nada."/>
  </rule>

  <rule id="participio-com-ter" name="Particípio depois de “ter” e “haver”">
    <case>
      <pattern>{ter|haver} (ADV)? [ "sidos|sida|sidas" ] !(PUNCT|CCONJ|ADP)</pattern>
      <suggest>sido</suggest>
    </case>
    <pattern>{ter|haver} [ p:(VERB Part Plur|Fem !amod !acl !can(NOUN)) ] ("que"|(DET Sing)|"muito")</pattern>
    <except>[ p:(Part) ] (ADV|ADJ|NUM)? n:(DET|NOUN|NUM) if agree(p n)</except>
    <except>"há|havia|houve|haverá|haja|teve|tiveram" [ _ ]</except>
    <except>[ (Part) ] "a|à|as|às"</except>
    <message>Depois de “ter” ou “haver”, o particípio não varia: escreva “$fix”.</message>
    <explanation>Nos tempos compostos, o particípio fica sempre no masculino singular. Ele só varia na voz passiva: “têm sido vistas”.</explanation>
    <suggest>$p(Masc Sing)</suggest>
    <example wrong="As obras têm [sidas] adiadas." right="As obras têm sido adiadas."/>
    <example wrong="Os moradores tinham [exigidos] uma praça." right="Os moradores tinham exigido uma praça."/>
    <example fine="Ela tem guardadas as cartas do avô."/>
  </rule>

  <rule id="meio-adverbio" name="“Meio” no sentido de “um pouco”" priority="1">
    <pattern>[ "meia|meias"(!prev(DET|ADP|NUM|ADJ|"e") earlier({estar|ficar|ser|andar|parecer|sentir|continuar|permanecer|achar|deixar})) ] (can(ADJ|Part) ADJ|Part !Masc !@fracoes)</pattern>
    <pattern>{estar|ficar|andar|parecer|sentir|continuar|permanecer} (ADV|PRON){0,2} [ "meia|meias|meios" ] can(ADJ|Part)!@fracoes</pattern>
    <pattern>{estar|ficar|ser|andar|parecer} [ "meia" ] "sem|que"</pattern>
    <pattern>^ (DET)? (NOUN|PRON|PROPN !Masc) "," [ "meia" ] (can(ADJ|Part Sing) !Masc !@fracoes) "," (ADV|PRON)? (Fin Sing)</pattern>
    <except>{usar|comprar|vestir|calçar|lavar|vender|ter} [ "meia|meias" ]</except>
    <message>No sentido de “um pouco”, escreva “meio”.</message>
    <explanation>Diante de adjetivo, “meio” é advérbio, quer dizer “um pouco” e não varia. “Meia” é a metade de alguma coisa: “meia hora”.</explanation>
    <suggest>meio</suggest>
    <example wrong="Ela ficou [meia] triste com a notícia." right="Ela ficou meio triste com a notícia."/>
    <example wrong="As portas estavam [meias] abertas." right="As portas estavam meio abertas."/>
    <example wrong="Achei a prova [meia] difícil." right="Achei a prova meio difícil."/>
    <example wrong="A vizinha, [meia] sonolenta, abriu a porta." right="A vizinha, meio sonolenta, abriu a porta."/>
    <example fine="Ela ficou meia hora na fila."/>
    <example fine="Comprei uma meia branca."/>
    <example fine="Rádio e jornal são meios eficazes de informar."/>
  </rule>

  <rule id="meio-numeral" name="“Meio” no sentido de “metade”" priority="1">
    <pattern>[ "meio"!prev(DET|ADJ|"em|por") ] @fracoes</pattern>
    <pattern>"meio-dia|meio dia|meia-noite|meia noite" "e" [ "meio" ]</pattern>
    <pattern>(NUM|DET) "hora|horas" "e" [ "meio" ] !(NOUN)</pattern>
    <except>"meio" "laranja|caixa|lata"!next("de")</except>
    <except>"meio" (VERB)</except>
    <message>No sentido de “metade”, a palavra concorda: escreva “meia”.</message>
    <explanation>Quando quer dizer “metade”, “meio” concorda com o substantivo: “meio litro”, “meia xícara”. Em “meio-dia e meia”, subentende-se “hora”.</explanation>
    <suggest>meia</suggest>
    <example wrong="Junte [meio] xícara de leite." right="Junte meia xícara de leite."/>
    <example wrong="O almoço sai ao meio-dia e [meio]." right="O almoço sai ao meio-dia e meia."/>
    <example fine="O céu ficou meio laranja."/>
    <example fine="Junte meio litro de leite."/>
  </rule>

  <rule id="menos-invariavel" name="“Menos” não varia" safe="true" priority="1">
    <pattern>"menas"(lower|first)</pattern>
    <message>“Menos” não tem feminino.</message>
    <explanation>“Menos” é invariável, como “mais”. A forma é a mesma diante de palavras masculinas e femininas.</explanation>
    <suggest>menos</suggest>
    <example wrong="Hoje veio [menas] gente." right="Hoje veio menos gente."/>
    <example fine="As tardes andam mais amenas."/>
  </rule>

  <rule id="adverbio-flexionado" name="Advérbio não varia" priority="1">
    <case>
      <pattern>({estar|ficar|ser|parecer|tornar|continuar|sentir} VERB|AUX) "se"? [ w:"muitos|muitas|muita|poucos|poucas|pouca" ] (ADJ|Part !amod !det !NOUN !can(NOUN) !next(NOUN|ADJ) !"mais|outros|outras")</pattern>
      <pattern>({estar|ficar|parecer|continuar|sentir} VERB|AUX) "se"? [ w:"muitos|muitas|muita" ] (ADJ|Part !next(NOUN|ADJ))</pattern>
      <pattern>(VERB) [ w:"muita" ] "a|o|os|as"(DET whole) (NOUN)</pattern>
      <pattern>(NOUN Plur) [ w:"muitos|muitas" ] (only(ADJ) ADJ Plur !next(NOUN|ADJ))</pattern>
      <pattern>[ w:"muitos|muitas|muita"!prev({haver|ter|existir}) ] "mais|menos|bem" (ADJ|ADV|Part !can(NOUN))</pattern>
      <suggest>$w(Masc Sing)</suggest>
    </case>
    <case>
      <pattern>[ w:"bastantes" ] (ADJ|Part !can(NOUN) !next(NOUN))</pattern>
      <pattern>{estar|ficar} [ w:"bastantes" ] (ADJ|Part)</pattern>
      <suggest>bastante</suggest>
    </case>
    <except>_ "vezes"</except>
    <message>Aqui “$w” é advérbio e não varia: escreva “$fix”.</message>
    <explanation>“Muito”, “pouco” e “bastante” não variam quando reforçam um adjetivo ou um advérbio. Só vão para o plural junto de substantivo: “muitos livros”.</explanation>
    <example wrong="Os atletas estavam [muitos] cansados." right="Os atletas estavam muito cansados."/>
    <example wrong="Elas ficaram [bastantes] felizes." right="Elas ficaram bastante felizes."/>
    <example fine="São muitos os cansados."/>
    <example fine="Foram muitas boas notícias."/>
  </rule>

  <rule id="bastante-adjetivo" name="“Bastante” junto de substantivo">
    <pattern>[ "bastante" ] (NOUN Plur sure !can(ADJ|Part))</pattern>
    <except>"o" "bastante"</except>
    <message>Junto de substantivo no plural, escreva “bastantes”.</message>
    <explanation>Junto de substantivo, “bastante” concorda com ele. Troque por “muito”: se der “muitos” ou “muitas”, a forma é “bastantes”.</explanation>
    <suggest>bastantes</suggest>
    <example wrong="Havia [bastante] cadeiras na sala." right="Havia bastantes cadeiras na sala."/>
    <example fine="As cadeiras são bastante velhas."/>
  </rule>

  <rule id="anexo-concorda" name="Anexo e incluso" priority="1">
    <pattern>can({seguir|ir|enviar|mandar|encaminhar|remeter|estar})!prev(DET) (PRON attached)? [ a:"anexo|anexa|anexos|anexas|incluso|inclusa|inclusos|inclusas" ] ((DET|NUM)|'a'){1,2} n:(NOUN !child(conj)) if !agree(a n Gender Number)</pattern>
    <case>
      <pattern>^ [ v:"segue|seguem|vai|vão|está|estão" a:"anexo|anexa|anexos|anexas|incluso|inclusa|inclusos|inclusas" ] ((DET|NUM)|'a'){1,2} n:(NOUN !child(conj) !later("e")) if !agree(v n Number)</pattern>
      <message>O verbo e “$a” devem concordar com “$n”: escreva “$fix”.</message>
      <suggest>$v(Number=n) $a(ADJ Gender=n Number=n)</suggest>
    </case>
    <pattern>(DET) n:(NOUN nsubj) {seguir|ir|estar} [ a:'anexo|incluso' ] (PUNCT|"a") if !agree(a n Gender Number)</pattern>
    <message>A palavra “$a” deve concordar com “$n”: escreva “$fix”.</message>
    <explanation>“Anexo” e “incluso” são adjetivos e concordam com aquilo que se envia. Só a locução “em anexo” é invariável.</explanation>
    <suggest>$a(ADJ Gender=n Number=n)</suggest>
    <example wrong="Enviamos [anexo] as plantas da obra." right="Enviamos anexas as plantas da obra."/>
    <example wrong="Segue [anexo] a planilha." right="Segue anexa a planilha."/>
    <example fine="Seguem em anexo as fotos da obra."/>
  </rule>

  <rule id="obrigado-concorda" name="Obrigado e obrigada">
    <pattern>[ "obrigado" ] (PUNCT){1,3} {dizer|responder|agradecer|murmurar|falar|repetir} "ela"</pattern>
    <pattern>"ela" (ADV)? {dizer|responder|murmurar|falar|repetir} (PUNCT){0,2} "muito"? [ "obrigado" ] (PUNCT)</pattern>
    <message>Quem agradece é uma mulher: escreva “obrigada”.</message>
    <explanation>“Obrigado” concorda com a pessoa que agradece, e não com quem ouve. A mulher diz “obrigada”.</explanation>
    <suggest>obrigada</suggest>
    <example wrong="Muito [obrigado], disse ela ao sair." right="Muito obrigada, disse ela ao sair."/>
    <example fine="Muito obrigado, disse ele à vizinha."/>
  </rule>

  <rule id="mesmo-concorda" name="Mesmo e próprio depois de pronome">
    <pattern>p:"ela|elas|eles|nós" [ w:"próprio|própria|próprios|próprias|mesma|mesmos|mesmas" ] if !agree(p w Gender Number)</pattern>
    <pattern>(ADP) p:"elas|eles|nós" [ w:"mesmo" ] (PUNCT|CCONJ)</pattern>
    <pattern>(ADP) p:"ela" [ w:"mesmo" ] $</pattern>
    <pattern>p:"ela|elas|eles|nós"(nsubj) [ w:"mesmo" ] ('se|nos'? (VERB|AUX Fin))</pattern>
    <case>
      <pattern>v:(Fin|Inf Plur 3) (!VERB !AUX !PUNCT !SCONJ !Rel !"cada"){0,5} "si" [ w:"mesmo|próprio|mesma|própria" ] (PUNCT|CCONJ)</pattern>
      <message>O sujeito de “$v” está no plural: escreva “$fix”.</message>
      <suggest>$w(ADJ Plur)</suggest>
      <suggest>$w(ADJ Fem Plur)</suggest>
    </case>
    <message>A palavra “$w” deve concordar com “$p”: escreva “$fix”.</message>
    <explanation>Quando reforçam um pronome, “mesmo” e “próprio” concordam com ele. “Mesmo” só fica invariável no sentido de “realmente” ou “ainda que”.</explanation>
    <suggest>$w(ADJ Gender=p Number=p)</suggest>
    <example wrong="Ela [próprio] fez o bolo." right="Ela própria fez o bolo."/>
    <example wrong="Devemos cuidar de nós [mesmo]." right="Devemos cuidar de nós mesmos."/>
    <example wrong="Os atores só falam de si [mesmo]." right="Os atores só falam de si mesmos."/>
    <example fine="Os atores falam cada um de si mesmo."/>
    <example fine="Falei com eles mesmo sem vontade."/>
  </rule>

  <rule id="um-dos" name="Um dos, uma das">
    <pattern>[ u:'um|uma|nenhum|nenhuma' ] "de"(!whole ADP) d:(DET Plur) (ADJ|ADV|NUM|DET){0,2} n:(NOUN Plur !guessed known lower !next(NOUN)) if agree(d n) !agree(u n Gender)</pattern>
    <except>(DET|NUM|NOUN|CCONJ !"cada") _ "de"</except>
    <except>"a|à|às|de" "uma" "de"</except>
    <message>A palavra “$u” deve ter o gênero de “$n”: escreva “$fix”.</message>
    <explanation>Em “um dos” e “uma das”, a primeira palavra tem o gênero do substantivo que vem depois. Subentende-se esse substantivo no singular: “uma [causa] das causas”.</explanation>
    <suggest>$u(Gender=n)</suggest>
    <example wrong="A seca é [um] das causas da fome." right="A seca é uma das causas da fome."/>
    <example fine="Ela é um dos nomes cotados."/>
  </rule>

  <rule id="sujeito-oracional" name="Adjetivo que se refere a uma oração" priority="1">
    <pattern>({ser} Fin Sing) (ADV !"tão|mais|menos"){0,2} [ w:(ADJ Fem Sing {necessário|claro|preciso|certo|óbvio|notório|obrigatório|justo} !child(nsubj|nsubj:pass) !conj !acl:relcl) ] ("e" (ADJ))? ("que"(SCONJ) | (Inf !can(NOUN)))</pattern>
    <message>Quando o sujeito é uma oração, o adjetivo fica no masculino: “$fix”.</message>
    <explanation>Em “é necessário que todos saibam”, o sujeito é a oração inteira. Como oração não tem gênero, o adjetivo fica no masculino singular.</explanation>
    <suggest>$w(Masc)</suggest>
    <example wrong="É [necessária] que a escola avise os pais." right="É necessário que a escola avise os pais."/>
    <example fine="A regra é tão clara que ninguém reclama."/>
  </rule>

  <rule id="uns-dos" name="“Uns dos” no lugar de “um dos”" priority="1">
    <pattern>[ u:'uns|umas' ] "de"(!whole ADP) (DET) (!"outros|outras|outro|outra|quais|que")</pattern>
    <except>({ser|estar} Plur) (ADV)? [ 'uns|umas' ]</except>
    <except>[ 'uns|umas'(later("outros|outras")) ]</except>
    <except>[ 'uns|umas'(head(Fin Plur) nsubj) ]</except>
    <message>Para destacar um só do grupo, escreva “$fix”.</message>
    <explanation>Em “um dos” e “uma das”, só a segunda palavra vai para o plural. Para falar de mais de um, use “alguns dos” ou “algumas das”.</explanation>
    <suggest>$u(Sing)</suggest>
    <example wrong="A seca é [umas] das causas da fome." right="A seca é uma das causas da fome."/>
    <example fine="As casas ficam perto umas das outras."/>
  </rule>

  <rule id="o-qual-concorda" name="O qual, a qual" priority="1">
    <pattern>n:(NOUN !guessed known lower) (ADJ){0,2} ","? (ADP)? [ d:"o|a|os|as"!'a|à|às' q:"qual|quais" ] if disagree(d n Gender Number)</pattern>
    <except>n:(NOUN|PROPN|PRON|NUM !Rel) _{0,12} [ d:_ "qual|quais" ] if agree(n d Gender Number)</except>
    <except>"e|ou" _{1,8} [ "os|as" "quais" ]</except>
    <message>O pronome retoma “$n”: escreva “$fix”.</message>
    <explanation>“O qual” tem o gênero e o número da palavra que retoma: “a casa na qual”, “os dias nos quais”. Na dúvida, “que” e “em que” servem para todos os casos.</explanation>
    <suggest>$d(Gender=n Number=n) $q(Number=n)</suggest>
    <example wrong="Esta é a cidade [no qual] nasci." right="Esta é a cidade na qual nasci."/>
    <example fine="Visitei o bairro da cidade no qual nasci."/>
  </rule>

  <table name="expressoes">
    meios de comunicações | meios de comunicação
    meio de comunicações | meio de comunicação
    veículos de comunicações | veículos de comunicação
    meios de transportes | meios de transporte
    postos de trabalhos | postos de trabalho
    mercados de trabalhos | mercados de trabalho
    locais de trabalhos | locais de trabalho
    animais de estimações | animais de estimação
    salas de aulas | salas de aula
    pontos de vistas | pontos de vista
    fins de semanas | fins de semana
    finais de semanas | finais de semana
    cartões de créditos | cartões de crédito
    mãos de obras | mãos de obra
    em comuns | em comum
    em gerais | em geral
    em anexos | em anexo
    em anexas | em anexo
    em anexa | em anexo
    pelo meno | pelo menos
    muita das vezes | muitas das vezes
    haja visto que | haja vista que
    haja visto o | haja vista o
    haja visto a | haja vista a
    haja visto os | haja vista os
    haja visto as | haja vista as
  </table>

  <rule id="numero-em-expressoes" name="Expressões de forma fixa" priority="1">
    <pattern>[ t:@expressoes(lower|first) ]</pattern>
    <except>"que|embora|talvez|caso|quem" _{0,3} [ "haja visto" ]</except>
    <except>"em anexos|em gerais|em comuns" (ADJ|NOUN|ADP)</except>
    <except>"aulas|trabalhos|transportes" (ADJ Plur)</except>
    <message>A forma desta expressão é “$fix”.</message>
    <explanation>Em expressões como “pontos de vista”, só a primeira palavra vai para o plural. Outras, como “em comum” e “haja vista”, não variam.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="São dois [pontos de vistas] opostos." right="São dois pontos de vista opostos."/>
    <example wrong="Os dois têm amigos [em comuns]." right="Os dois têm amigos em comum."/>
    <example fine="Reformaram as salas de aulas práticas."/>
  </rule>

  <rule id="sujeito-com-eu" name="Sujeito que inclui quem fala" priority="1">
    <pattern>^ 'eu' 'e' ( 'ele|ela|eles|elas|você|vocês' | (DET){0,2} (NOUN|PROPN){1,2} ) 'não|já|sempre|nunca|também'? [ v:(VERB|AUX Fin !can(1 Plur) !can(NOUN|ADJ)) ]</pattern>
    <pattern>^ ( 'ele|ela|eles|elas|você|vocês' | (DET){0,2} (NOUN|PROPN){1,2} ) 'e' 'eu' 'não|já|sempre|nunca|também'? [ v:(VERB|AUX Fin !can(1) !can(NOUN|ADJ)) ]</pattern>
    <except>[ 'dá|deu' ] 'certo|errado'</except>
    <message>O sujeito inclui “eu” e equivale a “nós”: escreva “$fix”.</message>
    <explanation>Quando “eu” faz parte do sujeito composto, o verbo vai para a primeira pessoa do plural. Para conferir, troque o sujeito por “nós”.</explanation>
    <suggest>$v(1 Plur)</suggest>
    <example wrong="Eu e minha prima [viajou] de trem." right="Eu e minha prima viajamos de trem."/>
    <example wrong="O gerente e eu [assinaram] a ata." right="O gerente e eu assinamos a ata."/>
    <example fine="Ela saiu e eu fiquei."/>
    <example fine="Eu e minha prima viajamos de trem."/>
  </rule>

  <rule id="fui-eu-que" name="Fui eu que, fomos nós que" priority="1">
    <case>
      <pattern>'fui|sou|era|serei' p:'eu' 'que' 'não|me|lhe|te'{0,2} [ v:(VERB|AUX Fin 3 Sing !can(1) !{haver} !child(nsubj !'que|eu')) ]</pattern>
      <suggest>$v(1 Sing)</suggest>
    </case>
    <case>
      <pattern>'fomos|somos|éramos|seremos' p:'nós' 'que' 'não|nos|lhe|te'{0,2} [ v:(VERB|AUX Fin 3 !{haver} !child(nsubj !'que|nós')) ]</pattern>
      <suggest>$v(1 Plur)</suggest>
    </case>
    <message>O “que” retoma “$p”: escreva “$fix”.</message>
    <explanation>Em “fui eu que” e “fomos nós que”, o verbo seguinte concorda com o pronome pessoal. Só com “quem” ele pode ficar na terceira pessoa: “fui eu quem pagou”.</explanation>
    <example wrong="Fui eu que [quebrou] o vaso." right="Fui eu que quebrei o vaso."/>
    <example wrong="Somos nós que [decide]." right="Somos nós que decidimos."/>
    <example fine="Fui eu quem quebrou o vaso."/>
  </rule>

  <rule id="um-dos-sujeito" name="Verbo depois de “um dos” e “mais de um”" priority="1">
    <pattern>^ s:( 'um|uma' "de"(!whole) (DET Plur){1,2} (NOUN) ) (ADJ)? 'não|já'? [ v:(VERB|AUX Fin 3 Plur !{ser}) ]</pattern>
    <pattern>^ s:( "mais de um|mais de uma" (NOUN Sing !{milhão|bilhão|milhar|terço|quarto|quinto|dezena|dúzia|centena}) ) (ADJ)? 'não|já'? [ v:(VERB|AUX Fin 3 Plur !{ser} !next("se")) ]</pattern>
    <message>O sujeito “$s” leva o verbo ao singular: escreva “$fix”.</message>
    <explanation>Em “um dos alunos” e “mais de um aluno”, o verbo concorda com “um”. O plural só cabe se a ação for recíproca: “mais de um aluno se abraçaram”.</explanation>
    <suggest>$v(Sing)</suggest>
    <example wrong="Uma das lâmpadas [queimaram]." right="Uma das lâmpadas queimou."/>
    <example wrong="Mais de um vizinho [reclamaram] do som." right="Mais de um vizinho reclamou do som."/>
    <example fine="Mais de um milhão viajaram no feriado."/>
    <example fine="Uma das causas são as chuvas."/>
  </rule>

  <list name="o-que-se-envia">
    documentos, arquivos, dados, anexos, comprovantes, planilhas, cópias, fotos, imagens, relatórios
    recibos, boletos, contratos, informações, orçamentos, notas, faturas, certidões, formulários, atas
    horários, datas, resultados, valores, detalhes, nomes, números, tabelas, listas, propostas
    respostas, perguntas, questões, textos, endereços, currículos, extratos, laudos, atestados
  </list>
  <list name="o-que-tem-data">
    inscrições, matrículas, aulas, férias, eleições, provas, obras, vendas, jogos, festas, votações
  </list>

  <rule id="verbo-que-abre-a-frase" name="Verbo no começo da frase" priority="2">
    <pattern>^ [ v:'segue' ] ( 'abaixo|adiante|aqui' | "em anexo|a seguir" ) 'os|as|alguns|algumas|meus|minhas|nossos|nossas|dois|duas|três' (ADJ)? n:(NOUN Plur)</pattern>
    <pattern>^ [ v:'segue' ] 'os|as|meus|minhas|nossos|nossas' n:@o-que-se-envia</pattern>
    <pattern>^ 'já'? [ v:({começar|terminar|acabar|recomeçar} Fin 3 Sing) ] ( 'hoje|ontem|amanhã' | "nesta" @dias-da-semana ) 'os|as' n:@o-que-tem-data</pattern>
    <pattern>^ 'já'? [ v:'vai' ] 'começar|terminar|acabar|recomeçar' 'os|as' n:@o-que-tem-data $</pattern>
    <pattern>^ 'quanto' [ v:({custar|valer|pesar} Fin 3 Sing) ] (DET Plur){1,2} n:(NOUN Plur) (ADJ)? '?'</pattern>
    <pattern>^ 'não|pouco' 'me|nos|lhe' [ v:({interessar|agradar|importar|convir} Fin 3 Sing) ] (DET Plur){1,2} n:(NOUN Plur !later(Inf))</pattern>
    <case>
      <pattern>^ 'já'? [ v:({estar} Fin 3 Sing) 'aberto|aberta' ] 'as' n:'inscrições|matrículas|votações|vendas'</pattern>
      <suggest>$v(Plur) abertas</suggest>
    </case>
    <message>O sujeito de “$v” é “$n”: escreva “$fix”.</message>
    <explanation>Em avisos e ofícios, é comum o verbo vir antes do sujeito. Mesmo assim, os dois concordam: “seguem os dados”, “começam hoje as aulas”.</explanation>
    <suggest>$v(Plur)</suggest>
    <example wrong="[Segue] em anexo as certidões." right="Seguem em anexo as certidões."/>
    <example wrong="[Termina] amanhã as matrículas." right="Terminam amanhã as matrículas."/>
    <example wrong="[Está aberto] as matrículas." right="Estão abertas as matrículas."/>
    <example fine="Segue as instruções do manual quem quer."/>
    <example fine="Começou as aulas com uma prova."/>
  </rule>

  <rule id="participio-curto-no-plural" name="Pagas, aceitas, entregues" priority="1">
    <pattern>( v:({ser|estar|ficar} Fin Plur 3) | v:({ir|poder|dever|precisar|ter} Fin Plur 3) 'ser|sido' ) (ADV)? [ p:'pago|paga|aceito|aceita|entregue|gasto|gasta|ganho|ganha|salva|solto|solta|expulso|expulsa|pego|pega'(Fin) ]</pattern>
    <except>'que|onde' _{0,4} {estar|ficar} (ADV)? [ _ ] (DET|NOUN|NUM|ADV)</except>
    <message>Com “$v”, o particípio vai para o plural: escreva “$fix”.</message>
    <explanation>“Pago”, “aceito” e “entregue” são particípios, embora não terminem em “-ado” ou “-ido”. Na voz passiva, concordam com o sujeito como qualquer outro.</explanation>
    <suggest>$p(lower)s</suggest>
    <example wrong="As taxas foram [paga] no prazo." right="As taxas foram pagas no prazo."/>
    <example fine="A empresa onde eles estão paga bem."/>
  </rule>

  <rule id="grama-masculino" name="Grama, unidade de peso" priority="1">
    <pattern>[ n:'duas|duzentas|trezentas|quatrocentas|quinhentas|seiscentas|setecentas|oitocentas|novecentas' ] ( 'e' (NUM) )? 'gramas|miligramas'</pattern>
    <except>'duas' 'gramas' !"de"</except>
    <message>A unidade de peso é masculina: escreva “$fix”.</message>
    <explanation>“O grama” é a unidade de peso, e o numeral concorda com ela: “duzentos gramas”. “A grama” é a planta do jardim.</explanation>
    <suggest>$n(Masc)</suggest>
    <example wrong="Use [trezentas] gramas de farinha." right="Use trezentos gramas de farinha."/>
    <example fine="Plantamos duas gramas diferentes no jardim."/>
  </rule>

  <rule id="gracas-a" name="Graças a" priority="1">
    <pattern>( ^ | ',' | (Part|AUX) ) [ 'graça' ] ( 'ao|aos|à|às' | 'a' 'deus|ele|ela|eles|isso|você|esse|essa' )</pattern>
    <except>{achar|dar|ter|conceder|pedir} [ 'graça' ]</except>
    <message>A locução que indica causa é “graças a”, no plural.</message>
    <explanation>“Graças a” quer dizer “com a ajuda de” e tem sempre essa forma. No singular, “graça” é substantivo: “achar graça”.</explanation>
    <suggest>graças</suggest>
    <example wrong="Chegamos cedo, [graça] ao atalho." right="Chegamos cedo, graças ao atalho."/>
    <example fine="O palhaço tem dado graça ao espetáculo."/>
  </rule>

  <rule id="so-e-sos" name="“Só” no sentido de “sozinho”">
    <pattern>({estar|ficar|viver|morar} Fin Plur) 'tão|muito|completamente'? [ 'só' ] '.|!'</pattern>
    <message>No sentido de “sozinhos” ou “sozinhas”, escreva “sós”.</message>
    <explanation>Quando quer dizer “sozinho”, “só” é adjetivo e vai para o plural. Quando quer dizer “somente”, não varia.</explanation>
    <suggest>sós</suggest>
    <example wrong="Os avós não gostam quando ficam [só]." right="Os avós não gostam quando ficam sós."/>
    <example fine="Os avós ficam só uma semana."/>
  </rule>

  <rule id="horas-com-ser" name="Verbos “ser”, “dar”, “bater” e “soar” com horas" priority="2">
    <pattern>^ "já|agora|ainda"? [ v:({ser} Fin Sing 3) ] "quase"? (NUM !"uma|1|meia|zero") "horas" ("da|e|em" | $)</pattern>
    <pattern>^ "já|agora|quando|mal"? [ v:({dar|bater|soar} Fin Sing 3) ] 'as'? (NUM !"uma|1|meia|zero") "horas" ("da manhã|da tarde|da noite|da madrugada|e|quando|," | $)</pattern>
    <pattern>^ 'que' 'horas' [ v:({ser} Fin Sing 3) ] 'agora'? '?'</pattern>
    <except>_{1,4} "horas" "em" !"ponto"</except>
    <message>Ao dizer as horas, o verbo concorda com o número: escreva “$fix”.</message>
    <explanation>Ao indicar horas, “ser”, “dar”, “bater” e “soar” concordam com o numeral, se não houver outro sujeito. Diz-se “é uma hora” e “são duas horas”.</explanation>
    <suggest>$v(Plur)</suggest>
    <example wrong="Já [é] três horas da tarde." right="Já são três horas da tarde."/>
    <example wrong="[Bateu] nove horas e o portão fechou." right="Bateram nove horas e o portão fechou."/>
    <example fine="O relógio bateu nove horas."/>
    <example fine="Já é uma hora da tarde."/>
  </rule>
</rules>
