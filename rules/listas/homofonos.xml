<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <!-- Here the verb lost a "z" or an "s", not the "r" of an infinitive. -->
  <list name="formas-finitas-com-lo">fá, fê, fi, di, trá, qui, pu, ei, quere, tem</list>
  <list name="quantidades-vagas">
    diversos, diversas, inúmeros, inúmeras, muito, muitos, muitas, pouco, poucos, poucas, algum
    alguns, algumas, vários, várias, tanto, tantos, tantas, bastante, quanto, quantos, milhares
    milhões, centenas, dezenas, bilhões, longos, longas, bom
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
    aqui, aí, ali, condenar, condenado, condenação, sentenciar, sentenciado, pena, equivaler
    equivalente, corresponder, correspondente, superior, inferior, igual, reduzir, limitar
    limitado, restringir, restrito, resumir, referir, referente, relativo, devido, graças, direito
    sujeito, submeter, submetido, sobreviver, resistir, remontar, remeter, anterior, posterior
    próximo, relação, frente, somar, estender, ampliar, elevar, aumentar, diminuir, cair, subir
    fim, comparar, comparado, levar, assistir, dedicar, expor, exposto, exposição, obrigar, acesso
    retornar, retorno, voltar, volta, rumo, até, equiparar, seguir, regredir, recuar
  </list>
  <list name="duas-grafias">necropsia, necropsias, biopsia, autopsia, quorum</list>
  <list name="sem-acento-em-titulos">
    publico, publica, publicos, publicas, policia, republica, politica, ministerio
  </list>
  <list name="antes-de-porque-substantivo">o, um, esse, este, aquele, seu, nenhum, algum</list>
  <list name="antes-de-pergunta">
    e, mas, então, afinal, ora, pois, aí, agora, porém, assim, portanto, entretanto, logo
  </list>
  <list name="verbos-de-saber">saber, entender, compreender, imaginar, descobrir, explicar</list>
  <!-- After these, and the verbs above, "por que" may open a question. -->
  <list name="verbos-de-relatar">
    dizer, ver, mostrar, contar, revelar, esclarecer, justificar, responder, informar, lembrar
    pensar, perceber, analisar, investigar, demonstrar, apurar, discutir, refletir, ignorar
    conhecer, conferir, verificar, avaliar, examinar, indicar, recordar, notar, aprender, ensinar
    definir, detalhar, ter, haver, comentar, especificar, adivinhar, ler, ouvir, falar, escrever
    interessar, importar, estudar, ilustrar
  </list>
  <list name="nomes-de-pergunta">
    eis, daí, pergunta, perguntas, questão, questões, dúvida, explicação, claro, compreensível
    evidente, mistério, ideia
  </list>
  <list name="interrogativos">quanto, quanta, quantos, quantas, qual, quais</list>
  <!-- Verbs that take "por", so that "por que" before them may be "pelo qual". -->
  <list name="verbos-com-por">
    passar, lutar, optar, ansiar, esperar, zelar, torcer, andar, responder, interessar, atravessar
    vir
  </list>
  <list name="antes-de-causa">
    isso, isto, só, apenas, somente, até, talvez, justamente, simplesmente, mesmo
  </list>
  <list name="antes-de-haver">
    não, que, ainda, onde, também, já, se, pois, porque, quando, mas, só, e
  </list>
  <!-- Words that open a clause, and that "mais" cannot modify. -->
  <list name="depois-de-mas">
    o, a, os, as, em, com, se, quando, como, qual, quem, hoje, agora, esse, essa, este, esta
  </list>
  <list name="depois-de-a">
    esse, essa, esses, essas, este, esta, estes, estas, isso, ele, ela, eles, elas, nós, todos
    todas
  </list>
  <!-- "No litoral, mais precisamente em Santos." -->
  <list name="adverbios-de-precisao">
    precisamente, especificamente, exatamente, recentemente, visivelmente, particularmente
    notadamente, raramente, comumente, frequentemente
  </list>
  <list name="verbos-com-a-quem">
    interessar, caber, competir, pertencer, dever, recorrer, servir
  </list>
  <list name="abrem-oracao">
    que, quem, onde, qual, quais, cujo, cuja, quando, porque, pois, mas, embora
  </list>
  <list name="so-antes-de-verbo">eu, tu, ele, ela, você, me, te, se, lhe, lhes</list>
  <list name="so-antes-de-nome">
    de, em, com, sem, por, sob, um, uma, sua, seu, minha, meu, nossa, nosso
  </list>
  <list name="abrem-objeto">o, os, as, um, uma, meu, minha, meus, minhas</list>
</rules>
