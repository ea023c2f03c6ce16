"""Signed PDFs in an archive: which document each is a copy of, and whether it still says the same."""

from collections.abc import Sequence
from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2
from PIL import ImageChops

from sci_forms.archiving.contents import Paper
from sci_forms.archiving.folder import same_but_for_time
from sci_forms.base.findings import Findings, Place
from sci_forms.base.messages import say
from sci_forms.signing.blocks import role_phrase
from sci_forms.signing.integrity import examine
from sci_forms.signing.report import moment_text

_SCALE = 0.75
_NOISE = 48  # of 255: what another computer's fonts and picture library may change in a thumbnail


class SignedCopy(NamedTuple):
    paper: Paper | None
    is_current: bool
    is_outdated: bool
    is_intact: bool
    pages: int
    remarks: list[str]  # for the index
    pending: list[tuple[str, str]]  # each one's role and name

    def report(self, place: Place, findings: Findings, is_latest: bool) -> None:
        if not self.is_intact:
            findings.add("archive.signed-broken", place)
        elif self.is_outdated:
            findings.add("archive.signed-outdated", place)
        for role, name in self.pending if is_latest else ():
            findings.add("verify.pending", place, name=name or "—", role=role_phrase(role))


def signed_copy(data: bytes, place: Place, papers: Sequence[Paper], language: str) -> SignedCopy:
    found = record, seals, _ = examine(data, place)
    namesakes = [paper for paper in papers if record and paper.title == record.title]
    same = next((paper for paper in namesakes if found.is_intact and _says_the_same(data, paper)), None)
    paper = same or (namesakes[0] if len(namesakes) == 1 else None)
    # A plan whose incident was renamed, or whose period is gone, has no namesake left.
    is_outdated = same is None and (bool(namesakes) or (record is not None and record.kind == "pai"))
    blocks = {block.field: block for block in record.blocks} if record else {}
    remarks = []
    for seal in seals:
        block = blocks.pop(seal.field, None)
        by = say(f"print.{block.role}" if block else "archive.signed-by", language)
        remarks.append(f"{by} {seal.holder}" + (f", {moment_text(seal.signed_at)}" if seal.signed_at else ""))
    pending = [(block.role, block.name) for block in blocks.values() if block.box and found.is_intact]
    remarks += [say("archive.lacks", language, name=name or "—") for _, name in pending]
    if not found.is_intact:
        remarks.append(say("archive.broken", language))
    elif is_outdated:
        remarks.append(say("archive.outdated", language))
    pages = len(record.heights) if record else 0
    return SignedCopy(paper, same is not None, is_outdated, found.is_intact, pages, remarks, pending)


def _says_the_same(signed: bytes, paper: Paper) -> bool:
    """By words and looks where the bytes differ, as they may if another computer wrote them."""
    if same_but_for_time(signed[: len(paper.pdf)], paper.pdf):
        return True
    with closing(pypdfium2.PdfDocument(signed)) as one, closing(pypdfium2.PdfDocument(paper.pdf)) as other:
        return len(one) == len(other) and all(map(_same_page, one, other))


def _same_page(*pages: Any) -> bool:
    words = [page.get_textpage().get_text_range().split() for page in pages]
    if words[0] != words[1] or pages[0].get_size() != pages[1].get_size():
        return False
    one, other = (p.render(scale=_SCALE, draw_annots=False).to_pil().convert("RGB").reduce(2) for p in pages)
    return not ImageChops.difference(one, other).point(lambda shade: 255 * (shade > _NOISE)).getbbox()
