"""Checks one PDF: its signatures, who has yet to sign, and PDF/A."""

from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from sci_forms.base.findings import Findings, Place
from sci_forms.mapping.blank import reading_pdf
from sci_forms.signing.blocks import check_name, role_phrase
from sci_forms.signing.certificates import name_in
from sci_forms.signing.conformance import check_pdfa
from sci_forms.signing.integrity import Seal, examine
from sci_forms.signing.record import Block
from sci_forms.signing.report import Pending, Signature, Verification
from sci_forms.signing.trust import is_time_proven, is_trusted


def verify_pdf(data: bytes, path: Path, roots: Sequence[Any], *, must_be_signed: bool) -> Verification:
    """With `must_be_signed`, a file without a signature gets a finding: an error if there are roots."""
    place, findings = Place(str(path)), Findings()
    record, seals, has_unreadable = found = examine(data, place)
    is_signed = bool(seals) or has_unreadable
    blocks = {block.field: block for block in record.blocks} if record else {}
    signatures = [_signature(seal, blocks.pop(seal.field, None), roots, place, findings) for seal in seals]
    pending = [Pending(role=block.role, name=block.name) for block in blocks.values() if block.box]
    if has_unreadable:
        findings.add("verify.unreadable", place)
    elif is_signed:
        for block in pending:
            findings.add("verify.pending", place, name=block.name or "—", role=role_phrase(block.role))
    else:
        with reading_pdf(data, place):
            if must_be_signed:
                findings.add("verify.nothing-to-trust" if roots else "verify.unsigned", place)
    verdict, reason = check_pdfa(data, is_signed)
    if verdict != "pass" and found.is_intact:
        findings.add("verify.not-pdfa" if verdict == "fail" else "verify.pdfa-unknown", place, reason=reason)
    return Verification(
        path=path,
        intact=found.is_intact if is_signed else None,
        trusted=all(s.trusted for s in signatures) if roots and signatures else None,
        pdfa=verdict,
        findings=tuple(findings),
        signatures=tuple(signatures),
        pending=() if has_unreadable else tuple(pending),
        draft=bool(record and record.draft),
    )


def _signature(
    seal: Seal, block: Block | None, roots: Sequence[Any], place: Place, findings: Findings
) -> Signature:
    certificate = seal.embedded.signer_cert
    issuer, trusted = name_in(certificate.issuer), is_trusted(seal, roots) if roots else None
    if not seal.is_intact:
        findings.add("verify.changed-after" if seal.matches else "verify.broken", place, name=seal.holder)
    if trusted is False:
        findings.add("verify.untrusted", place, name=seal.holder, issuer=issuer)
    if trusted and not is_time_proven(seal, roots):
        if seal.timestamp:
            findings.add("verify.timestamp-untrusted", place, name=seal.holder)
        if certificate.not_valid_after < datetime.now(UTC):
            findings.add("verify.expired-since", place, name=seal.holder)
    if block:
        check_name(block, seal.holder, place, findings)
    return Signature(
        signer=seal.holder,
        role=block.role if block else None,
        printed_name=block.name if block else None,
        signed_at=seal.signed_at,
        timestamped=seal.timestamp is not None,
        intact=seal.is_intact,
        trusted=trusted,
        issuer=issuer,
        certificate_sha256=certificate.sha256.hex(),
    )
