"""Pages made by others, such as an agency's blank or an annex, as flat PDF/A-2b.

Each page is flattened, then rewritten with only what the PDF/A check can approve. A page that
cannot be is rendered as a picture.
"""

import logging
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from functools import lru_cache

import pikepdf
import pypdfium2
from pikepdf import Name, pdfa

from sci_forms.base.findings import Finding, Findings, Place, failure
from sci_forms.mapping.spec import Box
from sci_forms.writing import metadata
from sci_forms.writing.foreign.flatten import flatten
from sci_forms.writing.foreign.font_repair import repair_fonts
from sci_forms.writing.foreign.raster import as_picture
from sci_forms.writing.foreign.rewrite import Rewriter
from sci_forms.writing.foreign.sheets import Sheet, Unsupported, approved, document, saved
from sci_forms.writing.foreign.source import Source, opened

# These libraries log the flaws that they mend; what matters to the user becomes a finding.
for _library in ("fontTools", "pdfminer", "pikepdf"):
    logging.getLogger(_library).addHandler(logging.NullHandler())

# What an object of the wrong type or length leads to, in a file that is not as the standard says.
_MALFORMED = (pikepdf.PikepdfError, ValueError, TypeError, LookupError, AttributeError, ArithmeticError)
_FIXED_DATE = datetime(2026, 1, 1, tzinfo=UTC)  # only the pages are used, and equal input gives equal bytes

BoxesByPage = tuple[tuple[int, tuple[Box, ...]], ...]


def conform(
    data: bytes,
    place: Place,
    findings: Findings,
    *,
    name: str = "",
    as_blank: bool = False,
    erase: Mapping[int, Sequence[Box]] | None = None,
    written: Mapping[int, Sequence[Box]] | None = None,
) -> bytes:
    """The same pages as PDF/A-2b: flat, upright and uncropped, each as large as it is displayed.

    Field values and annotations become part of the page; `as_blank` leaves the values out.
    `erase` gives, for pages from 1, boxes whose text is removed. `written` gives all the boxes of a blank
    that will be written in; with it, read-only fields anywhere else keep their values.
    """
    label = name or place.file.replace("\\", "/").rpartition("/")[2]
    in_use = None if written is None else _hashable(written)
    pdf, found = _conform(data, place, label, as_blank, _hashable(erase or {}), in_use)
    findings.extend(found)
    return pdf


def _hashable(boxes: Mapping[int, Sequence[Box]]) -> BoxesByPage:
    return tuple((page, tuple(boxes[page])) for page in sorted(boxes))


@lru_cache(maxsize=8)  # an archive has the same annex in one period after another
def _conform(
    data: bytes, place: Place, name: str, as_blank: bool, erasures: BoxesByPage, written: BoxesByPage | None
) -> tuple[bytes, tuple[Finding, ...]]:
    try:
        with opened(data, place, name) as source:
            flat = flatten(source, as_blank, None if written is None else dict(written))
            pdf = _declared(_conforming(source, flat, dict(erasures)))
        return pdf, tuple(source.findings)
    except (*_MALFORMED, pypdfium2.PdfiumError, RecursionError) as error:
        raise failure("foreign.damaged", place, name=name) from error


def _conforming(source: Source, flat: list[Sheet], erase: dict[int, tuple[Box, ...]]) -> list[Sheet]:
    rewriter = Rewriter(source.pdf)
    sheets: dict[int, Sheet] = {}
    for number, sheet in enumerate(flat, 1):
        try:
            sheets[number] = rewriter.sheet(sheet, erase.get(number, ()))
        except (Unsupported, *_MALFORMED):
            continue
    repair_fonts(rewriter.fonts.values(), source)
    passing = set(sheets)
    if not approved(list(sheets.values())):
        passing = {number for number, sheet in sheets.items() if approved([sheet])}
    pictured: dict[int, list[str]] = {}
    for number, sheet in enumerate(flat, 1):
        if number not in passing:
            sheets[number], dpi = as_picture(source, sheets.get(number, sheet), erase.get(number, ()))
            pictured.setdefault(dpi, []).append(str(number))
    for dpi, numbers in pictured.items():
        source.report("foreign.rendered", pages=", ".join(numbers), dpi=dpi)
    return [sheets[number] for number in sorted(sheets)]


def _declared(sheets: list[Sheet]) -> bytes:
    with document(sheets) as pdf:
        pdfa.prepare(pdf, "2b")
        packet = metadata.xmp("", "und", _FIXED_DATE)
        pdf.Root.Metadata = pdf.make_stream(packet, Type=Name.Metadata, Subtype=Name.XML)
        if "/Info" in pdf.trailer:
            del pdf.trailer["/Info"]
        return saved(pdf)
