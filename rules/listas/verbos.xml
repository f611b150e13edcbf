<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <list name="subjuntivos-por-se">
    percebesse, notasse, observasse, tratasse, devesse, podesse, sabesse, acreditasse, esperasse
    entendesse, verificasse, constatasse, estimasse, precisasse, necessitasse, vendesse, alugasse
    falasse, tornasse
  </list>
  <list name="datas-relativas">
    ano, anos, mês, meses, semana, semanas, dias, décadas, sábado, domingo, verão
  </list>
  <list name="modais">poder, dever, conseguir, precisar, querer, tentar, costumar, pretender</list>
  <list name="ir-auxiliar">
    vou, vai, vamos, vão, irá, irão, iremos, irei, iria, iriam, ia, iam
  </list>
  <list name="auxiliares-com-a">começar, passar, voltar, continuar, aprender</list>
  <list name="antes-do-infinitivo">de, para, pra, sem, por, após</list>
  <list name="sujeitos-singulares">ele, ela, você, isso, isto, quem, ninguém</list>
  <list name="nunca-infinitivos">quer, há, é, vai, tem, pode, deve</list>
</rules>
