"""The last resort: a page as a picture, over its text so that it can still be searched."""

from collections.abc import Iterator, Sequence
from math import sqrt
from typing import Any

import pypdfium2.raw as pdfium
from pikepdf import Dictionary
from PIL import ImageChops, ImageDraw

from sci_forms.base.text import clean
from sci_forms.layout.marks import Mark, Words
from sci_forms.mapping.spec import Box
from sci_forms.writing.fonts import load_fonts
from sci_forms.writing.foreign.colours import picture_object
from sci_forms.writing.foreign.sheets import Sheet, numbers, rendered, viewed
from sci_forms.writing.foreign.source import Source

DPI = 300
_MOST_PIXELS = 70_000_000  # A1 at 300 dpi; a larger page gets fewer dots, so that a laptop can hold it
_LOSSLESS_BYTES = 0.25  # for each pixel; a picture that needs more is a photograph, and JPEG suits it


def as_picture(source: Source, sheet: Sheet, erase: Sequence[Box]) -> tuple[Sheet, int]:
    """The new page, and its resolution."""
    width, height = sheet.size
    dpi = min(DPI, int(72 * sqrt(_MOST_PIXELS / (width * height))))
    layers = source.pdf.Root.get("/OCProperties")
    with viewed(sheet, None if layers is None else source.pdf.make_indirect(layers)) as page:
        picture = rendered(page, dpi / 72)
        characters = list(_characters(page.get_textpage(), height))
    for index, (_, box) in enumerate(characters):
        x, y = box.x + box.width / 2, box.y + box.height / 2
        if any(area.x <= x <= area.right and area.y <= y <= area.bottom for area in erase):
            corners = [n * dpi / 72 for n in (box.x, box.y, box.right, box.bottom)]
            ImageDraw.Draw(picture).rectangle(corners, "white")
            characters[index] = " ", box
    red, green, blue = picture.split()
    if not any(ImageChops.difference(red, other).getbbox() for other in (green, blue)):
        picture = red
    image = picture_object(source.pdf, picture, as_jpeg=False)
    if len(image.read_raw_bytes()) > _LOSSLESS_BYTES * picture.width * picture.height:
        image = picture_object(source.pdf, picture, as_jpeg=True)
    drawn = Dictionary(I=image, T=source.typeset(list(_words(characters)), sheet.size))
    content = f"q 3 Tr /T Do Q q {numbers(width, 0, 0, height, 0, 0)} cm /I Do Q".encode()
    return Sheet(sheet.size, content, source.pdf.make_indirect(Dictionary(XObject=drawn))), dpi


def _characters(text: Any, height: float) -> Iterator[tuple[str, Box]]:
    for index in range(text.count_chars()):
        left, bottom, right, top = text.get_charbox(index, loose=True)
        code = pdfium.FPDFText_GetUnicode(text, index)
        character = "-" if code == 2 else chr(min(code, 0xFFFD))  # 2 is a hyphen that ends a line
        yield character, Box(left, height - top, abs(right - left), abs(top - bottom))


def _words(characters: list[tuple[str, Box]]) -> Iterator[Mark]:
    widths = load_fonts().metrics.regular
    run: list[tuple[str, Box]] = []
    for character, box in [*characters, (" ", Box(0, 0, 0, 0))]:
        if not character.isspace():
            run.append((character, box))
            continue
        if word := "".join(c for c in clean("".join(c for c, _ in run)) if c in widths):
            first, span = run[0][1], max(b.right for _, b in run) - min(b.x for _, b in run)
            size = min(max(span / max(widths.of(word), 0.1), 1), max(first.height, 1), 200)
            yield Words(first.x, first.bottom - first.height * 0.2, size, f"{word} ")
        run = []
