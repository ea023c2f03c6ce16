"""A page reduced to its size, content and resources, and the small documents made of such pages."""

import io
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

import pikepdf
import pypdfium2
from pikepdf import Dictionary, Name, pdfa
from PIL import Image


class Unsupported(Exception):
    """Something on a page that cannot be kept as PDF/A drawing."""


class Sheet(NamedTuple):
    size: tuple[float, float]
    content: bytes
    resources: Any  # an indirect dictionary of the source PDF


def numbers(*values: float) -> str:
    return " ".join(f"{value:.5f}".rstrip("0").rstrip(".") for value in values)


def entry(holder: Any, key: str) -> Any:
    """The dictionary under that key, or an empty one."""
    found = holder.get(key)
    return found if isinstance(found, Dictionary) else Dictionary()


def only(source: Any, keys: str) -> Any:
    """A dictionary with just the named entries."""
    return Dictionary({f"/{key}": source[f"/{key}"] for key in keys.split() if f"/{key}" in source})


def form(pdf: pikepdf.Pdf, content: bytes, **entries: Any) -> Any:
    return pdf.make_stream(content, Type=Name.XObject, Subtype=Name.Form, **entries)


def document(sheets: Sequence[Sheet]) -> pikepdf.Pdf:
    pdf = pikepdf.new()
    for size, content, resources in sheets:
        page = Dictionary(
            Type=Name.Page,
            MediaBox=[0, 0, *size],
            Contents=pdf.make_stream(content),
            Resources=pdf.copy_foreign(resources),
        )
        pdf.pages.append(pikepdf.Page(pdf.make_indirect(page)))
    return pdf


def saved(pdf: pikepdf.Pdf) -> bytes:
    buffer = io.BytesIO()
    settings = pdfa.resolve_save_kwargs(
        "2b", deterministic_id=True, min_version="1.7", object_stream_mode=pikepdf.ObjectStreamMode.disable
    )
    pdf.save(buffer, **settings)
    return buffer.getvalue()


def approved(sheets: Sequence[Sheet]) -> bool:
    """Whether the pages pass as PDF/A-2b, even at the depth at which a bundle draws them."""
    if not sheets:
        return True
    with document([sheet._replace(content=b"q q %b Q Q" % sheet.content) for sheet in sheets]) as pdf:
        pdfa.prepare(pdf, "2b")
        return pdfa.check(pdf, "2b").passed


@contextmanager
def viewed(sheet: Sheet, layers: Any = None) -> Iterator[Any]:
    """The sheet as a page in PDFium. `layers` is the source's optional content."""
    with document([sheet]) as pdf:
        if layers is not None:
            pdf.Root.OCProperties = pdf.copy_foreign(layers)
        buffer = io.BytesIO()
        pdf.save(buffer, compress_streams=False, stream_decode_level=pikepdf.StreamDecodeLevel.none)
    with closing(pypdfium2.PdfDocument(buffer.getvalue())) as viewer:
        yield viewer[0]


def rendered(page: Any, scale: float = 1) -> Image.Image:
    with closing(page.render(scale=scale)) as bitmap:
        picture: Image.Image = bitmap.to_pil().convert("RGB")
    return picture
