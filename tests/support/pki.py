"""A made-up certificate authority. Its keys are made when the tests run and never stored."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cache
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

import sci_forms.signing  # before any test imports pyHanko, which warns when it is first imported
from tests.support.incidents import small

PASSWORD = "contraseña de prueba"
DER = serialization.Encoding.DER
_USES = "digital_signature content_commitment key_encipherment data_encipherment key_agreement key_cert_sign"


@dataclass(frozen=True, eq=False)
class Holder:
    key: object
    certificate: x509.Certificate
    chain: tuple = ()

    def pfx(self, folder, password=PASSWORD) -> Path:
        """As Brazil's A1: key, certificate and chain in one file."""
        locked = serialization.NoEncryption()
        if password:
            locked = (
                serialization.PrivateFormat.PKCS12.encryption_builder()
                .kdf_rounds(10)
                .build(password.encode())
            )
        data = pkcs12.serialize_key_and_certificates(b"a1", self.key, self.certificate, self.chain, locked)
        return self._write(folder, "pfx", data)

    def cer(self, folder) -> Path:
        return self._write(folder, "cer", self.certificate.public_bytes(DER))

    def key_file(self, folder, secret=None, encoding=DER) -> Path:
        """As Mexico's e.firma: encrypted PKCS#8."""
        locked = serialization.BestAvailableEncryption(secret or PASSWORD.encode())
        return self._write(
            folder, "key", self.key.private_bytes(encoding, serialization.PrivateFormat.PKCS8, locked)
        )

    def _write(self, folder, ending, data):
        path = Path(folder) / f"{self.certificate.serial_number:x}.{ending}"
        path.write_bytes(data)
        return path


@cache
def issue(
    name, issuer=None, *, days=(-1, 365), uses="digital_signature", use_rsa=False, more=(), purpose=None
):
    key = rsa.generate_private_key(65537, 2048) if use_rsa else ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name), *more])
    now = datetime.now(UTC)
    builder = (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(issuer.certificate.subject if issuer else subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now + timedelta(days=days[0]))
        .not_valid_after(now + timedelta(days=days[1]))
        .add_extension(x509.BasicConstraints(ca=uses == "key_cert_sign", path_length=None), critical=True)
        .add_extension(
            x509.KeyUsage(*(use == uses for use in _USES.split()), False, False, False), critical=True
        )
    )
    if purpose:
        builder = builder.add_extension(x509.ExtendedKeyUsage([purpose]), critical=True)
    certificate = builder.sign(issuer.key if issuer else key, hashes.SHA256())
    return Holder(key, certificate, (issuer.certificate, *issuer.chain) if issuer else ())


def root(name="Raíz de Prueba"):
    return issue(name, days=(-900, 9000), uses="key_cert_sign")


def authority():
    return issue("Autoridad de Prueba", root(), days=(-900, 9000), uses="key_cert_sign")


def person(name, **options):
    return issue(name, authority(), **options)


def unified():
    """The small incident under two commanders."""
    incident = small()
    incident["organization"].append(
        {"position": "incident_commander", "name": "João Fictício", "agency": "Polícia"}
    )
    return incident


def signed_by(document, folder, *signers):
    """The document with a signature for each (role, name)."""
    for role, name in signers:
        document = sci_forms.sign(document, role=role, key=person(name).pfx(folder), password=PASSWORD)
    return document


PREPARER = ("prepared", "PABLO MUESTRA RUIZ")
COMMANDER = ("approved", "ANA FICTICIA LOPEZ")
SECOND_COMMANDER = ("approved", "JOAO FICTICIO:00000000000")
