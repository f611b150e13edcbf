<?xml version="1.0" encoding="UTF-8"?>
<!-- A preposition borrowed from a word of like meaning, and those that speech drops before "que". -->
<rules version="1" category="regencia">

  <!-- A word, and the preposition that it takes instead of the one in the table's name. -->
  <table name="nao-a">
    condizer | com
    coincidir | com
    compactuar | com
    pactuar | com
    simpatizar | com
    antipatizar | com
    conviver | com
    divergir | de
    discordar | de
    destoar | de
    prescindir | de
    abdicar | de
    consistir | em
    resultar | em
    acreditar | em
    incorrer | em
  </table>
  <table name="nao-com">
    próximo | de
    próxima | de
    próximos | de
    próximas | de
    perto | de
    favorável | a
    favoráveis | a
    desfavorável | a
    contrário | a
    contrária | a
    contrários | a
    contrárias | a
    equivalente | a
    proporcional | a
    proporcionais | a
    referente | a
    referentes | a
  </table>
  <table name="nao-em">
    # Before an infinitive.
    optar | por
    desistir | de
    ansiar | por
    recusar | a
    negar | a
    dispor | a
    propor | a
    atrever | a
    prontificar | a
    limitar | a
    restringir | a
    destinar | a
    obrigar | a
    forçar | a
    habituar | a
    acostumar | a
    arrepender | de
    encarregar | de
    abster | de
    aprender | a
    tender | a
  </table>
  <table name="adjetivos-nao-em">
    disposto | a
    obrigado | a
    forçado | a
    acostumado | a
    habituado | a
    autorizado | a
    destinado | a
    capaz | de
    incapaz | de
    impedido | de
    encarregado | de
    proibido | de
  </table>
  <list name="circunstancias">
    longo, redor, lado, contrário, ponto, máximo, mínimo, final, fim, vivo, invés, menos, todo, mesmo
    ano, mês, dia, noite, tarde, manhã, tempo, vezes, princípio, partir, respeito, cada, meio-dia
    passar, objetivo, intuito, ajuda, chegada, base, relação, exceção, frequência, certeza, uso
  </list>

  <rule id="preposicao-trocada" name="Preposição de outra palavra" priority="3">
    <pattern>w:{@nao-a}(VERB !Part !earlier('que|qual|quais')) [ "a"(!whole) ] "o|os|as"(!next(@circunstancias|NUM|Inf))</pattern>
    <pattern>w:{@nao-a}({condizer|coincidir|compactuar|consistir|resultar} !Part) [ "a"(!whole) ] "a"(!next(@circunstancias|NUM|'@locucoes-com-crase'))</pattern>
    <pattern>w:{@nao-a}({condizer|coincidir|compactuar|consistir} !Part) [ 'a' ] 'um|uma|esse|essa|esses|essas|este|esta|isso'</pattern>
    <pattern>{ser|estar|ficar} 'muito|bem|mais|totalmente'? w:@nao-com [ "com" ] 'o|a|os|as|esse|essa|este|esta'(!next(@circunstancias))</pattern>
    <pattern>w:{@nao-em}(VERB !Part {optar|desistir|ansiar|aprender|tender}) [ 'em' ] (VERB|AUX Inf)</pattern>
    <pattern>'se|me|nos' w:{@nao-em}(VERB !Part) [ 'em' ] (VERB|AUX Inf)</pattern>
    <pattern>w:{@nao-em}(VERB !Part) "se|me|nos"(attached) [ 'em' ] (VERB|AUX Inf)</pattern>
    <pattern>w:{@adjetivos-nao-em}(prev(AUX|VERB)) [ 'em' ] (VERB|AUX Inf)</pattern>
    <case>
      <pattern>w:'residente|residentes|domiciliado|domiciliada|situado|situada|localizado|localizada|sediado|sediada' [ "a"(!whole) "a" ] (PROPN capital '@lugares-sem-artigo')</pattern>
      <pattern>w:'residente|residentes|domiciliado|domiciliada' [ "a"(!whole) "a" ] 'belo|são|santo|porto|campo|campos|juiz|ribeirão|joão|montes|nova|novo'(capital)</pattern>
      <pattern>( 'se' w:{basear|fundamentar|embasar|inspirar}(VERB) | w:'baseado|baseada|baseados|baseadas|embasado|embasada' ) [ "a"(!whole) ] (DET) (NOUN !@circunstancias)</pattern>
      <message>Aqui “$w” pede a preposição “em”.</message>
      <suggest>em</suggest>
    </case>
    <message>Aqui “$w” pede a preposição “$w.2”.</message>
    <explanation>Cada verbo ou adjetivo tem a sua preposição. A troca costuma vir de outra palavra de sentido parecido: corresponde-se “a” algo, mas condiz-se “com” algo.</explanation>
    <suggest>$w.2</suggest>
    <example wrong="O preço não condiz [aos] serviços prestados." right="O preço não condiz com os serviços prestados."/>
    <example wrong="Sou favorável [com a] mudança." right="Sou favorável à mudança."/>
    <example wrong="O zelador se recusou [em] abrir o portão." right="O zelador se recusou a abrir o portão."/>
    <example fine="Os dois convivem ao longo do ano."/>
    <example fine="A vila ficou mais próxima com a chegada do trem."/>
  </rule>

  <rule id="pronominal-sem-de" name="“Esquecer-se” e “lembrar-se” sem o “de”" priority="1">
    <pattern>'eu|ele|ela|eles|elas|nós|você|vocês|ninguém' (ADV){0,2} 'se|me|nos' w:{esquecer|lembrar|arrepender|orgulhar|queixar|recordar}(VERB Fin) [ d:'o|a|os|as|aquele|aquela|aqueles|aquelas|isso|esse|essa'(DET|PRON !next(Inf|'que|tempo|toda|todo|cada|respeito')) ]</pattern>
    <pattern>'me' w:{esquecer|lembrar|arrepender|orgulhar|queixar|recordar}(VERB Fin 1 Sing !can(3)) [ d:'o|a|os|as|aquele|aquela|aqueles|aquelas|isso|esse|essa'(DET|PRON !next(Inf|'que|tempo|toda|todo|cada|respeito')) ]</pattern>
    <pattern>'se|me|nos' w:{arrepender|orgulhar|queixar|abster|encarregar}(VERB Fin) [ d:(VERB|AUX Inf only(VERB|AUX)) ]</pattern>
    <except>'ele|ela|eles|elas|você|vocês|ninguém' (ADV){0,2} 'me|nos' {lembrar|recordar} [ _ ]</except>
    <except>[ 'o|a|esse|essa' ] _ 'todo|toda|inteiro|inteira'</except>
    <message>Com o pronome, “$w” pede a preposição “de”: “$fix”.</message>
    <explanation>Esquece-se alguma coisa, sem pronome e sem preposição, ou a pessoa se esquece de alguma coisa, com os dois. O mesmo vale para lembrar.</explanation>
    <suggest>de $d</suggest>
    <example wrong="Ele não se lembrou [o] nome da rua." right="Ele não se lembrou do nome da rua."/>
    <example fine="Ela me lembra a minha avó."/>
  </rule>

  <rule id="informar-a-alguem-de" name="“Informar a alguém de que”" priority="1">
    <case>
      <pattern>w:can({informar|avisar|comunicar|notificar|cientificar|prevenir}) [ "a"(!whole) d:"o|a|os|as" ] (NOUN|DET|ADJ){1,3} 'de' 'que'(SCONJ)</pattern>
      <suggest>$d</suggest>
    </case>
    <case>
      <pattern>w:can({informar|avisar|comunicar|notificar}) "lhe|lhes"(attached) [ 'de' 'que' ]</pattern>
      <pattern>w:can({informar|avisar|comunicar|notificar}) 'a' ( 'vossa|vossas' _ | 'todos|você|vocês' ) [ 'de' 'que' ]</pattern>
      <pattern>'lhe|lhes' w:{informar|avisar|comunicar|notificar}(VERB) [ 'de' 'que' ]</pattern>
      <suggest>que</suggest>
    </case>
    <except>(NOUN|Part can(NOUN)) "a" _{1,4} 'de' 'que'</except>
    <message>O verbo “$w” leva “a” ou “de”, mas não as duas preposições.</message>
    <explanation>Informa-se alguma coisa a alguém, ou informa-se alguém de alguma coisa. Um dos dois complementos fica sem preposição.</explanation>
    <example wrong="Avisei [aos] vizinhos de que faltaria água." right="Avisei os vizinhos de que faltaria água."/>
    <example wrong="Informo-lhe [de que] a obra acabou." right="Informo-lhe que a obra acabou."/>
    <example fine="Avisei aos vizinhos que faltaria água."/>
  </rule>

  <table name="locucoes-verbais">
    {fazer} parte | de
    {abrir} mão | de
    {tomar} conta | de
    {ter} medo | de
    {ter} orgulho | de
    {ter} saudade | de
    {ter} notícia | de
    {sentir} falta | de
    {sentir} saudade | de
    {lançar} mão | de
    {fazer} questão | de
    {ter} acesso | a
    {ter} direito | a
    {fazer} jus | a
    {fazer} referência | a
    {fazer} menção | a
    {ter} contato | com
    {ter} interesse | em
    {ter} confiança | em
  </table>
  <list name="companhias">
    amigo, amiga, colega, pessoa, rapaz, moça, homem, mulher, sócio, sócia, vizinho, vizinha, primo
    prima, namorado, namorada, professor, professora, médico, médica, gerente, atendente, cliente
  </list>

  <rule id="relativo-sem-preposicao" name="“De que faço parte”, “com quem viajei”" priority="2">
    <case>
      <pattern>d:"o|a|os|as"(DET) n:(NOUN) (ADJ)? [ 'que' ] ( 'eu|nós|ele|ela|eles|elas|você|vocês' 'não|já|mais|ainda'? t:@locucoes-verbais | 'não|já|mais|ainda'? t:@locucoes-verbais(1 !can(3)) ) ( ".|,|;" | only(VERB|AUX Fin) | (VERB|AUX Fin sure) | 'é|se' )</pattern>
      <message>A expressão “$t” pede a preposição “$t.2”, que vai para antes do “que”.</message>
      <suggest>$t.2 que</suggest>
      <suggest>$t.2 $d(lower) {qual}(PRON Number=n)</suggest>
    </case>
    <case>
      <pattern>n:(NOUN !prev("o|a|os|as")) (ADJ)? [ 'que' ] ( 'eu|nós|ele|ela|eles|elas|você|vocês' 'não|já|mais|ainda'? t:@locucoes-verbais | 'não|já|mais|ainda'? t:@locucoes-verbais(1 !can(3)) ) ( ".|,|;" | only(VERB|AUX Fin) | (VERB|AUX Fin sure) | 'é|se' )</pattern>
      <message>A expressão “$t” pede a preposição “$t.2”, que vai para antes do “que”.</message>
      <suggest>$t.2 que</suggest>
    </case>
    <case>
      <pattern>n:{@companhias}(NOUN) [ 'que' ] 'eu|nós'? v:{viajar|morar|casar|conviver|dançar|brigar|discutir|trabalhar|almoçar|jantar|sair|conversar}(1 !can(3) Past) 'ontem|hoje|junto'? ( ".|," | (VERB|AUX Fin) )</pattern>
      <pattern>n:{@companhias}(NOUN) [ 'que' ] 'eu|nós'? v:{dividir|trocar|compartilhar}(1 !can(3)) (DET)? 'quarto|apartamento|casa|sala|aluguel|mesa|mensagens|cartas|despesas'</pattern>
      <message>Falta a preposição “com” antes do pronome: “$n $fix”.</message>
      <suggest>com quem</suggest>
    </case>
    <except>{dizer|contar|avisar|informar|explicar|saber|achar|perceber|lembrar|responder|garantir|mostrar|falar|confessar|prometer}(VERB) (!PUNCT !VERB){1,5} [ 'que' ]</except>
    <except>'tão|tanto|tanta|tal|tamanho|tamanha|certeza|vez|vezes|tempo|anos|dias|meses|dia|ano|verdade|sinal' _{0,3} [ 'que' ]</except>
    <explanation>A preposição que o verbo pede não some quando o complemento vira “que”. Quem faz parte de um grupo fala do grupo de que faz parte.</explanation>
    <example wrong="O coral [que] faço parte ensaia hoje." right="O coral de que faço parte ensaia hoje."/>
    <example wrong="O amigo [que] viajei mora longe." right="O amigo com quem viajei mora longe."/>
    <example fine="O coral que faz parte da festa ensaia hoje."/>
    <example fine="Disse ao chefe que eu tenho medo."/>
  </rule>

  <list name="possuidos">
    pai, mãe, pais, filho, filha, filhos, filhas, marido, esposa, irmão, irmã, avô, avó, família
    nome, autor, autora, dono, dona, capa, título, sede
  </list>

  <rule id="cujo-na-fala" name="“Que o pai” no lugar de “cujo pai”" priority="1">
    <pattern>'um|uma' (NOUN lower {senhor|senhora|homem|mulher|rapaz|moça|menino|menina|aluno|aluna|amigo|amiga|colega|vizinho|vizinha|pessoa|criança|casal|empresa|loja|livro|cliente|paciente}) [ 'que' d:'o|a|os|as' ] @possuidos 'não|já'? ( {morar|trabalhar|estudar|morrer|falecer|nascer|viver|sumir|falir|adoecer|fugir|ficar}(Fin) | {ser|estar}(Fin) (ADJ|NOUN|Part|ADP) )</pattern>
    <except>{dizer|contar|avisar|informar|explicar|saber|ouvir|perceber|lembrar|responder|garantir|mostrar|falar|confessar|convencer|comunicar|ler|escrever|descobrir}(VERB) (!PUNCT !VERB){1,5} [ 'que' ]</except>
    <message>Para indicar posse, use “$fix”.</message>
    <explanation>“Cujo” liga o possuidor à coisa possuída e dispensa o artigo. “Uma aluna cuja mãe é médica” quer dizer que a mãe da aluna é médica.</explanation>
    <suggest>{cujo}(DET Gender=d Number=d)</suggest>
    <example wrong="Atendi um rapaz [que a] mãe trabalha aqui." right="Atendi um rapaz cuja mãe trabalha aqui."/>
    <example fine="Atendi um rapaz que a mãe abandonou."/>
    <example fine="Contei a um amigo que o pai morreu."/>
  </rule>

  <rule id="pares-correlatos" name="“Tanto… quanto”, “entre… e”" priority="1">
    <case>
      <pattern>(VERB !{falar|chorar|rir|gritar|correr|sofrer|trabalhar|comer|beber|amar|gostar|querer|esperar|pensar|crescer|mudar|insistir|lutar|andar|estudar}) c:'tanto'!later('quanto|como|que') 'o|a|os|as' (NOUN) (ADJ)? [ 'e' ] 'o|a|os|as' (NOUN)(!later(Fin))</pattern>
      <pattern>c:'tanto'!later('quanto|como|que') p:"para|em|por|com" (DET)? (NOUN|PROPN) (ADJ)? [ 'e' ] q:"para|em|por|com" (DET)? (NOUN|PROPN) if same(p q)</pattern>
      <pattern>^ c:'tanto'!later('quanto|como') 'o|a|os|as' (NOUN) (ADJ)? [ 'e' ] 'o|a|os|as' (NOUN)</pattern>
      <suggest>quanto</suggest>
    </case>
    <case>
      <pattern>c:'entre'(ADP) (NUM) '%'? [ 'a' ] (NUM !'uma|um') ('%'|NOUN !later('e'))</pattern>
      <suggest>e</suggest>
    </case>
    <message>O par de “$c” é “$fix”.</message>
    <explanation>Certas palavras andam aos pares: “tanto isto quanto aquilo”, “entre isto e aquilo”. Quem abre com uma fecha com a sua companheira.</explanation>
    <example wrong="A regra vale tanto para alunos [e] para professores." right="A regra vale tanto para alunos quanto para professores."/>
    <example wrong="A fila dura entre 20 [a] 30 minutos." right="A fila dura entre 20 e 30 minutos."/>
    <example fine="A fila dura de 20 a 30 minutos."/>
  </rule>
</rules>
