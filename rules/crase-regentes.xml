<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that govern the preposition "a", and the verbs that take no preposition. -->
<rules version="1">

  <list name="locucoes-com-a" shared="true">
    # Each is always followed by the preposition.
    devido, graças, rumo, em relação, com relação, em direção, em meio, em resposta, em reação
    em oposição, em contraposição, em comparação, em referência, com referência, em alusão
    em homenagem, em apoio, em atenção, em respeito, com respeito, em atendimento, em obediência
    em protesto, em repúdio, em paralelo, em frente, em adição, em complemento, em retaliação
    em visita, em entrevista, em depoimento, com vistas, com vista, com destino
    diz respeito, dizem respeito, dizia respeito, diziam respeito, diga respeito, digam respeito
    dizer respeito, dizendo respeito, que tange, que concerne, no que toca, no tocante
    concomitantemente, posteriormente, anteriormente, paralelamente, simultaneamente
    relativamente, comparativamente, proporcionalmente, contrariamente
  </list>

  <list name="nomes-com-a" shared="true">
    # Nouns, in the singular.
    abertura, acatamento, aceno, acesso, acessibilidade, adaptação, adequação, aderência, adesão, afronta
    agradecimento, agressão, ajuda, alerta, alternativa, alusão, ameaça, amor, amparo, analogia, apego
    apelo, apoio, apologia, aspiração, assalto, assédio, assistência, ataque, atenção, atendimento
    atentado, auxílio, aversão, aviso, benefício, boicote, caça, candidato, candidata, candidatura
    censura, cerco, chegada, combate, comparecimento, concorrente, consulta, contraponto, contribuição
    convite, crítica, culto, dano, dedicação, desacato, desapego, desobediência, desrespeito, devoção
    desestímulo, direito, doação, elogio, empecilho, enfrentamento, entrave, estímulo, ênfase, inibição, transtorno, desserviço
    exceção, exposição, fidelidade, filiação, fomento, freio, homenagem, horror, ida, impedimento
    incentivo, incitação, incitamento, indiferença, indução, insulto, intolerância, lealdade, lesão
    malefício, menção, obediência, objeção, obstáculo, obstrução, ode, ódio, ofensa, oposição, perigo
    perseguição, pertencimento, pré-candidato, pré-candidata, prejuízo, prevenção, propensão, proteção
    reação, recusa, referência, regresso, rejeição, renúncia, repressão, repúdio, repugnância
    repulsa, resistência, respeito, resposta, restrição, retorno, risco, saudação, socorro, subida
    submissão, subordinação, sujeição, suporte, temor, tolerância, traição, tributo, viagem, violação, parabéns, boas-vindas
    visita, volta, adepto, adepta
  </list>

  <list name="adjetivos-com-a" shared="true">
    # Adjectives and participles, in the masculine singular.
    aberto, acessível, acoplado, acostumado, adaptado, adequado, adjacente, adverso, afeito, agarrado
    agregado, alheio, aliado, alinhado, alusivo, amarrado, análogo, anexado, anterior, apegado, aplicável
    aplicado, apto, assimilado, associado, atado, atento, atinente, atrelado, atribuído, avesso, benéfico
    bem-vindo
    cedido, circunscrito, comparado, comparável, concedido, concernente, condenado, condicionado
    conectado, confiado, contemporâneo, contíguo, contrário, correspondente, dado, danoso, dedicado
    delegado, desatento, desfavorável, destinado, devolvido, direcionado, dirigido, doado, encaminhado
    endereçado, entregue, enviado, equiparado, equivalente, essencial, estranho, exposto, fadado
    favorável, fiel, filiado, fornecido, fundamental, grato, habituado, hostil, idêntico, igual
    imprescindível, imposto, imputado, imune, inacessível, incorporado, indiferente, indispensável
    inerente, inferior, infiel, insensível, integrado, interligado, intrínseco, leal, lesivo, levado
    ligado, limitado, necessário, nocivo, obediente, oferecido, ofensivo, ofertado, oposto, paralelo
    perpendicular, pertencente, pertinente, posterior, preferível, prejudicial, preso, prestado
    propenso, propício, proporcional, próximo, receptivo, referente, refratário, relacionado, relativo
    relegado, remetido, rente, repassado, reservado, resistente, restrito, semelhante, sensível, similar
    simultâneo, somado, subjacente, submetido, submisso, subordinado, subsequente, sujeito, superior
    suscetível, susceptível, tangente, transmitido, unido, útil, vedado, vinculado, vital, voltado
    vulnerável
  </list>

  <list name="verbos-com-a" shared="true">
    # Their first complement takes the preposition. "Assistir" (to help) and "aspirar" (to inhale)
    # also take a direct object, which the rules tell by the noun.
    aderir, aludir, ascender, aspirar, assistir, caber, chegar, comparecer, concernir, concorrer
    corresponder, desobedecer, equivaler, incumbir, ir, obedecer, pertencer, reagir, recorrer, regressar
    remontar, renunciar, retroagir, retroceder, atentar, telefonar, resistir, retornar, sobreviver, subjazer, sucumbir, tender, voltar
  </list>

  <list name="pronominais-com-a" shared="true">
    # With their own pronoun: "referir-se a".
    acomodar, acostumar, adaptar, adequar, agarrar, ajustar, aliar, apegar, assemelhar, associar, ater
    atrelar, candidatar, circunscrever, conectar, contrapor, curvar, dedicar, destinar, dever
    dirigir, entregar, equiparar, expor, filiar, habituar, igualar, incorporar, integrar, juntar
    ligar, limitar, misturar, opor, prender, referir, render, reportar, restringir, resumir, sobrepor
    somar, submeter, subordinar, sujeitar, unir, vincular, aplicar, antecipar, converter, dobrar
  </list>

  <list name="verbos-com-objeto-e-a" shared="true">
    # "Entregar algo a alguém", "levar alguém a algo".
    acrescentar, adaptar, adequar, adicionar, agregar, aliar, apresentar, assegurar, associar, atrelar
    atribuir, causar, ceder, comparar, comunicar, conceder, condenar, condicionar, conduzir, conferir
    confiar, contar, dar, dedicar, delegar, destinar, devolver, direcionar, dirigir, distribuir, doar, emprestar
    encaminhar, endereçar, ensinar, entregar, enviar, equiparar, expor, fornecer, garantir, impor, imputar
    incorporar, induzir, integrar, levar, negar, oferecer, ofertar, pagar, pedir, preferir, prestar, proporcionar
    propiciar, relatar, remeter, repassar, restituir, solicitar, somar, submeter, subordinar, sujeitar
    transmitir, trazer, vincular
  </list>

  <list name="expressoes-com-a" shared="true">
    {fazer} mal, {fazer} mau, {fazer} bem, {fazer} jus, {fazer} frente, {fazer} face, {fazer} companhia
    {pôr} fim, {pôr} termo, {dar} fim, {dar} início, {dar} origem, {dar} lugar, {dar} valor, {dar} ênfase
    {dar} prioridade, {dar} importância, {dar} continuidade, {dar} sequência, {dar} asas, {dar} ouvidos
    {dar} voz, {dar} margem, {dar} preferência, {dar} prosseguimento, {dar} crédito, {dar} vazão
    {estar} de volta
  </list>

  <list name="verbos-diretos" shared="true">
    # They take an object with no preposition, and no one to whom it is done.
    abandonar, abordar, abranger, aceitar, admirar, adotar, adquirir, afetar, agravar, agredir, ajudar
    alcançar, alterar, amar, ameaçar, amenizar, ampliar, analisar, apoiar, aprimorar, aprovar, aproveitar
    atacar, atingir, atrapalhar, auxiliar, avaliar, beneficiar, buscar, combater, comemorar, convidar, compreender
    comprometer, conhecer, conquistar, conscientizar, conservar, construir, consultar, contaminar
    contrariar, controlar, criar, criticar, cumprimentar, cumprir, danificar, defender, degradar
    derrubar, descumprir, desenvolver, desrespeitar, destruir, dificultar, diminuir, discriminar
    discutir, educar, eliminar, enfraquecer, enfrentar, enganar, entender, envolver, erradicar, estimular
    estudar, evitar, explorar, favorecer, ferir, fiscalizar, fortalecer, frequentar, humilhar, ignorar
    incentivar, incluir, incomodar, influenciar, infringir, invadir, investigar, legalizar, maltratar
    manipular, matar, melhorar, modificar, namorar, obter, ofender, ouvir, perder, piorar, poluir, possuir
    praticar, prejudicar, preservar, priorizar, promover, proteger, punir, realizar, receber, reduzir
    resolver, respeitar, reverter, salvar, sofrer, solucionar, superar, transgredir, usar, utilizar
    valorizar, vencer, violar, visitar
  </list>
</rules>
