from itertools import product

import pytest

from aprumo.analysis import Pipeline
from aprumo.analysis.conllu import to_conllu

SUBJECTS = ["A professora nova", "O filho da vizinha", "Os alunos", "Maria Silva"]
VERBS = ["comprou", "não tinha visto", "vai vender"]
ENDINGS = ["um livro.", "as casas antigas, mas saiu.", "o carro à tarde?", "tudo nos sábados."]


@pytest.fixture(scope="session")
def treebank(tmp_path_factory):
    """A small model-labelled treebank."""
    pipeline = Pipeline()
    texts = map(" ".join, product(SUBJECTS, VERBS, ENDINGS))
    path = tmp_path_factory.mktemp("corpus") / "small.conllu"
    path.write_text("".join(to_conllu(pipeline.analyze(text)) for text in texts), encoding="utf-8")
    return path
