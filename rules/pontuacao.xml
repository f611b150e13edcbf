<?xml version="1.0" encoding="UTF-8"?>
<!-- Question marks, colons and full stops. -->
<rules version="1" category="pontuacao">

  <rule id="falta-ponto-de-interrogacao" name="Pergunta sem ponto de interrogação" priority="-1">
    <detector>commas.questions.unmarked</detector>
    <message>A frase começa por “$opener” e parece uma pergunta, mas termina em ponto final.</message>
    <explanation>A pergunta direta termina em ponto de interrogação, mesmo quando não espera resposta. O ponto final só fecha a pergunta indireta, como em “quero saber por que ele saiu”.</explanation>
    <example wrong="Será que o ônibus já [passou.]" right="Será que o ônibus já passou?"/>
    <example wrong="Por que você não [ligou.]" right="Por que você não ligou?"/>
    <example fine="Por que ele saiu, ninguém sabe."/>
    <example fine="Quem nunca erra nada aprende."/>
  </rule>

  <rule id="dois-pontos-indevidos" name="Dois-pontos depois de “que” ou de preposição" priority="-1">
    <pattern>[ w:'que|sem|sobre'(lower earlier(Fin) !prev('o|por')) ":" ] (lower !later(";|:") !next(")"))</pattern>
    <message>Não cabem dois-pontos entre “$w” e o que essa palavra introduz.</message>
    <explanation>Os dois-pontos vêm depois de um trecho completo e anunciam o que o explica. Conjunções e preposições ligam-se sem pausa ao que vem depois.</explanation>
    <suggest>$w</suggest>
    <example wrong="O estudo concluiu [que:] o remédio funciona." right="O estudo concluiu que o remédio funciona."/>
    <example fine="O estudo chegou a uma conclusão: o remédio funciona."/>
    <example fine="A regra diz que: a) todos votam; b) o voto é secreto."/>
  </rule>

  <rule id="frase-fragmentada" name="Frase cortada por ponto" priority="-1">
    <detector>commas.fragments.cut_off</detector>
    <message>O trecho que começa por “$first” não tem oração principal e parece continuar a frase anterior.</message>
    <explanation>Um trecho iniciado por gerúndio, “bem como” ou “além de” depende de uma oração principal. Se ela está na frase anterior, os dois se ligam por vírgula.</explanation>
    <example wrong="A fábrica fechou em [março. Deixando] muitas famílias da região sem renda." right="A fábrica fechou em março, deixando muitas famílias da região sem renda."/>
    <example fine="A fábrica fechou em março. Sabendo disso, muitas famílias deixaram a região."/>
  </rule>
</rules>
