<?xml version="1.0" encoding="UTF-8"?>
<!-- Accents that only the context can decide, with the help of classifiers. -->
<rules version="1" category="acentuacao">

  <rule id="acento-esquecido" name="Acento esquecido" priority="3" score="stress">
    <detector>homophones.stress.find</detector>
    <except>^ [ (can(Fin 1) !later(Fin) later('.')) ] (ADP !"de")</except>
    <except>[ ( 'avos'(prev(NUM)) | (can(Part) prev({ter|haver})) | (prev('#|@|/|_')) ) ]</except>
    <message>Aqui parece caber “$fix”, com acento, e não “$word”.</message>
    <explanation>Muitas palavras só se distinguem pelo acento, como o substantivo “fábrica” e o verbo em “ela fabrica”. Como as duas existem, o corretor ortográfico não aponta a troca.</explanation>
    <example wrong="Procure um [medico] de confiança." right="Procure um médico de confiança."/>
    <example wrong="Tenho [varias] perguntas." right="Tenho várias perguntas."/>
    <example wrong="A [duvida] continua." right="A dúvida continua."/>
    <example fine="Ela pratica natação e duvida de tudo."/>
    <example fine="Eu publico um conto por mês."/>
  </rule>

  <rule id="acento-indevido" name="Acento indevido no verbo" priority="3" score="stress">
    <detector>homophones.stress.find</detector>
    <except>"se"(attached) [ _ ]</except>
    <message>Aqui parece caber “$fix”, sem acento, e não “$word”.</message>
    <explanation>Muitos verbos só se distinguem de um substantivo ou adjetivo pela falta do acento: “a influência”, mas “isso influencia”. A sílaba tônica também muda.</explanation>
    <example wrong="O clima não [influência] o resultado." right="O clima não influencia o resultado."/>
    <example wrong="Isso [séria] um erro." right="Isso seria um erro."/>
    <example fine="A influência do clima é pequena."/>
  </rule>

  <table name="auxiliares-sem-acento">
    # In the pluperfect these are hardly ever followed by an infinitive.
    ira | irá
    devera | deverá
  </table>

  <rule id="futuro-sem-acento" name="Futuro sem acento" priority="3" score="stress">
    <detector>homophones.future.find</detector>
    <case>
      <pattern>[ t:'@auxiliares-sem-acento'(lower|first !prev(DET|ADP)) ] 'se|nos'? (Inf)</pattern>
      <suggest>$t.2</suggest>
    </case>
    <case scope="arc">
      <pattern>[ v:("*ra" only(Pqp) whole !earlier(Past) !later(Past)) ] > ('amanhã|futuramente'|child({próximo}) 'amanhã|futuramente'|@datas-relativas advmod|obl !child("de|para|até|sobre|por|desde"))</pattern>
      <suggest>$v(Tense=Fut 3)</suggest>
    </case>
    <message>No futuro, o verbo tem acento: “$fix”.</message>
    <explanation>O futuro termina em “á” tônico: “amanhã ele chegará”. Sem acento, “chegara” é passado e equivale a “tinha chegado”.</explanation>
    <example wrong="Amanhã a loja [fechara] mais cedo." right="Amanhã a loja fechará mais cedo."/>
    <example wrong="A prefeitura [ira] reformar a praça." right="A prefeitura irá reformar a praça."/>
    <example fine="Notou que a loja fechara mais cedo."/>
  </rule>

  <rule id="e-verbo" name="“E” no lugar de “é”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <except>^ 'o|a|os|as' _ [ 'e' ] 'o|a|os|as' _ $</except>
    <message>Aqui parece caber o verbo “é”, com acento.</message>
    <explanation>“É”, com acento, é forma do verbo ser. “E”, sem acento, liga palavras ou orações.</explanation>
    <example wrong="A prova não [e] difícil." right="A prova não é difícil."/>
    <example wrong="Meu irmão [e] muito alto." right="Meu irmão é muito alto."/>
    <example fine="A prova foi longa e difícil."/>
  </rule>

  <rule id="e-conjuncao" name="“É” no lugar de “e”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <message>Para ligar palavras ou orações, use “e”, sem acento.</message>
    <explanation>“É”, com acento, é forma do verbo ser. “E”, sem acento, liga palavras ou orações.</explanation>
    <example wrong="Convidei os alunos, pais [é] professores." right="Convidei os alunos, pais e professores."/>
    <example fine="O difícil é começar."/>
  </rule>

  <rule id="esta-verbo" name="“Esta” no lugar de “está”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <except>(Ger) [ 'esta' ]</except>
    <except>[ 'esta' ] 'o|a|os|as' (VERB)</except>
    <message>Aqui parece caber o verbo “está”, com acento.</message>
    <explanation>“Está”, com acento, é forma do verbo estar. “Esta”, sem acento, aponta para algo, como em “esta casa”.</explanation>
    <example wrong="A sopa [esta] fria." right="A sopa está fria."/>
    <example wrong="Quem [esta] batendo?" right="Quem está batendo?"/>
    <example fine="Prefiro esta sopa."/>
    <example fine="A empresa dará a certidão à parte quando esta o pedir."/>
  </rule>

  <rule id="esta-pronome" name="“Está” no lugar de “esta”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <message>Aqui parece caber o pronome “esta”, sem acento.</message>
    <explanation>“Está”, com acento, é forma do verbo estar. “Esta”, sem acento, aponta para algo, como em “esta casa”.</explanation>
    <example wrong="[Está] é a minha rua." right="Esta é a minha rua."/>
    <example fine="A rua está vazia."/>
  </rule>

  <rule id="da-verbo" name="“Da” no lugar de “dá”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <message>Aqui parece caber o verbo “dá”, com acento.</message>
    <explanation>“Dá”, com acento, é forma do verbo dar. “Da”, sem acento, junta a preposição “de” ao artigo “a”.</explanation>
    <example wrong="Hoje não [da] para sair." right="Hoje não dá para sair."/>
    <example fine="Falo do filme, não da peça."/>
  </rule>

  <rule id="da-preposicao" name="“Dá” no lugar de “da”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <message>Aqui parece caber “da”, sem acento.</message>
    <explanation>“Dá”, com acento, é forma do verbo dar. “Da”, sem acento, junta a preposição “de” ao artigo “a”.</explanation>
    <example wrong="Saímos antes do fim [dá] festa." right="Saímos antes do fim da festa."/>
    <example fine="Essa planta dá flor."/>
  </rule>

  <rule id="nos-tonico" name="“Nos” no lugar de “nós”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <message>Aqui parece caber “nós”, com acento.</message>
    <explanation>“Nós”, com acento, é sujeito ou vem depois de preposição: “nós saímos”, “para nós”. “Nos” acompanha o verbo, como em “ela nos viu”, ou junta “em” e “os”.</explanation>
    <example wrong="Isso depende de todos [nos]." right="Isso depende de todos nós."/>
    <example fine="Todos nos ajudaram."/>
  </rule>

  <rule id="nos-atono" name="“Nós” no lugar de “nos”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <case>
      <pattern>^ 'ele|ela|eles|elas|você|vocês|isso' 'não|já'? [ word:'nós' ] (Fin 3)</pattern>
      <suggest>nos</suggest>
    </case>
    <message>Aqui parece caber “nos”, sem acento.</message>
    <explanation>“Nós”, com acento, é sujeito ou vem depois de preposição: “nós saímos”, “para nós”. “Nos” acompanha o verbo, como em “ela nos viu”, ou junta “em” e “os”.</explanation>
    <example wrong="A notícia [nós] deixou felizes." right="A notícia nos deixou felizes."/>
    <example fine="Nós ficamos felizes."/>
  </rule>

  <rule id="pais-nacao" name="“Pais” no lugar de “país”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <message>No sentido de “nação”, escreve-se “país”, com acento.</message>
    <explanation>“País”, com acento, é uma nação. “Pais”, sem acento, é o plural de “pai”.</explanation>
    <example wrong="Viajei por todo o [pais]." right="Viajei por todo o país."/>
    <example fine="Viajei com meus pais."/>
  </rule>

  <rule id="pais-parentes" name="“País” no lugar de “pais”" priority="3" score="homophone">
    <detector>homophones.pairs.find</detector>
    <message>O plural de “pai” é “pais”, sem acento.</message>
    <explanation>“País”, com acento, é uma nação. “Pais”, sem acento, é o plural de “pai”.</explanation>
    <example wrong="Os [país] dos alunos vieram." right="Os pais dos alunos vieram."/>
    <example fine="Moro em outro país."/>
  </rule>
</rules>
