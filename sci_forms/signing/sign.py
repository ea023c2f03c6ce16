"""Adds one signature to a PDF, as an update that leaves all earlier bytes as they are."""

import io
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.base.messages import say
from sci_forms.mapping.blank import reading_pdf
from sci_forms.signing import blocks
from sci_forms.signing.certificates import name_in
from sci_forms.signing.integrity import examine
from sci_forms.signing.keys import load_signer
from sci_forms.signing.record import Block, Record
from sci_forms.signing.stamp import stamp_for
from sci_forms.signing.timestamps import Timestamper


@dataclass(frozen=True, kw_only=True)
class Request:
    role: str
    key: Path
    certificate: Path | None
    password: str | None
    signer: str | None
    timestamp_url: str | None


class _Update(IncrementalPdfFileWriter):
    """An update that leaves the file's PDF/A claim true."""

    def ensure_output_version(self, version: Any) -> None:
        """For an elliptic-curve key pyHanko would declare PDF 2.0, which PDF/A-2 rules out."""

    def register_extension(self, ext: Any) -> None:
        if ext.base_version != "/2.0":
            super().register_extension(ext)

    def _update_meta(self) -> None:
        """pyHanko would name one producer in the XMP and another in the document information."""


def sign_pdf(data: bytes, place: Place, request: Request, findings: Findings) -> tuple[bytes, Record]:
    """All that can be wrong with the document is found before the key's password is needed."""
    before = examine(data, place)
    if not before.is_intact:
        raise failure("sign.already-changed", place)
    record = before.record
    if record is None:
        with reading_pdf(data, place):
            raise failure("sign.not-ours", place)
    signed = {seal.field: seal.holder for seal in before.seals}
    candidates = blocks.blocks_for(record, request.role, signed, place)
    timestamper = None if request.timestamp_url is None else Timestamper(request.timestamp_url)
    signer = load_signer(request.key, request.certificate, request.password)
    holder = name_in(signer.signing_cert.subject)  # type: ignore[union-attr]
    block = blocks.choose(candidates, holder, request.signer, signed, place)
    blocks.check_name(block, holder, place, findings)
    if block.box is None:
        findings.add("sign.no-block", place)
    if record.kind == "pai" and block.role == "approved" and "prepared-1" not in signed:
        findings.add("sign.not-prepared", place)

    description = signers.PdfSignatureMetadata(
        field_name=block.field,
        md_algorithm="sha256",
        subfilter=fields.SigSeedSubFilter.PADES,
        name=holder,
        reason=say(f"print.{block.role}", record.language) + f" {holder}",
    )
    stamp = stamp_for(data, record, block, holder)
    try:
        writer = _Update(io.BytesIO(data))
        if not signed:
            _add_fields(writer, record)
        pdf_signer = signers.PdfSigner(description, signer, timestamper=timestamper, stamp_style=stamp)
        result: bytes = pdf_signer.sign_pdf(writer, existing_fields_only=True).getvalue()
    except SciFormsError:
        raise
    except Exception as error:  # pyHanko's failures share no base class
        raise failure("sign.failed", place) from error
    if not examine(result, place).is_intact:
        raise failure("sign.failed", place)
    return result, record


def _add_fields(writer: Any, record: Record) -> None:
    """Everyone's field now, since one that is added later counts as a change to the page."""
    for block in record.blocks:
        label = f"{say(f'print.{block.role}', record.language)} {block.name}".strip()
        fields.append_signature_field(
            writer,
            fields.SigFieldSpec(
                block.field, on_page=block.page - 1, box=_corners(block, record), readable_field_name=label
            ),
        )


def _corners(block: Block, record: Record) -> Any:
    box, height = block.box, record.heights[block.page - 1]
    return box and (box.x, height - box.bottom, box.right, height - box.y)
