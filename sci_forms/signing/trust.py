"""Whether a signer's certificate leads to a trusted root. Nothing is fetched, revocation lists included."""

import asyncio
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from pyhanko.sign.validation.generic_cms import extract_tst_data_iter
from pyhanko_certvalidator import CertificateValidator, ValidationContext

from sci_forms.signing.integrity import Seal
from sci_forms.signing.keys import SIGNING_USES


def is_trusted(seal: Seal, roots: Sequence[Any]) -> bool:
    """Judged at the time of signing, since every certificate expires long before the archive does."""
    certificate, uses = seal.embedded.signer_cert, seal.embedded.signer_cert.key_usage_value
    if uses is not None and not SIGNING_USES & uses.native and certificate not in roots:
        return False
    return _chains(certificate, seal.embedded.other_embedded_certs, roots, seal.signed_at, set())


def is_time_proven(seal: Seal, roots: Sequence[Any]) -> bool:
    if seal.timestamp is None:
        return False
    token: Any = next(extract_tst_data_iter(seal.embedded.signer_info, signed=False))
    others = [choice.chosen for choice in token["certificates"] if choice.name == "certificate"]
    return _chains(seal.timestamp.signing_cert, others, roots, seal.signed_at, {"time_stamping"})


def _chains(
    certificate: Any, others: Sequence[Any], roots: Sequence[Any], at: datetime | None, purposes: set[str]
) -> bool:
    try:
        context = ValidationContext(trust_roots=list(roots), moment=at, allow_fetching=False)
        validator = CertificateValidator(certificate, others, context)
        asyncio.run(validator.async_validate_usage(set(), purposes))  # type: ignore[no-untyped-call]
    except Exception:  # whatever keeps a path from being proven leaves it untrusted
        return False
    return True
