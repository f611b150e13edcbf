"""The file of a writer's own words."""

from concurrent.futures import ThreadPoolExecutor
from unicodedata import normalize

import pytest

from aprumo.cli import main
from aprumo.lexicon.spelling.wordlist import WordList, WordListError, personal_path

TEXT = "# aprumo-words 1\naçaizal\nXanxerê # cidade\n"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "words.txt"


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.replace("\n", "\r\n").encode("cp1252"),
        normalize("NFD", TEXT).replace("\n", "\r").encode(),
        '# aprumo-words 1;\n"açaizal";\n\n\xa0Xanxerê;\n'.encode(),
        "açaizal, Xanxerê".encode(),
    ],
)
def test_a_list_reads_the_same_however_it_was_saved(path, data):
    path.write_bytes(data)
    assert WordList(path).words() == {"açaizal", "Xanxerê"}


def test_editing_keeps_the_comments_and_others_see_it(path):
    path.write_text(TEXT, "utf-8")
    mine, theirs = WordList(path), WordList(path)
    assert len(theirs.words()) == 2
    assert [mine.add("tucupi"), mine.add("tucupi")] == [True, False]
    assert [mine.remove("Xanxerê"), mine.remove("cidade")] == [True, False]
    assert path.read_text("utf-8") == "# aprumo-words 1\naçaizal\n# cidade\ntucupi\n"
    assert theirs.words() == {"açaizal", "tucupi"}


def test_writers_at_the_same_time_lose_no_word(path):
    words = [f"termo{number}" for number in range(24)]
    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(lambda word: WordList(path).add(word), words))
    assert WordList(path).words() == set(words)
    assert path.read_text("utf-8").startswith("# aprumo-words 1\n")


@pytest.mark.parametrize(
    ("data", "word", "cause"),
    [
        (b"# aprumo-words 2\nx\n", "tucupi", "later release"),
        (b"PK\3\4\0\0", "tucupi", "not a word list"),
        (b"x\n", "duas palavras", "single words"),
        (b"x\n", "a\n# aprumo-words 2", "single words"),
    ],
)
def test_a_refusal_names_its_cause_and_changes_nothing(path, data, word, cause):
    path.write_bytes(data)
    with pytest.raises(WordListError, match=cause):
        WordList(path).add(word)
    assert [file.read_bytes() for file in path.parent.iterdir()] == [data]


def test_the_command_takes_the_personal_list_and_aprumo_toml(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    WordList(personal_path()).add("brufalonque")
    (tmp_path / "aprumo.toml").write_text('words = ["trelimpa"]\nfast = true')
    (file := tmp_path / "a.txt").write_text("Vi brufalonque, trelimpa e a excessão.", "utf-8")
    assert main(["check", str(file)]) == 0
    assert main(["check", "--spelling", str(file)]) == 1
    assert capsys.readouterr().out.count("não está no dicionário") == 1
