import math
import struct
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo.maxent import ModelError
from aprumo.recurrent import EMBEDDINGS, UNIT, Head, Matrix, Network, Reader

WIDTH, SIZE = 3, 4
SHAPES = {
    EMBEDDINGS: (2, WIDTH),
    "r.input": (WIDTH + 1, 4 * SIZE),
    "r.state": (SIZE + 1, 4 * SIZE),
    "h.hidden": (SIZE + 1, 5),
    "h.output": (5 + 1, 2),
}


def network(seed):
    random, matrices = Random(seed), {}
    for name, (rows, columns) in SHAPES.items():
        weights = [random.randint(-UNIT // 2, UNIT // 2) for _ in range(rows * columns)]
        matrices[name] = Matrix(columns, struct.pack(f"<{len(weights)}h", *weights))
    return Network(["a", "b"], matrices)


def product(vector, matrix):
    columns = zip(*matrix.rows(), strict=True)
    return [sum(x * w / UNIT for x, w in zip([*vector, 1], c, strict=True)) for c in columns]


def in_floating_point(net, words):
    state, m = [0.0] * SIZE, net.matrices
    for word in words:
        given = product([x / UNIT for x in net.embed(word)], m["r.input"])
        lanes = [a + b for a, b in zip(given, product(state, m["r.state"]), strict=True)]
        for at in range(SIZE):
            kept, reset, update, own = lanes[at::SIZE]
            new = math.tanh(own + kept / (1 + math.exp(-reset)))
            state[at] = new + (state[at] - new) / (1 + math.exp(-update))
    return product([max(0, x) for x in product(state, m["h.hidden"])], m["h.output"])


@given(st.integers(0, 50), st.lists(st.lists(st.sampled_from("abz"), max_size=3), max_size=12))
def test_packed_arithmetic_gives_what_floating_point_does(seed, words):
    net = network(seed)
    odds = Head(net, "h").odds(Reader(net, "r").read(words))
    assert odds == pytest.approx(in_floating_point(net, words), abs=0.01)


def test_a_saved_network_loads_whole(tmp_path):
    network(1).save(tmp_path / "n")
    assert vars(Network.load(tmp_path / "n")) == vars(network(1))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda data: data[:-9], "damaged"),
        (lambda data: data.replace(b" 1\n", b" 2\n", 1), "needs a later release"),
        (lambda data: data[3:], "not an Aprumo network"),
    ],
)
def test_a_faulty_file_is_refused(tmp_path, change, cause):
    path = tmp_path / "n"
    network(1).save(path)
    path.write_bytes(change(path.read_bytes()))
    with pytest.raises(ModelError, match=cause):
        Network.load(path)
