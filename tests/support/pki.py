"""A made-up certificate authority. Its keys are made when the tests run and never stored."""

import io
import json
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cache
from pathlib import Path

from asn1crypto import keys as asn1_keys
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID
from pypdf import PdfReader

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

    def as_pyhanko(self):
        """The certificate and the key, as pyHanko's signers take them."""
        key = self.key.private_bytes(DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
        return asn1_x509.Certificate.load(self.certificate.public_bytes(DER)), asn1_keys.PrivateKeyInfo.load(
            key
        )

    def _write(self, folder, ending, data):
        path = Path(folder) / f"{self.certificate.serial_number:x}.{ending}"
        path.write_bytes(data)
        return path


@cache
def issue(
    name,
    issuer=None,
    *,
    days=(-1, 365),
    uses="digital_signature",
    use_rsa=False,
    more=(),
    purpose=None,
    extension=None,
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
    if extension:
        builder = builder.add_extension(extension, critical=False)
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


def signed_elsewhere(pdf, holder, box=None, *, page=1, field="Signature1", stamper=None, **description):
    """As gov.br signs: in a field of its own, which shows in `box` (from the page's top left).

    With an RSA key, as there; for an elliptic-curve key pyHanko would declare PDF 2.0.
    """
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers
    from pyhanko.stamp import StaticStampStyle
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    data, holder = (
        getattr(pdf, "pdf", pdf),
        person(holder, use_rsa=True) if isinstance(holder, str) else holder,
    )
    if box:
        x, y, width, height = box
        top = float(PdfReader(io.BytesIO(data)).pages[page - 1].mediabox.height) - y
        box = (x, top - height, x + width, top)
    chain = SimpleCertificateStore.from_certs(
        asn1_x509.Certificate.load(c.public_bytes(DER)) for c in holder.chain
    )
    signer = signers.PdfSigner(
        signers.PdfSignatureMetadata(field_name=field, **description),
        signers.SimpleSigner(*holder.as_pyhanko(), chain),
        timestamper=stamper,
        stamp_style=StaticStampStyle(),
        new_field_spec=fields.SigFieldSpec(field, page - 1, box),
    )
    return signer.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(data))).getvalue()


def updated(data, change):
    """The PDF with an incremental update, which `change` makes with pyHanko's writer."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer = IncrementalPdfFileWriter(io.BytesIO(data))
    change(writer)
    writer.write(buffer := io.BytesIO())
    return buffer.getvalue()


def change_page(writer):
    from pyhanko.pdf_utils.generic import StreamObject

    writer.add_stream_to_page(1, writer.add_object(StreamObject(stream_data=b"1 g 0 0 600 400 re f")))


def block_of(document, role):
    """The box in which the role's first signer signs."""
    signers = json.loads(PdfReader(io.BytesIO(document.pdf)).metadata["/SciForms"])["signers"]
    return next(signer["box"] for signer in signers if signer["role"] == role)


def clock_root():
    return root("Raíz del Reloj")


def stamper(at):
    """A timestamp server whose clock stands at that time."""
    from pyhanko.sign.timestamps import DummyTimeStamper

    purpose = ExtendedKeyUsageOID.TIME_STAMPING
    holder = issue("Reloj de Prueba", clock_root(), days=(-800, 365), use_rsa=True, purpose=purpose)
    return DummyTimeStamper(*holder.as_pyhanko(), fixed_dt=at)


PREPARER = ("prepared", "PABLO MUESTRA RUIZ")
COMMANDER = ("approved", "ANA FICTICIA LOPEZ")
SECOND_COMMANDER = ("approved", "JOAO FICTICIO:00000000000")
