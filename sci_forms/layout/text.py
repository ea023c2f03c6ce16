"""Text in a box: wrapped, shrunk, and cut at a word where it must continue elsewhere."""

from dataclasses import dataclass
from functools import lru_cache
from math import cos, radians, sin
from typing import NamedTuple

from sci_forms.base.text import letters_of
from sci_forms.layout.marks import BLACK, Colour, Mark, Words
from sci_forms.layout.wrap import (
    BASELINE,
    LEADING,
    Line,
    Metrics,
    Widths,
    breaks_a_word,
    lines_in,
    sizes,
    wrap,
)
from sci_forms.mapping.form import Form
from sci_forms.mapping.spec import Box, Text

PAD_X = 2.0
PAD_Y = 0.75
DIGIT_BOX = 24.0  # a narrower box is for a few digits, and cannot spare its margins
_LEAST_PAD = 0.5
WIDEST = 1.3  # no character is wider at size 1, so a narrower box may hold none


@dataclass(slots=True)
class Room:
    """A box as a place for lines of text."""

    box: Box
    widths: Widths
    bold: bool = False
    align: str = "left"
    valign: str = "top"
    indent: float = 0
    ruled: int = 0
    colour: Colour = BLACK

    @property
    def width(self) -> float:
        return self.box.width - 2 * PAD_X

    def capacity(self, size: float) -> int:
        if self.width < size * WIDEST:
            return 0
        if self.ruled:
            return self.ruled if lines_in(self.box.height / self.ruled - 2 * PAD_Y, size) else 0
        return lines_in(self.box.height - 2 * PAD_Y, size)

    def wrap(self, text: str, size: float, indent: float = 0) -> list[Line]:
        return wrap(text, self.widths, size, self.width, self.indent + indent)

    def fit(self, text: str, largest: float, smallest: float) -> tuple[float, list[Line]] | None:
        """The largest size at which all of the text fits, keeping words whole if any size can."""
        with_broken_word = None
        for size in sizes(largest, smallest):
            if (capacity := self.capacity(size)) and len(lines := self.wrap(text, size)) <= capacity:
                if len(lines) == 1 or not breaks_a_word(lines):
                    return size, lines
                with_broken_word = size, lines
        return with_broken_word

    def cut(self, text: str, size: float, reserve: float) -> tuple[list[Line], str]:
        """The lines that fit with `reserve` points left free at the end of the last, and the rest."""
        capacity = self.capacity(size)
        if not capacity:
            return [], text
        every = self.wrap(text, size)
        lines = every[:capacity]
        rest_at = every[capacity].start if len(every) > capacity else len(text)
        if len(lines) == capacity:
            indent, kept, start = lines[-1]
            while kept and indent + self.widths.of(kept) * size > self.width - reserve:
                kept = kept.rpartition(" ")[0].rstrip()
                rest_at = start + len(kept)
            lines[-1] = Line(indent, kept, start)
        return lines, text[rest_at:].strip()

    def baseline(self, number: int, size: float, count: int) -> float:
        if self.ruled:
            return (
                self.box.y + (number + 1) * self.box.height / self.ruled - PAD_Y - size * (LEADING - BASELINE)
            )
        spare = self.box.height - 2 * PAD_Y - count * size * LEADING
        above = (
            spare if self.valign == "bottom" else spare / 2 if self.valign == "middle" else min(spare / 2, 1)
        )
        return self.box.y + PAD_Y + above + size * (number * LEADING + BASELINE)

    def marks(self, lines: list[Line], size: float, count: int = 0) -> list[Mark]:
        """The lines placed as the first of `count`."""
        marks: list[Mark] = []
        for number, (indent, text, _) in enumerate(lines):
            if text:
                x = self.box.x + PAD_X + indent
                if self.align != "left":
                    spare = self.width - indent - self.widths.of(text) * size
                    x += spare / 2 if self.align == "center" else spare
                y = self.baseline(number, size, count or len(lines))
                marks.append(Words(x, y, size, text, self.bold, self.colour))
        return marks


