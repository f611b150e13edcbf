<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="pronomes">

  <list name="atrativas">
    não, nunca, jamais, nem, ninguém, nada, nenhum, nenhuma, tampouco, sequer
    quem, onde, aonde, quando, enquanto, embora, conforme, porque, conquanto
    já, sempre, talvez, também, ainda, tudo, alguém, ambos, ambas
  </list>
  <list name="sujeitos">eu, tu, ele, ela, nós, eles, elas, você, vocês</list>
  <list name="atonos">me, te, se, nos, vos, lhe, lhes, o, a, os, as, lo, la, los, las, no, na, nas</list>
  <table name="retos">
    mim | eu
    ti | tu
  </table>
  <table name="obliquos">
    eu | mim | comigo
    tu | ti | contigo
  </table>
  <table name="diretos">
    lhe | o | a
    lhes | os | as
  </table>
  <table name="objetos">
    ele | o
    ela | a
    eles | os
    elas | as
  </table>
  <table name="indiretos">
    o | lhe
    a | lhe
    lo | lhe
    la | lhe
    os | lhes
    as | lhes
    los | lhes
    las | lhes
  </table>
  <list name="transitivos-diretos">
    # Verbs that do not also take a dative of possession, as "beijar-lhe a mão" does.
    amar, adorar, convidar, cumprimentar, ajudar, visitar, odiar, parabenizar, felicitar, acusar
    prejudicar, incomodar, aborrecer, ofender, abandonar, conhecer, ver, encontrar, procurar
    abraçar, acompanhar, admirar, respeitar, estimar, convencer, enganar, humilhar, magoar
    demitir, contratar, saudar, aguardar, obrigar, abençoar, elogiar, criticar, decepcionar
  </list>
  <list name="com-complemento-preposicionado">
    # In "para mim" after these, "mim" belongs to them and not to an infinitive that follows.
    difícil, fácil, impossível, possível, importante, bom, boa, ruim, melhor, pior, complicado
    honra, prazer, alegria, desafio, orgulho, satisfação, sacrifício, privilégio, alívio, problema
    essencial, fundamental, necessário, útil, penoso, duro, natural, normal, estranho, sentido
    bastar, custar, significar, valer, convir, importar, interessar, compensar
  </list>

  <rule id="proclise" name="Pronome depois de palavra atrativa" priority="-1">
    <pattern>a:@atrativas(whole !NOUN|VERB|PROPN) @sujeitos? [ v:(VERB|AUX Fin) p:@atonos(attached) ]</pattern>
    <pattern>a:'que|se|caso'(SCONJ|PRON !Prs) @sujeitos? [ v:(VERB|AUX Fin) p:@atonos(attached) ]</pattern>
    <pattern>a:"qual|quais"(PRON prev(DET)) @sujeitos? [ v:(VERB|AUX Fin) p:@atonos(attached) ]</pattern>
    <pattern>^ a:'aqui|ali|lá|só' [ v:(VERB|AUX Fin Pres) p:"se"(attached) ]</pattern>
    <pattern>a:'não|nunca|jamais|em' [ v:(VERB|AUX Ger) p:@atonos(attached) ]</pattern>
    <except>"de vez em quando|desde já|para sempre|de sempre|como sempre|por enquanto|de tudo|isso tudo|com tudo|em tudo|por tudo|do nada|ou não" [ _ (attached) ]</except>
    <except>'embora'(ADV) [ _ (attached) ]</except>
    <except>'já|também|ainda|sempre|tudo|ambos|ambas|nada' @sujeitos [ _ (attached) ]</except>
    <message>A palavra “$a” atrai o pronome para antes do verbo: “$fix”.</message>
    <explanation>Negações, certos advérbios, pronomes relativos e indefinidos e conjunções subordinativas puxam o pronome átono para antes do verbo. É a próclise: “não se sabe”, “quem me chamou”.</explanation>
    <suggest>$p $v</suggest>
    <example wrong="Ela nunca [queixa-se] do frio." right="Ela nunca se queixa do frio."/>
    <example wrong="Este é o livro que [deram-me] ontem." right="Este é o livro que me deram ontem."/>
    <example wrong="Não [fizemo-lo] por mal." right="Não o fizemos por mal."/>
    <example wrong="Ninguém [lembrar-se-á] do caso." right="Ninguém se lembrará do caso."/>
    <example wrong="Quando ele [levantou-se], todos riram." right="Quando ele se levantou, todos riram."/>
    <example wrong="Eles não [viram-no] na festa." right="Eles não o viram na festa."/>
    <example fine="Saiu cedo para não atrasar-se."/>
    <example fine="Não, deixe-me ficar."/>
    <example fine="De vez em quando ouve-se um trem."/>
    <example fine="Por enquanto sabe-se pouco."/>
  </rule>

  <rule id="enclise-no-futuro" name="Pronome depois de verbo no futuro" priority="-1">
    <detector>pronouns.after_future</detector>
    <message>O pronome não vem depois de verbo no futuro, do presente ou do pretérito: escreva “$fix”.</message>
    <explanation>No futuro do presente e no futuro do pretérito, o pronome átono fica antes do verbo ou no meio dele. Escreve-se “eu lhe direi” ou “dir-lhe-ei”.</explanation>
    <example wrong="[Poderia-se] pensar o contrário." right="Poder-se-ia pensar o contrário."/>
    <example wrong="Eu [direi-lhe] a verdade." right="Eu lhe direi a verdade."/>
    <example wrong="A vila [tornará-se] cidade." right="A vila se tornará cidade."/>
    <example wrong="Não [faria-o] de novo." right="Não o faria de novo."/>
    <example fine="Dir-lhe-ei a verdade."/>
    <example fine="Queria-se uma resposta rápida."/>
  </rule>

  <rule id="enclise-no-participio" name="Pronome depois de particípio" priority="-1">
    <detector>pronouns.after_participle</detector>
    <message>O pronome não vem depois de particípio: escreva “$fix”.</message>
    <explanation>O particípio não aceita pronome átono depois de si. Nos tempos compostos, o pronome fica antes do particípio ou junto do verbo auxiliar.</explanation>
    <example wrong="Ele tinha [avisado-me] do atraso." right="Ele tinha me avisado do atraso."/>
    <example wrong="A cidade tem [tornado-se] mais cara." right="A cidade tem se tornado mais cara."/>
    <example wrong="Eu [tinha visto-o] na feira." right="Eu o tinha visto na feira."/>
    <example fine="Ele tinha-me avisado do atraso."/>
    <example fine="Aceito-o como é."/>
  </rule>

  <rule id="mim-como-sujeito" name="“Mim” como sujeito" priority="2">
    <pattern>'para|pra' [ p:@retos ] 'não|me|te'{0,2} v:(can(VERB|AUX Inf) "*r" !NOUN)</pattern>
    <pattern>'de|sem|até|por'!prev({gostar|depender|lembrar|esperar|exigir|partir|passar}) [ p:@retos ] 'não'? v:(VERB|AUX Inf "*r" !csubj)</pattern>
    <pattern>^ [ p:@retos ] 'não'? v:(VERB|AUX)</pattern>
    <pattern>'e'!earlier('entre') [ p:@retos ] 'não'? v:(VERB|AUX Fin 1 Plur)</pattern>
    <except>{@com-complemento-preposicionado} (ADV|ADJ|NOUN){0,2} 'para|pra' [ @retos ]</except>
    <except>{ser|estar|ficar|parecer|tornar} (ADV|DET){0,2} (ADJ) (ADV)? 'para|pra' [ @retos ]</except>
    <except>^ (CCONJ|ADV)? 'para|pra' [ @retos ] 'não'? _ !","{0,8} {ser|significar|parecer}(Fin)</except>
    <except>"que|mas|e|pois|porque|," 'para|pra' [ @retos ] 'não'? _ !","{0,8} {ser|significar|parecer}(Fin)</except>
    <message>O sujeito de “$v” é “$fix”, e não “$p”.</message>
    <explanation>“Mim” e “ti” são complementos e não praticam ação. Quando o pronome é sujeito do infinitivo seguinte, usa-se “eu” ou “tu”.</explanation>
    <suggest>$p.2</suggest>
    <example wrong="Ela trouxe um livro para [mim] ler." right="Ela trouxe um livro para eu ler."/>
    <example wrong="Para [mim] viajar, falta o passaporte." right="Para eu viajar, falta o passaporte."/>
    <example wrong="Pediram para [mim] não sair." right="Pediram para eu não sair."/>
    <example wrong="Saíram antes de [mim] chegar." right="Saíram antes de eu chegar."/>
    <example fine="É difícil para mim acordar cedo."/>
    <example fine="Foi uma honra para mim receber o prêmio."/>
    <example fine="Para mim viajar de trem é um prazer."/>
  </rule>

  <rule id="eu-depois-de-preposicao" name="“Eu” depois de preposição" priority="2">
    <pattern>'entre'(!VERB) [ p:@obliquos ] 'e'</pattern>
    <pattern>'entre'(!VERB) (DET){0,2} (PRON|NOUN|PROPN) (PROPN)? 'e' [ p:@obliquos!next(VERB|AUX|ADV|PRON) ]</pattern>
    <pattern>'entre'(!VERB) @sujeitos 'e' [ p:@obliquos!next(1|2) ]</pattern>
    <pattern>'para|pra|sem|contra|de|por|em|sobre|perante' [ p:@obliquos ] (".|!|?")</pattern>
    <pattern>^ 'para|pra|sem' [ p:@obliquos ] ","</pattern>
    <except>'entre' [ @obliquos ] 'e' (DET)? _ (Inf)</except>
    <except>{chamar|tratar|noção|ideia|conceito|senso|sentido} 'de|por' [ @obliquos ]</except>
    <message>Depois de preposição, usa-se “$fix”, e não “$p”.</message>
    <explanation>“Eu” e “tu” servem de sujeito. Como complemento de uma preposição, as formas são “mim” e “ti”: “entre mim e você”.</explanation>
    <suggest>$p.2</suggest>
    <case>
      <pattern>[ 'com' p:@obliquos ] (".|!|?")</pattern>
      <suggest>$p.3</suggest>
    </case>
    <case>
      <pattern>[ 'com' p:'nós'!prev(prev({fazer|prender|amarrar|atar|corda|rede|árvore|grafo|madeira})) ] (".|!|?")</pattern>
      <message>Em vez de “com nós”, diz-se “conosco”.</message>
      <suggest>conosco</suggest>
    </case>
    <example wrong="Não há segredos entre [eu] e você." right="Não há segredos entre mim e você."/>
    <example wrong="Isso fica entre ela e [eu]." right="Isso fica entre ela e mim."/>
    <example wrong="Eles viajaram sem [eu]." right="Eles viajaram sem mim."/>
    <example wrong="Venha [com eu]." right="Venha comigo."/>
    <example fine="Entre eu sair e você ficar, prefiro sair."/>
    <example fine="Eles viajaram sem eu saber."/>
  </rule>

  <rule id="mim-por-me" name="“Mim” no lugar de “me”" priority="2">
    <pattern>'não|nunca|já|que|eu|ele|ela|eles|elas|você|vocês|quem|ninguém|sempre' [ p:'mim' ] v:(can(VERB) !ADP|ADJ|DET|SCONJ)</pattern>
    <pattern>{ir|poder|querer|dever}(VERB|AUX) [ p:'mim' ] v:can(VERB Inf)</pattern>
    <message>Junto do verbo “$v”, o pronome é “me”.</message>
    <explanation>“Mim” só aparece depois de preposição: “para mim”, “de mim”. Ligado diretamente ao verbo, o pronome é “me”.</explanation>
    <suggest>me</suggest>
    <example wrong="Ela não [mim] avisou." right="Ela não me avisou."/>
    <example wrong="Você pode [mim] ajudar?" right="Você pode me ajudar?"/>
    <example fine="Quem gosta de mim avisou."/>
  </rule>

  <rule id="lhe-como-objeto-direto" name="“Lhe” como objeto direto">
    <case>
      <pattern>[ p:@diretos(whole) ] v:{@transitivos-diretos}(VERB Fin !child(obj|ccomp) !next(DET|NOUN))</pattern>
      <suggest>$p.2</suggest>
      <suggest>$p.3</suggest>
    </case>
    <case>
      <pattern>[ v:{@transitivos-diretos}(VERB) p:@diretos(attached !sibling(obj|ccomp) !next(DET|NOUN)) ]</pattern>
      <pattern>[ p:@diretos(whole) v:{@transitivos-diretos}(VERB Inf !child(obj|ccomp) !next(DET|NOUN)) ]</pattern>
      <suggest>$v+$p.2</suggest>
      <suggest>$v+$p.3</suggest>
    </case>
    <message>O verbo “$v” pede objeto direto: use “o” ou “a” em vez de “$p”.</message>
    <explanation>“Lhe” equivale a “a ele” ou “a você” e completa verbos que pedem preposição. Com os que não pedem, a norma-padrão usa “o”, “a”, “os” e “as”.</explanation>
    <example wrong="Eu não [lhe] conheço." right="Eu não o conheço."/>
    <example wrong="Venho [convidar-lhe] para a festa." right="Venho convidá-lo para a festa."/>
    <example fine="Eu não lhe conheço os defeitos."/>
    <example fine="Eu lhe agradeço."/>
  </rule>

  <rule id="o-como-objeto-indireto" name="“O” como objeto indireto">
    <case>
      <pattern>[ v:{obedecer|desobedecer|pertencer|telefonar|convir}(VERB) p:@indiretos(attached) ]</pattern>
      <pattern>[ v:{dar|dizer|pedir|oferecer|entregar|enviar|proporcionar|conceder|garantir|causar}(VERB) p:@indiretos(attached) ] ('um|uma|o|os|as'(DET)) (ADJ)? (NOUN obj !@unidades-de-tempo !"vez|vezes")</pattern>
      <suggest>$v+$p.2</suggest>
    </case>
    <case>
      <pattern>[ p:@indiretos(whole PRON Prs) ] v:{obedecer|desobedecer|pertencer|telefonar|convir}(VERB Fin)</pattern>
      <pattern>'não|eu|ele|ela|eles|elas|nós|ninguém|nunca' [ p:@indiretos(whole PRON Prs) ] v:{dar|dizer|pedir|oferecer|entregar|enviar|proporcionar|conceder|garantir|causar}(VERB Fin) ('um|uma|o|os|as'(DET)) (ADJ)? (NOUN obj !@unidades-de-tempo !"vez|vezes")</pattern>
      <suggest>$p.2</suggest>
    </case>
    <message>Aqui o verbo “$v” pede objeto indireto: “$fix”.</message>
    <explanation>“O” e “a” substituem complementos sem preposição. Quando o complemento seria “a ele” ou “a ela”, o pronome é “lhe”.</explanation>
    <example wrong="O cão não [o] obedece." right="O cão não lhe obedece."/>
    <example wrong="Resolvi [dá-lo] um presente." right="Resolvi dar-lhe um presente."/>
    <example fine="Resolvi dá-lo ao meu irmão."/>
  </rule>

  <rule id="pronome-reflexivo" name="Pronome reflexivo de outra pessoa" priority="1">
    <case>
      <pattern>s:'eu' 'não|já|nunca|sempre|também'? [ 'se' ] (VERB Fin can(VERB 1 Sing) !Sub !Cnd)</pattern>
      <pattern>s:'eu' 'não'? (VERB|AUX Fin 1 Sing {ir|querer|poder|dever|precisar}) [ 'se' ] (VERB Inf)</pattern>
      <suggest>me</suggest>
    </case>
    <case>
      <pattern>s:'nós'!prev(ADP) 'não|já|nunca|sempre|também'? [ 'se' ] (VERB Fin 1 Plur !Sub)</pattern>
      <pattern>s:(VERB|AUX Fin 1 Plur {ir|querer|poder|dever|precisar}) [ 'se' ] (VERB Inf "*r" !next({ser}|ADJ) !"quiser|puder|for|houver")</pattern>
      <suggest>nos</suggest>
    </case>
    <message>Com “$s”, o pronome é “$fix”, e não “se”.</message>
    <explanation>O pronome reflexivo acompanha a pessoa do verbo: “eu me”, “nós nos”. “Se” é só da terceira pessoa.</explanation>
    <example wrong="Nós [se] encontramos na praça." right="Nós nos encontramos na praça."/>
    <example wrong="Eu [se] arrependi logo." right="Eu me arrependi logo."/>
    <example wrong="Devemos [se] preparar para a prova." right="Devemos nos preparar para a prova."/>
    <example fine="Nenhum de nós se arrependeu."/>
  </rule>

  <rule id="pronome-sem-l" name="Forma do pronome depois do verbo" priority="1">
    <detector>pronouns.unadapted</detector>
    <message>Depois dessa forma verbal, o pronome se adapta: “$fix”.</message>
    <explanation>Depois de verbo terminado em r, s ou z, essa letra cai e o pronome vira “lo” ou “la”. Depois de som nasal, vira “no” ou “na”.</explanation>
    <example wrong="Vou [fazer-o] amanhã." right="Vou fazê-lo amanhã."/>
    <example wrong="É preciso [ajudar-los]." right="É preciso ajudá-los."/>
    <example wrong="Os guardas [levaram-o] para casa." right="Os guardas levaram-no para casa."/>
    <example fine="Comprei o livro e li-o em dois dias."/>
  </rule>

  <rule id="pronome-reto-como-objeto" name="“Ele” como objeto" level="style">
    <case>
      <pattern>[ v:(VERB Inf whole) p:@objetos(obj !next(Inf|Ger|NUM|"mesmo|mesma|mesmos|mesmas|próprio|própria|todos|todas")) ]</pattern>
      <pattern>^ [ v:(VERB Fin 1 whole) p:@objetos(!next(Inf|Ger|NUM|"mesmo|mesma|todos|todas")) ]</pattern>
      <suggest>$v+$p.2</suggest>
    </case>
    <case>
      <pattern>(PRON|NOUN|PROPN|ADV|SCONJ) [ v:(VERB Fin whole !{dizer|ser|afirmar|explicar|contar}) p:@objetos(obj !next(Inf|Ger|NUM|VERB|AUX|"mesmo|mesma|todos|todas")) ]</pattern>
      <pattern>(PRON|ADV|SCONJ) [ v:(VERB Fin 1 whole) p:@objetos(!next(Inf|Ger|NUM|"mesmo|mesma|todos|todas")) ]</pattern>
      <suggest>$p.2 $v</suggest>
    </case>
    <message>Na escrita formal, prefira “$fix”.</message>
    <explanation>Na fala, é comum usar “ele” e “ela” como objeto. A norma-padrão reserva essas formas para o sujeito e usa “o” e “a” como objeto.</explanation>
    <example wrong="Eu [vi ele] na feira." right="Eu o vi na feira."/>
    <example wrong="Vou [buscar ela] na escola." right="Vou buscá-la na escola."/>
    <example fine="Falei com ele na feira."/>
  </rule>

  <rule id="pronome-no-inicio" name="Pronome átono no início da frase" level="style">
    <pattern>^ [ p:'me|te|lhe|lhes|nos'(PRON) v:(VERB|AUX Fin whole known) ]</pattern>
    <pattern>^ [ p:'se'(PRON sure) v:(VERB Fin whole root !Sub) ]</pattern>
    <message>Na escrita formal, a frase não começa por “$p”: prefira “$fix”.</message>
    <explanation>Começar a frase com pronome átono é natural na fala brasileira. A norma-padrão pede o pronome depois do verbo.</explanation>
    <suggest>$v+$p</suggest>
    <example wrong="[Me disseram] que ele saiu." right="Disseram-me que ele saiu."/>
    <example fine="Se chover, ficamos em casa."/>
  </rule>
</rules>
