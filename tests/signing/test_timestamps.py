import ipaddress
import ssl
import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from asn1crypto import tsp
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding

import sci_forms
from tests.support import pki
from tests.support.incidents import codes, small

STAMPED = datetime.now(UTC).replace(microsecond=0) - timedelta(hours=3)


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.asked.append(self.path)
        if self.path == "/hangs-up":
            return
        if self.path == "/other-digest":
            request["message_imprint"]["hashed_message"] = bytes(32)
        body = (
            b"<html>"
            if self.path == "/garbage"
            else pki.stamper(STAMPED).request_tsa_response(request).dump()
        )
        self.send_response(503 if self.path == "/down" else 200)
        self.send_header("Content-Type", "application/timestamp-reply")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def serving(tls=None):
    with HTTPServer(("127.0.0.1", 0), Handler) as listening:
        listening.asked = []
        if tls:
            listening.socket = tls.wrap_socket(listening.socket, server_side=True)
        thread = threading.Thread(target=listening.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield f"{'https' if tls else 'http'}://127.0.0.1:{listening.server_port}", listening.asked
        finally:
            listening.shutdown()
            thread.join()


@pytest.fixture(scope="module")
def server():
    with serving() as (url, _):
        yield url


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    """The proxy of the computer that runs the tests is never asked."""
    monkeypatch.setenv("no_proxy", "*")


def stamped(plan, keys, url):
    key = pki.person("Pablo Muestra").pfx(keys)
    return sci_forms.sign(plan, role="prepared", key=key, password=pki.PASSWORD, timestamp_url=url)


def test_a_timestamp_gives_the_time(server, plan, keys, root, verified):
    document = pki.signed_by(stamped(plan, keys, server), keys, pki.COMMANDER)
    result = verified(document, trust=[root, pki.clock_root().cer(keys)])
    assert [signature.timestamped for signature in result.signatures] == [True, False]
    assert (result.signatures[0].signed_at, result.trusted, result.findings) == (STAMPED, True, ())
    assert codes(verified(document, trust=root).findings) == ["verify.timestamp-untrusted"]


@pytest.mark.parametrize("path", ["/down", "/garbage", "/hangs-up", "/other-digest"])
def test_without_a_valid_answer_nothing_is_signed(path, server, plan, refusal):
    assert refusal(plan, timestamp_url=server + path) == "sign.timestamp-failed"


@pytest.mark.parametrize("url", ["", "reloj", "http://"])
def test_what_is_no_web_address_is_refused(url, plan, refusal):
    assert refusal(plan, timestamp_url=url) == "sign.bad-timestamp-url"


def test_only_a_timestamp_with_a_trusted_root_is_called_a_servers(server, plan, keys, root, run, tmp_path):
    path = stamped(plan, keys, server).save(tmp_path / "plan.pdf")
    assert "whose origin was not checked" in run("verify", path).output
    assert "that no root of yours vouches for" in run("verify", path, "--trust", root).output
    said = run("verify", path, "--trust", root, "--trust", pki.clock_root().cer(keys)).output
    assert "by a timestamp server that you trust" in said


def test_anyones_timestamp_does_not_revive_an_expired_certificate(plan, keys, root, verified):
    expired = pki.person("Pablo Muestra", days=(-400, -100), use_rsa=True)
    data = pki.signed_elsewhere(plan, expired, stamper=pki.stamper(STAMPED - timedelta(days=200)))
    result = verified(data, trust=root)
    assert (result.ok, result.trusted, result.signatures[0].timestamp_trusted) == (False, False, False)
    assert codes(result.findings) == ["verify.timestamp-untrusted", "verify.expired", "verify.pending"]
    assert verified(data, trust=[root, pki.clock_root().cer(keys)]).trusted is True


def test_a_seal_can_have_a_timestamp(server, keys, root, tmp_path):
    key = {"key": pki.person("Delia Documentada").pfx(keys), "password": pki.PASSWORD}
    sci_forms.archive(small(), tmp_path, **key)
    sci_forms.archive(small(), tmp_path, timestamp_url=server, **key)
    seal = sci_forms.verify(tmp_path, trust=[root, pki.clock_root().cer(keys)]).seal
    assert (seal.signed_at, seal.timestamp_trusted, seal.trusted) == (STAMPED, True, True)


def test_the_proxy_settings_are_honoured(server, plan, keys, monkeypatch):
    with serving() as (proxy, asked):
        monkeypatch.setenv("http_proxy", proxy)
        stamped(plan, keys, server)
        assert asked == []
        monkeypatch.setenv("no_proxy", "")
        stamped(plan, keys, server)
        assert {url.rstrip("/") for url in asked} == {server}


def test_the_systems_roots_are_honoured(plan, keys, refusal, tmp_path, monkeypatch):
    address = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))])
    host = pki.issue("Reloj de la Agencia", extension=address)
    certificate = tmp_path / "host.pem"
    certificate.write_bytes(host.certificate.public_bytes(Encoding.PEM))
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, host.key_file(tmp_path, b"x", Encoding.PEM), "x")
    with serving(tls) as (url, asked):
        assert (refusal(plan, timestamp_url=url), asked) == ("sign.timestamp-failed", [])
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
        stamped(plan, keys, url)
        assert asked
