<?xml version="1.0" encoding="UTF-8"?>
<!-- Relative pronouns: the preposition before them, "onde" and "cujo". -->
<rules version="1" category="regencia">

  <table name="preposicao-do-verbo">
    # A verb that cannot do without a preposition.
    gostar | de
    precisar | de
    necessitar | de
    carecer | de
    dispor | de
    depender | de
    duvidar | de
    discordar | de
    desconfiar | de
    participar | de
    desistir | de
    cuidar | de
    assistir | a
    pertencer | a
    obedecer | a
    aderir | a
    recorrer | a
    aludir | a
    comparecer | a
    confiar | em
    morar | em
    residir | em
    nascer | em
    simpatizar | com
    lidar | com
    concordar | com
    acreditar | em
    deparar | com
    ansiar | por
    optar | por
  </table>

  <table name="preposicao-do-pronominal">
    lembrar | de
    esquecer | de
    orgulhar | de
    queixar | de
    arrepender | de
    referir | a
    dedicar | a
    submeter | a
    dirigir | a
    opor | a
    candidatar | a
    basear | em
    inspirar | em
    hospedar | em
    deparar | com
    identificar | com
    preocupar | com
    interessar | por
    apaixonar | por
  </table>

  <table name="preposicao-do-participio">
    submeter | a
    expor | a
    sujeito | a
    acostumar | a
    habituar | a
    inserir | em
  </table>

  <list name="nomes-de-lugar">
    mundo, sociedade, país, lugar, local, cidade, ambiente, bairro, rua, casa, região, planeta, meio
    escola, empresa, comunidade, prédio, apartamento, nação, realidade, contexto, cenário, situação, estado
    caso, caos
  </list>

  <list name="nomes-de-modo">
    forma, maneira, modo, frequência, intensidade, rapidez, velocidade, facilidade, naturalidade, frieza
  </list>

  <list name="lugares-de-nome-abstrato">
    # Nouns in -ção, -mento, -dade and the like are abstract, except these.
    estação, nação, instituição, organização, associação, fundação, federação, corporação, povoação, seção
    repartição, construção, edificação, habitação, instalação, plantação, embarcação, exposição, posição
    localização, direção, redação, recepção, ocupação, concentração, civilização, convenção, publicação
    edição, coleção, seleção, conferência, agência, residência, superintendência, dependência, audiência
    cidade, sociedade, comunidade, universidade, faculdade, localidade, propriedade, unidade, entidade
    maternidade, cavidade, extremidade, proximidade, apartamento, estabelecimento, departamento, monumento
    acampamento, alojamento, assentamento, estacionamento, cruzamento, compartimento, pavimento, documento
    loteamento, empreendimento, parlamento, acostamento, equipamento, segmento, organismo, coração
  </list>

  <list name="nomes-de-tempo">
    momento, instante, dia, noite, ano, época, período, tempo, hora, século, década, semana, mês, era
    fase, etapa, ocasião, data, minuto, temporada, geração, idade, intervalo, cotidiano, infância, adolescência, atualidade
  </list>

  <list name="nomes-abstratos">
    # Neither places nor things that are commonly pictured as places.
    caso, situação, circunstância, contexto, conjuntura, condição, hipótese, episódio, fato, acontecimento
    processo, regime, modelo, método, forma, maneira, modo, conceito, ideia, teoria, tese, crise
    problema, questão, assunto, tema, fenômeno, prática, atitude, comportamento, ato, ação, relação
    relacionamento, política, lei, projeto, medida, decisão, proposta, acordo, pesquisa, estudo, campanha
    eleição, votação, escândalo, crime, golpe, protesto, manifestação, movimento, revolução, ditadura
    democracia, capitalismo, globalização, cultura, educação, ensino, economia, realidade, vida, história
    experiência, discussão, debate, conversa, entrevista, discurso, depoimento, declaração, doença
    síndrome, transtorno, violência, preconceito, racismo, corrupção, desigualdade, liberdade, consumismo
    tragédia, acidente, desastre, conflito, disputa, ciclo, aspecto, fator, administração, gestão
    tecnologia, modalidade, atividade, tratamento, procedimento, operação, esquema, investigação, partida
    esporte, pedofilia, previsão, comercial, propaganda, visão
  </list>

  <!-- One does these in a place, which is never their object. -->
  <list name="verbos-locativos">
    viver, morar, estar, nascer, conviver, trabalhar, residir
  </list>
  <!-- A time is never their object either. -->
  <list name="tempo-nunca-objeto">
    nascer, morrer, chegar, sair, acontecer, ocorrer, estar, ser, surgir, acabar, começar, entrar
    voltar, ir
  </list>
  <!-- After these, "que" or "onde" may open their own complement. -->
  <list name="verbos-com-que">
    dizer, afirmar, declarar, informar, anunciar, avisar, contar, explicar, mostrar, provar
    demonstrar, saber, descobrir, perceber, perguntar, decidir, ver, revelar, confirmar, admitir
    garantir, indicar, lembrar, notar, achar, pensar, acreditar, entender, defender, reconhecer
    escrever, falar, ensinar
  </list>

  <rule id="preposicao-antes-do-relativo" name="Falta de preposição antes do pronome relativo" priority="1">
    <case scope="arc">
      <pattern>noun:(NOUN|PROPN|'aquilo|algo' !{@nomes-de-tempo} !{vez|forma|jeito|modo}) > verb:{@preposicao-do-verbo}(acl:relcl Fin child(nsubj !"que|qual|quais" early)|1|child(aux|cop 1) !child(obj|xcomp|ccomp|obl !early)) > [ 'que'(prev(NOUN|PROPN|PRON|ADJ|Part)) ]</pattern>
      <pattern>noun:(NOUN|PROPN|'aquilo|algo' !{@nomes-de-tempo} !{vez|forma|jeito|modo}) > ({poder|dever|ir|querer|costumar} acl:relcl child(nsubj !"que|qual|quais" early)|1|child(aux|cop 1)) > verb:{@preposicao-do-verbo}(xcomp !child(obj|xcomp|ccomp|obl !early)) + [ 'que'(prev(NOUN|PROPN|PRON|ADJ|Part)) ]</pattern>
      <pattern>noun:(NOUN|PROPN|'aquilo|algo' !{@nomes-de-tempo} !{vez|forma|jeito|modo}) > verb:{@preposicao-do-pronominal}(acl prev("se|me|nos") child(nsubj !"que|qual|quais" early)|1|child(aux|cop 1) !child(obj|xcomp|ccomp|obl !early)) > [ 'que'(prev(NOUN|PROPN|PRON|ADJ|Part)) ]</pattern>
      <pattern>noun:(NOUN|PROPN|'aquilo|algo' !{@nomes-de-tempo} !{vez|forma|jeito|modo}) > verb:{@preposicao-do-participio}(acl:relcl child(aux|cop) child(nsubj !"que|qual|quais" early)|1|child(aux|cop 1) !child(obj|xcomp|ccomp|obl !early)) > [ 'que'(prev(NOUN|PROPN|PRON|ADJ|Part)) ]</pattern>
      <message>Falta a preposição “$verb.2” antes do pronome: “$noun $fix”.</message>
      <suggest>$verb.2 que</suggest>
    </case>
    <case>
      <pattern>noun:(NOUN) (ADJ|',')? [ d:'o|a|os|as' ] 'qual|quais' 'eu|nós|ele|ela|eles|elas|você'? (ADV)? verb:{@preposicao-do-verbo}(1|prev(Nom) !next(DET|NOUN|PRON|Inf|SCONJ|ADP))</pattern>
      <pattern>noun:(NOUN) (ADJ|',')? [ d:'o|a|os|as' ] 'qual|quais' 'eu|nós'? 'me|nos' verb:{@preposicao-do-pronominal}(1 !next(DET|NOUN|PRON|Inf|SCONJ|"de|em|a|com|por"))</pattern>
      <message>Falta a preposição “$verb.2” antes do pronome: “$noun $fix”.</message>
      <suggest>$verb.2 $d</suggest>
    </case>
    <case scope="arc">
      <pattern>noun:{@nomes-de-lugar} > ({@verbos-locativos} acl:relcl child(nsubj !"que|qual|quais" early)|1|child(aux|cop 1) !child(obj|xcomp !early) !child(child("em" case) !early)) > [ 'que'(prev(NOUN|PROPN|PRON|ADJ|Part)) ]</pattern>
      <pattern>noun:({@nomes-de-tempo} !{tempo} prev("o|a|os|as")) > ({@tempo-nunca-objeto} acl child(nsubj !"que|qual|quais" early)|1|child(aux|cop 1)) > [ 'que'(prev(NOUN|PROPN|PRON|ADJ|Part)) ]</pattern>
      <pattern>noun:(NOUN {@nomes-de-tempo}|{caso|situação|lugar|local|ambiente} !{tempo} prev("o|a|os|as")) > (acl child(nsubj !"que|qual|quais" early)|1|child(aux|cop 1) child(obj NOUN !early) !child(xcomp|ccomp) !{chamar|considerar|dar|ter|fazer}) > [ 'que'(prev(NOUN|PROPN|PRON|ADJ|Part)) ]</pattern>
      <message>Falta a preposição “em” antes do pronome: “$noun $fix”.</message>
      <suggest>em que</suggest>
    </case>
    <case scope="arc">
      <pattern>noun:{@nomes-de-modo}(prev('o|a')) > (acl child(nsubj !"que|qual|quais" early)|1|child(aux|cop 1) child(aux:pass)|child(obj NOUN !early) !child(xcomp|ccomp) !{chamar|considerar|dar|ter|fazer}) > [ 'que'(prev(NOUN|PROPN|PRON|ADJ|Part)) ]</pattern>
      <message>Falta a preposição “com” antes do pronome: “$noun $fix”.</message>
      <suggest>com que</suggest>
    </case>
    <case>
      <pattern>n:(NOUN) [ 'que' ] 'eu' 'mais|tanto'? 'preciso|gosto' (PUNCT|Fin)</pattern>
      <message>Falta a preposição “de” antes do pronome: “$n $fix”.</message>
      <suggest>de que</suggest>
    </case>
    <!-- The noun stands between a verb and its complement. -->
    <except>{@verbos-com-que}(!prev('se')) (ADP) (!VERB){1,6} [ 'que' ]</except>
    <!-- One also lives a situation. -->
    <except>{situação|estado|caos|caso|realidade|contexto|cenário} (ADJ)? [ 'que' ] _{0,4} {viver}</except>
    <case>
      <pattern>n:'empresa|escola|loja|firma|hospital|escritório|lugar|setor|banco|fábrica' [ 'que' ] 'eu'? 'trabalho' (Fin)</pattern>
      <message>Falta a preposição “em” antes do pronome: “$n $fix”.</message>
      <suggest>em que</suggest>
    </case>
    <case>
      <pattern>n:'pessoa|moça|rapaz|homem|mulher|amigo|amiga|atendente|funcionário|funcionária' [ 'que' ] 'eu|nós'? 'conversei|conversamos' (Fin|ADV)</pattern>
      <message>Falta a preposição “com” antes do pronome: “$n $fix”.</message>
      <suggest>com quem</suggest>
    </case>
    <case>
      <pattern>n:'assunto|tema|problema|livro|filme|projeto|caso' [ 'que' ] 'eu|nós'? 'te|lhe'? 'falei|falamos' ('ontem|hoje|antes'? (Fin) | '.')</pattern>
      <message>Falta a preposição “de” antes do pronome: “$n $fix”.</message>
      <suggest>de que</suggest>
    </case>
    <message>Falta a preposição antes do pronome: “$fix”.</message>
    <explanation>O pronome relativo leva a preposição que o termo retomado levaria. Quem gosta de um livro fala do livro “de que” gosta; o que acontece em um dia acontece no dia “em que” se fala.</explanation>
    <example wrong="Este é o livro [que] mais gosto." right="Este é o livro de que mais gosto."/>
    <example wrong="A cidade [que] moramos é pequena." right="A cidade em que moramos é pequena."/>
    <example wrong="Lembro o dia [que] você comprou o piano." right="Lembro o dia em que você comprou o piano."/>
    <example fine="Conheço um menino que gosta de xadrez."/>
    <example fine="Foi ótimo o dia que passamos juntos."/>
    <example fine="Este é o livro que preciso ler."/>
  </rule>

  <rule id="crase-a-qual" name="Crase em “à qual”" category="crase" priority="2">
    <pattern>(NOUN) (ADJ|',')? [ t:'@com-crase' ] 'qual|quais' 'eu|nós|ele|ela|eles|elas|você'? (ADV)? verb:{@verbos-com-a}(1|prev(Nom) !next(DET|NOUN|PRON|Inf|SCONJ|ADP))</pattern>
    <pattern>(NOUN) (ADJ|',')? [ t:'@com-crase' ] 'qual|quais' ( 'eu|nós'? 'me|nos' | (Nom) 'se' ) verb:{@pronominais-com-a}(Fin !next("a"))</pattern>
    <pattern>(NOUN) (ADJ|',')? [ t:'@com-crase' ] 'qual|quais' (Nom)? {ser|estar}(1|prev(Nom)) verb:{@preposicao-do-participio}(!{inserir} next(PUNCT|Fin))</pattern>
    <suggest>$t.2</suggest>
    <message>Falta a crase: “$verb” pede a preposição “a”, que se funde com o “a” do pronome.</message>
    <explanation>“A qual” já contém o artigo. Se o verbo da oração pede a preposição “a”, há crase, assim como no masculino se diz “ao qual”.</explanation>
    <example wrong="Esta é a regra [a] qual me refiro." right="Esta é a regra à qual me refiro."/>
    <example fine="Li a regra, a qual se refere aos prazos."/>
  </rule>

  <rule id="onde-sem-lugar" name="“Onde” sem ideia de lugar">
    <pattern>noun:(NOUN lower !prev(NUM) /(ção|ções|mentos?|dades?|[êâ]ncias?|ismos?)$/|{@nomes-de-tempo}|{@nomes-abstratos} !{@lugares-de-nome-abstrato}) (ADJ|Part|'mais|muito'){0,3} ','? [ 'onde' ]</pattern>
    <suggest>em que</suggest>
    <suggest>n{o}(like noun DET) {qual}(like noun PRON)</suggest>
    <!-- An earlier noun may be the place, or "onde" may open a verb's complement. -->
    <except>
      ( (NOUN|PROPN !/(ção|ções|mentos?|dades?|[êâ]ncias?|ismos?)$/ !{@nomes-de-tempo} !{@nomes-abstratos}) | {@lugares-de-nome-abstrato} )
      (ADJ)? "de" ("de"|DET|ADJ|NUM|NOUN|Part|','){1,8} [ 'onde' ]
    </except>
    <except>{@verbos-com-que}(!prev('se')) (ADP) (!VERB){1,6} [ 'onde' ]</except>
    <message>“Onde” retoma lugares. Depois de “$noun”, use “$fix”.</message>
    <explanation>Na escrita formal, o relativo “onde” só se refere a lugar. Para tempo, situação ou ideia, use “em que”, “no qual” ou “na qual”.</explanation>
    <example wrong="Foi uma época [onde] todos se conheciam." right="Foi uma época em que todos se conheciam."/>
    <example wrong="Há casos [onde] a regra não vale." right="Há casos em que a regra não vale."/>
    <example fine="Visitei a escola de idiomas onde ela ensina."/>
    <example fine="Perguntei naquele dia onde ele morava."/>
  </rule>

  <rule id="cujo-com-artigo" name="Artigo depois de “cujo”" priority="2">
    <pattern>[ c:'cujo|cuja|cujos|cujas' d:'o|a|os|as'(!next(VERB)) ]</pattern>
    <message>Não se usa artigo depois de “$c”: o “$d” sobra.</message>
    <explanation>“Cujo” já faz o papel do artigo e concorda com a palavra seguinte. Escreve-se “cujo filho”, “cuja filha”, “cujos filhos”.</explanation>
    <suggest>$c(Gender=d Number=d)</suggest>
    <example wrong="É o autor [cujo o] livro ganhou o prêmio." right="É o autor cujo livro ganhou o prêmio."/>
    <example wrong="É o autor [cujo as] obras li." right="É o autor cujas obras li."/>
    <example fine="É o autor cujo livro o júri premiou."/>
  </rule>

  <rule id="cujo-sem-posse" name="“Cujo” no lugar de “que”" priority="1">
    <pattern>[ c:'cujo|cuja|cujos|cujas'(!prev(ADP|'dito|dita|ditos|ditas')) ] ( only(VERB|AUX Fin) | 'eu|ele|ela|nós|eles|elas|você|vocês|se' )</pattern>
    <pattern>[ c:'cujo|cuja|cujos|cujas'(!prev(ADP)) 'qual|quais' ]</pattern>
    <message>O pronome “$c” indica posse e pede um substantivo logo depois. Aqui, use “que”.</message>
    <explanation>“Cujo” indica posse e fica entre o possuidor e a coisa possuída: “o aluno cujo pai é médico”. Sem essa ideia, o pronome é “que” ou “o qual”.</explanation>
    <suggest>que</suggest>
    <example wrong="Li o livro [cujo] você indicou." right="Li o livro que você indicou."/>
    <example fine="Li o livro cujo autor você indicou."/>
  </rule>

  <rule id="que-em-vez-de-cujo" name="“Que o” no lugar de “cujo”">
    <pattern>[ 'que'(prev(NOUN)) d:'o|a|os|as' n:'pai|mãe|pais|filho|filha|filhos|nome|autor|autora|dono|dona|marido|esposa' "dele|dela|deles|delas" ] (AUX)</pattern>
    <message>Para indicar posse, use “$fix”.</message>
    <explanation>Na escrita formal, a posse entre dois substantivos se exprime com “cujo”. Ele dispensa o artigo e o “dele” ou “dela”.</explanation>
    <suggest>{cujo}(DET Gender=d Number=d) $n</suggest>
    <example wrong="Conheci a menina [que o pai dela] é piloto." right="Conheci a menina cujo pai é piloto."/>
    <example fine="Conheci a menina que o pai dela procurava."/>
  </rule>
</rules>
