"""Whether a signer's certificate leads to a trusted root. Nothing is fetched, revocation lists included."""

import asyncio
from collections.abc import Sequence
from datetime import UTC, datetime
from enum import Enum, auto
from typing import Any

from pyhanko_certvalidator import CertificateValidator, ValidationContext
from pyhanko_certvalidator.errors import ExpiredError, NotYetValidError

from sci_forms.base.findings import Findings, Place
from sci_forms.signing.attestation import Attestation
from sci_forms.signing.certificates import name_in
from sci_forms.signing.keys import SIGNING_USES
from sci_forms.signing.record import Block
from sci_forms.signing.report import Signature


class _Chain(Enum):
    VALID = auto()
    EXPIRED = auto()
    NOT_YET_VALID = auto()
    NO_ROOT = auto()


def judge(
    signed: Attestation,
    roots: Sequence[Any],
    place: Place,
    findings: Findings,
    *,
    is_intact: bool,
    block: Block | None = None,
) -> Signature:
    """The signature as `verify` reports it. Each reason for distrust goes to `findings`."""
    is_time_proven = bool(roots) and _is_time_proven(signed, roots)
    return Signature(
        signer=signed.holder,
        role=block.role if block else None,
        printed_name=block.name if block else None,
        signed_at=signed.signed_at,
        timestamped=signed.timestamp is not None,
        timestamp_trusted=is_time_proven if roots and signed.timestamp else None,
        intact=is_intact,
        trusted=_is_trusted(signed, roots, is_time_proven, place, findings) if roots else None,
        issuer=name_in(signed.certificate.issuer),
        certificate_sha256=signed.certificate.sha256.hex(),
    )


def _is_time_proven(signed: Attestation, roots: Sequence[Any]) -> bool:
    if signed.timestamp is None:
        return False
    at, certificate, issuers = signed.timestamp
    return _chain(certificate, issuers, roots, at, {"time_stamping"}) is _Chain.VALID


def _is_trusted(
    signed: Attestation, roots: Sequence[Any], is_time_proven: bool, place: Place, findings: Findings
) -> bool:
    """Judged at the time of signing, since every certificate expires long before the archive does."""
    certificate, name, now = signed.certificate, signed.holder, datetime.now(UTC)
    # Anyone can run a timestamp server, so one without a trusted root does not get to choose the time.
    at = (signed.signed_at if is_time_proven else signed.own_time) or now
    chain, uses = _chain(certificate, signed.issuers, roots, at, set()), certificate.key_usage_value
    if chain is _Chain.NO_ROOT:
        findings.add("verify.untrusted", place, name=name, issuer=name_in(certificate.issuer))
        return False
    if uses is not None and not SIGNING_USES & uses.native and certificate not in roots:
        findings.add("verify.not-for-signing", place, name=name)
        return False
    if signed.timestamp and not is_time_proven:
        findings.add("verify.timestamp-untrusted", place, name=name)
    if chain is not _Chain.VALID:
        code = "verify.expired" if chain is _Chain.EXPIRED else "verify.not-yet-valid"
        findings.add(code, place, name=name, date=f"{at:%d/%m/%Y}")
        return False
    if not is_time_proven and certificate.not_valid_after < now:
        findings.add("verify.expired-since", place, name=name)
    return True


def _chain(
    certificate: Any, issuers: Sequence[Any], roots: Sequence[Any], at: datetime, purposes: set[str]
) -> _Chain:
    try:
        context = ValidationContext(trust_roots=list(roots), moment=at, allow_fetching=False)
        validator = CertificateValidator(certificate, issuers, context)
        asyncio.run(validator.async_validate_usage(set(), purposes))  # type: ignore[no-untyped-call]
    except ExpiredError:
        return _Chain.EXPIRED
    except NotYetValidError:
        return _Chain.NOT_YET_VALID
    except Exception:  # whatever keeps a path from being proven leaves it untrusted
        return _Chain.NO_ROOT
    return _Chain.VALID
