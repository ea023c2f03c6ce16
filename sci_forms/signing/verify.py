"""Checks one PDF: its signatures, who has yet to sign, and PDF/A."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sci_forms.base.findings import Findings, Place
from sci_forms.mapping.blank import reading_pdf
from sci_forms.signing.blocks import role_phrase
from sci_forms.signing.conformance import check_pdfa
from sci_forms.signing.doubts import doubts_about
from sci_forms.signing.integrity import examine
from sci_forms.signing.report import Pending, Verification
from sci_forms.signing.trust import judge


def verify_pdf(data: bytes, path: Path, roots: Sequence[Any], *, must_be_signed: bool) -> Verification:
    """With `must_be_signed`, a file without a signature gets a finding: an error if there are roots."""
    place, findings = Place(str(path)), Findings()
    found = examine(data, place)
    is_signed = bool(found.signatures) or found.has_unreadable
    signatures = []
    for each in found.signatures:
        if not each.is_intact:
            code = "verify.changed-after" if each.signed.matches else "verify.broken"
            findings.add(code, place, name=each.signed.holder)
        signatures.append(
            judge(each.signed, roots, place, findings, is_intact=each.is_intact, block=each.block)
        )
        doubts_about(each, found, data, place, findings)
    pending = [Pending(role=block.role, name=block.name) for block in found.pending]
    if found.has_unreadable:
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
        pending=() if found.has_unreadable else tuple(pending),
        draft=bool(found.record and found.record.draft),
    )
