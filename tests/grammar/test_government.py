"""Government and relative pronouns, on model-written sentences of each kind."""

import pytest

from aprumo import Options
from support.rule_files import assert_fixed, fixed

ONLY = Options(enable={"crase", "regencia"}, only=True)

# The error in brackets, as [wrong|right].
WRONG = """
Faltou devido [um|a um] imprevisto.
Em relação [os|aos] prazos, nada mudou.
Assisti [o|ao] jogo ontem.
Ele desobedeceu [os|aos] pais.
Os filhos devem obedecer [seus|a seus] pais.
Refiro-me [o|ao] último capítulo.
Ele começou [estudar|a estudar] cedo.
Nós nos habituamos [com a|à] rotina.
Habituou-se [com os|aos] ruídos da rua.
Estou habituado [com o|ao] calor.
Ele se habituou [com|a] barulho.
O exame consiste [de|em] três provas.
Defendemos a valorização [à|da] vida.
É preciso buscar a valorização [aos|dos] idosos.
Ele é residente [à|na] rua das Flores.
Ana namora [com o|o] vizinho.
Ela está namorando [com um|um] médico.
A mudança acarretou [em prejuízos|prejuízos].
Devemos evitar [de comer|comer] doces.
Prefiro cinema [do que|a] teatro.
Ele prefere ficar em casa [do que|a] sair.
Prefiro o inverno [do que o|ao] verão.
Prefiro [mil vezes praia do que|praia a] campo.
É preferível esperar [do que|a] errar.
Cheguei [na|à] escola atrasado.
Ele foi [no|ao] cinema ontem.
Está na hora [da|de a] criança dormir.
O fato [dos|de os] alunos faltarem preocupa.
Apesar [do|de o] time ter perdido, a torcida cantou.
O filme [que|a que] assisti ontem era longo.
Essa é a ferramenta [que|de que] eu preciso.
Ela é uma pessoa [que|em que] eu confio.
O assunto [que|a que] me refiro é outro.
O mundo [que|em que] vivemos mudou.
A rua [que|em que] eu moro é calma.
No momento [que|em que] o juiz apitou o pênalti, todos gritaram.
Vivemos um momento [onde|em que] tudo muda.
Essa é uma situação [onde|em que] ninguém ganha.
A casa cuja [a porta|porta] caiu é velha.
Lutou [pelo os|pelos] amigos.
Admiro a facilidade [que|com que] ela resolve os problemas.
Passamos a tarde assistindo [filmes|a filmes].
Ele [se simpatizou|simpatizou] com a ideia.
Ele tem consciência [que|de que] o prazo acabou.
Ela habituou-se [com a|à] cidade.
Marcos namorou [com Paula|Paula] por um ano.
Nós preferimos pizza [do que|a] salada.
Prefiro praia [que|a] montanha.
Ele aspira [o|ao] cargo de diretor.
Ela está apta [de|a] dirigir.
A loja [que|em que] eu trabalho fechou.
A moça [que|com quem] conversei saiu.
Você foi a única pessoa [reclamar|a reclamar] do preço.
""".strip().splitlines()

FINE = """
Quer namorar comigo?
Comprei tudo o que preciso.
Usufruímos do jardim.
Chegou em casa tarde.
Chegou em primeiro lugar.
Foi na escola que aprendi a ler.
O acidente foi na praia.
Há pessoas que precisam.
O ano que vem será melhor.
Disse naquele dia que o filho comprou um carro.
A cidade onde nasci cresceu.
Antes do jogo, comer é bom.
Ele tem a chance do ano para vencer.
Prefiro falar do que sei.
Prefiro este ao outro.
Ele se utiliza de truques.
O acesso à internet cresceu.
Recebeu o devido respeito.
Ele assistiu o tempo todo em silêncio.
Gosto da forma que ela conta histórias.
Depois do almoço lavar a louça é regra.
Nasceram mais meninas que meninos.
Fui à estação onde ele trabalha.
Faltou em razão do fato de o ônibus atrasar.
Falta valorização ao trabalho do professor.
""".strip().splitlines()


@pytest.mark.parametrize("line", WRONG)
def test_error_is_fixed_and_the_fix_draws_nothing(checker, line):
    assert_fixed(checker, line, ONLY)


@pytest.mark.parametrize("text", FINE)
def test_correct_or_optional_usage_is_left_alone(checker, text):
    assert checker.check(text, ONLY) == []


@pytest.mark.parametrize(
    ("rule", "text", "strict"),
    [
        ("usufruir-de", "Os hóspedes usufruem do jardim.", "Os hóspedes usufruem o jardim."),
        ("visar-a", "O plano visa o bem de todos.", "O plano visa ao bem de todos."),
        ("certeza-de-que", "Tenho certeza que ele vem.", "Tenho certeza de que ele vem."),
    ],
)
def test_usage_that_grammars_accept_is_reported_only_on_request(checker, rule, text, strict):
    assert checker.check(text) == []
    assert fixed(text, checker.check(text, Options(enable={rule}))) == strict
