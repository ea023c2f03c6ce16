"""Adds one signature to a PDF, as an update that leaves all earlier bytes as they are."""

import asyncio
import io
from typing import Any

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.base.messages import say
from sci_forms.mapping.blank import reading_pdf
from sci_forms.signing import blocks
from sci_forms.signing.certificates import name_in
from sci_forms.signing.conformance import LONGEST_STRING
from sci_forms.signing.integrity import Examined, examine
from sci_forms.signing.keys import Credentials, load_signer
from sci_forms.signing.record import Block, Record
from sci_forms.signing.stamp import stamp_for
from sci_forms.signing.timestamps import timestamper_for

_GROWTH = 1.05  # a timestamp server's next answer may be a little longer than its trial one


class _Update(IncrementalPdfFileWriter):
    """An update that leaves the file's PDF/A claim true."""

    def ensure_output_version(self, version: Any) -> None:
        """For an elliptic-curve key pyHanko would declare PDF 2.0, which PDF/A-2 rules out."""

    def register_extension(self, ext: Any) -> None:
        if ext.base_version != "/2.0":
            super().register_extension(ext)

    def _update_meta(self) -> None:
        """pyHanko would name one producer in the XMP and another in the document information."""


if not hasattr(IncrementalPdfFileWriter, "_update_meta"):
    raise ImportError("this release of pyHanko would rewrite a signed file's metadata; install 0.38")


def sign_pdf(
    data: bytes, place: Place, role: str, asked: str | None, credentials: Credentials, findings: Findings
) -> tuple[bytes, Record]:
    """All that can be wrong with the document is found before the key's password is needed."""
    before = examine(data, place)
    record, signed = _signable(before, data, place), _taken(before)
    candidates = blocks.blocks_for(record, role, signed, place)
    timestamper = timestamper_for(credentials.timestamp_url)
    signer = load_signer(credentials)
    holder = name_in(signer.signing_cert.subject)  # type: ignore[union-attr]
    block = blocks.choose(candidates, holder, asked, signed, place)
    blocks.check_name(block, holder, place, findings)
    if block.box is None:
        findings.add("sign.no-block", place)
    awaits_preparer = any(each.role == "prepared" and each.field not in signed for each in record.blocks)
    if record.has_cover and block.role == "approved" and awaits_preparer:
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
        writer = _Update(io.BytesIO(data), strict=False)  # as lenient as the examination was
        # Everyone's field with the first signature, since strict viewers take a later one for a change.
        _add_fields(writer, [block] if before.signatures else record.blocks, record)
        room = _room_for(signer, timestamper)
        pdf_signer = signers.PdfSigner(description, signer, timestamper=timestamper, stamp_style=stamp)
        output = pdf_signer.sign_pdf(writer, existing_fields_only=True, bytes_reserved=2 * room)  # as hex
    except SciFormsError:
        raise
    except Exception as error:  # pyHanko's failures share no base class
        raise failure("sign.failed", place) from error
    result: bytes = output.getvalue()
    if not examine(result, place).is_intact:
        raise failure("sign.failed", place)
    if room > LONGEST_STRING:
        findings.add("sign.too-large-for-pdfa", place, limit=LONGEST_STRING)
    return result, record


def _signable(found: Examined, data: bytes, place: Place) -> Record:
    if not found.is_intact:
        raise failure("sign.already-changed", place)
    if found.record is None:
        with reading_pdf(data, place):
            raise failure("sign.not-ours", place)
    for signature in found.signatures:
        if signature.forbids_more:
            raise failure("sign.closed", place, name=signature.signed.holder)
    return found.record


def _taken(found: Examined) -> dict[str, str]:
    """Who holds each block. A stranger's stamp that merely lies in one does not shut its owner out."""
    return {
        each.block.field: each.signed.holder
        for each in found.signatures
        if each.block
        and (each.name == each.block.field or not blocks.is_anothers(each.block, each.signed.holder))
    }


def _room_for(signer: signers.SimpleSigner, timestamper: Any) -> int:
    """Bytes for the signature. pyHanko would add half to spare, even where that alone breaks PDF/A."""
    trial = signer.async_sign(bytes(32), "sha256", dry_run=True, use_pades=True, timestamper=timestamper)
    size = len(asyncio.run(trial).dump())
    generous = size + size // 2
    return min(generous, LONGEST_STRING) if size * _GROWTH <= LONGEST_STRING else generous


def _add_fields(writer: Any, wanted: list[Block], record: Record) -> None:
    present = {name for name, *_ in fields.enumerate_sig_fields(writer)}
    for block in (block for block in wanted if block.field not in present):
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
