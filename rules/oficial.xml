<?xml version="1.0" encoding="UTF-8"?>
<!-- The errors of official and legal writing, and the advice of the profile "oficial". -->
<rules version="1">

  <list name="titulos">
    senhoria, excelência, magnificência, eminência, santidade, majestade, alteza, reverendíssima
    senhorias, excelências, magnificências, eminências, majestades, altezas
  </list>
  <table name="de-vos">
    vosso | seu
    vossa | sua
    vossos | seus
    vossas | suas
  </table>
  <list name="atos-de-lei">
    # What a norm does to its subject.
    instituir, criar, revogar, aprovar, alterar, autorizar, estabelecer, prorrogar, suspender, extinguir
    designar, nomear, exonerar, homologar, ratificar, convalidar, constituir, fixar, proibir, vedar
    permitir, assegurar, garantir, facultar, dispensar, conceder, declarar, convocar, cancelar, incluir
    excluir, manter, admitir, delegar, transferir, anular, determinar, definir, acrescentar, eleger
    ressalvar, reservar, exigir, reconhecer, regulamentar, adiar
  </list>
  <list name="pessoas">
    # After "é vedado a", these are more likely those who may not than what may not be done.
    pessoa, empresa, parte, entidade, autoridade, instituição, sociedade, administração, união, criança
    contratada, contratante, gestante, mulher, testemunha, servidora, candidata, família, comissão
    fundação, autarquia, associação, cooperativa, operadora, seguradora, concessionária, lei, vítima
  </list>

  <rule id="tratamento-na-terceira-pessoa" name="Concordância com “Vossa Senhoria”" category="concordancia" priority="3">
    <case>
      <pattern>s:( 'vossa' @titulos ) (ADV|PRON !'vós'){0,2} [ v:(can(Fin 2 Plur) !can(NOUN|ADJ|ADV|DET|PRON|SCONJ|CCONJ)) x:(ADJ|Part Sing)? ]</pattern>
      <pattern>s:( 'vossa' @titulos ) (!'vós' !"“|:"){1,8} [ v:(only(Fin 2 Plur)) x:(ADJ|Part Sing)? ]</pattern>
      <message>“$s” leva o verbo para a terceira pessoa: “$fix”.</message>
      <suggest>$v(3 Sing) $x</suggest>
    </case>
    <case>
      <pattern>s:( 'vossas' @titulos ) (ADV|PRON !'vós'){0,2} [ v:(can(Fin 2 Plur) !can(NOUN|ADJ|ADV|DET|PRON|SCONJ|CCONJ)) ]</pattern>
      <message>“$s” leva o verbo para a terceira pessoa: “$fix”.</message>
      <suggest>$v(3 Plur)</suggest>
    </case>
    <case>
      <pattern>[ t:@de-vos(lower|first !next(@titulos|'mercê|mercês|graça|reverência') earlier(@titulos prev('vossa|vossas'))) ]</pattern>
      <pattern>[ t:@de-vos(lower|first !next(@titulos|'mercê|mercês|graça|reverência') later(@titulos prev('vossa|vossas'))) ]</pattern>
      <suggest>$t.2</suggest>
    </case>
    <case>
      <pattern>[ "vos"(earlier(@titulos prev('vossa'))) ]</pattern>
      <suggest>lhe</suggest>
      <suggest>o</suggest>
      <suggest>se</suggest>
    </case>
    <message>Com “Vossa Senhoria” e formas afins, os pronomes são os da terceira pessoa: “$fix”.</message>
    <explanation>Apesar do “vossa”, os pronomes de tratamento concordam como “você”. O verbo e os demais pronomes ficam na terceira pessoa.</explanation>
    <example wrong="Como Vossa Excelência bem [sabeis], a verba acabou." right="Como Vossa Excelência bem sabe, a verba acabou."/>
    <example wrong="Peço que V. Sa. [autorizeis] a compra." right="Peço que V. Sa. autorize a compra."/>
    <example wrong="Convido Vossa Senhoria e [vossa] equipe." right="Convido Vossa Senhoria e sua equipe."/>
    <example fine="Vossa Senhoria e Vossa Excelência já foram informados."/>
  </rule>

  <rule id="fica-instituida" name="“Fica instituída”, “é vedada”" category="concordancia" priority="3">
    <case>
      <pattern>( ^ | ",|e|que" ) 'não'? [ v:'fica|ficam|ficará|ficarão|é|são|será|serão' x:( 'expressamente|também|ainda|igualmente|automaticamente|terminantemente' | "desde já" )? p:(can(Part {@atos-de-lei})) ] d:'o|os|a|as' 'seguinte|seguintes|demais|presente|novo|nova|novos|novas'? n:(NOUN|PROPN !can(Inf) !child(conj)) if !agree(v d Number)</pattern>
      <pattern>( ^ | ",|e|que" ) 'não'? [ v:'fica|ficam|ficará|ficarão|é|são|será|serão' x:( 'expressamente|também|ainda|igualmente|automaticamente|terminantemente' | "desde já" )? p:(can(Part {@atos-de-lei}) /os?$/) ] d:'a|as' 'seguinte|seguintes|demais|presente|nova|novas'? n:(can(NOUN Fem) !can(Inf) !child(conj))</pattern>
      <pattern>( ^ | ",|e|que" ) 'não'? [ v:'fica|ficam|ficará|ficarão|é|são|será|serão' x:( 'expressamente|também|ainda|igualmente|automaticamente|terminantemente' | "desde já" )? p:(can(Part {@atos-de-lei}) /as?$/) ] d:'o|os' 'seguinte|seguintes|demais|presente|novo|novos'? n:(can(NOUN Masc) !can(Inf) !child(conj))</pattern>
      <suggest>$v(Number=d) $x $p(Gender=d Number=d)</suggest>
    </case>
    <case>
      <pattern>^ 'fica|ficam' d:'a|as' n:(NOUN|PROPN) ( (ADJ|PROPN !Part) | "de" (DET)? (NOUN|PROPN capital) ){0,3} [ p:'autorizado|obrigado|proibido|dispensado|autorizados|obrigados|proibidos|dispensados' ] 'a|de'</pattern>
      <suggest>$p(Gender=d Number=d)</suggest>
    </case>
    <!-- The "a" is a preposition, or the subject stands before the verb. -->
    <except>[ _ _? (Part) ] 'a' ( {@pessoas}(later(Inf|'o|a|os|as')) | (Plur|Masc !can(Fem Sing)) | 'partir|título|pedido|fim' )</except>
    <except>[ 'são|serão|ficam|ficarão' _? (Part) ] 'a|o' _{1,12} 'e|,'</except>
    <except>(NOUN|PROPN|PRON) _{0,12} ",|e|que" [ _ _? (Part) ] ( 'a' | 'o' )</except>
    <message>O sujeito é “$d $n”: escreva “$fix”.</message>
    <explanation>Nas normas, o sujeito costuma vir depois do verbo. Mesmo assim, o verbo e o particípio concordam com ele: “fica criada a comissão”, “ficam revogados os artigos”.</explanation>
    <example wrong="Art. 2º [Fica criado] a Ouvidoria Municipal." right="Art. 2º Fica criada a Ouvidoria Municipal."/>
    <example wrong="[Fica revogado] os incisos anteriores." right="Ficam revogados os incisos anteriores."/>
    <example wrong="Fica a Secretaria [autorizado] a contratar." right="Fica a Secretaria autorizada a contratar."/>
    <example fine="Fica assegurado a todos o direito de recurso."/>
    <example fine="É vedado a empresa estrangeira explorar o serviço."/>
  </rule>

  <list name="remissoes">
    citado, citada, citados, citadas, mencionado, mencionada, mencionados, mencionadas, referido
    referida, referidos, referidas, dito, dita, ditos, ditas, transcrito, transcrita, transcritos
    transcritas, indicado, indicada, indicados, indicadas, descrito, descrita, descritos, descritas
  </list>
  <list name="com-geral">
    diretor, diretora, diretores, diretoras, secretário, secretária, secretários, procurador
    procuradora, procuradores, advogado, advogada, corregedor, corregedora, ouvidor, ouvidora
    controlador, controladora, defensor, defensora, subprocurador, subprocuradora, cônsul, relator
  </list>
  <table name="compostos-de-lei">
    boa fé | boa-fé
    infra assinado | infra-assinado
    infra assinada | infra-assinada
    infra assinados | infra-assinados
    contra razões | contrarrazões
    contra-razões | contrarrazões
    ante projeto | anteprojeto
    sub rogação | sub-rogação
    queixa crime | queixa-crime
    notícia crime | notícia-crime
    licença prêmio | licença-prêmio
    licença saúde | licença-saúde
    auxílio alimentação | auxílio-alimentação
    auxílio transporte | auxílio-transporte
    auxílio creche | auxílio-creche
    auxílio funeral | auxílio-funeral
    auxílio natalidade | auxílio-natalidade
    auxílio acidente | auxílio-acidente
    salário base | salário-base
    data base | data-base
    ano base | ano-base
    ano calendário | ano-calendário
    atividade fim | atividade-fim
    atividades fim | atividades-fim
    atividade meio | atividade-meio
    dias multa | dias-multa
    quota parte | quota-parte
    cota parte | cota-parte
  </table>

  <table name="soltos">
    acima-citado | acima citado
    acima-citada | acima citada
    acima-mencionado | acima mencionado
    acima-mencionada | acima mencionada
    acima-referido | acima referido
    acima-referida | acima referida
    ex-officio | ex officio
    sub-judice | sub judice
    ad-hoc | ad hoc
    ad-referendum | ad referendum
    in-loco | in loco
  </table>
  <table name="quem-assina">
    # With a hyphen it is the document, and without one the people who sign it.
    abaixo-assinado | abaixo assinado
    abaixo-assinada | abaixo assinada
    abaixo-assinados | abaixo assinados
    abaixo-assinadas | abaixo assinadas
  </table>

  <rule id="hifen-na-redacao-oficial" name="Compostos da redação oficial" category="hifen" priority="3">
    <case>
      <pattern>[ a:'supra|retro|infra' b:@remissoes(!/^r/) ]</pattern>
      <suggest>$a$b</suggest>
    </case>
    <case>
      <pattern>[ a:'supra|retro|infra' b:@remissoes(/^r/) ]</pattern>
      <suggest>$a(lower)r$b</suggest>
    </case>
    <case>
      <pattern>[ a:@com-geral b:'geral|gerais' ]</pattern>
      <pattern>[ a:'procuradoria|advocacia|controladoria' b:'geral' ] "da" 'república|união'</pattern>
      <pattern>[ a:'decreto|decretos'(capital) b:'lei|leis' ]</pattern>
      <pattern>[ a:'vice|pró|ex'(capital) b:(capital {reitor|reitora|reitoria|presidente|presidenta|presidência|diretor|diretora|diretoria|prefeito|prefeita|governador|governadora|coordenador|coordenadora|ministro|ministra}) ]</pattern>
      <suggest case="exact">$a-$b</suggest>
    </case>
    <case>
      <pattern>[ a:'sub'(capital) b:'secretário|secretária|secretaria|chefe|chefia|diretor|diretora|prefeito|prefeita|prefeitura|procurador|procuradora|comissão|coordenador|coordenadora|gerente' ]</pattern>
      <suggest case="exact">$a$b(lower)</suggest>
    </case>
    <case>
      <pattern>[ t:@compostos-de-lei(lower|first) ]</pattern>
      <suggest>$t.2</suggest>
    </case>
    <case>
      <pattern>[ t:@soltos ]</pattern>
      <pattern>( (NOUN Plur !{coleta|lista|entrega}) | 'nós' ","? ) [ t:@quem-assina ]</pattern>
      <pattern>'eu' ","? [ t:@quem-assina ]</pattern>
      <pattern>{requerente|servidor|servidora|candidato|candidata|aluno|aluna|declarante|interessado|interessada|cidadão|morador|advogado|advogada|testemunha} ","? [ t:@quem-assina ]</pattern>
      <message>Aqui são duas palavras, sem hífen: “$fix”.</message>
      <suggest>$t.2</suggest>
    </case>
    <except>"a|uma|sua|minha|tão" 'boa' 'fé' "cristã|católica|em"</except>
    <except>'de' [ 'data' 'base' ] 'de' 'dados'</except>
    <message>“$mark” se escreve “$fix”.</message>
    <explanation>“Supra”, “retro” e “infra” juntam-se à palavra seguinte. Levam hífen os cargos formados com “geral” e os compostos em que um substantivo especifica o outro.</explanation>
    <example wrong="Vale o prazo [retro mencionado]." right="Vale o prazo retromencionado."/>
    <example wrong="Vale a norma [supra referida]." right="Vale a norma suprarreferida."/>
    <example wrong="O ato é do [Diretor Geral] da agência." right="O ato é do Diretor-Geral da agência."/>
    <example wrong="O comprador agiu de [boa fé]." right="O comprador agiu de boa-fé."/>
    <example fine="A assembleia geral ouviu o diretor."/>
  </rule>

  <table name="formulas">
    viemos por meio deste | vimos por meio deste
    viemos por meio desta | vimos por meio desta
    viemos através deste | vimos através deste
    viemos através desta | vimos através desta
    viemos por intermédio deste | vimos por intermédio deste
    viemos pelo presente | vimos pelo presente
    viemos pela presente | vimos pela presente
    disposições ao contrário | disposições em contrário
    disposições em contrária | disposições em contrário
    disposições em contrárias | disposições em contrário
    disposições em contrários | disposições em contrário
    disposição ao contrário | disposição em contrário
    para os devido fins | para os devidos fins
    para os devidos fim | para os devidos fins
    {entrar} em vigo | {entrar} em vigor
    {entrar} a vigor | {entrar} em vigor
    em epígrafo | em epígrafe
    de próprio cunho | de próprio punho
    sobre pena de | sob pena de
    sobre as penas da lei | sob as penas da lei
    sobre a égide | sob a égide
    transitado e julgado | transitado em julgado
    transitada e julgada | transitada em julgado
    transitada em julgada | transitada em julgado
    trânsito e julgado | trânsito em julgado
    pede diferimento | pede deferimento
    peço diferimento | peço deferimento
    vigir | viger
    vigindo | vigendo
    vigiu | vigeu
    vigiram | vigeram
  </table>

  <rule id="formula-oficial" name="Fórmula da redação oficial" category="confusao" priority="3">
    <pattern>[ t:@formulas ]</pattern>
    <except>{dispor|falar|tratar|versar|discutir|legislar|debate|discussão|lei|opinião|artigo} _{0,2} [ "sobre" ]</except>
    <except>[ "sobre pena de" ] 'morte|prisão|multa'</except>
    <message>A forma correta é “$fix”.</message>
    <explanation>As fórmulas dos ofícios e das leis têm forma fixa, e a troca de uma palavra muda o sentido. “Viemos”, por exemplo, é passado: o presente de vir é “vimos”.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Pague em dez dias, [sobre pena de] despejo." right="Pague em dez dias, sob pena de despejo."/>
    <example wrong="A lei antiga continua [vigindo]." right="A lei antiga continua vigendo."/>
    <example fine="Houve um debate sobre pena de morte."/>
  </rule>

  <rule id="virgula-em-formula" name="Vírgula em fórmula de requerimento" category="pontuacao" priority="1">
    <pattern>^ [ "nestes termos|nesses termos" ] 'pede|peço|pedem|pedimos|espera|aguarda'</pattern>
    <pattern>^ [ "conforme combinado|conforme solicitado|conforme acordado|conforme o combinado|conforme o solicitado|conforme conversamos|como combinado|como solicitado|ante o exposto|pelo exposto|isto posto|isso posto|posto isso|em face do exposto|sem mais|sem mais para o momento" ] ( (VERB|AUX Fin) | 'segue|seguem|envio|encaminho|informo|solicito|julgo|requer|requeiro|defiro|indefiro|voto|agradeço|despeço' )</pattern>
    <message>Falta a vírgula depois de “$mark”.</message>
    <explanation>Essas fórmulas retomam o que já foi dito e ficam fora da oração principal. A vírgula marca onde ela começa.</explanation>
    <suggest>$mark,</suggest>
    <example wrong="[Nestes termos] pede deferimento." right="Nestes termos, pede deferimento."/>
    <example fine="Conforme solicitado pela chefia, envio a ata."/>
  </rule>

  <rule id="virgula-depois-do-destinatario" name="Vírgula depois de “a Vossa Senhoria”" category="pontuacao" priority="1">
    <pattern>v:can({solicitar|pedir|informar|comunicar|encaminhar|enviar|remeter|requerer|apresentar|submeter|restituir|devolver|agradecer}) 'a' 'vossa|vossas' [ t:@titulos ',' ] ( 'que' | 'o|a|os|as|um|uma'(!next(PUNCT|'fim|pedido|título|partir|saber|quem')) (NOUN lower) )</pattern>
    <message>Não cabe vírgula entre os dois complementos de “$v”.</message>
    <explanation>Pede-se alguma coisa a alguém, e os dois complementos seguem o verbo sem pausa. A vírgula só cabe em par, em volta de uma intercalação.</explanation>
    <suggest>$t</suggest>
    <example wrong="Comunico a Vossa [Excelência,] que a obra acabou." right="Comunico a Vossa Excelência que a obra acabou."/>
    <example fine="Comunico a Vossa Excelência, a pedido do reitor, que a obra acabou."/>
  </rule>

  <table name="burocratices" src="tabelas/oficial-burocratices.tsv"/>
  <list name="fechos">
    protestos de elevada estima, protestos de estima, protestos de alta estima, votos de elevada estima
    votos de estima, protestos da mais alta, protestos de consideração, protestos de apreço
    sem mais para o momento, sem mais no momento, sendo o que tínhamos, sendo o que se apresenta
    sendo só para o momento, nada mais havendo para o momento, aproveito o ensejo, aproveitamos o ensejo
    valho-me do ensejo, colho o ensejo, limitados ao exposto
  </list>

  <rule id="abertura-de-oficio" name="Rodeio na abertura" category="linguagem-simples" level="style" profiles="oficial" priority="2">
    <pattern>[ v:'venho|vimos|vem|vêm' ","? 'respeitosamente'? ","? ( "por meio|através|por intermédio" "deste|desta|do presente|da presente" | "pelo presente|pela presente" ) 'ofício|carta|documento|expediente|memorando|e-mail'? ","? 'respeitosamente'? ","? w:(can(Inf) whole) ]</pattern>
    <pattern>[ v:'tenho|temos' "a honra de|o prazer de|a satisfação de|a grata satisfação de" w:(can(Inf) whole) ]</pattern>
    <pattern>[ v:'sirvo|servimo|valho|valemo' "me|nos" "do presente|da presente|deste|desta" 'para' w:(can(Inf) whole) ]</pattern>
    <case>
      <pattern>[ v:'venho|vimos|vem|vêm' ","? ( "por meio|através|por intermédio" "deste|desta" | "pelo presente|pela presente" ) ] !(can(Inf) whole)</pattern>
      <message>“$mark” é um rodeio: vá direto ao assunto.</message>
      <suggest>$v</suggest>
    </case>
    <message>Vá direto ao assunto: “$fix”.</message>
    <explanation>Quem lê já sabe que tem um ofício nas mãos. O texto fica mais claro quando começa pelo verbo: informo, solicito, encaminho.</explanation>
    <suggest>$w(Fin Mood=Ind Pres Person=v Number=v)</suggest>
    <example wrong="[Vimos, por meio deste ofício, pedir] a troca das lâmpadas." right="Pedimos a troca das lâmpadas."/>
    <example wrong="[Tenho a honra de comunicar] o fim da obra." right="Comunico o fim da obra."/>
    <example fine="O aviso veio por meio de um ofício."/>
  </rule>

  <rule id="palavra-burocratica" name="Palavra burocrática" category="linguagem-simples" level="style" profiles="oficial" priority="1">
    <pattern>[ t:@burocratices(!quoted) ]</pattern>
    <message>Mais gente entende “$fix” do que “$mark”.</message>
    <explanation>O texto oficial se dirige a qualquer cidadão. A palavra comum diz o mesmo e dispensa o dicionário.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="[Outrossim], o prazo acabou." right="Além disso, o prazo acabou."/>
    <example wrong="Peço que [envidem esforços] para concluir a obra." right="Peço que façam esforços para concluir a obra."/>
    <example fine="Além disso, o prazo acabou."/>
  </rule>

  <rule id="fecho-de-oficio" name="Fecho antiquado" category="linguagem-simples" level="style" profiles="oficial">
    <pattern>[ @fechos ]</pattern>
    <message>“$mark” é fórmula dispensável: basta o fecho “Atenciosamente” ou “Respeitosamente”.</message>
    <explanation>A redação oficial tem só dois fechos. “Respeitosamente” vai para autoridades superiores, e “Atenciosamente”, para as demais pessoas.</explanation>
    <example wrong="Renovo meus [protestos de estima]."/>
    <example fine="Houve protestos de moradores."/>
  </rule>

  <rule id="tratamento-abolido" name="“Ilustríssimo” e “Digníssimo”" category="linguagem-simples" level="style" profiles="oficial">
    <pattern>[ /^(ilustríssim[oa]s?|digníssim[oa]s?|ilm[oa]s?\.|dd\.)$/ s:'senhor|senhora|senhores|senhoras|sr.|sra.|srs.' ]</pattern>
    <message>Basta “$fix”.</message>
    <explanation>A redação oficial deixou de usar esses superlativos. A dignidade já se presume de quem ocupa um cargo público.</explanation>
    <suggest>$s</suggest>
    <example wrong="Ao [Ilustríssimo Senhor] Diretor." right="Ao Senhor Diretor."/>
    <example fine="Ao Senhor Diretor."/>
  </rule>

  <table name="dias">
    1 | 1º
    01 | 1º
    02 | 2
    03 | 3
    04 | 4
    05 | 5
    06 | 6
    07 | 7
    08 | 8
    09 | 9
  </table>

  <rule id="dia-em-documento" name="O dia na data de um documento" category="linguagem-simples" level="style" profiles="oficial">
    <pattern>[ t:@dias ] 'de' @meses</pattern>
    <message>Na data por extenso, escreva “$fix”.</message>
    <explanation>Nos documentos oficiais, o dia não leva zero à esquerda. O primeiro do mês é ordinal, e os demais são cardinais.</explanation>
    <suggest>$t.2</suggest>
    <example wrong="Recife, [07] de maio de 2025." right="Recife, 7 de maio de 2025."/>
    <example fine="Recife, 1º de maio de 2025."/>
  </rule>
</rules>
