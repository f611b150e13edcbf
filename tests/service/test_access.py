"""Who gets an answer. These call the application directly: no address here is connected to."""

import io

import pytest

from aprumo import AprumoError, Checker
from aprumo.service import create_app, limits
from aprumo.service.access import read_secret
from support.service import SECRET, call_app, form, rpc_call

TEXT = form(text="Bom dia.")
BEARER = {"HTTP_AUTHORIZATION": f"Bearer {SECRET}"}
FROM_ELSEWHERE = [
    {"HTTP_HOST": "aprumo.example"},
    {"HTTP_HOST": "localhost.aprumo.example:8081"},
    {"HTTP_HOST": "127.0.0.1.aprumo.example"},
    {"HTTP_HOST": "localhost,aprumo.example"},
    {"REMOTE_ADDR": "192.0.2.7"},
    {"HTTP_X_FORWARDED_FOR": "192.0.2.7"},
]


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:80", "127.0.0.1:8081", "[::1]:8081", ""])
def test_this_machine_is_served(app, host):
    assert call_app(app, "/v2/check", TEXT, HTTP_HOST=host).status == 200


@pytest.mark.parametrize("variables", FROM_ELSEWHERE)
def test_other_machines_need_a_public_server_and_tls_and_the_secret(make_app, variables):
    private, public = make_app(SECRET), make_app(SECRET, public=True)
    secure = {"wsgi.url_scheme": "https", **variables}
    assert "own machine only" in call_app(private, "/v2/check", TEXT, **secure, **BEARER).text
    assert "with TLS" in call_app(public, "/v2/check", TEXT, **variables, **BEARER).text
    assert call_app(public, "/v2/check", TEXT, **secure).status == 401
    assert call_app(public, "/v2/check", TEXT, **secure, **BEARER).status == 200


@pytest.mark.parametrize("secret", [None, "short"])
def test_a_public_server_needs_a_long_secret(make_app, secret):
    with pytest.raises(AprumoError, match="at least 16 characters"):
        make_app(secret, public=True)


@pytest.mark.parametrize("path", ["/v2/check", "/page/analysis", "/page/check"])
@pytest.mark.parametrize("field", ["apiKey", "password"])
def test_the_secret_in_a_form(make_app, path, field):
    app = make_app(SECRET)
    assert call_app(app, path, form(text="Oi.", **{field: SECRET})).status == 200
    for wrong in ("", SECRET[:-1], SECRET + "é"):
        assert call_app(app, path, form(text="Oi.", **{field: wrong})).status == 401


@pytest.mark.parametrize("header", ["Bearer", "Bearer é", "Basic !é", "Basic /w==", SECRET])
def test_a_garbled_authorization_is_refused(make_app, header):
    answer = call_app(make_app(SECRET), "/RPC2", rpc_call("version"), HTTP_AUTHORIZATION=header)
    assert answer.status == 401


@pytest.mark.parametrize("path", ["/", "/v2/languages"])
def test_what_clients_fetch_before_they_have_the_secret_is_open(make_app, path):
    assert call_app(make_app(SECRET), path, method="GET").status == 200


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16"])
def test_a_secret_file_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "secret").write_bytes(f"{SECRET}\r\n".encode(encoding))
    assert read_secret(tmp_path / "secret") == SECRET


@pytest.mark.parametrize("content", ["", "\n", "two\nlines", "acentuação", "x" * 2000])
def test_an_unusable_secret_file_never_opens_the_server(tmp_path, content):
    (tmp_path / "secret").write_text(content, encoding="utf-8")
    with pytest.raises(AprumoError, match="must hold one line"):
        create_app(secret_file=tmp_path / "secret")


@pytest.mark.parametrize(
    ("allowed", "origin", "header"),
    [
        ([], "http://localhost:8081", "http://localhost:8081"),
        ([], "moz-extension://1b2c-3d", "moz-extension://1b2c-3d"),
        ([], "app://obsidian.md", "app://obsidian.md"),
        ([], "https://site.example", None),
        ([], "http://localhost:9", None),
        ([], "null", None),
        (["https://Site.example/"], "https://site.example", "https://site.example"),
        (["https://site.example"], "https://site.example.other.example", None),
        (["*"], "https://site.example", "*"),
    ],
)
@pytest.mark.parametrize("method", ["OPTIONS", "POST"])
def test_origins(make_app, method, allowed, origin, header):
    answer = call_app(make_app(origins=allowed), "/v2/check", TEXT, method, HTTP_ORIGIN=origin)
    assert answer.status == (200 if header else 403)
    assert answer.headers.get("Access-Control-Allow-Origin") == header


@pytest.mark.parametrize(
    ("variables", "status"),
    [
        ({"CONTENT_LENGTH": str(limits.BODY_BYTES + 1)}, 413),
        ({"CONTENT_LENGTH": "9" * 5000}, 413),
        ({"CONTENT_LENGTH": "-1"}, 400),
        ({"HTTP_TRANSFER_ENCODING": "chunked"}, 411),
        ({"HTTP_CONTENT_ENCODING": "gzip"}, 415),
        ({"REQUEST_METHOD": "DELETE"}, 405),
        ({"PATH_INFO": "/page/../app.py"}, 404),
    ],
)
def test_refused_before_the_body_is_read(app, variables, status):
    body = io.BytesIO(TEXT)
    assert call_app(app, "/v2/check", TEXT, **{"wsgi.input": body, **variables}).status == status
    assert body.tell() == 0


def test_a_failure_shows_no_traceback_and_logs_no_text(app, monkeypatch, capsys):
    def fail(self, text, options, **_):
        raise KeyError(text)

    monkeypatch.setattr(Checker, "check", fail)
    answer = call_app(app, "/v2/check", form(text="confidencial"))
    log = capsys.readouterr().err
    assert answer.status == 500
    assert "KeyError at test_access.py" in log
    assert "confidencial" not in log + answer.text
    assert ".py" not in answer.text
