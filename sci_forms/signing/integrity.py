"""A PDF's signatures, and whether anything but further signatures came after each."""

import io
import re
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from asn1crypto import parser
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import diff_analysis as diff
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext
from pypdf import PdfReader

from sci_forms.base.findings import Place
from sci_forms.signing.certificates import name_in
from sci_forms.signing.record import Record, read_record
from sci_forms.writing.metadata import SIGN_OFF_KEY

# pyHanko's default also lets form fields be filled in, which would change what a signed page says.
_ONLY_SIGNATURES = diff.StandardDiffPolicy(
    global_rules=diff.DEFAULT_DIFF_POLICY.global_rules,
    form_rule=diff.FormUpdatingRule([diff.SigFieldCreationRule(), diff.SigFieldModificationRule()]),  # type: ignore[no-untyped-call]
)


@dataclass
class Seal:
    """A signature as it is found in the file."""

    field: str
    embedded: Any  # pyHanko's view of it
    end: int  # how many of the file's bytes it signs
    matches: bool  # the signed bytes are those that the key signed
    changed_after: bool
    signed_at: datetime | None
    timestamp: Any  # pyHanko's status of a sound timestamp, or None

    @property
    def holder(self) -> str:
        return name_in(self.embedded.signer_cert.subject)

    @property
    def is_intact(self) -> bool:
        return self.matches and not self.changed_after


class Examined(NamedTuple):
    record: Record | None
    seals: list[Seal]
    has_unreadable: bool  # a signature that is too damaged to say more about

    @property
    def is_intact(self) -> bool:
        return not self.has_unreadable and all(seal.is_intact for seal in self.seals)


def examine(data: bytes, place: Place) -> Examined:
    # Damage can hide a signature from the parser, and the file must not then pass for an unsigned one.
    expected = len({found[1] for found in re.finditer(rb"/ByteRange\s*\[([\d\s]*)", data)})
    seals, has_unreadable = [], False
    try:
        reader = _reader(data)
        for embedded in reader.embedded_regular_signatures:
            seals.append(_seal(embedded, data))
        # Neither a timestamp of the whole document nor Adobe's licence to fill it in is a person's signature.
        licences = {"/UR", "/UR3"} & set(reader.root["/Perms"]) if "/Perms" in reader.root else ()
        has_unreadable = len(seals) + len(reader.embedded_timestamp_signatures) + len(licences) < expected
    except Exception:  # a damaged file fails in any layer: PDF, ASN.1 or the mathematics
        has_unreadable = bool(expected) or b"/SigFlags 3" in data
    # Later updates may rewrite the document information, so it is read from what was signed first.
    first = data[: seals[0].end] if seals else data
    record = read_record(first, place)
    for seal in seals if record else ():
        if seal.is_intact and seal.end < len(data):
            seal.changed_after = _shown(data[: seal.end]) != _shown(data)
    return Examined(record, seals, has_unreadable)


def _reader(data: bytes) -> Any:
    # Word's files have two kinds of cross-reference at once, which strict reading refuses.
    reader = PdfFileReader(io.BytesIO(data), strict=b"/XRefStm" not in data)
    if reader.encrypted:
        reader.decrypt("")
    return reader


def _seal(embedded: Any, data: bytes) -> Seal:
    status = validate_pdf_signature(
        embedded,
        ValidationContext(trust_roots=[]),
        diff_policy=_ONLY_SIGNATURES,
        key_usage_settings=KeyUsageConstraints(key_usage=set()),
    )
    stamp = status.timestamp_validity
    is_stamp_sound = stamp is None or (stamp.intact and stamp.valid)
    padding = embedded.pkcs7_content[parser.peek(bytes(embedded.pkcs7_content)) :]
    is_last = embedded.signed_revision == embedded.reader.xrefs.total_revisions - 1
    whole = SignatureCoverageLevel.ENTIRE_FILE if is_last else SignatureCoverageLevel.ENTIRE_REVISION
    is_covered = status.coverage == whole and data.rstrip().endswith(b"%%EOF")
    return Seal(
        field=embedded.field_name,
        embedded=embedded,
        end=int(embedded.byte_range[-2] + embedded.byte_range[-1]),
        matches=status.intact and status.valid and is_stamp_sound and not any(padding),
        changed_after=not (is_covered and status.docmdp_ok),
        signed_at=stamp.timestamp if stamp and is_stamp_sound else status.signer_reported_dt,
        timestamp=stamp if is_stamp_sound else None,
    )


def _shown(data: bytes) -> object:
    """What pyHanko lets an update change, though in these documents nothing may.

    A new signature field can lie over any part of a page, and the title is what a viewer shows first.
    """
    try:
        reader = PdfReader(io.BytesIO(data))
        boxes = [[list(a.get_object()["/Rect"]) for a in page.annotations or ()] for page in reader.pages]
        information: Any = reader.metadata
        visible = [[box for box in page if box[0] != box[2] and box[1] != box[3]] for page in boxes]
        return visible, information.title, information[f"/{SIGN_OFF_KEY}"]
    except Exception:  # unreadable, and so equal to nothing
        return object()
