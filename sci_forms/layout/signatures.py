"""Signature blocks: each signer's name, with room for ink, a scanned signature or a digital stamp."""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from sci_forms.layout.marks import GREY, Mark, Picture, Rule, SignatureSpot
from sci_forms.layout.text import PAD_Y, Room
from sci_forms.layout.wrap import LEADING, Widths
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Content, Signatory
from sci_forms.selection.paths import paths_in

_INK_HEIGHT = 20.0
_GENEROUS_INK = 26.0  # where the block can be made as tall as it should be
_SMALLEST_INK = (64.0, 16.0)  # less is no room to sign
_NARROWEST_CELL = 90.0


class Signed(NamedTuple):
    marks: list[Mark]
    spots: list[SignatureSpot]
    fits: bool  # false if a caption had to be left out

    @property
    def has_room(self) -> bool:
        width, height = _SMALLEST_INK
        return self.fits and all(spot.box.width >= width and spot.box.height >= height for spot in self.spots)


def name_lines(signature: spec.Signature, blocks: Sequence[tuple[spec.Block, Content]]) -> list[int]:
    """The places of the text blocks that print its signers' names or positions, as "Nombre: ____" does."""
    starts = tuple(f"{path}." for path in paths_in(*signature.value))
    return [
        index
        for index, (block, _) in enumerate(blocks)
        if isinstance(block, spec.Text)
        and block.value
        and all(path.startswith(starts) for path in paths_in(*block.value))
    ]


def height_for(signers: Sequence[Signatory], width: float, widths: Widths, size: float) -> float:
    """Of a block in which each has good room to sign."""

    def with_rows_of(across: int) -> float:
        room = Room(Box(0, 0, width / across, 0), widths)
        lines = max(len(room.wrap(_name_apart(signer.caption), size)) for signer in signers)
        return ceil(len(signers) / across) * (_GENEROUS_INK + lines * size * LEADING + 2 * PAD_Y)

    return min(map(with_rows_of, range(1, max(int(width / _NARROWEST_CELL), 1) + 1)))


def place_signers(
    signers: tuple[Signatory, ...], role: str, box: Box, widths: Widths, size: float, min_size: float
) -> Signed:
    """In as few rows as give each room to sign; failing that, in one."""
    in_one_row = _in_rows_of(len(signers), signers, role, box, widths, size, min_size)
    if len(signers) == 1 or in_one_row.has_room:
        return in_one_row
    most = min(len(signers) - 1, int(box.width / _SMALLEST_INK[0]))
    evenly = dict.fromkeys(ceil(len(signers) / ceil(len(signers) / count)) for count in range(most, 0, -1))
    others = (_in_rows_of(across, signers, role, box, widths, size, min_size) for across in evenly)
    return next((signed for signed in others if signed.has_room), in_one_row)


def _in_rows_of(
    across: int,
    signers: tuple[Signatory, ...],
    role: str,
    box: Box,
    widths: Widths,
    size: float,
    min_size: float,
) -> Signed:
    marks: list[Mark] = []
    spots = []
    fits = True
    width, height = box.width / across, box.height / ceil(len(signers) / across)
    for index, signer in enumerate(signers):
        row, column = divmod(index, across)
        cell = Box(box.x + column * width, box.y + row * height, width, height)
        caption, ink = _caption(signer.caption, cell, widths, size, min_size, len(signers) > 1)
        fits &= caption is not None
        marks += caption or []
        if len(signers) > 1 and caption and ink.height < cell.height:
            marks.append(Rule(ink.x + 6, ink.bottom, ink.right - 6, ink.bottom, 0.4, GREY))
        if signer.image:
            inside = ink.inset(min(1, ink.width / 4), min(1, ink.height / 4))
            marks.append(Picture(inside, signer.image, is_signature=True))
        spots.append(SignatureSpot(role, signer.name, ink))
    return Signed(marks, spots, fits)


def _name_apart(caption: str) -> str:
    name, _, rest = caption.partition("\n")
    return "\n".join(filter(None, (name, rest.replace("\n", " · "))))


def _caption(
    text: str, cell: Box, widths: Widths, size: float, min_size: float, is_shared: bool
) -> tuple[list[Mark] | None, Box]:
    """Under the ink where the cell is tall enough, else beside it."""
    if not text:
        return [], cell
    wordings = (_name_apart(text) if is_shared else text, " · ".join(text.splitlines()))
    for ink in (_GENEROUS_INK, _INK_HEIGHT, _SMALLEST_INK[1] + 1) if is_shared else (_INK_HEIGHT,):
        under = cell._replace(y=cell.y + ink, height=cell.height - ink)
        below = Room(under, widths, align="center", valign="bottom")
        for wording in wordings:
            if fitted := below.fit(wording, size, min_size):
                height = cell.height - len(fitted[1]) * fitted[0] * LEADING - 2
                return below.marks(fitted[1], fitted[0]), cell._replace(height=height)
    for part in (0.5, 0.62, 0.75):
        beside = Room(cell._replace(width=cell.width * part), widths, valign="middle")
        for wording in wordings:
            if fitted := beside.fit(wording, size, min_size):
                used = max(widths.of(line.text) for line in fitted[1]) * fitted[0] + 6
                return beside.marks(fitted[1], fitted[0]), cell._replace(
                    x=cell.x + used, width=cell.width - used
                )
    return None, cell
