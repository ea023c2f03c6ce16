"""A signer's key and certificate: a PKCS#12 file, or a key file with its certificate."""

import unicodedata
import warnings
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from asn1crypto import keys, pkcs12
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates
from pyhanko.sign.signers import SimpleSigner
from pyhanko_certvalidator.registry import SimpleCertificateStore

from sci_forms.base.findings import Place, failure
from sci_forms.signing.certificates import (
    Given,
    certificates_in,
    content_of,
    name_in,
    place_of,
    read_certificates,
)

SIGNING_USES = {"digital_signature", "non_repudiation"}
_DER = serialization.Encoding.DER


@dataclass(frozen=True, kw_only=True)
class Credentials:
    """The key options of `sign` and `archive`. A traceback or a log must not show the secrets."""

    key: Given = field(repr=False)
    certificate: Given | None = field(repr=False)  # a PEM file may hold the key too
    password: str | None = field(repr=False)
    timestamp_url: str | None = field(repr=False)


def load_signer(given: Credentials) -> SimpleSigner:
    place, data = place_of(given.key, "key"), content_of(given.key)
    kind = _kind(data)
    if not kind:
        raise failure("sign.not-a-key", place)
    certificates = [] if given.certificate is None else read_certificates(given.certificate, "cert")
    certificates += certificates_in(data) if kind == "pem" else []
    if kind != "pkcs12" and not certificates:
        raise failure("sign.certificate-needed", place)
    key, own = _unlocked(data, kind, given.password, place)
    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
        raise failure("sign.not-a-key", place)
    certificates += own
    named_at = place if given.certificate is None else place_of(given.certificate, "cert")
    mine = [c for c in certificates if _public_key(c) == key.public_key()]
    if not mine:
        raise failure("sign.key-mismatch", named_at, key=place)
    certificate = max(mine, key=lambda c: c.not_valid_after)  # a renewal may keep the key
    _check_usable(certificate, named_at)
    plain = key.private_bytes(_DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    chain = SimpleCertificateStore.from_certs(c for c in certificates if c not in mine)  # type: ignore[no-untyped-call]
    return SimpleSigner(certificate, keys.PrivateKeyInfo.load(plain), chain)


def _kind(data: bytes) -> str:
    """Told by content, so that a wrong file is not reported as a wrong password."""
    if b"PRIVATE KEY-----" in data:
        return "pem"
    for kind, structure in (
        ("pkcs12", pkcs12.Pfx),
        ("der", keys.EncryptedPrivateKeyInfo),
        ("der", keys.PrivateKeyInfo),
        ("der", keys.RSAPrivateKey),
    ):
        try:
            if structure.load(data).native:
                return kind
        except (ValueError, TypeError, LookupError):
            continue
    return ""


def _unlocked(data: bytes, kind: str, password: str | None, place: Place) -> tuple[Any, list[Any]]:
    for secret in (*_spellings(password or ""), None):
        try:
            # Windows writes PKCS#12 files in a looser encoding, about which cryptography warns.
            with warnings.catch_warnings(action="ignore"):
                if kind == "pem":
                    return serialization.load_pem_private_key(data, secret), []
                if kind == "der":
                    return serialization.load_der_private_key(data, secret), []
                key, first, others = load_key_and_certificates(data, secret)
            return key, [
                c for held in (first, *others) if held for c in certificates_in(held.public_bytes(_DER))
            ]
        except UnsupportedAlgorithm:
            raise failure("sign.not-a-key", place) from None
        except (ValueError, TypeError):
            continue
    raise failure("sign.password-needed" if password is None else "sign.wrong-password", place)


def _spellings(password: str) -> list[bytes]:
    """An "ñ" may have been stored in UTF-8 or in Windows' own code page."""
    composed = unicodedata.normalize("NFC", password)
    spelt = (password.encode(errors="surrogateescape"), composed.encode(errors="replace"))
    return list(dict.fromkeys(filter(None, (*spelt, composed.encode("cp1252", "replace")))))


def _public_key(certificate: Any) -> Any:
    try:
        return serialization.load_der_public_key(certificate.public_key.dump())
    except (ValueError, UnsupportedAlgorithm):
        return None


def _check_usable(certificate: Any, place: Place) -> None:
    name, now = name_in(certificate.subject), datetime.now(UTC)
    if now > certificate.not_valid_after:
        raise failure("sign.expired", place, name=name, date=f"{certificate.not_valid_after:%d/%m/%Y}")
    if now < certificate.not_valid_before:
        raise failure("sign.not-yet-valid", place, name=name, date=f"{certificate.not_valid_before:%d/%m/%Y}")
    if certificate.key_usage_value is not None and not SIGNING_USES & certificate.key_usage_value.native:
        raise failure("sign.not-for-signing", place, name=name)
