"""What a page shows: its words, its pictures, and an image of the page with neither."""

import math
from collections.abc import Iterable
from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium
from PIL import Image, ImageChops

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import area
from sci_forms.adopting.see.glyphs import Display, Size, glyphs_of
from sci_forms.adopting.see.words import Lettering, Word, words_of
from sci_forms.mapping.spec import Box

_SEGMENTS_COUNTED = 200  # enough to tell a seal from a circle
_POINTS_IN_A_CURVE = 3


class Ink(NamedTuple):
    size: Size
    words: list[Word]
    pictures: list[Box]
    rounds: list[Box]  # circles, and boxes with round corners
    drawing: Image.Image  # in grey
    scale: float  # its pixels to a point
    is_scan: bool

    def is_shaded(self, x: float, y: float) -> bool:
        return self.grey_at(x, y) < th.SHADED_GREY

    def grey_at(self, x: float, y: float) -> int:
        column = min(max(int(x * self.scale), 0), self.drawing.width - 1)
        row = min(max(int(y * self.scale), 0), self.drawing.height - 1)
        return self.drawing.crop((column, row, column + 1, row + 1)).tobytes()[0]


class _Drawn(NamedTuple):
    item: Any
    box: Box


def read_ink(page: Any, size: Size) -> Ink:
    """`page` is PDFium's. Its objects are switched off one kind after another, so it serves only once."""
    display = Display(page, size)
    scale = min(th.PIXELS_PER_POINT, math.sqrt(th.MOST_PIXELS / (size[0] * size[1])))
    items = list(page.get_objects())
    glyphs = list(glyphs_of(page, display))
    whole = _render(page, scale * display.unit)
    _hide(item for item in items if item.type == pdfium.FPDF_PAGEOBJ_TEXT)
    lettering = ImageChops.difference(whole, _render(page, scale * display.unit))
    words = words_of(glyphs, Lettering(lettering, scale))

    paths = _drawn(items, pdfium.FPDF_PAGEOBJ_PATH, display)
    images = _drawn(items, pdfium.FPDF_PAGEOBJ_IMAGE, display)
    most_of_page = th.PAGE_PICTURE_SHARE * size[0] * size[1]
    is_scan = len(words) < th.FEW_WORDS and sum(area(image.box) for image in images) > most_of_page
    # With nothing else drawn, a large picture is the form itself.
    largest = math.inf if len(paths) > th.FEW_PATHS else most_of_page
    pictures = [image for image in images if _is_picture(image.box, largest) and not is_scan]
    curves = [_curves(path.item) for path in paths]
    rounds = [path.box for path, count in zip(paths, curves, strict=True) if count in th.ROUND_CURVES]
    seals = [path for path, count in zip(paths, curves, strict=True) if count >= th.ROUND_CURVES.stop]
    _hide(drawn.item for drawn in (*pictures, *seals))
    drawing = _render(page, scale * display.unit)
    return Ink(size, words, [picture.box for picture in pictures], rounds, drawing, scale, is_scan)


def _is_picture(box: Box, largest: float) -> bool:
    thinner, longer = sorted((box.width, box.height))
    return thinner > th.THINNEST_PICTURE and longer > th.SMALLEST_PICTURE and area(box) < largest


def _render(page: Any, scale: float) -> Image.Image:
    with closing(page.render(scale, grayscale=True, draw_annots=False)) as bitmap:
        image: Image.Image = bitmap.to_pil().convert("L")
    return image


def _hide(items: Iterable[Any]) -> None:
    for item in items:
        pdfium.FPDFPageObj_SetIsActive(item, False)


def _drawn(items: list[Any], kind: int, display: Display) -> list[_Drawn]:
    return [_Drawn(item, display.box(*_bounds(item))) for item in items if item.type == kind]


def _curves(path: Any) -> int:
    count = min(pdfium.FPDFPath_CountSegments(path), _SEGMENTS_COUNTED)
    kinds = [pdfium.FPDFPathSegment_GetType(pdfium.FPDFPath_GetPathSegment(path, i)) for i in range(count)]
    return kinds.count(pdfium.FPDF_SEGMENT_BEZIERTO) // _POINTS_IN_A_CURVE


def _bounds(item: Any) -> tuple[float, float, float, float]:
    bounds: tuple[float, float, float, float] = item.get_bounds()
    while (item := item.container) is not None:
        bounds = item.get_matrix().on_rect(*bounds)
    return bounds
