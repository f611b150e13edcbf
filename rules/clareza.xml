<?xml version="1.0" encoding="UTF-8"?>
<!-- Style advice on what makes correct prose hard to read. -->
<rules version="1" category="estilo">

  <table name="limites">
    palavras na frase | 50
    vezes a palavra que | 3
    # A word of at least so many letters echoes when it comes back within this distance.
    letras | 6
    palavras de distância | 8
  </table>
  <table name="variantes">
    # Both are right. Spellings that differ only by hyphens need no row.
    quatorze | catorze
    quotidiano | cotidiano
    quotidiana | cotidiana
    quotidianos | cotidianos
    quotidianas | cotidianas
    quota | cota
    quotas | cotas
    quociente | cociente
    percentagem | porcentagem
    percentagens | porcentagens
    porcentual | percentual
    porcentuais | percentuais
    secção | seção
    secções | seções
    intersecção | interseção
    intersecções | interseções
    cãibra | câimbra
    cãibras | câimbras
    diabete | diabetes
    radiatividade | radioatividade
    hidroelétrica | hidrelétrica
    hidroelétricas | hidrelétricas
    termoelétrica | termelétrica
    termoelétricas | termelétricas
    estresse | stress
    xampu | shampoo
    leiaute | layout
  </table>

  <rule id="frase-longa" name="Frase muito longa" level="style" priority="-5" skip="reference heading">
    <detector>genres.clarity.long_sentence</detector>
    <message>A frase que começa aqui segue por $count palavras: veja se dá para dividi-la.</message>
    <explanation>Numa frase muito longa, o leitor chega ao fim sem lembrar o começo. Um ponto final a cada ideia costuma resolver.</explanation>
    <example wrong="[A comissão visitou] as escolas da zona rural durante a semana passada para conhecer de perto as condições do transporte dos alunos e verificou em quase todas elas a falta de ônibus em bom estado, de motoristas habilitados e de estradas transitáveis na época das chuvas, além do atraso no pagamento das empresas contratadas pela prefeitura."/>
    <example fine="A comissão visitou as escolas da zona rural durante a semana passada."/>
  </rule>

  <rule id="excesso-de-que" name="Muitos “que” na mesma frase" level="style" priority="-4">
    <detector>genres.clarity.chain_of_que</detector>
    <message>A frase encadeia $count vezes a palavra “que”: veja se dá para cortar alguma.</message>
    <explanation>Orações encaixadas umas nas outras cansam o leitor. Um particípio, um infinitivo ou um ponto final desfazem a corrente.</explanation>
    <example wrong="Ele disse que acha que o livro que comprou é o [que] faltava."/>
    <example fine="Ele disse que o livro que comprou é bom."/>
  </rule>

  <rule id="repeticao-proxima" name="Palavra repetida de perto" level="style" priority="-4" skip="reference heading">
    <detector>genres.clarity.echo</detector>
    <message>“$mark” acabou de aparecer: veja se cabe um pronome ou outra palavra.</message>
    <explanation>A mesma palavra a pouca distância soa como eco. Se for um termo técnico, mantenha a repetição: trocá-lo confunde mais.</explanation>
    <example wrong="A equipe realizou a coleta e depois também [realizou] os testes."/>
    <example fine="Há vagas no ensino médio e no ensino superior."/>
  </rule>

  <rule id="grafia-inconsistente" name="Um termo com duas grafias" level="style" priority="-3">
    <detector>genres.clarity.two_spellings</detector>
    <message>O texto usa tanto “$mark” como “$fix”: escolha uma das grafias.</message>
    <explanation>Mesmo quando as duas formas existem, alternar entre elas distrai o leitor. A sugestão é a que está no dicionário ou a que o texto mais usa.</explanation>
    <example wrong="A porcentagem subiu. Em maio, a [percentagem] caiu." right="A porcentagem subiu. Em maio, a porcentagem caiu."/>
    <example wrong="O dado é da Unesco. Para a [UNESCO], isso é pouco." right="O dado é da Unesco. Para a Unesco, isso é pouco."/>
    <example fine="Acendeu a vela para vê-la melhor."/>
  </rule>
</rules>
