"""What many files share: blank pages as Form XObjects, font subsets and the colour profile.

Each such set is copied and serialised once per process, which is most of what makes a batch fast.
"""

import io
import struct
from functools import cache, lru_cache
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import IndirectObject, TextStringObject

from sci_forms.writing.fonts import Subset, embed
from sci_forms.writing.objects import Frozen, add, pdf, stream

PageOfFile = tuple[bytes, int]


class Stock(NamedTuple):
    objects: list[Frozen | None]  # to follow the objects that a new PdfWriter starts with
    backgrounds: dict[PageOfFile, int]  # each one's object number
    fonts: Frozen
    output_intents: Frozen


@lru_cache(maxsize=24)
def stock(backgrounds: tuple[PageOfFile, ...], subsets: tuple[tuple[str, Subset], ...]) -> Stock:
    writer = PdfWriter()
    own = len(writer._objects)
    readers = {data: PdfReader(io.BytesIO(data)) for data in dict(backgrounds)}
    forms = {
        (data, number): _as_form(readers[data].pages[number - 1], writer) for data, number in backgrounds
    }
    numbers = {key: reference.idnum for key, reference in forms.items()}
    if len(readers) > 1:
        # Blanks of one family embed the same fonts. The holder follows any form that is merged away.
        holder: Any = add(writer, list(forms.values())).get_object()
        writer.compress_identical_objects(remove_duplicates=True, remove_unreferenced=False)
        numbers = {key: kept.idnum for key, kept in zip(forms, holder, strict=True)}
        writer._objects.pop()
    fonts = add(writer, {name: embed(subset, writer) for name, subset in subsets})
    intent = {
        "Type": "OutputIntent",
        "S": "GTS_PDFA1",
        "OutputConditionIdentifier": TextStringObject("sRGB"),
        "DestOutputProfile": add(writer, stream(_srgb(), N=3)),
    }
    objects = [None if item is None else Frozen(item) for item in writer._objects[own:]]
    return Stock(objects, numbers, Frozen(fonts), Frozen(pdf([intent])))


def _as_form(page: PageObject, writer: PdfWriter) -> IndirectObject:
    """The page must be unrotated and uncropped, with its origin at zero, as `conform` leaves it."""
    contents = page.get_contents()
    size = float(page.mediabox.width), float(page.mediabox.height)
    kept = {key: page[f"/{key}"].clone(writer) for key in ("Resources", "Group") if f"/{key}" in page}
    entries: dict[str, Any] = {"Resources": {}} | {
        key: getattr(item, "indirect_reference", None) or item for key, item in kept.items()
    }
    data = contents.get_data() if contents is not None else b""
    return add(writer, stream(data, True, Type="XObject", Subtype="Form", BBox=[0, 0, *size], **entries))


@cache
def _srgb() -> bytes:
    from PIL import ImageCms

    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    # The profile is dated when it is made; a fixed date keeps output reproducible.
    return profile[:24] + struct.pack(">6H", 2026, 1, 1, 0, 0, 0) + profile[36:]
