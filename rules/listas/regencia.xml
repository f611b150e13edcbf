<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <!-- "De" after these may open an infinitive clause. -->
  <list name="adverbios-com-de">apesar, antes, depois, além, invés, vez, fim, ponto</list>
  <list name="nomes-com-oracao">
    fato, possibilidade, probabilidade, chance, chances, risco, riscos, hipótese, necessidade, hora
    momento, tempo, forma, maneira, meio, modo, jeito, oportunidade, motivo, razão, porquê
    importância, medo, receio, perigo, ideia, impossibilidade
  </list>
  <list name="pedem-infinitivo">
    poder, dever, querer, ir, resolver, decidir, tentar, conseguir, precisar, pretender, fazer
    deixar, ver, para
  </list>
  <list name="acontecimentos">
    isso, isto, aquilo, tudo, mais, ocorrido, almoço, jantar, café, aula, aulas, trabalho
    expediente, prova, jogo, treino, banho, festa, uso, refeição, refeições, prazo
  </list>
  <list name="ditos-de-acontecimento">
    ser, estar, ter, acontecer, ocorrer, começar, acabar, terminar
  </list>
  <list name="auxiliares-na-relativa">
    poder, dever, ir, querer, costumar, ter, haver, estar, ser, ficar, vir
  </list>
  <list name="pronomes-sujeito">
    eu, tu, ele, ela, nós, eles, elas, você, vocês, todos, ninguém, alguém
  </list>
  <!-- One does these in a place, which is never their object. -->
  <list name="verbos-locativos">
    viver, morar, estar, nascer, conviver, trabalhar, residir, encontrar-se, inserir-se
  </list>
  <!-- A time is never their object either. -->
  <list name="tempo-nunca-objeto">
    nascer, morrer, chegar, sair, acontecer, ocorrer, estar, ser, surgir, acabar, começar, entrar
    voltar, ir
  </list>
  <!-- After these, "que" or "onde" may open their own complement. -->
  <list name="verbos-com-que">
    dizer, afirmar, declarar, informar, anunciar, avisar, contar, explicar, mostrar, provar
    demonstrar, saber, descobrir, perceber, perguntar, decidir, ver, revelar, confirmar, admitir
    garantir, indicar, lembrar, notar, achar, pensar, acreditar, entender, defender, reconhecer
    escrever, falar, ensinar
  </list>
</rules>
