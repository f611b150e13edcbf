<?xml version="1.0" encoding="UTF-8"?>
<!-- A grave accent where there is no article "a", or no preposition "a". -->
<rules version="1" category="crase">

  <rule id="crase-antes-de-verbo" name="Crase antes de verbo" safe="true" priority="2">
    <pattern>[ 'à' ] v:(can(VERB|AUX Inf) lower !can(NOUN|ADJ Fem))</pattern>
    <pattern>[ 'à' ] 'se|me|te|nos|lhe|lhes' v:(can(VERB|AUX Inf))</pattern>
    <pattern>[ 'à' ] 'não' v:(can(VERB|AUX Inf) !can(NOUN|ADJ Fem))</pattern>
    <pattern>[ 'à'(first) ] v:"partir"</pattern>
    <message>Não há crase antes de verbo, como “$v”.</message>
    <explanation>A crase junta a preposição “a” ao artigo feminino “a”. Como verbo não leva artigo, antes dele fica só a preposição, sem acento.</explanation>
    <suggest>a</suggest>
    <example wrong="Começou [à] chover." right="Começou a chover."/>
    <example wrong="[À] partir de hoje, a loja abre cedo." right="A partir de hoje, a loja abre cedo."/>
    <example wrong="Ele voltou [à] se queixar do barulho." right="Ele voltou a se queixar do barulho."/>
    <example fine="Saiu à procura do irmão."/>
    <example fine="Junte o açúcar à colher de manteiga."/>
  </rule>

  <list name="locucoes-masculinas">
    pé, cavalo, prazo, gás, vapor, álcool, óleo, diesel, lápis, bordo, caminho, cargo, critério
    custo, respeito, favor, fim, fundo, gosto, granel, jato, lenha, nado, par, pedido, postos, princípio
    propósito, rigor, risco, salvo, sangue, sério, serviço, seco, tempo, título, tiracolo, tiros, vácuo
    esmo, contento, contragosto, despeito, exemplo, convite, mando, ponto, preço, curto, médio
    longo, domicílio, carvão, laser, frio, olho, olhos, passos, reboque, rodo, sós, menos, mais
  </list>

  <rule id="crase-antes-de-masculino" name="Crase antes de palavra masculina" priority="2">
    <case>
      <pattern>[ 'à' ] n:'@locucoes-masculinas'(!'mais|menos|lenha')</pattern>
      <suggest>a</suggest>
    </case>
    <case>
      <pattern>[ 'à|às' ] n:(NOUN|ADJ Masc Plur lower !guessed !can(Fem))</pattern>
      <suggest>aos</suggest>
      <suggest>a</suggest>
    </case>
    <case>
      <pattern>[ 'à' ] n:(NOUN|ADJ Masc Sing lower !guessed !can(Fem))</pattern>
      <suggest>ao</suggest>
      <suggest>a</suggest>
    </case>
    <message>Não há crase antes de palavra masculina, como “$n”.</message>
    <explanation>A crase junta a preposição “a” ao artigo feminino “a”. Antes de palavra masculina usa-se “ao” ou apenas “a”.</explanation>
    <example wrong="Voltamos [à] pé." right="Voltamos a pé."/>
    <example wrong="Entregou a chave [à] porteiro." right="Entregou a chave ao porteiro."/>
    <example fine="Entregou a chave à dentista."/>
    <example fine="Fez um gol à Pelé."/>
  </rule>

  <rule id="crase-antes-de-plural" name="Crase no singular antes de plural" priority="2">
    <pattern>[ 'à' ] n:(NOUN|ADJ Fem Plur lower !can(Sing))</pattern>
    <message>Não se usa “à” antes de palavra no plural, como “$n”.</message>
    <explanation>Antes de plural, um “a” sem “s” é só preposição e não leva acento. Com o artigo, a forma é “às”.</explanation>
    <suggest>a</suggest>
    <suggest>às</suggest>
    <example wrong="Não vou [à] festas." right="Não vou a festas."/>
    <example fine="Não vou às festas do clube."/>
  </rule>

  <rule id="crase-antes-de-pronome" name="Crase antes de pronome ou artigo" safe="true" priority="2">
    <pattern>[ 'à' ] p:'ele|ela|eles|elas|mim|ti|si|nós|vós|você|vocês|este|esta|estes|estas|esse|essa|esses|essas|isto|isso|quem|alguém|ninguém|algo|tudo|todo|toda|todos|todas|cada|qualquer|quaisquer|algum|alguma|alguns|algumas|nenhum|nenhuma|um|cujo|cuja|cujos|cujas'</pattern>
    <pattern>[ 'à' ] p:('vossa|sua' 'excelência|senhoria|majestade|alteza|santidade|eminência|magnificência')</pattern>
    <message>Não há crase antes de “$p”.</message>
    <explanation>A crase junta a preposição “a” ao artigo “a”. Pronomes pessoais, de tratamento e indefinidos, “este”, “esse” e “um” não aceitam esse artigo.</explanation>
    <suggest>a</suggest>
    <example wrong="Contei tudo [à] ela." right="Contei tudo a ela."/>
    <example wrong="Peço [à] Vossa Senhoria uma resposta." right="Peço a Vossa Senhoria uma resposta."/>
    <example fine="Contei tudo à sua irmã."/>
  </rule>
</rules>
