"""Signature blocks: each signer's name, with room for ink, a scanned signature or a digital stamp."""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from sci_forms.layout.marks import GREY, Mark, Picture, Rule, SignatureSpot
from sci_forms.layout.text import PAD_Y, Room
from sci_forms.layout.wrap import LEADING, Line, Widths
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Content, Signatory
from sci_forms.selection.paths import paths_in

_INK_HEIGHT = 20.0
_GENEROUS_INK = 26.0  # where the block can be made as tall as it should be
_SMALLEST_INK = (80.0, 16.0)  # less is no room to sign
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
    caption: list[Mark] | None
    spots = []
    fits = True
    width, height = box.width / across, box.height / ceil(len(signers) / across)
    is_shared = len(signers) > 1
    texts = [_name_apart(signer.caption) if is_shared else signer.caption for signer in signers]
    below = _below(texts, Box(0, 0, width, height), widths, size, min_size)
    for index, signer in enumerate(signers):
        row, column = divmod(index, across)
        cell = Box(box.x + column * width, box.y + row * height, width, height)
        if below:
            caption, ink = below.placed(index, cell, widths)
        else:
            caption, ink = _beside(texts[index], cell, widths, size, min_size)
        fits &= caption is not None
        marks += caption or []
        if is_shared and below:
            marks.append(Rule(ink.x + 6, ink.bottom, ink.right - 6, ink.bottom, 0.4, GREY))
        if signer.image:
            inside = ink.inset(min(1, ink.width / 4), min(1, ink.height / 4))
            marks.append(Picture(inside, signer.image, is_signature=True))
        spots.append(SignatureSpot(role, signer.name, ink))
    return Signed(marks, spots, fits)


def _name_apart(caption: str) -> str:
    name, _, rest = caption.partition("\n")
    return "\n".join(filter(None, (name, rest.replace("\n", " · "))))


class _Below(NamedTuple):
    """Captions under the ink, all in one size and from one level."""

    size: float
    captions: list[list[Line]]

    def placed(self, index: int, cell: Box, widths: Widths) -> tuple[list[Mark], Box]:
        count = max(map(len, self.captions))
        marks = Room(cell, widths, align="center", valign="bottom").marks(
            self.captions[index], self.size, count
        )
        return marks, cell._replace(height=cell.height - count * self.size * LEADING - 2)


def _below(texts: list[str], cell: Box, widths: Widths, size: float, min_size: float) -> _Below | None:
    """None unless the cell is tall enough. Several signers share less width, so they get more height."""
    inks = (_GENEROUS_INK, _INK_HEIGHT, _SMALLEST_INK[1] + 1) if len(texts) > 1 else (_INK_HEIGHT,)
    for ink in inks if any(texts) else ():
        room = Room(cell._replace(height=cell.height - ink), widths)
        for wordings in (texts, [text.replace("\n", " · ") for text in texts]):
            fitted = [found for wording in wordings if (found := room.fit(wording, size, min_size))]
            if len(fitted) == len(wordings):
                smallest = min(size for size, _ in fitted)
                alike = (
                    lines if size == smallest else room.wrap(wording, smallest)
                    for wording, (size, lines) in zip(wordings, fitted, strict=True)
                )
                return _Below(smallest, list(alike))
    return None


def _beside(
    text: str, cell: Box, widths: Widths, size: float, min_size: float
) -> tuple[list[Mark] | None, Box]:
    if not text:
        return [], cell
    wordings = (text, text.replace("\n", " · "))
    for part in (0.5, 0.62, 0.75):
        beside = Room(cell._replace(width=cell.width * part), widths, valign="middle")
        for wording in wordings:
            if fitted := beside.fit(wording, size, min_size):
                used = max(widths.of(line.text) for line in fitted[1]) * fitted[0] + 6
                return beside.marks(fitted[1], fitted[0]), cell._replace(
                    x=cell.x + used, width=cell.width - used
                )
    return None, cell
