"""The rules of safety, against a real server on loopback."""

import logging
import os
import socket
import sys
import tempfile
from contextlib import closing
from http.client import HTTPConnection
from io import BytesIO
from urllib.parse import quote

import pytest
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

import sci_forms
from sci_forms.app import opening
from sci_forms.app.safety import MOST_BYTES
from sci_forms.app.site import make_site
from tests.app.helpers import codes_in, files_in, save_yaml
from tests.support import pki

posix_only = pytest.mark.skipif(os.name == "nt", reason="needs symbolic links or a shell")


def ask(server, path, method="GET", body=None, **headers):
    with closing(HTTPConnection("127.0.0.1", server.gate.port, timeout=60)) as connection:
        connection.request(method, path, body, {n.replace("_", "-"): v for n, v in headers.items()})
        response = connection.getresponse()
        response.body = response.read()
        return response


@pytest.fixture
def cookie(server):
    return ask(server, f"/?token={server.gate.token}").getheader("Set-Cookie").partition(";")[0]


def test_the_token_is_exchanged_for_a_cookie_and_leaves_the_address(server):
    answer = ask(server, f"/plan?file=a+b.xlsx&token={server.gate.token}")
    assert (answer.status, answer.getheader("Location")) == (303, "/plan?file=a+b.xlsx")
    cookie = answer.getheader("Set-Cookie")
    assert "HttpOnly" in cookie and "SameSite=Strict" in cookie and server.gate.token not in cookie
    for path in ("//example.invalid/", "/%5Cexample.invalid", "/%09/example.invalid"):
        location = ask(server, f"{path}?token={server.gate.token}").getheader("Location")
        assert location[0] == "/" and location[1] not in "/\\\t"


def test_every_address_needs_the_cookie_and_every_change_the_origin(server, cookie):
    rules = list(make_site(server.desk, server.gate).url_map.iter_rules())
    assert len(rules) > 20
    for rule in rules:
        values = {name: "bold" if name == "weight" else "base.css" for name in rule.arguments}
        path = rule.build(values)[1]
        for method in rule.methods:
            assert ask(server, path, method, Origin=server.origin).status == 403, (method, path)
        if "POST" in rule.methods:
            assert ask(server, path, "POST", Cookie=cookie).status == 403, path
    assert not server.desk.has_quit.is_set()


def test_another_token_host_or_origin_is_refused(server, cookie):
    port = server.gate.port
    assert ask(server, "/", Cookie=cookie).status == 200
    for token in ("", "wrong", "%C3%B1%FF", server.gate.token[:-1]):
        assert ask(server, f"/?token={token}").status == 403
    assert ask(server, "/", Cookie=f"{cookie}x").status == 403
    for host in (
        "example.invalid",
        f"example.invalid:{port}",
        f"127.0.0.1.example.invalid:{port}",
        "127.0.0.1",
    ):
        assert ask(server, "/", Cookie=cookie, Host=host).status == 403
        assert ask(server, f"/?token={server.gate.token}", Host=host).status == 403
    for origin in (
        "http://example.invalid",
        "null",
        f"http://127.0.0.1:{port + 1}",
        f"https://127.0.0.1:{port}",
    ):
        for method in ("GET", "POST"):
            assert ask(server, "/quit", method, Cookie=cookie, Origin=origin).status == 403
    for site in ("same-site", "cross-site"):
        assert ask(server, "/", Cookie=cookie, Sec_Fetch_Site=site).status == 403


def test_it_listens_on_loopback_alone(server):
    assert server._waitress.socket.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize("path", ["/", "/static/base.js", "/nothing"])
def test_every_answer_has_a_strict_policy_and_is_not_stored(server, cookie, path):
    for answer in (ask(server, path, Cookie=cookie), ask(server, path)):
        policy = answer.getheader("Content-Security-Policy")
        assert (
            "default-src 'none'" in policy and "frame-ancestors 'none'" in policy and "unsafe" not in policy
        )
        assert answer.getheader("Cache-Control") == "no-store"
        assert answer.getheader("X-Content-Type-Options") == "nosniff"


def test_an_oversized_upload_is_refused_before_any_of_it_is_sent(server, cookie):
    head = f"POST /start/drop HTTP/1.1\r\nHost: 127.0.0.1:{server.gate.port}\r\nOrigin: {server.origin}\r\n"
    with socket.create_connection(("127.0.0.1", server.gate.port), timeout=60) as connection:
        connection.sendall(f"{head}Cookie: {cookie}\r\nContent-Length: {MOST_BYTES + 1}\r\n\r\n".encode())
        assert b" 413 " in connection.recv(100)


def test_no_upload_or_answer_reaches_a_temporary_file(server, cookie, folder, monkeypatch):
    def refuse(*_, **__):
        raise AssertionError("a temporary file")

    monkeypatch.setattr(tempfile, "TemporaryFile", refuse)
    large = os.urandom(3 * 2**20)
    boundary, body = encode_multipart({"files": FileStorage(BytesIO(large), "mapa.png")})
    kind = f"multipart/form-data; boundary={boundary}"
    answer = ask(server, "/start/drop", "POST", body, Cookie=cookie, Origin=server.origin, Content_Type=kind)
    assert answer.status == 200 and (folder / "mapa.png").read_bytes() == large
    assert server._waitress.adj.outbuf_overflow > 2**30


