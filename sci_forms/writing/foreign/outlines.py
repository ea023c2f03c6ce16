"""The shapes of a font's characters: from a font file, or as PDFium would draw them."""

import ctypes
from typing import Any

import pypdfium2.raw as pdfium
from fontTools.pens.recordingPen import DecomposingRecordingPen, RecordingPen
from pikepdf import Dictionary

from sci_forms.writing.foreign.fonts import Font
from sci_forms.writing.foreign.sheets import Sheet, Unsupported, viewed
from sci_forms.writing.foreign.truetype import Outline, to_unicode

_FIRST_LABEL = 0x4E00


def from_file(font: Font, file: Any) -> dict[int, Outline] | None:
    """None if the file lacks a character, or the PDF does not say which it is."""
    names, glyphs, em = file.getBestCmap(), file.getGlyphSet(), file["head"].unitsPerEm
    outlines = {}
    for code in font.used:
        character = font.drawn(code)
        if not character and not font.is_composite:
            character = " "  # an unassigned code shows nothing
        if len(character) != 1 or ord(character) not in names:
            return None
        pen, glyph = DecomposingRecordingPen(glyphs), glyphs[names[ord(character)]]
        glyph.draw(pen)
        outlines[code] = Outline(pen, em, glyph.width / em)
    return outlines


def traced(font: Font, pdf: Any) -> dict[int, Outline]:
    """PDFium hands out shapes by character, so each code is labelled with a character of its own."""
    codes = sorted(font.used)
    if 0 in codes:
        raise Unsupported  # PDFium takes code 0 for "not found"
    labels = {code: chr(_FIRST_LABEL + index) for index, code in enumerate(codes)}
    labelled = font.source.copy()
    labelled.ToUnicode = pdf.make_stream(to_unicode(labels, font.is_composite))
    resources = pdf.make_indirect(Dictionary(Font=Dictionary(F=labelled)))
    with viewed(Sheet((9, 9), b"BT /F 1 Tf <2020> Tj ET", resources)) as page:
        text = pdfium.FPDFPage_GetObject(page, 0)
        if not (handle := text and pdfium.FPDFTextObj_GetFont(text)):
            raise Unsupported
        paths = {code: pdfium.FPDFFont_GetGlyphPath(handle, ord(labels[code]), 1) for code in codes}
        if not any(paths.values()) and not all(font.meaning(code).isspace() for code in codes):
            raise Unsupported
        return {code: Outline(_recorded(path), 1, 0) for code, path in paths.items()}


def _recorded(path: Any) -> Any:
    pen, curve = RecordingPen(), []
    x, y = ctypes.c_float(), ctypes.c_float()
    for index in range(pdfium.FPDFGlyphPath_CountGlyphSegments(path) if path else 0):
        segment = pdfium.FPDFGlyphPath_GetGlyphPathSegment(path, index)
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        kind, point = pdfium.FPDFPathSegment_GetType(segment), (x.value, y.value)
        if kind == pdfium.FPDF_SEGMENT_MOVETO:
            if pen.value:
                pen.closePath()
            pen.moveTo(point)
        elif kind == pdfium.FPDF_SEGMENT_LINETO:
            pen.lineTo(point)
        else:
            curve.append(point)
            if len(curve) == 3:
                pen.curveTo(*curve)
                curve = []
    if pen.value:
        pen.closePath()
    return pen
