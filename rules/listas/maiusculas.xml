<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <list name="ligam-nomes">de, do, da, dos, das, e, em, para, a, o, os, as</list>
  <list name="antes-de-um-rotulo">
    nível, conceito, grau
    menu, botão, guia, aba, opção, campo, caixa, janela, seção, ícone, comando, coluna, tecla, item
    página, painel, categoria, modo, estilo, tipo, função, revista, jornal, programa, filme, livro
    novela, série, coleção, operação, projeto, grupo, banda, marca, rua, bairro, avenida, praça
    sítio, fazenda, palavra, termo, nome, codinome, apelido, planilha, arquivo, pasta, navio, modelo
  </list>
  <!-- The word that says what kind of thing is named may keep its lower case: "prêmio Nobel". -->
  <list name="especies-de-nome">
    operação, prêmio, lei, acordo, protocolo, plano, presidência, proclamação, ministério, palácio
    dia, muro, era
  </list>
  <list name="idiomas">português, inglês, espanhol, francês, alemão, japonês, chinês, russo</list>
  <list name="antes-de-data">
    em, de, até, e, a, o, é, desde, entre, próxima, próximo, última, último
  </list>
</rules>