def test_a_fault_logs_neither_the_password_nor_the_key(officer, folder, tmp_path, monkeypatch, caplog):
    def fail(_, *, key, password, **__):
        raise ValueError(f"{password} {key}")

    monkeypatch.setattr(sci_forms, "sign", fail, raising=False)
    save_yaml(folder / "a.yaml")
    with caplog.at_level(logging.DEBUG):
        key = (BytesIO(b"LLAVE-SECRETA"), "a.pfx")
        answer = officer.act(
            officer.plan("a.yaml")["sign"], block="prepared-1", key=key, password=pki.PASSWORD
        )
    assert codes_in(answer.json["html"]) == ["app.fault"] and "ValueError" in caplog.text
    for secret in (pki.PASSWORD, "LLAVE-SECRETA"):
        assert secret not in caplog.text + answer.json["html"]


def test_a_key_that_is_too_large_is_refused(officer, folder):
    save_yaml(folder / "a.yaml")
    key = (BytesIO(bytes(2**20 + 1)), "a.pfx")
    answer = officer.act(officer.plan("a.yaml")["sign"], block="prepared-1", key=key)
    answer.request.input_stream.close()  # the test client's own temporary file
    assert codes_in(answer.json["html"]) == ["app.too-large"]


def assert_refused_everywhere(officer, name):
    answers = [
        officer.get("/plan", query_string={"file": name}),
        officer.get("/plan/state", query_string={"file": name}),
        officer.get("/verify", query_string={"path": name}),
        officer.get("/start/forms", query_string={"edition": name}),
        officer.act("/verify", path=name),
        officer.act("/open", path=name),
        officer.act("/drill", folder=name),
        officer.act("/start/new", name="x", edition=name),
        officer.act(f"/plan/next-period?file={quote(name)}"),
        officer.act("/plan/archive?file=a.yaml", folder="x", signed=name),
    ]
    assert [answer.status_code for answer in answers] == [404] * len(answers)


@pytest.mark.parametrize(
    "name",
    [
        "../fuera.yaml",
        "x/../../fuera.yaml",
        "..\\fuera.yaml",
        "{outside}",
        "..",
        ".oculto/a.yaml",
        "a\0.yaml",
    ],
)
def test_a_path_outside_the_folder_is_refused(officer, folder, opened, name):
    outside = save_yaml(folder.parent / "fuera.yaml")
    save_yaml(folder / "a.yaml")
    assert_refused_everywhere(officer, name.format(outside=outside))
    assert opened == [] and files_in(folder.parent) == [f"{folder.name}/a.yaml", "fuera.yaml"]


@posix_only
def test_a_link_does_not_lead_out_of_the_folder(officer, folder):
    outside = save_yaml(folder.parent / "fuera" / "secreto.yaml")
    save_yaml(folder / "a.yaml")
    (folder / "enlace.yaml").symlink_to(outside)
    (folder / "carpeta").symlink_to(outside.parent)
    for name in ("enlace.yaml", "carpeta/secreto.yaml"):
        assert_refused_everywhere(officer, name)
    assert "enlace" not in officer.get("/").text and "secreto" not in officer.get("/").text
    assert officer.act("/plan/archive?file=a.yaml", folder="carpeta").status_code == 404
    assert "enlace" not in officer.outcome(officer.act("/drill", folder="."))["html"]
    assert files_in(outside.parent) == ["secreto.yaml"]


@pytest.mark.parametrize("name", ["../../fuera", "C:\\fuera", "CON", "/tmp/fuera", "..", "~$a", "x" * 400])
def test_a_typed_or_dropped_name_stays_inside_the_folder(officer, folder, name):
    assert officer.act("/start/new", name=name, edition="ofda", choose="on", form="205").json["ok"]
    officer.act("/start/drop", files=(BytesIO(b"x"), f"{name}.png"))
    assert {path.parent for path in folder.parent.rglob("*") if path != folder} == {folder}


def test_the_help_serves_only_its_own_pages(officer):
    for name in ("../pyproject.toml", "%2e%2e/README.md", "..%5CREADME.md", "nothing.md"):
        assert officer.get(f"/help/{name}").status_code == 404


@pytest.mark.parametrize("name", ["a.exe", "a.bat", "a.xlsx.lnk", "a.html", "a.pfx", "a"])
def test_only_documents_of_known_kinds_are_opened(officer, folder, opened, name):
    (folder / name).touch()
    assert officer.act("/open", path=name).status_code == 404 and opened == []


@pytest.mark.skipif(sys.platform != "linux", reason="stands in for xdg-open")
def test_the_systems_opener_gets_the_path_as_one_argument(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(opening, "_SECONDS_TO_FAIL", 60)
    document, program = tmp_path / "-a b; c $(d).xlsx", tmp_path / "xdg-open"
    with pytest.raises(sci_forms.SciFormsError, match="no program"):
        opening.open_with_system(document)
    program.write_text('#!/bin/sh\nprintf "%s|" "$@" > "$0.got"\nexit $CODE\n')
    program.chmod(0o755)
    monkeypatch.setenv("CODE", "0")
    opening.open_with_system(document)
    assert (tmp_path / "xdg-open.got").read_text() == f"{document}|"
    monkeypatch.setenv("CODE", "3")
    with pytest.raises(sci_forms.SciFormsError, match="no program"):
        opening.open_with_system(document)
