"""ONNX Runtime through ctypes, with models of a few nodes."""

import subprocess
import sys
from array import array
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from hypothesis import given
from hypothesis import strategies as st
from onnx import parser

from aprumo.scoring.transformer.runtime import (
    ModelRefused,
    RuntimeUnavailable,
    Session,
    library,
    trial,
)
from aprumo.scoring.transformer.runtime.api import Api


def model(graph):
    return parser.parse_model(
        f'<ir_version: 8, opset_import: ["" : 17]> {graph}'
    ).SerializeToString()


PRODUCTS = model("""
    products (int64[n] rows, int64[m] columns) => (float[n, m] table) <int64[1] axis = {1}> {
        tall = Unsqueeze(rows, axis)
        whole = Mul(tall, columns)
        table = Cast<to = 1>(whole)
    }""")
NUMBERS = st.lists(st.integers(-4000, 4000), max_size=20)


@pytest.fixture(scope="module")
def session():
    return Session(PRODUCTS)


def multiply(session, rows, columns):
    return session.run({"columns": array("q", columns), "rows": array("q", rows)})


@given(NUMBERS, NUMBERS)
def test_inputs_go_by_name_and_the_output_comes_flat(session, rows, columns):
    assert multiply(session, rows, columns) == array("f", [r * c for r in rows for c in columns])


def test_a_model_loads_from_a_path_with_accents(tmp_path):
    path = tmp_path / "João e a ação.onnx"
    path.write_bytes(PRODUCTS)
    assert list(multiply(Session(path), [2], [3, 4])) == [6, 8]


def test_threads_that_share_a_session_get_their_own_results(session):
    with ThreadPoolExecutor(8) as threads:
        tables = threads.map(lambda n: multiply(session, [n], range(500)), range(200))
        assert [table[-1] for table in tables] == [499 * n for n in range(200)]


def test_outputs_are_freed(session):
    before = psutil.Process().memory_info().rss
    for _ in range(100):
        multiply(session, range(500), range(1000))  # 2 MB each
    assert psutil.Process().memory_info().rss - before < 60e6


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"not a model",
        PRODUCTS[:-20],
        model("two (float[n] x) => (float[n] y, float[n] z) { y = Neg(x) z = Abs(x) }"),
    ],
)
def test_a_bad_model_is_refused(content, capfd):
    with pytest.raises(ModelRefused, match=r"refused the model: .+"):
        Session(content)
    assert capfd.readouterr() == ("", "")


def test_a_bad_run_is_refused_and_the_session_goes_on(session):
    with pytest.raises(ModelRefused, match="columns"):
        session.run({"rows": array("q", [1])})
    with pytest.raises(TypeError, match="array"):
        session.run({"rows": array("q", [1]), "columns": array("i", [1])})
    assert list(multiply(session, [2], [5])) == [10]


def test_an_output_of_another_type_is_refused():
    session = Session(model("whole (int64[n] x) => (int64[n] y) { y = Neg(x) }"))
    with pytest.raises(ModelRefused, match="float32"):
        session.run({"x": array("q", [1])})


def test_a_library_that_is_missing_or_damaged_is_unavailable(tmp_path, monkeypatch):
    damaged = tmp_path / library.find().name
    damaged.write_bytes(b"not a library")
    with pytest.raises(RuntimeUnavailable, match="did not load"):
        Api(damaged)
    monkeypatch.setattr(library, "find_spec", lambda name: None)
    with pytest.raises(RuntimeUnavailable, match="not installed"):
        library.find()


def test_the_wheel_is_not_imported():
    program = (
        "import sys; from aprumo.scoring.transformer.runtime import Session;"
        "Session(sys.stdin.buffer.read()); print({'numpy', 'onnxruntime'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", program], input=PRODUCTS, capture_output=True)
    assert (done.stdout.strip(), done.stderr) == (b"set()", b"")


TRIAL = """
    trial (int64[n] pieces) => (float[n, n] attention)
    <int64[1] axis = {1}, int64[2] row = {1, 64}, int64[2] square = {64, 64}> {
        numbers = Cast<to = 1>(pieces)
        column = Unsqueeze(numbers, axis)
        wide = Expand(column, row)
        bytes, scale, zero = DynamicQuantizeLinear(wide)
        weights = ConstantOfShape<value = int8[1] {1}>(square)
        whole = MatMulInteger(bytes, weights, zero)
        real = Cast<to = 1>(whole)
        scaled = Mul(real, scale)
        bent = Erf(scaled)
        turned = Transpose(bent)
        products = MatMul(bent, turned)
        attention = Softmax(products)
    }"""


def test_the_trial_model_is_the_one_written_here_and_runs():
    assert trial.MODEL.read_bytes() == model(TRIAL)
    attention = Session(trial.MODEL).run({"pieces": array("q", range(16))})
    assert sum(attention) == pytest.approx(16)
