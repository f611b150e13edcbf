"""From installing to upgrading, over several runs of LibreOffice."""

import signal
import stat
import zipfile

import psutil
import pytest

from aprumo import __version__
from support.writer import paragraphs, span, until

APRUMO = "org.aprumo.writer.Proofreader"
LIGHTPROOF = "org.libreoffice.comp.pyuno.Lightproof.pt_BR"
PRIVATE = "jabuticaba"
TEXT = paragraphs(f"Eles foi à pé colher {PRIVATE}.")


def has_ended(process):
    return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE


def next_release(oxt, path):
    with zipfile.ZipFile(oxt) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            if name == "description.xml":
                content = content.replace(f'"{__version__}"'.encode(), b'"99.0"')
            new.writestr(name, content)
    return path


def test_a_used_profile_through_a_restart_an_upgrade_and_a_change_of_checker(unused, oxt, tmp_path):
    writer = unused
    writer.start()
    # Lightproof gets no text: its first call takes many seconds, and quitting waits for it.
    writer.open(paragraphs(span("english", "Before.")))
    assert writer.call("checkers") == [LIGHTPROOF]
    writer.quit()
    writer.install(oxt)

    # The first run takes over from Lightproof, and says so.
    writer.start()
    writer.open(TEXT)
    until(writer.underlined, ["foi", "à"])
    assert writer.call("checkers") == [APRUMO]
    assert writer.notices() == ["welcome"]
    (daemon,) = writer.daemons()
    listening = [each.laddr.ip for each in daemon.net_connections() if each.status == "LISTEN"]
    assert listening == ["127.0.0.1"]
    (secret,) = writer.folder.glob("secret-*")
    assert stat.S_IMODE(secret.stat().st_mode) == 0o600
    settings = writer.settings()
    settings.press("Crase (")
    settings.press("Crase", "CHECK_BOX")
    settings.close_with("OK")
    until(writer.underlined, ["foi"])
    daemon.send_signal(signal.SIGSTOP)  # so that it cannot notice the end by itself
    writer.quit()
    until(lambda: has_ended(daemon))
    assert not secret.exists()

    # The setting survives a restart and an upgrade, and the news is not repeated.
    writer.install(next_release(oxt, tmp_path / "next.oxt"))
    writer.start()
    writer.open(TEXT)
    until(writer.underlined, ["foi"])
    assert writer.notices() == []
    about = writer.command("about", "Sobre o Aprumo")
    about.says("Aprumo 99.0")
    about.close_with("Fechar")
    (daemon,) = writer.daemons()
    writer.call("check_while_typing", False)
    writer.call("checkers", LIGHTPROOF)
    writer.review().says("a rever")  # quitting with the panel open
    writer.quit()
    until(lambda: has_ended(daemon))

    # A later choice is respected, even when the settings are damaged.
    damaged = (writer.folder / "settings.json").read_text()[:-10]
    writer.write(writer.folder / "settings.json", damaged)
    writer.start()
    writer.open(TEXT)
    until(writer.notices, ["settings"])
    assert writer.call("checkers") == [LIGHTPROOF]
    review = writer.review()
    review.says("2 ocorrências a rever.")
    assert (writer.folder / "settings.json").read_text() == damaged
    review.press("Configurações")
    writer.window("Configurações do Aprumo").close_with("OK")
    assert (writer.folder / "settings.json.1.bak").read_text() == damaged
    review.press("Usar o Aprumo")
    until(lambda: writer.call("checkers"), [APRUMO])

    # Nor does a crash of LibreOffice leave the daemon behind.
    (daemon,) = writer.daemons()
    writer.processes("soffice.bin")[0].kill()
    until(lambda: has_ended(daemon))

    logs = [writer.home / "output.log", *writer.folder.glob("*.log*")]
    assert len(logs) == 3
    for path in logs:
        assert PRIVATE not in path.read_text()
        assert "unexpected" not in path.read_text()


@pytest.mark.slow
def test_the_first_word_of_a_new_profiles_dictionary_is_known_at_once_and_for_good(unused, oxt):
    unused.install(oxt)
    unused.start()
    text = paragraphs("Veja o zirigundum.")
    unused.open(text)
    review = unused.review()
    until(unused.selection, "zirigundum")
    review.press("Adicionar ao dicionário")
    review.says("Nada a apontar")
    unused.quit()
    unused.start()
    unused.open(text)
    unused.review().says("Nada a apontar")
