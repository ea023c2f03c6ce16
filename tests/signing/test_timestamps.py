import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from asn1crypto import keys as asn1_keys
from asn1crypto import tsp, x509
from cryptography.hazmat.primitives import serialization
from cryptography.x509.oid import ExtendedKeyUsageOID
from pyhanko.sign.timestamps import DummyTimeStamper

import sci_forms
from tests.support import pki
from tests.support.incidents import codes

STAMPED = datetime.now(UTC).replace(microsecond=0) - timedelta(hours=3)


def stamper():
    holder = pki.issue(
        "Reloj de Prueba", pki.root("Raíz del Reloj"), use_rsa=True, purpose=ExtendedKeyUsageOID.TIME_STAMPING
    )
    key = holder.key.private_bytes(pki.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    certificate = x509.Certificate.load(holder.certificate.public_bytes(pki.DER))
    return DummyTimeStamper(certificate, asn1_keys.PrivateKeyInfo.load(key), fixed_dt=STAMPED)


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
        if self.path == "/hangs-up":
            return
        if self.path == "/other-digest":
            request["message_imprint"]["hashed_message"] = bytes(32)
        body = b"<html>" if self.path == "/garbage" else stamper().request_tsa_response(request).dump()
        self.send_response(503 if self.path == "/down" else 200)
        self.send_header("Content-Type", "application/timestamp-reply")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def server():
    with HTTPServer(("127.0.0.1", 0), Handler) as listening:
        thread = threading.Thread(target=listening.serve_forever, args=(0.01,))
        thread.start()
        yield f"http://127.0.0.1:{listening.server_port}"
        listening.shutdown()
        thread.join()


def test_a_timestamp_gives_the_time(server, plan, keys, root, verified):
    key = pki.person("Pablo Muestra").pfx(keys)
    document = sci_forms.sign(plan, role="prepared", key=key, password=pki.PASSWORD, timestamp_url=server)
    document = pki.signed_by(document, keys, pki.COMMANDER)
    result = verified(document, trust=[root, pki.root("Raíz del Reloj").cer(keys)])
    assert [signature.timestamped for signature in result.signatures] == [True, False]
    assert (result.signatures[0].signed_at, result.trusted, result.findings) == (STAMPED, True, ())
    assert codes(verified(document, trust=root).findings) == ["verify.timestamp-untrusted"]


@pytest.mark.parametrize("path", ["/down", "/garbage", "/hangs-up", "/other-digest"])
def test_without_a_valid_answer_nothing_is_signed(path, server, plan, refusal):
    assert refusal(plan, timestamp_url=server + path) == "sign.timestamp-failed"


@pytest.mark.parametrize("url", ["", "reloj", "http://"])
def test_what_is_no_web_address_is_refused(url, plan, refusal):
    assert refusal(plan, timestamp_url=url) == "sign.bad-timestamp-url"
