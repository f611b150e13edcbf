"""Starting, watching and replacing the real daemon."""

import os
import signal
import sys
import time
from pathlib import Path

import psutil
import pytest

from aprumo_writer import supervisor as module
from aprumo_writer.client import Client, Remote
from aprumo_writer.daemon import Daemon
from aprumo_writer.errors import Interrupted, Unavailable
from aprumo_writer.interpreter import Host
from aprumo_writer.settings import Settings
from aprumo_writer.supervisor import Source, Supervisor
from support.addon import HOUSE_RULES, certificate
from support.service import SECRET, start_daemon

CODE = Path(__file__).parents[2] / "server"
HOST = Host("linux", Path("/nowhere"), sys.executable, os.environ)
TEXT = "😀 Sim , fomos de bonde."


class Rig:
    def __init__(self, folder):
        self.folder, self.reports = folder, {}
        self.supervisor = Supervisor(
            HOST, folder, Source.of(CODE, Settings()), self.reports.__setitem__
        )

    def marked(self, settings=None):
        findings = self.supervisor.check(TEXT, settings or Settings())
        return [TEXT[finding.start : finding.end] for finding in findings]

    def daemons(self):
        children = psutil.Process().children()
        live = [child for child in children if child.status() != psutil.STATUS_ZOMBIE]
        return [child for child in live if str(self.folder) in " ".join(child.cmdline())]


@pytest.fixture
def rig(tmp_path):
    rig = Rig(tmp_path)
    yield rig
    rig.supervisor.close()
    assert rig.daemons() == []


def broken_package(folder, source):
    (folder / "code/aprumo").mkdir(parents=True)
    (folder / "code/aprumo/__init__.py").write_text(source)
    return folder / "code"


def test_it_starts_on_first_need_and_answers_only_to_its_secret(rig):
    assert rig.daemons() == []
    assert len(rig.marked()) == 1
    (daemon,) = rig.daemons()
    (port,) = {each.laddr.port for each in daemon.net_connections() if each.status == "LISTEN"}
    with pytest.raises(Unavailable, match="recusou a chave de acesso"):
        Client.local(port, "another").rules(60)


def test_a_hung_daemon_is_replaced_without_a_word(rig, monkeypatch):
    expected = rig.marked()
    (daemon,) = rig.daemons()
    daemon.send_signal(signal.SIGSTOP)
    with monkeypatch.context() as patch, pytest.raises(Interrupted, match="a tempo"):
        patch.setattr(module, "TIMEOUT", 0.1)
        rig.marked()
    assert not daemon.is_running()
    assert rig.marked() == expected
    assert not any(rig.reports.values())


def test_failed_starts_are_reported_and_spaced_out_until_the_cause_is_gone(
    rig, monkeypatch, caplog
):
    monkeypatch.setattr(module, "BACK_OFF", (0, 1000, 2000))
    starts = rig.folder / "starts"
    code = broken_package(rig.folder, f"open({str(starts)!r}, 'a').write('x'); import absent")
    rig.supervisor.switch(Source.of(code, Settings()))
    for _ in range(5):
        with pytest.raises(Unavailable, match="parou ao iniciar"):
            rig.marked()
    assert starts.read_text() == "xxxx"  # each attempt is with the transformer, then without it
    assert "add-on.log" in rig.reports["daemon"]
    assert "absent" not in rig.reports["daemon"]
    assert "No module named 'absent'" in caplog.text
    assert not rig.reports.get("scorer")
    rig.supervisor.retry_now()
    with pytest.raises(Unavailable):
        rig.marked()
    assert 1000 < rig.supervisor.pause <= 2000

    assert rig.supervisor.switch(Source.of(CODE, Settings()))
    assert len(rig.marked()) == 1
    assert rig.reports["daemon"] == ""


def test_a_start_that_never_ends_is_cut_short(tmp_path):
    daemon = Daemon(HOST, broken_package(tmp_path, "import time; time.sleep(600)"), tmp_path)
    with pytest.raises(Unavailable, match="demorou demais"):
        daemon.connect(timeout=0.2)
    assert not daemon.alive
    assert not list(tmp_path.glob("secret-*"))


def test_a_faulty_rule_file_is_reported_and_the_rest_goes_on_until_it_is_mended(rig):
    rule_file = rig.folder / "minhas regras" / "casa.xml"
    rule_file.parent.mkdir()
    rule_file.write_text(HOUSE_RULES.replace("</pattern>", ""))
    settings = Settings(style=True, rule_folder=str(rule_file.parent))
    rig.supervisor.switch(Source.of(CODE, settings))
    assert len(rig.marked(settings)) == 1
    assert "há um erro em casa.xml, na linha 4" in rig.reports["rules"]
    assert not rig.supervisor.switch(Source.of(CODE, settings))

    rule_file.write_text(HOUSE_RULES)
    os.utime(rule_file, (time.time() + 5,) * 2)
    assert rig.supervisor.switch(Source.of(CODE, settings))
    assert "bonde" in rig.marked(settings)
    assert rig.reports["rules"] == ""
    assert len(rig.daemons()) == 1


def test_a_server_needs_a_trusted_certificate_and_the_secret(tmp_path):
    pem, key = certificate(tmp_path)
    (tmp_path / "secret").write_text(SECRET)
    (tmp_path / "secret").chmod(0o600)
    options = ["--secret-file", tmp_path / "secret", "--tls-cert", pem, "--tls-key", key]
    with start_daemon(*options) as server:
        good = Remote(f"https://127.0.0.1:{server.port}/", SECRET, str(pem))
        assert len(Client.remote(good).check(TEXT, {}, 60)) == 1
        for remote, cause in [
            (good._replace(certificate=""), "não é confiável"),
            (good._replace(secret="another"), "recusou a chave de acesso"),
            (good._replace(address=good.address + "elsewhere"), "HTTP 404"),
        ]:
            with pytest.raises(Unavailable, match=cause):
                Client.remote(remote).rules(60)


@pytest.mark.parametrize(
    ("remote", "cause"),
    [
        (Remote("http://127.0.0.1", "s"), "https://"),
        (Remote("127.0.0.1:8081", "s"), "https://"),
        (Remote("https://", "s"), "https://"),
        (Remote("https://127.0.0.1:porta", "s"), "não é válido"),
        (Remote("https://127.0.0.1", ""), "chave de acesso"),
        (Remote("https://127.0.0.1", "a\nb"), "chave de acesso"),
        (Remote("https://127.0.0.1", "s", __file__), "certificado"),
    ],
)
def test_a_badly_given_server_is_refused_before_any_connection(remote, cause):
    with pytest.raises(Unavailable, match=cause):
        Client.remote(remote)
