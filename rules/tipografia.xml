<?xml version="1.0" encoding="UTF-8"?>
<rules version="1" category="tipografia">

  <list name="repetiveis">
    # Words that correct text does repeat.
    se, nos, como, para, a, o, muito, bem, já, não, sim, quase, logo, nunca, assim, lá, cá, tal
    só, mal, era, são, foi, é, sobre, entre, segundo, caso, nada, agora, pouco, mesmo, todo, meio
  </list>

  <rule id="palavra-repetida" name="Palavra repetida" priority="3">
    <pattern>a:(whole known !PUNCT|SYM|NUM|INTJ|X|PROPN !@repetiveis /\w\w/) (repeated whole lower !can(INTJ))</pattern>
    <pattern>a:'o|para|não'!prev('o|para|não') b:'o|para|não'(lower !next(PUNCT|'que') !can(VERB) !'não') if same(a b)</pattern>
    <pattern>a:'e|do|da|dos|das|no|na|nas|ao|aos|à|às|pelo|pela|pelos|pelas' b:'e|do|da|dos|das|no|na|nas|ao|aos|à|às|pelo|pela|pelos|pelas'(lower) if same(a b)</pattern>
    <except>(can(NOUN) prev(DET|ADJ)) (repeated can(VERB Fin))</except>
    <except>(VERB can(VERB)) (repeated NOUN|ADJ can(NOUN|ADJ))</except>
    <except>(NOUN can(NOUN)) (repeated VERB can(VERB))</except>
    <except>(NOUN can(NOUN)) (repeated ADJ can(ADJ))</except>
    <except>_ [ 'e'(!lower) 'e' ]</except>
    <except>"o que que|por que que|quem que que"</except>
    <message>A palavra “$a” aparece duas vezes seguidas.</message>
    <explanation>Repetir uma palavra sem querer é comum quando se reescreve a frase. Se a repetição for de propósito, separe as duas com vírgula.</explanation>
    <suggest>$a</suggest>
    <example wrong="Ela disse [que que] viria cedo." right="Ela disse que viria cedo."/>
    <example wrong="[Os os] alunos saíram." right="Os alunos saíram."/>
    <example fine="Os blocos E e G têm elevador."/>
    <example wrong="Leu [o o] jornal." right="Leu o jornal."/>
    <example wrong="Falou [do do] livro novo." right="Falou do livro novo."/>
    <example fine="Perguntou se se tratava de um engano."/>
    <example fine="O ônibus para para os passageiros descerem."/>
    <example fine="O canto canto eu, e o piano toca ela."/>
    <example fine="Conheceram Bora Bora nas férias."/>
  </rule>

  <rule id="espaco-antes-de-pontuacao" name="Espaço antes de pontuação" safe="true" priority="-2">
    <detector>typography.space_before_punctuation</detector>
    <message>Não se deixa espaço antes $sign.</message>
    <explanation>O sinal de pontuação fica colado à palavra anterior. O espaço vem depois dele.</explanation>
    <example wrong="Trouxe [pão ,] leite e café." right="Trouxe pão, leite e café."/>
    <example wrong="Trouxe [pão ,]leite e café." right="Trouxe pão, leite e café."/>
    <example wrong="Você vem [amanhã ?]" right="Você vem amanhã?"/>
    <example fine="Salve o arquivo como .odt e envie."/>
    <example fine="A escala do mapa é de 1 : 500."/>
    <example fine="Deu tudo certo :)"/>
  </rule>

  <rule id="espaco-depois-de-pontuacao" name="Falta de espaço depois de pontuação" priority="-2">
    <detector>typography.no_space_after_punctuation</detector>
    <message>Falta um espaço depois $sign.</message>
    <explanation>Depois de um sinal de pontuação vem um espaço. Ele separa o sinal da palavra seguinte.</explanation>
    <example wrong="Trouxe [pão,leite] e café." right="Trouxe pão, leite e café."/>
    <example wrong="A aula [acabou.Todos] saíram." right="A aula acabou. Todos saíram."/>
    <example fine="O ingresso custa R$ 12,50 em www.teatro.example.com."/>
    <example fine="Abra o arquivo notas.txt às 10:30."/>
  </rule>

  <rule id="espaco-dentro-de-parenteses" name="Espaço dentro de parênteses" safe="true" priority="-2">
    <detector>typography.space_inside_brackets</detector>
    <message>Não se deixa espaço do lado de dentro de parênteses ou colchetes.</message>
    <explanation>Parênteses e colchetes ficam colados ao texto que envolvem. Os espaços ficam do lado de fora.</explanation>
    <example wrong="O prazo [( dez] dias) acabou." right="O prazo (dez dias) acabou."/>
    <example wrong="O prazo (dez [dias )] acabou." right="O prazo (dez dias) acabou."/>
    <example fine="Marque a resposta: ( ) sim ( x ) não."/>
  </rule>

  <rule id="espaco-dentro-de-aspas" name="Espaço dentro de aspas" priority="-2">
    <detector>typography.space_inside_quotes</detector>
    <message>Não se deixa espaço do lado de dentro das aspas.</message>
    <explanation>As aspas ficam coladas ao trecho citado. Os espaços ficam do lado de fora.</explanation>
    <example wrong="Ele gritou [“ cuidado]” e correu." right="Ele gritou “cuidado” e correu."/>
    <example wrong='Ele gritou "[cuidado "] e correu.' right='Ele gritou "cuidado" e correu.'/>
    <example fine='Leu "Iracema" e "Senhora" nas férias.'/>
    <example fine='Comprou uma tela de 24" e outra de 32" ontem.'/>
  </rule>

  <rule id="virgula-dupla" name="Vírgula repetida" priority="2">
    <detector>typography.double_comma</detector>
    <message>Há dois sinais de pontuação seguidos.</message>
    <explanation>Cada pausa leva uma só vírgula, ou um só ponto e vírgula. O segundo sinal costuma ser sobra de uma revisão.</explanation>
    <example wrong="Trouxe [pão,,] leite e café." right="Trouxe pão, leite e café."/>
    <example fine="Trouxe pão, leite etc., mas esqueceu o café."/>
  </rule>

  <!-- Off, because in Markdown, HTML and LaTeX the number of spaces does not matter. -->
  <rule id="espaco-duplo" name="Espaço duplo" default="false" safe="true" priority="-2">
    <detector>typography.double_space</detector>
    <message>Há mais de um espaço entre as palavras.</message>
    <explanation>Entre duas palavras vai um só espaço. Para alinhar texto, use tabulações ou uma tabela.</explanation>
    <example wrong="Trouxe pão[  e] leite." right="Trouxe pão e leite."/>
    <example fine="Nome        Idade"/>
  </rule>

  <rule id="travessao-sem-espaco" name="Travessão com espaço de um lado só" priority="-2">
    <detector>typography.lopsided_dash</detector>
    <message>O traço que separa partes da frase leva espaço dos dois lados.</message>
    <explanation>O travessão separa partes da frase e fica entre espaços. Só o hífen, que une palavras, vai sem nenhum.</explanation>
    <example wrong="Só faltava uma [coisa- coragem]." right="Só faltava uma coisa – coragem."/>
    <example fine="O guarda-chuva - aquele azul - sumiu."/>
    <example fine="Colheu copos- de- leite."/>
    <example fine="A temperatura caiu para -3 graus."/>
    <example fine="Fez os exames pré- e pós-operatórios."/>
    <example fine="O prazo -diz a nota- acaba hoje."/>
  </rule>

  <rule id="espaco-junto-ao-hifen" name="Espaço junto ao hífen" priority="1">
    <detector>typography.lopsided_dash</detector>
    <message>Não há espaço junto ao hífen de “$fix”.</message>
    <explanation>O hífen une as partes de uma palavra composta, ou o verbo ao pronome. Por isso, não leva espaço antes nem depois.</explanation>
    <example wrong="A reunião ficou para [segunda- feira]." right="A reunião ficou para segunda-feira."/>
    <example wrong="[Trata -se] de um engano." right="Trata-se de um engano."/>
    <example fine="A reunião ficou para segunda - dia de feira."/>
  </rule>
</rules>
