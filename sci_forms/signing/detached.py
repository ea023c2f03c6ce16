"""A signature in a file of its own (detached CAdES), as OpenSSL and governments' validators read it."""

import asyncio
from datetime import UTC, datetime

from asn1crypto import cms
from pyhanko.sign.signers.pdf_cms import PdfCMSSignedAttributes
from pyhanko.sign.validation import async_validate_detached_cms
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from sci_forms.signing.attestation import Attestation, attestation_of
from sci_forms.signing.certificates import name_in
from sci_forms.signing.keys import Credentials, load_signer
from sci_forms.signing.timestamps import timestamper_for


class DetachedSigner:
    """An opened key, so that a wrong password is known before any work is done."""

    def __init__(self, credentials: Credentials) -> None:
        self._timestamper = timestamper_for(credentials.timestamp_url)
        self._signer = load_signer(credentials)
        self.holder = name_in(self._signer.signing_cert.subject)  # type: ignore[union-attr]

    def would_add_nothing_to(self, signed: Attestation) -> bool:
        is_own = signed.certificate.dump() == self._signer.signing_cert.dump()  # type: ignore[union-attr]
        return is_own and (self._timestamper is None or signed.timestamp is not None)

    def sign(self, data: bytes) -> bytes:
        signing = self._signer.async_sign_general_data(
            data,
            "sha256",
            use_cades=True,
            timestamper=self._timestamper,
            signed_attr_settings=PdfCMSSignedAttributes(signing_time=datetime.now(UTC)),
        )
        return bytes(asyncio.run(signing).dump())


def read_detached(signature: bytes, data: bytes) -> Attestation | None:
    """None if it is too damaged to say who signed."""
    try:
        signed_data = cms.ContentInfo.load(signature, strict=True)["content"]
        if signed_data["encap_content_info"]["content"].native is not None:
            return None  # it carries a content of its own, and says nothing about `data`
        validating = async_validate_detached_cms(
            data,
            signed_data,
            ValidationContext(trust_roots=[]),
            ValidationContext(trust_roots=[]),
            key_usage_settings=KeyUsageConstraints(key_usage=set()),
        )
        return attestation_of(signed_data, asyncio.run(validating))
    except Exception:  # damage fails in any layer: ASN.1, the certificates or the mathematics
        return None
