<?xml version="1.0" encoding="UTF-8"?>
<!-- Spelling. These run only when asked for, and give way to any rule that can say more. -->
<rules version="1" category="ortografia">

  <rule id="palavra-desconhecida" name="Palavra desconhecida" priority="-9">
    <detector>spelling.find</detector>
    <message>“$mark” não está no dicionário.</message>
    <explanation>Pode ser um erro de grafia ou de digitação, ou pode faltar um espaço. Se a palavra estiver certa, como um termo técnico, adicione-a ao seu dicionário.</explanation>
    <example wrong="Toda regra tem [excessão]." right="Toda regra tem exceção."/>
    <example wrong="Foi um [previlégio] trabalhar aqui." right="Foi um privilégio trabalhar aqui."/>
    <example wrong="Gosto [muitode] ler." right="Gosto muito de ler."/>
    <example fine="Wanderleia mandou o relatório da UFRPE."/>
  </rule>

  <rule id="espaco-na-palavra" name="Espaço no meio da palavra" priority="-9">
    <detector>spelling.find</detector>
    <message>Parece haver um espaço no meio de “$fix”.</message>
    <explanation>Um dos pedaços não existe sozinho, e os dois juntos formam uma palavra.</explanation>
    <example wrong="A [univer sidade] abre cedo." right="A universidade abre cedo."/>
    <example fine="O cachorro dorme com a gente."/>
  </rule>
</rules>
