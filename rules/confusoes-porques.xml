<?xml version="1.0" encoding="UTF-8"?>
<!-- Por que, porque, por quê and porquê. -->
<rules version="1" category="confusao">

  <list name="porques">porque, porquê, por que, por quê</list>
  <!-- The other three spellings, and what must change in each. -->
  <table name="para-pergunta">
    porque | separado
    porquê | separado e sem acento
    por quê | sem acento
  </table>
  <table name="para-causa">
    porquê | sem acento
    por que | junto
    por quê | junto e sem acento
  </table>
  <table name="para-final">
    porque | separado e com acento
    porquê | separado
    por que | com acento
  </table>
  <table name="para-nome">
    porque | com acento
    por que | junto e com acento
    por quê | junto
  </table>
  <list name="motivos">razão, razões, motivo, motivos</list>
  <list name="antes-de-pergunta">
    e, mas, então, afinal, ora, pois, aí, agora, porém, assim, portanto, entretanto, logo
  </list>
  <list name="verbos-de-saber">saber, entender, compreender, imaginar, descobrir, explicar</list>
  <!-- After these, and the verbs above, "por que" may open a question. -->
  <list name="verbos-de-relatar">
    dizer, ver, mostrar, contar, revelar, esclarecer, justificar, responder, informar, lembrar
    pensar, perceber, analisar, investigar, demonstrar, apurar, discutir, refletir, ignorar
    conhecer, conferir, verificar, avaliar, examinar, indicar, recordar, notar, aprender, ensinar
    definir, detalhar, comentar, especificar, adivinhar, ler, ouvir, falar, escrever
    interessar, importar, estudar, ilustrar
  </list>
  <list name="nomes-de-pergunta">
    eis, daí, pergunta, perguntas, questão, questões, dúvida, explicação, claro, compreensível
    evidente, mistério, ideia
  </list>
  <list name="interrogativos">quanto, quanta, quantos, quantas, qual, quais</list>
  <!-- Verbs that take "por", so that "por que" before them may be "pelo qual". -->
  <list name="verbos-com-por">
    passar, lutar, optar, ansiar, esperar, zelar, torcer, andar, responder, interessar, atravessar
    vir
  </list>
  <list name="antes-de-causa">
    isso, isto, só, apenas, somente, até, talvez, justamente, simplesmente, mesmo
  </list>

  <rule id="porque-por-que" name="“Por que” em perguntas" priority="2">
    <!-- A direct question. -->
    <pattern>( ^ | ':|então' | ','(PUNCT !earlier(Fin)|earlier(first 'se|já')) ) (@antes-de-pergunta|PUNCT){0,3} [ how:@para-pergunta(later('?')) ] !'se|quando|quem|qual|,'</pattern>
    <pattern>^ @antes-de-pergunta? [ how:@para-pergunta(later('?')) ] 'se'(PRON)</pattern>
    <pattern>',' [ how:@para-pergunta(later('?')) ] 'não' (Inf)</pattern>
    <!-- An indirect one, or "pelo qual". -->
    <pattern>( 'eis|daí' | "a|as|o|os"!prev({perder|ter|dar|saber}) @motivos ) [ how:@para-pergunta ] _</pattern>
    <pattern>!(NOUN) [ how:@para-pergunta ] 'razão'</pattern>
    <pattern>{ter|haver} [ how:@para-pergunta ] (Inf)</pattern>
    <pattern>^ ("diga|conte|explique|responda"|{@verbos-de-saber} !1|Sub) "me|nos|lhe"? [ how:@para-pergunta ] _</pattern>
    <pattern>( {perguntar|indagar|questionar}(!1|prev('me') !Part) (attached)? | {explicar|descobrir}(Fin) | {@verbos-de-saber}(Inf) ) [ how:@para-pergunta ] _</pattern>
    <pattern>'não|nem|ninguém|nunca' _{0,2} {@verbos-de-saber}(!Part) [ how:@para-pergunta ] _</pattern>
    <pattern>[ how:@para-pergunta!'porque|porquê' ] !(CCONJ)</pattern>
    <suggest>por que</suggest>
    <except>[ @porques ] (PUNCT)</except>
    <except>[ @porques(later(',' next(next('?')))) ]</except>
    <except>( 'só|isso' _{0,2} {@verbos-de-saber}(Fin) | 'se' {explicar} ) [ @porques ]</except>
    <except>{@verbos-de-saber}(Past) [ @porques ] (Tense=Imp)</except>
    <except>( "o"(DET) | (DET|ADJ|ADP|NUM next('porquê')) ) [ @porques ]</except>
    <message>No sentido de “por qual motivo” ou “pelo qual”, escreve-se “por que”, $how.2.</message>
    <explanation>“Por que” equivale a “por qual motivo” ou a “pelo qual”. “Porque”, junto, dá a causa e equivale a “pois”.</explanation>
    <example wrong="[Porque] você não veio?" right="Por que você não veio?"/>
    <example wrong="Não entendo [porque] o trem atrasa tanto." right="Não entendo por que o trem atrasa tanto."/>
    <example wrong="Eis a razão [porque] desisti." right="Eis a razão por que desisti."/>
    <example fine="Você faltou porque estava doente?"/>
    <example fine="Só sei porque ela me contou."/>
  </rule>

  <rule id="por-que-porque" name="“Porque” em respostas e explicações" priority="2">
    <pattern>(Fin|earlier(Fin)|@antes-de-causa !ADP !CCONJ ','|!PUNCT) [ how:@para-causa!later('?') ] (!VERB !AUX){0,6} (Fin)</pattern>
    <suggest>porque</suggest>
    <!-- Something may introduce a question. A verb that has its object does not. -->
    <except>({@verbos-de-saber}|{perguntar|indagar|questionar}|@nomes-de-pergunta|@motivos) _{0,6} [ @porques ]</except>
    <except>{@verbos-de-relatar} ( _ | !(DET|'que') _{1,5} )? [ @porques ]</except>
    <except>@interrogativos _{0,5} ',' [ @porques ]</except>
    <except>[ @porques ] ( (PUNCT|@motivos|'cargas|raios|diabos') | (NOUN) !(Fin) !(Fin) )</except>
    <except>(NOUN|PRON) _? [ @porques ] _{0,5} {@verbos-com-por}</except>
    <except>( "o"(DET) | (DET|ADJ|ADP|NUM next('porquê')) ) [ @porques ]</except>
    <message>Para dar a causa ou a explicação, escreve-se “porque”, $how.2.</message>
    <explanation>“Porque” dá a causa e equivale a “pois”. “Por que”, separado, equivale a “por qual motivo” ou a “pelo qual”.</explanation>
    <example wrong="Fechei a janela [por que] ventava." right="Fechei a janela porque ventava."/>
    <example wrong="Voltou cedo [porquê] estava cansada." right="Voltou cedo porque estava cansada."/>
    <example fine="Ninguém explicou por que o voo atrasou."/>
    <example fine="São muitas as dificuldades por que passamos."/>
    <example fine="A ficha registra quantos alunos saíram, por que saíram e quando."/>
  </rule>

  <rule id="por-que-final" name="“Por quê” no fim da frase" priority="2">
    <pattern>[ how:@para-final!'porquê' ] '?|.|!|?!'!next('.')</pattern>
    <pattern>[ how:@para-final!'porque|por' ] '?'</pattern>
    <pattern>({@verbos-de-saber}|{@verbos-de-relatar}) [ how:@para-final!'porque|por' ] '.|!'</pattern>
    <suggest>por quê</suggest>
    <except>( "o"(DET) | (DET|ADJ|ADP|NUM next('porquê')) ) [ @porques ]</except>
    <message>No fim da frase, escreve-se “por quê”, $how.2.</message>
    <explanation>Antes de ponto, o “que” fica tônico e ganha acento: “Você saiu por quê?”. “Porquê”, junto, é substantivo e vem com artigo.</explanation>
    <example wrong="Você desistiu [porque]?" right="Você desistiu por quê?"/>
    <example wrong="Ela saiu e não disse [por que]." right="Ela saiu e não disse por quê."/>
    <example fine="Saiu porque, segundo ele, já era tarde."/>
  </rule>

  <rule id="porque-substantivo" name="O substantivo “porquê”" priority="3">
    <pattern>"o"(DET|PRON !attached|prev(ADP)) [ how:@para-nome ] _</pattern>
    <pattern>"um|esse|este|aquele|seu|nenhum|algum"(DET|PRON) [ how:@para-nome ] "de|para|.|?"</pattern>
    <suggest>porquê</suggest>
    <message>Como substantivo, no sentido de “motivo”, escreve-se “porquê”, $how.2.</message>
    <explanation>Depois de artigo ou pronome, “porquê” é substantivo e equivale a “motivo”. Tem até plural: “os porquês”.</explanation>
    <example wrong="Quero saber o [porque] da demora." right="Quero saber o porquê da demora."/>
    <example fine="Chamei-o porque precisava de ajuda."/>
  </rule>
</rules>
