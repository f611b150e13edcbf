<?xml version="1.0" encoding="UTF-8"?>
<!-- Relative pronouns: the preposition before them, "onde" and "cujo". -->
<rules version="1" category="regencia">

  <table name="preposicao-do-verbo">
    # A verb that cannot do without a preposition. With "-se": only with its own pronoun.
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
    lembrar-se | de
    esquecer-se | de
    orgulhar-se | de
    queixar-se | de
    arrepender-se | de
    assistir | a
    pertencer | a
    obedecer | a
    aderir | a
    recorrer | a
    aludir | a
    comparecer | a
    chegar | a
    referir-se | a
    dedicar-se | a
    submeter-se | a
    dirigir-se | a
    opor-se | a
    candidatar-se | a
    confiar | em
    morar | em
    residir | em
    nascer | em
    basear-se | em
    inspirar-se | em
    hospedar-se | em
    simpatizar | com
    lidar | com
    concordar | com
    acreditar | em
    deparar | com
    deparar-se | com
    identificar-se | com
    preocupar-se | com
    interessar-se | por
    apaixonar-se | por
    ansiar | por
    optar | por
  </table>

  <table name="preposicao-do-participio">
    submetido | a
    exposto | a
    sujeito | a
    acostumado | a
    habituado | a
    inserido | em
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

  <rule id="preposicao-antes-do-relativo" name="Falta de preposição antes do pronome relativo" priority="1">
    <detector>relatives.missing_preposition</detector>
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
    <message>Falta a preposição “$preposition” antes do pronome: “$noun $fix”.</message>
    <explanation>O pronome relativo leva a preposição que o termo retomado levaria. Quem gosta de um livro fala do livro “de que” gosta; o que acontece em um dia acontece no dia “em que” se fala.</explanation>
    <example wrong="Este é o livro [que] mais gosto." right="Este é o livro de que mais gosto."/>
    <example wrong="A cidade [que] moramos é pequena." right="A cidade em que moramos é pequena."/>
    <example wrong="Lembro o dia [que] você comprou o piano." right="Lembro o dia em que você comprou o piano."/>
    <example fine="Conheço um menino que gosta de xadrez."/>
    <example fine="Foi ótimo o dia que passamos juntos."/>
    <example fine="Este é o livro que preciso ler."/>
  </rule>

  <rule id="crase-a-qual" name="Crase em “à qual”" category="crase" priority="1">
    <detector>relatives.missing_preposition</detector>
    <message>Falta a crase: “$verb” pede a preposição “a”, que se funde com o “a” do pronome.</message>
    <explanation>“A qual” já contém o artigo. Se o verbo da oração pede a preposição “a”, há crase, assim como no masculino se diz “ao qual”.</explanation>
    <example wrong="Esta é a regra [a] qual me refiro." right="Esta é a regra à qual me refiro."/>
    <example fine="Li a regra, a qual se refere aos prazos."/>
  </rule>

  <rule id="onde-sem-lugar" name="“Onde” sem ideia de lugar">
    <detector>relatives.placeless_onde</detector>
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
