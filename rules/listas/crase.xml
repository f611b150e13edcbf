<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <list name="adjetivos-de-comparacao">
    igual, idêntico, semelhante, similar, superior, inferior, equivalente, análogo, comparável
    oposto
  </list>
  <list name="verbos-de-paralelo">
    preferir, preferível, comparar, associar, aliar, equiparar, unir, somar
  </list>
  <!-- These take their object with or without the preposition. -->
  <list name="regencia-facultativa">
    responder, atender, visar, servir, agradar, satisfazer, presidir, preceder
  </list>
  <!-- What a machine runs on takes no article: "fogão a lenha". -->
  <list name="fontes-de-energia">
    combustão, gasolina, lenha, pilha, bateria, vela, manivela, corda, hélice
  </list>
  <list name="adverbios-de-foco">
    também, só, apenas, somente, sempre, não, até, mais, logo, ainda, muito, tanto, já, bem
  </list>
  <list name="adjetivos-impessoais">
    necessário, fundamental, essencial, imprescindível, indispensável, vital, preferível, útil
    vedado
  </list>
  <list name="verbos-de-estar">
    ser, estar, ficar, permanecer, continuar, manter, encontrar, mostrar, sentir, andar
  </list>
  <list name="demonstrativos-com-crase">aquele, aquela, aqueles, aquelas, aquilo</list>
  <list name="possessivos-femininos">minha, tua, sua, nossa, vossa</list>
  <list name="adverbios-de-grau">
    tão, mais, menos, já, não, ainda, sempre, então, bem, mal, muito, recém
  </list>
  <!-- No article comes before these, or none need come. -->
  <list name="recusam-o-artigo">
    uma, umas, esta, estas, essa, essas, aquela, aquelas, ela, elas, toda, todas, cada, qualquer
    quaisquer, alguma, algumas, nenhuma, certa, certas, muita, pouca, tanta, tantas, tal, tais
    tamanha, determinada, outra, cuja, cujas, quem, que, qual, quais, ambas, você, vocês, vossa
    dona, gente, cerca
  </list>
  <!-- These nouns follow their verb as its subject: "chegou a hora", "cabe a pergunta". -->
  <list name="sujeitos-pospostos">
    hora, vez, pergunta, ressalva, questão, observação, dúvida, máxima, época, notícia, crise
    conta, chuva, noite, madrugada, manhã, primavera, luz, energia, coisas, calma, polícia
    ambulância, resposta, encomenda, carta, dor, febre, comida, ajuda
  </list>
  <list name="verbos-de-inversao">
    chegar, voltar, retornar, ir, caber, sobreviver, resistir, regressar, reagir
  </list>
  <!-- With these, "se" makes a passive as often as not: "aplica-se a lei". -->
  <list name="sempre-pronominais">
    referir, ater, assemelhar, apegar, candidatar, opor, render, curvar, reportar, habituar
    acostumar, dever, dirigir
  </list>
  <list name="verbos-de-julgar">achar, considerar, julgar, tornar, deixar, manter</list>
  <!-- With these objects the verb has another sense, and takes no preposition. -->
  <list name="sentido-direto">
    assistir vítima, assistir vítimas, assistir população, assistir família, assistir famílias
    assistir criança, assistir crianças, assistir paciente, assistir mãe, assistir mulher
    assistir mulheres, assistir pacientes, assistir pessoas, aspirar poeira
    aspirar fumaça, aspirar casa, aspirar sala, aspirar sujeira, aspirar fragrância, aspirar brisa
    aspirar água, aspirar secreção, aspirar droga, voltar atenção, voltar atenções, voltar cabeça
    voltar câmera, voltar arma, voltar página, voltar fita, voltar face, voltar vista, voltar mira
    retornar ligação, retornar ligações, retornar chamada, retornar chamadas, retornar mensagem
    retornar mensagens
  </list>
  <list name="artigos-e-contracoes">
    a, as, o, os, à, às, ao, aos
  </list>
</rules>
