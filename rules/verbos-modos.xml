<?xml version="1.0" encoding="UTF-8"?>
<!-- The tense that a conjunction or a main verb calls for, and verb forms written as they sound. -->
<rules version="1" category="verbos">

  <list name="pessoas">eu, ele, ela, nós, eles, elas, você, vocês, alguém, ninguém, todos, isso</list>

  <rule id="caso-e-se" name="O verbo depois de “caso” e de “se”" priority="2">
    <case>
      <pattern>( ^ | ",|e|mas|que" ) c:'caso' ( @pessoas | (DET){1,2} (NOUN) (ADJ)? )? 'não|ainda|já|se|me|lhe'{0,2} [ v:'for|forem|tiver|tiverem|houver|estiver|estiverem|puder|puderem|quiser|quiserem|fizer|fizerem|vier|vierem|souber|souberem|der|derem|disser|couber|trouxer|mantiver|obtiver' ]</pattern>
      <suggest>$v(Mood=Sub Tense=Pres)</suggest>
    </case>
    <case>
      <pattern>( ^ | "," ) c:'se' @pessoas 'não|me|lhe'{0,2} [ v:'venha|venham|tenha|tenham|queira|queiram|possa|possam|esteja|estejam|faça|façam|saiba|saibam' ]</pattern>
      <suggest>$v(Mood=Sub Tense=Fut)</suggest>
    </case>
    <case>
      <pattern>^ c:'se' @pessoas 'não|me|lhe'{0,2} [ v:(Cnd) ] (!PUNCT !Fin){0,6} "," @pessoas? 'não'? (Cnd)</pattern>
      <suggest>$v(Mood=Sub Tense=Past)</suggest>
    </case>
    <case>
      <pattern>( ^ | "," ) [ 'se' c:'caso' ] ( @pessoas | 'não|o|a' | (Sub Pres) )</pattern>
      <message>“Se” e “caso” dizem o mesmo: use só um dos dois.</message>
      <suggest>caso</suggest>
      <suggest>se</suggest>
    </case>
    <message>Depois de “$c”, a forma do verbo é “$fix”.</message>
    <explanation>As duas conjunções indicam condição, mas pedem tempos diferentes: “caso venha”, “se vier”. Na hipótese irreal, as duas levam “viesse”.</explanation>
    <example wrong="Caso você [tiver] dúvidas, ligue." right="Caso você tenha dúvidas, ligue."/>
    <example wrong="Se eu [teria] tempo, iria." right="Se eu tivesse tempo, iria."/>
    <example fine="Se o caso for grave, ligue."/>
  </rule>

  <rule id="subjuntivo-depois-de-que" name="Subjuntivo em pedidos e concessões" priority="1">
    <pattern>( ^ | ",|e|mas" ) c:"ainda que|mesmo que|por menos que" ( @pessoas | (DET){1,2} (NOUN) (ADJ)? )? 'não|se|me|lhe'{0,2} [ v:(can(VERB|AUX Mood=Ind Pres) !can(Sub) !can(Part) !can(ADJ|ADP|ADV|DET|SCONJ|PRON) VERB|AUX) ]</pattern>
    <pattern>( ^ | "," ) c:"ainda que|mesmo que" (DET){1,2} (NOUN) [ v:(can(VERB Mood=Ind Pres 3) !can(Sub) !can(Part) !can(ADJ|ADP|ADV)) ] ","</pattern>
    <pattern>c:( 'peço|pedimos|solicito|solicitamos|sugiro|sugerimos|recomendo|recomendamos|exijo|exigimos|prefiro|proponho|propomos' 'que' ) ( @pessoas | (DET){1,2} (NOUN) )? 'não|se|me|lhe|nos'{0,2} [ v:(VERB|AUX Mood=Ind Pres !can(Sub) !can(Part) !can(ADJ|ADP|ADV)) ]</pattern>
    <pattern>^ 'é' 'muito'? c:( 'importante|fundamental|essencial|recomendável|desejável|obrigatório|urgente|melhor' 'que' ) ( @pessoas | (DET){1,2} (NOUN) ) 'não|se|me|lhe|nos'{0,2} [ v:(VERB|AUX Mood=Ind Pres !can(Sub) !can(Part) !can(ADJ|ADP|ADV)) ]</pattern>
    <message>Depois de “$c”, o verbo vai para o subjuntivo: “$fix”.</message>
    <explanation>O que se pede, se recomenda ou apenas se admite ainda não é um fato. Por isso o verbo fica no subjuntivo: “peço que venha”, “mesmo que chova”.</explanation>
    <suggest>$v(VERB Fin Mood=Sub Tense=Pres)</suggest>
    <example wrong="Peço que você [envia] o arquivo." right="Peço que você envie o arquivo."/>
    <example wrong="Mesmo que ele [tem] razão, errou." right="Mesmo que ele tenha razão, errou."/>
    <example fine="Disse ainda que ele tem razão."/>
  </rule>

  <rule id="paralelismo-no-pedido" name="Dois verbos no mesmo pedido" priority="1">
    <pattern>'peço|pedimos|solicito|solicitamos|sugiro|sugerimos|recomendo|recomendamos|espero|quero' 'que' @pessoas? s:(can(VERB Sub Pres) !can(ADP|DET) !{poder|querer|dever|saber|tentar}) (DET|NOUN|ADJ){1,4} 'e' [ v:(VERB Inf "*r") ]</pattern>
    <message>O verbo faz par com “$s”: escreva “$fix”.</message>
    <explanation>Dois verbos ligados por “e” e pedidos pelo mesmo “que” ficam na mesma forma. É o que se chama paralelismo.</explanation>
    <suggest>$v(Fin Mood=Sub Tense=Pres Person=3 Number=s)</suggest>
    <example wrong="Sugiro que vocês leiam a ata e [assinar] a lista." right="Sugiro que vocês leiam a ata e assinem a lista."/>
    <example fine="Sugiro que vocês tentem ler a ata e assinar a lista."/>
  </rule>

  <rule id="subjuntivo-no-passado" name="Subjuntivo depois de verbo no passado" priority="1">
    <pattern>c:( 'era|seria' 'preciso|necessário|importante|fundamental|essencial|melhor|bom|indispensável' 'que' ) ( @pessoas | (DET){1,2} (NOUN) (ADJ)? )? 'não|se|me|lhe|nos'{0,2} [ v:(VERB|AUX Sub Pres !can(Mood=Ind) !can(ADJ|ADP)) ]</pattern>
    <pattern>c:( 'queria|queriam|gostaria|gostaríamos|esperava|esperavam|temia|temiam' 'de'? 'que' ) ( @pessoas | (DET){1,2} (NOUN) )? 'não|se|me|lhe|nos'{0,2} [ v:(VERB|AUX Sub Pres !can(Mood=Ind) !can(ADJ|ADP)) ]</pattern>
    <message>Depois de “$c”, o subjuntivo vai para o passado: “$fix”.</message>
    <explanation>O tempo do subjuntivo acompanha o do verbo principal. Diz-se “quero que venha”, mas “queria que viesse”.</explanation>
    <suggest>$v(Mood=Sub Tense=Past)</suggest>
    <example wrong="Eu gostaria que você [venha] cedo." right="Eu gostaria que você viesse cedo."/>
    <example fine="É preciso que você venha cedo."/>
  </rule>

  <table name="sem-o-s">
    vamo | vamos
    tamo | estamos
    estamo | estamos
    somo | somos
    fomo | fomos
    temo | temos
    demo | demos
    fizemo | fizemos
    tivemo | tivemos
    podemo | podemos
    queremo | queremos
    sabemo | sabemos
    fazemo | fazemos
    viemo | viemos
    vimo | vimos
    ficamo | ficamos
    chegamo | chegamos
    precisamo | precisamos
    falamo | falamos
    conseguimo | conseguimos
  </table>
  <table name="infinitivos-falados">
    vim | vir
    tá | estar
    sê | ser
    tê | ter
  </table>

  <rule id="verbo-como-se-fala" name="Verbo escrito como se fala" priority="3">
    <case>
      <pattern>'nós' 'não|já|só|nunca|também|ainda|nos'{0,2} [ t:@sem-o-s(whole) ]</pattern>
      <message>Com “nós”, o verbo termina em “-mos”: “$fix”.</message>
      <suggest>$t.2</suggest>
    </case>
    <case>
      <pattern>{poder|dever|ir|querer|precisar|conseguir}(VERB|AUX Fin) 'não|até|já'? [ t:@infinitivos-falados(whole) ]</pattern>
      <pattern>( 'para|pra|sem' 'eu|ele|ela|você'? | {ter} 'que|de' ) [ t:@infinitivos-falados(whole 'vim') ]</pattern>
      <suggest>$t.2</suggest>
    </case>
    <except>'de|para|sem|entre|por|a' 'nós' _{0,2} [ 'temo|somo' ]</except>
    <message>Aqui cabe o infinitivo: “$fix”.</message>
    <explanation>Na fala, o “r” do infinitivo e o “s” de “-mos” quase não se ouvem. Na escrita, eles ficam.</explanation>
    <example wrong="Nós já [fizemo] a matrícula." right="Nós já fizemos a matrícula."/>
    <example wrong="Ela pode [vim] amanhã." right="Ela pode vir amanhã."/>
    <example fine="Assim que pude, vim para cá."/>
  </rule>

  <rule id="infinitivo-com-acento" name="Infinitivo com acento no lugar do “r”" priority="3">
    <detector>conjugation.accented_infinitive</detector>
    <message>Aqui cabe o infinitivo, com “r”: “$fix”.</message>
    <explanation>O infinitivo termina em “r”, mesmo que ele não se ouça. Só perde a letra e ganha acento antes de “-lo” e “-la”: “enviá-lo”.</explanation>
    <example wrong="Precisamos [resolvê] isso hoje." right="Precisamos resolver isso hoje."/>
    <example fine="Precisamos resolvê-lo hoje."/>
  </rule>

  <rule id="vir-e-vier" name="“Vir” e “virem” com um destino" priority="3">
    <pattern>'se|quando|que' @pessoas 'não'? [ 'vir' ] 'aqui|cá|hoje|amanhã'? ( "em casa|de ônibus|de carro|de trem|de avião|a pé|me visitar|nos visitar|me buscar|morar" )</pattern>
    <case>
      <pattern>'se|quando' 'eles|elas|vocês' 'não'? [ 'virem' ] ( 'cá|comigo|conosco|para' | "de ônibus|de carro|de trem|de avião|a pé|me visitar|nos visitar|me buscar|morar|aqui em casa" )</pattern>
      <suggest>vierem</suggest>
    </case>
    <message>No futuro do subjuntivo, o verbo “vir” fica “$fix”.</message>
    <explanation>No futuro do subjuntivo, “ver” dá “quando eu vir”, e “vir” dá “quando eu vier”.</explanation>
    <suggest>vier</suggest>
    <example wrong="Se eles [virem] de trem, chegam cedo." right="Se eles vierem de trem, chegam cedo."/>
    <example fine="Se eles virem o trem, avisam."/>
  </rule>

  <rule id="pronome-no-subjuntivo" name="Pronome depois de “quem se ausentar”" category="pronomes" priority="1">
    <pattern>( (NOUN|PRON) a:'que' | a:'quem' | ( ^ | "," ) a:'se|quando' @pessoas ) 'não'? [ v:(VERB "*r" !{ser}) p:"se|me|nos|lhe"(attached) ]</pattern>
    <except>{ter|haver} _{0,3} 'que' 'não'? [ _ _ ]</except>
    <except>'mesmo|mais|menos|melhor|pior|maior|menor|antes|senão|outra|outro' _{0,8} 'que' 'não'? [ _ _ ]</except>
    <except>"o|de o" 'que' [ _ _ ]</except>
    <except>(ADP) 'quem' [ _ _ ]</except>
    <except>{dizer|achar|afirmar|entender|crer|saber|ensinar|mostrar|explicar|pensar|lembrar|perceber}(VERB) _{0,5} 'que' 'não'? [ _ _ ]</except>
    <message>A palavra “$a” atrai o pronome para antes do verbo: “$fix”.</message>
    <explanation>Aqui o verbo parece infinitivo, mas está no futuro do subjuntivo. Nesse tempo, o pronome vem sempre antes dele.</explanation>
    <suggest>$p $v</suggest>
    <example wrong="O candidato que [atrasar-se] perderá a prova." right="O candidato que se atrasar perderá a prova."/>
    <example fine="O candidato tem que inscrever-se hoje."/>
  </rule>

  <rule id="si-de-outra-pessoa" name="“Si” e “consigo” com “eu” e “nós”" category="pronomes" priority="1">
    <case>
      <pattern>v:(VERB|AUX Fin 1 Sing !can(3) {ficar|sair|estar|voltar|cair|dar}) 'quase|logo|completamente'? "fora de|a|em|por" [ 'si' ] !'mesmo|mesma|só'</pattern>
      <suggest>mim</suggest>
    </case>
    <case>
      <pattern>v:(VERB|AUX Fin 1 Plur {ficar|sair|estar|voltar|cair|dar}) 'quase|logo|completamente'? "fora de|a|em|por" [ 'si' ] !'mesmo|mesma|só'</pattern>
      <suggest>nós</suggest>
    </case>
    <case>
      <pattern>v:(VERB Fin 1 Sing !can(3) {trazer|levar|carregar|guardar}) [ 'consigo' ]</pattern>
      <suggest>comigo</suggest>
    </case>
    <case>
      <pattern>v:(VERB Fin 1 Plur {trazer|levar|carregar|guardar}) [ 'consigo' ]</pattern>
      <suggest>conosco</suggest>
    </case>
    <message>Com “$v”, o pronome é “$fix”.</message>
    <explanation>“Si” e “consigo” são da terceira pessoa. Quem fala de si mesmo diz “fiquei fora de mim” e “trago comigo”.</explanation>
    <example wrong="Só depois do susto voltei a [si]." right="Só depois do susto voltei a mim."/>
    <example fine="Só depois do susto ela voltou a si."/>
  </rule>
</rules>
