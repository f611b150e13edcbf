<?xml version="1.0" encoding="UTF-8"?>
<!-- The punctuation of dialogue, and the advice of the profile "literario". -->
<rules version="1" category="pontuacao">

  <list name="dizer">
    # After a speech, these can only say who spoke.
    dizer, perguntar, responder, indagar, exclamar, retrucar, replicar, retorquir, redarguir, gritar
    murmurar, sussurrar, resmungar, berrar, bradar, balbuciar, gaguejar, cochichar, acrescentar
    esbravejar, vociferar, inquirir, afirmar, declarar, rebater, ponderar, argumentar, segredar
  </list>
  <list name="outros-verbos-de-fala">
    # These may also open a sentence of the narrator's: "Pediu a conta e saiu".
    falar, pedir, insistir, continuar, prosseguir, explicar, concluir, comentar, observar, repetir
    completar, emendar, interromper, ordenar, mandar, avisar, advertir, alertar, anunciar, confessar
    admitir, concordar, protestar, reclamar, implorar, suplicar, sugerir, propor, lembrar, contar
    suspirar, soluçar, gemer, rir, brincar, ironizar, provocar, pensar, questionar, garantir, querer
    prometer, chamar, corrigir, informar, confirmar, lamentar, desabafar, tornar, atalhar, rosnar
  </list>
  <list name="chamados">
    # Whole utterances, after which a name can only be that of the person addressed.
    vem cá, venha cá, vem aqui, venha aqui, vem comigo, venha comigo, vem logo, venha logo, anda logo
    ande logo, vamos logo, vamos embora, vamos lá, vai embora, vá embora, volta aqui, volte aqui
    olha só, veja só, olha aqui, olhe aqui, escuta aqui, escute aqui, espera aí, espere aí, senta aqui, sente aqui
    senta aí, sai daí, saia daí, sai daqui, saia daqui, para com isso, pare com isso, cala a boca
    cale a boca, fica quieto, fica quieta, fique quieto, fique quieta, fique tranquilo, fique tranquila
    fica tranquilo, fica tranquila, não se preocupe, não faça isso, não faz isso, não diga isso
    não chore, não chora, me desculpe, me desculpa, me perdoe, me perdoa, me ajuda, me ajude, me escuta
    me solta, me larga, me espera, me espere, me deixa, me deixe, me diga, me diz, me conta
    calma, cuidado, socorro, adeus, por favor, com licença, até logo, até amanhã
    até mais, boa sorte, boa viagem, feliz aniversário, bem-vindo, bem-vinda, seja bem-vindo
    seja bem-vinda, muito obrigado, muito obrigada, muito prazer, sinto muito, tudo bem, pois não
    pelo amor de deus, eu te amo, te amo, que foi, o que foi, o que houve, o que é isso, que é isso
    durma bem, dorme bem, tenha calma, presta atenção, preste atenção, ei, ô, alô, e aí, e agora
  </list>
  <list name="vocativos" shared="true">
    mãe, pai, mamãe, papai, vó, vô, vovó, vovô, tia, tio, filho, filha, filhinho, filhinha, menino
    menina, meninos, meninas, garoto, garota, moço, moça, rapaz, senhor, senhora, senhores, doutor
    doutora, professor, professora, chefe, capitão, padre, querido, querida, amor, amigo, amiga
    compadre, comadre, gente, pessoal, crianças, meu filho, minha filha, meu amor, meu bem, meu caro
    minha cara, meu amigo, minha amiga, meu querido, minha querida, meu senhor, minha senhora
    meu rapaz, meu irmão, minha irmã, meu velho, minha gente, meus filhos, meus amigos, minha flor
  </list>

  <rule id="hifen-em-dialogo" name="Hífen no lugar do travessão" category="tipografia" priority="2">
    <detector>genres.dialogue.hyphens</detector>
    <message>No diálogo se usa o travessão, e não o hífen.</message>
    <explanation>O travessão abre a fala e a separa das palavras do narrador. O hífen, mais curto, só une palavras.</explanation>
    <example wrong="— Já vou [-] respondeu o menino." right="— Já vou — respondeu o menino."/>
    <example wrong="[-] Você trancou a porta?" right="— Você trancou a porta?"/>
    <example fine="- Prazo de entrega - dez dias."/>
    <example fine="- Prazo - informa o dia da entrega."/>
    <example fine="- Atenção! O prazo mudou."/>
    <example fine="- Como instalar o programa?"/>
  </rule>

  <rule id="travessao-na-fala" name="Travessão no começo da fala" category="dialogo" level="style" profiles="literario">
    <detector>genres.dialogue.hyphens</detector>
    <message>Se isto é uma fala, use o travessão.</message>
    <explanation>Na ficção, cada fala começa por travessão, seguido de espaço. O hífen fica para os itens de listas.</explanation>
    <example wrong="[-] A porta ficou aberta." right="— A porta ficou aberta."/>
    <example fine="— A porta do guarda-roupa ficou aberta."/>
  </rule>

  <rule id="maiuscula-no-verbo-de-fala" name="Maiúscula no verbo que segue a fala" category="maiusculas" priority="3">
    <detector>genres.dialogue.speech_tags</detector>
    <message>O trecho que diz quem falou continua a frase: escreva “$fix”.</message>
    <explanation>A fala e o “disse ela” formam uma só frase, mesmo depois de interrogação ou exclamação. A maiúscula só cabe quando o narrador começa outra.</explanation>
    <example wrong="— Quem está aí? — [Gritou] o vigia." right="— Quem está aí? — gritou o vigia."/>
    <example wrong="“Quem está aí?” [Insistiu] Jonas." right="“Quem está aí?” insistiu Jonas."/>
    <example wrong="— Já chega! — [Ela gritou]." right="— Já chega! — ela gritou."/>
    <example fine="— Já chega! — Ela gritou com o cão."/>
    <example fine="— Já chega! — Pediu a conta e saiu."/>
    <example fine="— Já chega! — Disse isso e saiu."/>
  </rule>

  <rule id="ponto-antes-do-verbo-de-fala" name="Ponto antes do verbo que segue a fala" priority="3">
    <detector>genres.dialogue.speech_tags</detector>
    <message>A frase continua em “$verb”: não há ponto no fim da fala.</message>
    <explanation>Quando o narrador diz quem falou, o ponto final fica para depois das palavras dele. A interrogação, a exclamação e as reticências permanecem na fala.</explanation>
    <example wrong="— A chave [sumiu. — Respondeu] o vigia." right="— A chave sumiu — respondeu o vigia."/>
    <example wrong="“A chave [sumiu.” respondeu] o vigia." right="“A chave sumiu”, respondeu o vigia."/>
    <example fine="— A chave sumiu. — O vigia baixou os olhos."/>
  </rule>

  <rule id="fala-retomada" name="Pontuação da fala que recomeça" priority="2">
    <detector>genres.dialogue.resumed</detector>
    <message>$fault: “$fix”.</message>
    <explanation>Se a fala que recomeça é uma frase nova, as palavras do narrador terminam em ponto, e ela vem com maiúscula. Se é a mesma frase, não há ponto nem maiúscula.</explanation>
    <example wrong="— Chega — disse o [vigia] — Amanhã eu volto." right="— Chega — disse o vigia. — Amanhã eu volto."/>
    <example wrong="— Chega — disse o vigia. — [amanhã] eu volto." right="— Chega — disse o vigia. — Amanhã eu volto."/>
    <example fine="— Amanhã — disse o vigia — Jonas volta."/>
  </rule>

  <rule id="vocativo-na-fala" name="Vírgula com o nome de quem é chamado" priority="2">
    <case>
      <pattern>( ^ | (PUNCT) ) [ @chamados ] n:( @vocativos (capital)? | 'seu|dona'? (capital !upper whole !can(DET|ADP|ADV)){1,2} ) ( ",|!|.|?|...|…|—|–" | $ )</pattern>
      <pattern>^ [ 'sim|não|claro|pronto' ] n:( 'senhor|senhora|mãe|pai|mamãe|papai|doutor|doutora|professor|professora|chefe|capitão' | @vocativos(!PUNCT 'meu|minha') | (PROPN capital !upper) ) ",|!|.|—|–"</pattern>
      <pattern>[ 'aqui|aí|agora|hoje|ontem|assim|isso|comigo|nada|embora|cedo|tarde|bem'(earlier('você|vocês|tu')) ] n:( (PROPN capital !upper) | 'mãe|pai|mamãe|papai|menino|menina|rapaz|filho|filha|doutor' | 'meu|minha' 'filho|filha|amor|bem|caro|querido|querida' ) "?|!"</pattern>
      <pattern>'onde|aonde|como' 'você|tu' [ 'está|estava|vai|foi|esteve|estás|vais|andava' ] n:( (PROPN capital !upper) | @vocativos ) "?"</pattern>
      <pattern>^ 'eu|não|já'{1,2} [ 'sei|vou|posso|entendi' ] n:( 'mãe|pai|mamãe|papai|senhor|senhora|doutor' | 'meu|minha' 'filho|filha|amor|caro|querido|querida' ) ",|!|.|—|–"</pattern>
      <pattern>[ (VERB|ADV|PRON|NOUN !Part !{ser|estar|ficar|virar|tornar|ter|parecer|chamar|nascer|morrer|fazer|haver|querer|precisar|perder|conhecer} !'se|me|mais|tão|muito|ainda|já|não|bem|como|quase|também|sempre|que|só|seu|sua|menos|dona' lower earlier("—|–") !head({ser|ficar|ter})) ] n:'mãe|pai|menino|menina|moço|moça|rapaz|garoto|garota|doutor|doutora|vó|vô|meninos|meninas'(lower) "!|?"</pattern>
      <pattern>^ 'não'? [ 'corra|entre|sente|venha|volte|fuja|desça|suba|durma|respire|grite|demore|minta|insista|exagere' ] n:( (PROPN capital !upper) | 'mãe|pai|menino|menina|rapaz|doutor|senhor|senhora' ) ( "!|." | ","!later('e') )</pattern>
      <pattern>^ [ 'obrigado|obrigada|parabéns' "por" (DET){0,2} (NOUN|PRON lower) ] n:(PROPN capital !upper) "!|.|—"</pattern>
      <pattern>^ [ 'anda|ande|escuta|escute|olha|olhe|desculpa|desculpe|perdão|espera|espere|vem|vamos|acorda|acorde' ] n:@vocativos(!PUNCT !'gente|mamãe|papai|vovó|vovô|meu|minha|meus') ( ",|!|." )</pattern>
      <pattern>"—|–"(!earlier(NOUN|VERB)) [ 'escuta|escute|olha|olhe|desculpa|desculpe|perdão|anda|ande|vamos' ] n:( (PROPN capital !upper) | @vocativos ) ","</pattern>
      <message>Falta a vírgula antes de “$n”, que nomeia quem é chamado.</message>
    </case>
    <case>
      <pattern>^ [ n:( @vocativos | (PROPN capital) ) ] ( "venha cá|venha aqui|venha comigo|vem cá|volte aqui|olhe aqui|pare com isso|cale a boca|me ajude|me desculpe|por favor|não faça isso|cadê" | 'você'(later("?")) )</pattern>
      <pattern>^ [ n:'mãe|pai|mamãe|papai|vovó|vovô|doutor|professor|professora|moço|moça' ] ( 'eu' | 'posso|preciso|quero|estou|vou' (VERB|ADP) )</pattern>
      <pattern>"—|–"(!earlier(NOUN|VERB)) [ n:( @vocativos | (PROPN capital !'deus|jesus|cristo') ) ] 'não'? 'venha|vá|faça|traga|feche|abra|pegue|olhe|escute|espere|pare|corra|saia|volte|fique|acorde|desça|sente|largue'</pattern>
      <message>Falta a vírgula depois de “$n”, que nomeia quem é chamado.</message>
    </case>
    <except>(PUNCT) 'calma|cuidado|socorro|adeus|ei|alô'(lower)</except>
    <except>'socorro' (PROPN)</except>
    <except>[ 'amor|gente|pessoal' ] 'você'</except>
    <explanation>O vocativo é o nome com que se chama alguém. Ele fica fora da oração e se separa dela por vírgula, esteja no começo, no meio ou no fim.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="— [Espera aí] Jonas!" right="— Espera aí, Jonas!"/>
    <example wrong="— O que você faz [aqui] meu filho?" right="— O que você faz aqui, meu filho?"/>
    <example wrong="— [Mãe] posso sair?" right="— Mãe, posso sair?"/>
    <example fine="— Espera Jonas na esquina."/>
    <example fine="— Você viu Jonas?"/>
  </rule>

  <rule id="reticencias" name="Reticências com pontos a mais ou a menos" priority="1">
    <detector>genres.dialogue.dots</detector>
    <message>As reticências têm três pontos, e o ponto final, um só.</message>
    <explanation>As reticências são sempre três pontos. No fim da frase, elas já fazem as vezes do ponto final.</explanation>
    <example wrong="Ele bem que [tentou.....] mas desistiu." right="Ele bem que tentou... mas desistiu."/>
    <example wrong="Ele [desistiu..] Era tarde." right="Ele desistiu. Era tarde."/>
    <example fine="Introdução.................... 7"/>
  </rule>

  <rule id="aspas-misturadas" name="Aspas de tipos diferentes" category="tipografia" priority="1">
    <detector>genres.dialogue.mixed_quotes</detector>
    <message>As aspas que abrem e as que fecham não formam par.</message>
    <explanation>Um trecho abre e fecha com aspas do mesmo tipo, cada uma voltada para dentro. A mistura costuma vir de texto colado de outro lugar.</explanation>
    <example wrong='A placa dizia “fechado["] em letras tortas.' right="A placa dizia “fechado” em letras tortas."/>
    <example fine='A placa dizia "fechado" em letras tortas.'/>
    <example fine='Ele contou: “A placa dizia "fechado" ontem”.'/>
  </rule>
</rules>
