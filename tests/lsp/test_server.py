"""`aprumo lsp`, as an editor meets it."""

import pytest

from aprumo.cli.checking import config
from aprumo.cli.lsp.settings import disable_rule
from support.lsp import start_client

WRONG = "Toda regra tem excessão."
UNKNOWN = "palavra-desconhecida"


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    return tmp_path_factory.mktemp("área de trabalho")


@pytest.fixture(scope="module")
def client(workspace):
    with start_client(workspace) as started:
        yield started


@pytest.fixture
def uri(client, tmp_path):
    """A document outside the workspace, so that its settings are its own."""
    yield (address := (tmp_path / "texto.txt").as_uri())
    assert client.close(address) == []


def codes(diagnostics):
    return [diagnostic.get("code") for diagnostic in diagnostics]


@pytest.mark.parametrize(
    ("language", "wrong", "marked", "right"),
    [
        ("plaintext", "\ufeffOlá.\f\r\n\r\n😀 Vi a excessão.\r\n", "excessão", "exceção"),
        ("plaintext", "Olá.\u2028\ud83d Vi a excessão.", "excessão", "exceção"),
        (
            "markdown",
            "```\nexcessaum\n```\n\nVi `naum` na **ex**cessão.",
            "ex**cessão",
            "ex**ceção",
        ),
        (
            "html",
            "<p title='naum'>Vi a excess&atilde;o.",
            "excess&atilde;o",
            "exce&ccedil;&atilde;o",
        ),
        (
            "latex",
            "% naum\nVi $naum$ na \\emph{informação paralizada}.",
            "paralizada",
            "paralisada",
        ),
    ],
    ids=range(5),
)
def test_a_finding_marks_its_words_and_its_fix_keeps_the_markup(
    client, uri, language, wrong, marked, right
):
    (diagnostic,) = client.open(uri, wrong, language)
    assert client.marked(uri, diagnostic["range"]) == marked
    fixed = client.applied(uri, client.actions(uri, diagnostic["range"])[0])
    assert fixed == wrong.replace(marked, right)
    client.change(uri, fixed)
    assert client.diagnostics(uri) == []


def test_fixes_asked_for_while_typing_are_for_the_new_text(client, uri):
    (diagnostic,) = client.open(uri, WRONG)
    client.change(uri, f"Oi. {WRONG}")
    fix = client.actions(uri, diagnostic["range"])[0]
    assert client.applied(uri, fix) == "Oi. Toda regra tem exceção."


def test_in_a_long_document_a_fix_is_made_when_chosen_and_never_for_an_older_text(client, uri):
    text = f"{WRONG}\n\n" + "O dia nasceu claro.\n\n" * 1200
    (diagnostic,) = client.open(uri, text)
    offer = client.actions(uri, diagnostic["range"])[0]
    assert "edit" not in offer
    fix = client.request("codeAction/resolve", offer)
    assert client.applied(uri, fix) == text.replace("excessão", "exceção")
    client.change(uri, "Oi.\n\n" + text)
    assert "O texto mudou" in client.request("codeAction/resolve", offer)["message"]


def test_add_to_dictionary(client, uri, workspace):
    (diagnostic,) = client.open(uri, "Vi o brufalonque.")
    client.run(uri, diagnostic, "Adicionar “brufalonque”")
    assert client.diagnostics(uri) == []
    assert (workspace / "config/aprumo/words.txt").read_text() == "# aprumo-words 1\nbrufalonque\n"


def test_disabling_a_rule_starts_settings_at_the_root_of_the_workspace(client, workspace):
    uri, unsaved = (workspace / "capítulos/um.md").as_uri(), "untitled:Untitled-1"
    assert codes(client.open(unsaved, WRONG)) == [UNKNOWN]
    (diagnostic,) = client.open(uri, WRONG)
    client.run(uri, diagnostic, "Desativar a regra “Palavra desconhecida”")
    assert client.diagnostics(uri) == client.diagnostics(unsaved) == []
    assert config.load(workspace / "aprumo.toml").disable == {UNKNOWN}


def test_a_failure_to_save_a_setting_is_shown(client, uri, tmp_path):
    (diagnostic,) = client.open(uri, WRONG)
    (tmp_path / "aprumo.toml").mkdir()
    client.run(uri, diagnostic, "Desativar")
    shown = client.receive(lambda message: message.get("method") == "window/showMessage")
    assert "A regra não foi desativada" in shown["params"]["message"]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ('disable = ["crase"]  # já vi\n', 'disable = ["crase", "x"]  # já vi\n'),
        ('# já vi\r\ndisable = "crase"\r\n', '# já vi\r\ndisable = ["crase", "x"]\r\n'),
        ("style = true # já vi", 'style = true # já vi\ndisable = ["x"]\n'),
    ],
)
@pytest.mark.parametrize("codec", ["utf-8-sig", "cp1252"])
def test_disabling_a_rule_keeps_the_rest_of_the_file(tmp_path, before, after, codec):
    (file := tmp_path / "aprumo.toml").write_bytes(before.encode(codec))
    for _ in range(2):
        disable_rule(file, "x")
        assert file.read_bytes() == after.encode(codec)


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ("", 2),
        ("spelling = false", 1),
        ('words = ["excessão"]', 1),
        ('disable = ["crase"]', 1),
        ('exclude = ["texto.*"]', 0),
    ],
)
def test_aprumo_toml_is_honoured(client, uri, tmp_path, settings, expected):
    (tmp_path / "aprumo.toml").write_text(settings, "utf-8")
    assert len(client.open(uri, f"{WRONG} Eu fui à pé.")) == expected


def test_faulty_settings_are_a_diagnostic_until_they_are_mended(client, uri, tmp_path):
    (file := tmp_path / "aprumo.toml").write_text("stile = true")
    (notice,) = client.open(uri, WRONG)
    assert "não revisou" in notice["message"]
    assert "aprumo.toml: unknown setting 'stile'" in notice["message"]
    file.write_text("style = true")
    changes = [{"uri": file.as_uri(), "type": 2}]
    client.notify("workspace/didChangeWatchedFiles", {"changes": changes})
    assert codes(client.diagnostics(uri)) == [UNKNOWN]


def test_a_text_that_is_mostly_skipped_does_not_look_clean(client, uri):
    (notice,) = client.open(uri, f"<blockquote>{WRONG}</blockquote>", "html")
    assert "não foi revisada" in notice["message"]


def test_a_plain_client_that_counts_bytes_is_served_and_no_text_is_printed(tmp_path):
    uri = (tmp_path / "a.md").as_uri()
    with start_client(tmp_path, {"general": {"positionEncodings": ["utf-8"]}}) as client:
        client.notify("textDocument/didOpen", {"textDocument": {"text": "confidencial"}})
        (diagnostic,) = client.open(uri, "Vi já a excessão.")
        (edit,) = client.actions(uri, diagnostic["range"])[0]["edit"]["changes"][uri]
        columns = [edit["range"][end]["character"] for end in ("start", "end")]
        assert (columns, edit["newText"]) == ([9, 18], "exceção")
        client.change(uri, " ".join(f"Li {number} livros." for number in range(50_000)))
        client.request("shutdown", None)
        client.notify("exit", None)
        assert client.process.wait(60) == 0
        assert client.process.stderr.read() == b""
