<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up house style, so that the service's tests do not depend on the shipped rules. -->
<rules version="1" category="casa">
  <category id="casa" name="Vocabulário da casa"/>

  <rule id="casa-fregues" name="Freguês">
    <pattern>"freguês"</pattern>
    <message>Aqui se diz cliente.</message>
    <explanation>O manual da casa prefere outra palavra.</explanation>
    <suggest>cliente</suggest>
    <suggest>comprador</suggest>
    <example wrong="O [freguês] chegou." right="O cliente chegou."/>
  </rule>

  <rule id="casa-caixa-postal" name="Caixa postal">
    <pattern>"caixa" "postal"</pattern>
    <message>Aqui se diz caixa de correio.</message>
    <explanation>O manual da casa prefere outra expressão.</explanation>
    <suggest>caixa de correio</suggest>
    <example wrong="Use a [caixa postal]." right="Use a caixa de correio."/>
  </rule>

  <rule id="casa-moco" name="Moço" default="false">
    <pattern>"moço"</pattern>
    <message>Aqui se diz rapaz.</message>
    <explanation>O manual da casa prefere outra palavra.</explanation>
    <suggest>rapaz</suggest>
    <example wrong="O [moço] chegou." right="O rapaz chegou."/>
  </rule>

  <rule id="casa-alpendre" name="Alpendre" level="style">
    <pattern>"alpendre"</pattern>
    <message>Terraço é mais conhecido.</message>
    <explanation>O manual da casa prefere palavras comuns.</explanation>
    <suggest>terraço</suggest>
    <example wrong="Veja o [alpendre]." right="Veja o terraço."/>
  </rule>
</rules>
