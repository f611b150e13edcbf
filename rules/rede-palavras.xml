<?xml version="1.0" encoding="UTF-8"?>
<!-- The reasons for the transformer's own edits of words. The portable scorer proposes none. -->
<rules version="1">

  <list name="quantias" shared="true">pouco, muito, bastante, suficiente, demais</list>
  <list name="sem-artigo-sozinhos" shared="true">casa, terra, distância</list>
  <!-- Verbs with more than one accepted government, or whose popular one is only style advice. -->
  <list name="dupla-regencia" shared="true">
    chegar, ir, vir, voltar, levar, implicar, visar, assistir, atender, namorar, agradar, responder
    satisfazer, presidir, usufruir, desfrutar, esquecer, lembrar, pisar, sentar, falar, tratar
  </list>

  <rule id="verbo-sem-concordancia" name="Verbo que não concorda" category="concordancia" score="proposal" priority="-4"
        extends="concordancia-sujeito-verbo concordancia-tem-vem concordancia-sujeito-composto concordancia-sujeito-posposto concordancia-com-que concordancia-passiva-com-se">
    <detector>proposals.detect.explained</detector>
    <message>“$word” deve ir para o $form, para concordar com “$other”.</message>
    <explanation>O verbo concorda com o sujeito, mesmo que ele esteja longe, venha depois do verbo ou só apareça em outra oração da frase.</explanation>
    <example wrong="As crianças que moram longe da escola [acorda] muito cedo." right="As crianças que moram longe da escola acordam muito cedo."/>
    <example fine="A lista dos aprovados saiu ontem."/>
  </rule>

  <rule id="termo-sem-concordancia" name="Gênero ou número que não concorda" category="concordancia" score="proposal" priority="-4"
        extends="concordancia-determinante concordancia-adjetivo concordancia-predicativo concordancia-do-participio">
    <detector>proposals.detect.explained</detector>
    <message>“$word” deve ir para o $form, para concordar com “$other”.</message>
    <explanation>Artigos, pronomes, adjetivos e particípios ficam no mesmo gênero e no mesmo número do substantivo a que se referem.</explanation>
    <example wrong="O prefeito anunciou novas medidas [econômica] para a cidade." right="O prefeito anunciou novas medidas econômicas para a cidade."/>
    <example fine="Comprei sapatos cinza e meias laranja."/>
  </rule>

  <rule id="crase-que-falta" name="Crase que o contexto pede" category="crase" score="proposal" priority="-4"
        extends="crase-provavel crase-regencia">
    <detector>proposals.detect.explained</detector>
    <message>Aqui a preposição “a” se junta ao “a” seguinte, e há crase: “$new”.</message>
    <explanation>Há crase quando a preposição “a” encontra o artigo “a” ou “as”, ou o início de “aquele”. Para conferir, ponha uma palavra masculina no lugar: se aparecer “ao”, há crase.</explanation>
    <example wrong="Muitos jovens não têm acesso [as] universidades públicas." right="Muitos jovens não têm acesso às universidades públicas."/>
    <example fine="O juiz leu as informações do processo."/>
  </rule>

  <rule id="crase-sem-motivo" name="Crase que o contexto não pede" category="crase" score="proposal" priority="-4"
        extends="crase-sem-preposicao">
    <detector>proposals.detect.explained</detector>
    <message>Antes de “$next”, falta a preposição ou o artigo que formariam a crase: escreva “$new”.</message>
    <explanation>A crase precisa de duas coisas: a preposição “a” e o artigo feminino. Se só há uma delas, não se usa o acento grave.</explanation>
    <example wrong="O prazo começa a contar [à] partir de amanhã." right="O prazo começa a contar a partir de amanhã."/>
    <example fine="A medida agrada à população do interior."/>
  </rule>

  <rule id="nome-sem-maiuscula" name="Nome sem maiúscula" category="maiusculas" score="proposal" priority="-4"
        extends="nome-proprio">
    <detector>proposals.detect.explained</detector>
    <message>Nesta frase, “$old” é nome próprio ou parte de um, e leva maiúscula.</message>
    <explanation>Nomes de pessoas, lugares, instituições e acontecimentos históricos começam por maiúscula, mesmo quando são formados de palavras comuns.</explanation>
    <example wrong="Ela nasceu no Rio de [janeiro] e mora em Salvador." right="Ela nasceu no Rio de Janeiro e mora em Salvador."/>
    <example fine="Ela chegou alegre ao porto."/>
  </rule>

  <rule id="sigla-em-minusculas" name="Sigla em minúsculas" category="maiusculas" score="proposal" priority="-4"
        extends="nome-proprio">
    <detector>proposals.detect.explained</detector>
    <message>“$old” é uma sigla, e se escreve em maiúsculas: “$new”.</message>
    <explanation>As siglas de até três letras, e as que se leem letra por letra, escrevem-se só com maiúsculas.</explanation>
    <example wrong="O ministro do [stf] negou o pedido." right="O ministro do STF negou o pedido."/>
    <example fine="O ministro do STF negou o pedido."/>
  </rule>

  <rule id="preposicao-que-falta" name="Preposição que falta" category="regencia" score="proposal" priority="-4">
    <detector>proposals.detect.explained</detector>
    <message>Parece faltar “$new” entre “$last” e “$next”.</message>
    <explanation>A preposição liga um termo ao seu complemento. É fácil perdê-la ao reescrever uma frase, ou antes de “que”.</explanation>
    <example wrong="O prazo termina no dia [7] abril." right="O prazo termina no dia 7 de abril."/>
    <example fine="A escola contratou mais professores."/>
  </rule>

  <rule id="preposicao-inadequada" name="Preposição que a palavra não pede" category="regencia" score="proposal" priority="-4"
        extends="regencia-verbal regencia-nominal preposicao-trocada">
    <detector>proposals.detect.explained</detector>
    <message>Aqui, “$last” pede a preposição “$preposition”: “$new”, e não “$old”.</message>
    <explanation>Cada verbo ou nome se liga ao seu complemento por uma preposição própria: depender de, confiar em, acesso a.</explanation>
    <example wrong="O projeto foi aprovado [dos] deputados na semana passada." right="O projeto foi aprovado pelos deputados na semana passada."/>
    <example fine="O governo investiu na educação básica."/>
  </rule>

  <rule id="complemento-sem-preposicao" name="Complemento sem preposição" category="regencia" score="proposal" priority="-4"
        extends="regencia-falta-a">
    <detector>proposals.detect.explained</detector>
    <message>Aqui, “$last” pede a preposição “$preposition”: “$new”, e não “$old”.</message>
    <explanation>Alguns verbos e nomes só se ligam ao complemento por meio de uma preposição, que pode se contrair com o artigo.</explanation>
    <example wrong="O sucesso do projeto depende [o] apoio da população." right="O sucesso do projeto depende do apoio da população."/>
    <example fine="O projeto recebeu o apoio da população."/>
  </rule>

  <rule id="artigo-que-falta" name="Artigo que falta" category="regencia" score="proposal" priority="-4">
    <detector>proposals.detect.explained</detector>
    <message>Parece faltar o artigo “$new” antes de “$next”.</message>
    <explanation>Um substantivo que designa algo determinado pede artigo. Numa enumeração, se o primeiro termo tem artigo, os outros também costumam ter.</explanation>
    <example wrong="A regra vale para [todos] alunos da rede municipal." right="A regra vale para todos os alunos da rede municipal."/>
    <example fine="A loja vende frutas e verduras."/>
  </rule>

  <rule id="palavra-que-falta" name="Palavra que falta" category="regencia" score="proposal" priority="-4">
    <detector>proposals.detect.explained</detector>
    <message>Parece faltar “$new” entre “$last” e “$next”.</message>
    <explanation>Sem essa palavra, as partes da frase não se ligam. Palavras curtas como “que” e “se” escapam facilmente na digitação.</explanation>
    <example wrong="É importante [lembrar] a escola não é a única responsável." right="É importante lembrar que a escola não é a única responsável."/>
    <example fine="O diretor disse a verdade."/>
  </rule>

  <rule id="palavra-que-sobra" name="Palavra que sobra" category="regencia" score="proposal" priority="-4">
    <detector>proposals.detect.explained</detector>
    <message>“$old” parece sobrar antes de “$following”.</message>
    <explanation>Essa palavra não tem função na frase. Pode ser uma preposição que o verbo não pede, ou o resto de uma redação anterior.</explanation>
    <example wrong="A reunião foi marcada [de para] a próxima semana." right="A reunião foi marcada para a próxima semana."/>
    <example fine="O curso será oferecido na sede da empresa."/>
  </rule>

  <rule id="palavra-trocada" name="Palavra trocada por outra" category="confusao" score="proposal" priority="-4">
    <detector>proposals.detect.explained</detector>
    <message>Nesta frase cabe $class “$new”, e não “$old”.</message>
    <explanation>As duas palavras existem, e por isso o corretor ortográfico não vê a troca. Só uma delas faz sentido aqui.</explanation>
    <example wrong="Ele tentou ajudar, [mais] não conseguiu." right="Ele tentou ajudar, mas não conseguiu."/>
    <example fine="A proposta é a mais cara."/>
  </rule>
</rules>
