"""Writes a book of pages as PDF/A-2b, with each blank, picture and font embedded once."""

import hashlib
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pypdf.generic import ByteStringObject, IndirectObject, TextStringObject

from sci_forms.base import clock, limits
from sci_forms.base.findings import failure
from sci_forms.layout.marks import Page, Picture
from sci_forms.mapping.spec import Box
from sci_forms.model.values import Attachment
from sci_forms.writing import metadata
from sci_forms.writing.content import WATERMARK_STATE, Typesetter, content, placed
from sci_forms.writing.fonts import Fonts
from sci_forms.writing.objects import CATALOG, INFORMATION, PAGE_TREE, Body, reference, stream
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

    body = Body(shared.objects)
    objects = {name: reference(shared.backgrounds[key]) for key, name in names.items()}
    objects |= {images.names[key]: body.add(image) for key, (image, _) in images.objects.items()}
    resources: dict[str, Any] = {"Font": shared.fonts, "XObject": objects}
    if any(page.watermark for page in book.pages):
        resources["ExtGState"] = {WATERMARK_STATE: {"Type": "ExtGState", "ca": 0.13}}
    pages = _add_pages(body, book.pages, streams, body.add(resources))
    body.update(CATALOG, {"OutputIntents": shared.output_intents} | _outline(body, book, pages))
    packet = _describe(body, book)
    data = body.as_file(_identifier(packet, streams))
    if len(data) > limits.WRITTEN_PDF_BYTES:
        raise failure("file.output-too-large", limit=limits.WRITTEN_PDF_BYTES // 2**20)
    return data


def _add_pages(body: Body, pages: list[Page], streams: list[Any], resources: IndirectObject) -> list[Any]:
    common = {"Type": "Page", "Parent": reference(PAGE_TREE), "Resources": resources}
    kids = [
        body.add(common | {"MediaBox": [0, 0, *page.size], "Contents": body.add(contents)})
        for page, contents in zip(pages, streams, strict=True)
    ]
    for page, kid in zip(pages, kids, strict=True):
        if page.links:
            links = [body.add(_link(box, page.size[1], kids[target])) for box, target in page.links]
            body.update(kid.idnum, {"Annots": links})
    body.update(PAGE_TREE, {"Type": "Pages", "Count": len(kids), "Kids": kids})
    body.update(CATALOG, {"Type": "Catalog", "Pages": reference(PAGE_TREE)})
    return kids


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


def _outline(body: Body, book: Book, pages: list[Any]) -> dict[str, Any]:
    if not book.bookmarks:
        return {}
    root = body.next_number
    count = len(book.bookmarks)

    def item(number: int) -> IndirectObject:
        return reference(root + number)

    body.add({"Type": "Outlines", "First": item(1), "Last": item(count), "Count": count})
    for number, (title, page) in enumerate(book.bookmarks, 1):
        neighbours = {
            key: item(other)
            for key, other in (("Prev", number - 1), ("Next", number + 1))
            if 0 < other <= count
        }
        body.add(
            {"Title": _text(metadata.one_line(title)), "Parent": item(0), "Dest": [pages[page], "Fit"]}
            | neighbours,
        )
    return {"Outlines": item(0)} | ({"PageMode": "UseOutlines"} if count > 1 else {})


def _text(text: str) -> ByteStringObject:
    """A text string, written in hexadecimal, which pypdf does many times faster than escaping it."""
    return ByteStringObject(text.encode() if text.isascii() else f"\ufeff{text}".encode("utf-16-be"))


def _describe(body: Body, book: Book) -> bytes:
    """Adds the document information and the XMP packet, and returns the packet."""
    made = clock.now()
    title = metadata.one_line(book.title)
    date = _text(f"D:{made:%Y%m%d%H%M%S}+00'00'")
    packet = metadata.xmp(title, book.language, made)
    information = {
        "Producer": TextStringObject(metadata.PRODUCER),
        "Title": _text(title),
        "CreationDate": date,
        "ModDate": date,
        metadata.SIGN_OFF_KEY: _text(metadata.sign_off(book.pages, book.kind, book.draft)),
    }
    described = {
        "Metadata": body.add(stream(packet, False, Type="Metadata", Subtype="XML")),
        "Lang": TextStringObject(book.language),
        "ViewerPreferences": {"DisplayDocTitle": True},
    }
    body.update(INFORMATION, information)
    body.update(CATALOG, described)
    return packet


def _identifier(packet: bytes, streams: list[Any]) -> ByteStringObject:
    digest = hashlib.sha256(packet)
    for contents in streams:
        digest.update(contents.get_data())
    return ByteStringObject(digest.digest()[:16])
