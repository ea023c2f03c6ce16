"""Who signed some bytes and when: what a PDF's signature and an archive's seal have in common."""

from datetime import datetime
from typing import Any, NamedTuple

from pyhanko.sign.general import extract_certificate_info, extract_signer_info
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter

from sci_forms.signing.certificates import name_in


class Timestamp(NamedTuple):
    at: datetime
    certificate: Any  # its server's
    issuers: list[Any]


class Attestation(NamedTuple):
    certificate: Any
    issuers: list[Any]  # the other certificates that came with it
    matches: bool  # the signed bytes are those that the key signed
    own_time: datetime | None  # by the signer's clock
    timestamp: Timestamp | None  # a sound one, though anyone may have made it

    @property
    def holder(self) -> str:
        return name_in(self.certificate.subject)

    @property
    def signed_at(self) -> datetime | None:
        return self.timestamp.at if self.timestamp else self.own_time


def attestation_of(signed_data: Any, status: Any) -> Attestation:
    """From a CMS structure, and pyHanko's status of it."""
    certificates = extract_certificate_info(signed_data)
    stamp, timestamp = status.timestamp_validity, None
    if stamp and stamp.intact and stamp.valid:
        token: Any = next(extract_tst_data_iter(extract_signer_info(signed_data), signed=False))
        issuers = [choice.chosen for choice in token["certificates"] if choice.name == "certificate"]
        timestamp = Timestamp(stamp.timestamp, stamp.signing_cert, issuers)
    matches = status.intact and status.valid and (stamp is None or timestamp is not None)
    return Attestation(
        certificates.signer_cert, certificates.other_certs, matches, status.signer_reported_dt, timestamp
    )
