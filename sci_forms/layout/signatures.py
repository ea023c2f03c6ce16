"""Signature blocks: each signer's name, with room for ink, a scanned signature or a digital stamp."""

from typing import NamedTuple

from sci_forms.layout.marks import Mark, Picture, SignatureSpot
from sci_forms.layout.text import Room
from sci_forms.layout.wrap import LEADING, Widths
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Signatory

_INK_HEIGHT = 20.0


class Signed(NamedTuple):
    marks: list[Mark]
    spots: list[SignatureSpot]
    fits: bool  # false if a caption had to be left out


def place_signers(
    signers: tuple[Signatory, ...], role: str, box: Box, widths: Widths, size: float, min_size: float
) -> Signed:
    marks: list[Mark] = []
    spots = []
    fits = True
    share = box.width / len(signers)
    for index, signer in enumerate(signers):
        cell = Box(box.x + index * share, box.y, share, box.height)
        caption, ink = _caption(signer.caption, cell, widths, size, min_size)
        fits &= caption is not None
        marks += caption or []
        if signer.image:
            marks.append(
                Picture(
                    ink.inset(min(1, ink.width / 4), min(1, ink.height / 4)), signer.image, is_signature=True
                )
            )
        spots.append(SignatureSpot(role, signer.name, ink))
    return Signed(marks, spots, fits)


def _caption(
    text: str, cell: Box, widths: Widths, size: float, min_size: float
) -> tuple[list[Mark] | None, Box]:
    """Under the ink where the cell is tall enough, else beside it."""
    if not text:
        return [], cell
    one_line = " · ".join(text.splitlines())
    for wording in (text, one_line):
        below = Room(
            cell._replace(y=cell.y + _INK_HEIGHT, height=cell.height - _INK_HEIGHT),
            widths,
            align="center",
            valign="bottom",
        )
        if fitted := below.fit(wording, size, min_size):
            height = cell.height - len(fitted[1]) * fitted[0] * LEADING - 2
            return below.marks(fitted[1], fitted[0]), cell._replace(height=height)
    for part in (0.5, 0.62, 0.75):
        beside = Room(cell._replace(width=cell.width * part), widths, valign="middle")
        for wording in (text, one_line):
            if fitted := beside.fit(wording, size, min_size):
                used = max(widths.of(line.text) for line in fitted[1]) * fitted[0] + 6
                return beside.marks(fitted[1], fitted[0]), cell._replace(
                    x=cell.x + used, width=cell.width - used
                )
    return None, cell
