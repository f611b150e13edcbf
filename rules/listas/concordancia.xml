<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <list name="pronomes-neutros">tudo, nada, algo, isso, isto, aquilo</list>
  <list name="formas-de-tratamento">
    excelência, senhoria, majestade, alteza, santidade, eminência
  </list>
  <list name="nomes-de-quantidade">
    número, quantidade, média, percentual, porcentagem, variedade
  </list>
  <list name="numeros-pequenos">um, uma, dois, duas, três, quatro, cinco, seis</list>
  <list name="de-ligacao-com-se">tornar, sentir, encontrar, mostrar, manter, achar, julgar</list>
  <list name="predicados-de-oracao">
    preciso, necessário, claro, certo, óbvio, possível, fundamental
  </list>
  <list name="preposicoes-sem-a">com, sem, para, sobre, sob, entre, contra, desde</list>
  <list name="abrem-o-sintagma">o, um, este, esse, aquele, cujo</list>
  <list name="predicados-sem-artigo">
    necessário, preciso, proibido, permitido, bom, obrigatório
  </list>
  <list name="finais-de-ter-e-vir">tem, têm, tém, vem, vêm, vém</list>
  <list name="nomes-com-de">sinônimo, antônimo, reflexo, indicativo, derivado</list>
  <list name="verbos-de-nomear">considerar, chamar, eleger, declarar, nomear, julgar</list>
  <list name="verbos-de-existencia">
    existir, faltar, restar, sobrar, bastar, ocorrer, acontecer
  </list>
  <list name="pedem-pergunta">
    decidir, saber, ver, perguntar, avaliar, verificar, definir, escolher, sobre
  </list>
  <list name="nunca-antes-do-sujeito">de, em, por, entre, com, contra, sem, sobre, para</list>
</rules>
