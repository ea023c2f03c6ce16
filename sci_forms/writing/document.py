"""Writes a book of pages as PDF/A-2b, with each blank, picture and font embedded once."""

import hashlib
import io
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pypdf import PdfWriter
from pypdf.generic import ByteStringObject, IndirectObject, TextStringObject

from sci_forms.base import clock
from sci_forms.layout.marks import Page, Picture
from sci_forms.mapping.spec import Box
from sci_forms.model.values import Attachment
from sci_forms.writing import metadata
from sci_forms.writing.content import WATERMARK_STATE, Typesetter, content, placed
from sci_forms.writing.fonts import Fonts
from sci_forms.writing.objects import add, pdf, stream
from sci_forms.writing.stock import PageOfFile, stock


class Bookmark(NamedTuple):
    title: str
    page: int  # from 0


@dataclass
class Book:
    title: str
    language: str
    pages: list[Page] = field(default_factory=list)
    bookmarks: list[Bookmark] = field(default_factory=list)
    kind: str = "form"  # or `pai`
    draft: bool = False


class _Images:
    """Each picture once, fine enough for the largest box that shows it."""

    def __init__(self, pages: list[Page]) -> None:
        rooms: dict[tuple[Attachment, bool], tuple[float, float]] = {}
        for mark in (mark for page in pages for mark in page.marks if type(mark) is Picture):
            width, height = rooms.get(mark[1:], (0, 0))
            rooms[mark[1:]] = max(width, mark.box.width), max(height, mark.box.height)
        self.names = {key: f"I{index}" for index, key in enumerate(rooms)}
        self.objects = {}
        if rooms:
            from sci_forms.writing.pictures import image_object

            self.objects = {key: image_object(key[0], room, trim=key[1]) for key, room in rooms.items()}

    def place(self, mark: Picture) -> tuple[str, Box]:
        return self.names[mark[1:]], mark.box.fitting(*self.objects[mark[1:]][1])


def write_pdf(book: Book, fonts: Fonts) -> bytes:
    images = _Images(book.pages)
    typesetter = Typesetter(fonts)
    names: dict[PageOfFile, str] = {}
    streams = []
    for page in book.pages:
        underlay = ""
        if background := page.background:
            name = names.setdefault(background[:2], f"P{len(names)}")
            underlay = (
                placed(name, background.box, page.size[1], background.size)
                if background.box
                else f"/{name} Do"
            )
        streams.append(stream(content(page, underlay, typesetter, images.place)))
    shared = stock(tuple(names), tuple(typesetter.subsets().items()))

    writer = PdfWriter()
    writer.pdf_header = "%PDF-1.7"
    writer._objects += shared.objects
    objects = {name: IndirectObject(shared.backgrounds[key], 0, writer) for key, name in names.items()}
    objects |= {images.names[key]: add(writer, image) for key, (image, _) in images.objects.items()}
    resources: dict[str, Any] = {"Font": shared.fonts, "XObject": objects}
    if any(page.watermark for page in book.pages):
        resources["ExtGState"] = {WATERMARK_STATE: {"Type": "ExtGState", "ca": 0.13}}
    references = _add_pages(writer, book.pages, streams, add(writer, resources))
    writer.root_object.update(
        pdf({"OutputIntents": shared.output_intents} | _outline(writer, book, references))
    )
    _describe(writer, book, streams)
    buffer = io.BytesIO()
    writer.write_stream(buffer)
    return buffer.getvalue()


def _add_pages(
    writer: PdfWriter, pages: list[Page], streams: list[Any], resources: IndirectObject
) -> list[Any]:
    # `add_page` would copy each page and search the page tree for its place.
    tree = writer.root_object.raw_get("/Pages")
    common = {"Type": "Page", "Parent": tree, "Resources": resources}
    references: list[Any] = [
        add(writer, common | {"MediaBox": [0, 0, *page.size], "Contents": add(writer, contents)})
        for page, contents in zip(pages, streams, strict=True)
    ]
    for page, reference in zip(pages, references, strict=True):
        if page.links:
            links = [add(writer, _link(box, page.size[1], references[target])) for box, target in page.links]
            reference.get_object().update(pdf({"Annots": links}))
    tree.get_object().update(pdf({"Kids": references, "Count": len(references)}))
    return references


def _link(box: Box, height: float, target: IndirectObject) -> dict[str, Any]:
    rectangle = [box.x, height - box.bottom, box.right, height - box.y]
    return {
        "Type": "Annot",
        "Subtype": "Link",
        "F": 4,
        "Rect": rectangle,
        "Border": [0, 0, 0],
        "Dest": [target, "Fit"],
    }


def _outline(writer: PdfWriter, book: Book, pages: list[Any]) -> dict[str, Any]:
    if not book.bookmarks:
        return {}
    root = len(writer._objects) + 1
    count = len(book.bookmarks)

    def item(number: int) -> IndirectObject:
        return IndirectObject(root + number, 0, writer)

    add(writer, {"Type": "Outlines", "First": item(1), "Last": item(count), "Count": count})
    for number, (title, page) in enumerate(book.bookmarks, 1):
        neighbours = {
            key: item(other)
            for key, other in (("Prev", number - 1), ("Next", number + 1))
            if 0 < other <= count
        }
        add(
            writer,
            {"Title": _text(metadata.one_line(title)), "Parent": item(0), "Dest": [pages[page], "Fit"]}
            | neighbours,
        )
    return {"Outlines": item(0)} | ({"PageMode": "UseOutlines"} if count > 1 else {})


def _text(text: str) -> ByteStringObject:
    """A text string, written in hexadecimal, which pypdf does many times faster than escaping it."""
    return ByteStringObject(text.encode() if text.isascii() else f"\ufeff{text}".encode("utf-16-be"))


def _describe(writer: PdfWriter, book: Book, streams: list[Any]) -> None:
    made = clock.now()
    title = metadata.one_line(book.title)
    date = _text(f"D:{made:%Y%m%d%H%M%S}+00'00'")
    packet = metadata.xmp(title, book.language, made)
    information: Any = writer._info
    information.update(
        pdf(
            {
                "Title": _text(title),
                "Producer": TextStringObject(metadata.PRODUCER),
                "CreationDate": date,
                "ModDate": date,
                metadata.SIGN_OFF_KEY: _text(metadata.sign_off(book.pages, book.kind, book.draft)),
            }
        )
    )
    described = {
        "Metadata": add(writer, stream(packet, False, Type="Metadata", Subtype="XML")),
        "Lang": TextStringObject(book.language),
        "ViewerPreferences": {"DisplayDocTitle": True},
    }
    writer.root_object.update(pdf(described))
    digest = hashlib.sha256(packet)
    for contents in streams:
        digest.update(contents.get_data())
    writer._file_identifiers = pdf([ByteStringObject(digest.digest()[:16])] * 2)
