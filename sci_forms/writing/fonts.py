"""The fonts that text is stamped in: their metrics, and their subsets as PDF objects."""

import hashlib
import io
import re
from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from pypdf.generic import IndirectObject
from reportlab.pdfbase.ttfonts import TTFontFile

from sci_forms.base.files import read_file
from sci_forms.base.findings import Place, failure
from sci_forms.layout.wrap import Metrics, Widths
from sci_forms.writing.objects import stream

STAND_IN = "☐"
# Nearly all Spanish and Portuguese text is Windows-1252. One fixed subset of it serves every
# document, is built once per process, and lets Python's codec do the encoding.
COMMON = "".join(
    bytes([code]).decode("cp1252", "ignore") or "\0" if code > 31 and code != 127 else "\0"
    for code in range(256)
)
_MOST_PER_CMAP_BLOCK = 100


def font_path(bold: bool) -> Path:
    from font_source_sans_pro import font_files_ttf

    return Path(font_files_ttf["SourceSansProSemibold" if bold else "SourceSansPro"])


class Face:
    def __init__(self, data: bytes) -> None:
        self.file: Any = TTFontFile(io.BytesIO(data))
        self.widths = {
            chr(code): width / 1000
            for code, width in self.file.charWidths.items()
            if self.file.charToGlyph.get(code)
        }


class Subset(NamedTuple):
    """Up to 256 characters of a face; a character's code is its index."""

    face: Face
    characters: str


class Fonts:
    """Regular and bold, and perhaps a further font for the characters that they lack."""

    def __init__(self, extra: Face | None) -> None:
        self.regular, self.bold, self.extra = _built_in(False), _built_in(True), extra
        self.metrics = Metrics(self._widths(self.regular), self._widths(self.bold))
        self._known = frozenset([*self.metrics.regular, "\n"])

    def _widths(self, face: Face) -> Widths:
        widths = Widths((self.extra.widths if self.extra else {}) | face.widths)
        widths.stand_in = face.widths[STAND_IN]
        return widths

    def missing(self, text: str) -> list[str]:
        return [] if text.isascii() or self._known.issuperset(text) else sorted(set(text) - self._known)

    def face_for(self, character: str, bold: bool) -> tuple[Face, str]:
        own = self.bold if bold else self.regular
        if character in own.widths:
            return own, character
        return (self.extra, character) if self.extra and character in self.extra.widths else (own, STAND_IN)


@cache
def _built_in(bold: bool) -> Face:
    return Face(font_path(bold).read_bytes())


def load_fonts(extra: Path | None = None) -> Fonts:
    try:
        return _fonts(read_file(extra) if extra else None)
    except _Unusable:
        raise failure("print.bad-font", Place(str(extra))) from None


class _Unusable(Exception):
    pass


@lru_cache(maxsize=2)
def _fonts(extra: bytes | None) -> Fonts:
    try:
        face = None if extra is None else Face(extra)
    except Exception as error:  # reportlab's parser fails in many ways on what is not a font
        raise _Unusable from error
    return Fonts(face)


def embed(subset: Subset, add: Callable[[Any], IndirectObject]) -> IndirectObject:
    file = subset.face.file
    tag = "".join(
        chr(65 + byte % 26) for byte in hashlib.sha256(file.name + subset.characters.encode()).digest()[:6]
    )
    name = f"{tag}+{re.sub('[^A-Za-z0-9-]', '', file.name.decode('latin-1'))}"
    program, to_unicode = _programs(subset)
    descriptor = {
        "Type": "FontDescriptor",
        "FontName": name,
        "Flags": 4,  # symbolic: codes go straight to the subset's own character map
        "FontBBox": [round(number) for number in file.bbox],
        "ItalicAngle": round(file.italicAngle),
        "Ascent": round(file.ascent),
        "Descent": round(file.descent),
        "CapHeight": round(file.capHeight),
        "StemV": round(file.stemV),
        "FontFile2": add(stream(program, Length1=len(program))),
    }
    widths = [round(subset.face.widths.get(c, file.defaultWidth / 1000) * 1000) for c in subset.characters]
    font = {
        "Type": "Font",
        "Subtype": "TrueType",
        "BaseFont": name,
        "FirstChar": 0,
        "LastChar": len(widths) - 1,
        "Widths": widths,
        "FontDescriptor": add(descriptor),
        "ToUnicode": add(stream(to_unicode)),
    }
    return add(font)


@lru_cache(maxsize=16)
def _programs(subset: Subset) -> tuple[bytes, bytes]:
    pairs = [
        f"<{code:02X}> <{c.encode('utf-16-be').hex()}>"
        for code, c in enumerate(subset.characters)
        if c != "\0"
    ]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange\n<00> <FF>\nendcodespacerange",
    ]
    for first in range(0, len(pairs), _MOST_PER_CMAP_BLOCK):
        block = pairs[first : first + _MOST_PER_CMAP_BLOCK]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    lines.append("endcmap CMapName currentdict /CMap defineresource pop end end")
    return subset.face.file.makeSubset([ord(c) for c in subset.characters]), "\n".join(lines).encode()
