"""A blank PDF's page sizes and fillable fields, as they are displayed."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader

from sci_forms.base.findings import Place, SciFormsError, failure
from sci_forms.mapping.spec import Box

# Damage that pypdf mends needs no word; damage that it cannot mend becomes a finding.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


class Widget(NamedTuple):
    """One box of a fillable field. A radio group has several under one name."""

    name: str
    page: int
    box: Box
    on_state: str
    comb: int


@contextmanager
def reading_pdf(data: bytes, place: Place) -> Iterator[PdfReader]:
    """A reader whose failures, which are of many types and come late, turn into one finding."""
    try:
        reader = PdfReader(io.BytesIO(data))
        if reader.is_encrypted and not reader.decrypt(""):
            raise failure("mapping.pdf-password", place)
        if not reader.pages:
            raise failure("mapping.not-a-pdf", place)
        yield reader
    except SciFormsError:
        raise
    except Exception as error:
        raise failure("mapping.not-a-pdf", place) from error


def displayed(page: PageObject, rectangle: Any) -> Box:
    """A rectangle of the page's own space, as a box on the cropped and rotated page."""
    left, bottom, right, top = _visible(page)
    x0, y0, x1, y1 = _ordered(rectangle)
    unit = float(page.user_unit)
    x, y, width, height = {
        0: (x0 - left, top - y1, x1 - x0, y1 - y0),
        90: (y0 - bottom, x0 - left, y1 - y0, x1 - x0),
        180: (right - x1, y0 - bottom, x1 - x0, y1 - y0),
        270: (top - y1, right - x1, y1 - y0, x1 - x0),
    }[page.rotation % 360]
    return Box(x * unit, y * unit, width * unit, height * unit)


def page_size(page: PageObject) -> tuple[float, float]:
    return displayed(page, _visible(page))[2:]


def widgets(reader: PdfReader) -> Iterator[Widget]:
    for number, page in enumerate(reader.pages, 1):
        for reference in page.annotations or ():
            annotation = reference.get_object()
            if not isinstance(annotation, dict) or annotation.get("/Subtype") != "/Widget":
                continue
            family = _with_ancestors(annotation)
            name = ".".join(str(field["/T"]) for field in reversed(family) if "/T" in field)
            inherited = {
                key: field[key] for field in reversed(family) for key in ("/Ff", "/MaxLen") if key in field
            }
            comb = int(inherited.get("/MaxLen", 0)) if int(inherited.get("/Ff", 0)) & 1 << 24 else 0
            yield Widget(name, number, displayed(page, annotation["/Rect"]), _on_state(annotation), comb)


def _with_ancestors(field: Any) -> list[Any]:
    family = [field]
    while "/Parent" in family[-1] and len(family) < 50:
        family.append(family[-1]["/Parent"])
    return family


def _on_state(annotation: Any) -> str:
    states = annotation["/AP"]["/N"] if "/AP" in annotation and "/N" in annotation["/AP"] else {}
    return "" if "/BBox" in states else next((str(state)[1:] for state in states if state != "/Off"), "")


def _ordered(rectangle: Any) -> tuple[float, float, float, float]:
    x0, y0, x1, y1 = (float(number) for number in rectangle)
    return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)


def _visible(page: PageObject) -> tuple[float, float, float, float]:
    media, crop = _ordered(page.mediabox), _ordered(page.cropbox)
    return max(media[0], crop[0]), max(media[1], crop[1]), min(media[2], crop[2]), min(media[3], crop[3])
