<?xml version="1.0" encoding="UTF-8"?>
<!-- The errors of theses and papers, and the advice of the profile "academico". -->
<rules version="1">

  <list name="relatar">
    # What a cited author does.
    abordar, acreditar, acrescentar, admitir, adotar, advertir, afirmar, alegar, alertar, analisar
    aplicar, apontar, apresentar, argumentar, assinalar, associar, atribuir, avaliar, buscar, calcular
    caracterizar, chamar, citar, classificar, colocar, comentar, comparar, complementar, completar
    compreender, comprovar, conceber, conceituar, concluir, concordar, conduzir, confirmar, considerar
    constatar, contestar, corroborar, criar, criticar, declarar, defender, definir, demonstrar, denominar
    descobrir, descrever, desenvolver, destacar, detalhar, detectar, determinar, discordar, discorrer
    discutir, distinguir, dividir, dizer, elaborar, elencar, empregar, encontrar, enfatizar, ensinar
    entender, entrevistar, enumerar, esclarecer, escrever, estabelecer, estimar, estudar, evidenciar
    examinar, explicar, explorar, expor, falar, fazer, frisar, identificar, ilustrar, indicar, informar
    interpretar, introduzir, investigar, lembrar, listar, medir, mencionar, mostrar, notar, observar
    obter, partir, perceber, pesquisar, ponderar, pontuar, propor, publicar, questionar, realizar
    recomendar, reconhecer, reforçar, registrar, reiterar, relacionar, relatar, reportar, ressaltar
    resumir, revelar, revisar, salientar, sintetizar, sublinhar, sugerir, sustentar, testar, trabalhar
    tratar, trazer, usar, utilizar, ver, verificar
  </list>
  <list name="um-so-autor">
    # Surnames of one person.
    costa e silva, mello e souza, melo e souza, andrada e silva, ortega y gasset, couto e silva
    nascimento e silva, sousa e silva, souza e silva, lins e silva, rocha e silva, lima e silva
    moraes e silva, tadeu e silva, gonçalves e silva, plácido e silva, de plácido e silva
  </list>
  <list name="siglas">
    # Acronyms that are also words or names.
    capes, conama, ibama, embrapa, unesco, unicef, anvisa, aneel, inep, ipea, sebrae, fiocruz, incra
    funai, inmetro, petrobras, cetesb, dieese, senai, inpe, enem, nasa, opas, otan, fapesp, abnt, ibge
  </list>
  <list name="escritos">
    artigo, trabalho, estudo, pesquisa, capítulo, texto, livro, obra, tese, dissertação, monografia
    relatório, documento, projeto, manual, ensaio, edital, regulamento, proposta, investigação
  </list>

  <rule id="virgula-depois-do-autor" name="Vírgula entre o autor citado e o verbo" category="pontuacao" priority="3">
    <detector>genres.authors.cited</detector>
    <message>O autor citado é o sujeito de “$verb”: não cabe vírgula entre os dois.</message>
    <explanation>O ano entre parênteses não muda a regra: sujeito e verbo não se separam por vírgula. Ela só aparece em construções como “Segundo Prado (2020), …”.</explanation>
    <example wrong="[Prado (2021, p. 9),] define o termo." right="Prado (2021, p. 9) define o termo."/>
    <example wrong="Por outro lado, [Reis et al. (2017),] não encontraram diferença." right="Por outro lado, Reis et al. (2017) não encontraram diferença."/>
    <example fine="Prado (2021), por sua vez, define o termo."/>
    <example fine="Em Prado (2021), define-se o termo."/>
  </rule>

  <rule id="virgula-depois-da-fonte" name="Vírgula depois de “segundo o autor”" category="pontuacao" priority="3">
    <detector>genres.authors.cited</detector>
    <message>Falta a vírgula depois de “$word $authors” e do ano.</message>
    <explanation>A indicação da fonte não faz parte da oração que vem depois. A vírgula que as separa fica depois dos parênteses.</explanation>
    <example wrong="De acordo com [Prado e Reis (2021)] o solo é pobre." right="De acordo com Prado e Reis (2021), o solo é pobre."/>
    <example fine="Segundo Prado (2021) e Reis (2017), o solo é pobre."/>
  </rule>

  <rule id="segundo-o-autor-afirma" name="“Segundo o autor afirma que”" category="regencia" priority="4">
    <detector>genres.authors.cited</detector>
    <message>Com “$word”, o verbo “$verb” fica sem sujeito: use só um dos dois.</message>
    <explanation>A frase mistura duas construções. Escreve-se “Prado afirma que o solo é pobre” ou “Segundo Prado, o solo é pobre”.</explanation>
    <example wrong="[Segundo Prado (2021),] afirma que o solo é pobre." right="Prado (2021) afirma que o solo é pobre."/>
    <example fine="Conforme Prado (2021) afirma, o solo é pobre."/>
    <example fine="Segundo Prado (2021), observa-se que o solo é pobre."/>
  </rule>

  <rule id="verbo-com-varios-autores" name="Verbo depois de vários autores" category="concordancia" priority="3">
    <detector>genres.authors.cited</detector>
    <message>“$authors” são vários autores: escreva “$fix”.</message>
    <explanation>Dois nomes ligados por “e” formam um sujeito composto, e “et al.” quer dizer “e outros”. O verbo vai para o plural, ainda que a obra seja uma só.</explanation>
    <example wrong="Reis et al. (2017) [mediu] a vazão do rio." right="Reis et al. (2017) mediram a vazão do rio."/>
    <example wrong="Já Prado, Reis e Luz (2021) também [propõe] outro modelo." right="Já Prado, Reis e Luz (2021) também propõem outro modelo."/>
    <example fine="O estudo de Prado e Reis (2021) propõe outro modelo."/>
  </rule>

  <rule id="grafia-de-et-al" name="Grafia de “et al.”" category="tipografia" priority="3" skip="">
    <detector>genres.abnt.et_al</detector>
    <message>A abreviatura é “et al.”, com ponto só no fim.</message>
    <explanation>“Et” é uma palavra inteira, “e” em latim. “Al.” abrevia “alii”, “outros”, e por isso leva ponto.</explanation>
    <example wrong="A vazão caiu (Reis [et. all], 2017)." right="A vazão caiu (Reis et al., 2017)."/>
    <example fine="A vazão caiu (Reis et alii, 2017)."/>
  </rule>

  <rule id="trata-se-com-sujeito" name="“Trata-se de” com sujeito" category="regencia" priority="3">
    <case>
      <pattern>^ (DET whole) (ADJ)? s:(NOUN !@unidades-de-tempo !'vez|manhã|tarde|verão|inverno') ( (ADJ|Part|PROPN|'aqui') | "em questão|em tela|em análise" | "de" (DET)? (NOUN|PROPN) ){0,3} 'não|também'? [ ( v:can({tratar} Fin) "se"(attached) | 'se' v:can({tratar} Fin) ) 'de' ] ( 'um|uma' | (NOUN) )</pattern>
      <pattern>^ s:'isso|isto|este|esta|esse|essa' 'não|também'? [ ( v:can({tratar} Fin) "se"(attached) | 'se' v:can({tratar} Fin) ) 'de' ] ( 'um|uma' | (NOUN) )</pattern>
      <suggest>{ser}(like v)</suggest>
      <suggest>$v de</suggest>
    </case>
    <case>
      <pattern>^ (DET whole) (ADJ)? s:{@escritos} (ADJ){0,2} 'não|também'? [ ( v:can({tratar} Fin) "se"(attached) | 'se' v:can({tratar} Fin) ) ] ( "de"(!whole) | 'sobre' )</pattern>
      <suggest>$v</suggest>
    </case>
    <except>{paciente|doente|pessoa|homem|mulher|menino|menina|idoso|idosa|atleta|jogador|criança|pai|mãe|cantor|ator|atriz} _{0,8} [ {tratar} ]</except>
    <except>[ {tratar} ] "se"? 'de' _? 'forma|maneira|modo|graça|doença|câncer|lesão|gripe|infecção|depressão'</except>
    <message>“Tratar-se de” não admite sujeito, e aqui há um: “$s”.</message>
    <explanation>A expressão é impessoal: “Trata-se de um estudo de caso”. Com sujeito, usa-se “ser”, para dizer o que a coisa é, ou “tratar de”, para dar o assunto.</explanation>
    <example wrong="A presente pesquisa [trata-se de] um estudo de caso." right="A presente pesquisa é um estudo de caso."/>
    <example wrong="Este capítulo [se trata] das causas da seca." right="Este capítulo trata das causas da seca."/>
    <example fine="Nesta pesquisa, trata-se de medir a vazão."/>
    <example fine="O paciente trata-se de uma gripe."/>
  </rule>

  <rule id="corroborar-com" name="“Corroborar com”" category="regencia" priority="2">
    <pattern>w:can({corroborar})!prev('se')!can(Part) (ADV)? [ "com" ]</pattern>
    <except>[ "com" ] ( 'base|clareza|precisão|segurança|firmeza|folga|força' | 'isso' "," )</except>
    <except>( 'o|a|os|as|lhe' | {poder|buscar|procurar|tentar} "se" ) {corroborar} [ "com" ]</except>
    <message>“Corroborar” quer dizer “confirmar”, e dispensa o “com”.</message>
    <explanation>Corrobora-se alguma coisa, como se confirma alguma coisa. O “com” vem por contágio de “concordar” e de “colaborar”.</explanation>
    <suggest></suggest>
    <example wrong="As medidas [corroboram com] os achados anteriores." right="As medidas corroboram os achados anteriores."/>
    <example fine="A tese foi corroborada com novos dados."/>
  </rule>

  <rule id="abordar-sobre" name="“Abordar sobre”" category="regencia" priority="2">
    <pattern>w:{abordar|analisar|mencionar|citar|descrever|enfatizar|destacar|retratar|frisar|evidenciar|exemplificar|conceituar}(VERB !Part !prev('se|o|a|os|as|me|nos') !earlier('que|quanto|quanta|tudo') !child(obj)) [ 'sobre' ] (DET|'como')</pattern>
    <message>O verbo “$w” liga-se ao assunto sem a preposição “sobre”.</message>
    <explanation>Fala-se ou discorre-se sobre um tema. Verbos como abordar, analisar e mencionar levam objeto direto.</explanation>
    <suggest></suggest>
    <example wrong="O segundo capítulo [aborda sobre] a seca." right="O segundo capítulo aborda a seca."/>
    <example fine="É o que o autor menciona sobre a seca."/>
  </rule>

  <rule id="permitir-com-que" name="“Permitir com que”" category="regencia" priority="2">
    <pattern>w:{permitir|possibilitar|impedir|evitar|garantir|propiciar|proporcionar|exigir|ocasionar|impossibilitar}(VERB) [ 'com' ] 'que'!next(NOUN)</pattern>
    <message>Depois de “$w”, o “que” vem sem o “com”.</message>
    <explanation>A construção com “com que” é própria do verbo fazer. Permite-se, impede-se ou evita-se que algo aconteça.</explanation>
    <suggest></suggest>
    <example wrong="O filtro [impede com] que a areia passe." right="O filtro impede que a areia passe."/>
    <example fine="O filtro faz com que a areia fique retida."/>
  </rule>

  <rule id="como-objetivo-de" name="“Ter como objetivo de”" category="regencia" priority="2">
    <pattern>{ter} (ADV)? 'como|por' (ADJ)? w:'objetivo|finalidade|propósito|meta|intuito|função|missão|fim' 'geral|principal|central|específico'? [ 'de' ] (can(Inf) VERB|AUX)</pattern>
    <pattern>w:{objetivar|visar|almejar|buscar|pretender}(VERB !Part !prev(DET|ADJ|ADP)) [ 'em' ] (VERB Inf)</pattern>
    <message>Aqui o verbo vem logo depois de “$w”, sem preposição.</message>
    <explanation>Diz-se “tem o objetivo de medir” ou “tem como objetivo medir”. A mistura das duas formas deixa uma preposição sobrando.</explanation>
    <suggest></suggest>
    <example wrong="O ensaio tem como [objetivo de] medir a vazão." right="O ensaio tem como objetivo medir a vazão."/>
    <example fine="O ensaio tem o objetivo de medir a vazão."/>
  </rule>

  <table name="secoes">
    sessão | seção
    sessões | seções
    cessão | seção
    subsessão | subseção
    subsessões | subseções
  </table>

  <rule id="sessao-por-secao" name="“Sessão” no lugar de “seção”" category="confusao" priority="2">
    <pattern>[ t:@secoes(!'cessão') ] ( (ADJ|NUM) | "a seguir" ){0,2} "deste|desta|do presente|da presente" {@escritos}(!'projeto|pesquisa|estudo|proposta|investigação')</pattern>
    <pattern>[ t:@secoes(!'cessão') ] (ADJ|NUM){0,2} "do|da" 'artigo|capítulo|texto|livro|tese|dissertação|monografia|relatório|questionário|formulário|manual|edital|site|jornal|revista'</pattern>
    <pattern>'primeira|segunda|terceira|quarta|quinta|última|próxima' [ t:@secoes ] "do" 'trabalho|estudo|documento'</pattern>
    <pattern>[ t:@secoes ] /^\d{1,2}(\.\d{1,2})+$/</pattern>
    <pattern>[ t:@secoes(!'cessão') ] ( 'de' 'resultados|métodos|metodologia|introdução|conclusões|referências|anexos' | 'metodológica|introdutória|acima|abaixo' )</pattern>
    <pattern>{@escritos} (!PUNCT){0,2} /^(divid|subdivid|organiz|estrutur|compo|compõ)/ "se"? 'em|por|de' (NUM|DET) [ t:@secoes(Plur) ]</pattern>
    <pattern>^ 'esta|a' 'próxima|presente|primeira|segunda|terceira|quarta|quinta|última'? [ t:'sessão'@secoes ] 'seguinte|anterior|1|2|3|4|5|6'? 'apresenta|descreve|detalha|expõe|aborda|discute|resume|apresentará|descreverá'(!next('filme|filmes'))</pattern>
    <pattern>"nesta|na" 'próxima|presente'? [ t:'sessão'@secoes ] 'seguinte|anterior|1|2|3|4|5|6'? ","? ( 'descrevemos|detalhamos|apresentamos' | 'são|serão|é|será' {descrever|detalhar}(Part) | 'são|serão' {apresentar|discutir}(Part) 'os|as' 'resultados|métodos|conceitos|dados|conclusões' | "descreve-se|descrevem-se|apresentam-se|apresenta-se" )</pattern>
    <pattern>{descrever|detalhar|definir|explicar|mostrar|ver}(Part) "na" [ t:'sessão'@secoes ] 'seguinte|anterior|1|2|3|4|5|6' (PUNCT)</pattern>
    <pattern>[ t:@secoes(/^sub/) ]</pattern>
    <message>A parte de um texto é “$fix”; “sessão” é uma reunião.</message>
    <explanation>Seção vem de seccionar, cortar: é a divisão de um texto ou de uma repartição. Sessão é o tempo que dura uma reunião ou um espetáculo.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Os dados estão na [sessão] 4.2." right="Os dados estão na seção 4.2."/>
    <example wrong="O artigo está dividido em cinco [sessões]." right="O artigo está dividido em cinco seções."/>
    <example wrong="A próxima [sessão] descreve o método." right="A próxima seção descreve o método."/>
    <example fine="O projeto será votado na sessão seguinte."/>
  </rule>

  <rule id="crase-na-folha-de-rosto" name="Crase na folha de rosto" category="crase" priority="2">
    <pattern>'requisito|requisitos|exigência|exigências|pré-requisito' (ADJ){0,2} [ 'a' ] 'obtenção|conclusão|aprovação|colação'</pattern>
    <pattern>'tese|dissertação|monografia|trabalho|projeto|relatório|artigo' ( 'de' (NOUN|PROPN) ){0,2} 'apresentada|apresentado|submetida|submetido' [ 'a' ] 'universidade|faculdade|escola|banca|coordenação|comissão|disciplina|pontifícia|fundação'</pattern>
    <message>Aqui se juntam a preposição “a” e o artigo “a”: escreva “à”.</message>
    <explanation>Um trabalho é apresentado a alguém, como requisito a alguma coisa. Antes de palavra feminina com artigo, o encontro leva acento grave.</explanation>
    <suggest>à</suggest>
    <example wrong="Monografia entregue como exigência [a] conclusão do curso." right="Monografia entregue como exigência à conclusão do curso."/>
    <example fine="Monografia entregue como exigência para a conclusão do curso."/>
    <except>{ter|ser|constituir|estabelecer|exigir|impor|prever|fixar|colocar|considerar} _{0,3} 'requisito|requisitos|exigência|exigências|pré-requisito' _{0,2} [ 'a' ]</except>
  </rule>

  <table name="latim">
    strictu sensu | stricto sensu
    strictu senso | stricto sensu
    stricto senso | stricto sensu
    estrito sensu | stricto sensu
    latu sensu | lato sensu
    latu senso | lato sensu
    lato senso | lato sensu
    per capta | per capita
    per cápita | per capita
    percapita | per capita
    ipsis literis | ipsis litteris
    in locu | in loco
    à priori | a priori
    à posteriori | a posteriori
    a grosso modo | grosso modo
    à grosso modo | grosso modo
    sine qua nom | sine qua non
    modus operandis | modus operandi
    modus operante | modus operandi
    status cuo | status quo
    curriculo vitae | curriculum vitae
    currículo vitae | curriculum vitae
    habeas corpos | habeas corpus
    mutatis mutantis | mutatis mutandis
    fumus bonis iuris | fumus boni iuris
    fumus bonis juris | fumus boni juris
    sub júdice | sub judice
  </table>

  <rule id="locucao-latina" name="Locução latina" category="confusao" priority="2">
    <pattern>[ t:@latim ]</pattern>
    <message>A locução latina é “$fix”.</message>
    <explanation>As locuções latinas conservam a forma original. Não levam acento nem se adaptam às terminações do português.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Fez uma especialização [latu sensu]." right="Fez uma especialização lato sensu."/>
    <example fine="A renda per capita cresceu."/>
  </rule>

  <rule id="abnt-pontuacao" name="Pontuação da citação" category="abnt" level="style" profiles="academico" priority="2">
    <detector>genres.abnt.citations</detector>
    <message>$fault: “$fix”.</message>
    <explanation>No sistema autor-data da ABNT, os parênteses trazem os sobrenomes separados por ponto e vírgula, o ano e a página: (Prado; Reis, 2020, p. 15).</explanation>
    <example wrong="O solo é pobre [(PRADO e REIS, 2021)]." right="O solo é pobre (PRADO; REIS, 2021)."/>
    <example wrong="O solo é pobre [(PRADO 2021)]." right="O solo é pobre (PRADO, 2021)."/>
    <example wrong="Para Prado [(2021, pág.9)], o solo é pobre." right="Para Prado (2021, p. 9), o solo é pobre."/>
    <example fine="O solo é pobre (Prado; Reis, 2021, p. 9-11)."/>
    <example fine="Os jogos (Rio 2016) mudaram a cidade."/>
  </rule>

  <rule id="abnt-autor-na-frase" name="Autor citado dentro da frase" category="abnt" level="style" profiles="academico" priority="2">
    <detector>genres.abnt.citations</detector>
    <message>Quando o autor faz parte da frase, escreve-se “$fix”.</message>
    <explanation>O nome que integra a frase fica fora dos parênteses, só com a inicial maiúscula, e liga-se ao último coautor por “e”. Logo depois dele vêm o ano e a página.</explanation>
    <example wrong="Segundo [(PRADO; REIS, 2021)], o solo é pobre." right="Segundo Prado e Reis (2021), o solo é pobre."/>
    <example wrong="Segundo [OLIVEIRA] (2021), o solo é pobre." right="Segundo Oliveira (2021), o solo é pobre."/>
    <example fine="Segundo o IBGE (2021), o solo é pobre."/>
  </rule>

  <rule id="abnt-ponto-final" name="Ponto final antes da citação" category="abnt" level="style" profiles="academico" priority="1">
    <detector>genres.abnt.citations</detector>
    <message>O ponto final vem depois dos parênteses da citação.</message>
    <explanation>A indicação da fonte pertence à frase que ela sustenta. Por isso, o ponto encerra as duas de uma vez.</explanation>
    <example wrong="O solo é [pobre. (Prado, 2021)] A seca o piora." right="O solo é pobre (Prado, 2021). A seca o piora."/>
    <example fine="Há milho, feijão etc. (Prado, 2021)."/>
  </rule>

  <rule id="abnt-supressao" name="Supressão em citação" category="abnt" level="style" profiles="academico">
    <detector>genres.abnt.quoted</detector>
    <message>O trecho omitido se indica com colchetes: “[...]”.</message>
    <explanation>Os colchetes mostram que o corte é de quem cita. Parênteses poderiam ser do próprio autor citado.</explanation>
    <example wrong="Para ela, “a seca [(...)] é política”." right="Para ela, “a seca [...] é política”."/>
    <example fine="Para ela, “a seca (a de sempre) é política”."/>
  </rule>

  <rule id="abnt-pagina" name="Citação direta sem página" category="abnt" level="style" profiles="academico">
    <detector>genres.abnt.quoted</detector>
    <message>A citação direta pede a página, se a fonte tiver uma.</message>
    <explanation>Quem transcreve as palavras de um autor indica onde elas estão. A página vem depois do ano: (Prado, 2020, p. 15).</explanation>
    <example wrong="Enfim, “a seca é um fato da natureza, mas a fome não é” [(Prado, 2021)]."/>
    <example fine="É a chamada “indústria da seca” (Prado, 2021)."/>
  </rule>

  <rule id="abnt-citacao-longa" name="Citação longa entre aspas" category="abnt" level="style" profiles="academico">
    <detector>genres.abnt.quoted</detector>
    <message>Esta citação parece ter mais de três linhas: ponha-a em parágrafo próprio.</message>
    <explanation>A citação direta de mais de três linhas fica em parágrafo recuado, com letra menor e sem aspas.</explanation>
    <example wrong="Enfim, “a seca é um fato da natureza, mas a fome não é. Ela nasce da cerca que fecha o açude, do crédito que não chega e da estrada que ninguém abriu. Quem a estuda pelo mapa das chuvas conhece apenas a metade da história. A outra metade está nos cartórios, nas atas das câmaras e na memória das famílias que tiveram de partir para o litoral” [(Prado, 2021, p. 9)]."/>
    <example fine="Enfim, “a fome nasce da cerca que fecha o açude” (Prado, 2021, p. 9)."/>
  </rule>
</rules>
