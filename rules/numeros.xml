<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts that a calendar or a sum can check, and figures as the norms write them. -->
<rules version="1" category="numeros">

  <table name="simbolos">
    # As written, in any case | the symbol | other symbols with those letters
    km | km
    kms | km
    km² | km²
    km/h | km/h
    m | m
    m² | m²
    m³ | m³
    mts | m
    mt | m | Mt
    cm | cm
    cms | cm
    cm² | cm²
    cm³ | cm³
    mm | mm | Mm
    nm | nm | Nm
    kg | kg
    kgs | kg
    g | g
    gr | g
    grs | g
    mg | mg | Mg
    ml | ml | mL
    mls | ml
    lt | L
    lts | L
    ha | ha
    kw | kW
    kwh | kWh
    mwh | MWh | mWh
    gwh | GWh
    kv | kV
    hz | Hz
    khz | kHz
    mhz | MHz | mHz
    ghz | GHz
    kcal | kcal
    mins | min
    seg | s
    segs | s
    ºc | °C
    º c | °C
    ° c | °C
  </table>

  <rule id="data-inexistente" name="Data que não existe" priority="4">
    <detector>genres.dates.calendar</detector>
    <message>Essa data não existe: $fault.</message>
    <explanation>Abril, junho, setembro e novembro têm 30 dias, e fevereiro só chega a 29 nos anos bissextos. Confira qual é a data certa: a sugestão é apenas o último dia do mês.</explanation>
    <example wrong="As matrículas vão até [31 de junho]." right="As matrículas vão até 30 de junho."/>
    <example wrong="O termo foi lavrado em [29/02/2023]." right="O termo foi lavrado em 28/02/2023."/>
    <example wrong="[Aos trinta e um dias do mês de abril], reuniu-se o conselho." right="Aos trinta dias do mês de abril, reuniu-se o conselho."/>
    <example wrong="O termo foi lavrado em [15/13/2023]."/>
    <example fine="O termo foi lavrado em 29 de fevereiro de 2024."/>
    <example fine="Os casos caíram dos 45 de março para 12."/>
  </rule>

  <rule id="dia-da-semana-errado" name="Dia da semana que não bate com a data" priority="4">
    <detector>genres.dates.calendar</detector>
    <message>No calendário, $date é $real, e não $said.</message>
    <explanation>O dia da semana e a data apontam para dias diferentes. Confira qual dos dois está certo antes de aceitar a sugestão.</explanation>
    <example wrong="A posse será [na segunda-feira, 11] de março de 2025." right="A posse será na terça-feira, 11 de março de 2025."/>
    <example wrong="A posse será [na próxima sexta-feira, dia 15]/03/2025." right="A posse será no próximo sábado, dia 15/03/2025."/>
    <example wrong="A prova foi em [9 de junho de 2024 (sábado])." right="A prova foi em 9 de junho de 2024 (domingo)."/>
    <example fine="A posse será na segunda-feira, 10 de março de 2025."/>
    <example fine="A posse será na segunda-feira, 11 de março."/>
  </rule>

  <rule id="numero-e-extenso" name="Número diferente do extenso" priority="4">
    <detector>genres.amounts.mismatch</detector>
    <message>O número “$figure” não corresponde ao extenso “$words”.</message>
    <explanation>O valor por extenso serve para confirmar o número, e a diferença entre os dois pode mudar um prazo ou um pagamento. Confira qual deles está certo.</explanation>
    <example wrong="O recurso cabe em [10 (cinco)] dias." right="O recurso cabe em 10 (dez) dias."/>
    <example wrong="A multa é de R$ [1.250,50 (mil e duzentos reais)]." right="A multa é de R$ 1.250,50 (mil duzentos e cinquenta reais e cinquenta centavos)."/>
    <example wrong="O desconto é de [12% (vinte por cento)]." right="O desconto é de 12% (doze por cento)."/>
    <example wrong="O texto segue em [2 (três)] vias." right="O texto segue em 2 (duas) vias."/>
    <example fine="O juro é de 1,5% (um e meio por cento) ao mês."/>
    <example fine="Dos alunos, 40 (um terço) faltaram."/>
  </rule>

  <rule id="genero-do-extenso" name="Gênero do número por extenso" category="concordancia" priority="4">
    <detector>genres.amounts.mismatch</detector>
    <message>O número por extenso concorda com o que ele conta: “$fix”.</message>
    <explanation>“Um”, “dois” e as centenas a partir de “duzentos” têm feminino. Mesmo entre parênteses, concordam com o substantivo que vem depois.</explanation>
    <example wrong="O edital oferece 2 ([dois]) vagas." right="O edital oferece 2 (duas) vagas."/>
    <example fine="A prova vale peso 2 (dois) para todos."/>
  </rule>

  <rule id="ano-com-ponto" name="Ano escrito com ponto" priority="3">
    <detector>genres.measures.year</detector>
    <message>O ano se escreve sem ponto: “$fix”.</message>
    <explanation>O ponto separa os milhares nas quantidades e nos números de leis. Nos anos, os quatro algarismos ficam juntos.</explanation>
    <example wrong="A obra acabou em agosto de [1.998]." right="A obra acabou em agosto de 1998."/>
    <example wrong="A conta é do exercício de [2.021]." right="A conta é do exercício de 2021."/>
    <example fine="Em 2.021 escolas falta água."/>
  </rule>

  <rule id="grafia-de-horas" name="Abreviatura de horas" priority="3">
    <detector>genres.measures.hours</detector>
    <message>Em vez de “$mark”, escreva “$fix”.</message>
    <explanation>O símbolo de hora é “h”, minúsculo e sem plural, e o de minuto é “min”. O “h” fica entre as horas e os minutos, no lugar dos dois-pontos.</explanation>
    <example wrong="O portão abre às [7hrs]." right="O portão abre às 7h."/>
    <example wrong="O portão fecha às [18:30h]." right="O portão fecha às 18h30."/>
    <example wrong="O portão fecha às [18h30m]." right="O portão fecha às 18h30min."/>
    <example fine="O portão abre às 7h e fecha às 18:30."/>
    <example fine="Use um lápis 2H."/>
  </rule>

  <rule id="espaco-antes-de-unidade" name="Unidade colada ao número" priority="3">
    <detector>genres.measures.units</detector>
    <message>Entre o número e a unidade vai um espaço: “$fix”.</message>
    <explanation>O símbolo de uma unidade de medida vale por uma palavra, e por isso se separa do número. As horas do relógio e o sinal de porcentagem ficam colados.</explanation>
    <example wrong="O saco pesa [25kg]." right="O saco pesa 25 kg."/>
    <example fine="A rede 5G cobre 80% da cidade."/>
  </rule>

  <rule id="simbolo-de-unidade" name="Símbolo de unidade" priority="3">
    <detector>genres.measures.units</detector>
    <message>O símbolo é “$symbol”, e não “$written”.</message>
    <explanation>Os símbolos de unidades têm forma fixa: não levam plural nem trocam minúscula por maiúscula. O de grau é um círculo (°), diferente do “º” dos ordinais.</explanation>
    <example wrong="A vila fica a [12 Km] daqui." right="A vila fica a 12 km daqui."/>
    <example wrong="O muro tem [3mts] de altura." right="O muro tem 3 m de altura."/>
    <example fine="A solução tem 2 mM de sal em 10 mL de água."/>
  </rule>

  <rule id="grafia-de-moeda" name="Valor em dinheiro" priority="3">
    <detector>genres.measures.money</detector>
    <message>$fault: “$fix”.</message>
    <explanation>O símbolo da moeda vem antes do valor, separado por um espaço, e dispensa o nome dela. O ponto separa os milhares, e a vírgula, os centavos.</explanation>
    <example wrong="A taxa é de [R$ 80,00 reais]." right="A taxa é de R$ 80,00."/>
    <example wrong="A taxa é de [R$80]." right="A taxa é de R$ 80."/>
    <example wrong="A taxa é de [R$ 1,080.50]." right="A taxa é de R$ 1.080,50."/>
    <example wrong="A taxa é de [80 R$]." right="A taxa é de R$ 80."/>
    <example fine="A obra custou R$ 1.080 e rendeu US$ 2 mil."/>
  </rule>

  <rule id="milhao-e-milhoes" name="“Milhão” e “milhões” depois de número" category="concordancia" priority="3">
    <detector>genres.measures.millions</detector>
    <message>A concordância se faz com a parte inteira do número, $whole: “$fix”.</message>
    <explanation>“Milhão” e “bilhão” só vão para o plural a partir de dois. O que vem depois da vírgula não conta.</explanation>
    <example wrong="A cidade tem [1,4 milhões] de habitantes." right="A cidade tem 1,4 milhão de habitantes."/>
    <example fine="A cidade tem 2,1 milhões de habitantes."/>
  </rule>

  <rule id="numero-de-artigo" name="Número de artigo ou de parágrafo" priority="3">
    <detector>genres.measures.provisions</detector>
    <message>$how: “$fix”.</message>
    <explanation>Os artigos e os parágrafos de uma norma levam ordinal do primeiro ao nono. Do décimo em diante, levam cardinal, seguido de ponto quando abre o dispositivo.</explanation>
    <example wrong="[Art. 14º] O prazo é de um ano." right="Art. 14. O prazo é de um ano."/>
    <example wrong="A regra está no [artigo 37º] da lei." right="A regra está no artigo 37 da lei."/>
    <example wrong="A regra está no [§ 2] do art. 40." right="A regra está no § 2º do art. 40."/>
    <example fine="O art. 9º repete o art. 1.045 e o Artigo 5 do tratado."/>
  </rule>
</rules>
