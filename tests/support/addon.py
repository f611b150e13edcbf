"""What the add-on's unit tests and its tests in real Writer both need."""

import subprocess

HOUSE_RULES = """<rules version="1">
  <rule id="casa-bonde" name="Bonde" level="style">
    <pattern>"bonde"</pattern>
    <message>Nesta casa se diz “trem”.</message>
    <explanation>É o costume da casa.</explanation>
    <suggest>trem</suggest>
    <example wrong="Fomos de [bonde]." right="Fomos de trem."/>
  </rule>
</rules>"""


def certificate(folder):
    """A self-signed certificate for 127.0.0.1, and its key."""
    pem, key = folder / "server.pem", folder / "server.key"
    command = [
        *("openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256"),
        *("-nodes", "-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"),
        *("-out", pem, "-keyout", key),
    ]
    subprocess.run(command, check=True, capture_output=True)
    return pem, key
