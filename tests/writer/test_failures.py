"""Writer stays usable, and is never silent, when the daemon fails."""

import signal

import pytest

from support.writer import paragraphs, until


@pytest.mark.parametrize("blow", [signal.SIGKILL, signal.SIGSTOP], ids=lambda blow: blow.name)
def test_underlines_come_back_after_the_daemon_is_struck_in_mid_document(writer, blow):
    # Enough to keep the daemon busy, new to every cache, and off the screen, which is slow to read.
    filler = [f"Os {blow}{n} alunos leram o livro e escreveram um texto. " * 3 for n in range(150)]
    writer.open(paragraphs(f"Eles foi ao número {blow}.", "Fim.", *[""] * 25, *filler))
    until(writer.underlined, ["foi"])
    (daemon,) = writer.daemons()
    daemon.send_signal(blow)

    writer.evaluate(f"setattr(list(document.Text)[1], 'String', 'Elas chegou ao número {blow}.')")
    if blow == signal.SIGSTOP:
        # As F7 asks. Were these to wait for the daemon, the last would get its successor's answer.
        assert [writer.call("proofread", f"Nós saiu {n} vezes.") for n in range(20)] == [[]] * 20
        until(lambda: "busy" in writer.notices())
    writer.fix_from_menu("foi")
    until(lambda: writer.text().startswith("Eles foram"))

    until(writer.underlined, ["chegou"])
    (successor,) = writer.daemons()
    assert successor.pid != daemon.pid
    assert not daemon.is_running()


def test_the_writer_is_told_why_the_daemon_cannot_start(writer):
    writer.open(paragraphs("Eles foi ao parque."))
    until(writer.underlined, ["foi"])
    (rules,) = writer.profile.glob("uno_packages/**/daemon/aprumo/data/rules")
    damaged = writer.write(rules / "estragado.xml", "<rules")
    try:
        writer.daemons()[0].kill()
        writer.open(paragraphs("Elas chegou ao parque."))
        until(lambda: "daemon" in writer.notices())
        review = writer.review()
        assert "estragado.xml" in review.says("não pôde ser iniciado")["text"]
        review.says("Revisão incompleta.")
    finally:
        damaged.unlink()
    review.press("Tentar de novo")
    review.says("1 ocorrência a rever.")
    until(writer.underlined, ["chegou"])
    assert "daemon" not in writer.notices()


def test_what_was_checked_without_its_documents_settings_is_checked_again(writer):
    writer.open(paragraphs("Eles foi ao cinema."))
    until(writer.underlined, ["foi"])
    until(lambda: writer.evaluate("not (echo := office.application._echo) or not echo.is_alive()"))
    writer.call("count_rechecks")
    writer.call("proofread_while_busy", "Eles foi ao cinema.")
    until(lambda: writer.evaluate("len(office.rechecks)"))


def test_windows_share_one_daemon(writer):
    writer.open(paragraphs("Eles foi à feira."))
    until(writer.underlined, ["foi"])
    before = writer.daemons()
    writer.evaluate("office.remember(document)")
    writer.open(paragraphs("Elas chegou à feira."), keep=True)
    until(writer.underlined, ["chegou"])
    assert len(before) == 1
    assert writer.daemons() == before
    writer.evaluate("office.remembered.close(True)")
