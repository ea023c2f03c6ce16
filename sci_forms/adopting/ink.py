"""What a page shows: its visible words, its pictures, and an image of the page with neither."""

import ctypes
import math
import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium
from PIL import Image, ImageChops

from sci_forms.adopting.boxes import area, around, between
from sci_forms.mapping.spec import Box

_PIXELS_PER_POINT = 3.0
_MOST_PIXELS = 9e6
_SQUARES = "☐□❑❒❏❐▢◻◽⬜▯○◯❍"
_SYMBOL_FONT = re.compile(rb"dings|dingbat|symbol", re.IGNORECASE)
# A leader, a date's mask, empty brackets, or a word up to its colon.
_PIECES = re.compile(
    r"(?P<leader>[|_][|_/:.,-]*[|_]|_$|[.…·]*(?:…|[.·]{4})[.…·]*|-{4,})"
    r"|(?:(?![.·]{4}|-{4}|[|_]_|_$)[^…:])+:?|:"
)


class Word(NamedTuple):
    text: str
    box: Box  # from the top of its capitals to the foot of its descenders
    size: float
    kind: str = "word"  # or `leader`, or `square`
    turn: int = 0  # quarter turns, anticlockwise


class Ink(NamedTuple):
    words: list[Word]
    pictures: list[Box]
    rounds: list[Box]  # circles, and boxes with round corners
    drawing: Image.Image  # in grey
    scale: float  # its pixels to a point
    is_picture: bool  # a scan, but for the few words that a scanner may stamp on it


class _Glyph(NamedTuple):
    text: str
    box: Box
    outline: Box
    size: float
    turn: int
    symbol: bool


def read_ink(data: bytes, sizes: dict[int, tuple[float, float]]) -> Iterator[Ink]:
    with closing(pypdfium2.PdfDocument(data)) as document:
        for number, size in sizes.items():
            with closing(document[number - 1]) as page:
                yield _read(page, size)


def text_turns(data: bytes, sizes: dict[int, tuple[float, float]]) -> dict[int, int]:
    """The quarter turns by which most of each page's text is off the upright."""
    turns = {}
    with closing(pypdfium2.PdfDocument(data)) as document:
        for number, size in sizes.items():
            with closing(document[number - 1]) as page:
                found = [g.turn for g in _glyphs(page, _Display(page, size)) if g.text.isalnum()]
            most = max(range(4), key=found.count)
            turns[number] = most if found.count(most) > 0.8 * len(found) else 0
    return turns


