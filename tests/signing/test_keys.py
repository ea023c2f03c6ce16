import shutil
import subprocess

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509.name import _ASN1Type
from cryptography.x509.oid import NameOID

import sci_forms
from tests.support import pki
from tests.support.incidents import codes
from tests.support.pki import PASSWORD


def e_firma():
    """Laid out as the SAT's certificates are, with the RFC as text in x500UniqueIdentifier."""
    rfc = x509.NameAttribute(NameOID.X500_UNIQUE_IDENTIFIER, "XAXX010101000", _ASN1Type.PrintableString)
    issuer = pki.issue("AC de Prueba", pki.root(), uses="key_cert_sign", more=(rfc,))
    return issuer, pki.issue("PABLO MUESTRA MUÑOZ", issuer, use_rsa=True, more=(rfc,))


@pytest.mark.parametrize("codec", ["utf-8", "cp1252"])
def test_a_cer_with_an_encrypted_key(codec, plan, tmp_path, root, verified):
    issuer, holder = e_firma()
    key = holder.key_file(tmp_path, PASSWORD.encode(codec))
    document = sci_forms.sign(plan, role="prepared", key=key, cert=holder.cer(tmp_path), password=PASSWORD)
    assert document.findings == ()
    # Such a pair carries no chain, so the root alone is not enough.
    alone, with_issuer = (verified(document, trust=t) for t in (root, [root, issuer.cer(tmp_path)]))
    assert (alone.intact, alone.trusted, with_issuer.trusted) == (True, False, True)
    assert with_issuer.signatures[0].signer == "PABLO MUESTRA MUÑOZ"


def test_pem_files_with_a_chain(plan, tmp_path, root, verified):
    holder = pki.person("Pablo Muestra")
    chain = tmp_path / "chain.pem"
    chain.write_bytes(b"".join(c.public_bytes(Encoding.PEM) for c in (*holder.chain, holder.certificate)))
    key = holder.key_file(tmp_path, encoding=Encoding.PEM)
    document = sci_forms.sign(plan, role="prepared", key=key, cert=chain, password=PASSWORD)
    assert verified(document, trust=root).trusted


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl is not installed")
def test_the_old_ciphers_that_issuers_still_use(plan, tmp_path, verified):
    holder = e_firma()[1]
    key, cer = holder.key_file(tmp_path, b"x", Encoding.PEM), holder.cer(tmp_path)
    for name, command in (
        (
            "3des.key",
            ["pkcs8", "-topk8", "-v2", "des3", "-v2prf", "hmacWithSHA1", "-outform", "DER", "-in", key],
        ),
        ("rc2.pfx", ["pkcs12", "-export", "-legacy", "-in", cer, "-inkey", key]),
    ):
        secrets = ["-passin", "pass:x", "-passout", "pass:y"]
        if subprocess.run(
            ["openssl", *command, *secrets, "-out", tmp_path / name], capture_output=True
        ).returncode:
            pytest.skip("this openssl does not write the old ciphers")
        document = sci_forms.sign(plan, role="prepared", key=tmp_path / name, cert=cer, password="y")
        assert verified(document).intact


def test_a_key_without_a_password_needs_none(plan, tmp_path, verified):
    key = pki.person("Pablo Muestra").pfx(tmp_path, password=None)
    for password in (None, "left over from another key"):
        assert verified(sci_forms.sign(plan, role="prepared", key=key, password=password)).intact


def test_passwords(plan, tmp_path, refusal):
    holder = pki.person("Pablo Muestra")
    for files in (
        {"key": holder.pfx(tmp_path)},
        {"key": holder.key_file(tmp_path), "cert": holder.cer(tmp_path)},
    ):
        assert refusal(plan, password="otra", **files) == "sign.wrong-password"
        assert refusal(plan, password="", **files) == "sign.wrong-password"
        assert refusal(plan, password=None, **files) == "sign.password-needed"


def test_the_wrong_files(plan, tmp_path, refusal):
    holder = pki.person("Pablo Muestra")
    key, cer, cut = holder.key_file(tmp_path), holder.cer(tmp_path), tmp_path / "cut.pfx"
    assert refusal(plan, key=key, cert=pki.person("Otra Persona").cer(tmp_path)) == "sign.key-mismatch"
    assert refusal(plan, key=key) == "sign.certificate-needed"
    assert refusal(plan, key=cer, cert=key) == "sign.not-a-key"
    assert refusal(plan, key=key, cert=key) == "sign.not-a-certificate"
    for length in (0, 300):
        cut.write_bytes(holder.pfx(tmp_path).read_bytes()[:length])
        assert refusal(plan, key=cut) == "sign.not-a-key"


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"days": (-400, -1)}, "sign.expired"),
        ({"days": (2, 400)}, "sign.not-yet-valid"),
        ({"uses": "key_encipherment"}, "sign.not-for-signing"),
    ],
)
def test_certificates_that_may_not_sign(options, code, plan, tmp_path, refusal):
    assert refusal(plan, key=pki.person("Pablo Muestra", **options).pfx(tmp_path)) == code


def test_the_key_and_the_pdf_are_not_overwritten(plan, tmp_path):
    path, key = plan.save(tmp_path / "plan.pdf"), pki.person("Pablo Muestra").pfx(tmp_path)
    document = sci_forms.sign(path, role="prepared", key=key, password=PASSWORD)
    for target in (path, key):
        with pytest.raises(sci_forms.SciFormsError) as caught:
            document.save(target)
        assert codes(caught.value.findings) == ["file.is-input"]


def test_a_release_of_asn1crypto_that_ignores_the_change_is_noticed(monkeypatch):
    from asn1crypto import core
    from asn1crypto.x509 import NameTypeAndValue

    from sci_forms.signing.certificates import check_asn1crypto

    monkeypatch.setitem(NameTypeAndValue._oid_specs, "unique_identifier", core.OctetBitString)
    with pytest.raises(ImportError, match="asn1crypto"):
        check_asn1crypto()
