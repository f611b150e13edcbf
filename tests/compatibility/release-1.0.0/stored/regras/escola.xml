<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="escola">
  <category id="escola" name="Manual da escola"/>
  <list name="salas" shared="true">laboratório, sala de leitura</list>
  <table name="termos" src="termos.tsv"/>
  <rule id="termo-da-escola" name="Termo da escola" level="error" safe="true" default="true" priority="5" skip="heading item">
    <pattern>[ t:@termos ]</pattern>
    <case scope="arc">
      <pattern>{reservar} > [ t:@salas ]</pattern>
      <message>Diga qual: “$t”.</message>
      <suggest case="exact">$t 1</suggest>
    </case>
    <except>[ _ ] (NUM)</except>
    <message>A escola prefere “$fix”.</message>
    <explanation>O manual fixa os nomes.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="O [educando] chegou cedo." right="O aluno chegou cedo."/>
    <example wrong="Ela reservou o [laboratório]." right="Ela reservou o laboratório 1."/>
    <example fine="O laboratório fechou."/>
  </rule>
  <rule id="datas-da-escola" default="false">
    <pattern>"meados" "de" [ m:@meses ] "próximo"</pattern>
    <message>Diga o dia de $m.</message>
    <explanation>Prazos têm data.</explanation>
    <example wrong="Será em meados de [maio] próximo."/>
  </rule>
</rules>
