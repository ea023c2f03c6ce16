"""What speaks against a signature that is sound in itself. `verify` and the archive's index say the same."""

from typing import NamedTuple

from sci_forms.base.findings import Findings, Place
from sci_forms.mapping.blank import Widget
from sci_forms.signing.blocks import check_name, is_anothers
from sci_forms.signing.covering import covers_content
from sci_forms.signing.crediting import overlap
from sci_forms.signing.integrity import Examined, FoundSignature

_SLACK = 2  # points by which a stamp may reach past its block, or into another stamp


class Doubts(NamedTuple):
    is_anothers_block: bool
    approves_draft: bool
    covered_pages: list[int]


def doubts_about(
    signature: FoundSignature, found: Examined, data: bytes, place: Place, findings: Findings
) -> Doubts:
    block, name = signature.block, signature.signed.holder
    if block:
        check_name(block, name, place, findings)
    approves_draft = bool(block and block.role == "approved" and found.record and found.record.draft)
    if approves_draft:
        findings.add("verify.draft-approved", place, name=name)
    covered = []
    for stamp in signature.stamps if signature.is_intact else ():
        own = block.box if block and block.page == stamp.page else None
        inner = stamp.box.inset(_SLACK, _SLACK)
        if own and overlap(own, inner) >= inner.width * inner.height - 1 > 0:
            continue
        if _covers_a_stamp(stamp, found) or covers_content(data, stamp, own):
            findings.add("verify.stamp-covers", place, name=name, page=stamp.page)
            covered.append(stamp.page)
        elif not (own and overlap(own, stamp.box)):
            findings.add("verify.stamp-elsewhere", place, name=name, page=stamp.page)
    return Doubts(bool(block and is_anothers(block, name)), approves_draft, covered)


def _covers_a_stamp(stamp: Widget, found: Examined) -> bool:
    others = (other for signature in found.signatures for other in signature.stamps if other is not stamp)
    return any(o.page == stamp.page and overlap(o.box.inset(_SLACK, _SLACK), stamp.box) for o in others)
