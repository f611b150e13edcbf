"""The import paths of release 1.0.0."""

from importlib import import_module
from pathlib import Path

import pytest

from aprumo.portuguese.detectors import find_detector

MODULES = (Path(__file__).parent / "release-1.0.0" / "modules.txt").read_text().split()
NEED_PYTORCH = ("aprumo.training.ear", "aprumo.training.tutor.")


@pytest.mark.parametrize(
    "neural", [False, pytest.param(True, marks=pytest.mark.slow)], ids=["plain", "neural"]
)
def test_every_module_imports(neural):
    for name in MODULES:
        if name.startswith(NEED_PYTORCH) == neural:
            import_module(name)


def test_an_old_path_gives_the_same_objects_as_the_new_one():
    from aprumo.grammar.memory import Memory
    from aprumo.grammar.portuguese import typography
    from aprumo.grammar.rule import Options, Rule

    import aprumo
    from aprumo import checking, portuguese

    assert (Options, Rule, Memory) == (aprumo.Options, checking.Rule, checking.cache.Cache)
    assert typography.Hit is portuguese.detectors.Hit


def test_a_detector_left_in_the_old_folder_is_found(tmp_path, monkeypatch):
    (tmp_path / "clock.py").write_text(
        "from aprumo.grammar.detectors import Context, Hit, sentence_detector\n"
        "hours = sentence_detector(lambda context: [Hit.at(0, 1)])\n"
    )
    old = import_module("aprumo.grammar.portuguese")
    assert Path(old.__path__[0]).parts[-3:] == ("aprumo", "grammar", "portuguese")
    monkeypatch.setattr(old, "__path__", [str(tmp_path)])
    assert [hit.end for hit in find_detector("clock.hours").find(None)] == [1]


@pytest.mark.parametrize("name", ["grammar.nada", "grammar.portuguese.nada", "grammar.rule.nada"])
def test_a_path_that_never_existed_is_not_found(name):
    with pytest.raises(ModuleNotFoundError):
        import_module(f"aprumo.{name}")
