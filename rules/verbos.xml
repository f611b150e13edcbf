<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="verbos">

  <table name="formas-erradas">
    seje | seja
    sejem | sejam
    sejemos | sejamos
    esteje | esteja
    estejem | estejam
    teje | esteja
    vejem | vejam
    interviu | interveio
    intervi | intervim
    interviram | intervieram
    intervisse | interviesse
    intervissem | interviessem
    intervido | intervindo
    reaveu | reouve
    reaveram | reouveram
    reavesse | reouvesse
    requis | requereu
    requiseram | requereram
    requisesse | requeresse
    requero | requeiro
    precaveio | precaveu
    cabeu | coube
    eu cabo | eu caibo
    eu não cabo | eu não caibo
    sabeu | soube
    fazeu | fez
    fazi | fiz
    trazi | trouxe
    trusse | trouxe
    truxe | trouxe
    dizeu | disse
    perdo | perco
    eu valo | eu valho
    eu não valo | eu não valho
    ouvo | ouço
    podi | pude
    sabo | sei
    pudia | podia
    pudiam | podiam
    ponhe | põe
    ponhem | põem
    fizerão | fizeram
    odia | odeia
    odiam | odeiam
    requiser | requerer
    proviu | proveio
    adviu | adveio
    conviu | conveio
    pido | peço
    fazerei | farei
    fazerá | fará
    fazerão | farão
    fazeria | faria
    fazeriam | fariam
    fazeremos | faremos
    dizerei | direi
    dizerá | dirá
    dizeria | diria
    trazerei | trarei
    trazerá | trará
    trazerão | trarão
    trazeria | traria
    trazeriam | trariam
    satisfazerá | satisfará
    satisfazeria | satisfaria
    ponhar | pôr
    ponhei | pus
    ponhou | pôs
    fazido | feito
    dizido | dito
    abrido | aberto
    cobrido | coberto
    descobrido | descoberto
    escrevido | escrito
    descrevido | descrito
    inscrevido | inscrito
    ponhado | posto
    desfazido | desfeito
    satisfazido | satisfeito
    ansiam | anseiam
    incendia | incendeia
    incendiam | incendeiam
    remedia | remedeia
    remediam | remedeiam
    vareia | varia
    vareiam | variam
    maqueia | maquia
    freiar | frear
    freiou | freou
    freiada | freada
    passeiar | passear
    passeiando | passeando
    passeiamos | passeamos
    receiar | recear
    estreiar | estrear
    estreiou | estreou
    possue | possui
    contribue | contribui
    constitue | constitui
    atribue | atribui
    distribue | distribui
    substitue | substitui
    diminue | diminui
    inclue | inclui
    exclue | exclui
    conclue | conclui
    influe | influi
    evolue | evolui
    polue | polui
    usufrue | usufrui
    retribue | retribui
    destrue | destrói
    construe | constrói
    perdoi | perdoe
    abençoi | abençoe
  </table>
  <table name="participios-inventados">
    chego | chegado
    trago | trazido
    falo | falado
    compro | comprado
    mando | mandado
    peço | pedido
    perco | perdido
  </table>
  <table name="participios-curtos">
    # Short participles that the standard does not use after "ter" and "haver".
    preso | prendido
    aceso | acendido
    suspenso | suspendido
    expulso | expulsado
    impresso | imprimido
    solto | soltado
    extinto | extinguido
    expresso | expressado
  </table>
  <table name="participios-na-passiva">
    matado | morto
    matada | morta
    matados | mortos
    matadas | mortas
    entregado | entregue
    entregada | entregue
    entregados | entregues
    entregadas | entregues
    prendido | preso
    prendidos | presos
    prendida | presa
    elegido | eleito
    elegida | eleita
    elegidos | eleitos
    imprimido | impresso
    imprimidos | impressos
    imprimidas | impressas
    pagado | pago
    pagada | paga
    pagados | pagos
    pagadas | pagas
    gastado | gasto
    gastados | gastos
    ganhado | ganho
    salvado | salvo
    salvados | salvos
    soltado | solto
    soltados | soltos
    suspendido | suspenso
    suspendida | suspensa
    suspendidas | suspensas
    expulsado | expulso
    expulsados | expulsos
    extinguido | extinto
    extinguida | extinta
  </table>
  <list name="antes-do-verbo">
    eu, tu, ele, ela, nós, eles, elas, você, vocês, isso, isto, alguém, ninguém, todos, tudo
    não, nunca, já, ainda, também, só, sempre, me, te, se, lhe, lhes, nos
  </list>

  <rule id="forma-verbal-errada" name="Forma verbal que não existe" priority="3">
    <pattern>[ t:@formas-erradas(!name) ]</pattern>
    <message>A forma correta do verbo é “$fix”.</message>
    <explanation>Verbos irregulares não seguem o modelo dos outros, e a analogia cria formas que a norma-padrão não aceita. Os derivados se conjugam como o verbo de origem: intervir como vir, manter como ter.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Espero que [seje] verdade." right="Espero que seja verdade."/>
    <example wrong="O juiz [interviu] na briga." right="O juiz interveio na briga."/>
    <example fine="O juiz previu a briga."/>
  </rule>

  <rule id="derivado-irregular" name="Verbo irregular conjugado como regular" priority="4">
    <detector>conjugation.regularised</detector>
    <message>O verbo “$verb” é irregular: a forma é “$fix”.</message>
    <explanation>Os derivados de ter, ver, vir, pôr, fazer e dizer se conjugam como esses verbos. Se dizemos “teve” e “pusesse”, dizemos também “manteve” e “propusesse”.</explanation>
    <example wrong="A polícia [deteu] o suspeito." right="A polícia deteve o suspeito."/>
    <example wrong="Se eles [mantessem] a calma, venceriam." right="Se eles mantivessem a calma, venceriam."/>
    <example wrong="O palhaço [entretia] as crianças." right="O palhaço entretinha as crianças."/>
    <example fine="Ele bateu a porta e prometeu voltar."/>
  </rule>

  <rule id="futuro-do-subjuntivo" name="Infinitivo no lugar do futuro do subjuntivo" priority="3">
    <pattern>
      opener:( 'se|quando|enquanto'!prev('por') | 'assim|sempre|logo|depois' 'que' ) (DET|NUM)? (NOUN|PROPN|PRON !Acc !Dat !'que|se')
      (NOUN|PROPN|ADJ|DET|NUM|"de"|'não|nunca|já|também|realmente|se|me|te|nos|lhe|lhes'){0,6} [ v:(VERB|AUX whole can(Inf) !can(Sub Fut)|'intervir' !prev(ADP|DET)) ]
    </pattern>
    <pattern>( opener:( 'assim|sempre|logo|depois' 'que' ) | ( ^ | ',' ) opener:'quem' ) 'não|nunca|já|também|realmente|se|me|te|nos|lhe|lhes'{0,2} [ v:(VERB|AUX whole can(Inf) !can(Sub Fut)|'intervir' !prev(ADP|DET)) ]</pattern>
    <pattern>opener:'se' 'não' [ v:(VERB|AUX whole can(Inf) !can(Sub Fut)|'intervir' !prev(ADP|DET)) ] (!Fin){0,6} ',|.|!'</pattern>
    <case>
      <pattern>opener:'se|quando|enquanto' 'eu|ele|ela|você' 'não'? [ 'poder' ]</pattern>
      <suggest>puder</suggest>
    </case>
    <case>
      <pattern>opener:'se|quando|enquanto' 'eu|ele|ela|você' 'não'? [ ( 'pôr' | 'por'(next('o|a|os|as')) ) ]</pattern>
      <suggest>puser</suggest>
    </case>
    <suggest>$v(Mood=Sub Tense=Fut)</suggest>
    <message>Depois de “$opener”, o verbo vai para o futuro do subjuntivo: “$fix”.</message>
    <explanation>Nos verbos regulares, o futuro do subjuntivo é igual ao infinitivo, mas nos irregulares não. Diz-se “se ele mantiver”, “quando eu vir”, “quem fizer”.</explanation>
    <example wrong="Se ele [manter] a palavra, fechamos o negócio." right="Se ele mantiver a palavra, fechamos o negócio."/>
    <example wrong="Quando eu [ver] o filme, conto o final." right="Quando eu vir o filme, conto o final."/>
    <example wrong="Se os sócios [proporem] um acordo, aceite." right="Se os sócios propuserem um acordo, aceite."/>
    <example fine="Ele tenta se manter calmo."/>
    <example fine="Não sei quando fazer a matrícula."/>
    <example fine="Se você vir o Pedro, avise."/>
  </rule>

  <rule id="vir-por-vier" name="“Vir” no lugar de “vier”" priority="3">
    <pattern>'se|quando' 'eu|ele|ela|você' 'não'? [ 'vir' ] ( 'aqui|cá|amanhã|comigo|conosco' (PUNCT) | 'à|ao|para|pra|cá' | (VERB Inf) )</pattern>
    <message>O futuro do subjuntivo de “vir” é “vier”.</message>
    <explanation>“Se ele vir” é do verbo ver. Para o verbo vir, a forma é “se ele vier”.</explanation>
    <suggest>vier</suggest>
    <example wrong="Quando você [vir] ao Rio, ligue." right="Quando você vier ao Rio, ligue."/>
    <example fine="Quando você vir o Rio, vai gostar."/>
  </rule>

  <rule id="participio-regular" name="Particípio depois de “ter” e “haver”" priority="3">
    <pattern>a:{ter|haver}(VERB|AUX) 'já|me|se|lhe|te|nos'? [ t:@participios-inventados ]</pattern>
    <pattern>a:'tinha|tinham|havia|haviam|tínhamos|teria|teriam|tivesse|tivessem|ter' [ t:@participios-curtos ] 'o|a|os|as|seu|sua|um|uma'(DET)</pattern>
    <except>[ 'mando' ] ( "de|sobre|em" | (PUNCT) )</except>
    <message>Depois de “$a”, o particípio é “$fix”.</message>
    <explanation>Os tempos compostos com ter e haver usam o particípio regular, em -ado ou -ido. “Chego” e “trago” são formas do presente, e não particípios.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Ele já tinha [chego] em casa." right="Ele já tinha chegado em casa."/>
    <example wrong="Ela havia [impresso] o contrato." right="Ela havia imprimido o contrato."/>
    <example fine="Ele já tinha pago a conta."/>
  </rule>

  <rule id="participio-curto" name="Particípio depois de “ser” e “estar”" priority="1">
    <pattern>a:{ser|estar}(VERB|AUX) (ADV)? [ t:@participios-na-passiva ]</pattern>
    <except>[ 'imprimido|imprimidos|imprimidas' ] "a"</except>
    <message>Depois de “$a”, usa-se o particípio curto: “$fix”.</message>
    <explanation>Alguns verbos têm dois particípios. O longo acompanha ter e haver (“tinha entregado”), e o curto, ser e estar (“foi entregue”).</explanation>
    <suggest>$t.2</suggest>
    <example wrong="O pacote foi [entregado] ontem." right="O pacote foi entregue ontem."/>
    <example fine="O carteiro tinha entregado o pacote."/>
  </rule>

  <rule id="modo-subjuntivo" aliases="forma-do-verbo" name="Indicativo no lugar do subjuntivo" priority="1">
    <case>
      <pattern>c:"embora|conquanto"(SCONJ) @antes-do-verbo{0,3} [ v:(VERB|AUX Mood=Ind Pres can(Fin) !can(Sub) !can(Part) !can(NOUN|ADJ)) ]</pattern>
      <pattern>c:"embora|caso"(SCONJ !prev(DET|ADJ|ADP|NOUN|X)) (DET){1,2} (NOUN) (ADJ)? 'não|já|ainda|se'{0,2} [ v:(VERB|AUX Mood=Ind Pres can(Fin) !can(Sub) !can(Part) !can(ADJ)) ]</pattern>
      <pattern>c:'caso'(SCONJ !prev(DET|ADJ|ADP)) @antes-do-verbo{1,3} [ v:(VERB|AUX Mood=Ind Pres can(Fin) !can(Sub) !can(Part)) ]</pattern>
      <pattern>c:'talvez'!prev(VERB|AUX|ADP) @antes-do-verbo{0,3} [ v:(VERB|AUX Mood=Ind Pres can(Fin) !can(Sub) !can(Part) !can(NOUN|ADJ)) ]</pattern>
      <pattern>c:"para que|a fim de que|contanto que|a menos que|a não ser que|sem que|tomara que|antes que|por mais que|espero que|esperamos que"!prev({saber|perguntar|entender|explicar|dizer}) @antes-do-verbo{0,3} [ v:(VERB|AUX Mood=Ind Pres can(Fin) !can(Sub) !can(Part) !{servir}) ]</pattern>
      <pattern>c:"para que|a fim de que|a menos que|sem que|por mais que" (DET){1,2} (NOUN) (ADJ)? 'não|se'{0,2} [ v:(VERB|AUX Mood=Ind Pres can(Fin) !can(Sub) !can(Part) !can(ADJ) !{servir}) ]</pattern>
      <pattern>{ser} c:"possível que|provável que|preciso que|necessário que|imprescindível que|indispensável que" ( @antes-do-verbo{0,2} | (DET){1,2} (NOUN) (ADJ)? 'não|se'? ) [ v:(VERB|AUX Mood=Ind Pres can(Fin) !can(Sub) !can(Part) !can(ADJ)) ]</pattern>
      <pattern>{fazer} c:"com que" (DET|NOUN|PROPN|ADJ|NUM|ADP|ADV|PRON !Rel !"como|onde|quando"){0,7} [ v:(VERB|AUX Mood=Ind Pres sure can(Fin) !can(Sub) !can(Part) !can(ADJ)) ]</pattern>
      <pattern>c:"embora|conquanto"(SCONJ) ","? (DET|NOUN|PROPN|ADJ|NUM|ADV|PRON !Rel !"como|onde|quando") (DET|NOUN|PRON|ADV !Rel){0,3} [ v:(VERB|AUX Mood=Ind Pres sure can(Fin) !can(Sub) !can(Part) !can(ADJ) child("embora|conquanto")) ]</pattern>
      <pattern>c:( {querer|desejar|exigir|duvidar}(VERB Pres) 'que' ) ( 'eu|ele|ela|você|nós|eles|elas|vocês' 'não|me|te|se'{0,2} ) [ v:(VERB|AUX Mood=Ind Pres can(Fin) !can(Sub) !can(Part)) ]</pattern>
      <suggest>$v(Mood=Sub Tense=Pres)</suggest>
    </case>
    <case>
      <pattern>c:"embora|conquanto"(SCONJ) @antes-do-verbo{0,3} [ v:(VERB|AUX Mood=Ind Tense=Imp !can(Sub) !can(NOUN)) ]</pattern>
      <suggest>$v(Mood=Sub Tense=Past)</suggest>
    </case>
    <except>(NUM) (NOUN)? "a menos que" _{0,3} [ (Fin) ]</except>
    <except>{ir|mandar|levar|vir|jogar} (PRON|ADV)? 'embora' _{0,4} [ (Fin) ]</except>
    <except>"para que|possível que" _{0,6} [ (Fin later("?")) ]</except>
    <message>Depois de “$c”, o verbo vai para o subjuntivo: “$fix”.</message>
    <explanation>Concessão, finalidade, dúvida e desejo não afirmam um fato. Por isso “embora”, “para que”, “talvez” e “espero que” pedem o subjuntivo.</explanation>
    <example wrong="Embora ele [sabe] a resposta, fica calado." right="Embora ele saiba a resposta, fica calado."/>
    <example wrong="Talvez eles [querem] ajuda." right="Talvez eles queiram ajuda."/>
    <example wrong="Falo alto para que todos [podem] ouvir." right="Falo alto para que todos possam ouvir."/>
    <example wrong="O calor faz com que as frutas [estragam] cedo." right="O calor faz com que as frutas estraguem cedo."/>
    <example wrong="Embora poucos [gostam] dele, o filme é bom." right="Embora poucos gostem dele, o filme é bom."/>
    <example fine="O calor faz com que as frutas que caem apodreçam."/>
    <example fine="Quando vai embora ele sempre avisa."/>
    <example fine="Não sei para que serve isso."/>
    <example fine="A turma tem dez alunos a menos que há dois anos."/>
  </rule>

  <rule id="correlacao-de-tempos" name="Tempos da frase condicional">
    <pattern>^ 'se'(SCONJ) !(Fin){0,5} s:(VERB|AUX Sub Past) !(Fin|PUNCT){0,8} "," @antes-do-verbo{0,3} [ v:(VERB|AUX Mood=Ind Fut) ]</pattern>
    <message>A hipótese com “$s” pede o futuro do pretérito: “$fix”.</message>
    <explanation>Os dois verbos da frase condicional andam juntos. Diz-se “se vier, ficarei” ou “se viesse, ficaria”.</explanation>
    <suggest>$v(Mood=Cnd)</suggest>
    <example wrong="Se ela viesse, eu [ficarei] feliz." right="Se ela viesse, eu ficaria feliz."/>
    <example fine="Se ela vier, eu ficarei feliz."/>
  </rule>

  <rule id="terminacao-com-hifen" name="“Falasse” e “fala-se”" priority="2">
    <detector>conjugation.misplaced_hyphen</detector>
    <message>Aqui a forma do verbo é “$fix”.</message>
    <explanation>As terminações -sse e -mos fazem parte do verbo e não levam hífen: “se ele falasse”, “nós falamos”. O hífen só liga o verbo a um pronome: “fala-se muito”.</explanation>
    <example wrong="Se eu [ganha-se] o prêmio, viajaria." right="Se eu ganhasse o prêmio, viajaria."/>
    <example wrong="Saímos cedo para [chegar-mos] a tempo." right="Saímos cedo para chegarmos a tempo."/>
    <example wrong="[Percebesse] que o prazo é curto." right="Percebe-se que o prazo é curto."/>
    <example fine="Fala-se muito de futebol."/>
    <example fine="Se ele falasse menos, ouviria mais."/>
  </rule>
</rules>
