"""What a digital signature looks like in its block: who and when, in the project's embedded font."""

import io
from contextlib import closing
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import pypdfium2
from pyhanko.pdf_utils.content import AppearanceContent
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.stamp.base import BaseStampStyle

from sci_forms.base.findings import NOWHERE
from sci_forms.base.messages import say
from sci_forms.layout.marks import NAVY, WHITE, Frame, Mark, Page, Picture
from sci_forms.layout.text import Room
from sci_forms.mapping.spec import Box
from sci_forms.model.values import Attachment
from sci_forms.signing.record import Block, Record
from sci_forms.signing.report import moment_text
from sci_forms.writing.document import Book, write_pdf
from sci_forms.writing.fonts import load_fonts

_LARGEST, _SMALL, _SMALLEST = 8.5, 5.5, 3.0
_SCAN_SHARE = 0.42


@dataclass(frozen=True)
class StampStyle(BaseStampStyle):
    """Has pyHanko show a one-page PDF as the signature."""

    pdf: bytes = b""

    def create_stamp(self, writer: Any, box: Any, text_params: Any) -> Any:
        return _Stamp(writer, box, self.pdf)


class _Stamp(AppearanceContent):
    def __init__(self, writer: Any, box: Any, pdf: bytes) -> None:
        super().__init__(writer=writer, box=box)
        self.resources.xobject["/Stamp"] = writer.import_page_as_xobject(PdfFileReader(io.BytesIO(pdf)))

    def render(self) -> bytes:
        return b"/Stamp Do"


def stamp_for(data: bytes, record: Record, block: Block, name: str) -> StampStyle:
    if block.box is None:
        return StampStyle()
    whole = area = Box(0, 0, block.box.width, block.box.height)
    marks: list[Mark] = []
    if scan := _scan_in(data, block.page, block.box, record.heights[block.page - 1]):
        # The scan fills the middle of the block, so it is shown again, smaller, beside the words.
        covered, picture = scan
        share = min(whole.width * _SCAN_SHARE, covered.width + 4)
        marks += [
            Frame(covered.inset(-1, -0.5), None, WHITE),
            Picture(whole._replace(width=share).inset(min(3, share / 4), 0.5), picture),
        ]
        area = whole._replace(x=share, width=whole.width - share)
    marks += _words(area, name, record.language)
    page = Page((whole.width, whole.height), marks=marks)
    return StampStyle(pdf=write_pdf(Book("", record.language, [page]), load_fonts()))


def _words(area: Box, name: str, language: str) -> list[Mark]:
    by, when = say("sign.stamp", language), moment_text(datetime.now().astimezone())
    room = Room(area, load_fonts().metrics.bold, bold=True, align="center", valign="middle", colour=NAVY)
    unbroken = [
        (
            min(
                _LARGEST, (room.width - 0.1) / max(map(room.widths.of, lines)), area.height / len(lines) / 1.3
            ),
            lines,
        )
        for lines in ((by, name, when), (f"{by} {name}", when), (f"{by} {name} · {when}",))
    ]
    size, lines = max(unbroken, key=lambda choice: choice[0])
    if size >= _SMALL:
        return room.marks(room.wrap("\n".join(lines), size), size)
    if fitted := room.fit(f"{by} {name} · {when}", _LARGEST, _SMALLEST):
        return room.marks(fitted[1], fitted[0])
    return room.marks(room.cut(name, _SMALLEST, 0)[0], _SMALLEST)


def _scan_in(data: bytes, page_number: int, box: Box, height: float) -> tuple[Box, Attachment] | None:
    """A picture that lies in the box: its place there, and itself."""
    with closing(pypdfium2.PdfDocument(data)) as document:
        page = document[page_number - 1]
        for image in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE], max_depth=1):
            left, bottom, right, top = image.get_bounds()
            place = Box(left - box.x, height - top - box.y, right - left, top - bottom)
            if min(place.x, place.y, box.width - place.right, box.height - place.bottom) > -1:
                buffer = io.BytesIO()
                image.get_bitmap().to_pil().convert("RGB").save(buffer, "PNG")
                return place, Attachment(name="", data=buffer.getvalue(), place=NOWHERE)
    return None
