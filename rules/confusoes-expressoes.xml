<?xml version="1.0" encoding="UTF-8"?>
<!-- Set phrases in which one word is mistaken for another that sounds like it. -->
<rules version="1" category="confusao">

  <list name="com-sob">
    controle, pressão, medida, encomenda, suspeita, sigilo, custódia, protesto, juramento, investigação
    análise, ameaça, vigilância, tutela, demanda, risco, efeito, observação, tortura, censura, consulta
  </list>
  <list name="com-sob-e-artigo">
    responsabilidade, orientação, supervisão, coordenação, direção, comando, guarda, cuidados, efeito
    ótica, ponto de vista, pretexto, alegação, condição, domínio, jurisdição, vigilância, custódia
  </list>

  <rule id="sob-e-sobre" name="“Sob” e “sobre”" priority="2">
    <case>
      <pattern>{estar|ficar|manter|continuar|permanecer|trabalhar|agir|viver|correr|tramitar} 'tudo|sempre|ainda|agora'? [ 'sobre' ] 'forte|muita|total|constante'? @com-sob</pattern>
      <pattern>'feito|feita|feitos|feitas|mantido|mantida|vendido|vendida|terno|roupa|móveis' [ 'sobre' ] 'medida|encomenda|sigilo|custódia'!next(ADJ|"de")</pattern>
      <pattern>{estar|ficar|continuar|permanecer} [ 'sobre' ] 'a|o|os'? 'minha|meu|meus|sua|seu|seus|nossa|nosso|nossos'? @com-sob-e-artigo</pattern>
      <pattern>^ [ 'sobre' ] ( "o ponto de vista|esse ponto de vista|a ótica|essa ótica|o pretexto|nenhuma hipótese|hipótese alguma" )</pattern>
      <pattern>[ 'sobre' ] ( "o pretexto de|hipótese alguma|nenhuma hipótese" )</pattern>
      <message>No sentido de “debaixo de” ou “sujeito a”, a palavra é “sob”.</message>
      <suggest>sob</suggest>
    </case>
    <case>
      <pattern>{falar|conversar|discutir|refletir|opinar|comentar|informação|dúvida|debate|palestra} [ 'sob' ] ( 'isso|isto' | 'o|esse|este' 'assunto|tema|caso|ocorrido|projeto|problema' )</pattern>
      <message>No sentido de “a respeito de”, a palavra é “sobre”.</message>
      <suggest>sobre</suggest>
    </case>
    <explanation>“Sob” quer dizer debaixo de, também em sentido figurado: sob pressão, sob controle. “Sobre” quer dizer em cima de, ou a respeito de.</explanation>
    <example wrong="O incêndio está [sobre] controle." right="O incêndio está sob controle."/>
    <example wrong="Conversamos [sob] o assunto." right="Conversamos sobre o assunto."/>
    <example fine="Conversamos sobre controle de gastos."/>
  </rule>

  <table name="cumprimentos">
    ola | olá
    alo | alô
  </table>

  <rule id="ola-sem-acento" name="“Olá” sem acento" category="acentuacao" priority="3">
    <pattern>^ [ t:@cumprimentos ] ( ",|!" | (PROPN) | 'pessoal|gente|tudo|a' )</pattern>
    <message>O cumprimento tem acento: “$fix”.</message>
    <explanation>As oxítonas terminadas em “a” e “o” levam acento. Sem ele, “ola” é a onda que a torcida faz no estádio.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="[Ola], tudo bem?" right="Olá, tudo bem?"/>
    <example fine="A ola percorreu o estádio."/>
  </rule>

  <table name="expressoes" src="tabelas/expressoes-trocadas.tsv"/>

  <rule id="expressao-trocada" name="Palavra trocada numa expressão" priority="2">
    <pattern>[ t:@expressoes ]</pattern>
    <except>[ "ao par de" ] (NOUN Plur)</except>
    <except>{poder|dever|ir} 'nada' 'haver'</except>
    <message>A expressão é “$fix”.</message>
    <explanation>Numa expressão feita, é fácil trocar uma palavra por outra de som parecido. O sentido de cada uma mostra qual é a certa.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="O erro [passou desapercebido]." right="O erro passou despercebido."/>
    <example wrong="Agradeço [de ante mão]." right="Agradeço de antemão."/>
    <example fine="O erro passou despercebido."/>
  </rule>
</rules>
