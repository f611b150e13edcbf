<?xml version="1.0" encoding="UTF-8"?>
<!-- Confusions that a detector decides: by classifier, by syntax or from a table. -->
<rules version="1" category="confusao">

  <rule id="mais-por-mas-contexto" name="Provável “mais” no lugar de “mas”" priority="1" score="homophone">
    <detector>homophones.pairs.find</detector>
    <except>[ 'mais' ] 'adiante|acima|abaixo|além'!next("de")</except>
    <message>Aqui parece caber “mas”, que indica oposição.</message>
    <explanation>“Mas” liga ideias opostas e equivale a “porém”. “Mais” indica quantidade ou intensidade e é o contrário de “menos”.</explanation>
    <example wrong="O hotel era bom, [mais] o café deixava a desejar." right="O hotel era bom, mas o café deixava a desejar."/>
    <example fine="O hotel era bom, mais barato que o outro."/>
    <example fine="Mais adiante você verá a ponte."/>
  </rule>

  <rule id="mas-por-mais-contexto" name="Provável “mas” no lugar de “mais”" priority="1" score="homophone">
    <detector>homophones.pairs.find</detector>
    <case>
      <pattern>'não|nunca' (VERB|AUX){1,2} [ word:'mas' ] 'nada|ninguém' $</pattern>
      <suggest>mais</suggest>
    </case>
    <message>Aqui parece caber “mais”, que indica quantidade ou intensidade.</message>
    <explanation>“Mas” liga ideias opostas e equivale a “porém”. “Mais” indica quantidade ou intensidade e é o contrário de “menos”.</explanation>
    <example wrong="Ela é a aluna [mas] dedicada da turma." right="Ela é a aluna mais dedicada da turma."/>
    <example fine="É um quarto simples mas limpo."/>
  </rule>

  <rule id="a-por-ha-existir" name="“A” no lugar de “há”, de haver" priority="1" score="homophone">
    <detector>homophones.pairs.find</detector>
    <message>Aqui parece caber “há”, do verbo haver.</message>
    <explanation>“Há” é do verbo haver e equivale a “existe” ou, com tempo passado, a “faz”. “A” é artigo ou preposição.</explanation>
    <example wrong="Sabemos que [a] pessoas que discordam." right="Sabemos que há pessoas que discordam."/>
    <example fine="Não a vejo desde maio."/>
  </rule>

  <rule id="ha-por-a-contexto" name="Provável “há” no lugar de “a”" priority="1" score="homophone">
    <detector>homophones.pairs.find</detector>
    <message>Aqui parece caber a preposição “a”, e não o verbo “há”.</message>
    <explanation>“Há” é do verbo haver e equivale a “existe” ou, com tempo passado, a “faz”. Para ligar uma palavra ao seu complemento, usa-se a preposição “a”.</explanation>
    <example wrong="A escola oferece apoio [há] esses alunos." right="A escola oferece apoio a esses alunos."/>
    <example fine="Sei que na escola há esses problemas."/>
  </rule>

  <list name="datas-relativas" shared="true">
    ano, anos, mês, meses, semana, semanas, dias, décadas, sábado, domingo, verão
  </list>

  <rule id="am-ao" name="Terminações “-am” e “-ão”" priority="3">
    <detector>homophones.future.find</detector>
    <case>
      <pattern>[ word:'iram' ] 'se|nos'? (Inf)</pattern>
      <suggest>irão</suggest>
    </case>
    <case scope="arc">
      <pattern>[ word:("*ram" Past|Pqp whole !earlier(Past) !later(Past)) ] > ('amanhã|futuramente'|child({próximo}) 'amanhã|futuramente'|@datas-relativas advmod|obl !child("de|para|até|sobre|por|desde"))</pattern>
      <pattern>[ word:("*ram" Past|Pqp whole root earlier(first 'se|quando') !earlier(Fin !can(Sub Fut))) ] > (advcl|csubj early can(Sub Fut) !prev(ADP) !child(conj|xcomp|ccomp))</pattern>
      <suggest>$word(Tense=Fut)</suggest>
    </case>
    <case scope="arc">
      <pattern>[ word:("*rão" Fut whole) ] > ('ontem|anteontem'|next('passado|passada') 'ontem|anteontem'|@datas-relativas advmod|obl !child("de|para|até|sobre|por|desde"))</pattern>
      <suggest>$word(Tense=Past)</suggest>
    </case>
    <message>Aqui o verbo é “$fix”, e não “$word”: “-ão” marca o futuro, e “-am”, o passado ou o presente.</message>
    <explanation>A terminação “-ão” é tônica e marca o futuro, além de formas como “estão”. A terminação “-am” é átona e aparece no presente e no passado: “falam”, “falaram”.</explanation>
    <example wrong="Amanhã eles [viajaram] cedo." right="Amanhã eles viajarão cedo."/>
    <example wrong="Ontem as lojas [fecharão] tarde." right="Ontem as lojas fecharam tarde."/>
    <example wrong="Os preços [iram] subir." right="Os preços irão subir."/>
    <example fine="Eles marcaram a viagem para amanhã."/>
    <example fine="Quando anoiteceu, para descansar, todos pararam."/>
  </rule>

  <list name="modais">poder, dever, conseguir, precisar, querer, tentar, costumar, pretender</list>
  <list name="ir-auxiliar">
    vou, vai, vamos, vão, irá, irão, iremos, irei, iria, iriam, ia, iam
  </list>
  <list name="auxiliares-com-a">começar, passar, voltar, continuar, aprender</list>
  <list name="sujeitos-singulares">ele, ela, você, isso, isto, quem, ninguém</list>
  <list name="nunca-infinitivos">quer, há, é, vai, tem, pode, deve</list>
  <table name="conjugados">
    estar | está
    dar | dá
    ver | vê
    ler | lê
    crer | crê
  </table>

  <rule id="infinitivo-sem-r" name="Infinitivo sem o “r”" priority="3">
    <pattern>
      ( (VERB|AUX !Part @ir-auxiliar|{@modais}) | 'vou' | {ter} 'que' | 'de|para|pra|sem|por|após'(!VERB) 'não|se|me|te|nos|lhe|lhes' ) 'não|se|me|te|nos|lhe|lhes'{0,2}
      [ word:( (VERB|AUX Pres|Mood=Imp lower whole /[aeáê]$/ can(Mood=Ind Pres 3) !@nunca-infinitivos sure|only(VERB|AUX)|child(obj DET|child(det)))
             | (VERB Past lower whole /[^eu][ií]$/) ) ]
    </pattern>
    <pattern>( 'de|para|pra|sem|por|após'(!VERB) | {@auxiliares-com-a} 'a' ) [ word:'está|dá|vê|lê|crê'(VERB|AUX) ]</pattern>
    <case>
      <pattern>{@auxiliares-com-a} 'a' [ word:("*a" lower only(VERB) can(Mood=Ind Pres 3)) ]</pattern>
      <pattern>'para|pra'(!VERB) [ word:("*a" VERB sure lower only(VERB) can(Mood=Ind Pres 3)) ] (DET|PRON|Inf)</pattern>
      <suggest>$word(lower)r</suggest>
    </case>
    <case>
      <pattern>( (@ir-auxiliar|{@modais} Fin) | 'de|sem|para' ) 'não'? [ word:'esta'({estar} sure|next('lá|em|com'|Ger)) ]</pattern>
      <suggest>estar</suggest>
    </case>
    <suggest>$word(Inf)</suggest>
    <!-- The first verb ends a clause of its own. -->
    <except>( ( 'quem|quando' _{0,2} | 'o' 'que' ) (VERB|AUX 3 Sing) | 'se' 'quer' ) 'não|se|me|te|nos|lhe|lhes'{0,2} [ (Fin) ]</except>
    <except>'que|onde|como' _{0,3} {querer|precisar} 'não|se|me|te|nos|lhe|lhes'{0,2} [ (Fin) ]</except>
    <case>
      <pattern>( 'vai|vou|vamos|vão|ia|iria|irá' | ({poder|dever|conseguir|costumar} Fin) ) [ "da" ] ( 'certo|errado|tudo|um|uma|para|pra|muito' | 'tempo|conta' "de" )</pattern>
      <message>Aqui cabe o infinitivo “dar”, e não “da”.</message>
      <suggest>dar</suggest>
    </case>
    <case>
      <pattern>'vou|vamos|irei|iremos' [ v:(NOUN "*a" can(VERB Fin 3 Sing) !'segunda|quarta|quinta|sexta') ] 'o|os|um|uma|meu|minha|isso'(whole)</pattern>
      <message>Aqui cabe o infinitivo “$fix”, e não “$v”.</message>
      <suggest>$v(lower)r</suggest>
    </case>
    <case>
      <pattern>({poder|dever} Fin) [ 'esta' ] can(ADJ|Part) '.|!|?'</pattern>
      <message>Aqui cabe o infinitivo “estar”, e não “esta”.</message>
      <suggest>estar</suggest>
    </case>
    <except>[ "da" ] 'uma' "a|até"</except>
    <message>Aqui cabe o infinitivo “$fix”, e não “$word”.</message>
    <explanation>Depois de preposição ou de verbos como poder, dever e ir, usa-se o infinitivo. Na fala o “r” final costuma sumir, mas na escrita ele fica.</explanation>
    <example wrong="Ela deve [está] no trabalho." right="Ela deve estar no trabalho."/>
    <example wrong="Vim aqui para [vê] o jogo." right="Vim aqui para ver o jogo."/>
    <example wrong="Não consigo [dormi] cedo." right="Não consigo dormir cedo."/>
    <example fine="Quem pode paga à vista."/>
  </rule>

  <rule id="infinitivo-indevido" name="Infinitivo no lugar do verbo conjugado" priority="3">
    <pattern>
      ^ ( @sujeitos-singulares | (DET Sing) (DET|ADJ)? (NOUN|PROPN !Plur) (ADJ)? ) (ADV|'não|se|me|te|nos|lhe|lhes'){0,2}
      [ word:'@conjugados'(!later(Fin) later('.|!|?')) ]
    </pattern>
    <case>
      <pattern>'quem' 'não|já'? [ word:'estar' ]</pattern>
      <pattern>'que|porque|pois|mas' @sujeitos-singulares (ADV)? [ word:'estar'!later(Fin) ]</pattern>
      <pattern>(NOUN) 'que' (ADV)? [ word:'estar' ] (Ger)</pattern>
      <suggest>está</suggest>
    </case>
    <suggest>$word.2</suggest>
    <case>
      <pattern>^ 'ontem|hoje|anteontem'? 'eu' 'não|já|nunca'? 'me'? [ v:("*ir" can(Inf) !'ir|vir' !later(Fin) later('.|!')) ]</pattern>
      <message>Aqui o verbo deve ser conjugado: “$fix”, e não “$v”.</message>
      <suggest>$v(Mood=Ind Tense=Past 1 Sing)</suggest>
    </case>
    <message>Aqui o verbo deve ser conjugado: “$fix”, e não “$word”.</message>
    <explanation>O verbo principal da oração concorda com o sujeito: “ela está”, “ele vê”. O infinitivo, com “r”, vem depois de preposição ou de outro verbo.</explanation>
    <example wrong="Ela [estar] muito cansada." right="Ela está muito cansada."/>
    <example fine="Apesar de ela estar cansada, saiu."/>
  </rule>

  <table name="paronimos" src="tabelas/paronimos.tsv"/>

  <rule id="paronimos" name="Palavras de som parecido e sentido diferente" priority="2">
    <detector>homophones.paronyms.find</detector>
    <message>Aqui cabe “$fix” ($sense), e não “$word”.</message>
    <explanation>Parônimos e homônimos são palavras de som parecido ou igual e de sentido diferente, como “mandado” e “mandato”. Como as duas existem, só o contexto mostra qual é a certa.</explanation>
    <example wrong="Falta bom [censo] nessa discussão." right="Falta bom senso nessa discussão."/>
    <example wrong="O motorista [infligiu] a lei." right="O motorista infringiu a lei."/>
    <example wrong="Boa [viajem]!" right="Boa viagem!"/>
    <example fine="O censo contou os moradores da ilha."/>
  </rule>
</rules>
