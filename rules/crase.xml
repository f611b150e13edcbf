<?xml version="1.0" encoding="UTF-8"?>
<!-- A crase that some word calls for. Those words are listed in crase-regentes.xml. -->
<rules version="1" category="crase">

  <list name="nomes-genericos">
    # After "a" these often have no article: "sujeito a multa", "voltou a casa".
    multa, pena, cirurgia, indenização, votação, júri, casa, terra, distância, reeleição, vereadora
    deputada, senadora, prefeita, governadora, presidente, vice, ministra, favor, parte, bomba, bala
    caixa, prisão, adoção, tortura, testemunha, organização, recuperação, concordata, análise, perícia
    bagagem, publicação, insalubridade, periculosidade, residência
  </list>

  <list name="desfechos">
    # What something leads to: "levar à falência".
    morte, falência, loucura, ruína, miséria, dependência, extinção, perda, conclusão, depressão, derrota
    vitória, reflexão, exaustão, cegueira, obesidade, destruição, redução, diminuição, queda, criação
    formação, demissão, condenação, expulsão, descoberta, alienação, inércia, desistência, escassez
  </list>

  <list name="lugares-com-artigo" shared="true">
    África, América, Ásia, Europa, Oceania, Antártida, Amazônia, Patagônia, Sibéria, Escandinávia
    Bahia, Paraíba, Alemanha, Arábia, Argélia, Argentina, Armênia, Austrália, Áustria, Bélgica, Bolívia
    Bósnia, Bulgária, Califórnia, Catalunha, China, Colômbia, Coreia, Croácia, Dinamarca, Escócia
    Eslováquia, Eslovênia, Espanha, Estônia, Etiópia, Finlândia, Flórida, França, Grécia, Groenlândia
    Guatemala, Guiana, Holanda, Hungria, Índia, Indonésia, Inglaterra, Irlanda, Islândia, Itália, Jamaica
    Jordânia, Letônia, Líbia, Lituânia, Malásia, Mongólia, Namíbia, Nicarágua, Nigéria, Noruega
    Nova Zelândia, Palestina, Polônia, Romênia, Rússia, Sérvia, Sicília, Síria, Somália, Suécia, Suíça
    Tailândia, Tanzânia, Toscana, Tunísia, Turquia, Ucrânia, Venezuela, Grã-Bretanha, Disney, Lua
    ONU, OMS, OAB, USP, Unicamp, Unesco, Petrobras, Anvisa, Funai, PF, PM, CPI
  </list>

  <list name="lugares-sem-artigo" shared="true">
    Aracaju, Belém, Belo Horizonte, Boa Vista, Brasília, Campinas, Campo Grande, Cuiabá, Curitiba
    Florianópolis, Fortaleza, Goiânia, Goiás, João Pessoa, Londrina, Macapá, Maceió, Manaus, Minas, Natal
    Niterói, Olinda, Ouro Preto, Palmas, Pernambuco, Petrópolis, Porto Alegre, Porto Velho, Recife
    Rondônia, Roraima, Salvador, Santa Catarina, Santa Maria, Santos, Sergipe, Sorocaba
    São Paulo, São Luís, São José, São Carlos, São Bernardo, São Francisco, Santo André, Santo Antônio
    Teresina, Uberlândia, Copacabana, Ipanema, Alagoas, Amsterdã, Atenas, Barcelona, Berlim, Bogotá
    Bruxelas, Buenos Aires, Caracas, Coimbra, Cuba, Florença, Genebra, Havana, Israel, Jerusalém, Lima
    Lisboa, Londres, Madri, Miami, Milão, Moçambique, Montevidéu, Moscou, Nova York, Nova Iorque, Paris
    Pequim, Portugal, Roma, Santiago, Tóquio, Veneza, Viena, Washington, Angola, Marte, Deus, Jesus, Cristo
  </list>

  <list name="instituicoes">
    # Capitalised, they still take the article. Before a woman's name it is optional.
    Academia, Advocacia, Agência, Assembleia, Associação, Avenida, Biblioteca, Bíblia, Bolsa, Caixa, Câmara
    Casa, Comissão, Companhia, Confederação, Constituição, Copa, Coordenação, Corte, Defensoria, Defesa
    Delegacia, Democracia, Dengue, Direção, Diretoria, Educação, Embaixada, Escola, Faculdade, Fazenda
    Federação, Fundação, Guerra, História, Igreja, Internet, Justiça, Lei, Medida, Nação, Olimpíada
    Olimpíadas, Operação, Ordem, Organização, Pátria, Polícia, Praça, Prefeitura, Presidência, Previdência
    Procuradoria, Receita, Rede, Reforma, Reitoria, República, Revolução, Rua, Saúde, Secretaria, Seleção
    Sociedade, União, Universidade, Vara, Forças, Nações, TV
  </list>

  <list name="verbos-de-ir">ir, vir, viajar, voltar, retornar, chegar, regressar, descer</list>
  <list name="pessoas">
    ele, ela, eles, elas, você, vocês, gente, todos, pai, mãe, pais, irmão, irmã, filho, filha
    filhos, menino, menina, aluno, aluna, crianças, alunos, família, pessoas, avó, avô, povo
    população, manifestantes, eleitores, brasileiros, jovens, estudantes
  </list>
  <!-- With these the pronoun is the thing moved or bound: "levá-lo à escola". -->
  <list name="verbos-de-transferencia">
    levar, conduzir, encaminhar, enviar, entregar, devolver, trazer, submeter, expor, condenar
    associar, comparar, adaptar, adequar, integrar, incorporar, vincular, destinar, sujeitar
    induzir
  </list>
  <!-- Whom one tells or asks something: "comunicou à diretoria que sairia". -->
  <list name="destinatarias">
    empresa, direção, diretoria, diretora, comunidade, população, equipe, escola, secretaria
    professora, família, polícia, chefia, coordenação, gerência, prefeitura, imprensa, comissão, mãe
  </list>
  <!-- "Candidata a prefeita" names the holder of the office, who takes no article. -->
  <list name="cargos">
    presidente, presidenta, prefeita, governadora, senadora, deputada, vereadora, vice
    vice-presidente, vice-prefeita, vice-governadora
  </list>
  <list name="direitos">educação, informação, alimentação, população, participação</list>
  <list name="nomes-de-perigo">risco, perigo, alerta, volta, ameaça</list>
  <list name="nomes-de-maneira">
    atenção, respeito, amor, dedicação, ênfase, devoção, lealdade, indiferença
  </list>

  <table name="com-crase" shared="true">
    a | à
    as | às
  </table>

  <rule id="crase-regencia" name="Crase exigida pela regência" priority="1" score="crase">
    <detector>crase.detect.missing</detector>
    <case>
      <!-- Someone goes to a place. "Foi" may also be the past of "ser", and "vimos" that of "ver". -->
      <pattern>by:{@verbos-de-ir}(!Fin|1|child(nsubj early)|Mood=Imp|first !Fin|1|child(nsubj early)|Mood=Imp|Sub !'vimos|vem' !/^f/) [ t:'@com-crase' ] noun:(NOUN|PROPN {@destinos}|@lugares-com-artigo !@nomes-genericos !Plur|prev('as') Plur|prev('a'))</pattern>
      <pattern>@pessoas (ADV)? by:'foi|foram' [ t:'@com-crase' ] noun:(NOUN|PROPN {@destinos}|@lugares-com-artigo !@nomes-genericos !Plur|prev('as') Plur|prev('a'))!next('que|quem|mais|menos|onde'|next('que'))</pattern>
      <pattern>(PROPN) by:'foi|foram' [ t:'@com-crase' ] noun:({@destinos} !'capital' !@nomes-genericos !Plur|prev('as') Plur|prev('a') next(PUNCT|ADV|Inf))</pattern>
      <!-- The verb's object is a pronoun or a clause, comes later, or is understood. -->
      <pattern>by:{@verbos-de-transferencia} "o|a|os|as|lo|la|los|las"(attached PRON) [ t:'@com-crase' ] noun:(NOUN Fem !@nomes-genericos !Plur|prev('as') Plur|prev('a'))</pattern>
      <pattern>by:{levar|conduzir} [ t:'@com-crase' ] noun:(@desfechos Sing prev('a') !next("a|em"))</pattern>
      <pattern>by:{comunicar|solicitar|pedir}(child(nsubj early)|1) [ t:'@com-crase' ] noun:({@destinatarias} !Plur|prev('as') Plur|prev('a')) (SCONJ)</pattern>
      <pattern>by:({@verbos-com-objeto-e-a} !Part !{@verbos-de-transferencia}) [ t:'@com-crase' ] noun:(NOUN Fem !@nomes-genericos !Plur|prev('as') Plur|prev('a')) (ADJ)? 'um|uma' (NOUN !@unidades-de-tempo !'vez|pouco')</pattern>
      <pattern>by:{agradecer} [ t:'@com-crase' ] noun:(NOUN Fem !@nomes-genericos !Plur|prev('as') Plur|prev('a')) "por"</pattern>
      <!-- An infinitive, or a person before the verb, is its subject. -->
      <pattern>by:{caber}(Fin) [ t:'@com-crase' ] noun:(NOUN Fem !@nomes-genericos !Plur|prev('as') Plur|prev('a')) (!Fin !Inf !PUNCT){0,6} (Inf !prev(ADP))</pattern>
      <pattern>by:{faltar}(1|child(nsubj early !'que' !child(case))) [ t:'@com-crase' ] (NUM|ADJ){0,2} noun:(NOUN {aula|reunião|prova|sessão|audiência|consulta|escola} Sing|earlier('as') !next('toda|inteira'))</pattern>
      <suggest>$t.2</suggest>
    </case>
    <!-- The word that would govern "a" is part of an adverbial phrase, or is a verb. -->
    <except>( 'em|sob' (ADJ)? | 'ao' | 'de' ) @nomes-de-perigo(lower !prev('de')|'volta' !prev(prev({estar}))) [ 'a|as' ]</except>
    <except>( 'com' 'muita|muito|grande'? @nomes-de-maneira(lower !'respeito'|prev(prev(VERB))) | {chamar} _{0,2} 'atenção' ) [ 'a|as' ]</except>
    <except>( 'como' | {tornar|considerar} | 'forma|maneira|modo' ) (DET|ADJ|'“'){0,2} (NOUN|ADJ) '”'? [ 'a|as' ]</except>
    <except>( (VERB !Part) 'anteriormente|posteriormente' | 'eu' _ | (NOUN|PROPN|PRON) (ADJ)? (NOUN can(Mood=Ind 3)) | (Fin) 'e' (NOUN can(Mood=Ind 3)) ) [ 'a|as'!prev(VERB|AUX) ]</except>
    <!-- The noun is a subject, or names an act beside the governor, or an office. -->
    <except>( {causar}(!child(nsubj early) Fin) (NOUN) | 'me|lhe|lhes' (AUX) (ADJ) | {aplicar|somar}(Fin !child(nsubj early)) "se"? | 'onde|que|quando' (AUX) (Part Fem) ) [ 'a|as' ]</except>
    <except>( 'em|de' (NOUN !'relação|meio|direção') | "*mente" ) [ 'a|as' ] (ADJ)? (NOUN nsubj early) (ADJ|ADV){0,2} (Fin)</except>
    <except>'e|ou' [ 'a|as' ] (NOUN "*ção" !@direitos) "de|sobre"</except>
    <except>/candidat/ [ 'a' ] @cargos</except>
    <except>[ 'a' ] (NOUN) ',' (NOUN !nsubj)</except>
    <except>'com' 'direito' [ 'a' ]</except>
    <message>Falta a crase: a preposição pedida por “$by” se funde com o “$mark” antes de “$noun”.</message>
    <explanation>Quando uma palavra pede a preposição “a” e a seguinte leva o artigo “a” ou “as”, os dois se fundem em “à” ou “às”. Para conferir, troque por uma palavra masculina: se aparecer “ao”, há crase.</explanation>
    <example wrong="O jogo foi adiado devido [a] chuva." right="O jogo foi adiado devido à chuva."/>
    <example wrong="Todos devem obedecer [as] regras do clube." right="Todos devem obedecer às regras do clube."/>
    <example wrong="Nas férias, fomos [a] Bahia." right="Nas férias, fomos à Bahia."/>
    <example wrong="O bairro não tem acesso [a] água tratada." right="O bairro não tem acesso à água tratada."/>
    <example wrong="Entregou o bilhete [a] professora." right="Entregou o bilhete à professora."/>
    <example fine="Chegou a hora de partir."/>
    <example fine="O infrator está sujeito a multa."/>
    <example fine="Ele se referiu a sua irmã."/>
    <example fine="A obra põe em risco a saúde dos vizinhos."/>
    <example fine="Ela é candidata a prefeita da capital."/>
  </rule>

  <rule id="crase-aquele" name="Crase em “àquele”, “àquela” e “àquilo”" priority="1" score="crase">
    <detector>crase.detect.missing</detector>
    <message>Falta a crase: “$by” pede a preposição “a”, que se funde com “$mark”.</message>
    <explanation>A preposição “a” se funde com o “a” inicial de “aquele”, “aquela” e “aquilo”. Por isso há crase mesmo no masculino.</explanation>
    <example wrong="Eu me refiro [aquele] livro." right="Eu me refiro àquele livro."/>
    <example fine="Eu comprei aquele livro."/>
  </rule>

  <rule id="crase-provavel" name="Crase provável" score="crase">
    <detector>crase.detect.missing</detector>
    <message>Parece faltar a crase antes de “$noun”.</message>
    <explanation>Há crase quando a preposição “a” se encontra com o artigo “a” ou “as”. Para conferir, troque por uma palavra masculina: se aparecer “ao”, escreva “à”.</explanation>
    <example wrong="O deputado disse [a] reportagem que vai recorrer." right="O deputado disse à reportagem que vai recorrer."/>
    <example fine="O deputado leu a reportagem e vai recorrer."/>
  </rule>

  <!-- Their indirect object often opens the sentence: "à diretoria cabe decidir". -->
  <list name="objeto-indireto-anteposto">
    caber, competir, restar, faltar, interessar, bastar, pertencer, convir, importar
    dizer, afirmar, declarar, contar
  </list>

  <rule id="crase-sem-preposicao" name="Crase onde há só o artigo" priority="1" score="crase">
    <detector>crase.detect.undue</detector>
    <except>[ 'à|às' ] _{1,5} ({@objeto-indireto-anteposto}|"lhe|lhes")</except>
    <except>[ 'à' ] 'metade'</except>
    <message>Nada pede a preposição “a” antes de “$noun”: use “$fix”, sem crase.</message>
    <explanation>O sujeito e o objeto direto não têm preposição, e sem ela não há crase. Para conferir, troque por uma palavra masculina: se aparecer “o”, e não “ao”, escreva sem acento.</explanation>
    <example wrong="Todos sabem que [à] cidade cresceu muito." right="Todos sabem que a cidade cresceu muito."/>
    <example fine="Todos sabem que à noite a cidade esfria."/>
    <example fine="A seca reduziu à metade a colheita."/>
  </rule>

  <list name="antes-do-nome-da-letra">
    o, um, esse, este, aquele, outro, seu, meu, nosso, grande, verdadeiro, letra, vogal
  </list>

  <rule id="crase-acento-agudo" name="Acento agudo no lugar da crase" priority="2">
    <detector>crase.acute.find</detector>
    <!-- The ace, the name of the letter, or the end of a verb. -->
    <except>(@antes-do-nome-da-letra|'-') [ 'á|ás' ]</except>
    <except>[ ( 'á|ás'(next(PUNCT|'e|ou|é')) | 'ás'(next("de|em")) ) ]</except>
    <message>Aqui não cabe o acento agudo de “$mark”: escreva “$fix”.</message>
    <explanation>A crase se marca com o acento grave (à), inclinado para a esquerda. O artigo e a preposição sozinhos não têm acento, e “ás” é a carta do baralho.</explanation>
    <example wrong="Fomos [á] feira cedo." right="Fomos à feira cedo."/>
    <example wrong="A aula começa [ás] oito." right="A aula começa às oito."/>
    <example wrong="Começou [á] ventar." right="Começou a ventar."/>
    <example fine="Ele é um ás do volante."/>
  </rule>
</rules>
