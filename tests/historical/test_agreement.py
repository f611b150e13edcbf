"""`--from 1943` makes the changes of the 2009 agreement, and no others."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

CHANGED = """
lingüiça>linguiça freqüência>frequência tranqüilo>tranquilo agüentá-lo>aguentá-lo
qüinqüênio>quinquênio lingüística>linguística Conseqüências>Consequências CINQÜENTA>CINQUENTA
Anhangüera>Anhanguera Birigüi>Birigui sagüis>saguis averigúe>averigue argúem>arguem argúi>argui
idéia>ideia Assembléias>Assembleias IDÉIA>IDEIA jibóia>jiboia heróico>heroico apóiam>apoiam
apóia-se>apoia-se estréie>estreie asteróides>asteroides Coréia>Coreia protéico>proteico
paranóia>paranoia européia>europeia clarabóia>claraboia apóio>apoio
feiúra>feiura baiúca>baiuca Bocaiúva>Bocaiuva cauíla>cauila feiínho>feiinho taoísmo>taoismo
vôo>voo enjôos>enjoos abençôo-te>abençoo-te lêem>leem crêem>creem prevêem>preveem VÊEM>VEEM
pára>para Pára>Para péla>pela pélo>pelo pêlos>pelos pólo>polo pêra>pera côa>coa
pára-choque>para-choque pára-quedas>paraquedas Pára-quedista>Paraquedista manda-chuva>mandachuva
auto-estima>autoestima infra-estrutura>infraestrutura semi-árido>semiárido neo-realismo>neorrealismo
anti-social>antissocial contra-regra>contrarregra ultra-som>ultrassom ante-sala>antessala
co-autor>coautor co-piloto>copiloto co-réu>corréu co-herdeiro>coerdeiro co-obrigação>coobrigação
Infra-Estrutura>Infraestrutura Auto-escola>Autoescola ANTI-SOCIAL>ANTISSOCIAL
ex-co-autor>ex-coautor anti-heróico>anti-heroico extra-oficialmente>extraoficialmente
microondas>micro-ondas microônibus>micro-ônibus antiinflamatório>anti-inflamatório
Arquiinimigo>Arqui-inimigo circunavegação>circum-navegação sócio-econômico>socioeconômico
dia-a-dia>dia_a_dia Mão-de-Obra>Mão_de_Obra pôr-do-sol>pôr_do_sol à-toa>à_toa
não-governamental>não_governamental
"""

KEPT = """
papéis herói heróis dói constrói-se lençóis Méier destróier destróieres gêiser aracnóideo Góis
Piauí tuiuiú Guaíba Guaíra saúde maiúscula feiíssimo baía egoísmo pôde pôr têm vêm mantém fôrma
pô-lo avô herôon Müller mülleriano Bündchen Güell Pará
anti-higiênico contra-ataque auto-observação super-homem inter-racial sub-reino pré-escola
pós-operatório ex-aluno vice-rei anti-Rússia anti-ONU Mega-Sena anti-corrupção sobre-humano
cooperar reeleger coordenar zoológico guarda-roupa segunda-feira cana-de-açúcar cor-de-rosa
pé-de-meia bem-te-vi não-me-toques sai-não-sai algúem entre-se sobre-o pharmacia êle contraataqe
"""


@pytest.mark.parametrize("pair", CHANGED.split())
def test_changed(agreement, pair):
    old, new = pair.replace("_", " ").split(">")
    assert agreement.normalize(old) == new
    assert agreement.normalize(new) == new


@pytest.mark.parametrize("word", KEPT.split())
def test_kept(agreement, word):
    assert agreement.normalize(word) == word


@given(st.text("aeiouéóôêüúíqgrsmİß-A ", max_size=14), st.sampled_from(["", "anti-", "co-"]))
def test_a_second_pass_changes_nothing(agreement, text, prefix):
    once = agreement.normalize(prefix + text)
    assert agreement.normalize(once) == once