class OneLine(NamedTuple):
    """Where a block's text stands if it is one line at full size, as most texts are."""

    room: Room
    size: float
    start: float
    end: float
    baseline: float

    def words(self, text: str) -> Words | None:
        """None if the text needs more than that."""
        room, size, start, end, baseline = self
        if "\n" in text or start + (width := room.widths.of(text) * size) > end:
            return None
        if room.align != "left":
            spare = room.width - room.indent - width
            start += spare / 2 if room.align == "center" else spare
        return Words(start, baseline, size, text, room.bold)


def one_line(room: Room, size: float) -> OneLine | None:
    """None if the box is too small for any line of that size."""
    if not room.capacity(size):
        return None
    start, end = room.box.x + PAD_X + room.indent, room.box.right - PAD_X
    return OneLine(room, size, start, end, room.baseline(0, size, 1))


def room_for(block: Text, box: Box, metrics: Metrics) -> Room:
    return Room(
        box, metrics.face(block.bold), block.bold, block.align, block.valign, block.indent, block.lines
    )


@lru_cache(maxsize=64)
def single_lines(form: Form, metrics: Metrics) -> dict[int, OneLine]:
    """Measured once for all the form's instances. The key is a block's `id`, since its hash is slow."""
    lines = {}
    for block in form.mapping.blocks:
        if isinstance(block, Text) and block.box and not block.turn and not block.comb:
            size, _ = form.mapping.sizes_of(block)
            if line := one_line(room_for(block, block.box, metrics), size):
                lines[id(block)] = line
    return lines


def tick(box: Box, widths: Widths) -> Words:
    size = min(box.height * 1.05, box.width * 1.3, 12)
    x = box.x + (box.width - widths["X"] * size) / 2
    return Words(x, box.y + (box.height + 0.66 * size) / 2, size, "X", bold=True)


def comb(
    text: str, box: Box, cells: int, widths: Widths, size: float, align: str = "left"
) -> list[Mark] | None:
    """One letter in each cell, without separators if need be; None if there are too many."""
    letters = letters_of(text)
    if len(letters) > cells and all(letter[0].isalnum() or letter in " -" for letter in letters):
        letters = [letter for letter in letters if letter not in " -"] or letters
    if len(letters) > cells or "\n" in text:
        return None
    cell, spare = box.width / cells, cells - len(letters)
    size = min(size, box.height / LEADING, cell / (max(map(widths.of, letters)) or WIDEST))
    baseline = box.y + (box.height - size * LEADING) / 2 + size * BASELINE
    first = spare if align == "right" else spare // 2 if align == "center" else 0
    return [
        Words(box.x + (index + 0.5) * cell - widths.of(letter) * size / 2, baseline, size, letter)
        for index, letter in enumerate(letters, first)
    ]


def squeezed(text: str, room: Room, largest: float, smallest: float) -> list[Mark] | None:
    """A digit or two in the middle of a box too narrow for the usual margins; None if they do not fit."""
    box, width = room.box, room.widths.of(text)
    for size in sizes(largest, smallest) if "\n" not in text and not room.indent else ():
        if width * size <= box.width - 2 * _LEAST_PAD and lines_in(box.height - 2 * PAD_Y, size):
            x = box.x + (box.width - width * size) / 2
            return [Words(x, room.baseline(0, size, 1), size, text, room.bold, room.colour)]
    return None


def laid_flat(box: Box, angle: int) -> Box:
    """The box in which to set text level, so that `turned` brings it into this one."""
    return box.inset((box.width - box.height) / 2, (box.height - box.width) / 2) if angle % 180 else box


def turned(mark: Mark, box: Box, angle: int) -> Mark:
    """Words turned anticlockwise about the middle of their box."""
    if not angle or not isinstance(mark, Words):
        return mark
    x, y = box.x + box.width / 2, box.y + box.height / 2
    across, down, c, s = mark.x - x, mark.baseline - y, cos(radians(angle)), sin(radians(angle))
    return mark._replace(x=x + across * c + down * s, baseline=y - across * s + down * c, angle=angle)
