"""All of a file but its pages' contents and its pictures.

The files of a batch differ in little else, so a skeleton is built and serialised once, and then copied.
"""

from collections.abc import Sequence
from datetime import datetime
from functools import lru_cache
from typing import Any, NamedTuple

from pypdf.generic import ByteStringObject, IndirectObject, TextStringObject

from sci_forms.mapping.spec import Box
from sci_forms.writing import metadata
from sci_forms.writing.content import WATERMARK_STATE
from sci_forms.writing.fonts import Subset
from sci_forms.writing.objects import CATALOG, INFORMATION, PAGE_TREE, Body, reference, stream
from sci_forms.writing.stock import PageOfFile, stock


class Bookmark(NamedTuple):
    title: str
    page: int  # from 0


class Leaf(NamedTuple):
    """A page without its marks."""

    size: tuple[float, float]
    links: tuple[tuple[Box, int], ...]


class Structure(NamedTuple):
    """A file's pages, and what their contents refer to by name."""

    leaves: tuple[Leaf, ...]
    backgrounds: tuple[tuple[PageOfFile, str], ...]
    subsets: tuple[tuple[str, Subset], ...]
    pictures: tuple[str, ...]
    has_watermark: bool


class Description(NamedTuple):
    """What a file says about itself."""

    title: str
    language: str
    made: datetime
    sign_off: str
    bookmarks: tuple[Bookmark, ...]


class Skeleton(NamedTuple):
    body: Body  # shared, so only a copy of it may be changed
    pages: list[IndirectObject]
    contents: list[IndirectObject]  # reserved for each page's
    pictures: list[IndirectObject]  # reserved for each of the structure's
    xmp: bytes = b""


@lru_cache(maxsize=1)
def skeleton(structure: Structure, description: Description) -> Skeleton:
    bare = _undescribed(structure)
    body = bare.body.copy()
    body.update(CATALOG, _outline(body, description.bookmarks, bare.pages))
    xmp = _describe(body, description)
    body.freeze()
    return bare._replace(body=body, xmp=xmp)


@lru_cache(maxsize=4)
def _undescribed(structure: Structure) -> Skeleton:
    """This much is shared even by forms that each have a title of their own."""
    shared = stock(tuple(page for page, _ in structure.backgrounds), structure.subsets)
    body = Body(shared.objects)
    pictures = {name: body.reserve() for name in structure.pictures}
    backgrounds = {name: reference(shared.backgrounds[page]) for page, name in structure.backgrounds}
    resources: dict[str, Any] = {"Font": shared.fonts, "XObject": backgrounds | pictures}
    if structure.has_watermark:
        resources["ExtGState"] = {WATERMARK_STATE: {"Type": "ExtGState", "ca": 0.13}}
    common = {"Type": "Page", "Parent": reference(PAGE_TREE), "Resources": body.add(resources)}
    pages, contents = [], []
    for leaf in structure.leaves:
        contents.append(body.reserve())
        pages.append(body.add(common | {"MediaBox": [0, 0, *leaf.size], "Contents": contents[-1]}))
    for leaf, page in zip(structure.leaves, pages, strict=True):
        if leaf.links:
            links = [body.add(_link(box, leaf.size[1], pages[target])) for box, target in leaf.links]
            body.update(page.idnum, {"Annots": links})
    body.update(PAGE_TREE, {"Type": "Pages", "Count": len(pages), "Kids": pages})
    body.update(
        CATALOG, {"Type": "Catalog", "Pages": reference(PAGE_TREE), "OutputIntents": shared.output_intents}
    )
    body.freeze()
    return Skeleton(body, pages, contents, list(pictures.values()))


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


def _outline(body: Body, bookmarks: Sequence[Bookmark], pages: Sequence[IndirectObject]) -> dict[str, Any]:
    if not bookmarks:
        return {}
    root = body.next_number
    count = len(bookmarks)

    def item(number: int) -> IndirectObject:
        return reference(root + number)

    body.add({"Type": "Outlines", "First": item(1), "Last": item(count), "Count": count})
    for number, (title, page) in enumerate(bookmarks, 1):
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


def _describe(body: Body, description: Description) -> bytes:
    """Adds the document information and the XMP packet, and returns the packet."""
    title = metadata.one_line(description.title)
    date = _text(f"D:{description.made:%Y%m%d%H%M%S}+00'00'")
    packet = metadata.xmp(title, description.language, description.made)
    information = {
        "Producer": TextStringObject(metadata.PRODUCER),
        "Title": _text(title),
        "CreationDate": date,
        "ModDate": date,
        metadata.SIGN_OFF_KEY: _text(description.sign_off),
    }
    described = {
        "Metadata": body.add(stream(packet, False, Type="Metadata", Subtype="XML")),
        "Lang": TextStringObject(description.language),
        "ViewerPreferences": {"DisplayDocTitle": True},
    }
    body.update(INFORMATION, information)
    body.update(CATALOG, described)
    return packet
