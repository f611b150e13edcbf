"""The rules' check boxes, the writer's own rules, the style level and a remote server."""

import json

from support.addon import HOUSE_RULES, certificate
from support.service import SECRET, start_daemon
from support.writer import paragraphs, until


def test_own_rules_with_style_in_its_own_colour_and_a_faulty_file(writer):
    rule_file = writer.write("regras/casa.xml", HOUSE_RULES)
    writer.open(paragraphs("Eles foi de bonde."))
    settings = writer.settings()
    settings.press("Mostrar também sugestões de estilo")
    settings.press("Avançado", "PAGE_TAB")
    settings.fill("Pasta", "/no/such/folder")
    settings.press("OK")
    settings.says("A pasta de regras não foi encontrada.")
    settings.fill("Pasta", str(rule_file.parent))
    settings.close_with("OK")
    until(lambda: writer.underlined(style=True), ["bonde"])
    assert writer.underlined() == ["foi"]

    rule_file.write_text(HOUSE_RULES.replace("</pattern>", ""))
    review = writer.review()
    assert "casa.xml, na linha" in review.says("Suas regras ficaram de fora")["text"]
    review.says("1 ocorrência a rever.")
    assert "rules" in writer.notices()

    review.press("Configurações…")
    settings = writer.window("Configurações do Aprumo")
    settings.press("Restaurar padrões")
    settings.press("Avançado", "PAGE_TAB")
    settings.fill("Pasta", "")
    settings.close_with("OK")
    until(lambda: "rules" not in writer.notices())
    assert not json.loads((writer.folder / "settings.json").read_text())["style"]


def test_check_boxes_say_what_runs_and_the_search_finds_a_rule(writer):
    writer.open(paragraphs("Sim , claro.", "Eles foi embora."))
    settings = writer.settings()
    settings.press("Estilo (0 de ")
    assert not settings.is_ticked("Estilo")
    settings.fill("Buscar", "espaco antes de pontuacao")
    assert settings.is_ticked("Espaço antes de pontuação")
    settings.press("Espaço antes de pontuação")
    settings.close_with("OK")
    until(writer.underlined, ["foi"])

    settings = writer.settings()
    settings.says("Regras desativadas")
    settings.press("Espaço antes de pontuação")
    settings.close_with("OK")
    until(writer.underlined, ["Sim ,", "foi"])


def test_a_remote_server_is_tested_and_used(writer, tmp_path):
    pem, key = certificate(tmp_path)
    trusted = writer.write("servidor.pem", pem.read_bytes())
    (tmp_path / "secret").write_text(SECRET)
    (tmp_path / "secret").chmod(0o600)
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/casa.xml").write_text(HOUSE_RULES.replace('level="style"', ""))
    arguments = ["--secret-file", tmp_path / "secret", "--rules", tmp_path / "rules"]
    writer.open(paragraphs("Fomos de bonde."))
    with start_daemon(*arguments, "--tls-cert", pem, "--tls-key", key) as server:
        settings = writer.settings("Avançado")
        settings.press("Verificar o texto em um servidor")
        settings.fill("Endereço", f"http://127.0.0.1:{server.port}")
        settings.fill("Chave de acesso", SECRET)
        settings.press("OK")
        settings.says("deve começar com https://")
        settings.fill("Endereço", f"https://127.0.0.1:{server.port}")
        settings.press("Testar")
        settings.says("certificado do servidor não é confiável")
        settings.fill("Certificado", str(trusted))
        settings.press("Testar")
        settings.says("A conexão funciona")
        settings.close_with("OK")
        until(writer.underlined, ["bonde"])
        assert writer.daemons() == []

        settings = writer.settings("Avançado")
        settings.press("Verificar o texto em um servidor")
        settings.close_with("OK")
        until(writer.underlined, [])
