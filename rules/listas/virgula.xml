<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <list name="conjuncoes-de-ligacao">
    porém, porem, contudo, todavia, entretanto, portanto, então, logo, assim, senão, ora, nem, quer
    seja
  </list>
  <list name="locucoes-de-ligacao">no entanto, por isso, ou seja, isto é, por exemplo</list>
  <list name="vocativos">
    senhor, senhora, senhores, senhoras, amigo, amiga, amigos, amigas, filho, filha, filhos
    querido, querida, caro, cara, caros, caras, prezado, prezada, prezados, gente, pessoal, deus
    amor, pai, mãe, professor, professora, doutor, doutora, chefe, colega, colegas
  </list>
  <list name="verbos-de-fala">
    dizer, afirmar, contar, explicar, responder, perguntar, ressaltar, concluir, finalizar
    completar, declarar, comentar, lembrar, acrescentar, avaliar, relatar, escrever, destacar
    garantir, observar, citar
  </list>
  <list name="verbos-sem-agente">
    dar, ter, haver, fazer, acabar, chegar, sair, cair, faltar, sobrar, começar, quebrar, surgir
    aparecer, acontecer, ocorrer
  </list>
  <!-- These open a description: "entrou, mãos nos bolsos". -->
  <list name="partes-do-corpo">
    olhos, mãos, braços, pés, pernas, cabelos, lábios, ombros, dentes, punhos, roupas
  </list>
  <!-- After other verbs, a preposition may begin an adjunct, whose comma is optional. -->
  <list name="verbos-com-preposicao">
    concordar com, contar com, pertencer a, referir a, optar por, acreditar em, carecer de
    confiar em, consistir em, depender de, gostar de, insistir em, necessitar de, precisar de
    resultar em, tratar de
  </list>
  <!-- These open a cause, a concession or a source, which is set off however short it is. -->
  <list name="abrem-adjunto-forte">apesar, diante, devido, segundo, conforme, com, sem</list>
  <!-- After these, "a" is a preposition: "a rigor", "a certa altura". -->
  <list name="depois-da-preposicao-a">
    certa, esta, essa, cada, partir, duras
  </list>
  <list name="abrem-acrescimo">
    principalmente, sobretudo, especialmente, inclusive, como, onde, cujo, cuja, cujos, cujas
    afinal, embora, independentemente
  </list>
  <list name="locucoes-de-acrescimo">
    já que, visto que, uma vez, o que, o qual, a qual, os quais, as quais, tais como, assim como
    bem como, além de, por isso
  </list>
  <list name="nao-abrem-oracao">como, porque, só, quanto, até</list>
</rules>
