<?xml version="1.0" encoding="UTF-8"?>
<!-- The categories, in the order in which they are shown, and the lists that any file may use. -->
<rules version="1">
  <category id="concordancia" name="Concordância"/>
  <category id="crase" name="Crase"/>
  <category id="ortografia" name="Ortografia"/>
  <category id="acentuacao" name="Acentuação"/>
  <category id="pontuacao" name="Pontuação"/>
  <category id="confusao" name="Palavras parecidas"/>
  <category id="verbos" name="Formas verbais"/>
  <category id="regencia" name="Regência"/>
  <category id="pronomes" name="Pronomes"/>
  <category id="hifen" name="Hífen e palavras compostas"/>
  <category id="maiusculas" name="Maiúsculas e minúsculas"/>
  <category id="numeros" name="Datas, números e medidas"/>
  <category id="tipografia" name="Tipografia"/>
  <category id="estilo" name="Estilo"/>
  <category id="abnt" name="Citações (ABNT)"/>
  <category id="linguagem-simples" name="Redação oficial e linguagem simples"/>
  <category id="dialogo" name="Diálogos"/>
  <category id="outras" name="Outras regras"/>

  <list name="meses" shared="true">
    janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro
    dezembro
  </list>
  <list name="dias-da-semana" shared="true">
    segunda, terça, quarta, quinta, sexta, sábado, domingo
    segunda-feira, terça-feira, quarta-feira, quinta-feira, sexta-feira
  </list>
  <list name="unidades-de-tempo" shared="true">
    segundo, segundos, minuto, minutos, hora, horas, dia, dias, noite, noites, semana, semanas
    quinzena, quinzenas, mês, meses, bimestre, bimestres, trimestre, trimestres, semestre, semestres
    ano, anos, década, décadas, século, séculos, milênio, milênios, tempo, tempos
  </list>
</rules>
