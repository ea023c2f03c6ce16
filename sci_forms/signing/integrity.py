"""A PDF's signatures, and whether anything but further signatures came after each."""

import io
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from asn1crypto import parser
from pyhanko.pdf_utils.misc import PdfStrictReadError
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext
from pypdf import PdfReader

from sci_forms.base.findings import Place
from sci_forms.mapping.blank import Widget, displayed, widgets
from sci_forms.signing.attestation import Attestation, attestation_of
from sci_forms.signing.changes import ONLY_SIGNATURES
from sci_forms.signing.crediting import Claim, credit
from sci_forms.signing.record import Block, Record, read_record
from sci_forms.writing.metadata import SIGN_OFF_KEY


@dataclass
class FoundSignature:
    """A signature as it is found in the file. Its stamps and block are known only in our own PDFs."""

    name: str  # of its field
    signed: Attestation
    end: int  # how many of the file's bytes it signs
    changed_after: bool
    forbids_more: bool  # it allows no change at all, not even a further signature
    stamps: list[Widget] = field(default_factory=list)
    block: Block | None = None

    @property
    def is_intact(self) -> bool:
        return self.signed.matches and not self.changed_after


class Examined(NamedTuple):
    record: Record | None
    signatures: list[FoundSignature]
    has_unreadable: bool  # a signature that is too damaged to say more about

    @property
    def is_intact(self) -> bool:
        return not self.has_unreadable and all(signature.is_intact for signature in self.signatures)

    @property
    def pending(self) -> list[Block]:
        blocks = self.record.blocks if self.record else []
        credited = [signature.block for signature in self.signatures]
        return [block for block in blocks if block.box and block not in credited]


def examine(data: bytes, place: Place) -> Examined:
    # Damage can hide a signature from the parser, and the file must not then pass for an unsigned one.
    expected = len({found[1] for found in re.finditer(rb"/ByteRange\s*\[([\d\s]*)", data)})
    signatures, has_unreadable = [], False
    try:
        reader = _reader(data)
        for embedded in reader.embedded_regular_signatures:
            signatures.append(_found(embedded, data))
        # Neither a timestamp of the whole document nor Adobe's licence to fill it in is a person's signature.
        licences = {"/UR", "/UR3"} & set(reader.root["/Perms"]) if "/Perms" in reader.root else ()
        others = len(reader.embedded_timestamp_signatures) + len(licences)
        has_unreadable = len(signatures) + others < expected
    except Exception:  # a damaged file fails in any layer: PDF, ASN.1 or the mathematics
        has_unreadable = bool(expected) or b"/SigFlags 3" in data
    # Later updates may rewrite the document information, so it is read from what was signed first.
    record = read_record(data[: signatures[0].end] if signatures else data, place)
    if record and signatures:
        _place_on_pages(signatures, data, record)
    return Examined(record, signatures, has_unreadable)


def _reader(data: bytes) -> Any:
    # Strict reading refuses Word's two kinds of cross-reference at once, and how Okular numbers new objects.
    try:
        reader = PdfFileReader(io.BytesIO(data), strict=b"/XRefStm" not in data)
    except PdfStrictReadError:
        reader = PdfFileReader(io.BytesIO(data), strict=False)
    if reader.encrypted:
        reader.decrypt("")
    return reader


def _found(embedded: Any, data: bytes) -> FoundSignature:
    status = validate_pdf_signature(
        embedded,
        ValidationContext(trust_roots=[]),
        diff_policy=ONLY_SIGNATURES,
        key_usage_settings=KeyUsageConstraints(key_usage=set()),
    )
    signed = attestation_of(embedded.signed_data, status)
    padding = embedded.pkcs7_content[parser.peek(bytes(embedded.pkcs7_content)) :]
    is_last = embedded.signed_revision == embedded.reader.xrefs.total_revisions - 1
    whole = SignatureCoverageLevel.ENTIRE_FILE if is_last else SignatureCoverageLevel.ENTIRE_REVISION
    is_covered = status.coverage == whole and data.rstrip().endswith(b"%%EOF")
    return FoundSignature(
        name=embedded.field_name,
        signed=signed._replace(matches=signed.matches and not any(padding)),
        end=int(embedded.byte_range[-2] + embedded.byte_range[-1]),
        changed_after=not (is_covered and status.docmdp_ok),
        forbids_more=embedded.docmdp_level == MDPPerm.NO_CHANGES,
    )


def _place_on_pages(signatures: list[FoundSignature], data: bytes, record: Record) -> None:
    """Gives each signature its stamps and its block, and finds what else came to show after it."""
    final = _shown(data)
    for signature in signatures:
        signature.stamps = [w for w in final.widgets if w.name == signature.name] if final else []
        if signature.is_intact and signature.end < len(data):
            # A later signature may bring its own field, as gov.br does. A field that nobody signed may not.
            later = {other.name for other in signatures if other.end > signature.end}
            then = _shown(data[: signature.end])
            signature.changed_after = not (then and final and then.without(later) == final.without(later))
    claims = [Claim(s.name, s.signed.holder, s.stamps) for s in signatures]
    for signature, block in zip(signatures, credit(claims, record.blocks), strict=True):
        signature.block = block


class _Shown(NamedTuple):
    """What pyHanko lets an update change, though in these documents only a signature may.

    A new field can lie over any part of a page, and the title is what a viewer shows first.
    """

    widgets: list[Widget]
    other_annotations: int
    title: object
    record: object

    def without(self, names: Collection[str]) -> "_Shown":
        return self._replace(widgets=[widget for widget in self.widgets if widget.name not in names])


def _shown(data: bytes) -> _Shown | None:
    try:
        reader = PdfReader(io.BytesIO(data))
        boxes = [displayed(p, a.get_object()["/Rect"]) for p in reader.pages for a in p.annotations or ()]
        visible = [w._replace(on_state="") for w in widgets(reader) if w.box.width and w.box.height]
        others = sum(bool(box.width and box.height) for box in boxes) - len(visible)
        information: Any = reader.metadata
        return _Shown(visible, others, information.title, information[f"/{SIGN_OFF_KEY}"])
    except Exception:  # any of the many ways in which pypdf meets damage
        return None
