"""A font of a foreign PDF: its codes, their widths and their meaning."""

import re
from contextlib import suppress
from functools import cached_property
from typing import Any

import pikepdf
from pdfminer.pdffont import PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.pdftypes import PDFStream
from pdfminer.psparser import LIT
from pikepdf import Array, Dictionary, Name, Stream, String
from reportlab.pdfbase import pdfmetrics

from sci_forms.writing.foreign.sheets import Unsupported, entry, only
from sci_forms.writing.foreign.system_fonts import Typeface, typeface_of

_PROGRAMS = ("/FontFile", "/FontFile2", "/FontFile3")
_DESCRIPTOR_KEYS = (
    "Type FontName Flags FontBBox ItalicAngle Ascent Descent CapHeight StemV MissingWidth"
    " FontFile FontFile2 FontFile3"
)


class Font:
    def __init__(self, pdf: pikepdf.Pdf, source: Any) -> None:
        self.source = source
        self.is_composite = source.get("/Subtype") == "/Type0"
        if source.get("/Subtype") == "/Type3" or (self.is_composite and source.Encoding != "/Identity-H"):
            raise Unsupported
        descendant = source.DescendantFonts[0] if self.is_composite else source
        self.descriptor = entry(descendant, "/FontDescriptor")
        self.is_embedded = any(key in self.descriptor for key in _PROGRAMS)
        spelt = descendant.get("/BaseFont", Name("/Font")).unparse().decode("latin-1")
        self.name = re.sub(r"^/([A-Z]{6}\+)?|#..|[^A-Za-z0-9,-]", "", spelt)[:60] or "Font"
        self.used: set[int] = set()
        self.object = pdf.make_indirect(_tidied(source))  # what the rewritten pages refer to

    def split(self, data: bytes) -> list[tuple[int, bytes]]:
        """Each code of a string, with its bytes."""
        step = 2 if self.is_composite else 1
        return [(int.from_bytes(data[i : i + step]), data[i : i + step]) for i in range(0, len(data), step)]

    @cached_property
    def typeface(self) -> Typeface:
        return typeface_of(self.name, self.descriptor.get_int("/Flags", 0))

    def width(self, code: int) -> float:
        """In thousandths of the size."""
        if self.is_composite:
            return float(self._reader.char_width(code) * 1000)
        if "/Widths" not in self.source:  # one of the fourteen fonts whose widths every reader knows
            return float(pdfmetrics.stringWidth(self.drawn(code) or " ", self.typeface.standard, 1000))
        index = code - self.source.get_int("/FirstChar", 0)
        widths = self.source.Widths
        return float(widths[index] if 0 <= index < len(widths) else self.descriptor.get("/MissingWidth", 0))

    def drawn(self, code: int) -> str:
        """The character whose shape the code selects in a font that is not embedded."""
        if self.is_composite:
            return self._listed(code)
        if self.typeface.standard in ("Symbol", "ZapfDingbats"):
            pdfmetrics.getFont(self.typeface.standard)  # registers the codec
            return bytes([code]).decode(self.typeface.standard.lower(), "ignore")
        return str(self._reader.cid2unicode.get(code, ""))

    def meaning(self, code: int) -> str:
        """What the code is in copied or searched text."""
        return self._listed(code) if "/ToUnicode" in self.source else self.drawn(code)

    def _listed(self, code: int) -> str:
        with suppress(PDFUnicodeNotDefined):
            return str(self._reader.to_unichr(code))
        return ""

    @cached_property
    def _reader(self) -> Any:
        """pdfminer's view of the font, which knows the encodings and character maps."""
        return PDFResourceManager().get_font(None, _for_pdfminer(self.source))


def _tidied(font: Any) -> Any:
    """Without the optional entries that are often wrong, such as the lists of a subset's glyphs."""
    tidy = only(
        font, "Subtype BaseFont FirstChar LastChar Widths Encoding ToUnicode CIDSystemInfo DW W CIDToGIDMap"
    )
    tidy.Type = Name.Font
    if "/DescendantFonts" in font:
        tidy.DescendantFonts = [_tidied(font.DescendantFonts[0])]
    if font.get("/Subtype") == "/CIDFontType2" and "/CIDToGIDMap" not in font:
        tidy.CIDToGIDMap = Name.Identity
    if "/FontDescriptor" in font:
        tidy.FontDescriptor = only(font.FontDescriptor, _DESCRIPTOR_KEYS)
    return tidy


def _for_pdfminer(value: Any) -> Any:
    if isinstance(value, Stream):
        return PDFStream({}, value.read_bytes())
    if isinstance(value, Dictionary):
        return {key[1:]: _for_pdfminer(item) for key, item in value.items() if key not in _PROGRAMS}
    if isinstance(value, Array):
        return [_for_pdfminer(item) for item in value.as_list()]
    if isinstance(value, Name):
        return LIT(value.unparse()[1:].decode("latin-1"))
    if isinstance(value, String):
        return bytes(value)
    return value if value is None or isinstance(value, int) else float(value)
