"""Writes a book of pages as PDF/A-2b, with each blank, picture and font embedded once."""

import hashlib
from dataclasses import dataclass, field

from pypdf.generic import StreamObject

from sci_forms.base import clock, limits
from sci_forms.base.findings import failure
from sci_forms.layout.marks import Page, Picture
from sci_forms.mapping.spec import Box
from sci_forms.model.values import Attachment
from sci_forms.writing import metadata
from sci_forms.writing.content import Typesetter, content, placed
from sci_forms.writing.fonts import Fonts
from sci_forms.writing.objects import stream
from sci_forms.writing.skeleton import Bookmark, Description, Leaf, Structure, skeleton
from sci_forms.writing.stock import PageOfFile

__all__ = ["Book", "Bookmark", "write_pdf"]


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
        for mark in [mark for page in pages for mark in page.marks if type(mark) is Picture]:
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
    structure = Structure(
        leaves=tuple(Leaf(page.size, tuple(page.links)) for page in book.pages),
        backgrounds=tuple(names.items()),
        subsets=tuple(typesetter.subsets().items()),
        pictures=tuple(images.names.values()),
        has_watermark=any(page.watermark for page in book.pages),
    )
    sign_off = metadata.sign_off(book.pages, book.kind, book.draft)
    shared = skeleton(
        structure, Description(book.title, book.language, clock.now(), sign_off, tuple(book.bookmarks))
    )

    body = shared.body.copy()
    for reserved, contents in zip(shared.contents, streams, strict=True):
        body.put(reserved, contents)
    for reserved, (image, _) in zip(shared.pictures, images.objects.values(), strict=True):
        body.put(reserved, image)
    data = body.as_file(_identifier(shared.xmp, streams))
    if len(data) > limits.WRITTEN_PDF_BYTES:
        raise failure("file.output-too-large", limit=limits.WRITTEN_PDF_BYTES // 2**20)
    return data


def _identifier(xmp: bytes, streams: list[StreamObject]) -> bytes:
    digest = hashlib.sha256(xmp)
    for contents in streams:
        digest.update(contents.get_data())
    return digest.digest()[:16]
