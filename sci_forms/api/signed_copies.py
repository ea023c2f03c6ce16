"""The signed files beside an incident: who signed each, and whether it is still the plan. Private."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from sci_forms.api.pages import PDFIUM, PageInfo, pages_of
from sci_forms.base.files import is_signed, read_pdf
from sci_forms.base.findings import Finding, Findings, Place, SciFormsError
from sci_forms.signing.doubts import doubts_about
from sci_forms.signing.integrity import examine
from sci_forms.signing.record import Block, read_record


class Signer(NamedTuple):
    """Someone who has signed, or a block that waits for someone."""

    role: str  # empty for a signature that belongs to no block
    number: int  # among the blocks of its role, from 1
    name: str
    has_signed: bool = False
    signed_at: datetime | None = None


@dataclass(frozen=True)
class SignedCopy:
    path: Path
    pdf: bytes = field(repr=False)
    pages: tuple[PageInfo, ...]  # none if it was changed after it was signed
    has_cover: bool  # a plan or the final report, as against a single form
    signers: tuple[Signer, ...]
    doubts: tuple[Finding, ...]

    @property
    def is_intact(self) -> bool:
        return bool(self.pages)

    @property
    def names(self) -> list[str]:
        return [signer.name for signer in self.signers if signer.has_signed]

    def shows(self, pages: Sequence[PageInfo]) -> bool:
        return [page.content for page in self.pages] == [page.content for page in pages]


def signed_copies(paths: Iterable[Path]) -> list[SignedCopy]:
    """Those of the files that are signed, without any that another one continues with more signatures."""
    copies: dict[bytes, SignedCopy] = {}
    for path in filter(is_signed, paths):
        with PDFIUM, suppress(SciFormsError):  # it is gone, or still being copied here
            copy = _read(path)
            copies.setdefault(copy.pdf, copy)
    sound = [copy.pdf for copy in copies.values() if copy.is_intact]
    return [
        copy
        for pdf, copy in copies.items()
        if not any(pdf != each and each.startswith(pdf) for each in sound)
    ]


def signers_awaited(unsigned: bytes) -> tuple[Signer, ...]:
    record = read_record(unsigned, Place())
    return tuple(_awaited(block, record.blocks) for block in record.blocks) if record else ()


def _read(path: Path) -> SignedCopy:
    pdf, place, doubts = read_pdf(path), Place(str(path)), Findings()
    found = examine(pdf, place)
    blocks = found.record.blocks if found.record else []
    signers = []
    for signature in found.signatures:
        seat = _awaited(signature.block, blocks) if signature.block else Signer("", 0, "")
        signed = signature.signed
        signers.append(seat._replace(name=signed.holder, has_signed=True, signed_at=signed.signed_at))
    taken = [signature.block for signature in found.signatures]
    signers += [_awaited(block, blocks) for block in blocks if block not in taken]
    pages: tuple[PageInfo, ...] = ()
    if found.is_intact and found.signatures:
        # Anyone may put a file here. One that cannot be gone through counts as damaged, whatever it raises.
        with suppress(Exception):
            for signature in found.signatures:
                doubts_about(signature, found, pdf, place, doubts)
            pages = pages_of(pdf)
    has_cover = bool(found.record and found.record.has_cover)
    return SignedCopy(path, pdf, pages, has_cover, tuple(signers), tuple(doubts))


def _awaited(block: Block, blocks: list[Block]) -> Signer:
    of_its_role = [each for each in blocks if each.role == block.role]
    return Signer(block.role, of_its_role.index(block) + 1, block.name)
