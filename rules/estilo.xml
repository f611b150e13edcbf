<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="estilo">

  <table name="prolixas" src="tabelas/estilo-prolixas.tsv"/>
  <table name="pleonasmos" src="tabelas/estilo-pleonasmos.tsv"/>
  <table name="informais" src="tabelas/estilo-informais.tsv"/>
  <table name="cliches" src="tabelas/estilo-cliches.tsv"/>
  <table name="estrangeirismos" src="tabelas/estilo-estrangeirismos.tsv"/>
  <table name="mesmos">
    mesmo | ele
    mesma | ela
    mesmos | eles
    mesmas | elas
  </table>
  <table name="ter-existencial">
    tem | há
    tinha | havia
    teve | houve
    terá | haverá
  </table>

  <rule id="expressao-prolixa" name="Expressão prolixa" level="style">
    <pattern>[ t:@prolixas ]</pattern>
    <except>[ "a nível de" ] "o mar"</except>
    <message>Pode-se dizer o mesmo de modo mais direto: “$fix”.</message>
    <explanation>Rodeios alongam a frase sem acrescentar sentido. A forma curta costuma ser mais clara.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Saiu cedo [com o objetivo de] evitar a fila." right="Saiu cedo para evitar a fila."/>
    <example wrong="Eles [fazem uso do] carro todo dia." right="Eles usam o carro todo dia."/>
    <example wrong="[A nível de] custos, o plano é bom." right="Em termos de custos, o plano é bom."/>
    <example fine="A cidade fica ao nível do mar."/>
  </rule>

  <rule id="pleonasmo" name="Pleonasmo" level="style">
    <pattern>[ t:@pleonasmos ]</pattern>
    <except>[ "cima|baixo|dentro|fora|depois|antes|frente" ] "de"</except>
    <except>[ "junto|juntos" ] "a"</except>
    <message>“$mark” repete uma ideia: basta “$fix”.</message>
    <explanation>No pleonasmo, uma palavra diz o que a outra já dizia. Fora dos casos de ênfase, convém cortar a repetição.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Ela [encarou de frente] o problema." right="Ela encarou o problema."/>
    <example wrong="O esporte é um [elo de ligação] entre os povos." right="O esporte é um elo entre os povos."/>
    <example fine="O gato subiu para cima do muro."/>
  </rule>

  <rule id="linguagem-informal" name="Linguagem informal" level="style">
    <pattern>[ t:@informais(!quoted !upper) ]</pattern>
    <except>(VERB|AUX|DET|ADP|PRON|NOUN|ADV) [ "só que" ]</except>
    <except>[ "mais grande" ] "que|do que" (ADJ)</except>
    <message>“$mark” é informal: num texto formal, prefira “$fix”.</message>
    <explanation>Reduções da fala, abreviações de mensagens e gírias cabem na conversa. Em redações e documentos, espera-se a forma plena.</explanation>
    <suggest>$t.2</suggest>
    <case>
      <pattern>[ 'pro'(!quoted lower) ] (NOUN Masc !"labore|rata|forma")</pattern>
      <suggest>para o</suggest>
    </case>
    <example wrong="Ele [tava] cansado." right="Ele estava cansado."/>
    <example wrong="Guardei [pra] você." right="Guardei para você."/>
    <example fine="Ele respondeu: “Tô chegando”."/>
  </rule>

  <rule id="gerundismo" name="Gerundismo" level="style">
    <pattern>{ir|poder|dever}(Fin Pres|Fut) (PRON|ADV)? [ 'estar' v:(VERB Ger whole {enviar|mandar|transferir|encaminhar|verificar|providenciar|ligar|retornar|entrar|passar|informar|confirmar|agendar|resolver|realizar|efetuar|entregar|analisar|solicitar|cancelar|comunicar|avisar|responder|disponibilizar|fazer}) ]</pattern>
    <except>{poder|dever}(3) (PRON|ADV)? [ 'estar' ]</except>
    <except>[ 'estar' ]  _{1,8} "quando|enquanto|durante"</except>
    <message>Para uma ação pontual, basta “$fix”.</message>
    <explanation>“Vou estar fazendo” descreve uma ação que estará em curso. Para prometer uma ação única, diz-se “vou fazer” ou “farei”.</explanation>
    <suggest>$v(Inf)</suggest>
    <example wrong="Vou [estar enviando] o boleto amanhã." right="Vou enviar o boleto amanhã."/>
    <example fine="Amanhã a esta hora vou estar dormindo."/>
  </rule>

  <rule id="mesmo-como-pronome" name="“O mesmo” no lugar de pronome" level="style">
    <pattern>[ "a|os|as" t:@mesmos ] 'não|já|se'{0,2} (VERB|AUX Fin)</pattern>
    <pattern>[ "o" t:@mesmos ] 'não|já|se'{0,2} (VERB|AUX Fin !can(NOUN) !{ocorrer|acontecer|valer|dar|aplicar|poder|repetir|dizer|ser|fazer|servir|verificar})</pattern>
    <pattern>"de|com|para|por|em" [ "o|a|os|as" t:@mesmos ] (".|,|;")</pattern>
    <except>"mais de o" [ "mesmo" ]</except>
    <except>{dar|ficar|continuar} "em" [ _ "mesmo|mesma" ]</except>
    <message>Em vez de “$mark”, prefira “$fix”.</message>
    <explanation>Usar “o mesmo” para retomar um nome dá ao texto um tom burocrático. Um pronome pessoal faz o mesmo serviço.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Chamei a gerente, mas [a mesma] não veio." right="Chamei a gerente, mas ela não veio."/>
    <example wrong="Recebi o contrato e guardei uma cópia [do mesmo]." right="Recebi o contrato e guardei uma cópia dele."/>
    <example fine="Choveu aqui, e o mesmo aconteceu no litoral."/>
  </rule>

  <rule id="ter-por-haver" name="“Ter” no sentido de “existir”" level="style">
    <pattern>^ 'não|ainda|hoje|aqui|lá|ontem'{0,2} [ t:@ter-existencial(VERB !quoted) ] 'muita|muitas|muitos|várias|vários'? 'gente|pessoas|casos|dias|coisas|quem|ninguém'</pattern>
    <message>No sentido de “existir”, a escrita formal prefere “$fix”.</message>
    <explanation>“Tem gente esperando” é corrente na fala. Na escrita formal, o verbo sem sujeito é haver.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="[Tem] muita gente na fila." right="Há muita gente na fila."/>
    <example fine="A cidade tem muita gente."/>
  </rule>

  <rule id="lugar-comum" name="Lugar-comum" level="style">
    <pattern>[ @cliches ]</pattern>
    <message>“$mark” é um lugar-comum.</message>
    <explanation>Expressões muito repetidas perdem a força. Dizer a ideia com palavras próprias torna o texto mais preciso.</explanation>
    <example wrong="A lei foi um [divisor de águas]."/>
    <example fine="A lei mudou o ensino."/>
    <example fine="A serra divide as águas dos dois rios."/>
  </rule>

  <rule id="estrangeirismo" name="Estrangeirismo dispensável" level="style">
    <pattern>[ t:@estrangeirismos(!name !quoted) ]</pattern>
    <message>Há palavra portuguesa para “$mark”: “$fix”.</message>
    <explanation>Nem todo leitor conhece o jargão tomado do inglês. Quando existe um equivalente corrente, ele costuma ser mais claro.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="O [deadline] termina hoje." right="O prazo termina hoje."/>
    <example fine="O software foi atualizado."/>
  </rule>
</rules>
