<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="tipografia">

  <rule id="parentese-sem-par" name="Parêntese ou colchete sem par" priority="-3">
    <detector>pairs.brackets</detector>
    <message>O sinal “$sign” $fault.</message>
    <explanation>Parênteses, colchetes e chaves andam aos pares. Acrescente o sinal que falta ou apague o que sobra.</explanation>
    <example wrong="O prazo [(]trinta dias termina hoje."/>
    <example fine="O prazo (trinta dias) termina hoje."/>
    <example wrong="O prazo de trinta dias[)] termina hoje."/>
    <example fine="O prazo (de trinta dias) termina hoje."/>
    <example fine="Traga: a) caneta; b) lápis; c) borracha."/>
    <example fine="O valor fica no intervalo [0, 1) em todos os casos."/>
  </rule>

  <rule id="aspas-sem-par" name="Aspas sem par" priority="-3">
    <detector>pairs.quotes</detector>
    <message>Estas aspas $fault.</message>
    <explanation>As aspas marcam o começo e o fim de uma citação ou de um destaque. Acrescente as que faltam ou apague as que sobram.</explanation>
    <example wrong="Ele chamou o plano de [“]aventura e saiu."/>
    <example fine="Ele chamou o plano de “aventura” e saiu."/>
    <example wrong="Ele chamou o plano de aventura[”] e saiu."/>
    <example fine="Ele chamou o plano de “aventura” e saiu."/>
    <example fine="“A citação começa aqui e segue no próximo parágrafo."/>
    <example fine="Comprei um monitor de 24&quot; para o escritório."/>
  </rule>
</rules>
