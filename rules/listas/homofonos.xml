<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <!-- Here the verb lost a "z" or an "s", not the "r" of an infinitive. -->
  <list name="formas-finitas-com-lo">fá, fê, fi, di, trá, qui, pu, ei, quere, tem</list>
  <list name="duas-grafias">necropsia, necropsias, biopsia, autopsia, quorum</list>
  <list name="sem-acento-em-titulos">
    publico, publica, publicos, publicas, policia, republica, politica, ministerio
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
