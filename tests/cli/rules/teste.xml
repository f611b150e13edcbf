<?xml version="1.0" encoding="UTF-8"?>
<!-- One rule of each sort, so that the tests of the command line do not depend on the shipped ones. -->
<rules version="1" category="teste">
  <category id="teste" name="Teste"/>

  <rule id="teste-crase" safe="true" priority="9">
    <pattern>'à' word:'pé|chover'</pattern>
    <message>Aqui não há crase.</message>
    <explanation>Esta palavra não leva artigo feminino.</explanation>
    <suggest>a $word</suggest>
    <example wrong="Foi [à pé]." right="Foi a pé."/>
  </rule>

  <rule id="teste-acento" safe="true" priority="9">
    <pattern>[ 'a' ] 'tardinha'</pattern>
    <message>Falta a crase.</message>
    <explanation>A locução leva crase.</explanation>
    <suggest>à</suggest>
    <example wrong="Saiu [a] tardinha." right="Saiu à tardinha."/>
  </rule>

  <rule id="teste-plural" priority="9">
    <pattern>'eles' [ 'foi' ]</pattern>
    <message>O verbo vai para o plural.</message>
    <explanation>O verbo concorda com o sujeito.</explanation>
    <suggest>foram</suggest>
    <suggest>iam</suggest>
    <example wrong="Eles [foi] embora." right="Eles foram embora."/>
  </rule>

  <rule id="teste-estilo" level="style" priority="9">
    <pattern>'outrossim'</pattern>
    <message>Prefira uma palavra mais simples.</message>
    <explanation>Palavras raras afastam o leitor.</explanation>
    <suggest>também</suggest>
    <example wrong="Pede, [outrossim], um prazo." right="Pede, também, um prazo."/>
  </rule>
</rules>
