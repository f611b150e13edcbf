<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="concordancia">

  <!-- These lists hold lemmas. -->
  <list name="partitivos" shared="true">
    maioria, minoria, parte, metade, parcela, porção, grupo, conjunto, série, número, total, resto
    restante, quantidade, porcentagem, percentual, terço, quarto, quinto, dezena, dúzia, centena
    milhar, milhão, bilhão, trilhão, bando, multidão, monte, infinidade, punhado, fração, grosso
    maior, cento, média, gama, leva, par, massa, variedade, contingente, turma
  </list>
  <list name="auxiliares">
    poder, dever, ir, vir, ter, haver, estar, andar, ficar, continuar, começar, passar, voltar
    acabar, deixar, parar, chegar, tender, costumar, precisar, necessitar, querer, parecer, merecer
    tentar, conseguir, seguir, pretender, desejar, preferir, buscar, procurar
  </list>
  <list name="de-ligacao">
    ser, estar, ficar, permanecer, continuar, parecer, tornar, andar, sentir, encontrar, mostrar
    manter, acabar
  </list>
  <list name="de-sujeito-posposto">
    existir, ocorrer, acontecer, faltar, bastar, restar, sobrar, surgir, aparecer, caber, importar
    chegar, vir, crescer, morrer, nascer, prevalecer, predominar, persistir, inexistir
    sair, cair, sumir, desaparecer, adiantar
  </list>
  <list name="sem-objeto">
    # What follows one of these with no preposition is its subject, even after an adjunct.
    constar, participar, entrar, comparecer, vigorar, concorrer, tramitar, competir, faltar, restar
    sobrar, surgir, ocorrer, acontecer, existir
  </list>
  <list name="de-citacao">
    mostrar, apontar, dizer, afirmar, indicar, revelar, demonstrar, ensinar, explicar, prever
    relatar, comprovar, assinalar, defender, determinar, sugerir, pregar, alertar, destacar, ressaltar
  </list>
  <list name="pronominais">
    tornar, chamar, sentir, tratar, achar, dizer, declarar, julgar, considerar, mostrar, revelar
    perguntar, dar, permitir, propor, impor, atribuir, reservar, lembrar, esquecer, mudar, casar
  </list>
  <list name="intransitivos">
    cair, chegar, faltar, morrer, nascer, sair, entrar, existir, ocorrer, acontecer, surgir, ficar
    vir, ir, voltar, sobrar, restar, trabalhar, estudar, viver, sofrer, crescer, fugir, sumir, fumar
    aparecer, desaparecer, funcionar, sobreviver, participar, viajar, dormir, chorar, errar
  </list>
  <list name="de-movimento">
    chegar, sair, voltar, entrar, acordar, dormir, morrer, nascer, viver, retornar, partir, vir
  </list>
  <list name="com-predicativo-do-objeto">
    tornar, deixar, manter, considerar, julgar, achar, declarar, encontrar
  </list>
  <list name="de-experiencia">
    # After "que", their subject often follows: "a crise que enfrentam as escolas".
    enfrentar, sentir, viver, sofrer, atravessar, passar, mandar, determinar, prever, desempenhar
  </list>
  <list name="causativos">deixar, mandar, fazer, ver, ouvir, sentir</list>
  <list name="sujeitos-neutros">
    problema, causa, motivo, razão, resultado, consequência, exemplo, prova, solução, alvo, arma
    fator, ponto, base, diferença, destaque, foco, assunto, tema, questão, preocupação, dificuldade
    desafio, obstáculo, culpado, responsável, vítima, alternativa, opção, saída, vantagem, prioridade
  </list>
  <list name="predicados-neutros">
    necessário, preciso, proibido, permitido, bom, obrigatório, vedado, feio, válido, notório
  </list>

  <list name="abrem-um-plural">
    os, as, dois, duas, três, quatro, cinco, muitos, muitas, vários, várias, diversos, diversas
    alguns, algumas, poucos, poucas, inúmeros, inúmeras
  </list>
  <!-- These have become prepositions or conjunctions. -->
  <list name="participios-invariaveis">
    visto, posto, tirado, devido, salvo, dado, somado, aliado
  </list>
  <!-- After these, an adjective is never about the subject. -->
  <list name="predicativo-so-do-objeto">manter, tornar, considerar, julgar, achar</list>

  <rule id="concordancia-sujeito-verbo" name="Sujeito e verbo" score="agreement">
    <detector>agreement.in_clauses</detector>
    <case>
      <pattern>( s:'quem' | s:( 'o' 'que' ) ) (ADV)? 'o|a|os|as'(PRON) [ v:(VERB Fin 3 Plur !can(Inf)) ]</pattern>
      <pattern>',' s:( 'o' 'que' ) (ADV)? [ v:(VERB Fin 3 Plur !can(Inf) child(obj !early) !child(nsubj !'que')) ]</pattern>
      <message>O verbo “$v” não concorda com o sujeito “$s”.</message>
      <suggest>$v(Sing)</suggest>
    </case>
    <case>
      <pattern>^ s:( 'os' 'dois|três|quatro' | 'as' 'duas' ) 'não|já'? 'se'? [ v:(VERB|AUX Fin 3 Sing only(VERB|AUX)) ]</pattern>
      <pattern>^ 'os|as|aqueles|aquelas' s:(NOUN Plur) 'que' 'não'? 'se'? [ v:(VERB|AUX can(Sub Fut 3 Sing) can(Inf) whole) ]</pattern>
      <message>O verbo “$v” não concorda com o sujeito “$s”.</message>
      <suggest>$v(3 Plur)</suggest>
    </case>
    <case>
      <pattern>^ s:'quem' [ v:(VERB Fin 3 Plur !{ser|dar|chamar|dizer}) ] 'isso|isto|aquilo'</pattern>
      <message>O verbo “$v” não concorda com o sujeito “$s”.</message>
      <suggest>$v(Sing)</suggest>
    </case>
    <except>'onde|quem|como|quando|que' [ 'quer' ] 'que'</except>
    <message>O verbo “$word” não concorda com o sujeito “$subject”.</message>
    <explanation>O verbo concorda em número e pessoa com o núcleo do sujeito. As palavras que ficam entre os dois não mudam essa concordância.</explanation>
    <example wrong="As crianças [brincou] no quintal." right="As crianças brincaram no quintal."/>
    <example wrong="O preço dos remédios [subiram] de novo." right="O preço dos remédios subiu de novo."/>
    <example wrong="Nós [vai] ao cinema hoje." right="Nós vamos ao cinema hoje."/>
    <example wrong="A gente [fomos] de trem." right="A gente foi de trem."/>
    <example fine="Metade dos convidados chegaram cedo."/>
    <example fine="Cerca de 30% da turma faltou."/>
    <example fine="Dois quilos é pouco para a festa."/>
    <example fine="Ouve críticas aos seus filmes onde quer que vá."/>
  </rule>

  <rule id="concordancia-tem-vem" name="Tem e têm, vem e vêm" score="agreement">
    <detector>agreement.in_clauses</detector>
    <case>
      <pattern>s:'ele|ela|você'(whole !prev(ADP|CCONJ|'como|quanto')) 'não|já|ainda'? [ v:'têm|vêm' ]</pattern>
      <message>Para concordar com “$s”, escreva “$fix”.</message>
      <suggest>$v(Sing)</suggest>
    </case>
    <message>Para concordar com “$subject”, escreva “$fix”.</message>
    <explanation>Na terceira pessoa do plural, “ter”, “vir” e seus derivados levam acento circunflexo: eles têm, vêm, mantêm, intervêm. No singular, escreve-se ele tem, vem, mantém, intervém.</explanation>
    <example wrong="Os vizinhos [tem] dois gatos." right="Os vizinhos têm dois gatos."/>
    <example wrong="A diretora [vêm] amanhã." right="A diretora vem amanhã."/>
    <example wrong="Essas caixas [contém] livros." right="Essas caixas contêm livros."/>
    <example fine="O dono dos cavalos tem pressa."/>
  </rule>

  <rule id="concordancia-sujeito-composto" name="Sujeito composto" score="agreement">
    <detector>agreement.in_clauses</detector>
    <case>
      <pattern>^ ( (DET) (NOUN) (ADJ)? | 'ele|ela|você' ) 'e' (DET) (NOUN) (ADJ)? 'não|já'? 'se'? [ v:(VERB Fin 3 Sing only(VERB|AUX) child(nsubj !child(conj))) ]</pattern>
      <message>O sujeito tem mais de um núcleo: escreva “$fix”.</message>
      <suggest>$v(Plur)</suggest>
    </case>
    <case>
      <pattern>( ^ | (SCONJ) ) 'ele|ela|você' 'e' 'ele|ela|você' 'não|já'? 'se'? [ v:(VERB|AUX Fin 3 Sing) ]</pattern>
      <message>O sujeito tem mais de um núcleo: escreva “$fix”.</message>
      <suggest>$v(Plur)</suggest>
    </case>
    <message>O sujeito tem mais de um núcleo: escreva “$fix”.</message>
    <explanation>Quando o sujeito composto vem antes do verbo, o verbo vai para o plural. Se vier depois, o verbo também pode concordar só com o núcleo mais próximo.</explanation>
    <example wrong="O pai e a filha [viajou] ontem." right="O pai e a filha viajaram ontem."/>
    <example fine="Chegou o pai e a filha."/>
    <example fine="O pai ou a filha assinará o recibo."/>
  </rule>

  <rule id="concordancia-sujeito-posposto" name="Sujeito depois do verbo" score="agreement">
    <detector>agreement.in_clauses</detector>
    <case>
      <pattern>[ v:({@sem-objeto} Fin 3 Sing !child(nsubj early) !conj !acl) ] (ADP) (DET)? (NOUN) @abrem-um-plural(whole) (DET|ADJ)? n:(NOUN Plur !@unidades-de-tempo !'vezes' !nsubj|!early)</pattern>
      <pattern>'como|conforme|segundo' (ADV)? [ v:({@de-citacao} Fin 3 Sing) ] 'os|as' (ADJ)? n:(NOUN Plur !nsubj|!early)</pattern>
      <pattern>^ (ADV)? [ v:({estar} Fin 3 Sing) ] 'aí|aqui' 'os|as' (DET|ADJ)? n:(NOUN Plur)</pattern>
      <!-- After an article, what looks like a verb in the second person is a noun. -->
      <pattern>^ (ADV)? [ v:({@de-sujeito-posposto} Fin 3 Sing) ] 'os|as' n:(VERB 2 Sing "*s")</pattern>
      <message>O sujeito de “$v” é “$n”: escreva “$fix”.</message>
      <suggest>$v(Plur)</suggest>
    </case>
    <message>O sujeito de “$word” é “$subject”: escreva “$fix”.</message>
    <explanation>O verbo concorda com o sujeito mesmo quando vem antes dele. Isso é comum na voz passiva e com “existir”, “faltar”, “ocorrer” e “bastar”.</explanation>
    <example wrong="[Existe] várias saídas para a crise." right="Existem várias saídas para a crise."/>
    <example wrong="Ontem [foi vendido] as últimas casas." right="Ontem foram vendidas as últimas casas."/>
    <example wrong="[Pode] ocorrer atrasos na entrega." right="Podem ocorrer atrasos na entrega."/>
    <example fine="Há várias saídas para a crise."/>
    <example fine="Falta assinar os contratos."/>
  </rule>

  <rule id="concordancia-passiva-com-se" name="Voz passiva com “se”" score="agreement">
    <detector>agreement.in_clauses</detector>
    <message>Na voz passiva com “se”, o verbo concorda com “$subject”: escreva “$fix”.</message>
    <explanation>Em “alugam-se salas”, “salas” é o sujeito, como em “salas são alugadas”. O verbo só fica no singular quando pede preposição: “precisa-se de salas”.</explanation>
    <example wrong="[Vende-se] terrenos na praia." right="Vendem-se terrenos na praia."/>
    <example fine="Precisa-se de pedreiros."/>
  </rule>

  <rule id="concordancia-com-que" name="Verbo depois de “que”" score="agreement">
    <detector>agreement.in_clauses</detector>
    <message>O “que” retoma $antecedent: escreva “$fix”.</message>
    <explanation>Quando o sujeito é o pronome “que”, o verbo concorda com a palavra que ele retoma. Para conferir, ponha essa palavra no lugar do “que”.</explanation>
    <example wrong="Conheço pessoas que [trabalha] de madrugada." right="Conheço pessoas que trabalham de madrugada."/>
    <example fine="Li a lista de livros que está na porta."/>
    <example fine="Ela é uma das que mais estudam."/>
  </rule>

  <rule id="concordancia-verbos-coordenados" name="Dois verbos com o mesmo sujeito" score="agreement">
    <detector>agreement.in_clauses</detector>
    <message>Se o sujeito é o mesmo de “$other”, escreva “$fix”.</message>
    <explanation>Verbos que têm o mesmo sujeito ficam no mesmo número, ainda que ele esteja subentendido. Se o sujeito muda, convém dizer qual é o novo.</explanation>
    <example wrong="Chegam cedo, abrem a loja e [começa] a trabalhar." right="Chegam cedo, abrem a loja e começam a trabalhar."/>
    <example fine="Chegam cedo e começa o expediente."/>
  </rule>

  <rule id="concordancia-do-verbo-ser" name="Verbo “ser” com predicativo no plural" score="agreement">
    <detector>agreement.in_clauses</detector>
    <message>Aqui o verbo “ser” concorda com “$subject”: escreva “$fix”.</message>
    <explanation>Entre um nome de coisa no singular e outro no plural, o verbo “ser” vai normalmente para o plural. Se o sujeito for uma pessoa, o verbo concorda com ela.</explanation>
    <example wrong="O maior problema [é] os buracos da rua." right="O maior problema são os buracos da rua."/>
    <example fine="A menina era os olhos do avô."/>
  </rule>

  <rule id="concordancia-do-infinitivo" name="Infinitivo com sujeito próprio" score="agreement">
    <detector>agreement.in_clauses</detector>
    <message>O infinitivo tem o sujeito “$subject”: escreva “$fix”.</message>
    <explanation>O infinitivo se flexiona quando tem sujeito próprio e expresso. Depois de “deixar”, “mandar”, “fazer”, “ver” e “ouvir”, a flexão é opcional.</explanation>
    <example wrong="Abri a porta para os alunos [entrar] na sala." right="Abri a porta para os alunos entrarem na sala."/>
    <example fine="Ela deixou os alunos sair mais cedo."/>
  </rule>

  <rule id="concordancia-predicativo" name="Predicativo e particípio" score="agreement">
    <detector>agreement.in_clauses</detector>
    <case scope="arc">
      <pattern>v:{@de-movimento}(!child(obj)) > n:(NOUN|PRON nsubj early !child(conj) !'gente' Fem|!child(det Fem) lower|first !{@partitivos}) + [ a:(Part xcomp !early prev(VERB|ADV) !'escondido') ] if agree(v n Number) disagree(a n)</pattern>
      <pattern>{@predicativo-so-do-objeto} > n:(NOUN obj !child(conj)) + [ a:(ADJ|Part xcomp lower prev(NOUN|ADV) !@invariaveis !child(det|case)) ] if before(n a) disagree(a n)</pattern>
      <pattern>{deixar|encontrar|declarar} > (nsubj Fem|Plur) + n:(NOUN obj !child(conj)) + [ a:(ADJ|Part Masc Sing xcomp lower prev(NOUN|ADV) !@invariaveis) ] if before(n a) disagree(a n)</pattern>
      <message>A palavra “$a” deve concordar com “$n”.</message>
      <suggest>$a(like n)</suggest>
    </case>
    <case scope="arc">
      <pattern>v:{@de-movimento}(!child(obj)) > n:(NOUN nsubj early !Fem lower child(det Fem) !child(conj)) + [ a:(Part Masc xcomp !early prev(VERB|ADV) !'escondido') ] if agree(v n Number)</pattern>
      <message>A palavra “$a” deve concordar com “$n”.</message>
      <suggest>$a(Fem Number=n)</suggest>
    </case>
    <case>
      <pattern>{@com-predicativo-do-objeto}(VERB !Part) (ADV)? [ a:(ADJ|xcomp can(ADJ Masc Sing) lower !@invariaveis) ] (DET) (DET|ADJ)? n:(NOUN Fem|Plur !guessed !child(conj) !next(can(Inf) VERB|AUX) !next(next(Inf)))</pattern>
      <message>A palavra “$a” deve concordar com “$n”.</message>
      <suggest>$a(ADJ Gender=n Number=n)</suggest>
    </case>
    <except>[ 'primeiro' ] 'de' @meses</except>
    <message>A palavra “$word” deve concordar com “$subject”.</message>
    <explanation>Depois de “ser”, “estar”, “ficar” e verbos parecidos, o adjetivo e o particípio concordam com o sujeito. Se o sujeito reúne os dois gêneros, usa-se o masculino plural.</explanation>
    <example wrong="As janelas estavam [aberto]." right="As janelas estavam abertas."/>
    <example wrong="A ponte deve ser [reformado] em maio." right="A ponte deve ser reformada em maio."/>
    <example fine="As obras têm avançado pouco."/>
    <example fine="Os guardas ficaram alerta."/>
    <example fine="A data de entrega é primeiro de março."/>
  </rule>

  <rule id="concordancia-do-participio" name="Particípio em oração reduzida" score="agreement">
    <pattern>( ^ | ',' | 'depois' 'de' ) [ word:(Part Masc Sing advcl !@participios-invariaveis !earlier({ter|haver})) ] (DET !child(fixed)) (DET|ADJ|NUM)? subject:(NOUN !child(conj) !@unidades-de-tempo|earlier({passar|decorrer})) if disagree(word subject)</pattern>
    <case scope="arc">
      <pattern>subject:(NOUN nsubj !child(conj)) + [ word:(Part Sing advcl early first|prev(first) !@participios-invariaveis !@invariaveis !child(aux|cop|obj|nsubj) !next(DET|PRON|'que')) ] if disagree(word subject)</pattern>
    </case>
    <suggest>$word(like subject)</suggest>
    <message>O particípio “$word” se refere a “$subject”: escreva “$fix”.</message>
    <explanation>Mesmo sem verbo auxiliar, o particípio concorda com o substantivo a que se refere. Isso vale também quando ele abre a frase: “feitas as contas, saímos”.</explanation>
    <example wrong="[Terminado] as provas, os alunos viajaram." right="Terminadas as provas, os alunos viajaram."/>
    <example fine="Dado que as provas acabaram, os alunos viajaram."/>
  </rule>

  <rule id="concordancia-e-necessario" name="É necessário, é proibido" score="agreement">
    <detector>agreement.in_clauses</detector>
    <message>Como “$other” vem com artigo ou pronome, “$word” varia: escreva “$fix”.</message>
    <explanation>“É necessário”, “é proibido” e “é bom” concordam com o sujeito que vem com artigo ou pronome. Sem determinante, ficam no masculino: “é necessário paciência”.</explanation>
    <example wrong="É [necessário] a presença dos pais." right="É necessária a presença dos pais."/>
    <example fine="É necessário paciência com os pais."/>
    <example fine="É necessário a escola avisar os pais."/>
  </rule>
</rules>
