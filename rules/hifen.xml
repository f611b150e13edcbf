<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="hifen">

  <table name="compostos" src="tabelas/compostos.tsv"/>
  <table name="locucoes-sem-hifen" src="tabelas/locucoes-sem-hifen.tsv"/>
  <table name="compostos-apos-determinante">
    # Without a determiner before them, these are ordinary phrases: "lutou contra tempo e vento".
    abaixo assinado | abaixo-assinado
    mal entendido | mal-entendido
    meio dia | meio-dia
    mais valia | mais-valia
    sem teto | sem-teto
    sem terra | sem-terra
    sem vergonha | sem-vergonha
    boas vindas | boas-vindas
    contra mão | contramão
    contra partida | contrapartida
    contra partidas | contrapartidas
    contra cheque | contracheque
    contra ponto | contraponto
    contra tempo | contratempo
    contra tempos | contratempos
    contra capa | contracapa
    contra peso | contrapeso
    contra proposta | contraproposta
    contra senso | contrassenso
    contra ataque | contra-ataque
    contra ataques | contra-ataques
    contra indicação | contraindicação
    contra indicações | contraindicações
    sobre carga | sobrecarga
    sobre peso | sobrepeso
    sobre mesa | sobremesa
    sobre nome | sobrenome
    sobre vivência | sobrevivência
    passa tempo | passatempo
    vai vem | vaivém
    ante sala | antessala
    entre linhas | entrelinhas
  </table>
  <table name="grudadas">
    porisso | por isso
    derrepente | de repente
    derepente | de repente
    concerteza | com certeza
    comcerteza | com certeza
    apartir | a partir
    atoa | à toa
    àtoa | à toa
    denovo | de novo
    emcima | em cima
    porcausa | por causa
    porfavor | por favor
    porenquanto | por enquanto
    porexemplo | por exemplo
    porfim | por fim
    porcento | por cento
    oque | o que
    doque | do que
    paraque | para que
    jáque | já que
    ouseja | ou seja
    asvezes | às vezes
    àsvezes | às vezes
    devez | de vez
    defato | de fato
    emvez | em vez
    envez | em vez
    emfrente | em frente
    emtorno | em torno
    emvão | em vão
    noentanto | no entanto
    apropósito | a propósito
    aprincípio | a princípio
    avontade | à vontade
    atona | à tona
    tãopouco | tão pouco
    nadaver | nada a ver
    pelomenos | pelo menos
    demenos | de menos
    alémdisso | além disso
    afimde | a fim de
    anão ser | a não ser
  </table>
  <table name="partidas">
    em quanto isso | enquanto isso
    por em quanto | por enquanto
    dês de | desde
    des de | desde
    a pesar de | apesar de
    a través | através
    a traves | através
    a trás | atrás
    a onde | aonde
    a penas um | apenas um
    a penas uma | apenas uma
    a final de contas | afinal de contas
    em fim , | enfim,
    em baixo de | embaixo de
    em bora | embora
    com tigo | contigo
    com migo | comigo
    com sigo | consigo
    com nosco | conosco
    outro sim | outrossim
    por ventura | porventura
    a diante | adiante
    a cima | acima
    sobre maneira | sobremaneira
    ante ontem | anteontem
    em contra partida | em contrapartida
    em contra posição | em contraposição
    a contra gosto | a contragosto
    contra producente | contraproducente
    contra produtivo | contraprodutivo
    contra indicado | contraindicado
    contra indicada | contraindicada
    sobre carregado | sobrecarregado
    sobre carregada | sobrecarregada
    sobre carregados | sobrecarregados
    sobre natural | sobrenatural
    qual quer um | qualquer um
    quais quer | quaisquer
    entre tanto , | entretanto,
    toda via , | todavia,
  </table>
  <list name="assunto">
    falar, conversar, discutir, debater, refletir, pensar, opinar, informar
    questionar, conscientizar, alertar, orientar, esclarecer, discorrer, debate
    discussão, dúvida, opinião, informação, conhecimento, reflexão, polêmica
    questão, questionamento, estudo, pesquisa, ideia, conversa, conscientização
    visão, teoria, lei, decisão, notícia, dado, pensamento, consciência
    esclarecimento, explicação, comentário, palestra, campanha, crítica, preocupação
  </list>

  <rule id="hifen-com-prefixo" name="Hífen com prefixo" priority="2">
    <detector>hyphens.prefixes</detector>
    <message>Pela ortografia atual, “$mark” se escreve “$fix”.</message>
    <explanation>Em geral, o prefixo leva hífen antes de h e antes da letra em que ele termina; nos demais casos junta-se à palavra, e r e s dobram depois de vogal. Ex, vice, pré, pós, pró e recém sempre levam hífen, e “não” fica separado.</explanation>
    <example wrong="O elogio melhorou a [auto-estima] dela." right="O elogio melhorou a autoestima dela."/>
    <example wrong="Ele é um tanto [anti-social]." right="Ele é um tanto antissocial."/>
    <example wrong="Esquente no [microondas]." right="Esquente no micro-ondas."/>
    <example wrong="Fez uma [pos-graduação]." right="Fez uma pós-graduação."/>
    <example wrong="Trabalha numa organização [não-governamental]." right="Trabalha numa organização não governamental."/>
    <example fine="O super-herói tomou um anti-inflamatório."/>
    <example fine="O sócio-fundador ganhou na Mega-Sena."/>
  </rule>

  <rule id="prefixo-solto" name="Prefixo separado da palavra" priority="2">
    <detector>hyphens.prefixes</detector>
    <message>O prefixo não fica solto: escreva “$fix”.</message>
    <explanation>Prefixos como anti, auto, super e ex não são palavras independentes. Ligam-se à palavra seguinte, com ou sem hífen.</explanation>
    <example wrong="Encontrei meu [ex professor]." right="Encontrei meu ex-professor."/>
    <example wrong="A cidade precisa de [infra estrutura]." right="A cidade precisa de infraestrutura."/>
    <example wrong="O casal [recém chegado] alugou a casa." right="O casal recém-chegado alugou a casa."/>
    <example fine="O vice assumiu o cargo."/>
    <example fine="O fiscal lavrou o auto ontem."/>
  </rule>

  <rule id="palavra-composta" name="Grafia de palavra composta" priority="2">
    <pattern>[ t:@compostos ]</pattern>
    <pattern>[ t:@compostos-apos-determinante ]</pattern>
    <case>
      <pattern>( 'é|são|era|eram' 'muito|tão|bem'? | 'muito|tão' ) [ 'mal' w:'educado|educada|educados|educadas' ] !"por|em"</pattern>
      <suggest>mal-$w</suggest>
    </case>
    <except>( ^ | !(DET)!"o|os|um|as"!("a" attached) ) [ @compostos-apos-determinante ]</except>
    <except>(capital !first)</except>
    <except>(PRON|NOUN|PROPN nsubj) 'não'? [ "guarda|porta|salva|lava|quebra|conta|vale|caça|ganha|toca|tira|puxa|vira|bate|beija"(VERB) ]</except>
    <except>'que|não|quem|se' [ "guarda|porta|salva|lava|quebra|conta|vale|caça|ganha|toca|tira|puxa|vira|bate|beija" ]</except>
    <except>!(DET|ADP|CCONJ|ADJ|PUNCT|NOUN) [ "bem estar|mal estar" ]</except>
    <except>!(DET|ADP|NUM)!"colete|coletes|bote|botes" [ "salva vidas" ]</except>
    <except>(NOUN|PRON) [ "abaixo assinados" ]</except>
    <except>{ser|estar} [ "mal entendidos" ]</except>
    <except>[ "meio dia" ] 'de' "trabalho|folga|viagem|serviço"</except>
    <except>!(DET|ADP|NUM|ADJ|NOUN) [ "para quedas|para choques|para raios" ]</except>
    <except>(NOUN|ADJ) [ "para quedas|para choque|para choques|para raios|para lama|para brisa" ]</except>
    <except>[ "todo poderoso" ] (NOUN|VERB)</except>
    <message>“$mark” se escreve “$fix”.</message>
    <explanation>Quando duas palavras formam uma só, com sentido próprio, não se deixa espaço entre elas. A maioria dos compostos leva hífen, e alguns se escrevem juntos.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="A empresa cuida do [bem estar] dos empregados." right="A empresa cuida do bem-estar dos empregados."/>
    <example wrong="Volto na [segunda feira]." right="Volto na segunda-feira."/>
    <example wrong="Tudo não passou de um [mal entendido]." right="Tudo não passou de um mal-entendido."/>
    <example fine="O recado foi mal entendido."/>
    <example fine="Doar sangue salva vidas."/>
    <example fine="Faz bem estar com os amigos."/>
  </rule>

  <rule id="locucao-sem-hifen" name="Locução escrita com hífen" priority="2">
    <pattern>[ t:@locucoes-sem-hifen(lower) ]</pattern>
    <pattern>^ [ t:@locucoes-sem-hifen ]</pattern>
    <message>“$mark” se escreve sem hífen: “$fix”.</message>
    <explanation>Pela ortografia atual, locuções como “dia a dia” e “mão de obra” não levam hífen. Ele fica nos nomes de plantas e animais e em poucas exceções, como “cor-de-rosa”.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Falta [mão-de-obra] na colheita." right="Falta mão de obra na colheita."/>
    <example fine="Plantaram cana-de-açúcar."/>
  </rule>

  <rule id="palavras-grudadas" name="Palavras escritas juntas" priority="3">
    <pattern>[ t:@grudadas ]</pattern>
    <except>(DET) [ "anão" ]</except>
    <message>“$mark” se escreve separado: “$fix”.</message>
    <explanation>Muitas locuções soam como uma palavra só. Na escrita, cada palavra delas fica separada.</explanation>
    <suggest>$t.2</suggest>
    <case>
      <pattern>[ 'encima' ] "de"</pattern>
      <pattern>'lá|aqui|ali|por|para|pra|de' [ 'encima' ]</pattern>
      <suggest>em cima</suggest>
    </case>
    <case>
      <pattern>(VERB !1) [ 'aponto' ] 'de' (Inf)</pattern>
      <pattern>( (ADJ) | "assim" | "," ) [ 'aponto' ] 'de' (Inf)</pattern>
      <message>A locução é “a ponto de”; “aponto” é do verbo apontar.</message>
      <suggest>a ponto</suggest>
    </case>
    <case>
      <pattern>{vir|trazer|voltar} [ 'átona' ]</pattern>
      <message>A expressão é “à tona”, à superfície; “átona” é a sílaba fraca.</message>
      <suggest>à tona</suggest>
    </case>
    <case>
      <pattern>'nada|tudo'prev(!{poder|dever}) [ 'haver' ] 'com'</pattern>
      <pattern>{ter} 'nada|tudo|muito|pouco|algo'? [ 'haver' ] "com"</pattern>
      <message>A expressão é “ter a ver”, com o verbo ver; “haver” é outro verbo.</message>
      <suggest>a ver</suggest>
    </case>
    <example wrong="[Derrepente] começou a chover." right="De repente começou a chover."/>
    <example wrong="A chave está [encima] da mesa." right="A chave está em cima da mesa."/>
    <example wrong="Isso não tem nada [haver] com você." right="Isso não tem nada a ver com você."/>
    <example fine="Uma cruz encima a torre."/>
  </rule>

  <rule id="palavra-partida" name="Palavra escrita separada" priority="3">
    <pattern>[ t:@partidas ]</pattern>
    <except>(capital !first !upper)</except>
    <except>"de baixo" [ "a cima" ]</except>
    <except>'frente' [ "a trás" ]</except>
    <except>(DET) [ "outro sim" ]</except>
    <message>Aqui se escreve “$fix”, sem separar.</message>
    <explanation>Algumas palavras parecem feitas de duas, mas são uma só. Separadas, as partes têm outro sentido, ou nenhum.</explanation>
    <suggest>$t.2</suggest>
    <case>
      <pattern>[ "por tanto" ] ","</pattern>
      <pattern>^ [ "por tanto" ] !(NOUN|Inf)</pattern>
      <pattern>",|e" [ "por tanto" ] (DET|PRON|Fin|"não")</pattern>
      <suggest>portanto</suggest>
    </case>
    <case>
      <pattern>^ [ "toda via" ] !(ADJ|"de"|"que"|Fin)</pattern>
      <suggest>todavia</suggest>
    </case>
    <case>
      <pattern>^ [ "entre tanto" ] !(NOUN|ADJ)</pattern>
      <suggest>entretanto</suggest>
    </case>
    <case>
      <pattern>^ [ "com tudo" ] ( "," | (DET !Dem) | "não" | (Fin) )</pattern>
      <pattern>",|;" [ "com tudo" ] ","</pattern>
      <suggest>contudo</suggest>
    </case>
    <case>
      <pattern>",|e|mas" [ "sobre tudo" ] ( "," | (ADP) | "quando|porque|se" )</pattern>
      <pattern>^ [ "sobre tudo" ] ","</pattern>
      <suggest>sobretudo</suggest>
    </case>
    <case>
      <pattern>'nem' [ "tão pouco" ] (VERB|AUX|ADP|DET)</pattern>
      <pattern>[ "tão pouco"(earlier('não|nunca') prev(',')) ] 'eu|ele|ela|eles|elas|nós' (PUNCT)</pattern>
      <pattern>",|e" [ 'tão'earlier('não') 'pouco' ] (VERB Fin sure)</pattern>
      <suggest>tampouco</suggest>
    </case>
    <case>
      <pattern>^ [ "a final" ] ","</pattern>
      <suggest>afinal</suggest>
    </case>
    <case>
      <pattern>^ [ "de certo" ] ",|que"</pattern>
      <suggest>decerto</suggest>
    </case>
    <case>
      <pattern>^ [ "a demais" ] ","</pattern>
      <suggest>ademais</suggest>
    </case>
    <case>
      <pattern>"mundo|país|brasil|vida|noite|estrada|porta|mar|ano|rua" [ "a fora" ]</pattern>
      <suggest>afora</suggest>
    </case>
    <case>
      <pattern>"mundo|noite|madrugada|mata|mato|porta|mar|casa" [ "a dentro" ]</pattern>
      <suggest>adentro</suggest>
    </case>
    <case>
      <pattern>'lá|aqui|ali|logo' [ "em baixo" ]</pattern>
      <suggest>embaixo</suggest>
    </case>
    <case>
      <pattern>[ 'a'!earlier("cima|alto") 'baixo' ] ( "de"!next(NOUN) | (PUNCT) )</pattern>
      <suggest>abaixo</suggest>
    </case>
    <case>
      <pattern>(VERB !{vir|sair|subir|olhar|tirar}) [ "de baixo" ] "do|da|dos|das"</pattern>
      <pattern>[ "de baixo" ] "de chuva|de sol|d'água"</pattern>
      <suggest>debaixo</suggest>
    </case>
    <case>
      <pattern>[ "em quanto" ] 'outros|outras|uns|muitos|alguns|houver'</pattern>
      <pattern>( ^ | "," ) [ "em quanto" ] 'o|a|os|as|eu|ele|ela|eles|elas|não'!later("?")</pattern>
      <suggest>enquanto</suggest>
    </case>
    <example wrong="Choveu; [por tanto], ficamos em casa." right="Choveu; portanto, ficamos em casa."/>
    <example wrong="Saiu, [a pesar da] chuva." right="Saiu, apesar da chuva."/>
    <example wrong="Viajou pelo mundo [a fora]." right="Viajou pelo mundo afora."/>
    <example fine="Nunca esperei por tanto tempo."/>
    <example fine="Passaram as férias em Bora Bora."/>
    <example fine="Com tudo isso, desistimos."/>
    <example fine="Olhou-me de cima a baixo."/>
  </rule>

  <rule id="mente-separado" name="Advérbio em -mente separado" priority="3">
    <pattern>!(DET|ADP) [ a:(can(ADJ Sing) !can(VERB Fin) !DET !NOUN !Masc) b:'mente'(!VERB) ]</pattern>
    <pattern>[ a:'anterior|posterior|principal|final|atual|geral|infeliz|simples|total|normal|igual' b:'mente' ]</pattern>
    <except>(DET) [ _ 'mente' ]</except>
    <message>O advérbio é uma palavra só: “$fix”.</message>
    <explanation>A terminação -mente forma advérbios a partir de adjetivos. Ela se junta ao adjetivo, que perde o acento.</explanation>
    <suggest>$a$b</suggest>
    <example wrong="Gosto de frutas, [principal mente] de manga." right="Gosto de frutas, principalmente de manga."/>
    <example fine="Ela é a principal mente do grupo."/>
  </rule>

  <rule id="afim-a-fim" name="“Afim” e “a fim”" priority="3">
    <case>
      <pattern>[ 'afim' ] "de" 'não|se|que|o|os|nos'? (can(VERB|AUX Inf))</pattern>
      <pattern>[ 'afim' ] "de"? 'que'</pattern>
      <pattern>{estar|ficar} (ADV)? [ 'afim' ]</pattern>
      <pattern>"," [ 'afim' ] "de"</pattern>
      <suggest>a fim</suggest>
    </case>
    <case>
      <pattern>"e|áreas|ideias|disciplinas|assuntos|temas" [ "a fins" ] (PUNCT)</pattern>
      <message>No sentido de “semelhantes”, escreve-se “afins”.</message>
      <suggest>afins</suggest>
    </case>
    <message>Para indicar finalidade ou vontade, escreve-se “a fim”, separado.</message>
    <explanation>“A fim de” quer dizer “para” ou “com vontade de”. “Afim”, junto, é adjetivo e significa “semelhante”.</explanation>
    <example wrong="Saiu cedo [afim] de evitar o trânsito." right="Saiu cedo a fim de evitar o trânsito."/>
    <example fine="O espanhol é uma língua afim do português."/>
  </rule>

  <rule id="demais-de-mais" name="“Demais” e “de mais”" priority="3">
    <case>
      <pattern>(ADJ|VERB|ADV !{precisar|necessitar|gostar|dispor|carecer|ter|haver}) [ "de mais" ] ( ".|!|,|;|?" | 'para|pra' )</pattern>
      <pattern>'os|as|aos|às|dos|das|nos|nas|pelos|pelas' [ "de mais" ] ( (NOUN Plur) | (PUNCT) )</pattern>
      <suggest>demais</suggest>
    </case>
    <message>No sentido de “em excesso” ou de “outros”, escreve-se “$fix”, junto.</message>
    <explanation>“Demais”, junto, significa “em excesso” ou “os outros”. “De mais”, separado, é o contrário de “de menos”.</explanation>
    <example wrong="Ele fala [de mais]." right="Ele fala demais."/>
    <example fine="Não vejo nada de mais."/>
    <example fine="Preciso de mais tempo."/>
  </rule>

  <rule id="sequer-se-quer" name="“Sequer” e “se quer”" priority="3">
    <pattern>'nem|sem' [ "se quer" ]</pattern>
    <pattern>[ "se quer" ] (VERB|AUX Fin !can(Inf) !"é|era|seja")</pattern>
    <pattern>(NOUN prev("um|uma") earlier("não|nem|sem|nunca")) [ "se quer" ] (PUNCT|ADP)</pattern>
    <pattern>'não|nunca' (VERB|AUX) [ "se quer" ] (DET|NOUN|Part)</pattern>
    <except>"que|quando|como|onde" [ "se quer" ]</except>
    <message>No sentido de “ao menos”, escreve-se “sequer”.</message>
    <explanation>“Sequer” reforça uma negação e equivale a “ao menos”. “Se quer”, separado, traz o verbo querer.</explanation>
    <suggest>sequer</suggest>
    <example wrong="Saiu sem [se quer] dizer adeus." right="Saiu sem sequer dizer adeus."/>
    <example fine="Se quer ajuda, peça."/>
  </rule>

  <rule id="acerca-a-cerca" name="“Acerca de” e “a cerca de”" priority="3">
    <case>
      <pattern>{@assunto} (ADJ|ADV)? [ "a cerca|à cerca|há cerca" ] "de"!next(NUM|"um|uma|meio|meia|R$|US$")</pattern>
      <pattern>[ "a cerca|à cerca|há cerca" ] "de" ( "isso|isto|como" | (DET){1,2} "assunto|tema|questão|problema|fato" )</pattern>
      <message>No sentido de “sobre”, escreve-se “acerca”.</message>
      <suggest>acerca</suggest>
    </case>
    <case>
      <pattern>{ficar|estar|situar|localizar|morar|chegar} [ 'acerca' ] 'de' (NUM)</pattern>
      <message>Para distância ou quantidade aproximada, escreve-se “a cerca de”.</message>
      <suggest>a cerca</suggest>
    </case>
    <case>
      <pattern>{haver|ter|custar|durar|reunir|receber|gastar|ser|pesar|medir} [ 'acerca' ] 'de' (NUM)</pattern>
      <pattern>^ [ 'acerca' ] 'de' (NUM)</pattern>
      <message>No sentido de “aproximadamente”, escreve-se “cerca de”.</message>
      <suggest>cerca</suggest>
    </case>
    <explanation>“Acerca de” significa “a respeito de”. “A cerca de” indica distância ou quantidade aproximada.</explanation>
    <message>Aqui se escreve “$fix”.</message>
    <example wrong="Houve um debate [a cerca] do projeto." right="Houve um debate acerca do projeto."/>
    <example wrong="A vila fica [acerca] de dez quilômetros." right="A vila fica a cerca de dez quilômetros."/>
    <example fine="Consertaram a cerca do sítio."/>
  </rule>

  <rule id="pronome-sem-hifen" name="Pronome sem hífen" priority="2">
    <pattern>[ v:(VERB|AUX Ger whole !{estar|ir|vir|tentar|querer|buscar|poder|procurar|continuar|acabar|dever|ter|precisar|conseguir|saber|ver|perguntar|verificar|questionar|avaliar|analisar|dizer|refletir|calcular|definir|checar|investigar|apurar|estudar|discutir|decidir|pensar|imaginar|testar|observar|conferir|indagar|informar|indicar}) p:'se|me|lhe|lhes'(whole) ] (DET|ADP|NOUN|ADJ|PUNCT|"que|assim|cada|mais")</pattern>
    <pattern>[ v:(VERB Ger whole) p:'o|a|os|as'(whole) ] ( ".|,|;" | 'à|ao|em|no|na|com|para|como' | 'a' 'se'? (Inf) )</pattern>
    <pattern>[ v:(VERB Ger whole) p:'nos'(whole) ] "a|de|que"</pattern>
    <pattern>[ v:({fazer|deixar|permitir|mandar} Ger whole) p:'nos'(whole) ] (Inf)</pattern>
    <pattern>( ^ | ",|;" ) [ v:'pode|deve|podem|devem|precisa|costuma' p:'se'(whole) ] 'dizer|afirmar|concluir|citar|notar|perceber|observar|destacar|ressaltar|levar|ter|verificar|constatar|analisar|investir|buscar|evitar|entender|compreender|inferir|pensar|criar|colocar|fazer|usar|utilizar|obter|encontrar|mencionar|salientar|acrescentar'</pattern>
    <pattern>( ^ | ",|;" ) [ v:(can(VERB Fin 3) !can(NOUN|ADP|ADV|SCONJ|DET|ADJ) whole !{ser}) p:'se'(whole) ] 'que'</pattern>
    <pattern>( ^ | ",|;" ) [ v:'trata|tratava|torna|tornou|faz|fez|cria|nota|observa|percebe|espera|vende|vendem|aluga|precisa|necessita|encontra|tem' p:'se'(whole) ] (ADP|ADJ|NOUN|"um|uma|então|assim|também|ainda")</pattern>
    <pattern>[ v:(VERB Fin|Inf whole) p:'lhe|lhes'(whole) ] (DET|NOUN|PUNCT|"que")</pattern>
    <except>[ 'se'(SCONJ) ] 'o|a|os|as'</except>
    <message>O pronome depois do verbo liga-se a ele por hífen: “$fix”.</message>
    <explanation>O pronome átono que vem depois do verbo forma com ele uma só palavra. A ligação se faz com hífen: “sabe-se”, “levando-os”.</explanation>
    <suggest>$v+$p</suggest>
    <example wrong="[Sabe se] que o prazo acabou." right="Sabe-se que o prazo acabou."/>
    <example wrong="Chamou os alunos, [levando os] ao pátio." right="Chamou os alunos, levando-os ao pátio."/>
    <example fine="Ninguém sabe se ele vem."/>
    <example fine="Ele pode se atrasar."/>
  </rule>
</rules>
