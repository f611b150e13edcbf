<?xml version="1.0" encoding="UTF-8"?>
<!-- Por que, porque, por quê and porquê. -->
<rules version="1" category="confusao">

  <rule id="porque-por-que" name="“Por que” em perguntas" priority="2">
    <detector>homophones.why.find</detector>
    <message>No sentido de “por qual motivo” ou “pelo qual”, escreve-se “por que”, $how.</message>
    <explanation>“Por que” equivale a “por qual motivo” ou a “pelo qual”. “Porque”, junto, dá a causa e equivale a “pois”.</explanation>
    <example wrong="[Porque] você não veio?" right="Por que você não veio?"/>
    <example wrong="Não entendo [porque] o trem atrasa tanto." right="Não entendo por que o trem atrasa tanto."/>
    <example wrong="Eis a razão [porque] desisti." right="Eis a razão por que desisti."/>
    <example fine="Você faltou porque estava doente?"/>
    <example fine="Só sei porque ela me contou."/>
  </rule>

  <rule id="por-que-porque" name="“Porque” em respostas e explicações" priority="2">
    <detector>homophones.why.find</detector>
    <message>Para dar a causa ou a explicação, escreve-se “porque”, $how.</message>
    <explanation>“Porque” dá a causa e equivale a “pois”. “Por que”, separado, equivale a “por qual motivo” ou a “pelo qual”.</explanation>
    <example wrong="Fechei a janela [por que] ventava." right="Fechei a janela porque ventava."/>
    <example wrong="Voltou cedo [porquê] estava cansada." right="Voltou cedo porque estava cansada."/>
    <example fine="Ninguém explicou por que o voo atrasou."/>
    <example fine="São muitas as dificuldades por que passamos."/>
    <example fine="A ficha registra quantos alunos saíram, por que saíram e quando."/>
  </rule>

  <rule id="por-que-final" name="“Por quê” no fim da frase" priority="2">
    <detector>homophones.why.find</detector>
    <message>No fim da frase, escreve-se “por quê”, $how.</message>
    <explanation>Antes de ponto, o “que” fica tônico e ganha acento: “Você saiu por quê?”. “Porquê”, junto, é substantivo e vem com artigo.</explanation>
    <example wrong="Você desistiu [porque]?" right="Você desistiu por quê?"/>
    <example wrong="Ela saiu e não disse [por que]." right="Ela saiu e não disse por quê."/>
    <example fine="Saiu porque, segundo ele, já era tarde."/>
  </rule>

  <rule id="porque-substantivo" name="O substantivo “porquê”" priority="2">
    <detector>homophones.why.find</detector>
    <message>Como substantivo, no sentido de “motivo”, escreve-se “porquê”, $how.</message>
    <explanation>Depois de artigo ou pronome, “porquê” é substantivo e equivale a “motivo”. Tem até plural: “os porquês”.</explanation>
    <example wrong="Quero saber o [porque] da demora." right="Quero saber o porquê da demora."/>
    <example fine="Chamei-o porque precisava de ajuda."/>
  </rule>
</rules>
