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

  <rule id="crase-regencia" name="Crase exigida pela regência" priority="1" score="crase">
    <detector>crase.detect.missing</detector>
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

  <rule id="crase-sem-preposicao" name="Crase onde há só o artigo" priority="1" score="crase">
    <detector>crase.detect.undue</detector>
    <message>Nada pede a preposição “a” antes de “$noun”: use “$fix”, sem crase.</message>
    <explanation>O sujeito e o objeto direto não têm preposição, e sem ela não há crase. Para conferir, troque por uma palavra masculina: se aparecer “o”, e não “ao”, escreva sem acento.</explanation>
    <example wrong="Todos sabem que [à] cidade cresceu muito." right="Todos sabem que a cidade cresceu muito."/>
    <example fine="Todos sabem que à noite a cidade esfria."/>
  </rule>

  <rule id="crase-acento-agudo" name="Acento agudo no lugar da crase" priority="2">
    <detector>crase.acute.find</detector>
    <message>Aqui não cabe o acento agudo de “$mark”: escreva “$fix”.</message>
    <explanation>A crase se marca com o acento grave (à), inclinado para a esquerda. O artigo e a preposição sozinhos não têm acento, e “ás” é a carta do baralho.</explanation>
    <example wrong="Fomos [á] feira cedo." right="Fomos à feira cedo."/>
    <example wrong="A aula começa [ás] oito." right="A aula começa às oito."/>
    <example wrong="Começou [á] ventar." right="Começou a ventar."/>
    <example fine="Ele é um ás do volante."/>
  </rule>
</rules>
