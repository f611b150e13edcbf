"""The writer's own rules, the style level and a remote server."""

from support.addon import HOUSE_RULES, certificate
from support.service import SECRET, start_daemon
from support.writer import paragraphs, until


def test_own_rules_with_style_in_its_own_colour_and_a_faulty_file(writer):
    rule_file = writer.write("regras/casa.xml", HOUSE_RULES)
    writer.open(paragraphs("Eles foi de bonde."))
    settings = writer.settings()
    settings.fill("Pasta", "/no/such/folder")
    settings.press("OK")
    settings.says("A pasta de regras não foi encontrada.")
    settings.fill("Pasta", str(rule_file.parent))
    settings.press("Mostrar também sugestões de estilo")
    settings.close_with("OK")
    until(lambda: writer.underlined(style=True), ["bonde"])
    assert writer.underlined() == ["foi"]

    rule_file.write_text(HOUSE_RULES.replace("</pattern>", ""))
    review = writer.review()
    assert "casa.xml, na linha" in review.says("Suas regras ficaram de fora")["text"]
    review.says("concluída: 1 ocorrência.")
    review.close_with("Fechar")
    assert "rules" in writer.notices()

    writer.press("Configurações…")  # on the notice
    settings = writer.window("Configurações do Aprumo")
    settings.fill("Pasta", "")
    settings.press("Mostrar também sugestões de estilo")
    settings.close_with("OK")
    until(lambda: "rules" not in writer.notices())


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
        settings = writer.settings()
        settings.press("Verificar o texto em um servidor")
        settings.fill("Endereço", f"http://127.0.0.1:{server.port}")
        settings.fill("Segredo", SECRET)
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

        settings = writer.settings()
        settings.press("Verificar o texto em um servidor")
        settings.close_with("OK")
        until(writer.underlined, [])
