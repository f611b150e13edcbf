<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="concordancia">

  <list name="invariaveis" shared="true">
    # Colours named after things, nouns used as adjectives, and words that double as adverbs.
    rosa, laranja, cinza, violeta, vinho, creme, gelo, turquesa, areia, salmão, oliva, musgo, café
    limão, abóbora, mostarda, grafite, prata, ouro, chumbo, pastel, ultravioleta, marinho, celeste
    chave, padrão, fantasma, piloto, relâmpago, monstro, modelo, surpresa, pirata, recorde, base
    limite, alvo, extra, online, standard, sênior, júnior, top, pop, gay, light, diet, zero, anti
    alerta, menos, mais, demais, junto, devido, graças, exceto, salvo, conforme, referente, tanto
    quanto, contanto, bastante, meio, meia, só, mesmo, independente, rápido, direto, via, tipo
    maia, asteca, inca, afro, juntos, juntas, frente, preciso, micro, mini, macro, pré, pós, pró, super, mega, pornô, antigoverno, rés
    gospel, muitíssimo, demasiado, antiterror, tamanho, transgênero, cisgênero
  </list>
  <list name="incertos">
    # Nouns whose gender or number varies with their sense, or that double as prefixes.
    avós, bisavós, aids, bem, micro, mini, macro, cobra, bolsa-família, ex, vice, personagem
    personagens, sentinela, diabetes, estar, quanto, cannabis, afim, norte, sul, modus, vivendi
    soldado, ex-soldado, mula, merda, longa, trans, fake, mascote, paparazzi, campi
    bi, mi, tri, pole, pós, refis, sem-mandato, antigoverno
  </list>
  <list name="locucoes-com-a">
    rigor, pedido, respeito, princípio, exemplo, despeito, convite, propósito, favor, caminho, par
    prazo, pé, cavalo, gosto, modo, custo, bordo, serviço, título, mando, tempo, passos, partir, fim, nível
    lápis, giz, carvão, óleo, vapor, gás, álcool, diesel, crédito, granel, nado, esmo, sério, penas
  </list>
  <list name="estados-de-espirito">
    tranquilo, calmo, nervoso, ansioso, furioso, orgulhoso, seguro, inseguro, confuso, tenso, aflito
    sereno, perplexo, bêbado, sóbrio, nu, descalço, ileso, vivo, feliz, triste, contente, alegre
    satisfeito, insatisfeito, descontente, exausto, eufórico, otimista, pessimista, confiante, ciente
    pensativo, quieto, mudo, atônito, absorto, imóvel, indeciso, sozinho
  </list>
  <list name="cores">
    azul, verde, amarelo, vermelho, marrom, castanho, roxo, cinza, rosa, branco, preto, louro, loiro
  </list>
  <list name="tons">
    claro, escuro, vivo, pálido, intenso, forte, marinho, celeste, turquesa, musgo, oliva, bebê
    piscina, limão, ouro, sangue, choque
  </list>

  <rule id="concordancia-determinante" name="Artigo, pronome ou numeral e substantivo" score="agreement">
    <detector>agreement.in_phrases</detector>
    <case>
      <pattern>^ (ADP)? [ d:'qual' ] n:(only(NOUN) Plur)</pattern>
      <message>Falta concordância entre “$d” e “$n”.</message>
      <suggest>quais</suggest>
    </case>
    <case>
      <pattern>'essas|estas|aquelas|quais' 'são|eram' [ d:'a' ] (can(DET|ADJ) Fem Plur) n:(NOUN Plur)</pattern>
      <message>Falta concordância entre “$d” e “$n”.</message>
      <suggest>as</suggest>
    </case>
    <except>[ (DET) ] (NOUN !lower !capital)</except>
    <message>Falta concordância entre “$word” e “$other”.</message>
    <explanation>Artigos, pronomes, numerais e adjetivos acompanham o gênero e o número do substantivo. No plural, todas essas palavras levam a marca, e não só a primeira.</explanation>
    <example wrong="Ela regou [as planta] da varanda." right="Ela regou as plantas da varanda."/>
    <example wrong="Precisamos falar [dessa] problema." right="Precisamos falar desse problema."/>
    <example wrong="A viagem durou três [semana]." right="A viagem durou três semanas."/>
    <example fine="O prêmio foi dado a pessoas da vila."/>
    <example fine="A cada dois anos, o dentista troca os lápis da recepção."/>
    <example fine="O programa roda no iOS sem ajustes."/>
  </rule>

  <rule id="concordancia-adjetivo" name="Substantivo e adjetivo" score="agreement">
    <detector>agreement.in_phrases</detector>
    <except>(NOUN earlier("—|–")) [ @vocativos ] "!|?"</except>
    <message>A palavra “$word” deve concordar com “$other”.</message>
    <explanation>O adjetivo e o particípio concordam em gênero e número com o substantivo a que se referem. Cores que vêm de nomes de coisas, como “laranja” e “vinho”, não variam.</explanation>
    <example wrong="Ele vendeu os móveis [antigo] da sala." right="Ele vendeu os móveis antigos da sala."/>
    <example wrong="Tomamos uma sopa [delicioso]." right="Tomamos uma sopa deliciosa."/>
    <example fine="Ela pintou as paredes laranja e as portas verde-escuras."/>
    <example fine="O curso atende os ensinos fundamental e médio."/>
    <example fine="Vendo uma mesa de jantar antiga."/>
    <example fine="Usava camisa e gravata novas."/>
  </rule>
</rules>
