"""A new embedded TrueType font that gives a PDF's own codes and widths the right shapes."""

import hashlib
import io
from typing import Any, NamedTuple

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable
from pikepdf import Dictionary, Name, String

from sci_forms.writing.foreign.fonts import Font

_EM = 2000
_SYMBOLIC = 4
_SYMBOL_RANGE = 0xF000
_MOST_PER_BLOCK = 100


class Outline(NamedTuple):
    pen: Any  # a recording of its contours
    em: float  # the units of the recording
    width: float  # in ems; 0 if the shape already suits the PDF's width


def to_unicode(meanings: dict[int, str], is_composite: bool) -> bytes:
    digits = 4 if is_composite else 2
    pairs = [
        f"<{code:0{digits}X}> <{text.encode('utf-16-be', 'replace').hex()}>"
        for code, text in meanings.items()
        if text
    ]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CMapName /Meanings def /CMapType 2 def",
        f"1 begincodespacerange\n<{'0' * digits}> <{'F' * digits}>\nendcodespacerange",
    ]
    for first in range(0, len(pairs), _MOST_PER_BLOCK):
        block = pairs[first : first + _MOST_PER_BLOCK]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    return "\n".join([*lines, "endcmap CMapName currentdict /CMap defineresource pop end end"]).encode()


def rebuilt(font: Font, outlines: dict[int, Outline], pdf: Any) -> Any:
    """The font dictionary that takes the place of `font`."""
    widths = {code: max(font.width(code), 0) for code in sorted(outlines)}
    program, box = _program(font, outlines, widths)
    tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(program).digest()[:6])
    name = Name(f"/{tag}+{font.name}")
    descriptor = Dictionary(Type=Name.FontDescriptor, FontName=name, Flags=_SYMBOLIC, FontBBox=box)
    descriptor.update({"/ItalicAngle": 0, "/Ascent": 800, "/Descent": -200, "/CapHeight": 700, "/StemV": 80})
    descriptor.FontFile2 = pdf.make_stream(program, Length1=len(program))
    made = Dictionary(Type=Name.Font, BaseFont=name)
    made.ToUnicode = pdf.make_stream(to_unicode({c: font.meaning(c) for c in widths}, font.is_composite))
    last = max(widths, default=0)
    if not font.is_composite:
        made.Subtype, made.FontDescriptor = Name.TrueType, pdf.make_indirect(descriptor)
        made.FirstChar, made.LastChar, made.Widths = 0, last, [widths.get(c, 0) for c in range(last + 1)]
        return made
    glyphs = {code: index for index, code in enumerate(widths, 1)}
    descendant = Dictionary(
        Type=Name.Font,
        Subtype=Name.CIDFontType2,
        BaseFont=name,
        CIDSystemInfo=Dictionary(Registry=String("Adobe"), Ordering=String("Identity"), Supplement=0),
        FontDescriptor=pdf.make_indirect(descriptor),
        W=[part for code, width in widths.items() for part in (code, [width])],
        CIDToGIDMap=pdf.make_stream(b"".join(glyphs.get(code, 0).to_bytes(2) for code in range(last + 1))),
    )
    made.Subtype, made.Encoding = Name.Type0, Name("/Identity-H")
    made.DescendantFonts = [pdf.make_indirect(descendant)]
    return made


def _program(font: Font, outlines: dict[int, Outline], widths: dict[int, float]) -> tuple[bytes, list[int]]:
    glyphs = {".notdef": TTGlyphPen(None).glyph()}
    glyphs |= {f"c{code}": _glyph(outlines[code], width / 1000) for code, width in widths.items()}
    advances = {f"c{code}": round(width * _EM / 1000) for code, width in widths.items()}
    builder = FontBuilder(_EM)
    builder.updateHead(created=0, modified=0)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({})
    table = CmapSubtable.newSubtable(4)
    table.platformID, table.platEncID, table.language = 3, 0, 0
    table.cmap = {_SYMBOL_RANGE + code: f"c{code}" for code in widths if code < 256}
    builder.font["cmap"].tables = [table]
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics({name: (advances.get(name, 0), g.xMin) for name, g in glyphs.items()})
    builder.setupHorizontalHeader(ascent=_EM * 4 // 5, descent=-_EM // 5)
    builder.setupNameTable({"familyName": font.name, "styleName": "Regular", "psName": font.name})
    builder.setupPost(keepGlyphNames=False)
    buffer = io.BytesIO()
    builder.save(buffer)
    head = builder.font["head"]
    return buffer.getvalue(), [n * 1000 // _EM for n in (head.xMin, head.yMin, head.xMax, head.yMax)]


def _glyph(outline: Outline, width: float) -> Any:
    """A shape that is wider than the PDF allows is narrowed, so that it does not run into the next."""
    scale = _EM / outline.em
    narrowing = width / outline.width if 0 < width < outline.width * 0.99 else 1
    pen = TTGlyphPen(None)
    outline.pen.replay(TransformPen(Cu2QuPen(pen, 1), (scale * narrowing, 0, 0, scale, 0, 0)))
    return pen.glyph()