class _Display:
    """From the page's own space to points from the top left as displayed."""

    def __init__(self, page: Any, size: tuple[float, float]) -> None:
        self.left, self.bottom, self.right, self.top = page.get_bbox()
        self.rotation = page.get_rotation()
        self.unit = size[0] / page.get_width()

    def point(self, x: float, y: float) -> tuple[float, float]:
        left, right, top, bottom = x - self.left, self.right - x, self.top - y, y - self.bottom
        x, y = ((left, top), (bottom, left), (right, bottom), (top, right))[self.rotation // 90]
        return x * self.unit, y * self.unit

    def box(self, left: float, bottom: float, right: float, top: float) -> Box:
        (x0, y0), (x1, y1) = self.point(left, bottom), self.point(right, top)
        return between(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def _read(page: Any, size: tuple[float, float]) -> Ink:
    display = _Display(page, size)
    scale = min(_PIXELS_PER_POINT, math.sqrt(_MOST_PIXELS / (size[0] * size[1])))

    def render() -> Image.Image:
        with closing(page.render(scale * display.unit, grayscale=True, draw_annots=False)) as bitmap:
            image: Image.Image = bitmap.to_pil().convert("L")
        return image

    glyphs = list(_glyphs(page, display))
    whole = render()
    items = list(page.get_objects())
    _hide(item for item in items if item.type == pdfium.FPDF_PAGEOBJ_TEXT)
    lettering = ImageChops.difference(whole, render())
    words = [word for word in _words(glyphs, lettering, scale) if _shows(word, lettering, scale)]
    paths = [item for item in items if item.type == pdfium.FPDF_PAGEOBJ_PATH]
    images = [(display.box(*_bounds(item)), item) for item in items if item.type == pdfium.FPDF_PAGEOBJ_IMAGE]
    # Slivers are rules and specks may be tick boxes. With nothing else drawn, a large picture is the form.
    largest = size[0] * size[1] * (2 if len(paths) > 8 else 0.6)
    pictures = [
        (box, item) for box, item in images if min(box[2:]) > 4 and max(box[2:]) > 18 and area(box) < largest
    ]
    curves = [(item, _curves(item)) for item in paths]
    _hide(
        [*(item for _, item in pictures), *(item for item, count in curves if count > 12)]
    )  # seals, watermarks
    rounds = [display.box(*_bounds(item)) for item, count in curves if 4 <= count <= 12]
    is_picture = len(words) < 6 and sum(area(box) for box, _ in images) > 0.6 * size[0] * size[1]
    return Ink(words, [box for box, _ in pictures], rounds, render(), scale, is_picture)


def _hide(items: Iterable[Any]) -> None:
    for item in items:
        pdfium.FPDFPageObj_SetIsActive(item, False)


def _curves(path: Any) -> int:
    segments = (
        pdfium.FPDFPath_GetPathSegment(path, i) for i in range(min(pdfium.FPDFPath_CountSegments(path), 200))
    )
    return (
        sum(pdfium.FPDFPathSegment_GetType(segment) == pdfium.FPDF_SEGMENT_BEZIERTO for segment in segments)
        // 3
    )


def _bounds(item: Any) -> tuple[float, float, float, float]:
    bounds: tuple[float, float, float, float] = item.get_bounds()
    while (item := item.container) is not None:
        bounds = item.get_matrix().on_rect(*bounds)
    return bounds


def _glyphs(page: Any, display: _Display) -> Iterator[_Glyph]:
    matrix, x, y = pdfium.FS_MATRIX(), ctypes.c_double(), ctypes.c_double()
    font = ctypes.create_string_buffer(128)
    with closing(page.get_textpage()) as text:
        for index in range(text.count_chars()):
            if pdfium.FPDFText_IsGenerated(text, index):
                continue
            code = pdfium.FPDFText_GetUnicode(text, index)
            character = chr(code) if code < 0xD800 or 0xE000 <= code < 0x110000 else "\ufffd"
            if pdfium.FPDFText_IsHyphen(text, index):
                character = "-"
            pdfium.FPDFText_GetMatrix(text, index, matrix)
            pdfium.FPDFText_GetCharOrigin(text, index, x, y)
            pdfium.FPDFText_GetFontInfo(text, index, font, len(font), None)
            outline = display.box(*text.get_charbox(index))
            box = display.box(*text.get_charbox(index, loose=True))
            size = (
                abs(pdfium.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d) * display.unit
            )
            if not outline.height / 2 < size < 4 * max(box.width, box.height):  # a font with its own scale
                size = max(box.height, 1)
            quarters = (math.degrees(math.atan2(matrix.b, matrix.a)) - display.rotation) / 90
            if abs(quarters - round(quarters)) > 0.1:
                continue  # a watermark
            turn = round(quarters) % 4
            if not turn:
                box = box._replace(y=display.point(x.value, y.value)[1] - 0.76 * size, height=0.98 * size)
            yield _Glyph(character, box, outline, size, turn, bool(_SYMBOL_FONT.search(font.value)))


def _words(glyphs: list[_Glyph], lettering: Image.Image, scale: float) -> Iterator[Word]:
    run: list[_Glyph] = []
    for glyph in glyphs:
        square = _is_square(glyph, lettering, scale)
        blank = glyph.text.isspace()
        if run and (square or blank or not _follows(run[-1], glyph)):
            yield from _pieces(run)
            run = []
        if square:
            yield Word("☐", glyph.outline, glyph.size, "square")
        elif not blank:
            run.append(glyph)
    yield from _pieces(run)


def _follows(before: _Glyph, after: _Glyph) -> bool:
    a, b, size = before.box, after.box, max(before.size, after.size)
    if before.turn != after.turn:
        return False
    if after.turn % 2:
        return abs(a.x - b.x) < size / 2 and max(a.y - b.bottom, b.y - a.bottom) < size / 6
    return abs(a.bottom - b.bottom) < size / 2 and b.x > a.x - size / 4 and b.x - a.right < size / 6


def _pieces(run: list[_Glyph]) -> Iterator[Word]:
    for piece in _PIECES.finditer("".join(glyph.text for glyph in run)):
        glyphs = run[piece.start() : piece.end()]
        box, size = around(glyph.box for glyph in glyphs), max(glyph.size for glyph in glyphs)
        yield Word(piece[0], box, size, "leader" if piece["leader"] else "word", glyphs[0].turn)


def _is_square(glyph: _Glyph, lettering: Image.Image, scale: float) -> bool:
    """Symbol fonts give their tick boxes arbitrary codes, so those are known by their hollow shape."""
    box = glyph.outline
    if min(box.width, box.height) < 3.5:
        return False
    if glyph.text in _SQUARES:
        return True
    if not (glyph.symbol or "\ue000" <= glyph.text <= "\uf8ff") or not 0.75 < box.width / box.height < 1.33:
        return False
    return _strongest(lettering, box.inset(box.width * 0.3, box.height * 0.3), scale) < 40


def _shows(word: Word, lettering: Image.Image, scale: float) -> bool:
    """False for text that is white on white, covered, cropped away, or a scan's hidden layer."""
    return _strongest(lettering, word.box.inset(0, -1), scale) > 40


def _strongest(image: Image.Image, box: Box, scale: float) -> int:
    left, top = int(box.x * scale), int(box.y * scale)
    right, bottom = min(int(box.right * scale), image.width), min(int(box.bottom * scale), image.height)
    counts = image.crop(
        (max(left, 0), max(top, 0), max(right, left, 0) + 1, max(bottom, top, 0) + 1)
    ).histogram()
    return max(value for value, count in enumerate(counts) if count)
