"""A page's letters, each with its place on the page as displayed."""

import ctypes
import math
import re
from collections.abc import Iterator
from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import between
from sci_forms.mapping.spec import Box

Size = tuple[float, float]

_SYMBOL_FONT = re.compile(rb"dings|dingbat|symbol", re.IGNORECASE)
_BOLD_FONT = re.compile(rb"bold|black|heavy", re.IGNORECASE)
_SURROGATES = range(0xD800, 0xE000)
_LAST_CHARACTER = 0x10FFFF
_FONT_NAME_BYTES = 128


class Glyph(NamedTuple):
    text: str
    box: Box  # as high as its line, whatever the letter
    outline: Box
    size: float
    turn: int  # quarter turns, anticlockwise
    is_symbol: bool
    is_bold: bool


class Display:
    """From the page's own space to points from the top left as displayed."""

    def __init__(self, page: Any, size: Size) -> None:
        self.left, self.bottom, self.right, self.top = page.get_bbox()
        self.rotation = page.get_rotation()
        self.unit = size[0] / page.get_width()

    def point(self, x: float, y: float) -> tuple[float, float]:
        left, right, top, bottom = x - self.left, self.right - x, self.top - y, y - self.bottom
        x, y = {0: (left, top), 90: (bottom, left), 180: (right, bottom), 270: (top, right)}[self.rotation]
        return x * self.unit, y * self.unit

    def box(self, left: float, bottom: float, right: float, top: float) -> Box:
        (x0, y0), (x1, y1) = self.point(left, bottom), self.point(right, top)
        return between(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def glyphs_of(page: Any, display: Display) -> Iterator[Glyph]:
    """In the order in which the PDF sets them."""
    with closing(page.get_textpage()) as text:
        for index in range(text.count_chars()):
            turn = None if pdfium.FPDFText_IsGenerated(text, index) else turn_of(text, index, display)
            if turn is not None:
                yield _glyph(text, index, turn, display)


def turn_of(text: Any, index: int, display: Display) -> int | None:
    """A letter's quarter turns; None for one that slants."""
    matrix = _matrix(text, index)
    quarters: float = (math.degrees(math.atan2(matrix.b, matrix.a)) - display.rotation) / 90
    return None if abs(quarters - round(quarters)) > th.SLANT else round(quarters) % 4


def _glyph(text: Any, index: int, turn: int, display: Display) -> Glyph:
    outline = display.box(*text.get_charbox(index))
    box = display.box(*text.get_charbox(index, loose=True))
    matrix = _matrix(text, index)
    size = abs(pdfium.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d) * display.unit
    has_own_scale = not outline.height / 2 < size < 4 * max(box.width, box.height)
    if has_own_scale:
        size = max(box.height, 1)
    if not turn:
        # Fonts declare very different heights, so the box is measured from the baseline.
        x, y = ctypes.c_double(), ctypes.c_double()
        pdfium.FPDFText_GetCharOrigin(text, index, x, y)
        baseline = display.point(x.value, y.value)[1]
        box = box._replace(y=baseline - th.CAPITAL_EM * size, height=th.LETTER_EM * size)
    font = ctypes.create_string_buffer(_FONT_NAME_BYTES)
    pdfium.FPDFText_GetFontInfo(text, index, font, len(font), None)
    is_symbol, is_bold = bool(_SYMBOL_FONT.search(font.value)), bool(_BOLD_FONT.search(font.value))
    return Glyph(_character(text, index), box, outline, size, turn, is_symbol, is_bold)


def _character(text: Any, index: int) -> str:
    if pdfium.FPDFText_IsHyphen(text, index):
        return "-"
    code = pdfium.FPDFText_GetUnicode(text, index)
    return "\ufffd" if code in _SURROGATES or code > _LAST_CHARACTER else chr(code)


def _matrix(text: Any, index: int) -> Any:
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text, index, matrix)
    return matrix
