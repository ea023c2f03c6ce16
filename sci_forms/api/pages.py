"""A PDF's pages for a screen: what tells each from its earlier versions, and its picture. Private."""

import hashlib
import io
import re
import threading
from contextlib import closing
from typing import Any, NamedTuple

import pikepdf
import pypdfium2

# PDFium is not thread-safe. Building, signing and verifying may use it too, so they hold this as well.
PDFIUM = threading.RLock()

_MOST_PIXELS = 12_000_000  # so that a wall map costs no more than a page does at the largest zoom
_USE_OF_RESOURCE = re.compile(rb"(/\w+)(?= (?:Do|gs|[\d.]+ Tf)\b)")
# These keys lead back up the document, or say how bytes are stored, and change nothing on the page.
_NOT_DRAWN = {"/Parent", "/P", "/V", "/Length", "/Metadata", "/Filter"}


class PageInfo(NamedTuple):
    content: str  # a digest of all that it shows but the stamps of signatures
    look: str  # a digest of all that it shows
    width: float
    height: float
    section: str  # the title of the bookmark that it falls under


def pages_of(pdf: bytes) -> tuple[PageInfo, ...]:
    with pikepdf.open(io.BytesIO(pdf)) as document:
        digests, titles = _Digests(), _bookmarks(document)
        pages, section = [], ""
        for page in document.pages:
            section = titles.get(page.obj.objgen, section)
            content, look = digests.of_page(page)
            left, bottom, right, top = (float(edge) for edge in page.mediabox)
            pages.append(PageInfo(content, look, right - left, top - bottom, section))
    return tuple(pages)


def draw(pdf: bytes, index: int, width: int) -> bytes:
    """The page as a PNG picture of that many pixels across."""
    with PDFIUM, closing(pypdfium2.PdfDocument(pdf)) as document:
        document.init_forms()  # a signature's stamp is a form field, and is not drawn otherwise
        if document.formenv:
            pypdfium2.raw.FPDF_RemoveFormFieldHighlight(document.formenv)
        page = document[index]
        across, down = page.get_size()
        scale = min(width / across, (_MOST_PIXELS / (across * down)) ** 0.5)
        with closing(page.render(scale=scale)) as bitmap:
            picture = bitmap.to_pil().convert("RGB")
    picture.save(buffer := io.BytesIO(), "PNG", compress_level=1)
    return buffer.getvalue()


def _bookmarks(document: pikepdf.Pdf) -> dict[tuple[int, int], str]:
    """The first title that leads to each page."""
    titles: dict[tuple[int, int], str] = {}
    for item in document.open_outline().root:
        if isinstance(item.destination, pikepdf.Array):
            titles.setdefault(item.destination[0].objgen, item.title)
    return titles


class _Digests:
    """Digests that do not depend on how the file numbers its objects and names its resources.

    A picture that is added to page 2 renames the one on page 9, and page 9 has not changed for that.
    """

    def __init__(self) -> None:
        self._known: dict[tuple[int, int], bytes] = {}

    def of_page(self, page: pikepdf.Page) -> tuple[str, str]:
        groups = [
            page.resources[kind] for kind in ("/XObject", "/Font", "/ExtGState") if kind in page.resources
        ]
        resources = {name.encode(): value for group in groups for name, value in group.items()}
        page.contents_coalesce()
        drawing = _USE_OF_RESOURCE.sub(
            lambda use: self._of(resources.get(use[1], use[1])), page.obj.Contents.read_bytes()
        )
        shown = [each for each in page.obj.get("/Annots", ()) if each.get("/Subtype") != "/Link"]
        stamps = [each for each in shown if each.get("/FT") == "/Sig"]
        notes = [each for each in shown if each.get("/FT") != "/Sig"]
        frame = [page.mediabox, page.cropbox, page.obj.get("/Rotate")]
        content = hashlib.sha256(drawing + self._of([frame, notes])).hexdigest()
        return content, hashlib.sha256(content.encode() + self._of(stamps)).hexdigest()[:32]

    def _of(self, value: Any) -> bytes:
        if not (isinstance(value, pikepdf.Object) and value.is_indirect):
            return self._of_parts(value)
        if value.objgen not in self._known:
            self._known[value.objgen] = b""  # for an object that leads back to itself
            self._known[value.objgen] = self._of_parts(value)
        return self._known[value.objgen]

    def _of_parts(self, value: Any) -> bytes:
        if isinstance(value, pikepdf.Array | list):
            parts = [self._of(item) for item in value]
        elif isinstance(value, pikepdf.Dictionary | pikepdf.Stream):
            keys = sorted(value.keys() - _NOT_DRAWN)
            parts = [key.encode(errors="replace") + self._of(value.get(key)) for key in keys]
            parts += [_data_of(value)] if isinstance(value, pikepdf.Stream) else []
        else:
            parts = [value.unparse() if isinstance(value, pikepdf.Object) else repr(value).encode()]
        return hashlib.sha256(b" ".join(parts)).digest()


def _data_of(stream: pikepdf.Stream) -> bytes:
    """Unpacked, since another computer may pack the same data otherwise. A picture is too large for that."""
    is_packed = stream.get("/Filter") == "/FlateDecode" and stream.get("/Subtype") != "/Image"
    return stream.read_bytes() if is_packed else stream.read_raw_bytes()
