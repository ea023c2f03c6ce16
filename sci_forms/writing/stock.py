"""What many files share: blank pages as Form XObjects, font subsets and the colour profile.

Each such set is copied and serialised once per process, which is most of what makes a batch fast.
"""

import io
import struct
from functools import cache, lru_cache
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader
from pypdf.generic import IndirectObject, NullObject, StreamObject, TextStringObject

from sci_forms.writing.fonts import Subset, embed
from sci_forms.writing.objects import CATALOG, Frozen, pdf, reference, stream

PageOfFile = tuple[bytes, int]
_FIRST_NUMBER = CATALOG + 1


class Stock(NamedTuple):
    objects: list[Frozen]  # to follow the objects that every file starts with
    backgrounds: dict[PageOfFile, int]  # each one's object number
    fonts: Frozen
    output_intents: Frozen


class _Shelf:
    """Serialised objects, each distinct one once: blanks of a family embed the same fonts."""

    def __init__(self) -> None:
        self.objects: list[Frozen] = []
        self._by_content: dict[bytes, IndirectObject] = {}
        self._by_source: dict[tuple[int, int], IndirectObject | None] = {}

    def add(self, value: Any) -> IndirectObject:
        frozen = Frozen(self._renumbered(pdf(value)))
        if frozen.data not in self._by_content:
            self._by_content[frozen.data] = self._append(frozen)
        return self._by_content[frozen.data]

    def _append(self, frozen: Frozen) -> IndirectObject:
        self.objects.append(frozen)
        return reference(_FIRST_NUMBER + len(self.objects) - 1)

    def _renumbered(self, value: Any) -> Any:
        """Changes the value in place, so that it refers to objects on the shelf."""
        if type(value) is IndirectObject:  # `isinstance` is slow for pypdf's classes, which are protocols
            return value if value.pdf is None else self._imported(value)
        if isinstance(value, dict):
            dict.update(
                value, {key: self._renumbered(item) for key, item in dict.items(value) if key != "/Length"}
            )
        elif isinstance(value, list):
            value[:] = map(self._renumbered, value)
        return value

    def _imported(self, source: IndirectObject) -> IndirectObject:
        key = id(source.pdf), source.idnum
        if key in self._by_source:
            # An object that is still being copied refers to itself, so it needs its number now.
            self._by_source[key] = found = self._by_source[key] or self._append(Frozen(NullObject()))
            return found
        self._by_source[key] = None
        value = self._renumbered(source.get_object())
        value = NullObject() if value is None else value
        if reserved := self._by_source[key]:
            self.objects[reserved.idnum - _FIRST_NUMBER] = Frozen(value)
        self._by_source[key] = found = reserved or self.add(value)
        return found


@lru_cache(maxsize=32)
def stock(backgrounds: tuple[PageOfFile, ...], subsets: tuple[tuple[str, Subset], ...]) -> Stock:
    shelf = _Shelf()
    readers = {data: PdfReader(io.BytesIO(data)) for data in dict(backgrounds)}
    forms = {(data, n): shelf.add(_as_form(readers[data].pages[n - 1])).idnum for data, n in backgrounds}
    fonts = shelf.add({name: embed(subset, shelf.add) for name, subset in subsets})
    intent = {
        "Type": "OutputIntent",
        "S": "GTS_PDFA1",
        "OutputConditionIdentifier": TextStringObject("sRGB"),
        "DestOutputProfile": shelf.add(stream(_srgb(), N=3)),
    }
    return Stock(shelf.objects, forms, Frozen(fonts), Frozen(pdf([intent])))


def _as_form(page: PageObject) -> StreamObject:
    """The page must be unrotated and uncropped, with its origin at zero, as `conform` leaves it."""
    box = [0, 0, float(page.mediabox.width), float(page.mediabox.height)]
    entries: dict[str, Any] = {"Type": "XObject", "Subtype": "Form", "BBox": box, "Resources": {}}
    entries |= {key: page.raw_get(f"/{key}") for key in ("Resources", "Group") if f"/{key}" in page}
    contents = page.get_contents()
    return stream(b"" if contents is None else contents.get_data(), True, **entries)


@cache
def _srgb() -> bytes:
    from PIL import ImageCms

    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    # The profile is dated when it is made; a fixed date keeps output reproducible.
    return profile[:24] + struct.pack(">6H", 2026, 1, 1, 0, 0, 0) + profile[36:]
